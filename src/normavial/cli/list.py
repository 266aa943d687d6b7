"""`normavial list`."""

import argparse

from normavial.cli.options import Parser, open_rules, print_json
from normavial.consult.export import entry
from normavial.consult.text import summary_lines
from normavial.names import KIND_NAMES


def configure(parser: Parser) -> None:
    parser.add("standard", nargs="?", metavar="STANDARD", es="solo esta norma", en="only this standard")
    parser.add(
        "--kind", action="append", choices=KIND_NAMES, es="solo ítems de esta clase", en="only items of this kind"
    )
    parser.add(
        "--all",
        action="store_true",
        es="también cláusulas, requisitos, secciones y definiciones",
        en="clauses, requirements, sections and definitions too",
    )
    parser.common("json", "rules", "as-of")


def run(args: argparse.Namespace) -> int:
    kb = open_rules(args)
    catalog, lang = kb._catalog, args.lang
    kinds = args.kind or (KIND_NAMES if args.all else ("table", "formula", "decision", "parameter"))
    standards = [catalog.standard_id(args.standard)] if args.standard else list(catalog.bundles)
    found = {standard: [item for item in catalog.items(standard) if item["kind"] in kinds] for standard in standards}
    if args.json:
        print_json([entry(item, lang) for items in found.values() for item in items])
        return 0
    parts = []
    for standard, items in found.items():
        heads = [catalog.heading(name) for name, base in catalog.bases.items() if base == standard]
        about = [f"{head['id']}: {head['name']}. {head['title'][lang]}\n{head['standing'][lang]}" for head in heads]
        parts.append("\n".join([*about, "", *summary_lines(items, lang)]))
    print("\n\n".join(parts))
    return 0
