"""The way in: tell a workbook from a CSV file by its content, and find the row of headings."""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import BinaryIO

from normavial.errors import InvalidInput
from normavial.sheets.cells import Row, Sheet
from normavial.sheets.delimited import read_delimited
from normavial.sheets.workbook import read_workbook

MAX_TITLE_ROWS = 100


def is_workbook(head: bytes) -> bool:
    return head.startswith((b"PK\x03\x04", b"PK\x05\x06", b"\xd0\xcf\x11\xe0"))


def read_sheets(stream: BinaryIO, name: str) -> Iterator[Sheet]:
    """The sheets of a seekable stream, one for a CSV file. Rows are read on demand; `name` is for messages."""
    head = stream.read(4)
    stream.seek(0)
    if not is_workbook(head):
        return iter([read_delimited(stream, name)])
    if not head.startswith(b"PK"):
        raise InvalidInput(
            es=f"{name} es un libro .xls antiguo o tiene contraseña. Guárdelo como .xlsx sin contraseña, o como CSV.",
            en=f"{name} is an old .xls workbook or has a password. Save it as .xlsx with no password, or as CSV.",
        )
    return read_workbook(stream, name)


def find_header(rows: Iterator[Row], is_header: Callable[[Row], bool]) -> tuple[list[Row], Row | None]:
    """The rows above the headings, and the headings if there are any. `rows` is left at the first row of data."""
    above: list[Row] = []
    for row in islice(rows, MAX_TITLE_ROWS + 1):
        if is_header(row):
            return above, row
        above.append(row)
    return above, None
