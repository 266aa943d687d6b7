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


@pytest.fixture(scope="session")
def browser():
    """Headless Chromium from PATH. CI may not skip it."""
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("chromium is not on PATH")
    from playwright.sync_api import sync_playwright

    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=path, chromium_sandbox=not as_root)
        yield launched
        launched.close()


@pytest.fixture
def visit(browser):
    """Opens an address in a fresh browser context. A console error or a request to another host fails the test."""
    contexts, faults = [], []

    def open_page(url, **options):
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        home = "/".join(url.split("/")[:3]) + "/"

        def stop(route):
            faults.append(f"request to {route.request.url}")
            route.abort()

        page.route(lambda address: not address.startswith((home, "data:", "blob:")), stop)
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.goto(url)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
