"""One inverse question: its parts read and checked, and the rule tried at one value of the unknown."""

import math
import time
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from normavial.engine.answer import Answer
from normavial.engine.events import BRANCH, CASE, ENTER, READ, Log
from normavial.engine.interpreter import Interpreter
from normavial.engine.lookup import EPSILON, Miss
from normavial.errors import InvalidInput, NormavialError
from normavial.language import Json, excerpt, suggestion
from normavial.quantities import MAX_MAGNITUDE, read_value
from normavial.trees import NUMBERS, NUMERIC, fields_of, program_nodes, table_cells
from normavial.units import factor, inner_unit, outer_scale

MAX_TRIALS = 200_000
MAX_SECONDS = 20.0

LESS, EQUAL, MORE, OTHER, REFUSED = "less", "equal", "more", "other", "refused"


class Trial(NamedTuple):
    """`state` compares the result with the target, and `excess` says by how much. `route` is the same for trials that
    take the same cases and cells, so the result has no step between two that share it, but for a rounding."""

    state: str
    excess: float
    value: Any
    route: tuple[Any, ...]
    refusal: NormavialError | None = None


class InverseProblem:
    def __init__(
        self,
        interpreter: Interpreter,
        rule: str,
        unknown: str,
        target: Any,
        field: str | None,
        inputs: Mapping[str, Any],
    ) -> None:
        self.interpreter, self.question = interpreter, interpreter.question(rule)
        specs = self.question.specs
        for name in (unknown, *inputs):
            if not isinstance(name, str) or name not in specs:
                self.question.unknown(name)
        if inputs.get(unknown) is not None:
            raise InvalidInput(
                es=f"«{unknown}» es la incógnita: no le dé un valor.",
                en=f"'{unknown}' is the unknown: give it no value.",
                input=unknown,
            )
        if not isinstance(field, str | None):
            raise InvalidInput(es="«field» es el nombre de un campo.", en="'field' is the name of a field.")
        self.unknown, self.spec = unknown, specs[unknown]
        self.inputs = {name: read_value(name, specs[name], each) for name, each in inputs.items() if each is not None}
        self.path, self.result = _part(self.question.id, self.question.result, field)
        self.ordered = self.result["type"] in NUMERIC
        self.target = _target(self.result, target)
        self.tolerance = EPSILON * max(1.0, abs(self.target)) if self.ordered else 0.0
        self.trials: dict[Any, Trial] = {}
        self._arguments = [self.inputs.get(name) for name in specs]
        self._place = self.question.slots[unknown][0]
        self._deadline = time.monotonic() + MAX_SECONDS

    @property
    def numeric(self) -> bool:
        return self.spec["type"] in NUMBERS

    def answer(self, x: Any) -> Answer:
        return self.question.ask({**self.inputs, self.unknown: x})

    def __call__(self, x: Any) -> Trial:
        if x not in self.trials:
            if len(self.trials) >= MAX_TRIALS or time.monotonic() > self._deadline:
                raise InvalidInput(
                    es=f"La búsqueda supera el límite de {MAX_TRIALS} evaluaciones o {MAX_SECONDS:g} s.",
                    en=f"The search is over the limit of {MAX_TRIALS} evaluations or {MAX_SECONDS:g} s.",
                )
            self.trials[x] = self._trial(x)
        return self.trials[x]

    def _trial(self, x: Any) -> Trial:
        self._arguments[self._place] = x
        log: Log = []
        try:
            value = self.question.function(log, None, *self._arguments)
        except NormavialError as error:
            miss = error.__context__
            where = (miss.kind, miss.place, miss.pair) if isinstance(miss, Miss) else error.details.get("input")
            error.__context__ = error.__traceback__ = None  # thousands are kept
            return Trial(REFUSED, math.nan, None, (*_route(log), error.status, where), error)
        for name in self.path:
            value = value and value[name]
        route = tuple(_route(log))
        if value is None:
            return Trial(REFUSED, math.nan, None, route)
        if not self.ordered:
            return Trial(EQUAL if value == self.target else OTHER, 0.0, value, route)
        nearest = value
        if isinstance(value, dict):  # a range meets any target that it holds
            nearest = self.target if value["min"] is None else max(self.target, value["min"])
            nearest = nearest if value["max"] is None else min(nearest, value["max"])
        excess = nearest - self.target
        return Trial(EQUAL if abs(excess) <= self.tolerance else LESS if excess < 0 else MORE, excess, value, route)

    def refuse_if_never_answered(self) -> None:
        """Raises the refusal that is least about the unknown itself, since another input is then the cause."""
        if any(trial.state != REFUSED for trial in self.trials.values()):
            return

        def rank(x: Any) -> tuple[bool, bool, bool]:
            error = self.trials[x].refusal
            named = error.details.get("input") if error else None
            return not isinstance(error, InvalidInput), named == self.unknown, named is None

        best = min(map(rank, self.trials))
        tied = [x for x in self.trials if rank(x) == best]
        x = min(tied, key=lambda x: (not x, len(str(x))))
        self.answer(x)
        self.question.rule.filled(None, ".".join(self.path))

    def bounds(self) -> tuple[float, float]:
        low = self.spec.get("min", self.spec.get("above", -MAX_MAGNITUDE))
        return float(low), float(self.spec.get("max", MAX_MAGNITUDE))

    def landmarks(self) -> set[float]:
        """Values of the unknown at which the result is likely to turn or step: every key, bound and constant met."""
        found = {float(each) for each in self.inputs.values() if type(each) is float}
        for item in self._reached():
            for number, unit in _numbers(item):
                scale = factor(unit, self.spec["unit"]) if unit and self.spec["unit"] else outer_scale(self.spec)
                if scale:
                    found.add(round(number * scale, 12))
        low, high = self.bounds()
        return {x + 0.0 for each in found for x in (each, -each) if low <= x <= high} | {low, high}

    def _reached(self) -> Iterator[Json]:
        item = self.question.rule.item
        names = [item["name"]]
        for name in names:
            try:
                reached = self.interpreter.catalog.item(f"{item['standard']}/{name}")
            except NormavialError:
                continue
            names += [each for each in reached.get("uses", ()) if each not in names]
            yield reached


