"""An item's cells as the audit sees them: keys, value, printed precision and errata."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from normavial.compiler.cells import Band, Key, unmarked
from normavial.engine.phrases import keys_text
from normavial.language import Json, Text, both, joined, number_text, with_decimal_mark
from normavial.marks import corrected_text, note_marks, value_errata
from normavial.model.problems import Path
from normavial.model.scalars import NUMERAL
from normavial.trees import NUMERIC, ONLY_FIELD, fields_of, table_cells, written_key
from normavial.units import inner_unit, with_unit


class Cell(NamedTuple):
    """`value` and `text` have corrections applied, and `path` leads from the item to the cell's row."""

    number: int
    field: str
    keys: dict[str, Key]
    value: Any
    text: str
    path: Path


class Fault(NamedTuple):
    """Something wrong at `path` in an item. An erratum on any of `cells` may explain it."""

    path: Path
    text: Text
    details: Json
    cells: frozenset[int] = frozenset()


class FilledCells:
    """The filled cells of a table by field, less those that a revision changes."""

    def __init__(self, item: Json) -> None:
        self.item, self.specs = item, fields_of(item)
        self.fields: dict[str, list[Cell]] = {field: [] for field in self.specs}
        self._indexes: dict[tuple[str, tuple[str, ...]], dict[tuple[Key, ...], list[Cell]]] = {}
        printed, values = list(_printed(item)), item["table"]["cells"]
        revised = set(item.get("revised_cells", ()))
        for field, keys, number in table_cells(item["table"]):
            if values[number] is not None and number not in revised:
                text, path = printed[number]
                text = corrected_text(item, text, value_errata(item, number))
                own = {name: as_key(key) for name, key in keys.items()}
                self.fields[field].append(Cell(number, field, own, values[number], bare(item, text), path))

    def axes(self, field: str) -> list[str]:
        return list(self.item["table"]["grids"][field]["axes"])

    def matching(self, field: str, keys: dict[str, Key]) -> list[Cell]:
        """The cells of `field` that have these keys on every axis that both name."""
        axes = tuple(axis for axis in self.axes(field) if axis in keys)
        if (field, axes) not in self._indexes:
            index = self._indexes[field, axes] = {}
            for cell in self.fields[field]:
                index.setdefault(tuple(cell.keys.get(axis, "") for axis in axes), []).append(cell)
        index = self._indexes[field, axes]
        # A cell under a `~` key serves for every key of that axis.
        found = index.get(tuple(keys[axis] for axis in axes))
        return found or [
            cell
            for own, cells in index.items()
            if "" in own and all(key in ("", keys[axis]) for axis, key in zip(axes, own, strict=True))
            for cell in cells
        ]

    def keys_text(self, keys: dict[str, Key]) -> Text:
        plain = {name: list(key) if isinstance(key, Band) else key for name, key in keys.items()}
        return both(lambda lang: keys_text(plain, self.item, lang))

    def place(self, cell: Cell) -> Text:
        return joined("" if cell.field == ONLY_FIELD else f"{cell.field}, ", self.keys_text(cell.keys))

    def stored(self, cell: Cell) -> Text:
        numeric = self.specs[cell.field]["type"] in NUMERIC
        unit = inner_unit(self.specs[cell.field])
        return both(lambda lang: with_unit(with_decimal_mark(cell.text, lang), unit, lang) if numeric else cell.text)

    def shown(self, value: Any, field: str) -> Text:
        return both(lambda lang: with_unit(_value_text(value, lang), inner_unit(self.specs[field]), lang))

    def details(self, cell: Cell, expected: Any) -> Json:
        keys = {name: written_key(key) for name, key in cell.keys.items()}
        unit = inner_unit(self.specs[cell.field])
        return {"field": cell.field, "keys": keys, "stored": cell.value, "expected": expected, "unit": unit}


def as_key(key: Any) -> Key:
    return Band(float(key[0]), float(key[1]), key[2], key[3]) if isinstance(key, list) else key


def bare(item: Json, text: str | None) -> str:
    return unmarked(text, note_marks(item))[0] or ""


def last_digits(text: str) -> dict[float, float]:
    """Each number printed in `text`, and the size of one unit of its last digit."""
    return {float(each): 10.0 ** -len(each.partition(".")[2]) for each in re.findall(NUMERAL, text.replace("..", " "))}


def _printed(item: Json) -> Iterator[tuple[str | None, Path]]:
    for index, block in enumerate(item["blocks"]):
        for line, row in enumerate(block["rows"]):
            yield from ((text, ("blocks", index, "rows", line)) for text in row[len(block["stub"]) :])


def _value_text(value: Any, lang: str) -> str:
    if isinstance(value, dict):
        return "..".join("" if value[end] is None else _value_text(value[end], lang) for end in ("min", "max"))
    if isinstance(value, bool | str):
        return str(value).lower() if isinstance(value, bool) else value
    # More decimals than an answer has, so that a cell just past its tolerance is seen to be so.
    return (
        number_text(value, lang) if abs(value) < 1 else with_decimal_mark(f"{value:.5f}".rstrip("0").rstrip("."), lang)
    )
