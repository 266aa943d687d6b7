"""Add a dated revision to an item, leaving its earlier text as it is."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from normavial.errors import InvalidInput
from normavial.language import Json, excerpt, suggestion
from normavial.names import TO_DO
from normavial.quantities import read_value
from normavial.review.new.editing import Quoted, RuleText, flow
from normavial.review.new.numerals import Numerals
from normavial.review.new.starters import Start
from normavial.trees import NUMERIC, fields_of, table_cells, written_key
from normavial.units import inner_unit


class Amendment(NamedTuple):
    """`words` are the keys of the cells that take `value`, or else a clause's new values by name."""

    authority: str | None
    summary: str | None
    words: Mapping[str, str]
    value: str | None
    formula: str | None
    repeal: bool


def revised_file(path: Path, item: Json, start: Start, amendment: Amendment) -> bytes:
    said = _effect(item, amendment)
    revision = {
        "date": start.since,
        "authority": Quoted(amendment.authority or TO_DO[start.lang]),
        "source": {"label": Quoted(start.label or TO_DO[start.lang])},
        "summary": start.wording(amendment.summary),
    }
    # A revision must change something; until it does, it restates the title.
    title = (item["revisions"][-1]["item"] if item["revisions"] else item)["title"]
    effect = said or {"changes": {"title": {lang: Quoted(words) for lang, words in title.items()}}}
    lines = [f"{key}: {value if key == 'date' else flow(value)}" for key, value in revision.items()]
    lines += [] if said else _hints(item, start)
    for key, value in effect.items():
        lines += ["cells:", *(f"  - {flow(each)}" for each in value)] if key == "cells" else [f"{key}: {flow(value)}"]
    lines = [f"- {lines[0]}", *(f"  {line}" for line in lines[1:])]
    names = [item["name"], *item["aliases"]]
    return RuleText(path.read_bytes()).with_revision(names, revision | effect, lines)


def _effect(item: Json, amendment: Amendment) -> Json:
    effect: Json = {"repealed": True} if amendment.repeal else {}
    if amendment.formula is not None:
        effect["changes"] = {"formula": Quoted(amendment.formula)}
    if amendment.words or amendment.value is not None:
        effect["cells"] = _cells(item, amendment.words, amendment.value)
    if amendment.repeal and len(effect) > 1:
        raise InvalidInput(es="--repeal no va con valores nuevos.", en="--repeal does not go with new values.")
    return effect


def _cells(item: Json, words: Mapping[str, str], value: str | None) -> list[Json]:
    if "table" not in item:
        raise InvalidInput(
            es=f"{item['id']} no tiene celdas ni valores. Use --formula, o empiece sin cambios y edite «changes».",
            en=f"{item['id']} has no cells or values. Use --formula, or start with no change and edit 'changes'.",
        )
    if value is None and not item["inputs"]:
        return [{"at": {"field": name}, "value": amount(text, name)} for name, text in words.items()]
    if value is None or (not words and len(item["table"]["cells"]) > 1):
        keys = " ".join(f"{name}=…" for name in (*item["inputs"], *["field"] * ("fields" in item["result"])))
        raise InvalidInput(
            es=f"Nombre la celda y dé su valor: {keys} --value …",
            en=f"Name the cell and give its value: {keys} --value …",
        )
    at = {name: _key(item, name, text) for name, text in words.items()}
    if "field" not in at and len(fields_of(item)) > 1:
        fields = ", ".join(fields_of(item))
        raise InvalidInput(es=f"Añada field=…, uno de: {fields}.", en=f"Add field=…, one of: {fields}.")
    if not item["inputs"]:
        return [{"at": at, "value": amount(value, "--value")}]
    spec = fields_of(item).get(at.get("field", ""), next(iter(fields_of(item).values())))
    return [{"at": at, "value": _cell(value, spec)}]


def _cell(text: str, spec: Json) -> str | None:
    if text.strip() in ("", "~"):
        return None
    numeric = spec["type"] in NUMERIC
    return (numeric and Numerals().interval(text, "--value", inner_unit(spec))) or text


def amount(text: str, where: str) -> str:
    """A clause's value with its unit, with a decimal comma turned to a point."""
    number, unit = re.fullmatch(r"(?s)([^a-zA-Z%°\[]*)(.*)", text).groups()  # type: ignore[union-attr]
    return f"{Numerals().interval(number, where) or number} {unit}".strip()


def _key(item: Json, name: str, text: str) -> Any:
    if name == "field":
        return text
    if name not in item["inputs"]:
        hint, known = suggestion(name, item["inputs"]), ", ".join(item["inputs"]) or "—"
        raise InvalidInput(
            es=f"«{excerpt(name)}» no es un eje de {item['id']}.{hint['es']} Tiene: {known}.",
            en=f"'{excerpt(name)}' is not an axis of {item['id']}.{hint['en']} It has: {known}.",
        )
    spec = item["inputs"][name]
    if spec["type"] in ("choice", "boolean"):
        return read_value(name, spec, text)
    return Numerals().interval(text, name, inner_unit(spec)) or text


def _hints(item: Json, start: Start) -> list[str]:
    lines = [
        start.comment(
            "Diga qué cambia en lugar de la línea «changes», que de momento repite el título. Por ejemplo:",
            "Say what changes in place of the 'changes' line, which so far repeats the title. For example:",
        )
    ]
    if "table" in item:
        field, keys, _ = next(table_cells(item["table"]))
        at = {name: written_key(key) for name, key in keys.items()}
        at |= {"field": field} if "fields" in item["result"] else {}
        lines.append(f"# cells: [{{at: {flow(at)}, value: …}}]")
    else:
        key = {"formula": "formula", "decision": "cases", "requirement": "min"}.get(item["kind"], "text")
        lines.append(f"# changes: {{{key}: …}}")
    return [*lines, "# repealed: true"]
