"""Numbers as people type them, rewritten as the rule format wants them, with their printed decimals kept."""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from normavial.errors import InvalidInput
from normavial.language import excerpt, fold
from normavial.model.scalars import THOUSANDS
from normavial.quantities import GROUPED, INFINITE
from normavial.sheets.numerals import DecimalMarks
from normavial.units import named_unit

_NUMBER = r"[-+]?(?:[0-9]+(?:[.,][0-9]+)*|[.,][0-9]+)(?:[eE][-+]?[0-9]{1,2})?"
_SPACED = re.compile(r"(?<=[0-9])[ '’\u00a0\u2009\u202f](?=[0-9]{3}(?![0-9]))")
_INTERVAL = re.compile(
    rf"(?P<sign>[<>]=?)? ?(?P<first>{_NUMBER})(?: ?(?P<to><?\.\.<?|[-–—]| a | to ) ?(?P<last>{_NUMBER}))?"
    r" ?(?P<unit>[^\d\s.,<>+-]\D*\d?)?"
)


def _parts(text: str) -> re.Match[str] | None:
    plain = text.strip().replace("−", "-").replace("≤", "<=").replace("≥", ">=")
    return _INTERVAL.fullmatch(" ".join(_SPACED.sub("", plain).split())) if len(text) <= 100 else None


def is_numeric(text: str) -> bool:
    match = _parts(text)
    return fold(text) in INFINITE or bool(match and (not match["unit"] or named_unit(match["unit"])))


def unit_in(text: str) -> str | None:
    match = _parts(text)
    return named_unit(match["unit"]) if match and match["unit"] else None


def unmistakable(column: list[Any]) -> list[Any]:
    """A rule file refuses 1.700 unless its column needs a third decimal, so one known to be 1.7 is written 1.70."""
    if any(re.search(r"\.[0-9]{2}[1-9]", each or "") for each in column):
        return column
    return [each and THOUSANDS.sub(lambda match: match[0][:-1], each) for each in column]


class Numerals:
    """1.700 and 1,700 are refused, unless the decimal `mark` is given or the table's `others` settle them."""

    def __init__(self, mark: str | None = None, others: Sequence[str] = ()) -> None:
        self.mark = mark
        self.marks = DecimalMarks(lambda: ((None, text) for text in others), None)

    def interval(self, text: str, where: str, unit: str | None = None) -> str | None:
        """A number, `2..12`, `>=60` or `inf`; None if the text is none of these. It may end in `unit`."""
        if fold(text) in INFINITE:
            return "inf"
        match = _parts(text)
        if not match or not is_numeric(text) or (match["sign"] and match["last"]):
            return None
        if match["unit"] and named_unit(match["unit"]) != unit:
            raise InvalidInput(
                es=f"{where}: «{excerpt(text)}» no está en la unidad de los demás ({unit or 'ninguna'}). Conviértalo.",
                en=f"{where}: '{excerpt(text)}' is not in the unit of the others ({unit or 'none'}). Convert it.",
            )
        ends = [self._number(each, where) for each in (match["first"], match["last"]) if each]
        between = match["to"] if ".." in (match["to"] or "") else ".."
        return None if None in ends else (match["sign"] or "") + between.join(map(str, ends))

    def _number(self, digits: str, where: str) -> str | None:
        if grouped := GROUPED.fullmatch(digits):
            whole = grouped[1].replace(grouped[2], "")
            certain = grouped[3] or digits.count(grouped[2]) > 1
            mark = self.mark or (grouped[2] if self.marks.settled(digits, None, None) != digits else None)
            if not certain and mark is None:
                small = digits.rstrip("0").rstrip(".,") if digits.endswith("0") else digits + "0"
                raise InvalidInput(
                    es=f"{where}: «{digits}» es ambiguo. Escriba {whole} o {small}, o dé el signo con --decimal.",
                    en=f"{where}: '{digits}' is ambiguous. Write {whole} or {small}, or give the --decimal mark.",
                )
            if certain or mark != grouped[2]:
                digits = f"{whole}.{grouped[3]}" if grouped[3] else whole
        try:
            return f"{Decimal(digits.replace(',', '.')):f}"
        except ArithmeticError:
            return None
