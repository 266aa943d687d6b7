"""An answer with its citations, notices and trace."""

from typing import TYPE_CHECKING, Any, NamedTuple

from normavial.engine.events import Log
from normavial.engine.notices import Remark, citations_in, remarks_in
from normavial.errors import InvalidInput
from normavial.language import LANGUAGES, Json, Text, say
from normavial.quantities import jsonable, tidy, value_text

if TYPE_CHECKING:
    from normavial.engine.interpreter import Question

_LINES = say("líneas", "lines")
_LINE = say("línea", "line")


class Citation(NamedTuple):
    """A passage of a standard. `authority` and `date` are set when it is an amendment."""

    standard: str
    label: str
    lines: tuple[int, int] | None = None
    authority: str | None = None
    date: str | None = None

    def to_dict(self) -> Json:
        amendment = {"authority": self.authority, "date": self.date} if self.authority else {}
        return {"standard": self.standard, "label": self.label, "lines": self.lines and list(self.lines), **amendment}


class Notice(NamedTuple):
    """Something to know about an answer. `rule` is the id of the item that it comes from."""

    code: str
    message: str
    rule: str

    def to_dict(self) -> Json:
        return self._asdict()


def checked_language(lang: Any) -> str:
    if not isinstance(lang, str) or lang not in LANGUAGES:
        raise InvalidInput(es="El idioma es «es» o «en».", en="The language is 'es' or 'en'.")
    return lang


def citation_text(citation: Json, name: str, lang: str) -> str:
    """`name` is that of the standard or overlay cited."""
    if citation.get("authority"):
        return f"{citation['authority']}, {citation['label']} ({citation['date']})"
    first, last = citation["lines"] or (0, 0)
    lines = "" if not first else f" ({_LINE[lang]} {first})" if first == last else f" ({_LINES[lang]} {first}–{last})"
    return f"{name}, {citation['label']}{lines}"


class Answer:
    """`value` is a number, text, boolean, range or record. The rest is read from the evaluation's log on demand."""

    __slots__ = ("_arguments", "_log", "_question", "value")

    status = "ok"

    def __init__(self, value: Any, question: "Question", arguments: list[Any], log: Log) -> None:
        self.value = value
        self._question = question
        self._arguments = arguments
        self._log = log

    @property
    def rule(self) -> str:
        return self._question.id

    @property
    def unit(self) -> str | None:
        """For a record, the unit that its numbers share, if they do; `to_dict()` has each field's."""
        unit: str | None = self._question.result["unit"]
        return unit

    @property
    def inputs(self) -> Json:
        """The inputs used, in their own units, defaults included."""
        pairs = zip(self._question.specs.items(), self._arguments, strict=True)
        used = {name: spec.get("default") if given is None else tidy(given) for (name, spec), given in pairs}
        return {name: value for name, value in used.items() if value is not None}

    @property
    def citations(self) -> list[Citation]:
        return [Citation(**{**each, "lines": each["lines"] and tuple(each["lines"])}) for each in self._citations()]

    @property
    def notices(self) -> list[Notice]:
        return self._notices(self._question.lang)

    def to_dict(self, lang: str | None = None) -> Json:
        fields = self._question.result.get("fields")
        return {
            "rule": self.rule,
            "status": "ok",
            "value": jsonable(self.value),
            "unit": self.unit,
            **({"units": {name: spec["unit"] for name, spec in fields.items()}} if fields else {}),
            "inputs": jsonable(self.inputs),
            "citations": [citation.to_dict() for citation in self.citations],
            "notices": [notice.to_dict() for notice in self._notices(self._language(lang))],
            "version": dict(self._question.version),
        }

    def explain(self, lang: str | None = None) -> str:
        """Each formula, its substitution and result, and each cell used; then the notices and citations."""
        lang = self._language(lang)
        catalog = self._question.rule.catalog
        cited = [citation_text(each, catalog.heading(each["standard"])["name"], lang) for each in self._citations()]
        notices = [f"[{notice.code}] {notice.message}" for notice in self._notices(lang)]
        return "\n\n".join("\n".join(part) for part in (self._trace(lang), notices, cited) if part)

    def _language(self, lang: str | None) -> str:
        return self._question.lang if lang is None else checked_language(lang)

    def _trace(self, lang: str) -> list[str]:
        from normavial.engine.trace import trace_lines

        return trace_lines(self._log, lang)

    def _citations(self) -> list[Json]:
        return citations_in(self._log)

    def _remarks(self) -> list[Remark]:
        return remarks_in(self._log)

    def _notices(self, lang: str) -> list[Notice]:
        return [Notice(remark.code, remark.text[lang], remark.rule) for remark in self._remarks()]

    def __str__(self) -> str:
        return value_text(self.value, self._question.result, self._question.lang)

    def __repr__(self) -> str:
        return f"<Answer {self.rule}: {self}>"

    def __reduce__(self) -> tuple[Any, ...]:
        """The log refers to the whole knowledge base, so a pickle holds what was read from it instead."""
        question = self._question
        summary = _Summary(question.id, question.result, question.specs, question.version, question.lang)
        account = (self._citations(), self._remarks(), {lang: self.explain(lang) for lang in LANGUAGES})
        return _Detached, (self.value, summary, self._arguments, account)


class _Summary(NamedTuple):
    id: str
    result: Json
    specs: Json
    version: Json
    lang: str


class _Detached(Answer):
    """An answer out of a pickle."""

    __slots__ = ("_account",)

    def __init__(self, value: Any, summary: Any, arguments: list[Any], account: tuple[list[Json], list[Remark], Text]):
        super().__init__(value, summary, arguments, [])
        self._account = account

    def _citations(self) -> list[Json]:
        return self._account[0]

    def _remarks(self) -> list[Remark]:
        return self._account[1]

    def explain(self, lang: str | None = None) -> str:
        return self._account[2][lang or self._question.lang]
