"""The JSON Schema of a design file, for hover help and completion in an editor."""

from typing import TYPE_CHECKING

from normavial.check.reading.documents import FORMAT
from normavial.language import Json

if TYPE_CHECKING:
    from normavial.knowledge import KnowledgeBase

_SCALAR = ["number", "string", "boolean", "null"]
_OWN = {
    "id": "What the report calls the element.",
    "station": "Where it lies, in metres or as 1+250.5. Design speeds by range of stations go by it.",
    "notation": "A cross-section in the standard's own code, such as T60 (V 3,0 + 2 N 3,5) M 4,0.",
    "note": "Free text, which is not checked.",
}


def design_schema(kb: "KnowledgeBase") -> Json:
    """It names the shared vocabulary. A standard may add types and fields, so other names are allowed."""
    vocabulary = kb._library.vocabulary()
    kind = {"description": "The type of element.", "type": "string", "examples": list(vocabulary["elements"])}
    fields = {name: {"description": text, "type": ["number", "string", "null"]} for name, text in _OWN.items()}
    fields |= {name: _field(spec) for name, spec in vocabulary["quantities"].items()}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Design",
        "description": "Elements for 'normavial check'. 'normavial template' lists a standard's types and fields.",
        "type": "object",
        "required": ["elements"],
        "additionalProperties": False,
        "properties": {
            "$schema": {"type": "string"},
            "format": {"description": "The version of the design format.", "const": FORMAT},
            "standard": {"description": "The standard's id, such as cl-redevu.", "type": "string"},
            "title": {"description": "The heading of the report.", "type": ["string", "null"]},
            "defaults": {"description": "Values for the elements that leave them out.", "$ref": "#/$defs/Fields"},
            "elements": {"type": "array", "items": {"$ref": "#/$defs/Fields"}},
        },
        "$defs": {
            "Fields": {
                "type": ["object", "null"],
                "properties": {"type": kind, **fields},
                "additionalProperties": {"type": _SCALAR},
            }
        },
    }


def _field(spec: Json) -> Json:
    title = f"{spec['title']['en']} / {spec['title']['es']}"
    if "choices" in spec:
        return {"description": f"{title}.", "type": _SCALAR, "examples": list(spec["choices"])}
    if spec.get("type") == "boolean":
        return {"description": f"{title}.", "type": _SCALAR}
    unit = f" A number in {spec['unit']}, or text with a unit." if spec.get("unit") else ""
    return {"description": f"{title}.{unit}", "type": ["number", "string", "null"]}
