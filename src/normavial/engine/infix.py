"""Write an expression tree back as infix text, with symbols or with their values."""

from collections.abc import Callable

from normavial.language import Json, number_text
from normavial.trees import Node

Substitute = Callable[[Node], str | None]

_LEVELS = {"if": 0, "or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "^": 8}
_LEVELS |= dict.fromkeys(("<", "<=", ">", ">=", "==", "!=", "is"), 4)
_ATOM = 9
_WORDS = {
    "es": {"if": "si", "else": "y si no,", "and": "y", "or": "o", "not": "no"},
    "en": {"if": "if", "else": "else", "and": "and", "or": "or", "not": "not"},
}


def infix(node: Node, item: Json, lang: str = "en", substitute: Substitute = lambda node: None) -> str:
    """`substitute` may give the text of any part, such as the value of a symbol or a call."""
    words, comma = _WORDS[lang], "; " if lang == "es" else ", "

    def write(node: Node, least: int = 0) -> str:
        if (text := substitute(node)) is not None:
            return f"({text})" if text.startswith("-") and least > _LEVELS["+"] else text
        if node[0] == "convert":
            return write(node[1], least)
        level = _LEVELS.get(node[0], _ATOM)
        return f"({bare(node, level)})" if level < least else bare(node, level)

    def bare(node: Node, level: int) -> str:
        match node:
            case ["num", value]:
                return repr(value).replace(".", ",") if lang == "es" else repr(value)
            case ["const", name]:
                return "π" if name == "pi" else number_text(float("inf"), lang)
            case ["lit", value]:
                return value if isinstance(value, str) else str(value).lower()
            case ["input" | "maybe", name]:
                return str(item["inputs"].get(name, {}).get("symbol", name))
            case ["step", name]:
                return str(name)
            case ["given", name]:
                return f"given({name})"
            case ["neg", operand]:
                return f"-{write(operand, level)}"
            case ["not", ["is", left, right]]:
                return f"{write(left, 5)} != {write(right, 5)}"
            case ["not", operand]:
                return f"{words['not']} {write(operand, _ATOM)}"
            case ["^", base, exponent]:
                return f"{write(base, _ATOM)}^{write(exponent, _ATOM)}"
            case ["and" | "or" as word, *operands]:
                return f" {words[word]} ".join(write(each, level + 1) for each in operands)
            case ["if", test, then, otherwise]:
                return f"{write(then, 1)} {words['if']} {write(test, 1)} {words['else']} {write(otherwise)}"
            case ["fn", name, *operands] | ["fallback" as name, *operands]:
                return f"{name}({comma.join(map(write, operands))})"
            case ["get" | "end", record, name]:
                return f"{write(record, _ATOM)}.{name}"
            case ["record", fields]:
                return comma.join(f"{name}: {write(each)}" for name, each in fields.items() if each != ["lit", None])
            case ["call", name, given, field]:
                arguments = comma.join(argument(key, each) for key, each in given.items())
                return f"{name}{f'({arguments})' if given else ''}{f'.{field}' if field else ''}"
        return f"{write(node[1], level)} {'==' if node[0] == 'is' else node[0]} {write(node[2], level + 1)}"

    def argument(name: str, node: Node) -> str:
        inner = node[1] if node[0] == "convert" else node
        return write(node) if inner[0] in ("input", "maybe", "step") and inner[1] == name else f"{name}={write(node)}"

    return write(node)
