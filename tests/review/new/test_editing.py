"""`new revision` adds lines to a file and touches nothing else."""

import codecs
import os
from difflib import SequenceMatcher

import pytest

import normavial

CELL = ["xx-town/lane_width", "radius=30", "traffic=pesado", "--value", "5,40", "--date", "2030-01-01"]
ITEM = "id: p, kind: parameter, title: {es: P, en: P}, source: {label: '1'}, value: 1 s"
BLOCK = "- id: p\n  kind: parameter\n  title: {es: P, en: P}\n  source: {label: '1'}\n  value: 1 s"
EARLIER = "{date: 2020-01-01, authority: A, source: {label: '1'}, summary: {es: x, en: x}, cells: [{value: 1 s}]}"


def value(folder, day, rule, **inputs):
    return normavial.load(rules=folder, as_of=day).evaluate(rule, **inputs).value


@pytest.mark.parametrize(
    ("mark", "encoding", "newline"),
    [
        (b"", "utf-8", "\n"),
        (codecs.BOM_UTF8, "utf-8", "\r\n"),
        (codecs.BOM_UTF16_LE, "utf-16-le", "\r\n"),
        (codecs.BOM_UTF16_BE, "utf-16-be", "\r"),
        (b"", "cp1252", "\r\n"),
    ],
)
def test_the_file_keeps_its_form(new, town, mark, encoding, newline):
    file = town / "tables/1.yaml"
    text = (
        file.read_text("utf-8").replace("6.30}]\n", "6.30}]  # señal\n\n  # About the next.\n").replace("\n", newline)
    )
    file.write_bytes(mark + text.encode(encoding))
    file.chmod(0o640)
    mode = file.stat().st_mode
    assert new("revision", *CELL, "--authority", "Nº 3 ≥ 2").code == 0
    data = file.read_bytes()
    after = data[len(mark) :].decode(encoding)
    edits = SequenceMatcher(None, text.split(newline), after.split(newline)).get_opcodes()
    assert [each[0] for each in edits] == ["equal", "insert", "equal"]
    assert data.startswith(mark) and not {"\r", "\n"} & set(after.replace(newline, ""))
    assert after.index("# señal") < after.index("2030-01-01") < after.index("# About the next.")
    assert file.stat().st_mode == mode
    answer = normavial.load(rules=town, as_of="2030-01-01").evaluate(CELL[0], radius=30, traffic="heavy")
    assert (answer.value, answer.citations[0].authority) == (5.40, "Nº 3 ≥ 2")


@pytest.mark.parametrize(
    "items",
    [
        BLOCK,
        f"{BLOCK}\n  text:\n    es: x\n    en: |\n      y\n      # part of the text\n\n# The end.\n",
        f"{BLOCK}\n  revisions: []\n",
        f"{BLOCK}\n  revisions:\n  - {EARLIER}\n  symbol: t\n",
        f"{BLOCK}\n  revisions: [{EARLIER},\n    ]\n",
        f"{BLOCK}\n  text:\nleft_out: []\n",
        f"- {{{ITEM}}}\n",
    ],
)
def test_any_layout_takes_a_revision(new, standard, items):
    folder = standard(items)
    outcome = new("revision", "xx-test/p", "--value", "2 s", "--date", "2030-01-01")
    assert outcome.code == 0, outcome.err
    assert [value(folder, day, "xx-test/p") for day in ("2029-12-31", "2030-01-01")] == [1, 2]


def test_values_formulas_and_repeals(new, town):
    day = ["--date", "2030-01-01"]
    new("revision", "xx-town/island_size", "min_area=4,5 m2", "kerb=0.2 m", *day)
    new("revision", "xx-town/stopping_distance", "--formula", "2 * d", *day)
    new("revision", "xx-town/corner", "zone=U", "turn_angle=100", "field=slope", "--value", "3-5", *day)
    new("revision", "xx-town/grade_factor", "--repeal", *day)
    assert value(town, day[1], "xx-town/island_size") == {"min_area": 4.5, "length": {"min": 3.5, "max": 6}, "kerb": 20}
    assert value(town, day[1], "xx-town/stopping_distance", design_speed=40) == 40
    assert value(town, day[1], "xx-town/corner", zone="urban", turn_angle=90)["slope"] == {"min": 3, "max": 5}
    with pytest.raises(normavial.NotInForce):
        value(town, day[1], "xx-town/grade_factor", grade=1)


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        ("lane_width radius=31 traffic=light --value 5", "No cell has those keys"),
        ("lane_width radio=30 --value 5", "Did you mean 'radius'?"),
        ("lane_width --value 5", "Name the cell"),
        ("lane_width radius=30 --value 5 --date 2021-01-01", "must be later than 2024-07-01"),
        ("corner zone=urban --value 5", "Add field="),
        ("stopping_distance --value 5", "has no cells"),
        ("reaction_time --value 5 --repeal", "--repeal does not go"),
        ("lane_wdth", "Did you mean"),
    ],
)
def test_a_wrong_revision_leaves_the_files_alone(new, town, words, complaint):
    before = {file: file.read_bytes() for file in town.rglob("*.*")}
    code, _, err = new("revision", *f"xx-town/{words}".split())
    assert (code, {file: file.read_bytes() for file in town.rglob("*.*")}) == (2, before)
    assert complaint in err


def test_a_failed_write_loses_nothing(new, town, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    before = {file: file.read_bytes() for file in town.rglob("*.*")}
    monkeypatch.setattr(os, "replace", full)
    assert "No space left" in new("revision", *CELL).err
    assert {file: file.read_bytes() for file in town.rglob("*.*")} == before
