"""One item as the engine holds it, and the refusals that it can give."""

import math
from collections.abc import Sequence
from typing import Any, NoReturn

from normavial.engine.catalog import Catalog, citations_of
from normavial.engine.lookup import Fork, Grid, Miss
from normavial.engine.messages import message
from normavial.engine.phrases import bounds_text, input_hint, input_text, inputs_text, key_text, keys_text
from normavial.errors import REFUSALS
from normavial.language import Json, Text, both
from normavial.units import inner_scale

_STATUS = {"outside_table": "out_of_range", "tie": "not_stated"}


class Rule:
    def __init__(self, item: Json, catalog: Catalog) -> None:
        self.item, self.catalog = item, catalog
        self.names = list(item["inputs"])
        self.citations = citations_of(item)
        self._keys: dict[tuple[Fork, int], Text] = {}
        self.remarks: dict[tuple[int, Any], list[Any]] = {}  # notices that do not depend on the inputs, once worded
        if "table" in item:
            self.grid = Grid(item["table"])

    def refuse(self, status: str, key: str, input: str | None = None, **parts: Any) -> NoReturn:
        text = message(key, where=self.catalog.where(self.item), input=input, **parts)
        details = {"input": input} if input else {}
        raise REFUSALS[status](**text, **details, citations=[dict(each) for each in self.citations]) from None

    def given(self, arguments: Sequence[Any]) -> Text:
        return both(lambda lang: inputs_text(self.item, arguments, lang))

    def given_one(self, name: str, value: Any) -> Text:
        """An input as the caller gave it, and also as the table or formula takes it when that differs."""
        spec = self.item["inputs"][name]
        text = both(lambda lang: input_text(name, value, spec, lang))
        if "as" not in spec or "table" not in self.item:
            return text
        inner = value * inner_scale(spec)
        return both(lambda lang: f"{text[lang]} ({key_text([inner, inner, False, False], spec, lang)})")

    def missing(self, name: str) -> NoReturn:
        spec = self.item["inputs"][name]
        self.refuse(
            "invalid_input", "missing_input", name, rule=self.item["id"], title=spec["title"], hint=input_hint(spec)
        )

    def outside(self, name: str, value: Any) -> NoReturn:
        spec = self.item["inputs"][name]
        given = self.given_one(name, value)
        if spec["type"] == "choice":
            self.refuse(
                "not_tabulated", "no_such_key", name, given=given, within="", covered=", ".join(spec["choices"])
            )
        self.refuse(
            "out_of_range", "outside_bounds", name, given=given, covered=both(lambda lang: bounds_text(spec, lang))
        )

    def declined(self, status: str, because: Text, arguments: Sequence[Any]) -> NoReturn:
        self.refuse(status, "limit", because=self.catalog.plain(because, self.item), given=self.given(arguments))

    def undecided(self, arguments: Sequence[Any]) -> NoReturn:
        self.refuse("not_stated", "no_case", given=self.given(arguments))

    def undefined(self, arguments: Sequence[Any]) -> NoReturn:
        self.refuse("out_of_range", "no_value", given=self.given(arguments))

    def filled(self, value: Any, field: str) -> Any:
        if value is None:
            self.refuse("not_tabulated", "blank_field", field=field)
        return value

    def missed(self, miss: Miss, arguments: Sequence[Any]) -> NoReturn:
        if miss.kind == "blank":
            self._blank(miss.place)
        fork: Fork = miss.place
        name = fork.axis["name"]
        if miss.kind == "missing_input":
            self.missing(name)
        lower, upper = (self.key(fork, place) for place in miss.pair)
        self.refuse(
            _STATUS.get(miss.kind, "not_tabulated"),
            miss.kind,
            name,
            given=self.given_one(name, arguments[fork.position]),
            within=message("within", keys=both(lambda lang: keys_text(fork.path, self.item, lang)))
            if fork.path
            else "",
            covered=self._covered(fork),
            lower=lower,
            upper=upper,
            note=self._sentences([fork.axis["beyond"]] if fork.axis["beyond"] else []),
        )

    def key(self, fork: Fork, place: int) -> Text:
        if (fork, place) not in self._keys:
            spec = self.item["inputs"][fork.axis["name"]]
            self._keys[fork, place] = both(lambda lang: key_text(fork.keys[place], spec, lang))
        return self._keys[fork, place]

    def marks(self, cell: int, kind: str) -> list[Json]:
        """The notes or errata on a cell."""
        entries = self.item["notes" if kind == "note" else "errata"]
        return [entries[index] for each, index in self.item["marks"].get(str(cell), ()) if each == kind]

    def _covered(self, fork: Fork) -> Text:
        spec = self.item["inputs"][fork.axis["name"]]
        if not fork.lows:
            return both(lambda lang: ", ".join(key_text(key, spec, lang) for key in fork.keys))
        last = max(range(len(fork.keys)), key=fork.highs.__getitem__)
        flat = fork.axis["flat"]
        low, high = -math.inf if flat == "below" else fork.lows[0], math.inf if flat == "above" else fork.highs[last]
        return both(lambda lang: key_text([low, high, fork.keys[0][2], fork.keys[last][3]], spec, lang))

    def _blank(self, cell: int) -> NoReturn:
        field, keys = self.grid.keys_of(cell)
        named = f" ({field})" if "fields" in self.item["result"] else ""
        errata = self.marks(cell, "erratum")
        lost = any(erratum["status"] == "missing" for erratum in errata)
        self.refuse(
            "not_stated" if lost else "not_tabulated",
            "lost_cell" if lost else "blank",
            keys=both(lambda lang: keys_text(keys, self.item, lang) + named),
            note=self._sentences([each["evidence"] for each in errata] + [n["text"] for n in self.marks(cell, "note")]),
        )

    def _sentences(self, texts: Sequence[Text]) -> Text:
        plain = [self.catalog.plain(text, self.item) for text in texts]
        return both(lambda lang: "".join(f" {text[lang]}" for text in plain))
