"""An amendment is not in the transcription of the original edition, so it needs a citation of its own."""

from collections.abc import Iterator, Sequence

from normavial.language import Json, fold
from normavial.review.verify.discrepancies import Discrepancy, mismatch


def amendments(items: Sequence[Json]) -> list[Json]:
    """Each revision and each item added later, with what it cites."""
    found = []
    for item in items:
        if item["since"]:
            found.append({"item": item["id"], "date": item["since"], "citation": item["source"]["label"]})
        for revision in item["revisions"]:
            citation = f"{revision['authority']}, {revision['source']['label']}"
            found.append({"item": item["id"], "date": revision["date"], "citation": citation})
    return found


def check_amendments(items: Sequence[Json], head: Json) -> Iterator[Discrepancy]:
    original = {fold(item["source"]["label"]) for item in items if not item["since"]}
    for item in items:
        if item["since"] and (item["source"]["lines"] or fold(item["source"]["label"]) in original):
            yield mismatch(
                item,
                "Lo añadió una enmienda, pero cita la edición original. Ponga en «label» el acto que lo añade y su "
                "artículo, sin «lines».",
                "An amendment added it, but it cites the original edition. "
                "Give the act that adds it and its article as 'label', with no 'lines'.",
                ("source",),
            )
        for index, revision in enumerate(item["revisions"]):
            if revision["source"]["lines"] or fold(revision["authority"]) in (fold(head["name"]), head["id"]):
                yield mismatch(
                    item,
                    "La revisión cita la edición original. Ponga en «authority» el acto que la hace y en «source» su "
                    "artículo, sin «lines». Un desliz de la codificación se corrige en su sitio.",
                    "The revision cites the original edition. Give the act that makes it as 'authority' and its "
                    "article as 'source', with no 'lines'. A slip in the encoding is fixed in place.",
                    ("revisions", index),
                )
