"""The report as one HTML page that needs no script and no other file."""

from collections.abc import Iterable
from html import escape
from importlib.resources import files
from typing import TYPE_CHECKING

from normavial.check.findings import Finding
from normavial.check.geometry import Alignment
from normavial.check.report.contents import WORDS, by_verdict, facts, labels, limit_text, not_given, remarks
from normavial.check.report.drawing import Mark, plan_svg, profile_svg
from normavial.check.requirements import HARD
from normavial.check.stations import station_text
from normavial.check.wording import VERDICTS, listed
from normavial.language import number_text, say
from normavial.names import FORCE_NAMES

if TYPE_CHECKING:
    from normavial.check.report import Report

_VIEWS = {"plan": (say("Planta", "Plan"), plan_svg), "profile": (say("Perfil longitudinal", "Profile"), profile_svg)}
_CITED = 5  # labels in a row; the workbook and the JSON give them all
_NONE = say("Ninguna.", "None.")
_MEANINGS = {
    "fail": say("Infringe un mínimo o un máximo.", "Breaks a minimum or a maximum."),
    "advisory": say(
        "No infringe ningún mínimo ni máximo, pero no llega al valor deseable.",
        "Breaks no minimum or maximum, but misses the desirable value.",
    ),
    "not_checked": say("Nada de esto cuenta como cumplido.", "None of this counts as a pass."),
    "pass": say("Cumple todos los límites que le afectan.", "Meets every limit that bears on it."),
}


def page(report: "Report", lang: str) -> str:
    design, groups = report._design, by_verdict(report)
    title = f"{WORDS['report'][lang]}: {design.title or design.name}"
    totals = (f'<li class="{v}"><b>{len(groups[v])}</b> {VERDICTS[v][lang]}</li>' for v in VERDICTS)
    body = [
        f"<header><p>{WORDS['report'][lang]}</p><h1>{escape(design.title or design.name)}</h1></header>",
        f'<ul class="totals">{"".join(totals)}</ul>',
        f"<p><strong>{WORDS['nothing'][lang]}</strong></p>" if report.exit_code == 2 else "",
        "<dl>" + "".join(f"<dt>{name}</dt><dd>{escape(text)}</dd>" for name, text in facts(report, lang)) + "</dl>",
        _list(WORDS["notices"][lang], [text[lang] for text in design.notices]),
        *_drawings(report, lang),
    ]
    notes: dict[str, int] = {}
    for verdict, findings in groups.items():
        absent = not_given(report, lang) if verdict == "not_checked" else []
        if findings or absent:
            body.append(
                f'<h2 class="{verdict}">{VERDICTS[verdict][lang]} ({len(findings)}) '
                f"<small>{_MEANINGS[verdict][lang]}</small></h2>"
            )
        if findings:
            body.append(
                _unchecked(findings, lang) if verdict == "not_checked" else _judged(report, findings, notes, lang)
            )
        if absent:
            body.append(f"<p>{WORDS['not_given'][lang]}:</p><ul class='notes'>{_items(absent)}</ul>")
    errata = [f"{text} ({listed(ids)})" for text, ids in remarks(report, "erratum", lang).items()]
    body.append(_list(WORDS["errata"][lang], errata or [_NONE[lang]]))
    if notes:
        items = "".join(f'<li id="n{number}">{escape(text)}</li>' for text, number in notes.items())
        body.append(f'<h2>{WORDS["notes"][lang]}</h2><ol class="notes">{items}</ol>')
    style = files(__package__).joinpath("page.css").read_text("utf-8")
    head = (
        '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">"
        f"<title>{escape(title)}</title>\n<style>\n{style}</style>"
    )
    return "\n".join([f'<!DOCTYPE html>\n<html lang="{lang}"><head>{head}</head><body>', *body, "</body></html>\n"])


def _items(lines: Iterable[str]) -> str:
    return "".join(f"<li>{escape(line)}</li>" for line in lines)


def _list(heading: str, lines: list[str]) -> str:
    return f"<h2>{heading}</h2><ul>{_items(lines)}</ul>" if lines else ""


def _table(keys: Iterable[str], rows: Iterable[str], lang: str) -> str:
    headings = "".join(f'<th scope="col" class="{key}">{WORDS[key][lang]}</th>' for key in keys)
    return f'<div class="wide"><table><thead><tr>{headings}</tr></thead>\n' + "\n".join(rows) + "</table></div>"


