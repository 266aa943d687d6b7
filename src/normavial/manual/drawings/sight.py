"""Drawings of what a driver must be able to see. Traffic keeps to the right."""

import math
from cmath import rect

from normavial.language import say
from normavial.manual.drawings.sheet import Dimension, Drawing, Sheet, Track, arc, line

UP = math.pi / 2
LANE = 24


def _crossing(sheet: Sheet) -> None:
    """Two roads of two lanes, whose axes cross at 0."""
    sheet.ground("road")
    for quarter in (1, 1j, -1, -1j):
        corner = Track(quarter * complex(500, LANE), math.pi + math.atan2(quarter.imag, quarter.real))
        corner.straight(500 - LANE - 10).turn(10, -UP).straight(500)
        sheet.draw("verge", corner.filled(quarter * (500 + 500j)))
        sheet.draw("edge", corner)
        sheet.draw("marking", line(quarter * (LANE + 10), quarter * 500))


def _uncontrolled(sheet: Sheet) -> None:
    conflict = LANE / 2 * (1 - 1j)
    first, second = conflict - 280, conflict - 150j
    sheet.frame(-312 - 200j, 98 + 66j)
    _crossing(sheet)
    sheet.draw("clear", line(first, conflict, second))
    sheet.draw("sight", line(first, second))
    sheet.draw("obstacle", line(-250 - 110j, -86 - 110j, -86 - 185j, -250 - 185j, -250 - 110j))
    sheet.vehicle(first + 8, 0)
    sheet.vehicle(second + 8j, UP)
    sheet.dots(first, conflict, second)
    sheet.length("leg_a", first, conflict, 42j)
    sheet.length("leg_b", second, conflict, 50, UP, label=15)
    sheet.label("speed_a", first + 28 + 24j)
    sheet.label("speed_b", second - 25 - 20j)


SIGHT_TRIANGLE = Drawing(
    say("Triángulo de visibilidad en un cruce sin control", "Sight triangle at an uncontrolled crossing"),
    {
        "speed_a": Dimension("V_A", say("velocidad en la vía A", "speed on road A")),
        "speed_b": Dimension("V_B", say("velocidad en la vía B", "speed on road B")),
        "leg_a": Dimension("d_A", say("cateto sobre la vía A", "leg along road A")),
        "leg_b": Dimension("d_B", say("cateto sobre la vía B", "leg along road B")),
    },
    _uncontrolled,
)


def _from_stop(sheet: Sheet) -> None:
    setback, length, x = 26, 34, LANE / 2
    front, cleared = complex(x, -LANE - setback), complex(x, LANE + length)
    eye, conflict = front - 12j, x * (1 - 1j)
    other = conflict - 255
    sheet.frame(-282 - 112j, 128 + 84j)
    _crossing(sheet)
    sheet.draw("clear", line(other, conflict, eye))
    sheet.draw("sight", line(other, eye))
    sheet.vehicle(other, 0)
    sheet.vehicle(front, UP, length)
    sheet.draw("construction", line(cleared - 6, cleared + 6, x + 6 + LANE * 1j, x - 6 + LANE * 1j, cleared - 6))
    sheet.dots(eye)
    sheet.label("design_speed", other - 10 + 24j)
    sheet.length("distance", other, conflict, -98j, label=11j)
    sheet.length("setback", front, 56 - LANE * 1j, 56, UP, label=13)
    sheet.length("width", 56 - LANE * 1j, 56 + LANE * 1j, 56, UP, label=13 + 11j)
    sheet.length("vehicle_length", 56 + LANE * 1j, cleared, 56, UP, label=13)
    sheet.length("crossing", front, cleared, 100, UP, label=13 + 7j)


STOP_SIGHT_TRIANGLE = Drawing(
    say("Triángulo de visibilidad para cruzar desde una parada", "Sight triangle for crossing from a stop"),
    {
        "design_speed": Dimension("V", say("velocidad en la vía principal", "speed on the main road")),
        "distance": Dimension("d", say("distancia de visibilidad, a cada lado", "sight distance, to each side")),
        "setback": Dimension(
            "D", say("del vehículo parado a la calzada", "from the stopped vehicle to the carriageway")
        ),
        "width": Dimension("W", say("ancho de la calzada", "carriageway width")),
        "vehicle_length": Dimension("L", say("longitud del vehículo", "vehicle length")),
        "crossing": Dimension("S", say("recorrido para cruzar", "distance travelled to cross")),
    },
    _from_stop,
)


