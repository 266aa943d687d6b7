"""`normavial export`."""

import argparse
import json
import sys
from contextlib import nullcontext

from normavial.cli.options import Parser, open_rules
from normavial.consult.export import document, export_schema
from normavial.consult.spreadsheets import CSV_HEADINGS, value_rows, workbook_tables
from normavial.errors import InvalidInput
from normavial.sheets import replacing, write_csv, write_workbook

_FORMATS = ("json", "csv", "xlsx")


def configure(parser: Parser) -> None:
    parser.add(
        "--format",
        choices=_FORMATS,
        es="json: todo; csv: una fila por valor; xlsx: una hoja por tabla (por omisión, según --out, o json)",
        en="json: everything; csv: a row for each value; xlsx: a sheet for each table (default: by --out, or json)",
    )
    parser.add("--out", metavar="FILE", es="escribe en este archivo", en="write to this file")
    parser.add("--standard", metavar="S", es="solo esta norma", en="only this standard")
    parser.add("--schema", action="store_true", es="da el esquema del JSON", en="give the JSON's schema instead")
    parser.common("rules", "as-of", "as-printed")


def run(args: argparse.Namespace) -> int:
    suffix = (args.out or "").rpartition(".")[2].lower()
    form = args.format or (suffix if suffix in _FORMATS else "json")
    if form == "xlsx" and not args.out and sys.stdout.isatty():
        raise InvalidInput(es="Indique el archivo: --out reglas.xlsx.", en="Name the file: --out rules.xlsx.")
    catalog = open_rules(args)._catalog
    items = [] if args.schema else list(catalog.items(args.standard))
    with replacing(args.out) if args.out else nullcontext(sys.stdout.buffer) as stream:
        if form == "json" or args.schema:
            content = export_schema() if args.schema else document(catalog, args.standard)
            stream.write(json.dumps(content, ensure_ascii=False, allow_nan=False).encode() + b"\n")
        elif form == "csv":
            write_csv(stream, [CSV_HEADINGS, *value_rows(items)], mark=bool(args.out))
        else:
            write_workbook(stream, workbook_tables(items, catalog, args.lang))
    return 0
