"""Limits are read from REDEVU's tables: trunk at 60 km/h needs a radius of 125 m (135 m desirable) and 7.5 %."""

from pathlib import Path

import pytest

import normavial

FROZEN = Path(__file__).parents[1] / "fixtures" / "format1"


@pytest.mark.parametrize(
    ("radius", "verdict"),
    [
        (135, "pass"),
        (134.9, "advisory"),
        (125, "advisory"),
        ("410.10 ft", "advisory"),
        (124.9981, "advisory"),
        (124.9979, "fail"),
        ("inf", "pass"),
        (-200, "not_checked"),
        (0, "not_checked"),
        (float("nan"), "not_checked"),
        ("200 km/h", "not_checked"),
        (True, "not_checked"),
        ([200], "not_checked"),
    ],
)
def test_a_radius_against_its_limits(judge, radius, verdict):
    assert judge("horizontal_curve", radius=radius)["radius"].verdict == verdict


def test_a_failure_says_what_would_pass(judge):
    found = judge("horizontal_curve", radius=110)["radius"]
    assert (found.provided, found.required, found.bound, found.desirable, found.margin) == (110, 125, "min", 135, -15)
    assert (found.unit, found.rule, found.force) == ("m", "cl-redevu/require_curve_radius", "required")
    assert found.citations[0].label == "Tabla 5.01.202 (3) A"
    assert found.remedy == "Radius ≥ 125 m, or a design speed of 55 km/h"
    assert "Radio ≥ 125 m, o una velocidad de diseño de 55 km/h" in found.to_dict("es")["message"]
    assert judge("horizontal_curve", radius=20)["radius"].remedy == "Radius ≥ 125 m"


def test_a_remedy_keeps_to_the_speeds_of_the_class(judge):
    assert judge("horizontal_curve", radius=80)["radius"].remedy.endswith("50 km/h")
    assert judge("horizontal_curve", radius=79)["radius"].remedy == "Radius ≥ 125 m"


def test_a_desirable_value_under_the_minimum_is_not_given(judge):
    found = judge("spiral", radius=135, parameter=70)["parameter"]
    assert (round(found.required, 1), found.desirable) == (68.4, None)


def test_a_remedy_that_cannot_be_confirmed_says_so(judge):
    assert judge("grade", grade=0.2)["grade"].remedy == "Grade ≥ 0.35 %"
    assert judge("grade", grade=0.2, design_speed=30)["grade"].remedy.endswith("(needed, but it may not be enough)")


def test_a_remedy_is_rounded_to_the_safe_side(judge):
    found = judge("spiral", parameter=50, radius=135, superelevation=4)["parameter"]
    assert found.required == pytest.approx(68.444, abs=0.001)
    assert "≥ 68.45 m" in found.remedy


@pytest.mark.parametrize(
    ("fields", "verdict", "required"),
    [
        ({"grade": -7.5}, "pass", 7.5),
        ({"grade": 7.501}, "pass", 7.5),
        ({"grade": -7.502}, "fail", 7.5),
        ({"grade": 0.2}, "fail", 0.35),
        ({"grade": 0, "curbed": "no"}, "pass", 0),
        ({"grade": 0.7, "in_runoff": True}, "advisory", 0.5),
        ({"grade": -9, "independent_carriageway": True}, "pass", 9.5),
        # At a speed outside the table of maxima, only a breach of the minimum is certain.
        ({"grade": 3, "design_speed": 30}, "not_checked", None),
        ({"grade": 0.2, "design_speed": 30}, "fail", 0.35),
    ],
)
def test_two_requirements_give_one_finding(judge, fields, verdict, required):
    found = judge("grade", **fields)["grade"]
    assert (found.verdict, found.required, found.provided) == (verdict, required, fields["grade"])


