"""Each mistake that people make in a rule file gets its file, line and remedy."""

import itertools
import json
import math
import random
from types import SimpleNamespace

import pytest

import normavial
from normavial.compiler import allowance, calls, items, layout, programs, syntax
from normavial.compiler.expressions import MAX_NODES
from normavial.model import reading
from normavial.review.validate import validate
from normavial.store import folders

DESCRIBED = {"title": {"es": "t", "en": "t"}, "source": {"label": "1"}}


def problems_of(folder):
    kb = normavial.load(folder)
    return validate(kb, [folder.name])


def edit(path, old, new):
    """Gives the line of the change."""
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")
    return text.count("\n", 0, text.index(old)) + 1


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        ("tables/1.yaml", "4.20, 4.80, ~]", "4,20, 4.80, ~]", "'4,20' looks like a decimal comma. Write 4.20"),
        ("tables/1.yaml", "4.20, 4.80, ~]", "4,20, 4.80]", "decimal comma"),
        ("tables/1.yaml", "4.20, 4.80, ~]", '"4,20", 4.80, ~]', "decimal comma"),
        ("tables/1.yaml", "4.20, 4.80, ~]", "4.20, 4.80]", "3 entries and must have 4. Write ~"),
        ("tables/1.yaml", "4.20, 4.80, ~]", "4.2O, 4.80, ~]", "Expected a number"),
        ("tables/1.yaml", "4.20, 4.80, ~]", "4.20, 4.80, ~", "close brackets"),
        ("tables/1.yaml", "      - [30, ", "\t- [30, ", "tab"),
        ("tables/1.yaml", "[30,  4.20", "[10,  4.20", "out of order"),
        ("tables/1.yaml", "[30,  4.20", "[15,  4.20", "repeats the keys"),
        ("tables/1.yaml", "    unit: m", "    unit: metros", "Did you mean 'm'"),
        ("tables/1.yaml", "    unit: m", "    unti: m", "Did you mean 'unit'"),
        ("tables/1.yaml", "kind: table", "kind: tabla", "one of these as 'kind'"),
        ("tables/1.yaml", "read: linear, ", "", "Say how the axis 'radius' is read"),
        ("tables/1.yaml", "      traffic: {}", "      trafic: {}", "Did you mean 'traffic'"),
        ("tables/1.yaml", ", en: Lane width}", "}", "A translation is missing: add 'en:'"),
        ("tables/1.yaml", "en: Lane width}", "en: Lane width, paved}", "put quotes"),
        ("tables/1.yaml", "printed: 480", "printed: 48", "the cell holds '480'"),
        ("tables/1.yaml", "radius: 60, traffic: heavy}", "radius: 61, traffic: heavy}", "No cell has those keys"),
        ("tables/1.yaml", "value: 4.50, notice", "value: 4.60, notice", "expects 4.60 and the rule gives 4.5"),
        ("tables/1.yaml", "date: 2024-07-01", "date: 1/7/2024", "not a date"),
        ("tables/1.yaml", "element: turning_roadway", "element: turning_road", "Did you mean 'turning_roadway'"),
        ("tables/1.yaml", "min: lane_width(radius, traffic)", "min: lane_width(radius)", "missing 'traffic'"),
        ("tables/1.yaml", "+ island_size.kerb", "+ island_size.min_area", "m2 cannot be used as one in m"),
        ("tables/1.yaml", "format: 1", "format: 2", "reads format 1"),
        ("tables/1.yaml", "    stub: [radius]", "    unit: cm", "already on line"),
        ("tables/2.yaml", "- id: friction", "- id: corner", "already used"),
        ("clauses/1.yaml", "min_area: 4 m2", "min_area: 1.700 m2", "thousands separator. Write 1700"),
        ("clauses/1.yaml", "min_area: 4 m2", "min_area: 4,5 m2", "decimal comma"),
        ("clauses/1.yaml", "r: friction(V)", "r: fricton(V)", "Did you mean 'friction'"),
        ("clauses/1.yaml", "r: friction(V)", "r: friction(design_speed=d)", "m cannot be used as one in km/h"),
        ("clauses/1.yaml", "r: friction(V)", "r: friction(design_speed=2 * V)", "unit is not known"),
        ("clauses/1.yaml", "r: friction(V)", "r: r + 1", "cycle: r → r"),
        ("clauses/1.yaml", "formula: d + V^2", "formula: d + 0,5 * V^2", "decimal comma"),
        ("clauses/1.yaml", "formula: d + V^2", "formula: d + 2 V^2", "write every *"),
        ("clauses/1.yaml", "require: r + i > 0", "require: r + i", "where a condition is needed"),
        ("clauses/1.yaml", "when: zone == urban", "when: zone == light", "not one of the choices: rural, urban"),
        ("clauses/1.yaml", "véase [[island_size]]", "véase [[island_sise]]", "Did you mean 'island_size'"),
        ("clauses/1.yaml", "al menos {min_area}", "al menos {area}", "{area} is not a value"),
        ("tables/1.yaml", "    title: {es: Ancho del c", "    titel: {es: Ancho del c", "Did you mean 'title'"),
        ("tables/1.yaml", "    unit: m", "    unit:m", "space is missing after the colon"),
        ("tables/1.yaml", "    unit: m", "  \u00a0\u00a0unit: m", "special space"),
        ("tables/1.yaml", "4.20, 4.80, ~]", "4.20,\u00a04.80, ~]", "special space"),
        ("tables/1.yaml", "4.20, 4.80, ~]", "4.20 m, 4.80, ~]", "The unit goes in 'unit'"),
        ("tables/1.yaml", "4.20, 4.80, ~]", "4.200, 4.80, ~]", "thousands separator. Write 4200"),
        ("tables/1.yaml", "[inf, ", "[1.500, ", "thousands separator. Write 1500"),
        ("tables/1.yaml", "    stub:", "<<<<<<< HEAD\n    stub:", "conflict marker"),
        ("tables/1.yaml", "min: lane_width(radius, traffic)", "min:", "'min' has no value"),
        (
            "tables/1.yaml",
            "corrected, at: {radius: 15, traffic: light},",
            "corrected,",
            "at: {radius: …, traffic: …}",
        ),
        ("tables/1.yaml", "at: {radius: 15, traffic: heavy}, value", "value", "Say with 'at' which cell"),
        (
            "tables/1.yaml",
            "value: 4.50, notice",
            "value: 4,50, notice",
            "decimal comma. Write 4.50",
        ),
        ("tables/2.yaml", "[100, 6, 2..4,", "[100, 6, 2-4,", "A range is written 2..12"),
        ("clauses/1.yaml", "length: 3.50..6 m", "length: 3.50–6 m", "A range is written 2..12"),
        ("clauses/1.yaml", "length: 3.50..6 m", "length: 800..1.200 m", "Write 1200"),
        ("clauses/1.yaml", "min_area: 4 m2", "min_area: 4 mts2", "Did you mean 'm2'"),
        ("clauses/1.yaml", "min_area: 4 m2", "min_area: 1,700 m2", "Write 1.700, or 1700"),
        ("clauses/1.yaml", "max: 80", "max: 1.000", "Write 1000"),
        ("clauses/1.yaml", "default: 0}", "default: 1.000}", "Write 1000"),
        ("clauses/1.yaml", "formula: d + V^2", "formula: d + 1.000 * V^2", "Write 1000"),
        ("clauses/1.yaml", "formula: d + V^2", "formula: d + V²", "'²' is written ^2"),
        ("clauses/1.yaml", "520 * (r + i)", "520 (r + i)", "* is missing between '250' and the bracket"),
        ("clauses/1.yaml", "520 * (r + i)", "520 * V (r + i)", "* is missing between 'V' and the bracket"),
        ("clauses/1.yaml", "corrected, in: formula,", "corrected,", "Add 'in: formula'"),
        ("clauses/1.yaml", 'printed: "520"', 'printed: "52"', "'52' is not in 'formula'"),
        ("clauses/1.yaml", "- {when: min_angle < 50, then: Y}", "- {when: , then: Y}", "'when' has no value"),
        ("clauses/1.yaml", "- {when: min_angle < 50, then: Y}", "- {then: Y}", "never reached"),
        ("clauses/1.yaml", "> 50, then: T", "> 50, then: X", "'X' is not one of the choices: T, Y"),
        ("clauses/1.yaml", "en: An island covers", "en: An island #2 covers", "lost as a comment"),
        ("clauses/1.yaml", "en: An island covers", "en: An island: it covers", "A colon cuts the text"),
        ("standard.yaml", "name: Town Street Code", "name: &a Town Street Code", "anchors"),
        ("standard.yaml", "name: Town Street Code", 'name: "Town \\e[31m"', "control character"),
    ],
)
def test_mistake(town, file, old, new, words):
    line = edit(town / file, old, new)
    found = problems_of(town)
    assert [(p.file.removeprefix(f"{town}/"), p.line) for p in found if words in p.text["en"]] == [(file, line)], found
    assert all(problem.text["es"] != problem.text["en"] for problem in found)


