"""A table as it is printed, with its marked cells and their legend."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from normavial.compiler.cells import unmarked
from normavial.language import Json
from normavial.manual.markup import Content, Html, html, tag
from normavial.manual.page import Page
from normavial.manual.wording import ERRATA, entry_text, erratum_form, heading_of
from normavial.marks import corrected_text, key_errata, note_marks, notes_on, value_errata
from normavial.trees import FIELD, ONLY_FIELD, fields_of
from normavial.units import inner_unit

# A key that spans more rows than this is repeated, so that it stays in view.
_SPAN = 13
# A block with more rows than this scrolls under its heading.
_TALL_ROWS = 30

_SIGNS = {"corrected": "†", "suspected": "?", "missing": "∅"}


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
        self.note_marks = note_marks(item)

    def html(self) -> Html:
        every = range(self.block["first_cell"], self.block["first_cell"] + len(self.rows) * self.width)
        keys = [
            html(None if name == FIELD else f"{self.axis_title(name)}: ", self.key(name, key, every))
            for name, key in self.block["at"].items()
            if key is not None
        ]
        result = self.item["result"]
        if "fields" not in result and self.block["columns"]:
            keys.insert(0, html(heading_of(result, self.lang, inner_unit(result))))
        caption = tag("caption", [tag("div", key) for key in keys]) if keys else None
        parts = caption, tag("thead", self.head(every)), tag("tbody", self.body())
        table = tag("table.nv-table", parts, data_rule=self.item["id"] if self.current else None)
        return tag("div.nv-scroll.nv-tall" if len(self.rows) > _TALL_ROWS else "div.nv-scroll", table)

    def axis_title(self, name: str) -> str:
        spec = self.item["inputs"].get(name)
        return heading_of(spec, self.lang, inner_unit(spec)) if spec else ""

    def field_title(self, name: str) -> str:
        return heading_of(self.fields[name], self.lang, inner_unit(self.fields[name]))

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

    def key(self, name: str, text: Any, cells: Sequence[int]) -> Content:
        if text is None:
            return None
        if name == FIELD:
            return self.field_title(_single(text))
        found = key_errata(self.item, name, cells)
        shown = entry_text(self.mended(text, found), self.item["inputs"][name], self.lang)
        if "-" in shown and " " not in shown:  # a code such as DE-1220 stays on one line
            shown = tag("span.nv-code", shown)
        return html(shown, [self.erratum_sign(index) for index in found])

    def mended(self, text: Any, errata: Sequence[int]) -> Any:
        return text if self.page.catalog.as_printed else corrected_text(self.item, text, errata)

    def cell(self, number: int, text: str | None, spec: Json) -> Html:
        errata = value_errata(self.item, number)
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
            n for n in notes_on(self.item, number) if not (in_place and note_sign(self.item, n) == mark)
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


def csv_path(item: Json) -> str:
    return f"data/{item['id']}.csv"
