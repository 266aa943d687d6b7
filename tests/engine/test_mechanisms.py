import json
from pathlib import Path

import pytest
from ruamel.yaml import YAML

import normavial

CASES = YAML(typ="safe").load(Path(__file__).with_name("mechanisms.yaml"))


@pytest.mark.parametrize("name", CASES)
def test_mechanism(name, standard):
    case = CASES[name]
    described = {"title": {"es": "t", "en": "t"}, "source": {"label": "1"}}
    kb = normavial.load(standard("".join(f"- {json.dumps(described | item)}\n" for item in case["items"])))
    for inputs, *expected in case["asks"]:
        try:
            answer = kb.evaluate(f"xx-test/{case['items'][-1]['id']}", **inputs)
            got = [answer.value, [notice.code for notice in answer.notices]]
            assert answer.explain("es")
        except normavial.NormavialError as error:
            got = [error.status]
        assert got == expected, inputs
