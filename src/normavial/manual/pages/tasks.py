"""Pages by design task, which put the same questions to every standard."""

import re
from collections import defaultdict
from typing import Any

from normavial.errors import NormavialError
from normavial.language import Json
from normavial.manual.charts import line_chart
from normavial.manual.drawings import drawing, drawings_for_task
from normavial.manual.markup import Content, Html, bullets, facts, html, joined, listing, tag
from normavial.manual.outline import RULES
from normavial.manual.page import Page
from normavial.manual.wording import REFUSALS, entry_text, heading_of
from normavial.model.scalars import NUMERAL
from normavial.quantities import value_text
from normavial.units import with_unit

_SIGNS = {"interpolated": "≈", "erratum": "†"}


def task_cards(page: Page) -> Html:
    cards = [
        tag(
            "a.nv-tile",
            tag("strong", task["title"][page.lang]),
            tag("span", task["text"][page.lang]),
            href=page.href(f"tasks/{name}"),
        )
        for name, task in page.edition.vocabulary["tasks"].items()
    ]
    return tag("div.nv-tiles", cards)


def tasks_page(home: Page) -> Page:
    page = home.sibling("tasks").begin(home.say("Tareas de diseño", "Design tasks"))
    page.add(task_cards(page))
    page.below = [_task_page(page, name, task) for name, task in page.edition.vocabulary["tasks"].items()]
    return page


def _task_page(parent: Page, name: str, task: Json) -> Page:
    page = parent.sibling(f"tasks/{name}").begin(task["title"][parent.lang])
    caution = page.say(
        "Cada norma tiene su época, sus vehículos y su vigencia: comparar no autoriza a mezclarlas. "
        "≈ señala un valor interpolado, y †, uno que toca una errata. Cada valor abre su calculadora.",
        "Each standard has its own time, vehicles and standing: a comparison is no licence to mix them. "
        "≈ marks an interpolated value, and † one that touches an erratum. Each value opens its calculator.",
    )
    page.add(tag("p.nv-lead", task["text"][page.lang]), tag("p.nv-standing", caution))
    for number, question in enumerate(task["questions"], 1):
        page.part(question["title"][page.lang], f"question-{number}", _comparison(page, question))
    drawings = [Html(drawing(each, page.lang)) for each in drawings_for_task(name, page.edition.vocabulary)]
    page.part(page.say("Figuras", "Figures"), "the-figures", drawings)
    page.part(
        page.say("Qué se exige a un diseño", "What a design must meet"), "the-requirements", _requirements(page, task)
    )
    others = [page.outline.items[found["id"]] for each in task["see"] if (found := page.catalog.find(each))]
    page.part(
        page.say("Véase también", "See also"), "see-also", bullets(page.cited_link(each, True) for each in others)
    )
    return page


class _Column:
    """One standard's answers to a question. A refusal stands in the place of an answer."""

    def __init__(self, page: Page, rule: Json, question: Json) -> None:
        self.page, self.rule, self.field = page, rule, question["field"]
        self.spec = rule["result"].get("fields", {}).get(self.field, rule["result"])
        self.inputs = {
            name: given if isinstance(given, str) else self._known(name, given)
            for name, given in question["inputs"].items()
            if name in rule["inputs"]
        }
        ((varied, values),) = question["over"].items()
        self.answers = [self._ask(self.inputs | {varied: value}) for value in values]

    def _known(self, name: str, choices: list[str]) -> str:
        return next((each for each in choices if each in self.rule["inputs"][name].get("choices", ())), "")

    def _ask(self, inputs: Json) -> tuple[Any, Content]:
        lang = self.page.lang
        numbers = {name: float(text) if re.fullmatch(NUMERAL, text) else text for name, text in inputs.items()}
        try:
            answer = self.page.edition.kb.evaluate(self.rule["id"], **numbers)
        except NormavialError as refusal:
            return None, tag("small.nv-blank", REFUSALS[refusal.status][lang], title=refusal.text[lang])
        value = answer.value.get(self.field) if self.field and isinstance(answer.value, dict) else answer.value
        codes = {notice.code for notice in answer.notices}
        signs = "".join(sign for code, sign in _SIGNS.items() if code in codes)
        # Beside whole numbers, 59,043 reads as thousands. The link leads to the full value.
        shown = round(value, 2) if isinstance(value, float) and (value >= 1 or self.spec["unit"] == "m") else value
        link = self.page.to_calculator(self.rule, inputs, value_text(shown, self.spec, lang))
        return value, (link, tag("sup", signs) if signs else None)

    def setting(self, name: str) -> str:
        spec, lang = self.rule["inputs"][name], self.page.lang
        return f"{spec['title'][lang]}: {with_unit(entry_text(self.inputs[name], spec, lang), spec['unit'], lang)}"

    def series(self, places: list[float], end: str | None) -> tuple[str, list[tuple[float, float | None]]]:
        values = [value[end] if end and value else value for value, _ in self.answers]
        return self.page.name_of(self.rule["origin"]), list(zip(places, values, strict=True))


