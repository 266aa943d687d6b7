"""Compile one item in each of its dated versions."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from normavial.compiler.expressions import AlreadyReported, Neighbours
from normavial.compiler.folders import Entry
from normavial.compiler.programs import compile_program, compile_relation, signature
from normavial.compiler.tables import collecting, compile_table, compile_values
from normavial.language import Json
from normavial.model.items import BOUNDS, Clause, Item, Parameter, Program, Table
from normavial.model.parts import CellChange, Erratum, Revision
from normavial.model.problems import Mistake, Path
from normavial.model.reading import line_at
from normavial.model.validation import fit

MAX_REVISIONS = 100

_DESCRIPTION = {"kind", "title", "source", "also", "text", "force", "notes", "derived", "aliases", "since"}
_FIXED = ("id", "kind", "aliases", "since", "revisions", "element", "judges")
_CELLS = {"rows", "blocks", "values", "value"}
_FORMULAS = {"formula", "cases", "when", *BOUNDS}


@dataclass
class Version:
    """The item as first issued, or as one revision leaves it."""

    item: Item
    path: Path = ()
    changes: list[tuple[CellChange, Path]] = field(default_factory=list)
    compiled: Json = field(default_factory=dict)
    mistakes: list[Mistake] = field(default_factory=list)


class Draft:
    """An item between the two passes: first its data and signature, then the formulas that call other items."""

    def __init__(self, entry: Entry, standard: str, known: Mapping[str, Json], elements: Mapping[str, Json]) -> None:
        self.entry = entry
        self.versions = [Version(entry.item)]
        first = self.versions[0]
        with collecting(first.mistakes):
            self.versions.extend(_revised(entry))
        for version in self.versions:
            if version is first or not first.mistakes:
                version.compiled = _described(version.item, entry, standard)
                with collecting(version.mistakes):
                    version.compiled |= _data(version, known, elements)
        self.compiled = first.compiled
        self.usable = not first.mistakes
        _check_citations(entry, first.mistakes)

    def finish(self, neighbours: Neighbours) -> list[Mistake]:
        first = self.versions[0]
        for version in self.versions if self.usable else ():
            if version is first or not (version.mistakes or first.mistakes):
                with collecting(version.mistakes):
                    _formulas(version, neighbours)
                    if _shape(version.compiled) != _shape(self.compiled):
                        raise Mistake(
                            "Una revisión conserva las entradas, los campos y las unidades. Si no, es otra regla.",
                            "A revision keeps the inputs, fields and units. To change them, add another item.",
                        )
        self.compiled["revisions"] = [
            revision.model_dump() | {"changes": list(revision.changes), "item": version.compiled}
            for revision, version in zip(self.entry.item.revisions, self.versions[1:], strict=False)
        ]
        for count, version in enumerate(self.versions[1:], 1):
            version.compiled["amended_by"] = [_amendment(each) for each in self.entry.item.revisions[:count]]
            for mistake in version.mistakes:
                if mistake.path[:1] != ("revisions",):
                    mistake.path = (*version.path, "changes", *mistake.path)
        return [mistake for version in self.versions for mistake in version.mistakes]

    def lost_from(self, earlier: "Draft") -> str | None:
        """An input or field of the item that this one replaces which it lacks, or has in another unit."""
        own = _shape(self.compiled)
        lost = (
            name or "unit" for (side, name), kind in _shape(earlier.compiled).items() if own.get((side, name)) != kind
        )
        return next(lost, None) if "result" in earlier.compiled else None


def _amendment(revision: Revision) -> Json:
    return revision.model_dump(include={"date", "authority", "source"})


def _revised(entry: Entry) -> Iterator[Version]:
    revisions = entry.item.revisions
    if len(revisions) > MAX_REVISIONS:
        raise Mistake(f"El límite es de {MAX_REVISIONS} revisiones.", f"The limit is {MAX_REVISIONS} revisions.")
    raw = {key: value for key, value in entry.raw.items() if key != "revisions"}
    changes: list[tuple[CellChange, Path]] = []
    last = max(entry.item.since or "", entry.origin.date or "")
    for index, revision in enumerate(revisions):
        path = ("revisions", index)
        _check_revision(revision, last, path, isinstance(entry.item, Table | Clause | Parameter))
        last = revision.date
        raw["errata"] = [each for each in raw.get("errata", ()) if _outlasts(each, raw, revision.changes)]
        if _CELLS & set(revision.changes):
            # These speak of the printed cells, which this revision replaces.
            raw = {key: value for key, value in raw.items() if key not in ("relations", "lines", "skip", "tabs")}
            changes = []
        raw = {key: value for key, value in (raw | revision.changes).items() if value is not None}
        changes = changes + [(cell, (*path, "cells", n)) for n, cell in enumerate(revision.cells)]
        mistakes: list[Mistake] = []
        item = fit(type(entry.item), raw, mistakes)
        if item is None:
            raise mistakes[0].at((*path, "changes", *mistakes[0].path))
        yield Version(item, path, changes)


def _outlasts(erratum: Json, raw: Json, changes: Json) -> bool:
    """Whether the passage with the defect is still there. Dropping such an erratum would bring the misprint back."""
    if _CELLS & set(changes):
        return False
    part = erratum.get("in")
    if part == "formula":
        kept = " ".join(str(raw[key]) for key in _FORMULAS - set(changes) if key in raw)
        printed = " ".join(str(erratum.get("printed") or "").split())
        return not _FORMULAS & set(changes) or (bool(printed) and printed in " ".join(kept.split()))
    if part in (None, "answer"):
        return not {"formula", "cases"} & set(changes)
    steps = changes.get("where", raw.get("where"))
    return isinstance(steps, dict) and steps.get(part) == raw.get("where", {}).get(part)


def _check_revision(revision: Revision, last: str, path: Path, has_cells: bool) -> None:
    if revision.date <= last:
        raise Mistake(
            f"La fecha debe ser posterior a {last}: las revisiones van de la más antigua a la más nueva.",
            f"The date must be later than {last}: revisions go from oldest to newest.",
            (*path, "date"),
        )
    if fixed := [key for key in _FIXED if key in revision.changes]:
        raise Mistake(f"Una revisión no cambia «{fixed[0]}».", f"A revision cannot change '{fixed[0]}'.", path)
    if not (revision.changes or revision.repealed or revision.cells) or (revision.cells and not has_cells):
        raise Mistake(
            "Diga qué cambia: «cells» en una tabla o cláusula, «changes», o «repealed: true».",
            "Say what changes: 'cells' in a table or clause, 'changes', or 'repealed: true'.",
            path,
        )


def _described(item: Item, entry: Entry, standard: str) -> Json:
    def located(key: str) -> list[Json]:
        return [
            each.model_dump(by_alias=True) | {"file_line": line_at(entry.raw, (key, index))}
            for index, each in enumerate(getattr(item, key))
        ]

    return {
        "id": f"{standard}/{item.id}",
        "name": item.id,
        "standard": standard,
        "origin": entry.origin.id,
        **item.model_dump(include=_DESCRIPTION),
        "examples": located("examples"),
        "errata": located("errata"),
        "file": entry.file,
        "file_line": line_at(entry.raw, ()),
    }


def _data(version: Version, known: Mapping[str, Json], elements: Mapping[str, Json]) -> Json:
    item = version.item
    for index, erratum in enumerate(item.errata):
        with collecting(version.mistakes, ("errata", index)):
            _check_erratum(erratum, item)
    if isinstance(item, Table):
        return compile_table(item, known, version.changes, version.mistakes)
    if isinstance(item, Clause | Parameter):
        return compile_values(item, version.changes, version.mistakes)
    return signature(item, known, elements) if isinstance(item, Program) else {}


def _formulas(version: Version, neighbours: Neighbours) -> None:
    item, compiled = version.item, version.compiled
    if isinstance(item, Program):
        compiled |= compile_program(item, compiled, neighbours, version.mistakes)
    if isinstance(item, Table):
        compiled["relations"] = []
        for index, relation in enumerate(item.relations):
            with collecting(version.mistakes, ("relations", index)):
                try:
                    compiled["relations"].append(compile_relation(relation, compiled, neighbours))
                except AlreadyReported:
                    continue


def _shape(compiled: Json) -> Any:
    result = compiled.get("result", {})
    specs = {("in", name): spec for name, spec in compiled.get("inputs", {}).items()}
    specs |= {("out", name): spec for name, spec in result.get("fields", {"": result}).items()}
    return {key: (spec.get("type"), spec.get("unit")) for key, spec in specs.items()}


def _check_erratum(erratum: Erratum, item: Item) -> None:
    has_cells = isinstance(item, Table | Parameter) or bool(isinstance(item, Clause) and item.values)
    places = ["answer", *(["formula", *item.where] if isinstance(item, Program) else [])]
    if erratum.in_ and erratum.in_ not in places:
        raise Mistake(f"«in» debe ser uno de: {', '.join(places)}.", f"'in' must be one of: {', '.join(places)}.")
    if (erratum.at is not None or erratum.key) and not has_cells:
        raise Mistake(
            "«at» y «key» nombran celdas, y aquí no hay. Use «in».", "'at' and 'key' name cells; here use 'in'."
        )
    if erratum.status == "corrected" and "corrected" not in erratum.model_fields_set:
        raise Mistake("Falta «corrected»: el valor correcto.", "'corrected' is missing: the right value.")
    relations = [relation.name for relation in item.relations] if isinstance(item, Table) else []
    if unknown := [name for name in erratum.explains if name not in relations]:
        raise Mistake(f"No hay una relación «{unknown[0]}» aquí.", f"There is no relation '{unknown[0]}' here.")


def _check_citations(entry: Entry, mistakes: list[Mistake]) -> None:
    if entry.origin.transcription is None:
        return
    item = entry.item
    bare: list[Path] = [("source",)] if item.source.lines is None else []
    bare += [("also", n) for n, each in enumerate(item.also) if each.lines is None]
    bare += [("errata", n) for n, each in enumerate(item.errata) if each.line is None]
    for path in bare if item.since is None else ():
        mistakes.append(
            Mistake("Faltan las líneas de la transcripción.", "The transcription's lines are missing.", path)
        )
