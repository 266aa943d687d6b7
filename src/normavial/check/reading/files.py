"""The way in: tell the kind of a design from its name or content, and hand it to its reader."""

import io
import os
import re
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, BinaryIO

from normavial.check.design import Design, Request
from normavial.check.fields import Fields
from normavial.check.reading.documents import FieldsOf, parse_json, parse_yaml, read_document
from normavial.check.reading.notation import is_notation
from normavial.check.reading.records import Record, Written, build, column_for
from normavial.errors import InvalidInput
from normavial.language import excerpt, say
from normavial.sheets.decoding import error_handler, marked_encoding
from normavial.sheets.reading import is_workbook

if TYPE_CHECKING:
    from normavial.knowledge import KnowledgeBase

MAX_DOCUMENT = 50_000_000
_SUFFIXES = {
    ".xml": "landxml",
    ".landxml": "landxml",
    ".json": "json",
    ".yaml": "yaml",
    ".yml": "yaml",
    ".csv": "table",
    ".tsv": "table",
}
_XML = re.compile(r"<(\?xml|!|[\w:]*landxml)", re.IGNORECASE)
_YAML = re.compile(r"^(?:element[o]?s *:|- +[{\w]\w* *:)", re.IGNORECASE | re.MULTILINE)


def read_design(kb: "KnowledgeBase", source: Any, request: Request) -> tuple[Design, Fields]:
    name = excerpt(request.name or say("el diseño", "the design")[kb.lang], 200)
    if isinstance(source, Mapping):
        return _built(read_document(source, name, _fields_of(kb, request, name)), name, request)
    if isinstance(source, str) and is_notation(source[:100]) and not os.path.exists(source):
        source = source.encode(errors="replace")
    if isinstance(source, bytes | bytearray | memoryview):
        return _read_stream(kb, io.BytesIO(source), name, request)
    if not isinstance(source, str | os.PathLike):
        raise InvalidInput(
            es="Un diseño es una ruta, un diccionario o bytes.", en="A design is a path, a mapping or bytes."
        )
    path = os.fsdecode(source)
    try:
        with open(path, "rb") as stream:
            seekable = stream if stream.seekable() else io.BytesIO(whole(stream, path))
            return _read_stream(kb, seekable, excerpt(request.name or os.path.basename(path), 200), request)
    except (OSError, ValueError) as error:
        if isinstance(error, ValueError) and path.isprintable():  # otherwise no file can have that name
            raise
        shown, cause = excerpt(path, 300), getattr(error, "strerror", None) or error
        raise InvalidInput(es=f"No se pudo leer {shown}: {cause}.", en=f"Could not read {shown}: {cause}.") from None


def whole(stream: BinaryIO, name: str) -> bytes:
    data = stream.read(MAX_DOCUMENT + 1)
    if len(data) > MAX_DOCUMENT:
        limit = f"{MAX_DOCUMENT // 10**6} MB"
        raise InvalidInput(es=f"{name} supera el límite de {limit}.", en=f"{name} is over the limit of {limit}.")
    return data


def _fields_of(kb: "KnowledgeBase", request: Request, name: str) -> FieldsOf:
    def fields(stated: str | None) -> Fields:
        if standard := request.standard or stated:
            return Fields(kb, str(standard).strip().lower())
        known = ", ".join(kb._library.bases)
        raise InvalidInput(
            es=f"No se indica la norma de {name}. Elíjala con --standard: {known}.",
            en=f"No standard is named for {name}. Choose one with --standard: {known}.",
            input="standard",
        )

    return fields


def _built(written: Written, name: str, request: Request) -> tuple[Design, Fields]:
    if request.alignment is not None or request.profile is not None:
        raise InvalidInput(
            es=f"--alignment y --profile son para LandXML, y {name} no lo es.",
            en=f"--alignment and --profile are for LandXML, which {name} is not.",
        )
    return build(written, name, request), written.fields


def _decoded(data: bytes, errors: str | None = None) -> str:
    encoding = marked_encoding(data[:400]) or "utf-8"
    text = data.decode(encoding, errors or error_handler(encoding))
    return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")


def _kind(head: bytes, name: str) -> str:
    if is_workbook(head):
        return "table"
    text = _decoded(head, "replace").lstrip()
    if not text:
        raise InvalidInput(es=f"{name} está vacío.", en=f"{name} is empty.")
    if _XML.match(text):
        return "landxml"
    if is_notation(next((line for line in text.split("\n") if line.strip() and not line.startswith("#")), "")):
        return "notation"
    by_content = "flow" if text[0] in "{[" else "yaml" if _YAML.search(text) else "table"
    return _SUFFIXES.get(os.path.splitext(name)[1].lower(), by_content)


def _read_stream(kb: "KnowledgeBase", stream: BinaryIO, name: str, request: Request) -> tuple[Design, Fields]:
    kind, fields_of = _kind(stream.read(100_000), name), _fields_of(kb, request, name)
    stream.seek(0)
    if kind == "landxml":
        return _read_landxml(stream, name, request, fields_of(None))
    if kind == "table":
        from normavial.check.reading.tables import read_tables

        return _built(read_tables(stream, name, fields_of, request.progress), name, request)
    request.progress("reading", None)
    try:
        text = _decoded(whole(stream, name))
    except UnicodeError:
        raise InvalidInput(es=f"{name} está truncado o dañado.", en=f"{name} is truncated or damaged.") from None
    if kind == "notation":
        return _built(_read_sections(text, fields_of(None)), name, request)
    is_json = kind == "json" or (kind == "flow" and re.match(r'[\s\[{]*"', text))
    return _built(read_document((parse_json if is_json else parse_yaml)(text, name), name, fields_of), name, request)


def _read_sections(text: str, fields: Fields) -> Written:
    column = column_for("notation", fields)
    lines = ((number, line.strip()) for number, line in enumerate(text.split("\n"), 1))
    return Written(
        fields, [Record([(column, line)], "line", number) for number, line in lines if line and line[0] != "#"]
    )


def _read_landxml(stream: BinaryIO, name: str, request: Request, fields: Fields) -> tuple[Design, Fields]:
    from normavial.check.landxml.alignments import read_alignments
    from normavial.check.landxml.elements import alignment_elements

    design = build(Written(fields), name, request)
    design.alignments = read_alignments(
        stream,
        name,
        alignment=request.alignment,
        profile=request.profile,
        progress=lambda share: request.progress("reading", share),
    )
    for alignment in design.alignments:
        for element in alignment_elements(alignment):
            design.add(element)
        design.notices += [{lang: f"{alignment.name}: {text[lang]}" for lang in text} for text in alignment.notices]
    return design, fields