def test_all_mistakes_come_at_once_and_none_twice(town):
    edit(town / "tables/1.yaml", "4.20, 4.80, ~]", "4.20, 4.80]")
    edit(town / "tables/1.yaml", "3.50, 4.00, 4.00]", "3.50, 4.00, x]")
    edit(town / "tables/2.yaml", "flat: below", "flat: under")
    edit(town / "clauses/1.yaml", "when: min_angle > 50", "when: angle > 50")
    assert len(problems_of(town)) == 4
    with pytest.raises(normavial.InvalidInput, match="Errors in the rule files: 4"):
        normavial.load(town).evaluate("xx-town/reaction_time")


def test_every_slip_that_stops_the_yaml_comes_at_once(town):
    path = town / "clauses/1.yaml"
    lines = [
        edit(path, "    kind: section", "\tkind: section"),
        edit(path, "en: An island covers", "en: An island: it covers"),
        edit(path, "    value: 1.8 s", "\tvalue: 1.8 s"),
    ]
    assert [problem.line for problem in problems_of(town)] == lines


def test_a_misspelt_key_is_not_also_missing(town):
    edit(town / "tables/1.yaml", "    title:", "    titel:")
    assert len(problems_of(town)) == 1


def test_one_stray_byte_does_not_garble_every_accent(town):
    path = town / "clauses/1.yaml"
    line = edit(path, "Revise las", "Revise ? las")
    path.write_bytes(path.read_bytes().replace(b"?", "más".encode("cp1252")))
    assert [(problem.line, "another encoding" in problem.text["en"]) for problem in problems_of(town)] == [(line, True)]


