"""What a calculator says of its own, on the form and beside an answer."""

from normavial.language import Text, say
from normavial.names import REFUSAL_NAMES, capitalised

WORDS: dict[str, Text] = {
    "calculator": say("Calculadora", "Calculator"),
    "calculate": say("Calcular", "Calculate"),
    "example": say("Poner un ejemplo", "Fill in an example"),
    "choose": say("Elija…", "Choose…"),
    "optional": say("opcional", "optional"),
    "default": say("por omisión: {value}", "default: {value}"),
    "whole": say("entero", "whole number"),
    "infinite": say("«inf» si es infinito", "'inf' if infinite"),
    "printed_unit": say(
        "la tabla va en {unit}: para usarlos, escriba «{unit}» tras el número",
        "the table is in {unit}: to use them, write '{unit}' after the number",
    ),
    "needs_script": say("La calculadora necesita JavaScript.", "The calculator needs JavaScript."),
    "not_loaded": say(
        "No se pudo cargar la calculadora. Revise la conexión y recargue la página.",
        "The calculator could not be loaded. Check the connection and reload the page.",
    ),
    "no_bounds": say("No impone ningún límite en este caso.", "It sets no bound in this case."),
    "working": say("Celdas y valores usados", "Cells and values used"),
    "source": say("Fuente", "Source"),
    "copy_answer": say("Copiar respuesta y cita", "Copy answer and citation"),
    "copy_link": say("Copiar enlace", "Copy link"),
    "copied": say("Copiado.", "Copied."),
    "not_copied": say("El navegador no deja copiar. Copie este texto:", "The browser will not copy. Copy this text:"),
    "show_cells": say("Ver en la tabla", "Show in the table"),
    **capitalised(REFUSAL_NAMES),
}

NOTICES: dict[str, Text] = {
    "interpolated": say("Interpolado", "Interpolated"),
    "erratum": say("Errata", "Erratum"),
    "default": say("Por omisión", "Default"),
    "editorial": say("Criterio editorial", "Editorial"),
    "clamped": say("Extremo de la tabla", "End of the table"),
    "advice": say("Consejo", "Advice"),
    "note": say("Nota", "Note"),
}
