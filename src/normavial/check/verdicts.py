"""Weigh one value against the bounds of every requirement on it."""

from collections.abc import Sequence
from typing import NamedTuple

from normavial.check.requirements import HARD, Ruling
from normavial.language import Text
from normavial.units import factor

LENGTH_TOLERANCE = 0.002  # metres: a length given to a hundredth of a foot is within this
LENGTH_SHARE = 0.001  # of the limit, where that is less
OTHER_SHARE = 0.0002
_NOISE = 1e-9


class Limit(NamedTuple):
    """One bound against the value. `margin` is the room to spare, negative past the bound."""

    bound: str
    value: float
    margin: float
    broken: bool
    ruling: Ruling


class Verdict(NamedTuple):
    """`governing` is the limit that decides, and `reason` says why nothing does."""

    name: str
    limits: Sequence[Limit] = ()
    governing: Limit | None = None
    rulings: Sequence[Ruling] = ()
    reason: Text | None = None


def tolerance(limit: float, unit: str | None) -> float:
    metre = factor("m", unit or "")
    size = abs(limit)
    return _NOISE + (min(LENGTH_TOLERANCE * metre, LENGTH_SHARE * size) if metre else OTHER_SHARE * size)


def weigh(value: float, rulings: Sequence[Ruling], unit: str | None, slack: float) -> Verdict | None:
    """None when no requirement applies. A breach is certain even if another requirement cannot say; a pass is not."""
    limits = []
    for ruling in rulings:
        item = ruling.requirement.item
        judged = abs(value) if item["absolute"] else value
        for bound, limit in ruling.bounds.items():
            margin = judged - limit if bound.endswith("min") else limit - judged
            if abs(margin) <= slack + tolerance(limit, unit):
                margin = 0.0
            limits.append(Limit(bound, limit, margin, margin <= 0 if item["strict"] else margin < 0, ruling))
    broken = [limit for limit in limits if limit.broken]
    applied = [ruling for ruling in rulings if ruling.bounds]
    if failed := [limit for limit in broken if limit.bound in HARD]:
        return Verdict("fail", limits, min(failed, key=_gravity), applied)
    for ruling in rulings:
        if ruling.refusal:
            return Verdict("not_checked", rulings=[ruling], reason=ruling.refusal)
    if broken:
        return Verdict("advisory", limits, min(broken, key=_gravity), applied)
    return Verdict("pass", limits, min(limits, key=_nearness), applied) if limits else None


def _gravity(limit: Limit) -> tuple[bool, float]:
    return limit.ruling.requirement.item["force"] != "required", limit.margin


def _nearness(limit: Limit) -> tuple[bool, float]:
    return limit.bound not in HARD, limit.margin / (abs(limit.value) or _NOISE)