@pytest.mark.parametrize(
    ("type", "fields", "quantity", "verdict"),
    [
        ("horizontal_curve", {"radius": 135, "superelevation": 4}, "superelevation", "pass"),
        ("horizontal_curve", {"radius": 135, "superelevation": 3}, "superelevation", "fail"),
        ("horizontal_curve", {"radius": 135, "superelevation": 5}, "superelevation", "advisory"),
        ("horizontal_curve", {"radius": 370, "superelevation": -2.5}, "superelevation", "pass"),
        ("horizontal_curve", {"radius": 369, "superelevation": -2}, "superelevation", "fail"),
        ("horizontal_curve", {"radius": 100, "superelevation": 6}, "superelevation", "not_checked"),
        ("horizontal_curve", {"radius": 100, "superelevation": 7}, "superelevation", "fail"),
        ("horizontal_curve", {"radius": 200, "length": 49}, "length", "advisory"),
        ("horizontal_curve", {"radius": 200, "length": 14, "superelevation": 3}, "length", "fail"),
        ("horizontal_curve", {"radius": 5000, "transition_length": 0}, "transition_length", "fail"),
        ("horizontal_curve", {"radius": 90, "transition_length": 0, "design_speed": 50}, "transition_length", "pass"),
        ("horizontal_curve", {"radius_ratio": 1.99}, "radius_ratio", "pass"),
        ("horizontal_curve", {"radius_ratio": 2}, "radius_ratio", "fail"),
        ("horizontal_curve", {"radius": 370, "superelevation": 0}, "superelevation", "fail"),
        ("horizontal_curve", {"radius": 370, "superelevation": -1.5}, "superelevation", "fail"),
        # A² = 60 · 135 / (46.656 · 0.8) · (3600 / 135 − 1.27 · 4) = 4684.7, and L = A² / R.
        ("spiral", {"radius": 135, "superelevation": 4, "length": 34.71}, "length", "pass"),
        ("spiral", {"radius": 135, "superelevation": 4, "length": 34.69}, "length", "fail"),
        ("spiral", {"radius": 135, "superelevation": 4, "length": 17.4, "larger_radius": 270}, "length", "pass"),
        ("spiral", {"radius": 135, "length": 1, "larger_radius": 100}, "length", "not_checked"),
        ("cross_section", {"lanes": 6, "carriageway_width": 18}, "carriageway_width", "pass"),
        ("cross_section", {"lanes": 6, "carriageway_width": 17}, "carriageway_width", "fail"),
        # At 40 km/h and 45 m, 1600 / (127 · 45) = 0.28, of which friction can give 0.23.
        ("turning_roadway", {"design_speed": 40, "radius": 45, "superelevation": 4.9}, "superelevation", "fail"),
        ("turning_roadway", {"design_speed": 40, "radius": 60, "superelevation": 2}, "superelevation", "advisory"),
        ("turning_roadway", {"design_speed": 30, "radius": 22, "superelevation": 4}, "superelevation", "pass"),
        ("grade_break", {"grade_change": 0.49}, "grade_change", "pass"),
        ("grade_break", {"grade_change": -0.5}, "grade_change", "fail"),
        ("tangent", {"length": 50, "between": "same_direction"}, "length", "pass"),
        ("tangent", {"length": 49, "between": "mismo sentido"}, "length", "fail"),
        ("tangent", {"length": 49, "between": "other"}, "length", "not_checked"),
        ("tangent", {"length": 49}, "length", "not_checked"),
        ("vertical_curve", {"k": 999, "curve": "crest"}, "k", "fail"),
        ("vertical_curve", {"k": 999, "curve": "crest", "grade_change": 0.4}, "k", "advisory"),
        ("vertical_curve", {"length": 39}, "length", "advisory"),
    ],
)
def test_alignment_requirements(judge, type, fields, quantity, verdict):
    assert judge(type, **fields)[quantity].verdict == verdict


@pytest.mark.parametrize(
    ("type", "options", "quantity", "reason"),
    [
        ("horizontal_curve", {"radius": 500, "defaults": {"road_class": "trunk"}}, "radius", "design_speed (Design"),
        ("horizontal_curve", {"radius": 500, "design_speed": "fast"}, "radius", "'fast' is not a number"),
        ("horizontal_curve", {"radius": 500, "design_speed": 130}, "radius", "outside Tabla 5.01.202 (3) A"),
        ("horizontal_curve", {}, "radius", "nothing to check"),
        (
            "compound_arc",
            {"radius": 36, "next_radius": 12, "minimum_design": True, "standard": "mx-intersecciones"},
            "radius",
            "no limit",
        ),
        ("horizontal_curve", {"radius": 500, "standard": "es-oc78"}, "radius", "has no requirements for"),
        ("horizontal_curve", {"radius": 500, "standard": "es-oc132"}, "radius", "on_turning_roadway"),
        ("island", {"area": 9, "standard": "es-oc132"}, "area", "no requirement on area"),
        ("horizontal_curv", {"radius": 500}, None, "Did you mean 'horizontal_curve'"),
    ],
)
def test_what_cannot_be_checked_says_why(judge, type, options, quantity, reason):
    (found,) = judge(type, **options).values()
    assert (found.quantity, found.verdict, found.required) == (quantity, "not_checked", None)
    assert reason in found.message


