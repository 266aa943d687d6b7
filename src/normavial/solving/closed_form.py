"""Rearrange a formula for the unknown with sympy, along the branch that holds at a solution.

Sympy runs in a child process, and only if the unknown reaches no table, other rule or rounding on that branch.
"""

import json
from functools import lru_cache
from typing import Any

from normavial.engine.infix import infix
from normavial.errors import NormavialError
from normavial.language import LANGUAGES, Json, Text
from normavial.solving.problem import EQUAL, InverseProblem
from normavial.solving.search import reach
from normavial.trees import Node, nodes
from normavial.units import inner_scale

SECONDS = 3.0
MAX_NODES = 5000

_RESULT = "(result)"  # no input or step can have this name
_SMOOTH = frozenset(("sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "exp", "log"))


class _NoForm(Exception):
    pass


def closed_form(problem: InverseProblem, x: float) -> tuple[float, Text] | None:
    """The solution near `x` as the rearranged formula gives it, and that formula."""
    if "program" not in problem.question.rule.item or problem.result["type"] != "number":
        return None
    try:
        branch = _Branch(problem, x)
        formula = branch.formula()
        trees = [] if _tangled(formula, problem.unknown) else _inverses(json.dumps(formula), problem.unknown)
    except (_NoForm, RecursionError):
        return None
    for tree in trees:
        try:
            root = branch.value(tree) / inner_scale(problem.spec)
        except _NoForm:
            continue
        if abs(root - x) <= reach(x) and problem(root).state == EQUAL:
            return root, {lang: branch.text(tree, lang) for lang in LANGUAGES}
    return None


def _tangled(formula: Node, unknown: str) -> bool:
    """Whether the unknown is inside a sine or the like and elsewhere too, on which sympy spends its time in vain."""
    leaf = ["input", unknown]
    inside = any(node[0] == "fn" and node[1] != "sqrt" and leaf in nodes(node) for node in nodes(formula))
    return inside and list(nodes(formula)).count(leaf) > 1


@lru_cache(maxsize=256)
def _inverses(formula: str, unknown: str) -> list[Node]:
    from normavial.compiler.bounded import within

    try:
        return within(SECONDS, _rearranged, json.loads(formula), unknown)
    except TimeoutError:
        return []


def _rearranged(formula: Node, unknown: str) -> list[Node]:
    from normavial.compiler.rearranging import rearrange

    return rearrange(formula, unknown, _RESULT)


class _Branch:
    """The rule's arithmetic at one point. Steps that do not depend on the unknown keep their names."""

    def __init__(self, problem: InverseProblem, x: float) -> None:
        self.problem, self.rule = problem, problem.question.rule
        self.program, self.budget = self.rule.item["program"], MAX_NODES
        given: Json = {**problem.inputs, problem.unknown: x}
        self.values: Json = {_RESULT: problem.target}
        for name, spec in problem.question.specs.items():
            value = given.get(name, spec.get("default"))
            self.values[name] = value * inner_scale(spec) if type(value) in (int, float) else value

    def formula(self) -> Node:
        case = next(case for case in self.program["cases"] if not case["when"] or self.value(case["when"]))
        node = case["then"]
        for name in self.problem.path:
            node = node[1][name] if node[0] == "record" else ["end", node, name]
        return self._reduced(node)

    def text(self, tree: Node, lang: str) -> str:
        problem = self.problem
        result = problem.result.get("symbol") or ".".join(problem.path) or self.rule.item["name"]
        written = infix(tree, self.rule.item, lang, lambda node: result if node == ["input", _RESULT] else None)
        used = [problem.unknown, *(node[1] for node in nodes(tree) if node[0] == "input")]
        specs = {name: spec for name, spec in problem.question.specs.items() if name in used and "as" in spec}
        units = ", ".join(f"{spec.get('symbol', name)}: {spec['as']}" for name, spec in specs.items())
        return f"{problem.spec.get('symbol', problem.unknown)} = {written}" + (f"  [{units}]" if units else "")

    def value(self, node: Node) -> Any:
        function = self.problem.interpreter.expression(self.rule, self._inlined(node), list(self.values))
        try:
            return function([], None, *self.values.values())
        except (NormavialError, ArithmeticError, ValueError, TypeError):
            raise _NoForm from None

    def _inlined(self, node: Any) -> Any:
        self.budget -= 1
        if self.budget < 0:
            raise _NoForm
        if isinstance(node, dict):
            return {name: self._inlined(each) for name, each in node.items()}
        if not isinstance(node, list):
            return node
        if node[0] == "step":
            return self._inlined(self.program["steps"][node[1]]["value"])
        return [self._inlined(each) for each in node]

    def _varies(self, node: Node) -> bool:
        return any(n[0] in ("input", "maybe") and n[1] == self.problem.unknown for n in nodes(self._inlined(node)))

    def _reduced(self, node: Node) -> Node:
        match node:
            case ["num" | "const" | "input", _]:
                return node
            case ["step", name] if self._varies(node):
                return self._reduced(self.program["steps"][name]["value"])
            case ["step", name] if name not in self.rule.names:
                self.values[name] = self.value(node)
                return ["input", name]
            case ["+" | "-" | "*" | "/" | "^" | "neg" as sign, *operands]:
                return [sign, *map(self._reduced, operands)]
            case ["convert", operand, scale, _, _]:
                return ["*", self._reduced(operand), ["num", scale]]
            case ["if", test, then, otherwise]:
                return self._reduced(then if self.value(test) else otherwise)
            case ["fn", "min" | "max" as name, *operands]:
                return self._reduced((min if name == "min" else max)(operands, key=self.value))
            case ["fn", "abs", operand]:
                return self._reduced(operand if self.value(operand) >= 0 else ["neg", operand])
            case ["fn", name, operand] if name in _SMOOTH:
                return ["fn", name, self._reduced(operand)]
        if self._varies(node):
            raise _NoForm
        return ["num", self.value(node)]
