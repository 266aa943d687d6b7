"""Read the numbers of a printed text, and tell quantities from labels."""

import math
import re
import unicodedata
from collections.abc import Iterator
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from normavial.review.verify import lexicon
from normavial.units import named_unit


class Role(IntEnum):
    ASIDE = 0
    """A numeral alone in brackets: a footnote's mark in prose, though a cell may be printed so."""
    MENTION = 1
    """A stored number may rest on it, but nothing has to hold it: an exponent, a year, a word such as "dos"."""
    QUANTITY = 2


class Figure(NamedTuple):
    """A number as printed. `values` are its readings, without sign: `1.700` has two. `sign` is 0 if none is printed."""

    text: str
    values: tuple[float, ...]
    role: Role
    unit: str | None = None
    sign: int = 0
    in_words: bool = False

    def reads(self, value: float) -> bool:
        return any(math.isclose(each, abs(value), rel_tol=1e-12) for each in self.values)

    def allows(self, unit: str | None) -> bool:
        """Scans confuse the marks of degrees and gon, and a rate is often cut short in print, as in `5 m` a second."""
        if not unit or not self.unit or unit.startswith("[") or {unit, self.unit} == {"deg", "gon"}:
            return True
        return unit.startswith(f"{self.unit}/") or self.unit.startswith(f"{unit}/") or unit == self.unit


_MARKUP = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\{([,.])\}", r"\1"),
        (r"</?[biu]>|\*\*|\\(?:left|right)\b", ""),
        (r"<br ?/?>|\\[,;! ]|\\q?quad|[$~\xa0]", " "),
        (r"\\(?:text|mathrm|operatorname)\{([^{}]*)\}", r" \1"),
        (r"\^\{?\\circ\}?|º", "°"),
        (r"(?:\^\{?|\s*<sup>)\s*g\b(?:\}|</sup>)?", "g"),
        (r"\\%", "%"),
        (r"\\(?:times|cdot)|(?<=\d)x(?=\d)", " × "),
        (r"\\leq?(?![a-z])", "≤"),
        (r"\\geq?(?![a-z])", "≥"),
        (r"\\[dt]?frac\{(\d+)\}\{(\d+)\}", r" \1/\2 "),
        (r"\\[a-zA-Z]+", r"\g<0> "),
        (r"\s*<sub>.*?</sub>|_\{[^{}]*\}|_\d|\s*[₀-₉]+", "_ "),
        (r"\s*<sup>\s*(.*?)\s*</sup>", r"^\1 "),
        (r"²", "^2"),
        (r"³", "^3"),
        (r"½", " 1/2"),
        (r"¼", " 1/4"),
        (r"¾", " 3/4"),
        (r"(?<![a-zA-Z])(m|s|seg) *\^\{?([23])\}?", r"\1\2"),
        (r"[–—−]", "-"),
        (r"(?<=\d) (?=,\d{3}\b)", ""),
        (r"(?<=\d) por 100\b", " %"),
    )
]
_LABEL = r"\d+(?:[.-]\d+)*(?:\.?\s?\(\d+\))?(?:[ .-]?[A-Z]\b)?"
_NO_UNIT = r"(?![.,]?\d|\s*(?:%|°|(?:m|cm|km|metros)\b))"
_WORD = "|".join(lexicon.REFERENCES)
_TOKEN = re.compile(
    rf"""(?P<label>
        \b(?i:(?:{_WORD})e?s)\.?\s*{_LABEL}(?:\s*(?:,|y|a|al|a\ la|o|and|to)\s*{_LABEL}{_NO_UNIT})*
      | \b(?:(?i:{_WORD})[\s.-]*(?:[Nn]°\s*)?|[Nn]°\s*|(?:[A-Z]\.){{2,}}\s*){_LABEL}(?:°|/\d+|\ \d$)?{_NO_UNIT}
      | (?!\d{{1,3}}(?:\.\d{{3}}){{2,}}\b)\d+(?:\.\d+){{2,}}(?:\.?\s?\(\d+\))?
        (?:\ ?[A-Z]\ \d$|(?<=\.\d{{3}})\ (?:y|a|and|to)\ \d{{3}}(?=[.,;)](?!\d)))?
      | \d+[-/]\d+[-/](?:19|20)\d\d\b | \d+\ (?:de\ )?(?i:{"|".join(lexicon.MONTHS)})\b
      | \b[A-Z]{{1,3}}-\d+\b(?![.,]\d) | \b[A-Z]{{2}}\ ?-\ ?(?:\d{{3,}}|\d(?:\ \d){{2,}})\b
      | \b(?:[A-Za-z]{{1,3}}'?\d+)+(?![.,]?\d) | (?<=\d)m[23]\b | \d'[a-z]+ | (?<=[A-Z]{{4}})\d+\.\s
    )
    | (?P<aside>[(\[]\s*(?P<inner>\d+)\s*[)\]])
    | (?P<list>\d+(?:,\d+){{2,}})
    | (?P<numeral>\d{{1,3}}(?:\.\d{{3}})+(?:,\d+|(?!\d))|\d+(?:[.,]\d+)?)
    | (?P<word>[A-Za-z]+)""",
    re.VERBOSE | re.ASCII,
)
_NUMBERING = re.compile(r"[\s#*>-]*(?:\d+(?:\.\d+)*(?:o?\.-|\)|\.(?=\s+\W?[A-Z]))|\d+\.\d+(?=\s+\W?[A-Z][A-Za-z]{2}))")
_UNIT = re.compile(r"\s*(%|°|por ?ciento|per ?cent|[a-z]+[23]?(?: ?/ ?[a-z]+[23]?)*)(?![a-z])( cuadrados?)?")
_UNIT_WORDS = {word: unit for unit, words in lexicon.UNIT_WORDS.items() for word in words.split()}
_SIGN = re.compile(r"(?:^\s*([-+])\s*|(?:[(=,;:]|[a-z] )\s*([-+]))$")


