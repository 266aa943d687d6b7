"""The closed table of units, and the ways people write them."""

import math

from normavial.language import Json, fold

# unit: (dimension, size in the dimension's first unit)
UNITS: dict[str, tuple[str, float]] = {
    "m": ("length", 1),
    "cm": ("length", 0.01),
    "mm": ("length", 0.001),
    "km": ("length", 1000),
    "ft": ("length", 0.3048),
    "in": ("length", 0.0254),
    "m2": ("area", 1),
    "ft2": ("area", 0.09290304),
    "ha": ("area", 10_000),
    "km/h": ("speed", 1),
    "m/s": ("speed", 3.6),
    "m/min": ("speed", 0.06),
    "mph": ("speed", 1.609344),
    "km/h/s": ("acceleration", 1),
    "m/s2": ("acceleration", 3.6),
    "m/s3": ("jerk", 1),
    "s": ("time", 1),
    "min": ("time", 60),
    "h": ("time", 3600),
    "day": ("days", 1),
    "year": ("years", 1),
    "deg": ("angle", 1),
    "gon": ("angle", 0.9),
    "rad": ("angle", 180 / math.pi),
    "%": ("ratio", 1),
    "ratio": ("ratio", 100),
    "veh/h": ("vehicle flow", 1),
    "veq/h": ("equivalent flow", 1),
    "veh/day": ("daily flow", 1),
    "ped/h": ("pedestrian flow", 1),
    "ped/min": ("pedestrian flow", 60),
    "kg": ("mass", 1),
    "t": ("mass", 1000),
    "N": ("force", 1),
    "kN": ("force", 1000),
    "lux": ("illuminance", 1),
}

_SPELLINGS = {
    "m": "metro metros meter meters metre metres mts",
    "ft": "pie pies foot feet",
    "km/h": "kmh kph km/hr",
    "mph": "mi/h",
    "s": "seg sec",
    "deg": "° o grado grados degree degrees",  # the ordinal º, often typed for °, folds to o
    "gon": "g gons",  # not grad, which in Spanish is short for grados
    "%": "percent pct",
    "veh/h": "vph veh/hr veh/hora",
    "veh/day": "veh/dia",
    "day": "days dia dias",
    "year": "years ano anos",
    "lux": "lx",
}
SPELLINGS = {fold(unit): unit for unit in UNITS} | {
    word: unit for unit, words in _SPELLINGS.items() for word in words.split()
}

_SYMBOLS = {"deg": "°", "m2": "m²", "ft2": "ft²", "m/s2": "m/s²", "m/s3": "m/s³", "ratio": ""}
_WORDS = {"es": {"day": "días", "year": "años", "veh/day": "veh/día"}, "en": {"day": "days", "year": "years"}}


def is_unit(unit: str) -> bool:
    """Whether a rule file may declare it: one of the table, or any other in brackets."""
    return unit in UNITS or (2 < len(unit) <= 40 and unit[0] == "[" and unit[-1] == "]")


def named_unit(text: str) -> str | None:
    return SPELLINGS.get(fold(text).replace(" ", "").replace("^", "").rstrip("."))


def factor(source: str, target: str) -> float | None:
    """What to multiply by to convert, or None when the two measure different things."""
    if source == target:
        return 1.0
    if source in UNITS and target in UNITS and UNITS[source][0] == UNITS[target][0]:
        return UNITS[source][1] / UNITS[target][1]
    return None


def inner_unit(spec: Json) -> str | None:
    """The unit of the cells, the keys or the formula."""
    unit: str | None = spec.get("as") or spec.get("unit")
    return unit


def inner_scale(spec: Json) -> float:
    """What takes a value from the caller's unit to the inner one."""
    return (factor(spec["unit"], spec["as"]) or 1) if "as" in spec else 1


def outer_scale(spec: Json) -> float:
    """What takes a value from the inner unit to the caller's."""
    return (factor(spec["as"], spec["unit"]) or 1) if "as" in spec else 1


def unit_symbol(unit: str | None, lang: str) -> str:
    return "" if unit is None else _WORDS[lang].get(unit) or _SYMBOLS.get(unit, unit.strip("[]"))


def with_unit(text: str, unit: str | None, lang: str) -> str:
    symbol = unit_symbol(unit, lang)
    return text + symbol if symbol in ("", "°") else f"{text} {symbol}"


def titled(title: str, unit: str | None, lang: str) -> str:
    """A heading, as `Radius (m)`."""
    symbol = unit_symbol(unit, lang)
    return f"{title} ({symbol})" if symbol else title
