"""Find the folder that a new item belongs in. The standards installed with the package are never edited."""

from pathlib import Path
from typing import NamedTuple

from normavial.errors import InvalidInput
from normavial.knowledge import KnowledgeBase
from normavial.language import Json
from normavial.store.folders import HEAD_FILE, shipped


class Place(NamedTuple):
    """`head` is the standard's or the overlay's own description, and `bundle` that of the standard at the bottom."""

    folder: Path
    head: Json
    bundle: Json


def nearby_folder(standard: str) -> str | None:
    """The folder that the first part of `STANDARD/NAME` stands for without --rules: a path, or the one we are in."""
    here = Path.cwd()
    named = [Path(standard), Path("rules", standard)] if standard else []
    return next((str(each) for each in (*named, here, *here.parents) if (each / HEAD_FILE).is_file()), None)


def place_of(kb: KnowledgeBase, standard: str, checkout: str | None) -> Place:
    head = kb._catalog.heading(standard)
    folder = Path(kb._library.folders[standard].path)
    if folder.parent == Path(shipped("rules")) and str(folder.parent) != checkout:
        overlay = f"normavial new standard my-town --extends {standard}"
        raise InvalidInput(
            es=f"{standard} viene con el paquete. Edítela en un clon, o cree una superposición: {overlay}",
            en=f"{standard} ships with the package. Edit it in a clone, or start an overlay: {overlay}",
        )
    return Place(folder, head, kb._library[kb._library.bases[standard]])
