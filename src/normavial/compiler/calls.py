"""The graph of calls between rules: who uses whom, and the limits that keep any query short."""

from collections.abc import Iterator, Mapping
from graphlib import CycleError, TopologicalSorter

from normavial.language import Json
from normavial.model.problems import Mistake
from normavial.trees import Node, children, nodes, program_roots

MAX_CALL_DEPTH = 60
MAX_NESTING = 120  # what reads a formula recurses into its calls too, and Python's stack is short
MAX_COST = 200_000


def _programs(item: Json) -> Iterator[Json]:
    for version in (item, *(revision["item"] for revision in item.get("revisions", ()))):
        yield from (each["program"] for each in (version, version.get("as_printed", {})) if "program" in each)
    if "earlier" in item:
        yield from _programs(item["earlier"])


def called(item: Json) -> list[str]:
    """The rules that any version of the item calls, in order of appearance."""
    roots = [root for program in _programs(item) for root in program_roots(program)]
    return list(dict.fromkeys(node[1] for root in roots for node in nodes(root) if node[0] == "call"))


def check_calls(items: Mapping[str, Json]) -> Iterator[tuple[str, Mistake]]:
    try:
        order = list(TopologicalSorter({name: item["uses"] for name, item in items.items()}).static_order())
    except CycleError as cycle:
        loop = " → ".join(reversed(cycle.args[1]))
        yield cycle.args[1][0], Mistake(f"Las reglas se llaman en círculo: {loop}.", f"Rules call in a cycle: {loop}.")
        return
    measures: dict[str, tuple[int, int]] = {}
    heights: dict[str, int] = {}
    for name in order:
        item = items[name]
        heights[name] = max((_nesting(program, heights) for program in _programs(item)), default=0)
        if heights[name] > MAX_NESTING:
            yield (
                name,
                Mistake(
                    f"Con sus símbolos y las reglas a las que llama, supera el límite de {MAX_NESTING} niveles.",
                    f"With its symbols and the rules that it calls, it is over the limit of {MAX_NESTING} levels.",
                ),
            )
            return
        measured = [_measure(program, measures) for program in _programs(item)]
        if "table" in item:
            measured.append((1, len(item["table"]["grids"]) * 2 ** len(item["table"]["axes"])))
        depth, cost = measures[name] = (
            max((m[0] for m in measured), default=0),
            max((m[1] for m in measured), default=0),
        )
        if depth > MAX_CALL_DEPTH or cost > MAX_COST:
            yield (
                name,
                Mistake(
                    f"El límite es de {MAX_CALL_DEPTH} símbolos y llamadas encadenados y de {MAX_COST} operaciones.",
                    f"The limit is {MAX_CALL_DEPTH} chained symbols and calls, and {MAX_COST} operations.",
                ),
            )
            return


def _nesting(program: Json, rules: Mapping[str, int]) -> int:
    """How deep its formulas go, followed into each symbol and call."""
    steps: dict[str, int] = {}

    def height(node: Node) -> int:
        behind = rules[node[1]] if node[0] == "call" else steps[node[1]] if node[0] == "step" else 0
        return 1 + max([behind, *map(height, children(node))])

    for name, step in program["steps"].items():
        steps[name] = height(step["value"])
    return max(map(height, program_roots(program)), default=0)


def _measure(program: Json, measures: Mapping[str, tuple[int, int]]) -> tuple[int, int]:
    """The longest chain of symbols and calls, and an upper bound on the work."""
    depths: dict[str, int] = {}
    cost, deepest, retries = 0, 0, 1
    steps = {id(step["value"]): name for name, step in program["steps"].items()}
    for root in program_roots(program):
        below = fallbacks = 0
        for node in nodes(root):
            depth, work = measures[node[1]] if node[0] == "call" else (depths[node[1]] if node[0] == "step" else 0, 0)
            below, cost = max(below, depth), cost + 1 + work
            fallbacks += node[0] == "fallback"
        depths[steps.get(id(root), "")] = below + 1 + fallbacks
        deepest, retries = max(deepest, below + 1 + fallbacks), retries + fallbacks
    # A refusal caught by fallback makes the symbols be worked out again.
    return deepest, cost * 2 ** min(retries - 1, 30) if program["steps"] else cost
