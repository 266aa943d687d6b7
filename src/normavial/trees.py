"""Read a bundle's items: their specs, and their two kinds of tree, expressions and grids. See docs/bundle.md."""

import math
from collections.abc import Hashable, Iterable, Iterator
from typing import Any

from normavial.language import Json

Node = list[Any]

ONLY_FIELD = "value"
FIELD = "field"  # the axis of a block along which a record's fields lie

NUMBERS = ("number", "integer")
NUMERIC = (*NUMBERS, "range")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")

_LEAVES = frozenset(("num", "const", "lit", "input", "maybe", "given", "step"))


def children(node: Node) -> list[Node]:
    head = node[0]
    if head in _LEAVES:
        return []
    if head in ("call", "record"):
        return list(node[2 if head == "call" else 1].values())
    if head in ("get", "end", "convert"):
        return [node[1]]
    return node[2:] if head == "fn" else node[1:]


def nodes(node: Node) -> Iterator[Node]:
    yield node
    for child in children(node):
        yield from nodes(child)


def program_roots(program: Json) -> list[Node]:
    """Every expression of a program; each symbol comes before those that use it."""
    roots = [step["value"] for step in program["steps"].values()] + [program.get("when")]
    roots += [limit["test"] for limit in program["limits"]] + [notice["when"] for notice in program["notices"]]
    roots += [case.get(key) for case in program["cases"] for key in ("when", "then")]
    return [root for root in roots if root is not None]


def program_nodes(item: Json) -> Iterator[Node]:
    """Every node of the item's program, if it has one."""
    return (node for root in (program_roots(item["program"]) if "program" in item else ()) for node in nodes(root))


def called_by(item: Json) -> list[str]:
    """The names that this version of the item calls. The bundle's `uses` covers all its versions."""
    return [node[1] for node in program_nodes(item) if node[0] == "call"]


def input_names(found: Iterable[Node]) -> list[str]:
    """The inputs that these nodes read or ask after, each once."""
    return list(dict.fromkeys(node[1] for node in found if node[0] in ("input", "maybe", "given")))


def deciding_inputs(item: Json) -> list[str]:
    """A requirement takes the value that it judges, but its bounds seldom depend on it."""
    judged = item.get("judges")
    return [name for name in item["inputs"] if name != judged or name in input_names(program_nodes(item))]


def fields_of(item: Json) -> dict[str, Json]:
    """The specs of what the item answers with; a single quantity goes by the name `value`."""
    return item["result"].get("fields") or {ONLY_FIELD: item["result"]}


def specs_of(item: Json) -> list[Json]:
    """Those of its inputs and then of its fields; none if it gives no value."""
    return [*item["inputs"].values(), *fields_of(item).values()] if "result" in item else []


def is_required(spec: Json) -> bool:
    """Whether a caller must give the input."""
    return "default" not in spec and not spec.get("optional")


def table_cells(table: Json) -> Iterator[tuple[str, Json, int]]:
    """Each cell's field, its keys by axis, and its number. A cell under several choices comes once for each."""

    def walk(tree: Any, keys: Json) -> Iterator[tuple[Json, int]]:
        if isinstance(tree, int):
            yield keys, tree
            return
        axis = table["axes"][tree[0]]
        for place, child in zip(tree[1], tree[2], strict=True):
            yield from walk(child, {**keys, axis["name"]: axis["keys"][place]})

    for field, grid in table["grids"].items():
        for keys, number in walk(grid["tree"], {}):
            yield field, keys, number


def cell_place(field: str, keys: Json) -> Hashable:
    """What a cell is known by in every version of its table, wherever it is written."""
    return field, frozenset((name, tuple(key) if isinstance(key, list) else key) for name, key in keys.items())


def differing_cells(old: Json, new: Json) -> Iterator[tuple[str, Json, Any, Any]]:
    """The field, keys and two values of each cell that two tables differ in. One that a table lacks is None there."""
    before, after = (
        {cell_place(field, keys): (field, keys, table["cells"][number]) for field, keys, number in table_cells(table)}
        for table in (old, new)
    )
    for place, (field, keys, _) in (before | after).items():
        was, now = (side[place][2] if place in side else None for side in (before, after))
        if was != now or (place in before) != (place in after):
            yield field, keys, was, now


def written_key(key: Any) -> Any:
    """A key as a rule file writes it: a choice, a number, or a band such as `2..12` or `>=60`."""
    if not isinstance(key, list | tuple):
        return key
    low, high, low_open, high_open = float(key[0]), float(key[1]), key[2], key[3]
    if low == high:
        return key[0]
    if low == -math.inf:
        return f"<{'=' * (not high_open)}{high:.12g}"
    if high == math.inf:
        return f">{'=' * (not low_open)}{low:.12g}"
    return f"{low:.12g}{'<' * low_open}..{'<' * high_open}{high:.12g}"
