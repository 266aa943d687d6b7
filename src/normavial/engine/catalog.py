"""The items of all standards as they stand on one date, found by id or by printed label."""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from normavial.engine.messages import message
from normavial.errors import InvalidInput, NotInForce
from normavial.language import LANGUAGES, Json, Text, excerpt, fold, suggestion
from normavial.quantities import value_text
from normavial.trees import ONLY_FIELD, fields_of

LINK = r"\[\[([^\[\]\n]+)\]\]"
PLACEHOLDER = r"\{([a-z][\w/-]*(?:\.\w+)*)\}"

_LABEL_WORD = r"^(?:tablas?|table|cuadro|figuras?|figure|figs?|lamina|seccion|section|apartado)\b\.? ?"
_LINK_RANK = {"section": 0, "table": 1}


class Catalog:
    """`bases` maps the id of each standard or overlay to the standard whose bundle holds its items."""

    def __init__(self, bundles: Mapping[str, Json], bases: Mapping[str, str], as_of: str, as_printed: bool) -> None:
        self.bundles, self.bases, self.as_of, self.as_printed = bundles, bases, as_of, as_printed
        # A library can give a bundle's head and single items without parsing the rest.
        self.outline: Callable[[str], Json] = getattr(bundles, "outline", bundles.__getitem__)
        self._labels: dict[str, dict[str, list[Json]]] = {}
        self.ignored: frozenset[str] = frozenset()  # overlays whose replacements do not count

    def standard_id(self, name: str) -> str:
        """The standard that a standard's or an overlay's id stands for."""
        if not isinstance(name, str) or name not in self.bases:
            name = excerpt(name)
            hint, known = suggestion(name, self.bases), ", ".join(self.bases)
            raise InvalidInput(
                es=f"No hay una norma «{name}».{hint['es']} Las normas son: {known}. --rules añade otras.",
                en=f"There is no standard '{name}'.{hint['en']} The standards are: {known}. --rules adds others.",
            )
        return self.bases[name]

    def heading(self, name: str) -> Json:
        """The name, issuer, edition and standing of a standard or an overlay."""
        bundle = self.outline(self.standard_id(name))
        heads: list[Json] = [bundle["standard"], *bundle["overlays"]]
        return next(head for head in heads if head["id"] == name)

    def find(self, reference: str, standard: str | None = None) -> Json | None:
        """The item as stored, with all its revisions. `standard` is that of a reference with none."""
        prefix, _, name = reference.rpartition("/")
        base = self.bases.get(prefix or standard or "")
        if base is None:
            return None
        bundle = self.outline(base)
        found: Json | None = bundle["items"].get(bundle["aliases"].get(name, name))
        return found

    def stored(self, reference: str) -> Json:
        if not isinstance(reference, str):
            raise InvalidInput(es="El id de una regla es un texto.", en="The id of a rule is text.")
        if found := self.find(reference):
            return found
        prefix, _, name = reference.rpartition("/")
        standards = [self.standard_id(prefix)] if prefix else list(self.bundles)
        tables = [item for each in standards for item in self._printed_as(name, each)]
        if prefix and len(tables) == 1:
            return tables[0]
        others = [f"{each}/{name}" for each in self.bundles if self.find(name, each)] or [item["id"] for item in tables]
        hint = suggestion(f"{standards[0]}/{name}", (item["id"] for each in standards for item in self.all(each)))
        if not name.strip():
            hint = {"es": "", "en": ""}
        elif others:
            hint = {"es": f" Existe como: {', '.join(others)}.", "en": f" It exists as: {', '.join(others)}."}
        raise InvalidInput(
            es=f"No hay una regla «{excerpt(reference, 100)}».{hint['es']} «normavial search» busca por palabras.",
            en=f"There is no rule '{excerpt(reference, 100)}'.{hint['en']} 'normavial search' finds rules by words.",
        )

    def _printed_as(self, label: str, standard: str) -> list[Json]:
        """The tables with that printed label, or the rules that answer for a table that is not stored."""
        found = [item for item in self.labelled(label, standard) if "result" in item and item["kind"] != "requirement"]
        tables = [item for item in found if item["kind"] == "table"]
        own = [item for item in tables if _label_key(item["source"]["label"]) == _label_key(label)]
        return own or tables or (found if re.match(_LABEL_WORD, fold(label)) else [])

    def item(self, reference: str) -> Json:
        return self.in_force(self.stored(reference))

    def first_day(self, stored: Json) -> str:
        """An item is no older than its overlay, nor that than its standard."""
        dates = (self.heading(stored[key])["date"] for key in ("origin", "standard"))
        return max(date or "0001-01-01" for date in (stored["since"], *dates))

    def in_force(self, stored: Json) -> Json:
        """The version of the item that answers on this date, corrected or as printed."""
        if stored["origin"] in self.ignored and "earlier" in stored:
            return self.in_force(stored["earlier"])
        if self.as_of < (begins := self.first_day(stored)):
            if "earlier" in stored:
                return self.in_force(stored["earlier"])
            text = message("not_yet", rule=stored["id"], as_of=self.as_of, date=begins)
            raise NotInForce(**text, citations=citations_of(stored))
        version = stored
        revisions = [revision for revision in stored["revisions"] if revision["date"] <= self.as_of]
        if revisions:
            last = revisions[-1]
            version = {**stored, **last["item"]}
            if "as_printed" not in last["item"]:
                version.pop("as_printed", None)
            if last["repealed"]:
                if "earlier" in stored:  # what an overlay had replaced holds again
                    return self.in_force(stored["earlier"])
                text = message(
                    "repealed", rule=stored["id"], as_of=self.as_of, authority=last["authority"], date=last["date"]
                )
                raise NotInForce(**text, citations=citations_of(version))
        return {**version, **version["as_printed"]} if self.as_printed and "as_printed" in version else version

    def all(self, standard: str | None = None) -> Iterator[Json]:
        """Every item as stored, in the order of its source."""
        for each in [self.standard_id(standard)] if standard else self.bundles:
            yield from self.bundles[each]["items"].values()

    def items(self, standard: str | None = None) -> Iterator[Json]:
        """Every item in force, in the order of its source."""
        for stored in self.all(standard):
            try:
                yield self.in_force(stored)
            except NotInForce:
                continue

    def labelled(self, label: str, standard: str | None = None) -> list[Json]:
        """Stored items with that printed label: the very label, else one with other punctuation or no `Tabla`."""
        standards = [self.standard_id(standard)] if standard else list(self.bundles)
        for key in (label, f"~{_label_key(label)}", f"#{_label_key(label)}"):
            if found := [item for each in standards for item in self._by_label(each).get(key, ())]:
                return found
        return []

    def _by_label(self, standard: str) -> dict[str, list[Json]]:
        if standard not in self._labels:
            index: dict[str, list[Json]] = {}
            cited = [(item, item["source"]) for item in self.all(standard)]
            cited += [(item, source) for item in self.all(standard) for source in item["also"]]
            for item, source in cited:
                label = source["label"]
                for key in (label, f"~{_label_key(label)}", f"#{_label_key(re.sub(_LABEL_WORD, '', fold(label)))}"):
                    if not any(item is other for other in index.setdefault(key, [])):
                        index[key].append(item)
            self._labels[standard] = index
        return self._labels[standard]

    def link(self, reference: str, standard: str) -> Json | None:
        """The stored item that `[[reference]]` points at, from a text of `standard`."""
        prefix, _, label = reference.partition("/")
        if prefix not in self.bases:
            prefix, label = standard, reference
        found = self.find(label, prefix) if "/" not in label else None
        if found is None and (items := self.labelled(label, prefix)):
            own = [item for item in items if item["source"]["label"] == label] or items
            found = min(own, key=lambda item: _LINK_RANK.get(item["kind"], 2))
        return found

    def value(self, reference: str, item: Json) -> tuple[Any, Json] | None:
        """The value and spec that `{reference}` stands for in a text of `item`."""
        first, *rest = reference.split(".")
        owner: Json | None = item
        if not _has_values(item) or first not in fields_of(item):
            owner = self.find(first, item["standard"])
            if owner is None or not _has_values(owner):
                return None
            try:
                owner = self.in_force(owner)
            except NotInForce:
                return None, {}
            first, *rest = rest if owner["result"]["type"] == "record" and rest else [ONLY_FIELD, *rest]
        assert owner is not None
        if first not in fields_of(owner):
            return None
        value = owner["table"]["cells"][owner["table"]["grids"][first]["tree"]]
        if rest and not (isinstance(value, dict) and len(rest) == 1 and rest[0] in value):
            return None
        return value[rest[0]] if rest else value, fields_of(owner)[first]

    def with_values(self, text: str, item: Json, lang: str) -> str:
        def value(match: re.Match[str]) -> str:
            found = self.value(match[1], item)
            return value_text(*found, lang) if found else match[0]

        return re.sub(PLACEHOLDER, value, text) if "{" in text else text

    def link_text(self, reference: str, target: Json | None, lang: str) -> str:
        """A link by label reads as written; one by id reads as the item's title."""
        name = reference.rpartition("/")[2]
        if target is None or name not in (target["name"], *target["aliases"]):
            return name if reference.partition("/")[0] in self.bases else reference
        title = target["title"][lang]
        return f"«{title}»" if lang == "es" else f"“{title}”"

    def plain(self, text: Text, item: Json) -> Text:
        """A text of `item` with its values filled in and its links written out."""

        def written(lang: str) -> str:
            filled = self.with_values(text[lang], item, lang)
            return re.sub(LINK, lambda m: self.link_text(m[1], self.link(m[1], item["standard"]), lang), filled)

        return {lang: written(lang) for lang in LANGUAGES}

    def where(self, item: Json) -> str:
        """The label and the standard, as a sentence cites them."""
        return f"{item['source']['label']} ({self.heading(item['origin'])['name']})"


def citations_of(item: Json) -> list[Json]:
    """An amended item cites its latest amendment first, and then the passage amended."""
    amendments = [
        {"standard": item["origin"], **each["source"], "authority": each["authority"], "date": each["date"]}
        for each in reversed(item.get("amended_by", ()))
    ]
    return [*amendments, *({"standard": item["origin"], **source} for source in (item["source"], *item["also"]))]


def _has_values(item: Json) -> bool:
    return "table" in item and not item["table"]["axes"]


def _label_key(label: str) -> str:
    spanish = re.sub(r"^fig(?:ur[ae])?\b\.?", "fig.", re.sub(r"^table\b", "tabla", fold(label)))
    return re.sub(r"[\s()]", "", spanish.replace("-", ".")).rstrip(".")
