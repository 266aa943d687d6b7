"""What a sheet, a row, a cell and a heading are, whichever kind of file they came from."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple


class Percent(float):
    """A workbook's number formatted as a percentage, holding what the user sees: 8.5 for 8.5 %."""


class Unreadable(str):
    """A workbook's cell that holds no usable value: an error, a date, or a formula that was never calculated."""


Cell = str | int | float | bool | None


class Row(NamedTuple):
    """A row that is not empty. `number` counts from 1 as a spreadsheet shows it; blank cells are None."""

    number: int
    cells: list[Cell]


@dataclass(frozen=True)
class Sheet:
    """Rows that can be read once. A workbook's sheet has a `name`, and a CSV file a `delimiter`."""

    rows: Iterator[Row]
    name: str | None = None
    delimiter: str | None = None
    hidden: bool = False
    unended: bool = False  # a CSV file with no line end after its last row


_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200c\u200d\u200e\u200f\u2060"))
_BRACKETED = re.compile(r"(.+?) ?(?:\(([^()]*)\)|\[([^\[\]]*)\])")


def trimmed(text: str) -> str | None:
    """Text without the spaces and invisible marks that come with pasting, or None if nothing is left."""
    return (text if text.isascii() else text.translate(_INVISIBLE)).strip() or None


def cell_text(cell: Cell) -> str:
    """A cell as it reads on screen."""
    if isinstance(cell, float):
        return f"{cell:.15g} %" if isinstance(cell, Percent) else f"{cell:.15g}"
    return "" if cell is None else str(cell)


def split_heading(heading: Cell) -> tuple[str, str | None]:
    """The name and the unit of a heading such as `Radio (m)`, `Speed [km/h]` or `Grade %`."""
    text = " ".join(cell_text(heading).split()).rstrip(":* ")
    if len(text) <= 200 and (match := _BRACKETED.fullmatch(text)):
        return match[1], (match[2] or match[3] or "").strip() or None
    if len(text) > 1 and text.endswith("%"):
        return text[:-1].rstrip(" ,"), "%"
    return text, None


def column_letters(index: int) -> str:
    """A for column 0, AA for column 26."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
