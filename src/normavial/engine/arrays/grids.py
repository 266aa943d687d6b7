"""Read a table for many rows at once.

A grid becomes one level an axis. A level cuts its axis into regions within which a single query always goes the same
way, and it learns that way by asking the single query's own `Fork.locate`. Reading is then a matter of indexing.
"""

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from normavial.engine.arrays.columns import (
    INVALID_INPUT,
    NOT_STATED,
    NOT_TABULATED,
    OUT_OF_RANGE,
    Array,
    Column,
    Words,
    earliest,
    failing,
    some,
)
from normavial.engine.lookup import EPSILON, TELLING, Fork, Miss
from normavial.engine.rule import Rule
from normavial.language import Json

_ONE_KEY, _BLEND, _LARGER, _SMALLER = range(4)
_COMBINING = {"linear": _BLEND, "larger": _LARGER, "smaller": _SMALLER}
_MAX_DENSE = 1 << 20
_MAX_COUNTED = 64


class _Lack(NamedTuple):
    """A leaf that stands for a miss."""

    kind: str
    spoils_record: bool = False


# Inside this module a fault is a place in this list, since a record chooses among its fields' misses.
_LOST = _Lack("lost")
_LACKS = [_Lack("none"), _LOST, *(_Lack(kind, spoils) for kind in TELLING for spoils in (False, True))]
_STATUSES = {"none": 0, "lost": NOT_STATED, "tie": NOT_STATED, "outside_table": OUT_OF_RANGE}
_STATUSES["missing_input"] = INVALID_INPUT
_STATUS_OF = np.array([_STATUSES.get(lack.kind, NOT_TABULATED) for lack in _LACKS], np.uint8)
_SPOILS = np.array([lack.spoils_record for lack in _LACKS])
_RANKS = {kind: rank for rank, kind in enumerate(TELLING)} | {"lost": TELLING.index("blank"), "none": 100}
_RANK_OF = np.array([_RANKS[lack.kind] + len(TELLING) * (not lack.spoils_record) for lack in _LACKS], np.uint8)

_Way = _Lack | tuple[int, int, int]
"""A miss, or how two keys are combined and their places in the fork."""

_Found = tuple[list[Array], Array | None]
"""A field's value for each row, and what each row lacks."""


