"""A design kept in a CSV file or a workbook: one element a row, under a row of headings."""

import re
from collections.abc import Iterator
from itertools import chain, islice, pairwise
from typing import BinaryIO

from normavial.check.design import MAX_ELEMENTS, Progress, too_many
from normavial.check.fields import Fields
from normavial.check.reading.documents import KEY_WORDS, FieldsOf
from normavial.check.reading.records import Column, Record, Written, column_for
from normavial.check.wording import prefixed
from normavial.errors import InvalidInput
from normavial.language import excerpt, say
from normavial.sheets import Row, Sheet, cell_text, column_letters, find_header, read_sheets
from normavial.sheets.headings import word_key
from normavial.sheets.reading import MAX_TITLE_ROWS
from normavial.units import named_unit

COMMENT = "# "
_ELEMENT = ("element", "elemento")
_WHOLE = re.compile(r"[-+]?[0-9]+")
_CUT = say(
    "el archivo acaba a mitad de la fila. Si está truncado, su último valor puede estar incompleto.",
    "the file ends in the middle of the row. If it is truncated, its last value may be incomplete.",
)
_SHIFTED = say(
    "tiene más celdas que encabezados. Si usa coma decimal, entrecomille el número o separe con punto y coma.",
    "it has more cells than there are headings. With decimal commas, quote the number or separate with semicolons.",
)


def read_tables(stream: BinaryIO, name: str, fields_of: FieldsOf, progress: Progress) -> Written:
    written, found = None, False
    for sheet in read_sheets(stream, name):
        rows = (row for row in sheet.rows if not _is_comment(row))
        head = list(islice(rows, MAX_TITLE_ROWS + 1))
        if written is None:
            if not head or sheet.hidden:
                continue
            written = Written(fields_of(_stated_standard(head)), mark="." if sheet.delimiter == "," else None)
        if any(not _stated_standard([row]) for row in head):  # otherwise it is only a page of notes
            found |= _read_sheet(sheet, chain(head, rows), written, name, progress)
    if written is None or not found:
        raise InvalidInput(
            es=f"{name} no tiene una fila de encabezados como «id; tipo; radio». «normavial template» da un ejemplo.",
            en=f"{name} has no row of headings such as 'id, type, radius'. 'normavial template' gives an example.",
        )
    return written


def _is_comment(row: Row) -> bool:
    return isinstance(row.cells[0], str) and row.cells[0].startswith(COMMENT) and not any(row.cells[1:])


def _text(row: Row) -> str:
    return " ".join(cell_text(cell) for cell in row.cells if cell is not None)


def _stated_standard(rows: list[Row]) -> str | None:
    """From a row such as `standard: cl-redevu`, in one cell or two."""
    for row in rows:
        words = _text(row)[:200].replace(":", " ").split()
        if len(words) == 2 and KEY_WORDS.get(word_key(words[0])) == "standard" and "-" in words[1]:
            return words[1]
    return None


def _columns(row: Row, fields: Fields) -> list[Column]:
    columns = [column_for(cell or "", fields, column_letters(index)) for index, cell in enumerate(row.cells)]
    for column in columns:
        if word_key(column.heading) in _ELEMENT:  # whichever of the two the sheet lacks
            has_type, has_id = (any(other.reserved == each for other in columns) for each in ("type", "id"))
            column.reserved = "type" if has_id and not has_type else "note" if has_id else "id"
    return columns


def _is_header(row: Row, fields: Fields) -> bool:
    if sum(isinstance(cell, str) for cell in row.cells) < 2 and word_key(_text(row)) not in (
        "notation",
        "nomenclatura",
    ):
        return False
    filled = [column for column in _columns(row, fields) if column.heading]
    known = [column for column in filled if column.names or column.reserved]
    if {"id", "type"} <= {column.reserved for column in known}:
        return True
    return len(known) * 2 > len(filled)


def _read_sheet(sheet: Sheet, rows: Iterator[Row], written: Written, name: str, progress: Progress) -> bool:
    fields = written.fields
    above, header = ([], None) if sheet.hidden else find_header(rows, lambda row: _is_header(row, fields))
    if header is None:
        es, en = (
            ("está oculta", "is hidden")
            if sheet.hidden
            else ("no tiene encabezados conocidos", "has no known headings")
        )
        written.notices.append(
            say(f"La hoja «{sheet.name}» {es} y no se lee.", f"The sheet '{sheet.name}' {en} and is not read.")
        )
        return False
    titles = (_text(row) for row in above if not _stated_standard([row]))
    written.title = written.title or excerpt(next(titles, ""), 200) or None
    implied = fields.type_named(sheet.name or "")
    columns, width, follows = _columns(header, fields), len(header.cells), True
    kind = next((index for index, column in enumerate(columns) if column.reserved == "type"), None)
    widths = []
    for row in rows:
        if follows and _take_units(row, columns):
            continue
        follows = _heads_again(row, header, kind, fields)
        if follows:
            header, columns, width = row, _columns(row, fields), len(row.cells)
            kind = next((index for index, column in enumerate(columns) if column.reserved == "type"), None)
            continue
        shifted = sheet.delimiter == "," and len(row.cells) > width and _has_split_number(row)
        columns += [Column("", [], letter=column_letters(index)) for index in range(len(columns), len(row.cells))]
        cells = [(column, cell) for column, cell in zip(columns, row.cells, strict=False) if cell is not None]
        written.records.append(Record(cells, "row", row.number, sheet.name, implied, _SHIFTED if shifted else None))
        if len(written.records) > MAX_ELEMENTS:
            raise too_many(name)
        if not len(written.records) % 1000:
            progress("reading", None)
        widths.append(len(row.cells))
    if sheet.unended and len(widths) > 1 and widths[-1] < min(width, *widths[:-1]):
        written.notices.append(prefixed(written.records[-1].place(), _CUT))
    written.headings += columns
    return True


def _heads_again(row: Row, header: Row, kind: int | None, fields: Fields) -> bool:
    """Whether these are the headings of a further table or printed page. The cheap tests come first."""
    typed = kind is None or (kind < len(row.cells) and fields.type_named(cell_text(row.cells[kind])))
    if typed and (row.cells[0] is None or row.cells[0] != header.cells[0]):
        return False
    return _is_header(row, fields) and any(column.reserved in ("id", "type") for column in _columns(row, fields))


def _take_units(row: Row, columns: list[Column]) -> bool:
    """Apply a row of units under the headings, if this is one."""
    units = [(column, cell_text(cell).strip("()[] ")) for column, cell in zip(columns, row.cells, strict=False)]
    units = [(column, unit) for column, unit in units if unit.strip("-–")]
    if not units or not all(column.names and named_unit(unit) for column, unit in units):
        return False
    for column, unit in units:
        column.unit = unit
    return True


def _has_split_number(row: Row) -> bool:
    return any(all(_WHOLE.fullmatch(cell_text(cell)) for cell in pair) for pair in pairwise(row.cells))
