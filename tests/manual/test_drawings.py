"""Each drawing is built with ruler and compass, so its measured dimensions can be put to the rules that it shows."""

import math
import re
from xml.etree import ElementTree

import pytest

import normavial
from normavial.language import LANGUAGES
from normavial.manual.drawings import DRAWINGS, drawing, drawings_for, drawings_for_task, symbols_for
from normavial.manual.drawings.sheet import Sheet


@pytest.fixture(scope="module")
def vocabulary(kb):
    return kb._library.vocabulary()


def measured(name, metres=1):
    """The size of each dimension as drawn; a length is multiplied by `metres`."""
    sheet = Sheet(symbols_for(name, None, None))
    DRAWINGS[name].draw(sheet)
    unscaled = ("skew", "turn_angle", "half_angle", "grade_in", "grade_out", "grade_change")
    return {key: size * (1 if key in unscaled else metres) for key, size in sheet.sizes.items()}


def figure(name, *arguments):
    return ElementTree.fromstring(drawing(name, *arguments).replace("data-search-exclude", ""))


def letters(root, tag):
    return {"".join(each.itertext()) for each in root.iter(tag)}


def test_the_three_centred_curve_closes_on_its_tangents():
    size = measured("three_centred_curve")
    root = figure("three_centred_curve", "en")
    edge = next(path.get("d") for path in root.iter("path") if path.get("class") == "edge")
    arcs = [[float(n) for n in part.split()] for part in re.findall(r"A([^AL]+)", edge)]
    assert [each[0] for each in arcs] == pytest.approx([size["r1"], size["r2"], size["r3"]])
    start = complex(*map(float, re.search(r"L([^A]+)A", edge)[1].split()))
    # The textbook tangent length of a symmetric curve, and from it the long chord.
    r1, r2, offset, half = size["r1"], size["r2"], size["offset"], size["turn_angle"] / 2
    tangent = (r2 + offset) * math.tan(half) + math.sqrt((r1 - r2) ** 2 - (r1 - r2 - offset) ** 2)
    assert abs(complex(*arcs[2][-2:]) - start) == pytest.approx(2 * tangent * math.cos(half), abs=0.15)


def test_the_reverse_curves_obey_their_rules(kb):
    size = measured("reverse_curve")
    answer = kb.evaluate("es-oc132/reverse_curve_length", radius=size["radius"], offset=size["offset"])
    assert answer.value == pytest.approx(size["length"])
    size = measured("unequal_reverse_curve")
    given = {"first_radius": size["r1"], "second_radius": size["r2"], "offset": size["offset"]}
    parts = kb.evaluate("cl-redevu/median_taper_geometry", **given).value
    assert parts == pytest.approx({key: size[key] for key in ("e1", "e2", "l1", "l2", "length")})


@pytest.mark.parametrize("name, rule", [("semicircular_nose", "semicircle"), ("bullet_nose", "bullet")])
def test_the_skewed_noses_obey_their_rules(kb, name, rule):
    tip = kb.evaluate("mx-intersecciones/bullet_nose_shape").value["tip_radius"]
    size = measured(name, tip / measured("bullet_nose")["tip_radius"])
    given = {key: size[key] for key in ("median_width", "control_radius")}
    answer = kb.evaluate(f"mx-intersecciones/{rule}_opening_length", skew=math.degrees(size["skew"]), **given)
    assert answer.value == pytest.approx(size["length"])


def test_the_enlarged_nose_obeys_its_rule(kb):
    size = measured("enlarged_nose", 0.2)
    given = {key: size[key] for key in ("median_width", "edge_radius", "control_radius")}
    parts = kb.evaluate("mx-intersecciones/enlarged_median_opening", **given).value
    assert parts == pytest.approx({key: size[key] for key in ("length", "setback", "tip_radius")})


def test_the_sight_drawings_obey_their_formulas():
    size = measured("lateral_clearance")
    bulge = size["radius"] * (1 - math.cos(size["sight_distance"] / (2 * size["radius"])))
    assert size["clearance"] == pytest.approx(bulge - size["edge_offset"])
    size = measured("stop_sight_triangle")
    assert size["crossing"] == pytest.approx(size["setback"] + size["width"] + size["vehicle_length"])


