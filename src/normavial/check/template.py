"""A blank design for a standard, with each field explained."""

import io
import json
from collections.abc import Iterator, Sequence

from normavial.check.fields import RESERVED, Fields
from normavial.check.reading.documents import FORMAT
from normavial.check.reading.sections import RULE
from normavial.check.reading.tables import COMMENT
from normavial.check.wording import listed
from normavial.errors import InvalidInput
from normavial.language import Json, excerpt, say, suggestion
from normavial.quantities import value_text
from normavial.sheets import Cell, Table, write_csv, write_workbook
from normavial.sheets.headings import word_key
from normavial.units import unit_symbol

FORMATS = ("yaml", "json", "csv", "xlsx")

_HOW = say(
    "Rellene lo que tenga; un campo vacío no se revisa. Un número puede llevar su unidad, como 25 ft.",
    "Fill in what you have; an empty field is not checked. A number may carry its own unit, such as 25 ft.",
)
_HOW_YAML = say(
    "Copie un bloque por elemento y borre los que sobren.", "Copy a block for each element and delete the rest."
)
_HOW_CSV = say("Una fila por elemento, bajo los encabezados.", "One row for each element, under the headings.")
_HOW_BOOK = say("Una hoja por tipo, y una fila por elemento.", "One sheet for each type, and one row for each element.")
_DEFAULTS = say("valores para los elementos que no los traen", "values for the elements that leave them out")
_OTHERS = say("Otros tipos, con --type: {0}.", "Other types, with --type: {0}.")
_JUDGED = say("se revisa: {0}", "judged: {0}")
_DEFAULT = say("si falta: {0}", "if left out: {0}")
_NOTATION = say("La sección en clave, en lugar de sus anchos", "The section in code, in place of its widths")
_GUIDE = say("Guía", "Guide")
_STANDARD = say("Norma", "Standard")


def template(fields: Fields, wanted: Sequence[str], format: str, lang: str) -> bytes:
    """For the types named, or else those of the shared vocabulary that the standard covers; `all` is every type."""
    blank = _Template(fields, _types(fields, wanted), lang)
    stream = io.BytesIO()
    if format == "xlsx":
        write_workbook(stream, blank.sheets())
    elif format == "csv":
        write_csv(stream, blank.rows(), delimiter=";" if lang == "es" else ",")
    else:
        stream.write(("\n".join(blank.yaml()) if format == "yaml" else blank.json()).encode() + b"\n")
    return stream.getvalue()


def _types(fields: Fields, wanted: Sequence[str]) -> list[str]:
    covered = [name for name in fields.types if name in fields.requirements]
    if not covered:
        raise InvalidInput(es=f"{fields.standard} no tiene requisitos.", en=f"{fields.standard} has no requirements.")
    if not wanted or "all" in wanted:
        shared = [name for name in covered if name in fields.kb._library.vocabulary()["elements"]]
        return covered if wanted else shared or covered
    for word in wanted:
        if fields.type_named(word) not in covered:
            hint, known = suggestion(word, covered), ", ".join(covered)
            raise InvalidInput(
                es=f"{fields.standard} no tiene requisitos para «{excerpt(word)}».{hint['es']} Sus tipos: {known}.",
                en=f"{fields.standard} has no requirements for '{excerpt(word)}'.{hint['en']} Its types: {known}.",
            )
    return list(dict.fromkeys(fields.type_named(word) or word for word in wanted))


