"""A verdict on one quantity of one element, and how it reads."""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from normavial.check.design import Element
from normavial.check.requirements import HARD, Ruling
from normavial.check.verdicts import Limit, Verdict
from normavial.engine.answer import Citation, Notice
from normavial.engine.notices import Remark
from normavial.language import Json, number_text, say
from normavial.names import FORCE_NAMES
from normavial.quantities import tidy
from normavial.units import with_unit

_BOUNDS = {
    "min": say("el mínimo", "the minimum"),
    "max": say("el máximo", "the maximum"),
    "desirable_min": say("el mínimo deseable", "the desirable minimum"),
    "desirable_max": say("el máximo deseable", "the desirable maximum"),
}
_MEETS = say("{title}: {provided} cumple {bound} de {limit}.", "{title}: {provided} meets {bound} of {limit}.")
_UNDER = say("{title}: {provided} no alcanza {bound} de {limit}.", "{title}: {provided} is below {bound} of {limit}.")
_OVER = say("{title}: {provided} supera {bound} de {limit}.", "{title}: {provided} is above {bound} of {limit}.")
_STRICTLY = {
    "min": say("{title}: {provided} debe ser mayor que {limit}.", "{title}: {provided} must be more than {limit}."),
    "max": say("{title}: {provided} debe ser menor que {limit}.", "{title}: {provided} must be less than {limit}."),
    "desirable_min": say(
        "{title}: {provided}; conviene más de {limit}.", "{title}: {provided}; more than {limit} is desirable."
    ),
    "desirable_max": say(
        "{title}: {provided}; conviene menos de {limit}.", "{title}: {provided}; less than {limit} is desirable."
    ),
}
_STILL_MEETS = say(" Cumple {bound} de {limit}.", " It meets {bound} of {limit}.")
_FORCE = say(" Este límite es {force}, no exigido.", " This limit is {force}, not required.")
_TO_PASS = say(" Para cumplir: {remedy}.", " To pass: {remedy}.")
_OR_SPEED = say(", o una velocidad de diseño de {speed} km/h", ", or a design speed of {speed} km/h")
_AT_LEAST = say(" (necesario, pero quizá no baste)", " (needed, but it may not be enough)")
_CLEAR = 0.05  # how far inside a strict limit a remedy is tried, so as to be clear of any tolerance


class Trials(NamedTuple):
    """What a failure's remedy is tried with: the verdict on another value, and the speed at which its own would do."""

    verdict_at: Callable[[float], Verdict | None]
    passing_speed: Callable[[], float | None]


