"""LandXML's numbers, angles and points, in metres and radians."""

import math
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from normavial.check.landxml.scanning import Document
from normavial.errors import InvalidInput
from normavial.language import Text, say

_METRES = {
    "millimeter": 0.001,
    "centimeter": 0.01,
    "meter": 1.0,
    "kilometer": 1000.0,
    "inch": 0.0254,
    "foot": 0.3048,
    "internationalfoot": 0.3048,
    "ussurveyfoot": 1200 / 3937,
    "mile": 1609.344,
}
_RADIANS = {"radians": 1.0, "grads": math.pi / 200, "decimal degrees": math.pi / 180}
_KILOMETRES_AN_HOUR = {
    "kilometersperhour": 1.0,
    "meterspersecond": 3.6,
    "milesperhour": 1.609344,
    "feetpersecond": 1.09728,
}
_LARGEST = 1e12


class BadGeometry(Exception):
    """One piece of an alignment cannot be read. The rest still can."""

    def __init__(self, es: str, en: str) -> None:
        super().__init__(en)
        self.text: Text = say(es, en)


@dataclass(frozen=True)
class Measures:
    metres: float
    elevation_metres: float
    angular_unit: str
    kilometres_an_hour: float | None
    points: dict[str, str]

    def length(self, node: Element, key: str) -> float | None:
        text = node.get(key, "").strip()
        return round(number(text, node, key) * self.metres, 9) if text else None

    def radius(self, node: Element, key: str) -> float | None:
        """A radius without its sign. Programs write that of a straight line as INF, 0, or a huge number."""
        text = node.get(key, "").strip()
        if "inf" in text.lower():
            return math.inf
        if not text:
            return None
        radius = abs(number(text, node, key, largest=math.inf)) * self.metres
        return radius if 1e-6 < radius < 1e9 else math.inf

    def angle(self, node: Element, key: str) -> float | None:
        text = node.get(key, "").strip()
        if not text:
            return None
        value = abs(number(text, node, key))
        if self.angular_unit == "decimal dd.mm.ss":
            degrees, _, digits = f"{value:.10f}".partition(".")
            return math.radians(int(degrees) + int(digits[:2]) / 60 + float(f"{digits[2:4]}.{digits[4:]}") / 3600)
        return value * _RADIANS[self.angular_unit] if self.angular_unit in _RADIANS else None

    def point(self, parent: Element, tag: str) -> complex | None:
        """A child point as easting + northing·i."""
        node = parent.find(tag)
        if node is None:
            return None
        text = (node.text or "").strip() or self.points.get(node.get("pntRef", ""), "")
        if not text:
            return None
        northing, easting = pair(text, node)
        return complex(easting, northing) * self.metres


def number(text: str, node: Element, key: str = "", largest: float = _LARGEST) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not abs(value) <= largest:
        place = f"<{node.tag}> {key}".strip()
        raise BadGeometry(
            f"{place}: «{text[:40]}» no es un número válido", f"{place}: '{text[:40]}' is not a valid number"
        )
    return value


def pair(text: str, node: Element) -> tuple[float, float]:
    words = text.split(None, 2)
    if len(words) < 2:
        raise BadGeometry(f"<{node.tag}> necesita dos números", f"<{node.tag}> needs two numbers")
    return number(words[0], node), number(words[1], node)


def read_measures(document: Document, name: str) -> Measures:
    systems = (node for part in document.parts if part.tag == "Units" for node in part)
    system = next((node for node in systems if node.tag in ("Metric", "Imperial")), Element("Metric"))
    stated = {key: value.strip().lower().replace("metre", "meter") for key, value in system.attrib.items()}
    linear = stated.get("linearUnit", "")
    if linear not in _METRES:
        raise InvalidInput(
            es=f'{name} no declara una unidad de longitud conocida, como <Units><Metric linearUnit="meter"/></Units>.',
            en=f'{name} states no known unit of length, such as <Units><Metric linearUnit="meter"/></Units>.',
        )
    imperial = system.tag == "Imperial"
    # The schema's default elevationUnit is the metre even in Imperial files, and writers fill it in unawares;
    # so it counts only where it names another unit of the file's own system.
    elevation = stated.get("elevationUnit", "")
    own = not imperial and elevation in ("meter", "kilometer")
    speed = stated.get("velocityUnit", "milesperhour" if imperial else "kilometersperhour")
    return Measures(
        metres=_METRES[linear],
        elevation_metres=_METRES[elevation if own else linear],
        angular_unit=stated.get("angularUnit", "radians"),
        kilometres_an_hour=_KILOMETRES_AN_HOUR.get(speed),
        points=document.points,
    )
