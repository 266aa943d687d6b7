"""A transcription as fields and figures, with a record of those that stored rows account for."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from normavial.language import fold
from normavial.review.verify.discrepancies import Span
from normavial.review.verify.numbers import Figure, read_figures
from normavial.review.verify.sources import Transcription

_DITTO = re.compile(r'["”“»〃][\s"”“»〃]*|[ií]d(em|\.)', re.IGNORECASE)


class Spot(NamedTuple):
    """A figure with its line, its tab-separated field from 1, and its place among the field's figures."""

    line: int
    tab: int
    place: int
    figure: Figure


class Printed:
    def __init__(self, transcription: Transcription) -> None:
        self.line = transcription.line
        self.length = len(transcription.lines)
        self.claimed: set[Spot] = set()
        self.rows: set[int] = set()
        self._spots: dict[int, list[Spot]] = {}

    def field(self, line: int, tab: int) -> str:
        fields = self.line(line).split("\t")
        return fields[tab - 1].strip() if 1 <= tab <= len(fields) else ""

    def undittoed(self, line: int, tab: int) -> int:
        """The line that prints a field, which is one above if this has only ditto marks."""
        while line > 1 and _DITTO.fullmatch(self.field(line, tab)):
            line -= 1
        return line

    def table_from(self, line: int) -> Span:
        """From the top of the printed table that holds the line down to it; in prose, only the line."""
        first = line
        while "\t" in self.line(line) and "\t" in self.line(first - 1):
            first -= 1
        return first, line

    def spots(self, line: int) -> list[Spot]:
        if line not in self._spots:
            self._spots[line] = [
                Spot(line, tab, place, figure)
                for tab, field in enumerate(self.line(line).split("\t"), 1)
                for place, figure in enumerate(read_figures(field.strip()))
            ]
        return self._spots[line]

    def filled(self, spans: Iterable[Span]) -> list[int]:
        """The lines of these spans that are not empty, each once."""
        lines = (line for first, last in spans for line in range(first, min(last, self.length) + 1))
        return [line for line in dict.fromkeys(lines) if self.line(line).strip()]

    def within(self, spans: Iterable[Span]) -> Iterator[Spot]:
        return (spot for line in self.filled(spans) for spot in self.spots(line))


def letters(text: str) -> str:
    """What is left of a text for comparing words: its letters and digits in lower case, with no markup."""
    text = re.sub(r"\\([a-zA-Z]+)", _command, re.sub(r"</?[a-z]+ ?/?>", "", text))
    return re.sub(r"[\W_]+", "", fold(text.replace("º", "")))


def _command(match: re.Match[str]) -> str:
    """A LaTeX command as it shows: a Greek letter, the name of a function, or nothing that is a letter."""
    try:
        return unicodedata.lookup(f"GREEK SMALL LETTER {match[1]}")
    except KeyError:
        return match[1] if re.fullmatch(r"(arc)?(sin|cos|tan)|log|ln|min|max", match[1]) else ""
