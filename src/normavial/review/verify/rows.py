"""Hold a table's rows to the printed rows, field by field."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from normavial.language import Json, excerpt
from normavial.marks import note_marks
from normavial.model.problems import Path
from normavial.review.verify.discrepancies import Discrepancy, citations, mismatch, span_text
from normavial.review.verify.entries import Entry, has_mark, listed, match_numbers, named_choices, row_entries, selects
from normavial.review.verify.numbers import Role
from normavial.review.verify.printed import Printed, letters
from normavial.review.verify.prose import check_prose, unprinted
from normavial.review.verify.stored import derived, is_among
from normavial.trees import FIELD


def row_lines(block: Json, printed: Printed) -> list[int]:
    return [line for line in printed.filled([block["lines"]]) if line not in block["skip"]] if block["lines"] else []


class Rows:
    """The check of one table. It claims the figures that its rows store, so that coverage asks only for the rest."""

    def __init__(self, item: Json, printed: Printed) -> None:
        self.item, self.printed = item, printed
        self.marks = note_marks(item)
        self.derived = derived(item)
        self.remaps = [remap for erratum in item["errata"] for remap in erratum["map"]]
        self.meanings: dict[tuple[str, str], tuple[str, int]] = {}

    def check(self) -> Iterator[Discrepancy]:
        for index, block in enumerate(self.item["blocks"]):
            path = ("blocks", index)
            yield from self._block(block, path) if block["lines"] else check_prose(self.item, block, path, self.printed)

    def _block(self, block: Json, path: Path) -> Iterator[Discrepancy]:
        lines, rows = row_lines(block, self.printed), block["rows"]
        span = span_text([block["lines"]])
        if outside := set(lines) - set(self.printed.filled(citations(self.item))):
            yield mismatch(
                self.item,
                f"La fila de la línea {min(outside)} queda fuera de las líneas citadas. "
                "Amplíe «source» o añada «also».",
                f"The row on line {min(outside)} lies outside the lines cited. Widen 'source', or add 'also'.",
                (*path, "lines"),
            )
        if len(lines) != len(rows):
            # Past the first row that differs, every row would be reported for the same cause.
            wrong = (line for n, line in enumerate(lines) if n >= len(rows) or any(self._row(block, n, lines, path)))
            first = next(wrong, block["lines"][1])
            self.printed.claimed.update(spot for line in lines for spot in self.printed.spots(line))
            yield mismatch(
                self.item,
                f"Hay {len(rows)} filas guardadas y {len(lines)} impresas en las líneas {span}; "
                f"difieren desde la {first}. "
                "Añada o quite la fila, o corrija «lines» o «skip».",
                f"{len(rows)} rows are stored and {len(lines)} are printed on lines {span}; they part at line {first}. "
                "Add or remove the row, or mend 'lines' or 'skip'.",
                (*path, "lines"),
                first,
            )
            return
        for index in range(len(rows)):
            yield from self._row(block, index, lines, path)

    def _row(self, block: Json, index: int, lines: list[int], path: Path) -> Iterator[Discrepancy]:
        path, line = (*path, "rows", index), lines[index]
        entries = row_entries(self.item, block, block["rows"][index])
        tabs = block["tabs"] or range(1, len(entries) + 1)
        for remap in self.remaps:
            # Blocks side by side share their lines, so a map speaks of those whose rows are as long as its tabs.
            if remap["lines"] and remap["lines"][0] <= line <= remap["lines"][1] and self._fits(remap, block, line):
                tabs = remap["tabs"]
        fields: dict[tuple[int, int], list[Entry]] = defaultdict(list)
        for (each, keys), tab in zip(entries, tabs, strict=True):
            place = line, tab
            for remap in self.remaps:
                if keys and remap["at"] is not None and selects(remap["at"], keys):
                    place = remap["line"] or line, tab if remap["tab"] is None else remap["tab"]
            fields[place].append(each)
        for (at, tab), group in fields.items():
            if tab == 0:
                yield from unprinted(self.item, group, path, self.printed, at)
            elif all(each.is_key for each in group) and not self.printed.field(at, tab):
                yield from self._repeated(group, block["rows"][index - 1] if index else None, block, path, at, tab)
            else:
                yield from self._field(group, path, self.printed.undittoed(at, tab), tab)

    def _fits(self, remap: Json, block: Json, line: int) -> bool:
        tabs = remap["tabs"] or []
        rivals = [
            each
            for each in self.item["blocks"]
            if each["lines"] and each["lines"][0] <= line <= each["lines"][1] and len(each["rows"][0]) == len(tabs)
        ]

        def distance(each: Json) -> int:
            return sum(abs(a - b) for a, b in zip(each["tabs"] or range(1, len(tabs) + 1), tabs, strict=True) if b)

        return bool(rivals) and min(rivals, key=distance) is block

    def _field(self, group: list[Entry], path: Path, line: int, tab: int) -> Iterator[Discrepancy]:
        field = self.printed.field(line, tab)
        spots = [spot for spot in self.printed.spots(line) if spot.tab == tab]
        numeric = [each for each in group if each.numeric]
        found = match_numbers(numeric, field, spots) if numeric else []
        if found is None and letters(field):
            # Words may stand for a number that the item declares, as "parada" does for 0.
            kept = [
                each for each in numeric if not (each.numbers and all(is_among(n, self.derived) for n in each.numbers))
            ]
            if not any(spot.figure.role is Role.QUANTITY for spot in spots):
                found = match_numbers(kept, field, spots) if kept else []
        self.printed.claimed.update(spots if found is None else found)
        if (
            found is None
            or not self._marks_agree(group, field)
            or not all(_worded(each, field, group) for each in group)
        ):
            stored, shown = ", ".join(map(str, group)), excerpt(field)
            yield mismatch(
                self.item,
                f"La fila guarda {stored} donde la línea {line}, campo {tab}, imprime «{shown}». Guarde lo impreso, "
                "con una errata si está mal, o corrija «tabs».",
                f"The row stores {stored} where line {line}, field {tab}, prints '{shown}'. Store what is printed, "
                "with an erratum if it is wrong, or mend 'tabs'.",
                path,
                line,
            )
        elif len(group) == 1 and not group[0].numeric and letters(field):
            yield from self._consistent(group[0], field, path, line)

    def _marks_agree(self, group: list[Entry], field: str) -> bool:
        cells = [each for each in group if not each.is_key]
        if stored := {each.mark for each in cells if each.mark}:
            return all(has_mark(field, mark) for mark in stored)
        return not (any(each.numeric for each in cells) and any(has_mark(field, mark) for mark in self.marks))

    def _consistent(self, each: Entry, field: str, path: Path, line: int) -> Iterator[Discrepancy]:
        """Words that name no choice cannot be read, but the same words must always be stored alike."""
        stored, first = self.meanings.setdefault((each.name, " ".join(field.split())), (str(each), line))
        if stored != str(each) and each.name != FIELD:
            yield mismatch(
                self.item,
                f"«{excerpt(field)}» se guarda como {each} en la línea {line} y como {stored} en la {first}. "
                "Use uno solo.",
                f"'{excerpt(field)}' is stored as {each} for line {line} and as {stored} for line {first}. Use one.",
                path,
                line,
            )

    def _repeated(
        self, group: list[Entry], above: list[Any] | None, block: Json, path: Path, line: int, tab: int
    ) -> Iterator[Discrepancy]:
        """An empty printed key repeats the one above."""
        group = [each for each in group if each.text is not None]
        if above is None:
            earlier = (n for n in reversed(self.printed.filled(citations(self.item))) if n < line)
            start = next((n for n in earlier if self.printed.field(n, tab)), line)
            yield from self._field(group, path, start, tab) if group else ()
            return
        for each in group:
            if each.written != (before := above[block["stub"].index(each.name)]):
                yield mismatch(
                    self.item,
                    f"La línea {line} deja vacío el campo {tab}, que repite {before}, pero la fila guarda {each}. "
                    "Repita la clave, o diga dónde está con una errata «layout».",
                    f"Line {line} leaves field {tab} empty, which repeats {before}, but the row stores {each}. "
                    "Repeat the key, or say where it stands with a 'layout' erratum.",
                    path,
                    line,
                )


def _worded(each: Entry, field: str, group: list[Entry]) -> bool:
    """Whether a choice, a boolean or a text can be what the field prints."""
    if each.numeric or len(group) > 1:
        return True
    if each.text is None:
        return each.is_key or each.mark is not None or not letters(field)
    if each.spec["type"] == "text":
        return letters(each.text) in (letters(field), letters(field.partition("=")[0]))
    named = named_choices(field, each.spec)
    return bool(named.intersection(listed(each.text))) if named else bool(field) or each.spec["type"] == "boolean"
