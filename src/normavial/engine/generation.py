"""Generate a Python function from a rule's expression tree: the fast path for single queries.

No text of a rule file enters the source. Names are numbered, numbers pass through `float`, and anything else is
handed over as an object in the function's namespace.
"""

import math
from collections.abc import Callable
from typing import Any

from normavial.engine.arithmetic import COMPARISONS, FUNCTIONS
from normavial.engine.events import BRANCH, CASE, DEFAULT, ENTER, LEAVE, READ, REMARK, STEP, Log
from normavial.engine.lookup import EPSILON, Miss
from normavial.engine.rule import Rule
from normavial.errors import InvalidInput, NormavialError
from normavial.language import Json
from normavial.trees import ONLY_FIELD, Node, fields_of, nodes, program_roots
from normavial.units import factor

Function = Callable[..., Any]
"""Takes the log, the calling expression, and each input in the caller's unit or None."""

Linker = Callable[[str, str | None], tuple[list[str], Function]]
"""Gives the input names and the function of a rule of the same standard, or of one field of it."""

_UNSET = object()
_ARITHMETIC = {sign: sign for sign in "+-*/"}


def generate(rule: Rule, field: str | None, link: Linker) -> Function:
    writer = _Writer(rule, field, link)
    return writer.finish(writer.table() if "table" in rule.item else writer.program())


def generate_expression(rule: Rule, node: Node, names: list[str], link: Linker) -> Function:
    """A bare expression over `names`, whose values are taken as they come. Relations are evaluated so."""
    writer = _Writer(rule, None, link, names)
    lines = [f"x{n} = a{n}" for n in range(len(names))]
    return writer.finish([*lines, "def reset(): pass", f"return {writer.expression(node)}"])


def _scaled(value: Any, scale: float) -> Any:
    if type(value) is dict:
        return {end: _scaled(each, scale) for end, each in value.items()}
    return None if value is None else value * scale


def _finite(value: Any) -> bool:
    if type(value) is dict:
        return all(map(_finite, value.values()))
    return type(value) is not float or math.isfinite(value)


def _fallback(log: Log, reset: Callable[[], None], first: Callable[[], Any], second: Callable[[], Any]) -> Any:
    mark = len(log)
    try:
        return first()
    except InvalidInput:
        raise
    except (NormavialError, ArithmeticError, ValueError):
        del log[mark:]
        reset()  # symbols worked out on the way have just lost their events
        return second()


def _simple_steps(program: Json) -> dict[str, Node]:
    """Symbols that are used once need no closure. Only short ones are written in place, as Python limits nesting."""
    uses = [node[1] for root in program_roots(program) for node in nodes(root) if node[0] == "step"]
    heads = {name: [node[0] for node in nodes(step["value"])] for name, step in program["steps"].items()}
    simple = (name for name, each in heads.items() if len(each) <= 8 and "step" not in each and uses.count(name) == 1)
    return {name: program["steps"][name]["value"] for name in simple}


