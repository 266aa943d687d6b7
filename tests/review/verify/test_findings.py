import json

import pytest


def problems(verify):
    outcome = verify("--json")
    assert outcome.code == 1, outcome
    return json.loads(outcome.out)["problems"]


def test_a_faithful_standard_passes(verify):
    outcome = verify()
    assert outcome.code == 0
    assert outcome.out == "xx-village: agrees with its transcription. Items: 8; cells: 32; passages left out: 2.\n"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("4.80, 5.10", "4.30, 5.10", "stores 4.30 where line 11, field 2, prints '4,80'"),
        ("4.80, 5.10", "5.10, 4.80", "stores 4.80 where line 11, field 3, prints '5,10'"),
        ("4.80, 5.10", "4.80, ~", "stores ~ where line 11, field 3"),
        ("5.10, ~", "5.10, 5.10", "stores 5.10 where line 11, field 4, prints '-'"),
        ("(4.60)", "4.60", "prints '(4,60)'"),
        ("4.20,", "(4.20),", "prints '4,20'"),
        ("[1200,", "[1300,", "prints '1.200'"),
        ("[40, -2]", "[40, 2]", "prints '-2'"),
        ("[20, 7]", "[20, -7]", "prints '7'"),
        ("30, 6, 30", "6, 30, 30", "prints '30- 6 -30'"),
        ("30, 6, 30", "30, 6, ~", "prints '30- 6 -30'"),
        ("36, 0.75", "36, 0.60", "prints '0,75'"),
        ("45, 1.95", "45, 1.90", "line 26, field 5, prints '1,95'"),
        ("[lorry, 50,", "[lorry, 60,", "repeats 50, but the row stores 60"),
        ("[car, 50,", "[lorry, 40,", "stores lorry where line 23, field 1, prints 'L'"),
        ("[30, 50, 70]", "[30, 60, 70]", "key 60 where line 10, field 3"),
        ("[30, 50, 70]", "[20, 40, 70]", "do not stand, in that order"),
        ("{design_speed: 30}", "{design_speed: 40}", "is not that of this block's heading"),
        ("[3, 0.90]", "[3, 0.80]", "0.80 does not follow"),
        ("[3, 0.90]", "[4, 0.90]", "stores 4, which is not printed"),
        ("[3, 0.90]", "[3, ~]", "blank where line 34 gives 0,90"),
        ("min_area: 4 m2", "min_area: 5 m2", "5 does not stand in lines 15-16"),
        ("3.50..6 m", "3.50..6 cm", "6 is stored in cm, but lines 15-16 give it in m"),
        ("min_area: 4 m2", "min_area: 2 m2", "give no 2 m2"),
        ("length: 3.50..6 m", "length: 4 m2", "4 is stored more often"),
        ("0.6667 ratio", "0.75 ratio", "'dos tercios' does not mean 0.75 ratio"),
        ("dos tercios", "un tercio", "'un tercio' does not stand"),
        ("a 15 cm kerb", "a 18 cm kerb", "18 does not stand"),
        ("Lanes and islands.", "Islands of 4 m2.", "states no quantities"),
        ("127 *", "128 *", "128 does not stand in lines 28-30"),
        ("p + 0.18", "p + 2.2", "2.2 does not stand"),
        ("value: 63.0", "value: 63.5", "63.5 does not stand in lines 32"),
        ("design_speed: 40,", "design_speed: 45,", "45 does not stand"),
        ("line: 25", "line: 24", "says that line 24 prints '225'"),
        ("line: 25", "line: 250", "has no line 250"),
        ("lines: [34, 34]", "lines: [34, 340]", "past the end"),
        ("numbers: [90]", "numbers: [90, 45]", "'left_out' names 45"),
        ("lines: [3, 3]", "lines: [2, 2]", "'left_out' names lines 2"),
    ],
)
def test_a_mismatch_points_at_its_line_of_yaml(verify, edit, old, new, message):
    line = edit(old, new)
    found = [each for each in problems(verify) if message in each["message"]]
    assert [(each["file"][-10:], each["line"]) for each in found[:1]] == [("rules.yaml", line)]


