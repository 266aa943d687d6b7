"""An alignment's plan and profile as inline SVG, with the stretches that fail or fall short marked."""

import math
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from html import escape
from itertools import pairwise
from typing import NamedTuple

from normavial.check.geometry import Alignment, Piece, slope, vertical_curve_points
from normavial.check.stations import station_text
from normavial.language import number_text

_WIDTH, _MARGIN = 900, 56
_MOST_LABELS = 300
Box = tuple[float, float, float, float]


class Mark(NamedTuple):
    """An element between two chainages. A width of line, not colour alone, tells a failure from an advisory."""

    first: float
    last: float
    verdict: str
    label: str


class _Canvas:
    def __init__(self, height: float) -> None:
        self.height = height
        self.shapes: list[str] = []
        self.texts: list[str] = []
        self.taken: list[Box] = []
        self.tried = 0

    def line(self, points: Iterable[complex], style: str) -> None:
        path = " ".join(f"{point.real:.1f},{point.imag:.1f}" for point in points)
        self.shapes.append(f'<polyline class="{style}" points="{path}"/>')

    def dot(self, point: complex, style: str, radius: float) -> None:
        self.shapes.append(f'<circle class="{style}" cx="{point.real:.1f}" cy="{point.imag:.1f}" r="{radius}"/>')

    def text(self, point: complex, words: str, style: str = "tick", anchor: str = "middle") -> None:
        place = f'x="{point.real:.1f}" y="{point.imag + 4:.1f}" text-anchor="{anchor}"'
        self.texts.append(f'<text class="{style}" {place}>{escape(words)}</text>')

    def keep_clear(self, points: Sequence[complex]) -> None:
        """Keep labels off a line."""
        cells = set()
        for start, end in pairwise(points):
            steps = int(min(abs(end - start), _WIDTH) / 6) + 1
            between = (start + (end - start) * step / steps for step in range(steps + 1))
            cells |= {(round(point.real / 4) * 4, round(point.imag / 4) * 4) for point in between}
        self.taken += [(x - 3, y - 3, x + 3, y + 3) for x, y in cells]

    def label(self, point: complex, normal: complex, words: str, style: str, reach: int = 4) -> None:
        """Write beside a point, on the first side that is free, with a leader if it has to stand off."""
        self.tried += 1
        if self.tried > _MOST_LABELS:
            return
        half = complex(3.5 * len(words) + 2, 8)
        clearance = abs(normal.real) * half.real + abs(normal.imag) * half.imag
        for step in range(reach):
            for side in (normal, -normal):
                centre = point + side * (clearance + 9 + 16 * step)
                low, high = centre - half, centre + half
                if low.real < 0 or low.imag < 0 or high.real > _WIDTH or high.imag > self.height:
                    continue
                if any(low.real < c and a < high.real and low.imag < d and b < high.imag for a, b, c, d in self.taken):
                    continue
                self.taken.append((low.real, low.imag, high.real, high.imag))
                if step:
                    self.line([point, point + side * (9 + 16 * step)], "leader")
                self.text(centre, words, style)
                return

    def svg(self, title: str) -> str:
        head = f'<svg viewBox="0 0 {_WIDTH} {self.height:.0f}" role="img" aria-label="{escape(title)}">'
        return "".join([head, *self.shapes, *self.texts, "</svg>"])


def _round_step(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(max(least, 1e-3)))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least)


def _multiples(low: float, high: float, step: float) -> list[float]:
    return [index * step for index in range(math.ceil(low / step), math.floor(high / step) + 1)][:50]


def _round_stations(alignment: Alignment, first: float, last: float, step: float) -> list[float]:
    """The chainages at which the station is a multiple of `step`."""
    cuts = [first, *(eq.chainage for eq in alignment.equations if first < eq.chainage < last), last]
    found = []
    for start, end in pairwise(cuts):
        station = alignment.station(start)
        ((low, high),) = alignment.stretches(start, end)
        found += [start + abs(at - station) for at in _multiples(low, high, step)]
    return found


def _by_weight(marks: Sequence[Mark]) -> list[Mark]:
    return sorted(marks, key=lambda mark: ("fail", "advisory", mark.verdict).index(mark.verdict))


