"""Every number that an item stores stands in the lines that it cites."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping

from normavial.language import Json, excerpt
from normavial.model.problems import Path
from normavial.review.verify import stored
from normavial.review.verify.discrepancies import Discrepancy, Span, citations, mismatch, span_text
from normavial.review.verify.headers import Headers
from normavial.review.verify.numbers import Figure, Role, read_figures
from normavial.review.verify.printed import Printed, letters
from normavial.review.verify.rows import Rows
from normavial.review.verify.stored import Stored
from normavial.trees import specs_of

MAX_CLAUSE_LINES = 20


def is_wide(item: Json, span: Span, printed: Printed) -> bool:
    """Among the numbers of so many lines, a clause would find its own by accident."""
    return item["kind"] in ("clause", "parameter", "definition") and len(printed.filled([span])) > MAX_CLAUSE_LINES


def check_item(
    item: Json, printed: Printed, items: Mapping[str, Json], shared: Mapping[str, Json]
) -> list[Discrepancy]:
    if discrepancies := list(_citations(item, printed)):
        return discrepancies
    if item["kind"] == "table":
        discrepancies += [*Rows(item, printed).check(), *Headers(item, printed).check()]
    spans = citations(item)
    discrepancies += _wide(item, printed)
    discrepancies += _idle(item)
    discrepancies += _values(item, printed)
    discrepancies += _doubled(item, printed)
    discrepancies += _absent(item, stored.constants(item), spans, printed)
    discrepancies += _texts(item, printed, items, shared)
    for index, example in enumerate(item["examples"]):
        if example["by"] == "source" and not example["as_of"]:
            discrepancies += _example(item, example, ("examples", index), printed)
    for index, erratum in enumerate(item["errata"]):
        discrepancies += _erratum(item, erratum, ("errata", index), printed)
    return discrepancies


def _citations(item: Json, printed: Printed) -> Iterator[Discrepancy]:
    places: list[tuple[Path, Json]] = [(("source",), item["source"])]
    places += [((key, n), each) for key in ("also", "examples", "blocks") for n, each in enumerate(item.get(key, ()))]
    for path, each in places:
        if each["lines"] and (each["lines"][1] > printed.length or not printed.filled([each["lines"]])):
            span = span_text([each["lines"]])
            yield mismatch(
                item,
                f"Las líneas {span} están vacías o pasan del final de la transcripción, que tiene {printed.length}.",
                f"Lines {span} are empty, or run past the end of the transcription, which has {printed.length}.",
                path,
            )


def _wide(item: Json, printed: Printed) -> Iterator[Discrepancy]:
    for span in citations(item) if any(stored.values(item)) else ():
        if is_wide(item, span, printed):
            yield mismatch(
                item,
                f"Cita las líneas {span_text([span])}, con más de {MAX_CLAUSE_LINES} escritas, donde un valor "
                "coincidiría por azar. Cite las pocas que lo dicen, con «also» si están separadas.",
                f"It cites lines {span_text([span])}, over {MAX_CLAUSE_LINES} written ones, where a value could "
                "match by accident. Cite the few that state it, with 'also' if they lie apart.",
                ("source",),
            )


def _idle(item: Json) -> Iterator[Discrepancy]:
    """A number that is declared as derived and no longer stored would excuse the next slip, or hide a lost row."""
    if not item["derived"]:
        return
    parts = [item.get(key) for key in ("title", "text", "notes", "inputs", "result", "program", "as_printed")]
    parts += [[block[key] for key in ("at", "columns", "rows")] for block in item.get("blocks", ())]
    parts += [[each["inputs"], each["value"]] for each in item["examples"] if each["by"] == "source"]
    text = json.dumps([parts, item.get("relations"), item.get("table", {}).get("axes")], ensure_ascii=False)
    present = [*stored.numerals(text), *stored.numerals(re.sub(r"(?<=\d),(?=\d)", ".", text))]
    for index, each in enumerate(item["derived"]):
        for number in each["numbers"]:
            if not stored.is_among(Stored(str(number), (number,)), present):
                yield mismatch(
                    item,
                    f"«derived» declara {number}, que el ítem no guarda. Quítelo, o reponga lo que falta.",
                    f"'derived' declares {number}, which the item does not store. Remove it, or restore what is lost.",
                    ("derived", index),
                )


def _absent(item: Json, numbers: Iterable[Stored], spans: list[Span], printed: Printed) -> Iterator[Discrepancy]:
    distinct = {(number.values, number.unit): number for number in reversed(list(numbers))}
    if not distinct:
        return
    figures = {spot.figure for spot in printed.within(spans) if spot.figure.role}
    excused, span = stored.excused(item), span_text(spans)
    for number in reversed(distinct.values()):
        if any(number.stands_as(figure) for figure in figures) or stored.is_among(number, excused):
            continue
        if units := sorted(str(each.unit) for each in figures if each.unit and each.reads(number.values[0])):
            es = (
                f"{number.text} se guarda en {number.unit}, pero las líneas {span} lo dan en {units[0]}. "
                "Use esa unidad."
            )
            en = f"{number.text} is stored in {number.unit}, but lines {span} give it in {units[0]}. Use that unit."
        elif words := sorted(each.text for each in figures if each.in_words and each.reads(number.values[0])):
            es = f"Las líneas {span} no dan {number.text} {number.unit}. Si es su «{words[0]}», dígalo en «printed»."
            en = f"Lines {span} give no {number.text} {number.unit}. If it is their '{words[0]}', say so in 'printed'."
        else:
            es = f"{number.text} no está en las líneas {span}. Corríjalo, cite su línea, o declárelo en «derived»."
            en = (
                f"{number.text} does not stand in lines {span}. "
                "Correct it, cite its line, or declare it under 'derived'."
            )
        yield mismatch(item, es, en, number.path, near=number.text)


def _values(item: Json, printed: Printed) -> Iterator[Discrepancy]:
    spans = citations(item)
    for spec, numbers in stored.values(item):
        words = spec["printed"]
        if not words:
            yield from _absent(item, numbers, spans, printed)
        elif not _quoted(words, printed.filled(spans), printed):
            yield mismatch(
                item,
                f"«{excerpt(words)}» no está en las líneas {span_text(spans)}. Copie en «printed» lo que dicen.",
                f"'{excerpt(words)}' does not stand in lines {span_text(spans)}. Copy their words into 'printed'.",
                numbers[0].path,
            )
        elif figures := read_figures(words):
            for number in numbers:
                if not _means(figures, number) and not stored.is_among(number, stored.excused(item)):
                    yield mismatch(
                        item,
                        f"«{excerpt(words)}» no quiere decir {spec['written']}. "
                        "Corrija el valor, o declárelo en «derived».",
                        f"'{excerpt(words)}' does not mean {spec['written']}. "
                        "Correct it, or declare it under 'derived'.",
                        number.path,
                    )


def _doubled(item: Json, printed: Printed) -> Iterator[Discrepancy]:
    """A value that is stored more often than it is printed may have been copied over its neighbour."""
    numbers = [each for spec, numbers in stored.values(item) if not spec["printed"] for each in numbers]
    spans = citations(item)
    for place, number in enumerate(numbers):
        times = sum((each.values, each.unit) == (number.values, number.unit) for each in numbers[: place + 1])
        found = sum(number.stands_as(spot.figure) for spot in printed.within(spans) if spot.figure.role)
        if 0 < found < times and not stored.is_among(number, stored.excused(item)):
            yield mismatch(
                item,
                f"{number.text} se guarda más veces que las que está en las líneas {span_text(spans)}. Corrija el "
                "valor, o diga en «derived» por qué se repite.",
                f"{number.text} is stored more often than it stands in lines {span_text(spans)}. Correct the value, "
                "or say under 'derived' why it is repeated.",
                number.path,
            )


def _means(figures: Iterable[Figure], number: Stored) -> bool:
    """A fraction is stored rounded to its last decimal, as a ratio or a percentage."""
    slack = 0.5 * 10 ** -len(number.text.partition(".")[2])
    for figure in figures:
        if figure.in_words and figure.values[0] % 1:
            exact = figure.values[0] * (100 if number.unit == "%" else 1)
            if abs(exact - abs(number.values[0])) <= min(slack, exact / 20):
                return True
        elif number.stands_as(figure):
            return True
    return False


def _quoted(words: str, lines: Iterable[int], printed: Printed) -> bool:
    text = " ".join(printed.line(line) for line in lines)
    return letters(words) in letters(text) if letters(words) else words.strip() in text


def _texts(
    item: Json, printed: Printed, items: Mapping[str, Json], shared: Mapping[str, Json]
) -> Iterator[Discrepancy]:
    numbers = [
        stored.as_stored(figure, path)
        for path, text in stored.wordings(item, shared)
        for figure in stored.figures_in(text)
        if figure.role is Role.QUANTITY and not figure.in_words
    ]
    if item["kind"] == "section" and (measure := next((each for each in numbers if each.unit), None)):
        yield mismatch(
            item,
            f"El resumen de una sección no da cantidades, y este da {measure.text} {measure.unit}. "
            "Llévela a una cláusula.",
            f"A section's summary states no quantities, and this gives {measure.text} {measure.unit}. "
            "Move it to a clause.",
            measure.path,
        )
    elif numbers:
        spans, known = citations(item), list(stored.borrowed(item, items))
        # A bare number may name a figure or an act, and the source prints that in a label.
        labels = set(re.findall(r"\d+(?:[.,]\d+)*", " ".join(map(printed.line, printed.filled(spans)))))
        rest = [each for each in numbers if not stored.is_among(each, known) and (each.unit or each.text not in labels)]
        yield from _absent(item, rest, spans, printed)


def _example(item: Json, example: Json, path: Path, printed: Printed) -> Iterator[Discrepancy]:
    """Its answer stands in its own lines. Its question may also stand in the item's, or in the headings over a row."""
    question, answer = stored.example_numbers(example, item, path)
    own = [tuple(example["lines"])] if example["lines"] else citations(item)
    around = [(printed.table_from(own[0][0])[0], own[0][1]), *citations(item)]
    yield from _absent(item, answer, own, printed)
    yield from _absent(item, question, list(dict.fromkeys(around)), printed)


