"""Verify a standard and its overlays, and place each discrepancy in a file."""

import os
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from normavial.errors import InvalidInput
from normavial.knowledge import KnowledgeBase
from normavial.language import Json
from normavial.model.problems import Path, Problem
from normavial.model.reading import line_at
from normavial.review.locating import RuleFiles, problem_at
from normavial.review.verify.amendments import amendments, check_amendments
from normavial.review.verify.coverage import Coverage
from normavial.review.verify.discrepancies import Discrepancy, Span, citations
from normavial.review.verify.fidelity import check_item
from normavial.review.verify.printed import Printed
from normavial.review.verify.rows import row_lines
from normavial.review.verify.sources import Transcription, open_transcription
from normavial.store.folders import PathLike, display_path


class Verification(NamedTuple):
    """Of one standard or overlay. With no `transcription`, nothing was checked."""

    standard: str
    transcription: str | None
    items: int
    cells: int
    left_out: int
    amendments: list[Json]
    mismatches: list[Problem]
    gaps: list[Problem]


def verify(kb: KnowledgeBase, standard: str, sources: PathLike, stretch: Span | None = None) -> Verification:
    """`standard` is the id of a standard or of an overlay. `stretch` narrows the report to some lines."""
    head = kb._catalog.heading(standard)
    transcription = open_transcription(sources, head)
    bundle = kb._library[kb._library.bases[standard]]
    items = own_items(bundle, standard)
    if transcription is None:
        return Verification(standard, None, len(items), 0, 0, amendments(items), [], [])
    if stretch and stretch[0] > (length := len(transcription.lines)):
        raise InvalidInput(
            es=f"{transcription.path} no llega a la línea {stretch[0]}: tiene {length}.",
            en=f"{transcription.path} does not reach line {stretch[0]}: it has {length}.",
        )
    discrepancies = find(bundle, head, transcription, stretch)
    checked = [item for item in items if not item["since"] and _touches(citations(item), stretch)]
    passages = [each for each in bundle["left_out"] if each["standard"] == standard]
    files = RuleFiles(kb)
    mismatches, gaps = (
        [_problem(each, transcription, files) for each in discrepancies if each.kind == kind]
        for kind in ("mismatch", "gap")
    )
    return Verification(
        standard,
        transcription.path,
        len(checked),
        sum(len(item["table"]["cells"]) for item in checked if item["kind"] == "table"),
        sum(_touches([each["lines"]], stretch) for each in passages),
        amendments(items),
        mismatches,
        gaps,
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


def find(bundle: Json, head: Json, transcription: Transcription, stretch: Span | None = None) -> list[Discrepancy]:
    printed, items = Printed(transcription), own_items(bundle, head["id"])
    original = {item["name"]: item for item in items if not item["since"]}
    chosen = [item for item in original.values() if _touches(_reach(item), stretch)]
    passages = [each for each in bundle["left_out"] if each["standard"] == head["id"]]
    discrepancies = list(check_amendments(items, head))
    blocks = (block for item in original.values() for block in item.get("blocks", ()))
    printed.rows.update(line for block in blocks for line in row_lines(block, printed))
    for item in chosen:
        discrepancies += check_item(item, printed, original, bundle["quantities"])
    discrepancies += Coverage(printed, original, chosen, passages).check(stretch or (1, printed.length))
    distinct = {(each.text["en"], id(each.holder), each.lines, each.path): each for each in discrepancies}
    return [each for each in distinct.values() if _touches([each.lines] if each.lines else [], stretch)]


def _reach(item: Json) -> list[Span]:
    worked = [each["lines"] for each in item["examples"] if each["lines"]]
    return [*citations(item), *worked, *((each["line"], each["line"]) for each in item["errata"] if each["line"])]


def _touches(spans: list[Span], stretch: Span | None) -> bool:
    return stretch is None or any(first <= stretch[1] and stretch[0] <= last for first, last in spans)


def _problem(discrepancy: Discrepancy, transcription: Transcription, files: RuleFiles) -> Problem:
    holder = discrepancy.holder
    if holder is None:
        return Problem(transcription.path, discrepancy.lines[0] if discrepancy.lines else 1, discrepancy.text)
    if "name" not in holder:  # a passage left out
        folder = files.kb._library.folders[holder["standard"]].path
        return Problem(display_path(os.path.join(folder, holder["file"])), holder["file_line"], discrepancy.text)
    raw = files.written(holder)
    return problem_at(files.kb, holder, discrepancy.text, line_at(raw, _path(raw, discrepancy)) if raw else None)


def _path(raw: Any, discrepancy: Discrepancy) -> Path:
    if not discrepancy.near or (discrepancy.path and discrepancy.path[0] in raw):
        return discrepancy.path
    numeral = re.compile(rf"(?<![\w.]){re.escape(discrepancy.near)}(?:\.?0*)(?![.\d]*\d)")
    body = {key: value for key, value in raw.items() if key not in ("source", "also", "examples", "errata")}
    places = [path for path, text in _scalars(body, ()) if numeral.search(text)]
    in_text = bool(discrepancy.path)
    return next((path for path in places if (path[-1] in ("es", "en")) == in_text), ())


def _scalars(node: Any, path: Path) -> Iterator[tuple[Path, str]]:
    if isinstance(node, str):
        yield path, node
    elif node:
        for key, value in node.items() if isinstance(node, dict) else enumerate(node):
            yield from _scalars(value, (*path, key))