def _along(points: list[complex], share: float) -> tuple[complex, complex]:
    """The point at a share of an evenly divided line, and the unit normal there."""
    position = min(max(share, 0.0), 1.0) * (len(points) - 1)
    index = min(int(position), len(points) - 2)
    chord = points[index + 1] - points[index]
    return points[index] + chord * (position - index), -1j * chord / abs(chord) if abs(chord) > 1e-9 else -1j


def plan_svg(alignment: Alignment, marks: Sequence[Mark], lang: str, title: str) -> str:
    pieces = [piece for piece in alignment.pieces if piece.length]
    if not pieces:
        return ""
    traces = [piece.trace(24) for piece in pieces]
    # Turn the plan so that it lies along the page; the arrow shows north.
    everything = [point for trace in traces for point in trace]
    middle = sum(everything) / len(everything)
    turn = sum((point - middle) ** 2 for point in everything) ** 0.5 or 1
    turn = (turn / abs(turn)).conjugate()
    if ((everything[-1] - everything[0]) * turn).real < 0:
        turn = -turn
    xs, ys = zip(*(((p := (point - middle) * turn).real, p.imag) for point in everything), strict=True)
    span = complex(max(xs) - min(xs), max(ys) - min(ys))
    scale = min((_WIDTH - 2 * _MARGIN - 40) / max(span.real, 1), 330 / max(span.imag, 1))
    canvas = _Canvas(span.imag * scale + 2 * _MARGIN + 30)
    centre = complex(max(xs) + min(xs), max(ys) + min(ys)) / 2
    origin = complex(_WIDTH / 2, (canvas.height - 30) / 2)
    traces = [
        [(((point - middle) * turn - centre) * scale).conjugate() + origin for point in trace] for trace in traces
    ]
    _draw_plan(canvas, alignment, list(zip(pieces, traces, strict=True)), marks, scale)
    bar = _round_step(80 / scale)
    corner = complex(16, canvas.height - 14)
    canvas.line([corner - 5j, corner, corner + bar * scale, corner + bar * scale - 5j], "rule")
    canvas.text(corner + bar * scale + 6 - 2j, f"{number_text(bar, lang)} m", anchor="start")
    north, rose = (1j * turn).conjugate(), complex(_WIDTH - 34, canvas.height - 34)
    tip = rose + 12 * north
    canvas.line([rose - 14 * north, tip, tip - north * (8 + 4j), tip, tip - north * (8 - 4j)], "rule")
    canvas.text(rose + 22 * north, "N")
    return canvas.svg(title)


def _draw_plan(
    canvas: _Canvas, alignment: Alignment, drawn: list[tuple[Piece, list[complex]]], marks: Sequence[Mark], scale: float
) -> None:
    starts = [piece.chainage for piece, _ in drawn]

    def index_at(chainage: float) -> int:
        return max(bisect_right(starts, chainage + 1e-6) - 1, 0)

    def place(chainage: float) -> tuple[complex, complex]:
        piece, trace = drawn[index_at(chainage)]
        return _along(trace, (chainage - piece.chainage) / piece.length)

    for mark in reversed(_by_weight(marks)):
        if mark.verdict not in ("fail", "advisory"):
            continue
        if (mark.last - mark.first) * scale < 6:
            canvas.dot(place(mark.first)[0], mark.verdict, 7 if mark.verdict == "fail" else 5)
        else:
            covered = drawn[index_at(mark.first) : index_at(mark.last - 1e-3) + 1]
            canvas.line([point for _, trace in covered for point in trace], mark.verdict)
    line = [point for _, trace in drawn for point in trace]
    canvas.line(line, "axis")
    canvas.keep_clear(line)
    for point in [line[0], *(trace[-1] for _, trace in drawn)] if len(drawn) <= 200 else []:
        canvas.dot(point, "joint", 2)
    for mark in _by_weight(marks)[: _MOST_LABELS - 50]:  # the rest are for the stations
        marked = mark.verdict in ("fail", "advisory")
        canvas.label(*place((mark.first + mark.last) / 2), mark.label, f"name {mark.verdict}", 4 if marked else 1)
    first, last = starts[0], starts[0] + alignment.length
    for chainage in _round_stations(alignment, first, last, _round_step(max(110 / scale, (last - first) / 20))):
        point, normal = place(chainage)
        canvas.line([point - 5 * normal, point + 5 * normal], "rule")
        canvas.label(point, -normal, station_text(alignment.station(chainage), "en", 0), "tick", 2)


