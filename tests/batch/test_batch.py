import csv
import io
import json
import signal
import sys

import openpyxl
import pytest

from normavial.batch.layout import SAMPLE_ROWS

RULE = "xx-test/reach"
ITEMS = """
- id: reach
  kind: formula
  title: {es: Alcance, en: Reach}
  source: {label: "1.1"}
  inputs:
    radius: {max: 5000}
    grade: {default: 0}
    zone:
      title: {es: Zona, en: Zone}
      default: town
      choices: {town: {es: pueblo, en: town}, open: {es: campo, en: open}}
  formula: radius * (2 if zone == open else 1) + 1 * grade
  unit: m
- id: spread
  kind: table
  title: {es: Reparto, en: Spread}
  source: {label: Tabla 2}
  axes: {radius: {read: exact}}
  fields:
    width: {title: {es: Ancho, en: Width}, unit: m}
    slope: {title: {es: Caída, en: Slope}, unit: "%", type: range}
  stub: [radius]
  columns: {field: [width, slope]}
  rows: [[10, 480, 2..4], [20, 0, ">3"], [30, 4, ~]]
  errata:
    - {line: 1, status: corrected, at: {radius: 10, field: width}, printed: 480, corrected: 4.80,
       evidence: {es: Falta la coma., en: The point is lost.}}
"""


@pytest.fixture
def batch(run, standard, tmp_path):
    folder = standard(ITEMS)

    def command(content, *words, rule=RULE):
        source = tmp_path / "in.csv"
        source.write_bytes(content if isinstance(content, bytes) else content.encode())
        return run("batch", rule, source, *words, "--rules", folder)

    return command


def table(outcome, delimiter=","):
    assert outcome.code == 0, outcome.err
    return list(csv.DictReader(io.StringIO(outcome.out), delimiter=delimiter))


def values(outcome, delimiter=","):
    return [row["value"] or row["status"] for row in table(outcome, delimiter)]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def saved(book):
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def test_the_same_rows_come_out_with_their_answers(batch):
    outcome = batch('id,radius,grade,zone\n"a, b",10,1.5,campo\n007,9000,0,town\nc,x,0,town\nd,20,,town\n')
    rows = table(outcome)
    assert list(rows[0].values()) == ["a, b", "10", "1.5", "campo", "21.5", "m", "ok", "Test Code, 1.1", ""]
    assert list(rows[1].values())[:8] == ["007", "9000", "0", "town", "", "", "out_of_range", "Test Code, 1.1"]
    assert "9000 m is outside" in rows[1]["message"]
    assert (rows[2]["status"], rows[2]["message"]) == ("invalid_input", "radius: 'x' is not a number.")
    assert rows[3]["message"].startswith("[default] grade")
    assert "Rows: 2 ok, 1 out_of_range, 1 invalid_input" in outcome.err


def test_a_record_has_a_column_a_value_and_keeps_its_erratum(batch):
    rows = table(batch("radius\n10\n20\n30\n15\n", "--lang", "es", rule="xx-test/spread"))
    names = ["value.width (m)", "value.slope.min (%)", "value.slope.max (%)"]
    assert [[row[name] for name in names] for row in rows] == [
        ["4.8", "2", "4"],
        ["0", "3", ""],
        ["4", "", ""],
        [""] * 3,
    ]
    assert "[erratum]" in rows[0]["message"] and "Falta la coma" in rows[0]["message"]
    printed = table(batch("radius\n10\n", "--as-printed", rule="xx-test/spread"))
    assert printed[0]["value.width (m)"] == "480"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("RADIO,Pendiente longitudinal [%]\n100,2", "102"),
        ("Radius (ft),pendiente (ratio)\n100,0.02", "32.48"),
        ("id,radius_ft\na,100", "30.48"),
        ("id,Radio（ft）\na,100", "30.48"),
        ("id,radius (ft)\na,100 m", "100"),
        ("id,radius,grade\n,ft,%\na,100,0", "30.48"),
        ("radius,radius_min,radius_in\n100,1,2", "100"),
    ],
)
def test_headings_and_their_units(batch, content, expected):
    assert table(batch(content))[-1]["value"] == expected


def test_fixed_inputs_and_other_headings(batch):
    assert values(batch("R (m),R (ft)\n1,100\n", "zone=campo", "grade=1", "--column", "radius=R (ft)")) == ["61.96"]
    assert values(batch("id,R_ft\n1,100\n", "--column", "radius=R_ft")) == ["30.48"]


def test_a_misspelt_heading_is_pointed_out(batch):
    assert "--column 'grade=pendinte'" in batch("radius,pendinte\n1,2\n").err


@pytest.mark.parametrize(
    ("content", "delimiter", "expected"),
    [
        ("radio;pendiente\n10,5;1\n", ";", "11,5"),
        ("radio;pendiente\n10.5;1\n", ";", "11.5"),
        ("radio (ft);pendiente\n100;0\n", ";", "30,48"),
        ("radio\tpendiente\n10,5\t1\n", "\t", "11,5"),
        ('radio,pendiente\n"10,5",1\n', ",", "11,5"),
        ("radio\n10,5\n", ";", "10,5"),
        ("radio;tramo\n10,5;Ñuñoa\n".encode("cp1252"), ";", "10,5"),
        ("radio\ttramo\n10.5\tÑuñoa\n".encode("utf-16"), "\t", "10.5"),
    ],
)
def test_the_delimiter_and_decimal_mark_are_kept(batch, content, delimiter, expected):
    assert values(batch(content), delimiter) == [expected]


