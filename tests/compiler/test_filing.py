import json

ITEMS = """
- {id: s1, kind: section, title: {es: a, en: a}, text: {es: a, en: a}, source: {label: "1", lines: [1, 9]}, ALSO}
- {id: s2, kind: section, title: {es: b, en: b}, text: {es: b, en: b}, source: {label: "2", lines: [10, 30]}}
- {id: before, kind: parameter, title: {es: c, en: c}, value: 1 m, source: {label: "2", lines: [19, 19]}}
- {id: floated, kind: parameter, title: {es: d, en: d}, value: 2 m, source: {label: Tabla 1, lines: [20, 25]}}
- {id: after, kind: parameter, title: {es: e, en: e}, value: 3 m, source: {label: "2", lines: [26, 26]}}
"""


def sections(run, folder):
    code, out, err = run("export", "--format", "json", "--rules", str(folder), "--standard", "xx-test")
    assert code == 0, err
    return {item["id"].split("/")[1]: item["section"] for item in json.loads(out)["items"] if item["section"]}


def test_items_are_filed_where_they_are_printed(standard, run):
    folder = standard(ITEMS.replace(", ALSO", ""))
    assert sections(run, folder) == {"before": "s2", "floated": "s2", "after": "s2"}


def test_a_section_claims_a_table_printed_away_from_it(standard, run):
    folder = standard(ITEMS.replace("ALSO", "also: [{label: Tabla 1, lines: [20, 25]}]"))
    assert sections(run, folder) == {"before": "s2", "floated": "s1", "after": "s2"}
