"""The outcome of a check, and the forms that it is written in."""

import io
import json
import os
from collections import Counter
from collections.abc import Iterator
from typing import Any

from normavial.check.design import Design, Unusable
from normavial.check.fields import Fields
from normavial.check.findings import Finding
from normavial.check.stations import SpeedRange
from normavial.check.wording import VERDICTS
from normavial.errors import InvalidInput
from normavial.language import LANGUAGES, Json, excerpt
from normavial.quantities import jsonable, tidy
from normavial.sheets import replacing
from normavial.version import VERSION

FORMATS = ("html", "xlsx", "csv", "json", "txt")
_PIECE = 1000  # findings


class Report:
    """Made by `KnowledgeBase.check`. `findings` are in the design's order, one for each element and quantity."""

    def __init__(
        self, fields: Fields, design: Design, findings: list[Finding], speeds: list[SpeedRange], not_given: Json
    ) -> None:
        self.findings, self.standard = findings, fields.standard
        self._fields, self._design, self._speeds, self._not_given = fields, design, speeds, not_given
        self._kb = fields.kb

    @property
    def summary(self) -> dict[str, int]:
        """How many findings have each verdict."""
        counts = Counter(finding.verdict for finding in self.findings)
        return {verdict: counts[verdict] for verdict in VERDICTS}

    @property
    def exit_code(self) -> int:
        """1 with any failure, 2 when nothing at all could be checked, and otherwise 0."""
        summary = self.summary
        return 1 if summary["fail"] else 0 if summary["pass"] or summary["advisory"] else 2

    @property
    def notices(self) -> list[str]:
        """What there is to say about the file, such as a column that is not known."""
        return [text[self._kb.lang] for text in self._design.notices]

    def to_dict(self, lang: str | None = None) -> Json:
        lang = self._language(lang)
        return {"findings": [finding.to_dict(lang) for finding in self.findings], **self._head(lang)}

    def to_html(self, lang: str | None = None) -> str:
        """One self-contained, printable page."""
        from normavial.check.report.page import page

        return page(self, self._language(lang))

    def to_bytes(self, format: str, lang: str | None = None) -> bytes:
        """The report as a file: `html`, `xlsx`, `csv`, `json` or `txt`."""
        lang = self._language(lang)
        if known_format(format) in ("xlsx", "csv"):
            from normavial.check.report.workbook import write_tables

            stream = io.BytesIO()
            write_tables(stream, self, format, lang)
            return stream.getvalue()
        if format == "json":
            return b"".join(piece.encode(errors="replace") for piece in self._json(lang))
        return (self.to_html(lang) if format == "html" else self._text(lang)).encode(errors="replace")

    def write(self, path: str | os.PathLike[str], lang: str | None = None) -> None:
        """Save it in the format that the name ends in. An earlier file is replaced whole or not at all."""
        data = self.to_bytes(format_of(path), lang)
        with replacing(path) as stream:
            stream.write(data)

    def __str__(self) -> str:
        return self._text(self._kb.lang)

    def __repr__(self) -> str:
        return f"<Report {self._design.name}: {self.summary}>"

    def _language(self, lang: str | None) -> str:
        if lang is not None and lang not in LANGUAGES:
            raise InvalidInput(es="El idioma es «es» o «en».", en="The language is 'es' or 'en'.")
        return lang or self._kb.lang

    def _text(self, lang: str) -> str:
        from normavial.check.report.terminal import terminal_text

        return terminal_text(self, lang, every=True)

    def _json(self, lang: str, ascii: bool = False) -> Iterator[str]:
        """In pieces, to spare memory, and one finding a line: indenting them would take the slow encoder."""
        encode = json.JSONEncoder(ensure_ascii=ascii, allow_nan=False, check_circular=False).encode
        yield '{\n  "findings": ['
        for start in range(0, len(self.findings), _PIECE):
            lines = [encode(finding.to_dict(lang)) for finding in self.findings[start : start + _PIECE]]
            yield ("," if start else "") + "\n    " + ",\n    ".join(lines)
        yield "\n  ]," + json.dumps(self._head(lang), ensure_ascii=ascii, allow_nan=False, indent=2)[1:] + "\n"

    def _standards(self) -> list[Json]:
        return [self._fields.bundle["standard"], *self._fields.bundle["overlays"]]

    def _defaults(self) -> dict[str, Any]:
        return {
            name: tidy(value) for name, value in self._design.stated_defaults.items() if type(value) is not Unusable
        }

    def _head(self, lang: str) -> Json:
        design = self._design
        return {
            "summary": self.summary,
            "notices": [text[lang] for text in design.notices],
            "not_given": {kind: list(names) for kind, names in self._not_given.items()},
            "design": {"name": design.name, "title": design.title, "elements": len(design.elements)},
            "defaults": jsonable(self._defaults()),
            "speeds": [jsonable(tidy(each._asdict())) for each in self._speeds],
            "alignments": [
                {
                    "name": each.name,
                    "length": round(each.length, 3),
                    "profile": each.profile_name,
                    "profiles": list(each.profile_names),
                }
                for each in design.alignments
            ],
            "standard": self.standard,
            "standing": {head["id"]: head["standing"][lang] for head in self._standards()},
            "as_of": self._kb.as_of,
            "as_printed": self._kb.as_printed,
            "version": {"normavial": VERSION, "rules": self._fields.bundle["hash"]},
        }


def known_format(format: str) -> str:
    if format not in FORMATS:
        raise InvalidInput(
            es=f"«{excerpt(format)}» no es un formato de informe. Use: {', '.join(FORMATS)}.",
            en=f"'{excerpt(format)}' is not a format of report. Use: {', '.join(FORMATS)}.",
        )
    return format


def format_of(path: str | os.PathLike[str]) -> str:
    suffix = os.path.basename(path).rpartition(".")[2].lower()
    return known_format("html" if suffix == "htm" else suffix)
