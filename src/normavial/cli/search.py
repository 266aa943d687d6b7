"""`normavial search`."""

import argparse

from normavial.cli.options import Parser, open_rules, print_json
from normavial.consult.export import entry
from normavial.consult.search import search
from normavial.consult.text import summary_lines
from normavial.language import say

_NOTHING = say("No se encontró nada. Pruebe con menos palabras.", "Nothing was found. Try fewer words.")
_MORE = say("… y {count} más; --limit 0 los muestra todos.", "… and {count} more; --limit 0 shows them all.")


def count(text: str) -> int:
    if int(text) < 0:
        raise ValueError(text)
    return int(text)


def configure(parser: Parser) -> None:
    parser.add(
        "words",
        nargs="+",
        metavar="WORDS",
        es="palabras en español o inglés, un id o un rótulo; no importan tildes ni mayúsculas",
        en="Spanish or English words, an id or a label; accents and case do not matter",
    )
    parser.add("--standard", metavar="S", es="solo esta norma", en="only this standard")
    parser.add("--limit", type=count, default=20, metavar="N", es="cuántos mostrar (20)", en="how many to show (20)")
    parser.common("json", "rules", "as-of")


def run(args: argparse.Namespace) -> int:
    kb = open_rules(args)
    found = search(kb._catalog, kb._library.vocabulary()["glossary"], " ".join(args.words), args.standard)
    shown = found[: args.limit] if args.limit else found
    if args.json:
        print_json([entry(item, args.lang) for item in shown])
        return 0
    print("\n".join(summary_lines(shown, args.lang)) or _NOTHING[args.lang])
    if len(shown) < len(found):
        print(_MORE[args.lang].format(count=len(found) - len(shown)))
    return 0
