"""Arrange cells as the search trees that the engine walks, one for each field."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from math import prod
from typing import Any

from normavial.compiler.cells import Band, Key
from normavial.compiler.layout import MAX_CELLS, Cell, Keys
from normavial.language import Json
from normavial.model.items import Axis
from normavial.model.problems import Mistake

_GAPS = {"exact": "exact", "linear": "linear", "step_up": "upper", "step_down": "lower"}

Placed = tuple[Keys, Cell]


def axis_reading(name: str, axis: Axis, spec: Json) -> Json:
    """How the axis is read. `gaps` says what happens between any two keys, whatever their kind."""
    numeric = spec["type"] in ("number", "integer")
    if numeric and axis.read is None:
        raise Mistake(
            f"Diga cómo se lee el eje «{name}»: read: exact, linear, step_up, step_down o bands.",
            f"Say how the axis '{name}' is read: read: exact, linear, step_up, step_down or bands.",
            ("axes", name),
        )
    read = axis.read if numeric and axis.read else "choice"
    reading = axis.model_dump(include={"basis", "ties", "flat", "beyond"})
    return {"name": name, "read": read, "gaps": _GAPS.get(read, axis.gaps), **reading}


def build_table(readings: Sequence[Json], fields: Mapping[str, Json], cells: Sequence[Cell], corrected: bool) -> Json:
    """A node of a grid is [axis, its keys here, what lies under each]; a leaf is the number of a cell."""
    names = [reading["name"] for reading in readings]
    placed = [(cell.keys | cell.corrected_keys if corrected else cell.keys, cell) for cell in cells]
    if sum(prod(map(len, keys.values())) for keys, _ in placed) > MAX_CELLS:
        raise Mistake(f"El límite es de {MAX_CELLS} celdas por tabla.", f"The limit is {MAX_CELLS} cells a table.")
    order = [_ordered([key for keys, _ in placed for key in keys.get(name, ())]) for name in names]
    for name, keys in zip(names, order, strict=True):
        if not keys:
            raise Mistake(
                f"El eje «{name}» no tiene claves. Póngalo en «stub», «columns» o «at».",
                f"The axis '{name}' has no keys. Put it in 'stub', 'columns' or 'at'.",
                ("axes", name),
            )
    builder = _Builder(names, [{key: place for place, key in enumerate(keys)} for keys in order], corrected)
    by_field = defaultdict(list)
    for entry in placed:
        by_field[entry[1].field].append(entry)
    grids = {}
    for name in fields:
        if name not in by_field:
            raise Mistake(f"El campo «{name}» no tiene celdas.", f"The field '{name}' has no cells.", ("fields", name))
        used = [axis for axis in names if any(axis in keys for keys, _ in by_field[name])]
        grids[name] = {"axes": used, "tree": builder.node(by_field[name], 0)}
    axes = [
        {**reading, "keys": [key.to_json() if isinstance(key, Band) else key for key in keys]}
        for reading, keys in zip(readings, order, strict=True)
    ]
    return {"axes": axes, "cells": [cell.value if corrected else cell.printed for cell in cells], "grids": grids}


def _ordered(keys: list[Key]) -> list[Key]:
    bands = {key for key in keys if isinstance(key, Band)}
    return list(sorted(bands, key=lambda key: (key.low, key.low_open, key.high)) or dict.fromkeys(keys))


class _Builder:
    def __init__(self, names: list[str], places: list[dict[Key, int]], strict: bool) -> None:
        self.names, self.places, self.strict = names, places, strict

    def node(self, entries: list[Placed], first: int) -> Any:
        axis = next((n for n in range(first, len(self.names)) if any(self.names[n] in k for k, _ in entries)), None)
        if axis is None:
            if len(entries) > 1 and self.strict:
                raise Mistake(
                    "Esta fila repite las claves de otra celda. Quite una, o corrija la clave.",
                    "This row repeats the keys of another cell. Remove one, or correct the key.",
                    entries[1][1].path,
                )
            return entries[0][1].number
        name, places = self.names[axis], self.places[axis]
        groups: dict[int, list[Placed]] = defaultdict(list)
        for entry in entries:
            if name not in entry[0]:
                raise Mistake(
                    f"A esta fila le falta la clave de «{name}».", f"This row lacks a key for '{name}'.", entry[1].path
                )
            for key in entry[0][name]:
                groups[places[key]].append(entry)
        if self.strict and isinstance(next(iter(places)), Band):
            _check_sorted(name, groups)
        return [axis, sorted(groups), [self.node(groups[place], axis + 1) for place in sorted(groups)]]


def _check_sorted(name: str, groups: Mapping[int, list[Placed]]) -> None:
    """Within a block the keys rise or fall; one that breaks the run is usually mistyped."""
    runs: dict[int, list[tuple[int, Cell]]] = defaultdict(list)
    for place, entries in groups.items():
        runs[entries[0][1].block].append((place, entries[0][1]))
    for run in runs.values():
        rising = run[0][0] < run[-1][0]
        for (before, _), (place, cell) in zip(run, run[1:], strict=False):
            if (before < place) != rising:
                raise Mistake(
                    f"Las claves de «{name}» no están en orden. Corrija la clave, o anote una errata con «key».",
                    f"The keys of '{name}' are out of order. Correct the key, or record an erratum with 'key'.",
                    cell.path,
                )
