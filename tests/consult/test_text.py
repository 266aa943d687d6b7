import re

from normavial.consult.text import item_text


def test_every_item_can_be_shown_with_nothing_unfilled(kb):
    for item in kb._catalog.items():
        text = item_text(item, kb._catalog, "es")
        assert item["source"]["label"] in text
        assert not re.search(r"\[\[|(?<= )\{[a-z_.]+\}|\bNone\b", text), text


def test_every_table_is_found_by_its_label(kb):
    for item in (item for item in kb._catalog.all() if item["kind"] == "table"):
        assert item["id"] in [
            each["id"] for each in kb._catalog.labelled(item["source"]["label"].upper(), item["standard"])
        ]
