"""Turn a parsed formula into the bundle's expression tree, resolving names and checking kinds and units."""

import ast
import unicodedata
from collections.abc import Collection, Mapping
from typing import NamedTuple

from normavial.compiler import kinds
from normavial.compiler.kinds import (
    COUNT,
    NUMERAL,
    PRODUCT,
    QUOTIENT,
    Term,
    aligned,
    converted,
    expect,
    merged,
    term_of,
)
from normavial.compiler.syntax import COMPARISONS, OPERATORS
from normavial.language import Json, excerpt, suggestion
from normavial.model.problems import Mistake
from normavial.trees import Node
from normavial.units import inner_unit

MAX_NODES = 5000

# name: (least and most arguments, unit of the result; None keeps that of the arguments)
FUNCTIONS: dict[str, tuple[int, int, str | None]] = {
    **dict.fromkeys(("abs", "floor", "ceil"), (1, 1, None)),
    **dict.fromkeys(("min", "max"), (2, 50, None)),
    "round": (1, 2, None),
    **dict.fromkeys(("sqrt", "exp", "log", "sin", "cos", "tan"), (1, 1, PRODUCT)),
    **dict.fromkeys(("asin", "acos", "atan"), (1, 1, "rad")),
}
_CONSTANTS = {
    "pi": Term(["const", "pi"], "number", PRODUCT),
    "inf": Term(["const", "inf"], "number", NUMERAL),
    "true": Term(["lit", True], "boolean"),
    "false": Term(["lit", False], "boolean"),
    "none": Term(["lit", None], "none"),
}


class AlreadyReported(Exception):
    """The formula leans on something whose own mistake is reported elsewhere."""


class Neighbours(NamedTuple):
    """What a formula may refer to in its standard. `complete` is false when a file could not be read."""

    rules: Mapping[str, Json]
    choices: Collection[str]
    broken: Collection[str]
    complete: bool


