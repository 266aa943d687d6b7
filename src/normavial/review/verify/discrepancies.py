"""What verification finds, before it is placed in a file."""

from typing import NamedTuple

from normavial.language import Json, Text, say
from normavial.model.problems import Path

Span = tuple[int, int]


class Discrepancy(NamedTuple):
    """A `mismatch` is a stored thing that the source does not bear out; a `gap` is a printed one that nothing stores.

    `lines` are those of the transcription that it concerns. `holder` is the item or the passage left out to mend, if
    there is one; within it, `path` leads to the place, and `near` is a numeral to look for there.
    """

    kind: str
    text: Text
    lines: Span | None
    holder: Json | None = None
    path: Path = ()
    near: str | None = None


def mismatch(
    item: Json, es: str, en: str, path: Path = (), line: int | None = None, near: str | None = None
) -> Discrepancy:
    own = item["source"]["lines"]
    return Discrepancy("mismatch", say(es, en), (line, line) if line else own and (own[0], own[1]), item, path, near)


def citations(item: Json) -> list[Span]:
    return [(each["lines"][0], each["lines"][1]) for each in (item["source"], *item["also"]) if each["lines"]]


def span_text(spans: list[Span]) -> str:
    return ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in spans)
