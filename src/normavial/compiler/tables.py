"""Compile tables, and clauses and parameters as tables with no axes."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager

from normavial.compiler.allowance import spend
from normavial.compiler.cells import read_cell, unmarked
from normavial.compiler.grids import axis_reading, build_table
from normavial.compiler.layout import Addressing, Cell, spread
from normavial.compiler.specs import input_spec, record, result_spec
from normavial.compiler.thousands import marked_cells, marked_keys
from normavial.language import Json, excerpt, say
from normavial.model.items import Clause, Item, Parameter, Table, Value
from normavial.model.parts import CellChange, Erratum
from normavial.model.problems import Mistake, Path
from normavial.model.scalars import checked_unit, no_thousands_mark, number
from normavial.trees import FIELD, ONLY_FIELD
from normavial.units import factor

Changes = Sequence[tuple[CellChange, Path]]

_AMOUNT = re.compile(r"([<>]?=? ?[-+\d][\d.,<+-]*)\s*(.*)", re.DOTALL)


@contextmanager
def collecting(mistakes: list[Mistake], path: Path = ()) -> Iterator[None]:
    """Note a mistake, at `path` unless it knows better, and go on."""
    spend()
    try:
        yield
    except Mistake as mistake:
        mistake.path = mistake.path or path
        mistakes.append(mistake)


def compile_table(table: Table, known: Mapping[str, Json], changes: Changes, mistakes: list[Mistake]) -> Json:
    if FIELD in table.axes:
        raise Mistake("Un eje no puede llamarse «field».", "An axis cannot be named 'field'.", ("axes", FIELD))
    inputs = {name: input_spec(name, axis, known, ("axes", name)) for name, axis in table.axes.items()}
    readings = [axis_reading(name, axis, inputs[name]) for name, axis in table.axes.items()]
    result = result_spec(table)
    sheet = _Sheet(table, inputs, result.get("fields") or {ONLY_FIELD: result})
    before = len(mistakes)
    blocks, sheet.cells = spread(table, sheet.addressing, mistakes)
    whole = len(mistakes) == before
    sheet.fill(changes if whole else (), mistakes)
    if len(mistakes) > before:
        return {}
    sheet.annotate(mistakes)
    mistakes += (*marked_cells(sheet.cells, sheet.marks), *marked_keys(table, blocks, inputs))
    for cell in sheet.revised:
        block = blocks[cell.block]
        row, column = divmod(cell.number - block["first_cell"], len(block["rows"][0]) - len(block["stub"]))
        block["rows"][row][len(block["stub"]) + column] = cell.text
    return {"inputs": inputs, "result": result, "blocks": blocks, **sheet.compiled(readings)}


def compile_values(item: Clause | Parameter, changes: Changes, mistakes: list[Mistake]) -> Json:
    if isinstance(item, Clause):
        values = item.values
    else:
        values = {ONLY_FIELD: Value(value=item.value, title=item.title, printed=item.printed)}
    fields: dict[str, Json] = {}
    cells: list[Cell] = []
    before = len(mistakes)
    for name, value in values.items():
        path: Path = ("values", name) if isinstance(item, Clause) else ("value",)
        with collecting(mistakes, path):
            text, unit = _amount(value.value)
            if not any(erratum.printed in (text, value.value) for erratum in item.errata):
                no_thousands_mark(text)
            kind = "range" if re.search(r"\.\.|[<>]", text) else "number"
            title = value.title.model_dump() if value.title else say(name, name)
            fields[name] = {
                "title": title,
                "type": kind,
                "unit": unit,
                "written": value.value,
                "printed": value.printed,
            }
            cells.append(Cell(len(cells), {FIELD: (name,)}, text, path))
    if len(mistakes) > before or not fields:
        return {}
    sheet = _Sheet(item, {}, fields, cells)
    sheet.fill(changes, mistakes)
    sheet.annotate(mistakes)
    for cell in sheet.revised:
        fields[cell.field] |= {"written": f"{cell.text} {fields[cell.field]['unit'] or ''}".strip(), "printed": None}
    result = record(fields) if isinstance(item, Clause) else fields[ONLY_FIELD] | {"symbol": item.symbol}
    return {"inputs": {}, "result": result, **sheet.compiled([])}


def _amount(text: str) -> tuple[str, str | None]:
    match = _AMOUNT.fullmatch(text.strip())
    if not match:
        raise Mistake(
            f"Se esperaba un número con su unidad, como 4.80 m, y no «{excerpt(text)}».",
            f"Expected a number with its unit, such as 4.80 m, not '{excerpt(text)}'.",
        )
    if dashed := re.match(r"[\d.]+ ?[-–—] ?[\d.]+", text):
        number(dashed[0])  # says how a range is written
    return match[1], checked_unit(match[2]) if match[2] else None


class _Sheet:
    """The cells of one item, as revisions, notes and errata are laid over them."""

    def __init__(
        self, item: Item, inputs: Mapping[str, Json], fields: dict[str, Json], cells: list[Cell] | None = None
    ) -> None:
        self.item, self.fields, self.cells = item, fields, cells or []
        self.addressing = Addressing(inputs, fields)
        self.marks = {note.mark: index for index, note in enumerate(item.notes) if note.mark}
        self.revised: list[Cell] = []
        self.corrected = False

    def fill(self, changes: Changes, mistakes: list[Mistake]) -> None:
        for change, path in changes:
            with collecting(mistakes, path):
                if not change.at and len(self.cells) > 1:
                    raise Mistake("Diga con «at» qué celda cambia.", "Say with 'at' which cell changes.")
                value = change.value if isinstance(self.item, Table) else no_thousands_mark(change.value)
                for cell in self.addressing.select(self.cells, change.at, path):
                    cell.text, cell.path = self._in_field_unit(value, cell), path
                    self.revised.append(cell)
        for cell in self.cells:
            text, mark = unmarked(cell.text, self.marks) if self.marks else (cell.text, None)
            if mark:
                cell.marks.append(["note", self.marks[mark]])
            try:
                cell.value = cell.printed = read_cell(text, self.fields[cell.field])
            except Mistake as mistake:
                mistakes.append(mistake.at(cell.path))

    def annotate(self, mistakes: list[Mistake]) -> None:
        errata = sorted(enumerate(self.item.errata), key=lambda pair: pair[1].key is None)
        for index, erratum in errata:
            if erratum.status != "layout" and (erratum.at is not None or erratum.key):
                with collecting(mistakes, ("errata", index)):
                    self._apply(erratum, index)
            elif erratum.status == "corrected" and not erratum.in_ and self._holds(erratum.printed):
                place = "{" + ", ".join(f"{name}: …" for name in self._axes()) + "}"
                mistakes.append(
                    Mistake(
                        f"Sin «at» la corrección no se aplicaría. Indique la celda con «at: {place}».",
                        f"With no 'at' the correction would not be applied. Name the cell with 'at: {place}'.",
                        ("errata", index),
                    )
                )
        for index, note in enumerate(self.item.notes):
            if note.at is not None:
                with collecting(mistakes):
                    for cell in self.addressing.select(self.cells, note.at, ("notes", index, "at")):
                        cell.marks.append(["note", index])

    def _axes(self) -> list[str]:
        return [name for name in self.addressing.specs if name != FIELD or list(self.fields) != [ONLY_FIELD]]

    def _holds(self, printed: str | None) -> bool:
        return bool(printed) and any(
            printed in (cell.text, self.fields[cell.field].get("written")) for cell in self.cells
        )

    def _apply(self, erratum: Erratum, index: int) -> None:
        path = ("errata", index)
        place = dict(erratum.at or {})
        if erratum.key:
            place[erratum.key] = erratum.printed or ""
        cells = self.addressing.select(self.cells, place, path)
        if not erratum.key:
            amended = {cell.number for cell in self.revised}
            cells = [cell for cell in cells if cell.number not in amended]
        for cell in cells:
            cell.marks.append(["erratum", index])
            if erratum.status != "corrected":
                continue
            self.corrected = True
            if erratum.key:
                cell.corrected_keys |= self.addressing.keys({erratum.key: erratum.corrected}, path)
                continue
            if self._read(erratum.printed, cell) != cell.printed:
                raise Mistake(
                    f"La errata dice que está impreso «{erratum.printed}», pero la celda tiene «{cell.text}». "
                    "La celda guarda lo impreso: restáurela, o actualice la errata.",
                    f"The erratum says that '{erratum.printed}' is printed, but the cell holds '{cell.text}'. "
                    "The cell keeps what is printed: restore it, or update the erratum.",
                )
            cell.value = self._read(erratum.corrected, cell)

    def _read(self, text: str | None, cell: Cell) -> object:
        return read_cell(unmarked(self._in_field_unit(text, cell), self.marks)[0], self.fields[cell.field])

    def _in_field_unit(self, text: str | None, cell: Cell) -> str | None:
        """A clause's value may be corrected or amended with a unit."""
        if text is None or isinstance(self.item, Table):
            return text
        amount, unit = _amount(text)
        wanted = self.fields[cell.field]["unit"]
        scale = factor(unit, wanted or "") if unit else 1
        if scale is None:
            raise Mistake(
                f"«{text}» no sirve para un valor {f'en {wanted}' if wanted else 'sin unidad'}. Revise ambos.",
                f"'{text}' will not do for a value {f'in {wanted}' if wanted else 'with no unit'}. Check both.",
            )
        if scale == 1:
            return amount
        return re.sub(r"\d+(?:\.\d+)?", lambda match: f"{float(match[0]) * scale:.10f}".rstrip("0").rstrip("."), amount)

    def compiled(self, readings: Sequence[Json]) -> Json:
        parts: Json = {
            "table": build_table(readings, self.fields, self.cells, corrected=True),
            "marks": {str(cell.number): cell.marks for cell in self.cells if cell.marks},
        }
        if self.corrected:
            parts["as_printed"] = {"table": build_table(readings, self.fields, self.cells, corrected=False)}
        if self.revised:
            parts["revised_cells"] = sorted({cell.number for cell in self.revised})
        return parts
