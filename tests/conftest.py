import os
import shutil
import textwrap
from pathlib import Path
from typing import NamedTuple

import pytest

import normavial
from normavial.cli import main

FIXTURES = Path(__file__).parent / "fixtures"

HEAD = """\
format: 1
id: {id}
name: Test Code
title: {{es: Código de prueba, en: Test code}}
issuer: {{es: Nadie, en: Nobody}}
edition: "1"
standing: {{es: Inventado., en: Made up.}}
"""


class Outcome(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture(scope="session", autouse=True)
def environment(tmp_path_factory):
    """Tests see neither the user's cache nor their language."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("NORMAVIAL_CACHE", os.environ.get("NORMAVIAL_CACHE") or str(tmp_path_factory.mktemp("cache")))
        patch.setenv("LC_ALL", "C.UTF-8")
        patch.delenv("GITHUB_ACTIONS", raising=False)
        patch.delenv("GITHUB_STEP_SUMMARY", raising=False)
        yield


@pytest.fixture(scope="session")
def kb(environment):
    return normavial.load()


@pytest.fixture
def town(tmp_path):
    """A copy of the made-up standard that is frozen in format 1."""
    return Path(shutil.copytree(FIXTURES / "format1" / "xx-town", tmp_path / "xx-town"))


@pytest.fixture
def standard(tmp_path):
    """Writes a standard whose one rule file has these items, from its third line on."""

    def write(items, id="xx-test", head=""):
        folder = tmp_path / id
        folder.mkdir(exist_ok=True)
        (folder / "standard.yaml").write_text(HEAD.format(id=id) + head, "utf-8")
        (folder / "rules.yaml").write_text("format: 1\nitems:\n" + textwrap.dedent(items).lstrip("\n"), "utf-8")
        return folder

    return write


@pytest.fixture
def run(capsys):
    def command(*words):
        code = main([str(word) for word in words])
        return Outcome(code, *capsys.readouterr())

    return command
