"""A bundle's expression trees as sympy objects, which are their meaning. No text is ever handed to sympy's parser.

Sympy may work without end even while it builds an expression, so commands use this through `bounded.within`.
"""

import operator
from collections.abc import Callable
from fractions import Fraction
from typing import Any

import sympy

from normavial.language import Json
from normavial.trees import Node

Path = tuple[str, ...]
"""The field of a record and the end of a range, as far as they apply."""


class Literal(sympy.Symbol):  # type: ignore[misc]
    """A choice, a boolean or null. Unlike two symbols, two different literals are known to be unequal."""

    def _eval_Eq(self, other: Any) -> Any:
        return sympy.S(self == other) if isinstance(other, Literal) or other.is_number else None


def constant(value: float | str | bool | None) -> Any:
    """A number as the exact decimal that it is written as; anything else as a `Literal`."""
    if value is None or isinstance(value, str | bool):
        return Literal(repr(value))
    if value in (float("inf"), float("-inf")):
        return sympy.oo if value > 0 else -sympy.oo
    return sympy.Rational(*Fraction(repr(value)).as_integer_ratio())


TRUE, FALSE, NONE = constant(True), constant(False), constant(None)
FALLBACK = sympy.Function("fallback")


def refusal(status: str) -> Any:
    return Literal(f"refused: {status}")


def _round(x: Any, digits: Any = sympy.S.Zero) -> Any:
    return sympy.sign(x) * sympy.floor(abs(x) * 10**digits + sympy.S.Half) / 10**digits


_FUNCTIONS: dict[str, Callable[..., Any]] = {"abs": sympy.Abs, "min": sympy.Min, "max": sympy.Max, "round": _round}
_FUNCTIONS |= {name: getattr(sympy, name) for name in ("sqrt", "floor", "sin", "cos", "tan", "asin", "acos", "atan")}
_FUNCTIONS |= {"ceil": sympy.ceiling, "exp": sympy.exp, "log": sympy.log}
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": operator.pow}
_RELATIONS = {"<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne}
_RELATIONS["is"] = sympy.Eq
_CONDITIONS = {"and", "or", "not", "given", *_RELATIONS}


class Translation:
    """The expressions of one item. Each input is the symbol of its name, in the unit that formulas use (`as`).

    A step is a symbol too, unless `inline`. A call is an undefined function of its arguments in the order of their
    names, whose class has `rule`, `inputs` and `path`. Subclasses may give inputs and calls another meaning.
    """

    def __init__(self, item: Json, inline: bool = True) -> None:
        self.item, self.inline = item, inline
        self._steps: dict[tuple[str, Path], Any] = {}

    def input(self, name: str) -> Any:
        numeric = self.item["inputs"].get(name, {}).get("type") not in ("choice", "boolean")
        return sympy.Symbol(name, extended_real=True) if numeric else sympy.Symbol(name)

    def given(self, name: str) -> Any:
        return sympy.Eq(sympy.Symbol(f"given({name})"), TRUE)

    def call(self, rule: str, arguments: Json, path: Path) -> Any:
        names = tuple(sorted(arguments))
        label = ".".join((rule, *path)) + (f"[{', '.join(names)}]" if names else "")
        return sympy.Function(label, rule=rule, inputs=names, path=path)(*(arguments[name] for name in names))

    def fallback(self, first: Callable[[], Any], second: Callable[[], Any]) -> Any:
        return FALLBACK(first(), second())

    def result(self, path: Path = ()) -> Any:
        """The whole program as one piecewise value, in which a refusal is a `refusal(status)`."""
        return self._first(self._pieces(path), lambda: refusal("not_stated"))

    def value(self, node: Node, path: Path = ()) -> Any:
        match node:
            case ["num" | "lit", value]:
                return constant(value)
            case ["const", name]:
                return sympy.pi if name == "pi" else sympy.oo
            case ["input" | "maybe", name]:
                return self.input(name)
            case ["step", name] if not self.inline:
                return sympy.Symbol(".".join((name, *path)))
            case ["step", name]:
                if (name, path) not in self._steps:
                    self._steps[name, path] = self.value(self.item["program"]["steps"][name]["value"], path)
                return self._steps[name, path]
            case ["neg", operand]:
                return -self.value(operand)
            case ["if", test, then, otherwise]:
                piece = self.condition(test), lambda: self.value(then, path)
                return self._first([piece], lambda: self.value(otherwise, path))
            case ["fallback", first, second]:
                return self.fallback(lambda: self.value(first, path), lambda: self.value(second, path))
            case ["fn", name, *operands]:
                return _FUNCTIONS[name](*map(self.value, operands))
            case ["convert", operand, scale, _, _]:
                inner = self.value(operand, path)
                return inner if isinstance(inner, Literal) else inner * constant(scale)
            case ["get" | "end", record, name]:
                return self.value(record, (name, *path))
            case ["record", fields]:
                return self.value(fields[path[0]], path[1:])
            case ["call", rule, given, field]:
                arguments = {name: self.value(each) for name, each in given.items()}
                return self.call(rule, arguments, (field, *path) if field else path)
        if node[0] in _CONDITIONS:
            return sympy.Piecewise((TRUE, self.condition(node)), (FALSE, True))
        return _ARITHMETIC[node[0]](self.value(node[1]), self.value(node[2]))

    def condition(self, node: Node) -> Any:
        match node:
            case ["and" | "or" as word, *operands]:
                tests = []
                for operand in operands:
                    tests.append(self.condition(operand))
                    if tests[-1] is (sympy.false if word == "and" else sympy.true):
                        break  # what follows may have no meaning here
                return (sympy.And if word == "and" else sympy.Or)(*tests)
            case ["not", operand]:
                return sympy.Not(self.condition(operand))
            case ["given", name]:
                return self.given(name)
            case [sign, left, right] if sign in _RELATIONS:
                return _RELATIONS[sign](self.value(left), self.value(right))
        return sympy.Eq(self.value(node), TRUE)

    def _pieces(self, path: Path) -> Any:
        program = self.item["program"]
        if program.get("when"):
            yield sympy.Not(self.condition(program["when"])), lambda: NONE
        for limit in program["limits"]:
            yield sympy.Not(self.condition(limit["test"])), lambda limit=limit: refusal(limit["status"])
        for case in program["cases"]:
            yield (
                self.condition(case["when"]) if case["when"] else sympy.true,
                lambda case=case: refusal(case["refuse"]) if "refuse" in case else self.value(case["then"], path),
            )

    def _first(self, pieces: Any, otherwise: Callable[[], Any]) -> Any:
        """The first piece whose test holds. One that cannot be reached is never built."""
        built = []
        for test, outcome in pieces:
            if test is not sympy.false:
                built.append((outcome(), test))
            if test is sympy.true:
                return sympy.Piecewise(*built)
        return sympy.Piecewise(*built, (otherwise(), True))


def result_paths(spec: Json) -> list[Path]:
    """The path of each single value in a result."""
    if "fields" in spec:
        return [(name, *path) for name, field in spec["fields"].items() for path in result_paths(field)]
    return [("min",), ("max",)] if spec["type"] == "range" else [()]
