"""`normavial template`."""

import argparse
import os
import sys

from normavial.check.fields import Fields
from normavial.check.template import FORMATS, template
from normavial.cli.options import Parser, open_rules
from normavial.errors import InvalidInput
from normavial.language import say
from normavial.sheets import replacing

_NEXT = say(
    "Se escribió {0}. Rellénelo y ejecute: normavial check {0}", "Wrote {0}. Fill it in and run: normavial check {0}"
)


def configure(parser: Parser) -> None:
    parser.add("standard", nargs="?", metavar="STANDARD", es="el id de la norma", en="the standard's id")
    parser.add(
        "--type",
        nargs="+",
        action="extend",
        default=[],
        es="tipos de elemento, o all (por omisión, los comunes)",
        en="types of element, or all (default: the common ones)",
    )
    parser.add(
        "--out",
        metavar="FILE",
        es="archivo nuevo: .yaml, .json, .csv o .xlsx",
        en="a new file: .yaml, .json, .csv or .xlsx",
    )
    parser.add("--format", choices=FORMATS, es="por omisión, el de --out, o yaml", en="default: that of --out, or yaml")
    parser.common("json", "rules", "as-of")


def run(args: argparse.Namespace) -> int:
    kb = open_rules(args)
    if not args.standard:
        known = ", ".join(kb._library.bases)
        raise InvalidInput(es=f"Indique una norma: {known}.", en=f"Name a standard: {known}.")
    suffix = os.path.splitext(args.out)[1][1:].lower().replace("yml", "yaml") if args.out else "yaml"
    format = args.format or ("json" if args.json and not args.out else suffix)
    if format not in FORMATS or (format == "xlsx" and not args.out):
        raise InvalidInput(
            es="Indique con --out un archivo que termine en .yaml, .json, .csv o .xlsx.",
            en="Name with --out a file that ends in .yaml, .json, .csv or .xlsx.",
        )
    if args.out and os.path.isfile(args.out):
        raise InvalidInput(
            es=f"{args.out} ya existe y puede contener un diseño. Elija otro nombre.",
            en=f"{args.out} already exists and may hold a design. Choose another name.",
        )
    data = template(Fields(kb, args.standard), args.type, format, kb.lang)
    if args.out:
        with replacing(args.out) as stream:
            stream.write(data)
        print(_NEXT[kb.lang].format(args.out), file=sys.stderr)
    else:
        sys.stdout.write(data.decode("utf-8-sig").replace("\r\n", "\n"))
    return 0
