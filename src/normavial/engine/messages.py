"""Every sentence of a refusal or a notice. The manual's calculators use the same catalogue."""

from normavial.language import LANGUAGES, Text, say

MESSAGES: dict[str, Text] = {
    "missing_input": say(
        "A {rule} le falta la entrada {input} ({title}). Indíquela como {input}={hint}.",
        "{rule} needs the input {input} ({title}). Give it as {input}={hint}.",
    ),
    "outside_bounds": say(
        "{given} queda fuera de lo que admite {where}: {covered}. Use un valor de ese intervalo.",
        "{given} is outside what {where} accepts: {covered}. Use a value in that range.",
    ),
    "outside_table": say(
        "{given} queda fuera de {where}, que{within} cubre {covered}. "
        "No se extrapola: use un valor de ese intervalo.{note}",
        "{given} is outside {where}, which{within} covers {covered}. "
        "Nothing is extrapolated: use a value in that range.{note}",
    ),
    "no_such_key": say(
        "{where} no trae {given}{within}. Trae: {covered}.",
        "{where} has no entry for {given}{within}. It has: {covered}.",
    ),
    "between_keys": say(
        "{where} no trae {given}{within} y no se interpola. Los valores vecinos son {lower} y {upper}.",
        "{where} has no entry for {given}{within} and is not interpolated. The neighbours are {lower} and {upper}.",
    ),
    "tie": say(
        "{given} está a la vez en las bandas {lower} y {upper} de {where}, que no dice cuál rige. Consulte ambas.",
        "{given} lies in both the bands {lower} and {upper} of {where}, which does not say which governs. "
        "Ask for each.",
    ),
    "blank": say(
        "{where} deja en blanco la celda de {keys}, y un blanco no es un cero. "
        "Pruebe con un caso que la tabla cubra.{note}",
        "{where} leaves the cell for {keys} blank, and a blank is not zero. Try a case that the table covers.{note}",
    ),
    "lost_cell": say(
        "La celda de {keys} de {where} falta o es ilegible en la fuente.{note}",
        "The cell for {keys} in {where} is missing or illegible in the source.{note}",
    ),
    "blank_field": say(
        "{where} necesita «{field}», que está en blanco en este caso.",
        "{where} needs '{field}', which is blank in this case.",
    ),
    "limit": say("{because} Según {where}; se dio: {given}.", "{because} See {where}; given: {given}."),
    "no_case": say("{where} no decide este caso: {given}.", "{where} does not decide this case: {given}."),
    "no_value": say(
        "La fórmula de {where} no tiene un valor real y finito para {given}. Revise las entradas.",
        "The formula of {where} has no real, finite value for {given}. Check the inputs.",
    ),
    "not_yet": say(
        "{rule} no regía el {as_of}: rige desde el {date}. Pregunte por esa fecha o una posterior.",
        "{rule} was not in force on {as_of}: it applies from {date}. Ask for that date or a later one.",
    ),
    "repealed": say(
        "{rule} no regía el {as_of}: {authority} lo derogó el {date}. Pregunte por una fecha anterior.",
        "{rule} was not in force on {as_of}: {authority} repealed it on {date}. Ask for an earlier date.",
    ),
    "within": say(" para {keys}", " for {keys}"),
    "default": say(
        "No se indicó {input} ({title}); se toma {value}.", "{input} ({title}) was not given; {value} is used."
    ),
    "interpolated": say(
        "{given} se interpola linealmente entre {lower} y {upper} en {label}.{basis}",
        "{given} is interpolated linearly between {lower} and {upper} in {label}.{basis}",
    ),
    "neighbour": say(
        "{given} cae entre {lower} y {upper} en {label}; se toma {taken}.{basis}",
        "{given} falls between {lower} and {upper} in {label}; {taken} is used.{basis}",
    ),
    "shared": say(
        "{given} está a la vez en {lower} y en {upper} en {label}; se toma {taken}.{basis}",
        "{given} lies in both {lower} and {upper} in {label}; {taken} is used.{basis}",
    ),
    "flat": say(
        "{given} queda más allá del extremo de {label}; como dice la norma, se toma {taken}.",
        "{given} is past the end of {label}; as the standard says, {taken} is used.",
    ),
    "editorial_basis": say(
        " Es un criterio editorial: la norma no lo dice.", " This is an editorial choice: the standard does not say so."
    ),
    "corrected": say(
        "{label}{line} imprime «{printed}»; se usa la corrección «{corrected}». {evidence}",
        "{label}{line} prints '{printed}'; the correction '{corrected}' is used. {evidence}",
    ),
    "uncorrected": say(
        "{label}{line}: se usa lo impreso, «{printed}», aunque la errata lo corrige a «{corrected}». {evidence}",
        "{label}{line}: the printed '{printed}' is used, although the erratum corrects it to '{corrected}'. {evidence}",
    ),
    "suspected": say(
        "{label}{line}: se usa lo impreso{printed}, que es dudoso. {evidence}",
        "{label}{line}: what is printed{printed} is used, but it is in doubt. {evidence}",
    ),
    "missing": say("{label}{line}: falta una parte. {evidence}", "{label}{line}: a part is missing. {evidence}"),
    "line": say(" (línea {line})", " (line {line})"),
}


def message(key: str, **parts: object) -> Text:
    """A sentence in both languages. A part may itself be bilingual."""
    return {
        lang: MESSAGES[key][lang].format_map({k: v[lang] if isinstance(v, dict) else v for k, v in parts.items()})
        for lang in LANGUAGES
    }
