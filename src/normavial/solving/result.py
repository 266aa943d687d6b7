"""What an inverse question comes to: its solutions, each confirmed, and where the result lies on either side."""

import math
from collections.abc import Iterable
from itertools import pairwise
from typing import Any, NamedTuple

from normavial.engine.answer import Answer, Citation, Notice
from normavial.errors import InvalidInput
from normavial.language import Json, Text
from normavial.quantities import MAX_MAGNITUDE, jsonable, tidy
from normavial.solving.closed_form import closed_form
from normavial.solving.problem import EQUAL, LESS, MORE, REFUSED, InverseProblem
from normavial.solving.runs import Run
from normavial.solving.wording import describe

MAX_CLOSED_FORMS = 4


class Span(NamedTuple):
    """Values of the unknown from `min` to `max`; an open end is left out. One value or choice is both ends."""

    min: Any
    max: Any
    min_open: bool = False
    max_open: bool = False

    def to_dict(self) -> Json:
        return dict(jsonable(self._asdict()))


class Solution:
    """`value` is None for an interval. `answer` is the rule evaluated at the value, or at one within `span`."""

    def __init__(self, value: Any, span: Span, answer: Answer, lang: str, formula: Text | None = None) -> None:
        self.value, self.span, self.answer = value, span, answer
        self._lang, self._formula = lang, formula

    @property
    def formula(self) -> str | None:
        """The rule rearranged for the unknown, if sympy found a closed form."""
        return self._formula[self._lang] if self._formula else None

    def to_dict(self, lang: str | None = None) -> Json:
        lang = lang or self._lang
        return {
            "value": jsonable(self.value),
            **self.span.to_dict(),
            "method": "closed_form" if self._formula else "search",
            "formula": self._formula and self._formula[lang],
            "answer": self.answer.to_dict(lang),
        }

    def __repr__(self) -> str:
        return f"<Solution {self.span if self.value is None else self.value}>"


class Jump(NamedTuple):
    """The result passes the target without meeting it: a step if the two inputs are one, or else a gap."""

    inputs: tuple[Any, Any]
    results: tuple[Any, Any]

    def to_dict(self) -> Json:
        return {"inputs": list(map(jsonable, self.inputs)), "results": list(map(jsonable, self.results))}


class Inverse:
    """`solutions` give the target. Over `at_most` and `at_least` the result is no more and no less than it, and over
    `covered` the rule answers at all. `value` is the solution when there is just one, and otherwise None.
    """

    status = "ok"

    def __init__(self, problem: InverseProblem, runs: list[Run]) -> None:
        question = problem.question
        self.rule, self.unknown, self.unit = question.id, problem.unknown, problem.spec.get("unit")
        self.field, self.target = ".".join(problem.path) or None, tidy(problem.target)
        self._spec, self._result = problem.spec, problem.result
        self._lang, self._version = question.lang, question.version
        self._gaps = [trial.refusal for trial in problem.trials.values() if isinstance(trial.refusal, InvalidInput)][:1]
        met = [run for run in runs if run.state == EQUAL]
        self.solutions = [_solution(problem, run, n < MAX_CLOSED_FORMS) for n, run in enumerate(met)]
        self.at_most, self.at_least = (
            _spans(problem, runs, {side, EQUAL}) if problem.ordered else [] for side in (LESS, MORE)
        )
        answered = [run for run in runs if run.state != REFUSED]
        self.covered = _spans(problem, runs, {run.state for run in answered})
        crossings = [(a, b) for a, b in pairwise(answered) if problem.numeric and {a.state, b.state} == {LESS, MORE}]
        sides = [(_inner(problem, a, -1), _inner(problem, b, 0)) for a, b in crossings]
        self.jumps = [
            Jump((_plain(a.high), _plain(b.low)), (_rough(problem(x).value), _rough(problem(y).value)))
            for (a, b), (x, y) in zip(crossings, sides, strict=True)
        ]
        self._answers = [each.answer for each in self.solutions] + [
            problem.answer(_apart(problem, run, end)) for a, b in crossings for run, end in ((a, -1), (b, 0))
        ]
        if not self._answers:
            ends = (_inner(problem, run, end) for run in answered for end in (0, -1))
            self._answers = [problem.answer(min(ends, key=lambda x: abs(problem(x).excess)))]
        # An interval may run over cells and clauses that its one answer does not use.
        routes = {problem(x).route: x for run in met if run.low != run.high for x in run.tried}
        self._others = [problem.answer(x) for x in routes.values()]
        self.inputs = {name: each for name, each in self._answers[0].inputs.items() if name != self.unknown}

    @property
    def outcome(self) -> str:
        """`none`, `one`, `interval` or `several`."""
        if len(self.solutions) != 1:
            return "several" if self.solutions else "none"
        return "interval" if self.solutions[0].value is None else "one"

    @property
    def value(self) -> Any:
        return self.solutions[0].value if len(self.solutions) == 1 else None

    @property
    def citations(self) -> list[Citation]:
        return list(dict.fromkeys(each for answer in self._answers + self._others for each in answer.citations))

    @property
    def notices(self) -> list[Notice]:
        return self._notices(self._lang)

    def _notices(self, lang: str) -> list[Notice]:
        notices = [Notice("missing_input", error.text[lang], self.rule) for error in self._gaps]
        notices += [each for answer in self._answers for each in answer._notices(lang)]
        notices += [each for answer in self._others for each in answer._notices(lang) if each.code == "erratum"]
        return list(dict.fromkeys(notices))

    def to_dict(self, lang: str | None = None) -> Json:
        lang = lang or self._lang
        return {
            "rule": self.rule,
            "status": self.status,
            "for": self.unknown,
            "unit": self.unit,
            "field": self.field,
            "target": self.target,
            "target_unit": self._result.get("unit"),
            "inputs": jsonable(self.inputs),
            "outcome": self.outcome,
            "value": jsonable(self.value),
            "solutions": [each.to_dict(lang) for each in self.solutions],
            **{key: [each.to_dict() for each in getattr(self, key)] for key in ("at_most", "at_least", "covered")},
            "jumps": [each.to_dict() for each in self.jumps],
            "message": describe(self, lang),
            "citations": [each.to_dict() for each in self.citations],
            "notices": [each.to_dict() for each in self._notices(lang)],
            "version": dict(self._version),
        }

    def __str__(self) -> str:
        return describe(self, self._lang)

    def __repr__(self) -> str:
        return f"<Inverse {self.rule}: {str(self).splitlines()[0]}>"


