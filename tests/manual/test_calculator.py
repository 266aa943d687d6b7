"""A calculator as its user meets it, on a bare page that holds several."""

import json
import re
import shutil
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

import normavial
from normavial.language import LANGUAGES
from normavial.manual.calculator import SCRIPTS, STYLES, calculator_files, calculator_html

RULES = ["lane_width", "stopping_distance", "corner", "require_stairs_width", "markup"]
MARKUP = """
format: 1
items:
  - id: markup
    kind: formula
    title: {es: "<img src=x>", en: "<img src=x>"}
    source: {label: "<u>9</u>"}
    inputs:
      rule: {title: {es: '"><img src=x>', en: '"><img src=x>'}}
    notices: [{text: {es: "<img src=x>", en: "<img src=x>"}}]
    formula: rule * 2
"""


@pytest.fixture(scope="module")
def town_kb(request, environment, tmp_path_factory):
    folder = tmp_path_factory.mktemp("rules") / "xx-town"
    shutil.copytree(request.config.rootpath / "tests/fixtures/format1/xx-town", folder)
    (folder / "markup.yaml").write_text(MARKUP, "utf-8")
    return normavial.load(folder, as_of="2024-07-01")


@pytest.fixture(scope="module")
def url(town_kb, serve, tmp_path_factory):
    folder, catalog = tmp_path_factory.mktemp("calculators"), town_kb._catalog
    files = {path: data for path, data in calculator_files(town_kb).items() if "/rules/" not in path or "xx-" in path}
    for lang in LANGUAGES:
        head = (
            '<meta charset="utf-8"><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">'
        )
        head += "".join(f'<link rel="stylesheet" href="../{path}">' for path in STYLES)
        head += "".join(f'<script src="../{path}"></script>' for path in SCRIPTS)
        cells = "".join(f'<tr><td data-cell="{n}">{n}</td></tr>' for n in range(12))
        forms = "".join(calculator_html(catalog.item(f"xx-town/{name}"), catalog, lang, "../") for name in RULES)
        page = f'<!doctype html>{head}<table data-rule="xx-town/lane_width">{cells}</table>{forms}'
        files[f"{lang}/index.html"] = page.encode()
    for path, data in files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(data)
    return serve(folder)


def calculator(page, name):
    return page.locator(f'[data-calculator="xx-town/{name}"]')


def answer(form):
    return form.locator(".nv-calc-answer[role=status]")


def marked(page):
    return page.locator(".nv-used").all_text_contents()


def test_by_keyboard_alone_with_a_decimal_comma(visit, url):
    page = visit(f"{url}es/")
    for keys in (["Tab"], "22,5", ["Tab", "ArrowDown", "Tab", "Enter"]):
        for key in keys:
            page.keyboard.press(key)
    form = calculator(page, "lane_width")
    expect(form.get_by_label("Radio (m)")).to_have_value("22,5")
    expect(answer(form).locator("dd")).to_have_text("4,50 m")
    assert answer(form).locator("li b").all_text_contents() == ["Interpolado", "Errata"]
    expect(form).to_contain_text("Tabla 1 (líneas 10–15)")
    assert marked(page) == ["0", "3"]


def test_the_answer_follows_the_inputs_and_never_outlasts_them(visit, url):
    page = visit(f"{url}en/")
    form = calculator(page, "lane_width")
    form.get_by_role("button", name="example").click()
    expect(answer(form).locator("dd")).to_have_text("4.50 m")
    form.get_by_label("Radius").fill("3000 cm")
    expect(answer(form).locator("dd")).to_have_text("4.20 m")
    assert marked(page) == ["3"]
    form.get_by_label("Radius").fill("")
    expect(answer(form)).to_be_empty()
    assert marked(page) == [] and "?" not in page.url


def test_a_refusal_is_pythons_and_marks_its_input(visit, url, town_kb):
    form = calculator(visit(f"{url}en/?rule=xx-town/lane_width&radius=5&traffic=light"), "lane_width")
    with pytest.raises(normavial.OutOfRange) as refusal:
        town_kb.evaluate("xx-town/lane_width", radius=5, traffic="light")
    expect(answer(form).locator("p")).to_have_text(str(refusal.value))
    expect(form.get_by_label("Radius")).to_have_attribute("aria-invalid", "true")


def test_a_shared_link_restores_its_own_calculator(visit, url):
    page = visit(f"{url}es/")
    calculator(page, "stopping_distance").get_by_label("Velocidad").fill("40")
    expect(answer(calculator(page, "stopping_distance"))).to_contain_text("36")
    assert dict(parse_qsl(urlsplit(page.url).query)) == {"rule": "xx-town/stopping_distance", "design_speed": "40"}
    other = visit(page.url.replace("/es/", "/en/").replace("#", "&utm_source=mail#"))
    form = calculator(other, "stopping_distance")
    expect(answer(form).locator("dd")).to_have_text("36 m")
    expect(form).to_be_in_viewport()
    expect(answer(calculator(other, "lane_width"))).to_be_empty()


def test_cells_of_a_table_on_another_page_are_listed_and_linked(visit, url):
    form = calculator(visit(f"{url}en/?rule=xx-town/stopping_distance&design_speed=40"), "stopping_distance")
    expect(form.get_by_text("Friction (Design speed 40 km/h): 0.4")).to_be_visible()
    expect(form.get_by_role("link", name="Tabla 4")).to_have_attribute("href", "../en/xx-town/friction.html")


