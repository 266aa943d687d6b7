"""A table's blocks as rows and columns again, with the values in force."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from normavial.language import Json, say
from normavial.marks import corrected_text, key_errata, notes_on, value_errata
from normavial.trees import FIELD, ONLY_FIELD, fields_of
from normavial.units import inner_unit, titled


class Shown(NamedTuple):
    """`text` is written as in a rule file. `errata` and `notes` are places in the item's lists."""

    text: str
    errata: Sequence[int] = ()
    notes: Sequence[int] = ()


class Panel(NamedTuple):
    """One block. Each row of `head` and `body` begins with `keys` entries of the stub."""

    caption: str
    keys: int
    head: list[list[str]]
    body: list[list[Shown]]


def panels(item: Json, as_printed: bool, lang: str) -> list[Panel]:
    return [_panel(item, block, as_printed, lang) for block in item["blocks"]]


def _panel(item: Json, block: Json, as_printed: bool, lang: str) -> Panel:
    stub, columns = block["stub"], block["columns"]
    width = len(block["rows"][0]) - len(stub)

    def in_force(printed: str, errata: list[int]) -> str:
        return printed if as_printed else corrected_text(item, printed, errata) or ""

    def key(axis: str, written: Any, cell: int) -> Shown:
        """`cell` is one that lies under the key, and so carries any erratum about it."""
        if axis == FIELD:
            return Shown(_titled(written, fields_of(item)[written], lang))
        text = ", ".join(written) if isinstance(written, list) else written or ""
        found = key_errata(item, axis, [cell])
        return Shown(in_force(text, found), errata=found)

    first = block["first_cell"]
    body = []
    for index, row in enumerate(block["rows"]):
        start = first + index * width
        shown = [key(axis, written, start) for axis, written in zip(stub, row, strict=False)]
        for number, written in enumerate(row[len(stub) :], start):
            found = value_errata(item, number)
            notes = [n for n in notes_on(item, number) if not item["notes"][n]["mark"]]
            shown.append(Shown(in_force(written or "", found), found, notes))
        body.append(shown)
    keys = max(len(stub), bool(set(columns) - {FIELD}))
    head = [
        [*[""] * (keys - 1), *[_axis_name(item, axis, lang)][:keys]]
        + [key(axis, written, first + n).text for n, written in enumerate(row)]
        for axis, row in columns.items()
    ]
    if stub:
        named = [_axis_name(item, axis, lang) for axis in stub]
        if list(columns)[-1:] == [FIELD]:
            head[-1][:keys] = named
        else:
            only = block["at"].get(FIELD, ONLY_FIELD)
            alone = not columns and only in fields_of(item)
            head.append(named + [_titled(only, fields_of(item)[only], lang) if alone else ""] * width)
    caption = ", ".join(
        f"{_axis_name(item, axis, lang)} = {key(axis, written, first).text}".removeprefix(" = ")
        for axis, written in block["at"].items()
    )
    return Panel(caption, keys, head, [[Shown("")] * (keys - len(stub)) + row for row in body])


def _axis_name(item: Json, axis: str, lang: str) -> str:
    return "" if axis == FIELD else _titled(axis, item["inputs"][axis], lang)


def _titled(name: str, spec: Json, lang: str) -> str:
    if name == ONLY_FIELD:
        name = spec.get("symbol") or say("valor", "value")[lang]
    return titled(name, inner_unit(spec), lang)
