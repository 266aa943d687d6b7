"""A typeset formula, read back by the usual precedence, means what the engine works out."""

import random

import pytest

from normavial.manual.edition import Edition, Publishing
from normavial.manual.page import Page
from normavial.manual.typesetting import Typesetter, symbol

VALUES = {"a": 1.7, "b": 0.6, "c": 2.3}
SIGNS = str.maketrans({"−": "-", "·": "*", "×": "*"})


def expression(rng, depth):
    if not depth:
        return rng.choice([*VALUES, "2", "0.5"])
    left, right = (expression(rng, rng.randrange(depth)) for _ in range(2))
    shapes = ["({} + {})", "({} - {})", "({} * {})", "({} / {})", "(-{} * {})", "(-({} + {}))", "max({}, {})"]
    return rng.choice([*shapes, "(({})^2 - {})", "(sqrt(({})^2) / {})"]).format(left, right)


def read_back(element):
    if isinstance(element, str):
        return element.translate(SIGNS)
    parts = [read_back(child) for child in element.children]
    # A power's base gets no brackets here: the page must show its own. A fraction's bar does group.
    shapes = {"mfrac": "(({})/({}))", "msup": "{}**({})", "msqrt": "(({})**0.5)"}
    if element.name == "sup":
        return f"**({''.join(parts)})"
    return shapes[element.name].format(*parts) if element.name in shapes else "".join(parts)


@pytest.mark.parametrize("spec", ["{{symbol: {0}, title: {{es: x, en: x}}}}", "{{title: {{es: {0}, en: {0}}}}}"])
def test_brackets_keep_the_meaning(alone, standard, parse, spec):
    rng = random.Random(5)
    inputs = ", ".join(f"{name}: {spec.format(name)}" for name in VALUES)
    items = [
        f"- {{id: f{n}, kind: formula, title: {{es: F, en: F}}, source: {{label: A}}, inputs: {{{inputs}}},"
        f' formula: "{expression(rng, 7)}"}}'
        for n in range(80)
    ]
    kb = alone(standard("\n".join(items)))
    page, checked = Page(Edition(kb, Publishing()), "en", "xx-test/f"), 0
    for item in kb._catalog.all():
        written = read_back(parse(Typesetter(page, item).flow(item["program"]["cases"][0]["then"])))
        try:
            value = eval(written, dict(VALUES))
        except ZeroDivisionError:
            continue
        checked += 1
        assert value == pytest.approx(kb.evaluate(item["id"], **VALUES).value, abs=1e-8), written
    assert checked > 70


@pytest.mark.parametrize(
    ("name", "markup"),
    [
        ("D_p", "<msub><mi>D</mi><mtext>p</mtext></msub>"),
        ("r2", "<msub><mi>r</mi><mtext>2</mtext></msub>"),
        ("alpha", "<mi>α</mi>"),
        ("base_width", "<mi>base\u00a0width</mi>"),
    ],
)
def test_symbols(name, markup):
    assert symbol(name) == markup
