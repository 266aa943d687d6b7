import csv
import io
import json
import shutil
import sys
from html.parser import HTMLParser

import jsonschema
import openpyxl
import pytest
from ruamel.yaml import YAML

import normavial
from normavial.check.report.terminal import terminal_text
from normavial.check.schema import design_schema

ROAD = ["--standard", "cl-redevu", "--set", "road_class=collector", "design_speed=50"]


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data


@pytest.mark.parametrize(("areas", "code"), [([7], 0), ([5], 0), ([7, "x"], 0), ([7, 1], 1), (["x"], 2), ([], 2)])
def test_exit_codes(run, tmp_path, areas, code):
    (tmp_path / "d.json").write_text(json.dumps({"elements": [{"type": "island", "area": each} for each in areas]}))
    assert run("check", tmp_path / "d.json", "--standard", "cl-redevu").code == code


def test_the_terminal_puts_failures_first(run, examples):
    out = run("check", examples / "junction.yaml", "--lang", "es").out
    assert out.index("NO CUMPLE") < out.index("ADVERTENCIA") < out.index("SIN REVISAR") < out.index("\nCUMPLE")
    assert "Ordenanza General" in out and "\x1b" not in out


def test_a_terminal_folds_long_lines_under_their_start(kb, examples):
    report = kb.check(examples / "junction.yaml")
    folded = terminal_text(report, "en", width=70)
    assert max(map(len, folded.splitlines())) <= 70
    assert folded.split() == terminal_text(report, "en").split()
    assert folded.partition("FAIL (1)\n")[2].splitlines()[1].startswith(" " * len("  Approach curve  "))


def test_the_summary_gives_the_advice_that_comes_with_a_pass(kb):
    corner = {"type": "corner", "vehicle": "DE-1220", "turn_angle": 90, "radius": 25}
    report = kb.check({"elements": [corner]}, "mx-intersecciones")
    assert report.summary["pass"] == 1
    assert "For semitrailers" in str(report)


def test_long_lists_are_shortened_unless_asked(run, tmp_path):
    (tmp_path / "d.csv").write_text("id,type,area\n" + "".join(f"I{n},island,9\n" for n in range(40)))
    words = ("check", tmp_path / "d.csv", "--standard", "cl-redevu")
    assert "and 10 more" in run(*words).out and "I39" in run(*words, "--all").out


def test_json_is_the_same_from_the_command_and_from_python(run, kb, examples):
    printed = json.loads(run("check", examples / "road.xml", *ROAD, "--json").out)
    report = kb.check(examples / "road.xml", "cl-redevu", defaults={"road_class": "collector", "design_speed": 50})
    assert printed == report.to_dict() == json.loads(report.to_bytes("json"))
    keys = "element quantity verdict provided required unit rule citations message alignment station"
    assert set(keys.split()) <= set(printed["findings"][0])
    assert isinstance(report, normavial.Report) and isinstance(report.findings[0], normavial.Finding)


def test_a_report_cannot_change_the_rules(kb, examples):
    first = kb.check(examples / "junction.yaml").to_dict()
    first["findings"][0]["citations"][0]["lines"].clear()
    assert kb.check(examples / "junction.yaml").to_dict()["findings"][0]["citations"][0]["lines"] == [3524, 3546]


def test_the_page_is_whole_and_self_contained(run, kb, examples, tmp_path):
    run("check", examples / "road.xml", *ROAD, "--speed", "0..350=60", "--out", tmp_path / "r.html")
    page = Page((tmp_path / "r.html").read_text("utf-8"))
    for words in (
        "≥ 80 m",
        "-10 m",
        "Tabla 5.01.202 (3) A",
        "To pass: Radius",
        "prints '2.3'",
        "leaves the cell",
        "Ordenanza",
    ):
        assert words in page.text
    assert kb._catalog.bundles["cl-redevu"]["hash"] in page.text
    marked = [
        tag for tag, attributes in page.tags if attributes.get("class") == "fail" and tag in ("polyline", "circle")
    ]
    assert sorted(marked) == ["circle", *["polyline"] * 4]  # B1; T3, C4, V1 and G5
    assert all("src" not in each and each.get("href", "#").startswith("#") for _, each in page.tags)


