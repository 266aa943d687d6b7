"""Hold the checker to the shared sample design and LandXML exports. Usage: check_shared.py [SHARED_FOLDER]"""

import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path

import normavial

VERDICT_ROW = re.compile(r"^\| (\w+) \| (\w+) \| (pass|fail|advisory|not_checked) \|", re.MULTILINE)
HALF_A_DIGIT = 0.00051  # the expected figures have three decimals

Comparison = tuple[str, object, object]


def designs(kb: normavial.KnowledgeBase, folder: Path) -> Iterator[Comparison]:
    expected = VERDICT_ROW.findall((folder / "README.md").read_text("utf-8"))
    yield "designs/README.md lists verdicts", bool(expected), True
    reports = {
        "avenue.yaml": kb.check(folder / "avenue.yaml"),
        "avenue.csv": kb.check(
            folder / "avenue.csv", "cl-redevu", defaults={"road_class": "trunk", "design_speed": 60}
        ),
    }
    for name, report in reports.items():
        for element, quantity, verdict in expected:
            found = [each.verdict for each in report.findings if (each.element, each.quantity) == (element, quantity)]
            yield f"{name} {element} {quantity}", found, [verdict]
    first, second = (report.to_dict()["findings"] for report in reports.values())
    yield "both files give the same findings", sorted(map(str, first)) == sorted(map(str, second)), True


def exports(kb: normavial.KnowledgeBase, folder: Path) -> Iterator[Comparison]:
    for entry in json.loads((folder / "expected.json").read_text("utf-8")):
        report = kb.check(folder / entry["file"], "cl-redevu", defaults={"road_class": "collector", "design_speed": 50})
        read = {each["name"]: each for each in report.to_dict()["alignments"]}
        yield f"{entry['file']} alignments", sorted(read), sorted(each["name"] for each in entry["alignments"])
        for expected in entry["alignments"]:
            if (name := expected["name"]) in read:
                found = figures(report, read[name])
                yield from ((f"{entry['file']} {name} {key}", found[key], value) for key, value in expected.items())


def figures(report: normavial.Report, alignment: dict) -> dict[str, object]:
    def provided(quantity: str) -> list[float]:
        own = (each for each in report.findings if each.alignment == alignment["name"])
        return [each.provided for each in own if each.quantity == quantity]

    return {
        "name": alignment["name"],
        "length_m": alignment["length"],
        "curves": len(provided("radius")),
        "spirals": len(provided("parameter")),
        "min_radius_m": min(provided("radius"), default=None),
        "steepest_abs_grade_pct": max(map(abs, provided("grade")), default=None),
        "vertical_curves": len(provided("k")),
        "profiles": len(alignment["profiles"]),
    }


def agree(found: object, expected: object) -> bool:
    if isinstance(expected, float) and isinstance(found, int | float):
        return abs(found - expected) <= HALF_A_DIGIT
    return found == expected


def main() -> int:
    shared = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).resolve().parents[2] / "shared"
    kb = normavial.load()
    comparisons = [*designs(kb, shared / "designs"), *exports(kb, shared / "landxml")]
    wrong = [each for each in comparisons if not agree(*each[1:])]
    for what, found, expected in wrong:
        print(f"{what}: found {found}, expected {expected}")
    print(f"{len(comparisons) - len(wrong)} of {len(comparisons)} verdicts and figures agree")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
