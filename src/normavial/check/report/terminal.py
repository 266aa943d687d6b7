"""The report as plain text, failures first."""

import re
import textwrap
from typing import TYPE_CHECKING

from normavial.check.findings import Finding
from normavial.check.report.contents import REMARKS, WORDS, by_verdict, labels, remarks
from normavial.check.stations import station_text
from normavial.check.wording import VERDICTS, listed
from normavial.language import excerpt, say

if TYPE_CHECKING:
    from normavial.check.report import Report

_SHOWN = {"fail": 200, "advisory": 50, "not_checked": 50, "pass": 30}
_COLOURS = {"fail": "1;31", "advisory": "1;33", "not_checked": "1;36", "pass": "1;32"}
_NARROWEST = 40
_NAME = re.compile(r"  \S.*?  +")
_MORE = say("  … y {0} más; --all lo muestra todo.", "  … and {0} more; --all shows everything.")


def terminal_text(report: "Report", lang: str, every: bool = False, colour: bool = False, width: int = 0) -> str:
    """With a `width`, long lines are folded under their own start."""
    design, names = report._design, " + ".join(head["name"] for head in report._standards())
    blocks = [[f"{design.title or design.name} · {names}"]]
    for verdict, findings in by_verdict(report).items():
        if not findings:
            continue
        heading = f"{VERDICTS[verdict][lang].upper()} ({len(findings)})"
        most = len(findings) if every else _SHOWN[verdict]
        lines = _unchecked(findings, lang, most) if verdict == "not_checked" else _judged(report, findings, lang, most)
        blocks.append([f"\x1b[{_COLOURS[verdict]}m{heading}\x1b[0m" if colour else heading, *lines])
    notes = {"notices": [text[lang] for text in design.notices]}
    for key, code in REMARKS.items():
        notes[key] = [f"{text} ({listed(ids, 3)})" for text, ids in remarks(report, code, lang).items()]
    blocks += [
        [WORDS[key][lang], *(f"  {excerpt(line, 2000)}" for line in lines)] for key, lines in notes.items() if lines
    ]
    totals = [" · ".join(f"{VERDICTS[verdict][lang]}: {count}" for verdict, count in report.summary.items())]
    totals += [WORDS["nothing"][lang]] if report.exit_code == 2 else []
    blocks.append([*(f"{WORDS['standing'][lang]}: {head['standing'][lang]}" for head in report._standards())])
    return "\n\n".join("\n".join(_folded(line, width) for line in block) for block in [*blocks, totals]) + "\n"


def _folded(line: str, width: int) -> str:
    if width < _NARROWEST or len(line) <= width:
        return line
    name = _NAME.match(line)
    indent = name.end() if name and name.end() < width / 3 else 6
    return textwrap.fill(line, width, subsequent_indent=" " * indent, break_long_words=False, break_on_hyphens=False)


def _name(finding: Finding, lang: str) -> str:
    name = excerpt(finding.element, 300)
    return name if finding.station is None else f"{name} {station_text(finding.station, lang)}"


def _judged(report: "Report", findings: list[Finding], lang: str, most: int) -> list[str]:
    names = [_name(finding, lang) for finding in findings[:most]]
    width = min(max(map(len, names)), 40)
    lines = []
    for name, finding in zip(names, findings, strict=False):
        cited = labels(report, finding._citations(), 3)
        lines.append(f"  {name:<{width}}  {finding._message(lang, finding._remedy(lang))} [{cited}]")
    return lines + ([_MORE[lang].format(len(findings) - most)] if len(findings) > most else [])


def _unchecked(findings: list[Finding], lang: str, most: int) -> list[str]:
    """One reason often holds for many elements, so it is given once."""
    reasons: dict[tuple[str | None, str], list[Finding]] = {}
    for finding in findings:
        reasons.setdefault((finding.quantity, finding._message(lang, None)), []).append(finding)
    lines = []
    for (quantity, reason), group in list(reasons.items())[:most]:
        names = listed((_name(finding, lang) for finding in group), most if most >= len(findings) else 8)
        lines.append(f"  {names}{f' ({quantity})' if quantity else ''}  {excerpt(reason, 2000)}")
    return lines + ([_MORE[lang].format(len(reasons) - most)] if len(reasons) > most else [])