def _plain(x: Any) -> Any:
    return int(x) if type(x) is float and x.is_integer() else x


def _rough(value: Any) -> Any:
    """A result taken just beside a step, without the trace of that offset."""
    if isinstance(value, dict):
        return {end: _rough(each) for end, each in value.items()}
    return tidy(round(value, 6)) if type(value) is float else value


def _span(run: Run) -> Span:
    return Span(_plain(run.low), _plain(run.high), run.low_open, run.high_open)


def _inner(problem: InverseProblem, run: Run, end: int) -> Any:
    """The run's first (0) or last (-1) value, or the nearest tried when that end is open."""
    x, left_out = (run.high, run.high_open) if end else (run.low, run.low_open)
    return run.tried[end] if left_out or problem(x).state != run.state else x


def _apart(problem: InverseProblem, run: Run, end: int) -> Any:
    """As `_inner`, but far enough from an open end for a notice to show which side it speaks of."""
    x = _inner(problem, run, end)
    if x == (run.high if end else run.low):
        return x
    shown = round(x + (-0.001 if end else 0.001), 3)
    return shown if problem(shown).route == problem(x).route else x


def _solution(problem: InverseProblem, run: Run, rearrange: bool) -> Solution:
    if run.low != run.high:
        closed = [x for x, left_out in ((run.low, run.low_open), (run.high, run.high_open)) if not left_out]
        inside = [x for x in run.tried if run.low < x < run.high and abs(x) < MAX_MAGNITUDE]
        plainest = min([*closed, *inside] or run.tried, key=lambda x: (math.isinf(x), len(repr(x)), x not in closed))
        return Solution(None, _span(run), problem.answer(plainest), problem.question.lang)
    x, formula = run.low, None
    if rearrange and problem.spec["type"] == "number" and math.isfinite(x) and (form := closed_form(problem, x)):
        root, formula = form
        x = x if x == round(x, 6) else root  # a short number is the same one, without float noise
    return Solution(_plain(x), Span(_plain(x), _plain(x)), problem.answer(x), problem.question.lang, formula)


def _spans(problem: InverseProblem, runs: Iterable[Run], states: set[str]) -> list[Span]:
    spans: list[Span] = []
    joined = False
    for run in runs:
        if run.state in states:
            span = _span(run)
            # The runs that remain on the two sides of a dropped one may both leave out its place.
            if joined and not (spans[-1].max_open and span.min_open):
                span = span._replace(min=spans[-1].min, min_open=spans.pop().min_open)
            spans.append(span)
        joined = problem.numeric and run.state in states
    return spans
