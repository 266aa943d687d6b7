import json
import shlex
from fractions import Fraction

import pytest

from normavial import InvalidInput
from normavial.cli import COMMANDS

WIDTH = ["es-oc132/turning_roadway_width", "radius=30", "operation=one_lane_passing", "traffic=mixed", "curbs=2"]


def test_eval_answers_with_citation_and_standing(run):
    code, out, _ = run("eval", *WIDTH)
    assert (code, out.splitlines()[0]) == (0, "6.60 m")
    assert "Orden Circular 132/1962, Tabla 4.1" in out
    assert "Historical" in out


def test_the_language_follows_the_locale_or_the_flag(run, monkeypatch):
    monkeypatch.setenv("LC_ALL", "es_CL.UTF-8")
    assert run("eval", *WIDTH).out.startswith("6,60 m\nFuente:")
    assert run("--lang", "en", "eval", *WIDTH).out.startswith("6.60 m\nSource:")


def test_json_is_the_answer_of_the_python_call(run, kb):
    expected = kb.evaluate(WIDTH[0], **dict(word.split("=") for word in WIDTH[1:])).to_dict()
    assert json.loads(run("eval", WIDTH[0], "--json", *WIDTH[1:]).out) == expected


def test_a_unit_may_follow_its_value_unquoted(run, town):
    assert run("eval", "xx-town/friction", "design_speed=20", "mph", "--rules", town).out.startswith("0.4391\n")


@pytest.mark.parametrize(
    ("words", "code", "status"),
    [
        (["eval", "es-oc132/turning_min_radius", "design_speed=70"], 3, "out_of_range"),
        (["eval", "es-oc132/turning_min_radius", "design_speed=40", "--as-of", "1950-01-01"], 3, "not_in_force"),
        (["eval", "es-oc132/turning_min_radius", "40"], 2, "invalid_input"),
        (["eval", "es-oc132/turning_min_radius", "design_speed=40", "design_speed=50"], 2, "invalid_input"),
        (["eval", "turning_min_radius"], 2, "invalid_input"),
        (["eval"], 2, "invalid_input"),
        (["evl"], 2, "invalid_input"),
        (["show", "Tabla 99.9"], 2, "invalid_input"),
        (["list", "es-oc13"], 2, "invalid_input"),
        (["search", "radio", "--limit", "-1"], 2, "invalid_input"),
        (["eval", "es-oc132/corner_curve", "vehicle=C", "turn_angle=90 grad"], 2, "invalid_input"),
    ],
)
def test_refusals_have_their_exit_codes(run, words, code, status):
    plain, as_json = run(*words), run(*words, "--json")
    assert (plain.code, plain.out, as_json.code) == (code, "", code)
    assert plain.err.splitlines()[-1] and f"{status}: " in plain.err
    assert json.loads(as_json.out)["status"] == status


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help_in_both_languages(run, capsys, command):
    for lang, summary in COMMANDS[command].items():
        with pytest.raises(SystemExit):
            run(command, "--help", "--lang", lang)
        assert summary in capsys.readouterr().out


def test_validate_passes_the_shipped_standards(run):
    code, out, _ = run("validate", "--json")
    assert (code, json.loads(out)["problems"]) == (0, [])


def test_validate_works_on_the_checkout_and_annotates(run, town, monkeypatch):
    path = town / "tables" / "1.yaml"
    path.write_text(path.read_text("utf-8").replace("[30,  4.20", "[30,  4,20"), "utf-8")
    monkeypatch.chdir(town.parent)
    code, out, _ = run("validate", "xx-town", "--github")
    assert (code, out.split("::")[1]) == (1, "error file=xx-town/tables/1.yaml,line=18")


def test_list(run, town):
    listed = json.loads(run("list", "xx-town", "--rules", town, "--json").out)
    assert [each["id"].partition("/")[2] for each in listed] == [
        *("lane_width", "corner", "grade_factor", "friction", "reaction_time", "stopping_distance", "junction_type")
    ]
    assert "xx-town/island " in run("list", "xx-town", "--rules", town, "--all").out


