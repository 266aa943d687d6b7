"""A table as it is printed, with its marked cells, the way each axis is read, and its CSV file."""

import io
import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from normavial.compiler.cells import unmarked
from normavial.compiler.layout import FIELD
from normavial.engine.phrases import key_text
from normavial.language import Json, say
from normavial.manual.markup import Content, Html, bullets, html, tag
from normavial.manual.page import Page
from normavial.manual.wording import ERRATA, entry_text, erratum_form, printed_unit, titled
from normavial.sheets.writing import write_csv
from normavial.trees import ONLY_FIELD, fields_of, table_cells
from normavial.units import with_unit

# A key that spans more rows than this is repeated, so that it stays in view.
_SPAN = 13
# A block with more rows than this scrolls under its heading.
_TALL_ROWS = 30

_SIGNS = {"corrected": "†", "suspected": "?", "missing": "∅"}
_READINGS = {
    "exact": say("solo los valores impresos", "only the printed values"),
    "linear": say("se interpola linealmente", "interpolated linearly"),
    "step_up": say("se toma el valor impreso inmediato superior", "the next higher printed value is taken"),
    "step_down": say("se toma el valor impreso inmediato inferior", "the next lower printed value is taken"),
    "bands": say("por intervalos", "by bands"),
}
_BETWEEN = {
    "refuse": say("no hay respuesta", "there is no answer"),
    "lower": say("rige el inferior", "the lower one applies"),
    "upper": say("rige el superior", "the upper one applies"),
    "larger": say("rige el de mayor valor", "the one with the larger value applies"),
    "smaller": say("rige el de menor valor", "the one with the smaller value applies"),
}
_FLAT = {
    "below": say("por debajo del primer valor rige este", "below the first value, that one applies"),
    "above": say("por encima del último valor rige este", "above the last value, that one applies"),
    "both": say("más allá de cada extremo rige ese extremo", "past either end, that end applies"),
}


def note_anchor(item: Json, index: int) -> str:
    return f"{item['name']}-note-{index + 1}"


def erratum_anchor(item: Json, index: int) -> str:
    return f"{item['name']}-erratum-{index + 1}"


def note_sign(item: Json, index: int) -> str:
    return str(item["notes"][index].get("mark") or f"({index + 1})")


def table_html(page: Page, item: Json, current: bool = True) -> Html:
    """An earlier version is not `current`: the calculator leaves it alone, and its marks lead nowhere."""
    blocks = [_Block(page, item, block, current).html() for block in item["blocks"]]
    return tag("div.nv-blocks.nv-many" if len(blocks) > 2 else "div.nv-blocks", blocks)


