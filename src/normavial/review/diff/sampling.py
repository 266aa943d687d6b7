"""Choose the values at which to ask a rule, so that they cover its range and meet the cells that changed."""

import math
import random
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from typing import Any

from normavial.errors import InvalidInput
from normavial.language import Json
from normavial.quantities import read_value
from normavial.review.examples import example_inputs
from normavial.trees import COMPARISONS, NUMBERS, Node, children, program_nodes
from normavial.units import factor, outer_scale

Point = tuple[Any, ...]

_LADDER = (0, 0.1, 0.5, 1, 2, 3, 5, 8, 10, 15, 20, 30, 45, 60, 80, 100, 150, 250, 500, 1000, 2500)


class Landmarks:
    """The values that matter to each input of a rule: keys, thresholds, bounds and examples, its callees' included."""

    def __init__(self, items: Mapping[str, Json]) -> None:
        self.items = items
        self._found: dict[str, dict[str, set[float]]] = {}

    def of(self, name: str) -> dict[str, set[float]]:
        if name not in self._found:
            found: dict[str, set[float]] = defaultdict(set)
            self._found[name] = found
            if "result" in (item := self.items.get(name, {})):
                for key, value in (*_declared(item), *self._inherited(item)):
                    if key in item["inputs"] and not math.isnan(value):
                        found[key].add(value)
        return self._found[name]

    def _inherited(self, item: Json) -> Iterator[tuple[str, float]]:
        for node in program_nodes(item):
            if node[0] == "call" and node[1] in self.items:
                callee = self.items[node[1]]["inputs"]
                for key, values in self.of(node[1]).items():
                    for name in _inputs_in(node[2][key], item) if key in node[2] else ():
                        if scale := factor(callee[key]["unit"] or "", item["inputs"][name]["unit"] or ""):
                            yield from ((name, value * scale) for value in values)
            elif node[0] in COMPARISONS:
                for side, other in (node[1:], node[:0:-1]):
                    names = _inputs_in(side, item)
                    for value in self._constants(other, item) if len(names) == 1 else ():
                        edge = value * outer_scale(item["inputs"][names[0]])
                        yield from ((names[0], edge * share) for share in (0.99, 1, 1.01))

    def _constants(self, node: Node, item: Json) -> list[float]:
        match node:
            case ["num", value]:
                return [value]
            case ["neg", inner]:
                return [-value for value in self._constants(inner, item)]
            case ["convert", inner, scale, _, _]:
                return [value * scale for value in self._constants(inner, item)]
            case ["step", name]:
                return self._constants(item["program"]["steps"][name]["value"], item)
            case ["get" | "end", inner, _]:
                return self._constants(inner, item)
            case ["call", name, given, field] if not given and "table" in self.items.get(name, ()):
                table = self.items[name]["table"]
                trees = [grid["tree"] for key, grid in table["grids"].items() if field in (None, key)]
                cells = [table["cells"][tree] for tree in trees if isinstance(tree, int)]
                ends = [end for cell in cells for end in (cell.values() if isinstance(cell, dict) else [cell])]
                return [end for end in ends if type(end) in (int, float)]
        return []


def _inputs_in(root: Node, item: Json) -> list[str]:
    """The numeric inputs that an expression is made of, through its symbols but not through calls."""
    found, seen, waiting = [], set(), [root]
    while waiting:
        node = waiting.pop()
        if node[0] in ("input", "maybe") and item["inputs"][node[1]]["type"] in NUMBERS:
            found.append(node[1])
        elif node[0] == "step" and node[1] not in seen:
            seen.add(node[1])
            waiting.append(item["program"]["steps"][node[1]]["value"])
        elif node[0] != "call":
            waiting += children(node)
    return list(dict.fromkeys(found))


