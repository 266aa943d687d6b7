"""The parts that several kinds of item share: citations, quantities, examples, errata and revisions."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from normavial.model.scalars import (
    Bound,
    ChoiceId,
    Date,
    Lines,
    Model,
    Name,
    Number,
    Scalar,
    Symbol,
    Unit,
    Wording,
    Words,
)

Force = Literal["required", "recommended", "permitted", "informative"]
Refusal = Literal["out_of_range", "not_tabulated", "not_stated", "invalid_input"]
Key = Scalar | list[Scalar]
Place = dict[str, Key]


class Source(Model):
    """Where the standard says it."""

    label: Words
    """The label as printed, such as Tabla 3.3 or 5.01.202 (3)."""
    lines: Lines | None = None
    """First and last line in the transcription. Required when the standard has one."""


class Choice(Wording):
    """One of a closed set of values, with its wording."""

    aliases: list[Scalar] = []
    """Other ways to write it, such as the standard's printed code. Case and accents are ignored."""


class ElementType(Choice):
    """A type of design element, with its wording."""

    judged: list[Name] = []
    """Fields that a reviewer expects a verdict on. One with no requirement in a standard is reported as not checked."""


class Measure(Model):
    title: Wording | None = None
    """Its name for people."""
    unit: Unit | None = None
    """The unit that callers give or get. Leave it out for a count."""
    as_: Unit | None = Field(None, alias="as")
    """The unit used inside the formula or the table, if it is another."""
    symbol: Symbol | None = None
    """Its symbol in formulas."""
    choices: dict[ChoiceId, Choice] | None = None
    """The values that it may take."""


class Quantity(Measure):
    """An input. One named in the vocabulary needs only what differs from it."""

    type: Literal["number", "integer", "boolean", "choice"] | None = None
    """number by default, or choice when there are choices."""
    min: Bound | None = None
    """The least valid value, in its unit. Less is refused, never clamped."""
    max: Bound | None = None
    """The greatest valid value, in its unit."""
    above: Bound | None = None
    """Valid values are greater than this."""
    default: Scalar | None = None
    """Used, with a notice, when the caller gives none."""
    optional: bool = False
    """It may be left out; given(x) tests it."""
    infinite: bool = False
    """inf is accepted, as for the radius of a tangent."""
    aliases: list[Scalar] = []
    """Other names, for search and for the headings of a design."""


class Result(Measure):
    """One quantity that a rule answers with."""

    type: Literal["number", "integer", "range", "boolean", "choice", "text"] | None = None
    """number by default, or choice when there are choices."""


def _by_name(value: Any) -> Any:
    if isinstance(value, list) and all(isinstance(name, str) for name in value):
        return {name: {} for name in value}
    return value


Inputs = Annotated[
    dict[Name, Quantity], BeforeValidator(_by_name, json_schema_input_type=dict[Name, Quantity] | list[Name])
]


class Note(Model):
    """A footnote or remark."""

    text: Wording
    """The note in our own words."""
    mark: Scalar | None = None
    """The mark that cells carry, such as * or (). Answers that use them give the note."""
    at: Place | None = None
    """The cells that it concerns, by their keys. Answers that use them give the note."""


class Derived(Model):
    """Numbers in the item that the source does not print."""

    numbers: list[Number]
    """The numbers."""
    reason: Wording
    """Where they come from."""


class Example(Model):
    """A question with its answer. It runs as a test."""

    by: Literal["source", "us"]
    """Whether the source works it or we do."""
    lines: Lines | None = None
    """Where the source works it."""
    inputs: dict[str, Scalar] = {}
    """The question: numbers in the input's unit, or text with a unit."""
    value: Any = None
    """The answer. For a record, the fields to compare."""
    status: Refusal | Literal["not_in_force"] | None = None
    """The refusal expected, in place of a value."""
    tolerance: Number | None = None
    """By default, half a unit of the value's last decimal."""
    notice: str | None = None
    """The code of a notice that the answer must carry."""
    as_of: Date | None = None
    """Ask it on this date."""
    as_printed: bool = False
    """Ask it without corrections."""


class Remap(Model):
    """Where some stored rows or cells stand in the transcription."""

    lines: Lines | None = None
    """Printed lines whose fields are laid out differently."""
    tabs: list[int] | None = None
    """The tab-separated field of each entry on those lines."""
    at: Place | None = None
    """Cells that are printed somewhere else."""
    line: int | None = None
    """The line that holds those cells."""
    tab: int | None = None
    """The field that holds them; 0 if the cell was lost."""


class Erratum(Model):
    """A defect in the source. The item itself keeps what is printed."""

    line: int | None = None
    """Its line in the transcription. Required when the standard has one."""
    status: Literal["corrected", "suspected", "layout", "missing"]
    """corrected: the document itself fixes the value. suspected: something is off. layout: rows or columns are
    shifted. missing: a part is absent or illegible."""
    evidence: Wording
    """Why we think so."""
    printed: Scalar | None = None
    """What the source prints."""
    corrected: Scalar | None = None
    """What it should be. Only a suggestion unless the status is corrected."""
    at: Place | None = None
    """The cells, by their keys as they stand in the rows; field names a field or a clause's value."""
    key: Name | None = None
    """The axis whose key is wrong."""
    in_: Symbol | None = Field(None, alias="in")
    """formula, a where symbol, or answer to add the notice to every answer."""
    map: list[Remap] = []
    """For a layout erratum, how the printed rows map."""
    explains: list[str] = []
    """The relations whose deviation it accounts for."""


class CellChange(Model):
    """A new value for cells of a table or a value of a clause."""

    at: Place = {}
    """The cells, by their keys; field names a field or a clause's value."""
    value: Scalar | None
    """The new value, in the unit of the old one."""


class Revision(Model):
    """A dated amendment to the standard. A slip in the encoding is fixed in place instead."""

    date: Date
    """The day that it takes effect."""
    authority: Words
    """The act that makes it, such as Ordinance 12/2024."""
    source: Source
    """The article of that act."""
    summary: Wording
    """What it changes."""
    cells: list[CellChange] = []
    """Cells of a table, or values of a clause, that change."""
    changes: dict[str, Any] = {}
    """Whole keys of the item that are replaced, such as formula, rows or text."""
    repealed: bool = False
    """The item ends on this date."""
