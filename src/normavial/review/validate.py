"""Find every mistake in a standard's files: those that stop it compiling, dangling references and failed examples."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from normavial.engine.catalog import LINK, PLACEHOLDER
from normavial.knowledge import KnowledgeBase
from normavial.language import LANGUAGES, Json, say, suggestion
from normavial.model.problems import Problem
from normavial.model.reading import decode
from normavial.names import TO_DO
from normavial.review.examples import failed_examples
from normavial.review.locating import problem_at
from normavial.store.folders import read_files
from normavial.store.library import BrokenRules

_WITHOUT_TEXT = ("table", "blocks", "marks", "earlier")


def validate(kb: KnowledgeBase, standards: Iterable[str], broken: list[str] | None = None) -> list[Problem]:
    """`broken` is given the standards that do not compile, whose links and examples go unchecked."""
    problems: list[Problem] = []
    for standard in standards:
        try:
            items = list(kb._catalog.all(standard))
            problems += failed_examples(kb, items)
            problems += (problem for item in items for problem in _dangling(kb, item))
        except BrokenRules as error:
            problems += error.problems
            if broken is not None:
                broken.append(standard)
    distinct = {(each.file, each.line, each.text["en"]): each for each in problems}
    return [distinct[key] for key in sorted(distinct)]


def unfinished(kb: KnowledgeBase, standards: Iterable[str]) -> int:
    """How many lines still hold the mark that `new` leaves for words to be written. The files must compile."""
    mark = re.compile(rf"^[^#\n]*\b(?:{'|'.join(TO_DO.values())})\b", re.MULTILINE)
    folders = [folder.path for standard in standards for folder in kb._library.layers[standard]]
    files = (decode(data) for folder in folders for data in read_files(folder).values())
    return sum(len(mark.findall(text)) for text in files if any(word in text for word in TO_DO.values()))


def _dangling(kb: KnowledgeBase, item: Json) -> Iterator[Problem]:
    catalog, standard = kb._catalog, item["standard"]
    for version in (item, *(revision["item"] for revision in item["revisions"])):
        text = "\n".join(texts({key: value for key, value in version.items() if key != "revisions"}))
        for reference in dict.fromkeys(re.findall(LINK, text)):
            if catalog.link(reference, standard) is None:
                hint = suggestion(
                    reference, (w for each in catalog.all(standard) for w in (each["name"], each["source"]["label"]))
                )
                fault = say(
                    f"El enlace [[{reference}]] no lleva a ningún id ni rótulo.{hint['es']}",
                    f"The link [[{reference}]] leads to no id or label.{hint['en']}",
                )
                yield problem_at(kb, item, fault, near=f"[[{reference}]]")
        for reference in dict.fromkeys(re.findall(PLACEHOLDER, text)):
            if catalog.value(reference, version) is None:
                fault = say(
                    f"{{{reference}}} no es un valor de esta cláusula ni de otra. Defínalo en «values».",
                    f"{{{reference}}} is not a value of this clause or another. Define it under 'values'.",
                )
                yield problem_at(kb, item, fault, near=f"{{{reference}}}")


def texts(part: Any) -> Iterator[str]:
    """All the text for people in a part of a bundle, in both languages."""
    if isinstance(part, dict):
        yield from (part[lang] for lang in LANGUAGES if isinstance(part.get(lang), str))
        for key, value in part.items():
            if key == "table" and "axes" in value:
                yield from texts([axis["beyond"] for axis in value["axes"]])
            elif key not in _WITHOUT_TEXT:
                yield from texts(value)
    elif isinstance(part, list):
        for value in part:
            yield from texts(value)
