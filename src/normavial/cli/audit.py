"""`normavial audit`."""

import argparse

from normavial.cli.editing import add_arguments, open_for_editing, report
from normavial.cli.options import Parser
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
    add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    kb, standards = open_for_editing(args)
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
