"""What people read for the ids of kinds, forces, statuses and verdicts, and for a text not yet written."""

from normavial.language import Text, say

KIND_NAMES = {
    "section": say("sección", "section"),
    "definition": say("definición", "definition"),
    "clause": say("cláusula", "clause"),
    "parameter": say("parámetro", "parameter"),
    "table": say("tabla", "table"),
    "formula": say("fórmula", "formula"),
    "decision": say("decisión", "decision"),
    "requirement": say("requisito", "requirement"),
}
FORCE_NAMES = {
    "required": say("obligatorio", "required"),
    "recommended": say("recomendado", "recommended"),
    "permitted": say("permitido", "permitted"),
    "informative": say("informativo", "informative"),
}
ERRATUM_NAMES = {
    "corrected": say("corregida", "corrected"),
    "suspected": say("dudosa", "suspected"),
    "layout": say("de composición", "layout"),
    "missing": say("falta", "missing"),
}
REFUSAL_NAMES = {
    "invalid_input": say("entrada no válida", "invalid input"),
    "out_of_range": say("fuera de rango", "out of range"),
    "not_tabulated": say("no tabulado", "not tabulated"),
    "not_stated": say("la norma no lo dice", "not stated"),
    "not_in_force": say("no vigente", "not in force"),
}
VERDICT_NAMES = {
    "fail": say("no cumple", "fail"),
    "advisory": say("advertencia", "advisory"),
    "not_checked": say("sin revisar", "not checked"),
    "pass": say("cumple", "pass"),
}
TO_DO = say("POR COMPLETAR", "TO DO")  # marks the words that `new` leaves for an editor to write


def capitalised(names: dict[str, Text]) -> dict[str, Text]:
    """As headings and badges show them."""
    return {key: {lang: word.capitalize() for lang, word in text.items()} for key, text in names.items()}
