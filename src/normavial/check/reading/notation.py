"""The syntax of a typed cross-section, such as `T60 (V 3,0 + 3 N 3,5) M 4,0`."""

import re
from typing import NamedTuple

from normavial.errors import InvalidInput

MAX_NOTATION = 1000
MAX_COUNT = 50
_DASHES = "-‐‑‒–—−"
_NUMBER = r"[0-9]{1,3}(?:[.,][0-9]{1,3})?"
_HEAD = re.compile(rf"\s*([A-Z])\s*(X|[0-9]{{1,3}})\s*(?:[{_DASHES}]\s*(X|[0-9]{{1,3}})\s*)?(?=\()", re.I | re.A)
_TOKEN = re.compile(
    rf"\s*(?:(?P<number>{_NUMBER})(?![0-9.,])|(?P<symbol>[A-Za-z]\s?['’′´`]?)|(?P<sign>[()+{_DASHES}]))"
)


class Part(NamedTuple):
    """`count` like strips, each `width` wide. Parts with no `+` between them share a `zone`, such as a carriageway.

    `side` is 0 in the first bracket, 2 in the second, and 1 for what divides them.
    """

    symbol: str
    count: int  # type: ignore[assignment]
    width: float | None
    zone: int
    side: int


class Section(NamedTuple):
    road_class: str
    design_speed: int | None
    side_speed: int | None
    two_speeds: bool
    parts: list[Part]


class _Token(NamedTuple):
    kind: str
    text: str
    at: int


def is_notation(text: str) -> bool:
    return bool(_HEAD.match(_plain(text)))


def _plain(text: str) -> str:
    return re.sub(r"\s", " ", text).rstrip()


def parse_section(text: str) -> Section:
    """Every part from left to right, with a symmetric section's other half written out."""
    if len(text) > MAX_NOTATION:
        raise InvalidInput(
            es=f"La sección supera el límite de {MAX_NOTATION} caracteres.",
            en=f"The section is over the limit of {MAX_NOTATION} characters.",
        )
    text = _plain(text)
    head = _HEAD.match(text)
    if not head:
        raise _mistake(
            0, "la categoría, la velocidad y un paréntesis: T60 (", "the class, the speed and a bracket: T60 ("
        )
    speed, side_speed = (int(group) if group and group.isdigit() else None for group in head.groups()[1:])
    return Section(head[1].upper(), speed, side_speed, bool(head[3]), _Parser(_tokens(text, head.end())).section())


def _mistake(at: int, es: str, en: str) -> InvalidInput:
    return InvalidInput(
        es=f"Sección, carácter {at + 1}: se esperaba {es}.", en=f"Section, character {at + 1}: expected {en}."
    )


def _tokens(text: str, at: int) -> list[_Token]:
    tokens = []
    while at < len(text):
        match = _TOKEN.match(text, at)
        if not match or not match.lastgroup:
            at = len(text) - len(text[at:].lstrip())
            raise _mistake(at, "una letra, un ancho como 3,5, o un signo", "a letter, a width such as 3.5, or a sign")
        kind, word = match.lastgroup, match[match.lastgroup].strip()
        if kind == "sign":
            kind = "-" if word in _DASHES else word
        elif kind == "symbol":
            word = word[0].upper() + ("'" if len(word) > 1 else "")
        tokens.append(_Token(kind, word, match.start(match.lastgroup)))
        at = match.end()
    return [*tokens, _Token("end", "", at)]


class _Parser:
    def __init__(self, tokens: list[_Token]) -> None:
        self.tokens, self.index, self.zone = tokens, 0, 0
        self.dimensioned = any(
            (token.kind, before.kind) == ("number", "symbol") and (after.kind != "symbol" or not token.text.isdigit())
            for before, token, after in zip(tokens, tokens[1:], tokens[2:], strict=False)
        )

    def _peek(self, ahead: int = 0) -> _Token:
        return self.tokens[min(self.index + ahead, len(self.tokens) - 1)]

    def _take(self, kind: str) -> _Token | None:
        if self._peek().kind != kind:
            return None
        self.index += 1
        return self._peek(-1)

    def section(self) -> list[Part]:
        left = self._bracket(0)
        parts = list(left)
        if divider := self._take("symbol"):
            parts.append(Part(divider.text, 1, self._width(), self.zone + 1, 1))
            self.zone += 2
        if self._peek().kind == "(":
            parts += self._bracket(2)
        elif divider or (self._peek().text == "2" and self._take("number")):
            parts += [part._replace(zone=self.zone + left[-1].zone - part.zone, side=2) for part in reversed(left)]
        if not self._take("end"):
            raise _mistake(self._peek().at, "el final de la sección", "the end of the section")
        return parts

    def _bracket(self, side: int) -> list[Part]:
        self._take("(")
        parts = [self._part(side)]
        while not self._take(")"):
            if self._peek().kind in ("end", "("):
                raise _mistake(self._peek().at, "un paréntesis de cierre", "a closing bracket")
            if self._take("+"):
                self.zone += 1
            else:
                self._take("-")
            parts.append(self._part(side))
        return parts

    def _part(self, side: int) -> Part:
        count = self._take("number")
        if count and not (count.text.isdigit() and 1 <= int(count.text) <= MAX_COUNT):
            raise _mistake(count.at, f"una cantidad de 1 a {MAX_COUNT}", f"a count from 1 to {MAX_COUNT}")
        symbol = self._take("symbol")
        if not symbol:
            raise _mistake(self._peek().at, "una letra", "a letter")
        repeats = int(count.text) if count else 1
        while self._peek().text == symbol.text and self._take("symbol"):  # NNN is 3 N
            repeats += 1
        following = self._peek()
        if following.kind == "number" and following.text.isdigit() and self._peek(1).kind == "symbol":
            if self.dimensioned:
                raise _mistake(
                    following.at,
                    f"un guion junto a «{following.text}», que puede ser un ancho o una cantidad",
                    f"a dash beside '{following.text}', which could be a width or a count",
                )
            return Part(symbol.text, repeats, None, self.zone, side)
        return Part(symbol.text, repeats, self._width(), self.zone, side)

    def _width(self) -> float | None:
        token = self._take("number")
        return float(token.text.replace(",", ".")) if token else None
