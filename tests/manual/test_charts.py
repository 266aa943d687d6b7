"""Charts are read back from their SVG, through their own tick labels."""

import re
from xml.etree import ElementTree

import pytest

import normavial
from normavial.language import LANGUAGES
from normavial.manual.charts import line_chart, table_chart


def parsed(chart):
    return ElementTree.fromstring(chart.replace("data-search-exclude", ""))


def plots(chart):
    return [each for each in parsed(chart).iter("div") if each.get("class") == "nv-plot"]


def drawn(plot, kind):
    """The runs of points of each curve, by its name, in the units of the axes."""
    xs, ys = ([float(t.text.replace(",", ".")) for t in plot.iter("text") if t.get("class") == c] for c in (None, "y"))

    def run(text):
        shares = [float(n) / 1000 for n in text.split()]
        pairs = zip(shares[::2], shares[1::2], strict=True)
        return [(xs[0] + x * (xs[-1] - xs[0]), ys[-1] - y * (ys[-1] - ys[0])) for x, y in pairs]

    return {
        group.find("title").text: [
            run(part)
            for path in group.iter("path")
            if kind in path.get("class").split()
            for part in re.findall(r"M([-\d ]+)", path.get("d"))
        ]
        for group in plot.iter("g")
    }


def near(*runs):
    return [[pytest.approx(point, abs=0.04) for point in run] for run in runs]


@pytest.fixture
def chart_of(standard):
    def chart(rows, read="linear", result="unit: m", lang="en"):
        folder = standard(
            f"- {{id: t, kind: table, title: {{es: <i>T, en: <i>T}}, source: {{label: '1', lines: [1, 1]}}, {result},"
            f" axes: {{radius: {{read: {read}}}}}, stub: [radius], rows: {rows}}}"
        )
        return table_chart(normavial.load(folder)._catalog.item("xx-test/t"), lang)

    return chart


def test_corrected_cells_are_drawn_and_a_blank_breaks_the_line(town):
    (plot,) = plots(table_chart(normavial.load(town, as_of="2024-07-01")._catalog.item("xx-town/lane_width"), "en"))
    assert drawn(plot, "line")["light"] == near([(15, 4.8), (30, 4.2), (60, 3.9)])
    assert drawn(plot, "line")["heavy"] == []
    assert drawn(plot, "dots")["heavy"] == near([(15, 6.3)], [(60, 4.8)])


@pytest.mark.parametrize(
    "read, runs",
    [
        ("step_up", [[(10, 2), (20, 2)], [(20, 4), (30, 4)], [(30, 8), (40, 8)]]),
        ("step_down", [[(10, 1), (20, 1)], [(20, 2), (30, 2)], [(30, 4), (40, 4)]]),
    ],
)
def test_steps_are_level_over_the_stretch_that_takes_their_value(chart_of, read, runs):
    (plot,) = plots(chart_of("[[10, 1], [20, 2], [30, 4], [40, 8]]", read))
    assert drawn(plot, "line")["<i>T (m)"] == near(*runs)


def test_bands_leave_their_gaps_and_an_open_one_runs_on(chart_of):
    (plot,) = plots(chart_of("[[10..20, 1], [25..30, 2], [30<..50, 4], ['>50', 8]]", "bands"))
    assert drawn(plot, "line")["<i>T (m)"] == near(
        [(10, 1), (20, 1)], [(25, 2), (30, 2)], [(30, 4), (50, 4)], [(50, 8), (55, 8)]
    )


def test_an_exact_axis_says_that_only_the_dots_hold(chart_of):
    chart = chart_of("[[10, 0.1], [20, 0.2], [30, 0.4], [40, 0.8]]", "exact", lang="es")
    assert "no se interpola" in parsed(chart).find("figcaption").text
    assert "0,2" in [text.text for text in parsed(chart).iter("text")]


def test_a_range_is_shaded_between_its_ends(chart_of):
    (plot,) = plots(chart_of("[[10, 1..2], [20, 2..5], [30, 3..6], [40, '>4']]", result="type: range, unit: m"))
    assert drawn(plot, "area")["<i>T (m)"] == near([(10, 1), (20, 2), (30, 3), (30, 6), (20, 5), (10, 2)])


@pytest.mark.parametrize("rows", ["[[10, 1], [20, 2], [30, 4]]", "[[10, 1], [20, 1], [30, 1], [40, 1]]"])
def test_a_short_or_level_table_has_no_chart(chart_of, rows):
    assert chart_of(rows) is None


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_real_chart_is_small_and_stays_within_its_axes(kb, lang):
    charts = {item["id"]: chart for item in kb._catalog.items() if (chart := table_chart(item, lang))}
    assert {"cl-redevu/min_radius", "es-oc132/turning_superelevation"} <= charts.keys()
    assert "mx-intersecciones/design_vehicle" not in charts
    for chart in charts.values():
        assert len(chart) < 30_000 and "\n" not in chart
        for plot in plots(chart):
            paths = [path.get("d") for group in plot.iter("g") for path in group.iter("path")]
            assert paths and all(0 <= float(n) <= 1000 for d in paths for n in re.findall(r"-?[\d.]+", d))


def test_a_thinned_table_says_so(kb):
    captions = [
        parsed(table_chart(kb._catalog.item(f"cl-redevu/{name}"), "en")).find("figcaption").text
        for name in ("curve_sight_table", "min_radius")
    ]
    assert ["Part of the table" in caption for caption in captions] == [True, False]


def test_series_keep_their_gaps_their_colours_and_their_text():
    series = [("none", [(1, None)]), ("<b>a</b>", [(1, 2), (2, 3), (3, None), (4, -1), (5, 0), (6, float("inf"))])]
    (plot,) = plots(line_chart(series, "x & y", "<y>", "en"))
    assert drawn(plot, "line") == {"<b>a</b>": near([(1, 2), (2, 3)], [(4, -1), (5, 0)])}
    assert [group.get("class") for group in plot.iter("g")] == ["s1"]


def test_one_point_is_drawn_and_none_is_no_chart():
    assert drawn(plots(line_chart([("a", [(0, 0)])], "x", "y", "en"))[0], "dots") == {"a": near([(0, 0)])}
    assert line_chart([("a", [(1, None)]), ("b", [])], "x", "y", "en") == ""
