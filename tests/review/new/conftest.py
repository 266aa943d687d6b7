import pytest


@pytest.fixture
def new(run, tmp_path, monkeypatch):
    """Runs `normavial new` in a scratch folder that holds the empty standard xx-new."""
    monkeypatch.chdir(tmp_path)
    assert run("new", "standard", "xx-new").code == 0
    return lambda *words: run("new", *words)
