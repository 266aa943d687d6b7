import pytest

from normavial import InvalidInput
from normavial.check.landxml import scanning

METRIC = '<Metric linearUnit="meter"/>'


def landxml(plan="", profile="", units=METRIC, start=0, inside="", outside=""):
    profile = profile and f'<Profile><ProfAlign name="P">{profile}</ProfAlign></Profile>'
    plan = plan and f"<CoordGeom>{plan}</CoordGeom>"
    alignment = f'<Alignments><Alignment name="Vía" staStart="{start}">{plan}{profile}{inside}</Alignment></Alignments>'
    return f"<LandXML><Units>{units}</Units>{alignment}{outside}</LandXML>"


def line(length):
    return f'<Line length="{length}"/>'


def arc(radius, length=60, rot="cw"):
    return f'<Curve rot="{rot}" radius="{radius}" length="{length}"/>'


def spiral(start, end, length=40, kind="clothoid"):
    return f'<Spiral rot="cw" spiType="{kind}" radiusStart="{start}" radiusEnd="{end}" length="{length}"/>'


def of(report, quantity, *keys):
    found = [each for each in report.findings if each.quantity == quantity]
    return [tuple(getattr(each, key) for key in keys or ("station", "provided", "verdict")) for each in found]


def test_the_example_road(kb, examples):
    report = kb.check(examples / "road.xml", "cl-redevu", defaults={"road_class": "collector", "design_speed": 50})
    assert of(report, "radius") == [(160, 160, "pass"), (385, 110, "pass"), (480, 240, "pass"), (645, 70, "fail")]
    assert of(report, "grade", "provided") == [(3,), (-4,), (1,), (2,), (9.5,)]
    assert of(report, "parameter") == [(120, 80, "pass"), (255, 80, "pass")]
    assert [each.element for each in report.findings if each.verdict == "fail"] == [
        f"Cañada/{n}" for n in ("T3", "C4", "B1", "G5")
    ]
    assert report.notices == []


@pytest.mark.parametrize("standard", ["cl-redevu", "es-oc78", "es-oc132", "mx-intersecciones"])
def test_arcs_and_grades_are_listed_even_when_they_cannot_be_judged(kb, examples, standard):
    report = kb.check(examples / "road.xml", standard)
    assert of(report, "radius", "provided", "verdict") == [(r, "not_checked") for r in (160, 110, 240, 70)]
    assert of(report, "grade", "station", "verdict") == [(s, "not_checked") for s in (0, 180, 380, 520, 640)]


@pytest.mark.parametrize(
    "data",
    [
        landxml(arc(200)).encode("utf-8-sig"),
        landxml(arc(200)).encode("utf-16"),
        landxml(arc(200)).encode("cp1252"),
        ('\n<?xml version="1.0" encoding="ISO-8859-15"?>' + landxml(arc(200))).encode("iso-8859-15"),
        ('<?xml version="1.0" encoding="UTF-16"?>' + landxml(arc(200))).encode(),
        landxml(arc(200)).replace("<LandXML", '<LandXML xmlns="http://www.inframodel.fi/inframodel"').encode(),
        landxml(arc(200)).replace("<", "<x:").replace("<x:/", "</x:").encode(),
        landxml('<Feature><Curve radius="1"/></Feature>' + arc(-200), outside=f"<Parcels>{arc(1)}</Parcels>").encode(),
    ],
    ids=range(8),
)
def test_encodings_namespaces_and_strays(check, data):
    assert of(check(data), "radius", "alignment", "provided") == [("Vía", 200)]


@pytest.mark.parametrize(("unit", "metres"), [("foot", 304.8), ("USSurveyFoot", 304.80061)])
def test_feet(check, unit, metres):
    units = f'<Imperial linearUnit="{unit}" elevationUnit="meter"/>'
    report = check(landxml(arc(1000), "<PVI>0 0</PVI><PVI>100 5</PVI>", units, start=-1000))
    assert of(report, "radius") == [(round(-metres, 3), metres, "pass")]
    assert of(report, "grade") == [(0, 5, "pass")]


@pytest.mark.parametrize(
    ("unit", "delta"),
    [("decimal degrees", 22.5), ("grads", 25), ("radians", 0.39269908), ("decimal dd.mm.ss", "22.3000")],
)
def test_a_length_from_an_angle(check, unit, delta):
    data = landxml(
        f'<Curve rot="cw" radius="200" delta="{delta}"/>', units=f'<Metric linearUnit="meter" angularUnit="{unit}"/>'
    )
    assert of(check(data), "length", "provided") == [(pytest.approx(78.5398, abs=1e-4),)]


def test_geometry_from_points_alone(check):
    plan = """<Line><Start>0 0 9</Start><End pntRef="a"/></Line>
        <Curve><Start pntRef="a"/><Center>200 100</Center><End>200 300</End></Curve>"""
    report = check(landxml(plan, outside='<CgPoints><CgPoint name="a">0 100</CgPoint></CgPoints>'))
    assert of(report, "radius") == [(100, 200, "pass")]
    assert of(report, "length", "provided") == [(pytest.approx(314.159, abs=1e-3),)]


