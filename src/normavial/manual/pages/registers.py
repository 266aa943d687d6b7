"""Lists across the standards: tables by printed label, the glossary, errata, and the data files."""

from collections import Counter, defaultdict

from normavial.language import Json, fold, say
from normavial.manual import parts
from normavial.manual.markup import Content, bullets, facts, joined, listing, tag
from normavial.manual.page import Page
from normavial.manual.tables import csv_path, erratum_anchor
from normavial.manual.wording import ERRATA, badge
from normavial.schemas import published_schemas

_EFFECTS = {
    "corrected": say(
        "La propia norma fija el valor correcto. Las respuestas lo usan, y avisan de lo impreso.",
        "The standard itself fixes the right value. Answers use it, with a notice of what is printed.",
    ),
    "suspected": say(
        "Algo no cuadra, pero nada fija el valor. Las respuestas usan lo impreso, con un aviso.",
        "Something is off, but nothing fixes the value. Answers use what is printed, with a notice.",
    ),
    "layout": say(
        "Filas o columnas corridas, partidas o mal rotuladas. La tabla se muestra reparada.",
        "Rows or columns were shifted, split or mislabelled. The table is shown repaired.",
    ),
    "missing": say(
        "Falta una figura, tabla o página, o no se puede leer. Nada se suple de memoria.",
        "A figure, table or page is absent or illegible. Nothing is filled in from memory.",
    ),
}


def tables_page(home: Page) -> Page:
    page = home.sibling("tables").begin(home.say("Índice de tablas", "Index of tables"))
    for standard in page.catalog.bundles:
        rows: list[list[Content]] = [
            [
                page.link(item, item["source"]["label"]),
                item["title"][page.lang],
                tag("a", "CSV", href=page.root + csv_path(item), download=""),
            ]
            for item in page.outline.within(standard)
            if item["kind"] == "table"
        ]
        head = [page.say("Rótulo impreso", "Printed label"), page.say("Título", "Title"), page.say("Datos", "Data")]
        none = tag("p", page.say("No tiene tablas.", "It has no tables."))
        page.part(page.name_of(standard), standard, listing(head, rows) if rows else none)
    return page


def glossary_page(home: Page) -> Page:
    page = home.sibling("glossary").begin(home.say("Glosario", "Glossary"))
    lang, glossary = page.lang, page.edition.vocabulary["glossary"]
    definitions = [item for item in page.outline.items.values() if item["kind"] == "definition"]
    defined = {(item["standard"], fold(item["title"]["es"])): item for item in definitions}
    standards = [each for each in page.catalog.bundles if any(each in term["words"] for term in glossary.values())]

    def word(text: str, standard: str) -> Content:
        item = defined.get((standard, fold(text)))
        return page.link(item, text) if item else text

    rows: list[list[Content]] = [
        [
            (tag("strong", term["title"][lang], id=f"term-{name}"), tag("small", term["text"][lang])),
            *(joined(", ", (word(text, each) for text in term["words"].get(each, ()))) or "—" for each in standards),
        ]
        for name, term in sorted(glossary.items(), key=lambda pair: fold(pair[1]["title"][lang]))
    ]
    head = [page.say("Término", "Term"), *map(page.standard_link, standards)]
    page.part(page.say("La palabra de cada país", "Each country's word"), "the-words", listing(head, rows))
    by_term = defaultdict(list)
    for item in sorted(definitions, key=lambda item: fold(item["title"][lang])):
        by_term[fold(item["title"][lang])].append(item)
    entries = [(items[0]["title"][lang], [_definition(page, item) for item in items]) for items in by_term.values()]
    page.part(page.say("Definiciones de las normas", "The standards' definitions"), "the-definitions", facts(entries))
    return page


def _definition(page: Page, item: Json) -> Content:
    cited = page.link(item, f"{page.name_of(item['origin'])}, {item['source']['label']}")
    return tag("p", page.prose(item["text"], item), " ", tag("span.nv-label", cited))


def errata_page(home: Page) -> Page:
    page = home.sibling("errata").begin(home.say("Registro de erratas", "Errata register"))
    lead = page.say(
        "Las transcripciones están dañadas, y sin las páginas originales no se distingue un fallo de escaneo de un "
        "error de imprenta. Cada errata fue etiquetada por un modelo de lenguaje y lleva su evidencia.",
        "The transcriptions are damaged, and without the original pages a scanning slip cannot be told from a "
        "misprint. Each erratum is model-labelled and carries its evidence.",
    )
    rows: list[list[Content]] = []
    for standard in page.catalog.bundles:
        found = [(item, n, each) for item in page.outline.within(standard) for n, each in enumerate(item["errata"])]
        page.below.append(_errata_of(page, standard, found))
        counts = Counter(each["status"] for _, _, each in found)
        rows.append([page.to(page.below[-1].path, page.name_of(standard)), *(str(counts[each]) for each in ERRATA)])
    head = [page.say("Norma", "Standard"), *(name[page.lang] for name in ERRATA.values())]
    effects = facts((badge(status, page.lang), text[page.lang]) for status, text in _EFFECTS.items())
    page.add(tag("p", lead), listing(head, rows, "nv-comparison"), effects)
    return page


def _errata_of(parent: Page, standard: str, found: list[tuple[Json, int, Json]]) -> Page:
    name = parent.name_of(standard)
    page = parent.sibling(f"errata/{standard}").begin(parent.say("Erratas: ", "Errata: ") + name, name)
    for status, effect in _EFFECTS.items():
        entries = []
        for item, index, each in sorted(found, key=lambda entry: entry[2]["line"] or 0):
            if each["status"] == status:
                place = f"{page.outline.place(item).partition('#')[0]}#{erratum_anchor(item, index)}"
                title = page.to(place, f"{item['source']['label']} · {item['title'][page.lang]}")
                entries.append((tag("p.nv-title", title), parts.erratum(page, item, each)))
        if entries:
            page.part(ERRATA[status][page.lang], status, tag("p", effect[page.lang]), bullets(entries, "ul.nv-errata"))
    if not found:
        page.add(tag("p", page.say("No consta ninguna errata.", "No erratum is on record.")))
    return page


def data_page(home: Page) -> Page:
    page = home.sibling("data").begin(home.say("Datos abiertos", "Open data"))
    lead = page.say(
        "Cada norma se publica como el mismo JSON del que salen estas páginas. "
        "Los esquemas describen los archivos YAML.",
        "Each standard is published as the same JSON that these pages come from. The schemas describe the YAML files.",
    )

    def file(path: str) -> Content:
        return tag("a", tag("code", path), href=page.root + path)

    rows: list[list[Content]] = [
        [page.standard_link(name), file(f"data/{name}.json"), tag("code", bundle["hash"])]
        for name, bundle in page.catalog.bundles.items()
    ]
    head = page.say("Norma|Archivo|Huella de las reglas", "Standard|File|Hash of the rules").split("|")
    schemas = bullets(file(f"schemas/{name}") for name in published_schemas(page.edition.kb))
    page.add(tag("p", lead), listing(head, rows), schemas)
    return page
