"""`evaluate_many` as its callers use it."""

import math
import multiprocessing
import pickle
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from decimal import Decimal
from functools import partial

import numpy as np
import pandas as pd
import polars as pl
import pytest

import normavial
from normavial.engine.arrays.evaluation import CHUNK
from normavial.engine.arrays.operations import tidied
from normavial.quantities import tidy

RULE = "xx-test/reach"
ITEMS = """
- id: reach
  kind: formula
  title: {es: Alcance, en: Reach}
  source: {label: "1"}
  inputs:
    design_speed: {max: 100}
    grade: {default: 1}
    zone:
      title: {es: Zona, en: Zone}
      default: town
      choices: {town: {es: pueblo, en: town}, open: {es: campo, en: open}}
    lit: {title: {es: Con luz, en: Lit}, type: boolean, default: false}
  formula: design_speed * (2 if zone == open else 1) + 1 * grade + (bonus if lit else 0)
  unit: m
- {id: bonus, kind: parameter, title: {es: Extra, en: Bonus}, source: {label: "2"}, value: 1000 m}
- id: shape
  kind: formula
  title: {es: Forma, en: Shape}
  source: {label: "3"}
  inputs: {design_speed: {max: 100}}
  fields:
    half: {title: {es: Mitad, en: Half}}
    fast: {title: {es: Rápida, en: Fast}, type: boolean}
  formula: {half: design_speed / 2 if design_speed > 10 else none, fast: design_speed > 50}
- {id: future, kind: parameter, since: 2999-01-01, title: {es: Futuro, en: Future}, source: {label: "4"}, value: 1}
"""


@pytest.fixture
def test(standard):
    return normavial.load(standard(ITEMS))


def listed(many):
    return [value if ok else status for value, ok, status in zip(many.values, many.ok, many.status, strict=True)]


def test_a_refused_row_is_nan_and_keeps_its_status(test):
    many = test.evaluate_many(RULE, design_speed=[10, 500, math.nan, "1 m/s", "fast", None], grade=2)
    assert listed(many) == [12, "out_of_range", "invalid_input", 5.6, "invalid_input", "invalid_input"]
    assert many.values.dtype == float
    assert list(np.isnan(many.values)) == list(~many.ok)
    assert (many.rule, many.unit, [each.label for each in many.citations]) == (RULE, "m", ["1", "2"])
    assert repr(many) == "<Answers xx-test/reach: 2 ok, 3 invalid_input, 1 out_of_range>"


def test_one_row_in_full(test):
    speeds = np.array([10.0, 500.0])
    many = test.evaluate_many(RULE, design_speed=speeds, zone="campo")
    speeds[:] = 0  # the caller reuses its buffer
    assert many.answer(0).to_dict() == test.evaluate(RULE, design_speed=10, zone="open").to_dict()
    assert many.refusal(0) is None
    assert "500 km/h" in str(many.refusal(-1))
    with pytest.raises(normavial.OutOfRange):
        many.answer(1)
    with pytest.raises(IndexError):
        many.answer(2)


@pytest.mark.parametrize(
    "grades",
    [
        [3, None, 5],
        (3.0, None, Decimal(5)),
        ["3 %", pd.NA, "5,0"],
        iter([3, None, 5]),
        np.array([3, None, 5], object),
        np.ma.array([3, 999, 5], mask=[0, 1, 0]),
        pd.Series([3, None, 5], dtype="Int64", index=[7, 8, 9]),
        pd.Series([3, None, 5], dtype="Float32"),
        pd.Series([3, None, 5], dtype="category"),
        pd.Series(["3", None, "5"], dtype="string"),
        pd.array([3, None, 5]),
        pl.Series([3, None, 5]),
        pl.Series([3.0, None, 5.0]),
        pl.Series([Decimal(3), None, Decimal(5)]),
    ],
)
def test_a_null_is_an_input_not_given(test, grades):
    many = test.evaluate_many(RULE, design_speed=10, grade=grades)
    assert listed(many) == [13, 11, 15]
    assert [many.answer(row).value for row in range(3)] == [13, 11, 15]


@pytest.mark.parametrize("column", [list, np.array, pd.Series, pl.Series])
def test_nan_is_refused_and_never_takes_the_default(test, column):
    assert listed(test.evaluate_many(RULE, design_speed=10, grade=column([3.0, math.nan]))) == [13, "invalid_input"]


@pytest.mark.parametrize(
    "column",
    [
        list,
        partial(np.array, dtype=object),
        pd.Series,
        pd.Categorical,
        partial(pd.Series, dtype="category"),
        pl.Series,
        partial(pl.Series, dtype=pl.Categorical),
        partial(pl.Series, dtype=pl.Enum(["sea", "open", "Pueblo"])),
    ],
)
def test_choices(test, column):
    many = test.evaluate_many(RULE, design_speed=10, zone=column(["open", "Pueblo", None, "sea"]))
    assert listed(many) == [21, 11, 11, "invalid_input"]
    assert "'sea' is not one of" in str(many.refusal(3))


