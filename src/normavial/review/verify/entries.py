"""Compare stored keys and cells with the field that prints them."""

import re
from collections.abc import Collection, Sequence
from functools import cache
from typing import Any, NamedTuple

from normavial.compiler.cells import BLANKS, unmarked
from normavial.language import Json
from normavial.marks import note_marks
from normavial.review.verify.numbers import Figure, Role, plain
from normavial.review.verify.printed import Spot, letters
from normavial.review.verify.stored import Stored, numerals
from normavial.trees import FIELD, NUMERIC, ONLY_FIELD, fields_of
from normavial.units import inner_unit


class Entry(NamedTuple):
    """One key or cell of a stored row. `name` is its axis or its field."""

    written: Any
    name: str
    spec: Json
    is_key: bool
    text: Any
    mark: str | None

    @property
    def numeric(self) -> bool:
        return self.spec["type"] in NUMERIC

    @property
    def numbers(self) -> list[Stored]:
        return numerals(self.text, unit=inner_unit(self.spec)) if self.numeric else []

    def __str__(self) -> str:
        return f"[{', '.join(self.written)}]" if isinstance(self.written, list) else self.written or "~"


def entry(written: Any, name: str, spec: Json, is_key: bool, marks: Collection[str] = ()) -> Entry:
    text, mark = (written, None) if is_key else unmarked(written, marks)
    return Entry(written, name, spec, is_key, None if text in BLANKS else text, mark)


def key_entry(item: Json, name: str, written: Any) -> Entry:
    return entry(written, name, {"type": "choice"} if name == FIELD else item["inputs"][name], True)


def row_entries(item: Json, block: Json, row: list[Any]) -> list[tuple[Entry, Json]]:
    """Each entry of a table's row, and for a cell its keys."""
    stub = dict(zip(block["stub"], row, strict=False))
    marks = note_marks(item)
    found: list[tuple[Entry, Json]] = [(key_entry(item, name, text), {}) for name, text in stub.items()]
    for column, text in enumerate(row[len(stub) :]):
        keys = (
            {FIELD: ONLY_FIELD} | block["at"] | stub | {name: each[column] for name, each in block["columns"].items()}
        )
        name = listed(keys[FIELD])[0]
        found.append((entry(text, name, fields_of(item)[name], False, marks), keys))
    return found


def agrees(number: Stored, figure: Figure, signed: bool = False) -> bool:
    """A key may take its sign from a heading, but a `signed` cell is negative only if it is printed so."""
    value = number.values[0]
    if not number.stands_as(figure) or value * figure.sign < 0 or (signed and value < 0 and figure.sign == 0):
        return False
    # 1.700 is 1700, or 1.700 with all its decimals; 1.7 is a misreading.
    return figure.in_words or len(figure.values) == 1 or abs(value) >= 1000 or len(number.text.partition(".")[2]) == 3


def in_order(numbers: Sequence[Stored], spots: Sequence[Spot], signed: bool = False) -> list[Spot]:
    """The spots at which the numbers stand one after another, as far as they do."""
    found: list[Spot] = []
    for spot in spots:
        if len(found) < len(numbers) and agrees(numbers[len(found)], spot.figure, signed):
            found.append(spot)
    return found


def match_numbers(entries: Sequence[Entry], field: str, spots: Sequence[Spot]) -> list[Spot] | None:
    """The figures of a field that these entries store, or None if they differ.

    A field of numbers alone must be stored whole. One with words may hold more, which coverage then asks for.
    """
    numbers = [number for each in entries for number in each.numbers]
    bracketed = any(each.mark == "()" for each in entries) or not any(s.figure.role for s in spots)
    usable = [spot for spot in spots if spot.figure.role or bracketed]
    quantities = [spot for spot in usable if spot.figure.role is Role.QUANTITY]
    signed = not any(each.is_key for each in entries)
    if len({each.written is None for each in entries if not each.is_key}) > 1:
        return None  # cells that share a field are printed together or not at all
    if len(quantities) == 1 and len(entries) > 1 and len({str(each) for each in entries}) == 1:
        numbers = entries[0].numbers  # one printed cell that spans several columns
    for candidates in (quantities, usable):
        found = in_order(numbers, candidates, signed)
        if len(found) == len(numbers):
            whole = set(quantities) <= set(found) or (any(each.written for each in entries) and is_prose(field))
            return found if whole and not _reversed(entries, field) else None
    return None


@cache
def is_prose(field: str) -> bool:
    """Whether it has a phrase or a formula, rather than numbers with their units and marks."""
    text = plain(field)
    return len(re.findall(r"[A-Za-z]{3,}", text)) >= 2 or bool(re.search(r"[A-Za-z]\d? *[=<>≤≥]", text))


def _reversed(entries: Sequence[Entry], field: str) -> bool:
    """Whether an open band is stored as `<` and printed as `>`, or the other way round."""
    text = entries[0].text
    if len(entries) > 1 or not isinstance(text, str) or text[0] not in "<>":
        return False
    signs = re.findall(r"([<>≤≥])=?\s*\d", plain(field))
    return len(signs) == 1 and (signs[0] in "<≤") != (text[0] == "<")


def has_mark(field: str, mark: str) -> bool:
    if mark == "()":
        return bool(re.fullmatch(r"\(.*\)", plain(field).strip()))
    return letters(mark) in letters(field) if mark.isalpha() else mark in field


def named_choices(field: str, spec: Json) -> set[str]:
    """The choices of which the field is the id, an alias or the wording."""
    printed = letters(field)
    return {
        name
        for name, choice in (spec.get("choices") or {}).items()
        if printed and printed in map(letters, (name, choice["es"], choice["en"], *choice.get("aliases", ())))
    }


def listed(key: Any) -> list[str]:
    return key if isinstance(key, list) else [key]


def selects(place: Json, keys: Json) -> bool:
    """Whether an erratum's `at` names these keys, however their numbers are written."""

    def meaning(key: str | None) -> object:
        return [each.values for each in numerals(key)] if key and key[0] in "<>-0123456789" else key

    return all(
        any(meaning(a) == meaning(b) for a in listed(wanted) for b in listed(keys.get(name)))
        for name, wanted in place.items()
    )
