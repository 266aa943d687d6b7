"""A design as every reader delivers it: elements whose values are in the standard's units."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from normavial.check.geometry import Alignment
from normavial.errors import InvalidInput
from normavial.language import Json, Text

MAX_ELEMENTS = 250_000

Progress = Callable[[str, float | None], None]
"""Told the stage, `reading` or `checking`, and the share of it that is done, if that is known."""


class Request(NamedTuple):
    """What the user asks for beside the design itself."""

    standard: str | None = None
    defaults: Mapping[str, Any] = {}
    speeds: Iterable[str | tuple[float, float, float]] = ()
    alignment: str | None = None
    profile: str | None = None
    name: str | None = None
    progress: Progress = lambda stage, share: None


class Unusable:
    """In place of a value that was given but cannot be used. No default stands in for it."""

    __slots__ = ("reason",)

    def __init__(self, reason: Text) -> None:
        self.reason = reason


class Either(NamedTuple):
    """In place of a choice that the file narrows down but does not settle, unless a default picks one of them."""

    options: tuple[str, ...]


class Reach(NamedTuple):
    """Where an element lies: its ranges of stations and, on an alignment, its chainages in the plan or profile."""

    station: float
    stretches: Sequence[tuple[float, float]]
    alignment: str | None = None
    view: str | None = None
    first: float = 0.0
    last: float = 0.0


@dataclass(slots=True)
class Element:
    """Each of `values` that can be judged gets a verdict, if only `not_checked`.

    `context` describes it without being asked about: it is used or judged only where a requirement applies.
    `slack` is how far a value may be off because it was worked out from rounded figures.
    `restates` maps a field of the context to the value that says the same, which is judged in its place if it can be.
    A `partial` element answers only for its `values`, as one strip of a typed section does.
    """

    id: str
    type: str | None
    values: Json = field(default_factory=dict)
    context: Mapping[str, Any] = field(default_factory=dict)
    slack: Mapping[str, float] = field(default_factory=dict)
    restates: Mapping[str, str] | None = None
    reach: Reach | None = None
    problem: Text | None = None
    partial: bool = False


@dataclass
class Design:
    """`defaults` gives, for a type of element, the values that stand in for those that it leaves out."""

    name: str
    defaults: Callable[[str], Json]
    stated_defaults: Json = field(default_factory=dict)
    title: str | None = None
    elements: list[Element] = field(default_factory=list)
    alignments: list[Alignment] = field(default_factory=list)
    notices: list[Text] = field(default_factory=list)

    def add(self, element: Element) -> None:
        if len(self.elements) >= MAX_ELEMENTS:
            raise too_many(self.name)
        self.elements.append(element)


def too_many(name: str) -> InvalidInput:
    return InvalidInput(
        es=f"{name} supera el límite de {MAX_ELEMENTS} elementos. Divídalo.",
        en=f"{name} is over the limit of {MAX_ELEMENTS} elements. Split it.",
    )
