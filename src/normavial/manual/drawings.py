"""Dimensioned drawings as inline SVG."""

from normavial.language import Json


def drawing(name: str, lang: str, item: Json | None = None, vocabulary: Json | None = None) -> str:
    return ""


def drawings_for(item: Json, vocabulary: Json) -> list[str]:
    return []


def drawings_for_task(task: str, vocabulary: Json) -> list[str]:
    return []
