"""The kinds of item that a rule file holds."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from normavial.model.parts import (
    Derived,
    Erratum,
    Example,
    Force,
    Inputs,
    Key,
    Note,
    Place,
    Quantity,
    Refusal,
    Result,
    Revision,
    Source,
)
from normavial.model.problems import Mistake
from normavial.model.scalars import Date, Lines, Model, Name, Scalar, Symbol, Unit, Wording, decimal_comma


class Item(Model):
    id: Name
    """Lower-case English words joined by _, unique in the standard."""
    kind: str
    title: Wording
    """Its name for people."""
    source: Source
    """The printed label and lines that it encodes."""
    also: list[Source] = []
    """Further passages that it draws on."""
    text: Wording | None = None
    """The provision in our own words. [[id]] links to an item and {name} stands for a value."""
    force: Force | None = None
    """How binding it is."""
    notes: list[Note] = []
    """Footnotes and remarks."""
    derived: list[Derived] = []
    """Numbers in the item that the source does not print."""
    aliases: list[Name] = []
    """Earlier ids, which keep working."""
    examples: list[Example] = []
    """Questions with their answers. They run as tests."""
    errata: list[Erratum] = []
    """Defects in the source."""
    since: Date | None = None
    """The date on which an amendment added the item."""
    revisions: list[Revision] = []
    """Dated amendments, oldest first."""


class Prose(Item):
    """A summary of a numbered section, or the definition of a term."""

    kind: Literal["section", "definition"]
    """section: a summary that states no quantities. definition: the title is the term."""
    text: Wording
    """In our own words."""


class Value(Model):
    """A number that a clause states."""

    value: Scalar
    """With its printed unit: 4 m2, a range 3.50..6 m, or a count."""
    title: Wording | None = None
    """Its name for people."""
    printed: Scalar | None = None
    """The source's words, when they are not a plain numeral."""


def _short_form(key: str) -> Any:
    return lambda value: {key: value} if isinstance(value, str) else value


class Clause(Item):
    """One provision, with its force and its numbers."""

    kind: Literal["clause"]
    """One provision, with its force and its numbers."""
    text: Wording
    """The provision in our own words. {name} stands for one of its values."""
    force: Force
    """How binding it is."""
    values: dict[
        Name, Annotated[Value, BeforeValidator(_short_form("value"), json_schema_input_type=Value | Scalar)]
    ] = {}
    """Its numbers, written once. A formula reads one as clause_id.name."""


class Parameter(Item):
    """One number with a name."""

    kind: Literal["parameter"]
    """One number with a name."""
    value: Scalar
    """With its unit, such as 1.5 s."""
    symbol: Symbol | None = None
    """Its printed symbol."""
    printed: Scalar | None = None
    """The source's words, when they are not a plain numeral."""


class Answering(Item, Result):
    title: Wording
    """Its name for people."""
    fields: dict[Name, Result] = {}
    """The quantities of a rule that answers with several. It replaces unit."""


Neighbour = Literal["refuse", "lower", "upper", "larger", "smaller"]


class Axis(Quantity):
    """An input of a table, and how its keys are read."""

    read: Literal["exact", "linear", "step_up", "step_down", "bands"] | None = None
    """Required for a numeric axis: only its keys, interpolated, the next higher or lower key, or bands."""
    basis: Literal["stated", "editorial"] = "editorial"
    """Whether the standard says to read it so, or it is our choice."""
    gaps: Neighbour = "refuse"
    """Between two bands: refuse, the lower or upper band, or the one with the larger or smaller value."""
    ties: Neighbour = "refuse"
    """Where two bands share a value: the same choices as for gaps."""
    flat: Literal["below", "above", "both"] | None = None
    """Past that end the end key serves, with a notice. Only if the standard says so."""
    beyond: Wording | None = None
    """Added to an out_of_range refusal, such as where the standard sends the reader."""


def _no_decimal_comma(row: Any) -> Any:
    glued = getattr(row, "glued", ())
    # A row with no space after any comma is a habit, not a sign; its length is checked later.
    if len(glued) < len(row or ()) - 1:
        for place in glued:
            if str(row[place - 1])[-1:].isdigit() and str(row[place])[:1].isdigit():
                raise decimal_comma(f"{row[place - 1]},{row[place]}", in_list=True)
    return row


Row = Annotated[list[Key | None], BeforeValidator(_no_decimal_comma)]


class Layout(Model):
    stub: list[Name] | None = None
    """The axes whose keys are the first entries of each row."""
    columns: dict[Name, Row] | None = None
    """The keys over the remaining entries, one list for each header row."""
    rows: list[Row] | None = None
    """The rows as printed, with a decimal point. ~ is a blank, never zero."""
    lines: Lines | None = None
    """First and last printed data row in the transcription."""
    skip: list[int] = []
    """Lines among those that are not rows."""
    tabs: list[int] | None = None
    """The tab-separated field, from 1, of each entry of a row; 0 for one that the row does not print."""


class Block(Layout):
    """One part of a table that is printed in parts or side by side."""

    at: Place = {}
    """Keys that hold for the whole block."""


