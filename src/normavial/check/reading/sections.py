"""A typed cross-section as design elements.

The standard's rule `section_part` says what each letter stands for, and `section_neighbour`, if it has one, what
changes beside another letter.
"""

from collections import Counter
from contextlib import suppress
from itertools import groupby
from typing import Any

from normavial.check.design import Element, Unusable
from normavial.check.fields import SPEED, Fields
from normavial.check.reading.notation import Part, Section, parse_section
from normavial.errors import InvalidInput, NormavialError
from normavial.language import Json, excerpt, say
from normavial.quantities import read_value

RULE = "section_part"
NEIGHBOUR_RULE = "section_neighbour"
_ROLES = ("element", "judged", "total", "side_total", "whole", "together", "side_road")
_SIDES = ("left", "right")
_NO_WIDTH = Unusable(
    say("La sección no da todos los anchos que hacen falta.", "The section does not give every width needed.")
)
_NO_SPEED = Unusable(say("La calle lateral no tiene velocidad de diseño.", "The side road has no design speed."))


def section_elements(given: Element, text: str, fields: Fields) -> list[Element]:
    """The section as a whole, then each strip, then each side."""
    section = parse_section(text)
    meanings = [
        _meaning(part, placing, fields) for part, placing in zip(section.parts, _placings(section.parts), strict=True)
    ]
    parts = list(zip(section.parts, meanings, strict=True))
    stated: Json = {"road_class": read_value("road_class", fields.general["road_class"], section.road_class)}
    if section.design_speed is not None:
        stated[SPEED] = float(section.design_speed)
    stated |= _totals(parts, "total") | _totals(parts, "whole")
    for name, value in stated.items():
        own = given.values.setdefault(name, value)
        if value is not _NO_WIDTH and own != value:
            shown = excerpt(value)
            given.values[name] = Unusable(
                say(
                    f"{name} contradice a la sección, que da {shown}.",
                    f"{name} contradicts the section, which gives {shown}.",
                )
            )
    return [given, *_strips(given, section, parts, fields), *_sides(given, parts)]


def _placings(parts: list[Part]) -> list[str]:
    strips = Counter[int]()
    for part in parts:
        strips[part.zone] += part.count
    placings = []
    for _, group in groupby(parts, lambda part: (part.symbol, part.zone, part.side)):
        run = list(group)
        first, count = run[0], sum(part.count for part in run)
        if first.side == 1:
            placing = "divider"
        elif strips[first.zone] == 1:
            placing = "outermost" if first is parts[0] or first is parts[-1] else "alone"
        else:
            placing = "pair" if count == 2 else "beside"
        placings += [placing] * len(run)
    return placings


def _meaning(part: Part, placing: str, fields: Fields) -> Json:
    if not fields.kb._catalog.find(RULE, fields.standard):
        raise InvalidInput(
            es=f"{fields.standard} no define una nomenclatura de secciones.",
            en=f"{fields.standard} defines no notation for sections.",
        )
    try:
        meaning: Json = fields.kb.evaluate(f"{fields.standard}/{RULE}", letter=part.symbol, placing=placing).value
    except NormavialError as error:
        raise InvalidInput(**error.text) from None
    return meaning


def _from_neighbours(parts: list[Part], index: int, fields: Fields) -> Json:
    """The fields that a strip gets from those that it touches with no `+` between."""
    if not fields.kb._catalog.find(NEIGHBOUR_RULE, fields.standard):
        return {}
    part = parts[index]
    found: Json = {}
    near = [*parts[max(index - 1, 0) : index], *parts[index + 1 : index + 2], *([part] if part.count > 1 else [])]
    for other in (each for each in near if each.zone == part.zone):
        bracket = "same" if other.side == part.side else "other"
        with suppress(NormavialError):  # the rule lists only the pairs that matter
            answer = fields.kb.evaluate(
                f"{fields.standard}/{NEIGHBOUR_RULE}", letter=part.symbol, neighbour=other.symbol, bracket=bracket
            )
            found |= {name: each for name, each in answer.value.items() if each is not None}
    return found


def _width(parts: list[Part]) -> Any:
    if any(part.width is None for part in parts):
        return _NO_WIDTH
    return round(sum(part.count * (part.width or 0.0) for part in parts), 6)


def _totals(parts: list[tuple[Part, Json]], role: str) -> Json:
    names = dict.fromkeys(meaning[role] for _, meaning in parts if meaning.get(role))
    return {name: _width([part for part, meaning in parts if meaning.get(role) == name]) for name in names}


def _strips(whole: Element, section: Section, parts: list[tuple[Part, Json]], fields: Fields) -> list[Element]:
    side_roads = {part.zone for part, meaning in parts if meaning.get("side_road")}
    strips: list[Element] = []
    for index, (part, meaning) in enumerate(parts):
        if not meaning.get("element"):
            continue
        width = _width([part._replace(count=1)])
        if meaning.get("together"):
            near = (other for other, its in parts[max(index - 1, 0) : index + 2] if its == meaning)
            width = _width([other for other in near if (other.zone, other.side) == (part.zone, part.side)])
        context = whole.values | {
            name: each for name, each in meaning.items() if name not in _ROLES and each is not None
        }
        context |= _from_neighbours(section.parts, index, fields)
        if part.zone in side_roads and section.two_speeds:
            context[SPEED] = _NO_SPEED if section.side_speed is None else float(section.side_speed)
        name = f"{whole.id}/{index + 1}:{part.count if part.count > 1 else ''}{part.symbol}"
        strips.append(
            Element(name, meaning["element"], {meaning["judged"]: width}, context, reach=whole.reach, partial=True)
        )
    return strips


def _sides(whole: Element, parts: list[tuple[Part, Json]]) -> list[Element]:
    """What lies outside the first and the last carriageway."""
    inner = [index for index, (_, meaning) in enumerate(parts) if meaning.get("total")]
    outer = (parts[: inner[0]], parts[inner[-1] + 1 :]) if inner else ()
    return [
        Element(f"{whole.id}/{side}", whole.type, totals, whole.values, reach=whole.reach, partial=True)
        for side, beyond in zip(_SIDES, outer, strict=False)
        if (totals := _totals(beyond, "side_total"))
    ]