def plain(text: str) -> str:
    """Without markup and accents."""
    for pattern, replacement in _MARKUP:
        text = pattern.sub(replacement, text)
    if text.isascii():
        return text
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))


@lru_cache(maxsize=65_536)
def read_figures(printed: str) -> tuple[Figure, ...]:
    """The numbers of a line of prose, or of one field of a row, in order. Labels and codes are left out."""
    if printed.isascii() and printed.isdigit():
        return (Figure(printed, (float(printed),), Role.QUANTITY),)
    text = plain(printed)
    numbering = _NUMBERING.match(text)
    return tuple(_scan(text, numbering.end() if numbering else 0))


def _scan(text: str, start: int) -> Iterator[Figure]:
    tokens = list(_TOKEN.finditer(text, start))
    spelt = 0
    for place, token in enumerate(tokens):
        if token["aside"]:
            yield Figure(token[0], (float(token["inner"]),), Role.ASIDE)
        elif token["list"]:
            if re.fullmatch(r"\d{1,3}(,\d{3})+", token[0]):
                yield Figure(token[0], (float(token[0].replace(",", "")),), Role.QUANTITY, _unit(text, token.end()))
            else:
                yield from (Figure(each, (float(each),), Role.MENTION) for each in token[0].split(","))
        elif token["numeral"]:
            yield from _numeral(text, token)
        elif token["word"] and place >= spelt and _is_number_word(token[0].lower()):
            figures, spelt = _spelt(text, tokens, place)
            yield from figures


def _readings(numeral: str) -> tuple[float, ...]:
    if "." in numeral and ("," in numeral or numeral.count(".") > 1):
        return (float(numeral.replace(".", "").replace(",", ".")),)
    decimal = float(numeral.replace(",", "."))
    return (
        (decimal, float(re.sub("[.,]", "", numeral))) if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", numeral) else (decimal,)
    )


def _numeral(text: str, token: re.Match[str]) -> Iterator[Figure]:
    numeral, before = token[0], text[max(0, token.start() - 30) : token.start()]
    unit, signed = _unit(text, token.end()), _SIGN.search(before)
    sign = 0 if not signed else -1 if "-" in signed.groups() else 1
    role = Role.MENTION if _is_mention(numeral, before, text[token.end() : token.end() + 2], unit) else Role.QUANTITY
    yield Figure(numeral, _readings(numeral), role, unit, sign)
    if (above := re.search(r"(?<![\d.,])(\d+) ?/ ?$", before)) and numeral.isdigit() and float(numeral):
        yield Figure(f"{above[1]}/{numeral}", (float(above[1]) / float(numeral),), Role.MENTION, in_words=True)


