"""Read YAML as mappings, lists and text that remember their lines.

Scalars stay text, so `4.80` and the label `3.10` keep their printed form; the models say which are numbers.
"""

import re
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from normavial.language import excerpt
from normavial.model.problems import Mistake, Path

MAX_FILE_BYTES = 1_000_000
MAX_DEPTH = 20

_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")
_UTF8_ACCENT = re.compile(rb"^\xef\xbb\xbf|[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x89][\x80-\xbf]")


class Map(dict[str, Any]):
    __slots__ = ("line", "lines")
    line: int
    lines: dict[str, int]


class Seq(list[Any]):
    """`glued` holds the places of entries that follow a comma with no space, as the 80 of `4,80`."""

    __slots__ = ("glued", "line", "lines")
    line: int
    lines: list[int]
    glued: list[int]


def decode(data: bytes, limit: int = MAX_FILE_BYTES) -> str:
    """Text as editors save it: UTF-8 with or without a mark, UTF-16 with one, or Windows-1252."""
    if len(data) > limit:
        raise Mistake(
            f"El archivo supera el límite de {limit} bytes. Divídalo.",
            f"The file is over the limit of {limit} bytes. Split it.",
        )
    for encoding in ("utf-16",) if data[:2] in (b"\xff\xfe", b"\xfe\xff") else ("utf-8-sig", "cp1252"):
        try:
            return data.decode(encoding).replace("\r\n", "\n").replace("\r", "\n")
        except UnicodeDecodeError as error:
            if encoding == "utf-8-sig" and _UTF8_ACCENT.search(data):  # as Windows-1252, every accent would be garbled
                raise Mistake(
                    "El archivo es UTF-8, pero esta línea tiene un carácter de otra codificación. Vuelva a escribirla.",
                    "The file is UTF-8, but this line has a character in another encoding. Retype the line.",
                    line=error.object.count(b"\n", 0, error.start) + 1,
                ) from None
    raise Mistake("El archivo no es texto. Guárdelo como UTF-8.", "The file is not text. Save it as UTF-8.")


def read_yaml(text: str) -> Any:
    try:
        return _build(text)
    except YAMLError as error:
        raise _syntax_mistake(error, text) from None


def line_at(node: Any, path: Path) -> int:
    """The line of the deepest part of `path` that exists."""
    line: int = getattr(node, "line", 1)
    for step in path:
        if step in (range(len(node)) if isinstance(node, Seq) else node if isinstance(node, Map) else ()):
            line, node = node.lines[step], node[step]
    return line


def _build(text: str) -> Any:
    root = _sequence(1)
    stack: list[Map | Seq] = [root]
    key: str | None = None
    last_end = -2
    for event in YAML(typ="safe").parse(text):
        kind = type(event)
        if kind is events.MappingEndEvent or kind is events.SequenceEndEvent:
            stack.pop()
            continue
        if not isinstance(event, events.NodeEvent):
            continue
        line = event.start_mark.line + 1
        if event.anchor or getattr(event, "ctag", None):
            raise Mistake(
                "No se admiten anclas, alias ni etiquetas de YAML. Entrecomille el texto que empieza por & * o !.",
                "YAML anchors, aliases and tags are not allowed. Put quotes around text that starts with & * or !.",
                line=line,
            )
        parent = stack[-1]
        node: Any
        if isinstance(event, events.ScalarEvent):
            node = event.value
            if event.style == '"' and _CONTROL.search(node):
                raise _control_mistake(line)
            if isinstance(parent, Map) and key is None:
                key = node
                _note_key(parent, node, line)
                continue
            if not event.style and node in _NULLS:
                node = None
            if isinstance(parent, Seq) and event.start_mark.index == last_end + 1 and not event.style:
                parent.glued.append(len(parent))
            last_end = event.end_mark.index
        else:
            node = _mapping(line) if kind is events.MappingStartEvent else _sequence(line)
            stack.append(node)
            if len(stack) > MAX_DEPTH + 1:
                raise Mistake(
                    f"El anidamiento supera el límite de {MAX_DEPTH} niveles.",
                    f"Nesting is over the limit of {MAX_DEPTH} levels.",
                    line=line,
                )
        if isinstance(parent, Seq):
            parent.append(node)
            parent.lines.append(line)
        elif key is None:
            raise Mistake(
                "Una clave debe ser una palabra. Ponga entre comillas el texto que empieza por { o [.",
                "A key must be a word. Put quotes around text that starts with { or [.",
                line=line,
            )
        else:
            parent[key], key = node, None
    if len(root) > 1:
        raise Mistake(
            "El archivo tiene más de un documento. Quite la línea «---».",
            "The file holds more than one document. Remove the '---' line.",
            line=root.lines[1],
        )
    return root[0] if root else None


def _mapping(line: int) -> Map:
    node = Map()
    node.line, node.lines = line, {}
    return node


def _sequence(line: int) -> Seq:
    node = Seq()
    node.line, node.lines, node.glued = line, [], []
    return node


def _note_key(parent: Map, key: str, line: int) -> None:
    if key in parent.lines:
        raise Mistake(
            f"La clave «{excerpt(key)}» ya está en la línea {parent.lines[key]}. Deje solo una.",
            f"The key '{excerpt(key)}' is already on line {parent.lines[key]}. Keep one.",
            line=line,
        )
    parent.lines[key] = line


def _syntax_mistake(error: YAMLError, text: str) -> Mistake:
    mark = getattr(error, "problem_mark", None)
    lines = text.split("\n")
    number = min(mark.line + 1, len(lines)) if mark else 1
    if control := _CONTROL.search(text):
        return _control_mistake(text.count("\n", 0, control.start()) + 1)
    if "\t" in lines[number - 1]:
        return tab_mistake(number)
    opened = getattr(error, "context_mark", None)
    if opened and re.search("flow (sequence|mapping)|quoted|simple key", getattr(error, "context", None) or ""):
        number = opened.line + 1
    problem = getattr(error, "problem", None) or str(error).partition("\n")[0]
    return Mistake(
        f"No es YAML válido ({problem}). "
        "Revise la sangría, cierre corchetes y comillas, y entrecomille el texto con «: ».",
        f"This is not valid YAML ({problem}). "
        "Check the indentation, close brackets and quotes, and quote text with ': '.",
        line=number,
    )


def tab_mistake(line: int) -> Mistake:
    return Mistake(
        "Hay un tabulador. YAML solo admite espacios para sangrar: cámbielo por espacios.",
        "There is a tab. YAML indents with spaces only: replace it with spaces.",
        line=line,
    )


def _control_mistake(line: int) -> Mistake:
    return Mistake(
        "Hay un carácter de control invisible. Vuelva a escribir la línea.",
        "There is an invisible control character. Retype the line.",
        line=line,
    )
