"""What changed, in the standard's terms, and what of it breaks callers."""

import pytest

from normavial.review.diff import formulas

TABLE, TABLES, CLAUSES = "tables/1.yaml", "tables/2.yaml", "clauses/1.yaml"
FORMULA = "formula: d + V^2 / (520 * (r + i))"


def messages(report):
    return [each["message"] for each in report["changes"]]


def test_a_cell_is_told_by_its_keys(diff):
    (change,) = diff((TABLE, "4.20, 4.80, ~", "4.20, 4.90, ~"))["changes"]
    assert change["message"] == "Tabla 1, radius 30 m, mixed traffic: 4.80 → 4.90 m"
    assert (change["old"], change["new"], change["at"]) == (4.8, 4.9, {"radius": 30, "traffic": "mixed"})
    assert (change["since"], change["until"], change["breaking"]) == (None, None, False)


def test_in_spanish(diff):
    report = diff((TABLE, "4.20, 4.80, ~", "4.20, 4.80, 5.4"), flags=["--lang", "es"])
    assert messages(report) == ["Tabla 1, radio 30 m, composición del tránsito pesado: en blanco → 5,40 m"]


def test_comments_and_layout_are_no_change(diff, amended):
    (amended / TABLES).rename(amended / "moved.yml")
    report = diff(
        (TABLE, "items:\n", "# A comment.\n\nitems:\n"),
        (TABLE, "[30,  4.20, 4.80, ~]", "[30.0, 4.2, 4.8000,  '-']"),
        (CLAUSES, FORMULA, "formula: (d)+V ^ 2/(520*(r+i))"),
        (CLAUSES, "en: An island covers at", "en: >-\n        An island\n        covers at"),
        ("moved.yml", "[20, 40, 80]", "[80, 40, 20]"),
        ("moved.yml", "[0.5, 0.4, 0.3]", "[0.3, 0.4, 0.5]"),
    )
    assert (report["changes"], report["impact"]) == ([], [])


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (
            (TABLE, "      - [60,", "      - [45, 4, 4.6, 5]\n      - [60,"),
            "Added: Tabla 1, radius 45 m: 4 m; 4.60 m; 5 m",
        ),
        ((TABLE, "4.20, 4.80, ~", "4.20001, 4.80, ~"), "Tabla 1, radius 30 m, light traffic: 4.2 → 4.20001 m"),
        ((TABLE, "4.50 *", "4.50"), "Tabla 1, radius 60 m, mixed traffic, notes: [Only with a kerb.] → —"),
        ((TABLES, "2..4, high", "2..5, high"), "Tabla 2, urban zone, turn angle 100 gon, superelevation: 2–4 → 2–5 %"),
        ((TABLES, "gaps: larger", "gaps: lower"), "axis grade, gaps: larger → lower"),
        ((CLAUSES, "value: 15 cm", "value: 18 cm"), "1.2, kerb height: 15 → 18 cm"),
        ((CLAUSES, "max: 80", "max: 70"), "input design_speed, max: 80 → 70"),
        ((CLAUSES, "force: recommended", "force: required"), "force: recommended → required"),
        ((CLAUSES, "min: 1.5", "min: 1.5\n    absolute: true"), "absolute: false → true"),
        ((CLAUSES, "en: Stopping distance", "en: Braking"), "title (en): Stopping distance → Braking"),
        ((CLAUSES, "V > 60", "V > 50"), "notice, when: V > 60 → V > 50"),
        ((CLAUSES, "value: 36.0", "value: 36.1"), "example {design_speed: 40}, value: 36.0 → 36.1"),
        ((TABLE, "corrected: 4.80", "corrected: 4.70"), "Tabla 1, radius 15 m, light traffic: 4.80 → 4.70 m"),
        ((TABLE, "Ordinance 12/2024", "Act 9"), "revision of 2024-07-01, authority: Ordinance 12/2024 → Act 9"),
        (("standard.yaml", "2020-03-01", "2020-04-01"), "xx-town, date of effect: 2020-03-01 → 2020-04-01"),
    ],
)
def test_each_part_of_an_item_is_compared(diff, change, message):
    report = diff(change)
    assert message in messages(report)
    assert not report["breaking"]


