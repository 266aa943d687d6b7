"""Choose what to chart of a table: which axis runs across, and which curves go on which plot."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, TypeVar

from normavial.engine.phrases import key_text
from normavial.language import Json, say
from normavial.manual.charts.plot import STYLES, Curve, Point, figure, plot, runs_of
from normavial.quantities import value_text
from normavial.trees import fields_of, table_cells
from normavial.units import inner_unit, titled

FEWEST_KEYS = 3
FEWEST_CELLS = 4
MOST_PLOTS = 6
MOST_FACETS = 4
MOST_STEPPED = 4
MOST_SHADED = 2

_READINGS = {
    "linear": say(
        "Los puntos son las celdas; entre ellas se interpola.", "Dots are cells; values between are interpolated."
    ),
    "exact": say(
        "Solo valen los puntos: la tabla no se interpola.", "Only the dots hold: the table is not interpolated."
    ),
    "stepped": say("Cada tramo horizontal es una celda.", "Each level stretch is one cell."),
}
_SELECTION = say(" Se muestra una parte de la tabla.", " Part of the table is shown.")
_ENDS = {"min": say("Extremo inferior", "Lower end"), "max": say("Extremo superior", "Upper end")}
_VALUES = say("Valores", "Values")

Entry = TypeVar("Entry")

Keys = tuple[tuple[str, Any], ...]
"""Keys by axis; a numeric key is a tuple."""

Row = list[tuple[tuple[Any, ...], Any]]
"""The cells along one axis, each with its key."""


class Panel(NamedTuple):
    """One plot: the rows of `fields` under the keys `fixed`, each named by its field and its remaining keys.

    `end` is set when it shows one end of ranges.
    """

    fields: list[str]
    fixed: Keys
    rows: dict[tuple[str, Keys], Row]
    end: str = ""


def table_chart(item: Json, lang: str) -> str | None:
    """One line of HTML, or None when no quantity varies along enough numeric keys for a curve to say anything."""
    if item["kind"] != "table":
        return None
    cells = list(table_cells(item["table"]))
    measured = [axis for axis in item["table"]["axes"] if item["inputs"][axis["name"]]["type"] == "number"]
    options = [(axis, _rows(item, cells, axis["name"])) for axis in measured]
    options = [(axis, rows) for axis, rows in options if rows and _legible(axis, rows)]
    if not options:
        return None
    axis, rows = max(options, key=lambda option: _merit(*option))
    panels = _panels(item, rows)
    partial = sum(len(panel.rows) for panel in panels) < sum(map(len, rows.values()))
    reading = _READINGS.get(axis["read"], _READINGS["stepped"])[lang]
    return figure(
        _plots(item, axis, [part for panel in panels for part in _unshaded(item, panel)], lang),
        reading + _SELECTION[lang] * partial,
    )


def _rows(item: Json, cells: Sequence[tuple[str, Json, int]], across: str) -> dict[str, dict[Keys, Row]]:
    """The rows along one axis, by field and by the other axes' keys, for the fields that are worth a curve."""
    found: dict[str, dict[Keys, Row]] = defaultdict(lambda: defaultdict(list))
    for field, keys, number in cells:
        if across in keys and fields_of(item)[field]["type"] in ("number", "integer", "range"):
            key = tuple(map(float, keys[across][:2]))
            others = tuple((name, tuple(k) if isinstance(k, list) else k) for name, k in keys.items() if name != across)
            if key[0] < math.inf and key != (-math.inf, math.inf):
                found[field][others].append((key, item["table"]["cells"][number]))
    filled = {field: {keys: row for keys, row in rows.items() if _values(row)} for field, rows in found.items()}
    return {field: rows for field, rows in filled.items() if _telling([_values(row) for row in rows.values()])}


def _values(row: Row) -> list[Any]:
    return [value for _, value in row if value is not None]


def _telling(rows: Sequence[Sequence[Any]]) -> bool:
    varying = [row for row in rows if len(row) >= FEWEST_KEYS and any(value != row[0] for value in row)]
    return sum(map(len, varying)) >= FEWEST_CELLS