class Relation(Model):
    """What `normavial audit` expects of the table's cells."""

    name: Name
    """How errata and the audit refer to it."""
    field: Name | None = None
    """The field that it concerns, in a table of several."""
    equals: Scalar | None = None
    """A formula for each cell, from the axes, the other fields and other rules."""
    when: Scalar | None = None
    """A condition that picks the cells."""
    increases_with: Name | None = None
    """The cells never fall along this axis."""
    decreases_with: Name | None = None
    """The cells never rise along this axis."""
    sibling: str | None = None
    """A table, in any standard, that agrees wherever the keys are the same."""
    sibling_field: Name | None = None
    """The sibling's field, if its name differs."""
    tolerance: Scalar | None = None
    """Absolute, or in %. By default, half a unit of the last printed digit."""
    reason: Wording | None = None
    """Why the tolerance is wider than the printed precision."""


class Table(Answering, Layout):
    """A printed table."""

    kind: Literal["table"]
    """A printed table."""
    axes: dict[Name, Axis] = {}
    """Its inputs, in the order in which they are searched."""
    blocks: list[Block] = []
    """Its parts, in place of rows, when it is printed in parts."""
    relations: list[Relation] = []
    """What the audit expects of the cells."""


class Step(Model):
    """An intermediate value."""

    formula: Scalar
    """How it is worked out."""
    title: Wording | None = None
    """Its name for people."""
    unit: Unit | None = None
    """Its unit. Needed before a product is passed to a rule."""
    as_: Unit | None = Field(None, alias="as")
    """The unit that the formula yields, if it is another."""


class Limit(Model):
    """A condition of validity."""

    require: Scalar
    """What must hold."""
    because: Wording
    """The reason given when it does not."""
    status: Refusal = "out_of_range"
    """The kind of refusal."""


class Remark(Model):
    """A notice for the caller."""

    code: Literal["note", "advice", "editorial", "erratum", "interpolated", "default"] = "note"
    """The kind of notice."""
    text: Wording
    """What it says."""


class ConditionalRemark(Remark):
    """A notice for the caller, given when a condition holds."""

    when: Scalar | None = None
    """The condition. Without it, every answer carries the notice."""


Outcome = Scalar | dict[Name, Scalar]


class Program(Item):
    inputs: Inputs = {}
    """Names from the vocabulary, or a mapping that adds to them or defines new ones."""
    where: dict[
        Symbol, Annotated[Step, BeforeValidator(_short_form("formula"), json_schema_input_type=Step | Scalar)]
    ] = {}
    """Intermediate values, each worked out only if it is needed."""
    limits: list[Limit] = []
    """Conditions of validity, tried in order."""
    notices: list[ConditionalRemark] = []
    """Notices for the caller."""


class Formula(Answering, Program):
    """A formula, written once as infix text."""

    kind: Literal["formula"]
    """A formula, written once as infix text."""
    formula: Outcome
    """The formula as printed; a mapping for a record or a range."""


class Case(Model):
    """One branch of a decision."""

    when: Scalar | None = None
    """The condition. Without it, the case always holds."""
    then: Outcome | None = None
    """The answer."""
    notice: Remark | None = None
    """A notice that goes with it."""
    refuse: Refusal | None = None
    """A refusal, in place of an answer."""
    because: Wording | None = None
    """The reason for the refusal."""


class Decision(Answering, Program):
    """A classification by conditions."""

    kind: Literal["decision"]
    """A classification by conditions."""
    cases: list[Case] = Field(min_length=1)
    """The first that holds answers; when none does, the answer is not_stated."""


class Requirement(Program):
    """What one field of a design element must meet."""

    kind: Literal["requirement"]
    """What one field of a design element must meet."""
    force: Force
    """How binding it is."""
    element: Name
    """The type of design element."""
    judges: Name
    """The field judged: a vocabulary quantity, or one defined under inputs."""
    when: Scalar | None = None
    """The condition under which it applies."""
    absolute: bool = False
    """Judge the size of a signed value."""
    strict: bool = False
    """A value equal to a bound breaks it, as when the standard says "less than"."""
    min: Scalar | None = None
    """Less than this fails."""
    max: Scalar | None = None
    """More than this fails."""
    desirable_min: Scalar | None = None
    """Less than this is an advisory."""
    desirable_max: Scalar | None = None
    """More than this is an advisory."""


BOUNDS = ("min", "max", "desirable_min", "desirable_max")

KINDS: dict[str, type[Item]] = {
    "section": Prose,
    "definition": Prose,
    "clause": Clause,
    "parameter": Parameter,
    "table": Table,
    "formula": Formula,
    "decision": Decision,
    "requirement": Requirement,
}

AnyItem = Prose | Clause | Parameter | Table | Formula | Decision | Requirement


def model_for(raw: Any) -> type[Item]:
    kind = raw.get("kind") if isinstance(raw, dict) else None
    if not isinstance(kind, str) or kind not in KINDS:
        kinds = ", ".join(KINDS)
        raise Mistake(f"Indique en «kind» uno de: {kinds}.", f"Give one of these as 'kind': {kinds}.", ("kind",))
    return KINDS[kind]
