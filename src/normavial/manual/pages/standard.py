"""A standard in its own order: its front page, and the pages of its sections with their clauses."""

from collections import Counter
from collections.abc import Iterable

from normavial.language import Json, say
from normavial.manual import parts
from normavial.manual.markup import Content, Html, bullets, facts, folded, html, joined, listing, tag
from normavial.manual.outline import RULES, address
from normavial.manual.page import Page
from normavial.manual.pages.rule import rule_page
from normavial.manual.usage import calls, examples
from normavial.manual.wording import KINDS

_REASONS = {
    "history": say("Historia", "History"),
    "illustration": say("Ilustración", "Illustration"),
    "absent_figure": say("Figura ausente", "Absent figure"),
    "illegible": say("Ilegible", "Illegible"),
    "front_matter": say("Preliminares", "Front matter"),
}


def standard_page(home: Page, standard: str) -> Page:
    page = home.sibling(f"{standard}/index")
    bundle, outline, lang = page.catalog.bundles[standard], page.outline, page.lang
    page.begin(bundle["standard"]["name"])
    kinds = Counter(item["kind"] for item in outline.within(standard))
    counts = joined(" · ", (f"{name[lang]}: {kinds[kind]}" for kind, name in KINDS.items() if kinds[kind]))
    registers = [
        page.to(f"tables#{standard}", page.say("Índice de tablas", "Index of tables")),
        page.to(f"errata/{standard}", page.say("Erratas", "Errata")),
        tag("a", "JSON", href=f"{page.root}data/{standard}.json"),
    ]
    page.add(_description(page, bundle["standard"]), tag("p.nv-label", counts), tag("p", joined(" · ", registers)))
    for overlay in bundle["overlays"]:
        own = [item for item in outline.within(standard) if item["origin"] == overlay["id"]]
        changes = [
            (page.say("Sustituye", "Replaces"), bullets(page.cited_link(item) for item in own if "replaces" in item)),
            (page.say("Añade", "Adds"), bullets(page.cited_link(item) for item in own if "replaces" not in item)),
        ]
        title = page.say("Modificada por ", "As changed by ") + overlay["name"]
        page.part(title, f"overlay-{overlay['id']}", _description(page, overlay), facts(changes))
    page.heading(2, page.say("Contenido", "Contents"), "the-contents")
    _fill(page, outline.children[standard], 3)
    page.part(page.say("Pasajes no codificados", "Passages not encoded"), "left-out", _left_out(page, bundle))
    return page


def _description(page: Page, head: Json) -> Html:
    lang = page.lang
    details = [
        (page.say("Emisor", "Issuer"), head["issuer"][lang]),
        (page.say("Edición", "Edition"), head["edition"]),
        (page.say("Fecha", "Date"), head["date"]),
        ("Id", tag("code", head["id"])),
    ]
    standing = tag("p.nv-warning", tag("strong", page.say("Vigencia. ", "Standing. ")), head["standing"][lang])
    return html(tag("p.nv-lead", head["title"][lang]), standing, facts(details))


def _left_out(page: Page, bundle: Json) -> Html | None:
    rows: list[list[Content]] = [
        [
            "–".join(map(str, dict.fromkeys(passage["lines"]))),
            _REASONS[passage["reason"]][page.lang],
            page.prose(passage["note"], {"standard": bundle["standard"]["id"]}),
        ]
        for passage in sorted(bundle["left_out"], key=lambda passage: passage["lines"])
    ]
    head = page.say("Líneas|Motivo|Pasaje", "Lines|Reason|Passage").split("|")
    return folded(page.say("Pasajes: ", "Passages: ") + str(len(rows)), listing(head, rows)) if rows else None


def _section_page(parent: Page, section: Json) -> Page:
    page = parent.sibling(address(section))
    page.add(parts.trail(page, section))
    page.begin(parts.section_title(section, page.lang))
    page.title += f" · {page.name_of(section['origin'])}"
    page.add(_summary(page, section))
    _fill(page, page.outline.children[section["id"]], 2)
    page.add(parts.standing(page, section["origin"]))
    return page


def _fill(page: Page, items: Iterable[Json], level: int) -> None:
    """Set the items out in order. One that has a page of its own gets a pointer here."""
    for item in items:
        if item["kind"] in RULES:
            page.below.append(rule_page(page, item))
            page.add(_rule_pointer(page, item))
        elif item["kind"] != "section":
            page.add(_card(page, item, level))
        elif page.outline.has_page(item):
            page.below.append(_section_page(page, item))
            page.add(_section_pointer(page, item))
        else:
            page.heading(level, parts.section_title(item, page.lang), item["name"])
            page.add(_summary(page, item))
            _fill(page, page.outline.children[item["id"]], level + 1)


def _rule_pointer(page: Page, item: Json) -> Html:
    label = tag("span.nv-label", item["source"]["label"])
    return tag("p.nv-pointer", parts.badges(page, item), " ", page.link(item), " ", label, id=item["name"])


def _section_pointer(page: Page, section: Json) -> Html:
    title = tag("p.nv-title", page.link(section, parts.section_title(section, page.lang)))
    return tag("section.nv-chapter", title, page.paragraphs(section["text"], section), id=section["name"])


def _summary(page: Page, section: Json) -> Html:
    marks = parts.badges(page, section)
    return tag("div.nv-summary", tag("p", marks) if marks else None, _body(page, section))


def _card(page: Page, item: Json, level: int) -> Html:
    title = tag(f"h{min(level, 6)}.nv-title", page.link(item))
    meta = tag("p.nv-meta", parts.badges(page, item), " ", tag("span.nv-label", item["source"]["label"]))
    value = parts.values(page, item) if item["kind"] == "parameter" else None
    return tag(
        f"section.nv-card.nv-{item['force'] or item['kind']}-card",
        title,
        meta,
        value,
        _body(page, item),
        id=item["name"],
    )


def _body(page: Page, item: Json) -> Content:
    history, evaluable = parts.revisions(page, item), "result" in item
    details = [
        parts.provenance(page, item),
        parts.relations(page, item),
        parts.values(page, item) if item["kind"] == "clause" else None,
        (examples(page, item), calls(page, item)) if evaluable else None,
    ]
    return [
        parts.lapse(page, item),
        page.paragraphs(item["text"], item),
        parts.notes(page, item),
        parts.errata(page, item),
        folded(page.say("Historia", "History"), history) if history else None,
        parts.passages(page, item),
        folded(page.say("Cita y referencias", "Citation and references"), details),
    ]
