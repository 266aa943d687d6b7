"""A diff as JSON. Unlike the text for people, it is never shortened."""

from typing import Any

from normavial.language import Json
from normavial.quantities import jsonable
from normavial.review.diff.changes import Change
from normavial.review.diff.comparison import Diff
from normavial.review.diff.designs import Verdicts
from normavial.review.diff.impact import Impact, Move, Refused
from normavial.review.diff.standards import Dated
from normavial.trees import ONLY_FIELD, fields_of


def to_dict(diff: Diff, lang: str) -> Json:
    return {
        "old": diff.old[lang],
        "new": diff.new[lang],
        "breaking": diff.breaking,
        "changes": [_change(standard, each, lang) for standard, each in diff.changes()],
        "impact": [_impact(each) for standard in diff.standards for each in standard.impacts],
        "designs": diff.designs and _designs(diff.designs, lang),
    }


def _change(standard: str | None, dated: Dated[Change], lang: str) -> Json:
    change, item = dated.what, dated.item
    return {
        "standard": standard,
        "item": item and item["id"],
        "label": item and item["source"]["label"],
        "kind": change.kind,
        "message": change.text[lang],
        "old": change.old,
        "new": change.new,
        **change.details,
        "breaking": change.breaking,
        "since": dated.since,
        "until": dated.until,
    }


def _impact(dated: Dated[Impact]) -> Json:
    impact, item = dated.what, dated.what.item
    record = "fields" in item["result"]

    def outcome(answer: Any) -> Json:
        if isinstance(answer, Refused):
            return {"status": answer.status}
        return {"status": "ok", "value": jsonable(answer if record else answer[ONLY_FIELD])}

    def move(each: Move, old: Any, new: Any) -> Json:
        return {"inputs": jsonable(each.inputs), "old": old, "new": new}

    def whole(each: Move) -> Json:
        return move(each, outcome(each.old), outcome(each.new))

    return {
        "rule": item["id"],
        "since": dated.since,
        "until": dated.until,
        "asked": impact.asked,
        "answered": impact.answered,
        "moved": impact.moved,
        "where": jsonable(impact.where),
        "values": [
            {
                "field": shift.field if record else None,
                "unit": fields_of(item)[shift.field]["unit"],
                "min_change": shift.least,
                "max_change": shift.most,
                "largest": move(shift.largest, jsonable(shift.largest.old), jsonable(shift.largest.new)),
            }
            for shift in impact.shifts
        ],
        "example": impact.example and whole(impact.example),
        "statuses": [whole(each) for each in impact.statuses],
    }


def _designs(verdicts: Verdicts, lang: str) -> Json:
    return {
        "checked": verdicts.checked,
        "flips": [
            {
                "file": flip.file,
                "element": (flip.new or flip.old).element,
                "quantity": (flip.new or flip.old).quantity,
                "since": flip.since,
                "old": flip.old and flip.old.to_dict(lang),
                "new": flip.new and flip.new.to_dict(lang),
            }
            for flip in verdicts.flips
        ],
        "unread": [{"file": file, "message": text[lang]} for file, text in verdicts.unread],
    }
