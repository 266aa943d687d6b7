"""The operators and functions of the formula language over columns, failing wherever `engine.arithmetic` raises."""

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from normavial.engine.arrays.columns import (
    EVERY_ROW,
    UNDEFINED,
    USED_NONE,
    Array,
    Column,
    earliest,
    either,
    failing,
    some,
    where_present,
)
from normavial.engine.lookup import EPSILON


def _round(x: Array, digits: Any = 0.0) -> Any:
    scale = np.power(10.0, digits)
    return np.copysign(np.floor(np.abs(x) * scale + 0.5 + EPSILON) / scale, x)


def _power(base: Array, exponent: Array) -> Any:
    return base * base if exponent.shape == (1,) and exponent[0] == 2 else np.power(base, exponent)


def _unit_interval(x: Array) -> Array:
    return np.where(np.abs(x) <= 1 + EPSILON, np.clip(x, -1, 1), x)


# These never fail.
_TOTAL: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "neg": np.negative,
    "abs": np.abs,
    "atan": np.arctan,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
}
# These fail where they make a NaN out of numbers, or an infinity out of finite numbers.
_PARTIAL: dict[str, Callable[..., Any]] = {
    "^": _power,
    "sqrt": lambda x: np.sqrt(np.where((x < 0) & (x >= -EPSILON), 0.0, x)),
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "asin": lambda x: np.arcsin(_unit_interval(x)),
    "acos": lambda x: np.arccos(_unit_interval(x)),
    "exp": np.exp,
    "log": np.log,
}
# These fail unless they give a finite number.
_ROUNDING: dict[str, Callable[..., Any]] = {
    "floor": lambda x: np.floor(x + EPSILON),
    "ceil": lambda x: np.ceil(x - EPSILON),
    "round": _round,
}
_COMPARISONS: dict[str, Callable[[Array, Array], Any]] = {
    "<=": lambda a, b: a <= b + EPSILON,
    ">=": lambda a, b: b <= a + EPSILON,
    "<": lambda a, b: b > a + EPSILON,
    ">": lambda a, b: a > b + EPSILON,
    "==": lambda a, b: (a <= b + EPSILON) & (b <= a + EPSILON),
    "!=": lambda a, b: (a > b + EPSILON) | (b > a + EPSILON),
}


def apply(name: str, operands: list[Column]) -> Column:
    values = [operand.data.astype(float, copy=False) for operand in operands]
    null = reduce(either, [operand.null for operand in operands])
    faults = [operand.fault for operand in operands]
    undefined = None
    if name in _TOTAL:
        data = _TOTAL[name](*values)
        if null is not None and name in ("min", "max") and (nan := _any_nan(operands)) is not None:
            null = null & ~nan
    elif name == "/":
        data, undefined = values[0] / values[1], values[1] == 0
    elif name in _COMPARISONS:
        data = _COMPARISONS[name](*values)
        faults.append(failing(_any_nan(operands), UNDEFINED))
    elif name in _ROUNDING:
        data = _ROUNDING[name](*values)
        undefined = ~np.isfinite(data)
    else:
        data = _PARTIAL[name](*values)
        if not np.isfinite(data).all():
            finite = reduce(np.logical_and, map(np.isfinite, values))
            numbers = ~reduce(np.logical_or, map(np.isnan, values))
            undefined = (np.isnan(data) & numbers) | (np.isinf(data) & finite)
    return Column(data, None, earliest(*faults, failing(null, USED_NONE), failing(undefined, UNDEFINED)))


def _any_nan(operands: list[Column]) -> Array | None:
    return reduce(either, [some(where_present(np.isnan(operand.data), operand)) for operand in operands])


def same(left: Column, right: Column) -> Column:
    """Exact equality, as of choices, or of anything with `none`."""
    equal = ~EVERY_ROW if isinstance(left.data, dict) or isinstance(right.data, dict) else left.data == right.data
    equal = where_present(where_present(equal, left), right)
    if left.null is not None and right.null is not None:
        equal = equal | (left.null & right.null)
    return Column(equal, None, earliest(left.fault, right.fault))


def not_finite(column: Column) -> Array | None:
    if isinstance(column.data, dict):
        found = reduce(either, map(not_finite, column.data.values()))
    else:
        found = some(~np.isfinite(column.data))
    return None if found is None else where_present(found, column)


def tidied(numbers: Array) -> Array:
    """`round(x, 10)` of each number, to the last bit, as `quantities.tidy` gives it."""
    shifted = numbers * 1e10
    whole = np.rint(shifted)
    rounded: Array = whole / 1e10 + 0.0
    large = np.abs(numbers) >= 2.0**19  # from here on, floats are further apart than 1e-10
    if large.any():
        rounded[large] = numbers[large]
    # A product that lands on a half may have been rounded onto it from either side.
    halves = np.flatnonzero(np.abs(shifted - whole) == 0.5)
    rounded[halves] = [round(number, 10) + 0.0 for number in numbers[halves].tolist()]
    return rounded