def _declared(item: Json) -> Iterator[tuple[str, float]]:
    specs = {name: spec for name, spec in item["inputs"].items() if spec["type"] in NUMBERS}
    for axis in item["table"]["axes"] if "table" in item else ():
        if axis["name"] in specs:
            ends = {float(end) * outer_scale(specs[axis["name"]]) for key in axis["keys"] for end in key[:2]}
            finite = [end for end in ends if math.isfinite(end)] or [0]
            past = [max(finite) * 1.5] * (math.inf in ends or bool(axis["flat"]))
            past += [min(finite) / 2] * (-math.inf in ends or bool(axis["flat"]))
            yield from ((axis["name"], value) for value in (*ends, *past))
    for example in example_points(item):
        yield from ((name, value) for name, value in example.items() if name in specs)
    yield from ((name, float(spec["default"])) for name, spec in specs.items() if "default" in spec)


def example_points(item: Json) -> Iterator[Json]:
    """The inputs of each example that has an answer."""
    for example in item["examples"]:
        try:
            given = example_inputs(example, item).items()
            if not example["status"]:
                yield {name: read_value(name, item["inputs"][name], value) for name, value in given}
        except (InvalidInput, KeyError):
            continue  # `validate` reports a bad example


def key_point(item: Json, keys: Json) -> Json:
    """Inputs that fall on a cell."""
    point = {}
    for name, key in keys.items():
        if isinstance(key, list):
            low, high = float(key[0]), float(key[1])
            inside = low if low == high else high - 1 if low == -math.inf else min(low + 1, (low + high) / 2)
            key = round(inside * outer_scale(item["inputs"][name]), 9) if name in item["inputs"] else inside
        point[name] = key
    return point


def candidates(specs: Sequence[Json], landmarks: Iterable[float]) -> list[Any]:
    """The values to try for one input, as each side declares it. None stands for leaving it out."""
    spec = specs[-1]
    absent = [None] * (any(each.get("optional") for each in specs) or specs[0].get("default") != spec.get("default"))
    if spec["type"] == "boolean":
        return [False, True, *absent]
    if spec["type"] == "choice":
        return [*dict.fromkeys(choice for each in specs for choice in each.get("choices", ())), *absent]
    lows: set[float] = {each["min"] if "min" in each else each.get("above", -math.inf) for each in specs}
    highs = {each.get("max", math.inf) for each in specs}
    values = {value for value in landmarks if math.isfinite(value)}
    if len(values) < 6:
        top = 4 * max(map(abs, values), default=0) or math.inf
        values |= {value for value in _LADDER if value <= top}
        values |= {-value for value in values if min(lows) < 0 and "min" in spec}
    values |= {each for bounds in (lows, highs) if len(bounds) > 1 for each in bounds}
    values |= {spec[key] for key in ("min", "max") if key in spec and values and 0 <= spec[key] <= 2 * max(values)}
    marks = sorted(value for value in values if min(lows) <= value <= max(highs) and abs(value) < 1e12)
    marks = marks or sorted(value for value in lows | highs if math.isfinite(value))
    marks += [(a + b) / 2 for a, b in zip(marks, marks[1:], strict=False)]
    digits = 0 if spec["type"] == "integer" else 9
    endless = [math.inf] * any(each.get("infinite") for each in specs)
    return [*sorted({round(float(value), digits) for value in marks}), *endless, *absent]


def points(values: Mapping[str, list[Any]], hints: Sequence[Json], seeds: Sequence[Json], most: int) -> list[Point]:
    """Every combination if they are few. Otherwise `hints` and `seeds`, which fix some inputs, and a fixed sample."""
    if math.prod(map(len, values.values())) <= most:
        return list(product(*values.values()))
    chance = random.Random(0)

    def filled(fixed: Json) -> Point:
        return tuple(fixed[name] if name in fixed else chance.choice(each) for name, each in values.items())

    found = [filled(seed | hint) for hint in [{}, *hints[: most // 8]] for seed in seeds[:4] or [{}]]
    for turn in range(most - len(found)):
        # Most combinations of many inputs are refused, so half the sample stays near an example.
        seed = chance.choice(seeds) if seeds and turn % 2 else {}
        near = {name: value for name, value in seed.items() if chance.random() < 0.6}
        found.append(filled(near | (chance.choice(hints) if hints and turn % 4 < 2 else {})))
    return list(dict.fromkeys(found))
