"""Spanish and English: bilingual text, numbers as each language writes them, and accent-blind matching."""

import math
import os
import re
import unicodedata
from collections.abc import Callable, Iterable
from typing import Any

LANGUAGES = ("es", "en")

Text = dict[str, str]
Json = dict[str, Any]


def say(es: str, en: str) -> Text:
    return {"es": es, "en": en}


def both(write: Callable[[str], str]) -> Text:
    """What `write` gives for each language."""
    return {lang: write(lang) for lang in LANGUAGES}


def joined(*parts: Text | str) -> Text:
    """A plain string is the same in both languages."""
    return both(lambda lang: "".join(part if isinstance(part, str) else part[lang] for part in parts))


def locale_language() -> str:
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if value := os.environ.get(variable):
            return "es" if value.lower().startswith("es") else "en"
    if os.name == "nt":
        import locale

        return "es" if (locale.getlocale()[0] or "").lower().startswith(("es", "spanish")) else "en"
    return "en"


def fold(text: str) -> str:
    """Lower case without accents, with `_` and runs of spaces as one space."""
    if not text.isascii():
        text = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return " ".join(text.casefold().replace("_", " ").split())


def nearest(word: str, known: Iterable[str]) -> str | None:
    from difflib import get_close_matches

    folded = {fold(name): name for name in known}
    matches = get_close_matches(fold(word[:200]), folded, n=1, cutoff=0.6)
    return folded[matches[0]] if matches else None


def suggestion(word: str, known: Iterable[str]) -> Text:
    """A sentence that offers the nearest known name, with a space before it; empty if none is near."""
    name = nearest(word, known)
    return say(f" ¿Quiso decir «{name}»?", f" Did you mean '{name}'?") if name else say("", "")


def printable(text: str) -> str:
    return "".join(c if c.isprintable() else " " for c in text)


def excerpt(value: object, limit: int = 60) -> str:
    """A user's value, made short and printable for a message."""
    if isinstance(value, int) and abs(value) > 10**limit:
        return f"> 1e{limit}"
    try:
        text = printable(str(value)[: limit + 1])
    except ValueError:  # it holds an integer with more digits than Python will write
        return f"<{type(value).__name__}>"
    return text if len(text) <= limit else text[:limit] + "…"


def with_decimal_mark(text: str, lang: str) -> str:
    """For a text in which every point between digits is a decimal point."""
    return re.sub(r"(?<=[0-9])\.(?=[0-9])", ",", text) if lang == "es" else text


def number_text(value: float, lang: str, unit: str | None = None) -> str:
    """Up to three decimals, or four figures below 1. Metres that are not whole show their centimetres."""
    if math.isinf(value):
        text = "∞" if value > 0 else "-∞"
    else:
        decimals = 3 if abs(value) >= 1 or value == 0 else min(12, 3 - math.floor(math.log10(abs(value))))
        text = f"{value:.{decimals}f}".rstrip("0").rstrip(".")
        if text == "-0":
            text = "0"
        if unit == "m" and text[-2:-1] == ".":
            text += "0"
    return text.replace(".", ",") if lang == "es" else text
