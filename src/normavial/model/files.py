"""The three kinds of file: a standard's description, its rule files, and the shared vocabulary."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from normavial.language import excerpt
from normavial.model.items import AnyItem
from normavial.model.parts import ElementType, Quantity
from normavial.model.problems import Mistake
from normavial.model.scalars import Date, Lines, Model, Name, Number, Scalar, StandardId, Wording, Words

FORMAT = 1


def _known_format(value: Any) -> int:
    if value != str(FORMAT):
        raise Mistake(
            f"Esta versión de normavial lee el formato {FORMAT}, no el «{excerpt(value)}». Corríjalo o actualícela.",
            f"This version of normavial reads format {FORMAT}, not '{excerpt(value)}'. Correct it, or upgrade.",
        )
    return FORMAT


class File(Model):
    format: Annotated[Literal[1], BeforeValidator(_known_format)]
    """The version of the rule format."""
    quantities: dict[Name, Quantity] = {}
    """Inputs that several items share."""
    elements: dict[Name, ElementType] = {}
    """Types of design element."""


class Transcription(Model):
    """The text that line numbers refer to."""

    file: Annotated[str, Field(pattern=r"^\w[\w .-]*$")]
    """Its file name, without a folder."""
    sha256: Annotated[str, Field(pattern="^[0-9a-f]{64}$")]
    """Its SHA-256, so that `verify` notices another text."""


class StandardFile(File):
    """What a standard is, and how it stands."""

    id: StandardId
    """The first part of every rule id, such as cl-redevu."""
    name: Words
    """How citations name it."""
    title: Wording
    """Its full title."""
    issuer: Wording
    """Who issued it."""
    edition: Words
    """Its edition or year."""
    date: Date | None = None
    """When it took effect. An earlier --as-of is not_in_force."""
    standing: Wording
    """Its legal standing, shown wherever an answer might be taken for current law."""
    extends: StandardId | None = None
    """Makes the folder an overlay: its items replace or add to those of that standard."""
    transcription: Transcription | None = None
    """The text that `verify` holds it to."""


class LeftOut(Model):
    """A passage that is not encoded."""

    lines: Lines
    """Its first and last line."""
    reason: Literal["history", "illustration", "absent_figure", "illegible", "front_matter"]
    """The kind of reason."""
    note: Wording
    """What the passage is."""
    numbers: list[Number] | None = None
    """Only these numbers of the passage are left out."""


class RuleFileHead(File):
    left_out: list[LeftOut] = []
    """Passages that are not encoded, with the reason."""


class RuleFile(RuleFileHead):
    """Items of a standard: one table with the rules that read it, or the clauses of a section."""

    items: list[Annotated[AnyItem, Field(discriminator="kind")]] = []
    """Sections, definitions, clauses, parameters, tables, formulas, decisions and requirements."""


class Comparison(Model):
    """One question, put to every standard that has a rule of that name."""

    rule: Name
    """The rule's id, without its standard."""
    title: Wording
    """What is asked."""
    over: Annotated[dict[Name, Annotated[list[Scalar], Field(max_length=50)]], Field(min_length=1, max_length=1)]
    """The input that varies down the table, with its values."""
    inputs: dict[Name, Scalar | list[Scalar]] = {}
    """The other inputs. Of a list of choices, each standard takes the first that it knows."""
    field: Name | None = None
    """The field to compare, when the rule answers with a record."""


class Task(Model):
    """A design task, for which the manual puts the standards side by side."""

    title: Wording
    """Its name."""
    text: Wording
    """What it is about."""
    questions: list[Comparison] = []
    """The rules to compare. The manual's search ranks the earlier ones higher."""
    elements: list[Name] = []
    """Types of design element whose requirements are listed."""
    see: list[str] = []
    """Further items to list, as standard/id."""


class Term(Model):
    """One idea, and each country's word for it."""

    title: Wording
    """The term."""
    text: Wording
    """What it means."""
    words: dict[StandardId, list[Words]] = {}
    """The words that each standard uses."""


class DrawingUse(Model):
    """Where the manual shows one of its drawings, and how it is lettered there."""

    drawing: Name
    """The drawing, such as reverse_curve."""
    rules: list[str] = []
    """Items that show it: standard/id, or an id alone for that of every standard."""
    tasks: list[Name] = []
    """Design tasks that show it."""
    symbols: dict[Name, Words | None] = {}
    """The symbol of a dimension beside these items, such as L_T; ~ leaves the dimension out."""


class VocabularyFile(File):
    """Names shared by all standards."""

    tasks: dict[Name, Task] = {}
    """Design tasks."""
    glossary: dict[Name, Term] = {}
    """Terms across countries."""
    drawings: dict[Name, DrawingUse] = {}
    """Uses of the manual's drawings, each under a name of its own."""