def test_a_rule_file_that_notepad_saved_as_txt_is_not_passed_over(town):
    (town / "tables/1.yaml").rename(town / "tables/1.yaml.txt")
    with pytest.raises(normavial.InvalidInput, match="Remove '.txt'"):
        problems_of(town)


def test_an_overlay_on_one_line_is_not_taken_for_a_standard(town):
    head = reading.read_yaml((town / "standard.yaml").read_text("utf-8"))
    (town / "standard.yaml").write_text(json.dumps(head | {"extends": "es-oc78"}))
    with pytest.raises(normavial.InvalidInput, match="each on a line of its own"):
        problems_of(town)


def test_an_uncited_item_does_not_validate(town):
    edit(town / "clauses/1.yaml", '    source: {label: "1.1", lines: [4, 4]}\n', "")
    assert [problem.text["en"] for problem in problems_of(town)] == ["'source' is missing. Add it."]


def test_a_thousands_point_among_large_numbers(standard):
    table = {"id": "t", "kind": "table", "axes": {"length": {"read": "exact"}}, "stub": ["length"]}
    rows = [["1", "800"], ["2", "1.700"], ["3", "2500"]]
    assert "Write 1700" in refusal(standard, table | {"rows": rows})


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_as_notepad_saves_them(town, encoding):
    for path in town.rglob("*.yaml"):
        path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode(encoding))
    assert problems_of(town) == []
    assert normavial.load(town).standards()[-1]["title"]["es"] == "Código de calles"


def written(standard, entries):
    return standard("".join(f"- {json.dumps(DESCRIBED | entry)}\n" for entry in entries))


def refusal(standard, *entries):
    return " ".join(problem.text["en"] for problem in problems_of(written(standard, entries)))


def formula(text, id="f", **more):
    return {"id": id, "kind": "formula", "formula": text, **more}


def value_of(standard, entry, **inputs):
    return normavial.load(written(standard, [entry])).evaluate(f"xx-test/{entry['id']}", **inputs).value


def test_three_decimals_are_decimals_where_the_table_shows_it(standard):
    table = {"id": "t", "kind": "table", "axes": {"length": {"read": "exact"}}, "stub": ["length"]}
    assert value_of(standard, table | {"rows": [["0.750", "1.125"], ["1.500", "1.250"]]}, length=1.5) == 1.25


def test_a_correction_leaves_longer_numbers_alone(standard):
    erratum = {"status": "corrected", "in": "formula", "printed": "25", "corrected": "35"}
    errata = [erratum | {"evidence": DESCRIBED["title"]}]
    assert value_of(standard, formula("25 + 250 + 0.25 + 25.5", errata=errata)) == 310.75


