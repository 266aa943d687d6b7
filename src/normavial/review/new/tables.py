"""The text of a new table, from cells that someone typed in a spreadsheet."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from normavial.errors import InvalidInput
from normavial.language import Json, excerpt, fold, joined, say
from normavial.quantities import read_value
from normavial.review.new.editing import Quoted, flow
from normavial.review.new.grid import Typed, read_grid
from normavial.review.new.numerals import Numerals, is_numeric, unit_in, unmistakable
from normavial.review.new.starters import Start, example_hint, opening
from normavial.sheets import split_heading
from normavial.sheets.headings import heading_readings, names_by_word
from normavial.trees import FIELD
from normavial.units import named_unit

BLANK_TABLE = b"design_speed,value\n30,-\n50,-\n"

_BLANKS = ("", "-", "–", "—", "~")


class Shape(NamedTuple):
    """What the cells do not say. `stub` and `columns` name the axes at the left and those across the top."""

    stub: Sequence[str] = ()
    columns: Sequence[str] = ()
    unit: str | None = None
    decimal: str | None = None


class _Axis(NamedTuple):
    name: str
    declared: Json
    keys: list[Any]


def table_lines(start: Start, data: bytes, source: str, shape: Shape, known: Json) -> list[str]:
    heads, body = read_grid(data, source, max(1, len(shape.columns)))
    every = [entry.text for row in (*heads, *body) for entry in row]
    reader = _Reader(known, Numerals(shape.decimal, every))
    corner = next((row[0].text for row in reversed(heads) if row[0].text), "")
    left, _, across = (part.strip() for part in corner.partition("\\"))
    names = list(shape.stub) or [left]
    if not all(names) or len(names) >= len(body[0]):
        raise InvalidInput(
            es=f"{heads[-1][0].where}: diga qué son las claves de la izquierda, en ese encabezado o con --stub.",
            en=f"{heads[-1][0].where}: say what the keys at the left are, in that heading or with --stub.",
        )
    count = len(names)
    units = [reader.unit_of(left if n == 0 else heads[-1][n].text) for n in range(count)]
    stub = [
        reader.axis(name, _carried([row[n] for row in body], n < count - 1), units[n]) for n, name in enumerate(names)
    ]
    tops = [row[count:] for row in heads]
    over = list(shape.columns) or ([across] if across else reader.axis_over(tops[0], [each.name for each in stub]))
    over = [] if over == [FIELD] else over
    columns = [reader.axis(name, _carried(tops[n], n < len(over) - 1)) for n, name in enumerate(over)]
    cells = [[row[n] for row in body] for n in range(count, len(body[0]))]
    if columns or len(cells) == 1:
        unit = shape.unit or (None if columns else reader.unit_of(tops[0][0].text))
        result, values = reader.quantity([entry for column in cells for entry in column], unit)
        written = [values[n : n + len(body)] for n in range(0, len(values), len(body))]
        described = [f"{key}: {flow(value)}" for key, value in result.items()] or ["# unit: m"]
        headers = {axis.name: axis.keys for axis in columns}
    else:
        fields = [reader.field(top, column, shape.unit) for top, column in zip(tops[0], cells, strict=True)]
        written = [values for _, _, values in fields]
        described = ["fields:", *(f"  {flow(name)}: {flow(spec)}" for name, spec, _ in fields)]
        headers = {FIELD: [name for name, _, _ in fields]}
    rows = [[flow(each) for each in row] for row in zip(*(axis.keys for axis in stub), *written, strict=True)]
    return [
        *opening(start, "table"),
        *described,
        start.comment(
            "read: exact solo responde en las claves. Si la norma lo permite: linear, step_up, step_down o bands.",
            "read: exact answers only at the keys. If the standard allows it: linear, step_up, step_down or bands.",
        ),
        "axes:",
        *(f"  {flow(axis.name)}: {flow(axis.declared)}" for axis in (*stub, *columns)),
        f"stub: {flow([axis.name for axis in stub])}",
        *(["columns:"] if headers else []),
        *(f"  {flow(name)}: {flow(keys)}" for name, keys in headers.items()),
        start.comment(
            "Las filas como están impresas, con punto decimal. ~ es una celda vacía, nunca un cero.",
            "The rows as printed, with a decimal point. ~ is a blank, never zero.",
        ),
        "rows:",
        *_aligned(rows),
        *example_hint(start, {axis.name: axis.keys[0] for axis in (*stub, *columns)}),
    ]


def _aligned(rows: list[list[str]]) -> list[str]:
    widths = [max(len(row[n]) for row in rows) + 2 for n in range(len(rows[0]) - 1)]
    return [
        "  - [" + "".join(f"{a},".ljust(w) for a, w in zip(row, widths, strict=False)) + f"{row[-1]}]" for row in rows
    ]


def _carried(entries: list[Typed], merged: bool) -> list[Typed]:
    """Keys with none missing. An outer key, in merged cells, holds until the next one."""
    filled: list[Typed] = []
    for entry in entries:
        if not entry.text and not (merged and filled):
            raise InvalidInput(es=f"{entry.where}: falta la clave.", en=f"{entry.where}: the key is missing.")
        filled.append(entry if entry.text else filled[-1])
    return filled


def _identifier(words: str) -> str:
    name = re.sub(r"[^a-z0-9]+", "_", fold(words)).strip("_")[:70]
    return name if name[:1].isalpha() else f"x_{name}"


def _unit(written: str | None) -> str | None:
    if not written or written.startswith("["):
        return written
    return named_unit(written) or f"[{written}]"


def _title(words: str) -> Json:
    return say(Quoted(words), Quoted(words))


class _Reader:
    def __init__(self, known: Json, numerals: Numerals) -> None:
        self.known, self.numerals = known, numerals
        self.by_word = names_by_word(known, ((name, spec) for name, spec in known.items() if "title" in spec))

    def _named(self, heading: str) -> tuple[str | None, str, str | None]:
        """The quantity of the vocabulary that a heading names, if any; its words; and its unit."""
        for word, unit in heading_readings(heading):
            if names := self.by_word.get(word):
                return names[0], word, unit
        return None, *split_heading(heading)

    def unit_of(self, heading: str) -> str | None:
        return self._named(heading)[2]

    def axis_over(self, tops: list[Typed], taken: list[str]) -> list[str]:
        """The quantity whose choices the headings are, if there is one; otherwise they name fields."""
        if any(is_numeric(top.text) for top in tops):
            raise InvalidInput(
                es=f"{tops[0].where}: los encabezados son números. Diga de qué, como en --columns design_speed.",
                en=f"{tops[0].where}: the headings are numbers. Say of what, as in --columns design_speed.",
            )
        offered = {name: sum(self._offers(name, top.text) for top in tops) for name in self.known if name not in taken}
        most = max(offered.values(), default=0)
        # With most headings of one quantity, the odd one is likelier a slip than a sign that they are all fields.
        fitting = [name for name, count in offered.items() if count == most > max(1, len(tops) / 2)]
        if len(fitting) > 1:
            raise InvalidInput(
                es=f"{tops[0].where}: los encabezados pueden ser de {', '.join(fitting)}. Elija con --columns.",
                en=f"{tops[0].where}: the headings may be those of {', '.join(fitting)}. Choose with --columns.",
            )
        return fitting

    def _offers(self, name: str, text: str) -> bool:
        try:
            return self.known[name]["type"] == "choice" and bool(read_value(name, self.known[name], text))
        except InvalidInput:
            return False

    def axis(self, heading: str, entries: list[Typed], printed_unit: str | None = None) -> _Axis:
        name, words, written = self._named(heading)
        spec = self.known[name] if name else {}
        declared: Json = {} if name else {"title": _title(words)}
        name = name or _identifier(words)
        if spec.get("type") in ("choice", "boolean"):
            return _Axis(name, declared, [self._choice(name, spec, entry) for entry in entries])
        if not spec and not any(is_numeric(entry.text) for entry in entries):
            declared["choices"] = {_identifier(entry.text): _title(entry.text) for entry in entries}
            return _Axis(name, declared, [_identifier(entry.text) for entry in entries])
        unit = _unit(written or printed_unit) or _unit_among(entries) or spec.get("unit")
        if unit != spec.get("unit"):
            declared["as" if spec.get("unit") else "unit"] = unit
        keys = [self._number(entry, unit) for entry in entries]
        keys = unmistakable(keys)
        if "inf" in keys and not spec.get("infinite"):
            declared["infinite"] = True
        declared["read"] = "bands" if any(re.search(r"\.\.|[<>]", key) for key in keys) else "exact"
        return _Axis(name, declared, keys)

    def _choice(self, name: str, spec: Json, entry: Typed) -> Any:
        try:
            return read_value(name, spec, entry.text)
        except InvalidInput as error:
            raise InvalidInput(**joined(entry.where, ": ", error.text)) from None

    def _number(self, entry: Typed, unit: str | None) -> str:
        if number := self.numerals.interval(entry.text, entry.where, unit):
            return number
        raise InvalidInput(
            es=f"{entry.where}: «{excerpt(entry.text)}» no es un número ni un rango. Si no hay dato, déjela vacía.",
            en=f"{entry.where}: '{excerpt(entry.text)}' is not a number or a range. Leave a blank cell empty.",
        )

    def quantity(self, entries: list[Typed], written: str | None) -> tuple[Json, list[Any]]:
        """What the cells are, and each as the rows hold it."""
        filled = [entry for entry in entries if entry.text not in _BLANKS]
        unit = _unit(written) or _unit_among(filled)
        if filled and not unit and not any(is_numeric(entry.text) for entry in filled):
            return {"type": "text"}, [None if each.text in _BLANKS else Quoted(each.text) for each in entries]
        values = [None if entry.text in _BLANKS else self._number(entry, unit) for entry in entries]
        values = unmistakable(values)
        ranged = any(re.search(r"\.\.|[<>]", value or "") for value in values)
        return ({"unit": unit} if unit else {}) | ({"type": "range"} if ranged else {}), values

    def field(self, top: Typed, entries: list[Typed], unit: str | None) -> tuple[str, Json, list[Any]]:
        name, words, written = self._named(_carried([top], False)[0].text)
        spec, values = self.quantity(entries, written or unit)
        title = self.known[name]["title"] if name else _title(words)
        return name or _identifier(words), {"title": title, **spec}, values


def _unit_among(entries: list[Typed]) -> str | None:
    """The unit that every cell carries. One that only some carry is refused later, cell by cell."""
    units = {unit_in(entry.text) for entry in entries}
    return units.pop() if len(units) == 1 else None
