"""A diff as reviewers read it: headings and sentences in one language, with no markup yet."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from normavial.engine.phrases import input_text, key_text
from normavial.language import Json, number_text, say
from normavial.names import VERDICT_NAMES
from normavial.quantities import value_text
from normavial.review.diff.cells import lowered, move_text
from normavial.review.diff.changes import Change
from normavial.review.diff.comparison import Diff
from normavial.review.diff.designs import Flip, Verdicts
from normavial.review.diff.impact import Impact, Move, Refused, Shift
from normavial.review.diff.standards import Dated, StandardDiff
from normavial.trees import ONLY_FIELD, fields_of
from normavial.units import with_unit

MOST_PER_ITEM = 40
MOST_FLIPS = 200

_WORDS = {
    "title": say("Cambios en las reglas: {old} → {new}", "Changes to the rules: {old} → {new}"),
    "nothing": say(
        "No cambia nada; los comentarios y la disposición no cuentan.",
        "No changes; comments and layout do not count.",
    ),
    "counts": say(
        "Cambios: {changes}. Incompatibles: {breaking}. Reglas cuyas respuestas cambian: {rules}.",
        "Changes: {changes}. Breaking: {breaking}. Rules whose answers move: {rules}.",
    ),
    "flip_count": say(" Veredictos que cambian: {flips}.", " Verdicts that flip: {flips}."),
    "breaking": say("Cambios incompatibles", "Breaking changes"),
    "breaking_why": say(
        "Un programa o un diseño que hoy funciona puede dejar de hacerlo, o entender mal una respuesta.",
        "A program or a design that works today may stop working, or misread an answer.",
    ),
    "flag": say("INCOMPATIBLE: ", "BREAKING: "),
    "vocabulary": say("Vocabulario", "Vocabulary"),
    "changed": say("{name}: qué cambia", "{name}: what changes"),
    "in_place": say(
        "Los valores cambiados sin fecha cambian también las respuestas del pasado. Eso sirve para un error de "
        "codificación; una enmienda es una revisión con fecha («normavial new revision»).",
        "Values changed with no date also change the answers of the past. That suits a slip in the encoding; an "
        "amendment is a dated revision ('normavial new revision').",
    ),
    "impact": say("{name}: qué respuestas cambian", "{name}: which answers move"),
    "since": say(" (desde el {since})", " (from {since})"),
    "until": say(" (antes del {until})", " (before {until})"),
    "between": say(" (desde el {since} y antes del {until})", " (from {since} and before {until})"),
    "where": say("Dónde: {where}", "Where: {where}"),
    "everywhere": say("en todo su rango, o en puntos repartidos por él", "over its whole range, or spread across it"),
    "absent": say("sin dar", "not given"),
    "or": say(" o ", " or "),
    "by": say("Cambia {amount}", "Moves by {amount}"),
    "span": say("entre {least} y {most}", "{least} to {most}"),
    "up_to": say("hasta {most}", "up to {most}"),
    "largest": say("; el mayor cambio: {move}", "; the largest: {move}"),
    "with": say("{move}, con {inputs}", "{move}, at {inputs}"),
    "instance": say("Por ejemplo, {move}", "For example, {move}"),
    "refused": say("Ahora se rechazan preguntas como esta: {move}", "Questions such as this are now refused: {move}"),
    "answered": say(
        "Ahora se responden preguntas como esta: {move}", "Questions such as this are now answered: {move}"
    ),
    "still": say(
        "Dependen de lo cambiado, pero no cambió ninguna de las respuestas probadas: {rules}.",
        "These depend on what changed, but none of the answers tried moved: {rules}.",
    ),
    "untried": say(
        "Dependen de lo cambiado, pero rechazaron todas las preguntas probadas; revíselas aparte: {rules}.",
        "These depend on what changed, but refused every question tried; review them apart: {rules}.",
    ),
    "designs": say("Diseños: qué veredictos cambian", "Designs: which verdicts flip"),
    "checked": say(
        "Diseños comprobados: {checked}. Veredictos que cambian: {flips}.",
        "Designs checked: {checked}. Verdicts that flip: {flips}.",
    ),
    "unread": say("{file} no se pudo comparar: {why}", "{file} could not be compared: {why}"),
    "more": say("… y {count} más; --json lo da todo.", "… and {count} more; --json gives them all."),
    **VERDICT_NAMES,
}


class Line(NamedTuple):
    """A `passage` belongs to the point above it, and each of its lines starts with - or +."""

    style: Literal["title", "heading", "paragraph", "item", "point", "passage"]
    text: str


def outline(diff: Diff, lang: str) -> list[Line]:
    return list(_Writer(lang).whole(diff))


class _Writer:
    def __init__(self, lang: str) -> None:
        self.lang = lang

    def say(self, key: str, **parts: Any) -> str:
        return _WORDS[key][self.lang].format(**parts)

    def whole(self, diff: Diff) -> Iterator[Line]:
        """The gravest comes first, so that it is what a shortened report keeps."""
        yield Line("title", self.say("title", old=diff.old[self.lang], new=diff.new[self.lang]))
        changes = list(diff.changes())
        breaking = [(standard, each) for standard, each in changes if each.what.breaking]
        moved = {each.what.item["id"] for one in diff.standards for each in one.impacts if each.what.moved}
        counts = self.say("counts", changes=len(changes), breaking=len(breaking), rules=len(moved))
        flips = self.say("flip_count", flips=len(diff.designs.flips)) if diff.designs else ""
        yield Line("paragraph", counts + flips if changes else self.say("nothing"))
        if breaking:
            yield Line("heading", self.say("breaking"))
            yield Line("paragraph", self.say("breaking_why"))
            for standard, each in breaking[:MOST_PER_ITEM]:
                owner = each.item["id"] if each.item else standard or self.say("vocabulary")
                yield Line("point", f"{owner}: {each.what.text[self.lang]}")
            yield from self.more(len(breaking) - MOST_PER_ITEM)
        if diff.vocabulary:
            yield Line("heading", self.say("vocabulary"))
            yield from (line for change in diff.vocabulary for line in self.change(Dated(change)))
        for each_standard in diff.standards:
            yield from self.changes(each_standard)
        if diff.designs:
            yield from self.designs(diff.designs)
        for each_standard in diff.standards:
            yield from self.impacts(each_standard)

    def more(self, count: int) -> Iterator[Line]:
        if count > 0:
            yield Line("point", self.say("more", count=count))

    def when(self, since: str | None, until: str | None = None) -> str:
        key = "between" if since and until else "since" if since else "until"
        return self.say(key, since=since, until=until) if since or until else ""

    def named(self, item: Json) -> str:
        return f"{item['title'][self.lang]} — {item['source']['label']} ({item['id']})"

    def changes(self, standard: StandardDiff) -> Iterator[Line]:
        yield Line("heading", self.say("changed", name=standard.name))
        by_item: dict[str | None, list[Dated[Change]]] = {}
        for each in standard.changes:
            by_item.setdefault(each.item["id"] if each.item else None, []).append(each)
        for changes in sorted(by_item.values(), key=_gravity):
            if item := changes[0].item:
                yield Line("item", self.named(item))
            yield from (line for each in changes[:MOST_PER_ITEM] for line in self.change(each))
            yield from self.more(len(changes) - MOST_PER_ITEM)
        undated = (each for each in standard.changes if each.item and each.item["origin"] == standard.id)
        if any(not each.since and _alters_values(each.what) for each in undated):
            yield Line("paragraph", self.say("in_place"))

    def change(self, dated: Dated[Change]) -> Iterator[Line]:
        change = dated.what
        flag = self.say("flag") if change.breaking else ""
        yield Line("point", flag + change.text[self.lang] + self.when(dated.since, dated.until))
        sides = ("-", change.before), ("+", change.after)
        if lines := [f"{sign} {line}" for sign, text in sides if text for line in text[self.lang].splitlines()]:
            yield Line("passage", "\n".join(lines))

    def impacts(self, standard: StandardDiff) -> Iterator[Line]:
        if not standard.impacts:
            return
        yield Line("heading", self.say("impact", name=standard.name))
        moving = [each for each in standard.impacts if each.what.moved]
        for each in moving:
            yield Line("item", self.named(each.what.item) + self.when(each.since, each.until))
            yield from (Line("point", text) for text in self.impact(each.what))
        told = {each.what.item["id"] for each in moving}
        for key, answered in (("still", True), ("untried", False)):
            quiet = [each.what.item for each in standard.impacts if bool(each.what.answered) == answered]
            if names := dict.fromkeys(item["name"] for item in quiet if item["id"] not in told):
                yield Line("paragraph", self.say(key, rules=", ".join(names)))

    def impact(self, impact: Impact) -> Iterator[str]:
        item = impact.item
        if any(name != item.get("judges") for name in item["inputs"]):
            spans = [self.span(name, span, item) for name, span in impact.where.items()]
            yield self.say("where", where="; ".join(spans) or self.say("everywhere"))
        yield from (self.shift(each, item) for each in impact.shifts)
        if (move := impact.example) and (not impact.shifts or any(each.least != each.most for each in impact.shifts)):
            names = [name for name in move.new if move.old[name] != move.new[name]]
            old, new = (self.outcome({name: each[name] for name in names}, item) for each in (move.old, move.new))
            yield self.say("instance", move=self.at(f"{old} → {new}", move, item))
        for move in impact.statuses:
            old, new = (self.outcome(each, item) for each in (move.old, move.new))
            key = "refused" if isinstance(move.new, Refused) else "answered"
            yield self.say(key, move=self.at(f"{old} → {new}", move, item))

    def span(self, name: str, span: Any, item: Json) -> str:
        spec = _spec(item, name)
        if isinstance(span, dict):
            text = key_text([span["min"], span["max"], False, False], {"unit": spec["unit"]}, self.lang)
        else:
            text = self.say("or").join(self.say("absent") if v is None else key_text(v, spec, self.lang) for v in span)
        return f"{name} {text}" if text[0] in "≥≤" else f"{name} = {text}"

    def shift(self, shift: Shift, item: Json) -> str:
        spec = fields_of(item)[shift.field]
        move = self.at(move_text(shift.largest.old, shift.largest.new, spec, spec, self.lang), shift.largest, item)
        if shift.least is None or shift.most is None:
            text = self.say("instance", move=move)
        else:
            least, most = (self.signed(each, spec) for each in (shift.least, shift.most))
            if least == most:
                text = f"{self.say('by', amount=most)}: {move}"
            else:
                # Where a table is interpolated the move fades to nothing, so its smallest sample means little.
                one_way, far = shift.least * shift.most > 0, most if shift.most > 0 else least
                amount = self.say("up_to", most=far) if one_way else self.say("span", least=least, most=most)
                text = self.say("by", amount=amount) + self.say("largest", move=move)
        return f"{spec['title'][self.lang]}: {lowered(text)}" if "fields" in item["result"] else text

    def signed(self, value: float, spec: Json) -> str:
        return with_unit("+" * (value > 0) + number_text(value, self.lang, spec["unit"]), spec["unit"], self.lang)

    def outcome(self, outcome: Any, item: Json) -> str:
        if isinstance(outcome, Refused):
            return outcome.status
        if "fields" not in item["result"]:
            return value_text(outcome[ONLY_FIELD], item["result"], self.lang)
        return value_text({k: v for k, v in outcome.items() if v is not None}, item["result"], self.lang) or "—"

    def at(self, text: str, move: Move, item: Json) -> str:
        inputs = ", ".join(input_text(name, value, _spec(item, name), self.lang) for name, value in move.inputs.items())
        return self.say("with", move=text, inputs=inputs) if inputs else text

    def designs(self, verdicts: Verdicts) -> Iterator[Line]:
        yield Line("heading", self.say("designs"))
        yield Line("paragraph", self.say("checked", checked=verdicts.checked, flips=len(verdicts.flips)))
        yield from (Line("point", self.flip(each)) for each in verdicts.flips[:MOST_FLIPS])
        yield from self.more(len(verdicts.flips) - MOST_FLIPS)
        for file, why in verdicts.unread:
            yield Line("point", self.say("unread", file=file, why=why[self.lang]))

    def flip(self, flip: Flip) -> str:
        finding = flip.new or flip.old
        old, new = (self.say(each.verdict if each else "not_checked") for each in (flip.old, flip.new))
        place = ", ".join(filter(None, (flip.file, finding.alignment, finding.element, finding.quantity)))
        return f"{place}: {old} → {new}{self.when(flip.since)}. {flip.new.message if flip.new else ''}".rstrip()


def _spec(item: Json, name: str) -> Json:
    """An input that only the old side has is shown bare."""
    spec: Json = item["inputs"].get(name, {"unit": None})
    return spec


def _gravity(changes: list[Dated[Change]]) -> tuple[bool, bool]:
    """The standard's own changes, then the items whose values change, then the rest."""
    return changes[0].item is not None, not any(_alters_values(each.what) for each in changes)


def _alters_values(change: Change) -> bool:
    return change.kind in ("cell", "cells") or change.details.get("meaning") == "new"
