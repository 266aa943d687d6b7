"""`normavial solve`."""

import argparse
from itertools import takewhile

from normavial.cli.grounds import source_lines, standing_lines
from normavial.cli.options import Parser, assignments, open_rules, print_json
from normavial.solving import solve


def configure(parser: Parser) -> None:
    parser.add_rule()
    parser.add("inputs", nargs="*", metavar="name=value", es="las demás entradas", en="the other inputs")
    parser.add(
        "--for", dest="unknown", required=True, metavar="NAME", es="la entrada que se busca", en="the input to find"
    )
    parser.add(
        "--target",
        required=True,
        nargs="+",  # or the unit in `radius=90 --target 330 ft` would go to the radius
        metavar="V",
        es='el resultado buscado: 100, "330 ft" o una opción',
        en='the result wanted: 100, "330 ft" or a choice',
    )
    parser.add(
        "--field",
        metavar="FIELD",
        es="el campo de un registro, o el extremo (min, max) de un intervalo",
        en="the field of a record, or the end (min, max) of a range",
    )
    parser.add("--explain", action="store_true", es="evalúa cada solución paso a paso", en="work each solution through")
    parser.common()


def run(args: argparse.Namespace) -> int:
    kb = open_rules(args)
    target = list(takewhile(lambda word: "=" not in word, args.target))
    inputs = assignments([*args.inputs, *args.target[len(target) :]])
    found = solve(kb._interpreter, args.rule, args.unknown, " ".join(target), args.field, inputs)
    report = found.to_dict()
    traces = [each.answer.explain() for each in found.solutions] if args.explain else []
    if args.json:
        for entry, trace in zip(report["solutions"], traces, strict=False):
            entry["answer"]["explanation"] = trace
        print_json(report)
    else:
        grounds = source_lines(kb, report) + standing_lines(kb, (each.standard for each in found.citations))
        print("\n\n".join([str(found), *traces, "\n".join(grounds)]))
    return 0
