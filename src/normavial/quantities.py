"""Read one input as people and programs give it, and write a value as people read it."""

import math
import re
from numbers import Number
from typing import Any

from normavial.errors import InvalidInput
from normavial.language import LANGUAGES, Json, excerpt, fold, nearest, number_text, say
from normavial.units import UNITS, factor, named_unit, unit_symbol, with_unit

MAX_MAGNITUDE = 1e12
MAX_TEXT = 200
_NO_FRACTION = 1.5 * 2**52  # a float this large has no bits left for a fraction

_QUANTITY = re.compile(r"([-+]?(?:[0-9][0-9.,]*|[.,][0-9]+)(?:[eE][-+]?[0-9]{1,3})?)\s*([^\d\s.,+-].*)?", re.DOTALL)
GROUPED = re.compile(r"([-+]?[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_SPACED = re.compile(r"(?<=[0-9])[ \u00a0\u2009\u202f](?=[0-9]{3}(?![0-9]))")
INFINITE = frozenset(("inf", "+inf", ".inf", "infinity", "infinito", "∞", "recta", "tangent", "tangente"))
_TRUTHS = dict.fromkeys(("true", "yes", "y", "si", "s", "verdadero", "1"), True) | dict.fromkeys(
    ("false", "no", "n", "falso", "0"), False
)

_COMPLAINTS = {
    "too_long": say(f"supera el límite de {MAX_TEXT} caracteres.", f"is over {MAX_TEXT} characters."),
    "not_boolean": say("no es sí ni no. Escriba true o false.", "is not yes or no. Write true or false."),
    "not_number": say("no es un número.", "is not a number."),
    "too_large": say("debe ser finito, dentro del límite de 1e12.", "must be finite, within the limit of 1e12."),
    "not_whole": say("no es un número entero.", "is not a whole number."),
    "not_choice": say("no es una opción. Use una de: {options}.", "is not one of: {options}."),
    "near_choice": say(
        "no es una opción. Use una de: {options}. ¿Quiso decir «{near}»?",
        "is not one of: {options}. Did you mean '{near}'?",
    ),
    "ambiguous": say("es ambiguo. Escriba {whole} o {small}.", "is ambiguous. Write {whole} or {small}."),
    "unitless": say("debe ser un número sin unidad.", "must be a number with no unit."),
    "wrong_unit": say(
        "no tiene una unidad adecuada. Use: {options}.", "does not have a suitable unit. Use: {options}."
    ),
}
_SUBJECT = say("{input}: «{shown}» ", "{input}: '{shown}' ")


def reading_conventions() -> Json:
    """What the manual's calculators need in order to read an input as this module does."""
    return {
        "complaints": {key: {lang: _SUBJECT[lang] + text[lang] for lang in text} for key, text in _COMPLAINTS.items()},
        "patterns": {"quantity": _QUANTITY.pattern, "grouped": GROUPED.pattern, "spaced": _SPACED.pattern},
        "infinite": sorted(INFINITE),
        "truths": _TRUTHS,
        "max_magnitude": MAX_MAGNITUDE,
        "max_text": MAX_TEXT,
    }


def read_value(name: str, spec: Json, value: Any) -> float | bool | str:
    """`value` as the input that `spec` describes: a float in its unit, a boolean, or the id of a choice."""
    if isinstance(value, str) and len(value) > MAX_TEXT:
        raise _refusal(name, value, "too_long")
    if getattr(value, "shape", None) == ():  # a NumPy scalar
        # `item()` would make 0 of a masked entry, and a plain count of a date or a duration.
        is_time = type(value).__name__ in ("datetime64", "timedelta64")
        value = f"<{value}>" if is_time or getattr(value, "mask", False) else value.item()
    if spec["type"] == "choice":
        return _choice(name, spec, value)
    if spec["type"] == "boolean":
        word = _word(value)
        if word not in _TRUTHS:
            raise _refusal(name, value, "not_boolean")
        return _TRUTHS[word]
    number = _from_text(name, spec, value) if isinstance(value, str) else _from_number(name, value)
    if math.isnan(number):
        raise _refusal(name, value, "not_number")
    if abs(number) > MAX_MAGNITUDE and not (number == math.inf and spec.get("infinite")):
        raise _refusal(name, value, "too_large")
    if spec["type"] == "integer" and not number.is_integer():
        raise _refusal(name, value, "not_whole")
    return number


def _refusal(name: str, value: Any, complaint: str, **parts: str | None) -> InvalidInput:
    es, en = (
        (_SUBJECT[lang] + _COMPLAINTS[complaint][lang]).format(input=name, shown=excerpt(value), **parts)
        for lang in LANGUAGES
    )
    return InvalidInput(es=es, en=en, input=name)


def _word(value: Any) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return fold(excerpt(value, MAX_TEXT))


def _choice(name: str, spec: Json, value: Any) -> str:
    choices: Json = spec["choices"]
    if isinstance(value, str) and value in choices:
        return value
    word = _word(value).replace("-", " ")
    wordings = {key: [each["es"], each["en"], *each["aliases"]] for key, each in choices.items()}
    for words in ({key: [key] for key in choices}, wordings):
        found = [key for key in choices if any(fold(each).replace("-", " ") == word for each in words[key])]
        if len(found) == 1:
            return found[0]
    near = nearest(word, choices)
    raise _refusal(name, value, "near_choice" if near else "not_choice", options=", ".join(choices), near=near)


def _from_number(name: str, value: Any) -> float:
    if isinstance(value, bool | complex) or not isinstance(value, Number):
        raise _refusal(name, value, "not_number")
    try:
        return float(value)  # type: ignore[arg-type]  # Decimal is a Number without being a Real
    except OverflowError:
        return MAX_MAGNITUDE * 2
    except (TypeError, ValueError):
        return math.nan


def _from_text(name: str, spec: Json, text: str) -> float:
    plain = _SPACED.sub("", text.strip().replace("\u2212", "-"))
    if fold(plain) in INFINITE:
        return math.inf
    match = _QUANTITY.fullmatch(plain)
    if not match:
        raise _refusal(name, text, "not_number")
    scale = _scale(name, spec, text, match[2]) if match[2] else 1.0
    digits = match[1]
    if grouped := GROUPED.fullmatch(digits):
        whole = grouped[1].replace(grouped[2], "")
        if grouped[3] or digits.count(grouped[2]) > 1:
            digits = f"{whole}.{grouped[3] or 0}"
        elif spec.get("min", -math.inf) <= abs(float(whole)) * scale <= spec.get("max", math.inf):
            small = digits.rstrip("0").rstrip(".,") if digits.endswith("0") else digits + "0"
            raise _refusal(name, text, "ambiguous", whole=whole, small=small)
    try:
        number = float(digits.replace(",", "."))
    except ValueError:
        raise _refusal(name, text, "not_number") from None
    if math.isinf(number):
        return MAX_MAGNITUDE * 2
    return number if scale == 1 else round(number * scale, 12)


def _scale(name: str, spec: Json, text: str, written: str) -> float:
    wanted = spec.get("unit")
    if wanted is None:
        raise _refusal(name, text, "unitless")
    if fold(written) == fold(wanted.strip("[]")):
        return 1.0
    scale = factor(named_unit(written) or "", wanted)
    if scale is None:
        options = ", ".join(unit for unit in UNITS if factor(unit, wanted)) or unit_symbol(wanted, "en")
        raise _refusal(name, text, "wrong_unit", options=options)
    return scale


def tidy(value: Any) -> Any:
    """A value without float noise, and with whole numbers as integers."""
    if type(value) is float:
        if value - value != 0:
            return value
        # `round(value, 10)` is slow. Plain arithmetic gives the same float, unless the product lands on a half.
        shifted = value * 1e10
        whole = shifted + _NO_FRACTION - _NO_FRACTION
        value = whole / 1e10 if -2e5 < value < 2e5 and -0.5 < shifted - whole < 0.5 else round(value, 10)
        return int(value) if value.is_integer() else value
    if type(value) is dict:
        return {name: tidy(each) for name, each in value.items()}
    return value


def jsonable(value: Any) -> Any:
    """JSON has no infinity: it is written "inf", which is also accepted as an input."""
    if isinstance(value, dict):
        return {name: jsonable(each) for name, each in value.items()}
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value


def value_text(value: Any, spec: Json, lang: str, unit: str | None = None) -> str:
    """A value with its unit, or a choice's wording. `unit` overrides the spec's."""
    unit = unit or spec.get("unit")
    if value is None:
        return "—"
    if isinstance(value, bool):
        return ("sí" if lang == "es" else "yes") if value else "no"
    if isinstance(value, str):
        if value in spec.get("choices", ()):
            return str(spec["choices"][value][lang])
        return "∞" if value == "inf" else value
    if isinstance(value, dict) and "fields" in spec:
        return "; ".join(f"{name} = {value_text(each, spec['fields'][name], lang)}" for name, each in value.items())
    if isinstance(value, dict):
        low, high = (None if end is None else number_text(end, lang, unit) for end in (value["min"], value["max"]))
        text = f"≤ {high}" if low is None else f"≥ {low}" if high is None else low if low == high else f"{low}–{high}"
        return with_unit(text, unit, lang)
    return number_text(value, lang) if math.isinf(value) else with_unit(number_text(value, lang, unit), unit, lang)
