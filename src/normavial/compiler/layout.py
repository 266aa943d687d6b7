"""Spread a table's printed rows into cells, each with its keys."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from normavial.compiler.cells import BLANKS, Key, read_key
from normavial.language import Json, suggestion
from normavial.model.items import Block, Table
from normavial.model.parts import Place
from normavial.model.problems import Mistake, Path
from normavial.trees import FIELD, ONLY_FIELD

MAX_AXES = 8
MAX_CELLS = 50_000

Keys = dict[str, tuple[Key, ...]]


@dataclass
class Cell:
    """`keys` has several entries for an axis where the row lists several choices. `field` is among them."""

    number: int
    keys: Keys
    text: str | None
    path: Path
    block: int = 0
    corrected_keys: Keys = field(default_factory=dict)
    value: Any = None
    printed: Any = None
    marks: list[list[Any]] = field(default_factory=list)

    @property
    def field(self) -> str:
        return str(self.keys[FIELD][0])


class Addressing:
    """Reads keys against a table's axes and fields, and finds cells by them."""

    def __init__(self, axes: Mapping[str, Json], fields: Mapping[str, Json]) -> None:
        self.specs = {**axes, FIELD: {"type": "choice", "choices": fields}}

    def keys(self, place: Mapping[str, Any], path: Path) -> Keys:
        found = {}
        for name, given in place.items():
            if name not in self.specs:
                hint = suggestion(name, self.specs)
                raise Mistake(
                    f"«{name}» no es un eje de la tabla.{hint['es']}",
                    f"'{name}' is not an axis of the table.{hint['en']}",
                    path,
                )
            if given is None or given in BLANKS:
                continue
            try:
                found[name] = tuple(
                    read_key(t, self.specs[name]) for t in (given if isinstance(given, list) else [given])
                )
            except Mistake as mistake:
                mistake.path = path
                raise
        return found

    def select(self, cells: Sequence[Cell], place: Place, path: Path) -> list[Cell]:
        """The cells at `place`, by their printed or their corrected keys."""
        found = list(cells)
        for name, keys in self.keys(place, path).items():
            misses = set(keys).isdisjoint
            found = [cell for cell in found if not misses(cell.keys.get(name, ()) + cell.corrected_keys.get(name, ()))]
        if not found:
            raise Mistake(
                "Ninguna celda tiene esas claves. Escríbalas como están en las filas.",
                "No cell has those keys. Write them as they stand in the rows.",
                path,
            )
        return found


def spread(table: Table, addressing: Addressing, mistakes: list[Mistake]) -> tuple[list[Json], list[Cell]]:
    """The blocks as printed, and their cells in reading order."""
    if bool(table.blocks) == bool(table.rows):
        raise Mistake(
            "Una tabla tiene «rows» o «blocks»: uno de los dos.", "A table has 'rows' or 'blocks': one of them."
        )
    if len(table.axes) > MAX_AXES:
        raise Mistake(f"El límite es de {MAX_AXES} ejes.", f"The limit is {MAX_AXES} axes.", ("axes",))
    blocks: list[Json] = []
    cells: list[Cell] = []
    for index, part in enumerate(table.blocks or [Block(rows=table.rows, lines=table.lines, skip=table.skip)]):
        path: Path = ("blocks", index) if table.blocks else ()
        block = {
            "at": part.at,
            "stub": part.stub if part.stub is not None else table.stub or [],
            "columns": part.columns if part.columns is not None else table.columns or {},
            "tabs": part.tabs or table.tabs,
            "lines": part.lines,
            "skip": part.skip or table.skip,
            "rows": [list(row) for row in part.rows or []],
            "first_cell": len(cells),
        }
        blocks.append(block)
        for keys, text, place in _entries(block, addressing, path, bool(table.fields), mistakes):
            cells.append(Cell(len(cells), keys, text, place, index))
        if len(cells) > MAX_CELLS:
            raise Mistake(f"El límite es de {MAX_CELLS} celdas por tabla.", f"The limit is {MAX_CELLS} cells a table.")
    return blocks, cells


def _entries(
    block: Json, addressing: Addressing, path: Path, has_fields: bool, mistakes: list[Mistake]
) -> Iterator[tuple[Keys, str | None, Path]]:
    stub, columns = block["stub"], block["columns"]
    widths = {len(keys) for keys in columns.values()} or {1}
    if len(widths) > 1:
        raise Mistake(
            "Las listas de «columns» deben tener todas una entrada por columna.",
            "Every list in 'columns' must have one entry for each column.",
            (*path, "columns"),
        )
    width = widths.pop()
    if not block["rows"] or not width:
        raise Mistake("Faltan las filas o las columnas.", "The rows or the columns are missing.", path)
    if block["tabs"] and len(block["tabs"]) != len(stub) + width:
        raise Mistake(
            f"«tabs» debe tener {len(stub) + width} entradas, como cada fila.",
            f"'tabs' must have {len(stub) + width} entries, as each row does.",
            (*path, "tabs"),
        )
    common = {} if has_fields else {FIELD: (ONLY_FIELD,)}
    shared = common | addressing.keys(block["at"], (*path, "at"))
    addressing.keys(dict.fromkeys(stub), (*path, "stub"))
    heads = [
        addressing.keys({name: keys[n] for name, keys in columns.items()}, (*path, "columns")) for n in range(width)
    ]
    for index, row in enumerate(block["rows"]):
        place = (*path, "rows", index)
        try:
            _check_row(row, len(stub), width, place)
            own = shared | addressing.keys(dict(zip(stub, row, strict=False)), place)
        except Mistake as mistake:
            mistakes.append(mistake)
            continue
        for head, text in zip(heads, row[len(stub) :], strict=True):
            keys = own | head
            if len(keys.get(FIELD, ())) != 1:
                raise Mistake(
                    "Diga a qué campo pertenece cada celda, con «field» en «stub», «columns» o «at».",
                    "Say which field each cell belongs to, with 'field' in 'stub', 'columns' or 'at'.",
                    place,
                )
            yield keys, text, place


def _check_row(row: list[Any], keys: int, width: int, place: Path) -> None:
    if len(row) != keys + width:
        es, en = ("Escriba ~ en cada celda vacía.", "Write ~ for each blank cell.")
        if len(row) > keys + width:
            es, en = (
                "¿Hay una coma decimal? Escriba 4.80, no 4,80.",
                "Is there a decimal comma? Write 4.80, not 4,80.",
            )
        raise Mistake(
            f"La fila tiene {len(row)} entradas y debe tener {keys + width}. {es}",
            f"The row has {len(row)} entries and must have {keys + width}. {en}",
            place,
        )
    if any(isinstance(text, list) for text in row[keys:]):
        raise Mistake(
            "Una celda no es una lista. Un rango se escribe 2..12.", "A cell is no list. A range is 2..12.", place
        )