@pytest.mark.parametrize("name", ["=1+1", "<b>x", '"><i>', "@SUM(A1)"])
def test_text_stays_text(kb, examples, name):
    elements = [{"id": name, "type": "island", "area": area, name: 1} for area in (1, name)] + [{"type": name}]
    report = kb.check({"title": name, "elements": elements}, "cl-redevu", name=name)
    page = Page(report.to_html())
    assert page.text.count(name) >= 6 and [tag for tag, _ in page.tags if tag in ("b", "i")] == ["b"] * 4
    book = openpyxl.load_workbook(io.BytesIO(report.to_bytes("xlsx")))
    assert book.worksheets[0]["B2"].value == name
    assert not [cell for sheet in book for row in sheet for cell in row if cell.data_type == "f"]
    assert not [
        cell
        for row in csv.reader(io.StringIO(report.to_bytes("csv").decode()))
        for cell in row
        if cell.startswith(("=", "@"))
    ]
    escaped = name.replace("<", "&lt;").replace('"', "&quot;")
    road = (examples / "road.xml").read_text("utf-8").replace("Cañada", escaped).replace("Rasante", escaped)
    assert [tag for tag, _ in Page(kb.check(road.encode(), "cl-redevu").to_html()).tags if tag in ("b", "i")] == [
        "b"
    ] * 4


def test_control_characters_do_not_reach_the_terminal(kb):
    report = kb.check(
        {"title": "\x1b[2J", "elements": [{"id": "\x1b[2J\ud800", "type": "\x1b", "\x1b": 1}]}, "cl-redevu"
    )
    assert "\x1b" not in str(report) and report.to_bytes("xlsx")


def test_the_workbook_holds_numbers(kb, examples):
    book = openpyxl.load_workbook(io.BytesIO(kb.check(examples / "junction.yaml").to_bytes("xlsx", "es")))
    first = dict(zip(*list(book["Veredictos"].values)[:2], strict=True))
    assert [first[key] for key in ("Veredicto", "Proyectado", "Exigido", "Margen")] == ["No cumple", 160, 180, -20]


def test_a_report_never_replaces_its_design(run, examples, tmp_path):
    design = shutil.copy(examples / "enlace.csv", tmp_path)
    assert "would replace the design" in run("check", design, "--out", design).err
    assert "not a format" in run("check", design, "--out", tmp_path / "r.pdf").err


def test_standard_input_and_progress(run, examples, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO((examples / "enlace.csv").read_bytes())))
    assert run("check", "-")[::2] == (1, "")
    monkeypatch.setattr("normavial.cli.check.QUIET_SECONDS", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "Checking… 0%" in run("check", examples / "enlace.csv").err


@pytest.mark.parametrize("format", ["yaml", "json", "csv", "xlsx"])
@pytest.mark.parametrize(("standard", "lang"), [("cl-redevu", "es"), ("es-oc78", "en"), ("mx-intersecciones", "en")])
def test_every_heading_of_a_template_is_understood(run, kb, tmp_path, standard, format, lang):
    path = tmp_path / f"t.{format}"
    assert run("template", standard, "--type", "all", "--out", path, "--lang", lang).code == 0
    report = kb.check(path)
    assert (report.standard, report.notices, report.exit_code) == (standard, [], 2)


def test_filled_templates(run, kb, tmp_path):
    for format in ("yaml", "csv", "xlsx"):
        run("template", "cl-redevu", "--type", "isleta", "--out", tmp_path / f"t.{format}", "--lang", "es")
    (tmp_path / "t.yaml").write_text((tmp_path / "t.yaml").read_text("utf-8").replace("area: ", "area: 4,4 "), "utf-8")
    with open(tmp_path / "t.csv", "a") as file:
        file.write("I;island;4,4\n")
    book = openpyxl.load_workbook(tmp_path / "t.xlsx")
    book["island"].append(["I", 4.4])
    book.save(tmp_path / "t.xlsx")
    for format in ("yaml", "csv", "xlsx"):
        assert [(each.provided, each.verdict) for each in kb.check(tmp_path / f"t.{format}").findings] == [
            (4.4, "fail")
        ]
    assert "already exists" in run("template", "cl-redevu", "--out", tmp_path / "t.csv").err
    assert "Its types" in run("template", "es-oc78", "--type", "corner").err


def test_the_schema(run, kb, examples):
    validator = jsonschema.Draft202012Validator(design_schema(kb))
    for text in ((examples / "junction.yaml").read_text("utf-8"), run("template", "cl-redevu").out):
        validator.validate(YAML(typ="safe").load(text))
    for wrong in ({}, {"elements": [{"radius": [1]}]}, {"elements": [], "defaulst": {}}):
        assert not validator.is_valid(wrong)


def test_a_remedy_keeps_its_sign_in_a_windows_code_page(run, examples, monkeypatch):
    stream = io.TextIOWrapper(io.BytesIO(), "cp1252", write_through=True)
    monkeypatch.setattr("sys.stdout", stream)
    run("check", examples / "junction.yaml")
    assert b"Radius >= 180 m" in stream.buffer.getvalue()
