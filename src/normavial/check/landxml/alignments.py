"""The alignments of a LandXML file, with the user's choice of alignment and profile."""

import math
from collections.abc import Iterable
from typing import BinaryIO
from xml.etree.ElementTree import Element

from normavial.check.geometry import Alignment, Equation, Piece
from normavial.check.landxml.measures import BadGeometry, Measures, number, read_measures
from normavial.check.landxml.plan import GAP, read_plan
from normavial.check.landxml.profile import read_ground, read_vertices
from normavial.check.landxml.scanning import Progress, scan
from normavial.check.wording import listed, measured
from normavial.errors import InvalidInput
from normavial.language import say

MAX_EQUATIONS = 1000


def read_alignments(
    stream: BinaryIO,
    name: str,
    *,
    alignment: str | None = None,
    profile: str | None = None,
    progress: Progress | None = None,
) -> list[Alignment]:
    """Every alignment, or the one named; each with its first design profile, or the one named."""
    document = scan(stream, name, progress)
    nodes = _named((part for part in document.parts if part.tag == "Alignment"), "Alignment")
    if not nodes:
        raise InvalidInput(es=f"{name} no contiene ningún alineamiento.", en=f"{name} holds no alignment.")
    measures = read_measures(document, name)
    if alignment is not None:
        if (key := _match(alignment, nodes)) is None:
            raise InvalidInput(
                es=f"{name} no tiene el alineamiento «{alignment}». Tiene: {listed(nodes)}.",
                en=f"{name} has no alignment '{alignment}'. It has: {listed(nodes)}.",
            )
        nodes = {key: nodes[key]}
    found = [_alignment(key, node, measures, profile) for key, node in nodes.items()]
    if profile is not None and not any(each.profile_name for each in found):
        names = listed(dict.fromkeys(key for each in found for key in each.profile_names)) or "—"
        raise InvalidInput(
            es=f"{name} no tiene el perfil «{profile}». Tiene: {names}.",
            en=f"{name} has no profile '{profile}'. It has: {names}.",
        )
    roadways = [part for part in document.parts if part.tag == "Roadway"]
    for each in found:
        _add_speeds(each, roadways, measures)
    return found


def _named(nodes: Iterable[Element], unnamed: str) -> dict[str, Element]:
    named: dict[str, Element] = {}
    copies: dict[str, int] = {}
    for node in nodes:
        key = stem = " ".join(node.get("name", "").split())[:200] or unnamed
        while key in named:
            copies[stem] = copies.get(stem, 1) + 1
            key = f"{stem} ({copies[stem]})"
        named[key] = node
    return named


def _match(wanted: str, names: Iterable[str]) -> str | None:
    wanted = " ".join(wanted.split())
    alike = [name for name in names if name.casefold() == wanted.casefold()]
    return wanted if wanted in alike else next(iter(alike), None)


def _alignment(name: str, node: Element, measures: Measures, profile: str | None) -> Alignment:
    alignment = Alignment(name)
    try:
        alignment.equations = _equations(node, measures)
        alignment.pieces = read_plan(node, measures, alignment.notices)
    except BadGeometry as error:
        alignment.pieces = [Piece("line", 0.0, problem=error.text)]
    if not alignment.pieces:
        alignment.notices.append(say("no tiene geometría en planta.", "it has no plan geometry."))
    if node.find("Superelevation") is not None:
        alignment.notices.append(
            say(
                "sus peraltes no se leen ni se revisan: cada programa los escribe con su unidad y su signo.",
                "its superelevation is not read or checked: programs differ in its unit and its sign.",
            )
        )
    profiles = _named(node.iterfind("Profile/ProfAlign"), "Profile")
    alignment.profile_names = list(profiles)
    alignment.profile_name = next(iter(profiles), None) if profile is None else _match(profile, profiles)
    if alignment.profile_name is None:
        which = "" if profile is None else f" «{profile}»"
        alignment.notices.append(
            say(
                f"no tiene perfil de proyecto{which}: no se revisan rasantes ni curvas verticales.",
                f"it has no design profile{which}: no grade or vertical curve is checked.",
            )
        )
        return alignment
    if profile is None and len(profiles) > 1:
        alignment.notices.append(
            say(
                f"se revisa el primero de sus perfiles ({listed(profiles)}); elija otro con --profile.",
                f"the first of its profiles ({listed(profiles)}) is checked; choose another with --profile.",
            )
        )
    try:
        alignment.vertices = read_vertices(profiles[alignment.profile_name], measures, alignment.notices)
    except BadGeometry as error:
        alignment.profile_problem = error.text
    if (ground := node.find("Profile/ProfSurf")) is not None:
        alignment.ground = read_ground(ground, measures)
    _compare_extents(alignment)
    return alignment


def _equations(node: Element, measures: Measures) -> list[Equation]:
    found = node.findall("StaEquation")
    if len(found) > MAX_EQUATIONS:
        raise BadGeometry(
            f"supera el límite de {MAX_EQUATIONS} ecuaciones de kilometraje",
            f"it is over the limit of {MAX_EQUATIONS} station equations",
        )
    equations: list[Equation] = []
    for child in found:
        chainage, back, ahead = (measures.length(child, key) for key in ("staInternal", "staBack", "staAhead"))
        if chainage is None and back is not None:
            last = equations[-1] if equations else Equation(0.0, 0.0)
            chainage = last.chainage + last.sense * (back - last.ahead)
        if chainage is None or ahead is None:
            raise BadGeometry("<StaEquation> está incompleta", "<StaEquation> is incomplete")
        decreasing = "decreasing" in (child.get("staIncrement"), child.get("stationIncrementDirection"))
        equations.append(Equation(chainage, ahead, -1 if decreasing else 1))
    return sorted(equations)


def _compare_extents(alignment: Alignment) -> None:
    if not (alignment.vertices and alignment.length):
        return
    start = alignment.pieces[0].chainage
    plan = start, start + alignment.length
    profile = alignment.vertices[0].chainage, alignment.vertices[-1].chainage
    if max(abs(plan[0] - profile[0]), abs(plan[1] - profile[1])) > 10 * GAP:
        one, other = (" – ".join(f"{alignment.station(at):.2f}" for at in ends) for ends in (profile, plan))
        alignment.notices.append(
            measured(
                f"el perfil abarca {one} m, y la planta {other} m.",
                f"the profile spans {one} m, and the plan {other} m.",
            )
        )


def _add_speeds(alignment: Alignment, roadways: list[Element], measures: Measures) -> None:
    """Design speeds that the file states. Each holds to its staEnd, or else to the start of the next."""
    nodes = [
        node
        for roadway in roadways
        if alignment.name in (references := roadway.get("alignmentRefs", "")).split() or alignment.name == references
        for node in roadway.iterfind("Speeds/DesignSpeed")
    ]
    if not nodes or measures.kilometres_an_hour is None:
        return
    try:
        starts = [-math.inf if (at := measures.length(node, "staStart")) is None else at for node in nodes]
        ordered = sorted(zip(starts, nodes, strict=True), key=lambda entry: entry[0])
        for (start, node), following in zip(ordered, [*sorted(starts)[1:], math.inf], strict=True):
            stated = measures.length(node, "staEnd")
            end = following if stated is None else stated
            speed = number(node.get("speed", ""), node, "speed") * measures.kilometres_an_hour
            alignment.speeds += [(*ends, speed) for ends in alignment.stretches(max(start, -1e9), min(end, 1e9))]
    except BadGeometry as error:
        alignment.speeds = []
        alignment.notices.append({lang: f"{text}." for lang, text in error.text.items()})
