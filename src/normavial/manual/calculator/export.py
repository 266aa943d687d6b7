"""What the browser downloads: the evaluator, the engine's conventions, and for each rule the part of the bundle used.

Texts go out with their values and links filled in, so that the evaluator needs no catalogue.
"""

import json
from importlib.resources import files
from typing import TYPE_CHECKING, Any

from normavial.engine.answer import citation_text
from normavial.engine.catalog import Catalog
from normavial.engine.lookup import EPSILON
from normavial.engine.messages import MESSAGES
from normavial.engine.notices import erratum_notice
from normavial.engine.phrases import bounds_text, input_hint
from normavial.engine.rule import Rule
from normavial.errors import NotInForce
from normavial.language import Json, Text, both
from normavial.manual.calculator.words import NOTICES, WORDS
from normavial.quantities import reading_conventions, value_text
from normavial.trees import called_by
from normavial.units import SPELLINGS, UNITS, unit_symbol

if TYPE_CHECKING:
    from normavial.knowledge import KnowledgeBase

FOLDER = "assets/calculator"
SCRIPTS = [f"{FOLDER}/start.js"]
STYLES = [f"{FOLDER}/calculator.css", "assets/figures.css"]


def has_calculator(item: Json) -> bool:
    """A clause or a parameter shows its values as they are."""
    return bool(item.get("inputs")) or "program" in item


def data_path(item: Json) -> str:
    return f"{FOLDER}/rules/{item['id']}.json"


def calculator_files(kb: "KnowledgeBase") -> dict[str, bytes]:
    """Every file by its path in the site. One set serves both languages."""
    package = files("normavial.manual")
    found = {f"{FOLDER}/{each.name}": each.read_bytes() for each in package.joinpath(FOLDER).iterdir()}
    found |= {path: package.joinpath(path).read_bytes() for path in STYLES}
    found[f"{FOLDER}/conventions.js"] = b"export default " + _compact(_conventions()) + b";\n"
    exporter = Exporter(kb._catalog)
    return found | {
        data_path(item): _compact(exporter.rules_for(item)) for item in kb._catalog.items() if has_calculator(item)
    }


def _compact(data: Any) -> bytes:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"), allow_nan=False).encode()


def _conventions() -> Json:
    def unit(name: str) -> Json:
        return {
            "dimension": UNITS[name][0],
            "size": UNITS[name][1],
            "symbol": both(lambda lang: unit_symbol(name, lang)),
        }

    return {
        "epsilon": EPSILON,
        "messages": MESSAGES,
        "reading": reading_conventions(),
        "units": {name: unit(name) for name in UNITS},
        "spellings": SPELLINGS,
        "booleans": {
            "true": both(lambda lang: value_text(True, {}, lang)),
            "false": both(lambda lang: value_text(False, {}, lang)),
        },
        "words": WORDS,
        "notices": NOTICES,
    }


class Exporter:
    """Writes each item once, however many rules call it."""

    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self._written: dict[str, Json] = {}

    def rules_for(self, item: Json) -> Json:
        """The item and every rule that it may reach, by the name that calls use."""
        found: Json = {}
        waiting = [item["name"]]
        while waiting:
            if (name := waiting.pop()) not in found:
                found[name] = self._item(f"{item['standard']}/{name}")
                waiting += called_by(found[name])
        return found

    def _item(self, reference: str) -> Json:
        if reference not in self._written:
            try:
                self._written[reference] = self._in_force(Rule(self.catalog.item(reference), self.catalog))
            except NotInForce as refusal:
                citations = [self._citation(each) for each in refusal.details["citations"]]
                self._written[reference] = {"not_in_force": refusal.text, "citations": citations}
        return self._written[reference]

    def _citation(self, citation: Json) -> Json:
        name = self.catalog.heading(citation["standard"])["name"]
        return {**citation, "name": name, "text": both(lambda lang: citation_text(citation, name, lang))}

    def _in_force(self, rule: Rule) -> Json:
        item = rule.item
        marks = item.get("marks", {})
        marked = {(kind, index) for entries in marks.values() for kind, index in entries}

        def plain(text: Text | None) -> Text | None:
            return text and self.catalog.plain(text, item)

        def erratum(index: int, entry: Json) -> Json:
            if entry["status"] == "layout" or not (entry["in"] or ("erratum", index) in marked):
                return {}
            code, text = erratum_notice(rule, entry)
            evidence = {} if entry["in"] else {"evidence": plain(entry["evidence"])}
            return {"in": entry["in"], "status": entry["status"], "notice": {"code": code, "text": text}, **evidence}

        written = {
            "id": item["id"],
            "kind": item["kind"],
            "title": item["title"],
            "label": item["source"]["label"],
            "where": self.catalog.where(item),
            "citations": [self._citation(each) for each in rule.citations],
            "inputs": {name: _input(spec) for name, spec in item["inputs"].items()},
            "result": _quantity(item["result"]),
            "errata": [erratum(index, entry) for index, entry in enumerate(item["errata"])],
        }
        if "table" in item:
            axes = [{**axis, "beyond": plain(axis["beyond"])} for axis in item["table"]["axes"]]
            notes = [plain(note["text"]) if ("note", n) in marked else None for n, note in enumerate(item["notes"])]
            return written | {"table": {**item["table"], "axes": axes}, "marks": marks, "notes": notes}

        def worded(part: Json) -> Json:
            texts: Json = {key: plain(part[key]) for key in ("because", "text") if key in part}
            return {**part, **texts, **({"notice": worded(part["notice"])} if part.get("notice") else {})}

        parts = {key: [worded(each) for each in item["program"][key]] for key in ("limits", "notices", "cases")}
        return written | {"program": {**item["program"], **parts}}


def _quantity(spec: Json) -> Json:
    """Choices become a list, since JavaScript reorders the keys of an object that look like numbers."""
    written = {key: value for key, value in spec.items() if key != "aliases"}
    if "choices" in spec:
        written["choices"] = [{"id": key, **choice} for key, choice in spec["choices"].items()]
    if "fields" in spec:
        written["fields"] = {name: _quantity(field) for name, field in spec["fields"].items()}
    return written


def _input(spec: Json) -> Json:
    covered = ", ".join(spec["choices"]) if spec["type"] == "choice" else both(lambda lang: bounds_text(spec, lang))
    return {**_quantity(spec), "hint": input_hint(spec), "covered": covered}
