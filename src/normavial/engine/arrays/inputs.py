"""Take a caller's scalars, lists, arrays and data-frame columns. pandas and Polars are known by their methods alone."""

from collections.abc import Iterable, Mapping, Set
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from normavial.engine.arrays.columns import INVALID_INPUT, Array, Column, Words, either, failing, some, where_present
from normavial.errors import InvalidInput
from normavial.language import Json
from normavial.quantities import MAX_MAGNITUDE, read_value

_PLAIN_NUMBERS = {float, int, np.float64, np.int64}
_FEW_TEXTS = 8
_NULL_TYPES = ("NoneType", "NAType", "NaTType", "MaskedConstant")


class Given(NamedTuple):
    """Our own copy of one input. `values` are its numbers, or else each row's place among its `distinct` values."""

    values: Array
    distinct: list[Any] | None = None
    null: Array | None = None
    scalar: bool = False

    def cell(self, row: int) -> Any:
        """One row's value, as a single query takes it."""
        row = 0 if self.scalar else row
        if self.null is not None and self.null[row]:
            return None
        return self.values[row].item() if self.distinct is None else self.distinct[self.values[row]]


def take(name: str, spec: Json, value: Any) -> Given:
    if isinstance(value, str | bytes) or not isinstance(value, Iterable) or getattr(value, "shape", None) == ():
        return _listed([value], [0])._replace(scalar=True)
    if isinstance(value, Mapping | Set) or len(getattr(value, "shape", "1")) != 1:
        raise InvalidInput(
            es=f"{name} debe ser un solo valor o una columna: una lista o un arreglo de una dimensión.",
            en=f"{name} must be one value or one column: a list, or an array of one dimension.",
            input=name,
        )
    given = _from_column(value)
    if given.distinct is None and spec["type"] not in ("number", "integer"):
        distinct, places = np.unique(given.values, return_inverse=True)
        return Given(places, distinct.tolist(), given.null)
    return given


def _from_column(column: Any) -> Given:
    if hasattr(column, "null_count") and hasattr(column, "to_list"):  # Polars
        if str(column.dtype).startswith(("String", "Categorical", "Enum")) and column.null_count() < len(column):
            texts = column.drop_nulls().unique().cast(str).to_list()
            places = column.cast(str).replace_strict(texts, list(range(len(texts))), default=-1)
            return Given(places.to_numpy(), [*texts, None])
        if not (column.dtype.is_integer() or column.dtype.is_float()):
            return _from_objects(column.to_list())
        return Given(column.fill_null(0).to_numpy().astype(float), None, some(column.is_null().to_numpy()))
    if hasattr(column, "factorize") and not isinstance(column.dtype, np.dtype):  # pandas' own types, which have nulls
        if column.dtype.kind in "fiu":
            return Given(column.to_numpy(float, na_value=0.0, copy=True), None, some(np.array(column.isna())))
        places, distinct = column.factorize()
        return Given(places, [*distinct, None])  # a null's place is -1
    if hasattr(column, "to_pylist"):  # Arrow
        return _from_objects(column.to_pylist())
    if not hasattr(column, "__array__"):
        return _from_objects(list(column))
    array = np.asarray(column)
    null = some(np.array(column.mask)) if isinstance(column, np.ma.MaskedArray) and np.ndim(column.mask) else None
    if array.dtype.kind in "fiu":
        return Given(array.astype(float), None, null)
    if array.dtype.kind == "b":
        return Given(array.astype(np.uint8), [False, True], null)
    # As Python values, dates and durations may come out as plain integers.
    given = _from_texts(array.astype(str, copy=False)) if array.dtype.kind in "UmM" else _from_objects(array.tolist())
    return given._replace(null=either(given.null, null))


def _from_texts(array: Array) -> Given:
    """Choices are few, so comparing the array with each beats making a Python string of every row."""
    places, pending = np.zeros(len(array), np.uint8), np.ones(len(array), bool)
    distinct: list[str] = []
    while pending.any():
        if len(distinct) == _FEW_TEXTS:
            return _from_objects(array.tolist())
        distinct.append(str(array[pending.argmax()]))
        places += pending  # a row stops counting once its text is found
        pending &= array != distinct[-1]
    return Given(places - 1, distinct)


def _from_objects(values: list[Any]) -> Given:
    kinds = set(map(type, values))
    if kinds <= {str, type(None)}:
        distinct = list(set(values))
        places = {value: place for place, value in enumerate(distinct)}
        return Given(np.fromiter(map(places.__getitem__, values), np.intp, len(values)), distinct)
    if kinds - {type(None)} <= _PLAIN_NUMBERS:
        with suppress(OverflowError):
            null = np.array([value is None for value in values]) if type(None) in kinds else None
            return Given(np.array(values, float), None, null)
    try:
        # 1, 1.0 and True are one key to a dict, but not one input.
        return _listed(values, list(zip(map(type, values), values, strict=True)))
    except (TypeError, ValueError):  # something that cannot be hashed
        return _listed(values, list(range(len(values))))


def _listed(values: list[Any], keys: list[Any]) -> Given:
    distinct = dict(zip(keys, values, strict=True))
    places = {key: place for place, key in enumerate(distinct)}
    return Given(
        np.fromiter(map(places.__getitem__, keys), np.intp, len(keys)),
        [None if type(value).__name__ in _NULL_TYPES else value for value in distinct.values()],
    )


class Source:
    """An input read as a single query reads it: each distinct value once, or numbers a chunk at a time."""

    def __init__(self, name: str, spec: Json, given: Given, words: Words) -> None:
        self.spec, self.given = spec, given
        self.distinct = None if given.distinct is None else _read_each(name, spec, given.distinct, words)

    def chunk(self, rows: slice) -> Column:
        rows = slice(1) if self.given.scalar else rows
        values = self.given.values[rows]
        null = None if self.given.null is None else some(self.given.null[rows])
        invalid: Array | None
        if self.distinct is None:
            column, invalid = Column(values, null), ~self._valid(values)
        else:
            data, absent, wrong = self.distinct
            if absent is not None:
                null = some(either(absent.take(values), null))
            column, invalid = Column(data.take(values), null), None if wrong is None else wrong.take(values)
        return column._replace(
            fault=None if invalid is None else failing(where_present(invalid, column), INVALID_INPUT)
        )

    def _valid(self, numbers: Array) -> Array:
        valid: Array = np.abs(numbers) <= MAX_MAGNITUDE
        if self.spec["type"] == "integer":
            return valid & (numbers == np.floor(numbers))  # type: ignore[no-any-return]
        return valid | (numbers == np.inf) if self.spec.get("infinite") else valid


def _read_each(name: str, spec: Json, values: list[Any], words: Words) -> tuple[Array, Array | None, Array | None]:
    """Each value as the rule takes it, which are absent, and which are wrong."""
    data = np.zeros(len(values), {"choice": np.intp, "boolean": bool}.get(spec["type"], float))
    wrong = np.zeros(len(values), bool)
    for place, value in enumerate(values):
        try:
            if value is not None:
                read = read_value(name, spec, value)
                data[place] = words.code(read) if isinstance(read, str) else read
        except InvalidInput:
            wrong[place] = True
    return data, some(np.array([value is None for value in values], bool)), some(wrong)
