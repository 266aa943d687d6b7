"""Hold the keys over a table's columns and blocks to its printed headings."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any, NamedTuple

from normavial.language import Json, excerpt
from normavial.model.problems import Path
from normavial.review.verify.discrepancies import Discrepancy, citations, mismatch, span_text
from normavial.review.verify.entries import Entry, in_order, key_entry, listed, named_choices, selects
from normavial.review.verify.printed import Printed, Spot
from normavial.review.verify.rows import row_lines
from normavial.review.verify.stored import Stored, derived, is_among

# A heading often lacks the empty fields over the stub.
_SHIFTS = (0, -1, -2, -3, 1)


class Column(NamedTuple):
    """A column's key on one axis, its field, and the numbers that its heading must print."""

    key: Entry
    tab: int
    numbers: list[Stored]


def table_keys(item: Json, in_rows: bool) -> list[Stored]:
    """The numbers of the keys that its headings, title and notes may repeat; a row repeats only those of its block."""
    found = []
    for block in item["blocks"]:
        keys = list(block["at"].items())
        if not in_rows:
            keys += [(name, key) for name, heads in block["columns"].items() for key in heads]
            keys += [pair for row in block["rows"] for pair in zip(block["stub"], row, strict=False)]
        found += [number for name, key in keys for number in key_entry(item, name, key).numbers]
    return list(dict.fromkeys(found))


