"""Read a table: walk its grid, interpolate or pick a neighbour, and note each cell used."""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

from normavial.language import Json

EPSILON = 1e-9

# When fields miss for different reasons, the first of these is the one given.
TELLING = ("tie", "blank", "between_keys", "no_such_key", "outside_table", "missing_input")

Stretch = tuple[float, float, float, float, tuple[Any, ...]]
"""Between two keys that hold plain numbers: the keys, the first number, its rise, and what a reading there uses."""


class Miss(Exception):
    """The table has no value. `kind` is a key of the message catalogue; `place` is a fork or a cell's number."""

    def __init__(self, kind: str, place: Any, pair: tuple[int, int] = (0, 0)) -> None:
        self.kind, self.place, self.pair = kind, place, pair

    def spoils_record(self, x: Any) -> bool:
        """Whether a fork's miss is a tie or a key that no part of the table has, as against one field lacking it."""
        axis = self.place.axis
        if self.kind == "tie":
            return True
        if x is None or axis["read"] == "choice":
            return x is not None and x not in axis["keys"]
        spans = [(float(key[0]), float(key[1])) for key in axis["keys"]]
        if axis["gaps"] not in ("exact", "refuse"):
            spans = [(spans[0][0], max(high for _, high in spans))]
        return not any(low - EPSILON <= x <= high + EPSILON for low, high in spans)


class Fork:
    """One node of a grid: the keys of one axis, and what lies under each."""

    __slots__ = ("axis", "children", "highs", "index", "keys", "lows", "path", "position", "smooth", "stretches")

    def __init__(self, tree: Any, axes: Sequence[Json], path: Json) -> None:
        self.position: int = tree[0]
        self.axis = axes[self.position]
        self.path = path
        self.keys = [self.axis["keys"][place] for place in tree[1]]
        self.children: list[Any] = [
            child if type(child) is int else Fork(child, axes, {**path, self.axis["name"]: key})
            for key, child in zip(self.keys, tree[2], strict=True)
        ]
        numeric = self.axis["read"] != "choice"
        self.lows = [float(key[0]) for key in self.keys] if numeric else []
        self.highs = [float(key[1]) for key in self.keys] if numeric else []
        points = self.lows == self.highs
        self.index = dict(zip(self.lows or self.keys, self.children, strict=True)) if points else {}
        self.smooth = points and self.axis["gaps"] == "linear" and math.inf not in self.lows
        if numeric and len(self.index) < len(self.keys):
            self.index, self.smooth = {}, False
        self.stretches: list[Stretch | None] = []  # by upper key; the grid fills them in on the first interpolation

    def holds(self, place: int, x: float) -> bool:
        low, high, key = self.lows[place], self.highs[place], self.keys[place]
        above = x > low + EPSILON if key[2] else x >= low - EPSILON
        return above and (x < high - EPSILON if key[3] else x <= high + EPSILON)

    def locate(self, x: float) -> tuple[str, str, int, int]:
        """Where a number falls: how it is read, which of two keys serves, and those keys. Arrays are read by it too."""
        places = range(len(self.lows))
        if self.index:  # among points, only the nearest matter
            near = bisect_right(self.lows, x) if x == x else 0
            places = places[max(near - 2, 0) : near + 2]
        gaps = self.axis["gaps"]
        inside = [place for place in places if self.holds(place, x)]
        if not inside and gaps == "linear":
            # On a linear axis "<30" is also the key 30.
            inside = [place for place in places if self.lows[place] - EPSILON <= x <= self.highs[place] + EPSILON][:1]
        if len(inside) == 1:
            return "key", "lower", inside[0], inside[0]
        if inside:
            if self.axis["ties"] == "refuse":
                raise Miss("tie", self, (inside[0], inside[-1]))
            return "shared", self.axis["ties"], inside[0], inside[-1]
        below = [place for place in places if self.highs[place] <= x + EPSILON]
        above = [place for place in places if not self.highs[place] <= x + EPSILON]
        lower = max(below, key=self.highs.__getitem__, default=0)
        if not below or not above:
            if self.axis["flat"] not in ("both", "above" if below else "below"):
                whole = self.axis["keys"]
                omitted = gaps == "exact" and float(whole[0][0]) - EPSILON <= x <= float(whole[-1][1]) + EPSILON
                raise Miss("no_such_key" if omitted else "outside_table", self)
            return "flat", "lower", lower, lower
        if gaps in ("exact", "refuse"):
            raise Miss("between_keys", self, (lower, above[0]))
        if gaps != "linear":
            return "neighbour", gaps, lower, above[0]
        if self.lows[above[0]] == math.inf:
            return "neighbour", "lower", lower, above[0]
        return "interpolated", "linear", lower, above[0]


