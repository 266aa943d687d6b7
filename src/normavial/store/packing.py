"""A bundle as JSON with one item a line, so that a query parses only the few items that it needs."""

import json
from typing import Any

from normavial.language import Json

_END = b"\n}}"


def _compact(value: Any) -> bytes:
    return json.dumps(value, separators=(",", ":"), allow_nan=False).encode()


def pack(bundle: Json) -> bytes:
    if "items" not in bundle:
        return _compact(bundle)
    head = _compact({key: value for key, value in bundle.items() if key != "items"} | {"items": {}})
    lines = [b"\n%s:%s" % (_compact(name), _compact(item)) for name, item in bundle["items"].items()]
    return head.removesuffix(b"}}") + b",".join(lines) + _END


class PackedItems:
    """Stands in for a bundle's `items` where they are only looked up by name."""

    def __init__(self, body: bytes) -> None:
        self.body = body
        self.parsed: dict[str, Json] = {}

    def get(self, name: str) -> Json | None:
        if name not in self.parsed:
            label = b"\n%s:" % _compact(name)  # JSON text holds no raw line end, so this is the start of an item
            start = self.body.find(label)
            if start < 0:
                return None
            line = self.body[start + len(label) : self.body.index(b"\n", start + 1)]
            self.parsed.setdefault(name, json.loads(line.removesuffix(b",")))
        return self.parsed[name]


def outline(body: bytes) -> Json:
    """The bundle with its items still packed."""
    end = body.find(b"\n")
    bundle: Json = json.loads(body) if end < 0 else json.loads(body[:end] + _END) | {"items": PackedItems(body)}
    return bundle


def completed(bundle: Json) -> Json:
    """The whole bundle of an outline, as plain JSON data."""
    if "items" not in bundle:
        return bundle
    packed: PackedItems = bundle["items"]
    return bundle | {"items": json.loads(packed.body)["items"] | packed.parsed}
