import json
import math
import pickle
import subprocess
import sys

import pytest

import normavial
from normavial import InvalidInput, NotTabulated, OutOfRange

HEAD = """
- id: {id}
  kind: {kind}
  title: {{es: Regla, en: Rule}}
  source: {{label: "1", lines: [1, 1]}}
"""
X = "  inputs:\n    x: {title: {es: x, en: x}, unit: m, %s}\n"


@pytest.fixture
def formula(standard):
    """Solves a formula in x."""

    def solve(text, target, bounds="min: -100, max: 100"):
        rule = HEAD.format(id="f", kind="formula") + X % bounds + f"  formula: {text}\n  unit: m\n"
        return normavial.load(standard(rule)).solve("xx-test/f", "x", target)

    return solve


@pytest.fixture
def table(standard):
    def solve(read, rows, target):
        axis = f"  axes:\n    radius: {{read: {read}}}\n  stub: [radius]\n  rows: {rows}\n  unit: m\n"
        return normavial.load(standard(HEAD.format(id="t", kind="table") + axis)).solve("xx-test/t", "radius", target)

    return solve


def values(found):
    return [each.value for each in found.solutions]


def test_the_highest_speed_that_a_radius_allows(kb):
    # Tabla 5.01.202 (3) A at 4 %: 85 m for 50 km/h and 110 m for 55, so 100 m is three fifths of the way.
    found = kb.solve("cl-redevu/min_radius", "design_speed", 100, max_superelevation=4)
    assert (found.outcome, found.value, found.unit) == ("one", 53, "km/h")
    assert found.at_most == [(25, 53, False, False)]
    assert found.solutions[0].answer.value == 100
    assert found.citations[0].label == "Tabla 5.01.202 (3) A"
    assert [notice.code for notice in found.notices] == ["interpolated"]
    assert pickle.loads(pickle.dumps(found)).to_dict() == found.to_dict()


def test_a_target_takes_a_unit(kb):
    assert kb.solve("cl-redevu/min_radius", "design_speed", "0,1 km", max_superelevation=4).value == 53
    with pytest.raises(InvalidInput, match="target.*unit"):
        kb.solve("cl-redevu/min_radius", "design_speed", "100 mph", max_superelevation=4)


def test_a_closed_form_is_found_and_shown(formula):
    found = formula("x^2 + 1", 3)
    assert values(found) == pytest.approx([-math.sqrt(2), math.sqrt(2)], abs=1e-14)
    assert [each.formula for each in found.solutions] == ["x = -sqrt(f - 1)", "x = sqrt(f - 1)"]
    assert [each.to_dict() for each in found.solutions] == found.to_dict()["solutions"]
    assert found.outcome == "several" and found.value is None
    assert found.to_dict()["solutions"][0]["method"] == "closed_form"
    assert "At most 3 m: -1.414 ≤ x ≤ 1.414 m" in str(found)


def test_the_search_answers_when_sympy_runs_out_of_time(formula, monkeypatch):
    monkeypatch.setattr("normavial.solving.closed_form.SECONDS", 1e-4)
    (solution,) = formula("x^3 + x + 7", 17).solutions
    assert (solution.value, solution.formula) == (2, None)


def test_a_search_imports_no_sympy():
    code = "import normavial, sys; normavial.load().solve('cl-redevu/min_radius', 'design_speed', 100, "
    code += "max_superelevation=4); sys.exit('sympy' in sys.modules or 'normavial.compiler.bounded' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


@pytest.mark.parametrize(
    ("text", "target", "expected"),
    [
        ("(x / 3 - 4)^2 + 5", 5, [12]),  # touches
        ("abs(x * 7 - 86.1) + 1", 1, [12.3]),  # a corner
        ("(x / 3 - 4.1)^2", 1e-6, [12.297, 12.303]),  # two close together
        ("x^2 + 1", 0, []),
        ("1 / (x - 3)", 0, []),  # a pole is no root
        ("x if x < 30 else 50", 30, []),  # only approached
        ("x if x <= 30 else 50", 30, [30]),
        ("x", 100, [100]),
    ],
)
def test_awkward_curves(formula, text, target, expected):
    assert values(formula(text, target)) == pytest.approx(expected, abs=1e-7)


def test_a_limit_is_a_solution_only_where_it_is_reached(formula):
    assert values(formula("1 / x", 0, "above: 0")) == []
    assert values(formula("x^2", 0, "above: 0")) == []
    found = formula("1 / x", 0, "above: 0, infinite: true")
    assert values(found) == [math.inf]
    assert found.covered == [(0, math.inf, True, False)]
    assert json.loads(json.dumps(found.to_dict(), allow_nan=False))["value"] == "inf"


def test_a_plateau_is_an_interval(formula, table):
    found = table("linear", "[[10, 5], [20, 4], [30, 4], [40, 3]]", 4)
    assert (found.outcome, found.value, found.solutions[0].span) == ("interval", None, (20, 30, False, False))
    assert formula("ceil(x / 5) * 5", 15).solutions[0].span == (10, 15, True, False)


def test_a_step_over_the_target_is_no_solution(table):
    found = table("step_up", "[[10, 50], [20, 80], [30, 120]]", 100)
    assert (found.outcome, found.jumps) == ("none", [((20, 20), (80, 120))])
    assert (found.at_most, found.at_least) == ([(10, 20, False, False)], [(20, 30, True, False)])
    assert "steps from 80 m to 120 m at radius = 20 m" in str(found)
    assert any("radius = 20.001 m" in notice.message for notice in found.notices)


