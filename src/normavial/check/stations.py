"""Stations as drawings write them, and design speeds by range of stations."""

import math
import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from normavial.errors import InvalidInput
from normavial.language import Json, excerpt
from normavial.quantities import read_value

_METRES = {"type": "number", "unit": "m"}
_KILOMETRES = re.compile(r"(?:[pk]\.?[km]?\.? ?)?(-?)([0-9]{1,6}) ?\+ ?([0-9]{3}(?:[.,][0-9]{1,9})?)", re.IGNORECASE)
_RANGE = re.compile(r"(.*?)\.\.(.*)=(.*)")
_TOUCHING = 0.01  # metres: an element that only touches a range is not in it


class SpeedRange(NamedTuple):
    first: float
    last: float
    speed: float


def read_station(name: str, given: Any) -> float:
    """Metres, from `1+250.5` or a length."""
    if isinstance(given, str) and (match := _KILOMETRES.fullmatch(given.strip())):
        return (-1 if match[1] else 1) * (int(match[2]) * 1000 + float(match[3].replace(",", ".")))
    return float(read_value(name, _METRES, given))


def station_text(station: float, lang: str, decimals: int = 2) -> str:
    kilometres, metres = divmod(round(abs(station), decimals), 1000)
    sign = "-" if round(station, decimals) < 0 else ""
    text = f"{sign}{kilometres:.0f}+{metres:0{decimals + 4 if decimals else 3}.{decimals}f}"
    return text.replace(".", ",") if lang == "es" else text


def read_speeds(given: Iterable[Any], spec: Json) -> list[SpeedRange]:
    """From texts such as `0+000..0+450=50`, in which either end may be left open, or triples."""
    ranges = []
    for each in [given] if isinstance(given, str) else given:
        match = _RANGE.fullmatch(each[:200]) if isinstance(each, str) else None
        parts = [part.strip() or None for part in match.groups()] if match else each
        if not isinstance(parts, list | tuple) or len(parts) != 3:
            raise InvalidInput(
                es=f"«{excerpt(each)}» no es un tramo con su velocidad. Escríbalo como 0+000..0+450=50.",
                en=f"'{excerpt(each)}' is not a stretch with its speed. Write it as 0+000..0+450=50.",
            )
        first = -math.inf if parts[0] is None else read_station("station", parts[0])
        last = math.inf if parts[1] is None else read_station("station", parts[1])
        ranges.append(SpeedRange(min(first, last), max(first, last), float(read_value("design_speed", spec, parts[2]))))
    return ranges


def speed_over(
    stretches: Sequence[tuple[float, float]], ranges: Sequence[tuple[float, float, float]]
) -> tuple[float | None, bool]:
    """The highest speed of the ranges that these stretches run through, and whether the ranges cover them whole."""
    speeds: list[float] = []
    whole = True
    for first, last in stretches:
        inset = _TOUCHING if last - first > 2 * _TOUCHING else 0.0
        met = sorted(each for each in ranges if each[0] <= last - inset and each[1] >= first + inset)
        reached = first
        for start, end, speed in met:
            whole = whole and start <= reached + _TOUCHING
            reached = max(reached, end)
            speeds.append(speed)
        whole = whole and bool(met) and reached >= last - _TOUCHING
    return max(speeds, default=None), whole
