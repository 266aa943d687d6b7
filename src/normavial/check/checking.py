"""A check from start to end: read, give each element its speed, judge."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from normavial.check.design import Design, Request, Unusable
from normavial.check.fields import SPEED
from normavial.check.judging import Judge
from normavial.check.reading.files import read_design
from normavial.check.report import Report
from normavial.check.stations import SpeedRange, read_speeds, speed_over
from normavial.check.wording import listed
from normavial.errors import InvalidInput, NormavialError
from normavial.language import say

if TYPE_CHECKING:
    from normavial.knowledge import KnowledgeBase

MAX_SPEED_RANGES = 1000
_PART_COVERED = Unusable(
    say(
        "Los tramos de velocidad cubren solo una parte del elemento. Amplíelos, o indique design_speed con --set.",
        "The speed ranges cover only part of the element. Extend them, or give design_speed with --set.",
    )
)


def check(kb: "KnowledgeBase", source: Any, request: Request) -> Report:
    try:
        if not isinstance(request.defaults, Mapping):
            raise InvalidInput(es="«defaults» es un diccionario.", en="'defaults' is a mapping.")
        for name in ("standard", "alignment", "profile"):
            if not isinstance(getattr(request, name), str | None):
                raise InvalidInput(es=f"«{name}» es un texto.", en=f"'{name}' is text.")
        design, fields = read_design(kb, source, request)
        speeds = read_speeds(request.speeds or (), fields.general[SPEED])
        _assign_speeds(design, speeds)
        judge, findings = Judge(fields, design), []
        for index, element in enumerate(design.elements):
            findings += judge.findings(element)
            if not index % 1000:
                request.progress("checking", index / len(design.elements))
    except NormavialError as error:
        error.lang = kb.lang
        raise
    for kind, names in judge.unused.items():
        design.notices.append(
            say(
                f"Ningún requisito de {fields.standard} para {kind} usa: {listed(names)}.",
                f"No requirement of {fields.standard} for {kind} uses: {listed(names)}.",
            )
        )
    return Report(fields, design, findings, speeds, judge.not_given())


def _assign_speeds(design: Design, ranges: list[SpeedRange]) -> None:
    """An element's own speed comes first, then the user's ranges, then the default, then the file's ranges."""
    in_file = {alignment.name: alignment.speeds for alignment in design.alignments}
    if max([len(ranges), *map(len, in_file.values())]) > MAX_SPEED_RANGES:
        raise InvalidInput(
            es=f"Los tramos de velocidad superan el límite de {MAX_SPEED_RANGES}.",
            en=f"The speed ranges are over the limit of {MAX_SPEED_RANGES}.",
        )
    default = design.stated_defaults.get(SPEED)
    for element in design.elements:
        if element.reach is None or SPEED in element.values or SPEED in element.context:
            continue
        speed: Any
        speed, whole = speed_over(element.reach.stretches, ranges)
        if not whole:
            rest = default, True
            if default is None:
                rest = speed_over(element.reach.stretches, in_file.get(element.reach.alignment or "", ()))
            if speed is None and rest[0] is None:
                continue
            speed = max(speed or 0.0, rest[0]) if rest[1] and type(rest[0]) is float else _PART_COVERED
        element.context = {**element.context, SPEED: speed}
    if ranges and not any(element.reach for element in design.elements):
        design.notices.append(
            say(
                "Los tramos de velocidad no se usan: ningún elemento indica su kilometraje (station).",
                "The speed ranges are not used: no element gives its station.",
            )
        )
