"""Fit YAML to a model, and put pydantic's complaints in a committee member's words."""

import re
from collections.abc import Iterator
from typing import Any, TypeVar

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from normavial.language import LANGUAGES, excerpt, nearest, suggestion
from normavial.model.problems import Mistake, Path
from normavial.model.scalars import Model, decimal_comma

M = TypeVar("M", bound=Model)

MAX_EXPLAINED = 100  # of one item; finding each suggestion takes time

_EXPECTED = {
    "string_type": ("un texto o un número", "text or a number"),
    "list_type": ("una lista, como [a, b]", "a list, such as [a, b]"),
    "dict_type": ("claves con sus valores, como {a: 1}", "keys with values, such as {a: 1}"),
    "model_type": ("claves con sus valores, como {es: …, en: …}", "keys with values, such as {es: …, en: …}"),
    "int_parsing": ("un número entero", "a whole number"),
    "int_type": ("un número entero", "a whole number"),
    "bool_parsing": ("true o false", "true or false"),
    "bool_type": ("true o false", "true or false"),
    "too_short": ("al menos una entrada", "at least one entry"),
    "string_too_long": ("un texto de hasta 10000 caracteres", "text of up to 10000 characters"),
    "string_too_short": ("algún texto", "some text"),
}


def fit(model: type[M], raw: Any, mistakes: list[Mistake]) -> M | None:
    """The model, or None after adding every mistake to `mistakes`."""
    try:
        return model.model_validate(raw)
    except ValidationError as error:
        found: dict[Path, Mistake] = {}
        details = [(detail, _path(raw, detail)) for detail in error.errors()[:MAX_EXPLAINED]]
        missing = [path for detail, path in details if detail["type"] == "missing"]
        misspelt = set()
        for detail, path in details:
            if detail["type"] == "extra_forbidden":
                lacking = [str(other[-1]) for other in missing if other[:-1] == path[:-1]]
                meant = nearest(str(path[-1]), lacking) if detail["input"] is not None else None
                misspelt.add((*path[:-1], meant))
                mistake = _unknown_key(raw, path, meant)
            else:
                mistake = _explain(detail, path)
            found.setdefault(mistake.path, mistake)  # each branch of a union complains of the same place
        mistakes.extend(mistake for path, mistake in found.items() if path not in misspelt)
        return None


def _path(raw: Any, detail: ErrorDetails) -> Path:
    """The error's location, less the names that pydantic gives to the branches of a union."""
    path: list[str | int] = []
    for step in detail["loc"]:
        if step in (range(len(raw)) if isinstance(raw, list) else raw if isinstance(raw, dict) else ()):
            path.append(step)
            raw = raw[step]
    return (*path, detail["loc"][-1]) if detail["type"] == "missing" else tuple(path)


def _explain(detail: ErrorDetails, path: Path) -> Mistake:
    kind, given = detail["type"], detail["input"]
    name = excerpt(next((step for step in reversed(path) if isinstance(step, str)), ""))
    cause = detail.get("ctx", {}).get("error")
    if isinstance(cause, Mistake):
        return Mistake(cause.text["es"], cause.text["en"], path)
    if kind == "missing" and name in LANGUAGES:
        return Mistake(
            f"Falta la traducción: añada «{name}:» a «{path[-2]}».",
            f"A translation is missing: add '{name}:' to '{path[-2]}'.",
            path,
        )
    if kind == "missing":
        return Mistake(f"Falta «{name}». Añádalo.", f"'{name}' is missing. Add it.", path)
    if kind == "literal_error":
        options = detail["ctx"]["expected"].replace("'", "").replace(" or ", ", ")
        return Mistake(
            f"«{name}» no puede ser «{excerpt(given)}». Use uno de: {options}.",
            f"'{name}' cannot be '{excerpt(given)}'. Use one of: {options}.",
            path,
        )
    if kind in _EXPECTED:
        es, en = _EXPECTED[kind]
        if not name:
            return Mistake("El archivo debe empezar por «format: 1».", "The file must start with 'format: 1'.")
        return Mistake(f"En «{name}» se esperaba {es}.", f"Expected {en} in '{name}'.", path)
    return Mistake(f"«{name}» no es válido: {detail['msg']}.", f"'{name}' is not valid: {detail['msg']}.", path)


def _unknown_key(raw: Any, path: Path, meant: str | None) -> Mistake:
    """Inside { }, a comma in a number or a text makes a key with no value of what follows it."""
    for step in path[:-1]:
        raw = raw[step]
    name, value = excerpt(path[-1]), raw[path[-1]]
    if value is None:
        before = [None, *raw.values()][list(raw).index(path[-1])]
        whole, decimals = re.search(r"(?<!\d)\d+$", str(before)), re.match(r"\d+", name)
        if whole and decimals and not set(raw) & set(LANGUAGES):
            return decimal_comma(f"{whole[0]},{decimals[0]}").at(path)
        return Mistake(
            f"Una coma corta el texto antes de «{name}». Dentro de {{ }}, ponga entre comillas el texto con comas.",
            f"A comma cuts the text before '{name}'. Inside {{ }}, put quotes around text that holds a comma.",
            path,
        )
    hint = suggestion(name, [meant] if meant else set(_keys(Model)) - {name})
    return Mistake(
        f"La clave «{name}» no va aquí.{hint['es'] or ' Quítela o revise su sangría.'}",
        f"The key '{name}' does not belong here.{hint['en'] or ' Remove it, or check its indentation.'}",
        path,
    )


def _keys(model: type[Model]) -> Iterator[str]:
    yield from (field.alias or name for name, field in model.model_fields.items())
    for child in model.__subclasses__():
        yield from _keys(child)
