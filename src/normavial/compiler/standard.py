"""Compile a standard, with any overlays on it, into its bundle."""

from collections.abc import Mapping, Sequence

from normavial.compiler.allowance import Exhausted, allowance
from normavial.compiler.calls import called, check_calls
from normavial.compiler.expressions import Neighbours
from normavial.compiler.folders import Contents, Entry, read_file, read_folder
from normavial.compiler.items import Draft
from normavial.compiler.specs import refined_all, typed
from normavial.language import Json
from normavial.model.files import FORMAT, VocabularyFile
from normavial.model.problems import Mistake, Problem
from normavial.trees import fields_of

Files = tuple[str, Mapping[str, bytes]]
"""A folder's name as messages show it, and its files by relative path."""


def compile_vocabulary(folders: Sequence[Files], problems: list[Problem]) -> Json:
    vocabulary: Json = {"quantities": {}, "elements": {}, "tasks": {}, "glossary": {}, "drawings": {}}
    for root, files in folders:
        for name, data in files.items():
            part, _ = read_file(VocabularyFile, f"{root}/{name}", data, problems)
            if part:
                vocabulary["quantities"] = refined_all(vocabulary["quantities"], part.quantities)
                for key, entries in part.model_dump(include={"elements", "tasks", "glossary", "drawings"}).items():
                    vocabulary[key].update(entries)
    return vocabulary


def compile_standard(layers: Sequence[Files], vocabulary: Json, problems: list[Problem]) -> Json:
    """`layers` are the standard and then its overlays. The bundle is of no use if `problems` has grown."""
    before = len(problems)
    read = [read_folder(root, files, problems) for root, files in layers]
    folders = [contents for contents in read if contents]
    if len(folders) < len(read):
        return {}
    base = folders[0].head
    quantities, elements = vocabulary["quantities"], dict(vocabulary["elements"])
    drafts: dict[str, Draft] = {}
    places: dict[str, Entry] = {}
    with allowance():
        try:
            for contents in folders:
                quantities = refined_all(quantities, contents.head.quantities)
                elements |= contents.elements
                renamed = {alias: name for name, draft in drafts.items() for alias in draft.entry.item.aliases}
                for entry in _distinct(contents, renamed, problems):
                    _add(drafts, Draft(entry, base.id, refined_all(quantities, entry.quantities), elements))
                    places.setdefault(entry.item.id, entry)
            neighbours = _neighbours(drafts, folders)
            for draft in drafts.values():
                entry = draft.entry
                _finish(draft, neighbours, problems)
        except Exhausted as exhausted:
            problems.append(entry.problem(exhausted.mistake()))
    if len(problems) > before:
        return {}
    items = _filed({name: draft.compiled for name, draft in drafts.items()}, places, [c.head.id for c in folders])
    for item in items.values():
        item["uses"] = called(item)
    problems.extend(drafts[name].entry.problem(mistake) for name, mistake in check_calls(items))
    heads = [contents.head.model_dump(exclude={"format", "quantities", "elements"}) for contents in folders]
    return {
        "format": FORMAT,
        "standard": heads[0],
        "overlays": heads[1:],
        "quantities": {name: _loosely_typed(spec) for name, spec in quantities.items()},
        "elements": elements,
        "items": items,
        "aliases": {alias: name for name, item in items.items() for alias in item["aliases"]},
        "left_out": [passage for contents in folders for passage in contents.left_out],
    }


def _add(drafts: dict[str, Draft], draft: Draft) -> None:
    name = draft.entry.item.id
    if name in drafts:
        old = drafts[name].compiled
        draft.compiled["replaces"] = {"standard": old["origin"], **old["source"]}
        draft.compiled["aliases"] = list(dict.fromkeys(old["aliases"] + draft.compiled["aliases"]))
        draft.compiled["earlier"] = drafts[name]
    drafts[name] = draft


