"""What the generator writes for made-up standards."""

import hashlib
import json
import shlex

import pytest

from normavial.errors import InvalidInput
from normavial.manual.build import build_site
from normavial.manual.edition import Publishing
from normavial.manual.site import generate
from normavial.manual.wording import numeral

OVERLAY = """
    - id: lane_width
      kind: formula
      title: {es: Ancho local, en: Local width}
      source: {label: Art. 9}
      inputs: [radius, traffic]
      unit: m
      formula: 7
    - {id: trees, kind: clause, force: required, title: {es: Árboles, en: Trees}, source: {label: Art. 10},
       text: {es: "Cada {gap}.", en: "Every {gap}."}, values: {gap: 8.5 m}}
"""


@pytest.fixture
def page_of(parse):
    return lambda kb, path, **publishing: parse(generate(kb, Publishing(**publishing)).files[path])


def live_rows(page):
    return [[cell.text for cell in row.children] for row in page.one("table", data_rule=True).one("tbody").all("tr")]


def test_marked_cells_lead_to_the_printed_value_and_the_evidence(alone, town, page_of):
    page = page_of(alone(town), "es/xx-town/lane_width.md")
    assert live_rows(page)[:3] == [
        ["15", "4,80†", "5,10", "6,30"],
        ["30", "4,20", "4,80", "—"],
        ["60", "3,90", "4,50*", "4,80?"],
    ]
    sign = page.one("td", data_cell="0").one("a")
    assert sign.attributes["title"] == "Corregida. Impreso: 480"
    assert "Falta la coma." in page.one(id=sign.attributes["href"][1:]).text
    assert "se interpola linealmente; no se extrapola. Es un criterio editorial. Use una glorieta." in page.text


def test_as_printed_shows_the_misprint(alone, town, page_of):
    assert live_rows(page_of(alone(town, as_printed=True), "en/xx-town/lane_width.md"))[0][1] == "480†"


def test_a_corrected_key_is_marked_in_place_of_its_cells(alone, standard, page_of):
    folder = standard("""
        - {id: t, kind: table, title: {es: T, en: T}, source: {label: T}, unit: m, stub: [design_speed],
           axes: {design_speed: {read: exact}}, rows: [[110, 1], [129, 2]],
           errata: [{status: corrected, key: design_speed, printed: 129, corrected: 120, evidence: {es: E, en: E}}]}
    """)
    assert live_rows(page_of(alone(folder), "en/xx-test/t.md")) == [["110", "1"], ["120†", "2"]]


@pytest.mark.parametrize(("as_of", "heavy", "states"), [("2024-06-30", "6.00", [1, 0]), ("2024-07-01", "6.30", [0, 1])])
def test_history_gives_each_text_and_what_changed(alone, town, page_of, as_of, heavy, states):
    page = page_of(alone(town, as_of=as_of), "en/xx-town/lane_width.md")
    assert live_rows(page)[0][3] == heavy
    first, amendment = page.one("ol").children
    assert [each.text.count("In force") for each in (first, amendment)] == states
    assert "2024-07-01 Amended by Ordinance 12/2024, Art. 3. Raises one width." in amendment.text
    assert "Radius: 15 m; Traffic mix: heavy: 6 m → 6.30 m" in amendment.text
    assert ("Ordinance 12/2024, Art. 3 (2024-07-01)" in page.text) == bool(states[1])


def test_a_misprinted_label_is_quoted_as_printed_in_spanish(alone, standard, page_of):
    folder = standard("""
        - {id: d, kind: definition, title: {es: D, en: D}, source: {label: A}, text: {es: T, en: T},
           errata: [{status: corrected, printed: "7.1", corrected: "7.2", evidence: {es: E, en: E}}]}
    """)
    assert "impreso 7.1 → corregido 7.2" in page_of(alone(folder), "es/errata/xx-test.md").text


def test_an_item_not_in_force_keeps_its_address_and_loses_its_calculator(alone, standard, page_of):
    folder = standard("""
        - id: f
          kind: formula
          title: {es: F, en: F}
          source: {label: "1"}
          inputs: {radius: {symbol: R}}
          formula: 2 * R
          revisions:
            - {date: 2021-01-01, authority: A, source: {label: "2"}, summary: {es: S, en: S}, changes: {formula: 3 * R}}
            - {date: 2022-01-01, authority: B, source: {label: "3"}, summary: {es: S, en: S}, repealed: true}
    """)
    page = page_of(alone(folder), "en/xx-test/f.md")
    assert "Not in force" in page.text and "Repealed by B, 3." in page.text
    assert [each.text for each in page.all("mn")] == ["3", "2", "3"]
    assert page.all("form") == []


def test_a_date_before_the_standard_still_builds(alone, town, page_of):
    assert "Not in force" in page_of(alone(town, as_of="1999-01-01"), "en/xx-town/require_lane_width.md").text


def test_an_overlay_shows_what_it_replaces_and_adds(alone, town, standard, parse):
    files = generate(alone(town, standard(OVERLAY, "xx-local", "extends: xx-town\n")), Publishing()).files
    page = parse(files["en/xx-town/lane_width.md"])
    assert "Replaced by Test Code, Art. 9." in page.text
    assert "6.30" in page.one("ol").text and page.all("table", data_rule=True) == []
    front = parse(files["es/xx-town/index.md"])
    assert "SustituyeAncho local" in front.text and "Cada 8,50 m." in front.one(id="trees").text
    assert "under the first text" in parse(files["en/xx-town/require_lane_width.md"]).text