def test_an_exact_axis_has_only_its_keys(table):
    assert values(table("exact", "[[12.7, 50], [23.3, 80], [31, 80]]", 80)) == [23.3, 31]
    found = table("exact", "[[12.7, 50], [23.3, 80], [31, 80]]", 60)
    assert (found.jumps, found.at_most) == ([((12.7, 23.3), (50, 80))], [(12.7, 12.7, False, False)])


def test_a_narrow_tooth_between_the_sides_of_a_fallback(standard):
    inner = HEAD.format(id="g", kind="formula") + X % "min: 0" + "    k: {title: {es: k, en: k}, unit: m}\n"
    inner += "  limits: [{require: x * x >= k, because: {es: Corto., en: Short.}}]\n  formula: k - x\n  unit: m\n"
    outer = HEAD.format(id="f", kind="formula") + X % "min: 0, max: 1000"
    outer += "  formula: fallback(g(x, k=151.29), g(x, k=150))\n  unit: m\n"
    # The second side serves from x = 12.247 to 12.3, where the first takes over 1.29 higher.
    assert values(normavial.load(standard(inner + outer)).solve("xx-test/f", "x", 138.98)) == [12.31]


def test_a_limit_in_words_is_rounded_to_the_side_that_holds(formula):
    text = str(formula("3 * x", 5, "min: 0, max: 10"))
    assert "0 ≤ x ≤ 1.666 m" in text and "1.667 ≤ x ≤ 10 m" in text


def test_integer_and_choice_unknowns(kb):
    # Tabla 12-A: 9 conflicts with three legs, 32 with four, 79 with five.
    assert kb.solve("mx-intersecciones/conflict_points", "legs", 32, field="total").value == 4
    found = kb.solve("mx-intersecciones/conflict_points", "legs", 50, field="total")
    assert (found.outcome, found.at_most, found.jumps) == ("none", [(3, 4, False, False)], [((4, 5), (32, 79))])
    given = {"radius": 30, "traffic": "mixed", "curbs": 2}
    assert kb.solve("es-oc132/turning_roadway_width", "operation", 6.6, **given).value == "one_lane_passing"


def test_a_choice_as_the_target(kb):
    found = kb.solve("es-oc78/intersection_type", "min_angle", "Y", legs=3)
    assert found.solutions[0].span == (0, 60, True, True)
    assert found.at_most == found.at_least == []


def test_a_range_by_an_end_or_as_a_whole(kb):
    # Tabla 5.1 at 40 km/h: 4–12 % for 45 m and 3–9 % for 60 m.
    rule = "es-oc132/turning_superelevation"
    assert kb.solve(rule, "radius", 10, field="max", design_speed=40).value == 55
    assert kb.solve(rule, "radius", 10, design_speed=40).solutions[0].span == (45, 55, False, False)


@pytest.mark.parametrize(
    ("rule", "unknown", "given", "refusal", "words"),
    [
        ("cl-redevu/min_radius", "design_sped", {}, InvalidInput, "design_speed"),
        ("cl-redevu/min_radius", "design_speed", {}, InvalidInput, "max_superelevation"),
        ("cl-redevu/min_radius", "design_speed", {"design_speed": 5}, InvalidInput, "is the unknown"),
        ("cl-redevu/min_radius", "design_speed", {"max_superelevation": 5}, NotTabulated, "max_superelevation = 5"),
        ("cl-redevu/min_radius", "design_speed", {"field": "r"}, InvalidInput, "no fields"),
        ("cl-redevu/lateral_clearance", "radius", {"design_speed": 140}, OutOfRange, "design_speed = 140"),
        ("mx-intersecciones/conflict_points", "legs", {}, InvalidInput, "Name a field.*total"),
    ],
)
def test_a_bad_question_is_refused_with_its_cause(kb, rule, unknown, given, refusal, words):
    with pytest.raises(refusal, match=words):
        kb.solve(rule, unknown, 10, **given)


def test_the_search_has_a_limit(formula, monkeypatch):
    monkeypatch.setattr("normavial.solving.problem.MAX_TRIALS", 50)
    with pytest.raises(InvalidInput, match="limit of 50 evaluations"):
        formula("x", 1)


def test_the_command(run):
    words = "solve", "cl-redevu/min_radius", "--for", "design_speed", "--target", "100 m", "max_superelevation=4"
    code, out, _ = run(*words, "--lang", "es", "--explain")
    assert code == 0 and out.startswith("design_speed = 53 km/h\nComo mucho 100 m") and "Vigencia" in out
    assert json.loads(run(*words, "--json").out)["solutions"][0]["answer"]["value"] == 100
    assert run(*words[:4]).code == 2
    for ending in (
        ("--target", "0.1", "km", "max_superelevation=4"),
        ("max_superelevation=4", "--target", "0.1", "km"),
    ):
        assert run(*words[:4], *ending).out.startswith("design_speed = 53 km/h")


def test_a_field_that_is_not_text_is_refused(kb):
    with pytest.raises(InvalidInput, match="'field' is the name"):
        kb.solve("mx-intersecciones/conflict_points", "legs", 32, field=["total"])
