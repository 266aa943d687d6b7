"""Find the gaps and overlaps between bands that nothing accounts for."""

from collections.abc import Iterator
from typing import Any

from normavial.compiler.cells import Band, Key
from normavial.engine.lookup import EPSILON
from normavial.language import Json, say
from normavial.marks import errata_on
from normavial.review.audit.cells import Fault, FilledCells, as_key, last_digits
from normavial.review.audit.errata import printed_value
from normavial.trees import written_key


def band_faults(table: FilledCells) -> list[Fault]:
    found: dict[str, Fault] = {}  # the fields of a table usually share their bands
    for grid in table.item["table"]["grids"].values():
        for fault in _walk(table, grid["tree"], {}):
            found.setdefault(fault.text["en"], fault)
    return list(found.values())


def _walk(table: FilledCells, tree: Any, within: dict[str, Key]) -> Iterator[Fault]:
    if isinstance(tree, int):
        return
    axis = table.item["table"]["axes"][tree[0]]
    branches = [(as_key(axis["keys"][place]), child) for place, child in zip(tree[1], tree[2], strict=True)]
    bands = [(key, child) for key, child in branches if isinstance(key, Band)]
    reach = 0  # the band that reaches furthest so far
    for place, (upper, child) in enumerate(bands[1:], 1):
        lower, under = bands[reach]
        kind = _gap_or_overlap(table.item, axis, lower, upper)
        if kind and not _recorded(table.item, axis["name"], [*_leaves(under), *_leaves(child)]):
            yield _fault(table, kind, axis["name"], lower, upper, within)
        if (upper.high, not upper.high_open) >= (lower.high, not lower.high_open):
            reach = place
    for key, child in branches:
        yield from _walk(table, child, within | {axis["name"]: key})


def _gap_or_overlap(item: Json, axis: Json, lower: Band, upper: Band) -> str | None:
    width, closed_ends = upper.low - lower.high, (not lower.high_open) + (not upper.low_open)
    if width < 0 or (width == 0 and closed_ends == 2):
        return "overlap" if axis["ties"] == "refuse" else None
    if axis["read"] != "bands" or axis["gaps"] != "refuse" or (width == 0 and closed_ends == 1):
        return None
    # 10..20 and 21..30 leave out no number that could be printed with their digits.
    digits = _key_digits(item, axis["name"])
    step = min(digits.get(lower.high, 0), digits.get(upper.low, 0))
    return None if closed_ends == 2 and width <= step + EPSILON else "gap"


def _key_digits(item: Json, axis: str) -> dict[float, float]:
    texts = [erratum["corrected"] for erratum in item["errata"] if erratum["key"] == axis]
    for block in item["blocks"]:
        texts += [block["at"].get(axis), *block["columns"].get(axis, ())]
        if axis in block["stub"]:
            texts += [row[block["stub"].index(axis)] for row in block["rows"]]
    return last_digits(" ".join(str(text) for text in texts if text))


def _leaves(tree: Any) -> list[int]:
    return [tree] if isinstance(tree, int) else [number for child in tree[2] for number in _leaves(child)]


def _recorded(item: Json, axis: str, cells: list[int]) -> bool:
    """Whether an erratum speaks of one of the two bands, rather than of a value under it."""
    for number in cells:
        for erratum in errata_on(item, number).values():
            if erratum["status"] not in ("suspected", "missing"):
                continue
            if erratum["key"] == axis:
                return True
            at_band = axis in (erratum["at"] or ()) and "field" not in erratum["at"] and not erratum["explains"]
            if at_band and printed_value(item, erratum["printed"], number) is None:
                return True
    return False


def _fault(table: FilledCells, kind: str, axis: str, lower: Band, upper: Band, within: dict[str, Key]) -> Fault:
    first, second = table.keys_text(within | {axis: lower}), table.keys_text({axis: upper})
    es, en, setting = ("dejan un hueco", "leave a gap", "gaps") if kind == "gap" else ("se solapan", "overlap", "ties")
    text = say(
        f"{first['es']} y {second['es']} {es}. Declare «{setting}» en el eje, o anote una errata con «key: {axis}».",
        f"{first['en']} and {second['en']} {en}. Declare '{setting}' on the axis, or record an erratum with "
        f"'key: {axis}'.",
    )
    keys = {name: written_key(key) for name, key in within.items()} | {axis: [written_key(lower), written_key(upper)]}
    return Fault(("axes", axis), text, {"check": kind, "keys": keys})
