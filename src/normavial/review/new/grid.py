"""Read the cells of a CSV file, a workbook or a paste as a rectangle: headings above, keys at the left."""

import io
from itertools import islice
from typing import NamedTuple

from normavial.compiler.layout import MAX_CELLS
from normavial.errors import InvalidInput, too_large
from normavial.review.new.numerals import is_numeric
from normavial.sheets import Row, Unreadable, cell_text, column_letters, read_sheets
from normavial.sheets.delimited import read_delimited
from normavial.sheets.reading import is_workbook

MAX_BYTES = 5_000_000


class Typed(NamedTuple):
    """A cell's text, and its place as a spreadsheet names it."""

    text: str
    where: str


def read_grid(data: bytes, name: str, header_rows: int) -> tuple[list[list[Typed]], list[list[Typed]]]:
    """The rows of headings and the rows of data, all of one width. A title above them is passed over."""
    if len(data) > MAX_BYTES:
        raise too_large(name, MAX_BYTES)
    rows = _rows(data, name)
    rows = rows[next((n for n, row in enumerate(rows) if len(_filled(row)) > 1), len(rows)) :]
    if len(rows) <= header_rows:
        raise InvalidInput(
            es=f"{name} no trae una tabla: hacen falta encabezados, una fila de datos y dos columnas.",
            en=f"{name} holds no table: it takes headings, one row of data and two columns.",
        )
    headed = {place for row in rows[:header_rows] for place in _filled(row)}
    used = sorted({place for row in rows for place in _filled(row)})
    for row in rows[header_rows:]:
        if beyond := [place for place in _filled(row) if place > max(headed)]:
            raise InvalidInput(
                es=f"{_where(name, row, beyond[0])}: columna sin encabezado. ¿Una coma decimal partió un número?",
                en=f"{_where(name, row, beyond[0])}: the column has no heading. Did a decimal comma split a number?",
            )
        if len(row.cells) <= max(headed) and not is_workbook(data[:4]):
            raise InvalidInput(
                es=f"{name}, fila {row.number}: tiene menos celdas que los encabezados. Escriba - en las vacías.",
                en=f"{name}, row {row.number}: it has fewer cells than the headings. Write - in the blank ones.",
            )
    grid = [[_entry(name, row, place) for place in used] for row in rows]
    if all(is_numeric(each.text) for each in grid[0] if each.text) and grid[0][0].text:
        raise InvalidInput(
            es=f"{name}, fila {rows[0].number}: faltan los encabezados. Añada una fila como «radio (m), ancho (m)».",
            en=f"{name}, row {rows[0].number}: the headings are missing. Add a row such as 'radius (m), width (m)'.",
        )
    return grid[:header_rows], grid[header_rows:]


def _rows(data: bytes, name: str) -> list[Row]:
    if is_workbook(data[:4]):
        sheet = next((each for each in read_sheets(io.BytesIO(data), name) if not each.hidden), None)
        return list(islice(sheet.rows, MAX_CELLS + 1)) if sheet else []
    # Headings may all be numbers, so the delimiter is the first that splits most rows. A comma may be a decimal mark.
    for delimiter in "\t;|,":
        rows = list(islice(read_delimited(io.BytesIO(data), name, delimiter).rows, MAX_CELLS + 1))
        if sum(len(row.cells) > 1 for row in rows) >= max(2, len(rows) / 4):
            break
    return rows


def _filled(row: Row) -> list[int]:
    return [place for place, cell in enumerate(row.cells) if cell is not None]


def _where(name: str, row: Row, place: int) -> str:
    return f"{name}, {column_letters(place)}{row.number}"


def _entry(name: str, row: Row, place: int) -> Typed:
    cell, where = row.cells[place] if place < len(row.cells) else None, _where(name, row, place)
    if isinstance(cell, Unreadable):
        raise InvalidInput(
            es=f"{where}: es un error, una fecha o una fórmula sin calcular. Escriba el valor.",
            en=f"{where}: it is an error, a date or a formula that was never calculated. Type the value.",
        )
    text = " ".join(cell_text(cell).split())
    # A workbook's 1.125 is a number, not text that might mean 1125; a last zero says so.
    return Typed(text + "0" if type(cell) is float and text[-4:-3] == "." else text, where)
