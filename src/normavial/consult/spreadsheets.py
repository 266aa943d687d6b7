"""The rules as rows: a CSV with one row for each stored value, and a workbook with a sheet for each table."""

import re
from collections.abc import Iterator, Sequence

from normavial.consult.layout import STATUS_NAMES, Shown, panels
from normavial.engine.catalog import Catalog
from normavial.engine.phrases import keys_text
from normavial.language import Json, say
from normavial.sheets import Cell, Table
from normavial.trees import fields_of, table_cells

CSV_HEADINGS = ("rule", "label", "field", "keys", "value", "min", "max", "unit", "erratum", "printed")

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
            marks = item["marks"].get(str(number), ())
            errata = [item["errata"][index] for kind, index in marks if kind == "erratum"]
            yield [
                *(item["id"], item["source"]["label"], field, keys_text(keys, item, "en")),
                *((None, value["min"], value["max"]) if isinstance(value, dict) else (value, None, None)),
                spec.get("as") or spec["unit"],
                " ".join(erratum["status"] for erratum in errata),
                " ".join(erratum["printed"] or "" for erratum in errata if erratum["status"] == "corrected"),
            ]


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
        yield [each["line"], STATUS_NAMES[each["status"]][lang], each["printed"], each["corrected"], evidence]


def _sheet_rows(item: Json, catalog: Catalog, lang: str) -> Iterator[Sequence[Cell]]:
    unit = item["result"].get("as") or item["result"]["unit"]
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