def _comparison(page: Page, question: Json) -> Html | None:
    lang = page.lang
    ((varied, values),) = question["over"].items()
    found = [page.catalog.find(question["rule"], standard) for standard in page.catalog.bundles]
    rules = [
        page.outline.items[each["id"]] for each in found if each and each["kind"] in RULES and varied in each["inputs"]
    ]
    columns = [_Column(page, rule, question) for rule in rules]
    if not columns:
        return None
    first, axis = columns[0], rules[0]["inputs"][varied]
    shared = [name for name, given in first.inputs.items() if all(each.inputs.get(name) == given for each in columns)]
    head: list[Content] = [heading_of(axis, lang, axis["unit"])]
    for column in columns:
        own = [tag("small", column.setting(name)) for name in column.inputs if name not in shared]
        cited = page.link(column.rule, page.name_of(column.rule["origin"]))
        head.append((cited, tag("small", column.rule["source"]["label"]), own))
    rows = [
        [entry_text(value, axis, lang), *(each.answers[n][1] for each in columns)] for n, value in enumerate(values)
    ]
    settings = tag("p.nv-label", joined(" · ", map(first.setting, shared))) if shared else None
    return html(settings, listing(head, rows, "nv-comparison"), _charts(page, question, columns))


def _charts(page: Page, question: Json, columns: list[_Column]) -> Content:
    """One chart, or one for each end of a range. A standard has the same colour in all of them."""
    ((varied, values),) = question["over"].items()
    lang, spec, axis = page.lang, columns[0].spec, columns[0].rule["inputs"][varied]
    if spec["type"] not in ("number", "integer", "range") or not all(re.fullmatch(NUMERAL, each) for each in values):
        return None
    alike = {
        each.rule["standard"]: each for each in columns if all(each.spec[key] == spec[key] for key in ("type", "unit"))
    }
    ends = (
        {"min": page.say(": desde", ": from"), "max": page.say(": hasta", ": to")}
        if spec["type"] == "range"
        else {"": ""}
    )
    charts = []
    for end, suffix in ends.items():
        places = [float(value) for value in values]
        series = [alike[each].series(places, end) if each in alike else ("", []) for each in page.catalog.bundles]
        y_title = heading_of(spec | {"title": {lang: question["title"][lang] + suffix}}, lang, spec["unit"])
        charts.append(Html(line_chart(series, heading_of(axis, lang, axis["unit"]), y_title, lang)))
    return charts


def _requirements(page: Page, task: Json) -> Content:
    """For each type of element, the requirements on each of its fields, standard by standard."""
    grouped: defaultdict[str, defaultdict[str, list[Json]]] = defaultdict(lambda: defaultdict(list))
    for item in page.outline.items.values():
        if item["kind"] == "requirement" and item["id"] not in page.outline.lapsed:
            grouped[item["element"]][item["judges"]].append(item)
    blocks = []
    for fields in (grouped[element] for element in task["elements"] if element in grouped):
        sample = next(iter(fields.values()))[0]
        title = page.catalog.bundles[sample["standard"]]["elements"][sample["element"]][page.lang]
        pairs = [
            (items[0]["inputs"][field]["title"][page.lang], bullets(page.cited_link(item, True) for item in items))
            for field, items in fields.items()
        ]
        blocks.append(html(tag("h3", title), facts(pairs)))
    return blocks
