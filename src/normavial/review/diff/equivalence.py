"""Whether two programs mean the same, by sympy. This module is run in the child process of `bounded.within`."""

import random
from typing import Any

import sympy
from sympy.core.function import AppliedUndef

from normavial.compiler.symbolic import Literal, Translation, constant, result_paths
from normavial.language import Json
from normavial.units import inner_scale

_TRIALS = 12


class _InCallersUnits(Translation):
    """Inputs are in the units that callers give, and have the signs that their bounds give them."""

    def input(self, name: str) -> Any:
        spec = self.item["inputs"][name]
        if spec["type"] in ("choice", "boolean"):
            return super().input(name)
        positive = spec.get("above", -1) >= 0 or spec.get("min", 0) > 0
        sign = "positive" if positive else "nonnegative" if spec.get("min", -1) >= 0 else "real"
        return sympy.Symbol(name, **{sign: True}) * constant(inner_scale(spec))


def equivalent(old: Json, new: Json) -> bool | None:
    """True if proved, False if they differ as algebra, None if neither."""
    paths = result_paths(new["result"])
    if paths != result_paths(old["result"]):
        return False
    # A change of bounds is told apart, so both sides are read under the new ones.
    inputs = {}
    for name, spec in old["inputs"].items():
        inputs[name] = {key: value for key, value in new["inputs"].get(name, spec).items() if key != "as"}
        if spec.get("as"):
            inputs[name]["as"] = spec["as"]
    first, second = _InCallersUnits(old | {"inputs": inputs}), _InCallersUnits(new)
    return _all([_equal(first.result(path), second.result(path)) for path in paths])


def _equal(first: Any, second: Any) -> bool | None:
    if first == second:
        return True
    pieces = [each.args if isinstance(each, sympy.Piecewise) else [(each, sympy.true)] for each in (first, second)]
    if len(pieces[0]) == len(pieces[1]) == 1:
        return _equal_values(first, second)
    if len(pieces[0]) != len(pieces[1]):
        return None
    pairs = list(zip(*pieces, strict=True))
    if not all(_equal_tests(test, other) for (_, test), (_, other) in pairs):
        return None
    return _all([_equal(a, b) for (a, _), (b, _) in pairs])


def _all(verdicts: list[bool | None]) -> bool | None:
    return False if False in verdicts else None if None in verdicts else True


def _equal_tests(first: Any, second: Any) -> bool:
    def normal(test: Any) -> Any:
        return test.replace(lambda part: part.is_Relational and not part.has(Literal), _against_zero)

    return bool(first == second or sympy.simplify(sympy.Equivalent(normal(first), normal(second))) is sympy.true)


def _against_zero(relation: Any) -> Any:
    difference = sympy.expand(relation.lhs - relation.rhs).as_content_primitive()[1]
    return relation.func(difference, 0).canonical


def _equal_values(first: Any, second: Any) -> bool | None:
    if isinstance(first, Literal) or isinstance(second, Literal):
        return False if isinstance(first, Literal) and isinstance(second, Literal) else None
    difference = first - second
    calls = first.atoms(AppliedUndef)
    # Where both make the same calls, each is one more unknown.
    unknowns = {call: sympy.Dummy() for call in calls} if calls == second.atoms(AppliedUndef) else {}
    if _differs(difference.xreplace(unknowns)):
        return False
    return True if sympy.simplify(difference) == 0 else None


def _differs(difference: Any) -> bool:
    """Only a rational function is tried at random points: if it is not zero there, it is zero almost nowhere."""
    symbols = sorted(difference.free_symbols, key=str)
    if difference.atoms(AppliedUndef) or not difference.is_rational_function(*symbols):
        return False
    chance = random.Random(0)
    for _ in range(_TRIALS):
        value = difference.subs({each: sympy.Rational(chance.randint(1, 9999), 97) for each in symbols})
        if value.is_finite and value.is_zero is False:
            return True
    return False
