"""`normavial check`."""

import argparse
import os
import shutil
import sys
import time

from normavial.check.checking import check
from normavial.check.design import Request
from normavial.check.reading.files import whole
from normavial.check.report import Report, format_of
from normavial.check.report.terminal import terminal_text
from normavial.cli.options import Parser, assignments, open_rules
from normavial.errors import InvalidInput
from normavial.language import say
from normavial.sheets.workbook import excel_library

_STAGES = {
    "reading": say("Leyendo", "Reading"),
    "checking": say("Revisando", "Checking"),
    "writing": say("Escribiendo", "Writing"),
}
_WRITTEN = say("Se escribió {0}", "Wrote {0}")
_PLAIN_SIGNS = str.maketrans({"≥": ">=", "≤": "<="})  # Windows' code pages lack them
QUIET_SECONDS = 0.5


def configure(parser: Parser) -> None:
    parser.add(
        "file",
        metavar="FILE",
        es="el diseño: YAML, JSON, CSV, Excel o LandXML; «-» para la entrada estándar; "
        "o una sección como «T60 (V 3,0 + 2 N 3,5) M 4,0»",
        en="the design: YAML, JSON, CSV, Excel or LandXML; '-' for standard input; "
        "or a section such as 'T60 (V 3.0 + 2 N 3.5) M 4.0'",
    )
    parser.add(
        "--standard", metavar="S", es="la norma, si el archivo no la nombra", en="the standard, if the file names none"
    )
    many = {"nargs": "+", "action": "extend", "default": []}
    parser.add(
        "--set",
        metavar="name=value",
        **many,
        es="datos para los elementos que no los traen",
        en="values for the elements that leave them out",
    )
    parser.add(
        "--speed",
        metavar="FROM..TO=V",
        **many,
        es="velocidad de diseño por tramo, como 0+000..0+450=50",
        en="design speed by range of stations, such as 0+000..0+450=50",
    )
    parser.add(
        "--alignment", metavar="NAME", es="solo ese alineamiento del LandXML", en="only that alignment of the LandXML"
    )
    parser.add(
        "--profile",
        metavar="NAME",
        es="ese perfil de proyecto, y no el primero",
        en="that design profile, not the first",
    )
    parser.add(
        "--out",
        metavar="REPORT",
        action="append",
        default=[],
        es="escribe además un informe: .html, .xlsx, .csv, .json o .txt; puede repetirse",
        en="also write a report: .html, .xlsx, .csv, .json or .txt; may be repeated",
    )
    parser.add("--all", action="store_true", es="no abrevia las listas largas", en="do not shorten long lists")
    parser.common()


class _Progress:
    """One line on a terminal, once a run turns out to be long."""

    def __init__(self, lang: str) -> None:
        self.lang, self.began, self.shown = lang, time.monotonic(), ""

    def __call__(self, stage: str, share: float | None) -> None:
        elapsed = time.monotonic() - self.began
        if sys.stderr.isatty() and elapsed >= QUIET_SECONDS:
            self._show(f"{_STAGES[stage][self.lang]}… " + (f"{elapsed:.0f} s" if share is None else f"{share:.0%}"))

    def clear(self) -> None:
        self._show("")

    def _show(self, text: str) -> None:
        if text != self.shown:
            print(f"\r{text:<{len(self.shown)}}\r", end="", file=sys.stderr, flush=True)
            self.shown = text


def run(args: argparse.Namespace) -> int:
    for path in args.out:
        if format_of(path) == "xlsx":
            excel_library()  # if it is missing, say so before any work is done
        if os.path.exists(path) and os.path.exists(args.file) and os.path.samefile(path, args.file):
            raise InvalidInput(
                es=f"El informe sustituiría al diseño, {path}.", en=f"The report would replace the design, {path}."
            )
    kb, progress = open_rules(args), _Progress(args.lang)
    source = whole(sys.stdin.buffer, "stdin") if args.file == "-" else args.file
    request = Request(args.standard, assignments(args.set), args.speed, args.alignment, args.profile, None, progress)
    try:
        report = check(kb, source, request)
        progress("writing", None)
        for path in args.out:
            report.write(path)
        _print(report, args, progress)
    finally:
        progress.clear()
    for path in args.out:
        print(_WRITTEN[kb.lang].format(path), file=sys.stderr)
    return report.exit_code


def _print(report: Report, args: argparse.Namespace, progress: _Progress) -> None:
    on_screen = sys.stdout.isatty()
    unicode = (sys.stdout.encoding or "").lower().replace("-", "") == "utf8"
    if args.json:
        pieces = report._json(args.lang, ascii=not unicode)
    else:
        colour = on_screen and not os.environ.get("NO_COLOR")
        width = shutil.get_terminal_size().columns if on_screen else 0
        text = terminal_text(report, args.lang, args.all, colour, width)
        pieces = iter([text if unicode else text.translate(_PLAIN_SIGNS)])
    for piece in pieces:
        if on_screen or not args.json:
            progress.clear()
        else:
            progress("writing", None)
        sys.stdout.write(piece)
