"""What each route does: a request's parts in, a reply out. Nothing here needs the web framework."""

import re
from collections import Counter
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from normavial.comparing import compare as compare_standards
from normavial.consult.export import entry, published
from normavial.consult.search import search
from normavial.errors import InvalidInput, NormavialError
from normavial.knowledge import KnowledgeBase, _date
from normavial.language import Json, excerpt
from normavial.names import KIND_NAMES
from normavial.server import protocol
from normavial.server.protocol import OPTIONS, Limits, Options, Rejected, Reply, inputs_in, only, reply, text_in
from normavial.store.library import Library

REPORTS = {
    "json": protocol.JSON,
    "html": "text/html; charset=utf-8",
    "csv": "text/csv; charset=utf-8",
    "txt": "text/plain; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_REPEATED = ("set", "speed", "kind")


class Call(NamedTuple):
    """A request. `subject` is the rule or name in its path; `body` is JSON unless it is a design."""

    subject: str
    query: list[tuple[str, str]]
    body: bytes | None
    defaults: Options
    limits: Limits


class Asked(NamedTuple):
    """A call once read: `given` has the keys of its query and of its JSON body."""

    kb: KnowledgeBase
    given: Json
    call: Call


Operation = Callable[[Asked], Reply]


class Service:
    """One library, on whatever date and in whatever language each request asks for."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self.variant = lru_cache(maxsize=32)(self._variant)

    def _variant(self, options: Options) -> KnowledgeBase:
        return KnowledgeBase(self.library, _date(options.as_of), options.as_printed, options.lang)

    def perform(self, operation: Operation, call: Call) -> Reply:
        given: Json = dict(call.query)
        try:
            if call.query:
                given = protocol.once_each(pair for pair in call.query if pair[0] not in _REPEATED) | {
                    key: [value for each, value in call.query if each == key] for key in _REPEATED if key in given
                }
            if call.body is not None and operation is not check:
                given = protocol.once_each([*given.items(), *protocol.read_object(call.body).items()])
            return operation(Asked(self.variant(protocol.options_in(given, call.defaults)), given, call))
        except NormavialError as error:
            return protocol.refusal(error, protocol.language_in(given, call.defaults.lang))


def _rule(asked: Asked) -> str:
    try:
        asked.kb._catalog.stored(asked.call.subject)
    except InvalidInput as error:
        raise Rejected(404, **error.text, rule=excerpt(asked.call.subject, 200)) from None
    return asked.call.subject


def standards(asked: Asked) -> Reply:
    only(asked.given, OPTIONS)
    return reply(asked.kb.standards())


def rules(asked: Asked) -> Reply:
    kb, given = asked.kb, asked.given
    only(given, ("standard", "kind", "q", *OPTIONS))
    kinds = [kind for each in given.get("kind", ()) for kind in each.split(",")]
    only(kinds, KIND_NAMES)
    if words := given.get("q", "").strip():
        glossary = kb._library.vocabulary()["glossary"]
        items = search(kb._catalog, glossary, words[:200], given.get("standard"))
    else:
        items = list(kb._catalog.items(given.get("standard")))
    return reply([entry(item, kb.lang) for item in items if (item["kind"] in kinds if kinds else "result" in item)])


def rule(asked: Asked) -> Reply:
    only(asked.given, OPTIONS)
    catalog = asked.kb._catalog
    return reply(published(catalog.item(_rule(asked)), catalog))


def evaluate(asked: Asked) -> Reply:
    given, keys = asked.given, ("explain", *OPTIONS)
    question = asked.kb._interpreter.question(_rule(asked))
    if asked.call.body is None:
        inputs = {key: value for key, value in asked.call.query if key not in keys}
    else:
        only(given, ("inputs", *keys))
        inputs = inputs_in(given.get("inputs"))
    answer = question.ask(inputs)
    return reply(answer.to_dict() | ({"explanation": answer.explain()} if protocol.flag_in(given, "explain") else {}))


def compare(asked: Asked) -> Reply:
    only(asked.given, ("inputs", *OPTIONS))
    inputs = inputs_in(asked.given.get("inputs"))
    try:
        comparison = compare_standards(asked.kb._interpreter, asked.call.subject, inputs)
    except InvalidInput as error:
        if "input" in error.details:
            raise
        raise Rejected(404, **error.text) from None
    report = comparison.to_dict()
    if comparison.status != "ok":
        report["message"] = "\n".join(f"{each['standard']}: {each['message']}" for each in report["results"])
    return reply(report, protocol.code_of(comparison.status))


def solve(asked: Asked) -> Reply:
    from normavial.solving import solve

    given, subject = asked.given, _rule(asked)
    only(given, ("for", "target", "field", "inputs", *OPTIONS))
    unknown, target = text_in(given, "for"), protocol.single("target", given.get("target"))
    if unknown is None or target is None:
        raise InvalidInput(
            es="Indique «for» (la entrada que se busca) y «target» (el resultado buscado).",
            en="Give 'for' (the input to find) and 'target' (the result wanted).",
        )
    inputs = inputs_in(given.get("inputs"))
    return reply(solve(asked.kb._interpreter, subject, unknown, target, text_in(given, "field"), inputs).to_dict())


def batch(asked: Asked) -> Reply:
    question = asked.kb._interpreter.question(_rule(asked))
    only(asked.given, ("rows", "inputs", *OPTIONS))
    rows = _rows(asked.given, asked.call.limits.rows)
    for name in {name: None for row in rows for name in row if name not in question.specs}:
        question.unknown(name)
    results = []
    for row in rows:
        try:
            results.append(question.ask(inputs_in(row)).to_dict())
        except NormavialError as error:
            results.append(error.to_dict(asked.kb.lang))
    summary = Counter(each["status"] for each in results)
    return reply({"rule": question.id, "status": "ok", "summary": summary, "results": results})


def _rows(given: Json, limit: int) -> list[Json]:
    """From `rows`, or from lists in `inputs`. A single value in `inputs` serves each row that gives none."""
    inputs, rows = protocol.mapping("inputs", given.get("inputs")), given.get("rows")
    columns = {name: each for name, each in inputs.items() if isinstance(each, list)}
    lengths = {len(each) for each in (*columns.values(), rows) if isinstance(each, list)}
    if len(lengths) != 1 or not isinstance(rows, list | None):
        raise InvalidInput(
            es="Dé «rows», una lista de objetos, o listas de igual longitud en «inputs».",
            en="Give 'rows', a list of objects, or lists of one length in 'inputs'.",
        )
    (count,) = lengths
    if count > limit:
        raise Rejected(
            413, es=f"{count} filas superan el límite de {limit}.", en=f"{count} rows are over the limit of {limit}."
        )
    own: list[Any] = [None] * count if rows is None else rows
    return [
        inputs
        | {name: column[n] for name, column in columns.items()}
        | {name: value for name, value in protocol.mapping(f"rows[{n}]", row).items() if value is not None}
        for n, row in enumerate(own)
    ]


def check(asked: Asked) -> Reply:
    kb, given = asked.kb, asked.given
    only(given, ("standard", "set", "speed", "alignment", "profile", "name", "format", *OPTIONS))
    form = given.get("format", "json")
    only([form], REPORTS)
    report = kb.check(
        asked.call.body or b"",  # bytes, since text would be taken for a path on this machine
        given.get("standard"),
        defaults=protocol.once_each(each.partition("=")[::2] for each in given.get("set", ())),
        speeds=[re.sub(r"(?<=\d) (?=\d)", "+", each) for each in given.get("speed", ())],  # a query reads + as a space
        **{key: given.get(key) for key in ("alignment", "profile", "name")},
    )
    if form == "json":
        return reply(report.to_dict(kb.lang))
    return Reply(report.to_bytes(form, kb.lang), media_type=REPORTS[form])
