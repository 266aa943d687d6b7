import pytest

import normavial


@pytest.mark.parametrize("label", ["Tabla 3.02.301 A", "table 3.02.301A", "3.02.301 A"])
def test_a_table_answers_to_its_printed_label(kb, label):
    answer = kb.evaluate(f"cl-redevu/{label}", crossing_level="overpass")
    assert (answer.rule, answer.value["length"]) == ("cl-redevu/pedestrian_crossing_effort", 65)


def test_a_formula_answers_for_an_illegible_table(kb):
    answer = kb.evaluate("cl-redevu/Tabla 4.01.5 B", band_width=8, inner_radius=6, straight_length=0)
    assert answer.value["angle"] == pytest.approx(38.3771, abs=5e-5)


def test_a_label_with_no_standard_is_refused_with_the_id(kb):
    with pytest.raises(normavial.InvalidInput, match="cl-redevu/pedestrian_crossing_effort"):
        kb.evaluate("Tabla 3.02.301 A", crossing_level="overpass")


def test_a_section_label_picks_no_rule(kb):
    with pytest.raises(normavial.InvalidInput):
        kb.evaluate("cl-redevu/3.02.102 (5)")


def test_a_shared_label_is_refused_with_the_ids(standard):
    table = """
  - id: NAME
    kind: table
    title: {es: Ancho, en: Width}
    source: {label: Tabla 1, lines: [1, 2]}
    unit: m
    axes: {radius: {read: exact}}
    stub: [radius]
    rows: [[15, 4]]
"""
    rules = normavial.load(standard(table.replace("NAME", "left") + table.replace("NAME", "right")))
    with pytest.raises(normavial.InvalidInput, match="xx-test/left, xx-test/right"):
        rules.evaluate("xx-test/Tabla 1", radius=15)
