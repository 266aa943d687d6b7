"""Compile formulas, decisions, requirements and a table's relations into one shape: the program."""

import ast
import re
import unicodedata
from collections.abc import Callable, Mapping
from graphlib import CycleError, TopologicalSorter
from typing import TypeVar

from normavial.compiler.expressions import AlreadyReported, Neighbours, Scope
from normavial.compiler.kinds import Term, fitted, term_of
from normavial.compiler.specs import input_spec, record, result_spec, typed
from normavial.compiler.syntax import parse
from normavial.language import Json, say, suggestion
from normavial.model.items import BOUNDS, Case, Decision, Formula, Program, Relation, Requirement
from normavial.model.parts import Quantity
from normavial.model.problems import Mistake, Path
from normavial.model.scalars import no_thousands_mark
from normavial.trees import Node, fields_of
from normavial.units import inner_unit

T = TypeVar("T")

MAX_STEPS = 100

_BOUND_TITLES = {
    "min": say("Mínimo", "Minimum"),
    "max": say("Máximo", "Maximum"),
    "desirable_min": say("Mínimo deseable", "Desirable minimum"),
    "desirable_max": say("Máximo deseable", "Desirable maximum"),
}
_RESULT = say("El resultado", "The result")


def signature(item: Program, known: Mapping[str, Json], elements: Mapping[str, Json]) -> Json:
    """The inputs and result, which other rules need before any formula is compiled."""
    inputs = {name: input_spec(name, each, known, ("inputs", name)) for name, each in item.inputs.items()}
    if isinstance(item, Formula | Decision):
        return {"inputs": inputs, "result": result_spec(item)}
    assert isinstance(item, Requirement)
    if item.element not in elements:
        hint = suggestion(item.element, elements)
        raise Mistake(
            f"No hay un tipo de elemento «{item.element}».{hint['es']} Uno nuevo se declara en «elements».",
            f"There is no element type '{item.element}'.{hint['en']} A new one is declared under 'elements'.",
            ("element",),
        )
    judged = inputs.get(item.judges) or input_spec(item.judges, Quantity.model_validate({}), known, ("judges",))
    if judged["type"] not in ("number", "integer") or all(getattr(item, bound) is None for bound in BOUNDS):
        raise Mistake(
            f"Un requisito juzga un número y lleva al menos uno de: {', '.join(BOUNDS)}.",
            f"A requirement judges a number and has at least one of: {', '.join(BOUNDS)}.",
            ("judges",),
        )
    # The value judged may be given too, since a bound can depend on it.
    inputs[item.judges] = {key: value for key, value in judged.items() if key != "default"} | {"optional": True}
    bound = {key: judged[key] for key in ("unit", "as") if key in judged} | {"type": "number"}
    return {
        "inputs": inputs,
        "result": record({name: {"title": title, **bound} for name, title in _BOUND_TITLES.items()}),
        "element": item.element,
        "judges": item.judges,
        "absolute": item.absolute,
        "strict": item.strict,
    }


def compile_program(item: Program, head: Json, neighbours: Neighbours, mistakes: list[Mistake]) -> Json:
    parts = {"program": _Compilation(item, head, neighbours, mistakes, corrected=True).program()}
    if not mistakes and any(each.status == "corrected" and each.in_ not in (None, "answer") for each in item.errata):
        parts["as_printed"] = {"program": _Compilation(item, head, neighbours, mistakes, corrected=False).program()}
    return parts


