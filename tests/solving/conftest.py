from functools import cache

import pytest

from normavial import NormavialError


@cache
def _keys(kb, standard):
    """The numeric keys of all the standard's tables, by axis."""
    found = {}
    for item in kb._catalog.items(standard):
        for axis in item.get("table", {}).get("axes", ()):
            if "as" not in item["inputs"][axis["name"]] and axis["read"] != "choice":
                found.setdefault(axis["name"], []).extend(float(key[0]) for key in axis["keys"])
    return found


def _pool(kb, item, name):
    """Values worth giving to an input: its choices, or the keys that any table of the standard has for it."""
    spec = item["inputs"][name]
    if spec["type"] in ("choice", "boolean"):
        return list(spec.get("choices") or (False, True))
    values = [0, 1, 2, 3, 4, 6, 10, 15, 25, 40, 60, 90, 150, 400, 1200, -2, -5]
    values += _keys(kb, item["standard"]).get(name, ())
    low, high = spec.get("min", spec.get("above", -1e6)), spec.get("max", 1e6)
    return [each for each in values if low <= each <= high] or [low, high]


@pytest.fixture(scope="session")
def questions(kb):
    """Yields (inputs, answer or refusal). Each question varies one that was answered, so that many are."""

    def ask(item, random, count):
        pools = {name: _pool(kb, item, name) for name in item["inputs"]}

        def draw(name):
            spec, value = item["inputs"][name], random.choice(pools[name])
            if "optional" in spec and random.random() < 0.2:
                return None
            between = spec["type"] == "number" and random.random() < 0.4
            return round(random.uniform(value, random.choice(pools[name])), 3) if between else value

        seeds, answered = [example["inputs"] for example in item["examples"]], []
        for n in range(count * 40):
            if seeds:
                inputs = seeds.pop()
            elif answered and random.random() < 0.8:
                inputs = random.choice(answered) | {name: draw(name) for name in pools if random.random() < 0.5}
            else:
                inputs = {name: draw(name) for name in pools}
            try:
                outcome = kb.evaluate(item["id"], **inputs)
                answered.append(outcome.inputs)
                yield outcome.inputs, outcome
            except NormavialError as refusal:
                if n < count and refusal.status != "invalid_input":
                    yield inputs, refusal
            if len(answered) >= count:
                return

    return ask
