"""Compare two sets of rules: their vocabulary, their standards, and the verdicts that they give."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from normavial.errors import InvalidInput
from normavial.knowledge import KnowledgeBase, open_library
from normavial.language import LANGUAGES, Json, Text, joined, say
from normavial.review.diff.changes import ADDED, REMOVED, Change, replaced
from normavial.review.diff.designs import Designs, Verdicts, flipped_verdicts
from normavial.review.diff.formulas import Prover
from normavial.review.diff.interface import named_changes
from normavial.review.diff.sides import Side
from normavial.review.diff.standards import Dated, StandardComparer, StandardDiff
from normavial.store.folders import read_files
from normavial.store.library import BrokenRules

_BROKEN = {
    "old": say("No se pueden leer las reglas de antes ({name}).", "The old rules ({name}) cannot be read."),
    "new": say("No se pueden leer las reglas de después ({name}).", "The new rules ({name}) cannot be read."),
}


@dataclass
class Diff:
    old: Text
    new: Text
    vocabulary: list[Change] = field(default_factory=list)
    standards: list[StandardDiff] = field(default_factory=list)
    designs: Verdicts | None = None

    def changes(self) -> Iterator[tuple[str | None, Dated[Change]]]:
        yield from ((None, Dated(each)) for each in self.vocabulary)
        yield from ((standard.id, each) for standard in self.standards for each in standard.changes)

    @property
    def breaking(self) -> bool:
        return any(each.what.breaking for _, each in self.changes())


def compare(
    old: Side,
    new: Side,
    as_of: str | None = None,
    as_printed: bool = False,
    lang: str = "en",
    designs: Designs | None = None,
) -> Diff:
    """With `as_of`, the texts in force on that date; otherwise those of every date, future ones included."""
    sides = {"old": old, "new": new}
    opened = {}
    for which, side in sides.items():
        with _blaming(which, side):
            opened[which] = open_library(side.rules, side.base, as_of, as_printed, lang)
            opened[which]._library.vocabulary()
    before, after = opened["old"], opened["new"]
    diff = Diff(old.name, new.name, list(_vocabulary_changes(before, after)))
    prover = Prover()
    for standard in _standards(old, new, before, after):
        if _files(before, standard) == _files(after, standard):
            continue  # and neither side need be compiled
        for which, kb in opened.items():
            with _blaming(which, sides[which]):
                kb._library.get(standard)
        if standard in before._library and standard in after._library:
            found = StandardComparer(before, after, standard, prover).run(as_of and after.as_of)
        else:
            found = _whole(standard, after if standard in after._library else before, standard in after._library)
        if found.changes or found.impacts:
            diff.standards.append(found)
    if designs:
        later = {each.since for _, each in diff.changes() if each.since and each.since > after.as_of}
        dates = [] if as_of else sorted(later)
        diff.designs = flipped_verdicts(before, after, designs, [each.id for each in diff.standards], dates)
    return diff


@contextmanager
def _blaming(which: str, side: Side) -> Iterator[None]:
    """Say which side is at fault, and name its files as the user knows them."""

    def named(text: str) -> str:
        return text.replace(*side.scratch) if side.scratch else text

    try:
        yield
    except InvalidInput as error:
        if not isinstance(error, BrokenRules) and not (side.scratch and side.scratch[0] in error.text["en"]):
            raise
        for lang in LANGUAGES:
            error.text[lang] = f"{_BROKEN[which][lang].format(name=side.name[lang])} {named(error.text[lang])}"
        error.details["side"] = which
        if isinstance(error, BrokenRules):
            error.problems = [each._replace(file=named(each.file)) for each in error.problems]
        raise


def _standards(old: Side, new: Side, before: KnowledgeBase, after: KnowledgeBase) -> list[str]:
    every = list(dict.fromkeys([*after._library, *before._library]))
    if old.only is None and new.only is None:
        return every
    named = (old.only or frozenset()) | (new.only or frozenset())
    bases = {kb._library.bases.get(name) for kb in (before, after) for name in named}
    return [standard for standard in every if standard in bases]


def _files(kb: KnowledgeBase, standard: str) -> list[dict[str, bytes]]:
    library = kb._library
    folders = [*library.vocabularies, *(folder.path for folder in library.layers.get(standard, ()))]
    return [read_files(folder) for folder in folders]


def _whole(standard: str, kb: KnowledgeBase, added: bool) -> StandardDiff:
    bundle = kb._library[standard]
    count = len(bundle["items"])
    what = say(f"norma {standard} (ítems: {count})", f"standard {standard} (items: {count})")
    old, new = (None, standard) if added else (standard, None)
    change = Change("standard", joined(ADDED if added else REMOVED, what), old, new, breaking=not added)
    return StandardDiff(standard, bundle["standard"]["name"], [Dated(change)])


def _vocabulary_changes(before: KnowledgeBase, after: KnowledgeBase) -> Iterator[Change]:
    old: Json = before._library.vocabulary()
    new: Json = after._library.vocabulary()
    yield from named_changes("quantity", say("magnitud", "quantity"), old["quantities"], new["quantities"])
    yield from named_changes("element", say("tipo de elemento", "element type"), old["elements"], new["elements"])
    yield from replaced("task", say("tareas", "tasks"), old["tasks"], new["tasks"])
    yield from replaced("term", say("glosario", "glossary"), old["glossary"], new["glossary"])
