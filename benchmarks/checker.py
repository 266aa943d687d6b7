"""The checker's speed and memory: whole runs of `normavial check --json`, start-up included."""

import csv
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from measures import missed, report

ROAD = Path(__file__).parents[1] / "examples" / "designs" / "road.xml"
OPTIONS = ["--standard", "cl-redevu", "--set", "road_class=trunk", "design_speed=60", "--json"]


def elements(count: int) -> Iterator[dict[str, object]]:
    """Eight types in turn. Nearly every value is different, and many fail or lie outside the tables."""
    draw = random.Random(6)

    def between(low: float, high: float) -> float:
        return round(draw.uniform(low, high), 2)

    for number in range(count):
        kinds = [
            {"type": "horizontal_curve", "radius": between(80, 600), "length": between(60, 200)},
            {"type": "grade", "grade": between(-9, 9)},
            {"type": "vertical_curve", "curve": "crest", "k": between(600, 4000), "length": between(30, 120)},
            {"type": "cross_section", "lane_width": between(2.8, 3.8), "heavy_share": between(0, 20)},
            {"type": "turning_roadway", "design_speed": 30, "radius": between(15, 150), "width": between(4, 7)}
            | {"operation": "one_lane", "traffic": "mixed"},
            {"type": "island", "area": between(3, 20)},
            {"type": "median_opening", "median_width": between(2, 12), "nose": "bullet", "length": between(12, 30)},
            {"type": "acceleration_lane", "design_speed": draw.choice([60, 70, 80, 90]), "ramp_speed": 30}
            | {"length": between(60, 250)},
        ]
        yield {"id": f"E{number}", **kinds[number % len(kinds)]}


def write_design(path: Path, count: int) -> Path:
    rows = list(elements(count))
    headings = list(dict.fromkeys(key for row in rows for key in row))
    if path.suffix == ".xlsx":
        import openpyxl

        book = openpyxl.Workbook()
        for row in [headings, *([row.get(key) for key in headings] for row in rows)]:
            book.active.append(row)
        book.save(path)
        return path
    with path.open("w", newline="") as file:
        if path.suffix == ".csv":
            writer = csv.DictWriter(file, headings)
            writer.writeheader()
            writer.writerows(rows)
        elif path.suffix == ".json":
            json.dump({"elements": rows}, file)
        else:
            lines = (", ".join(f"{key}: {value}" for key, value in row.items()) for row in rows)
            file.write("elements:\n" + "".join(f"  - {{{line}}}\n" for line in lines))
    return path


def write_landxml(path: Path, size: int) -> Path:
    head, tag, tail = ROAD.read_text("utf-8").partition("<Alignments>")
    points = "".join(f'<P id="{n}">{6e6 + n * 0.37:.4f} {3e5 + n * 0.11:.4f} {n % 97:.3f}</P>\n' for n in range(10_000))
    faces = "".join(f"<F>{n} {n + 1} {n + 2}</F>\n" for n in range(20_000))
    copies = range(size // len(points + faces) + 1)
    with path.open("w", encoding="utf-8") as file:
        file.write(f'{head}<Surfaces><Surface name="ground"><Definition surfType="TIN"><Pnts>')
        file.writelines(points for _ in copies)
        file.write("</Pnts><Faces>")
        file.writelines(faces for _ in copies)
        file.write(f"</Faces></Definition></Surface></Surfaces>{tag}{tail}")
    return path


def run(path: Path) -> tuple[float, float]:
    """Seconds, and the peak of memory in MB."""
    began = time.perf_counter()
    process = subprocess.Popen([sys.executable, "-m", "normavial", "check", path, *OPTIONS], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) != 1:  # each of these designs has failures
        sys.exit(f"normavial check {path.name} did not end as expected")
    return time.perf_counter() - began, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        run(ROAD)  # compiles the rules, if they are not cached
        # First, while this process is small: a child's peak starts at its parent's size.
        seconds, memory = run(write_landxml(folder / "surface.xml", 200_000_000))
        report("check, 200 MB of LandXML: memory", memory, "MB", at_most=150)
        report("check, 200 MB of LandXML: time", seconds, "s")
        small = {}
        for kind in ("csv", "yaml", "json", "xlsx"):
            path = write_design(folder / f"small.{kind}", 10_000)
            small[kind] = min(run(path)[0] for _ in range(3))
            report(f"check, 10,000 elements in {kind}", small[kind], "s", at_most=2)
        seconds, _ = run(write_design(folder / "large.csv", 100_000))
        report("check, 100,000 elements in csv", seconds, "s", at_most=12 * small["csv"], why="12 times 10,000")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
