"""An alignment as design elements, each with what its neighbours tell about it."""

import cmath
import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, pairwise
from typing import Any

from normavial.check.design import Either, Element, Reach, Unusable
from normavial.check.geometry import Alignment, Piece, Vertex, slope
from normavial.check.landxml.plan import GAP
from normavial.language import Text, say

_LETTERS = {
    "tangent": "T",
    "horizontal_curve": "C",
    "spiral": "S",
    "angle_point": "A",
    "grade": "G",
    "vertical_curve": "V",
    "grade_break": "B",
}
_SAG = Either(("sag_lit", "sag_unlit"))
_ROUNDING = 0.001  # metres: exports give coordinates and elevations to the millimetre or better
_STRAIGHT = math.radians(0.05)


def alignment_elements(alignment: Alignment) -> Iterator[Element]:
    counts: Counter[str] = Counter()
    for view, found in (("plan", _plan(alignment.pieces)), ("profile", _profile(alignment))):
        for first, at, last, element in found:
            letter = _LETTERS[element.type or ""]
            counts[letter] += 1
            element.id = f"{alignment.name}/{letter}{counts[letter]}"
            station = round(alignment.station(at), 3)
            element.reach = Reach(station, alignment.stretches(first, last), alignment.name, view, first, last)
            yield element


# An element between its first and last chainage, with the chainage that names it in the middle.
Placed = tuple[float, float, float, Element]


def _element(kind: str, values: dict[str, Any], **context: Any) -> Element:
    def tidy(fields: dict[str, Any]) -> dict[str, Any]:
        return {key: round(v, 6) if isinstance(v, float) else v for key, v in fields.items() if v is not None}

    return Element("", kind, tidy(values), tidy(context))


def _unusable(problem: Text) -> Unusable:
    return Unusable({lang: f"{text}." for lang, text in problem.items()})


def _kink(before: Piece, after: Piece) -> float:
    """The angle at which two pieces meet, or 0 if rounded coordinates could account for it."""
    if before.problem or after.problem or not all(piece.turn or piece.kind == "line" for piece in (before, after)):
        return 0.0
    angle = abs(cmath.phase(cmath.exp(1j * (after.heading - before.end_heading))))
    return angle if angle > _STRAIGHT + 2 * _ROUNDING * (1 / before.length + 1 / after.length) else 0.0


def _joined(pieces: list[Piece]) -> list[Piece]:
    """Without the lines and spirals of no length, and with lines that run straight on as one."""
    joined: list[Piece] = []
    for piece in pieces:
        if piece.length < GAP and piece.kind != "arc" and not piece.problem:
            continue
        last = joined[-1] if joined else None
        if last and last.kind == piece.kind == "line" and not (last.problem or piece.problem or _kink(last, piece)):
            joined[-1] = replace(last, length=last.length + piece.length, heading=piece.heading)
        else:
            joined.append(piece)
    return joined


def _plan(listed: list[Piece]) -> Iterator[Placed]:
    pieces = _joined(listed)
    # An arc that the program split into parts of one radius is still one curve.
    keys = (
        (round(piece.radius, 2), piece.turn) if piece.kind == "arc" and not piece.problem else index
        for index, piece in enumerate(pieces)
    )
    runs = [[piece for _, piece in run] for _, run in groupby(zip(keys, pieces, strict=True), lambda pair: pair[0])]
    bends = _bend_angles(runs)
    for index, run in enumerate(runs):
        before = runs[index - 1][-1] if index else None
        after = runs[index + 1][0] if index + 1 < len(runs) else None
        piece = run[0]
        if before and before.length and piece.length:
            at = piece.chainage
            if kink := _kink(before, piece):
                yield at, at, at, _element("angle_point", {"turn_angle": math.degrees(kink)})
            if before.kind == piece.kind == "arc" and before.turn * piece.turn < 0:
                yield at, at, at, _tangent(Piece("line", 0.0), before, piece)
        total = sum(part.length for part in run)
        for part in run:
            if piece.kind == "arc":
                element = _arc(part, total, bends[index], before, after)
            elif piece.kind == "spiral":
                element = _spiral(part, _past_empty_arc(runs, index + 1))
            else:
                element = _tangent(part, before, after)
            yield part.chainage, part.chainage, part.chainage + part.length, element


def _past_empty_arc(runs: list[list[Piece]], index: int) -> Piece | None:
    """The piece at `index`. Some programs write two spirals that meet with an arc of no length between them."""
    pieces = [run[0] for run in runs[index : index + 2]]
    if len(pieces) == 2 and pieces[0].kind == "arc" and pieces[0].length < GAP and not pieces[0].problem:
        return pieces[1]
    return pieces[0] if pieces else None


def _bend_angles(runs: list[list[Piece]]) -> list[float]:
    """For each run, the degrees turned by the whole bend that it is part of, from straight to straight."""
    bends: list[list[float]] = []
    last = None
    for run in runs:
        piece = run[0]
        if not (last and last.turn == piece.turn and max(last.end_radius, piece.start_radius) < math.inf):
            bends.append([])
        bends[-1].append(sum(part.deflection for part in run))
        last = run[-1]
    return [angle for bend in bends for angle in [min(math.degrees(sum(bend)), 360.0)] * len(bend)]


