"""What an item's answers depend on: its own data, and the rules that it calls."""

from collections.abc import Iterable
from typing import Any

from normavial.language import Json
from normavial.review.diff.cells import changed_keys
from normavial.review.diff.formulas import logic


def reach(starts: Iterable[str], links: dict[str, list[str]]) -> set[str]:
    found = set(starts)
    waiting = list(found)
    while waiting:
        fresh = set(links.get(waiting.pop(), ())) - found
        found |= fresh
        waiting += fresh
    return found


def unplaced(item: Json | None) -> Json | None:
    return item and item | {"file": None, "file_line": None, "revisions": None, "earlier": None}


def behaviour(item: Json | None) -> Any:
    """What decides an item's answers, and nothing that is only read by people."""
    if item is None or "result" not in item:
        return None
    keys = ("unit", "as", "type", "min", "max", "above", "default", "optional", "infinite")
    specs = {("in", name): spec for name, spec in item["inputs"].items()}
    specs |= {("out", name): spec for name, spec in item["result"].get("fields", {"": item["result"]}).items()}
    shape = {name: ([spec.get(key) for key in keys], set(spec.get("choices", ()))) for name, spec in specs.items()}
    return shape, logic(item) if "program" in item else _Table(item)


class _Table:
    """Equal to another that holds the same cells and reads them alike, however its rows are laid out."""

    def __init__(self, item: Json) -> None:
        self.item = item
        self.reading = [[axis[key] for key in ("name", "gaps", "ties", "flat")] for axis in item["table"]["axes"]]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Table) and self.reading == other.reading and not changed_keys(self.item, other.item)


def calling(item: Json, renamed: dict[str, str]) -> Json:
    """The item with its calls under their new ids."""

    def mapped(part: Any) -> Any:
        if isinstance(part, dict):
            return {key: mapped(value) for key, value in part.items()}
        if isinstance(part, list) and len(part) == 4 and part[0] == "call":
            return ["call", renamed.get(part[1], part[1]), mapped(part[2]), part[3]]
        return [mapped(each) for each in part] if isinstance(part, list) else part

    return item | {"program": mapped(item["program"])} if renamed else item