class Finding:
    """`verdict` is `fail`, `advisory`, `pass` or `not_checked`. Texts and citations are worked out when asked for."""

    __slots__ = ("_element", "_lang", "_spec", "_trials", "_verdict", "provided", "quantity", "verdict")

    def __init__(
        self,
        element: Element,
        quantity: str | None,
        provided: float | None,
        spec: Json,
        verdict: Verdict,
        lang: str,
        trials: Trials | None = None,
    ) -> None:
        self.quantity, self.verdict = quantity, verdict.name
        self.provided: float | None = tidy(provided)
        self._element, self._spec, self._verdict, self._lang, self._trials = element, spec, verdict, lang, trials

    @property
    def element(self) -> str:
        return self._element.id

    @property
    def type(self) -> str | None:
        return self._element.type

    @property
    def alignment(self) -> str | None:
        return self._element.reach and self._element.reach.alignment

    @property
    def station(self) -> float | None:
        """In metres: where the element starts, or the vertex of a vertical curve."""
        return tidy(self._element.reach.station) if self._element.reach else None

    @property
    def unit(self) -> str | None:
        return self._spec.get("unit")

    @property
    def required(self) -> float | None:
        """The minimum or maximum that governs; the desirable value where that side has no other."""
        return tidy(limit.value) if (limit := self._required()) else None

    @property
    def bound(self) -> str | None:
        """What `required` is: `min`, `max`, `desirable_min` or `desirable_max`."""
        return limit.bound if (limit := self._required()) else None

    @property
    def margin(self) -> float | None:
        """The room to spare against `required`; negative past it."""
        return tidy(limit.margin) if (limit := self._required()) else None

    @property
    def desirable(self) -> float | None:
        return tidy(limit.value) if (limit := self._desirable()) else None

    @property
    def rule(self) -> str | None:
        """The id of the requirement that governs."""
        return rulings[0].requirement.id if (rulings := self._rulings()) else None

    @property
    def force(self) -> str | None:
        """Whether the standard requires that, or only recommends it."""
        return rulings[0].requirement.item["force"] if (rulings := self._rulings()) else None

    @property
    def citations(self) -> list[Citation]:
        return [Citation(**{**each, "lines": each["lines"] and tuple(each["lines"])}) for each in self._citations()]

    @property
    def notices(self) -> list[Notice]:
        return [Notice(remark.code, remark.text[self._lang], remark.rule) for remark in self._remarks()]

    @property
    def remedy(self) -> str | None:
        """For a failure, what would pass."""
        return self._remedy(self._lang)

    @property
    def message(self) -> str:
        return self._message(self._lang, self.remedy)

    def to_dict(self, lang: str | None = None) -> Json:
        lang = lang or self._lang
        remedy, limit = self._remedy(lang), self._required()
        return {
            "element": self.element,
            "type": self.type,
            **({"alignment": self.alignment, "station": self.station} if self._element.reach else {}),
            "quantity": self.quantity,
            "verdict": self.verdict,
            "provided": _finite(self.provided),
            "required": limit and tidy(limit.value),
            "bound": limit and limit.bound,
            "margin": limit and _finite(tidy(limit.margin)),
            "desirable": self.desirable,
            "unit": self.unit,
            "rule": self.rule,
            "force": self.force,
            "citations": [{**each, "lines": each["lines"] and [*each["lines"]]} for each in self._citations()],
            "notices": [{"code": code, "message": text[lang], "rule": rule} for code, text, rule in self._remarks()],
            "message": self._message(lang, remedy),
            "remedy": remedy,
        }

    def __repr__(self) -> str:
        return f"<Finding {self.element} {self.quantity}: {self.verdict}>"

    def _tightest(self, bound: str) -> Limit | None:
        found = None
        for limit in self._verdict.limits:
            if limit.bound == bound and (found is None or _room(limit) < _room(found)):
                found = limit
        return found

    def _required(self) -> Limit | None:
        governing = self._verdict.governing
        if governing is None or governing.bound in HARD:
            return governing
        return self._tightest(governing.bound[-3:]) or governing

    def _desirable(self) -> Limit | None:
        """None where another requirement's minimum or maximum already asks for more."""
        required = self._required()
        desirable = required and self._tightest(f"desirable_{required.bound[-3:]}")
        return desirable if required and desirable and desirable.margin <= required.margin else None

    def _rulings(self) -> list[Ruling]:
        governing, rulings = self._verdict.governing, self._verdict.rulings
        if governing is None or len(rulings) == 1:
            return list(rulings)
        if self.verdict == "fail":  # the others have no part in it
            return [governing.ruling]
        return [governing.ruling, *(each for each in rulings if each is not governing.ruling)]

    def _citations(self) -> list[Json]:
        rulings = self._rulings()
        if len(rulings) == 1:
            return rulings[0].citations
        found: list[Json] = []
        for ruling in rulings:
            found += [each for each in ruling.citations if each not in found]
        return found

    def _remarks(self) -> list[Remark]:
        if self._verdict.reason:
            return []
        return list({remark.text["en"]: remark for ruling in self._rulings() for remark in ruling.remarks}.values())

    def _title(self, lang: str) -> str:
        return str(self._spec["title"][lang]) if "title" in self._spec else self.quantity or "—"

    def _shown(self, value: float | None, lang: str) -> str:
        return "—" if value is None else _measure(value, self.unit, lang)

    def _message(self, lang: str, remedy: str | None) -> str:
        limit = self._verdict.governing
        if limit is None:
            return (self._verdict.reason or say("", ""))[lang]
        item, lower = limit.ruling.requirement.item, limit.bound.endswith("min")
        sentence = _STRICTLY[limit.bound] if item["strict"] else _UNDER if lower else _OVER
        provided = abs(self.provided or 0) if item["absolute"] else self.provided
        text = (sentence if limit.broken else _MEETS)[lang].format(
            title=self._title(lang),
            provided=self._shown(provided, lang),
            bound=_BOUNDS[limit.bound][lang],
            limit=self._shown(limit.value, lang),
        )
        if self.verdict == "advisory" and (hard := self._required()) and hard is not limit:
            text += _STILL_MEETS[lang].format(bound=_BOUNDS[hard.bound][lang], limit=self._shown(hard.value, lang))
        if explanation := self._explanation(lang):
            text += " " + explanation
        if item["force"] != "required":
            text += _FORCE[lang].format(force=FORCE_NAMES[item["force"]][lang])
        return text + _TO_PASS[lang].format(remedy=remedy) if remedy else text

    def _explanation(self, lang: str) -> str | None:
        """The requirement in words, where a bare "less than" or a ratio would not say what is wanted."""
        limit = self._verdict.governing
        if limit is None or not limit.broken:
            return None
        requirement = limit.ruling.requirement
        item = requirement.item
        if not item["text"] or (self.unit and not item["strict"] and not self._forbids(limit)):
            return None
        return requirement.interpreter.catalog.plain(item["text"], item)[lang]

    def _forbids(self, limit: Limit) -> bool:
        """A greatest length of zero is how a requirement rules an element out. No other length would mend that."""
        return limit.bound == "max" and limit.value == 0 and self.unit == "m"

    def _remedy(self, lang: str) -> str | None:
        governing = self._verdict.governing
        if self.verdict != "fail" or governing is None or self._trials is None:
            return None
        limit = self._tightest(governing.bound) or governing
        if self._forbids(limit):
            return None
        # Rounded to the safe side, so that the figure shown does pass.
        step = 100 if abs(limit.value) >= 1 else 1000
        rounded = (math.ceil if limit.bound == "min" else math.floor)(round(limit.value * step, 6)) / step
        text = f"{self._title(lang)} {sign_of(limit)} {self._shown(rounded, lang)}"
        inside = rounded + (_CLEAR if limit.bound == "min" else -_CLEAR) * limit.ruling.requirement.item["strict"]
        if (then := self._trials.verdict_at(inside)) and then.name in ("fail", "not_checked"):
            text += _AT_LEAST[lang]
        speed = self._trials.passing_speed()
        return text + _OR_SPEED[lang].format(speed=speed) if speed else text


@lru_cache(maxsize=4096)
def _measure(value: float, unit: str | None, lang: str) -> str:
    text = number_text(value, lang, unit)
    return text if math.isinf(value) else with_unit(text, unit, lang)


def _room(limit: Limit) -> tuple[float, bool]:
    """Of two equal limits, the strict one leaves less."""
    return limit.margin, not limit.ruling.requirement.item["strict"]


def sign_of(limit: Limit) -> str:
    signs = "><" if limit.ruling.requirement.item["strict"] else "≥≤"
    return signs[limit.bound.endswith("max")]


def _finite(value: float | None) -> float | str | None:
    return str(value) if value is not None and math.isinf(value) else value