class _Compilation:
    def __init__(
        self, item: Program, head: Json, neighbours: Neighbours, mistakes: list[Mistake], corrected: bool
    ) -> None:
        self.item, self.result, self.mistakes, self.corrected = item, head["result"], mistakes, corrected
        self.scope = Scope(head["inputs"], neighbours)
        self.applied: set[int] = set()

    def program(self) -> Json:
        item = self.item
        program: Json = {
            "steps": self._steps(),
            "limits": [
                {
                    "test": self._test(each.require, ("limits", n)),
                    "status": each.status,
                    "because": each.because.model_dump(),
                }
                for n, each in enumerate(item.limits)
            ],
            "notices": [
                {"when": self._test(each.when, ("notices", n)), "code": each.code, "text": each.text.model_dump()}
                for n, each in enumerate(item.notices)
            ],
            "cases": self._cases(),
        }
        if isinstance(item, Requirement):
            program["when"] = self._test(item.when, ("when",), "formula")
        for index, erratum in enumerate(item.errata):
            if erratum.status == "corrected" and erratum.in_ not in (None, "answer") and index not in self.applied:
                self.mistakes.append(
                    Mistake(
                        f"«{erratum.printed}» no está en «{erratum.in_}». La fórmula guarda lo impreso.",
                        f"'{erratum.printed}' is not in '{erratum.in_}'. The formula keeps what is printed.",
                        ("errata", index),
                    )
                )
        return program

    def _attempt(self, path: Path, work: Callable[[], T]) -> T | None:
        try:
            return work()
        except Mistake as mistake:
            mistake.path = mistake.path or path
            self.mistakes.append(mistake)
        except AlreadyReported:
            pass
        return None

    def _parse(self, text: str, part: str | None) -> ast.expr:
        text = " ".join(text.split())
        for index, erratum in enumerate(self.item.errata):
            printed = " ".join((erratum.printed or "").split())
            if erratum.status != "corrected" or not printed or len(pieces := _around(printed, text)) < 2:
                continue
            if part and erratum.in_ == part:
                self.applied.add(index)
                if self.corrected:
                    text = (erratum.corrected or "").join(pieces)
            elif part and erratum.in_ is None:
                raise Mistake(
                    f"Sin «in» la corrección no se aplicaría. Añada «in: {part}».",
                    f"With no 'in' the correction would not be applied. Add 'in: {part}'.",
                    ("errata", index),
                )
        tree = parse(text)
        if self.corrected:
            no_thousands_mark(text)
        return tree

    def _test(self, text: str | None, path: Path, part: str | None = None) -> Node | None:
        return None if text is None else self._attempt(path, lambda: self.scope.condition(self._parse(text, part)))

    def _steps(self) -> Json:
        where = self.item.where
        if len(where) > MAX_STEPS:
            raise Mistake(f"El límite es de {MAX_STEPS} símbolos.", f"The limit is {MAX_STEPS} symbols.", ("where",))
        spelt = {unicodedata.normalize("NFKC", name): name for name in where}
        trees, graph = {}, {}
        for name, step in where.items():
            self._attempt(("where", name), lambda: self.scope.define(name, None))  # noqa: B023 - called at once
            trees[name] = tree = self._attempt(("where", name), lambda: self._parse(step.formula, name))  # noqa: B023
            graph[name] = sorted(spelt[word] for word in _variables(tree) if word in spelt) if tree else []
        try:
            order = list(TopologicalSorter(graph).static_order())
        except CycleError as cycle:
            loop = " → ".join(cycle.args[1])
            raise Mistake(
                f"Hay un círculo: {loop}.", f"There is a cycle: {loop}.", ("where", cycle.args[1][0])
            ) from None
        steps = {}
        for name in order:
            if tree := trees[name]:
                steps[name] = self._attempt(("where", name), lambda: self._step(name, tree))  # noqa: B023
        return steps

    def _step(self, name: str, tree: ast.expr) -> Json:
        step, term = self.item.where[name], self.scope.term(tree)
        if step.unit:
            kind = "range" if term.kind == "range" else "number"
            spec = typed(step.model_dump(by_alias=True, exclude_none=True, include={"unit", "as_"}) | {"type": kind})
            term = term_of(fitted(term, spec, say(name, name)), spec)
        self.scope.define(name, term._replace(node=["step", name]))
        described = {"type": term.kind, "unit": term.unit if term.has_unit else None}
        fields = {"fields": term.fields} if term.fields else {}
        return {"value": term.node, "title": step.title and step.title.model_dump(), **described, **fields}

    def _cases(self) -> list[Json]:
        item = self.item
        if isinstance(item, Decision):
            self.mistakes += (
                Mistake(
                    "Sin «when» este caso vale siempre, y nunca se llega a los siguientes. Añada su condición.",
                    "With no 'when' this case always holds, and the later ones are never reached. Add its condition.",
                    ("cases", index),
                )
                for index, case in enumerate(item.cases[:-1])
                if case.when is None
            )
            return [self._case(case, ("cases", index)) for index, case in enumerate(item.cases)]
        if isinstance(item, Formula):
            return [{"when": None, "then": self._outcome(item.formula, ("formula",))}]
        bounds = {name: "none" if (text := getattr(item, name)) is None else text for name in BOUNDS}
        return [{"when": None, "then": self._outcome(bounds, ())}]

    def _case(self, case: Case, path: Path) -> Json:
        if (case.then is None) == (case.refuse is None) or (case.refuse is None) != (case.because is None):
            raise Mistake(
                "Un caso lleva «then», o bien «refuse» con «because».",
                "A case has 'then', or 'refuse' with 'because'.",
                path,
            )
        compiled: Json = {"when": self._test(case.when, (*path, "when"), "formula")}
        if case.then is None:
            return compiled | case.model_dump(include={"refuse", "because"})
        remark = {"notice": case.notice.model_dump()} if case.notice else {}
        return compiled | {"then": self._outcome(case.then, (*path, "then"))} | remark

    def _outcome(self, outcome: str | Mapping[str, str], path: Path) -> Node | None:
        result = self.result
        if isinstance(outcome, str):
            return self._attempt(path, lambda: self._value(outcome, result))
        ends = dict.fromkeys(("min", "max"), {**result, "type": "number"}) if result["type"] == "range" else {}
        fields = result.get("fields") or ends
        if not fields or set(outcome) - set(fields):
            known = ", ".join(fields) or "—"
            raise Mistake(f"Los campos declarados son: {known}.", f"The fields declared are: {known}.", path)
        return [
            "record",
            {
                name: self._attempt((*path, name), lambda: self._value(outcome.get(name, "none"), spec))  # noqa: B023
                for name, spec in fields.items()
            },
        ]

    def _value(self, text: str, spec: Json) -> Node:
        choices = spec.get("choices", ())
        if text in choices and text not in self.scope.terms:
            return ["lit", text]
        term = self.scope.term(self._parse(text, "formula"), choices)
        if spec["type"] == "record" and term.fields:
            return ["record", {name: _taken(term, name, each) for name, each in spec["fields"].items()}]
        return fitted(term, spec, _RESULT)