def profile_svg(alignment: Alignment, marks: Sequence[Mark], lang: str, title: str) -> str:
    vertices = alignment.vertices
    if not vertices:
        return ""
    line = [(vertices[0].chainage, vertices[0].elevation)]
    for trio in zip(vertices, vertices[1:], vertices[2:], strict=False):
        line += vertical_curve_points(*trio)
    line.append((vertices[-1].chainage, vertices[-1].elevation))
    first, last = line[0][0], line[-1][0]
    ground = [point for point in alignment.ground if first <= point[0] <= last]
    levels = [vertex.elevation for vertex in vertices] + [level for _, level in ground]
    pad = max((max(levels) - min(levels)) * 0.22, 0.5)
    low, high = min(levels) - pad, max(levels) + pad
    canvas = _Canvas(270)
    left, right, top, bottom = _MARGIN, _WIDTH - 24, 22, 244
    across, up = (right - left) / (last - first), (bottom - top) / (high - low)

    def place(chainage: float, level: float) -> complex:
        chainage, level = min(max(chainage, first), last), min(max(level, low), high)
        return complex(left + (chainage - first) * across, bottom - (level - low) * up)

    for level in _multiples(low, high, _round_step(36 / up)):
        canvas.line([place(first, level), place(last, level)], "grid")
        canvas.text(place(first, level) - 6, number_text(level, lang), anchor="end")
    for chainage in _round_stations(alignment, first, last, _round_step(70 / across)):
        canvas.line([place(chainage, low), place(chainage, high)], "grid")
        canvas.text(place(chainage, low) + 12j, station_text(alignment.station(chainage), lang, 0))
    canvas.line([place(first, high), place(first, low), place(last, low)], "rule")
    canvas.text(complex(left - 6, 10), "m", anchor="end")
    canvas.text(complex(right, 10), f"V/H = {number_text(float(f'{up / across:.2g}'), lang)}", anchor="end")
    canvas.taken += [(0, 0, left, canvas.height), (0, bottom, _WIDTH, canvas.height)]
    if ground:
        canvas.line([place(*point) for point in ground], "ground")
    canvas.line([place(vertex.chainage, vertex.elevation) for vertex in vertices], "polygon")
    _draw_profile(canvas, sorted(line), place, marks)
    for start, end in pairwise(vertices):
        if (end.chainage - start.chainage) * across > 60:
            middle = place((start.chainage + end.chainage) / 2, (start.elevation + end.elevation) / 2)
            canvas.label(middle, 1j, f"{number_text(round(slope(start, end) * 100, 2), lang)} %", "tick", 2)
    return canvas.svg(title)


def _draw_profile(
    canvas: _Canvas, line: list[tuple[float, float]], place: Callable[[float, float], complex], marks: Sequence[Mark]
) -> None:
    chainages = [chainage for chainage, _ in line]

    def at(chainage: float) -> complex:
        index = min(max(bisect_right(chainages, chainage), 1), len(line) - 1)
        (start, low), (end, high) = line[index - 1], line[index]
        return place(chainage, low + (high - low) * (chainage - start) / (end - start) if end > start else low)

    for mark in reversed(_by_weight(marks)):
        if mark.verdict not in ("fail", "advisory"):
            continue
        if abs(at(mark.last) - at(mark.first)) < 6:
            canvas.dot(at(mark.first), mark.verdict, 7 if mark.verdict == "fail" else 5)
        else:
            inside = line[bisect_right(chainages, mark.first) : bisect_right(chainages, mark.last)]
            canvas.line([at(mark.first), *(place(*point) for point in inside), at(mark.last)], mark.verdict)
    points = [place(*point) for point in line]
    canvas.line(points, "axis")
    canvas.keep_clear(points)
    for mark in _by_weight(marks)[: _MOST_LABELS - 50]:  # the rest are for the stations
        marked = mark.verdict in ("fail", "advisory")
        canvas.label(at((mark.first + mark.last) / 2), -1j, mark.label, f"name {mark.verdict}", 4 if marked else 2)
