"""The rules as one JSON document, and its schema. The same rules give the same bytes."""

import copy
import re
from typing import Any

from normavial.engine.catalog import Catalog
from normavial.language import LANGUAGES, Json
from normavial.names import ERRATUM_NAMES, FORCE_NAMES, KIND_NAMES


def entry(item: Json, lang: str) -> Json:
    inputs = {"inputs": list(item["inputs"]), "unit": item["result"]["unit"]} if "result" in item else {}
    return {**{key: item[key] for key in ("id", "standard", "kind", "source")}, "title": item["title"][lang], **inputs}


def published(item: Json, catalog: Catalog) -> Json:
    """A copy of the item for other programs: values filled into its text, and every numeral a JSON number."""
    own = copy.deepcopy({key: value for key, value in item.items() if key != "earlier"})
    if own["text"]:
        own["text"] = {lang: catalog.with_values(own["text"][lang], item, lang) for lang in LANGUAGES}
    for part, keys in (("examples", ("inputs", "value")), ("blocks", ("at", "columns", "rows")), ("notes", ("at",))):
        for entry in own.get(part, ()):
            entry.update({key: _numbered(entry[key]) for key in keys})
    for erratum in own["errata"]:
        if erratum["at"] is not None or erratum["key"] or erratum["in"]:  # otherwise 3.10 may be a label
            erratum.update({key: _numbered(erratum[key]) for key in ("at", "printed", "corrected")})
    return own


def _numbered(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _numbered(each) for key, each in value.items()}
    if isinstance(value, list):
        return [_numbered(each) for each in value]
    if isinstance(value, str) and re.fullmatch(r"[-+]?[0-9]{1,15}(\.[0-9]{1,15})?", value):
        return float(value) if "." in value else int(value)
    return value


def document(catalog: Catalog, standard: str | None = None) -> Json:
    bundles = [catalog.bundles[each] for each in ([catalog.standard_id(standard)] if standard else catalog.bundles)]
    items = [published(item, catalog) for item in catalog.items(standard)]
    return {
        "format": 1,
        "standards": [
            {**head, "hash": bundle["hash"]} for bundle in bundles for head in (bundle["standard"], *bundle["overlays"])
        ],
        "items": items,
        "errata": [
            {"standard": item["origin"], "item": item["id"], **erratum} for item in items for erratum in item["errata"]
        ],
        "left_out": [passage for bundle in bundles for passage in bundle["left_out"]],
    }


def export_schema() -> Json:
    def having(optional: Json | None = None, **required: Any) -> Json:
        return {"type": "object", "required": list(required), "properties": required | (optional or {})}

    def listing(entry: Json) -> Json:
        return {"type": "array", "items": entry}

    string, text = {"type": "string"}, {"$ref": "#/$defs/text"}
    lines = {"type": ["array", "null"], "items": {"type": "integer"}, "minItems": 2, "maxItems": 2}
    printed = {"type": ["string", "number", "null"]}
    quantity = having(type=string, unit={"type": ["string", "null"]})
    item = having(
        {
            "inputs": {"type": "object", "additionalProperties": quantity},
            "result": quantity,
            "table": having(axes=listing(having(name=string, read=string)), cells={"type": "array"}, grids=having()),
            "program": having(steps=having(), limits=listing(having()), cases=listing(having())),
        },
        id=string,
        standard=string,
        kind={"enum": list(KIND_NAMES)},
        title=text,
        text={"anyOf": [text, {"type": "null"}]},
        force={"enum": [*FORCE_NAMES, None]},
        source=having(label=string, lines=lines),
    )
    erratum = having(
        standard=string,
        item=string,
        line={"type": ["integer", "null"]},
        status={"enum": list(ERRATUM_NAMES)},
        printed=printed,
        corrected=printed,
        evidence=text,
    )
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Export",
        "description": "What `normavial export --format json` prints. The guide describes it under The bundle.",
        "$defs": {"text": having(es=string, en=string)},
        **having(
            format={"const": 1},
            standards=listing(having(id=string, name=string, title=text, edition=string, standing=text, hash=string)),
            items=listing(item),
            errata=listing(erratum),
            left_out=listing(having(standard=string, lines=lines, reason=string, note=text)),
        ),
    }
