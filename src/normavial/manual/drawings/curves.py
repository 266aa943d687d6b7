"""Drawings of curves in plan and in profile. Their proportions are chosen to be legible, and are no standard's."""

import math
from cmath import phase, rect

from normavial.language import say
from normavial.manual.drawings.sheet import Dimension, Drawing, Sheet, Track, arc, line

UP = math.pi / 2


def _three_centred(sheet: Sheet) -> None:
    outer, middle, offset, turn = 200, 76, 16, math.radians(100)
    side = math.acos(1 - offset / (outer - middle))
    edge = Track(-300).to(-(outer - middle) * math.sin(side))
    edge.turn(outer, -side).turn(middle, 2 * side - turn).turn(outer, -side).straight(200)
    _, start, second, third, end, far = edge.points
    first_centre, centre, last_centre = edge.centres
    vertex = (middle + offset) * math.tan(turn / 2)
    sheet.frame(-165 - 216j, 205 + 48j)
    sheet.ground("road")
    sheet.draw("verge", edge.filled(far - 400))
    sheet.draw("edge", edge)
    sheet.draw("construction", line(start, vertex + 80), line(vertex, end))
    sheet.draw("construction", arc(centre, middle, UP, -side), arc(centre, middle, UP - turn, side))
    sheet.draw("extension", line(first_centre, second), line(last_centre, third))
    sheet.dots(start, second, third, end)
    sheet.radius("r1", first_centre, start, -15)
    sheet.radius("r2", centre, centre + rect(middle, UP - turn / 2), 20 + 2j)
    sheet.radius("r3", last_centre, end, 28 - 18j)
    sheet.length("offset", 0, centre + middle * 1j, 0, UP, label=12 + 22j)
    sheet.angle("turn_angle", vertex, 42, 0, -turn)
    sheet.arrow(-150 + 24j, -100 + 24j)


THREE_CENTRED_CURVE = Drawing(
    say("Curva de tres centros en el borde interior de un giro", "Three-centred curve on the inner edge of a turn"),
    {
        "r1": Dimension("R_1", say("radio de entrada", "entry radius")),
        "r2": Dimension("R_2", say("radio central", "middle radius")),
        "r3": Dimension("R_3", say("radio de salida", "exit radius")),
        "offset": Dimension(
            "o",
            say(
                "retranqueo del arco central respecto del borde recto",
                "offset of the middle arc from the straight edge",
            ),
        ),
        "turn_angle": Dimension("Δ", say("ángulo de giro", "turn angle")),
    },
    _three_centred,
)


def _s_curve(sheet: Sheet, first: float, second: float) -> tuple[Track, complex, complex, complex]:
    sweep = math.radians(38)
    edge = Track(-100).to(0).turn(first, sweep).turn(second, -sweep).straight(100)
    _, start, inflection, end, far = edge.points
    sheet.frame(-42 - 82j, 368 + 122j)
    sheet.ground("verge")
    sheet.draw("road", edge.filled(far.real - 200j, -100 - 200j))
    sheet.draw("edge", edge)
    sheet.draw("construction", line(start, end.real + 62))
    sheet.dots(start, inflection, end)
    sheet.length("offset", end.real, end, end.real + 56, UP)
    sheet.length("length", start, end, -66j)
    return edge, start, inflection, end


def _on_arc(centre: complex, a: complex, b: complex) -> complex:
    return centre + rect(abs(a - centre), phase((a + b) / 2 - centre))


def _reverse(sheet: Sheet) -> None:
    edge, start, inflection, end = _s_curve(sheet, 230, 230)
    sheet.radius("radius", edge.centres[0], _on_arc(edge.centres[0], start, inflection), 12 + 4j, shown=90)
    sheet.radius("radius", edge.centres[1], _on_arc(edge.centres[1], inflection, end), 13 + 6j, shown=70)


_OFFSET = Dimension("E", say("desplazamiento lateral", "lateral offset"))
_LENGTH = Dimension("L", say("longitud, medida sobre la recta", "length, measured along the tangent"))

