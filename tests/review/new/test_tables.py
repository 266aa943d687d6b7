"""A table from CSV, a workbook or pasted cells."""

import io
from pathlib import Path

import pytest

import normavial
from normavial.review.new.grid import MAX_BYTES

CLEAN = "Radio (m),ligero,pesado\n15,4.80,6.00\n22.5,4.50,\nrecta,3.50,4.00\n"
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")


@pytest.fixture
def table(new):
    def made(data, *flags):
        Path("cells.csv").write_bytes(data if isinstance(data, bytes) else data.encode())
        return new("table", "xx-new/t", "--from", "cells.csv", *flags)

    return made


def ask(**inputs):
    return normavial.load(rules="xx-new").evaluate("xx-new/t", **inputs)


@pytest.mark.parametrize(
    "data",
    [
        CLEAN,
        SEMICOLONS.replace("\n", "\r\n").encode("utf-8-sig"),
        SEMICOLONS.replace(";", "\t").encode("utf-16"),
        f"Anchos mínimos;;\n\n{SEMICOLONS};;\n".encode("cp1252"),
        CLEAN.replace("4.80", '"4,80 m"').replace("ligero", " LIGERO "),
    ],
)
def test_cells_as_people_save_them(table, data):
    assert table(data, "--unit", "m").code == 0
    assert "- [15,   4.80, 6.00]\n      - [22.5, 4.50, ~]\n" in Path("xx-new/tables/t.yaml").read_text("utf-8")
    assert str(ask(radius="inf", traffic="heavy")) == "4 m"


def test_nothing_is_interpolated_until_the_file_says_so(table):
    table(CLEAN)
    with pytest.raises(normavial.NotTabulated):
        ask(radius=20, traffic="light")


def test_a_paste_with_merged_cells_and_numbers_for_headings(new, monkeypatch):
    paste = "\t\tligero\t\tpesado\t\nnivel\tradio\t30\t50\t30\t50\nmínimo\t15\t1\t2\t3\t4\n\t30\t5\t6\t7\t8\n"
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(paste.encode())))
    outcome = new("table", "xx-new/t", "--from", "-", "--stub", "level,radius", "--columns", "traffic,design_speed")
    assert outcome.code == 0, outcome.err
    assert ask(radius=30, traffic="heavy", design_speed=50).value == 8


def test_the_corner_may_name_both_axes(table):
    table("radius \\ design_speed,30,50\n15,1,2\n")
    assert ask(radius=15, design_speed=50).value == 2


def test_fields_ranges_bands_and_units(table):
    table("Ángulo de giro (gon);Largo de cuña (m);Peralte (%);Código\n≤ 50;25,5;2-4;no\n> 50;1.350,5;> 4;B: 2\n")
    assert ask(turn_angle=45).value == {"taper_length": 25.5, "superelevation": {"min": 2, "max": 4}, "codigo": "no"}
    assert ask(turn_angle=46).value["taper_length"] == 1350.5


def test_an_axis_that_the_vocabulary_lacks(table):
    table("Zona,Ancho (m)\nCasco histórico,3\nAfueras,4\n")
    assert str(ask(zona="casco histórico")) == "3 m"


@pytest.mark.parametrize(("mark", "value"), [(".", 1.125), (",", 1125)])
def test_the_decimal_mark_can_be_given(table, mark, value):
    table("radius;k\n15;1.125\n", "--decimal", mark)
    assert ask(radius=15).value == value


@pytest.mark.parametrize(("other", "written"), [("1,200", "1.70]"), ("1,125", "1.700]")])
def test_a_given_mark_settles_cells_and_keys_that_end_in_zero(table, other, written):
    table(f"radius;k\n1,500;1,700\n2,500;{other}\n", "--decimal", ",")
    assert ask(radius=1.5).value == 1.7
    assert written in Path("xx-new/tables/t.yaml").read_text("utf-8")


def test_a_workbook_s_numbers_are_never_ambiguous(table):
    book = pytest.importorskip("openpyxl").Workbook()
    for row in (["radius", "width (m)"], [15, 1.125]):
        book.active.append(row)
    book.save(stream := io.BytesIO())
    table(stream.getvalue())
    assert ask(radius=15).value == 1.125


@pytest.mark.parametrize(
    ("data", "complaint"),
    [
        ("radius;k\n15;1.700\n", "B2: '1.700' is ambiguous. Write 1700 or 1.7"),
        ("radius,k\n15,4,80\n30,5,10\n", "C2: the column has no heading"),
        (CLEAN.replace("4.50,", "4.50"), "row 3: it has fewer cells"),
        (CLEAN.replace("4.50", "n/a"), "B3: 'n/a' is not a number"),
        (CLEAN.replace("4.50", "450 cm"), "B3: '450 cm' is not in the unit"),
        (CLEAN.replace("22.5", ""), "A3: the key is missing"),
        (CLEAN.replace("22.5", "15"), "repeats the keys"),
        ("radius,light,mixed,hevy\n15,1,2,3\n", "D1: traffic: 'hevy' is not one of"),
        ("radius,30,50\n15,1,2\n", "--columns design_speed"),
        ("15,4.80\n30,4.50\n", "the headings are missing"),
        ("", "holds no table"),
        pytest.param("x" * (MAX_BYTES + 1), "over the limit", id="too large"),
    ],
)
def test_a_doubt_is_refused_with_its_place(table, data, complaint):
    code, _, err = table(data)
    assert (code, Path("xx-new/tables").exists()) == (2, False)
    assert complaint in err
