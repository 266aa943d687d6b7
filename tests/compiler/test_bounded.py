import math
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from normavial.compiler.bounded import within


def test_a_result_or_an_error_comes_back():
    assert within(30, math.gcd, 12, 18) == 6
    with pytest.raises(ValueError):
        within(30, math.sqrt, -1)


def test_one_endless_operation_is_stopped_from_a_thread_and_the_next_call_works():
    with ThreadPoolExecutor(1) as pool, pytest.raises(TimeoutError):
        pool.submit(within, 0.2, pow, 9, 9**9).result()
    assert within(30, pow, 2, 5) == 32


def test_a_program_that_embeds_python_is_not_started_again(monkeypatch):
    monkeypatch.setattr("normavial.compiler.bounded._idle", {})
    monkeypatch.setattr(sys, "executable", "qgis-bin.exe")
    with pytest.raises(TimeoutError):
        within(30, pow, 2, 5)
