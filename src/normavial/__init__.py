"""Road and intersection design standards as executable, cited data."""

from typing import TYPE_CHECKING, Any

from normavial.engine.answer import Answer, Citation, Notice
from normavial.engine.arrays.answers import Answers
from normavial.errors import InvalidInput, NormavialError, NotInForce, NotStated, NotTabulated, OutOfRange
from normavial.knowledge import KnowledgeBase, load
from normavial.version import VERSION as __version__

if TYPE_CHECKING:
    from normavial.check.findings import Finding
    from normavial.check.report import Report

__all__ = [
    "Answer",
    "Answers",
    "Citation",
    "Finding",
    "InvalidInput",
    "KnowledgeBase",
    "NormavialError",
    "NotInForce",
    "NotStated",
    "NotTabulated",
    "Notice",
    "OutOfRange",
    "Report",
    "__version__",
    "load",
]


def __getattr__(name: str) -> Any:
    """The checker's classes are imported on first use, which keeps them out of a plain query's start-up."""
    if name not in ("Finding", "Report"):
        raise AttributeError(f"module 'normavial' has no attribute {name!r}")
    from normavial.check import report

    return getattr(report, name)
