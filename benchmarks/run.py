"""Measure speed and memory, and print each measure beside its target. Exits with 1 if a target is missed.

Every measure runs in a fresh process. The peers and the transcriptions come from `../shared`; without that folder the
measures that need them are skipped.
"""

import argparse
import itertools
import json
import os
import platform
import random
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from functools import partial
from importlib.metadata import version
from pathlib import Path
from statistics import median
from typing import Any

from measures import missed, report, skip
from workloads import STOPPING, WORKLOADS

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
SHARED = ROOT.parent / "shared"
PEER_ENVIRONMENT = ROOT / ".venv-bench"
PEER_PACKAGES = ("zen-engine", "openfisca-core", "numpy")
ROWS = 1_000_000
STARTS = 7
ROUNDS = 3

Figures = dict[str, Any]


class Failed(Exception):
    """Something that was to be measured did not work."""


def call(*words: object, cwd: Path | None = None, **environment: str) -> str:
    done = subprocess.run(list(map(str, words)), cwd=cwd, env=os.environ | environment, capture_output=True, text=True)
    if done.returncode:
        raise Failed(
            f"{' '.join(map(str, words[1:]))} ended with {done.returncode}: {(done.stderr or done.stdout)[-500:]}"
        )
    return done.stdout


def ours(*words: object, **options: Any) -> Figures:
    """The figures that a workload prints, and the seconds from its start to its end."""
    start = time.perf_counter()
    printed = call(sys.executable, HERE / "workloads.py", *words, **options)
    return {"seconds": time.perf_counter() - start, **json.loads(printed.splitlines()[-1])}


def started(*words: object) -> Figures:
    ours(*words)  # fills the caches
    return medians([ours(*words) for _ in range(STARTS)])


def medians(runs: Sequence[Figures]) -> Figures:
    return {key: median(run[key] for run in runs) for key in runs[0]}


def peers() -> dict[str, Figures]:
    if not (SHARED / "peers.py").is_file():
        skip("Peers", "there is no ../shared/peers.py")
        return {}
    python, installed = PEER_ENVIRONMENT / "bin" / "python", PEER_ENVIRONMENT / "installed"
    try:
        if not installed.exists():
            print(f"  Installing the peers in {PEER_ENVIRONMENT.name}, and nowhere else", flush=True)
            call(sys.executable, "-m", "venv", PEER_ENVIRONMENT)
            call(python, "-m", "pip", "install", "--quiet", *PEER_PACKAGES)
            installed.touch()
    except Failed as error:
        skip("Peers", str(error))
        return {}
    figures: dict[str, Figures] = json.loads(call(python, SHARED / "peers.py", "--rows", ROWS))
    return figures


def engines() -> None:
    """Stopping sight distance, beside other engines"""
    # In turns, so that a machine whose speed drifts slows both sides alike.
    rounds = [(peers(), started("first"), ours("warm", STOPPING, ROWS)) for _ in range(ROUNDS)]
    theirs, colds, warms = zip(*rounds, strict=True)
    others = {name: medians([each[name] for each in theirs]) for name in theirs[0]}
    cold, warm = medians(colds), medians(warms)
    measures = [  # what, unit, the peers' key and scale, our figure, and targets: a share of a peer's figure
        ("One query", "µs", "scalar_us", 1, warm["query_us"], [("at_most", 1 / 2, "zen-engine", "half of ZEN's")]),
        (
            f"{ROWS:,} rows",
            "M rows/s",
            "rows_per_s",
            1e-6,
            warm["rows_per_s"] / 1e6,
            [("at_least", 2, "openfisca", "twice OpenFisca's"), ("at_least", 1 / 2, "numpy", "half of NumPy's")],
        ),
        (
            "Process start to first answer",
            "ms",
            "cold_ms",
            1,
            cold["seconds"] * 1e3,
            [("at_most", 1 / 3, "openfisca", "a third of OpenFisca's")],
        ),
        (
            f"Memory for {ROWS:,} rows",
            "MB",
            "batch_rss_mb",
            1,
            warm["megabytes"],
            [("at_most", 1, "openfisca", "OpenFisca's")],
        ),
    ]
    for what, unit, key, scale, figure, targets in measures:
        for name, other in others.items():
            capped = key in ("rows_per_s", "batch_rss_mb") and other["rows"] != ROWS
            report(f"{what}: {name}", other[key] * scale, unit, why=f"on {other['rows']:,} rows" if capped else "")
        for bound, share, peer, why in targets if others else ():
            report(f"{what}: normavial", figure, unit, why=why, **{bound: others[peer][key] * scale * share})
        if not others:
            report(f"{what}: normavial", figure, unit)
    report("One warm query", warm["query_us"], "µs", at_most=10)
    report("One query with its citations and notices written out", warm["full_us"], "µs")
    report("Rows answered", warm["answered"] * 100, "%", at_least=100)
    report("Largest difference between an array and single queries", warm["difference"], "m", at_most=1e-9)