def _erratum(item: Json, erratum: Json, path: Path, printed: Printed) -> Iterator[Discrepancy]:
    line, words = erratum["line"], erratum["printed"]
    if line is None:
        return
    if not 1 <= line <= printed.length:
        yield mismatch(
            item,
            f"La transcripción no tiene línea {line}: tiene {printed.length}.",
            f"The transcription has no line {line}: it has {printed.length}.",
            path,
        )
    elif words and not _on_line(item, erratum, printed):
        yield mismatch(
            item,
            f"La errata dice que la línea {line} imprime «{excerpt(words)}», y no es así. Corrija «line» o «printed».",
            f"The erratum says that line {line} prints '{excerpt(words)}', and it does not. Mend 'line' or 'printed'.",
            path,
            line,
        )


def _on_line(item: Json, erratum: Json, printed: Printed) -> bool:
    """Where `printed` is in the format's notation, as a cell or a formula is, only its numbers can be compared."""
    line, words = erratum["line"], erratum["printed"]
    if any(words in spec.get("choices", ()) for spec in specs_of(item)) or words in ("true", "false", "inf"):
        return bool(printed.line(line).strip())
    wanted = [figure for figure in stored.erratum_figures(words) if not figure.in_words]
    if erratum["in"] not in (None, "answer"):
        # A formula may run over several lines; the one named has what the erratum changes.
        kept = [figure.values for figure in stored.erratum_figures(erratum["corrected"])]
        wanted = [figure for figure in wanted if figure.values not in kept]
    else:
        is_cell = erratum["at"] is not None and re.match(r"[-+<>=(]*\d", words)
        is_phrase = re.search(r"[^\W\d_]", words) and not is_cell
        if is_phrase or not wanted or re.search(rf"(?<![\d.,]){re.escape(words)}(?![.,]?\d)", printed.line(line)):
            return _quoted(words, [line], printed)
    figures = [spot.figure for spot in printed.spots(line)]
    return all(any(Stored(each.text, each.values).stands_as(figure) for figure in figures) for each in wanted)
