"""Properties of every table that ships."""

import math
import random

import pytest

from normavial import NormavialError
from normavial.trees import fields_of, table_cells
from normavial.units import factor


@pytest.fixture(scope="module")
def tables(kb):
    return [item for item in kb._catalog.items() if item["kind"] == "table"]


def inside(key):
    """A value that only this key holds."""
    if not isinstance(key, list):
        return key
    low, high = float(key[0]), float(key[1])
    return (
        low if low == high else high - 0.01 if math.isinf(low) else low + 0.01 if math.isinf(high) else (low + high) / 2
    )


def read(kb, item, field, keys):
    """One field of the table, as a formula would read it, in the unit of its cells."""
    rule = kb._interpreter.rule(item["id"])
    arguments = [
        keys[name] * factor(spec["as"], spec["unit"]) if name in keys and "as" in spec else keys.get(name)
        for name, spec in item["inputs"].items()
    ]
    value = kb._interpreter.function(rule, field)([], None, *arguments)
    spec = fields_of(item)[field]
    scale = factor(spec["unit"], spec["as"]) if "as" in spec else 1
    if isinstance(value, dict):
        return {end: each and each * scale for end, each in value.items()}
    return value * scale if isinstance(value, float) else value


def test_every_key_returns_its_cell(kb, tables):
    checked = 0
    for item in tables:
        for field, keys, number in table_cells(item["table"]):
            cell, asked = item["table"]["cells"][number], {name: inside(key) for name, key in keys.items()}
            if cell is None:
                with pytest.raises(NormavialError) as refusal:
                    read(kb, item, field, asked)
                assert refusal.value.status in ("not_tabulated", "not_stated"), (item["id"], asked)
            else:
                assert read(kb, item, field, asked) == pytest.approx(cell), (item["id"], field, asked)
                checked += 1
    assert checked > 8000


def test_cells_are_the_rows_as_written(tables):
    """Read apart from the compiler: a plain numeral in a row is the cell's value when corrections are off."""
    for item in tables:
        cells = item.get("as_printed", item)["table"]["cells"]
        written = [text for block in item["blocks"] for row in block["rows"] for text in row[len(block["stub"]) :]]
        for text, cell in zip(written, cells, strict=True):
            assert not (text and text.replace(".", "", 1).isdigit() and isinstance(cell, int | float)) or cell == float(
                text
            )


def test_interpolation_stays_between_its_neighbours(kb, tables):
    rng = random.Random(3)
    checked = 0
    for item in tables:
        linear = [axis["name"] for axis in item["table"]["axes"] if axis["read"] == "linear"]
        for axis in linear:
            runs = {}
            for field, keys, number in table_cells(item["table"]):
                if axis in keys:
                    others = tuple((name, inside(key)) for name, key in keys.items() if name != axis)
                    runs.setdefault((field, others), []).append((keys[axis], item["table"]["cells"][number]))
            pairs = [(place, a, b) for place, run in runs.items() for a, b in zip(run, run[1:], strict=False)]
            for (field, others), (low, first), (high, second) in rng.sample(pairs, min(len(pairs), 20)):
                if not all(type(each) in (int, float) for each in (first, second, low[1], high[0])):
                    continue
                x = rng.uniform(low[1], high[0])
                try:
                    value = read(kb, item, field, {**dict(others), axis: x})
                except NormavialError:
                    continue  # a key of a ragged table that lies between the two has no such cell
                assert min(first, second) - 1e-9 <= value <= max(first, second) + 1e-9, (item["id"], x)
                checked += 1
    assert checked > 700
