import itertools
import math
import random
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

from normavial import InvalidInput
from normavial.quantities import MAX_TEXT, read_value, value_text
from normavial.units import UNITS, factor

RADIUS = {"type": "number", "unit": "m", "infinite": True}
WIDTH = {"type": "number", "unit": "m", "max": 500}
ANGLE = {"type": "number", "unit": "deg"}
SPEED = {"type": "number", "unit": "km/h"}
LANES = {"type": "integer", "unit": None}
LIT = {"type": "boolean", "unit": None}
MIX = {
    "type": "choice",
    "unit": None,
    "choices": {
        "light": {"es": "ligero", "en": "light", "aliases": ["I", "1"]},
        "DE-335": {"es": "vehículo corto", "en": "short", "aliases": []},
    },
}


@pytest.mark.parametrize(
    ("spec", "given", "expected"),
    [
        (RADIUS, "4,80 m", 4.8),
        (RADIUS, "4.80m", 4.8),
        (RADIUS, " 100 FT ", 30.48),
        (RADIUS, "1 700", 1700),
        (RADIUS, "1.700,5", 1700.5),
        (RADIUS, "1,700.5", 1700.5),
        (RADIUS, "1.000.000", 1e6),
        (RADIUS, "0,500", 0.5),
        (RADIUS, "1e3", 1000),
        (RADIUS, "−3", -3),
        (RADIUS, "inf", math.inf),
        (RADIUS, "∞", math.inf),
        (RADIUS, Decimal("2.5"), 2.5),
        (RADIUS, Fraction(1, 4), 0.25),
        (RADIUS, np.float32(2.5), 2.5),
        (WIDTH, "3.500", 3.5),  # 3500 m is no width
        (ANGLE, "100 g", 90),
        (ANGLE, "115 gon", 103.5),
        (ANGLE, "90º", 90),
        (SPEED, "25 mph", 40.2336),
        (SPEED, "10 m/s", 36),
        (LANES, "2", 2),
        (LIT, "Sí", True),
        (LIT, np.False_, False),
        (MIX, "LIGERO", "light"),
        (MIX, 1.0, "light"),
        (MIX, "de 335", "DE-335"),
        (MIX, "vehiculo corto", "DE-335"),
    ],
)
def test_inputs_as_people_write_them(spec, given, expected):
    assert read_value("x", spec, given) == expected


@pytest.mark.parametrize(
    ("spec", "given", "cause"),
    [
        (RADIUS, "1.700", "ambiguous"),
        (RADIUS, "1,700 m", "ambiguous"),
        (RADIUS, "40 km/h", "unit"),
        (RADIUS, "4,8,0", "not a number"),
        (RADIUS, "4 5", "not a number"),
        (RADIUS, "", "not a number"),
        (RADIUS, "nan", "not a number"),
        (RADIUS, math.nan, "not a number"),
        (RADIUS, True, "not a number"),
        (RADIUS, [1], "not a number"),
        (RADIUS, 1j, "not a number"),
        (RADIUS, -math.inf, "limit"),
        (RADIUS, "1e999", "limit"),
        pytest.param(RADIUS, 10**5000, "limit", id="huge"),
        (RADIUS, 1e12 + 1, "limit"),
        (RADIUS, "1" * (MAX_TEXT + 1), "characters"),
        (WIDTH, math.inf, "limit"),
        (LANES, 2.5, "whole"),
        (LANES, "2 m", "no unit"),
        (LIT, "maybe", "yes or no"),
        (MIX, "ligth", "Did you mean 'light'"),
    ],
)
def test_bad_inputs_name_the_cause(spec, given, cause):
    with pytest.raises(InvalidInput, match=cause):
        read_value("x", spec, given)


def test_unit_conversion_round_trips():
    rng = random.Random(1)
    pairs = [(a, b) for a, b in itertools.permutations(UNITS, 2) if factor(a, b)]
    assert len(pairs) > 50
    for source, target in pairs:
        value = rng.uniform(1, 1000)
        written = f"{value * factor(source, target):.12e} {target}"
        assert read_value("x", {"type": "number", "unit": source}, written) == pytest.approx(value, rel=1e-10)


def test_any_text_is_read_or_refused():
    rng = random.Random(2)
    pieces = [*"0123456789.,-+eE %°\t\0٣²", "m", "inf", "gon", "1e308", "000", "\u00a0"]
    read = 0
    for _ in range(5000):
        text = "".join(rng.choices(pieces, k=rng.randint(0, 6)))
        try:
            read += not math.isnan(read_value("x", rng.choice([RADIUS, ANGLE, LANES]), text))
        except InvalidInput as error:
            assert str(error).startswith("x: ")
    assert read > 100


@pytest.mark.parametrize(
    ("value", "spec", "english", "spanish"),
    [
        (5.3999999999, RADIUS, "5.40 m", "5,40 m"),
        (85, RADIUS, "85 m", "85 m"),
        (0.0127, LANES, "0.0127", "0,0127"),
        (103.5, ANGLE, "103.5°", "103,5°"),
        ({"min": 4, "max": 12.5}, {"unit": "%"}, "4–12.5 %", "4–12,5 %"),
        ({"min": 4, "max": None}, {"unit": "%"}, "≥ 4 %", "≥ 4 %"),
        ("light", MIX, "light", "ligero"),
    ],
)
def test_values_as_people_read_them(value, spec, english, spanish):
    assert (value_text(value, spec, "en"), value_text(value, spec, "es")) == (english, spanish)
