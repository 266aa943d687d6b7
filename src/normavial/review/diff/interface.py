"""Changes to what a caller gives and gets. Those that stop a working call, or change what it means, are breaking."""

from collections.abc import Iterator

from normavial.language import Json, Text, fold, joined, say
from normavial.review.diff.changes import ADDED, REMOVED, Change, replaced
from normavial.trees import is_required

_INPUT = say("entrada", "input")
_FIELD = say("campo", "field")
_RESULT = say("resultado", "result")
_APART = ("unit", "type", "choices", "aliases", "fields", "written", "printed")
_WIDER = {("integer", "number")}


def interface_changes(old: Json, new: Json) -> Iterator[Change]:
    if "result" not in new:
        if "result" in old:
            yield Change("result", say("Ya no da ningún valor", "It no longer gives a value"), breaking=True)
        return
    if "result" not in old:
        yield Change("result", say("Ahora da un valor", "It now gives a value"))
        return
    yield from named_changes("input", _INPUT, old["inputs"], new["inputs"])
    for name, spec in new["inputs"].items():
        if is_required(spec) and not (name in old["inputs"] and is_required(old["inputs"][name])):
            text = say(f"Ahora hay que dar la entrada {name}", f"The input {name} must now be given")
            yield Change("input", text, new=name, breaking=True)
    before, after = old["result"], new["result"]
    if "fields" in before and "fields" in after:
        yield from named_changes("field", _FIELD, before["fields"], after["fields"])
    else:
        # A single result bears the item's title, whose change is told once.
        yield from _spec_changes("result", _RESULT, before | {"title": None}, after | {"title": None})
    for key in ("element", "judges"):
        yield from replaced("requirement", say(key, key), old.get(key), new.get(key), breaking=key in old)


def named_changes(kind: str, what: Text, old: Json, new: Json) -> Iterator[Change]:
    """Quantities by name: a rule's inputs or fields, or those of a vocabulary."""
    for name in old | new:
        called = joined(what, " ", name)
        if name not in new:
            yield Change(kind, joined(REMOVED, called), old=name, breaking=True)
        elif name not in old:
            yield Change(kind, joined(ADDED, called), new=name)
        else:
            yield from _spec_changes(kind, called, old[name], new[name])


def _spec_changes(kind: str, what: Text, old: Json, new: Json) -> Iterator[Change]:
    yield from replaced("unit", joined(what, say(", unidad", ", unit")), old.get("unit"), new.get("unit"), True)
    types = old.get("type"), new.get("type")
    yield from replaced(kind, joined(what, say(", tipo", ", type")), *types, breaking=types not in _WIDER)
    yield from _alias_changes(kind, what, old, new)
    before, after = old.get("choices") or {}, new.get("choices") or {}
    for choice in before | after:
        called = joined(what, say(", opción ", ", choice "), choice)
        if choice not in after:
            yield Change(kind, joined(REMOVED, called), old=choice, breaking=True)
        elif choice not in before:
            yield Change(kind, joined(ADDED, called), new=choice)
        else:
            yield from _alias_changes(kind, called, before[choice], after[choice])
            yield from replaced(kind, called, _rest(before[choice]), _rest(after[choice]))
    yield from replaced(kind, what, _rest(old), _rest(new))


def _rest(spec: Json) -> Json:
    return {key: value for key, value in spec.items() if key not in _APART}


def _alias_changes(kind: str, what: Text, old: Json, new: Json) -> Iterator[Change]:
    before, after = ({fold(word): word for word in spec.get("aliases", ())} for spec in (old, new))
    if gone := [word for key, word in before.items() if key not in after]:
        yield Change(kind, joined(REMOVED, what, ", alias ", ", ".join(gone)), old=gone, breaking=True)
    if come := [word for key, word in after.items() if key not in before]:
        yield Change(kind, joined(ADDED, what, ", alias ", ", ".join(come)), new=come)