def test_three_decimals_are_read_only_where_they_cannot_be_thousands(batch):
    assert values(batch("id,radius\na,250.125\nb,22.125\nc,1.700\n"))[:2] == ["250.125", "22.125"]
    assert values(batch("id;radius\na;1.700\nb;4,5\n"), ";") == ["invalid_input", "4,5"]


def test_a_row_split_by_a_decimal_comma_is_refused_and_kept(batch):
    (row,) = table(batch("radius,grade\n10,5,2\n"))
    assert (row["status"], row[None]) == ("invalid_input", ["2"])


def test_titles_and_empty_rows_stay_in_place(batch):
    lines = batch("Proyecto 7\n\nid,radius\na,1\n\nb,2\n").out.splitlines()
    assert [line.split(",")[0] for line in lines] == ["Proyecto 7", "", "id", "a", "", "b"]


def test_the_file_keeps_its_own_status_column_and_its_text_stays_text(batch):
    (row,) = table(batch("radius,Status,note\n1,draft,=1+1\n"))
    assert (row["Status"], row["status_2"], row["value_2"], row["note"]) == ("draft", "ok", "1", "'=1+1")


def test_a_workbook_in_and_out(batch, tmp_path):
    book = workbook(Notas=[["nada"]], Curvas=[["Radio (ft)", "Pendiente"], [100, 0.025, "x"], [100, "#DIV/0!"]])
    book["Curvas"]["B2"].number_format = "0.0%"
    assert batch(saved(book), "--out", tmp_path / "out.xlsx").code == 0
    rows = list(openpyxl.load_workbook(tmp_path / "out.xlsx")["Curvas"].values)
    assert rows[1][:6] == (100, 0.025, "x", 32.98, "m", "ok")
    assert rows[2][5] == "invalid_input" and "is an error" in rows[2][7]
    assert values(batch(saved(book))) == ["32.98", "invalid_input"]


def test_several_sheets_need_a_choice(batch):
    content = saved(workbook(Uno=[["radius"], [1]], Dos=[["radius"], [2]]))
    assert "Uno, Dos. Choose one with --sheet" in batch(content).err
    assert values(batch(content, "--sheet", "dos")) == ["2"]
    assert "no sheet 'Tres'" in batch(content, "--sheet", "Tres").err


def test_json(batch):
    printed = json.loads(batch("radius\n10\n9000\n", "--json").out)
    assert [(row["row"], row["status"], row.get("value")) for row in printed["results"]] == [
        (2, "ok", 10),
        (3, "out_of_range", None),
    ]
    assert list(printed) == ["rule", "status", "results", "summary"]
    assert printed["summary"] == {"ok": 1, "out_of_range": 1}


def test_only_files_from_excel_get_a_byte_order_mark(batch, tmp_path):
    for content, start in (("id,radius\na,1", b"id,"), ("id;radius\na;1", b"\xef\xbb\xbfid;")):
        batch(content, "--out", tmp_path / "out.csv")
        assert (tmp_path / "out.csv").read_bytes().startswith(start)


def test_standard_input(run, standard, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"radius\n7\n")))
    assert values(run("batch", RULE, "-", "--rules", standard(ITEMS))) == ["7"]


@pytest.mark.parametrize(
    ("content", "words", "says"),
    [
        ("", [], "No heading"),
        ("a,b\n1,2", [], "No heading"),
        ("grade,r\n1,2", [], "has no column 'radius'; its row 1 has: grade, r"),
        ("radius,radio\n1,2", [], "given twice, in A (radius) and in B (radio)"),
        ("radius\n1", ["radius=2"], "given twice"),
        ("radius (kg)\n1", [], "'kg' is not a unit of radius"),
        ("radius\n1", ["zone=sea"], "'sea' is not one of"),
        ("radius\n1", ["grde=1"], "Did you mean 'grade'"),
        ("radius\n1", ["--column", "grade=i"], "has no column 'i'"),
        ("radius\n1", ["--out", "out.pdf"], "must end in"),
        ("radius\n1", ["--out", "in.csv"], "is the input file"),
        ("radius\n1", ["--out", "nowhere/out.csv"], "Could not write"),
    ],
)
def test_a_fault_of_the_whole_file_names_its_cause(batch, tmp_path, monkeypatch, content, words, says):
    monkeypatch.chdir(tmp_path)
    outcome = batch(content, *words)
    assert (outcome.code, outcome.out) == (2, "")
    assert says in outcome.err


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx", "out.json"])
def test_a_file_that_breaks_late_leaves_nothing_half_written(batch, tmp_path, name):
    content = "id,radius\n" + "a,1\n" * (SAMPLE_ROWS + 10) + '"b,2\n'
    (folder := tmp_path / "out").mkdir()
    (folder / name).write_text("earlier")
    outcome = batch(content, "--out", folder / name)
    assert outcome.code == 2 and "never closed" in outcome.err
    assert {path.name: path.read_text() for path in folder.iterdir()} == {name: "earlier"}
    assert batch(content).out == ""


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no SIGTERM to catch")
def test_a_terminated_run_leaves_no_draft(batch, tmp_path, monkeypatch):
    def interrupted(_batch, stream):
        stream.write(b"half")
        signal.raise_signal(signal.SIGTERM)

    monkeypatch.setattr("normavial.cli.batch.write_json", interrupted)
    (folder := tmp_path / "out").mkdir()
    with pytest.raises(SystemExit):
        batch("radius\n1\n", "--out", folder / "out.json")
    assert not list(folder.iterdir())
