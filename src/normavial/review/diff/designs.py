"""Check the same designs under the old rules and the new, and keep the verdicts that differ."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from normavial.errors import InvalidInput, NormavialError
from normavial.knowledge import KnowledgeBase
from normavial.language import Text
from normavial.store.folders import HEAD_FILE

SUFFIXES = (".yaml", ".yml", ".json", ".csv", ".tsv", ".xlsx", ".xml", ".landxml")

_WORST_FIRST = ("fail", "not_checked", None, "advisory", "pass")


class Designs(NamedTuple):
    """`standard` and `defaults` serve the files that leave them out."""

    files: list[Path]
    standard: str | None
    defaults: Mapping[str, str]


class Flip(NamedTuple):
    """`old` and `new` are findings; one is None where that side has no requirement to give it."""

    file: str
    since: str | None
    old: Any
    new: Any


@dataclass
class Verdicts:
    checked: int = 0
    flips: list[Flip] = field(default_factory=list)
    unread: list[tuple[str, Text]] = field(default_factory=list)


def design_files(path: str) -> list[Path]:
    root = Path(path)
    if root.is_file():
        return [root]
    rules = [each.parent for each in root.rglob(HEAD_FILE)]
    files = [
        each
        for each in sorted(root.rglob("*"))
        if each.suffix.lower() in SUFFIXES
        and each.is_file()
        and not any(part.startswith((".", "~$")) for part in each.relative_to(root).parts)
        and not any(map(each.is_relative_to, rules))
    ]
    if not files:
        raise InvalidInput(
            es=f"No hay diseños en {path}. Se buscan archivos {', '.join(SUFFIXES)}.",
            en=f"There are no designs in {path}. The files looked for are {', '.join(SUFFIXES)}.",
        )
    return files


def flipped_verdicts(
    old: KnowledgeBase, new: KnowledgeBase, designs: Designs, changed: Sequence[str], later: Sequence[str]
) -> Verdicts:
    """Today's verdicts, and those of each `later` date on which a change takes effect."""
    verdicts = Verdicts()
    days = [(None, old, new), *((date, old._variant(date), new._variant(date)) for date in later)]
    for file in designs.files:
        try:
            verdicts.flips += list(_flips(file, _standard_for(file, new, designs, changed), designs, days))
            verdicts.checked += 1
        except NormavialError as error:
            verdicts.unread.append((file.as_posix(), error.text))
    verdicts.flips.sort(key=lambda flip: _WORST_FIRST.index(flip.new and flip.new.verdict))
    return verdicts


def _flips(
    file: Path, standard: str, designs: Designs, days: Sequence[tuple[str | None, KnowledgeBase, KnowledgeBase]]
) -> Iterator[Flip]:
    told, judged = set(), False
    for since, *sides in days:
        old, new = (_findings(kb, file, standard, designs) for kb in sides)
        judged = judged or any(each.verdict != "not_checked" for each in (*old.values(), *new.values()))
        for place in old | new:
            was, now = (side[place].verdict if place in side else "not_checked" for side in (old, new))
            if was != now and (place, was, now) not in told:
                told.add((place, was, now))
                yield Flip(file.as_posix(), since, old.get(place), new.get(place))
    if not judged:
        raise InvalidInput(
            es=f"Nada en él se puede comprobar con {standard}; «normavial check» dice por qué.",
            en=f"Nothing in it can be checked against {standard}; 'normavial check' says why.",
        )


def _standard_for(file: Path, kb: KnowledgeBase, designs: Designs, changed: Sequence[str]) -> str:
    """The one that the file names, or else --standard, or else the one standard that changed."""
    try:
        report = kb.check(file, defaults=designs.defaults)
    except InvalidInput as error:
        fallback = designs.standard or (changed[0] if len(changed) == 1 else None)
        if fallback is None or error.details.get("input") != "standard":
            raise
        report = kb.check(file, fallback, defaults=designs.defaults)
    return report.standard


def _findings(kb: KnowledgeBase, file: Path, standard: str, designs: Designs) -> dict[Any, Any]:
    found = {}
    repeats: Counter[Any] = Counter()
    for finding in kb.check(file, standard, defaults=designs.defaults).findings:
        place = finding.element, finding.quantity, finding.alignment, finding.station
        repeats[place] += 1
        found[place, repeats[place]] = finding
    return found