def test_an_earlier_id_leads_to_the_item(alone, town):
    assert b'url=lane_width.html"' in generate(alone(town), Publishing()).files["en/xx-town/width_of_lane.html"]


def test_the_command_and_the_python_call_give_the_examples_answer(alone, town, page_of, run, monkeypatch):
    monkeypatch.chdir(town.parent)
    command, python = (each.text for each in page_of(alone(town), "en/xx-town/lane_width.md").all("pre"))
    assert json.loads(run(*shlex.split(command)[1:], "--json").out)["value"] == 4.5
    setup, call = python.splitlines()
    exec(setup, names := {})
    assert eval(call, names).value == 4.5


def test_edit_links_name_the_file_and_line_and_never_a_path_of_the_machine(alone, town, page_of, monkeypatch):
    options = {"repo_url": "https://example.org/town/rules/", "branch": "trunk"}
    outside = page_of(alone(town), "en/xx-town/lane_width.md", **options)
    assert str(town.parent) not in outside.text and "Edit" not in [link.text for link in outside.all("a")]
    monkeypatch.chdir(town.parent)
    links = {link.text: link for link in page_of(alone(town), "en/xx-town/lane_width.md", **options).all("a")}
    assert links["Edit"].attributes["href"] == "https://example.org/town/rules/edit/trunk/xx-town/tables/1.yaml#L3"


def test_sources_are_shown_only_when_given(alone, standard, tmp_path, page_of):
    text = b"Title\nKerbs are <b>high</b>.\nEnd\n"
    (tmp_path / "code.txt").write_bytes(text)
    head = f"transcription: {{file: code.txt, sha256: {hashlib.sha256(text).hexdigest()}}}\n"
    items = (
        "- {id: d, kind: definition, title: {es: D, en: D}, source: {label: A, lines: [2, 2]}, text: {es: T, en: T}}"
    )
    kb = alone(standard(items, head=head))
    assert page_of(kb, "en/xx-test/index.md").all("blockquote") == []
    assert page_of(kb, "en/xx-test/index.md", sources=str(tmp_path)).one("blockquote").text == "2Kerbs are <b>high</b>."
    (tmp_path / "code.txt").write_bytes(text + b"More\n")
    with pytest.raises(InvalidInput, match="altered"):
        generate(kb, Publishing(sources=str(tmp_path)))


def test_markup_in_a_rules_text_stays_text(alone, standard, tmp_path, serve, visit):
    text = '</title></script><i id="intruder">*a* `b` [c](d) {: #intruder} {{ 7*7 }} &amp; \\" \'</i>'
    one = json.dumps(text)
    both = f"{{es: {one}, en: {one}}}"
    common = f"title: {both}, source: {{label: {one}}}, text: {both}, notes: [{{text: {both}}}]"
    errata = f"errata: [{{status: suspected, printed: {one}, evidence: {both}}}]"
    choice = f"zone: {{title: {both}, choices: {{a: {both}}}}}"
    folder = standard(f"""
        - {{id: s, kind: section, {common}}}
        - {{id: c, kind: clause, force: required, {common}, {errata}}}
        - {{id: t, kind: table, {common}, {errata}, type: text, axes: {{{choice}}}, stub: [zone], rows: [[a, {one}]]}}
        - {{id: f, kind: decision, {common}, inputs: {{{choice}}}, unit: m, cases: [{{when: zone == a, then: 1}}],
           examples: [{{by: us, inputs: {{zone: {one}}}, status: invalid_input}}]}}
    """)
    head = folder / "standard.yaml"
    head.write_text(head.read_text("utf-8").replace("Test Code", one).replace("Made up.", one), "utf-8")
    build_site(alone(folder), tmp_path / "site", Publishing())
    for file in (tmp_path / "site").rglob("*.html"):
        assert 'id="intruder"' not in file.read_text("utf-8"), file
    url = serve(tmp_path / "site")
    for name in ("s", "t", "f", "index"):
        page = visit(f"{url}en/xx-test/{name}.html")
        assert text in page.inner_text("h1") and text in page.title() and text in page.inner_text(".nv-menu")
    page.fill(".nv-search input", "intruder")
    assert text in page.get_by_role("option").first.inner_text()
    assert page.locator("#intruder").count() == 0


def test_an_item_named_index_does_not_take_its_standards_page(alone, standard):
    folder = standard("- {id: index, kind: formula, title: {es: I, en: Mine}, source: {label: A}, formula: 1}")
    files = generate(alone(folder), Publishing()).files
    assert b"# Test Code" in files["en/xx-test/index.md"] and b"# Mine" in files["en/xx-test/index-.md"]


@pytest.mark.parametrize(
    ("written", "shown"),
    [
        ("4.80", "4,80"),
        ("-0.5", "−0,5"),
        ("2.5..12", "2,5–12"),
        ("-4..-3", "−4 – −3"),
        ("10<..20", "> 10 – 20"),
        ("10..<20", "10 – < 20"),
        (">=150", "≥ 150"),
        ("<30", "< 30"),
        ("inf", "∞"),
        ("fig. 7.1", "fig. 7.1"),
        ("5.01.202", "5.01.202"),
        ("30-6-30", "30-6-30"),
    ],
)
def test_numerals_in_spanish(written, shown):
    assert numeral(written, "es") == shown
