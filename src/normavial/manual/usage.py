"""A rule's examples, and the command and Python call that evaluate it."""

import json
import keyword
import re
import shlex
from typing import Any

from normavial.engine.phrases import input_hint
from normavial.language import Json
from normavial.manual.markup import Content, Html, html, joined, listing, tag
from normavial.manual.page import Page
from normavial.manual.wording import REFUSALS, entry_text
from normavial.review.examples import example_fault, example_inputs
from normavial.trees import is_required
from normavial.units import with_unit


def examples(page: Page, item: Json) -> Html | None:
    rows: list[list[Content]] = []
    altered = page.outline.has_revisions or page.catalog.as_printed
    for example in item["examples"]:
        given = [_named(page, item["inputs"].get(name), name, text) for name, text in example["inputs"].items()]
        value = (
            REFUSALS[example["status"]][page.lang]
            if example["status"]
            else _value(page, example["value"], item["result"])
        )
        remarks = [
            page.say("De la norma", "From the standard") if example["by"] == "source" else page.say("Nuestro", "Ours")
        ]
        if example["as_printed"]:
            remarks.append(page.say("sin correcciones", "as printed"))
        if example["as_of"]:
            remarks.append(page.say("a fecha de ", "as of ") + example["as_of"])
        elif altered and not example["as_printed"] and example_fault(page.edition.kb, item, example):
            remarks.append(
                page.say(
                    "con el texto original; el de este manual da otra cosa",
                    "under the first text; this manual's answers otherwise",
                )
            )
        plain = given and len(remarks) == 1 and page.outline.has_page(item) and item["id"] not in page.outline.lapsed
        trial = page.to_calculator(item, example["inputs"], page.say("Probar", "Try it"))
        origin = joined(" · ", [", ".join(remarks), trial if plain else None])
        rows.append([[tag("div", each) for each in given] or "—", (value, tag("small", origin))])
    return listing([page.say("Datos", "Given"), page.say("Resultado", "Result")], rows) if rows else None


def _named(page: Page, spec: Json | None, name: str, value: Any) -> Content:
    return (spec["title"][page.lang], ": ", _value(page, value, spec)) if spec else f"{name}: {value}"


def _value(page: Page, value: Any, spec: Json) -> Content:
    if isinstance(value, dict) and "fields" in spec:
        return [tag("div", _named(page, spec["fields"].get(name), name, each)) for name, each in value.items()]
    if isinstance(value, dict):
        low, high = value.get("min"), value.get("max")
        value = f">={low}" if high is None else f"<={high}" if low is None else low if low == high else f"{low}..{high}"
    text = entry_text(value, spec, page.lang)
    has_number = isinstance(value, str) and value[-1:].isdigit() and not re.search("[a-z]", value)
    return tag("strong", with_unit(text, spec.get("unit"), page.lang) if has_number else text)


def calls(page: Page, item: Json) -> Html:
    """With the inputs of an example that has an answer, or else a hint at each one."""
    example = next((each for each in item["examples"] if not each["status"]), None)
    needed = {name: spec for name, spec in item["inputs"].items() if is_required(spec)}
    typed = example_inputs(example, item) if example else {name: input_hint(spec) for name, spec in needed.items()}
    values = {name: _plain(value, item["inputs"].get(name, {})) for name, value in typed.items()}
    folders, catalog = page.edition.rule_folders(item["standard"]), page.catalog
    words = [f"{name}={str(value).lower() if isinstance(value, bool) else value}" for name, value in values.items()]
    words += [word for folder in folders for word in ("--rules", folder)] + ["--as-printed"] * catalog.as_printed
    options = [f"rules={_python(folders)}"] * bool(folders) + ["as_printed=True"] * catalog.as_printed
    if page.edition.publishing.dated:
        words += ["--as-of", catalog.as_of]
        options.append(f"as_of={_python(catalog.as_of)}")
    arguments = [
        f"**{_python({name: value})}" if keyword.iskeyword(name) else f"{name}={_python(value)}"
        for name, value in values.items()
    ]
    python = f"normavial.load({', '.join(options)}).evaluate({', '.join([_python(item['id']), *arguments])})"
    command = shlex.join(["normavial", "eval", item["id"], *words])
    return html(tag("pre.nv-call", tag("code", line)) for line in (command, f"import normavial\n{python}"))


def _plain(value: Any, spec: Json) -> Any:
    if spec.get("type") == "boolean" and value in ("true", "false"):
        return value == "true"
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _python(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False) if isinstance(value, str | list) else repr(value)
