"""The browser's evaluator against the Python engine, question by question."""

import json
import math
import os
import random
from collections import Counter
from pathlib import Path

import pytest

import normavial
from normavial.engine.messages import MESSAGES
from normavial.language import LANGUAGES
from normavial.manual.calculator import calculator_files
from normavial.manual.calculator.export import Exporter
from normavial.manual.calculator.ranges import input_span
from normavial.quantities import jsonable
from normavial.review.examples import example_inputs
from normavial.store.folders import shipped
from normavial.trees import nodes, program_roots
from normavial.units import SPELLINGS, UNITS, factor

ROUNDS = int(os.environ.get("NORMAVIAL_TEST_ROUNDS", "24"))
STANDARDS = sorted(path.parent.name for path in Path(shipped("rules")).glob("*/standard.yaml"))

ODD_NUMBERS = [
    *("1.700", "1,700", "12.500", "0.125", "1.234.567", "1.234,5", "1,234.5", "1 200", "1\u202f200,5", "1.2.3", "5,"),
    *(",5", "+7", "−3", "-0", "1e2", "1E-3", "1e999", "2e12", "inf", "∞", "Recta", "-inf", "nan", "abc", "5 5", "٣"),
    *("3 kg", "4 furlongs", "90º", "2 m^2", "8 M.", "1,0625", "2.3125", "0,00001234", "<b>5</b>", "9" * 201, "x" * 70),
    *("5\tm", "constructor", "5 constructor", "0x10"),
]
ODD_WORDS = ["Sí", "NO", "1", "0", "verdadero", "quizá", "constructor", "__proto__", "a\u200bb", "{input}"]

ANSWER = """async (batch) => {
  const { Evaluator } = await import("./assets/calculator/evaluator.js");
  return JSON.stringify(JSON.parse(batch).map(([items, name, questions]) => {
    const evaluator = new Evaluator(items);
    return questions.map((typed) => ({ ...evaluator.evaluate(name, typed), working: undefined }));
  }), (key, value) => (value === Infinity ? "inf" : value));
}"""


@pytest.fixture(scope="module")
def page(kb, browser, serve, tmp_path_factory):
    folder = tmp_path_factory.mktemp("evaluator")
    for path, data in calculator_files(kb).items():
        if path.endswith(".js"):
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_bytes(data)
    (folder / "index.html").write_text("<!doctype html><title>evaluator</title>")
    opened = browser.new_page()
    opened.goto(serve(folder))
    yield opened
    opened.close()


def in_python(kb, rule, typed):
    try:
        answer = kb.evaluate(rule, **typed)
    except normavial.NormavialError as error:
        details = error.details
        return {
            "status": error.status,
            "message": error.text,
            "input": details.get("input"),
            "citations": details.get("citations", []),
        }
    es, en = (answer.to_dict(lang) for lang in LANGUAGES)
    notices = [
        {**first, "message": {"es": first["message"], "en": second["message"]}}
        for first, second in zip(es["notices"], en["notices"], strict=True)
    ]
    return {key: en[key] for key in ("status", "value", "inputs", "citations")} | {"notices": notices}


def comparable(outcome):
    for citation in outcome["citations"]:
        del citation["text"], citation["name"]
    if outcome["status"] == "ok":
        outcome["inputs"] = {name: value for name, value in outcome["inputs"].items() if value is not None}
        return outcome
    return {"input": None, **outcome}


def same(got, wanted):
    """Numbers may differ in their last bit, as two maths libraries do, and so by one in the tenth decimal."""
    if isinstance(wanted, dict):
        return isinstance(got, dict) and got.keys() == wanted.keys() and all(same(got[k], wanted[k]) for k in wanted)
    if type(wanted) in (int, float) and type(got) in (int, float):
        return math.isclose(got, wanted, rel_tol=1e-12, abs_tol=1.5e-10)
    return type(got) is type(wanted) and got == wanted


def compare(page, kb, questions):
    """Puts each rule's questions to both, and gives Python's outcomes."""
    exporter = Exporter(kb._catalog)
    items = {rule: kb._catalog.item(rule) for rule in questions}
    batch = [(exporter.rules_for(item), item["name"], questions[rule]) for rule, item in items.items()]
    outcomes = []
    for rule, answers in zip(questions, json.loads(page.evaluate(ANSWER, json.dumps(batch))), strict=True):
        for typed, answer in zip(questions[rule], answers, strict=True):
            got, wanted = comparable(answer), jsonable(in_python(kb, rule, typed))
            if not same(got, wanted):
                assert got == wanted, (rule, typed)
            outcomes.append((rule, wanted))
    return outcomes