def test_intersection_points_only(check):
    corners = '<AlignPI><PI>0 0</PI></AlignPI><AlignPI><PI>0 500</PI><Curve radius="200"/></AlignPI>'
    report = check(landxml(inside=f"<AlignPIs>{corners}<AlignPI><PI>500 500</PI></AlignPI></AlignPIs>"))
    assert of(report, "radius") == [(300, 200, "pass")]
    assert report.to_dict()["alignments"][0]["length"] == 914.159


def test_implied_tangents(check):
    curves = "".join(f'<Curve rot="cw" radius="200" length="60" staStart="{at}"/>' for at in (100, 190))
    assert (160, 30, "fail") in of(check(landxml(curves)), "length")


def test_spirals(check):
    plan = (
        spiral("INF", 400, 0)
        + spiral(0, 400, 100)
        + arc(400)
        + spiral(400, 200, 16)
        + arc(200)
        + spiral(200, 0, 50, "bloss")
    )
    assert of(check(landxml(plan)), "parameter", "provided") == [(200,), (80,), (None,)]
    assert of(check(landxml(spiral("INF", 150) + spiral(150, "INF"))), "apex_radius", "required", "verdict") == [
        (175, "fail")
    ]


def test_a_spirals_length_is_judged_only_where_its_parameter_is_not(check):
    data = landxml(spiral("INF", 60, 20))
    assert [each.quantity for each in check(data).findings] == ["parameter"]
    on_ramp = check(data, standard="mx-intersecciones", defaults={"design_speed": 40, "on_turning_roadway": True})
    assert of(on_ramp, "length", "required", "verdict") == [(25, "fail")]


@pytest.mark.parametrize(
    ("plan", "found"),
    [
        (spiral(200, "INF") + spiral("INF", 300), [("spiral_gap", 0, "advisory")]),
        (spiral(200, "INF") + spiral("INF", 300).replace('"cw"', '"ccw"'), []),
        (spiral(200, "INF") + line(80) + spiral("INF", 300), []),
        (spiral("INF", 400, 100) + spiral(400, 200, 25), [("parameter_ratio", 2, "advisory")]),
        (spiral("INF", 400, 100) + spiral(400, 200, 100.001), []),
        (spiral("INF", 150) + arc(150, 0) + spiral(150, "INF"), [("apex_radius", 150, "fail")]),
    ],
)
def test_spirals_that_meet(check, plan, found):
    findings = [each for each in check(landxml(plan)).findings if each.type == "spiral"]
    assert [(each.quantity, each.provided, each.verdict) for each in findings if each.quantity != "parameter"] == found


def test_superelevation_in_the_file_is_reported_as_unread(check):
    data = landxml(arc(200), inside="<Superelevation><FullSuperelev>-4</FullSuperelev></Superelevation>")
    assert "superelevation is not read" in check(data).notices[0]


def test_a_missing_clothoid_depends_on_the_speed(check):
    data = landxml(line(100) + spiral("INF", 135) + arc(135) + line(100))
    assert of(check(data), "transition_length") == [(140, 0, "fail")]
    assert of(check(data, speeds=["..=50"]), "transition_length") == [(140, 0, "pass")]


def test_adjoining_and_reverse_arcs(check):
    report = check(landxml(arc(600) + arc(260) + arc(135, rot="ccw")))
    assert of(report, "radius_ratio", "station", "verdict") == [(60, "fail")]
    assert of(report, "larger_radius") == [(60, 600, "pass")]
    assert (120, 0, "fail") in of(report, "length")


def test_an_arc_in_parts_is_one_curve(check):
    report = check(landxml(arc(200, 30) + arc(200, 30)))
    assert of(report, "length", "provided") == [(60,), (60,)] and not of(report, "radius_ratio")


def test_vertical_curves_are_told_by_their_grades(check):
    profile = """<PVI>0 0</PVI><PVI>0 0</PVI><CircCurve length="54" radius="900">100 3</CircCurve>
        <CircCurve length="78" radius="-1300">200 0</CircCurve>
        <UnsymParaCurve lengthIn="20" lengthOut="40">300 3</UnsymParaCurve><PVI>400 0</PVI><PVI>500 -3.4</PVI>"""
    report = check(landxml(line(500), profile))
    assert of(report, "k", "provided", "required") == [(900, 1000), (1300, 1200), (500, 1000)]
    assert of(report, "grade_change") == [(400, 0.4, "pass")]


@pytest.mark.parametrize(
    ("length", "unknown", "lit"), [(30, "fail", "fail"), (48, "not_checked", "pass"), (72, "pass", "pass")]
)
def test_a_sag_passes_only_if_it_would_lit_or_not(check, length, unknown, lit):
    data = landxml(line(200), f'<PVI>0 3</PVI><ParaCurve length="{length}">100 0</ParaCurve><PVI>200 3</PVI>')
    assert of(check(data), "k", "verdict") == [(unknown,)]
    assert of(check(data, defaults={"design_speed": 60, "curve": "sag_lit"}), "k", "verdict") == [(lit,)]


