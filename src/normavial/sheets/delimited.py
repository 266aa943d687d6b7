"""Rows of a CSV file, whatever its encoding and delimiter."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from io import TextIOWrapper
from itertools import chain, islice
from typing import BinaryIO

from normavial.errors import InvalidInput
from normavial.sheets.cells import Cell, Row, Sheet, trimmed
from normavial.sheets.decoding import open_text

MAX_LINE = 100_000
_DELIMITERS = "\t;,|"
_SAMPLE_LINES = 200
_HINT = re.compile(r'"?sep=(.)"?[\t;,]*\s*', re.IGNORECASE)
_COMMENT = re.compile(r'"?# ')  # prose, whose commas say nothing of the delimiter
_LETTER = re.compile(r"[^\W\d_]")


def read_delimited(stream: BinaryIO, name: str, delimiter: str | None = None) -> Sheet:
    """`delimiter` is for a caller whose headings may be numbers, from which none can be told."""
    stream.seek(max(stream.seek(0, 2) - 4, 0))
    unended = not stream.read().rstrip(b"\0\x1a").endswith((b"\n", b"\r"))
    stream.seek(0)
    lines = _lines(open_text(stream), name)
    sample = list(islice(lines, _SAMPLE_LINES))
    if sample and _COMMENT.match(sample[-1]):
        sample += islice(lines, 10 * _SAMPLE_LINES)
    if sample and (hint := _HINT.fullmatch(sample[0])) and hint[1] in _DELIMITERS:
        delimiter, sample[0] = hint[1], "\n"
    elif delimiter is None:
        data = [line for line in sample if not _COMMENT.match(line)] or sample
        delimiter = max(_DELIMITERS, key=lambda candidate: _fit(data, candidate))
    return Sheet(_rows(chain(sample, lines), delimiter, name), delimiter=delimiter, unended=unended)


def _lines(text: TextIOWrapper, name: str) -> Iterator[str]:
    number = 0
    try:
        while line := text.readline(MAX_LINE + 1):
            number += 1
            if "\0" in line:
                raise InvalidInput(
                    es=f"{name} no es un archivo de texto ni un libro de Excel (.xlsx).",
                    en=f"{name} is neither a text file nor an Excel workbook (.xlsx).",
                )
            if len(line) > MAX_LINE:
                raise InvalidInput(
                    es=f"{name}, línea {number}: supera el límite de {MAX_LINE} caracteres.",
                    en=f"{name}, line {number}: over the limit of {MAX_LINE} characters.",
                )
            yield line.rstrip("\x1a")  # the end-of-file mark of DOS programs
    except UnicodeError:
        raise InvalidInput(
            es=f"{name} está truncado o dañado: no es {text.encoding} válido.",
            en=f"{name} is truncated or damaged: it is not valid {text.encoding}.",
        ) from None
    finally:
        if not text.closed:
            text.detach()  # the stream is the caller's to close


def _fit(sample: list[str], delimiter: str) -> tuple[int, int]:
    """How well a delimiter explains the sample: the rows that fit under a row of headings, then those that fill it.

    Decimal commas can split every data row evenly, but they never split the headings.
    """
    try:
        rows = list(csv.reader(sample, delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        return 0, 0
    widths = Counter(len(row) for row in rows)
    headed = {len(row) for row in rows if _could_be_headings(row)}
    fits = [(sum(count for other, count in widths.items() if 1 < other <= width), widths[width]) for width in headed]
    # With one column there is nothing to split, and a semicolon leaves its decimal commas whole.
    return max(fits, default=(0, int(delimiter == ";")))


def _could_be_headings(row: list[str]) -> bool:
    filled = [cell for cell in row if cell.strip()]
    worded = sum(1 for cell in filled if _LETTER.search(cell) and "\t" not in cell.strip() and ";" not in cell)
    return worded > 1 and worded > len(filled) / 2


def _rows(lines: Iterator[str], delimiter: str, name: str) -> Iterator[Row]:
    ended = False

    def watched() -> Iterator[str]:
        nonlocal ended
        yield from lines
        ended = True

    number = 0
    try:
        for number, texts in enumerate(csv.reader(watched(), delimiter=delimiter, skipinitialspace=True), 1):
            if ended:  # the reader ran out of lines inside this row, so it has swallowed the rows after it
                raise _open_quote(name, number)
            cells: list[Cell] = [trimmed(text) if text else None for text in texts]
            if any(cells):
                yield Row(number, cells)
    except csv.Error:
        raise _open_quote(name, number + 1) from None


def _open_quote(name: str, row: int) -> InvalidInput:
    return InvalidInput(
        es=f"{name}, fila {row}: hay unas comillas sin cerrar. Puede que el archivo esté truncado.",
        en=f"{name}, row {row}: a quotation mark is never closed. The file may be truncated.",
    )
