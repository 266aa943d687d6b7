"""Arrays give the value and the status that a single query gives, row by row."""

import math
import os
import random
from collections import Counter
from pathlib import Path

import pytest

import normavial
from normavial.engine.arrays import evaluation, grids
from normavial.trees import nodes, program_roots
from normavial.units import factor

ROWS = int(os.environ.get("NORMAVIAL_PROPERTY_ROWS", "60"))
AWKWARD = Path(__file__).parent / "awkward.yaml"
BAD = [math.nan, "abc", "", "1.700", "5 kg", 1e13, -math.inf, 10**400, True, [1], None, None, None]


def landmarks(kb, item, seen=()):
    """By input, the numbers at which the rule or one that it calls may change its mind; under "" those of formulas."""
    found = {"": [0, 1]}
    for name, spec in item["inputs"].items():
        found[name] = [spec[key] for key in ("min", "max", "above") if key in spec]
    for axis in item.get("table", {}).get("axes", ()):
        spec = item["inputs"][axis["name"]]
        if axis["read"] != "choice":
            scale = factor(spec["as"], spec["unit"]) if "as" in spec else 1
            found[axis["name"]] += [float(end) * scale for key in axis["keys"] for end in key[:2]]
    for node in (n for root in (program_roots(item["program"]) if "program" in item else ()) for n in nodes(root)):
        if node[0] == "num":
            found[""].append(node[1])
        elif node[0] == "call" and node[1] not in seen:
            seen = (*seen, node[1])
            for name, numbers in landmarks(kb, kb._catalog.find(node[1], item["standard"]), seen).items():
                found.setdefault(name if name in item["inputs"] else "", []).extend(numbers)
    return found


def draw(rng, spec, own, others):
    if rng.random() < 0.04:
        return rng.choice(BAD)
    if ("optional" in spec or "default" in spec) and rng.random() < 0.2:
        return None
    if spec["type"] == "choice":
        choice = rng.choice(list(spec["choices"]))
        return choice if rng.random() < 0.9 else spec["choices"][choice]["es"].upper()
    if spec["type"] == "boolean":
        return rng.choice([True, False, True, False, "sí", 0])
    numbers = [float(each) for each in (own if own and rng.random() < 0.75 else others)]
    a, b = rng.choice(numbers), rng.choice(numbers)
    between = rng.uniform(a, b) if math.isfinite(a - b) else 500.0
    if spec["type"] == "integer" and rng.random() < 0.9:
        return round(between)
    near = a + rng.choice([-1, 1]) * rng.choice([1e-12, 1e-9, 2e-9, 0.01, 1])
    return rng.choice(
        [a, a, a, a, between, between, between, near, near, a * 3, -a, f"{between:.2f}".replace(".", ",")]
    )


def rows_for(kb, rule, count):
    item = kb._catalog.item(rule)
    rng, marks = random.Random(rule), landmarks(kb, item)
    examples = [each["inputs"] for each in item["examples"]]
    rows = []
    for _ in range(count if item["inputs"] else 1):
        # Mostly an example with a few inputs changed: wholly random rows seldom get past a rule's limits.
        base = rng.choice(examples) if examples and rng.random() < 0.6 else None
        rows.append(
            {
                name: base.get(name) if base and rng.random() < 0.6 else draw(rng, spec, marks[name], marks[""])
                for name, spec in item["inputs"].items()
            }
        )
    return rows


def agrees(stored, value):
    if getattr(getattr(stored, "dtype", None), "names", None):
        return all(agrees(stored[name], value and value[name]) for name in stored.dtype.names)
    if isinstance(stored, float):
        # NumPy's powers and trigonometry may differ from the C library's in the last bit.
        return math.isnan(stored) if value is None else math.isclose(stored, value, rel_tol=1e-14, abs_tol=1.5e-10)
    return stored == value and type(stored) is type(value)


def compare(kb, rule, rows):
    many = kb.evaluate_many(rule, **{name: [row[name] for row in rows] for name in rows[0]})
    assert len(many) == len(rows)
    for number, row in enumerate(rows):
        try:
            status, value = "ok", kb.evaluate(rule, **row).value
        except normavial.NormavialError as error:
            status, value = error.status, None
        assert (many.status[number], many.ok[number]) == (status, status == "ok"), (rule, row)
        assert agrees(many.values[number], value), (rule, row, many.values[number], value)
    return Counter(many.status)


def compare_all(kb, standard, count):
    return sum((compare(kb, rule, rows_for(kb, rule, count)) for rule in kb.rules(standard)), Counter())


@pytest.mark.parametrize("standard", [each["id"] for each in normavial.load().standards()])
def test_every_shipped_rule(kb, standard):
    statuses = compare_all(kb, standard, ROWS)
    assert statuses["ok"] > statuses.total() / 3
    assert statuses["out_of_range"] and statuses["invalid_input"]


def test_rules_as_printed(kb):
    printed = normavial.load(as_printed=True)
    corrected = [item["id"] for item in kb._catalog.items() if "as_printed" in item and "result" in item]
    assert corrected
    for rule in corrected:
        compare(printed, rule, rows_for(printed, rule, ROWS))


@pytest.mark.parametrize("as_of", ["2021-01-01", "2024-07-01", "2040-01-01"])
def test_the_fixture_on_each_date(town, as_of):
    assert compare_all(normavial.load(town, as_of=as_of), "xx-town", ROWS * 3)["ok"]


@pytest.mark.parametrize("as_of", ["2020-01-01", "2030-01-01"])
def test_every_feature_of_the_format(standard, as_of):
    kb = normavial.load(standard(AWKWARD.read_text("utf-8")), as_of=as_of)
    statuses = compare_all(kb, "xx-test", ROWS * 5)
    assert set(statuses) >= {"ok", "invalid_input", "out_of_range", "not_tabulated", "not_stated"}
    assert ("not_in_force" in statuses) == (as_of < "2025")


def test_in_tiny_chunks_and_with_the_searches_meant_for_large_tables(standard, monkeypatch):
    monkeypatch.setattr(evaluation, "CHUNK", 2)
    monkeypatch.setattr(grids, "_MAX_DENSE", 0)
    monkeypatch.setattr(grids, "_MAX_COUNTED", 0)
    assert compare_all(normavial.load(standard(AWKWARD.read_text("utf-8"))), "xx-test", ROWS * 2)["ok"]
