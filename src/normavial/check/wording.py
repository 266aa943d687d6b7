"""Words that the readers, the findings and the reports share."""

from collections.abc import Iterable

from normavial.language import Text, excerpt, joined, say, with_decimal_mark
from normavial.names import VERDICT_NAMES, capitalised

VERDICTS = capitalised(VERDICT_NAMES)


def listed(names: Iterable[str], most: int = 20) -> str:
    shown = list(names)
    return ", ".join(excerpt(name) for name in shown[:most]) + (", …" if len(shown) > most else "")


def prefixed(prefix: Text, text: Text) -> Text:
    return joined(prefix, ": ", text)


def measured(es: str, en: str) -> Text:
    """A text in which every point between digits is a decimal point."""
    return say(with_decimal_mark(es, "es"), en)
