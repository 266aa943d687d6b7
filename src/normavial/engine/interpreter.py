"""Put questions to rules: read the inputs, run the rule's function, and wrap the result."""

from collections.abc import Container, Mapping
from typing import Any, NoReturn

from normavial.engine.answer import Answer
from normavial.engine.catalog import Catalog
from normavial.engine.events import Log
from normavial.engine.generation import Function, Linker, generate, generate_expression
from normavial.engine.rule import Rule
from normavial.errors import InvalidInput, NormavialError, NotInForce
from normavial.language import Json, excerpt, fold, nearest
from normavial.quantities import jsonable, read_value, tidy
from normavial.trees import Node
from normavial.version import VERSION


class Question:
    """A rule ready to be asked."""

    def __init__(self, rule: Rule, function: Function, lang: str) -> None:
        self.rule, self.function, self.lang = rule, function, lang
        self.id: str = rule.item["id"]
        self.specs: Json = rule.item["inputs"]
        self.result: Json = rule.item["result"]
        self.version = {"normavial": VERSION, "rules": rule.catalog.outline(rule.item["standard"])["hash"]}
        self.slots = {name: (n, *_plain_forms(spec)) for n, (name, spec) in enumerate(self.specs.items())}
        self._blank: list[Any] = [None] * len(self.slots)

    def ask(self, inputs: Mapping[str, Any]) -> Answer:
        slots = self.slots
        arguments = self._blank.copy()
        log: Log = []
        try:
            for name, given in inputs.items():
                place, numbers, words = slots.get(name) or self.unknown(name)
                kind = type(given)
                if kind in numbers and -1e12 <= given <= 1e12:
                    arguments[place] = given + 0.0
                elif (kind is str or kind is bool) and given in words:
                    arguments[place] = given
                elif given is not None:
                    arguments[place] = read_value(name, self.specs[name], given)
            value = self.function(log, None, *arguments)
            if value is None:
                self.rule.undecided(arguments)
        except NormavialError as error:
            read = {name: tidy(each) for name, each in zip(slots, arguments, strict=True) if each is not None}
            error.lang = self.lang
            error.details = {"rule": self.id, "inputs": jsonable(read), **error.details, "version": dict(self.version)}
            raise
        return Answer(tidy(value), self, arguments, log)

    def unknown(self, name: Any) -> NoReturn:
        words = {fold(word): key for key, spec in self.specs.items() for word in _words(key, spec)}
        near = words.get(nearest(excerpt(name, 200), words) or "")
        known, shown = ", ".join(self.specs) or "—", excerpt(name)
        raise InvalidInput(
            es=f"{self.id} no tiene la entrada «{shown}».{f' ¿Quiso decir «{near}»?' if near else ''} Tiene: {known}.",
            en=f"{self.id} has no input '{shown}'.{f' Did you mean {near!r}?' if near else ''} It has: {known}.",
            input=shown,
        )


def _plain_forms(spec: Json) -> tuple[Container[type], Container[str | bool]]:
    """The types of number and the words that an input takes as they are, with no need for `read_value`."""
    if spec["type"] in ("choice", "boolean"):
        return (), spec["choices"] if spec["type"] == "choice" else (False, True)
    return (int,) if spec["type"] == "integer" else (float, int), ()


def _words(name: str, spec: Json) -> list[str]:
    return [*spec["title"].values(), *spec.get("aliases", ()), spec.get("symbol", name), name]


class Interpreter:
    """Builds each rule's function on first use. Two threads may build the same one, which does no harm."""

    def __init__(self, catalog: Catalog, lang: str) -> None:
        self.catalog, self.lang = catalog, lang
        self.questions: dict[str, Question] = {}
        self._rules: dict[str, Rule] = {}
        self._functions: dict[tuple[str, str | None], Function] = {}

    def question(self, reference: str) -> Question:
        if not isinstance(reference, str) or reference not in self.questions:
            try:
                rule = self.rule(reference)
                self.questions[reference] = Question(rule, self.function(rule, None), self.lang)
            except NormavialError as error:
                error.lang = self.lang
                error.details = {"rule": excerpt(reference, 200), **error.details}
                raise
        return self.questions[reference]

    def rule(self, reference: str) -> Rule:
        item = self.catalog.item(reference)
        if "result" not in item:
            raise InvalidInput(
                es=f"{item['id']} es texto y no da ningún valor. Léalo con «normavial show {item['id']}».",
                en=f"{item['id']} is text and gives no value. Read it with 'normavial show {item['id']}'.",
            )
        return self._rules.get(item["id"]) or self._rules.setdefault(item["id"], Rule(item, self.catalog))

    def function(self, rule: Rule, field: str | None) -> Function:
        key = rule.item["id"], field
        if key not in self._functions:
            self._functions[key] = generate(rule, field, self._linker(rule))
        return self._functions[key]

    def expression(self, rule: Rule, node: Node, names: list[str]) -> Function:
        """A function of (log, None, *values) for an expression that belongs to `rule`, such as a relation's."""
        return generate_expression(rule, node, names, self._linker(rule))

    def _linker(self, caller: Rule) -> Linker:
        def link(name: str, field: str | None) -> tuple[list[str], Function]:
            reference = f"{caller.item['standard']}/{name}"
            try:
                callee = self.rule(reference)
            except NotInForce:
                return [], lambda log, site: self.catalog.item(reference)  # refuses if the call is ever reached
            function = self.function(callee, field)
            if field and "program" in callee.item:
                return callee.names, lambda *arguments: callee.filled(function(*arguments), field)
            return callee.names, function

        return link
