"""Catch `1.700` typed for 1700 in a table, where the other numbers show whether three decimals are meant."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import Any

from normavial.compiler.cells import unmarked
from normavial.compiler.layout import Cell
from normavial.language import Json
from normavial.model.items import Table
from normavial.model.problems import Mistake, Path
from normavial.model.scalars import THOUSANDS, thousands_mark

_GROUPED = re.compile(r"[1-9]\d{0,2}\.\d{3}")
_FINE = re.compile(r"\.\d\d(?:[1-9]|\d\d)|(?<!\d)0\.\d{3}")


def marked_cells(cells: Sequence[Cell], marks: Collection[str]) -> Iterator[Mistake]:
    """Among whole numbers in the hundreds, or where no cell needs a third decimal; never a cell with an erratum."""
    by_field = defaultdict(list)
    for cell in cells:
        by_field[cell.field].append((unmarked(cell.text, marks)[0] or "", cell))
    for column in by_field.values():
        large = sum(type(cell.value) is int and cell.value >= 100 for _, cell in column) * 4 >= len(column)
        if large or not any(_FINE.search(text) for text, _ in column):
            for text, cell in column:
                if _GROUPED.fullmatch(text) and all(kind != "erratum" for kind, _ in cell.marks):
                    yield thousands_mark(text).at(cell.path)


def marked_keys(table: Table, blocks: Sequence[Json], inputs: Json) -> Iterator[Mistake]:
    """Keys that all have the mark, such as 1.000 and 1.500, are in order, so nothing else would notice."""
    doubted = {erratum.printed for erratum in table.errata}
    keys: dict[str, list[tuple[Any, Path]]] = defaultdict(list)
    for index, block in enumerate(blocks):
        path: Path = ("blocks", index) if table.blocks else ()
        for name, key in block["at"].items():
            keys[name].append((key, (*path, "at")))
        for name, heads in block["columns"].items():
            keys[name] += ((key, (*path, "columns", name)) for key in heads)
        for place, name in enumerate(block["stub"]):
            keys[name] += ((row[place], (*path, "rows", n)) for n, row in enumerate(block["rows"]))
    for name, spec in inputs.items():
        texts = [(key, path) for key, path in keys[name] if isinstance(key, str) and key not in doubted]
        if spec["type"] in ("number", "integer") and not any(_FINE.search(key) for key, _ in texts):
            yield from (thousands_mark(found[0]).at(path) for key, path in texts if (found := THOUSANDS.search(key)))
