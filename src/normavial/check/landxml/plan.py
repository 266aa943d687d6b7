"""The plan of an <Alignment>: its lines, arcs and spirals, end to end. `dir` attributes are never used."""

import cmath
import math
from itertools import pairwise
from typing import Literal
from xml.etree.ElementTree import Element

from normavial.check.geometry import Piece
from normavial.check.landxml.measures import BadGeometry, Measures, number
from normavial.check.wording import measured
from normavial.language import Text

GAP = 0.05  # metres; ends nearer than this are one point, rounded twice
_KINDS: dict[str, Literal["line", "arc", "spiral"]] = {
    "Line": "line",
    "Curve": "arc",
    "Spiral": "spiral",
    "IrregularLine": "line",
    "Chain": "line",
}


def read_plan(node: Element, measures: Measures, notices: list[Text]) -> list[Piece]:
    listed = [_piece(child, measures) for block in node.findall("CoordGeom") for child in block if child.tag in _KINDS]
    pieces = listed or _from_intersections(node.findall("AlignPIs/AlignPI"), measures)
    if not pieces:
        return []
    first, declared = measures.length(node, "staStart"), measures.length(node, "length")
    if first is None:
        first = pieces[0].stated_station or 0.0
    curves_only = bool(listed) and all(piece.kind != "line" for piece in listed)
    pieces = _with_implied_tangents(pieces, first, curves_only, by_station=node.find("StaEquation") is None)
    total = sum(piece.length for piece in pieces)
    if declared and curves_only and declared - total > GAP and listed[0].stated_station is not None:
        pieces.append(Piece("line", declared - total))
    elif declared and abs(declared - total) > GAP:
        notices.append(
            measured(
                f"declara {declared:.3f} m de longitud, pero sus elementos suman {total:.3f} m; se usan los elementos.",
                f"it states a length of {declared:.3f} m, but its elements add up to {total:.3f} m; these are used.",
            )
        )
    _lay_out(pieces, first, notices)
    return pieces


def _piece(node: Element, measures: Measures) -> Piece:
    piece = Piece(_KINDS[node.tag], 0.0, turn={"ccw": 1, "cw": -1}.get(node.get("rot", "").strip().lower(), 0))
    try:
        stated = measures.length(node, "length")
        piece.length = abs(stated or 0.0)
        piece.start, piece.end = measures.point(node, "Start"), measures.point(node, "End")
        piece.stated_station = measures.length(node, "staStart")
        if node.tag == "Curve":
            _complete_arc(piece, node, measures, stated is not None)
        elif node.tag == "Spiral":
            _complete_spiral(piece, node, measures, stated is not None)
        elif node.tag != "Line":
            piece.length = piece.length or _polyline_length(node, measures)
            raise BadGeometry(f"<{node.tag}> es una polilínea, no una recta", f"<{node.tag}> is a polyline, not a line")
        elif not stated and piece.start is not None and piece.end is not None:
            piece.length = abs(piece.end - piece.start)
        elif stated is None:
            raise BadGeometry("<Line> no tiene longitud ni extremos", "<Line> has neither a length nor both ends")
    except BadGeometry as error:
        piece.problem = error.text
    return piece


def _polyline_length(node: Element, measures: Measures) -> float:
    for tag, size in (("PntList2D", 2), ("PntList3D", 3)):
        if values := [number(word, node) for word in node.findtext(tag, "").split()]:
            points = list(zip(values[::size], values[1::size], strict=False))
            return sum(math.dist(*ends) for ends in pairwise(points)) * measures.metres
    return 0.0


