"""Our own dimensioned drawings, as inline SVG. The vocabulary's `drawings` say where each is shown."""

from html import escape

from normavial.errors import InvalidInput
from normavial.language import Json, excerpt, say, suggestion
from normavial.manual.drawings import curves, lanes, medians, sight
from normavial.manual.drawings.sheet import Drawing, Sheet, lettering

__all__ = ["drawing", "drawings_for", "drawings_for_task"]

DRAWINGS: dict[str, Drawing] = {
    "three_centred_curve": curves.THREE_CENTRED_CURVE,
    "reverse_curve": curves.REVERSE_CURVE,
    "unequal_reverse_curve": curves.UNEQUAL_REVERSE_CURVE,
    "vertical_curve": curves.VERTICAL_CURVE,
    "semicircular_nose": medians.SEMICIRCULAR_NOSE,
    "bullet_nose": medians.BULLET_NOSE,
    "enlarged_nose": medians.ENLARGED_NOSE,
    "deceleration_lane": lanes.DECELERATION_LANE,
    "acceleration_lane": lanes.ACCELERATION_LANE,
    "median_turn_lane": lanes.MEDIAN_TURN_LANE,
    "sight_triangle": sight.SIGHT_TRIANGLE,
    "stop_sight_triangle": sight.STOP_SIGHT_TRIANGLE,
    "lateral_clearance": sight.LATERAL_CLEARANCE,
    "crest_sight": sight.CREST_SIGHT,
}

_OURS = say(
    "Dibujo propio, sin escala; no es la figura de la norma.",
    "Our own drawing, not to scale; it is not the standard's figure.",
)


def drawings_for(item: Json, vocabulary: Json) -> list[str]:
    return list(dict.fromkeys(use["drawing"] for use in _uses(item, vocabulary)))


def drawings_for_task(task: str, vocabulary: Json) -> list[str]:
    return list(dict.fromkeys(use["drawing"] for use in vocabulary["drawings"].values() if task in use["tasks"]))


def drawing(name: str, lang: str, item: Json | None = None, vocabulary: Json | None = None) -> str:
    """One line of HTML, with a key to its symbols. Given an item, it is lettered as that item is."""
    if name not in DRAWINGS:
        raise _unknown(name, list(DRAWINGS), say("un dibujo", "drawing"))
    title, dimensions, draw = DRAWINGS[name]
    symbols = symbols_for(name, item, vocabulary)
    sheet = Sheet(symbols)
    draw(sheet)
    key = "".join(
        f"<span><var>{lettering(symbol, '<sub>{}</sub>')}</var> {escape(dimensions[each].meaning[lang])}</span>"
        for each, symbol in symbols.items()
        if symbol
    )
    return (
        f'<figure class="nv-figure nv-drawing" data-drawing="{name}" data-search-exclude>{sheet.svg(title[lang])}'
        f"<figcaption><b>{escape(title[lang])}</b>{key}<small>{escape(_OURS[lang])}</small></figcaption></figure>"
    )


def symbols_for(name: str, item: Json | None, vocabulary: Json | None) -> dict[str, str | None]:
    """The drawing's own, then those of the item's inputs and fields of the same names, then the vocabulary's."""
    symbols: dict[str, str | None] = {key: each.symbol for key, each in DRAWINGS[name].dimensions.items()}
    if item is None or vocabulary is None:
        return symbols
    specs = {**item.get("inputs", {}), **item.get("result", {}).get("fields", {})}
    symbols |= {key: spec["symbol"] for key, spec in specs.items() if key in symbols and "symbol" in spec}
    for use in _uses(item, vocabulary):
        if use["drawing"] == name:
            for key in use["symbols"].keys() - symbols.keys():
                raise _unknown(key, list(symbols), say(f"en {name} una cota", f"dimension of {name} called"))
            symbols |= use["symbols"]
    return symbols


def _uses(item: Json, vocabulary: Json) -> list[Json]:
    names = {each for name in (item["name"], *item["aliases"]) for each in (name, f"{item['standard']}/{name}")}
    return [use for use in vocabulary["drawings"].values() if not names.isdisjoint(use["rules"])]


def _unknown(name: str, known: list[str], what: dict[str, str]) -> InvalidInput:
    hint, listed = suggestion(name, known), ", ".join(known)
    return InvalidInput(
        es=f"«drawings» del vocabulario: no hay {what['es']} «{excerpt(name)}».{hint['es']} Hay: {listed}.",
        en=f"The vocabulary's 'drawings': there is no {what['en']} '{excerpt(name)}'.{hint['en']} There are: {listed}.",
    )
