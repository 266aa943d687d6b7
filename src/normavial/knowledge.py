"""The knowledge base: the standards as they stand on one date, ready for questions."""

import os
import time
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

from normavial.engine.answer import Answer, checked_language
from normavial.engine.arrays.answers import Answers
from normavial.engine.catalog import Catalog
from normavial.engine.interpreter import Interpreter
from normavial.errors import InvalidInput
from normavial.language import Json, excerpt
from normavial.store.folders import PathLike
from normavial.store.library import Library

if TYPE_CHECKING:
    import datetime

    from normavial.check.report import Report
    from normavial.comparing import Comparison
    from normavial.solving.result import Inverse


class KnowledgeBase:
    """Made by `load()`. It never changes, so threads may share it, and it can be pickled."""

    def __init__(self, library: Library, as_of: str, as_printed: bool, lang: str) -> None:
        self.as_of, self.as_printed, self.lang = as_of, as_printed, lang
        self._library = library
        self._catalog = Catalog(library, library.bases, as_of, as_printed)
        self._interpreter = Interpreter(self._catalog, lang)
        self._questions = self._interpreter.questions
        self._arrays: Any = None  # made on first use, since it needs NumPy

    def __reduce__(self) -> tuple[Any, ...]:
        return KnowledgeBase, (self._library, self.as_of, self.as_printed, self.lang)

    def evaluate(self, rule: str, /, **inputs: Any) -> Answer:
        """Ask one rule. Inputs are numbers in their own unit, text with a unit, or choices."""
        try:
            question = self._questions[rule]
        except (KeyError, TypeError, ValueError):
            question = None
        return (question or self._interpreter.question(rule)).ask(inputs)

    def evaluate_many(self, rule: str, /, **inputs: Any) -> Answers:
        """Ask one rule for many rows. Each input is a list, array or data-frame column, or one value for all rows.

        A refused row keeps its status. Only a fault of the whole call, such as an unknown input, is raised.
        """
        from normavial.engine.arrays.evaluation import evaluate_many
        from normavial.engine.arrays.programs import ArrayInterpreter

        arrays = self._arrays = self._arrays or ArrayInterpreter(self._interpreter)
        return evaluate_many(arrays, rule, inputs, self.evaluate)

    def compare(self, name: str, /, **inputs: Any) -> "Comparison":
        """Ask every standard that has a rule of that name. Each gets the inputs that it takes."""
        from normavial.comparing import compare

        return compare(self._interpreter, name, inputs)

    def solve(self, rule: str, unknown: str, target: Any, /, *, field: str | None = None, **inputs: Any) -> "Inverse":
        """Find the values of the input `unknown` for which the rule, or one `field` of it, gives `target`."""
        from normavial.solving import solve

        return solve(self._interpreter, rule, unknown, target, field, inputs)

    def check(
        self,
        design: "PathLike | Mapping[str, Any] | bytes",
        standard: str | None = None,
        *,
        defaults: "Mapping[str, Any] | None" = None,
        speeds: Iterable[str | tuple[float, float, float]] = (),
        alignment: str | None = None,
        profile: str | None = None,
        name: str | None = None,
    ) -> "Report":
        """Judge a design: a file's path or bytes (YAML, JSON, CSV, Excel, LandXML), or a mapping like the YAML.

        `defaults` fill in what elements leave out, and `speeds` are design speeds as (first station, last, km/h).
        `alignment` and `profile` choose among those of a LandXML file. `name` is what the report calls the design.
        """
        from normavial.check.checking import check
        from normavial.check.design import Request

        return check(self, design, Request(standard, defaults or {}, speeds, alignment, profile, name))

    def standards(self) -> list[Json]:
        """The id, name, title, issuer, edition and standing of each standard and overlay."""
        from copy import deepcopy

        return [deepcopy(self._catalog.heading(name)) for name in self._library.bases]

    def rules(self, standard: str | None = None) -> list[str]:
        """The ids of the items in force that can be evaluated."""
        standard = None if standard is None else self._catalog.standard_id(standard)
        return [item["id"] for item in self._catalog.items(standard) if "result" in item]

    def describe(self, item: str) -> Json:
        """An item in force with all its data, as `export` gives it: text, source, inputs, result, errata, examples."""
        from normavial.consult.export import published

        return published(self._catalog.item(item), self._catalog)

    def _variant(self, as_of: str | None = None, as_printed: bool | None = None) -> "KnowledgeBase":
        """The same rules on another date or with corrections on or off, sharing what is already compiled."""
        printed = self.as_printed if as_printed is None else as_printed
        return KnowledgeBase(self._library, _date(as_of) if as_of else self.as_of, printed, self.lang)


def load(
    rules: PathLike | Iterable[PathLike] | None = None,
    as_of: "str | datetime.date | None" = None,
    as_printed: bool = False,
    lang: str = "en",
) -> KnowledgeBase:
    """Open the standards, with any folders of further standards or overlays in `rules`.

    `as_of` picks the text in force on a date (today by default), and `as_printed` turns corrections off.
    """
    several = isinstance(rules, Iterable) and not isinstance(rules, str)
    folders: list[Any] = [] if rules is None else list(rules) if several else [rules]  # type: ignore[arg-type]
    if not all(isinstance(each, str | os.PathLike) for each in folders):
        raise InvalidInput(
            es="«rules» es la ruta de una carpeta, o una lista de ellas.",
            en="'rules' is the path of a folder, or a list of them.",
        )
    if not isinstance(as_printed, bool):
        raise InvalidInput(es="«as_printed» es True o False.", en="'as_printed' is True or False.")
    return open_library(folders, None, as_of, as_printed, lang)


def open_library(
    rules: Iterable[PathLike],
    base: PathLike | None,
    as_of: "str | datetime.date | None" = None,
    as_printed: bool = False,
    lang: str = "en",
    on_compile: Callable[[str], None] | None = None,
) -> KnowledgeBase:
    """As `load`, for the commands: `base` stands in for the standards that ship with the package."""
    checked_language(lang)
    date = time.strftime("%Y-%m-%d") if as_of is None else _date(as_of)
    return KnowledgeBase(Library(rules, base, on_compile), date, bool(as_printed), lang)


def _date(given: "str | datetime.date") -> str:
    import datetime

    try:
        day = given if isinstance(given, datetime.date) else datetime.date.fromisoformat(given)
    except (TypeError, ValueError):
        raise InvalidInput(
            es=f"«{excerpt(given)}» no es una fecha. Escríbala como 2024-07-01.",
            en=f"'{excerpt(given)}' is not a date. Write it as 2024-07-01.",
        ) from None
    return day.isoformat()[:10]
