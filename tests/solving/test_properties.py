"""Ask each rule backwards for a result that it gave, and hold what `solve` says to plain evaluation."""

import math
import os
import random

import pytest

from normavial import NormavialError
from normavial.compiler.symbolic import result_paths

SEED = os.environ.get("NORMAVIAL_SEED", "0")


def holds(spans, x, slack=0.0):
    if isinstance(x, str | bool):
        return any(span.min == x for span in spans)
    return any(
        (span.min - slack < x or (x == span.min and not span.min_open))
        and (x < span.max + slack or (x == span.max and not span.max_open))
        for span in spans
    )


def result(kb, item, inputs, path):
    try:
        value = kb.evaluate(item["id"], **inputs).value
    except NormavialError:
        return None
    for name in path:
        value = value and value[name]
    return value


@pytest.mark.parametrize("standard_id", ["cl-redevu", "es-oc132", "es-oc78", "mx-intersecciones"])
def test_solutions_give_the_target_and_none_is_missed(kb, questions, standard_id, monkeypatch):
    monkeypatch.setattr("normavial.solving.result.MAX_CLOSED_FORMS", 0)  # sympy has its own, slower test
    solved = 0
    for item in kb._catalog.items(standard_id):
        if not item.get("inputs"):
            continue
        rng = random.Random(SEED + item["id"])
        asked = list(questions(item, rng, 12))
        inputs = rng.choice([inputs for inputs, outcome in asked if outcome.status == "ok"] or [{}])
        path = rng.choice(result_paths(item["result"]))
        target = result(kb, item, inputs, path)
        if target is None or not inputs:
            continue
        unknown = rng.choice(list(inputs))
        x = inputs[unknown]
        others = {name: value for name, value in inputs.items() if name != unknown}
        found = kb.solve(item["id"], unknown, target, field=".".join(path) or None, **others)
        case = item["id"], unknown, target, path, inputs
        numeric = type(target) in (int, float)
        wanted = pytest.approx(target, rel=2e-9, abs=2e-9) if numeric else target
        slack = 0 if isinstance(x, str | bool) or math.isinf(x) else 1e-5 * max(1, abs(x))
        if not holds([each.span for each in found.solutions], x, slack):
            # Where the curve is nearly flat, a target of ten decimals fixes the input only loosely.
            assert found.solutions and type(x) in (int, float), case
            nearest = min((end for each in found.solutions for end in each.span[:2]), key=lambda end: abs(end - x))
            assert result(kb, item, {**others, unknown: (nearest + x) / 2}, path) == wanted, case
        for solution in found.solutions:
            span = solution.span
            ends = [end for end, left_out in ((span.min, span.min_open), (span.max, span.max_open)) if not left_out]
            for each in (*ends, solution.answer.inputs[unknown]):
                assert result(kb, item, {**others, unknown: each}, path) == wanted, case
            assert solution.answer.citations
        probes = [outcome.inputs[unknown] for _, outcome in asked if unknown in getattr(outcome, "inputs", ())]
        if item["inputs"][unknown]["type"] == "number":
            probes += [each * rng.uniform(0.5, 1.5) for each in probes]
        for probe in probes:
            value = result(kb, item, {**others, unknown: probe}, path)
            assert holds(found.covered, probe) == (value is not None), (case, probe)
            if numeric and value is not None and value != wanted:
                assert holds(found.at_most, probe) == (value < target), (case, probe)
                assert holds(found.at_least, probe) == (value > target), (case, probe)
        solved += 1
    assert solved > 10