REVERSE_CURVE = Drawing(
    say("Curva y contracurva de igual radio", "Reverse curve of equal radii"),
    {
        "radius": Dimension("R", say("radio de ambos arcos", "radius of both arcs")),
        "offset": _OFFSET,
        "length": _LENGTH,
    },
    _reverse,
)


def _unequal_reverse(sheet: Sheet) -> None:
    edge, start, inflection, end = _s_curve(sheet, 180, 280)
    sheet.radius("r1", edge.centres[0], _on_arc(edge.centres[0], start, inflection), 14 + 4j, shown=80)
    sheet.radius("r2", edge.centres[1], _on_arc(edge.centres[1], inflection, end), 15 + 6j, shown=38)
    sheet.length("l1", start, inflection, -34j)
    sheet.length("l2", inflection, end, -34j)
    sheet.length("e1", end.real, inflection, end.real + 24, UP, label=-12)
    sheet.length("e2", inflection, end, end.real + 24, UP, label=-12)


UNEQUAL_REVERSE_CURVE = Drawing(
    say("Curva en S de dos radios", "Reverse curve of two radii"),
    {
        "r1": Dimension("R_1", say("radio del primer arco", "radius of the first arc")),
        "r2": Dimension("R_2", say("radio del segundo arco", "radius of the second arc")),
        "l1": Dimension("L_1", say("proyección del primer arco", "projected length of the first arc")),
        "l2": Dimension("L_2", say("proyección del segundo arco", "projected length of the second arc")),
        "e1": Dimension("E_1", say("desplazamiento del primer arco", "offset of the first arc")),
        "e2": Dimension("E_2", say("desplazamiento del segundo arco", "offset of the second arc")),
        "offset": _OFFSET,
        "length": _LENGTH,
    },
    _unequal_reverse,
)


def _vertical(sheet: Sheet) -> None:
    half, grade_in, grade_out = 130, 0.5, -0.36
    start, end = -half * complex(1, grade_in), half * complex(1, grade_out)
    before, after = start * 2, end * 2
    parabola = [(1 - t) ** 2 * start + t**2 * end for t in (n / 40 for n in range(41))]
    profile = line(before, *parabola, after)
    sheet.frame(-205 - 135j, 205 + 58j)
    sheet.draw("verge", profile.filled(after.real - 200j, before.real - 200j))
    sheet.draw("edge", profile)
    sheet.draw("construction", line(start, -start * 0.75), line(0, end))
    sheet.dots(start, 0, end)
    sheet.angle("grade_change", 0, 72, math.atan(grade_in), math.atan(grade_out) - math.atan(grade_in))
    sheet.sizes["grade_change"] = grade_in - grade_out
    for name, grade, x in (("grade_in", grade_in, -150), ("grade_out", grade_out, 150)):
        middle, step = x * complex(1, grade) + 13j, rect(26, math.atan(grade))
        sheet.arrow(middle - step, middle + step, "dimension")
        sheet.label(name, middle + 16j)
        sheet.sizes[name] = grade
    sheet.length("half", start, 0, -92j)
    sheet.length("half", 0, end, -92j)
    sheet.length("length", start, end, -122j)


VERTICAL_CURVE = Drawing(
    say("Curva vertical parabólica", "Parabolic vertical curve"),
    {
        "grade_in": Dimension("i_1", say("pendiente de entrada, positiva en subida", "entry grade, positive uphill")),
        "grade_out": Dimension("i_2", say("pendiente de salida", "exit grade")),
        "grade_change": Dimension("θ", say("diferencia algebraica de pendientes", "algebraic difference of grades")),
        "half": Dimension("T", say("de cada extremo al vértice", "from each end to the vertex")),
        "length": Dimension(
            "L",
            say(
                "longitud en horizontal: K por la diferencia de pendientes",
                "horizontal length: K times the difference of grades",
            ),
        ),
    },
    _vertical,
)
