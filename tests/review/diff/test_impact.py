"""Which answers move and which verdicts flip. Expected figures are worked out from the town's tables."""

import json
from pathlib import Path

import pytest

TABLE, TABLES, CLAUSES = "tables/1.yaml", "tables/2.yaml", "clauses/1.yaml"
VILLA = Path(__file__).parents[3] / "examples" / "xx-villa"
LAST = "value: 6.30}]\n"
FUTURE = LAST + (
    "      - {date: 2080-01-01, authority: Act 2, source: {label: Art. 1}, summary: {es: Sube., en: Raises.},\n"
    "         cells: [{at: {radius: 30, traffic: light}, value: 4.50}]}\n"
)
DESIGN = """
standard: xx-town
defaults: {radius: 30, traffic: light}
elements:
  - {id: wide, type: turning_roadway, width: 5}
  - {id: tight, type: turning_roadway, width: 4.4}
  - {id: narrow, type: turning_roadway, width: 4}
"""


def impacts(report):
    return {each["rule"].split("/")[1]: each for each in report["impact"]}


def test_a_cell_moves_answers_up_to_its_neighbours(diff):
    found = impacts(diff((TABLE, "4.20, 4.80, ~", "4.20, 4.90, ~")))
    assert set(found) == {"lane_width", "require_lane_width"}
    assert found["lane_width"]["where"] == {"radius": {"min": 15, "max": 60}, "traffic": ["mixed"]}
    (value,) = found["lane_width"]["values"]
    assert value["max_change"] == pytest.approx(0.1)
    assert value["largest"] == {"inputs": {"radius": 30, "traffic": "mixed"}, "old": 4.8, "new": 4.9}
    assert [each["field"] for each in found["require_lane_width"]["values"]] == ["min", "desirable_min"]


def test_a_parameter_moves_a_formula_over_its_range(diff):
    found = impacts(diff((CLAUSES, "value: 1.8 s", "value: 2.7 s")))["stopping_distance"]
    assert found["where"] == {}
    assert found["values"][0]["max_change"] == pytest.approx(80 * 0.9 / 3.6)
    assert (found["example"]["old"]["value"], found["example"]["new"]["value"]) == (36, 46)


def test_a_span_runs_on_past_the_last_value_tried(diff):
    found = impacts(diff((TABLE, "[60,  3.90", "[60,  3.95")))["lane_width"]
    assert found["where"]["radius"] == {"min": 30, "max": "inf"}


def test_a_threshold_is_found_to_its_edges(diff):
    found = impacts(diff((CLAUSES, "min_angle < 50, then: Y}, {then", "min_angle < 52.5, then: Y}, {then")))
    assert found["junction_type"]["where"] == {"min_angle": {"min": 50, "max": 52.5}}
    assert (found["junction_type"]["since"], found["junction_type"]["until"]) == ("2022-01-01", "2090-01-01")


def test_answers_that_become_refusals(diff):
    found = impacts(diff((CLAUSES, "max: 80", "max: 70")))["stopping_distance"]
    assert found["where"]["design_speed"] == {"min": 70, "max": 80}
    assert [(each["old"]["status"], each["new"]["status"]) for each in found["statuses"]] == [("ok", "out_of_range")]


def test_a_new_default_moves_only_questions_that_leave_it_out(diff):
    assert impacts(diff((CLAUSES, "default: 0}", "default: 2}")))["stopping_distance"]["where"] == {"grade": [None]}


def test_a_key_in_another_unit_is_met(diff):
    found = impacts(diff((TABLES, "[115, 5,", "[115, 7,")))["corner"]
    assert found["values"][0]["largest"] == {"inputs": {"zone": "urban", "turn_angle": 103.5}, "old": 5, "new": 7}


def test_the_same_length_in_another_unit_moves_nothing(diff):
    assert impacts(diff((CLAUSES, "value: 15 cm", "value: 0.15 m")))["require_lane_width"]["moved"] == 0


def test_a_future_revision_is_shown_with_its_impact(diff):
    report = diff((TABLE, LAST, FUTURE))
    assert [(each["kind"], each["since"]) for each in report["changes"]] == [("revision", None), ("cell", "2080-01-01")]
    assert "Act 2" in report["changes"][0]["message"]
    assert impacts(report)["require_lane_width"]["since"] == "2080-01-01"
    assert impacts(report)["lane_width"]["values"][0]["max_change"] == pytest.approx(0.3)
    assert diff(flags=["--as-of", "2079-12-31"])["impact"] == []


def test_a_slip_under_a_revision_counts_only_until_it(diff):
    (change,) = diff((TABLE, "5.10, 6.00", "5.10, 6.10"))["changes"]
    assert (change["since"], change["until"]) == (None, "2024-07-01")


def test_a_repeal_reaches_the_callers(diff):
    repeal = "{date: 2030-01-01, authority: A, source: {label: '1'}, summary: {es: x, en: x}, repealed: true}"
    report = diff((CLAUSES, "value: 1.8 s", f"value: 1.8 s\n    revisions: [{repeal}]"))
    assert "No longer in force" in [each["message"] for each in report["changes"]]
    assert impacts(report)["stopping_distance"]["statuses"][0]["new"] == {"status": "not_in_force"}


def test_as_printed_ignores_a_new_correction(diff):
    report = diff((TABLE, "corrected: 4.80", "corrected: 4.70"), flags=["--as-printed"])
    assert ([each["kind"] for each in report["changes"]], report["impact"]) == (["erratum"], [])


def test_an_overlay_alone_is_held_against_its_standard(run, tmp_path):
    design = tmp_path / "street.yaml"
    design.write_text(
        "standard: xx-villa\nelements: [{id: S, type: cross_section, road_class: local, sidewalk_width: 2.5}]"
    )
    code, out, _ = run("diff", VILLA, "--json", "--designs", design)
    report = json.loads(out)
    assert code == 0
    cells = [(each["old"], each["new"], each["since"]) for each in report["changes"] if each["kind"] == "cell"]
    assert cells == [(2, 2.4, "2022-03-01"), (2, 2.8, "2025-07-01")]
    assert impacts(report)["road_class_sidewalk_width"]["where"] == {"road_class": ["local"]}
    assert [(each["old"]["verdict"], each["new"]["verdict"]) for each in report["designs"]["flips"]] == [
        ("pass", "fail")
    ]


@pytest.mark.parametrize(
    ("change", "since"), [((TABLE, "[30,  4.20", "[30,  4.50"), None), ((TABLE, LAST, FUTURE), "2080-01-01")]
)
def test_verdicts_that_flip(diff, tmp_path, change, since):
    designs = tmp_path / "designs"
    designs.mkdir()
    (designs / "a.yaml").write_text(DESIGN)
    (designs / "b.csv").write_text("id,type,radius,traffic,width\nR,turning_roadway,30,light,4.6\n")
    (designs / "c.yaml").write_text("elements: [")
    (designs / "d.csv").write_text("id,type,width\nR,turning_roadway,4.6\n")
    found = diff(change, flags=["--designs", designs])["designs"]
    flips = [
        (each["element"], each["old"]["verdict"], each["new"]["verdict"], each["since"]) for each in found["flips"]
    ]
    assert flips == [("tight", "pass", "fail", since), ("R", "pass", "advisory", since)]
    assert found["checked"] == 2
    assert [Path(each["file"]).name for each in found["unread"]] == ["c.yaml", "d.csv"]


def test_a_folder_with_no_designs_is_refused(town, run, tmp_path):
    code, _, err = run("diff", town, town, "--designs", tmp_path / "none")
    assert code == 2
    assert "There are no designs" in err
