"""Rows of an Excel workbook, as its user sees them."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from types import ModuleType
from typing import Any, BinaryIO

from normavial.errors import InvalidInput, missing_extra
from normavial.sheets.cells import Cell, Percent, Row, Sheet, Unreadable, trimmed

MAX_UNPACKED = 100_000_000
MAX_SHEETS = 200
_LAST_ROW = 1_048_576
_LITERAL = re.compile(r'"[^"]*"|\\.')


def excel_library() -> ModuleType:
    try:
        import openpyxl
    except ImportError:
        raise missing_extra("excel", "openpyxl") from None
    return openpyxl


def read_workbook(stream: BinaryIO, name: str) -> Iterator[Sheet]:
    library = excel_library()
    with _refusing_damage(name):
        _check_size(stream, name)
        book = library.load_workbook(stream, read_only=True, keep_links=False)
    results: list[Any] = []

    def calculated(title: str) -> Any:
        # Only the view with formulas shows one that was never calculated; their results are opened when needed.
        if not results:
            results.append(library.load_workbook(stream, read_only=True, keep_links=False, data_only=True))
        return results[0][title]

    for sheet in book.worksheets:
        yield Sheet(_rows(sheet, calculated, name), name=sheet.title, hidden=sheet.sheet_state != "visible")


def _check_size(stream: BinaryIO, name: str) -> None:
    with zipfile.ZipFile(stream) as archive:
        parts = archive.infolist()
    if sum(part.file_size for part in parts) > MAX_UNPACKED:
        raise InvalidInput(
            es=f"{name} supera el límite de {MAX_UNPACKED // 10**6} MB una vez descomprimido. Guárdelo como CSV.",
            en=f"{name} unpacks to over the limit of {MAX_UNPACKED // 10**6} MB. Save it as CSV.",
        )
    if sum(part.filename.startswith("xl/worksheets/sheet") for part in parts) > MAX_SHEETS:
        raise InvalidInput(
            es=f"{name} supera el límite de {MAX_SHEETS} hojas.", en=f"{name} is over the limit of {MAX_SHEETS} sheets."
        )


@contextmanager
def _refusing_damage(name: str) -> Iterator[None]:
    warnings.filterwarnings("ignore", module=r"openpyxl\.")  # about styles and extensions that we do not read
    try:
        yield
    except InvalidInput:
        raise
    except Exception as error:  # zipfile, zlib, expat and openpyxl each fail in their own ways
        detail = str(error).partition("\n")[0][:120]
        raise InvalidInput(
            es=f"{name} está truncado o dañado, o no es un libro .xlsx ({detail}).",
            en=f"{name} is truncated or damaged, or is not an .xlsx workbook ({detail}).",
        ) from None


def _numbered(sheet: Any) -> Iterator[tuple[int, Any]]:
    sheet.reset_dimensions()  # some programs state a wrong extent, which would cut rows off
    for number, cells in enumerate(sheet.iter_rows(), 1):
        if number > _LAST_ROW:
            raise ValueError(f"row > {_LAST_ROW}")
        yield number, cells


def _rows(sheet: Any, calculated: Any, name: str) -> Iterator[Row]:
    results = None
    with _refusing_damage(name):
        for number, stored in _numbered(sheet):
            cells = [None if cell.value is None else _value(cell) for cell in stored]
            if formulas := [index for index, cell in enumerate(stored) if cell.data_type == "f"]:
                results = results or _numbered(calculated(sheet.title))
                row = next(row for at, row in results if at == number)
                for index in formulas:
                    if row[index].value is not None:
                        cells[index] = _value(row[index])
                    elif row[index].data_type in ("s", "str"):  # it gave the empty text
                        cells[index] = None
            if any(cell is not None for cell in cells):
                yield Row(number, cells)


def _value(cell: Any) -> Cell:
    value = cell.value
    if cell.data_type in ("e", "f", "d"):
        return Unreadable(getattr(value, "text", value))
    if isinstance(value, str):
        return trimmed(value)
    if isinstance(value, bool):
        return value
    if isinstance(value, int | float):
        return Percent(f"{value * 100:.15g}") if _is_percentage(cell.number_format) else value
    return Unreadable(value)


@lru_cache(maxsize=256)
def _is_percentage(number_format: str) -> bool:
    return "%" in _LITERAL.sub("", number_format)  # a quoted % sign is only a label, and does not scale
