"""Run the examples that sit beside the rules."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from normavial.engine.lookup import EPSILON
from normavial.errors import NormavialError
from normavial.knowledge import KnowledgeBase
from normavial.language import Json, Text, say
from normavial.model.problems import Problem
from normavial.model.scalars import NUMERAL
from normavial.review.locating import problem_at
from normavial.trees import NUMBERS


def example_inputs(example: Json, item: Json) -> Json:
    """A bare numeral in a rule file is a number, whatever it might mean when typed as text."""
    numeric = {name for name, spec in item.get("inputs", {}).items() if spec["type"] in NUMBERS}
    return {
        name: float(text) if name in numeric and re.fullmatch(NUMERAL, text) else text
        for name, text in example["inputs"].items()
    }


def failed_examples(kb: KnowledgeBase, items: Iterable[Json]) -> Iterator[Problem]:
    """An example with no `as_of` is asked of the item as first issued, so that an amendment does not falsify it.

    For the same reason, it does not see the overlays above its own standard.
    """
    variants: dict[tuple[str, bool, str], KnowledgeBase] = {}
    for item in items:
        first_day = kb._catalog.first_day(item)
        dated = [(first_day, example) for example in item["examples"]]
        for revision in item["revisions"]:
            if "examples" in revision["changes"]:
                dated += [(revision["date"], example) for example in revision["item"]["examples"]]
        for day, example in dated:
            key = example["as_of"] or day, example["as_printed"], item["origin"]
            if key not in variants:
                variants[key] = kb._variant(*key[:2])
                layers = [folder.id for folder in kb._library.layers[item["standard"]]]
                variants[key]._catalog.ignored = frozenset(layers[layers.index(item["origin"]) + 1 :])
            if fault := example_fault(variants[key], item, example):
                yield problem_at(kb, item, fault, example["file_line"])


def example_fault(kb: KnowledgeBase, item: Json, example: Json) -> Text | None:
    wanted = example["status"] or example["value"]
    if wanted is None:
        return say("Al ejemplo le falta «value» o «status».", "The example lacks a 'value' or a 'status'.")
    try:
        answer = kb.evaluate(item["id"], **example_inputs(example, item))
    except NormavialError as error:
        return None if error.status == example["status"] else _differs(wanted, error.status, error.text)
    if example["status"] or not agrees(answer.value, wanted, example["tolerance"]):
        return _differs(wanted, answer.value, say("Corrija la regla o el ejemplo.", "Correct the rule or the example."))
    if (code := example["notice"]) and code not in [notice.code for notice in answer.notices]:
        return say(
            f"La respuesta del ejemplo no lleva el aviso «{code}».", f"The example's answer has no '{code}' notice."
        )
    return None


def _differs(wanted: Any, got: Any, advice: Text) -> Text:
    return say(
        f"El ejemplo espera {wanted} y la regla da {got}. {advice['es']}",
        f"The example expects {wanted} and the rule gives {got}. {advice['en']}",
    )


def agrees(got: Any, wanted: Any, tolerance: float | None) -> bool:
    """`wanted` is as the file writes it. By default a number may be off by half a unit of its last decimal."""
    if isinstance(wanted, dict):
        return isinstance(got, dict) and all(k in got and agrees(got[k], v, tolerance) for k, v in wanted.items())
    if not isinstance(wanted, str):
        return wanted is None and got is None
    if isinstance(got, bool):
        return str(got).lower() == wanted.lower()
    if isinstance(got, int | float) and re.fullmatch(NUMERAL, wanted):
        allowed = 0.5 * 10 ** -len(wanted.partition(".")[2]) if tolerance is None else tolerance
        return abs(got - float(wanted)) <= allowed + EPSILON
    return bool(got == wanted)