def typed_examples(item, examples):
    # A fourth decimal keeps 1.125 from being refused as ambiguous.
    return [
        {
            name: f"{value:.10f}" if isinstance(value, float) else value
            for name, value in example_inputs(example, item).items()
            if value is not None
        }
        for example in examples
    ]


class Asker:
    """Random questions, drawn where a rule changes its mind: at its keys, bounds and constants, and just past them."""

    def __init__(self, kb, item):
        self.item, self.random = item, random.Random(item["id"])
        self.examples = typed_examples(item, item["examples"])
        reached = Exporter(kb._catalog).rules_for(item).values()
        programs = [each["program"] for each in reached if "program" in each]
        found = [node for program in programs for root in program_roots(program) for node in nodes(root)]
        self.constants = [node[1] for node in found if node[0] == "num"]
        self.keys = {name: [] for name in item["inputs"]}
        for table in (each for each in reached if "table" in each):
            if not table["table"]["axes"]:
                self.constants += [cell for cell in table["table"]["cells"] if type(cell) in (int, float)]
            for axis in table["table"]["axes"]:
                if axis["read"] != "choice" and axis["name"] in self.keys:
                    spec = table["inputs"][axis["name"]]
                    scale = factor(spec["as"], spec["unit"]) if "as" in spec else 1
                    ends = (float(end) * scale for key in axis["keys"] for end in key[:2])
                    self.keys[axis["name"]] += filter(math.isfinite, ends)

    def question(self):
        chance = self.random.random
        typed = dict(self.random.choice(self.examples)) if self.examples and chance() < 0.5 else {}
        for name, spec in self.item["inputs"].items():
            if chance() < (0.3 if "default" in spec or "optional" in spec else 0.02):
                typed.pop(name, None)
            elif name not in typed or chance() < 0.4:
                typed[name] = self.word(spec) if spec["type"] in ("choice", "boolean") else self.numeral(name, spec)
        return typed

    def word(self, spec):
        pick, roll = self.random.choice, self.random.random()
        if roll < 0.05:
            return pick(ODD_WORDS)
        if spec["type"] == "boolean":
            return pick(["true", "false"])
        key, choice = pick(list(spec["choices"].items()))
        if roll < 0.1:
            return key[:-2] + pick(["", "x", "_s"]) or "?"
        return pick([choice["es"], choice["en"].upper(), *choice["aliases"]]) if roll < 0.3 else key

    def numeral(self, name, spec):
        pick, chance = self.random.choice, self.random.random
        if chance() < 0.05:
            return pick(ODD_NUMBERS)
        bounds = [spec[key] for key in ("min", "max", "above") if key in spec]
        marks = (chance() < 0.85 and self.keys[name]) or [*self.constants, *bounds, 1, 10, 100]
        value = pick(marks)
        if chance() < 0.5:
            value = round(self.random.uniform(value, pick(marks)), pick([0, 1, 2, 4]))
        if chance() < 0.2:
            value += pick([-1, 1]) * pick([1e-10, 1e-6, 0.5, 1 + abs(value)])
        if spec["type"] == "integer" and chance() < 0.95:
            value = round(value)
        unit = ""
        if spec["unit"] in UNITS and chance() < 0.25:
            word, other = pick([pair for pair in SPELLINGS.items() if factor(pair[1], spec["unit"])])
            value, unit = value / factor(other, spec["unit"]), pick(["", " "]) + word
        return f"{value:.15g}".replace(".", pick(".,")) + unit


def random_questions(kb, standard, rounds):
    askers = {rule: Asker(kb, kb._catalog.item(rule)) for rule in kb.rules(standard)}
    return {
        rule: asker.examples + [asker.question() for _ in range(rounds if asker.item["inputs"] else 1)]
        for rule, asker in askers.items()
    }