@pytest.mark.parametrize(
    ("change", "meaning"),
    [
        ((CLAUSES, FORMULA, "formula: V * V / 520 / (i + r) + d"), "rewritten"),
        ((CLAUSES, "V * reaction_time / 3.6", "5 * reaction_time * V / 18"), "rewritten"),
        ((CLAUSES, "r + i > 0", "2 * r > -2 * i"), "rewritten"),
        ((CLAUSES, "{when: min_angle > 50", "{when: 50 < min_angle"), "rewritten"),
        ((CLAUSES, FORMULA, "formula: d + V^2 / (520 * (r - i))"), "new"),
        ((CLAUSES, "{when: min_angle > 50", "{when: min_angle >= 50"), "new"),
        ((CLAUSES, FORMULA, "formula: min(d, 100000) + V^2 / (520 * (r + i))"), "undecided"),
    ],
)
def test_a_rewriting_is_told_from_a_new_meaning(diff, change, meaning):
    report = diff(change)
    assert [each["meaning"] for each in report["changes"]] == [meaning]
    assert any(each["moved"] for each in report["impact"]) == (meaning == "new")


@pytest.mark.parametrize(("tail", "meaning"), [("d", "rewritten"), ("2 * d", "new")])
def test_a_formula_is_judged_apart_from_a_table_that_changes_too(diff, tail, meaning):
    report = diff((CLAUSES, FORMULA, f"formula: V^2 / (520 * (r + i)) + {tail}"), (TABLES, "0.4, 0.3", "0.4, 0.2"))
    assert [each["meaning"] for each in report["changes"] if each["kind"] == "formula"] == [meaning]


def test_past_sympy_s_time_nothing_is_claimed(diff, monkeypatch):
    monkeypatch.setattr(formulas, "SECONDS_IN_ALL", 0)
    (change,) = diff((CLAUSES, FORMULA, "formula: V^2 / (520 * (r + i)) + d"))["changes"]
    assert change["meaning"] == "undecided"
    assert "D = d + V^2 / (250 * (r + i))" in change["old"]
    assert "D = V^2 / (250 * (r + i)) + d" in change["new"]


@pytest.mark.parametrize(
    ("edits", "message"),
    [
        ([(TABLES, "id: grade_factor", "id: slope_factor")], "The id xx-town/grade_factor is removed"),
        ([(TABLE, "    aliases: [width_of_lane]\n", "")], "Removed: alias width_of_lane"),
        ([(CLAUSES, "    inputs: [zone]\n    when: zone == urban\n", "")], "Removed: input zone"),
        ([(CLAUSES, ", default: 0}", "}")], "The input grade must now be given"),
        ([(CLAUSES, "inputs: [zone]", "inputs: [zone, lanes]")], "The input lanes must now be given"),
        ([(CLAUSES, "value: 15 cm", "value: 0.15 m")], "field kerb, unit: cm → m"),
        ([(CLAUSES, "symbol: D\n    unit: m", "symbol: D\n    unit: ft")], "result, unit: m → ft"),
        ([(CLAUSES, "      length: 3.50..6 m\n", "")], "Removed: field length"),
        ([("standard.yaml", ", aliases: [U]", "")], "Removed: input zone, choice urban, alias U"),
    ],
)
def test_breaking_changes_are_flagged(diff, edits, message):
    assert any(each["breaking"] and message in each["message"] for each in diff(*edits)["changes"])


def test_a_new_id_that_keeps_the_old_one_breaks_nothing(diff):
    report = diff((TABLES, "id: friction", "id: grip\n    aliases: [friction]"), (CLAUSES, "friction(V)", "grip(V)"))
    assert not report["breaking"]
    assert {each.get("meaning", each["kind"]) for each in report["changes"]} == {"renamed", "rewritten"}
    assert not any(each["moved"] for each in report["impact"])


def test_a_new_item_is_shown_with_what_it_says(town, amended, edit, run):
    item = (
        "  - {id: gap, kind: parameter, title: {es: H, en: Gap}, source: {label: '9'}, value: 3 s, since: 2030-01-01}\n"
    )
    edit(amended / CLAUSES, "left_out:", f"{item}left_out:")
    code, out, _ = run("diff", town, amended)
    assert code == 0
    assert "New item (from 2030-01-01)\n      + value = 3 s" in out
