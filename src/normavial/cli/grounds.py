"""The lines that follow an answer: its citations, its notices, and the standing of the standards that it rests on."""

from collections.abc import Iterable

from normavial.engine.answer import citation_text
from normavial.knowledge import KnowledgeBase
from normavial.language import Json, say

_SOURCE = say("Fuente", "Source")
_STANDING = say("Vigencia", "Standing")


def source_lines(kb: KnowledgeBase, report: Json) -> list[str]:
    """The citations and notices of a `to_dict()`."""
    cited = [
        citation_text(each, kb._catalog.heading(each["standard"])["name"], kb.lang)
        for each in report.get("citations", ())
    ]
    notices = [f"[{notice['code']}] {notice['message']}" for notice in report.get("notices", ())]
    return [f"{_SOURCE[kb.lang]}: {each}" for each in cited] + notices


def standing_lines(kb: KnowledgeBase, standards: Iterable[str]) -> list[str]:
    heads = [kb._catalog.heading(each) for each in dict.fromkeys(standards)]
    lines = []
    for head in heads:
        whose = f" ({head['name']})" if len(heads) > 1 else ""
        lines.append(f"{_STANDING[kb.lang]}{whose}: {head['standing'][kb.lang]}")
    return lines
