"""Bytes to text, for files saved in any of the encodings that editors and spreadsheets use."""

import codecs
import io
from typing import BinaryIO

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


# Falling back byte by byte needs no second pass, and also reads a file pasted together from both encodings.
_FALLBACK = "normavial.windows-1252"
codecs.register_error(_FALLBACK, _as_windows_1252)


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a byte-order mark states, or that the zero bytes of unmarked UTF-16 show."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[0:400:2], head[1:400:2]
    if odd.count(0) > len(odd) / 2 and even.count(0) < len(even) / 10:
        return "utf-16-le"
    if even.count(0) > len(even) / 2 and odd.count(0) < len(odd) / 10:
        return "utf-16-be"
    return None


def error_handler(encoding: str) -> str:
    """How to decode bytes that are wrong for the encoding: in UTF-8 they are taken as Windows-1252."""
    return _FALLBACK if encoding.startswith("utf-8") else "strict"


def open_text(stream: BinaryIO) -> io.TextIOWrapper:
    """A seekable stream as text, with its line ends untouched. Closing the text closes the stream."""
    encoding = marked_encoding(stream.read(400)) or "utf-8"
    stream.seek(0)
    return io.TextIOWrapper(stream, encoding=encoding, errors=error_handler(encoding), newline="")