def _name(finding: Finding, lang: str) -> str:
    station = "" if finding.station is None else f" <small>{station_text(finding.station, lang)}</small>"
    return f"{escape(finding.element)}{station}"


def _judged(report: "Report", findings: list[Finding], notes: dict[str, int], lang: str) -> str:
    def row(finding: Finding) -> str:
        limit, desirable = finding._required(), finding._desirable()
        hard = limit if limit and limit.bound in HARD else None
        force = (
            f"<small>{FORCE_NAMES[finding.force][lang]}</small>"
            if finding.force and finding.force != "required"
            else ""
        )
        numbers = [notes.setdefault(remark.text[lang], len(notes) + 1) for remark in finding._remarks()]
        marks = " <sup>" + ", ".join(f'<a href="#n{n}">{n}</a>' for n in sorted(numbers)) + "</sup>" if numbers else ""
        margin = ("+" if (finding.margin or 0) > 0 else "") + finding._shown(finding.margin, lang)
        values = (
            finding._shown(finding.provided, lang),
            limit_text(finding, hard, lang),
            limit_text(finding, desirable, lang),
            margin,
        )
        cells = [
            f'<td class="number">{escape(text)}{force * (n == (1 if hard else 2))}</td>'
            for n, text in enumerate(values)
        ]
        kind = report._fields.types[finding.type or ""][lang]
        remedy = finding._remedy(lang)
        said = [finding._explanation(lang), remedy and f"{WORDS['remedy'][lang]}: {remedy}"]
        below = " ".join(filter(None, said))
        # A label is kept on one line.
        cited = (
            "<cite>" + escape(labels(report, finding._citations(), _CITED)).replace("; ", ";</cite> <cite>") + "</cite>"
        )
        return (
            f'<tbody><tr><th scope="row">{_name(finding, lang)}</th>'
            f"<td>{escape(finding._title(lang))}<small>{escape(kind)}</small></td>{''.join(cells)}"
            f'<td class="citation">{cited}{marks}</td></tr>'
            + (
                f'<tr class="remedy {finding.verdict}"><td></td><td colspan="6">{escape(below)}</td></tr>'
                if below
                else ""
            )
            + "</tbody>"
        )

    return _table(
        ("element", "quantity", "provided", "required", "desirable", "margin", "citation"), map(row, findings), lang
    )


def _unchecked(findings: list[Finding], lang: str) -> str:
    rows = (
        f'<tbody><tr><th scope="row">{_name(finding, lang)}</th><td>{escape(finding._title(lang))}</td>'
        f'<td class="number">{escape(finding._shown(finding.provided, lang))}</td>'
        f'<td class="reason">{escape(finding._message(lang, None))}</td></tr></tbody>'
        for finding in findings
    )
    return _table(("element", "quantity", "provided", "reason"), rows, lang)


def _drawings(report: "Report", lang: str) -> list[str]:
    marks: dict[tuple[str | None, str | None], dict[str, Mark]] = {}
    for findings in by_verdict(report).values():  # the gravest verdict of an element is the one drawn
        for finding in findings:
            if (reach := finding._element.reach) and reach.view:
                mark = Mark(reach.first, reach.last, finding.verdict, finding.element.rpartition("/")[2])
                marks.setdefault((reach.alignment, reach.view), {}).setdefault(finding.element, mark)
    return [_alignment(each, marks, lang) for each in report._design.alignments]


def _alignment(alignment: Alignment, marks: dict[tuple[str | None, str | None], dict[str, Mark]], lang: str) -> str:
    key = "".join(f'<span class="key {verdict}">{VERDICTS[verdict][lang]}</span>' for verdict in ("fail", "advisory"))
    figures = []
    for view, (title, draw) in _VIEWS.items():
        caption = title[lang] + (f": {alignment.profile_name}" if view == "profile" else "")
        if svg := draw(alignment, list(marks.get((alignment.name, view), {}).values()), lang, caption):
            figures.append(f"<figure><figcaption>{escape(caption)}{key}</figcaption>{svg}</figure>")
    length = number_text(round(alignment.length, 2), lang, "m")
    return f"<h2>{WORDS['alignment'][lang]}: {escape(alignment.name)} <small>{length} m</small></h2>{''.join(figures)}"
