import pytest

from normavial.check.reading.notation import MAX_NOTATION

PRINTED = "S40 (V 2,5 + E 7,0 + B 2,0 + C 2,0 – 3 N 3,5) P 12,0 (3 N 3,5 – C 2,0 + V 3,0)"


@pytest.fixture
def section(kb):
    def findings(notation, standard="cl-redevu", **fields):
        report = kb.check({"elements": [{"id": "S", "notation": notation, **fields}]}, standard)
        return {(each.element, each.quantity): each for each in report.findings}

    return findings


def test_the_manuals_own_example(section):
    assert {key: each.provided for key, each in section(PRINTED).items()} == {
        ("S", "design_speed"): 40,
        ("S", "carriageway_width"): 25,
        ("S", "right_of_way"): 51.5,
        ("S/1:V", "width"): 2.5,
        ("S/2:E", "width"): 7,
        ("S/3:B", "width"): 2,
        ("S/4:C", "width"): 2,
        ("S/5:3N", "lane_width"): 3.5,
        ("S/6:P", "width"): 12,
        ("S/7:3N", "lane_width"): 3.5,
        ("S/8:C", "width"): 2,
        ("S/9:V", "width"): 3,
        ("S/left", "sidewalk_width"): 2.5,
        ("S/right", "sidewalk_width"): 3,
    }


@pytest.mark.parametrize(
    "text", ["T60 (V 3 + 2 N 3,1) M 4", "t60(v3.0+NN3.1)m4,0(2n3,1+v3)", "T 60 (V 3,0 + 2N 3,10) M 4,0 (NN 3,1 + V 3)"]
)
def test_spellings_and_symmetry(section, text):
    found = section(text)
    assert (found["S", "right_of_way"].provided, found["S", "carriageway_width"].provided) == (22.4, 12.4)
    assert [found[key].verdict for key in (("S", "carriageway_width"), ("S/4:2N", "lane_width"))] == [
        "fail",
        "advisory",
    ]
    assert found["S/3:M", "median_width"].provided == 4


@pytest.mark.parametrize(
    ("text", "strip", "provided", "required"),
    [
        ("T60 (V 3 + S 3,4 - N 3,5) 2", "S/2:S", 3.4, 3.5),
        ("T60 (V 3 + N 3,5 - S 3,4) 2", "S/3:S", 3.4, 3.75),  # opposite directions: note (3)
        ("T60 (V 3 + S' 3,5 - S 3,5 - N 3,5 + V 3)", "S/2:S'", 3.5, 3.75),
        ("T60 (V 3 + S' 3,5 - S 3,5 - N 3,5 + V 3)", "S/3:S", 3.5, 3.75),
        ("T60 (V 3 + N 3,5 - S 3,4) M 4", "S/3:S", 3.4, 3.5),
        ("T60 – 40 (V 3 + E 2 - L 3 + B 2 + 2 N 3,5) M 4", "S/3:L", 3, 4.75),  # a parking strip is no lane: note (4)
        ("T60 – 40 (V 3 + E 2 - 3 L 3 + B 2 + 2 N 3,5) M 4", "S/3:3L", 3, 2.75),
        ("T60 (V 3 + SS 3,2 - N 3,5) 2", "S/2:2S", 6.4, 6.5),
        ("T60 (V 3 + S' 3,4 - N 3,5 + V 3)", "S/2:S'", 3.4, 3.5),
        ("T60 – 40 (V 3 + L 4,5 + B 2 + 2 N 3,5) M 4", "S/2:L", 4.5, 4.75),
        ("T60 – 40 (V 3 + S 3,5 - L 3,0 + B 2 + 2 N 3,5) M 4", "S/3:L", 3, 2.75),
        ("T60 – 40 (V 3 + S 3,5 - L 3,0 + B 2 + 2 N 3,5) M 4", "S/2:S", 3.5, 3.25),
    ],
)
def test_each_lane_is_judged_as_its_type_and_speed(section, text, strip, provided, required):
    found = section(text)[strip, "lane_width"]
    assert (found.provided, found.required) == (provided, required)


@pytest.mark.parametrize("text", ["T60 (V 3 + E 2 - 2 N 3,5) 2", "S40 (V 3 + E 2 - S 3,5 - N 3,5) 2"])
def test_a_strip_that_is_ruled_out_is_offered_no_width(section, text):
    found = section(text)["S/2:E", "width"]
    assert (found.verdict, found.remedy) == ("fail", None)
    assert "No parking lane is allowed" in found.message


def test_the_elements_other_fields_describe_its_strips(section):
    assert section("T60 (V 3 + 2 N 3,1) 2", heavy_share=15)["S/2:2N", "lane_width"].verdict == "fail"
    assert "contradicts" in section("T60 (V 3 + 2 N 3,5) 2", design_speed=50)["S/2:2N", "lane_width"].message


@pytest.mark.parametrize(
    "text",
    [
        "LX (V + ENNE + V)",
        "T60 – 40 (V + SLL + B + NNN) M(3N + B + E + B + LLS + P)",
        "S40 (V + E + B + C3N) P (3NC + V)",
    ],
)
def test_no_width_is_no_pass(section, text):
    found = [each for (_, quantity), each in section(text).items() if quantity != "design_speed"]
    assert len(found) > 5 and {each.verdict for each in found} == {"not_checked"}


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("T60 (V 3,0 + 2 N 3,5", "character 21: expected a closing bracket"),
        ("T60 (V 3,0 + 2 Q 3,5)", "letter: 'Q' is not one of"),
        ("Z60 (N 3,5)", "road_class: 'Z'"),
        ("T60 (V 3,0 + C 2 N 3,5)", "a width or a count"),
        ("T60 (51 N 3,5)", "a count from 1 to 50"),
        ("T60 (" + "N 3,5 - " * (MAX_NOTATION // 8) + "N 3,5)", "limit of 1000"),
        ("a trunk road", "expected the class"),
    ],
    ids=range(7),
)
def test_a_slip_is_located(section, text, reason):
    (found,) = section(text).values()
    assert found.verdict == "not_checked" and reason in found.message


def test_a_standard_with_no_notation(section):
    (found,) = section(PRINTED, "es-oc78").values()
    assert "defines no notation" in found.message


def test_on_the_command_line_in_a_text_file_and_in_a_column(run, check):
    assert run("check", "T60 (V 3 + 2 N 2,9) 2", "--standard", "cl-redevu").code == 1
    assert (
        check(f"# two\n{PRINTED}\n\n{PRINTED}\n".encode("cp1252")).summary["pass"] == 2 * check(PRINTED).summary["pass"]
    )
    assert check(f"Id;Sección\nA;{PRINTED}\n").summary == check(PRINTED).summary
