"""An alignment's plan, profile and stationing, in metres. Points are complex: easting + northing·i."""

import cmath
import math
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from normavial.language import Text


@dataclass
class Piece:
    """A stretch of the plan whose curvature varies linearly. `turn` is 1 to the left, -1 to the right, 0 if unknown."""

    kind: Literal["line", "arc", "spiral"]
    length: float
    start_radius: float = math.inf
    end_radius: float = math.inf
    turn: int = 0
    start: complex | None = None
    end: complex | None = None
    stated_station: float | None = None
    spiral_type: str = "clothoid"
    problem: Text | None = None
    chainage: float = 0.0
    heading: float = 0.0

    @property
    def radius(self) -> float:
        return min(self.start_radius, self.end_radius)

    @property
    def deflection(self) -> float:
        """Radians turned, without sign."""
        return self.length * (1 / self.start_radius + 1 / self.end_radius) / 2

    @property
    def end_heading(self) -> float:
        return self.heading + self.turn * self.deflection

    def shape(self, steps: int = 16) -> list[complex]:
        """Points along the piece when it leaves the origin heading east."""
        if self.kind == "line" or self.length < 1e-9:  # the rate of a shorter spiral would overflow
            return [0j, complex(self.length)]
        first = self.turn / self.start_radius
        rate = (self.turn / self.end_radius - first) / self.length
        step = self.length / steps

        def direction(at: float) -> complex:
            return cmath.exp(1j * at * (first + rate * at / 2))

        points = [0j]
        for index in range(steps):  # Simpson's rule
            at = index * step
            points.append(points[-1] + step * (direction(at) + 4 * direction(at + step / 2) + direction(at + step)) / 6)
        return points

    def trace(self, steps: int = 16) -> list[complex]:
        rotation = cmath.exp(1j * self.heading)
        return [(self.start or 0j) + point * rotation for point in self.shape(steps)]


class Vertex(NamedTuple):
    """A point of vertical intersection, with the lengths of its curve before and after it."""

    chainage: float
    elevation: float
    before: float = 0.0
    after: float = 0.0
    radius: float | None = None


class Equation(NamedTuple):
    """From `chainage` on, stations run from `ahead`, upwards if `sense` is 1."""

    chainage: float
    ahead: float
    sense: int = 1


@dataclass
class Alignment:
    """A chainage is the start station plus the distance run; a station is what the drawings show after equations."""

    name: str
    pieces: list[Piece] = field(default_factory=list)
    equations: list[Equation] = field(default_factory=list)
    profile_names: list[str] = field(default_factory=list)
    profile_name: str | None = None
    vertices: list[Vertex] = field(default_factory=list)
    profile_problem: Text | None = None
    ground: list[tuple[float, float]] = field(default_factory=list)
    speeds: list[tuple[float, float, float]] = field(default_factory=list)  # first station, last station, km/h
    notices: list[Text] = field(default_factory=list)

    @property
    def length(self) -> float:
        return sum(piece.length for piece in self.pieces)

    def station(self, chainage: float) -> float:
        for equation in reversed(self.equations):
            if chainage >= equation.chainage - 1e-6:
                return equation.ahead + equation.sense * (chainage - equation.chainage)
        return chainage

    def stretches(self, first: float, last: float) -> tuple[tuple[float, float], ...]:
        """The ranges of stations between two chainages: more than one across an equation."""
        cuts = [first, *(eq.chainage for eq in self.equations if first < eq.chainage < last), last]
        ends = (
            (self.station(start), self.station((start + end) / 2) * 2 - self.station(start))
            for start, end in zip(cuts, cuts[1:], strict=False)
        )
        return tuple((min(pair), max(pair)) for pair in ends)


def slope(first: Vertex, second: Vertex) -> float:
    return (second.elevation - first.elevation) / (second.chainage - first.chainage)


def vertical_curve_points(previous: Vertex, vertex: Vertex, following: Vertex) -> list[tuple[float, float]]:
    """Chainages and elevations along a vertex's curve, drawn as one parabola on each side of it."""
    if not (vertex.before and vertex.after):
        return [(vertex.chainage, vertex.elevation)]
    entering, leaving = slope(previous, vertex), slope(vertex, following)
    offset = (leaving - entering) * vertex.before * vertex.after / (2 * (vertex.before + vertex.after))
    points = []
    for step in range(-8, 9):
        run = step / 8 * (vertex.before if step < 0 else vertex.after)
        tangent = vertex.elevation + run * (entering if step < 0 else leaving)
        points.append((vertex.chainage + run, tangent + offset * (1 - abs(step) / 8) ** 2))
    return points