def test_a_parameter_may_keep_a_printed_thousands_point_beside_its_erratum(standard):
    erratum = {"status": "corrected", "printed": "1.700", "corrected": "1700", "evidence": DESCRIBED["title"]}
    parameter = {"id": "p", "kind": "parameter", "value": "1.700 m"}
    assert "'at: {}'" in refusal(standard, parameter | {"errata": [erratum]})
    assert value_of(standard, parameter | {"errata": [erratum | {"at": {}}]}) == 1700


def test_degrees_are_never_taken_for_radians(standard):
    assert "'as: rad'" in refusal(standard, formula("sin(angle / 2)", inputs=["angle"]))
    for text, more in [("sin(angle / 2)", {"as": "rad"}), ("sin(angle * pi / 360)", {}), ("cos(angle)", {})]:
        assert value_of(standard, formula(text, inputs={"angle": more}), angle=60) == 0.5


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os').getcwd()",
        "open('x')",
        "().__class__",
        "pi.real",
        "(lambda: 1)()",
        "[x for x in (1, 2)]",
        "f'{1}'",
        "(x := 1)",
        "max(*(1, 2))",
        "'a' * 1000000000",
        "1 << 99",
        "1j",
        "1e999",
        "1 # 2",
        "(" * 300 + "1" + ")" * 300,
    ],
)
def test_a_formula_is_never_code(standard, text):
    assert refusal(standard, formula(text)).startswith("f: ")


def chain(length, calls_each=1):
    links = [formula(" + ".join([f"f{n}"] * calls_each), f"f{n + 1}") for n in range(length - 1)]
    return [formula("1", "f0"), *links]


def nested(levels):
    """The longest chain, with that many levels in all: one for each call, and one for each sign."""
    signs = [len(range(n, levels - 60, 60)) for n in range(60)]
    return [formula("-" * count + (f"f{n - 1}" if n else "1"), f"f{n}") for n, count in enumerate(signs)]


def table(axes=1, rows=1, columns=1):
    names = [f"a{n}" for n in range(axes)]
    described = {name: {"title": DESCRIBED["title"], "read": "exact"} for name in [*names, "b"]}
    grid = [[row] * axes + [1] * columns for row in range(rows)]
    return [
        {
            "id": "t",
            "kind": "table",
            "axes": described,
            "stub": names,
            "columns": {"b": [*range(columns)]},
            "rows": grid,
        }
    ]


def revised(count):
    revision = {"authority": "a", "source": {"label": "1"}, "summary": DESCRIBED["title"], "changes": {"formula": "2"}}
    return [formula("1", revisions=[{"date": f"{2000 + n}-01-01", **revision} for n in range(count)])]


LIMITS = {
    "formula length": (syntax.MAX_LENGTH, lambda n: [formula("1." + "0" * (n - 2))]),
    "formula depth": (syntax.MAX_DEPTH, lambda n: [formula("+".join("1" * n))]),
    "exponent": (syntax.MAX_EXPONENT, lambda n: [formula(f"2^{n}")]),
    "symbols": (programs.MAX_STEPS, lambda n: [formula("1", where={f"x{k}": "1" for k in range(n)})]),
    "terms": (
        MAX_NODES,
        lambda n: [formula("1", notices=[{"when": "true", "text": {"es": "a", "en": "a"}}] * (n - 1))],
    ),
    "chained calls": (calls.MAX_CALL_DEPTH, chain),
    "nesting through calls": (calls.MAX_NESTING, nested),
    "text": (10_000, lambda n: [formula("1", title={"es": "a" * n, "en": "a"})]),
    "id": (80, lambda n: [formula("1", "f" * n)]),
    "axes": (layout.MAX_AXES, lambda n: table(axes=n - 1)),
    "revisions": (items.MAX_REVISIONS, revised),
}


@pytest.mark.parametrize("name", LIMITS)
def test_at_a_limit_and_just_past_it(standard, name):
    limit, entries = LIMITS[name]
    assert refusal(standard, *entries(limit)) == ""
    assert str(limit) in refusal(standard, *entries(limit + 1))


def test_compiling_stops_when_its_time_is_spent(standard, monkeypatch):
    def clock(spent):
        readings = itertools.chain([0], itertools.repeat(spent))
        monkeypatch.setattr(allowance, "time", SimpleNamespace(thread_time=lambda: next(readings)))

    clock(allowance.MAX_SECONDS + 1)
    assert f"limit of {allowance.MAX_SECONDS} s" in refusal(standard, formula("1"))
    clock(allowance.MAX_SECONDS)
    assert refusal(standard, formula("1")) == ""


