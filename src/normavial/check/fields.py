"""What a standard asks of designs: its types of element, their fields, and the words that name them."""

from collections import Counter
from typing import TYPE_CHECKING

from normavial.errors import NotInForce
from normavial.language import Json, Text, say
from normavial.sheets.headings import names_by_word, word_key

if TYPE_CHECKING:
    from normavial.knowledge import KnowledgeBase

SPEED = "design_speed"

# What any element may have, whatever the standard. The first two words of each are its headings.
RESERVED = {
    "id": ("id", "id", "name", "nombre", "identificador", "id elemento", "element id", "código", "ref"),
    "type": ("tipo", "type", "tipo de elemento", "element type"),
    "station": ("kilometraje", "station", "chainage", "pk", "progresiva", "estación"),
    "notation": ("nomenclatura", "notation", "section", "sección", "perfil tipo", "notación", "clave"),
    "note": ("nota", "note", "notes", "notas", "observaciones", "comentario", "comentarios", "comment", "comments",
             "description", "descripción", "remarks"),
}  # fmt: skip


RESERVED_WORDS = {word_key(word): name for name, words in RESERVED.items() for word in words}


class Fields:
    def __init__(self, kb: "KnowledgeBase", standard: str) -> None:
        self.kb, catalog = kb, kb._catalog
        self.standard = catalog.standard_id(standard)
        self.bundle = catalog.bundles[self.standard]
        self.types: Json = self.bundle["elements"]
        self.requirements: dict[str, dict[str, list[Json]]] = {}
        """By type and by the field judged."""
        self.lapsed: dict[tuple[str, str], Text] = {}
        """Why a field's requirement does not count on this date."""
        self.specs: dict[str, dict[str, Json]] = {}
        """By type, each field that its requirements judge or use."""
        self.general: Json = dict(self.bundle["quantities"])
        for stored in catalog.all(self.standard):
            if stored["kind"] == "requirement":
                self._add(stored)
        self._types_named: dict[str, str | None] = {}
        self._type_words = {word: names[0] for word, names in names_by_word(self.types, self.types.items()).items()}
        own = [(name, spec) for specs in self.specs.values() for name, spec in specs.items()]
        self.field_words = names_by_word(self.general, [*self.general.items(), *own])

    def _add(self, stored: Json) -> None:
        specs = self.specs.setdefault(stored["element"], {})
        for name, spec in stored["inputs"].items():
            self.general.setdefault(name, spec)
            known = specs.setdefault(name, spec)
            if "choices" in known and "choices" in spec:
                specs[name] = {**known, "choices": spec["choices"] | known["choices"]}
        try:
            item = self.kb._catalog.in_force(stored)
        except NotInForce as error:
            self.lapsed[stored["element"], stored["judges"]] = error.text
        else:
            self.requirements.setdefault(item["element"], {}).setdefault(item["judges"], []).append(item)

    def type_named(self, text: str) -> str | None:
        if text not in self._types_named:
            self._types_named[text] = self._type_words.get(word_key(text))
        return self._types_named[text]

    def spec(self, kind: str | None, name: str) -> Json:
        spec: Json = self.specs.get(kind or "", {}).get(name) or self.general.get(name) or {}
        return spec

    def title(self, kind: str | None, name: str) -> Text:
        title: Text = self.spec(kind, name).get("title") or say(name, name)
        return title

    def judged(self, kind: str) -> list[str]:
        """The fields that this standard judges, the most telling first."""
        found = self.requirements.get(kind, {})
        uses = Counter(name for items in found.values() for item in items for name in item["inputs"])
        usual = [name for name in self.types[kind]["judged"] if name in found]
        return list(dict.fromkeys([*usual, *sorted(found, key=lambda name: -uses[name])]))
