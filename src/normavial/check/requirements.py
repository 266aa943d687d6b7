"""One requirement put to one element: the bounds that it sets, or why it cannot say."""

import math
from functools import cached_property
from typing import TYPE_CHECKING, Any

from normavial.check.design import Unusable
from normavial.engine.events import Log
from normavial.engine.notices import Remark, citations_in, remarks_in
from normavial.errors import NormavialError
from normavial.language import Json, Text, say
from normavial.trees import deciding_inputs
from normavial.units import factor

if TYPE_CHECKING:
    from normavial.check.fields import Fields

HARD = ("min", "max")


class Ruling:
    """`bounds` holds those of the four that apply. With a `refusal`, they are the ones that could still be found."""

    def __init__(self, requirement: "Requirement", bounds: dict[str, float], log: Log, refusal: Text | None = None):
        self.requirement, self.bounds, self.log, self.refusal = requirement, bounds, log, refusal

    @cached_property
    def citations(self) -> list[Json]:
        return self.requirement.citations(self.log)

    @cached_property
    def remarks(self) -> list[Remark]:
        return remarks_in(self.log)


class Requirement:
    """Rulings are remembered by the inputs that the bounds depend on, which most elements of a design share."""

    def __init__(self, item: Json, fields: "Fields") -> None:
        self.item, self.interpreter = item, fields.kb._interpreter
        self.id: str = item["id"]
        self.question = self.interpreter.question(self.id)
        self.specs: Json = item["inputs"]
        judged = item["judges"]
        self.inputs = deciding_inputs(item)
        # Two requirements of one type may declare a field in different units; a design's values are in the first's.
        units = {name: (fields.spec(item["element"], name)["unit"], spec["unit"]) for name, spec in self.specs.items()}
        self.scales = {name: factor(*pair) for name, pair in units.items() if pair[0] != pair[1]}
        spec = self.specs[judged]
        self.valid = (
            max(spec.get("min", -math.inf), math.nextafter(spec.get("above", -math.inf), math.inf)),
            spec.get("max", math.inf),
        )
        self._rulings: dict[tuple[Any, ...], Ruling] = {}
        self._citations: dict[tuple[Any, ...], list[Json]] = {}

    def ruling(self, given: Json) -> Ruling:
        value = given[self.item["judges"]]
        if self.scales or not self.valid[0] <= value <= self.valid[1]:
            return self._rule({name: given.get(name) for name in self.specs})
        key = tuple([given.get(name) for name in self.inputs])
        if key not in self._rulings:
            self._rulings[key] = self._rule(dict(zip(self.inputs, key, strict=True)))
        return self._rulings[key]

    def citations(self, log: Log) -> list[Json]:
        key = tuple([event[1] for event in log if len(event) > 2])
        if key not in self._citations:
            self._citations[key] = citations_in(log) or self.question.rule.citations
        return self._citations[key]

    def _rule(self, inputs: Json) -> Ruling:
        for name, value in inputs.items():
            if type(value) is Unusable:
                return Ruling(self, {}, [], value.reason)
            if value is not None and name in self.scales:
                if (scale := self.scales[name]) is None:
                    return Ruling(
                        self,
                        {},
                        [],
                        say(f"{name} tiene otra unidad en {self.id}.", f"{name} has another unit in {self.id}."),
                    )
                inputs[name] = value * scale
        arguments = [inputs.get(name) for name in self.specs]
        log: Log = []
        try:
            found = self.question.function(log, None, *arguments)
            return Ruling(self, self._bounds(found), log)
        except NormavialError as error:
            refusal = self._reason(error, inputs)
        # A desirable value may be beyond its table while the minimum is not, and a breach of that is still a failure.
        found, log = {}, []
        for bound in HARD:
            attempt: Log = []
            try:
                found[bound] = self.interpreter.function(self.question.rule, bound)(attempt, None, *arguments)
                log += attempt
            except NormavialError:
                continue
        return Ruling(self, self._bounds(found), log, refusal)

    def _bounds(self, found: Json) -> dict[str, float]:
        scale = self.scales.get(self.item["judges"]) or 1.0
        return {bound: value / scale for bound, value in found.items() if value is not None}

    def _reason(self, error: NormavialError, inputs: Json) -> Text:
        name = error.details.get("input")
        if error.status != "invalid_input" or name not in self.specs or inputs.get(name) is not None:
            return error.text
        title = self.specs[name]["title"]
        options = f" ({', '.join(self.specs[name]['choices'])})" if "choices" in self.specs[name] else ""
        return say(
            f"Falta {name} ({title['es']}). Indíquelo en el elemento o con --set{options}.",
            f"{name} ({title['en']}) is missing. Give it in the element or with --set{options}.",
        )
