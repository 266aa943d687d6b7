"""What a formula's parts are, in kind and unit, and how one is made to fit where it is used."""

from collections.abc import Sequence
from typing import NamedTuple

from normavial.language import Json, Text, say
from normavial.model.problems import Mistake
from normavial.trees import Node
from normavial.units import factor

# Beside real units: a numeral takes any unit, a product's cannot be known, and a count has none.
NUMERAL = "?numeral"
PRODUCT = "?product"
COUNT = "?count"
QUOTIENT = "?quotient"  # of two quantities in one unit: a product that may be passed as a ratio

_NAMES = {
    "number": say("un número", "a number"),
    "range": say("un rango (tome .min o .max)", "a range (take .min or .max)"),
    "record": say("un registro (tome uno de sus campos)", "a record (take one of its fields)"),
    "boolean": say("una condición", "a condition"),
    "choice": say("una opción", "a choice"),
    "text": say("un texto", "text"),
    "none": say("none", "none"),
}


class Term(NamedTuple):
    """A compiled expression. `written` are the choices that the formula itself spells out."""

    node: Node
    kind: str
    unit: str = COUNT
    choices: frozenset[str] = frozenset()
    written: frozenset[str] = frozenset()
    fields: Json | None = None

    @property
    def has_unit(self) -> bool:
        return not self.unit.startswith("?")


def term_of(node: Node, spec: Json, unit: str | None = None) -> Term:
    kind = "number" if spec["type"] == "integer" else spec["type"]
    return Term(
        node, kind, unit or spec.get("unit") or COUNT, frozenset(spec.get("choices", ())), fields=spec.get("fields")
    )


def expect(term: Term, kind: str) -> Term:
    if term.kind != kind:
        found, wanted = _NAMES[term.kind], _NAMES[kind]
        raise Mistake(
            f"Hay {found['es']} donde hace falta {wanted['es'].split(' (')[0]}.",
            f"There is {found['en']} where {wanted['en'].split(' (')[0]} is needed.",
        )
    return term


def converted(term: Term, unit: str) -> Term:
    """The term in `unit`. One with no unit of its own is taken to be in it."""
    if term.has_unit and term.unit != unit:
        scale = factor(term.unit, unit)
        if scale is None:
            raise Mistake(
                f"Una cantidad en {term.unit} no puede usarse como una en {unit}. Revise las unidades.",
                f"A quantity in {term.unit} cannot be used as one in {unit}. Check the units.",
            )
        return term._replace(node=["convert", term.node, scale, term.unit, unit], unit=unit)
    return term._replace(unit=unit)


def aligned(terms: Sequence[Term]) -> list[Term]:
    """The terms in one unit: that of the first that has one."""
    units = [term.unit for term in terms if term.kind != "none"]
    unit = next((unit for unit in units if not unit.startswith("?")), None)
    if unit:
        return [converted(term, unit) for term in terms]
    common = PRODUCT if {PRODUCT, QUOTIENT} & set(units) else COUNT if COUNT in units else NUMERAL
    return [term._replace(unit=common) for term in terms]


def merged(terms: Sequence[Term]) -> tuple[list[Node], Term]:
    """Branches of one kind, and what any of them may be."""
    first = next((term for term in terms if term.kind != "none"), terms[0])
    terms = aligned([term if term.kind == "none" else expect(term, first.kind) for term in terms])
    if first.kind == "record" and any(term.fields and _units(term) != _units(first) for term in terms):
        raise Mistake(
            "Las ramas dan registros con campos distintos.", "The branches give records with different fields."
        )
    none = frozenset[str]()
    choices, written = none.union(*(t.choices for t in terms)), none.union(*(t.written for t in terms))
    return [term.node for term in terms], first._replace(unit=terms[0].unit, choices=choices, written=written)


def _units(term: Term) -> Json:
    return {name: (spec["type"], spec["unit"]) for name, spec in (term.fields or {}).items()}


def check_choices(term: Term, allowed: frozenset[str]) -> None:
    strange = sorted(term.written - allowed) or ([] if term.choices & allowed else sorted(term.choices))
    if strange:
        options = ", ".join(sorted(allowed))
        raise Mistake(
            f"«{strange[0]}» no es una de las opciones: {options}.",
            f"'{strange[0]}' is not one of the choices: {options}.",
        )


def fitted(term: Term, spec: Json, what: Text) -> Node:
    """The term as the result that `spec` describes: worked out in its `as`, given in its `unit`."""
    if term.kind == "none":
        return term.node
    wanted = term_of([], spec)
    if not (wanted.kind == "text" and term.kind == "choice"):
        expect(term, wanted.kind)
    if wanted.kind == "choice":
        check_choices(term, wanted.choices)
    if wanted.has_unit:
        inner = term if term.has_unit else converted(term, spec.get("as") or wanted.unit)
        return converted(inner, wanted.unit).node
    if term.has_unit and term.unit != "ratio":
        raise Mistake(
            f"{what['es']} resulta en {term.unit}, pero no declara unidad. Añada «unit».",
            f"{what['en']} comes out in {term.unit} but declares no unit. Add 'unit'.",
        )
    return term.node
