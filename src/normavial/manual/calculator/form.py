"""The HTML form of a rule's calculator. It is whole without a script, so the page does not shift as it loads."""

import json
import math
from html import escape

from normavial.engine.catalog import Catalog
from normavial.engine.phrases import key_text
from normavial.errors import InvalidInput
from normavial.language import Json, number_text
from normavial.manual.calculator.export import data_path, has_calculator
from normavial.manual.calculator.ranges import Span, input_span
from normavial.manual.calculator.words import WORDS
from normavial.quantities import read_value, value_text
from normavial.review.examples import example_inputs
from normavial.trees import deciding_inputs
from normavial.units import unit_symbol, with_unit

MAX_LISTED_KEYS = 12


def calculator_html(item: Json, catalog: Catalog, lang: str, root: str) -> str:
    """One line of HTML, empty when there is nothing to work out. `root` is the relative URL of the site's top."""
    if not has_calculator(item):
        return ""
    anchor = f"calc-{item['standard']}-{item['name']}"
    deciding = deciding_inputs(item)
    names = [name for name, spec in item["inputs"].items() if name in deciding or "optional" not in spec]
    fields = "".join(_field(item, name, f"{anchor}-{name}", catalog, lang) for name in names)
    top = _text(root.rstrip("/") or ".")
    version = f"{catalog.bundles[item['standard']]['hash']}-{catalog.as_of}"
    buttons = f'<button type="submit">{WORDS["calculate"][lang]}</button>'
    if example := _example(item, names, lang):
        buttons += (
            f'<button type="button" data-example="{_text(json.dumps(example))}">{WORDS["example"][lang]}</button>'
        )
    return (
        f'<form class="nv-calc" id="{anchor}" lang="{lang}" data-calculator="{item["id"]}" '
        f'data-rules="{top}/{data_path(item)}?v={version}" data-pages="{top}/{lang}/" '
        f'data-not-loaded="{WORDS["not_loaded"][lang]}" '
        f'aria-label="{WORDS["calculator"][lang]}: {_text(item["title"][lang])}" '
        'autocomplete="off" data-search-exclude>'
        f'<div class="nv-calc-title"><b>{WORDS["calculator"][lang]}</b> · {_text(item["title"][lang])}</div>'
        f'<div class="nv-calc-fields">{fields}</div><div class="nv-calc-buttons">{buttons}</div>'
        f"<noscript>{WORDS['needs_script'][lang]}</noscript>"
        '<div class="nv-calc-answer" role="status"></div><div class="nv-calc-account"></div></form>'
    )


def _text(text: str) -> str:
    return escape(" ".join(text.split()))


def _field(item: Json, name: str, anchor: str, catalog: Catalog, lang: str) -> str:
    spec = item["inputs"][name]
    label = _text(spec["title"][lang])
    if unit := unit_symbol(spec["unit"], lang):
        label += f' <span class="nv-calc-unit">({_text(unit)})</span>'
    absent = WORDS["optional"][lang] if "optional" in spec else ""
    if "default" in spec:
        absent = WORDS["default"][lang].format(value=value_text(spec["default"], spec, lang))
    attributes = f'id="{anchor}" name="{name}" aria-describedby="{anchor}-hint"' + (
        "" if absent else ' aria-required="true"'
    )
    if spec["type"] in ("choice", "boolean"):
        choices = {
            str(key).lower() if isinstance(key, bool) else key: value_text(key, spec, lang)
            for key in spec.get("choices", (True, False))
        }
        options = {"": f"({absent})" if absent else WORDS["choose"][lang], **choices}
        listed = "".join(f'<option value="{_text(key)}">{_text(text)}</option>' for key, text in options.items())
        control, hints = f"<select {attributes}>{listed}</select>", []
    else:
        span = input_span(item, name, catalog)
        infinite = spec.get("infinite") and span.high == math.inf
        # A key copied from the printed table would otherwise be read in the wrong unit.
        printed = unit_symbol(spec.get("as"), lang) if "table" in item and spec.get("as") != spec["unit"] else ""
        # A phone's number pad has neither a minus sign nor letters.
        pad = ' inputmode="decimal"' if span.low >= 0 and not infinite and not printed else ""
        control = f'<input type="text" {attributes}{pad} autocapitalize="off" spellcheck="false">'
        whole = WORDS["whole"][lang] if spec["type"] == "integer" and not span.points else ""
        hints = [_span_text(span, spec, lang), whole, WORDS["infinite"][lang] if infinite else "", absent]
        hints += [WORDS["printed_unit"][lang].format(unit=printed)] if printed else []
    hint = "".join(f" · {_text(each)}" for each in hints if each)
    return (
        f'<div class="nv-calc-field"><label for="{anchor}">{label}</label>{control}'
        f'<small id="{anchor}-hint"><code>{name}</code>{hint}</small></div>'
    )


def _span_text(span: Span, spec: Json, lang: str) -> str:
    if span.points and len(span.points) <= MAX_LISTED_KEYS:
        listed = ("; " if lang == "es" else ", ").join(number_text(x, lang) for x in sorted(span.points))
        return with_unit(listed, spec["unit"], lang)
    if span.low > span.high or (span.low, span.high) == (-math.inf, math.inf):
        return ""
    return key_text(list(span[:4]), {"unit": spec["unit"]}, lang)


def _example(item: Json, names: list[str], lang: str) -> dict[str, str]:
    """The first example that has an answer, as one would type it."""
    for example in item["examples"]:
        if example["status"] or example["as_of"] or example["as_printed"]:
            continue
        given = {
            name: value for name, value in example_inputs(example, item).items() if name in names and value is not None
        }
        try:
            return {name: _typed(read_value(name, item["inputs"][name], value), lang) for name, value in given.items()}
        except InvalidInput:
            continue
    return {}


def _typed(value: float | bool | str, lang: str) -> str:
    if not isinstance(value, float):
        return value if isinstance(value, str) else str(value).lower()
    text = f"{value:.12g}"
    if text[-4:-3] == ".":
        text += "0"  # 1.125 would be refused as ambiguous
    return text.replace(".", ",") if lang == "es" else text
