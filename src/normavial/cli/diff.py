"""`normavial diff`."""

import argparse
import tempfile
from pathlib import Path

from normavial.cli.options import Parser, assignments, print_json
from normavial.errors import InvalidInput
from normavial.review.diff.comparison import Diff, compare
from normavial.review.diff.data import to_dict
from normavial.review.diff.designs import Designs, design_files
from normavial.review.diff.outline import Line, outline
from normavial.review.diff.rendering import as_markdown, as_text
from normavial.review.diff.sides import choose_sides


def configure(parser: Parser) -> None:
    parser.add(
        "old",
        nargs="?",
        metavar="OLD",
        es="una revisión de git, A...B o una carpeta (por omisión, HEAD); una superposición sola va contra su norma",
        en="a git revision, A...B or a folder (default: HEAD); an overlay alone is compared with its standard",
    )
    parser.add(
        "new",
        nargs="?",
        metavar="NEW",
        es="una revisión de git o una carpeta (por omisión, la copia de trabajo)",
        en="a git revision or a folder (default: the working tree)",
    )
    parser.add(
        "--format",
        choices=("text", "markdown", "json"),
        default="text",
        es="markdown es para un pull request",
        en="markdown is for a pull request",
    )
    parser.add(
        "--designs",
        metavar="DIR",
        es="comprueba los diseños de esa carpeta antes y después",
        en="check the designs in that folder before and after",
    )
    parser.add(
        "--standard",
        metavar="S",
        es="la norma de los diseños que no nombran una (por omisión, la que cambia)",
        en="the standard of designs that name none (default: the one that changes)",
    )
    parser.add(
        "--set",
        nargs="+",
        action="extend",
        default=[],
        metavar="name=value",
        es="datos para los elementos de diseño que no los traen",
        en="values for the design elements that leave them out",
    )
    parser.common()


def run(args: argparse.Namespace) -> int:
    form = "json" if args.json else args.format
    try:
        diff = _compared(args)
    except InvalidInput as error:
        # Whoever reads the report, and not the log, must not take its absence for "no changes".
        if form == "markdown":
            first, *rest = error.text[args.lang].splitlines()
            print(as_markdown([Line("title", first), *(Line("point", each) for each in rest)], args.lang))
        elif form == "json" and not args.json:
            print_json(error.to_dict(args.lang))
        raise
    if form == "json":
        print_json(to_dict(diff, args.lang))
    else:
        lines = outline(diff, args.lang)
        print(as_markdown(lines, args.lang) if form == "markdown" else as_text(lines))
    return int(diff.breaking)


def _compared(args: argparse.Namespace) -> Diff:
    designs = Designs(design_files(args.designs), args.standard, assignments(args.set)) if args.designs else None
    with tempfile.TemporaryDirectory(prefix="normavial-") as scratch:
        old, new = choose_sides(args.old, args.new, args.rules, Path(scratch))
        return compare(old, new, args.as_of, args.as_printed, args.lang, designs)
