"""Change the text of a rule file in place, so that its comments, layout, encoding and line ends stay as they are."""

import codecs
import json
import re
from collections.abc import Iterator
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.nodes import MappingNode, ScalarNode

from normavial.language import Json

_MARKS = ((codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_LE, "utf-16-le"), (codecs.BOM_UTF16_BE, "utf-16-be"))
_PLAIN = re.compile(r"[a-z_][a-z0-9_/-]*|-?\d+(\.\d+)?(\.\.-?\d+(\.\d+)?)?( [a-z][a-z0-9/]*)?")
_NOT_TEXT = ("null", "yes", "no", "on", "off", "y", "n")


def quoted(text: str) -> str:
    """JSON's strings are YAML's too, once what cannot be printed is escaped."""
    return "".join(c if c.isprintable() else f"\\U{ord(c):08x}" for c in json.dumps(text, ensure_ascii=False))


class Quoted(str):
    """Text that may look like a number, such as the label 3.10."""


def flow(value: Any) -> str:
    """Text, or lists and mappings of it, on one line."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{flow(key)}: {flow(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(flow, value)) + "]"
    if value is None:
        return "~"
    text = str(value).lower() if isinstance(value, bool) else str(value)
    plain = _PLAIN.fullmatch(text) and text not in _NOT_TEXT and not isinstance(value, Quoted)
    return text if plain else quoted(text)


class RuleText:
    """A rule file that is known to compile. Places are offsets into `text`, which has the file's own line ends."""

    def __init__(self, data: bytes) -> None:
        self.mark, self.encoding = next(((m, e) for m, e in _MARKS if data.startswith(m)), (b"", "utf-8"))
        try:
            self.text = data[len(self.mark) :].decode(self.encoding)
        except UnicodeError:
            self.encoding = "cp1252"
            self.text = data.decode(self.encoding)
        self.newline = (re.search(r"\r\n|\r|\n", self.text) or "\n")[0]
        self.root = YAML(typ="safe", pure=True).compose(self.text)

    def item(self, names: list[str]) -> Any:
        return next(each for each in entry(self.root, "items")[1].value if entry(each, "id")[1].value in names)

    def with_revision(self, names: list[str], revision: Json, lines: list[str]) -> bytes:
        """The file with one more revision: as `lines`, or on one line where the file writes it between brackets."""
        item = self.item(names)
        key, revisions = entry(item, "revisions")
        if revisions is not None and revisions.flow_style:
            place = _end(revisions.value[-1]) if revisions.value else revisions.start_mark.index + 1
            return self._spliced(place, ", " * bool(revisions.value) + flow(revision))
        if item.flow_style:
            return self._spliced(_end(item.value[-1][1]), f", revisions: [{flow(revision)}]")
        if key is None:
            indent = " " * item.value[0][0].start_mark.column
            lines = [f"{indent}revisions:", *(f"{indent}  {line}" for line in lines)]
        else:
            lines = [" " * revisions.start_mark.column + line for line in lines]
        return self._spliced(self.line_end(revisions or item), "".join(self.newline + line for line in lines))

    def line_end(self, node: Any) -> int:
        """Where the last line of a node ends, after any comment on it."""
        last = len(self.text[: _end(node)].rstrip())
        return last + len(re.split(r"[\r\n]", self.text[last:], maxsplit=1)[0])

    def entries(self, mapping: Any) -> Iterator[tuple[str, list[str]]]:
        """Each key of a mapping with its lines as written, moved to the left margin."""
        for key, value in mapping.value:
            end = _end(value) if mapping.flow_style else self.line_end(value)
            first, *rest = re.split(r"\r\n|\r|\n", self.text[key.start_mark.index : end])
            margin = 0 if mapping.flow_style else key.start_mark.column
            yield key.value, [first, *(re.sub(f"^ {{0,{margin}}}", "", line) for line in rest)]

    def _spliced(self, place: int, addition: str) -> bytes:
        # What a code page lacks is written as an escape, which YAML reads inside double quotes.
        text = self.text[:place] + addition + self.text[place:]
        return self.mark + text.encode(self.encoding, "backslashreplace")


def entry(mapping: Any, name: str) -> tuple[Any, Any]:
    return next(((key, value) for key, value in mapping.value if key.value == name), (None, None))


def _end(node: Any) -> int:
    """Where a node's own text ends. The parser takes a block to run on to whatever follows it."""
    if isinstance(node, ScalarNode) or node.flow_style:
        return int(node.end_mark.index)
    if not isinstance(node, MappingNode):
        return _end(node.value[-1])
    key, value = node.value[-1]
    empty = isinstance(value, ScalarNode) and value.start_mark.index == value.end_mark.index
    return _end(key if empty else value)
