"""Hold the rows of a table that the source gives as prose to the order of that text."""

from collections.abc import Iterable, Iterator

from normavial.language import Json
from normavial.model.problems import Path
from normavial.review.verify.discrepancies import Discrepancy, citations, mismatch, span_text
from normavial.review.verify.entries import Entry, in_order, key_entry, row_entries
from normavial.review.verify.numbers import Role
from normavial.review.verify.printed import Printed, Spot
from normavial.review.verify.stored import Stored, derived, is_among
from normavial.units import inner_unit

Blank = tuple[Entry, Path]


def _cited(item: Json, printed: Printed) -> list[Spot]:
    return [spot for spot in printed.within(citations(item)) if spot.figure.role]


def unprinted(
    item: Json, entries: Iterable[Entry], path: Path, printed: Printed, line: int | None = None
) -> Iterator[Discrepancy]:
    """A key with no field of its own stands somewhere in the lines cited; such a cell can only be derived."""
    for each in entries:
        for number in each.numbers:
            stands = each.is_key and any(number.stands_as(spot.figure) for spot in _cited(item, printed))
            if not stands and not is_among(number, derived(item)):
                yield mismatch(
                    item,
                    f"La fila guarda {each}, que no está impreso. Corríjalo, o declárelo en «derived».",
                    f"The row stores {each}, which is not printed. Correct it, or declare it under 'derived'.",
                    path,
                    line,
                )


def check_prose(item: Json, block: Json, path: Path, printed: Printed) -> Iterator[Discrepancy]:
    """The cells follow the order of the text, and no quantity that could fill a blank stands in its place."""
    cited, start, explained = _cited(item, printed), 0, _explained(item)
    keys = [n for name, heads in block["columns"].items() for key in heads for n in key_entry(item, name, key).numbers]
    blanks: list[Blank] = []
    cell = block["first_cell"]
    for index, row in enumerate(block["rows"]):
        place = (*path, "rows", index)
        entries = [each for each, _ in row_entries(item, block, row)]
        stub, cells = entries[: len(block["stub"])], entries[len(block["stub"]) :]
        yield from unprinted(item, stub, place, printed)
        keys += [number for each in stub for number in each.numbers]
        for each in cells:
            if each.numeric and each.written is None and cell not in explained:
                blanks.append((each, place))
            cell += 1
            for number in each.numbers:
                if found := in_order([number], cited[start:]):
                    end = cited.index(found[0])
                    passed = [spot for spot in cited[start:end] if start or spot.line == found[0].line]
                    yield from _filled(item, blanks, _less_keys(passed, keys), printed)
                    printed.claimed.add(found[0])
                    start, blanks = end + 1, []
                elif not is_among(number, derived(item)):
                    yield _out_of_order(item, number, place)
    rest = [spot for spot in cited[start:] if not start or spot.line == cited[start - 1].line]
    yield from _filled(item, blanks, _less_keys(rest, keys), printed)


def _out_of_order(item: Json, number: Stored, path: Path) -> Discrepancy:
    span = span_text(citations(item))
    return mismatch(
        item,
        f"{number.text} no sigue a las celdas anteriores en las líneas {span}. Corríjalo, ordene las filas como el "
        "texto, o declárelo en «derived».",
        f"{number.text} does not follow the cells before it in lines {span}. Correct it, order the rows as the text "
        "does, or declare it under 'derived'.",
        path,
    )


def _explained(item: Json) -> set[int]:
    """The cells that carry a note, or a `missing` erratum, which speaks only of blanks."""
    cells = [text for block in item["blocks"] for row in block["rows"] for text in row[len(block["stub"]) :]]
    marked = {int(cell): {tuple(mark) for mark in marks} for cell, marks in item["marks"].items()}
    on_numbers = {mark for cell, marks in marked.items() if any(cells[cell : cell + 1]) for mark in marks}
    others = {("erratum", n) for n, each in enumerate(item["errata"]) if each["status"] != "missing"}
    return {cell for cell, marks in marked.items() if marks - on_numbers - others}


def _less_keys(spots: list[Spot], keys: list[Stored]) -> list[Spot]:
    """The spots that print no key. Each key is taken from `keys` as it is met."""
    rest = []
    for spot in spots:
        if key := next((each for each in keys if each.stands_as(spot.figure)), None):
            keys.remove(key)
        else:
            rest.append(spot)
    return rest


def _filled(item: Json, blanks: list[Blank], passed: list[Spot], printed: Printed) -> Iterator[Discrepancy]:
    def fits(spot: Spot, blank: Entry) -> bool:
        if spot.figure.role is not Role.QUANTITY or spot in printed.claimed:
            return False
        # Prose gives a list its unit once, but a bare number in a printed row belongs to some other column.
        is_bare_prose = not spot.figure.unit and "\t" not in printed.line(spot.line)
        return is_bare_prose or spot.figure.unit == inner_unit(blank.spec)

    for blank, path in blanks:
        if spot := next((spot for spot in passed if fits(spot, blank)), None):
            yield mismatch(
                item,
                f"La fila deja «{blank.name}» en blanco donde la línea {spot.line} da {spot.figure.text}. Guárdelo, o "
                "explique el blanco en una nota con «at».",
                f"The row leaves '{blank.name}' blank where line {spot.line} gives {spot.figure.text}. Store it, or "
                "explain the blank in a note with 'at'.",
                path,
            )
