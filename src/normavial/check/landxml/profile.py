"""The vertices of a design profile, and the ground line beside it."""

import math
from itertools import pairwise
from xml.etree.ElementTree import Element

from normavial.check.geometry import Vertex, slope
from normavial.check.landxml.measures import BadGeometry, Measures, number, pair
from normavial.check.wording import measured
from normavial.language import Text

_SAME = 0.002  # metres; a vertex this near the last one is a repeat
_GROUND_POINTS = 1000


def read_vertices(node: Element, measures: Measures, notices: list[Text]) -> list[Vertex]:
    vertices: list[Vertex] = []
    for child in node:
        if child.tag not in ("PVI", "ParaCurve", "UnsymParaCurve", "CircCurve"):
            continue
        vertex = _vertex(child, measures)
        run = vertex.chainage - vertices[-1].chainage if vertices else math.inf
        if run > _SAME:
            vertices.append(vertex)
        elif run < -_SAME or abs(vertex.elevation - vertices[-1].elevation) > _SAME:
            raise BadGeometry(
                f"el perfil retrocede o da un salto vertical en {vertex.chainage:.3f}",
                f"the profile runs backwards or steps vertically at {vertex.chainage:.3f}",
            )
        elif vertex.before or vertex.radius:
            vertices[-1] = vertex
    if len(vertices) < 2:
        raise BadGeometry("el perfil tiene menos de dos vértices", "the profile has fewer than two vertices")
    for index in range(1, len(vertices) - 1):
        previous, vertex, following = vertices[index - 1 : index + 2]
        if vertex.radius and not vertex.before:
            half = vertex.radius * abs(slope(vertex, following) - slope(previous, vertex)) / 2
            vertices[index] = vertex._replace(before=half, after=half)
    for index in (0, -1):
        if vertices[index].before or vertices[index].radius:
            at = f"{vertices[index].chainage:.2f}"
            notices.append(
                measured(
                    f"la curva vertical en {at} está en un extremo del perfil, sin una de sus rasantes: no se revisa.",
                    f"the vertical curve at {at} is at an end of the profile and lacks one grade: it is not checked.",
                )
            )
            vertices[index] = Vertex(*vertices[index][:2])
    for first, second in pairwise(vertices):
        overlap = first.after + second.before - (second.chainage - first.chainage)
        # A circle's length is along the arc, a little more than its run.
        if overlap > 0.05 + 0.005 * (first.after + second.before):
            at, size = f"{first.chainage:.2f}", f"{overlap:.2f} m"
            notices.append(
                measured(
                    f"las curvas verticales no caben en la rasante que parte en {at}: sobran {size}.",
                    f"the vertical curves do not fit on the grade that starts at {at}: they overrun it by {size}.",
                )
            )
    return vertices


def _vertex(node: Element, measures: Measures) -> Vertex:
    chainage, elevation = pair(node.text or "", node)
    before = after = abs(measures.length(node, "length") or 0.0) / 2
    if node.tag == "UnsymParaCurve":
        before, after = (abs(measures.length(node, key) or 0.0) for key in ("lengthIn", "lengthOut"))
    if node.tag == "PVI" or min(before, after) < 1e-6:
        before = after = 0.0
    radius = measures.radius(node, "radius") if node.tag == "CircCurve" else None
    return Vertex(
        chainage * measures.metres,
        elevation * measures.elevation_metres,
        before,
        after,
        None if radius == math.inf else radius,
    )


def read_ground(node: Element, measures: Measures) -> list[tuple[float, float]]:
    """A thinned ground line. It is only drawn, so one that cannot be read is left out."""
    words = " ".join(points.text or "" for points in node.findall("PntList2D")).split()
    stride = 2 * (len(words) // (2 * _GROUND_POINTS) + 1)
    try:
        return [
            (number(chainage, node) * measures.metres, number(elevation, node) * measures.elevation_metres)
            for chainage, elevation in zip(words[::stride], words[1::stride], strict=False)
        ]
    except BadGeometry:
        return []
