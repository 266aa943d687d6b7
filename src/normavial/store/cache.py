"""Bundles on disk, as JSON named by content hash. Any trouble here costs time and nothing else."""

import os
import time
import zlib
from contextlib import suppress

KEPT = 20


def directory() -> str:
    if chosen := os.environ.get("NORMAVIAL_CACHE"):
        return chosen
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")
    return os.path.join(home, "normavial")


def _seal(body: bytes | memoryview) -> bytes:
    return b'{"crc32":"%08x","bundle":' % zlib.crc32(body)


def fetch(key: str) -> bytes | None:
    """The checksum catches a damaged digit, which would still be valid JSON."""
    with suppress(OSError, ValueError), open(os.path.join(directory(), f"{key}.json"), "rb") as file:
        seal = file.read(len(_seal(b"")))
        body = file.read(os.fstat(file.fileno()).st_size - len(seal) - 1)
        if body and seal == _seal(body):
            return body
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
