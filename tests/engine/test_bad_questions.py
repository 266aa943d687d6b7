"""Whatever a caller passes gets a refusal that can be written as JSON, never a guess or a traceback."""

import decimal
import json

import numpy as np
import pytest

import normavial

RULE = "xx-town/stopping_distance"

NONSENSE = {
    "nan": float("nan"),
    "huge": 10**5000,
    "list": [[50]],
    "mapping": {"a": 1},
    "empty": "",
    "null byte": "\0",
    "bytes": b"50",
    "complex": 1j,
    "signalling nan": decimal.Decimal("sNaN"),
    "array": np.array([1, 2]),
    "masked": np.ma.masked,
    "duration": np.timedelta64(50),
    "date": np.datetime64(50, "ns"),
    "object": object(),
}

CALLS = {
    "rule": lambda kb, given: kb.evaluate(given),
    "number": lambda kb, given: kb.evaluate(RULE, design_speed=40, grade=given),
    "choice": lambda kb, given: kb.evaluate("xx-town/lane_width", radius=30, traffic=given),
    "unknown": lambda kb, given: kb.solve(RULE, given, 50),
    "target": lambda kb, given: kb.solve(RULE, "design_speed", given),
    "item": lambda kb, given: kb.describe(given if not isinstance(given, str) else f"xx-town/{given}"),
    "standard": lambda kb, given: kb.rules(given),
    "language": lambda kb, given: kb.evaluate(RULE, design_speed=40).explain(given),
    "date": lambda kb, given: normavial.load(as_of=given),
    "as printed": lambda kb, given: normavial.load(as_printed=given),
}


@pytest.mark.parametrize("call", CALLS)
def test_nonsense_is_refused(town, call):
    kb = normavial.load(town)
    for name, given in NONSENSE.items():
        with pytest.raises(normavial.InvalidInput) as refusal:
            CALLS[call](kb, given)
            pytest.fail(f"{name} was accepted")
        assert len(json.dumps(refusal.value.to_dict(), allow_nan=False)) < 2000


@pytest.mark.parametrize("rules", [5, [None], b"rules", __file__, "no-such-folder"])
def test_rules_must_be_folders(rules):
    with pytest.raises(normavial.InvalidInput, match="folder"):
        normavial.load(rules)


def test_the_word_false_does_not_turn_corrections_off():
    with pytest.raises(normavial.InvalidInput, match="True or False"):
        normavial.load(as_printed="false")


def test_a_search_past_its_time_is_refused(town, monkeypatch):
    monkeypatch.setattr("normavial.solving.problem.MAX_SECONDS", -1)
    with pytest.raises(normavial.InvalidInput, match="limit"):
        normavial.load(town).solve(RULE, "design_speed", 50)
