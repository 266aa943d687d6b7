"""Typeset an expression tree as MathML, in the order in which it is written.

MathML does not wrap, so conditions and calls flow as text, with the mathematics set in the gaps.
"""

import re
from collections.abc import Iterable

from normavial.language import Json, say
from normavial.manual.markup import Content, Html, html, joined, tag
from normavial.manual.page import Page
from normavial.manual.wording import entry_text
from normavial.quantities import value_text
from normavial.trees import Node, children, nodes, program_nodes

_OPERATORS = {"+": "+", "-": "−", "*": "·", "<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠", "is": "="}
_LEVELS = {"if": 0, "fallback": 0, "or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "neg": 6, "/": 7, "^": 8}
_LEVELS |= dict.fromkeys(("<", "<=", ">", ">=", "==", "!=", "is"), 4)
_ATOM = 9
_UNBROKEN_NODES = 24
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_FUNCTIONS = {
    "sin": say("sen", "sin"),
    "asin": say("arcsen", "arcsin"),
    "acos": say("arccos", "arccos"),
    "atan": say("arctan", "arctan"),
    "log": say("ln", "ln"),
    "min": say("mín", "min"),
    "max": say("máx", "max"),
    "round": say("redondeo", "round"),
}
_GREEK_NAMES = "alpha beta gamma delta epsilon theta lambda mu rho sigma tau phi psi omega Delta Sigma"
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεθλμρστφψωΔΣ", strict=True))


def math(*parts: Content) -> Html:
    return tag("math", parts, displaystyle="true")


def symbol(name: str) -> Html:
    """`D_p` is D with a subscript, and `alpha` is α. A longer name is set as words."""
    base, subscript = _letters(name)
    if not base:
        return tag("mi", name.replace("_", "\u00a0"))
    return tag("msub", tag("mi", base), tag("mtext", subscript.replace("_", ","))) if subscript else tag("mi", base)


def _letters(name: str) -> tuple[str, str]:
    """The letter and subscript that a name spells; no letter if it is a word."""
    base, _, subscript = name.partition("_")
    if not subscript and (match := re.fullmatch(r"(\D+)(\d+)", name)):
        base, subscript = match.groups()
    base = _GREEK.get(base, base)
    return base if len(base) <= 2 or base.isupper() else "", subscript


def _fenced(content: Content, fences: str = "()", tall: bool = True) -> Html:
    left, right = (tag("mo", fence, stretchy=None if tall else "false") for fence in fences)
    return tag("mrow", left, content, right)


def _level(node: Node) -> int:
    if node[0] == "not" and node[1][0] in ("is", "input", "given"):
        return 4
    return _LEVELS["neg"] if node[0] == "num" and node[1] < 0 else _LEVELS.get(node[0], _ATOM)


def _is_lookup(node: Node) -> bool:
    """A call, or a part of one, that passes on nothing but the caller's own inputs."""
    if node[0] in ("convert", "get", "end"):
        return _is_lookup(node[1])
    return node[0] == "call" and all(
        each[0] in ("input", "maybe", "convert") for part in node[2].values() for each in nodes(part)
    )


def _is_stacked(node: Node) -> bool:
    return node[0] in ("/", "^") or node[:2] == ["fn", "sqrt"]


def _is_tall(node: Node) -> bool:
    return any(each[0] == "/" for each in nodes(node))


class Typesetter:
    def __init__(self, page: Page, item: Json) -> None:
        self.page, self.item, self.lang = page, item, page.lang
        self.comma = page.say(";", ",")
        specs = [*item["inputs"].values(), item["result"], *item["result"].get("fields", {}).values()]
        specs += [spec for used in page.outline.uses[item["id"]] for spec in self._specs(used)]
        self.choices = {name: words for spec in reversed(specs) for name, words in spec.get("choices", {}).items()}
        # A symbol that is an English word gives way to its title, or to the value or rule that it stands for.
        self.steps = item["program"]["steps"]
        stacked = {
            each[1] for node in program_nodes(item) if _is_stacked(node) for each in nodes(node) if each[0] == "step"
        }
        words = {name: step for name, step in self.steps.items() if not _letters(name)[0] and name not in stacked}
        self.worded = {name for name, step in words.items() if step["title"]}
        self.inlined = {name for name, step in words.items() if not step["title"] and _is_lookup(step["value"])}

    def bare(self, node: Node) -> Node:
        if node[0] == "step" and node[1] in self.inlined:
            return self.bare(self.steps[node[1]]["value"])
        return self.bare(node[1]) if node[0] == "convert" else node

    def step_title(self, step: Json) -> Json | None:
        """Its own, or that of the rule which it calls."""
        node = self.bare(step["value"])
        title: Json | None = step["title"] or (
            self._called(node[1])["title"] if node[0] == "call" and not node[3] else None
        )
        return title

    @staticmethod
    def _specs(item: Json) -> list[Json]:
        return [*item["inputs"].values(), item["result"]] if "result" in item else []

    def name(self, spec: Json) -> Html:
        """A quantity by its symbol, or else by its title."""
        return math(symbol(spec["symbol"])) if spec.get("symbol") else tag("var", spec["title"][self.lang])

    def flow(self, node: Node, least: int = 0, spec: Json | None = None) -> Html:
        """`spec` is that of the quantity which the node gives or is compared with: it words a choice."""
        node = self.bare(node)
        if self._is_mathematics(node) and (node[0] not in _OPERATORS or sum(1 for _ in nodes(node)) <= _UNBROKEN_NODES):
            return math(self.mathml(node, least))
        written = html(self._words(node, spec))
        return html("(", written, ")") if _level(node) < least else written

    def _is_mathematics(self, node: Node) -> bool:
        node = self.bare(node)
        head = node[0]
        if head in ("input", "maybe"):
            return bool(self.item["inputs"][node[1]].get("symbol"))
        if head == "step":
            return node[1] not in self.worded
        if _is_stacked(node):
            return not any(each[0] in ("if", "fallback") for each in nodes(node)) and (
                head != "/" or not any(each[0] == "call" and each[2] for each in nodes(node))
            )
        if self._constant(node):
            return True
        wordy = head in ("lit", "given", "call", "get", "end", "record", "if", "fallback", "and", "or", "not", "is")
        return not wordy and all(self._is_mathematics(child) for child in children(node))

    def _words(self, node: Node, spec: Json | None) -> Content:
        say, flow, level = self.page.say, self.flow, _level(node)
        match node:
            case ["lit", value]:
                return self._literal(value, spec)
            case ["input" | "maybe", name]:
                return self.name(self.item["inputs"][name])
            case ["step", name]:
                return tag("var", self.steps[name]["title"][self.lang])
            case ["given", name]:
                return say("se conoce ", "given: "), self.name(self.item["inputs"][name])
            case ["not", ["given", name]]:
                return say("no se conoce ", "not given: "), self.name(self.item["inputs"][name])
            case ["not", ["input", _] as operand]:
                return flow(operand), " = no"
            case ["not", ["is", left, right]]:
                return self._comparison(left, " ≠ ", right)
            case ["is", left, right]:
                return self._comparison(left, " = ", right)
            case ["not", operand]:
                return tag("b", say("no ", "not ")), flow(operand, _ATOM)
            case ["neg", operand]:
                return "−", flow(operand, level)
            case ["and" | "or" as word, *operands]:
                link = tag("b", say(" y ", " and ") if word == "and" else say(" o ", " or "))
                return joined(link, (flow(each, _LEVELS["not"]) for each in operands))
            case ["if", test, then, otherwise]:
                parts = flow(then, 1, spec), tag("b", say(" si ", " if ")), flow(test, 1)
                return parts, tag("b", say("; si no, ", "; otherwise ")), flow(otherwise, 0, spec)
            case ["fallback", first, second]:
                link = tag("b", say("; si no hay respuesta, ", "; failing that, "))
                return flow(first, 1, spec), link, flow(second, 0, spec)
            case ["fn", name, operand] if name in _FENCES:
                return _FENCES[name][0], flow(operand), _FENCES[name][1]
            case ["fn", name, *operands]:
                return self._function("√" if name == "sqrt" else name), "(", self._listed(map(flow, operands)), ")"
            case ["call", name, given, field]:
                return self._call(name, given, field)
            case ["get" | "end", record, field]:
                return flow(record, _ATOM), " → ", tag("var", self._field_title(record, field))
            case ["record", fields]:
                return self._listed((self._field_title(node, name), " = ", flow(each)) for name, each in fields.items())
            case ["^", base, exponent]:
                return flow(base, _ATOM), tag("sup", flow(exponent))
            case ["/", left, right]:
                return flow(left, _LEVELS["*"]), " / ", flow(right, _ATOM)
        return flow(node[1], level), f" {_OPERATORS[node[0]].replace('·', '×')} ", flow(node[2], level + 1)

    def _comparison(self, left: Node, sign: str, right: Node) -> Content:
        spec = self.item["inputs"][left[1]] if left[0] == "input" else None
        return self.flow(left, 5), sign, self.flow(right, 5, spec)

    def _listed(self, parts: Iterable[Content]) -> Html:
        return joined(f"{self.comma} ", parts)

    def _function(self, name: str) -> str:
        return _FUNCTIONS[name][self.lang] if name in _FUNCTIONS else name

    def _literal(self, value: str | bool | None, spec: Json | None) -> Content:
        if not isinstance(value, str):
            return value_text(value, {}, self.lang)
        choices = spec["choices"] if spec and value in spec.get("choices", ()) else self.choices
        return tag("q", entry_text(value, {"type": "choice", "choices": choices}, self.lang))

    def _called(self, name: str) -> Json:
        return self.page.outline.items[self.page.catalog.stored(f"{self.item['standard']}/{name}")["id"]]

    def _call(self, name: str, given: Json, field: str | None) -> Content:
        """Inputs that are passed on under their own name go without saying."""
        rule = self._called(name)
        arguments = [
            (tag("var", rule["inputs"][key]["title"][self.lang]), " = ", self.flow(each, 1, rule["inputs"][key]))
            for key, each in given.items()
            if self.bare(each) not in (["input", key], ["maybe", key])
        ]
        chosen = (" → ", tag("var", rule["result"]["fields"][field]["title"][self.lang])) if field else None
        return self.page.link(rule), (" (", self._listed(arguments), ")") if arguments else None, chosen

    def _field_title(self, record: Node, field: str) -> str:
        fields: Json = {}
        record = self.bare(record)
        if record[0] == "call":
            fields = self._called(record[1])["result"].get("fields", {})
        elif record[0] == "step":
            fields = self.steps[record[1]].get("fields", {})
        return str(fields[field]["title"][self.lang]) if field in fields else self._function(field)

    def _constant(self, node: Node) -> Html | None:
        """A parameter or a clause's value reads as the value itself, linked to where it is written."""
        path: list[str] = []
        while node[0] in ("get", "end"):
            node, path = self.bare(node[1]), [node[2], *path]
        if node[0] != "call" or node[2]:
            return None
        found = self.page.catalog.value(".".join(filter(None, [node[1], node[3], *path])), self.item)
        if found is None:
            return None
        owner = self._called(node[1])
        href, hint = self.page.href(self.page.outline.place(owner)), owner["title"][self.lang]
        return tag("mtext", tag("a", value_text(*found, self.lang).replace(" ", "\u00a0"), href=href, title=hint))

    def mathml(self, node: Node, least: int = 0) -> Html:
        node = self.bare(node)
        written = self._constant(node) or self._mathml(node)
        # A quantity with its unit is a product, so a power of it needs brackets.
        level = _LEVELS["^"] if node[0] in ("call", "get", "end") else _level(node)
        return _fenced(written, tall=_is_tall(node)) if level < least else written

    def _mathml(self, node: Node) -> Html:
        inner, level = self.mathml, _level(node)
        match node:
            case ["num", value]:
                return tag("mn", repr(value).replace("-", "−").replace(".", self.page.say(",", ".")))
            case ["const", name]:
                return tag("mi", "π" if name == "pi" else "∞")
            case ["step", name]:
                return symbol(name)
            case ["input" | "maybe", name] if self.item["inputs"][name].get("symbol"):
                return symbol(self.item["inputs"][name]["symbol"])
            case ["/", top, bottom]:
                return tag("mfrac", inner(top), inner(bottom))
            case ["^", base, exponent]:
                return tag("msup", inner(base, _ATOM), inner(exponent))
            case ["neg", operand]:
                return tag("mrow", tag("mo", "−"), inner(operand, level))
            case ["fn", "sqrt", operand]:
                return tag("msqrt", inner(operand))
            case ["fn", name, operand] if name in _FENCES:
                return _fenced(inner(operand), _FENCES[name], _is_tall(node))
            case ["fn", name, *operands]:
                listed = joined(tag("mo", self.comma), map(inner, operands))
                return tag("mrow", tag("mi", self._function(name)), _fenced(listed, tall=_is_tall(node)))
            case [sign, left, right] if sign in _OPERATORS:
                return tag("mrow", inner(left, level), tag("mo", _OPERATORS[sign]), inner(right, level + 1))
        return tag("mtext", self._words(node, None))
