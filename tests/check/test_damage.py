"""Whatever is done to a design, the outcome is a report or a refusal."""

import json
import os
import random
import re

import pytest

from normavial import InvalidInput

ROUNDS = int(os.environ.get("NORMAVIAL_FUZZ", "100"))
SECTION = "T60 – 40 (V 2,5 + S 3,5 - 2 L 3,0 + B 2,0 + C 2,0 – 3 N 3,5) P 12,0 (3 N 3,5 – S' 3,5 + V 3,0)"
NUMBERS = [
    "0",
    "-1",
    "1e12",
    "1e-9",
    "1e-320",
    "1e400",
    "INF",
    "NaN",
    "",
    "1,700",
    "9" * 30,
    "0.0001",
    "999999999",
    "x",
]
PIECES = [
    *"\"'<>;,\n\t()+-{}[]:#&2NSM ",
    "\0",
    "\ufeff",
    "²",
    "٣",
    "<PVI>9 9</PVI>",
    "<Line/>",
    "<Curve/>",
    "<Spiral/>",
]


def damaged(text, draw):
    for _ in range(draw.randint(1, 4)):
        start, how = draw.randrange(len(text) + 1), draw.random()
        if how < 0.55 and (found := list(re.finditer(r"[0-9]+(?:[.,][0-9]+)?", text))):
            match = draw.choice(found)
            text = text[: match.start()] + draw.choice([*NUMBERS, draw.choice(found)[0]]) + text[match.end() :]
        elif how < 0.7 and (found := list(re.finditer(r' \w+="[^"]*"|<(\w+)>[^<]*</\1>', text))):
            match = draw.choice(found)
            text = text[: match.start()] + text[match.end() :]
        elif how < 0.85:
            lines = text.split("\n")
            lines[draw.randrange(len(lines))] = draw.choice(["", *lines])
            text = "\n".join(lines)
        else:
            text = text[:start] + draw.choice(PIECES) + text[start + draw.choice([0, 1, 9]) :]
    return text


@pytest.mark.parametrize("name", ["junction.yaml", "enlace.csv", "road.xml", "section"])
def test_damage_never_crashes(check, examples, name):
    original = SECTION if name == "section" else (examples / name).read_text("utf-8")
    read = 0
    for seed in range(ROUNDS):
        try:
            report = check(damaged(original, random.Random(seed)), name=name)
            assert json.loads(report.to_bytes("json"))["summary"] == report.summary
            assert report.to_html("es") and str(report)
            read += 1
        except InvalidInput:
            continue
        except Exception as error:
            error.add_note(f"seed {seed}")
            raise
    assert read > ROUNDS / 5
