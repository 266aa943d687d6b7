"""`normavial show`."""

import argparse
import shutil

from normavial.cli.options import Parser, open_rules, print_json
from normavial.consult.export import published
from normavial.consult.search import referred_to
from normavial.consult.text import item_text, summary_lines
from normavial.engine.catalog import Catalog
from normavial.language import Json, say

_ALSO = say("También citan ese rótulo", "That label is also cited by")


def configure(parser: Parser) -> None:
    parser.add(
        "reference",
        nargs="+",
        metavar="ID-OR-LABEL",
        es="un id, o un rótulo impreso como «Tabla 4.1»",
        en="an id, or a printed label such as 'Tabla 4.1'",
    )
    parser.add("--standard", metavar="S", es="busca solo en esta norma", en="look only in this standard")
    parser.add(
        "--sources",
        metavar="DIR",
        es="muestra también las líneas citadas de la transcripción",
        en="also print the cited lines of the transcription",
    )
    parser.common()


def run(args: argparse.Namespace) -> int:
    catalog = open_rules(args)._catalog
    chosen, others = referred_to(catalog, " ".join(args.reference), args.standard)
    items = [catalog.in_force(item) for item in chosen]
    passages = [_passages(catalog, item, args.sources) for item in items]
    if args.json:
        shown = [published(item, catalog) | each for item, each in zip(items, passages, strict=True)]
        print_json(shown[0] if len(shown) == 1 else shown)
        return 0
    width = min(shutil.get_terminal_size((100, 24)).columns, 120)
    flags = [word for folder in args.rules for word in ("--rules", folder)]
    flags += ["--as-of", args.as_of] * bool(args.as_of) + ["--as-printed"] * args.as_printed
    parts = []
    for item, each in zip(items, passages, strict=True):
        cited = [f"{line['line']:>6} │ {line['text']}" for line in each.get("cited_lines", ())]
        parts.append("\n".join([item_text(item, catalog, args.lang, width, flags), *([""] if cited else []), *cited]))
    if others:
        parts.append("\n  ".join([_ALSO[args.lang], *summary_lines(others, args.lang)]))
    print(f"\n\n{'═' * min(width, 60)}\n\n".join(parts))
    return 0


def _passages(catalog: Catalog, item: Json, folder: str | None) -> Json:
    if folder is None:
        return {}
    from normavial.review.verify.sources import cited_lines, open_transcription

    transcription = open_transcription(folder, catalog.heading(item["origin"]))
    lines = dict(line for each in cited_lines(transcription, item) for line in each.lines) if transcription else {}
    return {"cited_lines": [{"line": number, "text": text} for number, text in lines.items()]}
