"""Settle `22.125`, which could be a decimal or thousands, from how the rest of its file writes numbers."""

import re
from collections.abc import Callable, Hashable, Iterable
from functools import cached_property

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

    def settled(self, text: str, column: Hashable, unit: str | None) -> str:
        """The text with a fourth decimal if it can only be a decimal. Otherwise it is left to be refused."""
        match = _NUMERAL.match(text)
        if not match or not _doubtful(match):
            return text
        # No length in a design is 100 km or more.
        certain = len(match[1]) == 3 and unit in UNITS and UNITS[unit][0] == "length"
        if not certain:
            marks, columns = self._evidence
            # Thousands are mostly round, and a decimal is padded with zeros only where its whole column is.
            certain = marks == {match[2]} and (match[3][-1] != "0" or (column, match[2]) in columns)
        return f"{text[: match.end()]}0{text[match.end() :]}" if certain else text