def test_a_grade_at_its_limit_passes_after_an_exports_rounding(check):
    assert of(check(landxml(line(10), "<PVI>0 0</PVI><PVI>10.007 0.751</PVI>")), "grade", "verdict") == [("pass",)]
    assert of(check(landxml(line(10), "<PVI>0 0</PVI><PVI>10 0.752</PVI>")), "grade", "verdict") == [("fail",)]


def test_speeds_by_station_across_an_equation(check):
    data = landxml(
        arc(90, 100) + arc(91, 100) + arc(92, 100), inside='<StaEquation staInternal="200" staAhead="1000"/>'
    )
    ranges = ["0+000..0+100=40", "100..150=50", (1000, 1100, 70)]
    assert of(check(data, speeds=ranges), "radius", "station", "required") == [(0, 45), (100, 125), (1000, 180)]
    partly = check(data, speeds=ranges, defaults={"road_class": "trunk"})
    assert "cover only part" in of(partly, "radius", "message")[1][0]


def test_a_speed_in_the_file_yields_to_the_users(check):
    road = '<Roadways><Roadway alignmentRefs="Vía"><Speeds><DesignSpeed speed="50"/></Speeds></Roadway></Roadways>'
    data = landxml(arc(200), outside=road)
    assert of(check(data, defaults={"road_class": "trunk"}), "radius", "required") == [(80,)]
    assert of(check(data), "radius", "required") == [(125,)]


def test_choosing_the_alignment_and_profile(check):
    other = '<Profile><ProfSurf name="G"/><ProfAlign name="Q"><PVI>0 0</PVI><PVI>60 3</PVI></ProfAlign></Profile>'
    second = f'<Alignments><Alignment name="B"><CoordGeom>{arc(300)}</CoordGeom></Alignment></Alignments>'
    data = landxml(arc(200), "<PVI>0 0</PVI><PVI>60 0.6</PVI>", inside=other, outside=second)
    assert of(check(data), "radius", "alignment") == [("Vía",), ("B",)]
    assert of(check(data, alignment="b"), "radius", "provided") == [(300,)]
    assert [of(check(data, profile=name), "grade", "provided") for name in (None, "Q")] == [[(1,)], [(5,)]]
    for options, names in (({"alignment": "C"}, "It has: Vía, B"), ({"profile": "G"}, "It has: P, Q")):
        with pytest.raises(InvalidInput, match=names):
            check(data, **options)


def test_one_bad_piece_does_not_hide_the_others(check):
    report = check(landxml(arc("NaN") + arc(100), "<PVI>50 0</PVI><PVI>0 1</PVI>"))
    assert of(report, "radius") == [(0, None, "not_checked"), (60, 100, "fail")]
    assert "runs backwards" in of(report, "grade", "message")[0][0]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (landxml(arc(200))[:-5], "is truncated"),
        (landxml("<Line>"), "not valid XML"),
        ('<!DOCTYPE a [<!ENTITY b "c"><!ENTITY d "&b;&b;">]>' + landxml(arc("&d;")), "declares XML entities"),
        ('<?xml version="1.0"?><svg/>', "not LandXML"),
        ("<LandXML/>", "holds no alignment"),
        (landxml(arc(200), units=""), "no known unit of length"),
        ("<LandXML>" + "<a>" * scanning.MAX_DEPTH, "100 levels"),
        ('<LandXML a="' + "x" * scanning.MAX_TAG, "4 MB in one tag"),
    ],
    ids=range(8),
)
def test_refusals(check, data, cause):
    with pytest.raises(InvalidInput, match=cause):
        check(data)


@pytest.mark.parametrize(("limit", "cause"), [("MAX_NODES", "tags in its"), ("MAX_TEXT", "text in its")])
def test_limits_count_alignments_and_not_surfaces(check, monkeypatch, limit, cause):
    monkeypatch.setattr(scanning, limit, 50)
    assert check(landxml(arc(200), outside="<Surfaces>" + "<F>1 2 3</F>" * 51 + "</Surfaces>")).findings
    with pytest.raises(InvalidInput, match=cause):
        check(landxml("<Line>x</Line>" * 51))


def test_limit_on_station_equations(check):
    data = landxml(arc(200), inside='<StaEquation staInternal="9" staAhead="9"/>' * 1001)
    assert "limit of 1000 station equations" in check(data).findings[0].message


@pytest.mark.parametrize(
    "data",
    [
        landxml(line(800), '<PVI>0 80</PVI><ParaCurve length="999999999">640 101</ParaCurve><PVI>800 116</PVI>'),
        landxml(line(100) + spiral("INF", 200, "1e-320") + arc(200)),
        landxml(line(100) + '<Spiral rot="cw" theta="1e-320" radiusStart="INF" radiusEnd="200"/>' + line(400)),
    ],
    ids=["endless vertical curve", "vanishing spiral", "vanishing angle"],
)
def test_absurd_geometry_is_still_drawn(check, data):
    page = check(data).to_html()
    assert "<svg" in page and "nan" not in page.partition("<svg")[2].partition("</svg>")[0]
