"""A formula, decision or requirement set out in full: its cases, symbols, limits and notices."""

from collections.abc import Iterator
from math import isfinite

from normavial.engine.phrases import key_text
from normavial.language import Json
from normavial.manual.calculator.ranges import input_span
from normavial.manual.markup import Content, Html, bullets, facts, html, joined, listing, tag
from normavial.manual.page import Page
from normavial.manual.typesetting import Typesetter, math, symbol
from normavial.manual.wording import REFUSALS, entry_text
from normavial.quantities import value_text
from normavial.trees import Node
from normavial.units import inner_unit, unit_symbol

_BLANK = ["lit", None]


def program_html(page: Page, item: Json) -> Html:
    setter, program = Typesetter(page, item), item["program"]
    parts: list[Content] = [_scope(setter)] if item["kind"] == "requirement" else []
    if item["kind"] == "decision":
        parts.append(_cases(setter))
    else:
        parts.append(tag("div.nv-formula", _outcome(setter, program["cases"][0]["then"])))
    named = {name: step for name, step in program["steps"].items() if name not in setter.inlined}
    if named:
        steps = [_equation(setter, setter.flow(["step", name]), step["value"], step) for name, step in named.items()]
        parts += [tag("p", page.say("donde", "where")), tag("div.nv-formula.nv-steps", steps)]
    return html(parts)


def _scope(setter: Typesetter) -> Html:
    page, item = setter.page, setter.item
    element = page.catalog.bundles[item["standard"]]["elements"][item["element"]][page.lang]
    judged = item["inputs"][item["judges"]]["title"][page.lang]
    size = page.say(", en valor absoluto", ", in absolute value") if item["absolute"] else None
    when = item["program"]["when"]
    return facts(
        [
            (page.say("Elemento", "Element"), (element, " ", tag("code", item["element"]))),
            (page.say("Se juzga", "Judges"), (judged, size, " ", tag("code", item["judges"]))),
            (page.say("Se aplica si", "Applies if"), _condition(setter, when) if when else None),
        ]
    )


def _condition(setter: Typesetter, node: Node) -> Html:
    return tag("span.nv-flow", setter.flow(node))


def _parts(setter: Typesetter, node: Node) -> Iterator[tuple[Json, Node]]:
    """The fields or ends that an outcome gives, each with its spec."""
    result, say = setter.item["result"], setter.page.say
    ends = {"min": say("Desde", "From"), "max": say("Hasta", "To")}
    for name, each in node[1].items():
        if each != _BLANK:
            yield result["fields"][name] if "fields" in result else {"title": {setter.lang: ends[name]}}, each


def _outcome(setter: Typesetter, node: Node) -> Content:
    parts = _parts(setter, node) if node[0] == "record" else [(setter.item["result"], node)]
    return [_equation(setter, setter.name(spec), each, spec) for spec, each in parts]


def _equation(setter: Typesetter, name: Html, node: Node, spec: Json) -> Html:
    """A chain of conditions is set as cases, one a line."""
    node = setter.bare(node)
    if node[0] != "if":
        return tag("div.nv-equation.nv-flow", name, " = ", setter.flow(node, 0, spec))
    say, lines = setter.page.say, []
    while node[0] == "if":
        lines.append(tag("div", setter.flow(node[2], 1, spec), tag("b", say(" si ", " if ")), setter.flow(node[1])))
        node = node[3]
    lines.append(tag("div", setter.flow(node, 0, spec), tag("b", say(" en otro caso", " otherwise"))))
    return tag("div.nv-equation.nv-flow.nv-branches", tag("span", name, " = "), tag("div", lines))


def _cases(setter: Typesetter) -> Html:
    page, item, rows = setter.page, setter.item, []
    for case in item["program"]["cases"]:
        then = case.get("then")
        if then is None:
            outcome = html(tag("strong", REFUSALS[case["refuse"]][page.lang]), ". ", page.prose(case["because"], item))
        elif then[0] == "record":
            outcome = html(_outcome(setter, then))
        else:
            outcome = tag("span.nv-flow", setter.flow(then, 0, item["result"]))
        notice = tag("small", page.prose(case["notice"]["text"], item)) if case.get("notice") else None
        when = _condition(setter, case["when"]) if case["when"] else page.say("En otro caso", "Otherwise")
        rows.append([when, (outcome, notice)])
    order = page.say("Responde el primer caso que se cumple.", "The first case that holds gives the answer.")
    if item["program"]["cases"][-1]["when"]:
        order += page.say(
            " Si no se cumple ninguno, la norma no lo decide.", " If none holds, the standard does not decide."
        )
    return html(listing([page.say("Si", "If"), page.say("Entonces", "Then")], rows), tag("p.nv-legend", order))


def symbols(page: Page, item: Json) -> Html:
    """Every quantity with its unit, and for an input its name, valid values and default."""
    lang, result = page.lang, item["result"]
    setter = Typesetter(page, item)
    answers = {} if item["kind"] == "requirement" else result.get("fields") or {"": result}
    described: list[tuple[Json, Content]] = [
        (spec, None) for spec in answers.values() if spec.get("symbol") or spec["unit"]
    ]
    described += [
        (spec, (tag("code", name), " ", _validity(page, item, name))) for name, spec in item["inputs"].items()
    ]
    described += [
        (step | {"symbol": name, "title": title}, None)
        for name, step in item["program"]["steps"].items()
        if name not in setter.inlined | setter.worded and (title := setter.step_title(step))
    ]
    rows: list[list[Content]] = [
        [
            math(symbol(spec["symbol"])) if spec.get("symbol") else None,
            spec["title"][lang],
            page.say("tanto por uno", "ratio") if inner_unit(spec) == "ratio" else unit_symbol(inner_unit(spec), lang),
            given,
        ]
        for spec, given in described
    ]
    head = page.say("Símbolo|Significado|Unidad|Entrada", "Symbol|Meaning|Unit|Input").split("|")
    skip = 0 if any(row[0] for row in rows) else 1
    return listing(head[skip:], [row[skip:] for row in rows]) if rows else html()


def _validity(page: Page, item: Json, name: str) -> Html:
    lang, spec = page.lang, item["inputs"][name]
    parts: list[Content] = []
    if spec["type"] == "choice":
        parts.append(", ".join(entry_text(name, spec, lang) for name in spec["choices"]))
    elif spec["type"] != "boolean":
        span = input_span(item, name, page.catalog)
        if span.low <= span.high and (isfinite(span.low) or isfinite(span.high)):
            parts.append(key_text(list(span[:4]), {"unit": spec["unit"]}, lang))
    if "default" in spec:
        parts.append(page.say("por omisión, ", "by default ") + value_text(spec["default"], spec, lang))
    elif spec.get("optional"):
        parts.append(page.say("opcional", "optional"))
    return tag("small", joined("; ", parts))


def conditions(page: Page, item: Json) -> Html | None:
    """When the rule refuses, and when it adds a notice."""
    setter, program = Typesetter(page, item), item["program"]
    lines = [
        (page.say("Vale solo si ", "Valid only if "), _condition(setter, each["test"]), each["because"])
        for each in program["limits"]
    ]
    lines += [
        (page.say("Aviso si ", "A notice if "), _condition(setter, each["when"]), each["text"])
        if each["when"]
        else (page.say("Aviso", "A notice"), html(), each["text"])
        for each in program["notices"]
    ]
    return bullets((lead, test, tag("small", page.prose(text, item))) for lead, test, text in lines)
