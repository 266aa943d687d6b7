"""The standard asked backwards: the values of one input for which a rule gives a target."""

from collections.abc import Mapping
from typing import Any

from normavial.engine.interpreter import Interpreter
from normavial.errors import NormavialError
from normavial.language import excerpt
from normavial.solving.problem import InverseProblem
from normavial.solving.result import Inverse
from normavial.solving.runs import runs_of
from normavial.solving.search import survey


def solve(
    interpreter: Interpreter, rule: str, unknown: str, target: Any, field: str | None, inputs: Mapping[str, Any]
) -> Inverse:
    try:
        problem = InverseProblem(interpreter, rule, unknown, target, field, inputs)
        survey(problem)
        problem.refuse_if_never_answered()
        return Inverse(problem, runs_of(problem))
    except NormavialError as error:
        error.lang = interpreter.lang
        error.details = {"rule": excerpt(rule, 200), **error.details}
        raise
