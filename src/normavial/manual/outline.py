"""Which page shows each item, and how the items refer to each other."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from normavial.engine.catalog import LINK, PLACEHOLDER, Catalog
from normavial.errors import NotInForce
from normavial.language import Json
from normavial.trees import called_by

RULES = ("table", "formula", "decision", "requirement")

# A section with more items than this is split into a page for each subsection.
PAGE_ITEMS = 30

Index = defaultdict[str, list[Json]]


def address(item: Json, name: str | None = None) -> str:
    """The item's stable address, or that of one of its earlier names, without language or extension."""
    name = name or item["name"]
    return f"{item['standard']}/{'index-' if name == 'index' else name}"


class Outline:
    """`items` holds each item as it stands on the catalogue's date; `lapsed` says why some are not in force."""

    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self.items: dict[str, Json] = {}
        self.lapsed: dict[str, NotInForce] = {}
        self.children: Index = defaultdict(list)
        for stored in catalog.all():
            try:
                item = catalog.in_force(stored)
            except NotInForce as refusal:
                past = [each["item"] for each in stored["revisions"] if each["date"] <= catalog.as_of]
                item, self.lapsed[stored["id"]] = stored | (past[-1] if past else {}), refusal
            item = {**item, "section": stored["section"], "uses": called_by(item)}
            self.items[item["id"]] = item
            self.children[self._parent_id(item)].append(item)
        self.has_revisions = any(item["revisions"] or item["since"] or "earlier" in item for item in catalog.all())
        self._pages: dict[str, str] = {}
        for standard in catalog.bundles:
            self._place(self.children[standard], f"{standard}/index", split=True)
        self.uses: Index = defaultdict(list)
        self.used_by: Index = defaultdict(list)
        self.mentioned_by: Index = defaultdict(list)
        self._alike: Index = defaultdict(list)
        self._keys: defaultdict[str, list[str]] = defaultdict(list)
        for item in self.items.values():
            self._relate(item)

    def _parent_id(self, item: Json) -> str:
        return f"{item['standard']}/{item['section']}" if item["section"] else str(item["standard"])

    def _place(self, items: Iterable[Json], page: str, split: bool) -> None:
        for item in items:
            own = item["kind"] in RULES or (split and item["kind"] == "section")
            self._pages[item["id"]] = address(item) if own else page
            large = own and sum(1 for _ in self.within(item["id"])) > PAGE_ITEMS
            self._place(self.children[item["id"]], self._pages[item["id"]], large)

    def _relate(self, item: Json) -> None:
        texts = [each["en"] for each in (item["text"], *(note["text"] for note in item["notes"])) if each]
        names = item["uses"] + [name.split(".")[0] for text in texts for name in re.findall(PLACEHOLDER, text)]
        own = item.get("result", {}).get("fields", ())
        called = [
            self.catalog.find(name, item["standard"]) for name in names if name in item["uses"] or name not in own
        ]
        for other in self._others(called, item):
            self.uses[item["id"]].append(other)
            self.used_by[other["id"]].append(item)
        linked = [self.catalog.link(name, item["standard"]) for text in texts for name in re.findall(LINK, text)]
        for other in self._others(linked, item):
            self.mentioned_by[other["id"]].append(item)
        if item["kind"] == "requirement":
            self._liken(item, f"{item['element']} {item['judges']}")
        elif item["kind"] != "section":
            self._liken(item, item["name"])
        siblings = [self.catalog.find(each["sibling"] or "", item["standard"]) for each in item.get("relations", ())]
        for other in self._others(siblings, item):
            for each in (item, other):
                self._liken(each, f"{item['id']} {other['id']}")

    def _liken(self, item: Json, key: str) -> None:
        self._alike[key].append(item)
        self._keys[item["id"]].append(key)

    def _others(self, found: Iterable[Json | None], item: Json) -> list[Json]:
        return [self.items[id] for id in dict.fromkeys(each["id"] for each in found if each) if id != item["id"]]

    def counterparts(self, item: Json) -> list[Json]:
        """In other standards: the same name, a reprint, or a requirement on the same field of the same element."""
        alike = (other for key in self._keys[item["id"]] for other in self._alike[key])
        return self._others((other for other in alike if other["standard"] != item["standard"]), item)

    def within(self, parent: str) -> Iterator[Json]:
        """Everything under a section or a standard, in the order of the source."""
        for item in self.children[parent]:
            yield item
            yield from self.within(item["id"])

    def ancestors(self, item: Json) -> list[Json]:
        parent = self.items.get(self._parent_id(item))
        return [*self.ancestors(parent), parent] if parent else []

    def has_page(self, item: Json) -> bool:
        return self._pages[item["id"]] == address(item)

    def place(self, item: Json) -> str:
        """The page that shows the item, with its anchor when it shares the page."""
        return self._pages[item["id"]] + ("" if self.has_page(item) else f"#{item['name']}")