class _Level:
    """One axis. `nodes` are what a row may have reached above it; `below` are what it may go on to."""

    def __init__(self, position: int, nodes: Sequence[Any], words: Words, in_record: bool) -> None:
        self.position, self.in_record = position, in_record
        forks = {repr(node.keys): node for node in nodes if self._splits(node)}
        axis = next(iter(forks.values())).axis
        self.numeric = axis["read"] != "choice"
        if self.numeric:
            probes = _probes(axis)
            changes = {keys: self._changes(fork, probes) for keys, fork in forks.items()}
            starts = sorted({start for each in changes.values() for start in each})
            self.edges, region_of = np.array(starts[1:]), {start: n for n, start in enumerate(starts)}
            ways = {keys: {region_of[start]: way for start, way in each.items()} for keys, each in changes.items()}
        else:
            starts = [*axis["keys"], ""]  # the last stands for any word that is no key
            codes = [words.code(key) for key in axis["keys"]]
            self.by_code = np.full(max(codes) + 2, len(codes))
            self.by_code[codes] = range(len(codes))
            ways = {keys: self._changes(fork, starts, range(len(starts))) for keys, fork in forks.items()}
        self.regions = len(starts) + 1  # the last is for a key that is not given
        self._lay_out(nodes, ways)

    def _splits(self, node: Any) -> bool:
        return type(node) is Fork and node.position == self.position

    def _changes(self, fork: Fork, probes: Sequence[Any], names: Iterable[Any] | None = None) -> dict[Any, _Way]:
        """The way taken from each probe at which it changes."""
        changes: dict[Any, _Way] = {}
        places = {} if self.numeric else {key: place for place, key in enumerate(fork.keys)}
        last = None
        for name, x in zip(names or probes, probes, strict=True):
            way = (_ONE_KEY, places[x], places[x]) if x in places else self._way(fork, x)
            if way != last:
                changes[name] = last = way
        return changes

    def _way(self, fork: Fork, x: Any) -> _Way:
        try:
            if not self.numeric:
                raise Miss("no_such_key", fork)
            _, policy, lower, upper = fork.locate(x)
        except Miss as miss:
            return _Lack(miss.kind, self.in_record and miss.spoils_record(x))
        taken = lower if policy == "lower" else upper
        return (_COMBINING[policy], lower, upper) if policy in _COMBINING else (_ONE_KEY, taken, taken)

    def _lay_out(self, nodes: Sequence[Any], ways: dict[str, dict[int, _Way]]) -> None:
        below: dict[Any, int] = {}
        rows = []
        for number, node in enumerate(nodes):
            own: dict[int, Any] = {0: node}
            if self._splits(node):
                own = {**ways[repr(node.keys)], self.regions - 1: _Lack("missing_input")}
            for region, way in own.items():
                how, first, second, start, width = _ONE_KEY, way, way, 0.0, 1.0
                if type(way) is tuple:
                    how, first, second = way[0], node.children[way[1]], node.children[way[2]]
                    if how == _BLEND:
                        start, width = node.highs[way[1]], node.lows[way[2]] - node.highs[way[1]]
                first, second = (below.setdefault(child, len(below)) for child in (first, second))
                rows.append((number * self.regions + region, how, first, second, start, width))
        self.below = list(below)
        self.begins, self.how, self.first, self.second, self.start, self.width = map(np.array, zip(*rows, strict=True))
        self.how = self.how.astype(np.uint8)
        self.combines = set(self.how.tolist()) - {_ONE_KEY}
        size = len(nodes) * self.regions
        self.one_each = len(rows) == size  # each pair of node and region has a way of its own, in the same order
        self.dense = self._searched(np.arange(size)) if size <= _MAX_DENSE else None

    def _searched(self, pairs: Array) -> Array:
        return self.begins.searchsorted(pairs, "right") - 1

    def region(self, key: Column) -> Array:
        if not self.numeric:
            region = self.by_code.take(key.data.astype(np.intp, copy=False), mode="clip")
        elif len(self.edges) > _MAX_COUNTED:
            region = np.where(np.isnan(key.data), 0, self.edges.searchsorted(key.data, "right"))
        else:
            # Counting has no branch to mispredict, so among few edges it beats a binary search.
            passed = (key.data >= self.edges[:, None]).view(np.uint8)
            region = passed.sum(0, np.uint8).astype(np.intp)
        return region if key.null is None else np.where(key.null, self.regions - 1, region)

    def ways(self, nodes: Array | None, region: Array) -> Array:
        pairs = region if nodes is None else nodes * self.regions + region
        if self.one_each:
            return pairs
        return self._searched(pairs) if self.dense is None else self.dense.take(pairs)


def _probes(axis: Json) -> list[float]:
    """Every number at which a reading may change: the floats around each key's tolerance."""
    probes = {-math.inf, math.inf}
    for end in {float(end) for key in axis["keys"] for end in key[:2]}:
        for edge in (end - EPSILON, end + EPSILON):
            above = math.nextafter(edge, math.inf)
            probes |= {math.nextafter(edge, -math.inf), edge, above, math.nextafter(above, math.inf)}
    return sorted(probes)