class Grid:
    """A table made ready for reading.

    `used` gathers the number of each cell read, and a tuple (how, fork, lower, upper, taken) for each reading that
    was not a plain match.
    """

    def __init__(self, table: Json) -> None:
        self.table = table
        self.cells = [_floats(cell) for cell in table["cells"]]
        self._roots: dict[str, Any] = {}

    def root(self, field: str) -> Any:
        if field not in self._roots:
            tree = self.table["grids"][field]["tree"]
            self._roots[field] = tree if type(tree) is int else Fork(tree, self.table["axes"], {})
        return self._roots[field]

    def read(self, node: Any, keys: Sequence[Any], used: list[Any]) -> Any:
        while type(node) is not int:
            x = keys[node.position]
            child = node.index.get(x)
            if child is None:
                if node.smooth and x is not None:
                    lows = node.lows
                    upper = bisect_right(lows, x)
                    if stretch := (node.stretches or self._stretches(node))[upper]:
                        start, end, first, rise, uses = stretch
                        if start + EPSILON < x < end - EPSILON:
                            used += uses
                            return first + rise * ((x - start) / (end - start))
                    elif 0 < upper < len(lows) and lows[upper - 1] + EPSILON < x < lows[upper] - EPSILON:
                        return self._blend(node, upper - 1, upper, keys, used)
                return self._search(node, x, keys, used)
            node = child
        used.append(node)
        value = self.cells[node]
        if value is None:
            raise Miss("blank", node)
        return value

    def read_record(self, keys: Sequence[Any], used: list[Any]) -> Json:
        """Every field, null where the table has nothing for it; refused if it has nothing for any."""
        record: Json = {}
        misses = []
        for field in self.table["grids"]:
            own: list[Any] = []
            try:
                record[field] = self.read(self.root(field), keys, own)
                used += own
            except Miss as miss:
                record[field] = None
                misses.append(miss)
                used += own[-1:] if miss.kind == "blank" else []
        fatal = [miss for miss in misses if miss.kind != "blank" and miss.spoils_record(keys[miss.place.position])]
        if fatal or len(misses) == len(record):
            raise min(fatal or misses, key=lambda miss: TELLING.index(miss.kind))
        return record

    def _stretches(self, fork: Fork) -> list[Stretch | None]:
        """What `_blend` would work out on every reading, for the commonest one."""
        found: list[Stretch | None] = [None] * (len(fork.keys) + 1)
        for upper, cells in enumerate(pairwise(fork.children), 1):
            first, second = (self.cells[cell] if type(cell) is int else None for cell in cells)
            if isinstance(first, float) and isinstance(second, float):
                uses = ("interpolated", fork, upper - 1, upper, None), *cells
                found[upper] = fork.lows[upper - 1], fork.lows[upper], first, second - first, uses
        fork.stretches = found
        return found

    def _search(self, fork: Fork, x: Any, keys: Sequence[Any], used: list[Any]) -> Any:
        if x is None:
            raise Miss("missing_input", fork)
        if not fork.lows:
            raise Miss("no_such_key", fork)
        how, policy, lower, upper = fork.locate(x)
        if how == "key":
            return self.read(fork.children[lower], keys, used)
        if how == "interpolated":
            return self._blend(fork, lower, upper, keys, used)
        return self._pick(how, policy, fork, lower, upper, keys, used)

    def _blend(self, fork: Fork, lower: int, upper: int, keys: Sequence[Any], used: list[Any]) -> Any:
        used.append(("interpolated", fork, lower, upper, None))
        first, second = self.read(fork.children[lower], keys, used), self.read(fork.children[upper], keys, used)
        start = fork.highs[lower]
        share = (keys[fork.position] - start) / (fork.lows[upper] - start)
        if type(first) is float:
            return first + (second - first) * share
        if first == second:
            return first
        if type(first) is dict and all((first[end] is None) == (second[end] is None) for end in first):
            return {end: None if a is None else a + (second[end] - a) * share for end, a in first.items()}
        raise Miss("between_keys", fork, (lower, upper))

    def _pick(
        self, how: str, policy: str, fork: Fork, lower: int, upper: int, keys: Sequence[Any], used: list[Any]
    ) -> Any:
        taken = lower if policy == "lower" else upper
        if policy in ("larger", "smaller"):
            first, second = (_size(self.read(fork.children[place], keys, [])) for place in (lower, upper))
            taken = lower if first == second or (first > second) == (policy == "larger") else upper
        used.append((how, fork, lower, upper, taken))
        return self.read(fork.children[taken], keys, used)

    def keys_of(self, number: int) -> tuple[str, Json]:
        """The field and keys of a cell."""
        if not hasattr(self, "_places"):
            fields = self.table["grids"]
            self._places = {
                n: (field, keys) for field in fields for n, keys in reversed(list(_leaves(self.root(field))))
            }
        return self._places[number]


def _leaves(node: Any) -> Iterator[tuple[int, Json]]:
    if type(node) is int:
        yield node, {}
        return
    for key, child in zip(node.keys, node.children, strict=True):
        yield from [(child, {**node.path, node.axis["name"]: key})] if type(child) is int else _leaves(child)


def _floats(cell: Any) -> Any:
    if type(cell) is dict:
        return {end: _floats(value) for end, value in cell.items()}
    return float(cell) if type(cell) is int else cell


def _size(value: Any) -> Any:
    """Ranges are compared by their upper end, then their lower."""
    if type(value) is dict:
        return math.inf if value["max"] is None else value["max"], -math.inf if value["min"] is None else value["min"]
    return value
