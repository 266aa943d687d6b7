"""Check the relations that a table declares: laws, orderings and siblings."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise, product
from typing import Any

from normavial.compiler.cells import Band, Key
from normavial.engine.interpreter import Interpreter
from normavial.engine.lookup import EPSILON
from normavial.engine.rule import Rule
from normavial.errors import NormavialError
from normavial.language import Json, Text, joined, say
from normavial.model.problems import Mistake
from normavial.quantities import tidy
from normavial.review.audit.cells import Cell, Fault, FilledCells, last_digits
from normavial.trees import NUMERIC, Node, input_names, nodes
from normavial.units import factor, inner_unit

# How far inside an open end of a band a law is tried: well past the engine's allowance for float noise.
_INSIDE = 1e-7

_NO_VALUE = say(
    "La fórmula no tiene valor aquí: lee una celda vacía o sale de su dominio.",
    "The formula has no value here: it reads a blank cell or leaves its domain.",
)


class _Refused(Exception):
    def __init__(self, text: Text) -> None:
        self.text = text


class RelationCheck:
    """One relation of one table. `run` fills `checked` and `deviations`, or raises a Mistake if it cannot."""

    def __init__(self, table: FilledCells, relation: Json, interpreter: Interpreter) -> None:
        self.table, self.relation, self.catalog = table, relation, interpreter.catalog
        self.checked: set[int] = set()
        self.deviations: list[Fault] = []
        item = table.item
        trees: dict[str, Node] = {key: relation[key] for key in ("test", "expected") if relation[key]}
        self.names = input_names(node for tree in trees.values() for node in nodes(tree))
        rule = Rule(item, self.catalog)
        self.functions = {key: interpreter.expression(rule, tree, self.names) for key, tree in trees.items()}

    def run(self) -> None:
        relation = self.relation
        fields = [relation["field"]] if relation["field"] else list(self.table.fields)
        if relation["equals"]:
            self._law(fields[0])
        elif relation["sibling"]:
            self._sibling(fields)
        else:
            self._order(fields)
        if not self.checked:
            raise Mistake(
                "no comprueba ninguna celda. Revise «when», «field» y el eje, o quítela.",
                "it checks no cell. Look at its 'when', 'field' and axis, or remove it.",
            )

    def _cases(self, cell: Cell) -> Iterator[tuple[list[Any], list[Cell]]]:
        """The values of the names that the relation reads, wherever `when` holds, and the cells that they come from."""
        inputs = self.table.item["inputs"]
        for keys, cells in self._rows(cell):
            options = [
                _points(keys.get(name)) if name in inputs else [cells[name].value if name in cells else None]
                for name in self.names
            ]
            for values in map(list, product(*options)):
                try:
                    if "test" not in self.functions or self._evaluate("test", values):
                        yield values, list(cells.values())
                except _Refused as refusal:
                    self._refused(cell, refusal.text, list(cells.values()))

    def _rows(self, cell: Cell) -> list[tuple[dict[str, Key], dict[str, Cell]]]:
        """The cell with those of the other fields that the relation reads, once for each way that their keys agree."""
        rows = [(cell.keys, {cell.field: cell})]
        for name in self.names:
            if name in self.table.item["inputs"] or name == cell.field:
                continue
            wider = []
            for keys, cells in rows:
                partners = [(other.keys | keys, cells | {name: other}) for other in self.table.matching(name, keys)]
                wider += partners or [(keys, cells)]
            rows = wider
        return rows

    def _evaluate(self, which: str, values: list[Any]) -> Any:
        try:
            value = self.functions[which]([], None, *values)
        except NormavialError as error:
            raise _Refused(error.text) from None
        except TypeError:
            if which == "test":
                return False  # a condition on a blank cell picks nothing
            raise _Refused(_NO_VALUE) from None
        except (ArithmeticError, ValueError):
            raise _Refused(_NO_VALUE) from None
        if value is None or (isinstance(value, float) and not math.isfinite(value)):
            raise _Refused(_NO_VALUE)
        return value

    def _picked(self, field: str) -> list[Cell]:
        return [cell for cell in self.table.fields[field] if any(True for _ in self._cases(cell))]

    def _law(self, field: str) -> None:
        for cell in self.table.fields[field]:
            for values, involved in self._cases(cell):
                try:
                    self._compare(cell, self._evaluate("expected", values), involved, say("la fórmula", "the formula"))
                except _Refused as refusal:
                    self._refused(cell, refusal.text, involved)

    def _order(self, fields: list[str]) -> None:
        rising = bool(self.relation["increases_with"])
        axis = self.relation["increases_with"] or self.relation["decreases_with"]
        for field in fields:
            if self.table.specs[field]["type"] not in NUMERIC:
                continue
            runs = defaultdict(list)  # cells come in the order of their keys
            for cell in self._picked(field):
                if axis in cell.keys:
                    runs[tuple(pair for pair in cell.keys.items() if pair[0] != axis)].append(cell)
            for before, cell in (pair for run in runs.values() for pair in pairwise(run)):
                self.checked |= {before.number, cell.number}
                low, high = (before, cell) if rising else (cell, before)
                ends = zip(_ends(low.value), _ends(high.value), strict=True)
                if any(a > b + self._declared(b) + EPSILON for a, b in ends):
                    bound, key = self.table.stored(before), self.table.keys_text({axis: before.keys[axis]})
                    text = say(
                        f"se espera {'al menos' if rising else 'a lo sumo'} {bound['es']}, el valor de {key['es']}.",
                        f"expected {'at least' if rising else 'at most'} {bound['en']}, the value at {key['en']}.",
                    )
                    self._deviates(cell, before.value, text, [before, cell])

    def _sibling(self, fields: list[str]) -> None:
        reference, item = self.relation["sibling"], self.table.item
        found = self.catalog.find(reference, item["standard"])
        if found is None or found["kind"] != "table":
            raise Mistake(f"no hay una tabla «{reference}».", f"there is no table '{reference}'.")
        other = FilledCells(self.catalog.in_force(found))
        for field in fields:
            name = self.relation["sibling_field"] or field
            if (
                name not in other.fields
                and len(other.fields) == len(fields) == 1
                and not self.relation["sibling_field"]
            ):
                name = next(iter(other.fields))
            if name in other.fields:
                self._twin_fields(field, other, name)
            elif len(fields) == 1:
                raise Mistake(
                    f"{reference} no tiene el campo «{name}». Nómbrelo con «sibling_field».",
                    f"{reference} has no field '{name}'. Name it with 'sibling_field'.",
                )
        if not self.checked:
            raise Mistake(
                f"no comparte claves con {reference}. Los ejes y las opciones deben llamarse igual.",
                f"it shares no keys with {reference}. Axes and choices must have the same names.",
            )

    def _twin_fields(self, field: str, other: FilledCells, name: str) -> None:
        source = other.item["id"]
        scale = _scale(other.specs[name], self.table.specs[field], field)
        axes = [axis for axis in self.table.axes(field) if axis in other.axes(name)]
        scales = {axis: _scale(other.item["inputs"][axis], self.table.item["inputs"][axis], axis) for axis in axes}
        twins = defaultdict(list)
        for twin in other.fields[name] if axes else ():
            if (source, twin.field) != (self.table.item["id"], field):
                twins[tuple(_converted(twin.keys.get(axis), scales[axis]) for axis in axes)].append(twin)
        for cell in self._picked(field):
            for twin in twins.get(tuple(_converted(cell.keys.get(axis), 1) for axis in axes), ()):
                self._compare(cell, _converted(twin.value, scale), [cell], say(source, source))

    def _compare(self, cell: Cell, expected: Any, involved: list[Cell], source: Text) -> None:
        self.checked.add(cell.number)
        if isinstance(cell.value, bool | str) or isinstance(expected, bool | str):
            agrees = cell.value == expected
        else:
            digits = last_digits(cell.text)
            agrees = all(
                own == wanted or abs(own - wanted) <= self._allowed(digits.get(own, 0), wanted) + EPSILON
                for own, wanted in zip(_ends(cell.value), _ends(expected), strict=True)
            )
        if not agrees:
            shown = self.table.shown(expected, cell.field)
            text = say(f"{source['es']} da {shown['es']}.", f"{source['en']} gives {shown['en']}.")
            self._deviates(cell, tidy(expected), text, involved)

    def _allowed(self, digit: float, expected: float) -> float:
        """A declared tolerance only ever widens the printed precision."""
        return max(digit / 2, self._declared(expected))

    def _declared(self, expected: float) -> float:
        tolerance: str | None = self.relation["tolerance"]
        if not tolerance or math.isinf(expected):
            return 0
        return abs(expected) * float(tolerance[:-1]) / 100 if tolerance.endswith("%") else float(tolerance)

    def _refused(self, cell: Cell, why: Text, involved: list[Cell]) -> None:
        self.checked.add(cell.number)
        text = say(f"la relación no da valor. {why['es']}", f"the relation gives no value. {why['en']}")
        self._deviates(cell, None, text, involved)

    def _deviates(self, cell: Cell, expected: Any, words: Text, involved: list[Cell]) -> None:
        has = say(": la tabla tiene ", ": the table has ")
        text = joined(self.table.place(cell), has, self.table.stored(cell), "; ", words)
        numbers = frozenset(each.number for each in involved)
        fault = Fault(cell.path, text, self.table.details(cell, expected), numbers)
        if fault not in self.deviations[-8:]:  # the ends of a band often deviate alike
            self.deviations.append(fault)


def _points(key: Key | None) -> list[Any]:
    """A band stands for each of its finite ends."""
    if not isinstance(key, Band):
        return [key]
    ends = (key.low + _INSIDE * key.low_open, key.high - _INSIDE * key.high_open)
    return [key.low] if key.low == key.high else [end for end in ends if math.isfinite(end)]


def _ends(value: Any) -> tuple[float, float]:
    if not isinstance(value, dict):
        return value, value
    return -math.inf if value["min"] is None else value["min"], math.inf if value["max"] is None else value["max"]


def _scale(source: Json, target: Json, name: str) -> float:
    theirs, ours = inner_unit(source) or "—", inner_unit(target) or "—"
    scale = factor(theirs, ours)
    if scale is None:
        raise Mistake(
            f"«{name}» está en {ours} aquí y en {theirs} en la otra tabla.",
            f"'{name}' is in {ours} here and in {theirs} in the other table.",
        )
    return scale


def _converted(value: Any, scale: float) -> Any:
    """A key or a cell in another unit, without the float noise that would keep equal keys apart."""
    if isinstance(value, Band):
        return value._replace(low=_converted(value.low, scale), high=_converted(value.high, scale))
    if isinstance(value, dict):
        return {end: _converted(each, scale) for end, each in value.items()}
    return round(value * scale, 9) if type(value) in (int, float) else value
