"""Overlays, from the rule files to the answer."""

import json
from pathlib import Path

import pytest

import normavial

VILLA = Path(__file__).parents[1] / "examples" / "xx-villa"

SLOWER = """
    - id: reaction_time
      kind: parameter
      title: {es: Tiempo de reacción, en: Reaction time}
      source: {label: Art. 2}
      value: 2.7 s
"""
OWN_RULE = """
    - id: twice
      kind: formula
      title: {es: Doble, en: Twice}
      source: {label: Art. 3}
      formula: 2 * island_size.min_area
      unit: m2
      examples: [{by: us, value: 8}]
"""


@pytest.fixture
def overlay(standard):
    def write(items, date=None, id="xx-ward", extends="xx-town"):
        return standard(items, id, f"extends: {extends}\n" + (f"date: {date}\n" if date else ""))

    return write


def stopping(folders, day=None):
    """36 m with the town's 1.8 s, and 46 m with 2.7 s."""
    return normavial.load(rules=folders, as_of=day).evaluate("xx-town/stopping_distance", design_speed=40)


@pytest.mark.parametrize(
    ("day", "width", "first"),
    [("2022-02-28", 2, "2.03.205 l)"), ("2022-03-01", 2.40, "Art. 4"), ("2025-07-01", 2.80, "Art. 1")],
)
def test_the_example_municipality_raises_a_minimum(run, day, width, first):
    rule = "cl-redevu/road_class_sidewalk_width"
    answer = json.loads(run("eval", rule, "road_class=local", "--rules", VILLA, "--as-of", day, "--json").out)
    assert answer["value"] == width
    assert answer["citations"][1]["label"] == first
    assert answer["citations"][1]["standard"] == ("cl-redevu" if width == 2 else "xx-villa")


def test_the_example_validates_and_says_that_it_is_made_up(run):
    assert run("validate", VILLA).code == 0
    assert "made-up" in run("eval", "cl-redevu/local_sidewalks", "--rules", VILLA).out


def test_callers_get_the_replacement_and_cite_it(town, overlay):
    answer = stopping([town, overlay(SLOWER)])
    assert answer.value == pytest.approx(46)
    assert ("xx-ward", "Art. 2") in [(each.standard, each.label) for each in answer.citations]
    assert stopping([town]).value == pytest.approx(36)


def test_the_order_of_the_folders_does_not_matter_to_a_lineage(town, overlay):
    ward = overlay(SLOWER, "2022-01-01")
    street = overlay(SLOWER.replace("2.7", "3.6"), "2023-01-01", "xx-street", "xx-ward")
    days = "2021-01-01", "2022-01-01", "2023-01-01"
    assert [stopping([street, ward, town], day).value for day in days] == pytest.approx([36, 46, 56])


@pytest.mark.parametrize("date", [None, "2020-03-01", "2022-01-01"])
def test_an_overlay_does_not_falsify_the_examples_of_its_standard(town, overlay, run, date):
    outcome = run("validate", overlay(SLOWER + OWN_RULE, date), "--rules", town)
    assert outcome.code == 0, outcome.out


def test_an_overlay_s_own_examples_are_run(town, overlay, run):
    code, out, _ = run("validate", overlay(OWN_RULE.replace("value: 8", "value: 9")), "--rules", town)
    assert code == 1
    assert "expects 9 and the rule gives 8" in out


def test_an_overlay_is_not_in_force_before_its_standard(town, overlay):
    with pytest.raises(normavial.NotInForce):
        normavial.load(rules=[town, overlay(SLOWER)], as_of="2019-01-01").evaluate("xx-town/reaction_time")


def test_an_item_is_not_in_force_before_its_overlay(town, overlay):
    ward = overlay(SLOWER + "      since: 2021-01-01\n", "2022-01-01")
    assert stopping([town, ward], "2021-06-01").value == pytest.approx(36)


def test_repealing_a_replacement_brings_back_what_it_replaced(town, overlay):
    repeal = "{date: 2024-01-01, authority: Act 2, source: {label: Art. 1}, summary: {es: x, en: x}, repealed: true}"
    ward = overlay(f"{SLOWER}      revisions: [{repeal}]\n", "2022-01-01")
    assert [stopping([town, ward], day).value for day in ("2023-12-31", "2024-01-01")] == pytest.approx([46, 36])


def test_until_the_overlay_begins_the_standard_s_revisions_count(town, overlay):
    ward = overlay(
        """
        - id: width_of_lane
          kind: formula
          title: {es: Ancho, en: Width}
          source: {label: Art. 5}
          inputs: [radius, traffic]
          formula: "7"
          unit: m
        """,
        "2026-01-01",
    )
    asked = [normavial.load(rules=[town, ward], as_of=day) for day in ("2024-01-01", "2025-01-01", "2026-01-01")]
    assert [kb.evaluate("xx-town/lane_width", radius=15, traffic="heavy").value for kb in asked] == [6, 6.3, 7]


def test_a_replacement_keeps_the_unit(town, overlay, run):
    code, out, _ = run("validate", overlay(SLOWER.replace("2.7 s", "1 min")), "--rules", town)
    assert code == 1
    assert "keeps the original's inputs, fields and units" in out


def test_an_overlay_needs_its_standard(overlay, run):
    code, _, err = run("validate", overlay(SLOWER, extends="cl-redevo"))
    assert code == 2
    assert "Did you mean 'cl-redevu'?" in err
