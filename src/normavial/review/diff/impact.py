"""Ask one rule the same questions before and after a change, and say where and by how much its answers move."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from normavial.errors import NormavialError
from normavial.knowledge import KnowledgeBase
from normavial.language import Json
from normavial.quantities import tidy
from normavial.review.diff.sampling import Landmarks, Point, candidates, example_points, points
from normavial.trees import ONLY_FIELD, deciding_inputs, fields_of
from normavial.units import factor

_TRIES = 3
_HALVINGS = 36
_FAR = 1e6


class Refused(NamedTuple):
    status: str


class Move(NamedTuple):
    """One question whose answer differs. A side is a value or a `Refused`."""

    inputs: Json
    old: Any
    new: Any


class Shift(NamedTuple):
    """How one field moved. `least` and `most` are the extreme differences, where it is a number."""

    field: str
    least: float | None
    most: float | None
    largest: Move


@dataclass
class Impact:
    """`where` narrows the inputs at which answers move: a list of choices, or the two ends of a span."""

    item: Json
    asked: int = 0
    answered: int = 0
    moved: int = 0
    where: Json = field(default_factory=dict)
    shifts: list[Shift] = field(default_factory=list)
    statuses: list[Move] = field(default_factory=list)
    example: Move | None = None  # the largest move is often at a far corner of the range; this is an everyday one


class Version(NamedTuple):
    """A rule on one side, on one date."""

    kb: KnowledgeBase
    item: Json
    landmarks: Landmarks


def measure(old: Version, new: Version, hints: Sequence[Json], most: int) -> Impact:
    trial = _Trial(old, new)
    known = [{name: value for name, value in hint.items() if name in trial.values} for hint in hints]
    seeds = [point for side in (new, old) for point in example_points(side.item)]
    for point in points(trial.values, [hint for hint in known if hint], seeds, most):
        trial.moves(point)
    impact = Impact(new.item)
    if trial.moved:
        spans = {name: trial.extent(place) for place, name in enumerate(trial.values)}
        impact.where = {name: span for name, span in spans.items() if span}
    moves = [Move(trial.inputs(point), *trial.outcomes[point]) for point in trial.moved]
    impact.asked, impact.moved = len(trial.outcomes), len(moves)
    impact.answered = sum(map(_answered, trial.outcomes.values()))
    valued = [move for move in moves if not isinstance(move.old, Refused) and not isinstance(move.new, Refused)]
    impact.shifts = list(_shifts(valued, new.item))
    turns = {(_status(move.old), _status(move.new)): move for move in reversed(moves)}
    impact.statuses = [move for (before, after), move in sorted(turns.items()) if before != after]
    examples = (trial.probe(tuple(seed.get(name) for name in trial.values)) for seed in seeds)
    impact.example = next((e for e in examples if e and _status(e.old) == _status(e.new)), None)
    impact.moved = impact.moved or int(impact.example is not None)
    return impact


def _status(outcome: Any) -> str:
    return outcome.status if isinstance(outcome, Refused) else "ok"


def _answered(outcomes: tuple[Any, Any]) -> bool:
    return not all(isinstance(each, Refused) for each in outcomes)


class _Trial:
    """The questions put so far. Inputs and answers are held in the new side's units."""

    def __init__(self, old: Version, new: Version) -> None:
        self.sides = old, new
        self.specs: Json = old.item["inputs"] | new.item["inputs"]
        self.values: dict[str, list[Any]] = {}
        for name in self.specs:
            having = [side for side in self.sides if name in side.item["inputs"]]
            if any(name in deciding_inputs(side.item) for side in having):
                marks = [value for side in having for value in side.landmarks.of(side.item["name"]).get(name, ())]
                self.values[name] = candidates([side.item["inputs"][name] for side in having], marks)
        self.outcomes: dict[Point, tuple[Any, Any]] = {}
        self.moved: list[Point] = []

    def inputs(self, point: Point) -> Json:
        return {name: tidy(value) for name, value in zip(self.values, point, strict=True) if value is not None}

    def moves(self, point: Point) -> bool:
        if point not in self.outcomes:
            self.outcomes[point] = self._both(point)
            if self._differ(*self.outcomes[point]):
                self.moved.append(point)
        return self._differ(*self.outcomes[point])

    def _both(self, point: Point) -> tuple[Any, Any]:
        return self._ask(self.sides[0], point), self._ask(self.sides[1], point)

    @staticmethod
    def _differ(old: Any, new: Any) -> bool:
        """One refusal in place of another moves no answer."""
        return _answered((old, new)) and not _close(old, new)

    def _ask(self, side: Version, point: Point) -> Any:
        specs = side.item["inputs"]
        given = {
            name: _converted(value, self.specs[name], specs[name])
            for name, value in zip(self.values, point, strict=True)
            if name in specs
        }
        try:
            value = side.kb.evaluate(side.item["id"], **given).value
        except NormavialError as error:
            return Refused(error.status)
        own, wanted = fields_of(side.item), fields_of(self.sides[1].item)
        record = value if "fields" in side.item["result"] else {ONLY_FIELD: value}
        return {name: _converted(record.get(name), own.get(name, spec), spec) for name, spec in wanted.items()}

    def extent(self, place: int) -> Any:
        """Where one input lies when answers move, or None if they move over all of its range."""
        name = list(self.values)[place]
        seen = {point[place] for point in self.moved}
        spread = self.moved[:: max(1, len(self.moved) // _TRIES)][:_TRIES]
        for value in self.values[name]:
            if value not in seen and any(self.moves(_with(point, place, value)) for point in spread):
                seen.add(value)
        answered = {point[place] for point, outcomes in self.outcomes.items() if _answered(outcomes)}
        if seen >= answered:
            return None
        if self.specs[name]["type"] in ("choice", "boolean") or seen == {None}:
            return [value for value in self.values[name] if value in seen]
        numbers, covered = sorted(seen - {None}), sorted(answered - {None})
        if (numbers[0], numbers[-1]) == (covered[0], covered[-1]):
            return None
        spec = self.specs[name]
        # Past the last value tried, the movement may go on as far as the input's own bounds.
        below = [spec.get("min", spec.get("above", -math.inf)), *(v for v in covered if v < numbers[0])]
        above = [*(v for v in covered if v > numbers[-1]), spec.get("max", math.inf)]
        low = min(self._edges(place, numbers[0], min(below[-1], numbers[0])))
        high = max(self._edges(place, numbers[-1], max(above[0], numbers[-1])))
        return {"min": tidy(low), "max": tidy(high)}

    def _edges(self, place: int, inside: float, outside: float) -> Iterator[float]:
        """Where the movement stops between two values of one input, under a few values of the others."""
        starts = [point for point in self.moved if point[place] == inside]
        for point in starts[:: max(1, len(starts) // _TRIES)][:_TRIES]:
            yield inside if math.isinf(inside) else self._edge(point, place, outside)

    def _edge(self, point: Point, place: int, limit: float) -> float:
        start: float = point[place]
        inside, outside = start, max(-_FAR, min(_FAR, limit))
        if self.probe(_with(point, place, outside)):
            return limit
        whole = self.specs[list(self.values)[place]]["type"] == "integer"
        for _ in range(_HALVINGS):
            middle = (inside + outside) // 2 if whole else (inside + outside) / 2
            if self.probe(_with(point, place, middle)):
                inside = middle
            else:
                outside = middle
        return start if math.isclose(start, inside, abs_tol=1e-6) else round(inside, 3)

    def probe(self, point: Point) -> Move | None:
        """The move at a point, which is not counted in the sample."""
        old, new = self._both(point)
        return Move(self.inputs(point), old, new) if self._differ(old, new) else None


def _with(point: Point, place: int, value: Any) -> Point:
    return (*point[:place], value, *point[place + 1 :])


def _converted(value: Any, source: Json, target: Json) -> Any:
    if source["unit"] == target["unit"] or value is None or isinstance(value, str | bool):
        return value
    if isinstance(value, dict):
        return {end: _converted(each, source, target) for end, each in value.items()}
    return tidy(value * (factor(source["unit"] or "", target["unit"] or "") or 1))


def _is_number(value: Any) -> bool:
    return type(value) in (int, float)


def _close(old: Any, new: Any) -> bool:
    if isinstance(old, dict) and isinstance(new, dict):
        return old.keys() == new.keys() and all(_close(value, new[key]) for key, value in old.items())
    if _is_number(old) and _is_number(new):
        return math.isclose(old, new, rel_tol=1e-11, abs_tol=1e-9)
    return bool(old == new)


def _differences(old: Any, new: Any) -> list[float]:
    if isinstance(old, dict) and isinstance(new, dict):
        return [each for end in old for each in _differences(old[end], new.get(end))]
    numbers = _is_number(old) and _is_number(new) and math.isfinite(new - old)
    return [tidy(float(new - old))] if numbers and not _close(old, new) else []


def _shifts(moves: list[Move], item: Json) -> Iterator[Shift]:
    for name in fields_of(item):
        own = [Move(m.inputs, m.old[name], m.new[name]) for m in moves if not _close(m.old[name], m.new[name])]
        differences = [_differences(move.old, move.new) for move in own]
        every = [each for some in differences for each in some]
        if own:
            largest = max(range(len(own)), key=lambda n: max(map(abs, differences[n]), default=0))
            yield Shift(name, min(every, default=None), max(every, default=None), own[largest])
