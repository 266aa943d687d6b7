"""Which quantity a heading names, in either language."""

import unicodedata
from collections.abc import Iterable, Iterator

from normavial.language import LANGUAGES, Json, fold
from normavial.sheets.cells import split_heading
from normavial.units import named_unit

_LINKS = frozenset(("de", "del", "el", "la", "los", "las", "of", "the"))


def word_key(text: str) -> str:
    """`Longitud de la cuña`, `longitud de cuña` and `Longitud cuña` are one heading."""
    words = fold(text.replace("-", " ")).split()
    return " ".join([*words[:1], *(word for word in words[1:-1] if word not in _LINKS), *words[1:][-1:]])


def names_by_word(names: Iterable[str], described: Iterable[tuple[str, Json]]) -> dict[str, list[str]]:
    """The names that each word may stand for: a name itself, then by title, then by alias."""
    described = list(described)
    pairs = [(name, name) for name in names]
    pairs += [(each.get("title", each)[lang], name) for name, each in described for lang in LANGUAGES]
    pairs += [(alias, name) for name, each in described for alias in each.get("aliases", ())]
    found: dict[str, list[str]] = {}
    for word, name in dict.fromkeys(pairs):
        if name not in found.setdefault(word_key(word), []):
            found[word_key(word)].append(name)
    return found


def heading_readings(text: str) -> Iterator[tuple[str, str | None]]:
    """The word and the unit that a heading may be, likeliest first: as a whole, as `Radius (m)`, or as `radius_m`."""
    text = unicodedata.normalize("NFKC", text)
    yield word_key(text), None
    name, unit = split_heading(text)
    yield word_key(name), unit
    name, _, unit = text.replace("_", " ").rpartition(" ")
    if named_unit(unit) and unit.lower() != "in":  # `radius_in` is more often an inner radius than inches
        yield word_key(name.rstrip(",").removesuffix(" en").removesuffix(" in")), unit
