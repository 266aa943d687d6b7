"""Find the folders of standards, overlays and vocabularies, and read their files."""

import os
import re
from collections.abc import Iterable
from typing import NamedTuple

from normavial.errors import InvalidInput, unreadable
from normavial.language import excerpt

PathLike = str | os.PathLike[str]

HEAD_FILE = "standard.yaml"
VOCABULARY = "vocabulary"
MAX_FILES = 5000
MAX_FOLDER_BYTES = 20_000_000

_PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))


class Folder(NamedTuple):
    path: str
    id: str
    extends: str | None


def shipped(name: str) -> str:
    """A folder that ships with the package, `rules` or `docs`; in a checkout it lies at the top."""
    packaged = os.path.join(_PACKAGE, "data", name)
    return packaged if os.path.isdir(packaged) else os.path.join(os.path.dirname(os.path.dirname(_PACKAGE)), name)


def is_library(path: PathLike) -> bool:
    """Whether the folder is a whole set of standards with its own vocabulary, as a checkout's `rules/` is."""
    return os.path.isfile(os.path.join(path, VOCABULARY, "quantities.yaml"))


def discover(path: PathLike) -> tuple[list[Folder], list[str]]:
    """The standards and the vocabularies in `path`, which is one standard or a folder of them."""
    root = os.path.abspath(path)
    if os.path.isfile(root):
        raise InvalidInput(
            es=f"{path} es un archivo. Indique la carpeta que tiene el {HEAD_FILE}.",
            en=f"{path} is a file. Give the folder that holds the {HEAD_FILE}.",
        )
    if not os.path.isdir(root):
        shown = excerpt(path, 300)
        raise InvalidInput(es=f"No existe la carpeta de reglas {shown}.", en=f"There is no rule folder {shown}.")
    if os.path.isfile(os.path.join(root, HEAD_FILE)):
        return [_identify(root)], []
    children = [entry.path for entry in _entries(root)]
    folders = [_identify(child) for child in children if os.path.isfile(os.path.join(child, HEAD_FILE))]
    vocabularies = [child for child in children if os.path.basename(child) == VOCABULARY]
    if not folders and not vocabularies:
        raise InvalidInput(
            es=f"Ni {path} ni sus subcarpetas tienen un {HEAD_FILE}. Cree uno con «normavial new standard».",
            en=f"Neither {path} nor its subfolders hold a {HEAD_FILE}. Make one with 'normavial new standard'.",
        )
    return folders, vocabularies


def _identify(path: str) -> Folder:
    """A warm query may not import the YAML reader, so two top-level keys are picked out of the text."""
    data = _read(os.path.join(path, HEAD_FILE))
    text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig", "replace")

    def key(name: str) -> str | None:
        match = re.search(rf"""(?:^|[\r\n]) *["']?{name}["']? *:\s+["']?([a-z][a-z0-9-]*)""", text)
        return match[1] if match and match[1] != "null" else None

    return Folder(path, key("id") or os.path.basename(path), key("extends"))


def _read(path: str) -> bytes:
    try:
        with open(path, "rb") as file:
            return file.read(min(os.fstat(file.fileno()).st_size, MAX_FOLDER_BYTES) + 1)
    except OSError as error:
        raise unreadable(path, error) from None


def _entries(path: str) -> list[os.DirEntry[str]]:
    try:
        return sorted(os.scandir(path), key=lambda entry: entry.name)
    except OSError as error:
        raise unreadable(path, error) from None


def read_files(root: str) -> dict[str, bytes]:
    """Every YAML file under `root`, by its relative path. Hidden files and linked folders are passed over."""
    files, size = {}, 0
    for name in _names(root, ""):
        files[name] = _read(os.path.join(root, name))
        size += len(files[name])
        if len(files) > MAX_FILES or size > MAX_FOLDER_BYTES:
            raise InvalidInput(
                es=f"{root} supera el límite de {MAX_FILES} archivos o de {MAX_FOLDER_BYTES} bytes.",
                en=f"{root} is over the limit of {MAX_FILES} files or {MAX_FOLDER_BYTES} bytes.",
            )
    return files


def _names(root: str, prefix: str) -> Iterable[str]:
    for entry in _entries(os.path.join(root, prefix)):
        if entry.name.startswith("."):
            continue
        if entry.is_dir(follow_symlinks=False):
            yield from _names(root, f"{prefix}{entry.name}/")
        elif entry.name.lower().endswith((".yaml", ".yml")) and entry.is_file():
            yield prefix + entry.name
        elif entry.name.lower().endswith((".yaml.txt", ".yml.txt")):  # Notepad adds it, and Windows hides it
            path = display_path(entry.path)
            raise InvalidInput(
                es=f"{path} no se leería como archivo de reglas. Quite «.txt» de su nombre.",
                en=f"{path} would not be read as a rule file. Remove '.txt' from its name.",
            )


def display_path(path: str) -> str:
    """Relative to the working folder when inside it, as editors and GitHub annotations want."""
    here = os.path.join(os.getcwd(), "")
    return (os.path.relpath(path) if os.path.join(path, "").startswith(here) else path).replace(os.sep, "/")
