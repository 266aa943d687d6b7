"""Damage the tables of real standards at random, and require `verify` to catch every change.

    python .ci/mutate.py --sources DIR [--count 200] [--seed 1] [--rules DIR] [STANDARD ...]

Each change is made to the text of a rule file, which is then read, compiled and verified by the product's own code. To
be quick, only the changed file is compiled again and only the lines that its table cites are verified. A change that
the compiler already refuses is not counted. In rows taken from prose, cells that the source does not print as numbers
(words, and those declared as `derived`) are left alone, since there is nothing to hold them to. Nothing is
written to disk.
"""

import argparse
import os
import random
import re
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from normavial.compiler.folders import HEAD_FILE, read_folder
from normavial.compiler.items import Draft
from normavial.compiler.specs import refined_all
from normavial.knowledge import KnowledgeBase, open_library
from normavial.language import Json
from normavial.model.problems import Problem
from normavial.model.reading import decode, read_yaml
from normavial.review.checkout import checkout_rules
from normavial.review.verify.discrepancies import citations
from normavial.review.verify.report import find, own_items
from normavial.review.verify.sources import open_transcription
from normavial.review.verify.stored import derived, is_among, numerals
from normavial.store.folders import read_files

MAX_TRIES = 50

_ENTRY = re.compile(r"""\s*("[^"]*"|'[^']*'|\[[^\]]*\]|[^,\]]*[^,\]\s])\s*([,\]])""")


class Row(NamedTuple):
    """A row in the text of its file: where it starts and ends, and where each of its cells does."""

    start: int
    end: int
    cells: list[tuple[int, int]]


Mutation = Callable[[str, list[Row], random.Random], str | None]


def _numeric_cells(text: str, rows: list[Row]) -> list[tuple[int, int]]:
    return [(a, b) for row in rows for a, b in row.cells if re.match(r"\W*\d", text[a:b])]


def changed_digit(text: str, rows: list[Row], rng: random.Random) -> str | None:
    start, end = rng.choice(_numeric_cells(text, rows))
    at = rng.choice([n for n in range(start, end) if text[n].isdigit()])
    return text[:at] + rng.choice([digit for digit in "0123456789" if digit != text[at]]) + text[at + 1 :]


def swapped_cells(text: str, rows: list[Row], rng: random.Random) -> str | None:
    one = rng.choice(_numeric_cells(text, rows))
    (a, b), (c, d) = sorted((one, rng.choice([cell for row in rows for cell in row.cells])))
    first, second = ([float(n) for n in re.findall(r"-?\d+(?:\.\d+)?", each)] for each in (text[a:b], text[c:d]))
    return text[:a] + text[c:d] + text[b:c] + text[a:b] + text[d:] if first != second else None


def blanked_cell(text: str, rows: list[Row], rng: random.Random) -> str | None:
    start, end = rng.choice(_numeric_cells(text, rows))
    return text[:start] + "~" + text[end:]


def dropped_row(text: str, rows: list[Row], rng: random.Random) -> str | None:
    row = rng.choice(rows)
    start = text.rfind("\n", 0, row.start)
    return text[:start] + text[text.index("\n", row.end) :] if text[start : row.start].strip() == "-" else None


MUTATIONS: tuple[Mutation, ...] = (changed_digit, swapped_cells, blanked_cell, dropped_row)


def rows_in(text: str, item: Json) -> list[Row]:
    """The table's rows that are written one to a line, as nearly all are."""
    raw = next(each for each in read_yaml(text)["items"] if each.line == item["file_line"])
    starts = [0, *(match.end() for match in re.finditer("\n", text))]
    rows = []
    for part, block in zip(raw.get("blocks") or [raw], item["blocks"], strict=True):
        for row in part["rows"]:
            if opening := re.compile(r" *- \[|.*rows: \[\[").match(text, starts[row.line - 1]):
                entries = list(_entries(text, opening.end()))
                cells = [
                    (a, b) for a, b in entries[len(block["stub"]) :] if block["lines"] or _is_printed(text[a:b], item)
                ]
                if cells and len(entries) == len(row):
                    rows.append(Row(opening.end() - 1, entries[-1][1], cells))
    return rows


