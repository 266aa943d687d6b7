"""Audit every item of one standard, and give each fault its file and line."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from normavial.engine.catalog import Catalog
from normavial.engine.interpreter import Interpreter
from normavial.errors import NormavialError
from normavial.knowledge import KnowledgeBase
from normavial.language import Json, joined
from normavial.model.problems import Mistake, Path, Problem
from normavial.model.reading import line_at
from normavial.quantities import jsonable, tidy
from normavial.review.audit.bands import band_faults
from normavial.review.audit.cells import Fault, FilledCells
from normavial.review.audit.errata import explaining, stale_errata
from normavial.review.audit.relations import RelationCheck
from normavial.review.examples import failed_examples
from normavial.review.locating import RuleFiles, problem_at
from normavial.store.library import BrokenRules

_COUNTS = ("tables", "tables_with_relations", "relations", "cells", "explained", "examples", "errata")


@dataclass
class Audit:
    """`failures` pairs each problem with its particulars for programs. A cell counts once, however often checked."""

    standard: str
    counts: dict[str, int] = field(default_factory=lambda: dict.fromkeys(_COUNTS, 0))
    failures: list[tuple[Problem, Json]] = field(default_factory=list)


class _FirstIssue(Catalog):
    """Every item as its own standard first issued it: no revision, and no overlay's replacement."""

    def in_force(self, stored: Json) -> Json:
        return self.in_force(stored["earlier"]) if "earlier" in stored else stored


def audit_standard(kb: KnowledgeBase, standard: str) -> Audit:
    audit = Audit(standard)
    try:
        _Auditor(kb._variant(as_printed=False), audit).run()
    except BrokenRules as error:
        audit.failures += [(problem, {"check": "rules"}) for problem in error.problems]
    audit.failures.sort(key=lambda failure: (failure[0].file, failure[0].line))
    return audit


class _Auditor:
    def __init__(self, kb: KnowledgeBase, audit: Audit) -> None:
        self.kb, self.audit, self.counts = kb, audit, audit.counts
        self.first_issue = Interpreter(_FirstIssue(kb._library, kb._library.bases, kb.as_of, False), kb.lang)
        self.files = RuleFiles(kb)

    def run(self) -> None:
        kb = self.kb
        items = list(kb._catalog.all(self.audit.standard))
        for item in items:
            interpreter = self.first_issue
            if item["since"] or item["origin"] != item["standard"]:
                # A later addition answers to the rules as they stood when it was made.
                day = item["since"] or kb._catalog.heading(item["origin"])["date"]
                interpreter = kb._variant(day)._interpreter
            self.counts["tables"] += item["kind"] == "table"
            self.counts["tables_with_relations"] += bool(item.get("relations"))
            self.counts["examples"] += len(item["examples"])
            self.counts["errata"] += len(item["errata"])
            self._record(item, (), self._faults(item, interpreter))
            for index, revision in enumerate(item["revisions"]):
                if "examples" in revision["changes"]:
                    self.counts["examples"] += len(revision["item"]["examples"])
                if "relations" in revision["changes"]:
                    found = self._faults(revision["item"], kb._variant(revision["date"])._interpreter)
                    self._record(item, ("revisions", index, "changes"), found)
        self.audit.failures += [(problem, {"check": "example"}) for problem in failed_examples(kb, items)]

    def _faults(self, item: Json, interpreter: Interpreter) -> Iterator[Fault]:
        deviations: dict[str, list[Fault]] = {}
        if item["kind"] == "table":
            table = FilledCells(item)
            checked: set[int] = set()
            yield from band_faults(table)
            for index, relation in enumerate(item["relations"]):
                name = relation["name"]
                self.counts["relations"] += 1
                try:
                    check = RelationCheck(table, relation, interpreter)
                    check.run()
                except BrokenRules:
                    raise
                except (Mistake, NormavialError) as error:
                    details = {"check": "relation", "relation": name}
                    yield Fault(("relations", index), joined(f"[{name}] ", error.text), details)
                    continue
                checked |= check.checked
                deviations.setdefault(name, []).extend(check.deviations)
                kind = "equals" if relation["equals"] else "sibling" if relation["sibling"] else "order"
                for each in check.deviations:
                    if explaining(item, name, each):
                        self.counts["explained"] += 1
                    else:
                        details = {"check": kind, "relation": name, **each.details}
                        yield Fault(each.path, joined(f"[{name}] ", each.text), details)
            self.counts["cells"] += len(checked)
        yield from stale_errata(item, deviations)

    def _record(self, item: Json, under: Path, faults: Iterator[Fault]) -> None:
        for fault in faults:
            problem = problem_at(self.kb, item, fault.text, self._line(item, under, fault))
            self.audit.failures.append((problem, {"item": item["id"], **jsonable(tidy(fault.details))}))

    def _line(self, item: Json, under: Path, fault: Fault) -> int | None:
        raw, path = self.files.written(item), fault.path
        if not raw:
            return None
        if path[0] == "blocks" and not raw.get("blocks"):
            path = path[2:]  # a table of one block has its rows at the top
        return line_at(raw, (*under, *path))
