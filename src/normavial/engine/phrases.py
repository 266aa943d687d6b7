"""Keys, inputs and bounds as they read inside a sentence."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

from normavial.language import Json, number_text
from normavial.quantities import value_text
from normavial.units import inner_unit, with_unit


def key_text(key: Any, spec: Json, lang: str) -> str:
    """A table's key, in the unit that the table prints."""
    if not isinstance(key, list):
        return key if isinstance(key, str) else value_text(key, spec, lang)
    low, high = float(key[0]), float(key[1])
    first, last = number_text(low, lang), number_text(high, lang)
    if low == high:
        text = first
    elif math.isinf(low):
        text = f"{'<' if key[3] else '≤'} {last}"
    elif math.isinf(high):
        text = f"{'>' if key[2] else '≥'} {first}"
    else:
        text = f"{'> ' * key[2]}{first}{' – ' if low < 0 or key[2] or key[3] else '–'}{'< ' * key[3]}{last}"
    return text if low == math.inf else with_unit(text, inner_unit(spec), lang)


def keys_text(keys: Mapping[str, Any], item: Json, lang: str) -> str:
    return ", ".join(f"{name} = {key_text(key, item['inputs'][name], lang)}" for name, key in keys.items())


def input_text(name: str, value: Any, spec: Json, lang: str) -> str:
    return f"{name} = {value if isinstance(value, str) else value_text(value, spec, lang)}"


def inputs_text(item: Json, values: Iterable[Any], lang: str) -> str:
    pairs = zip(item["inputs"].items(), values, strict=True)
    return ", ".join(input_text(name, value, spec, lang) for (name, spec), value in pairs if value is not None) or "—"


def bounds_text(spec: Json, lang: str) -> str:
    """An input's valid values, in the caller's unit."""
    low = spec.get("min", spec.get("above", -math.inf))
    key = [low, spec.get("max", math.inf), "min" not in spec and "above" in spec, False]
    return key_text(key, {"unit": spec["unit"]}, lang)


def input_hint(spec: Json) -> str:
    if spec["type"] == "choice":
        return "|".join(spec["choices"])
    return "true|false" if spec["type"] == "boolean" else f"<{(spec['unit'] or 'n').strip('[]')}>"
