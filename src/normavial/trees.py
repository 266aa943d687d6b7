"""Walk the two kinds of tree in a bundle: expressions and grids. docs/bundle.md describes both."""

from collections.abc import Iterator
from typing import Any

from normavial.language import Json

Node = list[Any]

ONLY_FIELD = "value"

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


def fields_of(item: Json) -> dict[str, Json]:
    """The specs of what the item answers with; a single quantity goes by the name `value`."""
    return item["result"].get("fields") or {ONLY_FIELD: item["result"]}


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
