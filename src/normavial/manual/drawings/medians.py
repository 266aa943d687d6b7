"""Drawings of a median opening, one for each shape of nose."""

import math
from cmath import rect

from normavial.language import say
from normavial.manual.drawings.sheet import Dimension, Drawing, Sheet, Track, arc, line

UP = math.pi / 2
WIDTH = 56


def _opening(sheet: Sheet, side: float, tip: float, skew: float, control: float) -> Track:
    """Each nose has sides of radius `side` and a tip of radius `tip`. Gives the right-hand one."""
    sweep = math.acos((side - WIDTH / 2) / (side - tip))
    # The control arc touches the nose where its side ends, unless it is the side itself or the nose has none.
    touch = UP + (sweep if tip < WIDTH / 2 else 0)
    normal = rect(1, skew)
    control_centre = (WIDTH / 2 - side) * 1j + rect(side - control, touch)
    begins = (control - (control_centre / normal).real) / math.cos(skew)
    control_centre += begins
    noses = [
        Track(sign * complex(300, WIDTH / 2), heading).straight(300 - begins)
        .turn(side, sweep).turn(tip, math.pi - 2 * sweep).turn(side, sweep).straight(300)
        for sign, heading in ((1, math.pi), (-1, 0))
    ]  # fmt: skip
    sheet.frame(-205 - 112j, 205 + 112j)
    sheet.ground("road")
    sheet.draw("verge edge", *noses)
    sheet.draw("centre", line(normal * -140j, normal * 140j))
    reach = touch if side > control else UP
    sheet.draw("path", arc(control_centre, control, reach, math.pi + skew - reach).straight(60))
    sheet.dots(noses[0].points[1], control_centre - control * normal)
    sheet.radius("control_radius", control_centre, control_centre + rect(control, math.radians(168)), 8 + 10j)
    near, far = noses[0].centres[1] - tip * normal, noses[1].centres[1] + tip * normal
    sheet.length("length", far, near, normal * 62j, skew, label=normal * (18 + 11j))
    sheet.length("median_width", -190 - WIDTH / 2 * 1j, -190 + WIDTH / 2 * 1j, -190, UP, label=13)
    if skew and sheet.symbols["skew"]:
        sheet.draw("extension", line(0, -100j))
        sheet.angle("skew", 0, 76, -UP, skew, label=-20 + 10j)
    return noses[0]


_SHARED = {
    "median_width": Dimension("M", say("ancho de la mediana", "median width")),
    "length": Dimension(
        "L", say("abertura, medida normal a la vía que cruza", "opening, measured square to the crossroad")
    ),
    "control_radius": Dimension(
        "R", say("radio de control del giro a la izquierda", "control radius of the left turn")
    ),
}
_SKEW = Dimension("δ", say("esviaje de la vía que cruza", "skew of the crossroad"))
_TIP = say("radio de la punta", "radius of the tip")


def _semicircular(sheet: Sheet) -> None:
    _opening(sheet, 100, WIDTH / 2, math.radians(16), 100)


def _bullet(sheet: Sheet) -> None:
    nose = _opening(sheet, 120, 8, math.radians(16), 120)
    _tip_radius(sheet, nose, 8)


def _enlarged(sheet: Sheet) -> None:
    nose = _opening(sheet, 250, WIDTH / 5, 0, 88)
    _tip_radius(sheet, nose, WIDTH / 5)
    centre = nose.centres[2]
    sheet.radius("edge_radius", centre, centre + rect(250, math.radians(-92)), 15, shown=42)
    sheet.length("setback", 0, nose.points[1], 88j, label=11j)


def _tip_radius(sheet: Sheet, nose: Track, radius: float) -> None:
    """The tip is too small to hold its arrow, which starts behind the centre."""
    centre = nose.centres[1]
    sheet.radius("tip_radius", centre, centre - radius, 32, shown=34)


SEMICIRCULAR_NOSE = Drawing(
    say("Abertura de mediana con remate semicircular", "Median opening with a semicircular nose"),
    {**_SHARED, "skew": _SKEW},
    _semicircular,
)
BULLET_NOSE = Drawing(
    say("Abertura de mediana con remate en punta de bala", "Median opening with a bullet nose"),
    {**_SHARED, "skew": _SKEW, "tip_radius": Dimension("r", _TIP)},
    _bullet,
)
ENLARGED_NOSE = Drawing(
    say("Abertura de mediana mayor que la mínima", "Above-minimum median opening"),
    {
        **_SHARED,
        "edge_radius": Dimension("R_1", say("radio del costado del remate", "radius of the side of the nose")),
        "tip_radius": Dimension("R_2", _TIP),
        "setback": Dimension(
            "b",
            say(
                "del eje de la vía que cruza al comienzo del remate",
                "from the crossroad's axis to the start of the nose",
            ),
        ),
    },
    _enlarged,
)
