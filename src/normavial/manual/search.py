"""The search index of one language. `theme/assets/search.js` reads it and ranks the results."""

import json
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from normavial.consult.search import words_for
from normavial.language import LANGUAGES, fold
from normavial.manual.page import Page
from normavial.manual.wording import KINDS
from normavial.trees import specs_of

_WORD = re.compile(r"[a-z]{3,}|\d+(?:\.\d+)+")
_KIND_WEIGHTS = {"table": 8, "formula": 7, "decision": 6, "definition": 4, "parameter": 3, "section": 3, "clause": 2}
_PAGE_WEIGHT = 9
_MAX_USERS = 3


class _Entry(NamedTuple):
    place: str
    title: str
    label: str
    group: tuple[str, str, str, str]  # the kind's id and name, the standard's name, and other words for the standard
    weight: int
    names: str
    text: str


def search_index(home: Page, pages: Iterable[Page]) -> bytes:
    """A script rather than JSON, so that a manual opened from a disk can load it."""
    entries = [*_items(home), *_others(home, pages)]
    groups = {group: number for number, group in enumerate(dict.fromkeys(entry.group for entry in entries))}
    postings: defaultdict[str, list[int]] = defaultdict(list)
    for number, entry in enumerate(entries):
        for word in sorted(set(_WORD.findall(fold(entry.text)))):
            postings[word].append(number)
    terms = home.edition.vocabulary["glossary"].values()
    index = {
        "groups": list(groups),
        "entries": [[e.place, e.title, e.label, groups[e.group], e.weight, e.names] for e in entries],
        "words": {word: [b - a for a, b in zip([0, *found], found, strict=False)] for word, found in postings.items()},
        "synonyms": [list(dict.fromkeys(map(fold, words_for(term)))) for term in terms],
    }
    return f"normavialSearch.load({json.dumps(index, ensure_ascii=False, separators=(',', ':'))});\n".encode()


def _items(home: Page) -> Iterator[_Entry]:
    """What a design task asks first, and what many rules use, comes first among equal matches."""
    lang, outline, catalog = home.lang, home.outline, home.catalog
    other = next(each for each in LANGUAGES if each != lang)
    asked: Counter[str] = Counter()
    for task in home.edition.vocabulary["tasks"].values():
        for place, question in enumerate(task["questions"]):
            asked[question["rule"]] = max(asked[question["rule"]], 4 if place else 8)
    for item in outline.items.values():
        head = catalog.heading(item["origin"])
        group = item["kind"], KINDS[item["kind"]][lang], head["name"], f"{head['id']} {head['issuer'][lang]}"
        weight = (
            _KIND_WEIGHTS.get(item["kind"], 0) + asked[item["name"]] + min(len(outline.used_by[item["id"]]), _MAX_USERS)
        )
        specs = specs_of(item)
        texts = [
            catalog.plain(each, item)[lang] for each in (item["text"], *(n["text"] for n in item["notes"])) if each
        ]
        texts += [spec["title"][lang] for spec in specs] + [each["label"] for each in item["also"]]
        names = " ".join([item["title"][other], *item["aliases"]])
        yield _Entry(
            outline.place(item), item["title"][lang], item["source"]["label"], group, weight, names, " ".join(texts)
        )


def _others(home: Page, pages: Iterable[Page]) -> Iterator[_Entry]:
    for page in pages:
        if page.path.partition("/")[0] not in home.catalog.bundles or page.path.endswith("/index"):
            written = " ".join(block for block in page.blocks if not block.startswith("<div"))
            yield _Entry(
                page.path, page.title, "", ("page", home.say("Página", "Page"), "", ""), _PAGE_WEIGHT, "", written
            )
    for name, term in home.edition.vocabulary["glossary"].items():
        group = "term", home.say("Glosario", "Glossary"), "", ""
        words = " / ".join(dict.fromkeys(word.lower() for word in [term["title"][home.lang], *words_for(term)]))
        yield _Entry(f"glossary#term-{name}", words.capitalize(), "", group, 0, "", term["text"][home.lang])