class _Field:
    """The grid of one field. A value is a list of arrays: one, or a range's two ends with NaN for an open one."""

    def __init__(self, rule: Rule, field: str, words: Words, in_record: bool) -> None:
        nodes = [rule.grid.root(field)]
        self.levels = []
        for position in range(len(rule.names)):
            if any(type(node) is Fork and node.position == position for node in nodes):
                self.levels.append(_Level(position, nodes, words, in_record))
                nodes = self.levels[-1].below
        cells = [rule.grid.cells[node] if type(node) is int else None for node in nodes]
        lacks = [_lack(rule, node) if cell is None else _LACKS[0] for node, cell in zip(nodes, cells, strict=True)]
        self.lacks = some(np.array([_LACKS.index(lack) for lack in lacks], np.uint8))
        self.kind = next((type(cell) for cell in cells if cell is not None), float)
        if self.kind is dict:
            self.cells = [np.array([cell and cell[end] for cell in cells], float) for end in ("min", "max")]
        elif self.kind is float:
            self.cells = [np.array([cell or 0.0 for cell in cells])]
        else:
            # Words are ranked, since `larger` and `smaller` compare them.
            ranks = {word: rank for rank, word in enumerate(sorted({cell for cell in cells if cell is not None}))}
            self.cells = [np.array([ranks.get(cell, 0) for cell in cells])]
            self.codes = np.array([word if self.kind is bool else words.code(word) for word in ranks])
        # The cells at the end of each last way, laid out by way, which spares every row two look-ups.
        sides = (self.levels[-1].first, self.levels[-1].second) if self.levels else ()
        self.ends = [_taken(self.cells, self.lacks, side) for side in sides]

    def read(self, keys: Sequence[Column]) -> Column:
        regions = [level.region(keys[level.position]) for level in self.levels]
        value, lacks = self._descend(0, None, keys, regions) if self.levels else (self.cells, self.lacks)
        if self.kind is dict:
            ends = zip(("min", "max"), value, strict=True)
            return Column({name: Column(end, some(np.isnan(end))) for name, end in ends}, None, lacks)
        return Column(value[0] if self.kind is float else self.codes.take(value[0]), None, lacks)

    def _descend(self, depth: int, nodes: Array | None, keys: Sequence[Column], regions: Sequence[Array]) -> _Found:
        level = self.levels[depth]
        ways = level.ways(nodes, regions[depth])

        def under(side: int) -> _Found:
            if level is self.levels[-1]:
                return _taken(*self.ends[side], ways)
            return self._descend(depth + 1, (level.first, level.second)[side].take(ways), keys, regions)

        first, lacks = under(0)
        if not level.combines or not (how := level.how.take(ways)).any():
            return first, lacks
        second, more = under(1)
        lacks, value = earliest(lacks, more), first
        if _BLEND in level.combines:
            blended = how == _BLEND
            if self.kind in (float, dict):
                share = (keys[level.position].data - level.start.take(ways)) / level.width.take(ways)
                value = [np.where(blended, a + (b - a) * share, a) for a, b in zip(first, second, strict=True)]
            if self.kind is not float:
                unlike = blended & self._unlike(first, second)
                lacks = earliest(lacks, failing(unlike, _LACKS.index(_Lack("between_keys"))))
        for picking, smaller, larger in ((_LARGER, first, second), (_SMALLER, second, first)):
            if picking in level.combines:
                taken = (how == picking) & self._less(smaller, larger)
                value = [np.where(taken, b, a) for a, b in zip(value, second, strict=True)]
        return value, lacks

    def _unlike(self, first: list[Array], second: list[Array]) -> Any:
        """Where nothing lies between two cells: different words, or ranges that are open at different ends."""
        if self.kind is not dict:
            return first[0] != second[0]
        return (np.isnan(first[0]) != np.isnan(second[0])) | (np.isnan(first[1]) != np.isnan(second[1]))

    def _less(self, first: list[Array], second: list[Array]) -> Any:
        if self.kind is not dict:
            return first[0] < second[0]
        lows = [np.fmax(each[0], -np.inf) for each in (first, second)]
        highs = [np.fmin(each[1], np.inf) for each in (first, second)]
        return (highs[0] < highs[1]) | ((highs[0] == highs[1]) & (lows[0] < lows[1]))


def _taken(cells: list[Array], lacks: Array | None, places: Array) -> _Found:
    return [each.take(places) for each in cells], None if lacks is None else some(lacks.take(places))


def _lack(rule: Rule, node: int | _Lack) -> _Lack:
    if isinstance(node, _Lack):
        return node
    return _LOST if any(erratum["status"] == "missing" for erratum in rule.marks(node, "erratum")) else _Lack("blank")


class Reader:
    """Reads one field of a table, or with no `field` the record of them all."""

    def __init__(self, rule: Rule, field: str | None, words: Words) -> None:
        self.field = field
        names = [field] if field else rule.grid.table["grids"]
        self.fields = {name: _Field(rule, name, words, in_record=not field) for name in names}

    def read(self, keys: Sequence[Column]) -> Column:
        read = {name: field.read(keys) for name, field in self.fields.items()}
        if self.field:
            data, _, lacks = read[self.field]
            return Column(data, None, None if lacks is None else _STATUS_OF.take(lacks))
        record = {
            name: Column(each.data, None if each.fault is None else each.fault != 0) for name, each in read.items()
        }
        missed = [each.fault for each in read.values() if each.fault is not None]
        if not missed:
            return Column(record)
        telling, empty = np.zeros(1, np.uint8), np.array([len(missed) == len(read)])
        for lacks in missed:
            telling = np.where(_RANK_OF.take(lacks) < _RANK_OF.take(telling), lacks, telling)
            empty = empty & (lacks != 0)
        return Column(record, None, some(_STATUS_OF.take(telling) * (empty | _SPOILS.take(telling))))
