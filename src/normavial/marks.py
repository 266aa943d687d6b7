"""The notes and errata on a table's cells and keys, by their places in the item's lists."""

from collections.abc import Iterable
from typing import Any

from normavial.language import Json


def notes_on(item: Json, cell: int) -> list[int]:
    return [index for kind, index in item["marks"].get(str(cell), ()) if kind == "note"]


def errata_on(item: Json, cell: int) -> dict[int, Json]:
    """Those about its value, and those about any key that it lies under."""
    return {index: item["errata"][index] for kind, index in item["marks"].get(str(cell), ()) if kind == "erratum"}


def value_errata(item: Json, cell: int) -> list[int]:
    return [index for index, erratum in errata_on(item, cell).items() if not erratum["key"]]


def key_errata(item: Json, axis: str, cells: Iterable[int]) -> list[int]:
    """Those about the key of `axis` that these cells lie under."""
    marked = cells if item["errata"] else ()
    return sorted({index for cell in marked for index, each in errata_on(item, cell).items() if each["key"] == axis})


def corrected_text(item: Json, printed: Any, errata: Iterable[int]) -> Any:
    """A key or a cell as a rule file writes it, once these errata have had their say."""
    corrections = [item["errata"][index] for index in errata if item["errata"][index]["status"] == "corrected"]
    return corrections[-1]["corrected"] if corrections else printed


def note_marks(item: Json) -> list[str]:
    """The signs that may be printed in a cell, such as `*` or `()`."""
    return [note["mark"] for note in item["notes"] if note["mark"]]
