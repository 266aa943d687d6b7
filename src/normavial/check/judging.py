"""One finding for each element and quantity."""

from collections.abc import Iterator
from functools import partial

from normavial.check.design import Design, Either, Element, Unusable
from normavial.check.fields import SPEED, Fields
from normavial.check.findings import Finding, Trials
from normavial.check.requirements import Requirement
from normavial.check.verdicts import Verdict, weigh
from normavial.language import Json, Text, say

_SPEED_STEP = 5  # km/h, between the lower speeds that a remedy tries


class _Type:
    """What the standard does with one type of element."""

    def __init__(self, name: str, fields: Fields, design: Design) -> None:
        self.name, self.fields = name, fields
        found = fields.requirements.get(name, {})
        self.requirements = {judged: [Requirement(item, fields) for item in items] for judged, items in found.items()}
        self.describing = {
            each for judged, items in found.items() for item in items for each in item["inputs"] if each != judged
        }
        self.expected = {*fields.types[name]["judged"], *(judged for kind, judged in fields.lapsed if kind == name)}
        self.defaults = {
            key: value for key, value in design.defaults(name).items() if key in fields.specs.get(name, ())
        }
        self.seen: set[str] = set()
        # The type's chief field is missed in an element that leaves it blank while others of the type give it.
        chief = next(iter(fields.judged(name)), "")
        own = (each for each in design.elements if each.type == name and not each.partial and not design.alignments)
        self.chief = chief if chief not in self.defaults and any(chief in each.values for each in own) else None

    def uncovered(self, quantity: str | None) -> Text:
        if reason := self.fields.lapsed.get((self.name, quantity or "")):
            return reason
        standard, kind = self.fields.bundle["standard"]["name"], self.fields.types[self.name]
        if quantity and self.requirements:
            return say(
                f"{standard} no tiene requisitos sobre {quantity} para «{kind['es']}».",
                f"{standard} has no requirement on {quantity} for '{kind['en']}'.",
            )
        return say(
            f"{standard} no tiene requisitos para «{kind['es']}».",
            f"{standard} has no requirements for '{kind['en']}'.",
        )

    def unlimited(self, quantity: str) -> Text:
        items = self.fields.requirements[self.name][quantity]
        catalog = self.fields.kb._catalog
        where = "; ".join(dict.fromkeys(map(catalog.where, items)))
        scope = catalog.plain(items[0]["text"], items[0]) if items[0]["text"] else say("", "")
        return say(
            f"{where} no fija un límite en este caso. {scope['es']}".strip(),
            f"{where} sets no limit in this case. {scope['en']}".strip(),
        )