@pytest.mark.parametrize("lit", [[True, False], np.array([True, False]), np.array([1, 0]), np.array(["sí", "no"])])
def test_booleans(test, lit):
    assert listed(test.evaluate_many(RULE, design_speed=10, lit=lit)) == [1011, 11]


@pytest.mark.parametrize("speeds", [np.array([True]), np.array([5], "m8[ns]"), np.array([5j]), [[5]], [b"5"]])
def test_what_is_not_a_number_is_not_taken_for_one(test, speeds):
    assert listed(test.evaluate_many(RULE, design_speed=speeds)) == ["invalid_input"]


def test_true_is_not_one(test):
    assert listed(test.evaluate_many(RULE, design_speed=[1, True, 1.0])) == [2, "invalid_input", 2]


def test_no_rows_and_no_columns(test):
    assert listed(test.evaluate_many(RULE, design_speed=[], zone=[])) == []
    assert listed(test.evaluate_many(RULE, design_speed=np.float32(4))) == [5]
    assert listed(test.evaluate_many("xx-test/bonus")) == [1000]


def test_a_record_is_a_structured_array(test):
    many = test.evaluate_many("xx-test/shape", design_speed=[5, 60, 500])
    np.testing.assert_equal(many.values["half"], [math.nan, 30, math.nan])
    assert list(pd.DataFrame(many.values)["fast"]) == [False, True, None]


@pytest.mark.parametrize(
    ("rule", "inputs", "says"),
    [
        (RULE, {"design_sped": [1]}, "Did you mean 'design_speed'"),
        (RULE, {"grade": [1]}, "needs the input design_speed"),
        (RULE, {"design_speed": [1], "grade": [1, 2]}, "design_speed: 1, grade: 2"),
        (RULE, {"design_speed": np.ones((2, 2))}, "one dimension"),
        (RULE, {"design_speed": pl.DataFrame({"a": [1]})}, "one dimension"),
        (RULE, {"design_speed": {1, 2}}, "one column"),
        ("xx-test/raech", {}, "no rule"),
        ("xx-test/future", {}, "not in force"),
    ],
)
def test_a_fault_of_the_whole_call_is_raised(test, rule, inputs, says):
    with pytest.raises(normavial.NormavialError, match=says):
        test.evaluate_many(rule, **inputs)


def test_rows_across_chunks(test):
    speeds = np.arange(2 * CHUNK + 7) % 103
    many = test.evaluate_many(RULE, design_speed=speeds)
    np.testing.assert_equal(many.values, np.where((speeds > 0) & (speeds <= 100), speeds + 1, math.nan))


def test_float_noise_is_rounded_off_as_in_a_single_answer():
    rng = np.random.default_rng(1)
    numbers = rng.uniform(-1, 1, 20_000) * 10.0 ** rng.integers(-12, 13, 20_000)
    expected = [round(number, 10) for number in numbers.tolist()]
    assert tidied(numbers).tolist() == list(map(tidy, numbers.tolist())) == expected


def test_a_process_pool_and_a_pickled_result(test):
    test.evaluate_many(RULE, design_speed=[1])
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as pool:
        jobs = [pool.submit(test.evaluate_many, RULE, design_speed=part) for part in ([1, 2], [3, 500])]
        first, second = (job.result() for job in jobs)
    assert listed(first) + listed(second) == [2, 3, 4, "out_of_range"]
    assert pickle.loads(pickle.dumps(second)).answer(0).citations[0].label == "1"


def test_threads_share_a_knowledge_base_from_its_first_use(test):
    def work(grade):
        zones = ["open", "town"] * 500
        return listed(test.evaluate_many(RULE, design_speed=np.full(1000, 10), grade=grade, zone=zones))

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(work, range(32))) == [[20 + grade, 10 + grade] * 500 for grade in range(32)]


def test_numpy_waits_for_the_first_array_and_no_data_frame_library_is_imported(standard):
    folder = standard(ITEMS)
    normavial.load(folder).evaluate(RULE, design_speed=1)
    script = f"""
import sys, normavial
kb = normavial.load({str(folder)!r})
kb.evaluate({RULE!r}, design_speed=1)
assert "numpy" not in sys.modules
kb.evaluate_many({RULE!r}, design_speed=[1])
assert not {{"pandas", "polars", "sympy"}} & set(sys.modules)
"""
    subprocess.run([sys.executable, "-c", script], check=True)