def _clearance(sheet: Sheet) -> None:
    radius, offset, half = 215, 20, math.radians(46)
    inner, outer, chord = radius - offset, radius + 36, radius * math.cos(half) * 1j
    eye, target = rect(radius, UP + half), rect(radius, UP - half)
    sheet.frame(-205 - 10j, 205 + 292j)
    sheet.draw("road", arc(0, outer, 0, math.pi))
    sheet.draw("verge", arc(0, inner, 0, math.pi))
    beside = math.acos(chord.imag / inner)
    sheet.draw("clear", arc(0, inner, UP - beside, 2 * beside))
    sheet.draw("edge", arc(0, outer, 0, math.pi), arc(0, inner, 0, math.pi))
    sheet.draw("path", arc(0, radius, 0, math.pi))
    sheet.draw("sight", line(eye, target))
    sheet.draw("obstacle", line(chord - 30, chord + 30, chord + 30 - 30j, chord - 30 - 30j, chord - 30))
    sheet.vehicle(eye + rect(8, half), half)
    sheet.dots(eye, target)
    sheet.draw("extension", line(0, eye * 1.28), line(target, target * 1.28), line(0, chord - 30j))
    sheet.radius("radius", 0, target, 10 - 10j)
    sheet.angle("half_angle", 0, 62, UP, half)
    sheet.length("clearance", chord, inner * 1j, 0, UP, label=12)
    across = UP + math.radians(22)
    sheet.length("edge_offset", rect(inner, across), rect(radius, across), 0, across, label=rect(22, across) + 12 + 5j)
    sheet.curved(arc(0, outer + 16, UP + half, -2 * half), half, 2 * half * outer)
    sheet.label("sight_distance", (outer + 29) * 1j)
    sheet.sizes["sight_distance"] = 2 * half * radius


_STOPPING = say("distancia de visibilidad de parada", "stopping sight distance")

LATERAL_CLEARANCE = Drawing(
    say("Despeje lateral en el interior de una curva", "Lateral clearance inside a curve"),
    {
        "clearance": Dimension(
            "b",
            say(
                "despeje, del borde de la calzada al obstáculo",
                "clearance, from the carriageway's edge to the obstruction",
            ),
        ),
        "radius": Dimension("R", say("radio de la trayectoria del conductor", "radius of the driver's path")),
        "edge_offset": Dimension("d", say("del conductor al borde interior", "from the driver to the inner edge")),
        "sight_distance": Dimension(
            "D_p", say("visibilidad de parada, sobre la trayectoria", "stopping sight distance, along the path")
        ),
        "half_angle": Dimension(
            "α", say("mitad del ángulo que abarca la visual", "half the angle that the sight line spans")
        ),
    },
    _clearance,
)


def _crest(sheet: Sheet) -> None:
    def ground(x: float) -> complex:
        return complex(x, -(x**2) / 600)

    eye, target = -170, 120
    profile = line(*(ground(x) for x in range(-220, 221, 10)))
    sheet.frame(-215 - 100j, 195 + 22j)
    sheet.draw("verge", profile.filled(220 - 200j, -220 - 200j))
    sheet.draw("edge", profile)
    sheet.draw("sight", line(eye, target))
    sheet.dots(eye, 0, target)
    sheet.length("eye_height", ground(eye), eye, eye, UP, label=-15)
    sheet.length("object_height", ground(target), target, target, UP, label=15)
    sheet.length("sight_distance", ground(eye), ground(target), -82j)


CREST_SIGHT = Drawing(
    say("Visibilidad en una curva vertical convexa", "Sight distance over a crest"),
    {
        "eye_height": Dimension("h_1", say("altura de los ojos", "eye height")),
        "object_height": Dimension("h_2", say("altura del obstáculo", "object height")),
        "sight_distance": Dimension("D_p", _STOPPING),
    },
    _crest,
)
