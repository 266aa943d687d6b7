"""The standards that ship pass their own audit, and keep what is printed."""

import math

import pytest

from normavial import NormavialError
from normavial.compiler.cells import read_cell
from normavial.marks import errata_on
from normavial.review.audit import audit_standard
from normavial.review.audit.cells import bare
from normavial.store.library import Library
from normavial.trees import ONLY_FIELD, fields_of, table_cells
from normavial.units import factor

STANDARDS = list(Library((), None, None))


@pytest.mark.parametrize("standard", STANDARDS)
def test_the_audit_passes(kb, standard):
    report = audit_standard(kb, standard)
    assert [problem.describe("en") for problem, _ in report.failures] == []
    assert report.counts["cells"] > 0


def test_as_printed_gives_every_corrected_cell_as_printed(kb):
    printed_kb, seen = kb._variant(as_printed=True), 0
    for item in kb._catalog.items():
        if "table" not in item.get("as_printed", ()):
            continue
        printed_keys = {number: keys for _, keys, number in table_cells(item["as_printed"]["table"])}
        for field, keys, number in table_cells(item["table"]):
            for erratum in errata_on(item, number).values():
                if erratum["status"] != "corrected" or erratum["key"]:
                    continue
                seen += 1
                where = item["id"], field, keys
                value, notices = ask(kb, item, field, keys)
                assert value == written(item, field, erratum["corrected"]), where
                assert value is None or "erratum" in notices, where
                if number in printed_keys:  # a misprinted key may hide its row behind another
                    value, _ = ask(printed_kb, item, field, printed_keys[number])
                    assert value == written(item, field, erratum["printed"]), where
    assert seen


def ask(kb, item, field, keys):
    """Axes that the field does not depend on take any key of theirs."""
    keys = next(own | keys for _, own, _ in table_cells(item["table"]) if {*own, *keys} >= needed(item, keys))
    inputs = {name: inside(key, item["inputs"][name]) for name, key in keys.items()}
    try:
        answer = kb.evaluate(item["id"], **inputs)
    except NormavialError as error:
        assert error.status in ("not_tabulated", "not_stated"), error
        return None, []
    return answer.value if field == ONLY_FIELD else answer.value[field], [notice.code for notice in answer.notices]


def needed(item, keys):
    return {name for name, spec in item["inputs"].items() if not {"optional", "default"} & set(spec)} - set(keys)


def inside(key, spec):
    if not isinstance(key, list):
        return key
    low, high = float(key[0]), float(key[1])
    point = low if low == high else high - 1 if math.isinf(low) else low + 1 if math.isinf(high) else (low + high) / 2
    return point * (factor(spec["as"], spec["unit"]) if "as" in spec else 1)


def written(item, field, text):
    """The erratum's own text, in the unit of the answer."""
    spec = fields_of(item)[field]
    if text and item["kind"] != "table":
        text = text.removesuffix(f" {spec['unit']}")
    value = read_cell(bare(item, text) or None, spec)
    return pytest.approx(value * factor(spec["as"], spec["unit"])) if value and "as" in spec else value
