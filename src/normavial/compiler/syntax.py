"""Parse a formula's text with `ast`, against a whitelist and within limits. Nothing is ever executed."""

import ast
import math
import re
import warnings

from normavial.language import excerpt
from normavial.model.problems import Mistake

MAX_LENGTH = 2000
MAX_DEPTH = 40
MAX_EXPONENT = 100

OPERATORS: dict[type, str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
COMPARISONS: dict[type, str] = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}

_TYPED_AS = {"×": "*", "·": "*", "÷": "/", "−": "-", "–": "-", "²": "^2", "³": "^3", "√": "sqrt(…)"}
_TYPED_AS |= {"≤": "<=", "≥": ">=", "≠": "!=", "<>": "!=", ";": ","}
_ALLOWED = (
    *(ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.Compare, ast.IfExp, ast.Call, ast.keyword, ast.Attribute, ast.Name),
    *(ast.Constant, ast.Tuple, ast.List, ast.Load, ast.USub, ast.UAdd, ast.Not, ast.And, ast.Or, ast.In, ast.NotIn),
    *OPERATORS,
    *COMPARISONS,
)


def parse(text: str) -> ast.expr:
    if len(text) > MAX_LENGTH:
        raise Mistake(
            f"La fórmula supera el límite de {MAX_LENGTH} caracteres. Divídala con «where».",
            f"The formula is over the limit of {MAX_LENGTH} characters. Split it with 'where'.",
        )
    source = " ".join(text.replace("^", "**").split())
    try:
        if "#" in source:
            raise SyntaxError
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        if sign := next((sign for sign in _TYPED_AS if sign in source), None):
            raise Mistake(
                f"En una fórmula, «{sign}» se escribe {_TYPED_AS[sign]}",
                f"In a formula, '{sign}' is written {_TYPED_AS[sign]}",
            ) from None
        raise Mistake(
            f"No se entiende la fórmula «{excerpt(text)}». Revise los paréntesis, escriba cada * y compare con ==.",
            f"The formula '{excerpt(text)}' cannot be read. Check its brackets, write every *, and compare with ==.",
        ) from None
    if comma := re.search(r"(?<![\w.])\d+,\d+", source):
        raise Mistake(
            f"«{comma[0]}» parece llevar coma decimal. Use un punto, o deje un espacio tras la coma.",
            f"'{comma[0]}' looks like a decimal comma. Use a point, or put a space after the comma.",
        )
    _inspect(tree, 1, 1)
    return tree


def _inspect(node: ast.AST, depth: int, power: float) -> None:
    if depth > MAX_DEPTH and isinstance(node, ast.expr):
        raise Mistake(
            f"La fórmula supera el límite de {MAX_DEPTH} niveles. Divídala con «where».",
            f"The formula is over the limit of {MAX_DEPTH} levels. Split it with 'where'.",
        )
    if not isinstance(node, _ALLOWED) or (isinstance(node, ast.Constant) and not _plain(node.value)):
        what = excerpt(repr(node.value)) if isinstance(node, ast.Constant) else type(node).__name__
        raise Mistake(
            f"Una fórmula no admite esto ({what}): solo aritmética, comparaciones, condiciones y llamadas a reglas.",
            f"A formula cannot hold this ({what}): only arithmetic, comparisons, conditions and calls to rules.",
        )
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow):
        _inspect(node.right, depth + 1, power)
        power *= max(1.0, _size(node.right))
        if power > MAX_EXPONENT:
            raise Mistake(
                f"El exponente supera el límite de {MAX_EXPONENT}.",
                f"The exponent is over the limit of {MAX_EXPONENT}.",
            )
        _inspect(node.left, depth + 1, power)
        return
    for child in ast.iter_child_nodes(node):
        _inspect(child, depth + 1, power)


def _plain(value: object) -> bool:
    return value is None or isinstance(value, str) or (isinstance(value, int | float) and abs(value) <= 1e15)


def _size(node: ast.expr) -> float:
    """How large the numerals can make an exponent; a symbol counts as 1."""
    if isinstance(node, ast.Constant) and isinstance(node.value, int | float):
        return abs(node.value)
    if isinstance(node, ast.BinOp):
        left, right = _size(node.left), _size(node.right)
        if isinstance(node.op, ast.Pow):
            return left**right if max(left, right) <= MAX_EXPONENT else math.inf
        if isinstance(node.op, ast.Div):
            return left / right if right else math.inf
        return left * right if isinstance(node.op, ast.Mult) else left + right
    return max((_size(child) for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)), default=1.0)
