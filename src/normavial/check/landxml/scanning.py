"""One pass over a LandXML file that keeps what describes alignments and lets surfaces stream by."""

import codecs
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import BinaryIO
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from normavial.errors import InvalidInput
from normavial.sheets.decoding import error_handler, marked_encoding

MAX_DEPTH = 100
MAX_NODES = 1_000_000
MAX_TAG = 4_000_000
MAX_TEXT = 50_000_000
_CHUNK = 1 << 20
_KEPT = {"Units", "Alignment", "Roadway"}
_DROPPED = {"CrossSects", "Feature", "Cant", "GradeModel"}
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]{1,40})["']""")

Progress = Callable[[float], None]


@dataclass
class Document:
    """The kept subtrees, without namespaces, and the text of the named points that they refer to."""

    parts: list[Element] = field(default_factory=list)
    points: dict[str, str] = field(default_factory=dict)


def scan(stream: BinaryIO, name: str, progress: Progress | None = None) -> Document:
    document = Document(_Scanner(name, lambda tag, _: tag in _KEPT).run(stream, progress))
    referrers = [node for part in document.parts for node in part.iter() if "pntRef" in node.attrib]
    # A survey can hold millions of points, so only those in use are fetched, in a pass of their own.
    links: dict[str, str] = {}
    wanted = {node.attrib["pntRef"] for node in referrers if not (node.text or "").strip()}
    for _ in range(3):  # a point may refer to another
        if not wanted:
            break
        for point in _points(stream, name, wanted):
            if (point.text or "").strip():
                document.points[point.attrib["name"]] = point.text or ""
            elif "pntRef" in point.attrib:
                links[point.attrib["name"]] = point.attrib["pntRef"]
        wanted = {links[key] for key in wanted & links.keys()} - document.points.keys()
    for key, target in reversed(links.items()):
        if target in document.points:
            document.points.setdefault(key, document.points[target])
    return document


def _points(stream: BinaryIO, name: str, wanted: set[str]) -> list[Element]:
    return _Scanner(name, lambda tag, attributes: tag == "CgPoint" and attributes.get("name") in wanted).run(stream)


class _Scanner:
    def __init__(self, name: str, keeps: Callable[[str, dict[str, str]], bool]) -> None:
        self.name, self.keeps = name, keeps
        self.parts: list[Element] = []
        self.builder: TreeBuilder | None = None
        self.depth = self.nodes = self.characters = 0
        self.kept_at = self.dropped_at = 0
        self.parser = expat.ParserCreate()
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.EntityDeclHandler = self._entity

    def run(self, stream: BinaryIO, progress: Progress | None = None) -> list[Element]:
        size, fed, whole = stream.seek(0, 2), 0, False
        try:
            for text in _decoded(stream, self.name):
                self.parser.Parse(text, False)
                fed += len(text)
                if fed - self.parser.CurrentByteIndex > MAX_TAG:
                    raise self._over(f"{MAX_TAG // 10**6} MB en una etiqueta", f"{MAX_TAG // 10**6} MB in one tag")
                if progress:
                    progress(stream.tell() / size)
            whole = True
            self.parser.Parse("", True)
        except expat.ExpatError as error:
            if whole:
                raise InvalidInput(
                    es=f"{self.name} está truncado: termina en la línea {error.lineno} sin cerrar el documento.",
                    en=f"{self.name} is truncated: it ends at line {error.lineno} before the document closes.",
                ) from None
            raise InvalidInput(
                es=f"{self.name} no es XML válido: {error}.", en=f"{self.name} is not valid XML: {error}."
            ) from None
        return self.parts

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise self._over(f"{MAX_DEPTH} niveles de anidamiento", f"{MAX_DEPTH} levels of nesting")
        if self.dropped_at:
            return
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        if self.builder is None:
            if self.depth == 1 and tag.lower() != "landxml":
                raise InvalidInput(
                    es=f"{self.name} no es LandXML: su elemento raíz es <{tag[:40]}>.",
                    en=f"{self.name} is not LandXML: its root element is <{tag[:40]}>.",
                )
            if tag in ("Surfaces", "Parcels"):
                self.dropped_at = self.depth
            if not self.keeps(tag, attributes):
                return
            self.builder, self.kept_at = TreeBuilder(), self.depth
            self.parser.CharacterDataHandler = self._text
        elif tag in _DROPPED:
            self.dropped_at = self.depth
            return
        self.nodes += 1
        if self.nodes > MAX_NODES:
            raise self._over(f"{MAX_NODES} etiquetas en sus alineamientos", f"{MAX_NODES} tags in its alignments")
        self.builder.start(tag, attributes)

    def _end(self, tag: str) -> None:
        if self.dropped_at:
            if self.depth == self.dropped_at:
                self.dropped_at = 0
        elif self.builder is not None:
            node = self.builder.end(tag.rpartition(":")[2])
            if self.depth == self.kept_at:
                self.parts.append(node)
                self.builder = self.parser.CharacterDataHandler = None
        self.depth -= 1

    def _text(self, text: str) -> None:
        if self.builder is not None and not self.dropped_at:
            self.characters += len(text)
            if self.characters > MAX_TEXT:
                size = f"{MAX_TEXT // 10**6} MB"
                raise self._over(f"{size} de texto en sus alineamientos", f"{size} of text in its alignments")
            self.builder.data(text)

    def _entity(self, *_: object) -> None:
        raise InvalidInput(
            es=f"{self.name} declara entidades XML, que LandXML no usa y que se rechazan por seguridad.",
            en=f"{self.name} declares XML entities, which LandXML does not use and which are refused for safety.",
        )

    def _over(self, es: str, en: str) -> InvalidInput:
        return InvalidInput(es=f"{self.name} supera el límite de {es}.", en=f"{self.name} is over the limit of {en}.")


def _decoded(stream: BinaryIO, name: str) -> Iterator[str]:
    """The text in chunks. Expat alone knows few encodings, and trusts a declaration that an editor has outdated."""
    stream.seek(0)
    chunk = stream.read(_CHUNK)
    declared = _DECLARED.match(chunk)
    encoding = marked_encoding(chunk) or (declared[1].decode().lower() if declared else "utf-8")
    try:
        if not marked_encoding(chunk):
            is_ascii_based = b"<LandXML \\u".decode(encoding, "replace") == "<LandXML \\u"
            if not is_ascii_based or codecs.lookup(encoding).name in ("utf-8", "ascii", "iso8859-1", "cp1252"):
                encoding = "utf-8"  # its fallback reads Western text, whichever of these it really is
        decoder = codecs.getincrementaldecoder(encoding)(error_handler(encoding))
        yield decoder.decode(chunk).lstrip("\ufeff \t\r\n")
        while chunk := stream.read(_CHUNK):
            yield decoder.decode(chunk)
        yield decoder.decode(b"", True)
    except (LookupError, UnicodeError):
        raise InvalidInput(
            es=f"{name} no se puede leer como {encoding}: está truncado, dañado o mal declarado.",
            en=f"{name} cannot be read as {encoding}: it is truncated, damaged or wrongly declared.",
        ) from None
