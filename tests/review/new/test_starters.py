"""Every file that `new` writes validates as it stands, and names a schema that an editor can open."""

import json
import shutil
from pathlib import Path

import jsonschema
import pytest
from ruamel.yaml import YAML

import normavial

ROOT = Path(__file__).parents[3]


def follows_its_schema(file):
    comment = file.read_text("utf-8").splitlines()[0]
    schema = (file.parent / comment.removeprefix("# yaml-language-server: $schema=")).resolve()
    jsonschema.validate(json.loads(json.dumps(YAML().load(file), default=str)), json.loads(schema.read_text("utf-8")))
    return schema


@pytest.mark.parametrize("lang", ["es", "en"])
def test_every_kind_is_valid_as_written(new, run, tmp_path, lang):
    for kind in ("table", "formula", "clause"):
        assert new(kind, f"xx-new/a_{kind}", "--lang", lang).code == 0
        assert new("revision", f"xx-new/a_{kind}", "--lang", lang).code == 0
    folder = Path(shutil.move("xx-new", tmp_path / "moved"))
    assert run("validate", folder).code == 0
    assert {follows_its_schema(file).parent for file in folder.rglob("*.yaml")} == {folder / ".schemas"}


def test_a_start_gives_no_number(new):
    new("table", "xx-new/t")
    new("formula", "xx-new/f", "--unit", "m")
    kb = normavial.load(rules="xx-new")
    with pytest.raises(normavial.NotTabulated):
        kb.evaluate("xx-new/t", design_speed=30)
    with pytest.raises(normavial.NotStated):
        kb.evaluate("xx-new/f", design_speed=30)


def test_a_clause_and_a_formula_that_reads_it(new):
    new("clause", "xx-new/gap", "time=2,5 s", "--title", 'A "gap": #1', "--label", "3.10")
    new("formula", "xx-new/distance", "--formula", "design_speed * gap.time / 3.6", "--unit", "m")
    answer = normavial.load(rules="xx-new").evaluate("xx-new/distance", design_speed=36)
    assert (answer.value, answer.citations[-1].label) == (25, "3.10")


def test_in_a_checkout_it_goes_into_rules_and_uses_its_schemas(run, town, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    head = shutil.copytree(town, tmp_path / "rules/xx-old") / "standard.yaml"
    cited = f"transcription: {{file: old.txt, sha256: '{'0' * 64}'}}\n"
    head.write_text(head.read_text("utf-8").replace("xx-town", "xx-old") + cited, "utf-8")
    shutil.copytree(ROOT / "rules" / "vocabulary", "rules/vocabulary")
    run("new", "standard", "elsewhere/xx-own")
    shutil.move("elsewhere/xx-own/.schemas", "schemas")
    calls = "standard xx-new", "clause xx-old/extra", "standard xx-ward --extends xx-old"
    written = [json.loads(run("new", *words.split(), "--json").out)["file"] for words in calls]
    assert written == ["rules/xx-new/standard.yaml", "rules/xx-old/clauses/extra.yaml", "xx-ward/standard.yaml"]
    assert {follows_its_schema(Path(file)).parent for file in written} == {tmp_path / "schemas"}
    assert run("validate", "rules/xx-new", "--rules", "xx-ward").code == 0


def test_inside_a_standard_its_id_may_be_left_out(new, monkeypatch):
    monkeypatch.chdir("xx-new")
    assert new("clause", "one").code == new("clause", "xx-new/two").code == 0
    assert sorted(each.name for each in Path("clauses").iterdir()) == ["one.yaml", "two.yaml"]


def test_an_overlay_s_item_starts_as_a_copy_with_its_corrections(new, town, run):
    file = town / "tables/2.yaml"
    audited = (
        "relations: [{name: order, decreases_with: turn_angle}]\n    errata:\n      - {line: 26, explains: [order],"
    )
    file.write_text(file.read_text("utf-8").replace("errata:\n      - {line: 26,", audited), "utf-8")
    new("standard", "xx-ward", "--extends", "xx-town", "--rules", town)
    for kind, name in (("table", "corner"), ("formula", "stopping_distance"), ("clause", "island_size")):
        assert new(kind, f"xx-ward/{name}", "--label", "Art. 2", "--rules", town).code == 0
    report = json.loads(run("diff", "xx-ward", "--rules", town, "--json").out)
    assert [each["kind"] for each in report["changes"]] == ["overlay", "replaced", "replaced", "replaced"]
    assert "has revisions" in new("table", "xx-ward/lane_width", "--rules", town).err
    assert "no reaction_time of its own" in new("revision", "xx-ward/reaction_time", "--rules", town).err


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        ("standard xx-new", "already exists"),
        ("standard es-oc78", "--extends es-oc78"),
        ("standard Mi_Norma", "will not do as an id"),
        ("standard xx-b --extends es-oc79", "Did you mean 'es-oc78'?"),
        ("standard xx-b --date 1/2/2024", "is not a date"),
        ("table es-oc78/extra", "ships with the package"),
        ("table xx-new/..", "will not do as an id"),
        ("table lonely", "Give the standard too"),
        ("table xx-new/t --from nowhere.csv", "cannot be read"),
        ("table xx-new/t --formula 1", "does not go with"),
        ("formula xx-new/f --formula 2*unheard_of", "Nothing was written"),
        ("clause xx-new/c width=1.700m", "is ambiguous"),
    ],
)
def test_bad_input_writes_nothing(new, tmp_path, words, complaint):
    before = sorted(tmp_path.rglob("*"))
    code, _, err = new(*words.split())
    assert (code, sorted(tmp_path.rglob("*"))) == (2, before)
    assert complaint in err


def test_nothing_is_overwritten(new):
    new("clause", "xx-new/c")
    assert "exists already" in new("table", "xx-new/c").err
    file = Path("xx-new/clauses/d.yaml")
    file.write_text("format: 1\n")
    assert (new("clause", "xx-new/d").code, file.read_text()) == (2, "format: 1\n")
