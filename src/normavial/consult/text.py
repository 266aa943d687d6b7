"""An item as text for a terminal, with its table drawn."""

import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress

from normavial.consult.layout import Panel, Shown, panels
from normavial.engine.answer import citation_text
from normavial.engine.catalog import Catalog, citations_of
from normavial.engine.infix import infix
from normavial.engine.phrases import bounds_text, input_hint
from normavial.errors import NotInForce
from normavial.language import Json, Text, say, with_decimal_mark
from normavial.names import ERRATUM_NAMES, FORCE_NAMES, KIND_NAMES
from normavial.quantities import value_text
from normavial.trees import Node, fields_of, is_required
from normavial.units import unit_symbol

_WORDS = {
    "inputs": say("Entradas", "Inputs"),
    "result": say("Resultado", "Result"),
    "values": say("Valores", "Values"),
    "rule": say("Regla", "Rule"),
    "notes": say("Notas", "Notes"),
    "errata": say("Erratas", "Errata"),
    "history": say("Revisiones", "Revisions"),
    "contents": say("Contiene", "Contains"),
    "try": say("Pruebe", "Try"),
    "standing": say("Vigencia", "Standing"),
    "default": say("por omisión", "default"),
    "optional": say("opcional", "optional"),
    "requires": say("exige", "requires"),
    "when": say("si", "if"),
    "otherwise": say("si no", "otherwise"),
    "line": say("línea", "line"),
    "editorial": say("criterio editorial", "editorial choice"),
    "stated": say("según la norma", "as the standard says"),
    "exact": say("solo los valores tabulados", "tabulated values only"),
    "linear": say("interpolación lineal", "linear interpolation"),
    "step_up": say("se toma la clave superior", "the next higher key"),
    "step_down": say("se toma la clave inferior", "the next lower key"),
    "bands": say("por bandas", "in bands"),
}


def item_text(item: Json, catalog: Catalog, lang: str, width: int = 100, flags: Sequence[str] = ()) -> str:
    """`flags` are those that the suggested command needs in order to find the same text."""
    return _Page(item, catalog, lang, width, flags).text()


def summary_lines(items: Iterable[Json], lang: str) -> list[str]:
    """One aligned line an item: id, kind, label and title."""
    return columns([[i["id"], KIND_NAMES[i["kind"]][lang], i["source"]["label"], i["title"][lang]] for i in items])


