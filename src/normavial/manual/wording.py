"""What the manual calls kinds, forces and statuses, and how it writes a rule file's keys and numerals."""

import re

from normavial.engine.phrases import key_text
from normavial.language import Json, say
from normavial.manual.markup import Html, tag
from normavial.names import ERRATUM_NAMES, FORCE_NAMES, KIND_NAMES, REFUSAL_NAMES, capitalised
from normavial.trees import FIELD, fields_of
from normavial.units import inner_unit, titled, with_unit

KINDS, ERRATA, REFUSALS = map(capitalised, (KIND_NAMES, ERRATUM_NAMES, REFUSAL_NAMES))
_BADGES = KINDS | ERRATA | capitalised(FORCE_NAMES)
_END = r"(?:[-+]?\d+(?:\.\d+)?|\.?inf)"
_NUMERIC = re.compile(rf"(?:[<>]=? ?)?{_END}|{_END} ?<?\.\.<? ?{_END}")
_SIGNS = (
    (r"^(.+)<\.\.", r"> \1.."),
    (r"\.\.<", "..< "),
    (r"^([\d.]+)\.\.([\d.]+)$", r"\1–\2"),
    (r"\.\.", " – "),
    (r">= ?", "≥ "),
    (r"<= ?", "≤ "),
    (r"^([<>])(?! )", r"\1 "),
    (r"\.?inf", "∞"),
    ("-", "−"),
)


def badge(name: str, lang: str) -> Html:
    return tag(f"span.nv-badge.nv-{name}-badge", _BADGES[name][lang])


def numeral(text: str, lang: str) -> str:
    """A number, range or band with the decimals that it is printed with. Other text is left alone."""
    if not _NUMERIC.fullmatch(text):
        return text
    if not text.replace(".", "", 1).isdigit():
        for pattern, sign in _SIGNS:
            text = re.sub(pattern, sign, text)
    return text.replace(".", ",") if lang == "es" else text


def erratum_form(erratum: Json, which: str, lang: str) -> str:
    """The `printed` or `corrected` form. A label, or a point that may mark thousands, is quoted as it is."""
    text = str(erratum[which])
    in_cell = erratum["at"] is not None or erratum["key"]
    return numeral(text, lang) if in_cell and not re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", text) else text


def entry_text(text: str | list[str] | None, spec: Json, lang: str) -> str:
    """A key, cell or example's value as a rule file writes it, for a reader."""
    if isinstance(text, list):
        return ", ".join(entry_text(each, spec, lang) for each in text)
    if text is None or text in ("-", "–"):
        return "—"
    if spec["type"] == "choice":
        if text not in spec["choices"]:
            return text
        words = str(spec["choices"][text][lang])
        return f"{text} ({words})" if text[:1].isupper() and text not in words else words
    if spec["type"] == "boolean":
        return say("sí", "yes")[lang] if text.lower() == "true" else "no"
    return text if spec["type"] == "text" else numeral(text, lang)


def heading_of(spec: Json, lang: str, unit: str | None) -> str:
    return titled(spec["title"][lang], unit if spec["type"] != "record" else None, lang)


def keys_in_words(keys: Json, item: Json, lang: str) -> str:
    """Where a cell is, from the keys of the bundle or those that a rule file writes."""
    words = []
    for name, key in keys.items():
        if name == FIELD:
            names = [key] if isinstance(key, str) else key or []
            words += [fields_of(item)[each]["title"][lang] for each in names if each in fields_of(item)]
        elif key is not None and (spec := item["inputs"].get(name)):
            if isinstance(key, bool) or (isinstance(key, list) and isinstance(key[-1], bool)):
                text = key_text(key, spec, lang)
            else:
                text = with_unit(entry_text(key, spec, lang), inner_unit(spec), lang)
            words.append(f"{spec['title'][lang]}: {text}")
    return "; ".join(words)