def _complete_arc(piece: Piece, node: Element, measures: Measures, has_length: bool) -> None:
    centre, radius = measures.point(node, "Center"), measures.radius(node, "radius")
    sweep = None
    if centre is not None and piece.start is not None and abs(piece.start - centre) > GAP:
        if radius is None or radius == math.inf:
            radius = abs(piece.start - centre)
        if piece.end is not None:
            sweep = cmath.phase((piece.end - centre) / (piece.start - centre))
            is_major = piece.length > math.pi * radius
            piece.turn = piece.turn or (1 if (sweep > 0) != is_major else -1)
            sweep = (sweep * piece.turn) % math.tau
    if radius is None and piece.length and (delta := measures.angle(node, "delta")):
        radius = max(piece.length / delta, 1e-6)
    if radius is None:
        raise BadGeometry("<Curve> no tiene radio ni centro", "<Curve> has neither a radius nor a centre")
    if radius == math.inf:
        raise BadGeometry("<Curve> tiene radio nulo o infinito", "<Curve> has a zero or infinite radius")
    piece.start_radius = piece.end_radius = radius
    piece.turn = piece.turn or _turn_by_intersection(piece, node, measures)
    if has_length:
        return
    if sweep is None:
        sweep = measures.angle(node, "delta")
    if sweep is None:
        ends_known = piece.start is not None and piece.end is not None
        chord = abs((piece.end or 0) - (piece.start or 0)) if ends_known else measures.length(node, "chord")
        if chord is not None and abs(chord) <= 2 * radius:
            sweep = 2 * math.asin(abs(chord) / (2 * radius))
    piece.length = radius * (sweep or 0.0)


def _complete_spiral(piece: Piece, node: Element, measures: Measures, has_length: bool) -> None:
    piece.spiral_type = node.get("spiType", "").strip().lower() or "clothoid"
    radii = measures.radius(node, "radiusStart"), measures.radius(node, "radiusEnd")
    piece.start_radius, piece.end_radius = radii[0] or math.inf, radii[1] or math.inf
    piece.turn = piece.turn or _turn_by_intersection(piece, node, measures)
    change = abs(1 / piece.start_radius - 1 / piece.end_radius)
    if has_length and not piece.length:
        return
    if change < 1e-12:
        raise BadGeometry("<Spiral> no cambia de radio", "<Spiral> does not change its radius")
    if has_length:
        return
    if parameter := measures.length(node, "constant"):
        piece.length = parameter**2 * change
    elif angle := measures.angle(node, "theta"):
        piece.length = 2 * angle / (1 / piece.start_radius + 1 / piece.end_radius)
    else:
        raise BadGeometry("<Spiral> no tiene longitud", "<Spiral> has no length")


def _turn_by_intersection(piece: Piece, node: Element, measures: Measures) -> int:
    corner = measures.point(node, "PI")
    if corner is None or piece.start is None or piece.end is None:
        return 0
    return 1 if ((piece.end - corner) * (corner - piece.start).conjugate()).imag > 0 else -1


def _from_intersections(nodes: list[Element], measures: Measures) -> list[Piece]:
    """The plan from <AlignPIs>: each corner's curves are fitted between its two legs, and tangents fill the rest."""
    found = [(node, point) for node in nodes if (point := measures.point(node, "PI")) is not None]
    if len(found) < len(nodes):
        raise BadGeometry("un <AlignPI> no tiene coordenadas", "an <AlignPI> has no coordinates")
    corners = [entry for index, entry in enumerate(found) if not index or abs(entry[1] - found[index - 1][1]) > 1e-6]
    if len(corners) < 2:
        return []
    pieces: list[Piece] = []
    reached = corners[0][1]
    for (_, previous), (node, corner), (_, following) in zip(corners, corners[1:], corners[2:], strict=False):
        entering, leaving = _unit(corner - previous), _unit(following - corner)
        curves = _corner_curves(node, measures, cmath.phase(leaving / entering))
        start = corner - entering * _tangent_length(curves, leaving / entering)
        pieces += _tangent(reached, start, entering)
        reached, heading = start, cmath.phase(entering)
        for curve in curves:
            curve.start, curve.heading = reached, heading
            reached = curve.end = curve.trace()[-1]
            heading = curve.end_heading
        pieces += curves
    pieces += _tangent(reached, corners[-1][1], _unit(corners[-1][1] - corners[-2][1]))
    if pieces and (station := nodes[0].findtext("Station", "").strip()):
        pieces[0].stated_station = number(station, nodes[0], "Station") * measures.metres
    return pieces


def _unit(vector: complex) -> complex:
    return cmath.exp(1j * cmath.phase(vector))


