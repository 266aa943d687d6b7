"""Turn something found in a bundle into a problem at a file and line."""

import os

from normavial.knowledge import KnowledgeBase
from normavial.language import Json, Text
from normavial.model.problems import Problem
from normavial.store.folders import display_path


def item_path(kb: KnowledgeBase, item: Json) -> str:
    return os.path.join(kb._library.folders[item["origin"]].path, item["file"])


def problem_at(kb: KnowledgeBase, item: Json, text: Text, line: int | None = None, near: str | None = None) -> Problem:
    """At `line`, or the item's first line that holds the text `near`, or else where the item starts."""
    path, line = item_path(kb, item), line or item["file_line"]
    if near:
        with open(path, encoding="utf-8", errors="replace") as file:
            line = next((n for n, each in enumerate(file, 1) if n >= line and near in each), line)
    return Problem(display_path(path), line, {lang: f"{item['name']}: {words}" for lang, words in text.items()})
