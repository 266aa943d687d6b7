import random

import pytest

from normavial.review.verify.numbers import Role, read_figures


def quantities(text):
    return [(each.values[0], each.unit) for each in read_figures(text) if each.role is Role.QUANTITY]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("de 4,80 m a 5.10 m.", [(4.8, "m"), (5.1, "m")]),
        ("1.250,5 kg y 1.000.000", [(1250.5, "kg"), (1_000_000, None)]),
        ("30- 7,5-30", [(30, None), (7.5, None), (30, None)]),
        ("un ángulo de 100g o de $90^\\circ$", [(100, "gon"), (90, "deg")]),
        ("el 2 por 100, el 3 por ciento o el $4\\%$", [(2, "%"), (3, "%"), (4, "%")]),
        ("1500m<sup>2</sup> y $0{,}5 \\text{ m/seg}^2$", [(1500, "m2"), (0.5, "m/s2")]),
        ("tres metros, treinta y cinco km/h, medio metro", [(3, "m"), (35, "km/h"), (0.5, "m")]),
        ("de tres o cuatro metros", [(3, "m"), (4, "m")]),
        ("en 6.02.105 y 106. El DE - 3 3 5", []),
        ("two hundred metres", [(200, "m")]),
        ("$$R_1 = V^2 / (127 h_{2})$$", [(127, None)]),
        ("la tabla 5.1 da 30 m", [(30, "m")]),
        ("las figuras 8 y 9, 12 m", [(12, "m")]),
        ("**2.1 Esquinas.** Según 5.01.202 (3) y la Fig. 12.21-B, el DE-610 y el T2-S1", []),
        ("3.50 m de ancho", [(3.5, "m")]),
        ("1) La pista 2, en un segundo tanteo (3), desde 1962.", []),
    ],
)
def test_quantities_are_told_from_labels(text, expected):
    assert quantities(text) == expected


def test_a_point_before_three_digits_has_two_readings():
    assert read_figures("1.700")[0].values == (1.7, 1700)
    assert read_figures("0.700")[0].values == (0.7,)


def test_a_dash_is_a_sign_only_before_a_number_alone():
    assert [each.sign for text in ("- 2,5%", "2-12", "entre -12 y +12") for each in read_figures(text)] == [
        -1,
        0,
        0,
        -1,
        1,
    ]


def test_any_text_can_be_read():
    rng = random.Random(1)
    pieces = [
        *"0123456789.,-/^_{}()$ ",
        "mil",
        "dos",
        " y ",
        "tercio",
        "cero",
        "medio",
        "tabla",
        "\\frac",
        "٣",
        "²",
        "m",
    ]
    for _ in range(3000):
        figures = read_figures("".join(rng.choices(pieces, k=rng.randint(1, 14))))
        assert all(value >= 0 for each in figures for value in each.values)
