"""JSON Schemas of what the API takes and gives."""

from typing import Any

from normavial.errors import REFUSALS
from normavial.language import LANGUAGES, Json
from normavial.trees import is_required
from normavial.units import unit_symbol

TEXT, FLAG = {"type": "string"}, {"type": "boolean"}
MAYBE_TEXT = {"type": ["string", "null"]}
SCALAR = {"type": ["number", "string", "boolean", "null"]}
INPUTS = {"type": "object", "additionalProperties": SCALAR}
OPTIONS: Json = {
    "as_of": {"type": "string", "format": "date"},
    "as_printed": FLAG,
    "lang": {**TEXT, "enum": list(LANGUAGES)},
}


def ref(name: str) -> Json:
    return {"$ref": f"#/components/schemas/{name}"}


def listing(items: Json) -> Json:
    return {"type": "array", "items": items}


def record(required: Json, optional: Json | None = None, **more: Any) -> Json:
    needed = {"required": list(required)} if required else {}
    return {"type": "object", "properties": required | (optional or {}), **needed, **more}


def request(required: Json, optional: Json) -> Json:
    return record(required, optional | OPTIONS, additionalProperties=False)


def _title(spec: Json, lang: str) -> Json:
    unit = spec.get("unit")
    title = spec["title"][lang] + (f" ({unit_symbol(unit, lang) or unit})" if unit else "")
    return {"title": title, **({"x-unit": unit} if unit else {})}


def inputs_of(item: Json, lang: str) -> Json:
    typed = {name: _input(spec, lang) for name, spec in item["inputs"].items()}
    required = {name: typed[name] for name, spec in item["inputs"].items() if is_required(spec)}
    return record(required, typed, additionalProperties=False)


def _input(spec: Json, lang: str) -> Json:
    head = _title(spec, lang) | ({"default": spec["default"]} if "default" in spec else {})
    if spec["type"] == "choice":
        return head | TEXT | {"enum": list(spec["choices"])}
    if spec["type"] == "boolean":
        return head | FLAG
    words = {"min": "minimum", "max": "maximum", "above": "exclusiveMinimum"}
    bounds = {word: spec[key] for key, word in words.items() if key in spec}
    return head | {"type": [spec["type"], "string"] if spec["unit"] else spec["type"], **bounds}


def value_of(spec: Json, lang: str, blank: bool = False) -> Json:
    """`blank` allows null, as in a field of a record."""
    schema: Json = {"type": {"choice": "string", "text": "string", "integer": "number"}.get(spec["type"], spec["type"])}
    if "fields" in spec:
        schema = record({name: value_of(field, lang, True) for name, field in spec["fields"].items()})
    elif spec["type"] == "range":
        schema = record(dict.fromkeys(("min", "max"), {"type": ["number", "null"]}))
    elif spec["type"] == "choice":
        schema["enum"] = [*spec["choices"], *([None] if blank else [])]
    return (
        (_title(spec, lang) if spec.get("title") else {})
        | schema
        | ({"type": [schema["type"], "null"]} if blank else {})
    )


def components() -> Json:
    cited = {"citations": listing(ref("Citation")), "notices": listing(ref("Notice"))}
    ok, version = {**TEXT, "const": "ok"}, record({"normavial": TEXT, "rules": TEXT})
    result = {"anyOf": [ref("Answer"), ref("Refusal")]}
    span = {"min": SCALAR, "max": SCALAR, "min_open": FLAG, "max_open": FLAG}
    solution = {"value": SCALAR, **span, "method": {"enum": ["closed_form", "search"]}, "formula": MAYBE_TEXT}
    standing = listing(record({"standard": TEXT, "name": TEXT, "standing": TEXT}))
    placed = record({"standard": TEXT, "unused_inputs": listing(TEXT), "standing": standing})
    return {
        "Citation": record(
            {"standard": TEXT, "label": TEXT, "lines": {"type": ["array", "null"], "items": {"type": "integer"}}},
            {"authority": TEXT, "date": TEXT},
        ),
        "Notice": record({"code": TEXT, "message": TEXT, "rule": TEXT}),
        "Answer": record(
            {
                "rule": TEXT,
                "status": ok,
                "value": {},
                "unit": MAYBE_TEXT,
                "inputs": INPUTS,
                **cited,
                "version": version,
            },
            {"units": {"type": "object", "additionalProperties": MAYBE_TEXT}, "explanation": TEXT},
        ),
        "Refusal": record(
            {"status": {**TEXT, "enum": list(REFUSALS)}, "message": TEXT},
            {"rule": TEXT, "input": TEXT, "inputs": INPUTS, "citations": cited["citations"], "version": version},
        ),
        "Comparison": record(
            {"name": TEXT, "status": ok, "results": listing({"allOf": [result, placed]}), "absent": listing(TEXT)}
        ),
        "Span": record(span),
        "Inverse": record(
            {
                "rule": TEXT,
                "status": ok,
                "for": TEXT,
                "unit": MAYBE_TEXT,
                "field": MAYBE_TEXT,
                "target": SCALAR,
                "target_unit": MAYBE_TEXT,
                "inputs": INPUTS,
                "value": SCALAR,
                "outcome": {"enum": ["one", "interval", "several", "none"]},
                "solutions": listing(record(solution | {"answer": ref("Answer")})),
                **dict.fromkeys(("at_most", "at_least", "covered"), listing(ref("Span"))),
                "jumps": listing(record({"inputs": listing(SCALAR), "results": listing({})})),
                "message": TEXT,
                **cited,
                "version": version,
            }
        ),
        "Batch": record(
            {
                "rule": TEXT,
                "status": ok,
                "results": listing(result),
                "summary": {"type": "object", "additionalProperties": {"type": "integer"}},
            }
        ),
        "Entry": record(
            {"id": TEXT, "standard": TEXT, "kind": TEXT, "title": TEXT, "source": {"type": "object"}},
            {"inputs": listing(TEXT), "unit": MAYBE_TEXT},
        ),
        "Item": record({"id": TEXT, "standard": TEXT, "kind": TEXT, "source": {"type": "object"}}),
        "Standard": record({"id": TEXT, "name": TEXT, "edition": TEXT, "standing": {"type": "object"}}),
        "Report": record(
            {
                "findings": listing(record({"element": TEXT, "verdict": TEXT, "message": TEXT})),
                "summary": {"type": "object"},
            }
        ),
        "Health": record({"status": ok, "version": record({"normavial": TEXT, "rules": {"type": "object"}})}),
    }
