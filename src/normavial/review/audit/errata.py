"""Match errata with the deviations that they explain, and find those that no longer apply."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from normavial.compiler.cells import band, read_cell
from normavial.language import Json, Text, say
from normavial.marks import errata_on
from normavial.model.problems import Mistake
from normavial.review.audit.cells import Fault, bare
from normavial.trees import fields_of, table_cells
from normavial.units import UNITS, factor, inner_unit


def explaining(item: Json, relation: str, deviation: Fault) -> set[int]:
    """The places in the item's errata of those that account for a deviation."""
    return {
        index
        for number in deviation.cells
        for index, erratum in errata_on(item, number).items()
        if erratum["status"] == "suspected" and relation in erratum["explains"]
    }


def stale_errata(item: Json, deviations: Mapping[str, Sequence[Fault]]) -> Iterator[Fault]:
    """`deviations` has those of each relation that could be checked."""
    needed = {(n, name) for name, found in deviations.items() for each in found for n in explaining(item, name, each)}
    for index, erratum in enumerate(item["errata"]):
        cells = [int(n) for n, marks in item.get("marks", {}).items() if ["erratum", index] in marks]
        reasons = []
        if erratum["status"] == "corrected" and _changes_nothing(item, erratum, cells):
            reasons.append(say("su corrección es igual a lo impreso.", "its correction equals what is printed."))
        if erratum["status"] == "suspected":
            reasons += _other_value(item, erratum, cells)
            reasons += [
                say(
                    f"ninguna celda de su «at» se aparta de «{name}».",
                    f"no cell that its 'at' names deviates from '{name}'.",
                )
                for name in erratum["explains"]
                if name in deviations and (index, name) not in needed
            ]
        for reason in reasons:
            text = say(
                f"La errata ya no se aplica: {reason['es']} Actualícela o quítela.",
                f"The erratum no longer applies: {reason['en']} Update it or remove it.",
            )
            yield Fault(("errata", index), text, {"check": "erratum"})


def printed_value(item: Json, text: str | None, number: int) -> Any:
    """An erratum's text as a value of that cell, or None when it is not one: it may quote words."""
    spec = fields_of(item)[next(field for field, _, n in table_cells(item["table"]) if n == number)]
    if spec["type"] == "text":
        return None  # any words would pass for a value
    amount, _, unit = (text or "").rpartition(" ")
    scale = factor(unit, inner_unit(spec) or "") if unit in UNITS else None
    try:
        value = read_cell(bare(item, amount if scale else text) or None, spec)
    except Mistake:
        return None
    return round(value * scale, 9) if scale and isinstance(value, int | float) else value


def _as_printed(item: Json) -> list[Any]:
    return list(item.get("as_printed", item)["table"]["cells"])


def _changes_nothing(item: Json, erratum: Json, cells: list[int]) -> bool:
    printed, corrected = (re.sub(r"\s+", " ", erratum[key] or "") for key in ("printed", "corrected"))
    if erratum["key"]:
        try:
            return band(printed) == band(corrected)
        except Mistake:
            return printed == corrected
    if cells:
        before = _as_printed(item)
        return all(before[number] == item["table"]["cells"][number] for number in cells)
    return printed == corrected


def _other_value(item: Json, erratum: Json, cells: list[int]) -> list[Text]:
    if erratum["key"] or not cells:
        return []
    held = _as_printed(item)
    for number in cells:
        quoted, value = printed_value(item, erratum["printed"], number), held[number]
        # One end of a range may be quoted alone.
        ends = [dict.fromkeys(value, end) for end in value.values()] if isinstance(value, dict) else []
        if quoted is None or quoted in (value, *ends):
            return []
    printed = erratum["printed"]
    return [
        say(
            f"dice que está impreso «{printed}», y la celda tiene otro valor.",
            f"it says that '{printed}' is printed, and the cell holds another value.",
        )
    ]
