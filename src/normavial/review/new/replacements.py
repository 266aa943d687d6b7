"""Start an overlay's item from the text of the item that it replaces, so that only the difference is left to type."""

import re
from pathlib import Path

from normavial.errors import InvalidInput
from normavial.knowledge import KnowledgeBase
from normavial.language import Json
from normavial.review.locating import item_path
from normavial.review.new.editing import RuleText, flow
from normavial.review.new.starters import Start, citation, rule_file

# These speak of the other document. Its errata stay, or a misprint that they correct would come back.
_NOT_COPIED = ("source", "also", "since", "aliases", "examples", "derived", "relations", "lines", "skip", "tabs")


def replacement_lines(kb: KnowledgeBase, start: Start, item: Json) -> list[str]:
    if item["revisions"]:
        raise InvalidInput(
            es=f"{item['id']} tiene revisiones, y una copia las perdería. Escriba el reemplazo a mano.",
            en=f"{item['id']} has revisions, which a copy of its first text would lose. Write the replacement by hand.",
        )
    text = RuleText(Path(item_path(kb, item)).read_bytes())
    cited = kb._catalog.where(item)
    lines = []
    for key, written in text.entries(text.item([item["name"], *item["aliases"]])):
        if key == "source":
            lines += citation(start)
        elif key == "title" and start.title:
            lines.append(f"title: {flow(start.wording(start.title))}")
        elif key == "errata":  # less their references to the relations
            lines += filter(str.strip, (re.sub(r"(, )?explains: *\[[^\]]*\]", "", line) for line in written))
        elif key not in _NOT_COPIED:
            lines += written
    note = start.comment(
        f"Copia de {flow(cited)}, a la que sustituye. Cambie los valores; conserve las entradas y las unidades.",
        f"A copy of {flow(cited)}, which it replaces. Change the values; keep the inputs and the units.",
    )
    shared = [line for key, written in text.entries(text.root) if key == "quantities" for line in written]
    return [note, *rule_file(lines, shared)]
