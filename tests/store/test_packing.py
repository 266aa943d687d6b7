import json

import pytest

import normavial
from normavial.store.packing import completed, outline, pack

ITEMS = {"a": {"text": 'one\n"b":{}', "b": {"c": 1}}, "b": {"text": "ñ,"}, "ab": {}}


@pytest.mark.parametrize("bundle", [{"items": ITEMS, "hash": "x"}, {"items": {}}, {"quantities": {"items": 1}}])
def test_a_packed_bundle_is_the_same_json(bundle):
    assert json.loads(pack(bundle)) == completed(outline(pack(bundle))) == bundle


def test_one_item_is_found_by_its_own_name_only():
    items = outline(pack({"items": ITEMS}))["items"]
    assert [items.get(name) for name in (*ITEMS, "c", "text", "", '"\n')] == [*ITEMS.values(), None, None, None, None]


def test_a_query_parses_only_what_it_uses(town):
    kb = normavial.load(town)
    kb.evaluate("xx-town/reaction_time").to_dict()
    parsed = kb._library.outline("xx-town")["items"].parsed
    assert list(parsed) == ["reaction_time"]
    assert kb._library["xx-town"]["items"]["reaction_time"] is parsed["reaction_time"]