def _is_printed(cell: str, item: Json) -> bool:
    return bool(re.match(r"\W*\d", cell)) and not all(is_among(number, derived(item)) for number in numerals(cell))


def _entries(text: str, at: int) -> Iterator[tuple[int, int]]:
    while match := _ENTRY.match(text, at):
        yield match.span(1)
        if match[2] == "]":
            return
        at = match.end()


class Target:
    """A table, and what `verify` says of its lines before any change."""

    def __init__(self, kb: KnowledgeBase, item: Json, sources: str) -> None:
        self.item, self.bundle = item, kb._library[item["standard"]]
        self.head = kb._catalog.heading(item["origin"])
        self.transcription = open_transcription(sources, self.head)
        self.root = kb._library.folders[item["origin"]].path
        self.files = read_files(self.root)
        self.text = decode(self.files[item["file"]])
        self.rows = rows_in(self.text, item)
        self.before = self.findings(self.text)
        if self.before is None:
            sys.exit(f"{item['id']} does not compile on its own.")

    def findings(self, text: str) -> set[Any] | None:
        """What `verify` finds when the table's file has this text, or None if the compiler refuses it."""
        problems: list[Problem] = []
        contents = read_folder(
            self.root, {HEAD_FILE: self.files[HEAD_FILE], self.item["file"]: text.encode()}, problems
        )
        if problems or not contents or not self.transcription:
            return None
        entry = next(each for each in contents.entries if each.item.id == self.item["name"])
        draft = Draft(entry, self.item["standard"], refined_all(self.bundle["quantities"], entry.quantities), {})
        if not draft.usable:
            return None
        bundle = self.bundle | {"items": self.bundle["items"] | {self.item["name"]: self.item | draft.compiled}}
        spans = citations(self.item)
        stretch = min(first for first, _ in spans), max(last for _, last in spans)
        return {
            (each.text["en"], each.lines, each.path) for each in find(bundle, self.head, self.transcription, stretch)
        }


def mutate(
    kb: KnowledgeBase, standards: list[str], sources: str, count: int, seed: int
) -> tuple[Counter[str], list[str]]:
    """How many changes of each kind were caught, and those that were missed. Every table is as likely as any other."""
    rng = random.Random(seed)
    tables = [
        item
        for name in standards
        if kb._catalog.heading(name)["transcription"]
        for item in own_items(kb._library[kb._library.bases[name]], name)
        if item["kind"] == "table" and not item["since"]
    ]
    targets: dict[str, Target] = {}
    caught: Counter[str] = Counter()
    missed: list[str] = []
    for _ in range(MAX_TRIES * count if tables else 0):
        done = caught.total() + len(missed)
        if done == count:
            break
        item, mutation = rng.choice(tables), MUTATIONS[done % len(MUTATIONS)]
        target = targets[item["id"]] = targets.get(item["id"]) or Target(kb, item, sources)
        text = mutation(target.text, target.rows, rng) if _numeric_cells(target.text, target.rows) else None
        after = target.findings(text) if text else None
        if text is None or after is None:
            continue
        if after - (target.before or set()):
            caught[mutation.__name__] += 1
        else:
            line = os.path.commonprefix([target.text, text]).count("\n")
            changed = text.split("\n")[line].strip()
            missed.append(f"{target.root}/{item['file']}:{line + 1}: {mutation.__name__} was not caught: {changed}")
    return caught, missed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("standards", nargs="*")
    parser.add_argument("--sources", required=True)
    parser.add_argument("--rules", action="append", default=[])
    parser.add_argument("--count", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    kb = open_library(args.rules, checkout_rules())
    caught, missed = mutate(kb, args.standards or list(kb._library), args.sources, args.count, args.seed)
    kinds = ", ".join(f"{name} {number}" for name, number in caught.items())
    print(*missed, f"verify caught {caught.total()} of {args.count} changes ({kinds}).", sep="\n")
    return int(caught.total() < args.count)


if __name__ == "__main__":
    sys.exit(main())
