"""Find items by words in either language, by id or by printed label, whatever the accents and case."""

import re
from collections.abc import Iterable

from normavial.engine.catalog import Catalog
from normavial.errors import InvalidInput
from normavial.language import Json, excerpt, fold, suggestion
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


def referred_to(catalog: Catalog, reference: str, standard: str | None) -> tuple[list[Json], list[Json]]:
    """The items to show in full, and those only to list. A label means its tables, or else its section."""
    named = re.fullmatch(r"([a-z][a-z0-9-]*)[/ ](.+)", reference)
    if named and named[1] in catalog.bases:
        standard, reference = named[1], named[2]
    standards = [catalog.standard_id(standard)] if standard else list(catalog.bundles)
    if by_id := [item for each in standards if "/" not in reference and (item := catalog.find(reference, each))]:
        return by_id, []
    found = catalog.labelled(reference, standard)
    if not found and re.fullmatch(r"[a-z0-9/_-]*[a-z_]{3}[a-z0-9/_-]*", reference):
        catalog.stored(f"{standard}/{reference}" if standard else reference)  # refuses, with the nearest id
    if not found:
        hint = suggestion(reference, (item["source"]["label"] for item in catalog.all(standard)))
        raise InvalidInput(
            es=f"Ningún ítem tiene el id o el rótulo «{excerpt(reference)}».{hint['es']} Pruebe «normavial search».",
            en=f"No item has the id or label '{excerpt(reference)}'.{hint['en']} Try 'normavial search'.",
        )
    chosen: list[Json] = []
    for each in standards:
        own = [item for item in found if item["standard"] == each]
        leading = [item for item in own if item["source"]["label"] == own[0]["source"]["label"]]
        chosen += [item for item in leading if item["kind"] in ("section", "table")] or leading
    tables = [item for item in catalog.labelled(f"Tabla {reference}", standard) if item["kind"] == "table"]
    shown = {item["id"]: item for item in chosen + tables}
    listed = [item for item in found if not {item["id"], f"{item['standard']}/{item['section']}"} & set(shown)]
    return list(shown.values()), listed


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
    places = (
        (10, _joined([*item["title"].values(), item["id"], *item["aliases"]])),
        (8, _joined(source["label"] for source in (item["source"], *item["also"]))),
        (3, _joined(title for spec in specs_of(item) for title in spec["title"].values())),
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
