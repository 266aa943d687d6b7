"""The text of a new standard, clause or formula, and the lines that every new item shares."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from normavial.language import Json, Text, say
from normavial.names import TO_DO
from normavial.review.new.editing import Quoted, flow, quoted


class Start(NamedTuple):
    """What the user said of a new item. `cited` is whether its standard has a transcription."""

    name: str
    lang: str
    title: str | None = None
    label: str | None = None
    lines: list[int] | None = None
    since: str | None = None
    cited: bool = False

    def comment(self, es: str, en: str) -> str:
        return f"# {es if self.lang == 'es' else en}"

    def wording(self, given: str | None, fallback: str = "") -> Text:
        """The words given stand in the user's language, and the other is marked as still to be written."""
        marked = {lang: Quoted(f"{TO_DO[lang]}: {given or fallback}".rstrip(": ")) for lang in TO_DO}
        return {**marked, self.lang: Quoted(given)} if given else dict(marked)


def standard_lines(start: Start, extends: Json | None) -> list[str]:
    """`extends` is the heading of the standard that an overlay builds on."""
    note = start.comment
    lines = ["format: 1", f"id: {flow(start.name)}"]
    if extends:
        lines += [
            note(
                "Superposición: sus ítems sustituyen a los del mismo id en esa norma, o se le añaden.",
                "An overlay: its items replace those of the same id in that standard, or add to them.",
            ),
            f"extends: {extends['id']}",
        ]
    return [
        *lines,
        note("El nombre corto que usan las citas.", "The short name that citations use."),
        f"name: {quoted(start.title or start.name)}",
        f"title: {flow(start.wording(start.title, start.name))}",
        f"issuer: {flow(start.wording(None))}",
        f"edition: {quoted(start.since[:4] if start.since else TO_DO[start.lang])}",
        note("El día en que entró en vigor.", "The day on which it took effect."),
        f"date: {start.since}" if start.since else "# date: 2024-07-01",
        note(
            "Su valor legal: obligatoria, indicativa, derogada… Se muestra con cada respuesta.",
            "Its legal standing: binding, advisory, superseded… It is shown with every answer.",
        ),
        f"standing: {flow(say(Quoted('Borrador, sin valor legal.'), Quoted('A draft, with no legal force.')))}",
    ]


def rule_file(item: list[str], head: list[str] | None = None) -> list[str]:
    first, *rest = item
    return ["format: 1", *(head or ()), "items:", f"  - {first}", *(f"    {line}".rstrip() for line in rest)]


def opening(start: Start, kind: str) -> list[str]:
    title = flow(start.wording(start.title, start.name.replace("_", " ")))
    return [f"id: {flow(start.name)}", f"kind: {kind}", f"title: {title}", *citation(start)]


def citation(start: Start) -> list[str]:
    source: Json = {"label": Quoted(start.label or TO_DO[start.lang])}
    note = start.comment("El rótulo, tal como está impreso.", "The label, as printed.")
    if start.lines or (start.cited and not start.since):
        source["lines"] = start.lines or [1, 1]
        note = start.comment(
            "El rótulo impreso, y su primera y última línea en la transcripción; «normavial verify» las coteja.",
            "The printed label, and its first and last line in the transcription; 'normavial verify' checks them.",
        )
    return [note, f"source: {flow(source)}", *([f"since: {start.since}"] if start.since else [])]


def example_hint(start: Start, inputs: Json) -> list[str]:
    return [
        start.comment(
            "Añada un caso resuelto a mano o por la norma: «normavial validate» lo comprueba.",
            "Add a case worked by hand or by the standard: 'normavial validate' runs it.",
        ),
        "# examples:",
        f"#   - {{by: us, inputs: {flow(inputs)}, value: 0}}",
    ]


def clause_lines(start: Start, values: Mapping[str, str]) -> list[str]:
    mentions = ", ".join(f"{{{name}}}" for name in values)
    numbers = [f"  {flow(name)}: {flow(value)}" for name, value in values.items()]
    return [
        *opening(start, "clause"),
        "# required | recommended | permitted | informative",
        "force: required",
        start.comment(
            "La disposición, con sus palabras. {nombre} es uno de sus valores, y [[id]] enlaza otro ítem.",
            "The provision, in your own words. {name} is one of its values, and [[id]] links to another item.",
        ),
        "text:",
        *(f"  {lang}: {flow(text)}" for lang, text in start.wording(None, mentions).items()),
        start.comment("Cada número una sola vez, con punto y unidad.", "Each number once, with a point and its unit."),
        *(["values:", *numbers] if values else ["# values:", "#   min_width: 2.50 m"]),
    ]


def formula_lines(start: Start, formula: str | None, unit: str | None, known: Json) -> list[str]:
    """The inputs are the words of the formula that `known`, the vocabulary, has."""
    if formula is None:
        formula, unit = ("design_speed", "km/h") if unit is None else ("0 * design_speed", unit)
        draft = [
            start.comment("Quite este límite cuando la fórmula esté escrita.", "Remove this limit once it is written."),
            "limits:",
            f'  - {{require: "false", status: not_stated, because: {flow(start.wording(None, "formula"))}}}',
        ]
    else:
        draft = []
    words = re.findall(r"(?<![\w.])([a-z_]\w*)\b(?!\s*(?:\(|\.|=[^=]))", formula)
    inputs = [name for name in dict.fromkeys(words) if name in known]
    return [
        *opening(start, "formula"),
        start.comment(
            "Nombres del vocabulario. Admiten symbol, min, max, default y as (la unidad que usa la fórmula).",
            "Names from the vocabulary. They take symbol, min, max, default and as (the unit that the formula uses).",
        ),
        "inputs:" if inputs else "inputs: {}",
        *(f"  {name}: {{}}" + (f"  # {known[name]['unit']}" if known[name]["unit"] else "") for name in inputs),
        *draft,
        start.comment(
            "Como está impresa, con + - * / ^. Otra regla se llama así: tabla(design_speed).",
            "As printed, with + - * / ^. Another rule is called like this: some_table(design_speed).",
        ),
        f"formula: {quoted(formula)}",
        f"unit: {flow(unit)}" if unit else "# unit: m",
        *example_hint(start, dict.fromkeys(inputs, 0)),
    ]