def rules() -> None:
    """A two-axis table, a composite rule, a rule with choices, and ten times the rows"""
    for rule in list(WORKLOADS)[1:]:
        warm = ours("warm", rule, ROWS)
        report(f"{rule}: one query", warm["query_us"], "µs")
        report(f"{rule}: arrays", warm["rows_per_s"] / 1e6, "M rows/s", why=f"{warm['answered']:.0%} of rows answered")
    once, tenfold = (ours("warm", STOPPING, count) for count in (ROWS, 10 * ROWS))
    times = 10 * once["rows_per_s"] / tenfold["rows_per_s"]
    report(f"{STOPPING}: {10 * ROWS:,} rows", 10 * ROWS / tenfold["rows_per_s"], "s", why=f"{times:.1f} times as long")
    report(f"{STOPPING}: their memory", tenfold["megabytes"], "MB")


def command() -> None:
    """The command"""
    question = ("command", "eval", STOPPING, "design_speed=65", "grade=-4")
    warm = started(*question)
    report("eval, from start to exit", warm["seconds"] * 1e3, "ms", at_most=120)
    report("eval, memory", warm["megabytes"], "MB", at_most=40)
    with tempfile.TemporaryDirectory() as empty:
        report(
            "eval with no cache, on the largest standard",
            ours(*question, NORMAVIAL_CACHE=empty)["seconds"],
            "s",
            at_most=5,
        )


def batch() -> None:
    """Batch, CSV to CSV, with every row different and a notice on each"""
    rng = random.Random(1)
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "rows.csv")
        for count in (20_000, 200_000):
            rows = (f"{rng.uniform(10, 100):.4f},{rng.uniform(-12, 12):.2f}\n" for _ in range(count))
            source.write_text("design_speed,grade\n" + "".join(rows))
            done = ours("command", "batch", STOPPING, source, "--out", Path(folder, "answers.csv"))
            report(f"{count:,} rows", count / done["seconds"], "rows/s", why=f"in {done['megabytes']:.0f} MB")


def editing() -> None:
    """The editors' commands, in a copy of the rules; verify and audit start with no cache"""
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "checkout")
        shutil.copytree(ROOT / "rules", copy / "rules")
        git = partial(call, "git", "-c", "user.name=benchmark", "-c", "user.email=benchmark@example.invalid", cwd=copy)
        git("init", "--initial-branch=main")
        git("add", ".")
        git("commit", "--no-gpg-sign", "--no-verify", "--message=Before the edit")

        table = copy / "rules" / "cl-redevu" / "tables" / "2-02-503-1-a.yaml"
        text, cells = table.read_text("utf-8"), itertools.count(451)
        if "[0.50, 0.45," not in text:
            raise Failed(f"{table.name} no longer holds the cell to edit")

        def run(cache: str, *words: object) -> Figures:
            return ours("command", *words, cwd=copy, NORMAVIAL_CACHE=str(Path(folder, cache)))

        def after_edit(command: str) -> Figures:
            table.write_text(text.replace("[0.50, 0.45,", f"[0.50, 0.{next(cells)},"), "utf-8")
            return run("second", command)

        def timed(what: str, at_most: float, done: Figures) -> None:
            report(what, done["seconds"], "s", at_most=at_most, why="it found failures" if done["code"] else "")

        if (SHARED / "sources").is_dir():
            timed("verify", 30, run("first", "verify", "--sources", SHARED / "sources"))
        else:
            skip("verify", "there is no ../shared/sources")
        timed("audit", 30, run("second", "audit"))
        for command, at_most in (("validate", 3), ("diff", 10)):
            done = medians([after_edit(command) for _ in range(ROUNDS)])
            timed(f"{command} after a one-cell edit of the largest standard", at_most, done)


def script(name: str) -> None:
    """A benchmark that is a script of its own and prints its own rows."""
    if code := subprocess.run([sys.executable, HERE / f"{name}.py"]).returncode:
        raise Failed(f"{name}.py ended with {code}")


SECTIONS: dict[str, tuple[str | None, Callable[[], None]]] = {
    **{section.__name__: (section.__doc__, section) for section in (engines, rules, command, batch, editing)},
    "checker": ("The design checker", partial(script, "checker")),
    "manual": ("The manual", partial(script, "manual")),
    "server": ("The HTTP server", partial(script, "server")),
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=f"{', '.join(SECTIONS)} (default: all)")
    chosen = parser.parse_args().sections or list(SECTIONS)
    if unknown := [name for name in chosen if name not in SECTIONS]:
        parser.error(f"there is no section {unknown[0]}; choose from {', '.join(SECTIONS)}")
    # pip compiles what it installs, the peers included; a checkout gets its bytecode on the first run.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    print(
        f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}, NumPy {version('numpy')}"
    )
    for name in chosen:
        title, measure = SECTIONS[name]
        print(f"\n{name}: {title}", flush=True)
        try:
            measure()
        except Failed as error:
            print(f"  FAILED: {error}")
            missed.append(name)
    print(f"\nMissed or failed: {'; '.join(missed)}" if missed else "\nEvery target that was measured is met.")
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
