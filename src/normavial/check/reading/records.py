"""Elements from rows or mappings: the one place where headings become fields and cells become values."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from normavial.check.design import Design, Element, Reach, Request, Unusable
from normavial.check.fields import RESERVED_WORDS, Fields
from normavial.check.reading.sections import section_elements
from normavial.check.stations import read_station
from normavial.check.wording import prefixed
from normavial.errors import InvalidInput
from normavial.language import Json, Text, excerpt, say, suggestion
from normavial.quantities import read_value
from normavial.sheets import Unreadable, cell_text, split_heading
from normavial.sheets.headings import heading_readings
from normavial.sheets.numerals import DecimalMarks

MAX_NOTICES = 100
MAX_ID = 200
_BLANKS = frozenset(("", "-", "–", "—", "--", "n/a", "N/A"))
_PLAIN = re.compile(r"-?[0-9]{1,9}(?:[.,][0-9]{1,2})?")  # most cells, which need no careful reading
_PLACES = {"row": say("Fila", "Row"), "line": say("Línea", "Line"), "entry": say("Elemento", "Element")}


@dataclass(eq=False)
class Column:
    """A heading or key. It may stand for several `names`, of which an element's type picks one."""

    heading: str
    names: list[str]
    unit: str | None = None
    letter: str | None = None
    reserved: str | None = None
    read: dict[tuple[str, Any], tuple[str, Any]] = field(default_factory=dict)


def column_for(heading: Any, fields: Fields, letter: str | None = None) -> Column:
    text = excerpt(cell_text(heading) if isinstance(heading, str | float) else heading, 200)
    for key, unit in heading_readings(text):
        if key in RESERVED_WORDS or key in fields.field_words:
            return Column(text, fields.field_words.get(key, []), unit, letter, RESERVED_WORDS.get(key))
    return Column(text, [], None, letter)


class Record(NamedTuple):
    """One element as written. `counted` says what `number` counts; `type` is the one that its sheet implies."""

    cells: list[tuple[Column, Any]]
    counted: str
    number: int
    sheet: str | None = None
    type: str | None = None
    problem: Text | None = None

    def place(self, column: Column | None = None) -> Text:
        place = {lang: f"{word} {self.number}" for lang, word in _PLACES[self.counted].items()}
        if column and column.letter:
            where = f"{column.letter} ({excerpt(column.heading)})"
            place = say(f"{place['es']}, columna {where}", f"{place['en']}, column {where}")
        if self.sheet:
            place = say(f"{place['es']}, hoja «{self.sheet}»", f"{place['en']}, sheet '{self.sheet}'")
        return place


@dataclass
class Written:
    """A file's content before its values are read. `mark` is the decimal mark that its format implies."""

    fields: Fields
    records: list[Record] = field(default_factory=list)
    defaults: list[tuple[Column, Any]] = field(default_factory=list)
    headings: list[Column] = field(default_factory=list)
    title: str | None = None
    mark: str | None = "."
    notices: list[Text] = field(default_factory=list)


def _unknown_field(column: Column, fields: Fields) -> Text:
    hint = suggestion(split_heading(column.heading)[0], [*fields.general, *fields.field_words, *RESERVED_WORDS])
    shown = excerpt(column.heading)
    es, en = (
        (f"La columna {column.letter}, «{shown}»,", f"Column {column.letter}, '{shown}',")
        if column.letter
        else (f"«{shown}»", f"'{shown}'")
    )
    return say(
        f"{es} no es un campo conocido y no se usa.{hint['es']}",
        f"{en} is not a known field and is not used.{hint['en']}",
    )


def build(written: Written, name: str, request: Request) -> Design:
    return _Builder(written, name, request).build()


