"""Find a rule's inputs in a file: the sheet, the row of headings, and each input's column and unit."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import chain, islice
from typing import NamedTuple

from normavial.engine.interpreter import Question
from normavial.errors import InvalidInput
from normavial.language import excerpt, fold, nearest
from normavial.sheets import Cell, Row, Sheet, cell_text, column_letters, split_heading
from normavial.sheets.headings import heading_readings, names_by_word, word_key
from normavial.sheets.numerals import DecimalMarks
from normavial.sheets.reading import MAX_TITLE_ROWS
from normavial.trees import NUMBERS, is_required
from normavial.units import factor, named_unit

SAMPLE_ROWS = 1000


class Column(NamedTuple):
    """Where an input is read from. `unit` is the one that its heading states."""

    place: int
    heading: str
    unit: str | None


class _Candidate(NamedTuple):
    sheet: Sheet
    sample: list[Row]
    header: int
    columns: list[tuple[str, Column]]


class Layout:
    """`fixed` are the inputs that need no column, and `headings` name the columns that go by other words."""

    def __init__(
        self,
        question: Question,
        sheets: Iterable[Sheet],
        name: str,
        fixed: Collection[str],
        headings: Mapping[str, str],
    ) -> None:
        self.question, self.name, self.fixed = question, name, fixed
        self._pointed = {word_key(heading): each for each, heading in headings.items()}
        self._words = self._known_words(headings)
        self.sheet, self._sample, header, found = self._choose(map(self._candidate, sheets))
        self.title, self.header = self._sample[:header], self._sample[header]
        del self._sample[: header + 1]
        self.columns = self._checked(found, headings)
        self.units_row = self._take_units()
        for each, column in self.columns.items():
            self._check_unit(each, column)
        self.width = len(self.header.cells)
        if not self.sheet.delimiter:
            self.width = max(len(row.cells) for row in (self.header, *self._sample))
        self.marks = DecimalMarks(self._numerals, "." if self.sheet.delimiter == "," else None)

    def rows(self) -> Iterator[Row]:
        return chain(self._sample, self.sheet.rows)

    def _known_words(self, headings: Mapping[str, str]) -> dict[str, list[str]]:
        specs = {each: spec for each, spec in self.question.specs.items() if each not in headings}
        # A rule may give an input a title of its own; the vocabulary's still names it.
        shared = self.question.rule.catalog.outline(self.question.rule.item["standard"])["quantities"]
        described = [*specs.items(), *((each, shared[each]) for each in specs if "title" in shared.get(each, ()))]
        return names_by_word(specs, described) | {word_key(heading): [each] for each, heading in headings.items()}

    def _columns(self, row: Row) -> list[tuple[str, Column]]:
        texts = [(place, cell) for place, cell in enumerate(row.cells) if isinstance(cell, str) and len(cell) <= 200]
        found = [(place, text, match) for place, text in texts if (match := self._match(text))]
        # Of `R (m)` and `R (ft)`, the one pointed at in full wins.
        exact = {match[0] for _, text, match in found if word_key(text) in self._pointed}
        return [
            (name, Column(place, text, unit))
            for place, text, (name, unit) in found
            if name not in exact or word_key(text) in self._pointed
        ]

    def _match(self, heading: str) -> tuple[str, str | None] | None:
        """The input that a heading names, and the unit that it states."""
        whole, bracketed, *suffixed = heading_readings(heading)
        for word, unit in (whole, bracketed, *suffixed):
            if word not in self._words:
                continue
            name = self._words[word][0]
            own = self.question.specs[name]["unit"]
            # A last word is a unit only if it suits: `radius_min` is another quantity, not a radius in minutes.
            suiting = next((last for _, last in suffixed if factor(named_unit(last or "") or "", own)), None)
            if word == whole[0]:
                return name, bracketed[1] if named_unit(bracketed[1] or "") else suiting
            if word == bracketed[0] or suiting:
                return name, unit
        return None

    def _candidate(self, sheet: Sheet) -> _Candidate:
        """The headings are the first of the rows that name most inputs."""
        sample = list(islice(sheet.rows, SAMPLE_ROWS))
        candidates = [self._columns(row) for row in sample[: MAX_TITLE_ROWS + 1]] or [[]]
        header = max(range(len(candidates)), key=lambda number: len(dict(candidates[number])))
        return _Candidate(sheet, sample, header, candidates[header])

    def _choose(self, candidates: Iterable[_Candidate]) -> _Candidate:
        usable = [each for each in candidates if each.columns]
        usable = [each for each in usable if not self._lacking(dict(each.columns))] or usable[:1]
        if not usable:
            known = ", ".join(self.question.specs) or "—"
            raise InvalidInput(
                es=f"Ningún encabezado de {self.name} nombra una entrada de {self.question.id}: {known}. "
                "Use esos nombres o sus títulos, o --column nombre=ENCABEZADO.",
                en=f"No heading in {self.name} names an input of {self.question.id}: {known}. "
                "Use those names or their titles, or --column name=HEADING.",
            )
        if len(usable) > 1:
            names = ", ".join(excerpt(each.sheet.name) for each in usable)
            raise InvalidInput(
                es=f"Varias hojas de {self.name} traen las entradas: {names}. Elija una con --sheet.",
                en=f"Several sheets of {self.name} hold the inputs: {names}. Choose one with --sheet.",
            )
        return usable[0]

    def _lacking(self, columns: Mapping[str, Column]) -> list[str]:
        needed = [each for each, spec in self.question.specs.items() if is_required(spec)]
        return [each for each in needed if each not in columns and each not in self.fixed]

    def _checked(self, found: list[tuple[str, Column]], headings: Mapping[str, str]) -> dict[str, Column]:
        columns: dict[str, Column] = {}
        for each, column in found:
            if each in columns or each in self.fixed:
                first = _place(columns[each]) if each in columns else f"{each}=…"
                raise InvalidInput(
                    es=f"{self.name}: {each} se da dos veces, en {first} y en {_place(column)}. "
                    f"Quite una, o elija con --column {each}=ENCABEZADO.",
                    en=f"{self.name}: {each} is given twice, in {first} and in {_place(column)}. "
                    f"Remove one, or choose with --column {each}=HEADING.",
                    input=each,
                )
            columns[each] = column
        for each in [*(each for each in headings if each not in columns), *self._lacking(columns)]:
            seen = ", ".join(excerpt(cell, 30) for cell in self.header.cells[:30] if cell is not None)
            wanted = excerpt(headings.get(each, each))
            raise InvalidInput(
                es=f"{self.name} no tiene la columna «{wanted}»; su fila {self.header.number} tiene: {seen}. "
                f"Señálela con --column {each}=ENCABEZADO, o dé {each}=valor para todas las filas.",
                en=f"{self.name} has no column '{wanted}'; its row {self.header.number} has: {seen}. "
                f"Point at it with --column {each}=HEADING, or give {each}=value for all rows.",
                input=each,
            )
        return columns

    def _take_units(self) -> Row | None:
        """A row of units under the headings, if there is one."""
        first = self._sample[0].cells if self._sample else []
        stated = {
            each: unit
            for each, column in self.columns.items()
            if self.question.specs[each]["type"] in NUMBERS
            if (unit := cell_text(cell_at(first, column.place)).strip("()[] -–"))
        }
        if not stated or not all(map(named_unit, stated.values())):
            return None
        self.columns |= {each: self.columns[each]._replace(unit=unit) for each, unit in stated.items()}
        return self._sample.pop(0)

    def _check_unit(self, name: str, column: Column) -> None:
        spec = self.question.specs[name]
        written, unit = column.unit, spec["unit"]
        if written and (written == spec.get("symbol") or fold(written) == fold((unit or "").strip("[]"))):
            written = None
        known = named_unit(written or "") or ""
        if written and spec["type"] in NUMBERS and (unit or known) and not factor(known, unit):
            place, shown = f"{self.name}, {_place(column)}", excerpt(written)
            raise InvalidInput(
                es=f"{place}: «{shown}» no es una unidad de {name} ({unit or '—'}). Corrija el encabezado.",
                en=f"{place}: '{shown}' is not a unit of {name} ({unit or '—'}). Correct the heading.",
                input=name,
            )
        self.columns[name] = column._replace(unit=written)

    def _numerals(self) -> Iterator[tuple[int, str]]:
        places = [column.place for each, column in self.columns.items() if self.question.specs[each]["type"] in NUMBERS]
        cells = ((place, cell_at(row.cells, place)) for row in self._sample for place in places)
        return ((place, cell) for place, cell in cells if type(cell) is str)

    def near_misses(self) -> dict[str, str]:
        """For each input that no column gives, an unused heading that looks like it."""
        used = {column.place for column in self.columns.values()}
        spare = [cell for place, cell in enumerate(self.header.cells) if place not in used and isinstance(cell, str)]
        words = {word: names[0] for word, names in self._words.items() if names[0] not in {*self.columns, *self.fixed}}
        return {words[word]: cell for cell in spare if (word := nearest(split_heading(cell)[0], words))}


def cell_at(cells: list[Cell], place: int) -> Cell:
    return cells[place] if place < len(cells) else None


def _place(column: Column) -> str:
    return f"{column_letters(column.place)} ({excerpt(column.heading)})"
