"""The page of a table, formula, decision or requirement."""

from collections.abc import Iterator

from normavial.language import Json
from normavial.manual import parts
from normavial.manual.calculator import calculator_html
from normavial.manual.charts import table_chart
from normavial.manual.drawings import drawing, drawings_for
from normavial.manual.markup import Html, tag
from normavial.manual.outline import address
from normavial.manual.page import Page
from normavial.manual.programs import conditions, program_html, symbols
from normavial.manual.readings import readings
from normavial.manual.tables import legend, table_html
from normavial.manual.usage import calls, examples
from normavial.manual.wording import KINDS

# The tables that a formula reads are repeated on its page up to this many cells, for the calculator to highlight.
_REPEATED_CELLS = 400
_NARROW_COLUMNS = 10


def rule_page(parent: Page, item: Json) -> Page:
    page = parent.sibling(address(item))
    say, lang, label, title = page.say, page.lang, item["source"]["label"], item["title"][page.lang]
    is_table, vocabulary = item["kind"] == "table", page.edition.vocabulary
    page.add(parts.trail(page, item))
    prefix = {"table": label, "requirement": KINDS["requirement"][lang]}.get(item["kind"])
    page.begin(title, f"{prefix} · {title}" if prefix else title)
    if any(len(block["rows"][0]) > _NARROW_COLUMNS for block in item.get("blocks", ())):
        page.hidden = ["toc"]
    page.title = f"{title} · {label}, {page.name_of(item['origin'])}"
    page.add(
        tag("p.nv-meta", tag("strong", label), " ", parts.badges(page, item)),
        parts.lapse(page, item),
        page.paragraphs(item["text"], item),
    )
    if item["id"] not in page.outline.lapsed:
        page.add(Html(calculator_html(item, page.catalog, lang, page.root)))
    page.add(parts.standing(page, item["origin"]))
    if is_table:
        page.part(label, "the-table", table_html(page, item), legend(page, item), parts.notes(page, item))
        page.part(say("Cómo se lee", "How it is read"), "the-reading", readings(page, item))
    else:
        page.part(KINDS[item["kind"]][lang], "the-rule", program_html(page, item), parts.notes(page, item))
        page.part(say("Símbolos y datos", "Symbols and inputs"), "the-symbols", symbols(page, item))
        page.part(say("Límites y avisos", "Limits and notices"), "the-limits", conditions(page, item))
    page.add(parts.passages(page, item))
    pictures = [table_chart(item, lang) or ""] if is_table else []
    pictures += [drawing(name, lang, item, vocabulary) for name in drawings_for(item, vocabulary)]
    page.part(say("Figuras", "Figures"), "the-figures", map(Html, pictures))
    page.part(say("Tablas que consulta", "Tables that it reads"), "the-tables", _tables_read(page, item))
    page.part(say("Erratas", "Errata"), "the-errata", parts.errata(page, item))
    page.part(say("Ejemplos", "Examples"), "the-examples", examples(page, item))
    page.part(say("Historia", "History"), "the-history", parts.revisions(page, item) or _unamended(page))
    page.part(say("Relacionado", "Related"), "the-relations", parts.relations(page, item))
    page.part(
        say("Citar y automatizar", "Cite and automate"), "the-citation", parts.provenance(page, item), calls(page, item)
    )
    return page


def _unamended(page: Page) -> Html:
    return tag("p", page.say("No consta ninguna enmienda.", "No amendment is on record."))


def _tables_read(page: Page, item: Json) -> Iterator[Html]:
    room, seen, queue = _REPEATED_CELLS, {item["id"]}, [item]
    for rule in queue:
        for used in page.outline.uses[rule["id"]] if "program" in rule else ():
            if used["id"] not in seen:
                seen.add(used["id"])
                queue.append(used)
        if rule is not item and rule["kind"] == "table" and len(rule["table"]["cells"]) <= room:
            room -= len(rule["table"]["cells"])
            yield tag("section", tag("p", page.cited_link(rule)), table_html(page, rule), legend(page, rule))