def test_the_longest_chain_of_calls_answers(standard):
    kb = normavial.load(written(standard, nested(calls.MAX_NESTING)))
    answer = kb.evaluate("xx-test/f59")
    assert (answer.value, "f59 = -f58" in answer.explain()) == (1, True)
    assert kb.evaluate_many("xx-test/f59").values.tolist() == [1]


@pytest.mark.parametrize(
    ("entries", "words"),
    [
        ([formula("9^9^9")], "exponent"),
        ([formula("(2^20)^20")], "exponent"),
        (chain(17, calls_each=2), f"{calls.MAX_COST} operations"),
        ([formula("g"), formula("f", "g")], "cycle"),
        (table(rows=layout.MAX_CELLS // 100 + 1, columns=100), f"{layout.MAX_CELLS} cells"),
    ],
    ids=["tower", "nested powers", "doubling calls", "cycle", "cells"],
)
def test_nothing_hangs_the_compiler(standard, entries, words):
    assert words in refusal(standard, *entries)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("#" * reading.MAX_FILE_BYTES + "\n", f"{reading.MAX_FILE_BYTES} bytes"),
        ("[" * (reading.MAX_DEPTH + 1) + "]" * (reading.MAX_DEPTH + 1), f"{reading.MAX_DEPTH} levels"),
        ("a: &a [1, 1]\nb: [*a, *a]", "anchors"),
        ("format: !!python/name:os.getcwd ''", "tags"),
        ("format: 1\n---\nformat: 1", "more than one document"),
        ("", "format: 1"),
        ("- 1", "format: 1"),
        ("format: 1\nitems: 3", "- id:"),
    ],
    ids=["size", "nesting", "aliases", "tags", "documents", "empty", "list", "items"],
)
def test_files_that_are_not_rule_files(town, text, words):
    (town / "other.yaml").write_text(text)
    assert [words in problem.text["en"] for problem in problems_of(town)] == [True]


def test_too_many_files_or_bytes(town):
    (town / "large.yaml").write_bytes(b"#" * folders.MAX_FOLDER_BYTES)
    with pytest.raises(normavial.InvalidInput, match=f"{folders.MAX_FOLDER_BYTES} bytes"):
        problems_of(town)
    (town / "large.yaml").unlink()
    for n in range(folders.MAX_FILES - 3):
        (town / f"{n}.yaml").touch()
    with pytest.raises(normavial.InvalidInput, match=f"{folders.MAX_FILES} files"):
        problems_of(town)


def test_any_formula_is_refused_or_answers(standard):
    rng = random.Random(2)
    leaves = ["radius", "traffic", "grade", "light", "none", "inf", "true", "0", "2", "1e15", "'a'"]
    forms = ["{} + {}", "{} / {}", "({})^({})", "-{}", "sqrt({})", "round({}, {})", "log({})", "fallback({}, {})"]
    forms += ["({} if {} < 1 else 2)", "({} in ({}, 1))", "({}).min", "given({})", "({})({})", "ceil({})"]

    def text(depth):
        return rng.choice(forms).format(text(depth - 1), text(depth - 1)) if depth > 0 else rng.choice(leaves)

    inputs = {"radius": {}, "traffic": {}, "grade": {"optional": True}}
    outcomes = set()
    for _ in range(100):
        entry = formula(text(rng.randint(1, 2)), inputs=inputs, unit="m")
        try:
            assert math.isfinite(value_of(standard, entry, radius=rng.choice([30, "inf"]), traffic="light"))
            outcomes.add("ok")
        except normavial.NormavialError as error:
            outcomes.add(error.status)
    assert {"ok", "invalid_input", "out_of_range"} <= outcomes


def damaged(text, rng):
    words = text.split(" ")
    for _ in range(rng.randint(1, 2)):
        odd = rng.choice(
            ["~", "[]", "{}", "inf", "-1", "0", "[[1]]", "''", "x", "1..2", "field", "none", "a.b", "true"]
        )
        place = rng.choice([n for n, word in enumerate(words) if word.strip() and not word.endswith(":")])
        ending = words[place][len(words[place].rstrip(",]}\n")) :]
        words[place] = rng.choice([odd, rng.choice([w for w in words if w]).strip(",[]{}:\n")]) + ending
    return " ".join(words)


def test_damaged_files_are_reported_and_never_crash(town):
    rng = random.Random(4)
    paths = sorted(town.glob("*/*.yaml"))
    reported = 0
    for _ in range(120):
        path = rng.choice(paths)
        text = path.read_text("utf-8")
        path.write_text(damaged(text, rng), "utf-8")
        reported += bool(problems_of(town))
        path.write_text(text, "utf-8")
    assert reported > 40
