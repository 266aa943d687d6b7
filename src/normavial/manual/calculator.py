"""A rule's calculator: its form, and the files that the browser needs to answer it."""

from html import escape
from importlib.resources import files
from typing import TYPE_CHECKING

from normavial.engine.catalog import Catalog
from normavial.language import Json

if TYPE_CHECKING:
    from normavial.knowledge import KnowledgeBase

SCRIPTS = ["assets/calculator/start.js"]
STYLES = ["assets/calculator/calculator.css", "assets/figures.css"]


def calculator_html(item: Json, catalog: Catalog, lang: str, root: str) -> str:
    """Empty when there is nothing to work out. `root` is the relative URL of the site's top."""
    if not item.get("inputs") and "program" not in item:
        return ""
    return f'<form class="nv-calc" data-calculator="{escape(item["id"])}"></form>'


def calculator_files(kb: "KnowledgeBase") -> dict[str, bytes]:
    return {path: files(__package__).joinpath(path).read_bytes() for path in SCRIPTS + STYLES}
