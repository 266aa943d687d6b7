"""The report as a workbook, or its findings alone as CSV. Numbers stay numbers."""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import TYPE_CHECKING, BinaryIO

from normavial.check.findings import sign_of
from normavial.check.report.contents import REMARKS, WORDS, by_verdict, facts, labels, not_given, remarks
from normavial.check.wording import VERDICTS, listed
from normavial.names import FORCE_NAMES
from normavial.sheets import Cell, Table, write_csv, write_workbook
from normavial.units import unit_symbol

if TYPE_CHECKING:
    from normavial.check.report import Report

_FILLS = {"fail": "F6C7C2", "advisory": "FCE8B2", "not_checked": "E2E5EA", "pass": "CFE9D4"}
_WIDTHS = {
    "verdict": 13, "element": 18, "type": 20, "alignment": 16, "station": 13, "quantity": 24, "provided": 13, "": 5,
    "required": 11, "desirable": 11, "margin": 11, "unit": 9, "force": 14, "citation": 32, "message": 60, "notes": 70,
    "rule": 44,
}  # fmt: skip


def write_tables(stream: BinaryIO, report: "Report", format: str, lang: str) -> None:
    placed = any(finding.station is not None for finding in report.findings)
    keys = [key for key in _WIDTHS if placed or key not in ("alignment", "station")]
    headings = [WORDS[key][lang] + " (m)" * (key == "station") if key else "≥ ≤" for key in keys]
    rows = ([row[key] for key in keys] for row in _rows(report, lang))
    if format == "csv":
        write_csv(stream, chain([headings], rows), delimiter=";" if lang == "es" else ",")
        return
    fills = {VERDICTS[verdict][lang]: colour for verdict, colour in _FILLS.items()}
    widths = [_WIDTHS[key] for key in keys]
    findings = Table(WORDS["findings"][lang], headings, rows, widths=widths, fills=fills, wrapped=True)
    about = Table(WORDS["report"][lang], [], _about(report, lang), widths=[30, 120], fills=fills, wrapped=True)
    write_workbook(stream, [findings, about])


def _rows(report: "Report", lang: str) -> Iterator[dict[str, Cell]]:
    for finding in chain.from_iterable(by_verdict(report).values()):
        limit = finding._required()
        yield {
            "verdict": VERDICTS[finding.verdict][lang],
            "element": finding.element,
            "type": finding.type and report._fields.types[finding.type][lang],
            "alignment": finding.alignment,
            "station": finding.station,
            "quantity": finding._title(lang),
            "provided": _rounded(finding.provided),
            "": limit and sign_of(limit),
            "required": _rounded(finding.required),
            "desirable": _rounded(finding.desirable),
            "margin": _rounded(finding.margin),
            "unit": unit_symbol(finding.unit, lang),
            "force": finding.force and FORCE_NAMES[finding.force][lang],
            "citation": labels(report, finding._citations()),
            "message": finding._message(lang, finding._remedy(lang)),
            "notes": " ".join(remark.text[lang] for remark in finding._remarks()),
            "rule": finding.rule,
        }


def _rounded(value: float | None) -> float | None:
    return value and round(value, 4)


def _about(report: "Report", lang: str) -> Iterator[Sequence[Cell]]:
    yield from ([VERDICTS[verdict][lang], str(count)] for verdict, count in report.summary.items())
    yield []
    yield from ([name, text] for name, text in facts(report, lang))
    yield []
    yield from ([WORDS["notices"][lang], text[lang]] for text in report._design.notices)
    for key, code in REMARKS.items():
        yield from ([WORDS[key][lang], f"{text} ({listed(ids)})"] for text, ids in remarks(report, code, lang).items())
    if lines := not_given(report, lang):
        yield [VERDICTS["not_checked"][lang], WORDS["not_given"][lang] + ":"]
        yield from ([None, line] for line in lines)
