"""Compare one standard on two sides, date by date.

Between two consecutive dates of either side nothing changes, so each such period is compared once. A revision, an
overlay and a slip fixed in place are then the same thing: versions that differ during some periods.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Generic, TypeVar

from normavial.knowledge import KnowledgeBase
from normavial.language import Json, joined, say
from normavial.review.diff.cells import changed_keys
from normavial.review.diff.changes import ADDED, REMOVED, Change, keyed, listed
from normavial.review.diff.dependence import behaviour, calling, reach, unplaced
from normavial.review.diff.formulas import Prover, formula_change, logic
from normavial.review.diff.impact import Impact, Version, measure
from normavial.review.diff.interface import named_changes
from normavial.review.diff.items import content, record_changes, revision_changes, version_changes
from normavial.review.diff.sampling import Landmarks, key_point

T = TypeVar("T")

QUESTIONS = 24_000
LEAST_QUESTIONS, MOST_QUESTIONS = 200, 2500

_BEGINNING = "0001-01-01"
_HEAD = {
    "name": say("nombre", "name"),
    "title": say("título", "title"),
    "issuer": say("emisor", "issuer"),
    "edition": say("edición", "edition"),
    "date": say("fecha de entrada en vigor", "date of effect"),
    "standing": say("vigencia", "standing"),
    "extends": say("extiende", "extends"),
    "transcription": say("transcripción", "transcription"),
}
_ELEMENT = say("tipo de elemento", "element type")


@dataclass
class Dated(Generic[T]):
    """Something that holds from `since` until the day before `until`. None is no limit."""

    what: T
    item: Json | None = None
    since: str | None = None
    until: str | None = None


@dataclass
class StandardDiff:
    id: str
    name: str
    changes: list[Dated[Change]] = field(default_factory=list)
    impacts: list[Dated[Impact]] = field(default_factory=list)


class _Day:
    """One side on one date."""

    def __init__(self, kb: KnowledgeBase, standard: str, date: str, names: dict[str, str]) -> None:
        self.kb = kb._variant(date)
        self.own = {item["name"]: item for item in self.kb._catalog.items(standard)}
        self.items = {names.get(name, name): item for name, item in self.own.items()}

    def version(self, name: str) -> tuple[str, int] | None:
        item = self.items.get(name)
        return (item["origin"], len(item.get("amended_by", ()))) if item else None

    @cached_property
    def landmarks(self) -> Landmarks:
        return Landmarks(self.own)


class StandardComparer:
    def __init__(self, old: KnowledgeBase, new: KnowledgeBase, standard: str, prover: Prover) -> None:
        self.old, self.new, self.standard, self.prover = old, new, standard, prover
        self.before, self.after = old._library[standard], new._library[standard]
        kept = self.before["items"]
        self.renamed = {a: name for a, name in self.after["aliases"].items() if a in kept and name not in kept}
        self.pairs = {
            self.renamed.get(name, name): (item, self.after["items"][self.renamed.get(name, name)])
            for name, item in kept.items()
            if self.renamed.get(name, name) in self.after["items"]
        }
        self.measured: dict[Any, Impact] = {}
        self.diff = StandardDiff(standard, self.after["standard"]["name"])

    def run(self, as_of: str | None) -> StandardDiff:
        self.diff.changes += (Dated(change) for change in self._frame())
        self.diff.changes += self._membership()
        for was, item in self.pairs.values():
            self.diff.changes += (Dated(each, item) for each in record_changes(was, item, was["name"] != item["name"]))
        dates = [as_of] if as_of else self._dates()
        for place, date in enumerate(dates):
            self._period(date, date if place else None, dates[place + 1] if place + 1 < len(dates) else None)
        return self.diff

    def _frame(self) -> Iterator[Change]:
        """What the standard says of itself, and what lies outside its items."""
        before, after = ({h["id"]: h for h in (b["standard"], *b["overlays"])} for b in (self.before, self.after))
        for name, head in (before | after).items():
            what = say(f"superposición {name} ({head['name']})", f"overlay {name} ({head['name']})")
            if name not in after:
                yield Change("overlay", joined(REMOVED, what), old=name, breaking=True)
            elif name not in before:
                yield Change("overlay", joined(ADDED, what), new=name)
            else:
                yield from keyed("standard", {k: joined(name, ", ", v) for k, v in _HEAD.items()}, before[name], head)
        shared = self.old._library.vocabulary()["elements"] | self.new._library.vocabulary()["elements"]
        own = ({k: v for k, v in b["elements"].items() if k not in shared} for b in (self.before, self.after))
        yield from named_changes("element", _ELEMENT, *own)
        gone, come = ([each | {"file": None} for each in b["left_out"]] for b in (self.before, self.after))
        what = say("pasaje no codificado", "passage left out")
        yield from listed("left_out", what, gone, come, lambda each: joined(str(each["lines"])))

    def _membership(self) -> Iterator[Dated[Change]]:
        for name, item in self.before["items"].items():
            if self.renamed.get(name, name) in self.pairs:
                continue
            if heir := self.after["aliases"].get(name):
                text = say(f"Su id lleva ahora a {heir}", f"Its id now leads to {heir}")
                lost = [each for each in version_changes(item, self.after["items"][heir]) if each.breaking]
                yield from (Dated(each, item) for each in (Change("renamed", text, item["id"], heir), *lost))
                continue
            text = say(
                f"Se quita el id {item['id']}. Si solo cambia de nombre, consérvelo en «aliases»; si una enmienda lo "
                "deroga, use una revisión",
                f"The id {item['id']} is removed. If it is only renamed, keep it under 'aliases'; if an amendment "
                "repeals it, use a revision",
            )
            yield Dated(Change("removed", text, item["id"], None, True, content(item, self.old._catalog)), item)
        for name, item in self.after["items"].items():
            if name not in self.pairs:
                shown = content(item, self.new._catalog)
                added = Change("added", say("Ítem nuevo", "New item"), new=item["id"], after=shown)
                start = item["since"] or (item["origin"] != self.standard and self._date_of(item)) or None
                yield Dated(added, item, start)
                yield from (Dated(each, item) for each in revision_changes(None, item))

    def _date_of(self, item: Json) -> str | None:
        date: str | None = self.new._catalog.heading(item["origin"])["date"]
        return date

    def _dates(self) -> list[str]:
        """The first day on which both sides are in force, and each later one on which either changes."""
        bundles = self.before, self.after
        first = max(bundle["standard"]["date"] or _BEGINNING for bundle in bundles)
        found = {head["date"] for bundle in bundles for head in bundle["overlays"]}
        waiting = [item for bundle in bundles for item in bundle["items"].values()]
        for item in waiting:
            found |= {item["since"], *(revision["date"] for revision in item["revisions"])}
            waiting += [item["earlier"]] if "earlier" in item else []
        return [first, *sorted(date for date in found if date and date > first)]

    def _period(self, date: str, since: str | None, until: str | None) -> None:
        old, new = _Day(self.old, self.standard, date, self.renamed), _Day(self.new, self.standard, date, {})
        pairs = {name: (old.items.get(name), new.items.get(name)) for name in self.pairs}
        pairs = {name: pair for name, pair in pairs.items() if unplaced(pair[0]) != unplaced(pair[1])}
        causes = {name for name, (was, item) in pairs.items() if behaviour(was) != behaviour(item)}
        impacts = dict(self._impacts(old, new, causes))
        for name, (was, item) in pairs.items():
            changes = list(version_changes(was, item)) if was and item else [_standing(item)]
            if was and item and "program" in was and "program" in item and logic(was) != logic(item):
                # An answer that moves while nothing else about the rule has changed settles it without sympy.
                alone = causes & reach([name], self.uses) == {name} and was["inputs"] == item["inputs"]
                settled = alone and name in impacts and impacts[name].moved > 0
                verdict = False if settled else self.prover.equivalent(calling(was, self.renamed), item)
                changes.insert(0, formula_change(was, item, verdict))
            for change in changes:
                _extend(self.diff.changes, Dated(change, self.pairs[name][1], since, until))
        for name, impact in impacts.items():
            impact.item = self.pairs[name][1]
            _extend(self.diff.impacts, Dated(impact, impact.item, since, until))

    @cached_property
    def uses(self) -> dict[str, list[str]]:
        uses: dict[str, list[str]] = {name: list(item["uses"]) for name, item in self.after["items"].items()}
        for name, (was, _) in self.pairs.items():
            uses[name] += [self.renamed.get(each, each) for each in was["uses"]]
        return uses

    def _impacts(self, old: _Day, new: _Day, causes: set[str]) -> Iterator[tuple[str, Impact]]:
        uses = self.uses
        users: dict[str, list[str]] = {}
        for name, used in uses.items():
            for each in used:
                users.setdefault(each, []).append(name)
        reached = reach(causes, users)
        # A clause's values have no inputs to range over: the change itself says it all.
        rules = [
            name
            for name in sorted(self.pairs, key=lambda name: name not in causes)
            if name in reached
            and all("result" in day.items.get(name, ()) for day in (old, new))
            and ("program" in new.items[name] or new.items[name]["inputs"])
        ]
        tables = [name for name in sorted(causes) if all("table" in day.items.get(name, ()) for day in (old, new))]
        hints = {n: [key_point(new.items[n], k) for k in changed_keys(old.items[n], new.items[n])] for n in tables}
        most = min(MOST_QUESTIONS, max(LEAST_QUESTIONS, QUESTIONS // max(1, len(rules))))
        for name in rules:
            below = sorted(reach([name], uses))
            # Most dates concern other items, and leave this rule's answers as they were in the period before.
            key = name, tuple(day.version(each) for day in (old, new) for each in below)
            if key not in self.measured:
                before, after = (Version(day.kb, day.items[name], day.landmarks) for day in (old, new))
                self.measured[key] = measure(before, after, [h for each in below for h in hints.get(each, ())], most)
            yield name, self.measured[key]


def _standing(item: Json | None) -> Change:
    text = say("Pasa a estar en vigor", "Now in force") if item else say("Deja de estar en vigor", "No longer in force")
    return Change("in_force", text, item is None, item is not None)


def _extend(found: list[Dated[T]], fresh: Dated[T]) -> None:
    """Something that also held in the period before is one entry, not two."""
    for each in found if fresh.since else ():
        if each.until == fresh.since and each.item is fresh.item and each.what == fresh.what:
            each.until = fresh.until
            return
    found.append(fresh)
