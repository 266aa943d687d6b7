"""The same rows, each followed by its value, unit, status, citation and message."""

import json
from collections.abc import Iterator
from functools import lru_cache
from itertools import count
from typing import Any, BinaryIO

from normavial.batch.rows import REMEMBERED_ROWS, Batch, Outcome
from normavial.engine.answer import Answer, citation_text
from normavial.errors import REFUSALS
from normavial.language import Json, fold
from normavial.sheets import Cell, Row, Table, cell_text, write_csv, write_workbook

_FILLS = dict.fromkeys(REFUSALS, "FCE4D6")


def _parts(spec: Json, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], str | None]]:
    """The way to each single value in a result, and its unit."""
    if spec["type"] == "record":
        for name, field in spec["fields"].items():
            yield from _parts(field, (*path, name))
    elif spec["type"] == "range":
        yield from (((*path, end), spec["unit"]) for end in ("min", "max"))
    else:
        yield path, spec["unit"]


class _Results:
    """`mark` is the decimal mark of a text file; a workbook has none, and gets numbers as numbers."""

    def __init__(self, batch: Batch, mark: str | None) -> None:
        self.batch, self.mark, self.lang = batch, mark, batch.kb.lang
        self.layout, self.result = batch.layout, batch.question.result
        self.parts = list(_parts(self.result))

    def above(self) -> list[list[Cell]]:
        title = {row.number: self._own(row) for row in self.layout.title}
        return [title.get(number, []) for number in range(min(title), self.layout.header.number)] if title else []

    def headings(self) -> list[str]:
        """Ours are the same in every language, since programs read them. They are numbered if the file has them."""
        own = [cell_text(cell) for cell in self._padded(self.layout.header)]
        taken = set(map(fold, own))
        with_units = "fields" in self.result
        names = [(".".join(("value", *path)), f" ({unit})" * bool(unit and with_units)) for path, unit in self.parts]
        names += [(name, "") for name in ("unit", "status", "citation", "message")]
        options = ([f"{name}{f'_{n}' * (n > 1)}{unit}" for name, unit in names] for n in count(1))
        return own + next(added for added in options if taken.isdisjoint(map(fold, added)))

    def rows(self) -> Iterator[list[Cell]]:
        layout = self.layout
        if layout.units_row:
            yield self._own(layout.units_row)
        added = lru_cache(REMEMBERED_ROWS)(self._added)
        last = (layout.units_row or layout.header).number
        for row, outcome in self.batch.outcomes():
            # Empty rows stay, so that the answers can be pasted beside the original.
            yield from ([] for _ in range(row.number - last - 1))
            last = row.number
            yield [*self._padded(row), *added(outcome), *self._own(row)[layout.width :]]

    def _own(self, row: Row) -> list[Cell]:
        return row.cells if self.layout.sheet.delimiter else [self._written(cell) for cell in row.cells]

    def _padded(self, row: Row) -> list[Cell]:
        return self._own(row)[: self.layout.width] + [None] * (self.layout.width - len(row.cells))

    def _added(self, outcome: Outcome) -> list[Cell]:
        if not isinstance(outcome, Answer):
            cited = self._cited(outcome.details.get("citations", ()))
            return [*[None] * (len(self.parts) + 1), outcome.status, cited, outcome.text[self.lang]]
        values = []
        for path, _ in self.parts:
            value = outcome.value
            for name in path:
                value = value and value[name]
            values.append(self._written(value))
        notices = " ".join(f"[{notice.code}] {notice.message}" for notice in outcome.notices)
        return [*values, outcome.unit, "ok", self._cited(outcome._citations()), notices or None]

    def _written(self, value: Cell) -> Cell:
        if self.mark and isinstance(value, bool):
            return str(value).lower()
        return cell_text(value).replace(".", self.mark) if self.mark and isinstance(value, float) else value

    def _cited(self, citations: list[Json]) -> str | None:
        heading = self.batch.kb._catalog.heading
        return (
            "; ".join(citation_text(each, heading(each["standard"])["name"], self.lang) for each in citations) or None
        )


def write_delimited(batch: Batch, stream: BinaryIO, byte_order_mark: bool) -> None:
    """With the input's delimiter and decimal mark. Semicolons go with decimal commas unless the file shows points."""
    layout = batch.layout
    delimiter = layout.sheet.delimiter or ","
    if delimiter == ";" and layout.width == 1 and layout.marks.mark != ",":
        delimiter = ","  # a single column shows no delimiter
    mark = (layout.sheet.delimiter and layout.marks.mark) or ("," if delimiter == ";" else ".")
    results = _Results(batch, mark)

    def rows() -> Iterator[Any]:
        yield from results.above()
        yield results.headings()
        yield from results.rows()

    write_csv(stream, rows(), delimiter=delimiter, mark=byte_order_mark)


def write_excel(batch: Batch, stream: BinaryIO) -> None:
    results = _Results(batch, None)
    name, headings = batch.layout.sheet.name or batch.question.id.rpartition("/")[2], results.headings()
    widths = [*(min(max(len(text) + 2, 14), 30) for text in headings[:-2]), 50, 80]
    write_workbook(stream, [Table(name, headings, results.rows(), results.above(), widths, _FILLS)])


def write_json(batch: Batch, stream: BinaryIO) -> None:
    """As the HTTP API answers a batch. Each result also has its row's number in the file."""
    stream.write(b'{"rule": %s, "status": "ok", "results": [' % json.dumps(batch.question.id).encode())
    for place, (row, outcome) in enumerate(batch.outcomes()):
        stream.write((b",\n" if place else b"\n") + json.dumps({"row": row.number, **outcome.to_dict()}).encode())
    stream.write(b'\n], "summary": %s}\n' % json.dumps(batch.statuses).encode())