def _tangent(start: complex, end: complex, direction: complex) -> list[Piece]:
    length = ((end - start) / direction).real
    if length < -GAP:
        overlap = measured(
            f"las curvas vecinas se solapan {-length:.2f} m", f"the curves beside it overlap by {-length:.2f} m"
        )
        return [Piece("line", 0.0, start=start, end=end, problem=overlap)]
    return [Piece("line", length, start=start, end=end)] if length > GAP else []


def _corner_curves(node: Element, measures: Measures, deflection: float) -> list[Piece]:
    radius = next((measures.radius(curve, "radius") for curve in node.iter("Curve")), None)
    curves = []
    for child in node:
        side = {"InSpiral": "radiusEnd", "OutSpiral": "radiusStart"}.get(child.tag)
        if side:
            spiral = next(child.iter("Spiral"), child)
            implied = {side: repr(radius / measures.metres)} if radius else {}
            curves.append(_piece(Element("Spiral", implied | spiral.attrib), measures))
        elif child.tag in ("Curve", "Spiral"):
            curves.append(_piece(child, measures))
    for curve in curves:
        curve.turn = 1 if deflection > 0 else -1
    open_arcs = [curve for curve in curves if curve.kind == "arc" and not curve.length and not curve.problem]
    if len(open_arcs) == 1:
        left = abs(deflection) - sum(curve.deflection for curve in curves)
        open_arcs[0].length = max(left, 0.0) * open_arcs[0].radius
    return curves


def _tangent_length(curves: list[Piece], leaving: complex) -> float:
    """How far before the corner the curves start, given the leaving leg's direction relative to the entering one."""
    end, heading = 0j, 0.0
    for curve in curves:
        end += curve.shape()[-1] * cmath.exp(1j * heading)
        heading += curve.turn * curve.deflection
    return end.real - end.imag * leaving.real / leaving.imag if abs(leaving.imag) > 1e-9 else end.real / 2


def _with_implied_tangents(pieces: list[Piece], first: float, curves_only: bool, by_station: bool) -> list[Piece]:
    lead = (pieces[0].stated_station or 0.0) - first if pieces[0].stated_station is not None else 0.0
    whole = [Piece("line", lead), pieces[0]] if curves_only and by_station and lead > GAP else [pieces[0]]
    for previous, piece in pairwise(pieces):
        gap = 0.0
        if previous.end is not None and piece.start is not None:
            gap = abs(piece.start - previous.end)
        elif by_station and previous.stated_station is not None and piece.stated_station is not None:
            gap = piece.stated_station - previous.stated_station - previous.length
        if gap > GAP and "line" not in (previous.kind, piece.kind):
            whole.append(Piece("line", gap, start=previous.end, end=piece.start))
        whole.append(piece)
    return whole


def _lay_out(pieces: list[Piece], chainage: float, notices: list[Text]) -> None:
    """Give each piece its chainage and heading, and a place on the map if it states none."""
    anchor = next((index for index, piece in enumerate(pieces) if _is_placed(piece)), 0)
    for piece in pieces:
        piece.chainage = chainage
        chainage += piece.length
    reached, heading = pieces[anchor].start or 0j, 0.0
    for piece in pieces[anchor:]:
        if piece.start is not None and abs(piece.start - reached) > GAP and _is_placed(piece):
            size, where = f"{abs(piece.start - reached):.2f} m", f"{piece.chainage:.2f}"
            notices.append(measured(f"el eje salta {size} en {where}.", f"the centreline jumps by {size} at {where}."))
        if _is_placed(piece):
            heading = cmath.phase((piece.end or 0j) - (piece.start or 0j)) - cmath.phase(piece.shape()[-1])
        piece.heading = heading
        if piece.start is None:
            piece.start = reached
        reached = piece.trace()[-1] if piece.end is None else piece.end
        heading = piece.end_heading
    for index in reversed(range(anchor)):
        piece, following = pieces[index], pieces[index + 1]
        piece.heading = following.heading - piece.turn * piece.deflection
        piece.start = (following.start or 0j) - piece.shape()[-1] * cmath.exp(1j * piece.heading)


def _is_placed(piece: Piece) -> bool:
    return piece.start is not None and piece.end is not None and abs(piece.end - piece.start) > GAP
