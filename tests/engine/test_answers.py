import json
import pickle

import pytest

import normavial

WIDTH = {"radius": 30, "operation": "one_lane_passing", "traffic": "mixed", "curbs": 2}


@pytest.fixture
def rules(town):
    return normavial.load(town)


def test_the_answer_as_json(rules):
    answer = rules.evaluate("xx-town/stopping_distance", design_speed="40 km/h").to_dict()
    notices, version = answer.pop("notices"), answer.pop("version")
    assert answer == {
        "rule": "xx-town/stopping_distance",
        "status": "ok",
        "value": 40 * 1.8 / 3.6 + 40**2 / (250 * 0.4),
        "unit": "m",
        "inputs": {"design_speed": 40, "grade": 0},
        "citations": [
            {"standard": "xx-town", "label": "1.4", "lines": [41, 44]},
            {"standard": "xx-town", "label": "Tabla 4", "lines": [35, 37]},
            {"standard": "xx-town", "label": "1.3", "lines": [40, 40]},
        ],
    }
    assert [notice["code"] for notice in notices] == ["default", "erratum"]
    assert "prints '520'" in notices[1]["message"]
    assert version["normavial"] == normavial.__version__


def test_infinity_is_valid_json(rules):
    answer = rules.evaluate("xx-town/lane_width", radius=float("inf"), traffic="light")
    assert json.loads(json.dumps(answer.to_dict(), allow_nan=False))["inputs"]["radius"] == "inf"


def test_the_trace_shows_formula_substitution_result_and_cells(rules):
    lines = [
        line.strip()
        for line in rules.evaluate("xx-town/stopping_distance", design_speed=60, grade=5).explain().splitlines()
    ]
    start = lines.index("D = d + V^2 / (250 * (r + i))")
    assert lines[start + 1 : start + 3] == ["= 30 + 60^2 / (250 * (0.35 + 0.05))", "= 66 m"]
    assert {"cell design_speed = 40 km/h: 0.4", "cell design_speed = 80 km/h: 0.3"} <= set(lines)


def test_the_first_question(kb):
    answer = kb.evaluate("es-oc132/turning_roadway_width", **WIDTH)
    assert (answer.value, str(answer), answer.citations[0].label) == (6.6, "6.60 m", "Tabla 4.1")
    assert "traffic = mixed: 6.30 m" in answer.explain()
    assert "curbs = 2, operation = one_lane_passing: 0,30 m" in answer.explain("es")


def test_every_example_can_be_explained(kb):
    from normavial.review.examples import example_inputs

    asked = [(item, each) for item in kb._catalog.items() for each in item["examples"] if not each["status"]]
    for item, example in (pair for pair in asked if not pair[1]["as_printed"]):
        text = kb.evaluate(item["id"], **example_inputs(example, item)).explain("es")
        assert item["source"]["label"] in text
        assert not any(sign in text for sign in ("[[", "None", "99999999", "00000001")), text


@pytest.mark.parametrize(
    ("rule", "inputs", "status", "words"),
    [
        (
            "lane_width",
            {"radius": 10, "traffic": "light"},
            "out_of_range",
            ["radius = 10 m", "≥ 15 m", "Tabla 1", "roundabout"],
        ),
        (
            "lane_width",
            {"radius": 45, "traffic": "heavy"},
            "not_tabulated",
            ["radius = 30 m, traffic = heavy", "blank"],
        ),
        ("corner", {"zone": "U", "turn_angle": 95}, "not_tabulated", ["100 gon and 115 gon", "Town Street Code"]),
        ("stopping_distance", {"design_speed": 80, "grade": -30}, "out_of_range", ["downgrade exceeds", "1.4"]),
        ("stopping_distance", {"velocidad": 40}, "invalid_input", ["Did you mean 'design_speed'"]),
        ("stopping_distance", {}, "invalid_input", ["design_speed=<km/h>"]),
        ("stoping_distance", {}, "invalid_input", ["Did you mean 'xx-town/stopping_distance'"]),
        ("min_radius", {}, "invalid_input", ["It exists as: cl-redevu/min_radius"]),
        ("island", {}, "invalid_input", ["normavial show xx-town/island"]),
    ],
)
def test_refusals_say_why_and_where(rules, rule, inputs, status, words):
    with pytest.raises(normavial.NormavialError) as refusal:
        rules.evaluate(f"xx-town/{rule}", **inputs)
    body = refusal.value.to_dict()
    assert (body["status"], body["rule"]) == (status, f"xx-town/{rule}")
    assert [word for word in words if word not in body["message"]] == []
    assert refusal.value.to_dict("es")["message"] != body["message"]


def test_a_description_is_a_copy(rules):
    described = rules.describe("xx-town/stopping_distance")
    assert (described["inputs"]["grade"]["unit"], described["source"]["label"]) == ("%", "1.4")
    described["inputs"].clear()
    assert list(rules.describe("xx-town/stopping_distance")["inputs"]) == ["design_speed", "grade"]


def test_an_old_id_still_answers(rules):
    assert rules.evaluate("xx-town/width_of_lane", radius=30, traffic="light").rule == "xx-town/lane_width"


def test_as_printed_gives_the_printed_value_with_a_warning(town):
    printed = normavial.load(town, as_printed=True)
    answer = printed.evaluate("xx-town/lane_width", radius=15, traffic="light")
    assert answer.value == 480
    assert "although the erratum corrects it to '4.80'" in answer.notices[0].message
    assert printed.evaluate("xx-town/corner", zone="rural", turn_angle="151 gon").value["radius"] == 9


def test_changing_an_answer_changes_no_later_one(rules):
    def ask():
        return rules.evaluate("xx-town/corner", zone="urban", turn_angle=90)

    before = json.dumps(ask().to_dict())
    ask().value["slope"]["max"] = 99
    ask().to_dict()["citations"][0]["lines"].clear()
    assert json.dumps(ask().to_dict()) == before


def test_answers_and_refusals_can_be_pickled(rules):
    answer = rules.evaluate("xx-town/stopping_distance", design_speed=50)
    copy = pickle.loads(pickle.dumps(answer))
    assert (copy.to_dict("es"), copy.explain()) == (answer.to_dict("es"), answer.explain())
    with pytest.raises(normavial.OutOfRange) as refusal:
        rules.evaluate("xx-town/stopping_distance", design_speed=500)
    assert pickle.loads(pickle.dumps(refusal.value)).to_dict() == refusal.value.to_dict()


@pytest.mark.parametrize("options", [{"as_of": "yesterday"}, {"lang": "fr"}, {"rules": "no/such/folder"}])
def test_bad_options_are_refused(options):
    with pytest.raises(normavial.InvalidInput):
        normavial.load(**options)
