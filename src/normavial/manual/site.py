"""Generate the whole manual as plain Markdown and assets. Nothing here knows of MkDocs."""

import io
import json
from collections.abc import Iterator
from html import escape
from importlib.resources import files
from typing import Any, NamedTuple

from normavial.consult.spreadsheets import table_rows
from normavial.errors import InvalidInput
from normavial.knowledge import KnowledgeBase
from normavial.language import LANGUAGES, Json
from normavial.manual.calculator import SCRIPTS, STYLES, calculator_files
from normavial.manual.edition import Edition, Publishing
from normavial.manual.outline import address
from normavial.manual.page import Page
from normavial.manual.pages.front import fill_home, usage_page
from normavial.manual.pages.guide import guide_assets, guide_page
from normavial.manual.pages.registers import data_page, errata_page, glossary_page, tables_page
from normavial.manual.pages.standard import standard_page
from normavial.manual.pages.tasks import tasks_page
from normavial.manual.search import search_index
from normavial.manual.tables import csv_path
from normavial.schemas import published_schemas
from normavial.sheets import write_csv
from normavial.version import VERSION

_OWN_FOLDERS = ("tasks", "errata", "guide")
_REDIRECT = """\
<!doctype html><html lang="{lang}"><meta charset="utf-8"><title>{title}</title>
<link rel="icon" href="data:,"><meta name="robots" content="noindex">
<script>location.replace("{page}" + location.search + ("{anchor}" || location.hash))</script>
<noscript><meta http-equiv="refresh" content="0;url={page}{anchor}"></noscript>
<a href="{page}{anchor}">{title}</a></html>
"""


class Site(NamedTuple):
    """`files` are by their path under the docs folder, and `settings` are keys of a `mkdocs.yml`."""

    files: dict[str, bytes]
    settings: Json


def generate(kb: KnowledgeBase, publishing: Publishing) -> Site:
    if taken := [name for name in _OWN_FOLDERS if name in kb._library]:
        raise InvalidInput(
            es=f"El manual reserva el nombre «{taken[0]}». Dé otro id a esa norma.",
            en=f"The manual keeps the name '{taken[0]}' for itself. Give that standard another id.",
        )
    edition = Edition(kb, publishing)
    written = calculator_files(kb) | _data(edition)
    written["index.html"] = files(__package__).joinpath("pages/entrance.html").read_bytes()
    nav = []
    for lang in LANGUAGES:
        home = _pages(edition, lang)
        pages = list(_flattened(home))
        own = {f"{page.path}.md": page.markdown().encode() for page in pages} | dict(_redirects(home)) | guide_assets()
        own["search-index.js"] = search_index(home, pages)
        written |= {f"{lang}/{path}": data for path, data in own.items()}
        nav.append({lang: _menu(home)})
    shown = {"version": VERSION, "as_printed": kb.as_printed, "dated": publishing.dated, "as_of": kb.as_of}
    extra = {"generator": False, "normavial": shown | {"revised": edition.outline.has_revisions}}
    settings = {
        "nav": nav,
        "extra": extra,
        "extra_css": ["assets/normavial.css", *STYLES],
        "extra_javascript": ["assets/normavial.js", "assets/search.js", *SCRIPTS],
    }
    return Site(written, settings)


def _pages(edition: Edition, lang: str) -> Page:
    home = Page(edition, lang, "index")
    fill_home(home)
    standards = [standard_page(home, standard) for standard in edition.catalog.bundles]
    registers = [make(home) for make in (tables_page, glossary_page, errata_page, data_page, guide_page)]
    home.below = [usage_page(home), tasks_page(home), *standards, *registers]
    return home


def _flattened(page: Page) -> Iterator[Page]:
    yield page
    for each in page.below:
        yield from _flattened(each)


def _menu(page: Page) -> Any:
    """A page with others below it is a section whose first entry is that page."""
    path = f"{page.lang}/{page.path}.md"
    if not page.below:
        return path
    return [{escape(each.menu_title): _menu(each) if each is not page else path} for each in (page, *page.below)]


def _redirects(home: Page) -> Iterator[tuple[str, bytes]]:
    """The stable address of an item that shares a page, and those of earlier ids, lead to where it is shown."""
    for item in home.outline.items.values():
        page, mark, anchor = home.outline.place(item).partition("/")[2].partition("#")
        title = escape(item["title"][home.lang])
        stub = _REDIRECT.format(lang=home.lang, title=title, page=f"{page}.html", anchor=mark + anchor).encode()
        for name in item["aliases"] + [item["name"]] * bool(anchor):
            yield f"{address(item, name)}.html", stub


def _data(edition: Edition) -> dict[str, bytes]:
    documents = {f"data/{name}.json": bundle for name, bundle in edition.catalog.bundles.items()}
    documents |= {f"schemas/{name}": schema for name, schema in published_schemas(edition.kb).items()}
    tables = {csv_path(item): _table_csv(item) for item in edition.outline.items.values() if item["kind"] == "table"}
    return tables | {path: json.dumps(each, ensure_ascii=False).encode() for path, each in documents.items()}


def _table_csv(item: Json) -> bytes:
    stream = io.BytesIO()
    write_csv(stream, table_rows(item))
    return stream.getvalue()
