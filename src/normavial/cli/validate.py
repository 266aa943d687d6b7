"""`normavial validate`."""

import argparse

from normavial.cli.options import Parser, open_for_editing
from normavial.cli.problems import add_report_flags, report
from normavial.language import say
from normavial.review.validate import validate


def configure(parser: Parser) -> None:
    parser.add(
        "folder",
        nargs="?",
        metavar="DIR",
        es="una norma o una carpeta de normas (por omisión, rules/)",
        en="a standard or a folder of standards (default: rules/)",
    )
    add_report_flags(parser)


def run(args: argparse.Namespace) -> int:
    kb, standards = open_for_editing(args, args.folder)
    problems = validate(kb, standards)
    names = ", ".join(standards)
    if problems:
        summary = say(f"Errores: {len(problems)}.", f"Errors: {len(problems)}.")
    else:
        items = [item for standard in standards for item in kb._catalog.all(standard)]
        examples = sum(len(item["examples"]) for item in items)
        summary = say(
            f"Sin errores en {names}. Ítems: {len(items)}; ejemplos correctos: {examples}.",
            f"No errors in {names}. Items: {len(items)}; examples passed: {examples}.",
        )
    return report(args, problems, summary, {"standards": standards})
