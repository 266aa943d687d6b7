"""The parts that every item shows, whether it has a page to itself or shares that of its section."""

import re
from collections.abc import Sequence

from normavial.engine.answer import citation_text
from normavial.engine.catalog import citations_of
from normavial.language import Json
from normavial.manual.history import history
from normavial.manual.markup import Content, Html, bullets, facts, folded, html, joined, listing, tag
from normavial.manual.outline import address
from normavial.manual.page import Page
from normavial.manual.programs import conditions, program_html
from normavial.manual.tables import erratum_anchor, note_anchor, note_sign, table_html
from normavial.manual.wording import REFUSALS, badge, erratum_form, keys_in_words, numeral
from normavial.quantities import value_text
from normavial.trees import fields_of


def badges(page: Page, item: Json) -> Html:
    """The kind or force, and whether the item is amended, local or lapsed."""
    lang = page.lang
    kind = badge(item["kind"], lang) if item["kind"] not in ("clause", "section") else None
    states = [page.say("Enmendado", "Amended")] * bool(item.get("amended_by"))
    states += [page.name_of(item["origin"])] * (item["origin"] != item["standard"])
    states += [REFUSALS["not_in_force"][lang]] * (item["id"] in page.outline.lapsed)
    force = badge(item["force"], lang) if item["force"] else None
    return joined(" ", [kind, force, *(tag("span.nv-badge.nv-revised-badge", state) for state in states)])


def lapse(page: Page, item: Json) -> Html | None:
    refusal = page.outline.lapsed.get(item["id"])
    return tag("p.nv-warning", refusal.text[page.lang]) if refusal else None


def standing(page: Page, standard: str) -> Html:
    head = page.catalog.heading(standard)
    return tag("p.nv-standing", tag("strong", page.standard_link(standard)), ". ", head["standing"][page.lang])


def trail(page: Page, item: Json) -> Html:
    """The sections that hold the item, from the standard down."""
    sections = [page.link(each, each["source"]["label"]) for each in page.outline.ancestors(item)]
    if sections:
        parent = page.outline.ancestors(item)[-1]
        sections[-1] = page.link(parent, section_title(parent, page.lang))
    links = joined(" › ", [page.standard_link(item["standard"]), *sections])
    return tag("nav.nv-trail", links, aria_label=page.say("Ubicación", "Location"))


def section_title(item: Json, lang: str) -> str:
    label, title = item["source"]["label"], item["title"][lang]
    if not any(map(str.isdigit, label)) and len(label) > 4:  # a heading printed with no number
        return str(title)
    return f"{label} · {title}" if re.search("[a-z]{3}", label) else f"{label} {title}"


def values(page: Page, item: Json) -> Html | None:
    """The numbers of a clause or parameter, by the names that formulas and programs use."""
    if "table" not in item or item["kind"] == "table":
        return None
    table, rows = item["table"], []
    for name, spec in fields_of(item).items():
        value = value_text(table["cells"][table["grids"][name]["tree"]], spec, page.lang)
        title = spec["title"][page.lang]
        rows.append([(None if title == name else f"{title} ", tag("code", name)), value])
    return listing([page.say("Nombre", "Name"), page.say("Valor", "Value")], rows)


def notes(page: Page, item: Json, current: bool = True) -> Html | None:
    entries = [
        tag(
            "li",
            tag("span.nv-sign", note_sign(item, index)),
            " ",
            page.prose(note["text"], item),
            id=note_anchor(item, index) if current else None,
        )
        for index, note in enumerate(item["notes"])
    ]
    return tag("ul.nv-notes", entries) if entries else None


def erratum(page: Page, item: Json, entry: Json) -> Html:
    """The status, the place, what is printed and what stands for it, and the evidence."""
    lang = page.lang
    place = keys_in_words(entry["at"] or {}, item, lang) if "result" in item else None
    if entry["key"]:
        place = joined("; ", [item["inputs"][entry["key"]]["title"][lang], place])
    line = f"{page.say('línea', 'line')} {entry['line']}" if entry["line"] else None
    mend = page.say("corregido", "corrected") if entry["status"] == "corrected" else page.say("quizá", "perhaps")
    forms = [
        (f"{word} ", tag("code", erratum_form(entry, which, lang)))
        for word, which in ((page.say("impreso", "printed"), "printed"), (mend, "corrected"))
        if entry[which]
    ]
    head = joined(" · ", [joined(" → ", forms), place, line])
    return html(tag("p", badge(entry["status"], lang), " ", head), page.paragraphs(entry["evidence"], item))


