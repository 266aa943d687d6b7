"""A drawing sheet: outlines, dimensions and their lettering, as SVG.

A point is a complex number, with y upwards. Angles are in radians, anticlockwise.
"""

import math
from cmath import phase, rect
from collections.abc import Callable, Mapping
from html import escape
from typing import NamedTuple, Self

from normavial.language import Text

_GREEK = {"alpha": "α", "beta": "β", "delta": "δ", "Delta": "Δ", "theta": "θ", "omega": "ω"}
_SUBSCRIPT = '<tspan dy="4">{}</tspan>'
_ARROW = 7


class Dimension(NamedTuple):
    """`symbol` serves unless a rule or the vocabulary gives another."""

    symbol: str
    meaning: Text


def _xy(point: complex) -> str:
    return f"{round(point.real, 1):g} {round(-point.imag, 1) + 0:g}"


class Track:
    """A line laid out as a road is, each element tangent to the one before."""

    def __init__(self, start: complex, heading: float = 0) -> None:
        self.points, self.heading = [start], heading
        self.centres: list[complex] = []
        self.steps = f"M{_xy(start)}"

    @property
    def end(self) -> complex:
        return self.points[-1]

    def straight(self, length: float) -> Self:
        return self.to(self.end + rect(length, self.heading))

    def to(self, *points: complex) -> Self:
        """Straight to each point, keeping the heading for what follows."""
        self.points += points
        self.steps += "".join(f"L{_xy(point)}" for point in points)
        return self

    def filled(self, *corners: complex) -> "Track":
        """A copy that goes on to these corners, as the outline of an area."""
        outline = Track(self.end)
        outline.steps = self.steps
        return outline.to(*corners)

    def turn(self, radius: float, angle: float) -> Self:
        """To the left if the angle is positive."""
        centre = self.end + rect(math.copysign(radius, angle), self.heading + math.pi / 2)
        self.centres.append(centre)
        self.points.append(centre + (self.end - centre) * rect(1, angle))
        self.heading += angle
        self.steps += f"A{radius:g} {radius:g} 0 {int(abs(angle) > math.pi)} {int(angle < 0)} {_xy(self.end)}"
        return self


def line(*points: complex) -> Track:
    return Track(points[0]).to(*points[1:])


def arc(centre: complex, radius: float, start: float, sweep: float) -> Track:
    return Track(centre + rect(radius, start), start + math.copysign(math.pi / 2, sweep)).turn(radius, sweep)


def lettering(symbol: str, subscript: str) -> str:
    """`R_1` with its subscript, which `subscript` wraps."""
    base, _, index = symbol.partition("_")
    return escape(_GREEK.get(base, base)) + (subscript.format(escape(index)) if index else "")


class Sheet:
    """`symbols` letters each dimension, and one with no symbol is left out. `sizes` gathers what each one measures."""

    def __init__(self, symbols: Mapping[str, str | None]) -> None:
        self.symbols = symbols
        self.sizes: dict[str, float] = {}
        self._marks: list[str] = []
        self._letters: list[str] = []
        self._view = ""

    def frame(self, low: complex, high: complex) -> None:
        """The part that shows, by its lower left and upper right corners."""
        self._view = f"{_xy(complex(low.real, high.imag))} {_xy((high - low).conjugate())}"
        self.low, self.high = low, high

    def draw(self, style: str, *tracks: Track) -> None:
        self._marks.append(f'<path class="{style}" d="{"".join(track.steps for track in tracks)}"/>')

    def ground(self, style: str) -> None:
        low, high = self.low, self.high
        self.draw(style, line(low, complex(high.real, low.imag), high, complex(low.real, high.imag)))

    def dots(self, *points: complex) -> None:
        self.draw("dots", *(line(point, point + 0.1) for point in points))

    def label(self, name: str, at: complex) -> None:
        if symbol := self.symbols[name]:
            x, y = _xy(at - 5j).split()
            self._letters.append(f'<text x="{x}" y="{y}">{lettering(symbol, _SUBSCRIPT)}</text>')

    def arrow(self, start: complex, tip: complex, style: str = "travel") -> None:
        self.draw(style, line(start, tip))
        self._head(tip, phase(tip - start), style)

    def _head(self, tip: complex, heading: float, style: str = "dimension") -> None:
        self.draw(f"{style} head", line(tip, tip - rect(_ARROW, heading + 0.3), tip - rect(_ARROW, heading - 0.3)))

    def vehicle(self, front: complex, heading: float, length: float = 26) -> None:
        corners = (-3 + 6j, 3j, -3j, -3 - 6j, -length - 6j, -length + 6j)
        self.draw("vehicle", line(*(front + corner * rect(1, heading) for corner in corners)))

    def length(
        self, name: str, a: complex, b: complex, through: complex, heading: float = 0, label: complex | None = None
    ) -> None:
        """The distance from `a` to `b` along `heading`, on a line through `through`. `label` is off its middle."""
        along = rect(1, heading)
        first, last = sorted((((point - through) / along).real, n) for n, point in enumerate((a, b)))
        self.sizes[name] = size = last[0] - first[0]
        if not self.symbols[name]:
            return
        ends = [through + along * end[0] for end in (first, last)]
        for (_, n), end in zip((first, last), ends, strict=True):
            if abs(gap := end - (a, b)[n]) > 1:
                self.draw("extension", line((a, b)[n], end + gap / abs(gap) * 4))
        cramped = size < 2.6 * _ARROW  # the arrows then point inwards from outside
        reach = along * 2 * _ARROW * cramped
        self.draw("dimension", line(ends[0] - reach, ends[1] + reach))
        self._head(ends[0], heading + math.pi * (not cramped))
        self._head(ends[1], heading + math.pi * cramped)
        self.label(name, (ends[0] + ends[1]) / 2 + (along * 11j if label is None else label))

    def radius(self, name: str, centre: complex, point: complex, label: complex, shown: float | None = None) -> None:
        """An arrow from the centre, or only its last `shown` units. `label` is off the middle of the arrow."""
        self.sizes[name] = abs(point - centre)
        if self.symbols[name]:
            start = centre if shown is None else point - rect(shown, phase(point - centre))
            self.arrow(start, point, "dimension")
            if shown is None:
                self.dots(centre)
            self.label(name, (start + point) / 2 + label)

    def angle(self, name: str, vertex: complex, radius: float, start: float, sweep: float, label: complex = 0) -> None:
        self.sizes[name] = abs(sweep)
        if self.symbols[name]:
            self.curved(
                arc(vertex, radius, start, sweep), start + math.copysign(math.pi / 2, sweep), abs(sweep) * radius
            )
            self.label(name, vertex + rect(radius + 12, start + sweep / 2) + label)

    def curved(self, track: Track, heading: float, length: float) -> None:
        """A dimension line along a track that starts on `heading`."""
        self.draw("dimension", track)
        if length > 2.6 * _ARROW:
            self._head(track.points[0], heading + math.pi)
            self._head(track.end, track.heading)

    def svg(self, title: str) -> str:
        marks = (*self._marks, *self._letters)
        return f'<svg viewBox="{self._view}" role="img" aria-label="{escape(title)}">{"".join(marks)}</svg>'


class Drawing(NamedTuple):
    title: Text
    dimensions: dict[str, Dimension]
    draw: Callable[[Sheet], None]
