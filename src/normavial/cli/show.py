"""`normavial show`."""

import argparse
import re
import shutil

from normavial.cli.options import Parser, open_rules, print_json
from normavial.consult.export import published
from normavial.consult.text import item_text, summary_lines
from normavial.engine.catalog import Catalog
from normavial.errors import InvalidInput
from normavial.language import Json, excerpt, say, suggestion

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
    chosen, others = _matches(catalog, " ".join(args.reference), args.standard)
    items = [catalog.in_force(item) for item in chosen]
    passages = [_passages(catalog, item, args.sources) for item in items]
    if args.json:
        shown = [published(item, catalog) | each for item, each in zip(items, passages, strict=True)]
        print_json(shown[0] if len(shown) == 1 else shown)
        return 0
    width = min(shutil.get_terminal_size((100, 24)).columns, 120)
    parts = []
    for item, each in zip(items, passages, strict=True):
        cited = [f"{line['line']:>6} │ {line['text']}" for line in each.get("cited_lines", ())]
        parts.append("\n".join([item_text(item, catalog, args.lang, width), *([""] if cited else []), *cited]))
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


def _matches(catalog: Catalog, reference: str, standard: str | None) -> tuple[list[Json], list[Json]]:
    """The items to show in full, and those only to list. A label means its tables, or else its section."""
    named = re.fullmatch(r"([a-z][a-z0-9-]*)[/ ](.+)", reference)
    if named and named[1] in catalog.bases:
        standard, reference = named[1], named[2]
    standards = [catalog.standard_id(standard)] if standard else list(catalog.bundles)
    if by_id := [item for each in standards if "/" not in reference and (item := catalog.find(reference, each))]:
        return by_id, []
    found = catalog.labelled(reference, standard)
    if not found and re.fullmatch(r"[a-z0-9/_-]*[a-z_]{3}[a-z0-9/_-]*", reference):
        catalog.stored(f"{standard}/{reference}" if standard else reference)  # refuses, with the nearest id
    if not found:
        hint = suggestion(reference, (item["source"]["label"] for item in catalog.all(standard)))
        raise InvalidInput(
            es=f"Ningún ítem tiene el id o el rótulo «{excerpt(reference)}».{hint['es']} Pruebe «normavial search».",
            en=f"No item has the id or label '{excerpt(reference)}'.{hint['en']} Try 'normavial search'.",
        )
    chosen: list[Json] = []
    for each in standards:
        own = [item for item in found if item["standard"] == each]
        leading = [item for item in own if item["source"]["label"] == own[0]["source"]["label"]]
        chosen += [item for item in leading if item["kind"] in ("section", "table")] or leading
    tables = [item for item in catalog.labelled(f"Tabla {reference}", standard) if item["kind"] == "table"]
    shown = {item["id"]: item for item in chosen + tables}
    listed = [item for item in found if not {item["id"], f"{item['standard']}/{item['section']}"} & set(shown)]
    return list(shown.values()), listed
