"""Find items by words in either language, by id or by printed label, whatever the accents and case."""

import re
from collections.abc import Iterable

from normavial.engine.catalog import Catalog
from normavial.language import Json, fold
from normavial.trees import specs_of

_FILLERS = frozenset("a al and de del el en for in la las los of para por the un una y".split())  # noqa: SIM905
_KIND_BONUS = {"table": 1.5, "formula": 1.5, "decision": 1.0, "requirement": -1.5}


def search(catalog: Catalog, glossary: Json, query: str, standard: str | None = None) -> list[Json]:
    """Items that hold every word, or another country's word for it; the best first."""
    words = [word for word in _words(query) if word not in _FILLERS] or _words(query)
    wanted = [_alternatives(word, glossary) for word in words]
    labelled = {item["id"] for item in catalog.labelled(query.strip(), standard)}
    scored = []
    for item in catalog.items(standard) if words else ():
        score = _score(item, wanted) + 100 * (item["id"] in labelled or item["id"] == query.strip())
        if score > 0:
            scored.append((score + _KIND_BONUS.get(item["kind"], 0), item))
    return [item for _, item in sorted(scored, key=lambda pair: -pair[0])]


def words_for(term: Json) -> list[str]:
    """A term of the glossary in both languages, and as each standard says it."""
    return [*term["title"].values(), *(word for words in term["words"].values() for word in words)]


def _words(text: str) -> list[str]:
    return re.findall(r"\w+(?:\.\w+)*", fold(text))


def _stem(word: str) -> str:
    """Enough for radios to find radio, and minima to find minimo."""
    return re.sub(r"(?:[aeo]?s|[aeo])$", "", word) if len(word) > 4 and word.isalpha() else word


def _alternatives(word: str, glossary: Json) -> list[tuple[str, float]]:
    """Each spelling that answers for the word, with its weight."""
    found = {_stem(word): 1.0}
    for term in glossary.values():
        stems = [_stem(" ".join(_words(name))) for name in words_for(term)]
        if _stem(word) in stems:
            found = dict.fromkeys(stems, 0.8) | found
    return [(f" {stem}", weight) for stem, weight in found.items()]


def _joined(texts: Iterable[str]) -> str:
    return " " + " ".join(_words(" ".join(texts)))


def _score(item: Json, wanted: list[list[tuple[str, float]]]) -> float:
    specs = specs_of(item)
    places = (
        (10, _joined([*item["title"].values(), item["id"], *item["aliases"]])),
        (8, _joined(source["label"] for source in (item["source"], *item["also"]))),
        (3, _joined(title for spec in specs for title in spec["title"].values())),
        (2, _joined([*(item["text"] or {}).values(), *(t for note in item["notes"] for t in note["text"].values())])),
    )
    total = 0.0
    for spellings in wanted:
        best = max((worth * weight for worth, text in places for stem, weight in spellings if stem in text), default=0)
        if not best:
            return 0
        total += best
    # Of two titles that both match, the shorter says less besides.
    return total + 10 / (1 + len(item["title"]["es"].split()))