def _tangent(piece: Piece, before: Piece | None, after: Piece | None) -> Element:
    if piece.problem:
        return _element("tangent", {"length": _unusable(piece.problem)})
    if not (before and after and before.kind == after.kind == "arc"):
        return _element("tangent", {}, length=piece.length, between="other")
    values = {"length": piece.length}
    if before.problem or after.problem or not (before.turn and after.turn):
        unknown = say(
            "No se conoce el sentido o el radio de un arco vecino.", "An adjoining arc's hand or radius is unknown."
        )
        return _element("tangent", values, between=Unusable(unknown))
    return _element(
        "tangent",
        values,
        between="same_direction" if before.turn == after.turn else "reverse",
        previous_radius=before.radius,
        next_radius=after.radius,
    )


def _arc(piece: Piece, length: float, angle: float, before: Piece | None, after: Piece | None) -> Element:
    if piece.problem:
        return _element("horizontal_curve", {"radius": _unusable(piece.problem)})
    transitions = [
        side.length if side.kind == "spiral" else 0.0
        for side in (before, after)
        if side and not side.problem and _opens_to_straight(side, piece)
    ]
    compound = before and before.kind == "arc" and not before.problem and before.turn * piece.turn >= 0
    radii = sorted([piece.radius, before.radius]) if before and compound else None
    arcs = (side for side in (before, after) if side and side.kind == "arc" and side.turn == piece.turn)
    sharper = [side.radius for side in arcs if side.radius < piece.radius]
    unknown = Unusable(say("El archivo no permite calcular su desarrollo.", "The file does not give its length."))
    return _element(
        "horizontal_curve",
        {"radius": piece.radius, "length": length or unknown},
        turn_angle=angle or None,
        # A spiral that is there is judged as an element of its own.
        transition_length=0.0 if 0.0 in transitions else None,
        inner_arc_radius=min(sharper, default=None),
        radius_ratio=radii[1] / radii[0] if radii else None,
        larger_radius=radii[1] if radii else None,
    )


def _opens_to_straight(side: Piece, arc: Piece) -> bool:
    """Whether curvature falls to nothing on that side of an arc, which is where a transition belongs."""
    if side.kind == "spiral":
        return max(side.start_radius, side.end_radius) == math.inf
    return side.kind == "line" or side.turn * arc.turn < 0


def _parameter(spiral: Piece) -> float:
    return math.sqrt(spiral.length / abs(1 / spiral.start_radius - 1 / spiral.end_radius))


def _spiral(piece: Piece, after: Piece | None) -> Element:
    if piece.problem:
        return _element("spiral", {"parameter": _unusable(piece.problem)})
    parameter: float | Unusable = _parameter(piece)
    if piece.spiral_type != "clothoid":
        kind = piece.spiral_type[:40]
        parameter = Unusable(
            say(f"La espiral es «{kind}», no una clotoide.", f"The spiral is '{kind}', not a clothoid.")
        )
    element = _element(
        "spiral",
        {"parameter": parameter},
        radius=piece.radius,
        length=piece.length,
        **(_meeting(piece, after) if after and after.kind == "spiral" and not after.problem else {}),
    )
    element.restates = {"length": "parameter"}
    return element


def _meeting(first: Piece, second: Piece) -> dict[str, float]:
    """What there is to judge where one spiral runs straight into another."""
    tightens = [piece.end_radius < piece.start_radius for piece in (first, second)]
    if tightens == [True, False]:
        return {"apex_radius": min(first.radius, second.radius)}
    if first.turn * second.turn <= 0:
        return {}
    if first.end_radius == second.start_radius == math.inf:
        return {"spiral_gap": 0.0}
    smaller, larger = sorted(map(_parameter, (first, second)))
    # Parameters that differ only by an export's rounding are one clothoid written in parts.
    return {"parameter_ratio": larger / smaller} if len(set(tightens)) == 1 and larger - smaller > GAP else {}


def _profile(alignment: Alignment) -> Iterator[Placed]:
    if alignment.profile_problem:
        at = alignment.pieces[0].chainage if alignment.pieces else 0.0
        yield at, at, at, _element("grade", {"grade": _unusable(alignment.profile_problem)})
    vertices = alignment.vertices
    for index, (start, end) in enumerate(pairwise(vertices)):
        if index and (element := _vertex(vertices[index - 1], start, end)):
            yield start.chainage - start.before, start.chainage, start.chainage + start.after, element
        grade = _element("grade", {"grade": 100 * slope(start, end)}, length=end.chainage - start.chainage)
        grade.slack = {"grade": _grade_slack(start, end)}
        yield start.chainage, start.chainage, end.chainage, grade


def _grade_slack(start: Vertex, end: Vertex) -> float:
    return min(100 * _ROUNDING / (end.chainage - start.chainage), 0.01)


def _vertex(previous: Vertex, vertex: Vertex, following: Vertex) -> Element | None:
    change = slope(vertex, following) - slope(previous, vertex)
    size, slack = 100 * abs(change), _grade_slack(previous, vertex) + _grade_slack(vertex, following)
    if size <= slack and not vertex.before:
        return None
    if not vertex.before:
        element = _element("grade_break", {"grade_change": size})
        element.slack = {"grade_change": slack}
        return element
    length = vertex.before + vertex.after
    # An unsymmetric curve is two parabolas, and the sharper one governs.
    sharpness = min(vertex.before / vertex.after, vertex.after / vertex.before)
    k = vertex.radius or (length / abs(change) * sharpness if size > 1e-7 else math.inf)
    element = _element(
        "vertical_curve", {"k": k, "length": length}, curve="crest" if change < 0 else _SAG, grade_change=size
    )
    if not vertex.radius and k < math.inf:
        element.slack = {"k": k * min(slack / size, 0.005)}
    return element
