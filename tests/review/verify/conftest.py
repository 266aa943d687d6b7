import shutil
from pathlib import Path

import pytest

FIXTURE = Path(__file__).parents[2] / "fixtures" / "verify"


@pytest.fixture
def village(tmp_path):
    """A copy of a made-up standard, `xx-village`, beside its made-up transcription in `sources`."""
    return Path(shutil.copytree(FIXTURE, tmp_path / "copy"))


@pytest.fixture
def edit(village):
    def replace(old, new):
        path = village / "xx-village" / "rules.yaml"
        text = path.read_text("utf-8")
        assert old in text
        path.write_text(text.replace(old, new, 1), "utf-8")
        return text[: text.index(old)].count("\n") + 1

    return replace


@pytest.fixture
def verify(village, run):
    return lambda *words: run("verify", "--sources", village / "sources", "--rules", village / "xx-village", *words)