def _finish(draft: Draft, neighbours: Neighbours, problems: list[Problem]) -> None:
    """The item that an overlay replaces is kept as `earlier`: it answers for dates before the overlay's."""
    earlier = draft.compiled.get("earlier")
    problems.extend(draft.entry.problem(mistake) for mistake in draft.finish(neighbours))
    if earlier:
        _finish(earlier, neighbours, problems)
        draft.compiled["earlier"] = earlier.compiled
        if draft.usable and earlier.usable and (lost := draft.lost_from(earlier)):
            mistake = Mistake(
                f"El reemplazo debe conservar las entradas, los campos y las unidades del original: falta «{lost}».",
                f"A replacement keeps the original's inputs, fields and units: '{lost}' differs or is missing.",
            )
            problems.append(draft.entry.problem(mistake))


def _loosely_typed(spec: Json) -> Json:
    try:
        return typed(spec)
    except Mistake:  # reported at each item that uses it
        return {"unit": None, "type": "number", **spec}


def _distinct(contents: Contents, renamed: Mapping[str, str], problems: list[Problem]) -> list[Entry]:
    seen: dict[str, Entry] = {}
    entries = []
    for entry in contents.entries:
        if entry.item.id in renamed:
            entry.item = entry.item.model_copy(update={"id": renamed[entry.item.id]})
        names = (entry.item.id, *entry.item.aliases)
        if taken := next((name for name in names if name in seen), None):
            mistake = Mistake(
                f"El id «{taken}» ya se usa en {seen[taken].file}. Elija otro.",
                f"The id '{taken}' is already used in {seen[taken].file}. Pick another.",
            )
            problems.append(entry.problem(mistake))
        else:
            seen.update(dict.fromkeys(names, entry))
            entries.append(entry)
    return entries


def _neighbours(drafts: Mapping[str, Draft], folders: Sequence[Contents]) -> Neighbours:
    usable = [draft.compiled for draft in drafts.values() if draft.usable and "result" in draft.compiled]
    rules = {name: item for item in usable for name in (item["name"], *item["aliases"])}
    specs = [spec for item in usable for spec in (*item["inputs"].values(), *fields_of(item).values())]
    broken = {name for name, draft in drafts.items() if not draft.usable}.union(*(each.broken for each in folders))
    choices = {choice for spec in specs for choice in spec.get("choices", ())}
    return Neighbours(rules, choices, broken, not any(each.unreadable for each in folders))


def _filed(items: Mapping[str, Json], places: Mapping[str, Entry], origins: list[str]) -> dict[str, Json]:
    """The items in the order of the source, each with the innermost `section` that holds its first line.

    A section claims through `also` what is printed away from it, such as a table that floated to a later page.
    """

    def position(name: str) -> tuple[int, bool, int, bool, int]:
        entry = places[name]
        first, last = entry.item.source.lines or (0, 0)
        is_section = entry.item.kind == "section"
        return origins.index(entry.origin.id), not first, first, not is_section, -last if is_section else 0

    sections = [places[name] for name in items if places[name].item.kind == "section"]
    claimants = [section for section in sections if section.item.also]
    filed = {}
    around: list[Entry] = []
    for name in sorted(items, key=position):
        entry = places[name]
        around = [section for section in around if _holds(section, entry)]
        filed[name] = items[name]
        homes = [section for section in claimants if _claims(section, entry)] or around
        filed[name]["section"] = homes[-1].item.id if homes else None
        if entry.item.kind == "section":
            around.append(entry)
    return filed


def _claims(section: Entry, entry: Entry) -> bool:
    inner = entry.item.source.lines
    if section.origin is not entry.origin or entry.item.kind == "section" or not inner:
        return False
    return any(passage.lines and passage.lines[0] <= inner[0] <= passage.lines[1] for passage in section.item.also)


def _holds(section: Entry, entry: Entry) -> bool:
    outer, inner = section.item.source.lines, entry.item.source.lines
    if section.origin is not entry.origin:
        return False
    if outer and inner:
        return outer[0] <= inner[0] <= outer[1]
    # With no transcription, a section holds what follows it in its file.
    return not outer and section.file == entry.file and entry.item.kind != "section"
