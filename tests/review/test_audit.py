import json

import pytest

WHY = "{es: Motivo., en: Reason.}"
SPEED = "{title: {es: Velocidad, en: Speed}, unit: km/h, read: %s}"
DOUBLE = "{name: law, equals: 2 * v}"
RISING = "{name: order, increases_with: v}"


def table(rows, relations="", errata=(), id="t", read="exact", result="unit: m", more="", axis=None):
    """The first row is on line 13 of a file that starts with this table."""
    listed = ", ".join(f"{{{each}, evidence: {WHY}}}" for each in errata)
    return (
        f"- id: {id}\n  kind: table\n  title: {{es: Tabla, en: Table}}\n  source: {{label: {id}}}\n  {result}\n"
        f"  axes: {{v: {axis or SPEED % read}}}\n  stub: [v]\n  relations: [{relations}]\n  errata: [{listed}]\n"
        "  rows:\n" + "".join(f"    - [{row}]\n" for row in rows) + (f"  {more}\n" if more else "")
    )


def formula(text, more=""):
    return (
        "- {id: f, kind: formula, title: {es: F, en: F}, source: {label: f}, unit: m,\n"
        f"   inputs: {{v: {{title: {{es: V, en: V}}, unit: km/h, max: 25}}}}, formula: {text}, {more}}}\n"
    )


PAIR = {"result": "fields: {a: {unit: m}, b: {unit: m}}", "more": "columns: {field: [a, b]}"}


@pytest.fixture
def audit(standard, run):
    def problems(items, *flags):
        code, out, _ = run("audit", standard(items), "--json", *flags)
        found = json.loads(out)["problems"]
        assert code == bool(found)
        assert "rules" not in [each["check"] for each in found], found
        return found

    return problems


def checks(problems):
    return [each["check"] for each in problems]


def test_a_deviation_has_its_line_keys_and_values(audit):
    (found,) = audit(table(["10, 20", "20, 41", "30, ~"], DOUBLE))
    assert found["file"].endswith("rules.yaml")
    wanted = {"line": 14, "item": "xx-test/t", "relation": "law", "keys": {"v": 20}, "stored": 41, "expected": 40}
    assert {key: found[key] for key in wanted} == wanted
    assert found["message"] == "t: [law] v = 20 km/h: the table has 41 m; the formula gives 40 m."


@pytest.mark.parametrize(
    ("cell", "tolerance", "passes"),
    [
        ("3", None, True),
        ("3.0", None, False),
        ("3.3", None, True),
        ("3.30", None, False),
        ("3.0", "0.34", True),
        ("3.0", "0.33", False),
        ("3.0", "10 %", True),
        ("3.0", "9.9 %", False),
    ],
)
def test_tolerance_is_the_printed_precision_unless_widened(audit, cell, tolerance, passes):
    wider = f", tolerance: {tolerance}, reason: {WHY}" if tolerance else ""
    assert (not audit(table([f"10, {cell}"], f"{{name: law, equals: v / 3{wider}}}"))) == passes


def test_when_picks_cells_and_must_pick_some(audit):
    rows = ["10, 25", "20, 40"]
    assert not audit(table(rows, "{name: law, equals: 2 * v, when: v > 10}"))
    assert "checks no cell" in audit(table(rows, "{name: law, equals: 2 * v, when: v > 20}"))[0]["message"]


def test_a_refusal_for_a_filled_cell_is_a_deviation(audit):
    (found,) = audit(table(["10, 20", "30, 60", "40, ~"], "{name: law, equals: f(v)}") + formula("2 * v"))
    assert (found["keys"], found["expected"]) == ({"v": 30}, None)
    assert checks(audit(table(["10, 1"], "{name: law, equals: 1 / (v - 10)}"))) == ["equals"]


def test_a_law_reads_other_fields_and_an_erratum_on_them_explains_it(audit):
    rows, law = ["10, 5, 5", "20, 6, 7"], "{name: same, field: a, equals: b}"
    assert [(each["field"], each["expected"]) for each in audit(table(rows, law, **PAIR))] == [("a", 7)]
    assert not audit(table(rows, law, ["status: suspected, at: {v: 20, field: b}, explains: [same]"], **PAIR))
    assert checks(audit(table(["10, 5, ~"], law, **PAIR))) == ["equals"]


def test_a_law_holds_at_both_ends_of_a_band(audit):
    assert [each["expected"] for each in audit(table(["10..20, 20"], DOUBLE, read="bands"))] == [40]


def test_orderings_allow_equal_neighbours_and_step_over_blanks(audit):
    assert not audit(table(["30, 6", "20, 5", "10, 5"], RISING))
    assert [each["keys"] for each in audit(table(["10, 5", "20, ~", "30, 4"], RISING))] == [{"v": 30}]
    assert checks(audit(table(["10, 5", "20, 6"], "{name: order, decreases_with: v}"))) == ["order"]
    assert checks(audit(table(["10, 2..9", "20, 3..8"], RISING, result="type: range"))) == ["order"]
    assert checks(audit(table(["10, 5"], RISING))) == ["relation"]


@pytest.mark.parametrize(
    ("first", "second", "reading", "faults"),
    [
        ("10..20", "21..30", "", []),
        ("10..20.0", "21..30", "", ["gap"]),
        ("10..20", "22..30", "", ["gap"]),
        ("10..20", "22..30", ", gaps: upper", []),
        ("10..<20", "20..30", "", []),
        ("10..<20", "20<..30", "", ["gap"]),
        ("10..20", "20..30", "", ["overlap"]),
        ("10..25", "20..30", ", gaps: upper", ["overlap"]),
        ("10..20", "20..30", ", ties: lower", []),
    ],
)
def test_gaps_and_overlaps(audit, first, second, reading, faults):
    assert checks(audit(table([f"{first}, 1", f"{second}, 2"], read=f"bands{reading}"))) == faults


