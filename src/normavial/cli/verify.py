"""`normavial verify`."""

import argparse

from normavial.cli.editing import add_arguments, open_for_editing, report
from normavial.cli.options import Parser, line_span
from normavial.errors import InvalidInput
from normavial.language import LANGUAGES, Json, Text, say
from normavial.review.verify.discrepancies import Span
from normavial.review.verify.report import Verification, verify


def configure(parser: Parser) -> None:
    parser.add(
        "--sources",
        required=True,
        metavar="DIR",
        es="la carpeta de las transcripciones",
        en="the folder of the transcriptions",
    )
    parser.add(
        "--lines",
        metavar="FIRST-LAST",
        es="solo ese tramo de la transcripción de una norma",
        en="only that stretch of one standard's transcription",
    )
    add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    kb, bases = open_for_editing(args)
    names = list(dict.fromkeys(args.standard)) or [each.id for base in bases for each in kb._library.layers[base]]
    stretch = _stretch(args.lines, names)
    reports = [verify(kb, name, args.sources, stretch) for name in names]
    problems = [problem for each in reports for problem in (*each.mismatches, *each.gaps)]
    # A standard that was named and has nothing to be held to is a failure; one among the rest is only reported.
    unmet = any(not each.transcription and each.standard in args.standard for each in reports)
    unmet = unmet or not any(each.transcription for each in reports)
    summary = {lang: "\n".join(line[lang] for each in reports for line in _summary(each)) for lang in LANGUAGES}
    details = {"ok": not (problems or unmet), "standards": [_details(each) for each in reports]}
    return max(report(args, problems, summary, details), int(unmet))


def _stretch(text: str | None, names: list[str]) -> Span | None:
    if text is None:
        return None
    stretch = line_span(text)
    if len(names) != 1:
        raise InvalidInput(
            es=f"--lines cuenta las líneas de una transcripción. Nombre una norma: {', '.join(names)}.",
            en=f"--lines counts the lines of one transcription. Name one standard: {', '.join(names)}.",
        )
    return stretch


def _summary(each: Verification) -> list[Text]:
    name, wrong, gaps = each.standard, len(each.mismatches), len(each.gaps)
    if not each.transcription:
        return [
            say(
                f"{name}: SIN COTEJAR. Su standard.yaml no registra una transcripción. Ítems: {each.items}.",
                f"{name}: NOT VERIFIED. Its standard.yaml records no transcription. Items: {each.items}.",
            )
        ]
    verdict = say(f"discrepancias: {wrong}; lagunas: {gaps}", f"mismatches: {wrong}; gaps: {gaps}")
    if not wrong and not gaps:
        verdict = say("concuerda con su transcripción", "agrees with its transcription")
    counts = say(
        f"{name}: {verdict['es']}. Ítems: {each.items}; celdas: {each.cells}; pasajes omitidos: {each.left_out}.",
        f"{name}: {verdict['en']}. Items: {each.items}; cells: {each.cells}; passages left out: {each.left_out}.",
    )
    return [counts] + [
        say(
            "  Enmienda sin cotejar: {item}, {date}, según {citation}.".format(**amendment),
            "  Amendment not verified: {item}, {date}, by {citation}.".format(**amendment),
        )
        for amendment in each.amendments
    ]


def _details(each: Verification) -> Json:
    status = "not_verified" if not each.transcription else "failed" if each.mismatches or each.gaps else "verified"
    return each._asdict() | {"status": status, "mismatches": len(each.mismatches), "gaps": len(each.gaps)}
