"""The real manual, as built."""

import csv
import json
import posixpath
import re
from html import unescape
from pathlib import Path

import pytest

from normavial.model.schemas import schemas
from normavial.store.folders import shipped


@pytest.fixture(scope="module")
def pages(site):
    return {file.relative_to(site).as_posix(): file.read_text("utf-8") for file in site.rglob("*.html")}


def test_every_link_and_anchor_leads_somewhere_on_this_host(site, pages):
    files = {file.relative_to(site).as_posix() for file in site.rglob("*") if file.is_file()}
    anchors = {path: set(re.findall(r' id="([^"]+)"', text)) for path, text in pages.items()}
    broken, count = [], 0
    for path, text in pages.items():
        for attribute, link in set(re.findall(r'<\w+(?: [^<>]*?)? (href|src)="([^"]*)"', text)):
            if link.startswith("data:") or ("/guide/" in path and attribute == "href" and link.startswith("https:")):
                continue
            target, _, anchor = unescape(link).partition("#")
            target = target.partition("?")[0]
            target = posixpath.normpath(posixpath.join("/", posixpath.dirname(path), target))[1:] if target else path
            count += 1
            if target not in files or (anchor and anchor not in anchors[target]):
                broken.append((path, link))
    assert count > 50_000
    assert broken[:10] == []


def test_no_page_repeats_an_id(pages):
    ids = {path: re.findall(r' id="([^"]+)"', text) for path, text in pages.items()}
    assert [path for path, found in ids.items() if len(found) != len(set(found))] == []


def test_every_item_has_its_address_in_both_languages_and_every_rule_a_calculator(kb, pages):
    for item in kb._catalog.all():
        for lang in ("es", "en"):
            text = pages[f"{lang}/{item['id']}.html"]
            assert " ".join(item["title"][lang].split()) in unescape(text), item["id"]
            assert not item.get("inputs") or 'class="nv-calc"' in text, item["id"]


def test_no_reference_or_value_is_left_unfilled(pages):
    for path, text in pages.items():
        if "/guide/" not in path and "<article" in text:
            prose = re.sub(
                r"<(code|form)\b.*?</\1>|<[^>]*>", "", text.partition("<article")[2].partition("</article")[0]
            )
            assert not re.search(r"\[\[|\{[a-z#]", prose), path


def test_every_numeric_cell_shows_the_value_that_answers(kb, pages):
    count = 0
    for item in kb._catalog.items():
        if item["kind"] == "table":
            cells = re.findall(r'data-cell="(\d+)">\(?([^<)]*)', pages[f"es/{item['id']}.html"])
            assert [int(number) for number, _ in cells] == list(range(len(item["table"]["cells"]))), item["id"]
            for (number, text), value in zip(cells, item["table"]["cells"], strict=True):
                if type(value) in (int, float):
                    count += 1
                    assert "." not in text and float(text.replace(",", ".").replace("−", "-")) == value, (
                        item["id"],
                        number,
                    )
    assert count > 5000


def test_a_table_is_laid_out_as_printed(pages, parse):
    """Tabla 4.1 of Orden Circular 132/1962: three cases over three hypotheses."""
    table = parse(pages["es/es-oc132/turning_roadway_width_table.html"]).one("table", data_rule=True)
    cases = table.one("thead").all("tr")[1]
    assert [cell.attributes["colspan"] for cell in cases.children] == ["3", "3", "3"]
    rows = [[cell.text for cell in row.children] for row in table.one("tbody").all("tr")]
    assert " ".join(rows[0]) == "15 4,80 5,10 6,00 6,30 7,20 8,10 9,00 9,90 11,10"
    assert rows[-1][0] == "∞"
    assert ">4.80<" in pages["en/es-oc132/turning_roadway_width_table.html"]


def test_a_rule_shows_its_standing_users_and_counterparts(pages, parse):
    page = parse(pages["en/es-oc132/turning_roadway_width_table.html"]).one("article")
    links = {link.attributes["href"] for link in page.all("a")}
    assert {"turning_roadway_width.html", "../mx-intersecciones/turning_roadway_width.html"} <= links
    assert "Historical." in page.text
    assert "rules/es-oc132/tables/4-1.yaml" in page.text
    assert "Edit" not in [link.text for link in page.all("a")]


def test_a_task_puts_the_standards_side_by_side(pages, parse):
    """Tabla 3.3 and Tabla 12.E, at 40 and 70 km/h."""
    page = parse(pages["en/tasks/turning_roadways.html"])
    table = next(table for table in page.all("table") if "Tabla 12.E" in table.text)
    rows = {row.children[0].text: [cell.text for cell in row.children[1:]] for row in table.one("tbody").all("tr")}
    assert [cell.rstrip("†") for cell in rows["40"]] == ["45 m", "47 m"]
    assert rows["70"][0] == "Out of range"
    assert page.one("article").all("figure")


def test_a_comparison_shows_metres_to_the_centimetre(pages, parse):
    """2.02.503 (1) at 50 km/h on the level: 50 × 1.5 / 3.6 + 50² / (254 × 0.365) = 47.799 m."""
    cells = [cell.text for cell in parse(pages["es/tasks/sight_distance.html"]).all("td")]
    assert "47,80 m" in cells


def test_every_task_names_real_rules_and_gets_answers(kb, pages, parse):
    elements = {name for bundle in kb._library.values() for name in bundle["elements"]}
    for name, task in kb._library.vocabulary()["tasks"].items():
        assert [each for each in task["see"] if not kb._catalog.find(each)] == []
        assert set(task["elements"]) <= elements
        tables = parse(pages[f"en/tasks/{name}.html"]).all("table")
        assert len(tables) == len(task["questions"])
        assert all("Invalid input" not in table.text and table.one("tbody").all("a") for table in tables)


def test_the_registers_are_complete(kb, pages, parse):
    items = list(kb._catalog.all())
    assert pages["en/tables.html"].count(">CSV<") == sum(item["kind"] == "table" for item in items)
    listed = sum(pages[f"en/errata/{name}.html"].count("-erratum-") for name in kb._library)
    assert listed == sum(len(item["errata"]) for item in items)
    kerb = next(row.text for row in parse(pages["es/glossary.html"]).all("tr") if row.text.startswith("Bordillo"))
    assert "solera" in kerb and "guarnición" in kerb


def test_the_guide_is_whole_and_the_front_pages_say_who_labelled_the_rules(pages):
    for file in Path(shipped("docs")).glob("*.md"):
        assert f"guide/{file.stem}.html" in pages["en/guide/index.html"]
        assert f"es/guide/{file.stem}.html" in pages
    for name in ("index", "how-to-use"):
        assert "are model-labelled" in pages[f"en/{name}.html"].partition("</article")[0]
        assert "etiquetadas por modelos" in pages[f"es/{name}.html"].partition("</article")[0]


def test_bundles_schemas_and_csv_files_lie_beside_the_site(kb, site):
    for name, bundle in kb._library.items():
        assert json.loads((site / "data" / f"{name}.json").read_bytes()) == bundle
    assert json.loads((site / "schemas" / "rules.schema.json").read_bytes()) == schemas()["rules"]
    rows = list(csv.DictReader((site / "data/es-oc132/corner_curve.csv").read_text("utf-8-sig").splitlines()))
    row = next(r for r in rows if (r["vehicle"], r["turn_angle (gon)"], r["field"]) == ("L", "165", "r1"))
    assert (row["value"], row["unit"], row["erratum"], row["printed"]) == ("22.5", "m", "corrected", "225")
