"""Mistakes in rule files, each with its file, line and remedy."""

from typing import NamedTuple

from normavial.language import Json, Text, say

Path = tuple[str | int, ...]


class Problem(NamedTuple):
    file: str
    line: int
    text: Text

    def to_dict(self, lang: str) -> Json:
        return {"file": self.file, "line": self.line, "message": self.text[lang]}

    def describe(self, lang: str) -> str:
        return f"{self.file}:{self.line}: {self.text[lang]}"


class Mistake(ValueError):
    """Raised where the file is not known. `path` leads from the item, or the file, to the wrong part."""

    def __init__(self, es: str, en: str, path: Path = (), line: int | None = None) -> None:
        super().__init__(en)
        self.text = say(es, en)
        self.path = path
        self.line = line

    def at(self, path: Path) -> "Mistake":
        self.path = path
        return self