class _Block:
    def __init__(self, page: Page, item: Json, block: Json, current: bool) -> None:
        self.page, self.item, self.block, self.current, self.lang = page, item, block, current, page.lang
        self.fields, self.stub, self.rows = fields_of(item), block["stub"], block["rows"]
        self.width = len(self.rows[0]) - len(self.stub)
        self.note_marks = [note["mark"] for note in item["notes"] if note.get("mark")]

    def html(self) -> Html:
        every = range(self.block["first_cell"], self.block["first_cell"] + len(self.rows) * self.width)
        keys = [
            html(None if name == FIELD else f"{self.axis_title(name)}: ", self.key(name, key, every))
            for name, key in self.block["at"].items()
            if key is not None
        ]
        result = self.item["result"]
        if "fields" not in result and self.block["columns"]:
            keys.insert(0, html(titled(result, self.lang, printed_unit(result))))
        caption = tag("caption", [tag("div", key) for key in keys]) if keys else None
        parts = caption, tag("thead", self.head(every)), tag("tbody", self.body())
        table = tag("table.nv-table", parts, data_rule=self.item["id"] if self.current else None)
        return tag("div.nv-scroll.nv-tall" if len(self.rows) > _TALL_ROWS else "div.nv-scroll", table)

    def axis_title(self, name: str) -> str:
        spec = self.item["inputs"].get(name)
        return titled(spec, self.lang, printed_unit(spec)) if spec else ""

    def field_title(self, name: str) -> str:
        return titled(self.fields[name], self.lang, printed_unit(self.fields[name]))

    def head(self, every: range) -> list[Html]:
        columns = self.block["columns"]
        lines: list[list[Html]] = []
        for depth, (name, keys) in enumerate(columns.items(), 1):
            paths = [[columns[each][n] for each in list(columns)[:depth]] for n in range(self.width)]
            if name != FIELD:
                groups = _runs([[*path[:-1], path[-1] is None] for path in paths])
                titles = [(None if keys[n] is None else self.axis_title(name), span) for n, span in groups]
                lines.append([_heading("th.nv-axis", title, span) for title, span in titles])
            shown = [(self.key(name, keys[n], every[n :: self.width]), span) for n, span in _runs(paths)]
            lines.append([_heading("th", key, span) for key, span in shown])
        if not lines:
            only = ONLY_FIELD in self.fields and "fields" not in self.item["result"]
            lines = [[_heading("th", self.field_title(ONLY_FIELD) if only else self.page.say("Valor", "Value"), 1)]]
        lines[0][:0] = [tag("th.nv-key", self.axis_title(name), scope="col", rowspan=len(lines)) for name in self.stub]
        return [tag("tr", line) for line in lines]

    def body(self) -> Iterator[Html]:
        runs = [_runs([row[: depth + 1] for row in self.rows]) for depth in range(len(self.stub))]
        spans = [dict(piece for run in each for piece in _pieces(*run)) for each in runs]
        groups = {start for start, length in runs[0] if length > 1} if runs else set()
        columns = self.block["columns"].get(FIELD) or [None] * self.width
        for place, row in enumerate(self.rows):
            first = self.block["first_cell"] + place * self.width
            keys = [
                tag(
                    "th.nv-key",
                    self.key(name, row[depth], range(first, first + span * self.width)),
                    scope="row",
                    rowspan=span if span > 1 else None,
                )
                for depth, name in enumerate(self.stub)
                if (span := spans[depth].get(place))
            ]
            field = dict(zip(self.stub, row, strict=False)).get(FIELD) or self.block["at"].get(FIELD) or ONLY_FIELD
            cells = [
                self.cell(first + n, text, self.fields[_single(columns[n] or field)])
                for n, text in enumerate(row[len(self.stub) :])
            ]
            yield tag("tr.nv-group" if place in groups else "tr", keys, cells)

    def marks(self, number: int) -> list[tuple[str, int]]:
        return [(kind, index) for kind, index in self.item["marks"].get(str(number), ())]

    def key(self, name: str, text: Any, cells: Sequence[int]) -> Content:
        if text is None:
            return None
        if name == FIELD:
            return self.field_title(_single(text))
        errata = self.item["errata"]
        found = sorted(
            {
                index
                for number in (cells if errata else ())
                for kind, index in self.marks(number)
                if kind == "erratum" and errata[index]["key"] == name
            }
        )
        shown = entry_text(self.mended(text, found), self.item["inputs"][name], self.lang)
        if "-" in shown and " " not in shown:  # a code such as DE-1220 stays on one line
            shown = tag("span.nv-code", shown)
        return html(shown, [self.erratum_sign(index) for index in found])

    def mended(self, text: Any, errata: Sequence[int]) -> Any:
        for index in () if self.page.catalog.as_printed else errata:
            if self.item["errata"][index]["status"] == "corrected":
                text = self.item["errata"][index]["corrected"]
        return text

    def cell(self, number: int, text: str | None, spec: Json) -> Html:
        marks = self.marks(number)
        errata = [index for kind, index in marks if kind == "erratum" and not self.item["errata"][index]["key"]]
        bare, mark = unmarked(self.mended(text, errata), self.note_marks)
        shown = entry_text(bare, spec, self.lang)
        styles = [f"nv-{self.item['errata'][index]['status']}" for index in errata]
        styles += ["nv-blank"] * (shown == "—") + ["nv-words"] * (spec["type"] == "choice")
        styles += ["nv-revised"] * (number in self.item.get("revised_cells", ()))
        # Brackets, and a mark that stands alone for a blank, are their own sign, as in print.
        in_place = mark is not None and (mark == "()" or bare is None)
        if in_place:
            shown = f"({shown})" if mark == "()" else str(mark)
        notes = dict.fromkeys(
            n for kind, n in marks if kind == "note" and not (in_place and note_sign(self.item, n) == mark)
        )
        signs = [self.sign(note_sign(self.item, index), note_anchor(self.item, index)) for index in notes]
        signs += [self.erratum_sign(index) for index in errata]
        return tag(".".join(["td", *styles]), shown, signs, data_cell=number if self.current else None)

    def erratum_sign(self, index: int) -> Html:
        erratum = self.item["errata"][index]
        hint = ERRATA[erratum["status"]][self.lang]
        if erratum["printed"]:
            hint += self.page.say(". Impreso: ", ". Printed: ") + erratum_form(erratum, "printed", self.lang)
        return self.sign(_SIGNS[erratum["status"]], erratum_anchor(self.item, index), hint)

    def sign(self, sign: str, anchor: str, hint: str | None = None) -> Html:
        if not self.current:
            return tag("sup", sign, title=hint)
        href = self.page.href(f"{self.page.outline.place(self.item)}#{anchor}")
        return tag("sup", tag("a", sign, href=href, title=hint, aria_label=hint))


def _single(key: str | list[str]) -> str:
    return key if isinstance(key, str) else key[0]


def _runs(keys: Sequence[Any]) -> list[tuple[int, int]]:
    """Where each run of equal keys starts, and its length."""
    runs = [list(places) for _, places in groupby(range(len(keys)), keys.__getitem__)]
    return [(run[0], len(run)) for run in runs]


def _pieces(start: int, length: int) -> Iterator[tuple[int, int]]:
    size = math.ceil(length / math.ceil(length / _SPAN))
    return ((start + offset, min(size, length - offset)) for offset in range(0, length, size))


def _heading(name: str, text: Content, span: int) -> Html:
    return tag(name if text else "th.nv-joined", text, scope="col", colspan=span if span > 1 else None)


