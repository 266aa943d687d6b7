"""Write new rule text only once it compiles, and put a schema where an editor will find it."""

import json
import os
import tempfile
from collections.abc import Mapping
from pathlib import Path

from normavial.errors import InvalidInput
from normavial.knowledge import KnowledgeBase, open_library
from normavial.model.schemas import schemas
from normavial.sheets import replacing
from normavial.store.folders import display_path, read_files
from normavial.store.library import BrokenRules

OWN_SCHEMAS = ".schemas"


def schema_line(folder: Path, file: str, kind: str) -> str:
    """The comment that tells an editor the schema of `file`, which is relative to the standard's `folder`."""
    path = os.path.relpath(_schema_folder(folder) / f"{kind}.schema.json", (folder / file).parent)
    return f"# yaml-language-server: $schema={Path(path).as_posix()}"


def _schema_folder(folder: Path) -> Path:
    """A checkout's `schemas/`; any other standard carries its own copy, and so can be moved."""
    for parent in folder.parents:
        if (parent / "schemas" / "rules.schema.json").is_file() and (parent / "rules").is_dir():
            return parent / "schemas"
    return folder / OWN_SCHEMAS


def save(kb: KnowledgeBase, standard: str, folder: Path, file: str, data: bytes, replace: bool = False) -> Path:
    target = folder / file
    if os.path.lexists(target) and not replace:
        shown = display_path(str(target))
        raise InvalidInput(es=f"{shown} ya existe; no se toca.", en=f"{shown} already exists, and is left alone.")
    _try_out(kb, standard, folder, {**(read_files(str(folder)) if folder.is_dir() else {}), file: data})
    if not replace and (own := _schema_folder(folder)).name == OWN_SCHEMAS:
        for kind in ("standard", "rules"):
            text = json.dumps(schemas()[kind], ensure_ascii=False, indent=2) + "\n"
            _write(own / f"{kind}.schema.json", text.encode())
    _write(target, data)
    return target


def _write(path: Path, data: bytes) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InvalidInput(
            es=f"No se pudo crear la carpeta {path.parent}: {error.strerror}.",
            en=f"Could not make the folder {path.parent}: {error.strerror}.",
        ) from None
    with replacing(path) as stream:
        stream.write(data)


def _try_out(kb: KnowledgeBase, standard: str, folder: Path, files: Mapping[str, bytes]) -> None:
    library = kb._library
    with tempfile.TemporaryDirectory(prefix="normavial-") as scratch:
        copy = Path(scratch, standard)
        for name, data in files.items():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            (copy / name).write_bytes(data)
        base, *others = (os.path.dirname(each) for each in library.vocabularies)
        trial = open_library([*others, *(each.path for each in library.folders.values()), copy], base)
        try:
            trial._catalog.heading(standard)
        except BrokenRules as error:
            shown = display_path(str(folder))
            said = {lang: "\n".join(each.text[lang] for each in error.problems[:10]) for lang in ("es", "en")}
            raise InvalidInput(
                es=f"No se escribió nada en {shown}, porque el resultado no sería válido:\n{said['es']}",
                en=f"Nothing was written to {shown}, as the result would not be valid:\n{said['en']}",
            ) from None
