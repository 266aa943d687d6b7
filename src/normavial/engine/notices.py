"""Read an evaluation's log for its notices and citations."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from normavial.engine.events import BRANCH, CASE, DEFAULT, ENTER, LEAVE, READ, REMARK, STEP, Log
from normavial.engine.messages import message
from normavial.engine.rule import Rule
from normavial.language import Json, Text
from normavial.quantities import value_text


class Remark(NamedTuple):
    """A notice in both languages. `rule` is the id of the item that gives it."""

    code: str
    text: Text
    rule: str


def citations_in(log: Log) -> list[Json]:
    found: list[Json] = []
    for rule in dict.fromkeys(event[1] for event in log if event[0] in (ENTER, READ)):
        found += [citation for citation in rule.citations if not any(_covers(other, citation) for other in found)]
    return found


def _covers(outer: Json, inner: Json) -> bool:
    """A passage need not be cited again for a few of its own lines."""
    if outer["lines"] and inner["lines"] and {**outer, "lines": None} == {**inner, "lines": None}:
        return bool(outer["lines"][0] <= inner["lines"][0] and inner["lines"][1] <= outer["lines"][1])
    return outer == inner


def remarks_in(log: Log) -> list[Remark]:
    found: list[Remark] = []
    for event in log:
        kind, rule = event[0], event[1]
        if kind == READ:
            found += _standing(rule, READ, None)
            for use in event[5]:
                if type(use) is int:
                    found += _standing(rule, READ, use)
                else:
                    found.append(Remark(*_reading(rule, use, event[3]), rule.item["id"]))
        elif kind not in (LEAVE, BRANCH):
            found += _standing(rule, kind, None if kind == ENTER else event[2])
    first: dict[tuple[str, str], Remark] = {}
    for remark in found:
        first.setdefault((remark.code, remark.text["en"]), remark)
    return list(first.values())


def _standing(rule: Rule, kind: int, part: Any) -> list[Remark]:
    """The notices of one part of a rule, which read the same in every answer."""
    key = kind, id(part) if type(part) is dict else part
    if key not in rule.remarks:
        rule.remarks[key] = [Remark(code, text, rule.item["id"]) for code, text in _remarks(rule, kind, part)]
    return rule.remarks[key]


def _remarks(rule: Rule, kind: int, part: Any) -> Iterator[tuple[str, Text]]:
    if kind == DEFAULT:
        spec = rule.item["inputs"][part]
        value = {lang: value_text(spec["default"], spec, lang) for lang in spec["title"]}
        yield "default", message("default", input=part, title=spec["title"], value=value)
    elif kind == ENTER:
        yield from _errata_in(rule, "answer", "formula")
    elif kind == STEP:
        yield from _errata_in(rule, part)
    elif kind in (REMARK, CASE):
        if notice := part if kind == REMARK else part.get("notice"):
            yield notice["code"], rule.catalog.plain(notice["text"], rule.item)
    elif part is None:
        yield from _errata_in(rule, "answer")
    else:
        yield from (erratum_notice(rule, erratum) for erratum in rule.marks(part, "erratum"))
        yield from (("note", rule.catalog.plain(note["text"], rule.item)) for note in rule.marks(part, "note"))


def _errata_in(rule: Rule, *parts: str) -> Iterator[tuple[str, Text]]:
    return (
        erratum_notice(rule, each) for each in rule.item["errata"] if each["in"] in parts and each["status"] != "layout"
    )


def erratum_notice(rule: Rule, erratum: Json) -> tuple[str, Text]:
    status, printed = erratum["status"], erratum["printed"]
    if status == "corrected" and rule.catalog.as_printed and erratum["in"] != "answer":
        status = "uncorrected"
    return "erratum", message(
        status,
        label=rule.item["source"]["label"],
        line=message("line", line=erratum["line"]) if erratum["line"] else "",
        printed=(f" ({printed})" if printed else "") if status == "suspected" else printed or "—",
        corrected=erratum["corrected"] or "—",
        evidence=rule.catalog.plain(erratum["evidence"], rule.item),
    )


def _reading(rule: Rule, use: tuple[Any, ...], arguments: Sequence[Any]) -> tuple[str, Text]:
    how, fork, lower, upper, taken = use
    axis = fork.axis
    # `basis` speaks of how the axis is read. Settling a tie, or a gap that the reading leaves, is always our choice.
    ours = (
        axis["basis"] == "editorial" or how == "shared" or (how == "neighbour" and axis["read"] in ("bands", "linear"))
    )
    text = message(
        how,
        given=rule.given_one(axis["name"], arguments[fork.position]),
        label=rule.item["source"]["label"],
        lower=rule.key(fork, lower),
        upper=rule.key(fork, upper),
        taken="" if taken is None else rule.key(fork, taken),
        basis=message("editorial_basis") if ours else "",
    )
    return {"interpolated": "interpolated", "flat": "clamped"}.get(how, "editorial" if ours else "note"), text
