"""Verify a standard and its overlays, and place each finding in a file."""

import os
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from normavial.errors import InvalidInput
from normavial.knowledge import KnowledgeBase
from normavial.language import Json
from normavial.model.problems import Path, Problem
from normavial.model.reading import decode, line_at, read_yaml
from normavial.review.verify.amendments import amendments, check_amendments
from normavial.review.verify.coverage import Coverage
from normavial.review.verify.fidelity import check_item
from normavial.review.verify.findings import Finding, Span, citations
from normavial.review.verify.printed import Printed
from normavial.review.verify.rows import row_lines
from normavial.review.verify.sources import Transcription, open_transcription
from normavial.store.folders import PathLike, display_path


class Report(NamedTuple):
    """Of one standard or overlay. With no `transcription`, nothing was checked."""

    standard: str
    transcription: str | None
    items: int
    cells: int
    left_out: int
    amendments: list[Json]
    mismatches: list[Problem]
    gaps: list[Problem]


def verify(kb: KnowledgeBase, standard: str, sources: PathLike, stretch: Span | None = None) -> Report:
    """`standard` is the id of a standard or of an overlay. `stretch` narrows the report to some lines."""
    head = kb._catalog.heading(standard)
    transcription = open_transcription(sources, head)
    bundle = kb._library[kb._library.bases[standard]]
    items = own_items(bundle, standard)
    if transcription is None:
        return Report(standard, None, len(items), 0, 0, amendments(items), [], [])
    if stretch and stretch[0] > (length := len(transcription.lines)):
        raise InvalidInput(
            es=f"{transcription.path} no llega a la línea {stretch[0]}: tiene {length}.",
            en=f"{transcription.path} does not reach line {stretch[0]}: it has {length}.",
        )
    findings = find(bundle, head, transcription, stretch)
    checked = [item for item in items if not item["since"] and _touches(citations(item), stretch)]
    passages = [each for each in bundle["left_out"] if each["standard"] == standard]
    places = _Places(kb._library.folders[standard].path, transcription)
    return Report(
        standard,
        transcription.path,
        len(checked),
        sum(len(item["table"]["cells"]) for item in checked if item["kind"] == "table"),
        sum(_touches([each["lines"]], stretch) for each in passages),
        amendments(items),
        *([places.problem(each) for each in findings if each.kind == kind] for kind in ("mismatch", "gap")),
    )


def own_items(bundle: Json, origin: str) -> list[Json]:
    """The items that a standard or an overlay wrote, as first issued, whether or not a later overlay replaces them."""
    found = []
    for item in bundle["items"].values():
        while item and item["origin"] != origin:
            item = item.get("earlier")
        if item:
            found.append(item)
    return found


def find(bundle: Json, head: Json, transcription: Transcription, stretch: Span | None = None) -> list[Finding]:
    printed, items = Printed(transcription), own_items(bundle, head["id"])
    original = {item["name"]: item for item in items if not item["since"]}
    chosen = [item for item in original.values() if _touches(_reach(item), stretch)]
    passages = [each for each in bundle["left_out"] if each["standard"] == head["id"]]
    findings = list(check_amendments(items, head))
    blocks = (block for item in original.values() for block in item.get("blocks", ()))
    printed.rows.update(line for block in blocks for line in row_lines(block, printed))
    for item in chosen:
        findings += check_item(item, printed, original, bundle["quantities"])
    findings += Coverage(printed, original, chosen, passages).check(stretch or (1, printed.length))
    distinct = {(each.text["en"], id(each.holder), each.lines, each.path): each for each in findings}
    return [each for each in distinct.values() if _touches([each.lines] if each.lines else [], stretch)]


def _reach(item: Json) -> list[Span]:
    worked = [each["lines"] for each in item["examples"] if each["lines"]]
    return [*citations(item), *worked, *((each["line"], each["line"]) for each in item["errata"] if each["line"])]


def _touches(spans: list[Span], stretch: Span | None) -> bool:
    return stretch is None or any(first <= stretch[1] and stretch[0] <= last for first, last in spans)


class _Places:
    """A bundle knows only where an item starts, so a file is read again when there is something to point at."""

    def __init__(self, folder: str, transcription: Transcription) -> None:
        self.folder, self.transcription = folder, transcription
        self.files: dict[str, Any] = {}

    def problem(self, finding: Finding) -> Problem:
        holder = finding.holder
        if holder is None:
            return Problem(self.transcription.path, finding.lines[0] if finding.lines else 1, finding.text)
        path = os.path.join(self.folder, holder["file"])
        if "name" not in holder:
            return Problem(display_path(path), holder["file_line"], finding.text)
        if path not in self.files:
            with open(path, "rb") as file:
                self.files[path] = read_yaml(decode(file.read()))
        raw = next((each for each in self.files[path]["items"] if each.line == holder["file_line"]), None)
        line = line_at(raw, _path(raw, finding)) if raw else holder["file_line"]
        text = {lang: f"{holder['name']}: {words}" for lang, words in finding.text.items()}
        return Problem(display_path(path), line, text)


def _path(raw: Any, finding: Finding) -> Path:
    if not finding.near or (finding.path and finding.path[0] in raw):
        return finding.path
    numeral = re.compile(rf"(?<![\w.]){re.escape(finding.near)}(?:\.?0*)(?![.\d]*\d)")
    body = {key: value for key, value in raw.items() if key not in ("source", "also", "examples", "errata")}
    places = [path for path, text in _scalars(body, ()) if numeral.search(text)]
    in_text = bool(finding.path)
    return next((path for path in places if (path[-1] in ("es", "en")) == in_text), ())


def _scalars(node: Any, path: Path) -> Iterator[tuple[Path, str]]:
    if isinstance(node, str):
        yield path, node
    elif node:
        for key, value in node.items() if isinstance(node, dict) else enumerate(node):
            yield from _scalars(value, (*path, key))
