"""Settle `22.125`, which could be a decimal or thousands, from how the rest of its file writes numbers."""

import re
from collections.abc import Callable, Hashable, Iterable
from functools import cached_property
from typing import Any

from normavial.sheets.cells import Percent
from normavial.units import UNITS

_NUMERAL = re.compile(r"\s*[-+−]?([0-9]+)([.,])([0-9]+)(?![0-9.,eE])")


def _doubtful(match: re.Match[str]) -> bool:
    return len(match[3]) == 3 and len(match[1]) <= 3 and match[1][0] != "0"


class DecimalMarks:
    """`cells` gives each text that stands for a number, with its column; `implied` is the mark of the file's format."""

    def __init__(self, cells: Callable[[], Iterable[tuple[Hashable, str]]], implied: str | None) -> None:
        self._cells, self._implied = cells, implied

    @cached_property
    def _evidence(self) -> tuple[set[str], set[tuple[Hashable, str]]]:
        """The decimal marks in use, and the columns that are written to three decimals."""
        marks, columns = set(), set()
        for column, text in self._cells():
            if (match := _NUMERAL.match(text)) and (not _doubtful(match) or len(match[1]) == 3):
                marks.add(match[2])
                if len(match[3]) == 3:
                    columns.add((column, match[2]))
        return marks or {self._implied or ""}, columns

    @property
    def mark(self) -> str | None:
        """The file's decimal mark, if it shows or implies just one."""
        marks = self._evidence[0]
        return next(iter(marks)) or None if len(marks) == 1 else None

    def quantity(self, cell: Any, column: Hashable, written: str | None, unit: str | None) -> Any:
        """A cell as an input in `unit` takes it: with the unit `written` in its heading, unless it has its own."""
        heading = written if unit and written != unit else None
        if isinstance(cell, Percent):
            return f"{float(cell):.12f} %"
        if isinstance(cell, str):
            text = self.settled(cell.strip(), column, unit)
            bare = heading and text[-1:].isdigit() and not any(c.isalpha() and c not in "eE" for c in text)
            return f"{text} {heading}" if bare else text
        if heading and type(cell) in (int, float) and abs(cell) < 1e15:
            return f"{cell:.12f} {heading}"
        return cell

    def settled(self, text: str, column: Hashable, unit: str | None) -> str:
        """The text with a fourth decimal if it can only be a decimal. Otherwise it is left to be refused."""
        match = _NUMERAL.match(text)
        if not match or not _doubtful(match):
            return text
        dimension = UNITS[unit][0] if unit in UNITS else ""
        if dimension.endswith("flow"):  # traffic runs to thousands, and is not counted to three decimals
            return text
        certain = len(match[1]) == 3 and dimension == "length"  # no length in a design is 100 km or more
        if not certain:
            marks, columns = self._evidence
            # Thousands are mostly round, and a decimal is padded with zeros only where its whole column is.
            certain = marks == {match[2]} and (match[3][-1] != "0" or (column, match[2]) in columns)
        return f"{text[: match.end()]}0{text[match.end() :]}" if certain else text