def errata(page: Page, item: Json) -> Html | None:
    entries = [
        tag("li", erratum(page, item, each), id=erratum_anchor(item, n)) for n, each in enumerate(item["errata"])
    ]
    return tag("ul.nv-errata", entries) if entries else None


def revisions(page: Page, item: Json) -> Html | None:
    def earlier(version: Json) -> Content:
        data: Content = values(page, version)
        if version["kind"] == "table":
            data = table_html(page, version, current=False)
        elif "program" in version:
            data = program_html(page, version), conditions(page, version)
        return page.paragraphs(version["text"], version), data, notes(page, version, current=False)

    return history(page, item, earlier)


def relations(page: Page, item: Json) -> Html | None:
    outline = page.outline

    def links(others: Sequence[Json]) -> Html | None:
        return bullets(page.cited_link(other, other["standard"] != item["standard"]) for other in others)

    users = outline.used_by[item["id"]]
    mentions = [other for other in outline.mentioned_by[item["id"]] if not any(other is user for user in users)]
    readers = [user for user in users if item["kind"] == "table" and user["kind"] != "requirement"]
    alike = {other["id"]: other for each in (item, *readers) for other in outline.counterparts(each)}
    names = {each["name"] for each in (item, *readers)}
    tasks = [
        page.to(f"tasks/{name}", task["title"][page.lang])
        for name, task in page.edition.vocabulary["tasks"].items()
        if item["id"] in task["see"] or any(question["rule"] in names for question in task["questions"])
    ]
    pairs = [
        (page.say("Usa", "Uses"), links(outline.uses[item["id"]])),
        (page.say("Lo usan", "Used by"), links(users)),
        (page.say("Lo mencionan", "Mentioned in"), links(mentions)),
        (page.say("En otras normas", "In other standards"), links(list(alike.values()))),
        (page.say("Tarea de diseño", "Design task"), bullets(tasks)),
    ]
    return facts(pairs) if any(found for _, found in pairs) else None


def provenance(page: Page, item: Json) -> Html:
    """The citations, the id as a stable link, and the YAML."""
    cited = [citation_text(each, page.name_of(each["standard"]), page.lang) for each in citations_of(item)]
    edit = page.edition.edit_url(item)
    file = tag("code", f"{page.edition.file_of(item)}:{item['file_line']}")
    derived = [
        (
            "; ".join(numeral(str(number), page.lang) for number in each["numbers"]),
            ": ",
            page.prose(each["reason"], item),
        )
        for each in item["derived"]
    ]
    return facts(
        [
            (page.say("Cita", "Citation"), [tag("div", each) for each in cited]),
            (page.say("Enlace estable", "Stable link"), page.to(address(item), tag("code", item["id"]))),
            (page.say("Ids anteriores", "Earlier ids"), joined(", ", (tag("code", each) for each in item["aliases"]))),
            (page.say("Cifras no impresas", "Figures not printed"), bullets(derived)),
            ("YAML", joined(" · ", [file, tag("a", page.say("Editar", "Edit"), href=edit) if edit else None])),
        ]
    )


def passages(page: Page, item: Json) -> Html | None:
    """The lines cited. Those of a section are its items', so it shows only how it starts."""
    shown = []
    for passage in page.edition.passages(item):
        lines = passage.lines[:3] if item["kind"] == "section" else passage.lines
        rows = [tag("div", tag("span", str(number)), text) for number, text in lines]
        shown.append(html(tag("p.nv-label", passage.label), tag("blockquote.nv-passage", rows, lang="es")))
    return folded(page.say("Texto de la fuente", "Source text"), shown) if shown else None
