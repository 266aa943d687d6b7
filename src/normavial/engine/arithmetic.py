"""The functions of the formula language on single floats. Float noise never tips a comparison or a rounding."""

import math
from collections.abc import Callable
from typing import Any

from normavial.engine.lookup import EPSILON


def _at_most(a: float, b: float) -> bool:
    if a != a or b != b:
        raise ValueError("NaN")
    return a <= b + EPSILON


def _round(x: float, digits: float = 0) -> float:
    """Halves go away from zero, as on paper."""
    scale = math.pow(10, digits)
    return math.copysign(math.floor(abs(x) * scale + 0.5 + EPSILON) / scale, x)


def _unit_interval(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda x: function(math.copysign(1, x) if 1 < abs(x) <= 1 + EPSILON else x)


def _extreme(choose: Callable[[tuple[float, ...]], float]) -> Callable[..., float]:
    return lambda *values: math.nan if any(value != value for value in values) else choose(values)


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sqrt": lambda x: math.sqrt(0 if -EPSILON <= x < 0 else x),
    "abs": abs,
    "min": _extreme(min),
    "max": _extreme(max),
    "floor": lambda x: float(math.floor(x + EPSILON)),
    "ceil": lambda x: float(math.ceil(x - EPSILON)),
    "round": _round,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "asin": _unit_interval(math.asin),
    "acos": _unit_interval(math.acos),
    "atan": math.atan,
    "exp": math.exp,
    "log": math.log,
}

COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<=": _at_most,
    ">=": lambda a, b: _at_most(b, a),
    "<": lambda a, b: not _at_most(b, a),
    ">": lambda a, b: not _at_most(a, b),
    "==": lambda a, b: _at_most(a, b) and _at_most(b, a),
    "!=": lambda a, b: not (_at_most(a, b) and _at_most(b, a)),
}
