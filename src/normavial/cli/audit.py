"""`normavial audit`."""

import argparse

from normavial.cli.options import Parser, open_for_editing
from normavial.cli.problems import add_report_flags, report
from normavial.language import both, say
from normavial.review.audit import audit_standard

_COUNTS = say(
    "{id}: fallos: {failures}. Relaciones: {relations}, en {tables_with_relations} de {tables} tablas; "
    "celdas comprobadas: {cells}; desviaciones explicadas: {explained}; ejemplos: {examples}; erratas: {errata}.",
    "{id}: failures: {failures}. Relations: {relations}, in {tables_with_relations} of {tables} tables; "
    "cells checked: {cells}; deviations explained: {explained}; examples: {examples}; errata: {errata}.",
)
_PASSED = say("La auditoría no halla fallos.", "The audit passes.")
_FAILED = say(
    "La auditoría falla. Coteje cada valor con la fuente: corrija la regla o, si está impreso así, anote una errata.",
    "The audit fails. Check each value against the source: fix the rule or, if it is printed so, record an erratum.",
)


def configure(parser: Parser) -> None:
    parser.add(
        "folder",
        nargs="?",
        metavar="DIR",
        es="una norma o una carpeta de normas (por omisión, rules/)",
        en="a standard or a folder of standards (default: rules/)",
    )
    parser.add(
        "--standard",
        action="append",
        metavar="ID",
        es="audita solo esta norma; puede repetirse",
        en="audit only this standard; may be repeated",
    )
    add_report_flags(parser)


def run(args: argparse.Namespace) -> int:
    kb, standards = open_for_editing(args, args.folder)
    if args.standard:
        standards = list(dict.fromkeys(map(kb._catalog.standard_id, args.standard)))
    reports = [audit_standard(kb, standard) for standard in standards]
    problems = [problem for each in reports for problem, _ in each.failures]
    rows = [{"id": each.standard, "failures": len(each.failures), **each.counts} for each in reports]
    verdict = _FAILED if problems else _PASSED
    summary = both(lambda lang: "\n".join([*(_COUNTS[lang].format(**row) for row in rows), verdict[lang]]))
    described = [
        {**problem.to_dict(args.lang), "standard": each.standard, **details}
        for each in reports
        for problem, details in each.failures
    ]
    return report(args, problems, summary, {"problems": described, "standards": rows})
