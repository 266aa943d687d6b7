"""`normavial compare`."""

import argparse

from normavial.cli.grounds import source_lines, standing_lines
from normavial.cli.options import Parser, assignments, open_rules, print_json
from normavial.consult.text import columns
from normavial.engine.answer import Answer
from normavial.errors import REFUSALS
from normavial.knowledge import KnowledgeBase
from normavial.language import Json, say

_ABSENT = say("No tienen esta regla", "Without this rule")


def configure(parser: Parser) -> None:
    parser.add("name", metavar="NAME", es="nombre de la regla, sin la norma", en="the rule's name, with no standard")
    parser.add(
        "inputs",
        nargs="*",
        metavar="name=value",
        es="entradas; norma.nombre=valor vale solo para esa norma",
        en="inputs; standard.name=value is for that standard alone",
    )
    parser.common()


def run(args: argparse.Namespace) -> int:
    kb = open_rules(args)
    comparison = kb.compare(args.name, **assignments(args.inputs))
    report = comparison.to_dict()
    if args.json:
        print_json(report)
    else:
        rows = [
            [entry["standard"], str(result) if isinstance(result, Answer) else result.status, _first_label(entry)]
            for entry, result in zip(report["results"], comparison.results.values(), strict=True)
        ]
        lines = columns(rows)
        if comparison.absent:
            lines.append(f"{_ABSENT[kb.lang]}: {', '.join(comparison.absent)}")
        for entry in report["results"]:
            lines += ["", entry["rule"], *(f"  {line}" for line in _details(kb, entry))]
        print("\n".join(lines))
    return 0 if comparison.status == "ok" else REFUSALS[comparison.status].exit_code


def _first_label(entry: Json) -> str:
    return str(entry["citations"][0]["label"]) if entry.get("citations") else ""


def _details(kb: KnowledgeBase, entry: Json) -> list[str]:
    refusal = [] if entry["status"] == "ok" else [f"{entry['status']}: {entry['message']}"]
    return refusal + source_lines(kb, entry) + standing_lines(kb, (each["standard"] for each in entry["standing"]))
