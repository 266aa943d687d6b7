"""What an expression comes to over a chunk of rows.

Expressions have no side effects, so one is worked out for all rows, even those that never reach it. Where a single
query would raise, a row carries a fault instead, and the fault counts only if the row uses that value.
"""

import threading
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from normavial.engine.arrays.answers import STATUSES

Array = NDArray[Any]

FAULTS = {status: code for code, status in enumerate(STATUSES)}
INVALID_INPUT, OUT_OF_RANGE, NOT_TABULATED, NOT_STATED, NOT_IN_FORCE = range(1, len(STATUSES))
# These two become a status when they leave their rule; until then `fallback` treats them differently.
UNDEFINED, USED_NONE = len(STATUSES), len(STATUSES) + 1


class Column(NamedTuple):
    """An array of one element stands for every row, and a mask that is None holds for no row.

    `data` holds numbers, booleans or the codes of words, or it is a dict of columns for a range or a record. It means
    nothing in a row that is `null` or has a `fault`.
    """

    data: Any
    null: Array | None = None
    fault: Array | None = None


EVERY_ROW = np.ones(1, bool)
NOTHING = Column(np.zeros(1, bool), EVERY_ROW)


class Words:
    """Choices, texts and booleans as small integers. 0 and 1 are the booleans, so a mask is its own codes."""

    def __init__(self) -> None:
        self.known: list[str | bool] = [False, True]
        self._codes: dict[str | bool, int] = {False: 0, True: 1}
        self._lock = threading.Lock()

    def code(self, word: str | bool) -> int:
        with self._lock:
            if word not in self._codes:
                self._codes[word] = len(self.known)
                self.known.append(word)
            return self._codes[word]

    def constant(self, value: Any) -> Column:
        if value is None:
            return NOTHING
        return Column(np.array([self.code(value) if isinstance(value, str) else value]))


def some(mask: Array | None) -> Array | None:
    """The mask or the faults, or None if they are all clear, which spares later work."""
    return mask if mask is not None and mask.any() else None


def either(first: Array | None, second: Array | None) -> Array | None:
    return second if first is None else first if second is None else first | second


def earliest(*faults: Array | None) -> Array | None:
    """Each row's first fault, as the first exception ends a single query."""
    found = None
    for fault in faults:
        if fault is not None:
            found = fault if found is None else found + fault * (found == 0)
    return found


def failing(mask: Array | None, code: int) -> Array | None:
    return mask * np.uint8(code) if mask is not None and mask.any() else None


def truth(column: Column) -> Array:
    data: Array = column.data.astype(bool, copy=False)
    return data if column.null is None else data & ~column.null


def select(test: Array, yes: Column, no: Column) -> Column:
    """`yes` in the rows where `test` holds, and `no` in the rest."""
    if isinstance(yes.data, dict) or isinstance(no.data, dict):
        first, second = (side.data if isinstance(side.data, dict) else {} for side in (yes, no))
        data: Any = {name: select(test, first.get(name, NOTHING), second.get(name, NOTHING)) for name in first | second}
    else:
        data = np.where(test, yes.data, no.data)
    return Column(data, _merged(test, yes.null, no.null), _merged(test, yes.fault, no.fault))


def _merged(test: Array, yes: Array | None, no: Array | None) -> Array | None:
    return some(either(None if yes is None else yes * test, None if no is None else no * ~test))


def after(fault: Array | None, column: Column) -> Column:
    """The column, with the faults of what was worked out before it."""
    return column if fault is None else Column(column.data, column.null, earliest(fault, column.fault))


def scaled(column: Column, scale: float) -> Column:
    data = column.data
    data = {end: scaled(each, scale) for end, each in data.items()} if isinstance(data, dict) else data * scale
    return Column(data, column.null, column.fault)


def where_present(mask: Array, column: Column) -> Array:
    return mask if column.null is None else mask & ~column.null
