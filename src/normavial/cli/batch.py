"""`normavial batch`."""

import argparse
import codecs
import os
import shutil
import signal
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import BinaryIO

from normavial.batch.results import write_delimited, write_excel, write_json
from normavial.batch.rows import Batch
from normavial.cli.options import Parser, assignments, open_rules
from normavial.errors import InvalidInput, unreadable
from normavial.language import excerpt, fold, say
from normavial.sheets import Sheet, read_sheets, replacing

_ROWS = say("Filas", "Rows")
_NEAR = say(
    "Aviso: no se lee la columna «{heading}». Si es {name}, añada --column '{name}={heading}'.",
    "Warning: the column '{heading}' is not read. If it is {name}, add --column '{name}={heading}'.",
)
_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".json")


def configure(parser: Parser) -> None:
    parser.add_rule()
    parser.add(
        "file",
        metavar="FILE",
        es="un CSV o un Excel con una columna por entrada; «-» es la entrada estándar",
        en="a CSV or Excel file with a column for each input; '-' is standard input",
    )
    parser.add(
        "inputs",
        nargs="*",
        metavar="name=value",
        es="entradas que el archivo no trae, iguales para todas las filas",
        en="inputs that the file lacks, the same for all rows",
    )
    parser.add(
        "--out",
        metavar="FILE",
        es="escribe un .csv, .xlsx o .json (por omisión, CSV por la salida estándar)",
        en="write a .csv, .xlsx or .json file (default: CSV on standard output)",
    )
    parser.add(
        "--column",
        action="append",
        default=[],
        metavar="name=HEADING",
        es="lee esa entrada de la columna con ese encabezado",
        en="read that input from the column with that heading",
    )
    parser.add("--sheet", metavar="NAME", es="la hoja del libro que se lee", en="the sheet of the workbook to read")
    parser.common()


def run(args: argparse.Namespace) -> int:
    kb = open_rules(args)
    suffix = _suffix(args)
    with _tidy_when_terminated(), _opened(args.file) as source:
        marked = source.read(3) == codecs.BOM_UTF8
        source.seek(0)
        name = "stdin" if args.file == "-" else args.file
        sheets = _wanted(read_sheets(source, name), args.sheet, name)
        batch = Batch(kb, args.rule, sheets, name, assignments(args.inputs), assignments(args.column))
        layout = batch.layout
        for each, heading in layout.near_misses().items():
            print(_NEAR[kb.lang].format(name=each, heading=excerpt(heading)), file=sys.stderr)
        with replacing(args.out) if args.out else _printing() as target:
            if suffix == ".xlsx":
                write_excel(batch, target)
            elif suffix == ".json":
                write_json(batch, target)
            else:
                # Excel needs a byte-order mark to show accents, and programs trip on one; only Excel users get it.
                for_excel = marked or not layout.sheet.delimiter or (layout.sheet.delimiter == ";" and layout.width > 1)
                write_delimited(batch, target, byte_order_mark=bool(args.out and for_excel))
    counts = ", ".join(f"{count} {status}" for status, count in batch.statuses.most_common())
    print(f"{_ROWS[kb.lang]}: {counts or 0}", file=sys.stderr)
    return 0


def _suffix(args: argparse.Namespace) -> str:
    """What says the format of the output."""
    suffix: str = os.path.splitext(args.out or "")[1].lower()
    if suffix not in (("", ".json") if args.json else ("", *_SUFFIXES)):
        options = ".json" if args.json else ", ".join(_SUFFIXES)
        raise InvalidInput(es=f"--out debe terminar en: {options}.", en=f"--out must end in: {options}.")
    if args.out and os.path.isfile(args.out) and os.path.exists(args.file) and os.path.samefile(args.out, args.file):
        raise InvalidInput(
            es="--out es el archivo de entrada, que se perdería. Elija otro nombre.",
            en="--out is the input file, which would be lost. Choose another name.",
        )
    return ".json" if args.json else suffix


@contextmanager
def _tidy_when_terminated() -> Iterator[None]:
    """A scheduler's SIGTERM would end Python on the spot, and leave the draft of the output behind."""
    with ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            earlier = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
            stack.callback(signal.signal, signal.SIGTERM, earlier)
        yield


@contextmanager
def _opened(path: str) -> Iterator[BinaryIO]:
    """The reader needs to seek, so a pipe is first copied to disk."""
    with ExitStack() as stack:
        try:
            source: BinaryIO = sys.stdin.buffer if path == "-" else stack.enter_context(open(path, "rb"))
            if path == "-" or not source.seekable():
                pipe, source = source, stack.enter_context(tempfile.TemporaryFile())
                shutil.copyfileobj(pipe, source)
                source.seek(0)
        except OSError as error:
            raise unreadable(path, error) from None
        yield source


@contextmanager
def _printing() -> Iterator[BinaryIO]:
    """Held on disk until the last row, so that `> file` never gets half of the rows."""
    with tempfile.TemporaryFile() as draft:
        yield draft
        draft.seek(0)
        sys.stdout.flush()
        shutil.copyfileobj(draft, sys.stdout.buffer)


def _wanted(sheets: Iterator[Sheet], wanted: str | None, name: str) -> list[Sheet]:
    listed = list(sheets)
    found = [sheet for sheet in listed if (fold(sheet.name or "") == fold(wanted) if wanted else not sheet.hidden)]
    if wanted and not found:
        names = ", ".join(excerpt(sheet.name) for sheet in listed if sheet.name) or "—"
        raise InvalidInput(
            es=f"{name} no tiene la hoja «{excerpt(wanted)}». Tiene: {names}.",
            en=f"{name} has no sheet '{excerpt(wanted)}'. It has: {names}.",
        )
    return found
