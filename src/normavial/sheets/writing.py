"""CSV files and workbooks in which text stays text, written whole or not at all."""

import csv
import io
import math
import os
import re
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, BinaryIO, TextIO

from normavial.errors import InvalidInput
from normavial.sheets.cells import Cell, Percent, cell_text, column_letters
from normavial.sheets.workbook import excel_library

_LAST_ROW = 1_048_576
_LONGEST_TEXT = 32_767
_LINE_HEIGHT, _TALLEST_ROW = 15, 409  # points
_PLAIN_NUMBER = re.compile(r"[+-]?[\d.,]+(?:[eE][+-]?\d+)? ?%?")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Table:
    """One sheet to write. `title` rows go above the headings; `fills` colours cells by their text (RRGGBB)."""

    name: str
    headings: Sequence[str]
    rows: Iterable[Sequence[Cell]]
    title: Sequence[Sequence[Cell]] = ()
    widths: Sequence[float] = ()
    fills: Mapping[str, str] = field(default_factory=dict)
    choices: Mapping[int, Sequence[str]] = field(default_factory=dict)  # drop-down lists, by column
    wrapped: bool = False  # long texts fold within `widths`, which is slower to write


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """A stream that becomes `path` when the block ends well. Otherwise the old file, if any, stays as it was."""
    target = Path(path)
    try:
        if target.exists() and not target.is_file():  # a pipe or a device cannot be replaced, only written
            with target.open("wb") as stream:
                yield stream
            return
        target = target.resolve()
        draft = target.with_name(f".{target.name[:100]}.{os.urandom(4).hex()}.tmp")
        try:
            with draft.open("xb") as stream:
                yield stream
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InvalidInput(
            es=f"No se pudo escribir {path}: {error.strerror}.", en=f"Could not write {path}: {error.strerror}."
        ) from None


def csv_writer(text: TextIO, delimiter: str = ",") -> Callable[[Sequence[Cell]], None]:
    """A function that writes one row. With semicolons, numbers get the decimal comma that goes with them."""
    writer = csv.writer(text, delimiter=delimiter)

    def shown(cell: Cell) -> str:
        if isinstance(cell, str):
            runs = cell.lstrip().startswith(("=", "+", "-", "@")) or cell.startswith(("\t", "\r"))
            return "'" + cell if runs and not _PLAIN_NUMBER.fullmatch(cell) else cell
        return cell_text(cell).replace(".", ",") if delimiter == ";" else cell_text(cell)

    def write(row: Sequence[Cell]) -> None:
        writer.writerow(map(shown, row))

    return write


def write_csv(stream: BinaryIO, rows: Iterable[Sequence[Cell]], *, delimiter: str = ",", mark: bool = True) -> None:
    """Rows as UTF-8. Excel needs the byte-order `mark` to show accents."""
    text = io.TextIOWrapper(stream, encoding="utf-8-sig" if mark else "utf-8", errors="replace", newline="")
    try:
        write = csv_writer(text, delimiter)
        for row in rows:
            write(row)
    finally:
        text.detach()


def write_workbook(stream: BinaryIO, tables: Iterable[Table]) -> None:
    book = excel_library().Workbook(write_only=True)
    try:
        for table in tables:
            _write_sheet(book.create_sheet(_sheet_name(table.name, book.sheetnames)), table)
    except BaseException:
        for sheet in book.worksheets:
            sheet.close()
        raise
    book.save(stream)


def _sheet_name(wanted: str, taken: list[str]) -> str:
    stem = re.sub(r"[\\/*?:\[\]]", " ", _NOT_IN_XML.sub("", wanted)).strip("' ") or "Sheet"
    name, copy = stem[:31], 1
    while name.lower() in map(str.lower, taken):
        copy += 1
        name = f"{stem[:25]} ({copy})"
    return name


def _write_sheet(sheet: Any, table: Table) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.worksheet.datavalidation import DataValidation

    fills = {text: PatternFill("solid", fgColor=colour) for text, colour in table.fills.items()}

    folded = Alignment(wrap_text=True)

    def stored(value: Cell, width: float = math.inf) -> Any:
        if isinstance(value, Percent):
            cell = WriteOnlyCell(sheet, value / 100)
            cell.number_format = "0.0#%"
            return cell
        if isinstance(value, float) and not math.isfinite(value):
            return str(value)
        if not isinstance(value, str):
            return value
        value = _NOT_IN_XML.sub("\ufffd", value)[:_LONGEST_TEXT]
        if not value.startswith(("=", "#")) and value not in fills and len(value) < width:
            return value
        cell = WriteOnlyCell(sheet, value)
        cell.data_type = "s"  # openpyxl would store a formula or an error
        if value in fills:
            cell.fill = fills[value]
        if len(value) >= width:
            cell.alignment = folded
        return cell

    def heading(text: str) -> Any:
        cell = WriteOnlyCell(sheet, _NOT_IN_XML.sub("\ufffd", text))
        cell.data_type, cell.font, cell.fill = (
            "s",
            Font("Calibri", 11, bold=True),
            PatternFill("solid", fgColor="E4E8EE"),
        )
        cell.alignment = Alignment(wrap_text=True, vertical="center")
        return cell

    number = len(table.title) + bool(table.headings)
    for index, width in enumerate(table.widths or [min(max(len(text) + 2, 10), 30) for text in table.headings]):
        sheet.column_dimensions[column_letters(index)].width = width
    for index, options in table.choices.items():
        if len(listed := ",".join(options)) <= 255 and not any("," in text or '"' in text for text in options):
            rule = DataValidation(type="list", formula1=f'"{listed}"', allow_blank=True)
            rule.add(f"{column_letters(index)}{number + 1}:{column_letters(index)}{_LAST_ROW}")
            sheet.data_validations.append(rule)
    if table.headings:
        sheet.freeze_panes = f"A{number + 1}"
        sheet.print_title_rows = f"{number}:{number}"
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    widths = table.widths if table.wrapped else ()
    for row in table.title:
        sheet.append([stored(value) for value in row])
    if table.headings:
        sheet.row_dimensions[number].height = _LINE_HEIGHT * min(max(map(len, table.headings)) // 28 + 1, 4)
        sheet.append([heading(text) for text in table.headings])
    for last, row in enumerate(table.rows, number + 1):
        if last > _LAST_ROW:
            raise InvalidInput(
                es=f"Una hoja de Excel no admite más de {_LAST_ROW} filas. Use CSV.",
                en=f"An Excel sheet holds no more than {_LAST_ROW} rows. Use CSV.",
            )
        lines = (
            math.ceil(1.1 * len(cell) / width) for cell, width in zip(row, widths, strict=False) if type(cell) is str
        )
        if (most := max(lines, default=1)) > 1:  # not every program fits a row to its folded text
            sheet.row_dimensions[last].height = min(most * _LINE_HEIGHT, _TALLEST_ROW)
        sheet.append([*map(stored, row, widths), *map(stored, row[len(widths) :])])
