"""Run a rule over a chunk of rows. This follows `engine.generation` step by step; tests hold the two together."""

import math
from collections.abc import Mapping
from functools import reduce

import numpy as np

from normavial.engine.arrays.columns import (
    EVERY_ROW,
    FAULTS,
    INVALID_INPUT,
    NOT_IN_FORCE,
    NOT_STATED,
    NOT_TABULATED,
    NOTHING,
    OUT_OF_RANGE,
    UNDEFINED,
    USED_NONE,
    Array,
    Column,
    Words,
    after,
    earliest,
    failing,
    scaled,
    select,
    truth,
    where_present,
)
from normavial.engine.arrays.grids import Reader
from normavial.engine.arrays.operations import apply, not_finite, same
from normavial.engine.interpreter import Interpreter
from normavial.engine.lookup import EPSILON
from normavial.engine.rule import Rule
from normavial.errors import NotInForce
from normavial.language import Json
from normavial.trees import ONLY_FIELD, Node, fields_of
from normavial.units import factor

_ON_LEAVING = np.array([*range(UNDEFINED), OUT_OF_RANGE, NOT_STATED], np.uint8)


def _refusal(code: int) -> Column:
    return Column(NOTHING.data, None, np.array([code], np.uint8))


class ArrayInterpreter:
    """Prepares each rule on first use. Two threads may prepare the same one, which does no harm."""

    def __init__(self, interpreter: Interpreter) -> None:
        self.interpreter, self.words = interpreter, Words()
        self._functions: dict[tuple[str, str | None], Function] = {}

    def function(self, reference: str, field: str | None = None) -> "Function":
        if (reference, field) not in self._functions:
            self._functions[reference, field] = Function(self, self.interpreter.rule(reference), field)
        return self._functions[reference, field]


class Function:
    """A rule, or one field of it, as a function of columns in the caller's units."""

    def __init__(self, owner: ArrayInterpreter, rule: Rule, field: str | None) -> None:
        self.owner, self.item, self.field = owner, rule.item, field
        self.specs: Json = rule.item["inputs"]
        self.reader = None
        if "table" in self.item:
            self.field = field or (None if "fields" in self.item["result"] else ONLY_FIELD)
            self.reader = Reader(rule, self.field, owner.words)
            if self.field:
                self.specs = {name: self.specs[name] for name in self.item["table"]["grids"][self.field]["axes"]}
        self.allowed = {
            name: _membership([owner.words.code(choice) for choice in spec["choices"]])
            for name, spec in self.specs.items()
            if spec["type"] == "choice"
        }

    def __call__(self, arguments: Mapping[str, Column]) -> Column:
        inputs, missing, outside = {}, [], []
        for name, spec in self.specs.items():
            given = Column(*arguments.get(name, NOTHING)[:2])
            if given.null is not None and "default" in spec:
                default = float(spec["default"]) if spec["type"] in ("number", "integer") else spec["default"]
                given = select(given.null, self.owner.words.constant(default), Column(given.data))
            elif "optional" not in spec:
                missing.append(failing(given.null, INVALID_INPUT))
            outside.append(self._outside(name, given))
            scale = factor(spec["unit"], spec["as"]) if "as" in spec else None
            inputs[name] = scaled(given, scale) if scale else given
        if self.reader is None:
            return after(earliest(*missing, *outside), _Run(self, inputs).result())
        read = self._converted(self.reader.read([inputs.get(name, NOTHING) for name in self.item["inputs"]]))
        return Column(read.data, None, earliest(*missing, read.fault, *outside))

    def _outside(self, name: str, given: Column) -> Array | None:
        spec, x = self.specs[name], given.data
        if spec["type"] == "boolean":
            return None
        if spec["type"] == "choice":
            valid = self.allowed[name].take(x.astype(np.intp, copy=False), mode="clip")
            return failing(where_present(~valid, given), NOT_TABULATED)
        valid = x >= spec["min"] - EPSILON if "min" in spec else x > float(spec.get("above", "-inf"))
        if "max" in spec:
            valid &= x <= float(spec["max"]) + EPSILON
        return failing(where_present(~valid, given), OUT_OF_RANGE)

    def _converted(self, read: Column) -> Column:
        for name, spec in fields_of(self.item).items():
            if "as" in spec and (scale := factor(spec["as"], spec["unit"])):
                if self.field is None:
                    read.data[name] = scaled(read.data[name], scale)
                elif self.field == name:
                    read = scaled(read, scale)
        return read


def _membership(codes: list[int]) -> Array:
    """Indexed by a word's code; any later code is clipped to the last entry, which is False."""
    member = np.zeros(max(codes) + 2, bool)
    member[codes] = True
    return member