@pytest.mark.parametrize("name", ["deceleration_lane", "acceleration_lane", "median_turn_lane"])
def test_the_parts_of_a_lane_make_its_length(name):
    size = measured(name)
    assert size["taper"] + size["change"] + size.get("storage", 0) == pytest.approx(size["length"])


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("name", DRAWINGS)
def test_every_symbol_is_drawn_inside_the_frame_and_explained(name, lang):
    root = figure(name, lang)
    assert letters(root, "text") == letters(root, "var")
    assert len(letters(root, "var")) == len(DRAWINGS[name].dimensions)
    left, top, width, height = map(float, root.find("svg").get("viewBox").split())
    for text in root.iter("text"):
        assert left + 8 < float(text.get("x")) < left + width - 8 and top + 10 < float(text.get("y")) < top + height
    assert "\n" not in drawing(name, lang)


def test_the_vocabulary_names_real_rules_tasks_and_drawings(kb, vocabulary):
    items = list(kb._catalog.items())
    known = {item[key] for item in items for key in ("id", "name")}
    uses = vocabulary["drawings"].values()
    assert {rule for use in uses for rule in use["rules"]} <= known
    assert {task for use in uses for task in use["tasks"]} <= set(vocabulary["tasks"])
    shown = [(item, name) for item in items for name in drawings_for(item, vocabulary)]
    assert {name for _, name in shown} == set(DRAWINGS)
    for item, name in shown:
        root = figure(name, "es", item, vocabulary)
        assert letters(root, "text") == letters(root, "var")
    assert drawings_for_task("corners", vocabulary) == ["three_centred_curve"]


@pytest.mark.parametrize(
    "rule, name, symbols",
    [
        ("es-oc132/reverse_curve_length", "reverse_curve", {"R", "Y", "L"}),
        ("cl-redevu/reverse_curve_length", "reverse_curve", {"R", "ΔE", "L"}),
        ("cl-redevu/acceleration_lane_length", "acceleration_lane", {"V", "Vr", "LT", "LA", "LC"}),
        ("mx-intersecciones/bullet_opening_length", "bullet_nose", {"M", "R", "δ", "R3", "L0"}),
        ("mx-intersecciones/ramp_vertical_curve_min_length", "vertical_curve", {"i1", "i2", "A", "L"}),
    ],
)
def test_a_drawing_is_lettered_as_its_rule(kb, vocabulary, rule, name, symbols):
    assert letters(figure(name, "en", kb._catalog.item(rule), vocabulary), "text") == symbols


def own_use(town, use):
    (town.parent / "vocabulary").mkdir()
    (town.parent / "vocabulary" / "more.yaml").write_text(f"format: 1\ndrawings:\n  ours: {use}\n", "utf-8")
    kb = normavial.load(town.parent)
    return kb._catalog.item("xx-town/lane_width"), kb._library.vocabulary()


def test_a_users_vocabulary_adds_a_drawing_and_its_text_stays_text(town):
    item, vocabulary = own_use(town, "{drawing: reverse_curve, rules: [width_of_lane], symbols: {offset: '<i>_&'}}")
    assert drawings_for(item, vocabulary) == ["reverse_curve"]
    assert "<i>&" in letters(figure("reverse_curve", "en", item, vocabulary), "text")


@pytest.mark.parametrize(
    "use, hint",
    [
        ("{drawing: reverse_curv, rules: [lane_width]}", "Did you mean 'reverse_curve'"),
        ("{drawing: reverse_curve, rules: [lane_width], symbols: {ofset: Y}}", "Did you mean 'offset'"),
    ],
)
def test_an_unknown_drawing_or_dimension_is_refused(town, use, hint):
    item, vocabulary = own_use(town, use)
    with pytest.raises(normavial.InvalidInput, match=hint):
        drawing(drawings_for(item, vocabulary)[0], "en", item, vocabulary)
