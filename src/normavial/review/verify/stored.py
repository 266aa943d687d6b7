"""The numbers that an item stores outside its printed rows."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from normavial.engine.catalog import LINK, PLACEHOLDER
from normavial.language import LANGUAGES, Json
from normavial.model.problems import Path
from normavial.review.verify.numbers import Figure, Role, read_figures
from normavial.trees import COMPARISONS, Node, children, fields_of, program_nodes, program_roots
from normavial.units import factor

_NUMERAL = re.compile(r"(?:(?<![\d.])-|(?<=\.\.)-)?\d+(?:\.\d+)?")


class Stored(NamedTuple):
    """A stored number. It has several `values` only in a text, where `1.700` may be read in two ways."""

    text: str
    values: tuple[float, ...]
    path: Path = ()
    unit: str | None = None
    percent: bool = False
    """It may be the ratio of a printed percentage, as a formula's constant may."""
    measured: bool = False
    """It is a clause's value, so with a unit it cannot rest on an exponent or on the "dos" of "dos pistas"."""

    def stands_as(self, figure: Figure) -> bool:
        if not figure.allows(self.unit):
            return False
        if figure.role is Role.MENTION and not figure.unit and self.unit not in (None, "ratio") and self.measured:
            return False
        if self.percent and figure.unit == "%" and figure.reads(self.values[0] * 100):
            return True
        return any(figure.reads(value) for value in self.values)

    def accounts_for(self, figure: Figure) -> bool:
        """A source may say a thing twice, as in "1,5 m/s (5,4 km/h)" or "0.005 (0,5 %)"."""
        scale = factor(self.unit, figure.unit or "ratio") if self.unit and self.unit != figure.unit else None
        return self.stands_as(figure) or bool(scale and figure.reads(self.values[0] * scale))


def numerals(text: Any, path: Path = (), unit: str | None = None) -> list[Stored]:
    """The numbers of a cell, a key or a value, as the rule format writes them."""
    if isinstance(text, list):
        return [number for each in text for number in numerals(each, path, unit)]
    return [Stored(each, (float(each),), path, unit) for each in _NUMERAL.findall(text or "")]


def amount(written: str) -> str:
    """A value without its unit, whose digits, as in `m2`, are no number."""
    return re.split(r"[A-Za-z%\[]", written, maxsplit=1)[0]


def values(item: Json) -> Iterator[tuple[Json, list[Stored]]]:
    """Each value of a clause or a parameter, with its numbers."""
    if item["kind"] in ("clause", "parameter") and "result" in item:
        for name, spec in fields_of(item).items():
            path: Path = ("values", name) if item["kind"] == "clause" else ("value",)
            numbers = numerals(amount(spec["written"]), path, spec["unit"])
            yield spec, [each._replace(measured=bool(each.values[0]) and not spec["printed"]) for each in numbers]


def constants(item: Json) -> Iterator[Stored]:
    """The numerals of its formulas as printed. A comparison with zero only tests a sign, so that zero is not one."""

    def walk(node: Node) -> Iterator[Stored]:
        if node[0] == "num":
            yield Stored(f"{node[1]:.12g}", (abs(node[1]),), percent=True)
        for child in children(node):
            if not (node[0] in COMPARISONS and child == ["num", 0]):
                yield from walk(child)

    if program := item.get("as_printed", item).get("program"):
        for root in program_roots(program):
            yield from walk(root)


def wordings(item: Json, shared: Mapping[str, Json]) -> Iterator[tuple[Path, str]]:
    """The item's own text for people. What it says of our work, such as an erratum's evidence, is not the source's."""
    for key in ("title", "text", "notes", "result", "program"):
        yield from _wordings(item.get(key), (key,))
    for axis in item.get("table", {}).get("axes", ()):
        yield from _wordings(axis["beyond"], ("axes", axis["name"]))
    for name, spec in item.get("inputs", {}).items():
        common = {text for _, text in _wordings(shared.get(name), ())}
        yield from ((path, text) for path, text in _wordings(spec, ("inputs",)) if text not in common)


