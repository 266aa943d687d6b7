"""The workflow's own commands, run on a proposal merged as GitHub merges it."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from ruamel.yaml import YAML

ROOT = Path(__file__).parents[3]
WORKFLOW = YAML(typ="safe").load(ROOT / ".github" / "workflows" / "rules.yml")
STEPS = WORKFLOW["jobs"]["review"]["steps"]
DESIGN = "standard: xx-town\nelements: [{id: R1, type: turning_roadway, radius: 30, traffic: mixed, width: 5}]\n"

pytestmark = pytest.mark.skipif(os.name == "nt", reason="the workflow runs on Linux")


@pytest.fixture
def review(checkout, git, tmp_path):
    """Proposes what `change` does, and gives each step's outcome and the job summary."""

    def reviewed(change, *only):
        (checkout / "examples" / "designs").mkdir(parents=True)
        (checkout / "examples" / "designs" / "ramp.yaml").write_text(DESIGN)
        git("switch", "-c", "proposal")
        change()
        git("add", ".")
        git("commit", "-m", "Proposal")
        git("switch", "main")
        git("merge", "--no-ff", "proposal", "-m", "Merge")
        runner = tmp_path / "runner"
        git("clone", "--depth", str(STEPS[0]["with"]["fetch-depth"]), checkout.as_uri(), str(runner))
        # In place of the install step: the package, beside the proposal's rules.
        for name in ("src", "docs"):
            shutil.copytree(ROOT / name, runner / name)
        summary = tmp_path / "summary.md"
        env = os.environ | {"PYTHONPATH": "src", "GITHUB_ACTIONS": "true", "GITHUB_STEP_SUMMARY": str(summary)}
        command = f'normavial() {{ "{sys.executable}" -m normavial "$@"; }}; '
        outcomes = {
            step["name"]: subprocess.run(
                ["bash", "-ec", command + step["run"]], cwd=runner, env=env, capture_output=True, text=True
            )
            for step in STEPS
            if step.get("run", "").startswith("normavial") and (not only or step["name"].startswith(only))
        }
        return outcomes, summary.read_text("utf-8"), runner

    return reviewed


def test_the_workflow_can_only_read():
    assert (WORKFLOW["on"], WORKFLOW["permissions"]) == ("pull_request", {"contents": "read"})
    assert STEPS[0]["with"]["persist-credentials"] is False
    assert not any("${{" in step.get("run", "") for step in STEPS)


def test_an_amendment_passes_and_is_explained(review, run):
    pytest.importorskip("material")
    words = "new revision xx-town/lane_width radius=30 traffic=mixed --value 5,05 --date 2080-01-01 --authority Act-9"
    outcomes, summary, runner = review(lambda: run(*words.split()))
    assert {name: each.stdout + each.stderr for name, each in outcomes.items() if each.returncode} == {}
    assert len(outcomes) == 5
    assert "Tabla 1, radius 30 m, mixed traffic: 4.80 → 5.05 m (from 2080-01-01)" in summary
    assert "4,80 → 5,05 m (desde el 2080-01-01)" in summary
    assert "ramp.yaml, R1, width: pass → fail (from 2080-01-01)" in summary
    assert "Act-9" in (runner / STEPS[-1]["with"]["path"] / "en/xx-town/lane_width.html").read_text("utf-8")


def test_a_decimal_comma_is_annotated_at_its_line(review, checkout, edit):
    file = checkout / "rules/xx-town/tables/1.yaml"
    outcomes, summary, _ = review(lambda: edit(file, "4.20, 4.80, ~", "4.20, 5,05, ~"), "Validate", "What")
    validated, compared = outcomes.values()
    assert (validated.returncode, compared.returncode) == (1, 2)
    assert "::error file=rules/xx-town/tables/1.yaml,line=18::" in validated.stdout
    assert "looks like a decimal comma" in summary


def test_a_removed_rule_fails_the_job(review, checkout, edit):
    file = checkout / "rules/xx-town/tables/2.yaml"
    outcomes, summary, _ = review(lambda: edit(file, "id: corner", "id: corners"), "What")
    assert outcomes["What changes"].returncode == 1
    assert "### Breaking changes" in summary