def test_a_dropped_row_is_caught_even_if_its_line_goes_with_it(verify, edit):
    edit("      - [1200, 3.50, 3.50, 3.75]\n", "")
    assert "2 rows are stored and 3 are printed on lines 11-13; they part at line 13" in problems(verify)[0]["message"]
    edit("lines: [11, 13]", "lines: [11, 12]")
    assert [(each["file"][-4:], each["line"]) for each in problems(verify)] == [(".txt", 13)]


def test_a_layout_erratum_is_no_exemption(verify, edit):
    edit("        map: [{lines: [26, 26], tabs: [2, 3, 4, 4, 4, 5]}]\n", "")
    assert any("line 26" in each["message"] for each in problems(verify))


def test_a_derived_number_is_excused_only_while_it_is_stored(verify, edit):
    edit("0.18))\n", "0.18)) * 1.07\n    derived: [{numbers: [1.07], reason: {es: Margen., en: A margin.}}]\n")
    assert verify().code == 0
    edit(" * 1.07", "")
    assert "'derived' declares 1.07" in problems(verify)[0]["message"]


def test_a_derived_number_does_not_excuse_a_printed_cell(verify, edit):
    edit("    notes:\n", "    derived: [{numbers: [4.3], reason: {es: No., en: No.}}]\n    notes:\n")
    edit("4.80", "4.30")
    assert "prints '4,80'" in problems(verify)[0]["message"]


def test_a_cell_is_held_to_the_unit_printed_with_it(verify, edit):
    edit("unit: m\n    axes:\n      lane_count", "unit: cm\n    axes:\n      lane_count")
    assert "0.40 does not follow" in problems(verify)[0]["message"]


def test_a_printed_cell_may_span_two_columns_if_both_store_it(verify, edit):
    edit("design_speed: [30, 50, 70]", "design_speed: [30, 50, 70, 90]\n    tabs: [1, 2, 3, 4, 4]")
    edit("    notes:", "    derived: [{numbers: [90], reason: {es: Vale igual., en: The same holds.}}]\n    notes:")
    for last in ("~", "5.00", "3.75"):
        edit(f" {last}]", f" {last}, {last}]")
    assert verify().code == 0
    edit("5.00, 5.00", "5.00, ~")
    assert "prints '5,00'" in problems(verify)[0]["message"]


def without(village, name):
    path = village / "xx-village" / "rules.yaml"
    parts = path.read_text("utf-8").split("\n\n")
    path.write_text("\n\n".join(part for part in parts if f"id: {name}\n" not in part), "utf-8")


@pytest.mark.parametrize(
    ("name", "lines"),
    [("island_size", [15, 16]), ("least_radius", [28, 30, 32]), ("corner_curve", [20, 22, 23, 24, 25, 26])],
)
def test_a_section_summary_covers_nothing_within_it(verify, village, name, lines):
    without(village, name)
    assert [each["line"] for each in problems(verify)] == lines


def test_a_citation_covers_only_the_numbers_that_the_item_holds(verify, edit):
    edit("      length: 3.50..6 m\n", "")
    (gap,) = problems(verify)
    assert (gap["line"], gap["message"][:28]) == (15, "Nothing stores 3,50; 6 m of ")


def test_a_passage_left_out_excuses_only_its_numbers(verify, edit):
    edit("lines: [3, 3],", "lines: [3, 3], numbers: [1987],")
    assert "5,50 m" in problems(verify)[0]["message"]


def test_a_clause_may_cite_twenty_written_lines_and_no_more(verify, edit):
    edit("lines: [15, 16]", "lines: [1, 30]")
    assert verify().code == 0
    edit("lines: [1, 30]", "lines: [1, 32]")
    found = problems(verify)
    assert "could match by accident" in found[0]["message"]
    assert [each["line"] for each in found[1:]] == [15, 16]