def test_only_the_fields_given_are_judged_and_the_rest_are_listed(kb):
    report = kb.check({"standard": "cl-redevu", "elements": [{"type": "island", "area": 7}]})
    assert report.summary == {"fail": 0, "advisory": 0, "not_checked": 0, "pass": 1}
    assert {"length", "width"} <= set(report.to_dict()["not_given"]["island"])


def test_a_default_that_only_describes_is_not_reported(judge):
    assert list(judge("cross_section", defaults={"design_speed": 60}, lane_width=3.25)) == ["lane_width"]


def test_force_assumptions_and_errata_are_in_the_finding(judge):
    found = judge("vertical_curve", length=40)["length"]
    assert (found.force, found.bound, found.required) == ("recommended", "desirable_min", 40)
    assert "recommended, not required" in found.message
    assert [notice.code for notice in found.notices] == ["erratum"]
    assert "default" in [notice.code for notice in judge("grade", grade=3)["grade"].notices]


def test_as_printed_and_dates(kb):
    design = {"elements": [{"type": "vertical_curve", "design_speed": 60, "length": 48}]}
    assert kb._variant(as_printed=True).check(design, "cl-redevu").findings[0].required == 138  # 2.3 × 60
    stairs = {"elements": [{"type": "stairs", "zone": "urban", "width": 2}]}
    (found,) = normavial.load(FROZEN / "xx-town", as_of="2022-06-01").check(stairs, "xx-town").findings
    assert found.verdict == "not_checked" and "2023-01-01" in found.message


def test_the_frozen_design_still_reads():
    report = normavial.load(FROZEN / "xx-town").check(FROZEN / "design.yaml")
    assert [(each.element, each.verdict, each.required) for each in report.findings if each.quantity == "width"] == [
        ("R1", "pass", 4.2),
        ("R2", "advisory", 4.2),
        ("R3", "fail", 4.2),
        ("R4", "not_checked", None),
        ("E1", "pass", 1.5),
    ]
    assert {each.verdict for each in report.findings if each.quantity == "radius"} == {"not_checked"}
    assert (report.findings[0].station, report.notices) == (120, [])


def test_a_required_breach_governs_and_units_may_differ(standard):
    head = "kind: requirement, title: {es: A, en: A}, source: {label: A}, element: island, judges: gap"
    folder = standard(
        f"""
        - {{id: a, {head}, force: recommended, min: 2, inputs: {{gap: {{title: {{es: Hueco, en: Gap}}, unit: m}}}}}}
        - {{id: b, {head}, force: required, min: 150, inputs: {{gap: {{title: {{es: Hueco, en: Gap}}, unit: cm}}}}}}
    """.replace("{label: A}", "{label: A, lines: [1, 1]}")
    )
    elements = [{"type": "island", "gap": gap} for gap in (1, 1.8, 2)]
    found = normavial.load(folder).check({"elements": elements}, "xx-test").findings
    assert [(each.verdict, each.force, each.required) for each in found] == [
        ("fail", "required", 1.5),
        ("fail", "recommended", 2),
        ("pass", "recommended", 2),
    ]
    assert found[0].remedy == "Gap ≥ 2 m"


def test_every_requirement_gives_a_finding_when_its_inputs_are_absent(kb):
    for item in kb._catalog.items():
        if item["kind"] == "requirement":
            design = {"elements": [{"type": item["element"], item["judges"]: 3}]}
            report = kb.check(design, item["standard"])
            assert report.findings and not report.notices, item["id"]
            assert all(finding["message"] for finding in report.to_dict("es")["findings"]), item["id"]


@pytest.mark.parametrize("strict_first", [True, False])
@pytest.mark.parametrize("gap", [1, 2])
def test_of_two_equal_limits_the_strict_one_gives_the_remedy(standard, strict_first, gap):
    head = (
        "kind: requirement, title: {es: A, en: A}, source: {label: A, lines: [1, 1]}, element: island, judges: gap, "
        "force: required, min: 2, inputs: {gap: {title: {es: Hueco, en: Gap}, unit: m}}"
    )
    folder = standard(
        f"""
        - {{id: a, {head}, strict: {str(strict_first).lower()}}}
        - {{id: b, {head}, strict: {str(not strict_first).lower()}}}
    """
    )
    (found,) = normavial.load(folder).check({"elements": [{"type": "island", "gap": gap}]}, "xx-test").findings
    assert (found.verdict, found.remedy) == ("fail", "Gap > 2 m")