class _Writer:
    def __init__(self, rule: Rule, field: str | None, link: Linker, names: list[str] | None = None) -> None:
        self.rule, self.item, self.field, self.link = rule, rule.item, field, link
        self.slots = {name: n for n, name in enumerate(rule.names if names is None else names)}
        self.steps = {name: n for n, name in enumerate(self.item.get("program", {}).get("steps", ()))}
        self.inlined: dict[str, Node] = {}
        self.arguments = "(" + "".join(f"a{n}, " for n in self.slots.values()) + ")"
        self.namespace: Json = {"rule": rule, "UNSET": _UNSET, "Miss": Miss, "inf": math.inf, "power": math.pow}
        self.namespace |= {"scaled": _scaled, "finite": _finite, "fallback": _fallback}

    def finish(self, lines: list[str]) -> Function:
        source = f"def function(log, site, {self.arguments[1:]}:\n" + "".join(f"    {line}\n" for line in lines)
        exec(compile(source, "<rule>", "exec"), self.namespace)
        function: Function = self.namespace["function"]
        return function

    def held(self, value: Any) -> str:
        name = f"c{len(self.namespace)}"
        self.namespace[name] = value
        return name

    def _inputs(self, needed: Any) -> tuple[list[str], list[str]]:
        """Lines that fill in and convert the inputs, and lines that check their bounds."""
        lines, checks = [], []
        for name, n in self.slots.items():
            spec, label = self.item["inputs"][name], self.held(name)
            if name not in needed:
                lines.append(f"a{n} = x{n} = None")
                continue
            if "default" in spec:
                default = float(spec["default"]) if spec["type"] in ("number", "integer") else spec["default"]
                event = self.held((DEFAULT, self.rule, name))
                lines.append(f"if a{n} is None: a{n} = {self.held(default)}; log.append({event})")
            elif "optional" not in spec:
                lines.append(f"if a{n} is None: rule.missing({label})")
            scale = factor(spec["unit"], spec["as"]) if "as" in spec else None
            lines.append(f"x{n} = a{n}" + (f" and a{n} * {float(scale)!r}" if scale else ""))
            if valid := self._valid(f"a{n}", spec):
                present = f"a{n} is not None and " if "optional" in spec else ""
                checks.append(f"if {present}not ({valid}): rule.outside({label}, a{n})")
        return lines, checks

    def _valid(self, variable: str, spec: Json) -> str | None:
        if spec["type"] == "choice":
            return f"{variable} in {self.held(frozenset(spec['choices']))}"
        if spec["type"] == "boolean":
            return None
        low = f"{spec['min'] - EPSILON!r} <=" if "min" in spec else f"{float(spec.get('above', '-inf'))!r} <"
        return f"{low} {variable} <= {float(spec.get('max', 'inf')) + EPSILON!r}"

    def table(self) -> list[str]:
        grid, fields = self.rule.grid, fields_of(self.item)
        field = self.field or (None if "fields" in self.item["result"] else ONLY_FIELD)
        scales = {name: factor(spec["as"], spec["unit"]) for name, spec in fields.items() if "as" in spec}
        if field and not self.slots and not scales and grid.cells[grid.root(field)] is not None:
            value, used = self.held(grid.cells[grid.root(field)]), self.held([grid.root(field)])
            return [f"log.append(({READ}, rule, site, (), {value}, {used}))", f"return {value}"]
        lines, checks = self._inputs(grid.table["grids"][field]["axes"] if field else self.slots)
        keys = self.arguments.replace("a", "x")
        if field:
            read = f"{self.held(grid.read)}({self.held(grid.root(field))}, {keys}, used)"
            converting = [f"value = scaled(value, {scales[field]!r})"] if field in scales else []
        else:
            read = f"{self.held(grid.read_record)}({keys}, used)"
            converting = [f"value[{self.held(f)}] = scaled(value[{self.held(f)}], {s!r})" for f, s in scales.items()]
        return [
            *lines,
            "used = []",
            f"try: value = {read}",
            f"except Miss as miss: rule.missed(miss, {self.arguments})",
            *checks,  # after the look-up, whose refusal says more
            *converting,
            f"log.append(({READ}, rule, site, {self.arguments}, value, used))",
            "return value",
        ]

    def program(self) -> list[str]:
        program = self.item["program"]
        lines, checks = self._inputs(self.slots)
        lines += [*checks, f"arguments = {self.arguments}", f"log.append(({ENTER}, rule, site, arguments))"]
        self.inlined = _simple_steps(program)
        closures = {name: n for name, n in self.steps.items() if name not in self.inlined}
        for name, n in closures.items():
            lines += [
                f"s{n} = UNSET",
                f"def f{n}():",
                f"    nonlocal s{n}",
                f"    s{n} = {self.expression(program['steps'][name]['value'])}",
                f"    log.append(({STEP}, rule, {self.held(name)}, s{n}))",
                f"    return s{n}",
            ]
        body = self._body(program)
        if "reset" in "".join(lines + body):
            symbols = [f"s{n}" for n in closures.values()]
            lines += [
                "def reset():",
                f"    nonlocal {', '.join(symbols)}; {' = '.join(symbols)} = UNSET" if symbols else "    pass",
            ]
        return [
            *lines,
            "try:",
            *(f"    {line}" for line in body),
            "except (ArithmeticError, ValueError): rule.undefined(arguments)",
            "except TypeError: rule.undecided(arguments)",  # arithmetic on a `none`
            "if value - value != 0 if type(value) is float else not finite(value): rule.undefined(arguments)",
            f"log.append(({LEAVE}, value))",
            "return value",
        ]

    def _body(self, program: Json) -> list[str]:
        lines = []
        if program.get("when"):
            nothing = "None" if self.field else f"dict.fromkeys({self.held(list(fields_of(self.item)))})"
            lines.append(
                f"if not {self.expression(program['when'])}: log.append(({LEAVE}, {nothing})); return {nothing}"
            )
        for limit in program["limits"]:
            refusal = f"rule.declined({self.held(limit['status'])}, {self.held(limit['because'])}, arguments)"
            lines.append(f"if not {self.expression(limit['test'])}: {refusal}")
        for notice in program["notices"]:
            test = self.expression(notice["when"]) if notice["when"] else "True"
            lines.append(f"if {test}: log.append({self.held((REMARK, self.rule, notice))})")
        lines.append("while True:")
        for case in program["cases"]:
            test = self.expression(case["when"]) if case["when"] else "True"
            if "refuse" in case:
                action = f"rule.declined({self.held(case['refuse'])}, {self.held(case['because'])}, arguments)"
            else:
                action = (
                    f"value = {self._outcome(case['then'])}; log.append({self.held((CASE, self.rule, case))}); break"
                )
            lines.append(f"    if {test}: {action}")
        return [*lines, "    rule.undecided(arguments)"]

    def _outcome(self, node: Node) -> str:
        if self.field is None:
            return self.expression(node)
        return self.expression(node[1][self.field] if node[0] == "record" else ["end", node, self.field])

    def expression(self, node: Node) -> str:
        write = self.expression
        match node:
            case ["num", value]:
                return repr(float(value))
            case ["const", name]:
                return repr(math.pi) if name == "pi" else "inf"
            case ["lit", value]:
                return self.held(value)
            case ["input", name] if "optional" in self.item["inputs"].get(name, ()):
                return f"(x{self.slots[name]} if x{self.slots[name]} is not None else rule.missing({self.held(name)}))"
            case ["input" | "maybe", name]:
                return f"x{self.slots[name]}"
            case ["given", name]:
                return f"(x{self.slots[name]} is not None)"
            case ["step", name] if name in self.inlined:
                symbol = f"s{self.steps[name]}"
                event = f"({STEP}, rule, {self.held(name)}, {symbol} := {write(self.inlined[name])})"
                return f"(log.append({event}) or {symbol})"
            case ["step", name]:
                return f"(f{self.steps[name]}() if s{self.steps[name]} is UNSET else s{self.steps[name]})"
            case ["neg", operand]:
                return f"(-{write(operand)})"
            case ["not", operand]:
                return f"(not {write(operand)})"
            case ["^", base, exponent]:
                return f"power({write(base)}, {write(exponent)})"
            case ["is", left, right]:
                return f"({write(left)} == {write(right)})"
            case ["and" | "or" as word, *operands]:
                return "(" + f" {word} ".join(map(write, operands)) + ")"
            case ["if", test, then, otherwise]:
                yes, no = (f"log.append({self.held((BRANCH, self.rule, node, taken))})" for taken in (True, False))
                return f"({yes} or {write(then)} if {write(test)} else {no} or {write(otherwise)})"
            case ["fallback", first, second]:
                return f"fallback(log, reset, lambda: {write(first)}, lambda: {write(second)})"
            case ["fn", name, *operands]:
                return f"{self.held(FUNCTIONS[name])}({', '.join(map(write, operands))})"
            case ["convert", operand, scale, _, _]:
                return f"scaled({write(operand)}, {float(scale)!r})"
            case ["get", record, name]:
                return f"rule.filled({write(record)}[{self.held(name)}], {self.held(name)})"
            case ["end", record, name]:
                return f"{write(record)}[{self.held(name)}]"
            case ["record", fields]:
                return "{" + ", ".join(f"{self.held(name)}: {write(each)}" for name, each in fields.items()) + "}"
            case ["call", name, given, field]:
                names, function = self.link(name, field)
                arguments = "".join(f", {write(given[each]) if each in given else None}" for each in names)
                return f"{self.held(function)}(log, {self.held(node)}{arguments})"
            case [sign, left, right] if sign in COMPARISONS:
                return f"{self.held(COMPARISONS[sign])}({write(left)}, {write(right)})"
        return f"({write(node[1])} {_ARITHMETIC[node[0]]} {write(node[2])})"