def _numbers(item: Json) -> Iterator[tuple[float, str | None]]:
    for spec in item["inputs"].values():
        yield from ((float(spec[key]), spec.get("unit")) for key in ("min", "max", "above") if key in spec)
    if "program" in item:
        yield from ((n[1], None) for n in program_nodes(item) if n[0] == "num")
        return
    for axis in item["table"]["axes"]:
        spec = item["inputs"][axis["name"]]
        if axis["read"] != "choice":
            yield from ((float(end), inner_unit(spec)) for key in axis["keys"] for end in key[:2])
    if not item["table"]["axes"]:
        for field, _, number in table_cells(item["table"]):
            cell, spec = item["table"]["cells"][number], fields_of(item)[field]
            ends = cell.values() if isinstance(cell, dict) else [cell]
            yield from ((end, inner_unit(spec)) for end in ends if type(end) in (int, float))


def _route(log: Log) -> Iterator[Any]:
    for event in log:
        if event[0] in (ENTER, READ, CASE):
            yield id(event[2])  # the case, or the calling expression, which tells the sides of a fallback apart
        if event[0] == READ:
            yield from event[5]
        elif event[0] == BRANCH:
            yield event[3]


def _part(rule: str, result: Json, field: str | None) -> tuple[tuple[str, ...], Json]:
    """The path to the value that is compared with the target, and its spec."""
    parts: dict[str, Json] = {}
    for name, spec in result.get("fields", {"": result}).items():
        parts[name] = spec
        if spec["type"] == "range":
            parts |= {f"{name}.{end}".lstrip("."): {**spec, "type": "number"} for end in ("min", "max")}
    if not field and len(result.get("fields", ())) == 1:
        field = next(iter(parts))
    if not isinstance(field or "", str) or (field or "") not in parts:
        listed, hint = ", ".join(filter(None, parts)), suggestion(str(field or ""), filter(None, parts))
        if not listed:
            raise InvalidInput(
                es=f"{rule} da un solo valor, sin campos.", en=f"{rule} gives one value, with no fields."
            )
        es, en = (f"no tiene el campo «{excerpt(field)}»", f"has no field '{excerpt(field)}'")
        raise InvalidInput(
            es=f"{rule} {es if field else 'da varios valores'}.{hint['es']} Indique un campo (field): {listed}.",
            en=f"{rule} {en if field else 'gives several values'}.{hint['en']} Name a field: {listed}.",
            input="field",
        )
    return tuple(field.split(".")) if field else (), parts[field or ""]


def _target(result: Json, target: Any) -> Any:
    if result["type"] == "text":
        return excerpt(target, 200).strip()
    kind = result["type"] if result["type"] in ("choice", "boolean") else "number"
    return read_value("target", {**result, "type": kind}, target)