def _around(printed: str, text: str) -> list[str]:
    """The text cut at each `printed` that is no part of a longer number or name: 25 is not in 250 or 0.25."""
    start = r"(?<!\w)(?<!\d\.)" if printed[0].isalnum() else ""
    end = r"(?!\w|\.\d)" if printed[-1].isalnum() else ""
    return re.split(start + re.escape(printed) + end, text)


def _taken(term: Term, name: str, spec: Json) -> Node:
    """One field of a record that is passed on whole; a blank stays blank."""
    if not term.fields or name not in term.fields:
        raise Mistake(f"Al registro le falta el campo «{name}».", f"The record lacks the field '{name}'.")
    return fitted(term_of(["end", term.node, name], term.fields[name]), spec, say(name, name))


def _variables(tree: ast.expr) -> set[str]:
    called = {id(node.func) for node in ast.walk(tree) if isinstance(node, ast.Call)}
    return {node.id for node in ast.walk(tree) if isinstance(node, ast.Name) and id(node) not in called}


def compile_relation(relation: Relation, table: Json, neighbours: Neighbours) -> Json:
    """`test` and `expected` are expressions over the axes and fields, each in the unit that the rows use."""
    fields = fields_of(table)
    ways = [key for key in ("equals", "increases_with", "decreases_with", "sibling") if getattr(relation, key)]
    axis = relation.increases_with or relation.decreases_with
    if len(ways) != 1 or (axis and axis not in table["inputs"]):
        raise Mistake(
            "Una relación lleva uno de: equals, sibling, o increases_with o decreases_with con un eje.",
            "A relation has one of: equals, sibling, or increases_with or decreases_with with an axis.",
        )
    field = relation.field or (next(iter(fields)) if len(fields) == 1 else None)
    if field not in fields and (field or relation.equals):
        raise Mistake(f"«field» debe ser uno de: {', '.join(fields)}.", f"'field' must be one of: {', '.join(fields)}.")
    if relation.tolerance and not (re.fullmatch(r"\d+(\.\d+)? ?%?", relation.tolerance) and relation.reason):
        raise Mistake(
            "Una tolerancia es un número o un porcentaje, y lleva su «reason».",
            "A tolerance is a number or a percentage, and needs its 'reason'.",
        )
    named = table["inputs"] | {name: spec for name, spec in fields.items() if name not in table["inputs"]}
    symbols = [spec.get("symbol") for spec in named.values()]
    specs = {
        name: {k: v for k, v in spec.items() if k != "optional" and (k != "symbol" or symbols.count(v) == 1)}
        for name, spec in named.items()
    }
    scope = Scope(specs, neighbours)
    compiled = relation.model_dump() | {"field": field, "test": None, "expected": None}
    if relation.when:
        compiled["test"] = scope.condition(parse(relation.when))
    if relation.equals and field:
        spec: Json = fields[field] | {"unit": inner_unit(fields[field])}
        compiled["expected"] = fitted(scope.term(parse(relation.equals), spec.get("choices", ())), spec, _RESULT)
    return compiled