def _legible(axis: Json, rows: dict[str, dict[Keys, Row]]) -> bool:
    """Many level stretches hide one another."""
    return axis["read"] in ("linear", "exact") or max(map(len, rows.values())) <= MOST_STEPPED


def _merit(axis: Json, rows: dict[str, dict[Keys, Row]]) -> float:
    """Long curves are best, and better still along an axis that is read between its keys."""
    lengths = [len(_values(row)) for each in rows.values() for row in each.values()]
    return sum(lengths) / len(lengths) * (1.5 if axis["read"] == "linear" else 1)


def _panels(item: Json, rows: dict[str, dict[Keys, Row]]) -> list[Panel]:
    """Lone curves of one unit and like size share a plot. A field with many curves takes several, or is thinned."""
    panels: list[Panel] = []
    for field, own in rows.items():
        if list(own) != [()]:
            room = max(1, MOST_FACETS // len(rows))
            panels += [
                Panel([field], fixed, {(field, keys): row for keys, row in part.items()})
                for fixed, part in _split(own, (), room)
            ]
        elif alike := next((panel for panel in panels if _alike(item, panel, field, own[()])), None):
            alike.fields.append(field)
            alike.rows[field, ()] = own[()]
        else:
            panels.append(Panel([field], (), {(field, ()): own[()]}))
    distinct = [panel for n, panel in enumerate(panels) if not any(_repeats(panel, other) for other in panels[:n])]
    return _spread(distinct, MOST_PLOTS)


def _unshaded(item: Json, panel: Panel) -> list[Panel]:
    """Many ranges would shade one another, so each end gets a plot."""
    if len(panel.rows) <= MOST_SHADED or fields_of(item)[panel.fields[0]]["type"] != "range":
        return [panel]
    parts = [
        panel._replace(end=end, rows={name: _ends(row)[n] for name, row in panel.rows.items()})
        for n, end in enumerate(_ENDS)
    ]
    return [part for part in parts if any(map(_values, part.rows.values()))]


def _repeats(panel: Panel, other: Panel) -> bool:
    return panel.fields != other.fields and list(panel.rows.values()) == list(other.rows.values())


def _alike(item: Json, panel: Panel, field: str, row: Row) -> bool:
    first = panel.fields[0]
    if (first, ()) not in panel.rows or len(panel.rows) >= STYLES:
        return False
    sizes = [
        max((abs(y) for end in _ends(each) for _, y in end if y), default=0) for each in (row, panel.rows[first, ()])
    ]
    specs = fields_of(item)[field], fields_of(item)[first]
    return len({(inner_unit(spec), spec["type"] == "range") for spec in specs}) == 1 and max(sizes) <= 8 * min(sizes)


def _split(rows: dict[Keys, Row], fixed: Keys, room: int) -> Iterator[tuple[Keys, dict[Keys, Row]]]:
    """Fix one axis after another, that with the fewest keys first, until each plot's curves differ in a single one."""
    names = dict.fromkeys(name for keys in rows for name, _ in keys)
    if len(names) <= 1:
        yield fixed, {keys: rows[keys] for keys in _spread(list(rows), STYLES)}
        return
    name = min(names, key=lambda each: len({dict(keys).get(each) for keys in rows}))
    groups: dict[Keys, dict[Keys, Row]] = defaultdict(dict)
    for keys, row in rows.items():
        groups[tuple(pair for pair in keys if pair[0] == name)][tuple(pair for pair in keys if pair[0] != name)] = row
    if len(groups) > room and len(rows) <= STYLES:
        yield fixed, rows
        return
    chosen = (
        _spread(list(groups), room) if room > 1 else [max(groups, key=lambda key: sum(map(len, groups[key].values())))]
    )
    for key in chosen:
        yield from _split(groups[key], fixed + key, room // len(chosen))


def _spread(entries: list[Entry], most: int) -> list[Entry]:
    """At most so many, evenly spaced from the first to the last."""
    if len(entries) <= most:
        return entries
    return [entries[round(n * (len(entries) - 1) / (most - 1))] for n in range(most)]


def _plots(item: Json, axis: Json, panels: Sequence[Panel], lang: str) -> list[str]:
    inputs, specs = item["inputs"], fields_of(item)

    def key_name(name: str, key: Any) -> str:
        return (
            key_text(list(key), inputs[name], lang) if isinstance(key, tuple) else value_text(key, inputs[name], lang)
        )

    def field_name(field: str) -> str:
        return str((specs[field].get("title") or item["title"])[lang])

    def names(panel: Panel) -> list[str]:
        if len(panel.fields) > 1:
            return [field_name(field) for field in panel.fields]
        return [", ".join(key_name(*pair) for pair in keys) for _, keys in panel.rows]

    def subtitle(panel: Panel) -> str:
        fixed = [f"{inputs[name]['title'][lang]}: {key_name(name, key)}" for name, key in panel.fixed]
        return "; ".join(fixed + [_ENDS[panel.end][lang]] if panel.end else fixed)

    # A curve has the same style on every plot, while there are styles enough.
    every = list(dict.fromkeys(name for panel in panels for name in names(panel) if name))

    def curves(panel: Panel) -> list[Curve]:
        return [
            _curve(name, row, axis["read"])._replace(style=every.index(name) if name and len(every) <= STYLES else n)
            for n, (name, row) in enumerate(zip(names(panel), _closed(list(panel.rows.values())), strict=True))
        ]

    across = inputs[axis["name"]]
    return [
        plot(
            curves(panel),
            titled(across["title"][lang], inner_unit(across), lang),
            titled(
                _VALUES[lang] if panel.fields[1:] else field_name(panel.fields[0]),
                inner_unit(specs[panel.fields[0]]),
                lang,
            ),
            lang,
            subtitle=subtitle(panel),
            legend_title=", ".join(
                dict.fromkeys(inputs[name]["title"][lang] for _, keys in panel.rows for name, _ in keys)
            ),
            beside=[curve for other in panels if other.fields == panel.fields for curve in curves(other)],
        )
        for panel in panels
    ]


def _closed(rows: Sequence[Row]) -> list[Row]:
    """An open-ended band is drawn a little way past the last finite key."""
    ends = [end for row in rows for key, _ in row for end in key if math.isfinite(end)]
    reach = (max(ends) - min(ends)) / 8
    first, last = min(ends) - reach, max(ends) + reach
    if min(ends) >= 0:
        first = max(first, 0)
    return [[((max(low, first), min(high, last)), value) for (low, high), value in row] for row in rows]


def _ends(row: Row) -> list[list[tuple[tuple[Any, ...], float | None]]]:
    """The row itself, or for ranges the row of their lower ends and that of their upper ends."""
    if any(isinstance(value, dict) for _, value in row):
        return [[(key, None if value is None else value[end]) for key, value in row] for end in _ENDS]
    return [[(key, None if value is None else float(value)) for key, value in row]]


def _curve(name: str, row: Row, read: str) -> Curve:
    lines = [_line(end, read) for end in _ends(row)]
    runs = [run for line in lines for run in runs_of(line)]
    dots: list[Point] = [
        (low, y) for end in _ends(row) for (low, high), y in end if low == high and y is not None and math.isfinite(y)
    ]
    areas = []
    if len(lines) == 2 and read != "exact":
        closed = [
            [(x, None if None in (y, other) else y) for (x, y), (_, other) in zip(a, b, strict=True)]
            for a, b in (lines, lines[::-1])
        ]
        areas = [lower + upper[::-1] for lower, upper in zip(*map(runs_of, closed), strict=True)]
    return Curve(name, runs, dots, areas, guide=read == "exact")


def _line(row: Sequence[tuple[tuple[Any, ...], float | None]], read: str) -> list[tuple[float, float | None]]:
    """The points of a row as its axis is read: joined, or each level across the stretch that takes its value."""
    points: list[tuple[float, float | None]] = []
    for n, ((low, high), y) in enumerate(row):
        if read == "step_up" and n:
            low = row[n - 1][0][1]
        if read == "step_down" and n + 1 < len(row):
            high = row[n + 1][0][0]
        points += [(x, y) for x in dict.fromkeys((low, high))]
        if read not in ("linear", "exact"):
            points.append((high, None))
    return points
