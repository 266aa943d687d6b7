"""The outcome of an inverse question in words."""

import math
from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import TYPE_CHECKING, Any

from normavial.language import Json, number_text, say
from normavial.quantities import value_text

if TYPE_CHECKING:
    from normavial.solving.result import Inverse, Span

_WORDS = {
    "none": say("Ningún valor de {name} da {target}.", "No {name} gives {target}."),
    "several": say("Hay {count} soluciones:", "There are {count} solutions:"),
    "form": say("Forma cerrada: {formula}", "Closed form: {formula}"),
    "step": say(
        "El resultado salta de {0} a {1} en {name} = {2}.", "The result steps from {0} to {1} at {name} = {2}."
    ),
    "gap": say(
        "El resultado es {0} con {name} = {2} y {1} con {3}; entre ambos no hay ninguno.",
        "The result is {0} at {name} = {2} and {1} at {3}, with none between.",
    ),
    "at_most": say("Como mucho {target}", "At most {target}"),
    "at_least": say("Al menos {target}", "At least {target}"),
    "covered": say("La regla responde con", "The rule answers for"),
    "nowhere": say("nunca", "nowhere"),
}


def describe(found: "Inverse", lang: str) -> str:
    name, spec = found.unknown, found._spec
    target = (f"{found.field} = " if found.field else "") + value_text(found.target, found._result, lang)

    def words(key: str, *parts: str, **named: Any) -> str:
        return _WORDS[key][lang].format(*parts, name=name, target=target, **named)

    lines = [_spans_text([each.span], name, spec, lang) for each in found.solutions]
    if len(lines) != 1:
        lines = [words("several" if lines else "none", count=len(lines)), *(f"  {line}" for line in lines)]
    formulas = dict.fromkeys(each._formula[lang] for each in found.solutions if each._formula)
    lines += [words("form", formula=formula) for formula in formulas]
    for jump in found.jumps:
        results = [value_text(each, found._result, lang) for each in jump.results]
        places = [value_text(each, spec, lang) for each in jump.inputs]
        lines.append(words("step" if places[0] == places[1] else "gap", *results, *places))
    for key in ("at_most", "at_least", "covered") if found.at_most or found.at_least else ("covered",):
        lines.append(f"{words(key)}: {_spans_text(getattr(found, key), name, spec, lang) or words('nowhere')}")
    return "\n".join(lines)


def _spans_text(spans: Sequence["Span"], name: str, spec: Json, lang: str) -> str:
    separator = "; " if lang == "es" else ", "
    if spans and all(span.min == span.max for span in spans):
        values = (span.min if isinstance(span.min, str) else value_text(span.min, spec, lang) for span in spans)
        return f"{name} = {separator.join(values)}"
    return "; ".join(
        _spans_text([span], name, spec, lang) if span.min == span.max else _interval(span, name, spec, lang)
        for span in spans
    )


def _interval(span: "Span", name: str, spec: Json, lang: str) -> str:
    low, high = _inward(span.min, ROUND_CEILING), _inward(span.max, ROUND_FLOOR)
    if low > high:
        low, high = span.min, span.max
    below, above = "<" if span.min_open else "≤", "<" if span.max_open else "≤"
    if math.isinf(high) and not math.isinf(low) and span.max_open != bool(spec.get("infinite")):
        return f"{name} {'>' if span.min_open else '≥'} {value_text(low, spec, lang)}"
    if math.isinf(low) and not math.isinf(high):
        return f"{name} {above} {value_text(high, spec, lang)}"
    first = value_text(low, spec, lang) if math.isinf(high) else number_text(low, lang, spec.get("unit"))
    return f"{first} {below} {name} {above} {value_text(high, spec, lang)}"


def _inward(end: float, rounding: str) -> float:
    """Rounded into the interval, so that the limit that is read off the page does hold."""
    if math.isinf(end) or not end:
        return end
    exact = Decimal(repr(end))
    return float(exact.quantize(Decimal(10) ** (-3 if abs(end) >= 1 else max(-12, exact.adjusted() - 3)), rounding))
