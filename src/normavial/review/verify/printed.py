"""A transcription as fields and figures, with a record of those that stored rows account for."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from normavial.review.verify.findings import Span
from normavial.review.verify.numbers import Figure, plain, read_figures
from normavial.review.verify.sources import Transcription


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
        self._spots: dict[int, list[Spot]] = {}

    def field(self, line: int, tab: int) -> str:
        fields = self.line(line).split("\t")
        return fields[tab - 1].strip() if 1 <= tab <= len(fields) else ""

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
    """What is left of a text for comparing words: its letters and digits, in lower case."""
    return re.sub(r"[\W_]+", "", plain(text).casefold())
