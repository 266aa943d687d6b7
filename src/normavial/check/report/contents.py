"""What every form of the report says about the check as a whole."""

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING

from normavial.check.findings import Finding, sign_of
from normavial.check.stations import station_text
from normavial.check.verdicts import LENGTH_SHARE, LENGTH_TOLERANCE, OTHER_SHARE, Limit
from normavial.check.wording import VERDICTS
from normavial.language import Json, number_text, say
from normavial.quantities import value_text
from normavial.version import VERSION

if TYPE_CHECKING:
    from normavial.check.report import Report

WORDS = {
    "report": say("Informe de revisión del diseño", "Design check report"),
    "design": say("Diseño", "Design"),
    "standard": say("Norma", "Standard"),
    "standing": say("Vigencia", "Standing"),
    "as_of": say("Texto vigente al", "Text in force on"),
    "as_printed": say("tal como se imprimió, sin correcciones", "as printed, with no corrections"),
    "version": say("Versión de las reglas", "Version of the rules"),
    "defaults": say("Datos comunes", "Defaults"),
    "speeds": say("Velocidades por tramo", "Speeds by stretch"),
    "tolerance": say("Tolerancia", "Tolerance"),
    "findings": say("Veredictos", "Findings"),
    "element": say("Elemento", "Element"),
    "type": say("Tipo", "Type"),
    "alignment": say("Alineamiento", "Alignment"),
    "station": say("Kilometraje", "Station"),
    "quantity": say("Magnitud", "Quantity"),
    "verdict": say("Veredicto", "Verdict"),
    "provided": say("Proyectado", "Provided"),
    "required": say("Exigido", "Required"),
    "desirable": say("Deseable", "Desirable"),
    "margin": say("Margen", "Margin"),
    "unit": say("Unidad", "Unit"),
    "force": say("Carácter", "Force"),
    "citation": say("Cita", "Citation"),
    "rule": say("Regla", "Rule"),
    "message": say("Detalle", "Detail"),
    "reason": say("Motivo", "Reason"),
    "remedy": say("Para cumplir", "To pass"),
    "notes": say("Notas", "Notes"),
    "notices": say("Avisos sobre el archivo", "About the file"),
    "errata": say("Erratas en que se apoya", "Errata relied on"),
    "advice": say("Consejos de la norma", "Advice from the standard"),
    "assumed": say("Datos supuestos", "Assumed"),
    "not_given": say(
        "La norma también revisa estos campos, que el diseño no da",
        "The standard also judges these fields, which the design does not give",
    ),
    "nothing": say("No se pudo revisar nada.", "Nothing could be checked."),
}
REMARKS = {"advice": "advice", "assumed": "default", "errata": "erratum"}
"""The notices that a summary lists: each heading's key, and the code of its notices."""
_TOLERANCE = say(
    "Un valor cuenta como igual a su límite dentro de {0} mm en longitudes (el {1} % del límite si es menos) "
    "y del {2} % en lo demás.",
    "A value counts as equal to its limit within {0} mm for lengths ({1} % of the limit if less) "
    "and {2} % for the rest.",
)


def facts(report: "Report", lang: str) -> list[tuple[str, str]]:
    """What was checked, against what, and on which terms."""
    design, fields, kb = report._design, report._fields, report._kb
    found = [("design", f"{design.title} ({design.name})" if design.title else design.name)]
    for head in report._standards():
        found.append(("standard", f"{head['name']}: {head['title'][lang]}. {head['issuer'][lang]}, {head['edition']}"))
        found.append(("standing", head["standing"][lang]))
    found.append(("as_of", f"{kb.as_of}, {WORDS['as_printed'][lang]}" if kb.as_printed else kb.as_of))
    found.append(("version", f"normavial {VERSION}, {report.standard} {fields.bundle['hash']}"))
    defaults = (
        f"{fields.title(None, name)[lang]}: {value_text(value, fields.spec(None, name), lang)}"
        for name, value in report._defaults().items()
    )
    found.append(("defaults", "; ".join(defaults)))
    stretches = [("", each) for each in report._speeds]
    if "design_speed" not in design.stated_defaults:
        stretches += [(f"{each.name} ", speed) for each in design.alignments for speed in each.speeds]  # type: ignore[misc]
    found.append(("speeds", "; ".join(f"{name}{_stretch(*each, lang)}" for name, each in stretches)))
    sizes = (number_text(size, lang) for size in (LENGTH_TOLERANCE * 1000, LENGTH_SHARE * 100, OTHER_SHARE * 100))
    found.append(("tolerance", _TOLERANCE[lang].format(*sizes)))
    return [(WORDS[key][lang], text) for key, text in found if text]


def _stretch(first: float, last: float, speed: float, lang: str) -> str:
    ends = ("…" if math.isinf(end) or abs(end) > 1e8 else station_text(end, lang) for end in (first, last))
    return f"{' – '.join(ends)}: {number_text(speed, lang)} km/h"


def by_verdict(report: "Report") -> dict[str, list[Finding]]:
    groups: dict[str, list[Finding]] = {verdict: [] for verdict in VERDICTS}
    for finding in report.findings:
        groups[finding.verdict].append(finding)
    return groups


def remarks(report: "Report", code: str, lang: str) -> dict[str, list[str]]:
    """Each notice of one kind, with the elements whose verdicts rest on it."""
    found: dict[str, dict[str, None]] = {}
    for finding in report.findings:
        for remark in finding._remarks():
            if remark.code == code:
                found.setdefault(remark.text[lang], {})[finding.element] = None
    return {text: list(elements) for text, elements in found.items()}


def not_given(report: "Report", lang: str) -> list[str]:
    fields = report._fields
    return [
        f"{fields.types[kind][lang]}: " + "; ".join(f"{fields.title(kind, name)[lang]} ({name})" for name in names)
        for kind, names in report._not_given.items()
    ]


def labels(report: "Report", citations: Iterable[Json], most: int = 100) -> str:
    """Printed labels, with the name of any that comes from an overlay or an amendment."""

    def label(each: Json) -> str:
        other = each["standard"] != report.standard and report._kb._catalog.heading(each["standard"])["name"]
        whose = each.get("authority") or other
        return f"{whose}, {each['label']}" if whose else str(each["label"])

    found = list(dict.fromkeys(map(label, citations)))
    return "; ".join(found[:most]) + ("; …" if len(found) > most else "")


def limit_text(finding: Finding, limit: Limit | None, lang: str) -> str:
    return f"{sign_of(limit)} {finding._shown(limit.value, lang)}" if limit else "—"
