"""An item's history: its first text, what an overlay replaced, and each dated revision."""

from collections.abc import Callable, Iterator

from normavial.language import Json
from normavial.manual.markup import Content, Html, bullets, folded, html, tag
from normavial.manual.page import Page
from normavial.manual.wording import keys_in_words
from normavial.quantities import value_text
from normavial.trees import FIELD, differing_cells, fields_of
from normavial.units import inner_unit

Renderer = Callable[[Json], Content]


def history(page: Page, item: Json, render: Renderer) -> Html | None:
    """None when the item has only ever had one text. `render` sets out a version that is not the current one."""
    versions = list(_versions(page, page.catalog.stored(item["id"])))
    if len(versions) == 1 and not item["since"]:
        return None
    begun = [place for place, (date, *_) in enumerate(versions) if not date or date <= page.catalog.as_of]
    current = begun[-1] if begun else None
    entries = []
    for place, (date, event, version) in enumerate(versions):
        if place == current:
            state = tag("span.nv-badge.nv-current-badge", page.say("Vigente", "In force")) if version else None
        else:
            state = None if place in begun else tag("span.nv-badge", page.say("Aún no vigente", "Not yet in force"))
        before = versions[place - 1][2] if place else None
        changes = bullets(_changed_cells(page, before, version)) if before and version else None
        text = folded(page.say("Este texto", "This text"), render(version)) if version and place != current else None
        entries.append((tag("p", tag("strong", date) if date else None, " ", event, " ", state), changes, text))
    return bullets(entries, "ol.nv-history")


def _versions(page: Page, stored: Json) -> Iterator[tuple[str | None, Content, Json | None]]:
    """Oldest first: the date, what happened, and the item as that left it."""
    replaced = stored.get("earlier")
    if replaced:
        yield from _versions(page, replaced)
    head = page.catalog.heading(stored["origin"])
    if replaced:
        event = page.say("Sustituido por", "Replaced by")
    else:
        event = (
            page.say("Añadido a", "Added to") if stored["since"] else page.say("Texto original de", "First text, in")
        )
    yield stored["since"] or head["date"], f"{event} {head['name']}, {stored['source']['label']}.", _shown(page, stored)
    for revision in stored["revisions"]:
        verb = (
            page.say("Derogado por", "Repealed by") if revision["repealed"] else page.say("Enmendado por", "Amended by")
        )
        cited = f"{verb} {revision['authority']}, {revision['source']['label']}. "
        version = None if revision["repealed"] else _shown(page, revision["item"])
        yield revision["date"], html(cited, page.prose(revision["summary"], revision["item"])), version


def _shown(page: Page, version: Json) -> Json:
    return version | version.get("as_printed", {}) if page.catalog.as_printed else version


def _changed_cells(page: Page, before: Json, after: Json) -> Iterator[str]:
    if "table" not in before or "table" not in after:
        return
    for field, keys, old, new in differing_cells(before["table"], after["table"]):
        if old != new:
            owner = before if new is None else after
            spec = fields_of(owner)[field]
            named = keys | {FIELD: field} if "fields" in owner["result"] or not keys else keys
            was, now = (value_text(value, spec, page.lang, inner_unit(spec)) for value in (old, new))
            yield f"{keys_in_words(named, owner, page.lang)}: {was} → {now}"
