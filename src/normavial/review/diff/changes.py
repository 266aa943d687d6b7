"""One change, and the plain comparison of two descriptions that most changes come from."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from normavial.language import LANGUAGES, Json, Text, both, joined, say

ADDED = say("Se añade: ", "Added: ")
REMOVED = say("Se quita: ", "Removed: ")

_LONG = 70


@dataclass(frozen=True)
class Change:
    """`text` says it in a line. `before` and `after` are longer passages, to be shown one above the other."""

    kind: str
    text: Text
    old: Any = None
    new: Any = None
    breaking: bool = False
    before: Text | None = None
    after: Text | None = None
    details: Json = field(default_factory=dict)


def bare(value: Any) -> Any:
    """Data without what only the layout of a file decides: line numbers and line breaks."""
    if isinstance(value, dict):
        return {key: bare(each) for key, each in value.items() if key != "file_line"}
    if isinstance(value, list):
        return [bare(each) for each in value]
    return " ".join(value.split()) if isinstance(value, str) else value


def written(value: Any, lang: str) -> str:
    """Any data, much as a rule file writes it."""
    if isinstance(value, dict):
        if set(value) == set(LANGUAGES):
            return str(value[lang])
        return "{" + ", ".join(f"{key}: {written(each, lang)}" for key, each in value.items() if _said(each)) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(written(each, lang) for each in value) + "]"
    return "—" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def _said(value: Any) -> bool:
    return value is not None and value is not False and value not in ([], {})


def replaced(kind: str, what: Text, old: Any, new: Any, breaking: bool = False) -> Iterator[Change]:
    """How `old` became `new`, down to the keys that differ. Each language of a text is a change of its own."""
    old, new = bare(old), bare(new)
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old | new:
            part = f" ({key})" if key in LANGUAGES else f", {key}"
            yield from replaced(kind, joined(what, part), old.get(key), new.get(key), breaking)
        return
    before, after = (both(partial(written, value)) for value in (old, new))
    if len(before["en"]) + len(after["en"]) > _LONG:
        yield Change(kind, what, old, new, breaking, None if old is None else before, None if new is None else after)
    else:
        yield Change(kind, joined(what, ": ", before, " → ", after), old, new, breaking)


def keyed(kind: str, names: Mapping[str, Text], old: Json, new: Json) -> Iterator[Change]:
    for key, what in names.items():
        yield from replaced(kind, what, old.get(key), new.get(key))


def listed(
    kind: str, what: Text, old: Iterable[Json], new: Iterable[Json], name: Callable[[Json], Text] | None = None
) -> Iterator[Change]:
    """Changes to a list whose order means nothing. An entry that went and one that came are paired by `name`."""
    before, after = bare(list(old)), bare(list(new))
    gone, come = [each for each in before if each not in after], [each for each in after if each not in before]

    def called(entry: Json) -> Text:
        return joined(what, " ", name(entry)) if name else what

    for entry in gone:
        partner = next((each for each in come if called(each) == called(entry)), None)
        if partner:
            come.remove(partner)
        yield from replaced(kind, called(entry) if partner else joined(REMOVED, called(entry)), entry, partner)
    for entry in come:
        yield from replaced(kind, joined(ADDED, called(entry)), None, entry)
