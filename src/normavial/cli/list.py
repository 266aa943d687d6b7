"""`normavial list`."""

import argparse

from normavial.cli.options import Parser, open_rules, print_json
from normavial.consult.export import entry
from normavial.consult.text import columns, summary_lines
from normavial.language import Json, say
from normavial.names import KIND_NAMES
from normavial.store.folders import VOCABULARY

_INPUTS = say("Entradas", "Inputs")
_TYPES = say("Tipos de elemento", "Types of element")


def configure(parser: Parser) -> None:
    parser.add(
        "standard",
        nargs="?",
        metavar="STANDARD",
        es="solo esta norma; «vocabulary» lista las entradas y los tipos de elemento comunes",
        en="only this standard; 'vocabulary' lists the shared inputs and types of element",
    )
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
    if args.standard == VOCABULARY:
        return _vocabulary(args, kb._library.vocabulary())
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


def _vocabulary(args: argparse.Namespace, vocabulary: Json) -> int:
    quantities, elements = vocabulary["quantities"], vocabulary["elements"]
    if args.json:
        print_json({"quantities": quantities, "elements": elements})
        return 0
    inputs = [[name, spec.get("unit") or "", _about(spec, args.lang)] for name, spec in quantities.items()]
    types = [[name, wording[args.lang]] for name, wording in elements.items()]
    for heading, rows in ((_INPUTS, inputs), (_TYPES, types)):
        print("\n  ".join([heading[args.lang], *columns(rows)]))
    return 0


def _about(spec: Json, lang: str) -> str:
    options = ("true", "false") if spec.get("type") == "boolean" else spec.get("choices", ())
    return ": ".join(filter(None, (spec.get("title", {}).get(lang), ", ".join(options))))