class Judge:
    def __init__(self, fields: Fields, design: Design) -> None:
        self.fields, self.design, self.lang = fields, design, fields.kb.lang
        self.types: dict[str, _Type] = {}
        self.unused: dict[str, dict[str, None]] = {}
        """By type, the fields given that no requirement judges or uses."""
        self.on_speed = [
            Requirement(item, fields) for found in fields.requirements.values() for item in found.get(SPEED, ())
        ]
        """What the standard asks of a design speed, such as a range for each class of road. No remedy breaks it."""

    def not_given(self) -> dict[str, list[str]]:
        """By type, the fields that the standard judges and no element gave."""
        absent = {}
        for name, kind in self.types.items():
            # An alignment gives the rest of the fields wherever they occur, so their absence is no omission.
            wanted = [each for each in self.fields.judged(name) if each in kind.expected or not self.design.alignments]
            absent[name] = [each for each in wanted if each not in kind.seen]
        return {name: fields for name, fields in absent.items() if fields}

    def findings(self, element: Element) -> list[Finding]:
        if element.problem or element.type is None:
            return [Finding(element, None, None, {}, Verdict("not_checked", reason=element.problem), self.lang)]
        if element.type not in self.types:
            self.types[element.type] = _Type(element.type, self.fields, self.design)
        kind = self.types[element.type]
        found = list(self._findings(element, kind))
        if found and kind.chief and kind.chief not in element.values and not element.partial:
            blank = say(f"No se indica {kind.chief}.", f"{kind.chief} is not given.")
            spec = self.fields.spec(kind.name, kind.chief)
            found.append(Finding(element, kind.chief, None, spec, Verdict("not_checked", reason=blank), self.lang))
        if found or (element.reach and element.reach.view):
            return found
        quantity, reason = None, kind.uncovered(None)
        judged = self.fields.judged(kind.name)
        if exempt := [name for name in judged if name in element.values]:
            quantity, reason = exempt[0], kind.unlimited(exempt[0])
        elif judged:
            quantity, names = judged[0], ", ".join(judged)
            reason = say(
                f"No hay nada que revisar. Indique: {names}.", f"There is nothing to check. Give any of: {names}."
            )
        spec = self.fields.spec(kind.name, quantity or "")
        return [Finding(element, quantity, None, spec, Verdict("not_checked", reason=reason), self.lang)]

    def _findings(self, element: Element, kind: _Type) -> Iterator[Finding]:
        given = {**element.values, **element.context, **element.values}
        for name, value in kind.defaults.items():
            own = given.setdefault(name, value)
            if type(own) is Either and value in own.options:
                given[name] = value
        for quantity in element.values if element.partial else given:
            value, asked = given[quantity], quantity in element.values
            if element.restates and element.restates.get(quantity) in kind.requirements:
                kind.seen.add(quantity)
                continue
            if quantity in kind.requirements:
                verdict = self._verdict(element, kind, quantity, given)
                # A field that is there to describe the element is not reported just because it could also be judged.
                describes = quantity in kind.describing and not element.partial
                if verdict is None and asked and (quantity in kind.expected or not describes):
                    verdict = Verdict("not_checked", reason=kind.unlimited(quantity))
                elif verdict and verdict.reason and describes and not asked:
                    verdict = None
            elif asked and (quantity in kind.expected or element.partial):
                verdict = Verdict("not_checked", reason=kind.uncovered(quantity))
            else:
                if asked and kind.requirements and quantity not in kind.describing:
                    self.unused.setdefault(kind.name, {})[quantity] = None
                continue
            kind.seen.add(quantity)
            if verdict:
                spec = self.fields.spec(kind.name, quantity)
                trials = self._trials(element, kind, quantity, given) if verdict.name == "fail" else None
                provided = value if type(value) is float else None
                yield Finding(element, quantity, provided, spec, verdict, self.lang, trials)

    def _trials(self, element: Element, kind: _Type, quantity: str, given: Json) -> Trials:
        return Trials(
            lambda value: self._verdict(element, kind, quantity, given | {quantity: value}),
            partial(self._passing_speed, element, kind, quantity, given),
        )

    def _verdict(self, element: Element, kind: _Type, quantity: str, given: Json) -> Verdict | None:
        value = given[quantity]
        if type(value) is Unusable:
            return Verdict("not_checked", reason=value.reason)
        requirements = kind.requirements[quantity]
        for name, either in element.context.items():
            if type(either) is Either and given[name] is either and any(name in each.inputs for each in requirements):
                return _agreed(
                    name,
                    either,
                    [self._verdict(element, kind, quantity, given | {name: each}) for each in either.options],
                )
        rulings = [requirement.ruling(given) for requirement in requirements]
        return weigh(value, rulings, self.fields.spec(kind.name, quantity)["unit"], element.slack.get(quantity, 0.0))

    def _passing_speed(self, element: Element, kind: _Type, quantity: str, given: Json) -> float | None:
        """The highest round design speed, under the element's own, at which the value would not fail."""
        speed = given.get(SPEED)
        if (
            quantity == SPEED
            or type(speed) is not float
            or not any(SPEED in each.inputs for each in kind.requirements[quantity])
        ):
            return None
        allowed = self._allows_speed(given)
        for lower in range(int((min(speed, 300) - 1e-6) // _SPEED_STEP) * _SPEED_STEP, 0, -_SPEED_STEP):
            if allowed and not self._allows_speed(given | {SPEED: float(lower)}):
                return None
            verdict = self._verdict(element, kind, quantity, given | {SPEED: float(lower)})
            if verdict and verdict.name != "fail":
                return None if verdict.reason else lower
        return None

    def _allows_speed(self, given: Json) -> bool:
        verdict = weigh(given[SPEED], [each.ruling(given) for each in self.on_speed], None, 0.0)
        return verdict is None or verdict.name != "fail"


def _agreed(name: str, either: Either, verdicts: list[Verdict | None]) -> Verdict | None:
    """The verdict that holds whichever option is true, with the bound that makes it certain."""
    first = verdicts[0]
    if len({verdict and verdict.name for verdict in verdicts}) > 1:
        if refused := [verdict for verdict in verdicts if verdict and verdict.reason]:
            return refused[0]
        options = " | ".join(f"{name}={option}" for option in either.options)
        reason = say(
            f"El veredicto depende de un dato que el archivo no trae. Indique con --set: {options}.",
            f"The verdict depends on something that the file does not say. Give with --set: {options}.",
        )
        return Verdict("not_checked", rulings=first.rulings if first else (), reason=reason)
    if first is None or first.governing is None:
        return first
    pick = min if first.name == "pass" else max
    return pick(verdicts, key=lambda verdict: verdict.governing.margin if verdict and verdict.governing else 0.0)
