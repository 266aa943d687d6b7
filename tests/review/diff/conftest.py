import json
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[3]


def _edit(file, old, new):
    text = file.read_text("utf-8")
    assert old in text
    file.write_text(text.replace(old, new), "utf-8")


@pytest.fixture
def edit():
    return _edit


@pytest.fixture
def amended(town, tmp_path):
    return Path(shutil.copytree(town, tmp_path / "amended" / "xx-town"))


@pytest.fixture
def diff(town, amended, run):
    """The JSON for a copy of the town with these (file, old, new) edits."""

    def compared(*edits, flags=()):
        for file, old, new in edits:
            _edit(amended / file, old, new)
        code, out, _ = run("diff", town, amended, "--json", *flags)
        report = json.loads(out)
        assert code == int(report["breaking"]), report
        return report

    return compared


@pytest.fixture
def git():
    def command(*words):
        settings = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
        subprocess.run(["git", *settings, *words], check=True, capture_output=True)

    return command


@pytest.fixture
def checkout(town, tmp_path, git, monkeypatch):
    """The working folder: a repository with the town as its one standard."""
    top = tmp_path / "checkout"
    shutil.copytree(town, top / "rules" / "xx-town")
    (top / "rules" / "vocabulary").mkdir()
    for name in ("quantities.yaml", "elements.yaml"):
        shutil.copy(ROOT / "rules" / "vocabulary" / name, top / "rules" / "vocabulary")
    monkeypatch.chdir(top)
    git("init", "-b", "main")
    git("add", ".")
    git("commit", "-m", "Start")
    return top
