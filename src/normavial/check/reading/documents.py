"""A design written as YAML or JSON, or handed over as a mapping."""

import json
import re
from collections.abc import Callable, Mapping
from typing import Any

from normavial.check.design import MAX_ELEMENTS, too_many
from normavial.check.fields import Fields
from normavial.check.reading.records import Column, Record, Written, column_for
from normavial.errors import InvalidInput
from normavial.language import excerpt, say, suggestion
from normavial.sheets.headings import word_key

FORMAT = 1
KEYS = {
    "format": ("formato",),
    "standard": ("norma",),
    "title": ("título", "name", "nombre"),
    "defaults": ("por omisión", "por defecto", "valores por omisión", "valores por defecto"),
    "elements": ("elementos",),
    "$schema": (),
}
KEY_WORDS = {word_key(word): key for key, words in KEYS.items() for word in (key, *words)}
_DECIMALS = re.compile(r"[0-9]+(?: ?[^\d\s].{0,10})?")

FieldsOf = Callable[[str | None], Fields]
"""Takes the standard that the file names, if any."""


def parse_json(text: str, name: str) -> Any:
    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key, value in pairs:
            if key in found:
                raise ValueError(f"'{excerpt(key)}' × 2")
            found[key] = value
        return found

    try:
        return json.loads(text, object_pairs_hook=unique)
    except (ValueError, RecursionError) as error:
        cause = excerpt(error, 120)
        raise InvalidInput(
            es=f"{name} no es JSON válido, repite una clave o está truncado: {cause}.",
            en=f"{name} is not valid JSON, repeats a key or is truncated: {cause}.",
        ) from None


def parse_yaml(text: str, name: str) -> Any:
    from normavial.model.problems import Mistake
    from normavial.model.reading import read_yaml

    try:
        return read_yaml(text.replace("\u00a0", " "))  # pasted from a word processor
    except Mistake as mistake:
        raise InvalidInput(**{lang: f"{name}:{mistake.line}: {each}" for lang, each in mistake.text.items()}) from None


def read_document(document: Any, name: str, fields_of: FieldsOf) -> Written:
    if isinstance(document, list):
        document = {"elements": document}
    pairs = document.items() if isinstance(document, Mapping) else ()
    parts = {KEY_WORDS.get(word_key(str(key)), str(key)): value for key, value in pairs}
    entries, defaults = parts.get("elements"), parts.get("defaults") or {}
    if not isinstance(entries, list | tuple) or not isinstance(defaults, Mapping):
        raise InvalidInput(
            es=f"{name} no es un diseño: necesita una lista «elements»; «defaults», si lo hay, son pares campo: valor.",
            en=f"{name} is not a design: it needs a list 'elements'; 'defaults', if any, are field: value pairs.",
        )
    if str(parts.get("format", FORMAT)).removesuffix(".0") != str(FORMAT):
        raise InvalidInput(
            es=f"{name}: esta versión de normavial lee el formato {FORMAT}, no el «{excerpt(parts['format'])}».",
            en=f"{name}: this version of normavial reads format {FORMAT}, not '{excerpt(parts['format'])}'.",
        )
    if len(entries) > MAX_ELEMENTS:
        raise too_many(name)
    standard, title = (None if parts.get(key) is None else excerpt(parts[key], 200) for key in ("standard", "title"))
    written = Written(fields_of(standard), title=title)
    for key in [key for key in parts if key not in KEYS][:20]:
        hint = suggestion(key, KEYS)
        written.notices.append(
            say(
                f"La clave «{excerpt(key)}» no se conoce y no se usa.{hint['es']}",
                f"The key '{excerpt(key)}' is not known and is not used.{hint['en']}",
            )
        )
    columns: dict[Any, Column] = {}

    def cells(entry: Mapping[Any, Any]) -> list[tuple[Column, Any]]:
        found: list[tuple[Column, Any]] = []
        previous = None
        for key, value in entry.items():
            if value is not None:
                column = columns.get(key) or columns.setdefault(key, column_for(key, written.fields))
                found.append((column, value))
            elif previous is not None and _DECIMALS.fullmatch(str(key)):
                # Inside braces, YAML reads `width: 4,80` as a width of 4 and an empty key 80.
                found[-1] = found[-1][0], f"{found[-1][1]},{key}"
                continue
            previous = value
        return found

    written.defaults = cells(defaults)
    lines = getattr(entries, "lines", None)
    shapeless = say("un elemento son pares campo: valor.", "an element is field: value pairs.")
    for index, entry in enumerate(entries):
        counted, number = ("line", lines[index]) if lines else ("entry", index + 1)
        if isinstance(entry, Mapping):
            written.records.append(Record(cells(entry), counted, number))
        elif entry is not None:
            written.records.append(Record([], counted, number, problem=shapeless))
    return written