def test_only_an_erratum_on_the_band_accounts_for_a_gap(audit):
    rows = ["10..20, 1", "25..30, 2"]
    assert not audit(table(rows, errata=["status: suspected, key: v, printed: 25..30"], read="bands"))
    assert checks(audit(table(rows, errata=["status: suspected, at: {v: 25..30}, printed: 2"], read="bands"))) == [
        "gap"
    ]


def test_siblings_are_compared_across_standards_and_units(standard, run):
    metric = "{title: {es: V, en: V}, unit: m/s, read: exact}"
    other = standard(table(["10, 350", "20, 400", "30, 450"], result="unit: cm", axis=metric), id="xx-other")
    own = standard(table(["36, 3.50", "72, 4.10", "90, 9"], "{name: twin, sibling: xx-other/t}"))
    result = json.loads(run("audit", own, "--rules", other, "--standard", "xx-test", "--json").out)
    assert [(each["keys"], each["expected"]) for each in result["problems"]] == [({"v": 72}, 4)]
    assert [(each["id"], each["cells"]) for each in result["standards"]] == [("xx-test", 2)]


@pytest.mark.parametrize(
    ("sibling", "words"),
    [
        (table(["20, 1"], id="u"), "shares no keys"),
        (table(["10, 1"], id="u", result="unit: s"), "in s in the other"),
        (table(["10, 1, 1"], id="u", **PAIR), "sibling_field"),
        ("", "no table 'u'"),
    ],
)
def test_a_sibling_that_cannot_be_compared_fails(audit, sibling, words):
    (found,) = audit(table(["10, 1"], "{name: twin, sibling: u}") + sibling)
    assert words in found["message"]


@pytest.mark.parametrize(
    ("cell", "erratum", "faults"),
    [
        (41, "status: corrected, at: {v: 20}, printed: 41, corrected: 40", []),
        (41, "status: corrected, at: {v: 20}, printed: 41, corrected: 40.4", ["equals"]),
        (41, "status: suspected, at: {v: 20}, printed: 41, explains: [law]", []),
        (41, "status: suspected, at: {v: 20}, printed: 41", ["equals"]),
        (41, "status: suspected, at: {v: 10}, explains: [law]", ["erratum", "equals"]),
        (40, "status: suspected, at: {v: 20}, explains: [law]", ["erratum"]),
        (42, "status: suspected, at: {v: 20}, printed: 41, explains: [law]", ["erratum"]),
        (40, "status: suspected, at: {v: 20}, printed: some words", []),
        (40, "status: corrected, at: {v: 20}, printed: 40, corrected: 40.0", ["erratum"]),
        (40, "status: corrected, key: v, printed: 20, corrected: 20", ["erratum"]),
        (40, "status: corrected, printed: fig. 2, corrected: fig. 2", ["erratum"]),
    ],
)
def test_errata_explain_deviations_and_go_stale(audit, cell, erratum, faults):
    assert checks(audit(table(["10, 20", f"20, {cell}"], DOUBLE, [erratum]))) == faults


@pytest.mark.parametrize(("printed", "faults"), [("4", []), ("400 cm", []), ("5 m", ["erratum"])])
def test_a_suspected_value_must_still_be_the_items(audit, printed, faults):
    erratum = f"{{status: suspected, at: {{}}, printed: {printed}, evidence: {WHY}}}"
    item = f"- {{id: p, kind: parameter, title: {WHY}, source: {{label: p}}, value: 4 m, errata: [{erratum}]}}"
    assert checks(audit(item)) == faults


def revision(change):
    return f"revisions: [{{date: 2020-01-01, authority: Order 1, source: {{label: a}}, summary: {WHY}, {change}}}]"


def test_amendments_are_not_held_to_printed_laws(audit):
    amended = table(["10, 20"], "{name: law, equals: f(v)}", more=revision("cells: [{at: {v: 10}, value: 99}]"))
    assert not audit(amended + formula("2 * v", revision("changes: {formula: 3 * v}")))


def test_a_revision_is_held_to_the_relations_that_it_declares(audit):
    changes = revision("changes: {rows: [[10, 31]], relations: [{name: new, equals: 3 * v}]}")
    assert [each["expected"] for each in audit(table(["10, 20"], DOUBLE, more=changes))] == [30]


def test_an_overlay_does_not_falsify_the_laws_of_its_base(audit, standard):
    overlay = standard(formula("3 * v"), id="xx-local", head="extends: xx-test\n")
    assert not audit(table(["10, 20"], "{name: law, equals: f(v)}") + formula("2 * v"), "--rules", overlay)


def test_examples_are_rerun(audit):
    assert checks(audit(table(["10, 20"], more="examples: [{by: us, inputs: {v: 10}, value: 21}]"))) == ["example"]


def test_the_report_counts_by_standard_in_both_languages(run, town):
    code, out, _ = run("audit", town)
    assert code == 0
    assert "xx-town: failures: 0. Relations: 1, in 1 of" in out
    assert "xx-town: fallos: 0. Relaciones: 1" in run("audit", town, "--lang", "es").out


def test_broken_rules_and_unknown_standards_are_reported(run, standard, town):
    code, out, _ = run("audit", standard(table(["10, 4,80"])))
    assert code == 1
    assert "rules.yaml:13" in out
    code, _, err = run("audit", town, "--standard", "xx-twon")
    assert code > 1
    assert "xx-town" in err
