"""What the manual calls kinds, forces and statuses, and how it writes a rule file's numerals."""

import re

from normavial.language import Json, say
from normavial.manual.markup import Html, tag
from normavial.units import unit_symbol

KINDS = {
    "section": say("Sección", "Section"),
    "definition": say("Definición", "Definition"),
    "clause": say("Cláusula", "Clause"),
    "parameter": say("Parámetro", "Parameter"),
    "table": say("Tabla", "Table"),
    "formula": say("Fórmula", "Formula"),
    "decision": say("Decisión", "Decision"),
    "requirement": say("Requisito", "Requirement"),
}
FORCES = {
    "required": say("Obligatorio", "Required"),
    "recommended": say("Recomendado", "Recommended"),
    "permitted": say("Permitido", "Permitted"),
    "informative": say("Informativo", "Informative"),
}
ERRATA = {
    "corrected": say("Corregida", "Corrected"),
    "suspected": say("Dudosa", "Suspected"),
    "layout": say("Disposición", "Layout"),
    "missing": say("Falta", "Missing"),
}
REFUSALS = {
    "invalid_input": say("Entrada no válida", "Invalid input"),
    "out_of_range": say("Fuera de rango", "Out of range"),
    "not_tabulated": say("No tabulado", "Not tabulated"),
    "not_stated": say("La norma no lo dice", "Not stated"),
    "not_in_force": say("No vigente", "Not in force"),
}

_BADGES = KINDS | FORCES | ERRATA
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


def printed_unit(spec: Json) -> str | None:
    """The unit of a table's keys and cells, and of a formula's symbols."""
    unit: str | None = spec.get("as") or spec.get("unit")
    return unit


def titled(spec: Json, lang: str, unit: str | None) -> str:
    symbol = unit_symbol(unit, lang) if spec["type"] != "record" else ""
    return f"{spec['title'][lang]} ({symbol})" if symbol else str(spec["title"][lang])