def columns(rows: list[list[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(text.ljust(width) for text, width in zip(row, widths, strict=True)).rstrip() for row in rows]


class _Page:
    def __init__(self, item: Json, catalog: Catalog, lang: str, width: int, flags: Sequence[str]) -> None:
        self.item, self.catalog, self.lang, self.width = item, catalog, lang, width
        self.flags = flags
        self.words = {key: text[lang] for key, text in _WORDS.items()}

    def text(self) -> str:
        item, lang = self.item, self.lang
        kind = ", ".join(
            [KIND_NAMES[item["kind"]][lang], *([FORCE_NAMES[item["force"]][lang]] if item["force"] else [])]
        )
        head = self.catalog.heading(item["origin"])
        parts = [
            [f"{item['id']} ({kind})", item["title"][lang]]
            + [citation_text(each, head["name"], lang) for each in citations_of(item)],
            self._wrapped(self._plain(item["text"])) if item["text"] else [],
            *(
                self._drawn(panel)
                for panel in (panels(item, self.catalog.as_printed, lang) if "blocks" in item else ())
            ),
            self._part("rule", self._program(), wrap=False),
            self._part("inputs", self._inputs()),
            self._part("result" if item.get("inputs") or "program" in item else "values", self._results()),
            self._part("notes", self._notes()),
            self._part("errata", self._errata()),
            self._part("history", self._history()),
            self._part("contents", summary_lines(self._contents(), lang), wrap=False),
            self._part("try", self._example(), wrap=False),
            self._wrapped(f"{self.words['standing']}: {head['standing'][lang]}"),
        ]
        return "\n\n".join("\n".join(part) for part in parts if part)

    def _plain(self, text: Text) -> str:
        return self.catalog.plain(text, self.item)[self.lang]

    def _wrapped(self, text: str, first: str = "", rest: str = "") -> list[str]:
        return textwrap.wrap(text, self.width, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)

    def _part(self, title: str, entries: Iterable[str], wrap: bool = True) -> list[str]:
        lines = [line for each in entries for line in (self._wrapped(each, "  ", "      ") if wrap else [f"  {each}"])]
        return [self.words[title], *lines] if lines else []

    def _cell(self, cell: Shown) -> str:
        text = re.sub(r"\binf\b", "∞", cell.text.replace("..", "–")) or ("·" if cell.errata or cell.notes else "")
        text = with_decimal_mark(text, self.lang)
        marks = [f"e{n + 1}" for n in cell.errata] + [f"n{n + 1}" for n in cell.notes]
        return f"[{','.join(marks)}] {text}" if marks else text

    def _drawn(self, panel: Panel) -> list[str]:
        head = [[self._cell(Shown(text)) for text in row] for row in panel.head]
        body = [[self._cell(cell) for cell in row] for row in panel.body]
        for row in head[:-1] if len(head) > 1 + bool(head and not any(head[-1][panel.keys :])) else ():
            for n in range(len(row) - 1, panel.keys, -1):
                row[n] = "″" if row[n] and row[n] == row[n - 1] else row[n]
        widths = [max(map(len, column)) for column in zip(*head, *body, strict=True)]

        def line(row: list[str]) -> str:
            padded = [
                t.ljust(w) if n < panel.keys else t.rjust(w) for n, (t, w) in enumerate(zip(row, widths, strict=True))
            ]
            return f"│ {' │ '.join(padded)} │"

        def rule(left: str, middle: str, right: str) -> str:
            return left + middle.join("─" * (width + 2) for width in widths) + right

        top = [*map(line, head), rule("├", "┼", "┤")] if head else []
        caption = [self._cell(Shown(panel.caption))] if panel.caption else []
        return [*caption, rule("┌", "┬", "┐"), *top, *map(line, body), rule("└", "┴", "┘")]

    def _inputs(self) -> Iterator[str]:
        readings = {axis["name"]: axis for axis in self.item.get("table", {}).get("axes", ())}
        for name, spec in self.item.get("inputs", {}).items():
            facts = []
            axis = readings.get(name)
            if spec["type"] == "choice":
                keys = axis["keys"] if axis else spec["choices"]
                facts.append(", ".join(f"{key} ({spec['choices'][key][self.lang]})" for key in keys))
            elif spec["type"] == "boolean":
                facts.append(input_hint(spec))
            elif axis:
                facts.append(f"{self.words[axis['read']]} ({self.words[axis['basis']]})")
            elif {"min", "max", "above"} & set(spec):
                facts.append(bounds_text(spec, self.lang))
            if "default" in spec:
                facts.append(f"{self.words['default']} {value_text(spec['default'], spec, self.lang)}")
            if "optional" in spec:
                facts.append(self.words["optional"])
            yield "; ".join([self._named(name, spec), *facts])

    def _named(self, name: str, spec: Json) -> str:
        symbol = f" ({spec['symbol']})" if spec.get("symbol") not in (None, name) else ""
        unit = unit_symbol(spec["unit"], self.lang)
        if "as" in spec and "program" in self.item:
            unit += f" → {spec['as']}"
        return f"{name}{symbol}: {spec['title'][self.lang]}{f', {unit}' if unit else ''}"

    def _results(self) -> Iterator[str]:
        item = self.item
        if item["kind"] == "requirement":
            yield f"{item['element']}.{self._named(item['judges'], item['inputs'][item['judges']])}"
            return
        for name, spec in fields_of(item).items() if "result" in item else ():
            if found := self.catalog.value(name, item):
                title = spec["title"][self.lang]
                yield f"{name} = {value_text(*found, self.lang)}" + (f"  ({title})" if title != name else "")
            else:
                choices = [f"{key} ({each[self.lang]})" for key, each in spec.get("choices", {}).items()]
                yield "; ".join([self._named(name, spec), *([", ".join(choices)] if choices else [])])

    def _program(self) -> Iterator[str]:
        program, words = self.item.get("program"), self.words
        if not program:
            return

        def written(node: Node) -> str:
            return infix(node, self.item, self.lang)

        name = self.item["result"].get("symbol") or self.item["name"]
        if program.get("when"):
            yield f"{words['when']} {written(program['when'])}:"
        for case in program["cases"]:
            if "refuse" in case:
                outcome = [f"{case['refuse']}: {self._plain(case['because'])}"]
            elif case["then"][0] == "record":
                outcome = [f"{key} = {written(each)}" for key, each in case["then"][1].items() if each != ["lit", None]]
            else:
                outcome = [f"{name} = {written(case['then'])}"]
            if case["when"] or len(program["cases"]) > 1:
                yield f"{words['when']} {written(case['when'])}:" if case["when"] else f"{words['otherwise']}:"
                outcome = [f"  {line}" for line in outcome]
            yield from outcome
        for symbol, step in program["steps"].items():
            about = ", ".join(
                filter(None, [step["title"] and step["title"][self.lang], unit_symbol(step["unit"], self.lang)])
            )
            yield f"{symbol} = {written(step['value'])}{f'  [{about}]' if about else ''}"
        for limit in program["limits"]:
            yield f"{words['requires']} {written(limit['test'])}: {self._plain(limit['because'])}"

    def _notes(self) -> Iterator[str]:
        for index, note in enumerate(self.item["notes"], 1):
            mark = note["mark"] or (f"[n{index}]" if note["at"] is not None else "")
            yield f"{mark} {self._plain(note['text'])}".strip()
        yield from (self._plain(notice["text"]) for notice in self.item.get("program", {}).get("notices", ()))

    def _errata(self) -> Iterator[str]:
        for index, erratum in enumerate(self.item["errata"], 1):
            line = f", {self.words['line']} {erratum['line']}" if erratum["line"] else ""
            change = " → ".join(each for each in (erratum["printed"], erratum["corrected"]) if each)
            change += "?" if erratum["corrected"] and erratum["status"] == "suspected" else ""
            facts = f"{ERRATUM_NAMES[erratum['status']][self.lang]}{line}{f' ({change})' if change else ''}"
            yield f"[e{index}] {facts}: {self._plain(erratum['evidence'])}"

    def _history(self) -> Iterator[str]:
        for each in self.item.get("revisions", ()):
            yield f"{each['date']}, {each['authority']}, {each['source']['label']}: {self._plain(each['summary'])}"

    def _contents(self) -> Iterator[Json]:
        for stored in self.catalog.all(self.item["standard"]) if self.item["kind"] == "section" else ():
            if stored["section"] == self.item["name"]:
                with suppress(NotInForce):
                    yield self.catalog.in_force(stored)

    def _example(self) -> list[str]:
        if "result" not in self.item:
            return []
        hints = {name: input_hint(spec) for name, spec in self.item["inputs"].items() if is_required(spec)}
        inputs: Json = next((each["inputs"] for each in self.item["examples"] if not each["status"]), hints)
        words = [f"{name}={_quoted(value)}" for name, value in inputs.items()] + [*map(_quoted, self.flags)]
        return [" ".join(["normavial eval", self.item["id"], *words])]


def _quoted(word: str) -> str:
    """In double quotes, which every shell reads."""
    return f'"{word}"' if " " in word else word
