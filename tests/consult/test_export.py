import csv
import json
import os
import subprocess
import sys

import jsonschema
import openpyxl
import pytest

from normavial.consult.export import export_schema


def test_json_fits_its_schema_and_has_numbers_as_numbers(run, town):
    exported = json.loads(run("export", "--format", "json", "--rules", town).out)
    jsonschema.validate(exported, export_schema())
    items = {item["id"]: item for item in exported["items"]}
    assert items["xx-town/lane_width"]["blocks"][0]["rows"][1] == [30, 4.2, 4.8, None]
    assert items["xx-town/island_size"]["text"]["es"].startswith("Una isleta tendrá al menos 4 m²")
    erratum = next(each for each in exported["errata"] if each["item"] == "xx-town/lane_width")
    assert [erratum[key] for key in ("standard", "line", "status", "printed", "corrected")] == [
        "xx-town",
        12,
        "corrected",
        480,
        4.8,
    ]


def test_csv_has_a_row_for_each_value(run, town):
    out = run("export", "--format", "csv", "--rules", town, "--standard", "xx-town").out
    rows = {(row["rule"].partition("/")[2], row["field"], row["keys"]): row for row in csv.DictReader(out.splitlines())}
    corrected = rows["lane_width", "value", "radius = 15 m, traffic = light"]
    assert [corrected[key] for key in ("value", "unit", "erratum", "printed")] == ["4.8", "m", "corrected", "480"]
    assert [rows["island_size", "length", ""][key] for key in ("value", "min", "max")] == ["", "3.5", "6"]
    assert len(rows) == 12 + 12 + 3 + 3 + 3 + 1


def test_the_workbook_has_a_sheet_for_each_table_and_keeps_text_as_text(run, town, tmp_path):
    path = town / "tables" / "1.yaml"
    path.write_text(path.read_text("utf-8").replace("en: Lane width", "en: =1+1"), "utf-8")
    assert run("export", "--out", tmp_path / "rules.xlsx", "--rules", town, "--standard", "xx-town").code == 0
    book = openpyxl.load_workbook(tmp_path / "rules.xlsx")
    assert len(book.sheetnames) == 3 + 4
    sheet = book[book["Index"]["A2"].value]
    assert (sheet["A1"].value, sheet["A1"].data_type) == ("=1+1 (m)", "s")
    assert (15, 4.8, 5.1, 6.3) in [row[:4] for row in sheet.values]


@pytest.mark.parametrize("form", ["json", "csv"])
def test_the_same_rules_give_the_same_bytes(tmp_path, form):
    def exported(seed):
        settings = {"PYTHONHASHSEED": seed, "NORMAVIAL_CACHE": str(tmp_path / seed)}
        command = [sys.executable, "-m", "normavial", "export", "--format", form, "--standard", "es-oc132"]
        return subprocess.run(command, env=os.environ | settings, capture_output=True, check=True).stdout

    assert exported("1") == exported("2")
