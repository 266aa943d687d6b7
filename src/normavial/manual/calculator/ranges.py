"""The values of a numeric input for which a rule may have an answer, as a hint on its form.

An input's own bounds are often far wider than the tables that the rule reads. The span found here follows the input
into those tables and through simple limits. It may be too wide, and is never too narrow.
"""

import math
from collections.abc import Iterable
from functools import reduce
from typing import Any, NamedTuple

from normavial.engine.catalog import Catalog
from normavial.errors import NotInForce
from normavial.language import Json
from normavial.trees import Node, children
from normavial.units import outer_scale

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}


class Span(NamedTuple):
    """`points` lists the only values taken, when an axis is exact."""

    low: float = -math.inf
    high: float = math.inf
    low_open: bool = False
    high_open: bool = False
    points: frozenset[float] | None = None

    def scaled(self, scale: float) -> "Span":
        points = self.points and frozenset(round(x * scale, 9) for x in self.points)
        return self._replace(low=round(self.low * scale, 9), high=round(self.high * scale, 9), points=points)

    def __and__(self, other: "Span") -> "Span":
        low, low_open = max((self.low, self.low_open), (other.low, other.low_open))
        high, closed = min((self.high, not self.high_open), (other.high, not other.high_open))
        listed = [span.points for span in (self, other) if span.points is not None]
        points = frozenset(x for x in reduce(frozenset.__and__, listed) if low <= x <= high) if listed else None
        return Span(low, high, low_open, not closed, points)

    def __or__(self, other: "Span") -> "Span":
        low, low_open = min((self.low, self.low_open), (other.low, other.low_open))
        high, closed = max((self.high, not self.high_open), (other.high, not other.high_open))
        points = None if self.points is None or other.points is None else self.points | other.points
        return Span(low, high, low_open, not closed, points)


def _common(spans: Iterable[Span]) -> Span:
    return reduce(Span.__and__, spans, Span())


def _any_of(spans: Iterable[Span]) -> Span:
    return reduce(Span.__or__, list(spans) or [Span()])


def input_span(item: Json, name: str, catalog: Catalog) -> Span:
    """In the caller's unit."""
    return _Search(catalog, item["standard"], {}).rule(item, name, None)


class _Search(NamedTuple):
    catalog: Catalog
    standard: str
    known: dict[tuple[str, ...], Span]

    def rule(self, item: Json, name: str, field: str | None) -> Span:
        spec = item["inputs"][name]
        if "table" in item:
            table = item["table"]
            grids = [table["grids"][field]] if field else table["grids"].values()
            if field and name not in table["grids"][field]["axes"]:
                return Span()
            inner = _any_of(_under(grid["tree"], table["axes"], name) for grid in grids)
        else:
            inner = self._program(item, name, field)
        bounds = Span(
            spec.get("min", spec.get("above", -math.inf)),
            spec.get("max", math.inf),
            "above" in spec and "min" not in spec,
        )
        return bounds & inner.scaled(outer_scale(spec))

    def _program(self, item: Json, name: str, field: str | None) -> Span:
        program = item["program"]
        if program.get("when"):
            return self._needed(program["when"], item, name)

        def outcome(node: Node) -> Span:
            return self._needed(node[1][field] if field and node[0] == "record" else node, item, name)

        limits = (_holding(each["test"], name) & self._needed(each["test"], item, name) for each in program["limits"])
        cases = (_holding(case["when"], name) & outcome(case["then"]) for case in program["cases"] if "then" in case)
        return _common(limits) & _any_of(cases)

    def _needed(self, node: Node, item: Json, name: str) -> Span:
        """The span outside which working out `node` is sure to be refused."""
        parts = children(node)
        match node:
            case ["step", step]:
                key = item["id"], name, "step", step
                if key not in self.known:
                    self.known[key] = self._needed(item["program"]["steps"][step]["value"], item, name)
                return self.known[key]
            case ["if", test, *branches]:
                return self._needed(test, item, name) & _any_of(self._needed(each, item, name) for each in branches)
            case ["fallback", *_]:
                return _any_of(self._needed(each, item, name) for each in parts)
            case ["and" | "or", first, *_]:
                return self._needed(first, item, name)
        spans = [self._needed(each, item, name) for each in parts]
        if node[0] == "call":
            spans += [self._passed(node, key, value, name) for key, value in node[2].items()]
        return _common(spans)

    def _passed(self, call: Node, parameter: str, argument: Node, name: str) -> Span:
        bare, scale = (argument[1], argument[2]) if argument[0] == "convert" else (argument, 1)
        if bare not in (["input", name], ["maybe", name]):
            return Span()
        key = call[1], parameter, call[3] or ""
        if key not in self.known:
            try:
                self.known[key] = self.rule(self.catalog.item(f"{self.standard}/{call[1]}"), parameter, call[3])
            except NotInForce:
                self.known[key] = Span()
        return self.known[key].scaled(1 / scale)


def _holding(test: Node | None, name: str) -> Span:
    """The span outside which `test` cannot hold."""
    match test:
        case ["and", *parts]:
            return _common(_holding(each, name) for each in parts)
        case ["or", *parts]:
            return _any_of(_holding(each, name) for each in parts)
        case [sign, ["num", _] as bound, ["input", _] as variable] if sign in _MIRRORED:
            return _holding([_MIRRORED[sign], variable, bound], name)
        case [sign, ["input", variable], ["num", bound]] if variable == name and sign in _MIRRORED:
            return Span(high=bound, high_open=sign == "<") if "<" in sign else Span(low=bound, low_open=sign == ">")
    return Span()


def _under(tree: Any, axes: list[Json], name: str) -> Span:
    """What the axis `name` covers anywhere in a grid."""
    if isinstance(tree, int):
        return Span()
    axis = axes[tree[0]]
    if axis["name"] != name:
        return _any_of(_under(child, axes, name) for child in tree[2])
    keys = [axis["keys"][place] for place in tree[1]]
    gapless = axis["gaps"] == "linear"  # there "<30" is also the key 30
    span = _any_of(Span(float(key[0]), float(key[1]), key[2] and not gapless, key[3] and not gapless) for key in keys)
    if axis["flat"] in ("below", "both"):
        span = span._replace(low=-math.inf, low_open=False)
    if axis["flat"] in ("above", "both"):
        span = span._replace(high=math.inf, high_open=False)
    exact = axis["gaps"] == "exact" and not axis["flat"] and all(key[0] == key[1] for key in keys)
    return span._replace(points=frozenset(float(key[0]) for key in keys)) if exact else span
