"""Put many questions to one rule: take the columns, run them in chunks, and gather the results."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

import numpy as np

from normavial.engine.answer import Answer, Citation
from normavial.engine.arrays.answers import Answers
from normavial.engine.arrays.columns import NOT_STATED, NOTHING, Array, Column, Words, earliest, either, failing
from normavial.engine.arrays.inputs import Given, Source, take
from normavial.engine.arrays.operations import tidied
from normavial.engine.arrays.programs import ArrayInterpreter
from normavial.engine.events import ENTER
from normavial.engine.interpreter import Interpreter, Question
from normavial.engine.notices import citations_in
from normavial.engine.rule import Rule
from normavial.errors import InvalidInput, NormavialError, NotInForce
from normavial.language import Json
from normavial.trees import called_by, is_required

# Small enough for a chunk's intermediate arrays to stay in the processor's cache.
CHUNK = 32_000


def evaluate_many(
    arrays: ArrayInterpreter, reference: str, inputs: Mapping[str, Any], evaluate: Callable[..., Answer]
) -> Answers:
    """`evaluate` answers a single row later on; it must survive a pickle."""
    question = arrays.interpreter.question(reference)
    try:
        given = _columns(question, inputs)
        count = _row_count(given)
    except NormavialError as error:
        error.lang, error.details = question.lang, {"rule": question.id, **error.details}
        raise
    function = arrays.function(question.id)
    sources = {name: Source(name, question.specs[name], each, arrays.words) for name, each in given.items()}
    values, faults = np.empty(count, _dtype(question.result)), np.zeros(count, np.uint8)
    with np.errstate(all="ignore"):
        for start in range(0, count, CHUNK):
            rows = slice(start, start + CHUNK)
            arguments = {name: source.chunk(rows) for name, source in sources.items()}
            result = function(arguments)
            unread = (each.fault for each in arguments.values())
            fault = earliest(*unread, result.fault, failing(result.null, NOT_STATED))
            if fault is not None:
                faults[rows] = fault
            _store(values[rows], result, None if fault is None else fault != 0, arrays.words)
    citations = _citations(arrays.interpreter, question.rule)
    return Answers(question.id, values, question.result["unit"], citations, faults, given, evaluate)


def _columns(question: Question, inputs: Mapping[str, Any]) -> dict[str, Given]:
    for name in inputs:
        if name not in question.specs:
            question.unknown(name)
    for name, spec in question.specs.items():
        if name not in inputs and is_required(spec):
            question.rule.missing(name)
    return {name: take(name, question.specs[name], value) for name, value in inputs.items()}


def _row_count(given: Mapping[str, Given]) -> int:
    lengths = {name: len(each.values) for name, each in given.items() if not each.scalar}
    if len(set(lengths.values())) > 1:
        listed = ", ".join(f"{name}: {length}" for name, length in lengths.items())
        raise InvalidInput(
            es=f"Las columnas no tienen el mismo largo ({listed}). Un valor común a todas las filas va sin lista.",
            en=f"The columns differ in length ({listed}). Give a value that all rows share without a list.",
        )
    return next(iter(lengths.values()), 1)


def _dtype(spec: Json) -> np.dtype[Any]:
    if spec["type"] == "record":
        return np.dtype([(name, _dtype(field)) for name, field in spec["fields"].items()])
    if spec["type"] == "range":
        return np.dtype([("min", float), ("max", float)])
    return np.dtype(float if spec["type"] in ("number", "integer") else object)


def _store(target: Array, column: Column, empty: Array | None, words: Words) -> None:
    empty = either(empty, column.null)
    if target.dtype.names:
        for name in target.dtype.names:
            _store(target[name], column.data[name] if isinstance(column.data, dict) else NOTHING, empty, words)
        return
    if target.dtype == float:
        target[:] = tidied(column.data.astype(float, copy=False))
    else:
        target[:] = np.array(list(words.known), object).take(column.data.astype(np.intp), mode="clip")
    if empty is not None:
        target[np.broadcast_to(empty, target.shape)] = np.nan if target.dtype == float else None


def _citations(interpreter: Interpreter, rule: Rule) -> list[Citation]:
    reached = [rule]
    for caller in reached:
        for name in dict.fromkeys(called_by(caller.item)):
            with suppress(NotInForce):
                if (callee := interpreter.rule(f"{caller.item['standard']}/{name}")) not in reached:
                    reached.append(callee)
    cited = citations_in([(ENTER, each) for each in reached])
    return [Citation(**{**each, "lines": each["lines"] and tuple(each["lines"])}) for each in cited]
