"""Everything that differs between two versions of one item."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from normavial.engine.catalog import Catalog
from normavial.language import Json, Text, both, joined, say
from normavial.quantities import value_text
from normavial.review.diff.cells import cell_changes
from normavial.review.diff.changes import ADDED, REMOVED, Change, bare, keyed, listed, replaced, written
from normavial.review.diff.formulas import passage, program_lines, wording_changes
from normavial.review.diff.interface import interface_changes
from normavial.trees import fields_of, table_cells

_DESCRIPTION = {
    "kind": say("clase", "kind"),
    "title": say("título", "title"),
    "text": say("texto", "text"),
    "force": say("fuerza", "force"),
}
# Keys that are compared one by one, or that only place the item. Any other is compared as it stands.
_TOLD = {*_DESCRIPTION, "table", "program", "inputs", "result", "element", "judges", "notes", "marks", "source", "also"}
_TOLD |= {"errata", "examples", "derived", "relations", "aliases", "since", "revisions", "amended_by", "revised_cells"}
_TOLD |= {"id", "name", "origin", "file", "file_line", "section", "uses", "blocks", "as_printed", "replaces", "earlier"}
_SOURCE = say("cita", "citation")
_MOST_LINES = 40


def version_changes(old: Json, new: Json) -> Iterator[Change]:
    """All but the logic of a program, whose meaning is judged apart."""
    if "table" in old and "table" in new:
        yield from cell_changes(old, new)
    elif "program" in old and "program" in new:
        yield from wording_changes(old, new)
    elif "result" in old and "result" in new:
        yield Change("formula", say("Se calcula de otro modo", "Worked out another way"), **_passages(old, new))
    yield from interface_changes(old, new)
    yield from keyed("text", _DESCRIPTION, old, new)
    yield from keyed("other", {key: joined(key) for key in old | new if key not in _TOLD}, old, new)
    yield from listed("note", say("nota", "note"), old["notes"], new["notes"])
    if old["origin"] != new["origin"]:
        return  # an overlay has citations and examples of its own, as a matter of course
    yield from replaced("source", _SOURCE, old["source"], new["source"])
    yield from listed("source", _SOURCE, old["also"], new["also"])
    yield from listed("erratum", say("errata", "erratum"), old["errata"], new["errata"], _erratum_name)
    yield from listed("example", say("ejemplo", "example"), old["examples"], new["examples"], _example_name)
    yield from listed("derived", say("números derivados", "derived numbers"), old["derived"], new["derived"])
    yield from listed(
        "relation", say("relación", "relation"), _relations(old), _relations(new), lambda r: joined(r["name"])
    )


def _passages(old: Json, new: Json) -> dict[str, Any]:
    return {"before": content(old), "after": content(new)}


def _erratum_name(erratum: Json) -> Text:
    return say(f"de la línea {erratum['line']}", f"at line {erratum['line']}") if erratum["line"] else joined("—")


def _example_name(example: Json) -> Text:
    return both(partial(written, example["inputs"]))


def _relations(item: Json) -> list[Json]:
    def spelt(relation: Json, key: str) -> Json:
        return {key: relation[key] and "".join(relation[key].split())}

    compiled = {"test": None, "expected": None}
    return [each | compiled | spelt(each, "equals") | spelt(each, "when") for each in item.get("relations", ())]


def record_changes(old: Json, new: Json, renamed: bool) -> Iterator[Change]:
    """What belongs to the stored item and to no one date: its ids, and the papers behind its revisions."""
    if renamed:
        text = say(
            f"Cambia de id: {old['name']} → {new['name']}; el anterior sigue sirviendo",
            f"Renamed: {old['name']} → {new['name']}; the earlier id keeps working",
        )
        yield Change("renamed", text, old["id"], new["id"])
    for alias in old["aliases"]:
        if alias not in (new["name"], *new["aliases"]):
            yield Change("alias", joined(REMOVED, "alias ", alias), old=alias, breaking=True)
    for alias in new["aliases"]:
        if alias not in (old["name"], *old["aliases"]):
            yield Change("alias", joined(ADDED, "alias ", alias), new=alias)
    if old["origin"] != new["origin"]:
        origins = f"{old['origin']}, {old['source']['label']} → {new['origin']}, {new['source']['label']}"
        yield Change("replaced", joined(say("Lo fija: ", "Set by: "), origins), old["origin"], new["origin"])
    yield from revision_changes(old, new)


def revision_changes(old: Json | None, new: Json) -> Iterator[Change]:
    before, after = _revisions(old), _revisions(new)
    for (origin, date), revision in (before | after).items():
        what = say(f"revisión del {date}", f"revision of {date}")
        if (origin, date) in before and (origin, date) in after:
            yield from replaced("revision", what, before[origin, date], revision)
            continue
        added = (origin, date) in after
        paper = f" ({revision['authority']}, {revision['source']['label']}): "
        text = joined(ADDED if added else REMOVED, what, paper, revision["summary"])
        yield Change("revision", text, None if added else revision, revision if added else None)


def _revisions(item: Json | None) -> dict[tuple[str, str], Json]:
    if item is None:
        return {}
    own = {
        (item["origin"], each["date"]): bare({key: each[key] for key in ("date", "authority", "source", "summary")})
        for each in item["revisions"]
    }
    return _revisions(item.get("earlier")) | own


def content(item: Json, catalog: Catalog | None = None) -> Text | None:
    """What an item says, for one that only one side has."""
    lines = [bare(catalog.plain(item["text"], item) if catalog else item["text"])] if item["text"] else []
    if "program" in item:
        lines += program_lines(item)
    elif "table" in item and item["table"]["axes"]:
        for block in item["blocks"]:
            heads = [[*[""] * len(block["stub"]), *keys] for keys in block["columns"].values()]
            rows = [[written(block["at"], "en")]] * bool(block["at"]) + heads + block["rows"]
            lines += [joined(" | ".join(written(each, "en") for each in row)) for row in rows]
    elif "table" in item:
        for field, _, number in table_cells(item["table"]):
            value, spec = item["table"]["cells"][number], fields_of(item)[field]
            lines.append(joined(field, " = ", both(partial(value_text, value, spec))))
    return passage(lines[:_MOST_LINES] + [joined("…")] * (len(lines) > _MOST_LINES)) if lines else None
