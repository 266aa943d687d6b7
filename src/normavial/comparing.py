"""Put one question to every standard that has it."""

from collections.abc import Mapping
from typing import Any

from normavial.engine.answer import Answer, Notice
from normavial.engine.catalog import Catalog
from normavial.engine.interpreter import Interpreter
from normavial.errors import InvalidInput, NormavialError
from normavial.language import Json, excerpt, say, suggestion

_UNUSED = say("Esta norma no tiene en cuenta: {names}.", "This standard takes no account of: {names}.")


class Comparison:
    """`results` has an `Answer` or a `NormavialError` for each standard that has the rule, and `absent` the others.

    `unused_inputs` has, for each standard, the inputs given that it does not take.
    """

    def __init__(self, name: str, lang: str) -> None:
        self.name, self._lang = name, lang
        self.results: dict[str, Answer | NormavialError] = {}
        self.unused_inputs: dict[str, list[str]] = {}
        self.absent: list[str] = []
        self._headings: dict[str, list[Json]] = {}

    @property
    def status(self) -> str:
        """`ok` when any standard answers. Otherwise a refusal's, and `invalid_input` only if all of them are."""
        statuses = [result.status for result in self.results.values()]
        return min(statuses, key=lambda status: (status != "ok", status == InvalidInput.status))

    def to_dict(self, lang: str | None = None) -> Json:
        return {
            "name": self.name,
            "status": self.status,
            "results": [self._entry(standard, lang or self._lang) for standard in self.results],
            "absent": list(self.absent),
        }

    def _entry(self, standard: str, lang: str) -> Json:
        result, unused = self.results[standard].to_dict(lang), self.unused_inputs[standard]
        if unused:
            notice = Notice("unused_input", _UNUSED[lang].format(names=", ".join(unused)), result["rule"])
            result["notices"] = [notice.to_dict(), *result.get("notices", ())]
        standing = [
            {"standard": head["id"], "name": head["name"], "standing": head["standing"][lang]}
            for head in self._headings[standard]
        ]
        return {"standard": standard, **result, "unused_inputs": list(unused), "standing": standing}

    def __repr__(self) -> str:
        shown = (f"{key}: {each if isinstance(each, Answer) else each.status}" for key, each in self.results.items())
        return f"<Comparison {self.name}: {'; '.join(shown)}>"


def compare(interpreter: Interpreter, name: str, inputs: Mapping[str, Any]) -> Comparison:
    catalog = interpreter.catalog
    try:
        items = _items(catalog, name)
        given = _shared_out(catalog, items, inputs)
    except NormavialError as error:
        error.lang = interpreter.lang
        raise
    comparison = Comparison(name.rpartition("/")[2], interpreter.lang)
    comparison.absent = [standard for standard in catalog.bundles if standard not in items]
    for standard, item in items.items():
        taken = {key: value for key, value in given[standard].items() if key in item["inputs"]}
        comparison.unused_inputs[standard] = [key for key in given[standard] if key not in taken]
        try:
            comparison.results[standard] = interpreter.question(item["id"]).ask(taken)
        except NormavialError as error:
            comparison.results[standard] = error
        cited = [each["standard"] for each in comparison.results[standard].to_dict().get("citations", ())]
        comparison._headings[standard] = [catalog.heading(each) for each in dict.fromkeys([standard, *cited])]
    return comparison


def _items(catalog: Catalog, name: str) -> dict[str, Json]:
    if not isinstance(name, str):
        raise InvalidInput(es="El nombre de una regla es un texto.", en="The name of a rule is text.")
    prefix, _, bare = name.rpartition("/")
    if prefix:
        catalog.standard_id(prefix)
    found = {standard: catalog.find(bare, standard) for standard in catalog.bundles}
    if items := {standard: item for standard, item in found.items() if item and "result" in item}:
        return items
    hint = suggestion(bare, (item["name"] for item in catalog.all() if "result" in item))
    raise InvalidInput(
        es=f"Ninguna norma tiene una regla «{excerpt(bare)}» que dé un valor.{hint['es']}",
        en=f"No standard has a rule '{excerpt(bare)}' that gives a value.{hint['en']}",
    )


def _shared_out(catalog: Catalog, items: Mapping[str, Json], inputs: Mapping[str, Any]) -> dict[str, Json]:
    """Each standard's inputs. One written `standard.name` is for that standard alone, and prevails there."""
    given: dict[str, Json] = {standard: {} for standard in items}
    for key in sorted(inputs, key=lambda key: "." in key):
        prefix, _, name = key.rpartition(".")
        standards = [each for each in items if not prefix or each == catalog.standard_id(prefix)]
        known = list(dict.fromkeys(each for standard in standards for each in items[standard]["inputs"]))
        if name not in known:
            hint, listed = suggestion(name, known), ", ".join(known) or "—"
            raise InvalidInput(
                es=f"Ninguna norma toma aquí la entrada «{excerpt(key)}».{hint['es']} Las entradas son: {listed}.",
                en=f"No standard takes the input '{excerpt(key)}' here.{hint['en']} The inputs are: {listed}.",
                input=excerpt(key),
            )
        for standard in standards if inputs[key] is not None else ():
            given[standard][name] = inputs[key]
    return given
