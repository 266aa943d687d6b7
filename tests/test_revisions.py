"""Dated revisions, from the rule file to the answer."""

import json

import pytest

import normavial

PAPER = "authority: Act 1, source: {label: Art. 1}, summary: {es: Cambia., en: Changes.}"


def revise(file, before, *revisions):
    """Gives revisions to the item that holds the key `before`."""
    lines = "".join(f"      - {{{PAPER}, {each}}}\n" for each in revisions)
    text = file.read_text("utf-8")
    assert text.count(before) == 1
    file.write_text(text.replace(before, f"    revisions:\n{lines}{before}"), "utf-8")


def ask(town, day, rule, **inputs):
    return normavial.load(rules=town, as_of=day).evaluate(f"xx-town/{rule}", **inputs)


def test_the_date_picks_the_text_and_the_citation(town):
    before = ask(town, "2024-06-30", "lane_width", radius=15, traffic="heavy")
    after = ask(town, "2024-07-01", "lane_width", radius=15, traffic="heavy")
    assert (before.value, after.value) == (6.00, 6.30)
    assert [each.authority for each in before.citations] == [None]
    assert [(each.authority, each.label) for each in after.citations] == [
        ("Ordinance 12/2024", "Art. 3"),
        (None, "Tabla 1"),
    ]


def test_a_revision_reaches_the_rules_that_call_the_item(town):
    days = "2024-06-30", "2024-07-01"
    assert [ask(town, d, "require_lane_width", radius=15, traffic="heavy").value["min"] for d in days] == [6.00, 6.30]


def test_other_cells_keep_their_corrections(town):
    assert ask(town, "2025-01-01", "lane_width", radius=15, traffic="light").value == 4.80


@pytest.mark.parametrize(
    ("day", "rule", "inputs"),
    [
        ("2020-02-29", "lane_width", {"radius": 15, "traffic": "heavy"}),
        ("2022-12-31", "require_stairs_width", {"zone": "urban"}),
        ("2090-01-01", "junction_type", {"min_angle": 70}),
    ],
)
def test_outside_its_dates_an_item_is_not_in_force(town, run, day, rule, inputs):
    words = [f"{name}={value}" for name, value in inputs.items()]
    code, out, _ = run("eval", f"xx-town/{rule}", *words, "--rules", town, "--as-of", day, "--json")
    assert (code, json.loads(out)["status"]) == (3, "not_in_force")


def test_each_revision_builds_on_the_last_and_converts_units(town):
    revise(
        town / "clauses/1.yaml",
        "    values:\n",
        "date: 2021-01-01, cells: [{at: {field: kerb}, value: 0.2 m}]",
        "date: 2022-01-01, cells: [{at: {field: min_area}, value: 5}]",
    )
    value = ask(town, "2022-01-01", "island_size").value
    assert (value["kerb"], value["min_area"]) == (20, 5)
    assert ask(town, "2021-06-01", "island_size").value["min_area"] == 4


def test_replacing_the_symbols_keeps_the_correction_of_the_formula(town):
    where = "where: {r: friction(V), d: {formula: V * 2.7 / 3.6, unit: m}}"
    revise(town / "clauses/1.yaml", "    symbol: D\n", f"date: 2023-01-01, changes: {{{where}}}")
    # 40 × 2.7 / 3.6 + 40² / (250 × 0.4); the misprint 520 would give 37.69.
    answer = ask(town, "2023-01-01", "stopping_distance", design_speed=40)
    assert answer.value == pytest.approx(46)
    assert "erratum" in [each.code for each in answer.notices]


def test_replacing_the_formula_drops_its_erratum(town):
    revise(town / "clauses/1.yaml", "    symbol: D\n", "date: 2023-01-01, changes: {formula: d + V^2 / (520 * r)}")
    answer = ask(town, "2023-01-01", "stopping_distance", design_speed=40)
    assert answer.value == pytest.approx(20 + 1600 / 208)
    assert "erratum" not in [each.code for each in answer.notices]


def test_a_symbol_that_is_restated_keeps_its_correction(standard):
    folder = standard(f"""
        - id: f
          kind: formula
          title: {{es: F, en: F}}
          source: {{label: "1"}}
          where: {{a: "71", b: "1"}}
          formula: a + b
          errata: [{{status: corrected, in: a, printed: "71", corrected: "17", evidence: {{es: x, en: x}}}}]
          revisions:
            - {{date: 2021-01-01, {PAPER}, changes: {{where: {{a: "71", b: "2"}}}}}}
            - {{date: 2022-01-01, {PAPER}, changes: {{where: {{a: "710", b: "2"}}}}}}
    """)
    days = "2020-01-01", "2021-01-01", "2022-01-01"
    assert [normavial.load(rules=folder, as_of=day).evaluate("xx-test/f").value for day in days] == [18, 19, 712]


def test_new_headings_keep_the_corrections_of_the_rows(town):
    revise(town / "tables/2.yaml", "    blocks:\n", "date: 2023-01-01, changes: {stub: [turn_angle]}")
    assert ask(town, "2023-01-01", "corner", zone="rural", turn_angle="115 gon").value["radius"] == 9


def test_an_amendment_does_not_falsify_the_first_examples(town, run):
    revise(town / "clauses/1.yaml", "    value: 1.8 s\n", "date: 2023-01-01, cells: [{value: 2.7 s}]")
    assert run("validate", town).code == 0
    assert ask(town, "2023-01-01", "stopping_distance", design_speed=40).value == pytest.approx(46)


@pytest.mark.parametrize(
    ("revision", "complaint"),
    [
        ("date: 2019-01-01, cells: [{value: 2 s}]", "must be later than 2020-03-01"),
        ("date: 2023-01-01", "Say what changes"),
        ("date: 2023-01-01, cells: [{value: 2 m}]", "will not do for a value in s"),
        ("date: 2023-01-01, changes: {value: 2 min}", "keeps the inputs, fields and units"),
        ("date: 2023-01-01, changes: {id: other}", "cannot change 'id'"),
    ],
)
def test_a_wrong_revision_is_explained(town, run, revision, complaint):
    revise(town / "clauses/1.yaml", "    value: 1.8 s\n", revision)
    code, out, _ = run("validate", town)
    assert code == 1
    assert complaint in out
