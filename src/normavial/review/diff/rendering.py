"""An outline as terminal text or as Markdown. Either way, what came from a rule file stays text."""

import re
from collections.abc import Sequence

from normavial.language import printable, say
from normavial.review.diff.outline import Line

# Under the 65,536 characters of a GitHub comment, and so under the megabyte of a job summary.
MAX_MARKDOWN = 60_000
MAX_LINE = 3000

_CUT = say(
    "El informe se corta aquí por su tamaño. «normavial diff» da el resto.",
    "The report is cut here for its size. 'normavial diff' gives the rest.",
)
_TEXT = {
    "title": "{}",
    "heading": "\n== {} ==",
    "paragraph": "\n{}",
    "item": "\n{}",
    "point": "  * {}",
}
_MARKDOWN = {"title": "## {}\n", "heading": "\n### {}\n", "paragraph": "\n{}\n", "item": "\n**{}**\n", "point": "- {}"}
# Markup, and what GitHub turns into links, emoji or maths. An underscore inside a word is inert.
_SPECIAL = re.compile(r"[\\`*\[\]<>&|~#$!]|(?<![^\W_])_|_(?![^\W_])|:(?=\S)|(?<=www)\.|^[-+=]", re.I)


def as_text(lines: Sequence[Line]) -> str:
    return "\n".join(
        "\n".join(f"      {printable(each)}" for each in line.text.splitlines())
        if line.style == "passage"
        else _TEXT[line.style].format(_one_line(line.text))
        for line in lines
    )


def as_markdown(lines: Sequence[Line], lang: str) -> str:
    parts, room = [], MAX_MARKDOWN
    for line in lines:
        part = _fenced(line.text) if line.style == "passage" else _MARKDOWN[line.style].format(_escaped(line.text))
        room -= len(part) + 1
        if room < 0:
            parts.append(f"\n**{_CUT[lang]}**")
            break
        parts.append(part)
    return re.sub(r"\n{3,}", "\n\n", "\n".join(parts)).rstrip()


def _one_line(text: str) -> str:
    return " ".join(printable(text).split())


def _shortened(text: str, most: int) -> str:
    return text if len(text) <= most else text[:most] + "…"


def _escaped(text: str) -> str:
    escaped = _SPECIAL.sub(r"\\\g<0>", _shortened(_one_line(text), MAX_LINE))
    # No backslash keeps GitHub from reading an address or a mention, but a space of no width does.
    return re.sub(r"^(\d+)([.)] )", r"\1\\\2", escaped).replace("@", "@\u200b")


def _fenced(text: str) -> str:
    """A block under the point before it, inside a fence longer than any that the text holds."""
    lines = [printable(each) for each in _shortened(text, 4 * MAX_LINE).splitlines()]
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", " ".join(lines)))])
    return "\n".join(f"  {each}" for each in (f"{fence}diff", *lines, fence))
