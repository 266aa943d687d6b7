import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import normavial
from normavial.knowledge import open_library


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("NORMAVIAL_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def ask(town):
    """The answer, and the standards that had to be compiled for it."""
    compiled = []
    kb = open_library([town], None, on_compile=compiled.append)
    return kb.evaluate("xx-town/reaction_time").value, compiled


def test_only_what_changed_is_compiled(town, cache):
    assert [ask(town), ask(town)] == [(1.8, ["xx-town"]), (1.8, [])]
    path = town / "clauses" / "1.yaml"
    path.write_text(path.read_text("utf-8").replace("1.8 s", "1.9 s"), "utf-8")
    assert ask(town) == (1.9, ["xx-town"])


@pytest.mark.parametrize(
    "damage",
    [lambda data: b"", lambda data: data[:5000], lambda data: b"[]", lambda data: data.replace(b"1.8", b"1.3")],
)
def test_a_damaged_cache_costs_only_time(town, cache, damage):
    ask(town)
    (entry,) = cache.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert [ask(town), ask(town)] == [(1.8, ["xx-town"]), (1.8, [])]


def test_a_cache_that_cannot_be_written(town, cache):
    cache.write_text("a file where the folder should be")
    assert ask(town) == (1.8, ["xx-town"])


def test_a_cache_that_can_be_read_and_not_written(town, cache, monkeypatch):
    def denied(*paths):
        raise PermissionError

    ask(town)
    before = list(cache.iterdir())
    monkeypatch.setattr(os, "replace", denied)  # a folder's mode would not stop root
    assert ask(town) == (1.8, [])
    (town / "more.yaml").write_text("format: 1")
    assert (ask(town), list(cache.iterdir())) == ((1.8, ["xx-town"]), before)


def test_concurrent_writers(town, cache):
    with ThreadPoolExecutor(6) as pool:
        assert {value for value, _ in pool.map(ask, [town] * 6)} == {1.8}
    assert len(list(cache.iterdir())) == 1


def test_line_ends_do_not_change_the_version(town):
    def version():
        return normavial.load(town).evaluate("xx-town/reaction_time").to_dict()["version"]

    before = version()
    for path in town.rglob("*.yaml"):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert version() == before


def test_a_warm_query_imports_no_heavy_library(kb):
    kb.evaluate("es-oc132/turning_min_radius", design_speed=40)
    script = (
        "import sys; from normavial.cli import main;"
        "main(['eval', 'es-oc132/turning_min_radius', 'design_speed=42', '--explain']);"
        "print(sorted({'sympy', 'pydantic', 'ruamel', 'numpy'} & set(sys.modules)))"
    )
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, env=os.environ, check=True)
    assert (result.stdout.splitlines()[-1], result.stderr) == ("[]", "")
