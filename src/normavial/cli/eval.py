"""`normavial eval`."""

import argparse

from normavial.cli.grounds import source_lines, standing_lines
from normavial.cli.options import Parser, assignments, open_rules, print_json
from normavial.engine.answer import Answer
from normavial.knowledge import KnowledgeBase
from normavial.quantities import value_text


def configure(parser: Parser) -> None:
    parser.add_rule()
    parser.add(
        "inputs",
        nargs="*",
        metavar="name=value",
        es="entradas: un número, un número con unidad o una opción",
        en="inputs: a number, a number with a unit, or a choice",
    )
    parser.add("--explain", action="store_true", es="muestra cómo se obtuvo", en="show how it was reached")
    parser.common()


def run(args: argparse.Namespace) -> int:
    kb = open_rules(args)
    answer = kb.evaluate(args.rule, **assignments(args.inputs))
    if args.json:
        print_json(answer.to_dict() | ({"explanation": answer.explain()} if args.explain else {}))
        return 0
    lines = _value_lines(kb, answer)
    lines += ["", answer.explain()] if args.explain else source_lines(kb, answer.to_dict())
    lines += standing_lines(kb, (each.standard for each in answer.citations))
    print("\n".join(lines))
    return 0


def _value_lines(kb: KnowledgeBase, answer: Answer) -> list[str]:
    result = kb._catalog.item(answer.rule)["result"]
    if "fields" not in result:
        named = isinstance(answer.value, str) and str(answer) != answer.value
        return [f"{answer} ({answer.value})" if named else str(answer)]
    values = {
        name: f"{name} = {value_text(answer.value[name], spec, kb.lang)}" for name, spec in result["fields"].items()
    }
    width = max(map(len, values.values()))
    titles = {name: spec["title"][kb.lang] for name, spec in result["fields"].items()}
    return [values[name] if title == name else f"{values[name]:<{width}}  {title}" for name, title in titles.items()]
