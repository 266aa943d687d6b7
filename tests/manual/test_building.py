"""The `manual` command, and MkDocs in a checkout."""

import json
from pathlib import Path

import pytest
from mkdocs.commands.build import build
from mkdocs.config import load_config

import normavial.manual.build
import normavial.store.library

CHECKOUT = Path(__file__).parents[2]


@pytest.fixture
def only_the_town(alone, town, tmp_path, monkeypatch):
    """The made-up standard ships in place of the real ones, so that a build takes a moment."""
    town.rename(tmp_path / "base" / town.name)
    monkeypatch.setattr(normavial.store.library, "shipped", lambda name: str(tmp_path / "base"))


def test_a_build_replaces_an_earlier_manual(only_the_town, run, tmp_path):
    out = tmp_path / "new" / "site"
    assert run("manual", "build", "--out", out, "--as-of", "2021-01-01", "--as-printed").code == 0
    page = (out / "es/xx-town/lane_width.html").read_text("utf-8")
    assert "Textos vigentes el 2021-01-01. Tal como se imprimió" in page
    assert "--as-printed --as-of 2021-01-01" in page
    (out / "stale.html").touch()
    outcome = run("manual", "build", "--out", out, "--json", "--site-url", "https://example.org/manual")
    assert json.loads(outcome.out)["standards"] == ["xx-town"]
    assert not (out / "stale.html").exists()
    assert "https://example.org/manual/en/xx-town/lane_width.html" in (out / "sitemap.xml").read_text("utf-8")


def test_the_markdown_needs_no_hook_or_plugin(only_the_town, run, tmp_path):
    for _ in range(2):
        assert run("manual", "markdown", "--out", tmp_path / "project").code == 0
    config = load_config(str(tmp_path / "project" / "mkdocs.yml"), strict=True)
    assert not config.plugins and not config.hooks
    build(config)
    assert "Lane width" in (tmp_path / "project/site/en/xx-town/lane_width.html").read_text("utf-8")


def test_mkdocs_builds_a_checkout_strictly(only_the_town, tmp_path):
    build(load_config(str(CHECKOUT / "mkdocs.yml"), strict=True, site_dir=str(tmp_path / "site")))
    assert 'data-rule="xx-town/lane_width"' in (tmp_path / "site/es/xx-town/lane_width.html").read_text("utf-8")
    assert (tmp_path / "site/en/guide/format.html").exists() and not (tmp_path / "site/format.html").exists()


@pytest.mark.parametrize("action", ["build", "markdown"])
def test_a_folder_of_other_files_is_refused_and_left_alone(run, tmp_path, action):
    (tmp_path / "thesis.txt").write_text("mine")
    outcome = run("manual", action, "--out", tmp_path)
    assert outcome.code == 2 and "would be lost" in outcome.err
    assert [file.name for file in tmp_path.iterdir()] == ["thesis.txt"]
    assert "cannot be written" in run("manual", action, "--out", tmp_path / "thesis.txt").err


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        (["--repo-url", "javascript:alert(1)"], "is not a web address"),
        (["--site-url", "example.org"], "is not a web address"),
        (["--sources", "nowhere"], "no folder of transcriptions"),
    ],
)
def test_bad_options_are_refused_by_name(run, tmp_path, words, complaint):
    outcome = run("manual", "build", "--out", tmp_path / "site", *words)
    assert outcome.code == 2 and complaint in outcome.err


def test_a_missing_extra_says_how_to_install_it(run, tmp_path, monkeypatch):
    monkeypatch.setattr(normavial.manual.build, "find_spec", lambda name: None)
    outcome = run("manual", "build", "--out", tmp_path / "site")
    assert outcome.code == 2 and "normavial[manual]" in outcome.err


def test_a_standard_cannot_take_a_name_of_the_manuals(run, standard, tmp_path):
    outcome = run("manual", "build", "--out", tmp_path / "site", "--rules", standard("  []", id="guide"))
    assert outcome.code == 2 and "'guide'" in outcome.err
