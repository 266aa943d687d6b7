from pathlib import Path

import pytest

TRUNK = {"road_class": "trunk", "design_speed": 60}


@pytest.fixture
def examples():
    return Path(__file__).parents[2] / "examples" / "designs"


@pytest.fixture
def judge(kb):
    """The findings of one element on a trunk road at 60 km/h, by quantity."""

    def findings(type, standard="cl-redevu", defaults=TRUNK, **fields):
        report = kb.check({"elements": [{"id": "X", "type": type, **fields}]}, standard, defaults=defaults)
        return {finding.quantity: finding for finding in report.findings}

    return findings


@pytest.fixture
def check(kb):
    """The report of a file's content on a trunk road at 60 km/h."""

    def report(content, **options):
        data = content.encode() if isinstance(content, str) else content
        return kb.check(data, **{"standard": "cl-redevu", "defaults": TRUNK, **options})

    return report
