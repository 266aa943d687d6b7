"""`normavial eval`."""

import argparse

from normavial.cli.options import Parser, assignments, open_rules, print_json
from normavial.engine.answer import Answer, citation_text
from normavial.knowledge import KnowledgeBase
from normavial.language import say
from normavial.quantities import value_text

_SOURCE = say("Fuente", "Source")
_STANDING = say("Vigencia", "Standing")


def configure(parser: Parser) -> None:
    parser.add("rule", metavar="RULE", es="id de la regla: norma/nombre", en="the rule's id: standard/name")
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
    names = {each.standard: kb._catalog.heading(each.standard) for each in answer.citations}
    if args.explain:
        lines += ["", answer.explain()]
    else:
        for each in answer.citations:
            lines.append(f"{_SOURCE[kb.lang]}: {citation_text(each.to_dict(), names[each.standard]['name'], kb.lang)}")
        lines += [f"[{notice.code}] {notice.message}" for notice in answer.notices]
    for head in names.values():
        whose = f" ({head['name']})" if len(names) > 1 else ""
        lines.append(f"{_STANDING[kb.lang]}{whose}: {head['standing'][kb.lang]}")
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
    return [f"{values[name]:<{width}}  {spec['title'][kb.lang]}" for name, spec in result["fields"].items()]
