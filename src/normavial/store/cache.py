"""Bundles on disk, as JSON named by content hash. Any trouble here costs time and nothing else."""

import json
import os
import time
import zlib
from contextlib import suppress

from normavial.language import Json

KEPT = 20


def directory() -> str:
    if chosen := os.environ.get("NORMAVIAL_CACHE"):
        return chosen
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")
    return os.path.join(home, "normavial")


def _seal(body: bytes | memoryview) -> bytes:
    return b'{"crc32":"%08x","bundle":' % zlib.crc32(body)


def fetch(key: str) -> Json | None:
    """The checksum catches a damaged digit, which would still be valid JSON."""
    with suppress(OSError, ValueError), open(os.path.join(directory(), f"{key}.json"), "rb") as file:
        seal, body = file.read(len(_seal(b""))), file.read()[:-1]
        if seal == _seal(body):
            bundle: Json = json.loads(body)
            return bundle
    return None


def keep(key: str, body: bytes) -> None:
    folder = directory()
    draft = os.path.join(folder, f"{key}.{os.getpid()}.{time.monotonic_ns()}.tmp")
    try:
        os.makedirs(folder, exist_ok=True)
        with open(draft, "wb") as file:
            file.write(_seal(body) + body + b"}")
        os.replace(draft, os.path.join(folder, f"{key}.json"))
        _prune(folder, key.rpartition("-")[0])
    except OSError:
        with suppress(OSError):
            os.remove(draft)


def _prune(folder: str, standard: str) -> None:
    versions = [entry for entry in os.scandir(folder) if entry.name.rpartition("-")[0] == standard]
    for entry in sorted(versions, key=lambda entry: entry.stat().st_mtime)[:-KEPT]:
        os.remove(entry.path)
