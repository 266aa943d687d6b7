"""`normavial compare`."""

import argparse

from normavial.cli.options import Parser, assignments, open_rules, print_json
from normavial.engine.answer import Answer, citation_text
from normavial.errors import REFUSALS
from normavial.knowledge import KnowledgeBase
from normavial.language import Json, say

_ABSENT = say("No tienen esta regla", "Without this rule")
_SOURCE = say("Fuente", "Source")
_STANDING = say("Vigencia", "Standing")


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
            (entry["standard"], str(result) if isinstance(result, Answer) else result.status, _first_label(entry))
            for entry, result in zip(report["results"], comparison.results.values(), strict=True)
        ]
        widths = [max(len(row[n]) for row in rows) for n in (0, 1)]
        lines = [f"{standard:<{widths[0]}}  {value:<{widths[1]}}  {label}".rstrip() for standard, value, label in rows]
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
    return refusal + source_lines(kb, entry, [each["standard"] for each in entry["standing"]])


def source_lines(kb: KnowledgeBase, report: Json, standards: list[str]) -> list[str]:
    """The citations and notices of a `to_dict()`, and the standing of those standards."""
    lang, heading = kb.lang, kb._catalog.heading
    lines = [
        f"{_SOURCE[lang]}: {citation_text(each, heading(each['standard'])['name'], lang)}"
        for each in report.get("citations", ())
    ]
    lines += [f"[{notice['code']}] {notice['message']}" for notice in report.get("notices", ())]
    for head in map(heading, standards):
        whose = f" ({head['name']})" if len(standards) > 1 else ""
        lines.append(f"{_STANDING[lang]}{whose}: {head['standing'][lang]}")
    return lines
