"""Tell how an answer was reached: each formula, its numbers substituted, its result, and the cells used."""

from collections.abc import Iterator
from typing import Any

from normavial.engine.events import BRANCH, CASE, ENTER, LEAVE, READ, STEP, Log
from normavial.engine.infix import infix
from normavial.engine.phrases import inputs_text, keys_text
from normavial.engine.rule import Rule
from normavial.language import Json
from normavial.quantities import tidy, value_text
from normavial.trees import Node, fields_of
from normavial.units import inner_scale

_INDENT = "  "
_CELL = {"es": "celda", "en": "cell"}


def trace_lines(log: Log, lang: str) -> list[str]:
    events = (event for event in log if event[0] in (ENTER, LEAVE, READ, STEP, CASE, BRANCH))
    return _call(next(events), events, lang)[0]


def _call(first: tuple[Any, ...], events: Iterator[tuple[Any, ...]], lang: str) -> tuple[list[str], Any]:
    rule, site, arguments = first[1:4]
    item = rule.item
    field = site[3] if site else None
    spec = fields_of(item)[field] if field else item["result"]
    heading = f"{item['title'][lang]} [{item['source']['label']}]"
    if first[0] == READ:
        value, cells = first[4], [_cell(rule, use, lang) for use in first[5] if type(use) is int]
        if not item["inputs"]:
            named = f"{item['name']}.{field}" if field else item["name"]
            return [f"{heading}: {named} = {value_text(value, spec, lang)}"], value
        lines = cells
        if len(cells) > 1 and spec["type"] != "record" or "as" in spec:
            lines.append(f"{inputs_text(item, arguments, lang)} → {value_text(value, spec, lang)}")
    else:
        lines, value = _Frame(rule, arguments, spec, field, lang).lines(events)
    return [heading, *(_INDENT + line for line in lines)], value


def _cell(rule: Rule, number: int, lang: str) -> str:
    field, keys = rule.grid.keys_of(number)
    spec = fields_of(rule.item)[field]
    named = f"{field} = " if "fields" in rule.item["result"] else ""
    value = value_text(rule.grid.cells[number], spec, lang, spec.get("as"))
    return f"{_CELL[lang]} {keys_text(keys, rule.item, lang)}: {named}{value}"


class _Frame:
    """One call of a program, with the values known so far."""

    def __init__(self, rule: Rule, arguments: tuple[Any, ...], spec: Json, field: str | None, lang: str) -> None:
        self.item, self.arguments, self.spec, self.field, self.lang = rule.item, arguments, spec, field, lang
        self.inputs = dict(zip(rule.names, arguments, strict=True))
        self.known: dict[Any, Any] = {}
        self.branches: dict[int, bool] = {}

    def lines(self, events: Iterator[tuple[Any, ...]]) -> tuple[list[str], Any]:
        blocks = [[inputs_text(self.item, self.arguments, self.lang)]] if self.inputs else []
        case = None
        while (event := next(events))[0] != LEAVE:
            if event[0] == STEP:
                step = self.item["program"]["steps"][event[2]]
                title = [f"{step['title'][self.lang]}:"] if step["title"] else []
                block = title + self._worked(event[2], step["value"], event[3], step)
                self.known[event[2]] = event[3]
            elif event[0] == BRANCH:
                self.branches[id(event[2])] = event[3]
                continue
            elif event[0] == CASE:
                case = event[2]
                continue
            else:
                block, self.known[id(event[2])] = _call(event, events, self.lang)
            if block not in blocks:
                blocks.append(block)
        lines = [line for block in blocks for line in block]
        return lines + self._outcome(case, event[1]), event[1]

    def _outcome(self, case: Json | None, value: Any) -> list[str]:
        if case is None:
            return []
        lines = [self._condition(case["when"], True)] if case["when"] else []
        node = case["then"]
        if node[0] == "record" and self.field:
            node = node[1][self.field]
        elif node[0] == "record" and "fields" in self.spec:
            for name, each in node[1].items():
                lines += (
                    self._worked(name, each, value[name], self.spec["fields"][name]) if value[name] is not None else []
                )
            return lines
        return lines + self._worked(self.spec.get("symbol") or self.field or self.item["name"], node, value, self.spec)

    def _condition(self, test: Node, held: bool) -> str:
        return f"{infix(test, self.item, self.lang)}: {value_text(held, {}, self.lang)}"

    def _worked(self, name: str, node: Node, value: Any, spec: Json) -> list[str]:
        if id(node) in self.branches:
            held = self.branches[id(node)]
            return [self._condition(node[1], held), *self._worked(name, node[2 if held else 3], value, spec)]
        formula, result = infix(node, self.item, self.lang), value_text(value, spec, self.lang)
        if node[0] in ("lit", "num"):
            return [f"{name} = {result}"]
        if self._value(node) is not None:
            return [f"{name} = {formula} = {result}"]
        filled, margin = infix(node, self.item, self.lang, self._value), " " * len(name)
        return [f"{name} = {formula}", *([f"{margin} = {filled}"] if filled != formula else []), f"{margin} = {result}"]

    def _value(self, node: Node) -> str | None:
        if id(node) in self.branches:
            taken = node[2 if self.branches[id(node)] else 3]
            return self._value(taken) or f"({infix(taken, self.item, self.lang, self._value)})"
        value = self._known(node)
        if type(value) is float:
            text = f"{tidy(value):.6g}" if abs(value) < 1e6 else f"{value:.0f}"
            return text.replace(".", ",") if self.lang == "es" else text
        return None if value is None or type(value) is dict else value_text(value, {}, self.lang)

    def _known(self, node: Node) -> Any:
        if node[0] in ("input", "maybe"):
            value, spec = self.inputs[node[1]], self.item["inputs"][node[1]]
            return value * inner_scale(spec) if value and "as" in spec else value
        if node[0] in ("convert", "get", "end"):
            inner = self._known(node[1])
            if node[0] == "convert":
                return inner * node[2] if type(inner) is float else None
            return inner and inner[node[2]]
        return self.known.get(node[1] if node[0] == "step" else id(node))
