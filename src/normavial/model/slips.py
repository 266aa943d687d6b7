"""Slips of typing in a rule file's text, where YAML stops at the first, says little, or misreads in silence."""

import re
from collections.abc import Iterator
from typing import Any

from normavial.language import excerpt
from normavial.model.problems import Mistake
from normavial.model.reading import Map, tab_mistake

_HARMLESS = ("items", "text")  # left empty, they change no answer
_NO_VALUE = re.compile(r": *(?:$|[#,}])")  # much quicker to find than the key before it
_BARE_KEY = re.compile(rf"\b(\w+){_NO_VALUE.pattern}")
_KEY = r"^ *(?:- +)?"
_PROSE = _KEY + r"(?:es|en|name|label|authority|edition|printed|corrected): +[^\s\"'|>{\[#]"

# (what a line holds, Spanish, English)
_BREAKING = (
    (
        r"^(?:<{7}|>{7})",
        "Queda una marca de conflicto de git. Deje una de las dos versiones y borre las líneas <<<<, ==== y >>>>.",
        "A git conflict marker is left. Keep one of the two versions and delete the <<<<, ==== and >>>> lines.",
    ),
    (
        r"^```",
        "Esta línea de ``` no es parte del archivo. Bórrela.",
        "This line of ``` is no part of the file. Delete it.",
    ),
    (
        _KEY + r"[a-z_]+:[\w{\[\"]",
        "Falta un espacio tras los dos puntos.",
        "A space is missing after the colon.",
    ),
    (
        _PROSE + r"[^#]*?:(?: |$)",
        "Los dos puntos cortan el texto. Póngalo entero entre comillas.",
        "A colon cuts the text. Put quotes around all of it.",
    ),
)
_MISLEADING = (
    (
        _KEY + r"(?:-|\w+: *|\[[^\"'#]*)?[\u00a0\u200b\u202f\ufeff]",
        "Hay un espacio especial, de los que deja copiar de Word o de la web. Vuelva a escribir los de esta línea.",
        "There is a special space, as pasting from Word or the web leaves. Retype the spaces of this line.",
    ),
    (
        _PROSE + r"[^#]*(?<= )#\w",
        "Desde «#» se perdería el texto, como un comentario. Póngalo entre comillas, o deje un espacio tras el #.",
        "From '#' on, the text would be lost as a comment. Put quotes around it, or a space after the #.",
    ),
)


def slips_in_unreadable(text: str) -> list[Mistake]:
    """Every line that may be why the text is not YAML."""
    lines = text.split("\n")
    tabs = [tab_mistake(number) for number, line in enumerate(lines, 1) if re.match(r" *\t\s*[^\s#]", line)]
    return [*tabs, *_matching(lines, _BREAKING), *_matching(lines, _MISLEADING)]


def slips_in_readable(text: str, root: Any) -> list[Mistake]:
    """What YAML takes to mean something other than what was meant."""
    lines = text.split("\n")
    keyed = ((number, line) for number, line in enumerate(lines, 1) if _NO_VALUE.search(line))
    bare = {(number, key) for number, line in keyed for key in _BARE_KEY.findall(line)}
    return [*_matching(lines, _MISLEADING), *_unfilled(root, bare)]


def _matching(lines: list[str], slips: tuple[tuple[str, str, str], ...]) -> Iterator[Mistake]:
    for pattern, es, en in slips:
        holds = re.compile(pattern).match
        yield from (Mistake(es, en, line=number) for number, line in enumerate(lines, 1) if holds(line))


def _unfilled(node: Any, bare: set[tuple[int, str]]) -> Iterator[Mistake]:
    """`min:` with nothing after it would drop a bound, and `when:` make a case always hold."""
    if isinstance(node, Map):
        for key, line in node.lines.items():
            if node[key] is None and (line, key) in bare and key not in _HARMLESS:
                yield Mistake(
                    f"A «{excerpt(key)}» le falta el valor. Escríbalo, o quite la clave. Un blanco a propósito es ~.",
                    f"'{excerpt(key)}' has no value. Write it, or remove the key. A blank that is meant is ~.",
                    line=line,
                )
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        if not isinstance(child, str):
            yield from _unfilled(child, bare)
