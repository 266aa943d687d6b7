"""Words that the readers, the findings and the reports share."""

import re
from collections.abc import Iterable

from normavial.language import Text, excerpt, say

VERDICTS = {
    "fail": say("No cumple", "Fail"),
    "advisory": say("Advertencia", "Advisory"),
    "not_checked": say("Sin revisar", "Not checked"),
    "pass": say("Cumple", "Pass"),
}
FORCES = {
    "required": say("exigido", "required"),
    "recommended": say("recomendado", "recommended"),
    "permitted": say("permitido", "permitted"),
    "informative": say("informativo", "informative"),
}


def listed(names: Iterable[str], most: int = 20) -> str:
    shown = list(names)
    return ", ".join(excerpt(name) for name in shown[:most]) + (", …" if len(shown) > most else "")


def prefixed(prefix: Text, text: Text) -> Text:
    return {lang: f"{prefix[lang]}: {text[lang]}" for lang in text}


def measured(es: str, en: str) -> Text:
    """A text in which every point between digits is a decimal point."""
    return say(re.sub(r"(?<=[0-9])\.(?=[0-9])", ",", es), en)