def assert_hints_hold(kb, outcomes):
    """No answer was given for a value that the form's hint rules out."""
    spans = {}
    for rule, outcome in outcomes:
        item = kb._catalog.item(rule)
        for name, value in outcome.get("inputs", {}).items():
            if item["inputs"][name]["type"] in ("number", "integer"):
                span = spans.get((rule, name)) or spans.setdefault((rule, name), input_span(item, name, kb._catalog))
                assert span.low - 1e-6 <= float(value) <= span.high + 1e-6, (rule, name, value)
                assert not span.points or any(x == float(value) or abs(x - float(value)) < 1e-6 for x in span.points)


@pytest.mark.parametrize("name", STANDARDS)
def test_every_rule_answers_as_in_python(page, kb, name):
    outcomes = compare(page, kb, random_questions(kb, name, ROUNDS))
    assert {rule for rule, _ in outcomes} == set(kb.rules(name))
    statuses = Counter(outcome["status"] for _, outcome in outcomes)
    assert statuses["ok"] > len(outcomes) / 3
    assert min(statuses[each] for each in ("invalid_input", "out_of_range", "not_tabulated")) > 0
    assert_hints_hold(kb, outcomes)


def test_examples_answer_as_in_python_with_corrections_off(page, kb):
    printed = kb._variant(as_printed=True)
    items = [item for item in printed._catalog.items() if "result" in item]
    outcomes = compare(page, printed, {item["id"]: typed_examples(item, item["examples"]) for item in items})
    said = [notice["message"]["en"] for _, outcome in outcomes for notice in outcome.get("notices", ())]
    assert any("although the erratum corrects it" in text for text in said)


@pytest.mark.parametrize("as_printed", [False, True])
@pytest.mark.parametrize("as_of", ["2021-01-01", "2024-07-01", "2095-01-01"])
def test_the_made_up_town_answers_as_in_python_on_any_date(page, town, as_of, as_printed):
    kb = normavial.load(town, as_of=as_of, as_printed=as_printed)
    outcomes = compare(page, kb, random_questions(kb, "xx-town", 4 * ROUNDS))
    assert {"ok", "not_tabulated", "out_of_range"} <= {outcome["status"] for _, outcome in outcomes}
    assert_hints_hold(kb, outcomes)


HEAD = "title: {es: T, en: T}, source: {label: '1', lines: [1, 1]}"
X = "x: {title: {es: X, en: X}}"
WHY = "{es: Porque sí., en: Because.}"
FORMULAS = [
    *(f"{name}(x)" for name in ("sqrt", "abs", "floor", "ceil", "round", "sin", "cos", "asin", "acos", "atan", "log")),
    *("exp(x) / exp(x - 1)", "tan(x / 1000)", "round(x, 1)", "min(x, 2, y)", "max(x, y)", "x / (y - 1)", "-x ^ 0.5"),
    *("x ^ -1", "(x - 1) ^ 2", "x * inf", "min(x * inf, 3)", "1 if x * inf > 2 else 0", "floor(x * inf)", "pi * x"),
    *("1 if x <= y or not x != 2 and y >= 1 else 0", "1 if x == y else none", "(1 if x < 1 else none) + 1"),
    *("fallback(1 / (x - 1), 7)", "fallback(ranges(x).max + linear_both(x), linear_below(x) + y)", "ranges(x).min"),
    *("x + future", "fallback(future, x)", "parts(x, y).a", "halves(x).high", "fallback(halves(x).high, 0)"),
]
BANDS = "[['<1', 5], [1..2, 9], [2..3, 4], [4..5, 6], [6<..<8, 6], ['>9', 2]]"
POINTS = "[[1, 5], [2, 9], [4, ~], [5, 1], [10, 3], [20, 3]]"


