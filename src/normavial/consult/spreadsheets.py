"""The rules as rows: CSV with one row for each stored value, and a workbook with a sheet for each table."""

import re
from collections.abc import Iterator, Sequence

from normavial.consult.layout import Shown, panels
from normavial.engine.catalog import Catalog
from normavial.engine.phrases import keys_text
from normavial.language import Json, say
from normavial.marks import errata_on
from normavial.names import ERRATUM_NAMES
from normavial.sheets import Cell, Table
from normavial.trees import fields_of, table_cells, written_key
from normavial.units import inner_unit

CSV_HEADINGS = ("rule", "label", "field", "keys", "value", "min", "max", "unit", "erratum", "printed")

_TABLE_HEADINGS = ("field", "value", "unit", "erratum", "printed")
_NAMES = {
    "index": say("Índice", "Index"),
    "values": say("Valores", "Values"),
    "errata": say("Erratas", "Errata"),
    "index headings": say("Hoja,Regla,Norma,Rótulo,Título,Vigencia", "Sheet,Rule,Standard,Label,Title,Standing"),
    "errata headings": say(
        "Regla,Rótulo,Línea,Estado,Impreso,Corregido,Evidencia", "Rule,Label,Line,Status,Printed,Corrected,Evidence"
    ),
}


def value_rows(items: Sequence[Json]) -> Iterator[list[Cell]]:
    """Cells of tables, and values of clauses and parameters, in the unit that the standard prints."""
    for item in (item for item in items if "table" in item):
        for field, keys, number in table_cells(item["table"]):
            spec, value = fields_of(item)[field], item["table"]["cells"][number]
            yield [
                *(item["id"], item["source"]["label"], field, keys_text(keys, item, "en")),
                *((None, value["min"], value["max"]) if isinstance(value, dict) else (value, None, None)),
                inner_unit(spec),
                *_erratum_cells(item, number),
            ]


def table_rows(item: Json) -> Iterator[list[Cell]]:
    """One table under its headings: a row for each cell, with a column for each axis."""
    units = {axis["name"]: inner_unit(item["inputs"][axis["name"]]) for axis in item["table"]["axes"]}
    yield [*(f"{name} ({unit})" if unit else name for name, unit in units.items()), *_TABLE_HEADINGS]
    for field, keys, number in sorted(table_cells(item["table"]), key=lambda cell: cell[2]):
        value = item["table"]["cells"][number]
        if isinstance(value, dict):  # written 2..12, which no spreadsheet takes for a date
            ends = ("-inf" if value["min"] is None else value["min"], "inf" if value["max"] is None else value["max"])
            value = written_key((*ends, False, False))
        place = [written_key(keys.get(name)) for name in units]
        yield [*place, field, value, inner_unit(fields_of(item)[field]), *_erratum_cells(item, number)]


def _erratum_cells(item: Json, number: int) -> list[Cell]:
    errata = errata_on(item, number).values()
    printed = [each["printed"] or "" for each in errata if each["status"] == "corrected"]
    return [" ".join(each["status"] for each in errata), " ".join(printed)]


def workbook_tables(items: Sequence[Json], catalog: Catalog, lang: str) -> Iterator[Table]:
    tables = {_sheet_name(n, item): item for n, item in enumerate((i for i in items if "blocks" in i), 1)}
    index = [
        [name, item["id"], head["name"], item["source"]["label"], item["title"][lang], head["standing"][lang]]
        for name, item in tables.items()
        for head in [catalog.heading(item["origin"])]
    ]
    yield Table(
        _NAMES["index"][lang], _NAMES["index headings"][lang].split(","), index, widths=(32, 50, 24, 26, 70, 90)
    )
    values = value_rows([item for item in items if "blocks" not in item])
    yield Table(_NAMES["values"][lang], CSV_HEADINGS, values, widths=(55, 22, 28, 6))
    errata = [[item["id"], item["source"]["label"], *row] for item in items for row in _errata(item, catalog, lang)]
    headings = _NAMES["errata headings"][lang].split(",")
    yield Table(_NAMES["errata"][lang], headings, errata, widths=(50, 24, 8, 14, 20, 20, 120))
    for name, item in tables.items():
        yield Table(name, (), _sheet_rows(item, catalog, lang), widths=(24, *[16] * 20))


def _sheet_name(number: int, item: Json) -> str:
    """Numbered, so that it is distinct within Excel's 31 characters."""
    label = re.sub(r"[^\w .()-]", " ", item["source"]["label"].removeprefix("Tabla "))
    return f"{number} {item['standard'][:9]} {label}"[:31].strip()


def _errata(item: Json, catalog: Catalog, lang: str) -> Iterator[list[Cell]]:
    for each in item["errata"]:
        evidence = catalog.plain(each["evidence"], item)[lang]
        yield [each["line"], ERRATUM_NAMES[each["status"]][lang], each["printed"], each["corrected"], evidence]


def _sheet_rows(item: Json, catalog: Catalog, lang: str) -> Iterator[Sequence[Cell]]:
    unit = inner_unit(item["result"])
    yield [item["title"][lang] + (f" ({unit})" if unit and "fields" not in item["result"] else "")]
    yield [f"{catalog.where(item)} · {item['id']}"]
    for panel in panels(item, catalog.as_printed, lang):
        yield from [[], [panel.caption]] if panel.caption else [[]]
        yield from ([_stored(Shown(text)) for text in row] for row in panel.head)
        yield from ([_stored(cell) for cell in row] for row in panel.body)
    yield []
    for note in item["notes"]:
        yield [f"{note['mark'] or ''} {catalog.plain(note['text'], item)[lang]}".strip()]
    if item["errata"]:
        yield _NAMES["errata headings"][lang].split(",")[2:]
        yield from _errata(item, catalog, lang)


def _stored(cell: Shown) -> Cell:
    """A plain numeral is a number; a range or a cell with a mark stays text."""
    return float(cell.text) if re.fullmatch(r"-?\d+(\.\d+)?", cell.text) else cell.text.replace("..", "–") or None