@pytest.mark.parametrize("zone, said", [("U", "1.50 m"), ("rural", "sets no bound"), ("urbn", "Did you mean 'urban'")])
def test_a_choice_in_a_link_is_read_as_python_reads_it(visit, url, zone, said):
    page = visit(f"{url}en/?rule=xx-town/require_stairs_width&zone={zone}")
    expect(answer(calculator(page, "require_stairs_width"))).to_contain_text(said)


def test_the_answer_is_copied_with_its_citation_and_link(visit, url):
    link = f"{url}en/?rule=xx-town/corner&zone=urban&turn_angle=115+gon#calc-xx-town-corner"
    page = visit(link, permissions=["clipboard-read", "clipboard-write"])
    page.get_by_role("button", name="Copy answer").click()
    expect(page.get_by_text("Copied.")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()").splitlines() == [
        "Corners (xx-town/corner)",
        *("Zone: urban", "Turn angle: 103.5°", "→ Radius: 5 m", "→ Superelevation: ≥ 3 %", "→ Kerb: high"),
        "Source: Town Street Code, Tabla 2 (lines 20–26)",
        link,
    ]


def test_without_a_clipboard_the_text_is_offered(visit, url):
    page = visit(f"{url}en/?rule=xx-town/stopping_distance&design_speed=40")
    page.evaluate("delete Navigator.prototype.clipboard")
    page.get_by_role("button", name="Copy link").click()
    expect(page.locator("textarea")).to_have_value(page.url)


def test_markup_stays_text(visit, url):
    page = visit(f"{url}en/?rule=xx-town/markup&input.rule=4")
    form = calculator(page, "markup")
    expect(answer(form)).to_have_text("<img src=x>8Note <img src=x>")
    form.locator("input").fill("<img src=x>")
    expect(answer(form)).to_contain_text("'<img src=x>' is not a number")
    assert page.locator("img, u").count() == 0


def test_a_phone_fetches_only_what_it_uses_and_does_not_scroll_sideways(visit, url):
    page = visit(f"{url}es/", viewport={"width": 375, "height": 667})

    def fetched():
        names = page.evaluate("performance.getEntriesByType('resource').map((each) => each.name)")
        return {urlsplit(name).path[1:] for name in names}

    assert fetched() == {*SCRIPTS, *STYLES}
    form = calculator(page, "stopping_distance")
    form.get_by_role("button", name="ejemplo").click()
    expect(answer(form)).to_contain_text("36")
    assert [path for path in fetched() if path.endswith(".json")] == [
        "assets/calculator/rules/xx-town/stopping_distance.json"
    ]
    assert page.evaluate("document.documentElement.scrollWidth") <= 375


def test_a_failed_download_is_said_and_tried_again(browser, url):
    page = browser.new_page()
    page.route("**/rules/**", lambda route: route.abort())
    page.goto(f"{url}en/?rule=xx-town/stopping_distance&design_speed=40")
    form = calculator(page, "stopping_distance")
    expect(answer(form)).to_contain_text("could not be loaded")
    page.unroute("**/rules/**")
    form.get_by_label("Design speed").fill("40")
    expect(answer(form)).to_contain_text("36 m")
    page.close()


@pytest.mark.parametrize(
    "rule, name, hint",
    [
        ("xx-town/lane_width", "radius", "≥ 15 m · &#x27;inf&#x27; if infinite"),
        (
            "xx-town/corner",
            "turn_angle",
            "90, 103.5° · the table is in gon: to use them, write &#x27;gon&#x27; after the number",
        ),
        ("xx-town/stopping_distance", "design_speed", "&gt; 0 – 80 km/h"),
        ("es-oc132/turning_min_radius", "design_speed", "25–60 km/h"),
    ],
)
def test_the_hint_follows_an_input_into_the_tables(town_kb, rule, name, hint):
    form = calculator_html(town_kb._catalog.item(rule), town_kb._catalog, "en", "")
    assert re.search(f"<code>{name}</code> · (.*?)</small>", form)[1] == hint


def test_every_rule_to_be_worked_out_has_a_form_and_its_data(kb):
    files = calculator_files(kb)
    for item in kb._catalog.items():
        form = calculator_html(item, kb._catalog, "es", "")
        assert bool(form) == (item["kind"] in ("table", "formula", "decision", "requirement")), item["id"]
        assert not form or (re.search(r'data-rules="\./([^?]+)', form)[1] in files and "\n" not in form)


TRY_EVERY_FORM = """async (rules) => {
  const { Panel } = await import("../assets/calculator/panel.js");
  history.replaceState = () => {}; // the browser throttles a flood of these
  return JSON.parse(rules).map(([html, items]) => {
    document.body.innerHTML = html;
    const form = document.forms[0];
    const example = form.querySelector("[data-example]")?.dataset.example;
    const panel = new Panel(form, JSON.parse(items));
    panel.fill(JSON.parse(example ?? "{}"));
    return [form.dataset.calculator, !!example, panel.answer.dataset.status, form.textContent];
  });
}"""


def test_the_example_of_every_real_calculator_is_answered_in_words(visit, url, kb):
    files = calculator_files(kb)
    forms = {item["id"]: calculator_html(item, kb._catalog, "es", "") for item in kb._catalog.items()}
    rules = [(form, files[f"assets/calculator/rules/{rule}.json"].decode()) for rule, form in forms.items() if form]
    shown = visit(f"{url}es/").evaluate(TRY_EVERY_FORM, json.dumps(rules))
    assert [rule for rule, example, status, _ in shown if example and status != "ok"] == []
    assert [rule for rule, *_, text in shown if re.search(r"undefined|NaN|\[object|\[\[|\{\w+\}", text)] == []
    assert sum(example for _, example, *_ in shown) > len(shown) / 2