def _wordings(part: Any, path: Path) -> Iterator[tuple[Path, str]]:
    if isinstance(part, dict):
        for key, value in part.items():
            if key in LANGUAGES and isinstance(value, str):
                yield (*path, key), value
            elif isinstance(value, dict | list):
                yield from _wordings(value, (*path, key))
    elif isinstance(part, list):
        for place, value in enumerate(part):
            yield from _wordings(value, (*path, place))


def figures_in(text: str) -> tuple[Figure, ...]:
    return read_figures(re.sub(PLACEHOLDER, "…", re.sub(LINK, "…", text)))


def as_stored(figure: Figure, path: Path = ()) -> Stored:
    return Stored(figure.text, figure.values, path, figure.unit)


def example_numbers(example: Json, item: Json, path: Path) -> tuple[list[Stored], list[Stored]]:
    """The numbers of its question and of its answer. The digits of a choice such as DE-335 are not among them."""

    def walk(part: Any) -> Iterator[Stored]:
        if isinstance(part, dict):
            for value in part.values():
                yield from walk(value)
        elif re.match(r"[-+<>=]*\d", str(part)):
            yield from (each._replace(percent=True) for each in numerals(amount(str(part)), path))

    specs = item.get("inputs", {})
    question = {name: value for name, value in example["inputs"].items() if "choices" not in specs.get(name, ())}
    return list(walk(question)), list(walk(example["value"]))


def erratum_figures(text: str | None) -> tuple[Figure, ...]:
    """An erratum's `printed` or `corrected` is the source's words, or the format's notation with its `2..12`."""
    return read_figures((text or "").replace("..", " a "))


def derived(item: Json) -> list[Stored]:
    return [Stored(str(number), (number,)) for each in item["derived"] for number in each["numbers"]]


def excused(item: Json) -> list[Stored]:
    """What the item says that the source does not print: its `derived` numbers, and its errata's corrections."""
    corrections = (figure for each in item["errata"] for figure in erratum_figures(each["corrected"]))
    return derived(item) + [Stored(figure.text, figure.values) for figure in corrections]


def is_among(number: Stored, others: list[Stored]) -> bool:
    return any(abs(value) == abs(each) for other in others for each in other.values for value in number.values)


def borrowed(item: Json, items: Mapping[str, Json]) -> Iterator[Stored]:
    """The values of clauses and parameters that it reads in a formula or quotes in a text."""
    calls = [node for node in program_nodes(item.get("as_printed", item)) if node[0] == "call"]
    read = [(node[1].rpartition("/")[2], node[3]) for node in calls]
    for _, text in wordings(item, {}):
        read += [each.partition(".")[::2] for each in re.findall(PLACEHOLDER, text)]
    for name, field in dict.fromkeys(read):
        for _, numbers in values(items[name]) if name in items else ():
            yield from (each for each in numbers if not field or each.path[-1] == field)


def held(item: Json, items: Mapping[str, Json]) -> list[Stored]:
    """Every number with which the item can account for a quantity anywhere in the lines that it cites."""
    found = [*constants(item), *borrowed(item, items)]
    for spec, numbers in values(item):
        found += numbers + [as_stored(each) for each in read_figures(spec["printed"] or "")]
    for _, text in wordings(item, {}):
        found += (as_stored(each) for each in figures_in(text) if each.role is not Role.ASIDE)
    for spec in item.get("inputs", {}).values():
        bounds = (spec.get(key) for key in ("min", "max", "above", "default"))
        found += (Stored(str(each), (each,), unit=spec.get("unit")) for each in bounds if type(each) in (int, float))
        aliases = (alias for choice in spec.get("choices", {}).values() for alias in choice.get("aliases", ()))
        found += (as_stored(each) for alias in aliases for each in read_figures(alias))
    return found
