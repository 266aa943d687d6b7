"""Text from rule files stays text, and the Markdown fits where GitHub shows it."""

import re

from normavial.review.diff.outline import MOST_PER_ITEM, Line
from normavial.review.diff.rendering import MAX_MARKDOWN, as_markdown, as_text

MARKUP = r"<img src=x> [a](b) **c** `d` @e www.f.example https://g.example $h$"


def test_markup_in_a_title_is_escaped(town, amended, edit, run):
    edit(amended / "tables/1.yaml", "en: Lane width", f'en: "{MARKUP}"')
    out = run("diff", town, amended, "--format", "markdown").out
    escaped = r"\<img src=x\> \[a\](b) \*\*c\*\* \`d\` @" + "\u200b" + r"e www\.f.example https\://g.example \$h\$"
    assert f"\n**{escaped}" in out


def test_control_characters_do_not_reach_the_terminal():
    lines = [Line("point", "a\x1b[31m\nb"), Line("passage", "+ \x1b[31m")]
    assert as_text(lines) == "  * a [31m b\n      +  [31m"


def test_a_passage_cannot_close_its_fence():
    text = as_markdown([Line("point", "# 1. x"), Line("passage", "+ ````\n+ <b>")], "en")
    assert text == "- \\# 1. x\n  `````diff\n  + ````\n  + <b>\n  `````"


def test_a_long_report_is_cut_outside_any_fence():
    lines = [Line("point", "x"), Line("passage", "+ " + "y" * 998)] * (MAX_MARKDOWN // 1000)
    text = as_markdown(lines, "en")
    assert len(text) < 65_536
    assert text.endswith("gives the rest.**")
    assert len(re.findall("```", text)) % 2 == 0


def test_an_item_s_changes_are_shortened_but_counted(standard, run):
    def table(id, value):
        rows = [[key, value] for key in range(1, MOST_PER_ITEM + 2)]
        head = "id: t, kind: table, title: {es: T, en: T}, source: {label: T}, axes: {radius: {read: exact}}"
        return standard(f"- {{{head}, stub: [radius], rows: {rows}}}", id)

    old = table("xx-test", 1)
    old = old.rename(old.with_name("old"))
    out = run("diff", old, table("xx-test", 2)).out
    assert f"Changes: {MOST_PER_ITEM + 1}." in out
    assert "… and 1 more" in out
