"""Choose the examples of the OpenAPI document from the rules, so that each is a request that works."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any, NamedTuple

from normavial.engine.answer import Answer
from normavial.errors import NormavialError
from normavial.knowledge import KnowledgeBase
from normavial.language import Json
from normavial.quantities import jsonable
from normavial.trees import table_cells

MAX_EXAMPLES = 3


class Example(NamedTuple):
    inputs: Json
    answer: Answer


def examples_of(kb: KnowledgeBase, item: Json) -> list[Example]:
    """Questions that the rule answers: its own examples, or failing those the keys of a cell, or no inputs at all."""
    own = _answered(kb, item, (example["inputs"] for example in item["examples"]))
    cells = (
        {name: _key(key, item["inputs"][name]) for name, key in keys.items()}
        for _, keys, _ in (table_cells(item["table"]) if "table" in item else ())
    )
    return list(islice(own, MAX_EXAMPLES)) or list(islice(_answered(kb, item, chain(cells, [{}])), 1))


def _answered(kb: KnowledgeBase, item: Json, questions: Iterable[Json]) -> Iterator[Example]:
    seen: list[Json] = []
    for inputs in questions:
        try:
            answer = kb._interpreter.question(item["id"]).ask(inputs)
        except NormavialError:
            continue
        typed = jsonable({name: value for name, value in answer.inputs.items() if name in inputs})
        if typed not in seen:
            seen.append(typed)
            yield Example(typed, answer)


def _key(key: Any, spec: Json) -> Any:
    if not isinstance(key, list):
        return key
    end = key[1] if key[2] or isinstance(key[0], str) else key[0]
    return f"{end} {spec['as']}" if "as" in spec else end


def showcase(examples: list[Example]) -> tuple[str, Json, Any]:
    """A rule, inputs and value for the general routes' examples: a number that many standards give."""
    numeric = [
        (answer.rule, inputs, answer.value)
        for inputs, answer in examples
        if inputs and type(answer.value) in (int, float)
    ]
    shared = Counter(rule.partition("/")[2] for rule, _, _ in numeric)
    return max(
        numeric, key=lambda each: (shared[each[0].partition("/")[2]], -len(each[1])), default=("standard/name", {}, 0)
    )


def sample_designs(kb: KnowledgeBase, examples: list[Example]) -> list[Json]:
    for inputs, answer in examples:
        item = kb._catalog.item(answer.rule)
        if item["kind"] == "requirement" and inputs and answer.value["min"]:
            element = {"id": "1", "type": item["element"], **inputs, item["judges"]: answer.value["min"]}
            return [{"standard": item["standard"], "elements": [element]}]
    return []