class Scope:
    """The names that one item's formulas may use."""

    def __init__(self, inputs: Mapping[str, Json], neighbours: Neighbours) -> None:
        self.inputs, self.neighbours = inputs, neighbours
        self.terms: dict[str, Term | None] = {}
        self.budget = MAX_NODES
        for name, spec in inputs.items():
            term = term_of(["input", name], spec, inner_unit(spec))
            for alias in {name, spec.get("symbol", name)}:
                self.define(alias, term)

    def define(self, name: str, term: Term | None) -> None:
        """`None` stands for a symbol whose formula is wrong."""
        name = unicodedata.normalize("NFKC", name)  # as `ast` does
        if self.terms.get(name) is not None or name in _CONSTANTS:
            raise Mistake(
                f"El nombre «{name}» ya está en uso. Elija otro.", f"The name '{name}' is taken. Pick another."
            )
        self.terms[name] = term

    def term(self, node: ast.expr, choices: Collection[str] = ()) -> Term:
        """`choices` are those that make sense here; they settle a bare word that is also a symbol."""
        self.budget -= 1
        if self.budget < 0:
            raise Mistake(
                f"Las fórmulas de la regla superan el límite de {MAX_NODES} términos.",
                f"The rule's formulas are over the limit of {MAX_NODES} terms.",
            )
        match node:
            case ast.Constant(value=value):
                return _literal(value, choices)
            case ast.Name(id=name):
                return self._name(name, choices)
            case ast.UnaryOp(op=ast.Not()):
                return Term(["not", self.condition(node.operand)], "boolean")
            case ast.UnaryOp():
                operand = self._number(node.operand)
                return operand if isinstance(node.op, ast.UAdd) else operand._replace(node=["neg", operand.node])
            case ast.BinOp():
                return self._arithmetic(OPERATORS[type(node.op)], self._number(node.left), self._number(node.right))
            case ast.BoolOp():
                return Term(
                    ["and" if isinstance(node.op, ast.And) else "or", *map(self.condition, node.values)], "boolean"
                )
            case ast.Compare():
                lefts = [node.left, *node.comparators]
                tests = [self._compare(*each) for each in zip(lefts, node.ops, node.comparators, strict=False)]
                return Term(tests[0] if len(tests) == 1 else ["and", *tests], "boolean")
            case ast.IfExp():
                test = self.condition(node.test)
                branches, result = merged([self.term(node.body, choices), self.term(node.orelse, choices)])
                return result._replace(node=["if", test, *branches])
            case ast.Attribute():
                return self._attribute(node)
            case ast.Call(func=ast.Name(id=name)):
                return self._call(name, node, choices)
            case ast.Call(func=ast.Constant() | ast.BinOp() | ast.Call() as factor):
                raise _sign_missing(ast.unparse(factor))
        raise Mistake(
            f"«{excerpt(ast.unparse(node))}» no puede ir aquí. Los decimales llevan punto; las listas, solo tras «in».",
            f"'{excerpt(ast.unparse(node))}' cannot stand here. Decimals take a point; a list only follows 'in'.",
        )

    def condition(self, node: ast.expr) -> Node:
        return expect(self.term(node), "boolean").node

    def _number(self, node: ast.expr) -> Term:
        return expect(self.term(node), "number")

    def _name(self, name: str, choices: Collection[str]) -> Term:
        own = self.terms.get(name)
        if name in choices and (own is None or own.kind != "choice"):
            return _literal(name, choices)
        if own:
            return own
        if name in self.terms:
            raise AlreadyReported
        if name in _CONSTANTS:
            return _CONSTANTS[name]
        rule = self.neighbours.rules.get(name)
        if name in self.neighbours.choices and (rule is None or rule["inputs"]):
            return _literal(name, (name,))
        if choices and self.neighbours.complete and not rule and name not in self.neighbours.broken:
            kinds.check_choices(_literal(name, (name,)), frozenset(choices))
        return self._rule(name, None, None, [*self.terms, *choices])

    def _arithmetic(self, operator: str, left: Term, right: Term) -> Term:
        if operator in "+-":
            left, right = aligned([left, right])
            return Term([operator, left.node, right.node], "number", left.unit)
        if operator == "/" and left.has_unit and left.unit == right.unit:
            return Term([operator, left.node, right.node], "number", QUOTIENT)
        return Term(
            [operator, left.node, right.node], "number", NUMERAL if left.unit == right.unit == NUMERAL else PRODUCT
        )

    def _compare(self, first: ast.expr, operator: ast.cmpop, second: ast.expr) -> Node:
        if isinstance(operator, ast.In | ast.NotIn):
            options = second.elts if isinstance(second, ast.Tuple | ast.List) else [second]
            any_of = (
                ["or", *(self._compare(first, ast.Eq(), option) for option in options)] if options else ["lit", False]
            )
            return any_of if isinstance(operator, ast.In) else ["not", any_of]
        sign, left = COMPARISONS[type(operator)], self.term(first)
        right = self.term(second, left.choices)
        if sign in ("==", "!=") and (left.kind in ("choice", "boolean", "text") or right.kind == "none"):
            if right.kind != "none" and not (left.kind == "text" and right.kind == "choice"):
                expect(right, left.kind)
            if left.kind == right.kind == "choice":
                kinds.check_choices(right, left.choices)
            same = ["is", left.node, right.node]
            return same if sign == "==" else ["not", same]
        left, right = aligned([expect(left, "number"), expect(right, "number")])
        return [sign, left.node, right.node]

    def _attribute(self, node: ast.Attribute) -> Term:
        owner = node.value
        call = owner if isinstance(owner, ast.Call) else None
        callee = call.func if call else owner
        if isinstance(callee, ast.Name) and (call or callee.id not in self.terms):
            rule = self.neighbours.rules.get(callee.id)
            if rule and rule["result"]["type"] == "record":
                return self._rule(callee.id, call, node.attr)
        term = self.term(owner)
        if term.kind == "range" and node.attr in ("min", "max"):
            return Term(["end", term.node, node.attr], "number", term.unit)
        return term_of(["get", term.node, node.attr], _field(term.fields or {}, node.attr))

    def _call(self, name: str, node: ast.Call, choices: Collection[str]) -> Term:
        if name not in (*FUNCTIONS, "given", "fallback"):
            if name in (*self.terms, "pi") and name not in (*self.neighbours.rules, *self.neighbours.broken):
                if not self.neighbours.complete:
                    raise AlreadyReported
                raise _sign_missing(name)
            return self._rule(name, node, None, FUNCTIONS)
        least, most, unit = FUNCTIONS.get(name) or ((1, 1, None) if name == "given" else (2, 2, None))
        if node.keywords or not least <= len(node.args) <= most:
            count = least if least == most else f"{least}–{most}"
            raise Mistake(
                f"{name}() lleva {count} argumentos sin nombre.", f"{name}() takes {count} unnamed arguments."
            )
        if name == "fallback":
            branches, result = merged([self.term(each, choices) for each in node.args])
            return result._replace(node=["fallback", *branches])
        if name == "given":
            asked = self.term(node.args[0]).node
            if asked[0] != "input":
                raise Mistake("given() lleva el nombre de una entrada.", "given() takes the name of an input.")
            return Term(["given", asked[1]], "boolean")
        terms = [self._number(each) for each in node.args]
        if name in ("min", "max"):
            terms = aligned(terms)
        elif name in ("sin", "cos", "tan"):
            if not terms[0].has_unit:
                _check_radians(node.args[0], self.terms)
            terms = [converted(terms[0], "rad")]
        return Term(["fn", name, *(term.node for term in terms)], "number", unit or terms[0].unit)

    def _rule(self, name: str, call: ast.Call | None, field: str | None, others: Collection[str] = ()) -> Term:
        rule = self.neighbours.rules.get(name)
        if rule is None:
            if name in self.neighbours.broken or not self.neighbours.complete:
                raise AlreadyReported
            hint = suggestion(name, [*others, *self.neighbours.rules])
            raise Mistake(
                f"«{name}» no es una entrada, un símbolo ni una regla con valor de esta norma.{hint['es']}",
                f"'{name}' is not an input, a symbol, or a rule of this standard that has a value.{hint['en']}",
            )
        result = _field(rule["result"]["fields"], field) if field else rule["result"]
        needed = rule["table"]["grids"][field]["axes"] if field and "table" in rule else rule["inputs"]
        arguments = self._arguments(rule, call) if call else {}
        for each in needed:
            if each not in arguments and not _may_omit(rule["inputs"][each]):
                raise Mistake(f"A {name}() le falta «{each}».", f"{name}() is missing '{each}'.")
        return term_of(["call", rule["name"], {k: v for k, v in arguments.items() if k in needed}, field], result)

    def _arguments(self, rule: Json, call: ast.Call) -> dict[str, Node]:
        named = [(self._own_name(each), each) for each in call.args] + [(k.arg or "**", k.value) for k in call.keywords]
        arguments: dict[str, Node] = {}
        for name, node in named:
            if name not in rule["inputs"] or name in arguments:
                takes = ", ".join(rule["inputs"]) or "—"
                raise Mistake(
                    f"{rule['name']}() no admite aquí «{excerpt(name)}». Pase como nombre=valor: {takes}.",
                    f"{rule['name']}() cannot take '{excerpt(name)}' here. Pass as name=value: {takes}.",
                )
            try:
                arguments[name] = self._argument(node, rule["inputs"][name])
            except Mistake as mistake:
                place = f"{rule['name']}({name}=…)"
                raise Mistake(f"{place}: {mistake.text['es']}", f"{place}: {mistake.text['en']}") from None
        return arguments

    def _own_name(self, node: ast.expr) -> str:
        term = self.terms.get(node.id) if isinstance(node, ast.Name) else None
        return str(term.node[1]) if term else ast.unparse(node)

    def _argument(self, node: ast.expr, spec: Json) -> Node:
        wanted = term_of([], spec)
        term = expect(self.term(node, wanted.choices), wanted.kind)
        if term.node[0] == "input" and self.inputs[term.node[1]].get("optional") and _may_omit(spec):
            term = term._replace(node=["maybe", term.node[1]])
        if wanted.kind == "choice":
            kinds.check_choices(term, wanted.choices)
        if term.unit == QUOTIENT:
            term = term._replace(unit="ratio")
        if wanted.has_unit and term.unit in (PRODUCT, COUNT):
            raise Mistake(
                "No se conoce la unidad de este argumento. Defínalo en «where», con su «unit».",
                "This argument's unit is not known. Define it under 'where', with its 'unit'.",
            )
        if term.has_unit and not wanted.has_unit and term.unit != "ratio":
            raise Mistake(
                f"Va sin unidad, y esto está en {term.unit}.", f"It takes no unit, and this is in {term.unit}."
            )
        return converted(term, wanted.unit).node if wanted.has_unit else term.node


