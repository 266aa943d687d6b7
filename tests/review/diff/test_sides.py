"""Revisions, folders, and sides that cannot be read."""

import json
import shutil

import pytest

from normavial.review.diff import git as reading

TABLE = "rules/xx-town/tables/1.yaml"
NOTHING = "No changes; comments and layout do not count.\n"


@pytest.fixture
def told(run):
    def messages(*words):
        return [each["message"] for each in json.loads(run("diff", "--json", *words).out)["changes"]]

    return messages


def test_by_default_head_against_the_working_tree_from_any_folder(checkout, edit, run, told, monkeypatch):
    assert run("diff")[:2] == (0, "Changes to the rules: HEAD → working tree\n\n" + NOTHING)
    edit(checkout / TABLE, "[30,  4.20", "[30,  4.50")
    monkeypatch.chdir(checkout / "rules" / "xx-town" / "tables")
    assert told() == ["Tabla 1, radius 30 m, light traffic: 4.20 → 4.50 m"]


def test_revisions_and_ranges(checkout, edit, git, told):
    git("switch", "-c", "proposal")
    edit(checkout / TABLE, "[30,  4.20", "[30,  4.50")
    git("commit", "-am", "Proposal")
    git("switch", "main")
    edit(checkout / TABLE, "[inf, 3.50", "[inf, 3.60")
    git("commit", "-am", "Meanwhile")
    assert told("main...proposal") == ["Tabla 1, radius 30 m, light traffic: 4.20 → 4.50 m"]
    assert len(told("main", "proposal")) == 2
    assert told("main..proposal") == told("main", "proposal")
    assert told("HEAD~1") == ["Tabla 1, radius ∞, light traffic: 3.50 → 3.60 m"]


def test_a_folder_against_the_working_tree(checkout, town, edit, told):
    edit(town / "tables/1.yaml", "[30,  4.20", "[30,  4.50")
    assert told(town) == ["Tabla 1, radius 30 m, light traffic: 4.50 → 4.20 m"]


def test_added_and_removed_standards(checkout, standard, run, told):
    shutil.move(standard(""), checkout / "rules")
    assert (run("diff").code, told()) == (0, ["Added: standard xx-test (items: 0)"])
    shutil.rmtree(checkout / "rules" / "xx-town")
    assert run("diff").code == 1
    assert "Removed: standard xx-town (items: 12)" in told()


def test_a_changed_vocabulary_and_the_rules_that_feel_it(checkout, edit, run):
    edit(checkout / "rules/vocabulary/quantities.yaml", "  skew:\n", "  skewness:\n")
    edit(checkout / "rules/vocabulary/quantities.yaml", "    min: -100\n", "    min: -5\n")
    report = json.loads(run("diff", "--json").out)
    assert [each["message"] for each in report["changes"] if each["breaking"]] == ["Removed: quantity skew"]
    moved = next(each for each in report["impact"] if each["rule"] == "xx-town/stopping_distance")
    assert moved["where"]["grade"]["max"] == -5


def test_a_repository_that_holds_only_the_user_s_standard(town, git, edit, told, monkeypatch):
    monkeypatch.chdir(town)
    git("init")
    git("add", ".")
    git("commit", "-m", "Start")
    edit(town / "tables/1.yaml", "[30,  4.20", "[30,  4.50")
    assert told() == ["Tabla 1, radius 30 m, light traffic: 4.20 → 4.50 m"]


def test_an_overlay_in_the_repository_is_read_from_each_revision(checkout, standard, git, edit, told):
    item = "- {id: reaction_time, kind: parameter, title: {es: T, en: T}, source: {label: Art. 2}, value: 2 s}"
    shutil.move(standard(item, "xx-ward", "extends: xx-town\n"), checkout)
    assert "Added: overlay xx-ward (Test Code)" in told("--rules", "xx-ward")
    git("add", ".")
    git("commit", "-m", "Overlay")
    edit(checkout / "xx-ward/rules.yaml", "2 s", "3 s")
    assert told("--rules", "xx-ward") == ["Art. 2: 2 → 3 s"]


def test_a_side_that_does_not_compile_is_named(checkout, edit, git, run):
    edit(checkout / TABLE, "[30,  4.20", "[30,  4,20")
    code, out, err = run("diff", "--format", "markdown")
    assert code == 2
    assert "The new rules (working tree) cannot be read" in out
    assert f"\n{TABLE}:18: " in err
    git("commit", "-am", "Broken")
    edit(checkout / TABLE, "4,20", "4.20")
    error = json.loads(run("diff", "--format", "json").out)
    assert (error["side"], error["problems"][0]["file"]) == ("old", f"HEAD:{TABLE}")


@pytest.mark.parametrize("word", ["nowhere", "main...nowhere", "../nowhere"])
def test_an_unknown_revision(checkout, run, word):
    code, _, err = run("diff", word)
    assert code == 2
    assert "neither a folder nor a git revision" in err


def test_with_no_repository_or_no_git(tmp_path, run, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path.parent))
    assert "not a git repository" in run("diff").err
    monkeypatch.setenv("PATH", str(tmp_path))
    assert "git cannot be found" in run("diff").err


def test_a_revision_past_the_size_limit(checkout, run, monkeypatch):
    monkeypatch.setattr(reading, "MAX_BYTES", sum(each.stat().st_size for each in checkout.glob("rules/**/*.yaml")) - 1)
    assert "over the limit" in run("diff").err