def legend(page: Page, item: Json) -> Html | None:
    """What the signs and shades in this table mean, and where to download it."""
    marked = {item["errata"][n]["status"] for marks in item["marks"].values() for kind, n in marks if kind == "erratum"}
    meanings = {
        "corrected": page.say("errata sin corregir", "misprint, left as printed")
        if page.catalog.as_printed
        else page.say("corregido; lo impreso está en la errata", "corrected; the erratum has what is printed"),
        "suspected": page.say("dudoso; se usa lo impreso", "suspected; the printed value is used"),
        "missing": page.say("falta en la fuente", "missing from the source"),
    }
    parts: list[Content] = [
        (tag(f"span.nv-swatch.nv-{status}", _SIGNS[status]), " ", meaning)
        for status, meaning in meanings.items()
        if status in marked
    ]
    if item.get("revised_cells"):
        parts.append((tag("span.nv-swatch.nv-revised", "·"), page.say(" enmendado", " amended")))
    if None in item["table"]["cells"]:
        parts.append(page.say("— en blanco, que nunca es cero", "— blank, which is never zero"))
    parts.append(tag("a", page.say("Descargar CSV", "Download CSV"), href=page.root + csv_path(item), download=""))
    return tag("p.nv-legend", [tag("span", part) for part in parts])


def readings(page: Page, item: Json) -> Html | None:
    """How each numeric axis is read between and beyond its keys, and on whose word."""
    lang, lines = page.lang, []
    for axis in item["table"]["axes"]:
        if axis["read"] == "choice":
            continue
        ways = [_READINGS[axis["read"]][lang]]
        if axis["read"] == "bands":
            ways.append(page.say("entre dos intervalos ", "between two bands ") + _BETWEEN[axis["gaps"]][lang])
        if axis["ties"] != "refuse":
            ways.append(page.say("en un límite común ", "on a shared boundary ") + _BETWEEN[axis["ties"]][lang])
        ways.append(_FLAT[axis["flat"]][lang] if axis["flat"] else page.say("no se extrapola", "never extrapolated"))
        basis = (
            page.say("Lo dice la norma.", "The standard says so.")
            if axis["basis"] == "stated"
            else page.say("Es un criterio editorial.", "This is an editorial choice.")
        )
        title = tag("strong", item["inputs"][axis["name"]]["title"][lang])
        lines.append(html(title, f": {'; '.join(ways)}. {basis} ", page.prose(axis["beyond"], item)))
    return bullets(lines)


def keys_in_words(keys: Json, item: Json, lang: str) -> str:
    """Where a cell is, from the keys of the bundle or those that a rule file writes."""
    words = []
    for name, key in keys.items():
        if name == FIELD:
            names = [key] if isinstance(key, str) else key or []
            words += [fields_of(item)[each]["title"][lang] for each in names if each in fields_of(item)]
        elif key is not None and (spec := item["inputs"].get(name)):
            if isinstance(key, bool) or (isinstance(key, list) and isinstance(key[-1], bool)):
                text = key_text(key, spec, lang)
            else:
                text = with_unit(entry_text(key, spec, lang), printed_unit(spec), lang)
            words.append(f"{spec['title'][lang]}: {text}")
    return "; ".join(words)


def csv_path(item: Json) -> str:
    return f"data/{item['id']}.csv"


def table_csv(item: Json) -> bytes:
    """One row a cell, with the ids and numbers that the rule files use."""
    axes = {axis["name"]: item["inputs"][axis["name"]] for axis in item["table"]["axes"]}
    head = [f"{name} ({printed_unit(spec)})" if printed_unit(spec) else name for name, spec in axes.items()]
    rows: list[list[Any]] = [[*head, "field", "value", "unit", "erratum", "printed"]]
    for field, keys, number in sorted(table_cells(item["table"]), key=lambda cell: cell[2]):
        errata = [item["errata"][n] for kind, n in item["marks"].get(str(number), ()) if kind == "erratum"]
        remarks = [" ".join(filter(None, (each[key] for each in errata))) for key in ("status", "printed")]
        value, unit = item["table"]["cells"][number], printed_unit(fields_of(item)[field])
        rows.append([*(_csv_entry(keys.get(name)) for name in axes), field, _csv_entry(value), unit, *remarks])
    stream = io.BytesIO()
    write_csv(stream, rows)
    return stream.getvalue()


def _csv_entry(value: Any) -> Any:
    """Ranges and bands are written 2..12, which no spreadsheet takes for a date."""
    if isinstance(value, dict):
        value = [
            "-inf" if value["min"] is None else value["min"],
            "inf" if value["max"] is None else value["max"],
            0,
            0,
        ]
    if not isinstance(value, list):
        return value
    low, high, low_open, high_open = value
    if low == high:
        return low
    if low == "-inf":
        return f"<{'' if low_open or high_open else '='}{high}"
    return f">{'' if low_open else '='}{low}" if high == "inf" else f"{low}{'<' * low_open}..{'<' * high_open}{high}"