def _sign_missing(factor: str) -> Mistake:
    return Mistake(
        f"Falta un * entre «{excerpt(factor)}» y el paréntesis.",
        f"A * is missing between '{excerpt(factor)}' and the bracket.",
    )


def _check_radians(angle: ast.expr, terms: Mapping[str, Term | None]) -> None:
    """A product has no unit to convert, so in `sin(a / 2)` degrees would be taken for radians."""
    names, parts = [], [angle]
    for part in parts:
        if isinstance(part, ast.Name):
            names.append(part.id)
        elif isinstance(part, ast.BinOp | ast.UnaryOp):
            parts += (child for child in ast.iter_child_nodes(part) if isinstance(child, ast.expr))
    for name in names if "pi" not in names else ():
        if (term := terms.get(name)) and term.unit in ("deg", "gon"):
            raise Mistake(
                f"«{name}» está en {term.unit}, y aquí se tomaría por radianes. Declárelo con «as: rad».",
                f"'{name}' is in {term.unit}, and here it would be taken for radians. Declare it with 'as: rad'.",
            )


def _may_omit(spec: Json) -> bool:
    return "default" in spec or "optional" in spec


def _literal(value: object, choices: Collection[str]) -> Term:
    if value is None or isinstance(value, bool):
        return _CONSTANTS[str(value).lower()]
    if isinstance(value, str) or str(value) in choices:
        word = frozenset([str(value)])
        return Term(["lit", str(value)], "choice", choices=word, written=word)
    return Term(["num", value], "number", NUMERAL)


def _field(fields: Json, name: str) -> Json:
    if name not in fields:
        known = ", ".join(fields) or "—"
        raise Mistake(
            f"No hay campo «{name}». Los campos son: {known}.", f"There is no field '{name}'. The fields are: {known}."
        )
    spec: Json = fields[name]
    return spec
