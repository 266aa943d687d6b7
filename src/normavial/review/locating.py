"""Turn something found in a bundle into a problem at a file and line."""

import os
from typing import Any

from normavial.knowledge import KnowledgeBase
from normavial.language import Json, Text, joined
from normavial.model.problems import Problem
from normavial.model.reading import decode, read_yaml
from normavial.store.folders import display_path


def item_path(kb: KnowledgeBase, item: Json) -> str:
    return os.path.join(kb._library.folders[item["origin"]].path, item["file"])


def problem_at(kb: KnowledgeBase, item: Json, text: Text, line: int | None = None, near: str | None = None) -> Problem:
    """At `line`, or the item's first line that holds the text `near`, or else where the item starts."""
    path, line = item_path(kb, item), line or item["file_line"]
    if near:
        with open(path, encoding="utf-8", errors="replace") as file:
            line = next((n for n, each in enumerate(file, 1) if n >= line and near in each), line)
    return Problem(display_path(path), line, joined(item["name"], ": ", text))


class RuleFiles:
    """A bundle knows only where an item starts, so a file is read again when there is something to point at."""

    def __init__(self, kb: KnowledgeBase) -> None:
        self.kb = kb
        self._items: dict[str, list[Any]] = {}

    def written(self, item: Json) -> Any:
        """The item as its file has it, with the lines that `line_at` reads; None if it is no longer there."""
        path = item_path(self.kb, item)
        if path not in self._items:
            with open(path, "rb") as file:
                self._items[path] = read_yaml(decode(file.read()))["items"]
        return next((each for each in self._items[path] if each.line == item["file_line"]), None)