class _Run:
    """One program over one chunk. A step or a branch is worked out only if some row needs it."""

    def __init__(self, function: Function, inputs: dict[str, Column]) -> None:
        self.owner, self.item, self.field = function.owner, function.item, function.field
        self.program: Json = self.item["program"]
        self.inputs = inputs
        self.steps: dict[str, Column] = {}

    def result(self) -> Column:
        applies = self.value(self.program["when"]) if self.program.get("when") else None
        result = self._body() if applies is None or truth(applies).any() else NOTHING
        if applies is not None:
            nothing = NOTHING if self.field else Column(dict.fromkeys(fields_of(self.item), NOTHING))
            result = after(applies.fault, select(truth(applies), result, nothing))
        fault = earliest(result.fault, failing(not_finite(result), UNDEFINED))
        return Column(result.data, result.null, None if fault is None else _ON_LEAVING.take(fault))

    def _body(self) -> Column:
        faults = []
        for limit in self.program["limits"]:
            test = self.value(limit["test"])
            faults += [test.fault, failing(~truth(test), FAULTS[limit["status"]])]
        faults += [self.value(notice["when"]).fault for notice in self.program["notices"] if notice["when"]]
        return after(earliest(*faults), self._cases())

    def _cases(self) -> Column:
        result, undecided = _refusal(NOT_STATED), EVERY_ROW
        for case in self.program["cases"]:
            test = self.value(case["when"]) if case["when"] else Column(EVERY_ROW)
            if test.fault is not None:
                result = select(undecided & (test.fault != 0), Column(NOTHING.data, None, test.fault), result)
                undecided = undecided & (test.fault == 0)
            taken = undecided & truth(test)
            if taken.any():
                outcome = _refusal(FAULTS[case["refuse"]]) if "refuse" in case else self._outcome(case["then"])
                result = outcome if taken.all() else select(taken, outcome, result)
                undecided = undecided & ~taken
                if not undecided.any():
                    break
        return result

    def _outcome(self, node: Node) -> Column:
        if self.field is None:
            return self.value(node)
        return self.value(node[1][self.field] if node[0] == "record" else ["end", node, self.field])

    def value(self, node: Node) -> Column:
        match node:
            case ["num", number]:
                return Column(np.array([float(number)]))
            case ["input", name]:
                given = self.inputs[name]
                return Column(given.data, None, failing(given.null, INVALID_INPUT))
            case ["step", name]:
                if name not in self.steps:
                    self.steps[name] = self.value(self.program["steps"][name]["value"])
                return self.steps[name]
            case ["const", name]:
                return Column(np.array([math.pi if name == "pi" else math.inf]))
            case ["lit", word]:
                return self.owner.words.constant(word)
            case ["maybe", name]:
                return self.inputs[name]
            case ["given", name]:
                return Column(where_present(EVERY_ROW, self.inputs[name]))
            case ["not", operand]:
                test = self.value(operand)
                return Column(~truth(test), None, test.fault)
            case ["is", left, right]:
                return same(self.value(left), self.value(right))
            case ["and" | "or" as word, first, *rest]:
                return reduce(lambda left, right: self._joined(word, left, right), rest, self.value(first))
            case ["if", condition, then, otherwise]:
                test = self.value(condition)
                holds = truth(test)
                chosen = (
                    self.value(otherwise) if not holds.any() else self._instead(~holds, otherwise, self.value(then))
                )
                return after(test.fault, chosen)
            case ["fallback", first, second]:
                tried = self.value(first)
                if tried.fault is None:
                    return tried
                refused = (tried.fault != 0) & (tried.fault != INVALID_INPUT) & (tried.fault != USED_NONE)
                return self._instead(refused, second, tried)
            case ["convert", operand, scale, _, _]:
                return scaled(self.value(operand), float(scale))
            case ["get", record, name]:
                return _filled(_part(self.value(record), name))
            case ["end", record, name]:
                return _part(self.value(record), name)
            case ["record", fields]:
                parts = {name: self.value(each) for name, each in fields.items()}
                data = {name: Column(part.data, part.null) for name, part in parts.items()}
                return Column(data, None, earliest(*(part.fault for part in parts.values())))
            case ["call", name, given, field]:
                return self._call(name, given, field)
            case ["fn", name, *operands]:
                return apply(name, [self.value(each) for each in operands])
        return apply(node[0], [self.value(each) for each in node[1:]])

    def _instead(self, rows: Array, node: Node, otherwise: Column) -> Column:
        return select(rows, self.value(node), otherwise) if rows.any() else otherwise

    def _joined(self, word: str, left: Column, right: Node) -> Column:
        return after(left.fault, self._instead(truth(left) if word == "and" else ~truth(left), right, left))

    def _call(self, name: str, given: Json, field: str | None) -> Column:
        try:
            callee = self.owner.function(f"{self.item['standard']}/{name}", field)
        except NotInForce:
            return _refusal(NOT_IN_FORCE)
        arguments = {each: self.value(given[each]) for each in callee.item["inputs"] if each in given}
        result = after(earliest(*(each.fault for each in arguments.values())), callee(arguments))
        return _filled(result) if field else result


def _part(record: Column, name: str) -> Column:
    part = record.data[name] if isinstance(record.data, dict) else NOTHING
    return Column(part.data, part.null, earliest(record.fault, failing(record.null, USED_NONE)))


def _filled(column: Column) -> Column:
    return Column(column.data, None, earliest(column.fault, failing(column.null, NOT_TABULATED)))
