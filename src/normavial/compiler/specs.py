"""Resolve what an input or a result is, from its own declaration and the vocabulary behind it."""

import re
from collections.abc import Mapping

from normavial.errors import InvalidInput
from normavial.language import Json, say, suggestion
from normavial.model.items import Answering
from normavial.model.parts import Measure, Quantity, Result
from normavial.model.problems import Mistake, Path
from normavial.model.scalars import NUMERAL, no_thousands_mark
from normavial.quantities import jsonable, read_value, tidy
from normavial.units import factor

_BOUNDS = ("min", "max", "above")


def refined(base: Json, quantity: Quantity) -> Json:
    """`base` with what `quantity` says differently."""
    dump = quantity.model_dump(by_alias=True)
    given = {"as" if key == "as_" else key for key in quantity.model_fields_set & set(Quantity.model_fields)}
    own = {key: value for key, value in dump.items() if key in given}
    spec = dict(base)
    if own.get("unit", base.get("unit")) != base.get("unit"):
        scale = factor(base.get("unit") or "", own["unit"] or "")
        spec = {key: value for key, value in spec.items() if key not in (*_BOUNDS, "default", "as")}
        spec |= {key: base[key] * scale for key in _BOUNDS if key in base and scale}
    if "min" in own or "above" in own:
        spec = {key: value for key, value in spec.items() if key not in ("min", "above")}
    if own.get("optional") or (own.get("choices") and spec.get("default") not in own["choices"]):
        spec.pop("default", None)
    return {key: value for key, value in (spec | own).items() if value is not None and value is not False}


def refined_all(base: Mapping[str, Json], quantities: Mapping[str, Quantity]) -> dict[str, Json]:
    return {**base, **{name: refined(base.get(name, {}), each) for name, each in quantities.items()}}


def input_spec(name: str, quantity: Quantity, known: Mapping[str, Json], path: Path) -> Json:
    spec = refined(known.get(name, {}), quantity)
    if "title" not in spec:
        hint = suggestion(name, known)
        raise Mistake(
            f"«{name}» no está en el vocabulario.{hint['es']} Una entrada nueva necesita «title» y su «unit».",
            f"'{name}' is not in the vocabulary.{hint['en']} A new input needs a 'title' and its 'unit'.",
            path,
        )
    spec = typed(spec, path)
    if "default" in spec:
        text = spec["default"]
        numeral = spec["type"] in ("number", "integer") and re.fullmatch(NUMERAL, text)
        try:
            given = float(no_thousands_mark(text)) if numeral else text
            spec["default"] = jsonable(tidy(read_value(name, spec, given)))
        except Mistake as mistake:
            raise mistake.at((*path, "default")) from None
        except InvalidInput as error:
            raise Mistake(error.text["es"], error.text["en"], (*path, "default")) from None
    return spec


def typed(spec: Json, path: Path = ()) -> Json:
    spec = {"unit": None, **spec, "type": spec.get("type") or ("choice" if spec.get("choices") else "number")}
    if (spec["type"] == "choice") != bool(spec.get("choices")):
        raise Mistake("«type: choice» y «choices» van juntos.", "'type: choice' and 'choices' go together.", path)
    if "as" in spec and factor(spec["as"], spec["unit"] or "") is None:
        raise Mistake(
            f"«as: {spec['as']}» necesita una «unit» de la misma magnitud.",
            f"'as: {spec['as']}' needs a 'unit' of the same dimension.",
            (*path, "as"),
        )
    return spec


def result_spec(item: Answering) -> Json:
    """What the item answers with. A record has `fields`."""
    if not item.fields:
        return _measure(item, item.title.model_dump(), ())
    if item.unit or item.type or item.choices:
        raise Mistake(
            "Con «fields», cada campo lleva su «unit» y su «type».",
            "With 'fields', each field has its own 'unit' and 'type'.",
            ("fields",),
        )
    return record({name: _measure(each, say(name, name), ("fields", name)) for name, each in item.fields.items()})


def record(fields: Mapping[str, Json]) -> Json:
    units = {each["unit"] for each in fields.values() if each["type"] in ("number", "integer", "range")}
    return {"type": "record", "unit": units.pop() if len(units) == 1 else None, "fields": dict(fields)}


def _measure(result: Result, title: Json, path: Path) -> Json:
    spec = result.model_dump(by_alias=True, exclude_none=True, include={*Measure.model_fields, "type"})
    return typed({"title": title, **spec}, path)
