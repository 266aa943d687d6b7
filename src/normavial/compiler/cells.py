"""Read the text of one key or one cell."""

import math
import re
from collections.abc import Collection
from typing import Any, NamedTuple

from normavial.language import Json, excerpt, suggestion
from normavial.model.problems import Mistake
from normavial.model.scalars import NUMERAL, number

BLANKS = ("-", "–", "—")

_BETWEEN = re.compile(rf"({NUMERAL})\s*(<?)\.\.(<?)\s*({NUMERAL}|inf)")
_BEYOND = re.compile(rf"([<>])(=?)\s*({NUMERAL})")


class Band(NamedTuple):
    """Every numeric key is an interval; a single number is one with equal ends."""

    low: float
    high: float
    low_open: bool = False
    high_open: bool = False

    def to_json(self) -> list[Any]:
        low, high = (str(end) if math.isinf(end) else end for end in (self.low, self.high))
        return [low, high, self.low_open, self.high_open]


Key = Band | str | bool


def band(text: str) -> Band:
    if text in ("inf", ".inf"):
        return Band(math.inf, math.inf)
    if match := _BETWEEN.fullmatch(text):
        found = Band(
            number(match[1]), math.inf if match[4] == "inf" else number(match[4]), *map(bool, match.group(2, 3))
        )
        if found.low > found.high:
            raise Mistake(f"En «{text}», escriba primero el menor.", f"In '{text}', write the smaller number first.")
        return found
    if match := _BEYOND.fullmatch(text):
        end, is_open = number(match[3]), not match[2]
        return Band(-math.inf, end, False, is_open) if match[1] == "<" else Band(end, math.inf, is_open, False)
    return Band(number(text), number(text))


def read_key(text: str, spec: Json) -> Key:
    if spec["type"] == "choice":
        return _choice(text, spec["choices"])
    return _boolean(text) if spec["type"] == "boolean" else band(text)


def read_cell(text: str | None, spec: Json) -> Any:
    if text is None or text in BLANKS:
        return None
    if spec["type"] == "range":
        ends = band(text)
        return {"min": None if math.isinf(ends.low) else ends.low, "max": None if math.isinf(ends.high) else ends.high}
    if spec["type"] in ("number", "integer"):
        return number(text)
    return text if spec["type"] == "text" else read_key(text, spec)


def unmarked(text: str | None, marks: Collection[str]) -> tuple[str | None, str | None]:
    """A cell's text without its mark, and the mark."""
    if text is None:
        return None, None
    for mark in sorted(marks, key=len, reverse=True):
        if mark == "()" and text[:1] == "(" and text[-1:] == ")":
            return text[1:-1].strip(), mark
        if text.endswith(mark):
            return text.removesuffix(mark).strip() or None, mark
    return text, None


def _choice(text: str, choices: Collection[str]) -> str:
    if text not in choices:
        options, hint = ", ".join(choices), suggestion(text, choices)
        raise Mistake(
            f"«{excerpt(text)}» no es una de las opciones: {options}.{hint['es']}",
            f"'{excerpt(text)}' is not one of the choices: {options}.{hint['en']}",
        )
    return text


def _boolean(text: str) -> bool:
    return _choice(text.lower(), ("true", "false")) == "true"
