"""Drawings of speed-change lanes. Traffic keeps to the right, and runs from left to right."""

import math

from normavial.language import say
from normavial.manual.drawings.sheet import Dimension, Drawing, Sheet, Track, line

LANE = 24
TAPER, FULL = 100, 270
UP = math.pi / 2


def _beside_road(sheet: Sheet, way: int) -> None:
    """The taper starts at 0 and the ramp at `FULL`: to the right for a `way` of 1, and to the left for -1."""
    heading, sweep, radius = (0 if way > 0 else math.pi), -way * math.radians(80), 130
    start, wide, end = 0j, way * TAPER - LANE * 1j, way * FULL - LANE * 1j
    outer = Track(-way * 60, heading).to(start, wide, end).turn(radius - LANE, sweep)
    gore = Track(way * FULL, heading).turn(radius, sweep)
    left, right = sorted((-way * 20, way * 400))
    sheet.frame(left - 104j, right + (2 * LANE + 6) * 1j)
    sheet.ground("road")
    sheet.draw("verge", outer.filled(-way * 60 - 200j), gore.filled(way * 500 - 200j, way * 500))
    sheet.draw(
        "verge", line(*(complex(x, y) for x, y in ((left, 2 * LANE), (right, 2 * LANE), (right, 99), (left, 99))))
    )
    sheet.draw("edge", outer, gore, line(way * FULL, way * 500), line(left + 2j * LANE, right + 2j * LANE))
    sheet.draw("marking", line(left + LANE * 1j, right + LANE * 1j), line(start, way * FULL))
    sheet.dots(start, wide, end)
    sheet.length("taper", start, wide, -58j)
    sheet.length("change", wide, end, -58j)
    sheet.length("length", start, end, -90j)
    x = way * 45
    sheet.arrow(x - 5 + LANE / 2 * 1j, x + 30 + LANE / 2 * 1j)
    sheet.label("design_speed", x - 17 + LANE / 2 * 1j)
    x = way * (FULL - 30)
    sheet.arrow(x - 5 - LANE / 2 * 1j, x + 30 - LANE / 2 * 1j)
    sheet.label("ramp_speed", x - 17 - LANE / 2 * 1j + 2j)


_SHARED = {
    "design_speed": Dimension("V", say("velocidad de diseño de la vía", "design speed of the road")),
    "ramp_speed": Dimension("V_r", say("velocidad del ramal", "speed of the ramp")),
    "length": Dimension("L", say("longitud total, con la cuña", "total length, taper included")),
    "taper": Dimension("L_C", say("cuña o transición", "taper")),
}
_SLOWING = Dimension("L_D", say("zona de deceleración", "deceleration length"))

DECELERATION_LANE = Drawing(
    say("Carril de deceleración en paralelo", "Parallel deceleration lane"),
    {**_SHARED, "change": _SLOWING},
    lambda sheet: _beside_road(sheet, 1),
)
ACCELERATION_LANE = Drawing(
    say("Carril de aceleración en paralelo", "Parallel acceleration lane"),
    {**_SHARED, "change": Dimension("L_A", say("zona de aceleración", "acceleration length"))},
    lambda sheet: _beside_road(sheet, -1),
)


def _in_median(sheet: Sheet) -> None:
    median, queue, stop = LANE + 10, 235, 335
    wide = TAPER + LANE * 1j
    island = Track(-40).to(0, wide, stop - 5 + LANE * 1j).turn(5, math.pi).straight(400)
    sheet.frame(-20 - 52j, 400 + 104j)
    sheet.draw("road", line(-40 - 2j * LANE, 420 - 2j * LANE, 420 + 120j, -40 + 120j))
    sheet.draw("verge edge", island)
    sheet.draw("marking", line(0, stop), line(-40 - LANE * 1j, 420 - LANE * 1j))
    sheet.draw("edge", line(-40 - 2j * LANE, 420 - 2j * LANE))
    turning = Track(stop + 4 + LANE / 2 * 1j).turn(40, UP)
    sheet.draw("travel", turning)
    sheet.arrow(turning.end, turning.end + 20j)
    sheet.arrow(20 - LANE / 2 * 1j, 55 - LANE / 2 * 1j)
    for place in range(3):
        sheet.vehicle(stop - place * 35 + LANE / 2 * 1j, 0)
    level = (median + 18) * 1j
    sheet.length("taper", 0, wide, level)
    sheet.length("change", wide, queue, level)
    sheet.length("storage", queue, stop, level)
    sheet.length("length", 0, stop, level + 30j)


MEDIAN_TURN_LANE = Drawing(
    say("Carril central de giro a la izquierda", "Median lane for left turns"),
    {
        "length": Dimension("L", say("longitud total", "total length")),
        "taper": _SHARED["taper"],
        "change": _SLOWING,
        "storage": Dimension("L_E", say("zona de espera", "storage length")),
    },
    _in_median,
)
