"""The answers to many questions put to one rule. Importing this does not import NumPy."""

import operator
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

from normavial.engine.answer import Answer, Citation
from normavial.errors import REFUSALS, NormavialError

if TYPE_CHECKING:
    from normavial.engine.arrays.columns import Array
    from normavial.engine.arrays.inputs import Given

STATUSES = ("ok", *REFUSALS)


class Answers:
    """Made by `evaluate_many()`. `values`, `ok` and `status` are NumPy arrays with one entry a row.

    A number is NaN in a refused row, and a choice, text or boolean is None. For a range or a record, `values` is a
    structured array: `values["min"]`. `citations` are the passages that the rule and the rules it calls rest on.
    """

    def __init__(
        self,
        rule: str,
        values: "Array",
        unit: str | None,
        citations: list[Citation],
        faults: "Array",
        inputs: "Mapping[str, Given]",
        evaluate: Callable[..., Answer],
    ) -> None:
        self.rule, self.values, self.unit, self.citations = rule, values, unit, citations
        self.ok: Array = faults == 0
        self._faults, self._inputs, self._evaluate = faults, inputs, evaluate

    @cached_property
    def status(self) -> "Array":
        """`ok`, or the status of the row's refusal."""
        import numpy as np

        return np.array(STATUSES, object)[self._faults]

    def answer(self, row: int) -> Answer:
        """One row in full, with its notices and trace, as `evaluate()` gives it. A refused row raises its refusal."""
        if not -len(self) <= operator.index(row) < len(self):
            raise IndexError(f"there is no row {row} among {len(self)}")
        return self._evaluate(self.rule, **{name: given.cell(row) for name, given in self._inputs.items()})

    def refusal(self, row: int) -> NormavialError | None:
        """Why a row has no value, or None if it has one."""
        try:
            self.answer(row)
        except NormavialError as error:
            return error
        return None

    def __len__(self) -> int:
        return len(self._faults)

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in self.__dict__.items() if name != "status"}

    def __repr__(self) -> str:
        counts = {status: int((self._faults == code).sum()) for code, status in enumerate(STATUSES)}
        summary = ", ".join(f"{count} {status}" for status, count in counts.items() if count)
        return f"<Answers {self.rule}: {summary or 'no rows'}>"
