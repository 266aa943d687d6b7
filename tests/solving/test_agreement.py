"""The generated fast path against sympy's exact arithmetic, for every program of the shipped standards."""

import random

import pytest
import sympy

from normavial import NormavialError
from normavial.compiler.symbolic import NONE, TRUE, Literal, Translation, constant, refusal, result_paths
from normavial.quantities import read_value
from normavial.units import factor


class AtOnePoint(Translation):
    """Inputs are exact numbers, and a call is whatever the engine says: the rule called has its own turn."""

    def __init__(self, kb, item, inputs):
        super().__init__(item)
        self.kb, self.inputs = kb, inputs

    def input(self, name):
        spec = self.item["inputs"][name]
        given = spec.get("default") if self.inputs.get(name) is None else self.inputs[name]
        if given is None:
            return NONE
        value = constant(read_value(name, spec, given))
        if "as" not in spec:
            return value
        return value * (sympy.pi / 180 if spec["as"] == "rad" else sympy.nsimplify(factor(spec["unit"], spec["as"])))

    def given(self, name):
        return sympy.S(self.input(name) != NONE)

    def call(self, rule, arguments, path):
        interpreter = self.kb._interpreter
        callee = interpreter.rule(f"{self.item['standard']}/{rule}")
        field = path[0] if "fields" in callee.item["result"] else None
        values = [plain(arguments.get(name, NONE)) for name in callee.names]
        value = interpreter.function(callee, field)([], None, *values)
        for name in path[1:] if field else path:
            value = value and value[name]
        return constant(round(value, 12) if type(value) is float else value)

    def fallback(self, first, second):
        try:
            return first()
        except NormavialError:
            return second()


def plain(value):
    if isinstance(value, Literal):
        return {"None": None, "True": True, "False": False}.get(value.name, value.name.strip("'"))
    return float(value)


def part(value, path):
    for name in path:
        value = value and value[name]
    return value


@pytest.mark.parametrize("standard_id", ["cl-redevu", "es-oc132", "es-oc78", "mx-intersecciones"])
def test_the_fast_path_agrees_with_sympy(kb, questions, standard_id):
    programs = [item for item in kb._catalog.items(standard_id) if "program" in item]
    assert programs
    for item in programs:
        answers = 0
        for inputs, outcome in questions(item, random.Random(item["id"]), 8):
            exact = AtOnePoint(kb, item, inputs)
            if isinstance(outcome, NormavialError):
                # Bounds, and the refusals of rules called, are no part of this rule's expression.
                if "input" not in outcome.details and outcome.details["citations"][0] == own_citation(item):
                    check_refusal(exact, item, outcome, inputs)
                continue
            answers += 1
            for path in result_paths(item["result"]):
                expected, got = plain(exact.result(path)), part(outcome.value, path)
                wanted = pytest.approx(expected, rel=1e-9, abs=1e-9) if type(expected) is float else expected
                assert got == wanted, (item["id"], inputs, path)
        assert answers or all("refuse" in case for case in item["program"]["cases"]), f"{item['id']} never answered"


def own_citation(item):
    return {"standard": item["origin"], **item["source"]}


def check_refusal(exact, item, outcome, inputs):
    try:
        results = [exact.result(path) for path in result_paths(item["result"])]
    except (NormavialError, TypeError):  # a rule called refuses, or a comparison meets a complex number
        return
    undefined = any(not isinstance(each, Literal) and not each.is_real for each in results)
    assert refusal(outcome.status) in results or NONE in results or undefined, (item["id"], inputs)


def test_every_program_is_one_expression_in_its_inputs(kb):
    for item in kb._catalog.items("es-oc132"):
        for path in result_paths(item["result"]) if "program" in item else ():
            names = {each.name for each in Translation(item).result(path).free_symbols if type(each) is not Literal}
            assert names <= {*item["inputs"], *(f"given({name})" for name in item["inputs"])}


def test_names_that_sympy_reserves_stay_plain_symbols():
    tree = ["+", ["*", ["input", "E"], ["input", "I"]], ["*", ["num", 0.1], ["input", "S"]]]
    expression = Translation({"inputs": {}}).value(tree)
    assert expression.subs(dict.fromkeys(expression.free_symbols, 3)) == sympy.Rational(93, 10)


def test_steps_calls_and_conditions():
    call = ["call", "width", {"radius": ["input", "r"]}, "outer"]
    item = {"inputs": {"lit": {"type": "boolean"}}, "program": {"steps": {"w": {"value": call}}}}
    tree = ["if", ["input", "lit"], ["step", "w"], ["num", 2]]
    assert Translation(item, inline=False).value(tree).subs(sympy.Symbol("lit"), TRUE) == sympy.Symbol("w")
    (applied,) = Translation(item).value(tree).atoms(sympy.core.function.AppliedUndef)
    assert (applied.rule, applied.inputs, applied.path) == ("width", ("radius",), ("outer",))
    assert Translation(item).value(tree).subs(sympy.Symbol("lit"), constant(False)) == 2
