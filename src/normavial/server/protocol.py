"""What a request may say and how a reply is written, apart from any web framework."""

import json
import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, NoReturn

from normavial.errors import InvalidInput, NormavialError, given_twice
from normavial.language import LANGUAGES, Json, excerpt, suggestion
from normavial.quantities import read_value

JSON = "application/json"
MAX_QUESTION = 65_536
OPTIONS = ("as_of", "as_printed", "lang")


class Limits(NamedTuple):
    """`body` is in bytes, for batch and check. `workers` run at once, and `waiting` more may queue for them."""

    body: int = 20_000_000
    rows: int = 10_000
    seconds: float = 60
    workers: int = 2
    waiting: int = 32


class Options(NamedTuple):
    as_of: str
    as_printed: bool
    lang: str


class Reply(NamedTuple):
    body: bytes
    code: int = 200
    media_type: str = JSON


class Rejected(InvalidInput):
    """Invalid input that has an HTTP status of its own."""

    def __init__(self, code: int, es: str, en: str, **details: Any) -> None:
        super().__init__(es, en, **details)
        self.code = code


_encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, separators=(",", ":")).encode


def reply(value: Any, code: int = 200) -> Reply:
    return Reply(_encode(value).encode(errors="replace"), code)


def code_of(status: str) -> int:
    return 200 if status == "ok" else 400 if status == InvalidInput.status else 422


def refusal(error: NormavialError, lang: str) -> Reply:
    return reply(error.to_dict(lang), error.code if isinstance(error, Rejected) else code_of(error.status))


def once_each(pairs: Iterable[tuple[str, Any]]) -> Json:
    found: Json = {}
    for key, value in pairs:
        if key in found:
            raise given_twice(key)
        found[key] = value
    return found


def _not_a_number(text: str) -> NoReturn:
    raise InvalidInput(
        es=f'«{excerpt(text)}» no es un número finito de JSON. El radio de una recta se escribe "inf".',
        en=f"'{excerpt(text)}' is not a finite JSON number. The radius of a tangent is written \"inf\".",
    )


def _float(text: str) -> float:
    return number if math.isfinite(number := float(text)) else _not_a_number(text)


_decode = json.JSONDecoder(
    object_pairs_hook=once_each,
    parse_constant=_not_a_number,
    parse_float=_float,
    parse_int=lambda text: int(text) if len(text) < 19 else _float(text),
).decode


def read_object(body: bytes) -> Json:
    """The body's JSON object. An empty body is an empty one."""
    try:
        value = _decode(body.decode("utf-8-sig")) if body else {}
    except json.JSONDecodeError as error:
        raise InvalidInput(
            es=f"El cuerpo no es JSON válido (línea {error.lineno}, columna {error.colno}): {error.msg}.",
            en=f"The body is not valid JSON (line {error.lineno}, column {error.colno}): {error.msg}.",
        ) from None
    except UnicodeError:
        raise InvalidInput(es="El cuerpo no es JSON en UTF-8.", en="The body is not JSON in UTF-8.") from None
    except RecursionError:
        raise InvalidInput(es="El JSON se anida demasiado.", en="The JSON is nested too deeply.") from None
    if not isinstance(value, dict):
        raise InvalidInput(
            es='El cuerpo debe ser un objeto JSON: {"inputs": {…}}.',
            en='The body must be a JSON object: {"inputs": {…}}.',
        )
    return value


def only(given: Iterable[str], known: Iterable[str]) -> None:
    """A misspelt `as_of` that went unheeded would give a wrong number, so no unknown key passes."""
    known = tuple(known)
    for key in given:
        if key not in known:
            hint, listed = suggestion(key, known), ", ".join(known)
            raise InvalidInput(
                es=f"Esta ruta no admite «{excerpt(key)}».{hint['es']} Admite: {listed}.",
                en=f"This route does not take '{excerpt(key)}'.{hint['en']} It takes: {listed}.",
            )


def single(name: str, value: Any) -> Any:
    if isinstance(value, list | dict):
        raise InvalidInput(
            es=f"«{excerpt(name)}» debe ser un solo valor.",
            en=f"'{excerpt(name)}' must be a single value.",
            input=excerpt(name),
        )
    return value


def mapping(name: str, value: Any) -> Json:
    if value is not None and not isinstance(value, dict):
        raise InvalidInput(es=f"«{name}» debe ser un objeto JSON.", en=f"'{name}' must be a JSON object.")
    return value or {}


def inputs_in(value: Any, name: str = "inputs") -> Json:
    inputs = mapping(name, value)
    for key, each in inputs.items():
        single(key, each)
    return inputs


def text_in(given: Mapping[str, Any], key: str) -> str | None:
    value = given.get(key)
    if value is not None and not isinstance(value, str):
        raise InvalidInput(es=f"«{key}» debe ser un texto.", en=f"'{key}' must be text.")
    return value


def flag_in(given: Mapping[str, Any], key: str, default: bool = False) -> bool:
    value = given.get(key)
    return default if value is None else bool(read_value(key, {"type": "boolean"}, single(key, value)))


def language_in(given: Mapping[str, Any], default: str) -> str:
    """Never refuses, since a refusal needs a language too."""
    return str(given["lang"]) if given.get("lang") in LANGUAGES else default


def options_in(given: Mapping[str, Any], defaults: Options) -> Options:
    if given.get("lang") not in (None, *LANGUAGES):
        raise InvalidInput(es="«lang» es «es» o «en».", en="'lang' is 'es' or 'en'.")
    return Options(
        text_in(given, "as_of") or defaults.as_of,
        flag_in(given, "as_printed", defaults.as_printed),
        language_in(given, defaults.lang),
    )
