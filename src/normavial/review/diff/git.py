"""Read folders of rule files as a git revision holds them, without touching the working tree."""

import os
import subprocess
from pathlib import Path

from normavial.errors import InvalidInput
from normavial.language import excerpt
from normavial.store.folders import MAX_FILES, MAX_FOLDER_BYTES

MAX_BYTES = 10 * MAX_FOLDER_BYTES


def _git(folder: str, *words: str, given: bytes = b"") -> "subprocess.CompletedProcess[bytes]":
    try:
        command = ["git", "--literal-pathspecs", "-C", folder, *words]
        return subprocess.run(command, input=given, capture_output=True, check=False)
    except OSError:
        raise InvalidInput(
            es="No se encuentra git. Instálelo, o compare dos carpetas: normavial diff ANTES DESPUÉS.",
            en="git cannot be found. Install it, or compare two folders: normavial diff OLD NEW.",
        ) from None


def _line(folder: str, *words: str) -> str | None:
    done = _git(folder, *words)
    return None if done.returncode else os.fsdecode(done.stdout).rstrip("\r\n")


def _output(folder: str, *words: str, given: bytes = b"") -> bytes:
    done = _git(folder, *words, given=given)
    if done.returncode:
        said = excerpt(done.stderr.decode(errors="replace").strip(), 300)
        raise InvalidInput(es=f"git ha fallado: {said}", en=f"git failed: {said}")
    return done.stdout


def repository(folder: str) -> str | None:
    """The top of the working tree that holds `folder`."""
    top = _line(folder, "rev-parse", "--show-toplevel")
    return os.path.realpath(top) if top else None


def commit(top: str, revision: str) -> str | None:
    return _line(top, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{commit}}")


def fork_point(top: str, first: str, second: str) -> str | None:
    commits = [found for each in (first, second) if (found := commit(top, each))]
    return _line(top, "merge-base", *commits) if len(commits) == 2 else None


def extract(top: str, revision: str, folders: list[str], target: Path) -> None:
    """Write the YAML under `folders`, which are relative to `top`. Links and hidden files are left behind."""
    blobs = []
    for entry in _output(top, "ls-tree", "-r", "-l", "-z", revision, "--", *folders).split(b"\0")[:-1]:
        facts, _, raw = entry.partition(b"\t")
        mode, _, name, size = facts.split()
        path = os.fsdecode(raw)
        parts = path.split("/")
        inside = not {"..", ".", ""} & set(parts) and not (os.name == "nt" and {"\\", ":"} & set(path))
        if mode.startswith(b"100") and inside and path.lower().endswith((".yaml", ".yml")):
            blobs.append((name, int(size), target.joinpath(*parts)))
    if len(blobs) > 10 * MAX_FILES or sum(size for _, size, _ in blobs) > MAX_BYTES:
        raise InvalidInput(
            es=f"Las reglas de {revision} superan el límite de {10 * MAX_FILES} archivos o de {MAX_BYTES} bytes.",
            en=f"The rules of {revision} are over the limit of {10 * MAX_FILES} files or {MAX_BYTES} bytes.",
        )
    data = _output(top, "cat-file", "--batch", given=b"".join(name + b"\n" for name, _, _ in blobs))
    position = 0
    for _, length, file in blobs:
        start = data.index(b"\n", position) + 1
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(data[start : start + length])
        position = start + length + 1
