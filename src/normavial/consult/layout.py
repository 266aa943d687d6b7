"""A table's blocks as rows and columns again, with the values in force."""

from typing import Any, NamedTuple

from normavial.language import Json, Text, say
from normavial.trees import ONLY_FIELD, fields_of
from normavial.units import unit_symbol

FIELD = "field"

KIND_NAMES = {
    "section": say("sección", "section"),
    "definition": say("definición", "definition"),
    "clause": say("cláusula", "clause"),
    "parameter": say("parámetro", "parameter"),
    "table": say("tabla", "table"),
    "formula": say("fórmula", "formula"),
    "decision": say("decisión", "decision"),
    "requirement": say("requisito", "requirement"),
}
FORCE_NAMES = {
    "required": say("obligatorio", "required"),
    "recommended": say("recomendado", "recommended"),
    "permitted": say("permitido", "permitted"),
    "informative": say("informativo", "informative"),
}
STATUS_NAMES: dict[str, Text] = {
    "corrected": say("corregida", "corrected"),
    "suspected": say("dudosa", "suspected"),
    "layout": say("de composición", "layout"),
    "missing": say("falta", "missing"),
}


class Shown(NamedTuple):
    """`text` is written as in a rule file. `errata` and `notes` are places in the item's lists."""

    text: str
    value: Any = None
    errata: tuple[int, ...] = ()
    notes: tuple[int, ...] = ()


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

    def errata_on(number: int) -> list[int]:
        return [index for kind, index in item["marks"].get(str(number), ()) if kind == "erratum"]

    def key(axis: str, written: Any, cell: int) -> Shown:
        """`cell` is one that lies under the key, and so carries any erratum about it."""
        if axis == FIELD:
            return Shown(_titled(written, fields_of(item)[written], lang))
        text = ", ".join(written) if isinstance(written, list) else written or ""
        found = tuple(index for index in errata_on(cell) if item["errata"][index]["key"] == axis)
        return Shown(_in_force(item, text, found, as_printed), errata=found)

    first = block["first_cell"]
    body = []
    for index, row in enumerate(block["rows"]):
        start = first + index * width
        shown = [key(axis, written, start) for axis, written in zip(stub, row, strict=False)]
        for number, written in enumerate(row[len(stub) :], start):
            found = tuple(each for each in errata_on(number) if not item["errata"][each]["key"])
            marks = item["marks"].get(str(number), ())
            notes = tuple(n for kind, n in marks if kind == "note" and not item["notes"][n]["mark"])
            text = _in_force(item, written or "", found, as_printed)
            shown.append(Shown(text, item["table"]["cells"][number], found, notes))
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


def _in_force(item: Json, written: str, errata: tuple[int, ...], as_printed: bool) -> str:
    corrections = [item["errata"][index] for index in errata if item["errata"][index]["status"] == "corrected"]
    return written if as_printed or not corrections else corrections[-1]["corrected"] or ""


def _axis_name(item: Json, axis: str, lang: str) -> str:
    return "" if axis == FIELD else _titled(axis, item["inputs"][axis], lang)


def _titled(name: str, spec: Json, lang: str) -> str:
    unit = unit_symbol(spec.get("as") or spec["unit"], lang)
    name = spec.get("symbol") or ("valor" if lang == "es" else "value") if name == ONLY_FIELD else name
    return f"{name} ({unit})" if unit else name