class _Template:
    def __init__(self, fields: Fields, types: list[str], lang: str) -> None:
        self.fields, self.lang = fields, lang
        self.names = {kind: self._names(kind) for kind in types}

    def _names(self, kind: str) -> list[str]:
        """The fields judged, then those that are needed, then those that have a default."""
        items = [item for items in self.fields.requirements[kind].values() for item in items]
        inputs = [
            (name, "default" in spec, "optional" in spec) for item in items for name, spec in item["inputs"].items()
        ]
        typed = (
            ["notation"] if kind == "cross_section" and self.fields.kb._catalog.find(RULE, self.fields.standard) else []
        )
        ordered = [name for name, *_ in sorted(inputs, key=lambda each: each[1:])]
        return list(dict.fromkeys([*typed, *self.fields.judged(kind), *ordered]))

    def _intro(self, how: str) -> list[str]:
        head = self.fields.bundle["standard"]
        others = [name for name in self.fields.requirements if name not in self.names]
        lines = [f"{head['name']}: {head['title'][self.lang]}", head["standing"][self.lang], how, _HOW[self.lang]]
        lines += [_OTHERS[self.lang].format(listed(sorted(others), len(others)))] if others else []
        return [excerpt(line, 5000) for line in lines]

    def _explained(self, kind: str, name: str) -> str:
        lang, spec = self.lang, self.fields.spec(kind, name)
        if name == "notation":
            return _NOTATION[lang]
        unit = unit_symbol(spec["unit"], lang)
        parts = [spec["title"][lang] + (f" ({unit})" if unit else "")]
        if "choices" in spec:
            parts.append(
                " | ".join(
                    f"{key} ({words[lang]})" if word_key(key) != word_key(words[lang]) else key
                    for key, words in spec["choices"].items()
                )
            )
        elif spec["type"] == "boolean":
            parts.append(" | ".join(self._options(spec)))
        if "default" in spec:
            parts.append(_DEFAULT[lang].format(value_text(spec["default"], spec, lang)))
        if items := self.fields.requirements[kind].get(name):
            parts.append(_JUDGED[lang].format(", ".join(dict.fromkeys(item["source"]["label"] for item in items))))
        return excerpt("; ".join(parts), 5000)

    def _options(self, spec: Json) -> list[str]:
        if spec.get("type") == "boolean":
            return ["sí" if self.lang == "es" else "yes", "no"]
        return list(spec.get("choices", ()))

    def _heading(self, kind: str, name: str) -> str:
        """The title, where it names this field alone."""
        if name in RESERVED:
            return RESERVED[name][self.lang == "en"]
        spec = self.fields.spec(kind, name)
        title, unit = spec["title"][self.lang], unit_symbol(spec["unit"], "en")
        word = title if self.fields.field_words.get(word_key(title)) == [name] else name
        return f"{word} ({unit})" if unit else word

    def yaml(self) -> Iterator[str]:
        yield from (COMMENT + line for line in self._intro(_HOW_YAML[self.lang]))
        yield from (f"format: {FORMAT}", f"standard: {self.fields.standard}", "title:")
        yield from (f"defaults:  # {_DEFAULTS[self.lang]}", "elements:")
        for kind, names in self.names.items():
            yield from ("", f"  - id:  # {excerpt(self.fields.types[kind][self.lang], 200)}", f"    type: {kind}")
            width = max(map(len, names)) + 8
            yield from (f"    {name + ':':<{width}} # {self._explained(kind, name)}" for name in names)

    def json(self) -> str:
        elements = [
            {
                "id": None,
                "type": kind,
                **dict.fromkeys(names),
                "note": ". ".join(f"{name}: {self._explained(kind, name)}" for name in names),
            }
            for kind, names in self.names.items()
        ]
        document = {
            "format": FORMAT,
            "standard": self.fields.standard,
            "title": None,
            "defaults": {},
            "elements": elements,
        }
        return json.dumps(document, ensure_ascii=False, indent=2)

    def rows(self) -> Iterator[Sequence[Cell]]:
        headings: dict[str, str] = {}
        for kind, names in self.names.items():
            headings |= {name: self._heading(kind, name) for name in ("id", "type", *names) if name not in headings}
        notes = self._intro(_HOW_CSV[self.lang])
        for kind, names in self.names.items():
            notes += [
                f"{kind}: {self.fields.types[kind][self.lang]}",
                *(f"    {name}: {self._explained(kind, name)}" for name in names),
            ]
        above = [[f"{_STANDARD[self.lang]}: {self.fields.standard}"], *([COMMENT + note] for note in notes)]
        yield from ([*row, *[None] * (len(headings) - 1)] for row in above)
        yield list(headings.values())

    def sheets(self) -> Iterator[Table]:
        guide: list[list[Cell]] = [[f"{_STANDARD[self.lang]}: {self.fields.standard}"]]
        guide += [[COMMENT + line] for line in self._intro(_HOW_BOOK[self.lang])]
        for kind, names in self.names.items():
            guide += [[], [f"{COMMENT}{kind}: {self.fields.types[kind][self.lang]}"]]
            guide += [[f"{COMMENT}      {self._explained(kind, name)}"] for name in names]
        yield Table(_GUIDE[self.lang], [], guide, widths=[105], wrapped=True)
        for kind, names in self.names.items():
            # A sheet's name gives its rows their type, if Excel can hold the name whole.
            columns = ["id", *(["type"] if len(kind) > 31 else []), *names, "note"]
            choices = {
                n: options for n, name in enumerate(columns) if (options := self._options(self.fields.spec(kind, name)))
            }
            yield Table(kind, [self._heading(kind, name) for name in columns], [], choices=choices)
