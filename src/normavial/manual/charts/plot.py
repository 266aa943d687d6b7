"""Draw curves on two linear axes.

Marks and labels are placed by percentages, so a plot fills any width while its lettering keeps its size.
"""

import math
from collections.abc import Iterable, Sequence
from html import escape
from itertools import groupby
from typing import NamedTuple

from normavial.language import number_text

Point = tuple[float, float]

STYLES = 8  # the colours and dashes that figures.css has
_SIDE = 1000
_MOST_DOTS = 25


class Curve(NamedTuple):
    """Each of `runs` is one unbroken line. `guide` says that only the dots are values, and the line leads the eye."""

    name: str
    runs: Sequence[Sequence[Point]]
    dots: Sequence[Point]
    areas: Sequence[Sequence[Point]] = ()
    guide: bool = False
    style: int = 0

    def points(self) -> list[Point]:
        return [point for run in (*self.runs, self.dots) for point in run]


class Scale(NamedTuple):
    ticks: list[float]

    def share(self, value: float) -> float:
        return (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])


def scale_for(values: Sequence[float], from_zero: bool) -> Scale:
    """At most seven round ticks that take in every value."""
    low, high = min(values), max(values)
    if from_zero and 0 < low < high * 0.6:
        low = 0
    if high - low <= 1e-9 * max(1, abs(high)):
        low, high = low - (abs(low) / 2 or 1), high + (abs(high) / 2 or 1)
    power = 10 ** math.floor(math.log10((high - low) / 6))
    for step in (power * each for each in (1, 2, 2.5, 5, 10, 20)):
        first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
        if last - first <= 6 and step != 2.5:
            break
    return Scale([n * step for n in range(first, last + 1)])


def runs_of(points: Iterable[tuple[float, float | None]]) -> list[list[Point]]:
    """A line breaks where there is no value: a blank is never drawn as zero, nor bridged."""
    known = ((x, y) if y is not None and math.isfinite(x) and math.isfinite(y) else None for x, y in points)
    return [list(filter(None, run)) for present, run in groupby(known, bool) if present]


def line_chart(
    series: Sequence[tuple[str, Sequence[tuple[float, float | None]]]], x_title: str, y_title: str, lang: str
) -> str:
    """One line of HTML; empty if no series has a value. A series keeps its colour when an earlier one is empty."""
    curves = []
    for style, (name, points) in enumerate(series):
        runs = runs_of(points)
        sparse = sum(map(len, runs)) <= _MOST_DOTS
        dots = [point for run in runs if sparse or len(run) == 1 for point in run]
        curves.append(Curve(name, runs, dots, style=style))
    return figure([plot(curves, x_title, y_title, lang)]) if any(curve.runs for curve in curves) else ""


def figure(plots: Sequence[str], caption: str = "") -> str:
    said = f"<figcaption>{_text(caption)}</figcaption>" if caption else ""
    grid = f'<div class="nv-plots">{"".join(plots)}</div>'
    return f'<figure class="nv-figure nv-chart" data-search-exclude>{grid}{said}</figure>'


def _text(text: str) -> str:
    return escape(" ".join(text.split()))


def plot(
    curves: Sequence[Curve],
    x_title: str,
    y_title: str,
    lang: str,
    subtitle: str = "",
    legend_title: str = "",
    beside: Sequence[Curve] = (),
) -> str:
    """The axes also take in the curves `beside`, so that neighbouring plots can be compared."""
    points = [point for curve in (*curves, *beside) for point in curve.points()]
    across, up = scale_for([x for x, _ in points], False), scale_for([y for _, y in points], True)

    def at(point: Point) -> str:
        return f"{across.share(point[0]) * _SIDE:.0f} {(1 - up.share(point[1])) * _SIDE:.0f}"

    def path(kind: str, runs: Iterable[Sequence[Point]], end: str = "") -> str:
        steps = "".join(f"M{' '.join(map(at, run))}{end}" for run in runs)
        return f'<path class="{kind}" d="{steps}"/>' if steps else ""

    xs, ys = across.ticks, up.ticks
    grid = [[(x, ys[0]), (x, ys[-1])] for x in xs] + [[(xs[0], y), (xs[-1], y)] for y in ys]
    marks = path("grid", grid) + path("axis", [[(xs[0], ys[-1]), (xs[0], ys[0]), (xs[-1], ys[0])]])
    keys = []
    for curve in curves:
        if curve.points():
            line = "line guide" if curve.guide else "line"
            drawn = path("area", curve.areas, "z") + path(line, (run for run in curve.runs if len(run) > 1))
            drawn += path("dots", ([dot] for dot in curve.dots), "h.01")
            marks += f'<g class="s{curve.style % STYLES}"><title>{_text(curve.name or y_title)}</title>{drawn}</g>'
            sample = f'<svg class="s{curve.style % STYLES}" aria-hidden="true"><path class="line" d="M0 5h26"/></svg>'
            keys += [f"<span>{sample}{_text(curve.name)}</span>"] if curve.name else []
    labels = [f'<text x="{across.share(x):.1%}" y="100%" dy="1.3em">{number_text(x, lang)}</text>' for x in xs]
    labels += [f'<text class="y" x="-6" y="{1 - up.share(y):.1%}" dy=".35em">{number_text(y, lang)}</text>' for y in ys]
    margin = max(len(number_text(y, lang)) for y in ys) + 1.5
    summary = " · ".join(filter(None, (y_title, x_title, subtitle)))
    legend = (f"<b>{_text(legend_title)}:</b>" if legend_title else "") + "".join(keys)
    return (
        f'<div class="nv-plot"><div class="nv-plot-y"><b>{_text(y_title)}</b><div>{_text(subtitle)}</div></div>'
        f'<div class="nv-plot-frame" style="padding-left:{margin}ch"><svg role="img" aria-label="{_text(summary)}">'
        f'<svg viewBox="0 0 {_SIDE} {_SIDE}" preserveAspectRatio="none">{marks}</svg>{"".join(labels)}</svg></div>'
        f'<div class="nv-plot-x">{_text(x_title)}</div><div class="nv-legend">{legend if keys else ""}</div></div>'
    )
