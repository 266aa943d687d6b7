"""Changes to a table or to a clause's values, cell by cell. A cell is known by its keys, wherever it is written."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from functools import partial
from typing import Any, NamedTuple

from normavial.engine.phrases import key_text
from normavial.language import Json, Text, both, joined, say
from normavial.marks import notes_on
from normavial.quantities import value_text
from normavial.review.diff.changes import ADDED, REMOVED, Change, bare, replaced
from normavial.trees import cell_place, differing_cells, fields_of, table_cells
from normavial.units import inner_unit, with_unit

_BLANK = say("en blanco", "blank")
_MOST_LISTED = 30


class _Cell(NamedTuple):
    field: str
    keys: Json
    value: Any
    notes: frozenset[int]


def cell_changes(old: Json, new: Json) -> Iterator[Change]:
    axes = [{axis["name"]: axis | {"keys": None} for axis in item["table"]["axes"]} for item in (old, new)]
    shared = [[name for name in own if all(name in each for each in axes)] for own in axes]
    yield from replaced("axis", say("orden de los ejes", "order of the axes"), shared[0], shared[1])
    for name in shared[0]:
        yield from replaced("axis", say(f"eje {name}", f"axis {name}"), axes[0][name], axes[1][name])
    before, after = _cells(old), _cells(new)
    same_notes = bare(old["notes"]) == bare(new["notes"])
    for place, cell in after.items():
        was = before.get(place)
        if was and was.value != cell.value:
            yield _changed(old, new, was, cell)
        if was and same_notes and was.notes != cell.notes:
            first, last = ([new["notes"][n]["text"] for n in sorted(each.notes)] or None for each in (was, cell))
            yield from replaced(
                "note", joined(_place(new, cell.field, cell.keys), say(", notas", ", notes")), first, last
            )
    yield from _unmatched(old, [cell for place, cell in before.items() if place not in after], new, added=False)
    yield from _unmatched(new, [cell for place, cell in after.items() if place not in before], old, added=True)


def changed_keys(old: Json, new: Json) -> list[Json]:
    """The keys of each cell that differs, which is where answers are likeliest to move."""
    return [keys for _, keys, _, _ in differing_cells(old["table"], new["table"])]


def _cells(item: Json) -> dict[Hashable, _Cell]:
    table = item["table"]
    return {
        cell_place(field, keys): _Cell(field, keys, table["cells"][number], frozenset(notes_on(item, number)))
        for field, keys, number in table_cells(table)
    }


def _changed(old: Json, new: Json, was: _Cell, cell: _Cell) -> Change:
    first, second = fields_of(old)[cell.field], fields_of(new)[cell.field]
    move = both(lambda lang: move_text(was.value, cell.value, _as_printed(first), _as_printed(second), lang))
    details = _details(new, cell)
    return Change(
        "cell", joined(_place(new, cell.field, cell.keys), ": ", move), was.value, cell.value, details=details
    )


def _details(item: Json, cell: _Cell) -> Json:
    keys = {name: key[0] if isinstance(key, list) and key[0] == key[1] else key for name, key in cell.keys.items()}
    field = {"field": cell.field} if "fields" in item["result"] else {}
    return {"at": keys | field, "unit": _as_printed(fields_of(item)[cell.field])["unit"]}


def _as_printed(spec: Json) -> Json:
    return spec | {"unit": inner_unit(spec)}


def move_text(old: Any, new: Any, first: Json, second: Json, lang: str) -> str:
    """`11.10 → 11.40 m`, with every digit if the usual rounding would hide the difference."""
    before, after = (_shown(value, spec, lang) for value, spec in ((old, first), (new, second)))
    if before == after:
        exact = (str(value).replace(".", "," if lang == "es" else ".") for value in (old, new))
        return with_unit(" → ".join(exact), second["unit"], lang)
    if old is not None and new is not None and first["unit"] == second["unit"]:
        before = before.removesuffix(with_unit("", first["unit"], lang))
    return f"{before} → {after}"


def _shown(value: Any, spec: Json, lang: str) -> str:
    return _BLANK[lang] if value is None else value_text(value, spec, lang)


def _unmatched(item: Json, cells: list[_Cell], other: Json, added: bool) -> Iterator[Change]:
    """Cells that one side lacks. Those of a whole new row or column are told together."""
    known = {axis["name"]: axis["keys"] for axis in other["table"]["axes"]}
    groups: dict[str, list[_Cell]] = defaultdict(list)
    heads: dict[str, tuple[str | None, Json]] = {}
    for cell in cells:
        strange = [{name: key} for name, key in cell.keys.items() if key not in known.get(name, ())][:1]
        head = (None, strange[0]) if strange else (cell.field, cell.keys if cell.field in fields_of(other) else {})
        heads[repr(head)] = head
        groups[repr(head)].append(cell)
    for name, group in groups.items():
        text = joined(
            ADDED if added else REMOVED, _place(item, *heads[name]), ": ", both(partial(_values, item, group))
        )
        data = [_details(item, cell) | {"value": cell.value} for cell in group]
        yield Change("cells", text, None if added else data, data if added else None)


def _values(item: Json, cells: list[_Cell], lang: str) -> str:
    shown = [_shown(cell.value, _as_printed(fields_of(item)[cell.field]), lang) for cell in cells[:_MOST_LISTED]]
    return "; ".join(shown) + "; …" * (len(cells) > _MOST_LISTED)


def _place(item: Json, field: str | None, keys: Json) -> Text:
    parts = [joined(item["source"]["label"])]
    parts += [both(partial(_key_phrase, item, name, key)) for name, key in keys.items()]
    if field and "fields" in item["result"]:
        parts.append(both(lambda lang: lowered(fields_of(item)[field]["title"][lang])))
    return both(lambda lang: ", ".join(part[lang] for part in parts))


def _key_phrase(item: Json, name: str, key: Any, lang: str) -> str:
    """`radius 15 m`, `two lanes`, `heavy traffic`. An input's name is English words, and reads as such."""
    spec = item["inputs"][name]
    noun = name.replace("_", " ") if lang == "en" else lowered(spec["title"][lang])
    if not isinstance(key, str):
        return f"{noun} {key_text(key, spec, lang)}"
    words = value_text(key, spec, lang)
    rivals = [each for each in item["inputs"].values() if key in each.get("choices", ())]
    if " " in words and len(rivals) == 1:
        return words
    return f"{words} {noun}" if lang == "en" else f"{noun} {words}"


def lowered(title: str) -> str:
    return title[:1].lower() + title[1:] if title[1:2].islower() else title
