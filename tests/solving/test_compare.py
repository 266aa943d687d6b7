import json

import pytest

import normavial
from normavial import InvalidInput, NotInForce, NotStated


def test_each_standard_answers_as_it_does_alone(kb):
    given = {"radius": 30, "operation": "one_lane_passing", "traffic": "mixed", "curbs": 2}
    comparison = kb.compare("turning_roadway_width", **given)
    assert list(comparison.results) == ["cl-redevu", "es-oc132", "mx-intersecciones"]
    assert comparison.absent == ["es-oc78"]
    assert comparison.results["es-oc132"].value == 6.6
    for entry in comparison.to_dict()["results"]:
        assert entry.items() >= kb.evaluate(entry["rule"], **given).to_dict().items()
        assert entry["standing"][0]["standing"]


def test_a_refusal_stays_in_its_place(kb, run):
    comparison = kb.compare("stopping_sight_distance", design_speed=60, grade=-4)
    assert (comparison.status, comparison.results["cl-redevu"].status) == ("ok", "ok")
    assert isinstance(comparison.results["mx-intersecciones"], NotStated)
    code, out, _ = run("compare", "stopping_sight_distance", "design_speed=60", "grade=-4")
    assert code == 0 and "mx-intersecciones  not_stated" in out and out.count("Standing:") == 2


def test_a_standard_that_lacks_an_input_says_so(kb):
    comparison = kb.compare("island_min_length", shape="triangular", major_road=True)
    assert comparison.unused_inputs == {"cl-redevu": ["major_road"], "es-oc78": []}
    notice = comparison.to_dict("es")["results"][0]["notices"][0]
    assert notice["code"] == "unused_input" and "no tiene en cuenta: major_road" in notice["message"]


def test_an_input_for_one_standard_alone(kb):
    comparison = kb.compare("corner_curve", **{"mx-intersecciones.vehicle": "DE-335"}, vehicle="L", turn_angle=90)
    assert [each.inputs["vehicle"] for each in comparison.results.values()] == ["L", "L", "DE-335"]


def test_an_unknown_name_or_input_is_refused(kb):
    with pytest.raises(InvalidInput, match="Did you mean 'taper_length'"):
        kb.compare("taper_lenght")
    with pytest.raises(InvalidInput, match="Did you mean 'design_speed'"):
        kb.compare("taper_length", design_sped=50)


def test_the_exit_code_when_no_standard_answers(run):
    code, out, _ = run("compare", "taper_length", "design_speed=290", "--json")
    assert (code, json.loads(out)["status"]) == (3, "out_of_range")
    assert run("compare", "taper_length").code == 2


def test_a_standard_not_yet_in_force_says_so():
    results = normavial.load(as_of="1990-01-01").compare("taper_length", design_speed=80).results
    assert isinstance(results["cl-redevu"], NotInForce) and results["es-oc78"].status == "ok"
