"""Every printed row, display formula, numbered section and quantity is stored, or is listed as left out."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from normavial.language import Json, excerpt, say
from normavial.review.verify import stored
from normavial.review.verify.discrepancies import Discrepancy, Span, citations, span_text
from normavial.review.verify.fidelity import is_wide
from normavial.review.verify.headers import table_keys
from normavial.review.verify.numbers import Role, read_figures
from normavial.review.verify.printed import Printed, letters
from normavial.review.verify.rows import row_lines
from normavial.review.verify.stored import Stored

MAX_SHOWN = 8

_HEADING = re.compile(
    r"[\s#*]*(?P<dotted>\d+(?:\.\d+)+)(?:\s?\(\d+\))?[.\s*-]+[^\W\d_a-z][^\W\d_]"
    r"|(?:#+\s*\**|\*\*)(?P<marked>\(\d+\)|\d+\.)\s*\S"
    r"|(?P<capitals>\d+)\.\s+[^\Wa-z\d]{4}"
)


class Coverage:
    def __init__(self, printed: Printed, items: Mapping[str, Json], chosen: Sequence[Json], left_out: Sequence[Json]):
        """`chosen` are the items, among all of `items`, that cite the stretch to be checked."""
        self.printed, self.left_out = printed, left_out
        self.holders: dict[int, list[list[Stored]]] = defaultdict(list)
        self.citers: dict[int, list[str]] = defaultdict(list)
        self.starts = {first for item in items.values() for first, _ in citations(item)}
        self.excused: set[int] = set()
        for item in chosen:
            self._add(item, items)
        for passage in left_out:
            lines = printed.filled([passage["lines"]])
            if "numbers" not in passage:
                self.excused.update(lines)
            numbers = [Stored(str(each), (each,)) for each in passage.get("numbers", ())]
            for line in lines if numbers else ():
                self.holders[line].append(numbers)
        self.headings = {
            line: match[match.lastgroup or 0]
            for line in range(1, printed.length + 1)
            if "\t" not in printed.line(line) and (match := _HEADING.match(printed.line(line)))
        }
        parts = [number.split(".") for number in self.headings.values()]
        self.section_numbers = {".".join(each[:count]) for each in parts for count in range(2, len(each) + 1)}

    def _add(self, item: Json, items: Mapping[str, Json]) -> None:
        printed = self.printed
        for erratum in item["errata"]:
            quoted = stored.erratum_figures(erratum["printed"])
            if erratum["at"] is None:
                self.holders[erratum["line"]].append([stored.as_stored(figure) for figure in quoted])
        if item["kind"] == "section":
            return
        numbers = stored.held(item, items)
        rows = {line for block in item.get("blocks", ()) for line in row_lines(block, printed)}
        keys = {in_rows: table_keys(item, in_rows) if "blocks" in item else [] for in_rows in (False, True)}
        for span in citations(item):
            for line in () if is_wide(item, span, printed) else printed.filled([span]):
                self.holders[line] += [numbers, keys[line in rows]]
                self.citers[line].append(item["name"])
        for example in item["examples"]:
            if example["by"] == "source":
                worked = stored.example_numbers(example, item, ())
                for line in printed.filled([example["lines"]] if example["lines"] else citations(item)):
                    self.holders[line] += worked
                    self.citers[line].append(item["name"])

    def check(self, stretch: Span) -> Iterator[Discrepancy]:
        yield from self._stale()
        displayed = self._displayed()
        for line in self.printed.filled([stretch]):
            if line in self.excused:
                continue
            text = self.printed.line(line)
            if line in self.headings and not self._has_item(line):
                yield _gap(
                    line,
                    f"Ningún ítem cita la sección «{_shown(text)}». Añada su resumen, o póngala en «left_out».",
                    f"No item cites the section '{_shown(text)}'. Add its summary, or list it under 'left_out'.",
                )
            elif missing := self._unheld(line):
                yield self._quantities_gap(line, missing)
            elif (line in displayed or "\t" in text.strip()) and letters(text) and not self.holders[line]:
                es, en = ("esta fórmula", "this formula") if line in displayed else ("esta fila", "this table row")
                yield _gap(
                    line,
                    f"Ningún ítem cita {es}: «{_shown(text)}». Codifíquela, o póngala en «left_out».",
                    f"No item cites {en}: '{_shown(text)}'. Encode it, or list it under 'left_out'.",
                )

    def _displayed(self) -> set[int]:
        """The lines of display formulas, which `$$` opens and closes. An empty line ends one that was left open."""
        lines, is_open = set(), False
        for line in range(1, self.printed.length + 1):
            text = self.printed.line(line)
            if is_open or "$$" in text:
                lines.add(line)
            is_open = bool(text.strip()) and is_open != (text.count("$$") % 2 == 1)
        return lines

    def _has_item(self, heading: int) -> bool:
        """Its own summary or an item in its text covers a section. The summary of a section around it does not."""
        end = min((line for line in self.headings if line > heading), default=self.printed.length + 1)
        return bool(self.citers[heading]) or any(heading <= start < end for start in self.starts)

    def _unheld(self, line: int) -> list[str]:
        missing = []
        for spot in self.printed.spots(line):
            figure = spot.figure
            if figure.role is not Role.QUANTITY or spot in self.printed.claimed:
                continue
            if not figure.unit and figure.text in self.section_numbers and "\t" not in self.printed.line(line):
                continue  # a cross-reference, such as "(4.04)"
            if not any(number.accounts_for(figure) for numbers in self.holders[line] for number in numbers):
                missing.append(f"{figure.text} {figure.unit or ''}".strip())
        return list(dict.fromkeys(missing))

    def _quantities_gap(self, line: int, missing: list[str]) -> Discrepancy:
        numbers = "; ".join(missing[:MAX_SHOWN]) + ("; …" if len(missing) > MAX_SHOWN else "")
        text = _shown(self.printed.line(line), missing[0].split()[0])
        if citers := ", ".join(list(dict.fromkeys(self.citers[line]))[:3]):
            return _gap(
                line,
                f"Nada guarda {numbers} de «{text}». Añádalo a un ítem que cite la línea ({citers}), o a «left_out».",
                f"Nothing stores {numbers} of '{text}'. "
                f"Add it to an item that cites the line ({citers}), or to 'left_out'.",
            )
        return _gap(
            line,
            f"Ningún ítem cita {numbers} de «{text}». Codifíquelo, o póngalo en «left_out».",
            f"No item cites {numbers} of '{text}'. Encode it, or list it under 'left_out'.",
        )

    def _stale(self) -> Iterator[Discrepancy]:
        for passage in self.left_out:
            span: Span = tuple(passage["lines"])
            words = " ".join(map(self.printed.line, self.printed.filled([span])))
            figures = [spot.figure for spot in self.printed.within([span])]
            figures += (each for digits in re.findall(r"\d+(?:[.,]\d+)?", words) for each in read_figures(digits))
            absent = [each for each in passage.get("numbers", ()) if not any(f.reads(each) for f in figures)]
            lines = span_text([span])
            if span[1] > self.printed.length or not self.printed.filled([span]):
                text = say(
                    f"«left_out» nombra las líneas {lines}, vacías o más allá del final de la transcripción.",
                    f"'left_out' names lines {lines}, which are empty or run past the end of the transcription.",
                )
            elif absent:
                text = say(
                    f"«left_out» nombra {absent[0]}, que no es un número de las líneas {lines}. Quítelo.",
                    f"'left_out' names {absent[0]}, which is not a number of lines {lines}. Remove it.",
                )
            else:
                continue
            yield Discrepancy("mismatch", text, span, passage)


def _gap(line: int, es: str, en: str) -> Discrepancy:
    return Discrepancy("gap", say(es, en), (line, line))


def _shown(text: str, around: str = "") -> str:
    text = " ".join(re.sub(r"\*\*|\$|^#+", "", text).replace("\t", " | ").split())
    found = re.search(rf"(?<![\d.,]){re.escape(around)}(?![.,]?\d)", text) if around else None
    start = max(0, found.start() - 40) if found else 0
    return ("…" if start else "") + excerpt(text[start:], 80)
