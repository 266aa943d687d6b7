"""Write the manual as a MkDocs project, and build it."""

import json
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

from normavial.errors import InvalidInput, missing_extra
from normavial.knowledge import KnowledgeBase
from normavial.manual.edition import Publishing
from normavial.manual.site import generate

_HERE = Path(__file__).parent
_MARKER = "assets/normavial.css"


def write_project(kb: KnowledgeBase, out: Path, publishing: Publishing) -> None:
    """Markdown pages, a theme and a `mkdocs.yml` that needs no hook or plugin."""
    with _writing(out, f"theme/{_MARKER}"):
        site = generate(kb, publishing)
        for name in ("docs", "theme"):
            shutil.rmtree(out / name, ignore_errors=True)
        shutil.copytree(_HERE / "theme", out / "theme")
        for folder in {os.path.dirname(path) for path in site.files}:
            (out / "docs" / folder).mkdir(parents=True, exist_ok=True)
        for path, data in site.files.items():
            (out / "docs" / path).write_bytes(data)
        settings = site.settings | {"site_url": publishing.site_url}
        added = "".join(f"{key}: {json.dumps(value, ensure_ascii=False)}\n" for key, value in settings.items())
        (out / "mkdocs.yml").write_text((_HERE / "settings.yml").read_text("utf-8") + added, "utf-8")


def build_site(kb: KnowledgeBase, out: Path, publishing: Publishing) -> None:
    if not (find_spec("mkdocs") and find_spec("material")):
        raise missing_extra("manual", "mkdocs-material")
    from mkdocs.commands.build import build
    from mkdocs.config import load_config

    with _writing(out, _MARKER), tempfile.TemporaryDirectory(prefix="normavial-manual-") as scratch:
        write_project(kb, Path(scratch), publishing)
        build(load_config(os.path.join(scratch, "mkdocs.yml"), site_dir=os.path.abspath(out)))


@contextmanager
def _writing(out: Path, marker: str) -> Iterator[None]:
    """A build replaces what its folder holds, so it takes only an empty one or an earlier manual."""
    try:
        if out.exists() and not (out / marker).is_file() and any(name[0] != "." for name in os.listdir(out)):
            raise InvalidInput(
                es=f"{out} tiene archivos que no son de un manual, y se perderían. Elija una carpeta nueva o vacía.",
                en=f"{out} holds files that are not a manual's, and they would be lost. Pick a new or empty folder.",
            )
        out.mkdir(parents=True, exist_ok=True)
        yield
    except OSError as error:
        place = error.filename or out
        raise InvalidInput(
            es=f"No se puede escribir en {place}: {error.strerror}.", en=f"{place} cannot be written: {error.strerror}."
        ) from None