def _is_mention(numeral: str, before: str, after: str, unit: str | None) -> bool:
    if re.search(r"(?:\^\{?-?|\b[A-Z]{2}[(/])$", before):  # an exponent, or a code such as VA(16,7)
        return True
    if unit or not numeral.isdigit():
        return False
    if (numeral == "10" and after[:1] == "^") or (
        before and not float(numeral) and re.search(r"(?:=|approx|:)\s*$", before)
    ):
        return True  # a power of ten, a limiting case such as L = 0, or the minutes of 7:00
    if numeral == "1000" and before.rstrip().endswith("/"):  # per mille is a unit
        return True
    if re.fullmatch(r"(?:19|20)\d\d", numeral):
        return bool(re.search(r"(?:[A-Za-z,(]\s*|\d[-/])$", before)) and not re.match(r" [a-z]", after)
    named = re.search(r"([A-Za-z]+)°?\.?\s+(?:[-+]?\d+(?:,| y| y el| o| and| or| a) )*[-+]?$", before)
    return len(numeral) <= 2 and (after[:1] == "ª" or bool(named and named[1].lower() in lexicon.NAMED))


def _unit(text: str, end: int) -> str | None:
    match = _UNIT.match(text[end : end + 40].lower())
    if not match or match[1] in lexicon.NOT_UNITS:
        return None
    if re.match(r"\s*[A-Z](?![\w/])", text[end : end + 40]):  # a symbol, as the M of "0.2 M"
        return None
    word = match[1].replace(" ", "")
    unit = "%" if word in ("porciento", "percent") else _UNIT_WORDS.get(word) or named_unit(word)
    return "m2" if match[2] and unit == "m" else unit


def _is_number_word(word: str) -> bool:
    return word in lexicon.CARDINALS or word in lexicon.PARTS or word in lexicon.MULTIPLES


def _spelt(text: str, tokens: list[re.Match[str]], first: int) -> tuple[list[Figure], int]:
    """A number in words, such as "treinta y cinco" or "dos tercios", and the place of the token after it."""

    def word(place: int) -> str:
        joined = place == first or (
            place < len(tokens) and text[tokens[place - 1].end() : tokens[place].start()] in (" ", "-")
        )
        return tokens[place][0].lower() if joined else ""

    place, total, room = first, 0.0, math.inf
    if word(first) == "ciento" and text[: tokens[first].start()].endswith("por "):
        return [], first + 1
    while True:
        skip = int(word(place) in ("y", "and") and total >= 20 and room == 10)
        value = lexicon.CARDINALS.get(word(place + skip))
        if value is not None and word(place) in lexicon.SCALES and 0 < total < value:
            total *= value
        elif value is not None and value < room:
            total += value
        else:
            break
        place, room = place + skip + 1, 10 ** int(math.log10(value)) if value >= 20 else 0
    values: tuple[float, ...] = (total,)
    if word(place) in lexicon.PARTS:
        parts = lexicon.PARTS[word(place)]
        # "un tercio" is written in a formula as a division by 3, and "dos tercios" with its 2 and its 3.
        values, place = ((total or 1) / parts, parts, *([total] if total else [])), place + 1
    elif place == first:
        values, place = (lexicon.MULTIPLES[word(first)],), place + 1
    elif word(place) == "y" and word(place + 1) in ("medio", "media"):
        values, place = (total + 0.5,), place + 2
    end = tokens[place - 1].end()
    range_end = re.match(r" (?:a|o|u|y|to|or|and) (?:[a-z]+|[\d.,]+)", text[end : end + 30])
    unit = _unit(text, end) or (_unit(text, end + range_end.end()) if range_end else None)  # "tres o cuatro metros"
    # "un segundo tanteo" and "una hora punta" measure nothing.
    measures = unit and (total > 1 or unit not in ("s", "min", "h", "day", "year", "deg", "ft"))
    role = Role.QUANTITY if measures and word(first) not in ("ambos", "ambas", "both") else Role.MENTION
    return [Figure(text[tokens[first].start() : end], values, role, unit, 0, True)], place
