"""`normavial validate`."""

import argparse

from normavial.cli.editing import add_arguments, open_for_editing, report
from normavial.cli.options import Parser
from normavial.knowledge import KnowledgeBase
from normavial.language import Text, both, say
from normavial.names import TO_DO
from normavial.review.validate import unfinished, validate

_BROKEN = say(
    "Los enlaces y los ejemplos de {names} se comprobarán cuando no queden estos errores.",
    "The links and examples of {names} will be checked once these errors are gone.",
)
_UNFINISHED = say("Líneas aún marcadas con {mark}: {count}.", "Lines still marked {mark}: {count}.")


def configure(parser: Parser) -> None:
    add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    kb, standards = open_for_editing(args)
    broken: list[str] = []
    problems = validate(kb, standards, broken)
    pending = unfinished(kb, [each for each in standards if each not in broken])
    lines = [say(f"Errores: {len(problems)}.", f"Errors: {len(problems)}.") if problems else _passed(kb, standards)]
    if broken:
        lines.append(both(lambda lang: _BROKEN[lang].format(names=", ".join(broken))))
    if pending:
        lines.append(both(lambda lang: _UNFINISHED[lang].format(count=pending, mark=TO_DO[lang])))
    summary = both(lambda lang: "\n".join(line[lang] for line in lines))
    return report(args, problems, summary, {"standards": standards, "unfinished": pending})


def _passed(kb: KnowledgeBase, standards: list[str]) -> Text:
    names = ", ".join(" + ".join(folder.id for folder in kb._library.layers[each]) for each in standards)
    items = [item for standard in standards for item in kb._catalog.all(standard)]
    examples = sum(len(item["examples"]) for item in items)
    return say(
        f"Sin errores en {names}. Ítems: {len(items)}; ejemplos correctos: {examples}.",
        f"No errors in {names}. Items: {len(items)}; examples passed: {examples}.",
    )
