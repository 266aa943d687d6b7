"""Hold the keys over a table's columns and blocks to its printed headings."""

from collections.abc import Iterator
from itertools import groupby

from normavial.language import Json, excerpt
from normavial.model.problems import Path
from normavial.review.verify.entries import Entry, entry, in_order, named_choices
from normavial.review.verify.findings import Finding, citations, mismatch, span_text
from normavial.review.verify.printed import Printed, Spot
from normavial.review.verify.rows import axis_specs, row_lines
from normavial.review.verify.stored import Stored, is_among


def table_keys(item: Json, printed: Printed) -> list[Stored]:
    """The numbers of all its keys, which its headings, title and notes may repeat."""
    axes, found = axis_specs(item), []
    for block in item["blocks"]:
        keys = [*block["at"].items(), *((name, key) for name, heads in block["columns"].items() for key in heads)]
        keys += [pair for row in block["rows"] for pair in zip(block["stub"], row, strict=False)]
        found += [number for name, key in keys for number in entry(key, name, axes[name], True).numbers]
    return list(dict.fromkeys(found))


class Headers:
    def __init__(self, item: Json, printed: Printed) -> None:
        self.item, self.printed, self.axes = item, printed, axis_specs(item)
        self.derived = [Stored(str(n), (n,)) for each in item["derived"] for n in each["numbers"]]
        rows = {line for block in item["blocks"] for line in row_lines(block, printed)}
        self.cited = printed.filled(citations(item))
        self.lines = [line for line in self.cited if line not in rows]

    def check(self) -> Iterator[Finding]:
        for index, block in enumerate(self.item["blocks"]):
            for name, heads in block["columns"].items():
                keys = [entry(key, name, self.axes[name], True) for key in heads]
                path = ("blocks", index, "columns", name)
                yield from self._over_fields(block, keys, path) or self._in_sequence(block, keys, path)
            for name, key in block["at"].items():
                yield from self._block_key(block, entry(key, name, self.axes[name], True), ("blocks", index, "at"))

    def _spots(self, line: int) -> list[Spot]:
        return [spot for spot in self.printed.spots(line) if spot.figure.role]

    def _above(self, block: Json) -> list[int]:
        return sorted((line for line in self.lines if block["lines"] and line < block["lines"][0]), reverse=True)

    def _over_fields(self, block: Json, keys: list[Entry], path: Path) -> list[Finding]:
        """In the nearest heading that prints this axis over most columns, each key must be the one over its column."""
        tabs = (block["tabs"] or range(1, len(block["rows"][0]) + 1))[len(block["stub"]) :]
        columns = [(key, tab) for key, tab in zip(keys, tabs, strict=True) if key.text is not None and tab]
        for line in self._above(block):
            if "\t" not in self.printed.line(line):
                continue
            verdicts = [(key, tab, self._heads(key, line, tab)) for key, tab in columns]
            read = [verdict for _, _, verdict in verdicts if verdict is not None]
            if len(read) * 2 > len(columns) and (not keys[0].numeric or sum(read) * 2 > len(columns)):
                if not keys[0].numeric and self._shifted(columns, line):
                    return []
                return [
                    mismatch(
                        self.item,
                        f"La columna tiene la clave {key} donde la línea {line}, campo {tab}, imprime "
                        f"«{excerpt(self.printed.field(line, tab))}». Guarde lo impreso, con una errata si está mal.",
                        f"The column has the key {key} where line {line}, field {tab}, prints "
                        f"'{excerpt(self.printed.field(line, tab))}'. Store what is printed, with an erratum if it is wrong.",
                        path,
                        line,
                    )
                    for key, tab, verdict in verdicts
                    if verdict is False
                ]
        return []

    def _shifted(self, columns: list[tuple[Entry, int]], line: int) -> bool:
        """A heading often lacks the empty fields over the stub."""
        return any(all(self._heads(key, line, tab + by) is not False for key, tab in columns) for by in (-2, -1, 1))

    def _heads(self, key: Entry, line: int, tab: int) -> bool | None:
        """Whether the field prints the key; None if it prints no key that can be read."""
        if not key.numeric:
            named = named_choices(self.printed.field(line, tab), key.spec)
            return bool(named.intersection(key.text if isinstance(key.text, list) else [key.text])) if named else None
        spots = [spot for spot in self._spots(line) if spot.tab == tab]
        wanted = self._printed_numbers(key)
        return len(in_order(wanted, spots)) == len(wanted) if spots and wanted else None

    def _printed_numbers(self, key: Entry) -> list[Stored]:
        return [number for number in key.numbers if not is_among(number, self.derived)]

    def _in_sequence(self, block: Json, keys: list[Entry], path: Path) -> Iterator[Finding]:
        """The keys follow the order of the headings. One that spans several columns is printed once."""
        distinct = [next(same) for _, same in groupby(keys, key=str)]
        numbers = [number for key in distinct for number in self._printed_numbers(key)]
        spots = [spot for line in self.lines for spot in self._spots(line)]
        found = in_order(numbers, spots)
        if len(found) < len(numbers):
            missing = numbers[len(found)].text
            span = span_text(citations(self.item))
            yield mismatch(
                self.item,
                f"La clave {missing} de «{keys[0].name}» no está, en ese orden, en los encabezados de las líneas {span}. "
                "Corríjala, cite el encabezado, o declárela en «derived».",
                f"The key {missing} of '{keys[0].name}' does not stand, in that order, in the headings of lines {span}. "
                "Correct it, cite the heading, or declare it under 'derived'.",
                path,
            )

    def _block_key(self, block: Json, key: Entry, path: Path) -> Iterator[Finding]:
        """It stands in the nearest heading that names any block's key, and blocks side by side follow that heading."""
        wanted = self._printed_numbers(key)
        if not wanted:
            return
        blocks = [each for each in self.item["blocks"] if key.name in each["at"]]

        def numbers(each: Json) -> list[Stored]:
            return self._printed_numbers(entry(each["at"][key.name], key.name, key.spec, True))

        def prints(line: int, sought: list[Stored]) -> bool:
            free = [spot for spot in self._spots(line) if line in self.lines or spot not in self.printed.claimed]
            return bool(sought) and len(in_order(sought, free)) == len(sought)

        own = row_lines(block, self.printed)
        candidates = [*own, *self._above(block)] if own else []
        kinds = list({str(each["at"][key.name]): numbers(each) for each in blocks}.values())
        nearest = next((line for line in candidates if any(prints(line, each) for each in kinds)), None)
        if nearest is None:
            stands = any(prints(line, wanted) for line in self.cited)
        else:
            beside = sorted((b for b in blocks if b["lines"] == block["lines"]), key=lambda b: max(b["tabs"] or [0]))
            runs = [next(same) for _, same in groupby(map(numbers, beside))]
            stands = prints(nearest, [number for run in runs for number in run])
        if not stands:
            where = str(nearest) if nearest else span_text(citations(self.item))
            yield mismatch(
                self.item,
                f"La clave {key.name}: {key} no es la del encabezado de este bloque (línea {where}). Corríjala, o "
                "declárela en «derived».",
                f"The key {key.name}: {key} is not that of this block's heading (line {where}). Correct it, or declare "
                "it under 'derived'.",
                path,
                nearest,
            )
