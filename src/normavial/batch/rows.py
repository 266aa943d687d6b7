"""Put one rule to every row of a sheet. Rows pass through one at a time, so a file of any length fits in memory.

Each row is a single query, not a row of an array: it needs its own citations and notices, which cost far more to
write out than the value does to find.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache

from normavial.batch.layout import Layout, cell_at
from normavial.engine.answer import Answer
from normavial.errors import InvalidInput, NormavialError
from normavial.knowledge import KnowledgeBase
from normavial.language import Json, excerpt
from normavial.quantities import read_value
from normavial.sheets import Cell, Row, Sheet, Unreadable
from normavial.trees import NUMBERS

REMEMBERED_ROWS = 1024

Outcome = Answer | NormavialError


class Batch:
    """`fixed` are inputs that hold for every row, and `headings` name the columns of inputs that go by other words."""

    def __init__(
        self,
        kb: KnowledgeBase,
        rule: str,
        sheets: Iterable[Sheet],
        name: str,
        fixed: Mapping[str, str],
        headings: Mapping[str, str],
    ) -> None:
        self.kb = kb
        self.question = question = kb._interpreter.question(rule)
        for each in (*fixed, *headings):
            if each not in question.specs:
                question.unknown(each)
        self.fixed = {each: read_value(each, question.specs[each], value) for each, value in fixed.items()}
        self.layout = Layout(question, sheets, name, fixed, headings)
        self.statuses: Counter[str] = Counter()

    def outcomes(self) -> Iterator[tuple[Row, Outcome]]:
        """Each row with its answer or refusal. Rows with the same inputs may share one."""
        places = [column.place for column in self.layout.columns.values()]
        ask = lru_cache(REMEMBERED_ROWS, typed=True)(self._ask)
        for row in self.layout.rows():
            cells = row.cells
            if self.layout.sheet.delimiter and any(cells[self.layout.width :]):
                outcome: Outcome = self._shifted()
            else:
                outcome = ask(*[cell_at(cells, place) for place in places])
            self.statuses[outcome.status] += 1
            yield row, outcome

    def _ask(self, *cells: Cell) -> Outcome:
        inputs: Json = dict(self.fixed)
        for (name, column), cell in zip(self.layout.columns.items(), cells, strict=True):
            spec = self.question.specs[name]
            if isinstance(cell, Unreadable):
                return self._refusal(
                    f"{name}: «{excerpt(cell)}» es un error, una fecha o una fórmula sin calcular.",
                    f"{name}: '{excerpt(cell)}' is an error, a date or a formula that was never calculated.",
                )
            numeric = spec["type"] in NUMBERS
            inputs[name] = (
                self.layout.marks.quantity(cell, column.place, column.unit, spec["unit"]) if numeric else cell
            )
        try:
            return self.question.ask(inputs)
        except NormavialError as error:
            error.__context__ = None
            return error.with_traceback(None)

    def _shifted(self) -> NormavialError:
        return self._refusal(
            "La fila tiene más celdas que encabezados. Si usa coma decimal, separe las columnas con punto y coma.",
            "The row has more cells than there are headings. With decimal commas, separate columns with semicolons.",
        )

    def _refusal(self, es: str, en: str) -> NormavialError:
        error = InvalidInput(es=es, en=en, rule=self.question.id)
        error.lang = self.kb.lang
        return error
