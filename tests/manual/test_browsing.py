"""The real manual in headless Chromium. `visit` fails a test on any console error or request to another host."""

import re

import pytest
from playwright.sync_api import expect

PHONE = {"viewport": {"width": 375, "height": 667}}
MIN_RADIUS = "cl-redevu/min_radius.html"


def results(page, query):
    page.fill(".nv-search input", query)
    expect(page.get_by_role("status").first).not_to_have_text(re.compile("…"))
    links = page.eval_on_selector_all("#nv-results a", "links => links.map(link => link.href)")
    return [link.split("/", 4)[4] for link in links]


def test_search_puts_the_right_item_first(visit, site_url):
    page = visit(site_url + "es/index.html")
    expected = {
        "radio minimo": MIN_RADIUS,
        "RADIOS MÍNIMOS redevu": MIN_RADIUS,
        "minimum radius": MIN_RADIUS,
        "radio minimo 50 km/h": MIN_RADIUS,
        "5.01.202": MIN_RADIUS,
        "tabla 5.01.202(3)a": MIN_RADIUS,
        "Tabla 12.H": "mx-intersecciones/turning_roadway_width_table.html",
        "tabla II": "es-oc78/weaving_capacity.html",
        "es-oc132/turning_roadway_width": "es-oc132/turning_roadway_width.html",
        "curb_widening": "es-oc132/curb_widening.html",
    }
    assert {query: results(page, query)[0] for query in expected} == expected
    assert results(page, "5.01.202")[1] == "cl-redevu/s5_01_202.html"
    assert results(page, "zzyzx <qq>") == []


def test_search_knows_the_other_countries_words(visit, site_url):
    page = visit(site_url + "es/index.html")
    assert "es-oc132/s6_3.html#curb_type_a" in results(page, "tipo de guarnicion")[:5]
    assert "cl-redevu/max_superelevation.html" in results(page, "sobreelevacion maxima")[:5]
    assert "cl-redevu/lane_min_width.html" in results(page, "ancho minimo carril")[:5]


def test_from_the_search_to_a_shared_answer_by_keyboard_alone(visit, site_url):
    """Tabla 5.01.202 (3) A gives 85 m at 50 km/h and 4 %."""
    page = visit(site_url + "es/index.html")
    page.keyboard.press("/")
    page.keyboard.type("radio minimo")
    expect(page.get_by_role("option").first).to_contain_text("Tabla 5.01.202 (3) A")
    for key in ("ArrowDown", "ArrowUp", "Enter"):
        page.keyboard.press(key)
    page.wait_for_url(site_url + "es/" + MIN_RADIUS)
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")  # the link that skips the menu
    for _ in range(10):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.name") == "max_superelevation":
            break
    page.keyboard.type("4,0")
    page.keyboard.press("Tab")
    page.keyboard.type("50")
    page.keyboard.press("Enter")
    expect(page.locator(".nv-used")).to_have_text("85")
    expect(visit(page.url).locator(".nv-calc")).to_contain_text("85 m")


def test_the_language_switch_keeps_the_page_and_its_inputs(visit, site_url):
    page = visit(site_url + "es/tasks/alignment.html")
    page.get_by_role("link", name="80 m").first.click()
    expect(page.locator(".nv-used")).to_have_text("(80)")
    page.click(".nv-language")
    expect(page.locator("h1")).to_have_text("Minimum radius")
    expect(page.locator("html")).to_have_attribute("lang", "en")
    expect(page.locator(".nv-used")).to_have_text("(80)")


@pytest.mark.parametrize(("locale", "lang"), [("es-CL", "es"), ("en-GB", "en"), ("de-DE", "es")])
def test_the_entrance_follows_the_browsers_language(visit, site_url, locale, lang):
    expect(visit(site_url, locale=locale)).to_have_url(f"{site_url}{lang}/index.html")


def test_a_clauses_address_leads_to_it_on_its_sections_page(visit, site_url):
    page = visit(site_url + "en/es-oc132/light_vehicle_layout.html")
    expect(page).to_have_url(site_url + "en/es-oc132/s2.html#light_vehicle_layout")
    expect(page.locator("#light_vehicle_layout")).to_be_in_viewport()
    expect(page.locator("#light_vehicle_layout")).to_contain_text("Permitted")


def test_nothing_overflows_a_phone_and_its_menu_opens_by_keyboard(visit, site_url):
    page = visit(site_url + "es/index.html", **PHONE)
    names = "index glossary tables data errata/es-oc132 tasks/medians guide/format cl-redevu/index "
    names += "cl-redevu/curve_sight_table"
    for (
        name
    ) in f"{names} cl-redevu/s5_01_202_2 mx-intersecciones/asymmetric_opening_length es-oc78/intersection_type".split():
        page.goto(f"{site_url}es/{name}.html")
        page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
        assert page.evaluate("document.documentElement.scrollWidth") <= 375, name
    current = page.locator(".nv-menu [aria-current]")
    expect(current).to_be_hidden()
    page.get_by_role("button", name="Menú").press("Enter")
    expect(current).to_be_focused()
    expect(current).to_be_in_viewport()
    page.keyboard.press("Escape")
    expect(current).to_be_hidden()


def test_a_wide_table_scrolls_under_its_keys(visit, site_url):
    page = visit(site_url + "en/mx-intersecciones/corner_curve.html#the-table", **PHONE)
    row = page.locator("table[data-rule] tbody tr").first
    row.locator("td").last.scroll_into_view_if_needed()
    expect(row.locator("td").last).to_be_in_viewport()
    for key in row.locator("th").all():
        expect(key).to_be_in_viewport(ratio=0.95)


def test_the_colours_follow_the_system_until_the_reader_chooses(visit, site_url):
    page = visit(site_url + "en/index.html", color_scheme="dark")
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
    page.click(".nv-scheme")
    page.reload()
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "default")


def test_the_manual_opens_from_a_disk(visit, site):
    page = visit((site / "en" / "index.html").as_uri())
    page.fill(".nv-search input", "5.01.202")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("Minimum radius")
