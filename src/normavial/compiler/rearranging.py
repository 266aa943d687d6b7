"""Solve a formula for one of its inputs with sympy, and give the outcome back as expression trees."""

from contextlib import suppress
from functools import reduce
from typing import Any

import sympy

from normavial.compiler.symbolic import Path, Translation
from normavial.trees import Node, children, nodes

MAX_OPERATIONS = 60

_FUNCTIONS = {getattr(sympy, name): name for name in ("sin", "cos", "tan", "asin", "acos", "atan", "exp", "log")}


class _Folded(Translation):
    """Each part that is free of the unknown becomes one symbol, so that it comes back as it was written."""

    def __init__(self, unknown: str) -> None:
        super().__init__({"inputs": {}})
        self.unknown, self.parts = ["input", unknown], list[Node]()

    def input(self, name: str) -> Any:
        return sympy.Symbol(name)

    def value(self, node: Node, path: Path = ()) -> Any:
        if not children(node) or self.unknown in nodes(node):
            return super().value(node, path)
        if node not in self.parts:
            self.parts.append(node)
        return sympy.Symbol(f"#{self.parts.index(node)}")

    def unfolded(self, node: Any) -> Any:
        if not isinstance(node, list):
            return node
        if node[0] == "input" and node[1].startswith("#"):
            return self.parts[int(node[1][1:])]
        return [self.unfolded(each) for each in node]


def rearrange(formula: Node, unknown: str, result: str) -> list[Node]:
    """Candidates for `unknown` in terms of the other inputs and of the input `result`. Some may be spurious."""
    folded, goal = _Folded(unknown), sympy.Symbol(result)
    trees = []
    with suppress(Exception):  # sympy gives up in many ways, and the search has its own answer
        equation = folded.value(formula) - goal
        for root in sympy.solve(equation, sympy.Symbol(unknown), check=False, simplify=False, cubics=False):
            if sympy.count_ops(root) <= MAX_OPERATIONS:
                forms = [root, sympy.factor(root)]
                forms += [sympy.apart(root, goal)] if root.is_rational_function() else []
                with suppress(ValueError):
                    trees.append(folded.unfolded(_tree(min(forms, key=sympy.count_ops))))
    return trees


def _tree(expression: Any) -> Node:
    if expression.is_Symbol:
        return ["input", expression.name]
    if expression is sympy.pi:
        return ["const", "pi"]
    if expression.is_Add:
        first, *rest = sorted(expression.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign())
        tree = _tree(first)
        for term in rest:
            tree = ["-", tree, _tree(-term)] if term.could_extract_minus_sign() else ["+", tree, _tree(term)]
        return tree
    if expression.could_extract_minus_sign():
        return ["neg", _tree(-expression)]
    if expression.is_Rational:
        return ["num", int(expression) if expression.is_Integer and expression < 1e9 else float(expression)]
    if expression.is_Mul or (expression.is_Pow and expression.exp.is_negative):
        return _product(expression)
    if expression.is_Pow:
        base, exponent = map(_tree, expression.args)
        return ["fn", "sqrt", base] if expression.exp is sympy.S.Half else ["^", base, exponent]
    if expression.func in _FUNCTIONS:
        return ["fn", _FUNCTIONS[expression.func], *map(_tree, expression.args)]
    raise ValueError(expression.func)


def _product(expression: Any) -> Node:
    coefficient, rest = expression.as_coeff_Mul()
    if coefficient.q > 1000:  # a change of unit reads better as a decimal
        return ["*", _tree(coefficient), _tree(rest)]
    above, below = sympy.fraction(expression)
    if below != 1:
        return ["/", _tree(above), _tree(below)]
    return reduce(lambda left, right: ["*", left, right], map(_tree, expression.as_ordered_factors()))
