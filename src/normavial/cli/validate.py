"""`normavial validate`."""

import argparse

from normavial.cli.editing import add_arguments, open_for_editing, report
from normavial.cli.options import Parser
from normavial.language import say
from normavial.review.validate import validate


def configure(parser: Parser) -> None:
    add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    kb, standards = open_for_editing(args)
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