class _Builder:
    def __init__(self, written: Written, name: str, request: Request) -> None:
        self.written, self.fields, self.request = written, written.fields, request
        self.marks = DecimalMarks(self._numerals, written.mark)
        self.hints: dict[str, Text] = {}
        self.defaults = [*written.defaults, *self._settings(request.defaults)]
        self.design = Design(name, self._defaults_for, title=written.title, notices=written.notices)
        self.default_type = next((raw for column, raw in reversed(self.defaults) if column.reserved == "type"), None)
        self.ids: dict[str, int] = {}
        self.noticed: set[Any] = set()

    def build(self) -> Design:
        for column, raw in self.defaults:
            if column.names:
                self.design.stated_defaults[column.names[0]] = self._read(None, column, raw)[1]
            elif column.reserved != "type":
                self._unknown(column)
        for column in self.written.headings:
            if column.heading and not (column.names or column.reserved):
                self._unknown(column)
        for record in self.written.records:
            for element in self._elements(record):
                self.design.add(element)
        return self.design

    def _numerals(self) -> Iterator[tuple[Column, str]]:
        cells = (cell for record in self.written.records for cell in record.cells)
        return ((column, raw) for column, raw in cells if column.names and type(raw) is str)

    def _settings(self, given: Mapping[str, Any]) -> Iterator[tuple[Column, Any]]:
        """The caller's own defaults. A slip in one is refused, since it would spoil every finding."""
        for key, raw in given.items():
            column = column_for(key, self.fields)
            if not column.names and column.reserved != "type":
                hint = suggestion(column.heading, self.fields.general)
                raise InvalidInput(
                    es=f"«{excerpt(key)}» no es un campo de {self.fields.standard}.{hint['es']}",
                    en=f"'{excerpt(key)}' is not a field of {self.fields.standard}.{hint['en']}",
                )
            if raw is None:
                continue
            if column.reserved == "type" and (problem := self._type(raw)[1]):
                raise InvalidInput(**problem)
            readings = [self._read(kind, column, raw)[1] for kind in (None, *self.fields.specs) if column.names]
            if readings and all(isinstance(value, Unusable) for value in readings):
                raise InvalidInput(**readings[0].reason)
            yield column, raw

    def _defaults_for(self, kind: str) -> Json:
        return dict(self._read(kind, column, raw) for column, raw in self.defaults if column.names and raw is not None)

    def _notice(self, key: Any, text: Text) -> None:
        if key not in self.noticed and len(self.noticed) < MAX_NOTICES:
            self.noticed.add(key)
            self.design.notices.append(text)

    def _unknown(self, column: Column) -> None:
        key = column.heading or column.letter
        if key not in self.noticed and len(self.noticed) < MAX_NOTICES:  # a suggestion is slow to find
            self._notice(key, _unknown_field(column, self.fields))

    def _elements(self, record: Record) -> Iterable[Element]:
        own = {column.reserved: (column, raw) for column, raw in record.cells if column.reserved}
        element = Element(self._id(record, own["id"][1] if "id" in own else None), None)
        stated = own["type"][1] if "type" in own else record.type or self.default_type
        element.type, problem = self._type(stated or ("cross_section" if "notation" in own else None))
        if problem := record.problem or problem:
            element.problem = prefixed(record.place(), problem)
            return [element]
        for column, raw in record.cells:
            if column.reserved or (type(raw) is str and raw in _BLANKS):
                continue
            if not column.names:
                self._unknown(column)
                continue
            name, value = self._read(element.type, column, raw)
            if element.values.get(name, value) != value:
                value = Unusable(
                    say(
                        f"{name} se da dos veces, con distinto valor.", f"{name} is given twice, with different values."
                    )
                )
            element.values[name] = (
                Unusable(prefixed(record.place(column), value.reason)) if type(value) is Unusable else value
            )
        try:
            if "station" in own:
                column, raw = own["station"]
                station = read_station("station", self.marks.quantity(raw, column, column.unit, "m"))
                element.reach = Reach(station, ((station, station),))
            if "notation" in own:
                column, raw = own["notation"]
                return section_elements(element, str(raw), self.fields)
        except InvalidInput as error:
            element.problem = prefixed(record.place(column), error.text)
        return [element]

    def _id(self, record: Record, raw: Any) -> str:
        name = stem = (
            f"#{record.number}" if raw is None else excerpt(cell_text(raw) if type(raw) is float else raw, MAX_ID)
        )
        while name in self.ids:
            self.ids[stem] += 1
            name = f"{stem} ({self.ids[stem]})"
        self.ids[name] = 1
        if name != stem and raw is not None:
            repeated = say(
                f"el id «{stem}» se repite; aquí se llama «{name}».",
                f"the id '{stem}' is repeated; here it is called '{name}'.",
            )
            self._notice(("id", stem), prefixed(record.place(), repeated))
        return name

    def _type(self, raw: Any) -> tuple[str | None, Text | None]:
        if raw is None:
            return None, say("no se indica el tipo de elemento (tipo).", "the type of element (type) is not given.")
        text = raw if type(raw) is str else excerpt(raw)
        if kind := self.fields.type_named(text):
            return kind, None
        if text not in self.hints and len(self.hints) < MAX_NOTICES:
            self.hints[text] = suggestion(text, self.fields.types)
        hint = self.hints.get(text) or say("", "")
        return None, say(
            f"{self.fields.standard} no tiene el tipo de elemento «{excerpt(text)}».{hint['es']}",
            f"{self.fields.standard} has no type of element '{excerpt(text)}'.{hint['en']}",
        )

    def _read(self, kind: str | None, column: Column, raw: Any) -> tuple[str, Any]:
        """The field that a cell gives, and its value. Texts repeat down a column, so each is read once."""
        if type(raw) is not str:
            return self._value(kind, column, raw)
        key = kind or "", raw
        if key not in column.read:
            column.read[key] = self._value(kind, column, raw)
        return column.read[key]

    def _value(self, kind: str | None, column: Column, raw: Any) -> tuple[str, Any]:
        name = column.names[0]
        if len(column.names) > 1:
            name = next((each for each in column.names if each in self.fields.specs.get(kind or "", ())), name)
        spec = self.fields.spec(kind, name)
        if isinstance(raw, Unreadable):
            shown = excerpt(raw)
            return name, Unusable(
                say(
                    f"«{shown}» es un error, una fecha o una fórmula sin calcular.",
                    f"'{shown}' is an error, a date or a formula that was never calculated.",
                )
            )
        try:
            plain = _PLAIN.fullmatch(raw) if type(raw) is str else type(raw) in (int, float) and abs(raw) < 1e9
            if plain and spec["type"] == "number" and column.unit in (None, spec["unit"]):
                return name, float(raw.replace(",", ".") if type(raw) is str else raw)
            if spec["type"] in ("number", "integer"):
                raw = self.marks.quantity(raw, column, column.unit, spec["unit"])
            return name, read_value(name, spec, raw)
        except InvalidInput as error:
            return name, Unusable(error.text)
