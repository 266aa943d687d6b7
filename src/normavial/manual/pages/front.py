"""The home page, and how to use the manual."""

from importlib.resources import files

from normavial.manual.markup import Html, joined, tag
from normavial.manual.page import Page
from normavial.manual.pages.tasks import task_cards

_SAMPLES = 2


def fill_home(page: Page) -> None:
    say, lang = page.say, page.lang
    page.begin(
        say("Normas de diseño vial, con su cita", "Road design standards, with the citation"), say("Inicio", "Home")
    )
    page.hidden = ["toc", "footer"]
    lead = say(
        "Busque una tabla, calcule su caso y cite la cláusula de la que sale el número.",
        "Find a table, work out your case, and cite the clause that the number comes from.",
    )
    tasks = page.edition.vocabulary["tasks"].values()
    tables = [item for item in page.outline.items.values() if item["kind"] == "table"]
    asked = {question["rule"] for task in tasks for question in task["questions"]}
    labels = list({item["standard"]: item["source"]["label"] for item in tables if item["name"] in asked}.values())
    samples = [question["title"][lang].lower() for task in tasks for question in task["questions"][:1]]
    words = sorted(samples, key=len)[:_SAMPLES] + labels[:_SAMPLES]
    buttons = joined(" ", (tag("button.nv-sample", word, type="button", data_search=word) for word in words))
    page.add(tag("p.nv-lead", lead), tag("p", say("Pruebe a buscar: ", "Try a search: "), buttons) if words else None)
    page.part(say("Las normas", "The standards"), "the-standards", _standard_cards(page))
    page.part(say("Por tarea de diseño", "By design task"), "the-tasks", task_cards(page))
    caution = say(
        "Este manual no es el texto oficial. La codificación, las traducciones y las erratas fueron etiquetadas por "
        "modelos de lenguaje, a partir de transcripciones dañadas. Antes de construir, coteje la cláusula citada y "
        "compruebe qué norma rige en su obra. ",
        "This manual is not the official text. The encodings, translations and errata are model-labelled, from damaged "
        "transcriptions. Before you build, look up the clause cited and check which standard governs your site. ",
    )
    more = page.to("how-to-use", say("Cómo usar este manual", "How to use this manual"))
    page.part(
        say("Antes de confiar en un número", "Before you rely on a number"),
        "the-caution",
        tag("p.nv-warning", caution, more, "."),
    )


def _standard_cards(page: Page) -> Html:
    cards = []
    for name, standard in page.catalog.bases.items():
        head, lang = page.catalog.heading(name), page.lang
        anchor = "" if name == standard else f"#overlay-{name}"
        parts = tag("strong", head["name"]), tag("span", head["title"][lang]), tag("small", head["issuer"][lang])
        standing = tag("small", head["standing"][lang])
        cards.append(tag("a.nv-tile", parts, standing, href=page.href(f"{standard}/index{anchor}")))
    return tag("div.nv-tiles.nv-wide-tiles", cards)


def usage_page(home: Page) -> Page:
    page = home.sibling("how-to-use").begin(home.say("Cómo usar este manual", "How to use this manual"))
    page.blocks.append(files(__package__).joinpath(f"how-to-use.{page.lang}.md").read_text("utf-8"))
    return page