@pytest.mark.parametrize(
    "words", [["xx-town/lane_width"], ["xx-town", "tabla", "1"], ["TABLE 1", "--standard", "xx-town"]]
)
def test_show_draws_the_table_with_its_corrections(run, town, words):
    rows = [line.replace("│", " ").split() for line in run("show", *words, "--rules", town).out.splitlines()]
    assert ["15", "[e1]", "4.80", "5.10", "6.30"] in rows
    assert ["∞", "3.50", "4.00", "4.00"] in rows


def test_show_keeps_a_label_that_looks_like_a_number(run, town):
    assert run("show", "xx-town", "1.10", "--rules", town).out.startswith("xx-town/s1 (section)")
    assert run("show", "xx-town", "1.1", "--rules", town).out.startswith("xx-town/island (definition)")


@pytest.mark.parametrize(
    ("words", "wanted"),
    [
        ("RADIO MINIMO", "cl-redevu/min_radius"),
        ("radios mínimos", "cl-redevu/min_radius"),
        ("5.01.202 (3) A", "cl-redevu/min_radius"),
        ("stopping sight distance", "cl-redevu/stopping_sight_distance"),
        ("turning_roadway_width", "es-oc132/turning_roadway_width"),
    ],
)
def test_search(run, words, wanted):
    assert wanted in [each["id"] for each in json.loads(run("search", words, "--limit", 5, "--json").out)]


def test_search_says_when_it_finds_nothing(run):
    assert run("search", "zzzz").out.startswith("Nothing was found")


@pytest.mark.parametrize("wrap", [lambda n: [n], lambda n: Fraction(n, 3)])
def test_a_number_too_long_to_write_is_refused(kb, wrap):
    with pytest.raises(InvalidInput):
        kb.evaluate("es-oc132/turning_min_radius", design_speed=wrap(10**5000))


def test_the_command_that_show_suggests_works(run, town):
    shown = run("show", "xx-town/lane_width", "--rules", town.as_posix(), "--as-of", "2030-01-01").out
    suggested = next(line for line in shown.splitlines() if line.startswith("  normavial eval"))
    assert suggested.endswith("--as-of 2030-01-01")
    assert run(*shlex.split(suggested)[1:]).code == 0
    assert "eval xx-town/friction design_speed=<km/h> " in run("show", "xx-town/friction", "--rules", town).out


CLAUSE = """
  - id: island
    kind: clause
    force: required
    title: {es: Isleta, en: Island}
    source: {label: Art. 1}
    text: {es: Grande., en: Large.}
    values: {min_area: 5 m2}
"""


@pytest.mark.parametrize("command", ["eval", "show"])
def test_a_value_with_no_title_is_named_once(run, standard, command):
    assert run(command, "xx-test/island", "--rules", standard(CLAUSE)).out.count("min_area") == 1


def test_validate_says_what_it_has_not_checked_and_what_is_unfinished(run, standard, town):
    draft = (
        CLAUSE.replace("island", "refuge").replace("Large.", '"TO DO"').replace("Isleta", '"POR COMPLETAR: isleta"')
        + "# TO DO\n"
    )
    code, out, _ = run("validate", standard(draft, head="extends: xx-town\n"), "--rules", town)
    assert code == 0
    assert "No errors in xx-town + xx-test." in out and "Lines still marked TO DO: 2." in out
    assert "TO DO" not in run("validate", standard(CLAUSE)).out
    code, out, _ = run("validate", standard(CLAUSE.replace("force", "forse")))
    assert code == 1 and "The links and examples of xx-test will be checked" in out


def test_list_gives_the_shared_vocabulary(run):
    lines = [" ".join(line.split()) for line in run("list", "vocabulary").out.splitlines()]
    assert "design_speed km/h Design speed" in lines
    assert any(line.startswith("horizontal_curve ") for line in lines[lines.index("Types of element") :])
    assert json.loads(run("list", "vocabulary", "--json").out)["quantities"]["design_speed"]["unit"] == "km/h"