class Headers:
    def __init__(self, item: Json, printed: Printed) -> None:
        self.item, self.printed, self.derived = item, printed, derived(item)
        self.rows = {line for block in item["blocks"] for line in row_lines(block, printed)}
        self.cited = printed.filled(citations(item))
        self.lines = [line for line in self.cited if line not in self.rows]
        self.mislabelled = [each["at"] for each in item["errata"] if each["status"] == "layout" and each["at"]]

    def check(self) -> Iterator[Discrepancy]:
        for index, block in enumerate(self.item["blocks"]):
            axes = {name: self._columns(block, name) for name in block["columns"]}
            for name, columns in axes.items():
                path = ("blocks", index, "columns", name)
                others = [each for each in axes.values() if each is not columns]
                found = self._over_fields(block, columns, others, path) if columns else []
                yield from self._in_sequence(columns, path) if found is None else found
            for name in block["at"]:
                yield from self._block_key(block, name, ("blocks", index, "at"))

    def _key(self, name: str, written: Any) -> tuple[Entry, list[Stored]]:
        key = key_entry(self.item, name, written)
        return key, [number for number in key.numbers if not is_among(number, self.derived)]

    def _columns(self, block: Json, name: str) -> list[Column]:
        tabs = (block["tabs"] or range(1, len(block["rows"][0]) + 1))[len(block["stub"]) :]
        columns: list[Column] = []
        for written, tab in zip(block["columns"][name], tabs, strict=True):
            key, numbers = self._key(name, written)
            if len(numbers) == 2 and columns and is_among(numbers[0], columns[-1].numbers[-1:]):
                numbers = numbers[1:]  # a band may be printed by its far end alone, as in "< 30 | < 60"
            if key.text is not None:
                columns.append(Column(key, tab, numbers))
        return columns

    def _spots(self, line: int) -> list[Spot]:
        spots = self.printed.spots(line)
        return [s for s in spots if s.figure.role and not (line in self.rows and s in self.printed.claimed)]

    def _above(self, block: Json) -> list[int]:
        return sorted((line for line in self.lines if block["lines"] and line < block["lines"][0]), reverse=True)

    def _over_fields(
        self, block: Json, columns: list[Column], others: list[list[Column]], path: Path
    ) -> list[Discrepancy] | None:
        """Each key is the one over its column, in the nearest heading that prints most of them; None if none does."""
        for line in self._above(block):
            if any(all(self._verdicts(columns, line, by)) for by in _SHIFTS):
                return []
            if line in self.printed.rows or any(each and all(self._verdicts(each, line)) for each in others):
                continue
            shift = max(_SHIFTS, key=lambda by: self._verdicts(columns, line, by).count(True))
            verdicts = self._verdicts(columns, line, shift)
            # Other numbers may stand over the columns too, but the name of a choice can only be its heading.
            if (verdicts.count(True) + (0 if columns[0].key.numeric else verdicts.count(False))) * 2 > len(columns):
                wrong = [column for column, verdict in zip(columns, verdicts, strict=True) if verdict is False]
                moved = (column._replace(tab=column.tab + shift) for column in wrong)
                return [self._wrong_column(column, line, path) for column in moved] or None
        return None

    def _verdicts(self, columns: list[Column], line: int, shift: int = 0) -> list[bool | None]:
        """Whether the field over each column prints its key; None if it prints no key that can be read."""

        def verdict(column: Column) -> bool | None:
            if not column.key.numeric:
                named = named_choices(self.printed.field(line, column.tab + shift), column.key.spec)
                return bool(named.intersection(listed(column.key.text))) if named else None
            spots = [spot for spot in self._spots(line) if spot.tab == column.tab + shift]
            return _stand(column.numbers, spots) if spots and column.numbers else None

        return [verdict(column) if column.tab else None for column in columns]

    def _wrong_column(self, column: Column, line: int, path: Path) -> Discrepancy:
        field = excerpt(self.printed.field(line, column.tab))
        return mismatch(
            self.item,
            f"La columna tiene la clave {column.key} donde la línea {line}, campo {column.tab}, imprime «{field}». "
            "Guarde lo impreso, con una errata si está mal.",
            f"The column has the key {column.key} where line {line}, field {column.tab}, prints '{field}'. "
            "Store what is printed, with an erratum if it is wrong.",
            path,
            line,
        )

    def _in_sequence(self, columns: list[Column], path: Path) -> Iterator[Discrepancy]:
        """The keys follow the order of the headings. One that spans several columns is printed once."""
        numbers = [number for _, same in groupby(columns, lambda c: str(c.key)) for number in next(same).numbers]
        spots = [spot for line in self.lines if line not in self.printed.rows for spot in self._spots(line)]
        if not _stand(numbers, spots):
            name, span = columns[0].key.name, span_text(citations(self.item))
            keys = ", ".join(number.text for number in numbers)
            yield mismatch(
                self.item,
                f"Las claves de «{name}» ({keys}) no están, en ese orden, en los encabezados de las líneas {span}. "
                "Corríjalas, cite el encabezado, o declare en «derived» la que esté impresa con palabras.",
                f"The keys of '{name}' ({keys}) do not stand, in that order, in the headings of lines {span}. "
                "Correct them, cite the heading, or declare under 'derived' one that is printed in words.",
                path,
            )

    def _block_key(self, block: Json, name: str, path: Path) -> Iterator[Discrepancy]:
        """It stands in the nearest heading that names any block's key, and blocks side by side follow that heading."""
        key, wanted = self._key(name, block["at"][name])
        if not wanted:
            return
        blocks = [each for each in self.item["blocks"] if name in each["at"] and not self._is_mislabelled(each)]
        kinds = {str(each["at"][name]): self._key(name, each["at"][name])[1] for each in blocks}
        candidates = [*row_lines(block, self.printed), *self._above(block)] if block in blocks else []
        nearest = next((n for n in candidates if any(k and _stand(k, self._spots(n)) for k in kinds.values())), None)
        if nearest is None:
            stands = any(_stand(wanted, self._spots(line)) for line in self.cited)
        else:
            beside = sorted((b for b in blocks if b["lines"] == block["lines"]), key=lambda b: max(b["tabs"] or [0]))
            runs = [kinds[written] for written, _ in groupby(str(each["at"][name]) for each in beside)]
            stands = _stand([number for run in runs for number in run], self._spots(nearest))
        if not stands:
            where = str(nearest) if nearest else span_text(citations(self.item))
            yield mismatch(
                self.item,
                f"La clave {name}: {key} no es la del encabezado de este bloque (línea {where}). Corríjala, o nombre "
                "el bloque en el «at» de una errata «layout» si está impreso bajo otro encabezado.",
                f"The key {name}: {key} is not that of this block's heading (line {where}). Correct it, or name the "
                "block in the 'at' of a 'layout' erratum if it is printed under another heading.",
                path,
                nearest,
            )

    def _is_mislabelled(self, block: Json) -> bool:
        return any(selects(place, block["at"]) for place in self.mislabelled)


def _stand(numbers: list[Stored], spots: list[Spot]) -> bool:
    return len(in_order(numbers, spots)) == len(numbers)
