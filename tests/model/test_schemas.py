import json
from pathlib import Path

import jsonschema
import pytest
from ruamel.yaml import YAML

ROOT = Path(__file__).parents[2]
FILES = sorted([*ROOT.glob("rules/**/*.yaml"), *ROOT.glob("tests/fixtures/format1/xx-town/**/*.yaml")])


def validator(name):
    schema = json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text("utf-8"))
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


def as_an_editor_reads(path):
    return json.loads(json.dumps(YAML(typ="safe").load(path), default=str))


def schema_name(path):
    return "standard" if path.name == "standard.yaml" else "vocabulary" if path.parent.name == "vocabulary" else "rules"


def test_every_file_fits_the_schema_that_it_names():
    validators = {name: validator(name) for name in ("rules", "standard", "vocabulary")}
    for path in FILES:
        validators[schema_name(path)].validate(as_an_editor_reads(path))
        if ROOT / "rules" in path.parents:
            named = path.read_text("utf-8").partition("\n")[0].removeprefix("# yaml-language-server: $schema=")
            assert (path.parent / named).resolve() == ROOT / "schemas" / f"{schema_name(path)}.schema.json"


def test_the_schema_rejects_a_misspelt_key(town):
    document = as_an_editor_reads(town / "tables" / "1.yaml")
    document["items"][0]["unti"] = "m"
    assert not validator("rules").is_valid(document)


@pytest.mark.parametrize("name", ["rules", "standard", "vocabulary"])
def test_every_key_has_hover_help(name):
    schema = validator(name).schema
    parts = {"": schema, **schema["$defs"]}
    bare = [
        (part, key)
        for part, each in parts.items()
        for key, about in each["properties"].items()
        if "description" not in about
    ]
    assert bare == []