def whole_format():
    """Every operator, reading and refusal, whether or not a real standard has yet needed it."""

    def table(name, axis, rows, result="unit: m"):
        axes = f"axes: {{x: {{title: {{es: X, en: X}}, {axis}}}}}"
        return f"- {{id: {name}, kind: table, {HEAD}, {result}, {axes}, stub: [x], rows: {rows}}}"

    lines = []
    for n, formula in enumerate(FORMULAS):
        inputs = X + (", y: {title: {es: Y, en: Y}, optional: true, max: 50}" if "y" in formula else "")
        unit = ", unit: rad" if formula[:4] in ("asin", "acos", "atan") else ", unit: m" * ("ranges" in formula)
        lines.append(f"- {{id: f{n}, kind: formula, {HEAD}, inputs: {{{inputs}}}, formula: '{formula}'{unit}}}")
    for policy in ("refuse", "lower", "upper", "larger", "smaller"):
        lines.append(table(f"bands_{policy}", f"read: bands, gaps: {policy}, ties: {policy}", BANDS))
    for read in ("exact", "linear", "step_up", "step_down"):
        lines.append(table(f"read_{read}", f"read: {read}, basis: stated, beyond: {WHY}", POINTS))
    for flat in ("below", "above", "both"):
        lines.append(table(f"linear_{flat}", f"read: linear, flat: {flat}", POINTS))
    spans = "[[1, 2..4], [2, 3..8], [3, '>4'], [5, '>6'], [10, 5]]"
    lines += [
        table("ranges", "read: linear", spans, "type: range, unit: m, as: cm"),
        table(
            "ranges_larger", "read: bands, gaps: larger", "[[0..1, 2..4], [2..3, 1..4], [4..5, '>4']]", "type: range"
        ),
        table("codes", "read: linear", "[[1, a], [2, a], [10, b]]", "type: text"),
        table("open_ended", "read: linear, infinite: true", "[['<2', 1], [5, 2], [10, 4], [inf, 9]]"),
        f"- {{id: future, kind: parameter, {HEAD}, value: 2, since: 2999-01-01}}",
        f"- {{id: halves, kind: formula, {HEAD}, inputs: {{{X}}}, fields: {{low: {{}}, high: {{}}}},"
        " formula: {low: x / 2, high: x if x > 1 else none}}",
        f"- {{id: parts, kind: table, {HEAD}, fields: {{a: {{}}, b: {{unit: m, as: cm}}}},"
        " axes: {x: {title: {es: X, en: X}, read: linear}, y: {title: {es: Y, en: Y}, read: exact, optional: true}},"
        " stub: [x], columns: {field: [a, b, b], y: [~, 1, 2]}, rows: [[1, 1, 2, 3], [2, ~, ~, 4], [10, 3, 5, ~]],"
        f" errata: [{{line: 1, status: missing, at: {{x: 2, field: a}}, evidence: {WHY}}}]}}",
        f"- {{id: numbered, kind: decision, {HEAD}, inputs: {{{X}, k: {{title: {{es: K, en: K}}, choices:"
        " {'2': {es: dos, en: two}, '1': {es: uno, en: one}}}},"
        f" limits: [{{require: x < 50, because: {WHY}}}], cases: [{{when: \"k == '2' and x > 1\", then: x,"
        f" notice: {{code: advice, text: {WHY}}}}}, {{when: x < 1, refuse: not_stated, because: {WHY}}}]}}",
    ]
    return (
        "\n".join(lines)
        .replace("{}", "{title: {es: F, en: F}}")
        .replace("{unit: m, as", "{title: {es: F, en: F}, unit: m, as")
    )


def test_the_whole_format_answers_as_in_python(page, standard):
    kb = normavial.load(standard(whole_format()))
    questions = random_questions(kb, "xx-test", 4 * ROUNDS)
    for rule, asked in questions.items():
        asked += [{"x": x} for x in ("0", "-1", "0.5", "1", "2", "2.5", "-2.5", "1.0000000005", "-1e-10", "710")]
        if rule.endswith("/f0"):
            asked += [{"x": text} for text in ODD_NUMBERS]
    outcomes = compare(page, kb, questions)
    assert_hints_hold(kb, outcomes)
    said = json.dumps(outcomes, ensure_ascii=False)
    for key in MESSAGES.keys() - {"repealed", "corrected", "uncorrected", "suspected", "default"}:
        longest = max(MESSAGES[key]["en"].replace("}", "{").split("{")[::2], key=len)
        assert longest in said, key


def test_a_difference_would_be_noticed(page, kb, monkeypatch):
    written = Exporter.rules_for

    def tampered(self, item):
        return json.loads(json.dumps(written(self, item)).replace('["num", 4]', '["num", 4.000001]'))

    monkeypatch.setattr(Exporter, "rules_for", tampered)
    with pytest.raises(AssertionError):
        compare(page, kb, {"es-oc132/reverse_curve_length": [{"radius": "100", "offset": "3"}]})
