"""Open a standard's transcription, and give the lines that an item cites."""

import hashlib
import os
from collections.abc import Sequence
from typing import NamedTuple

from normavial.errors import InvalidInput, too_large, unreadable
from normavial.language import Json
from normavial.store.folders import PathLike, display_path

MAX_BYTES = 20_000_000


class Transcription(NamedTuple):
    """`path` is as messages show it. Lines are counted from 1, so line `n` is `lines[n - 1]`."""

    path: str
    lines: Sequence[str]

    def line(self, number: int) -> str:
        return self.lines[number - 1] if 1 <= number <= len(self.lines) else ""


class Passage(NamedTuple):
    """One citation of an item: its printed label, and each line with its number."""

    label: str
    lines: list[tuple[int, str]]


def open_transcription(folder: PathLike, head: Json) -> Transcription | None:
    """The text that `head`, the contents of a `standard.yaml`, records; None if it records none."""
    if not os.path.isdir(folder):
        raise InvalidInput(
            es=f"No existe la carpeta de transcripciones {folder}.",
            en=f"There is no folder of transcriptions {folder}.",
        )
    recorded, standard = head.get("transcription"), head["id"]
    if not recorded:
        return None
    path = display_path(os.path.join(folder, recorded["file"]))
    if not os.path.isfile(path):
        raise InvalidInput(
            es=f"Falta la transcripción de {standard}: no existe {path}.",
            en=f"The transcription of {standard} is absent: there is no {path}.",
        )
    data = _read(path)
    # A Windows checkout changes the line ends and nothing else.
    found = [hashlib.sha256(each).hexdigest() for each in (data, data.replace(b"\r\n", b"\n"))]
    if recorded["sha256"] not in found:
        raise InvalidInput(
            es=f"{path} no es la transcripción que cita {standard}, o fue alterada: su SHA-256 es {found[0]} y "
            f"standard.yaml registra {recorded['sha256']}. Restaure el archivo: las citas cuentan sus líneas.",
            en=f"{path} is not the transcription that {standard} cites, or it was altered: its SHA-256 is {found[0]} "
            f"and standard.yaml records {recorded['sha256']}. Restore the file: the citations count its lines.",
        )
    try:
        text = data.decode("utf-8-sig")
    except UnicodeError:
        raise InvalidInput(es=f"{path} no es texto UTF-8.", en=f"{path} is not UTF-8 text.") from None
    return Transcription(path, text.replace("\r\n", "\n").removesuffix("\n").split("\n"))


def _read(path: str) -> bytes:
    try:
        with open(path, "rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise unreadable(path, error) from None
    if len(data) > MAX_BYTES:
        raise too_large(path, MAX_BYTES)
    return data


def cited_lines(transcription: Transcription, item: Json) -> list[Passage]:
    """The item's `source` and then each of its `also`, without empty lines."""
    passages = []
    for source in (item["source"], *item["also"]):
        if source["lines"]:
            first, last = source["lines"]
            numbered = enumerate(transcription.lines[first - 1 : last], first)
            passages.append(Passage(source["label"], [(number, text) for number, text in numbered if text.strip()]))
    return passages
