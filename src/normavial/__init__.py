"""Road and intersection design standards as executable, cited data."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from normavial.engine.answer import Answer, Citation, Notice
from normavial.engine.arrays.answers import Answers
from normavial.errors import InvalidInput, NormavialError, NotInForce, NotStated, NotTabulated, OutOfRange
from normavial.knowledge import KnowledgeBase, load
from normavial.version import VERSION as __version__

if TYPE_CHECKING:
    from normavial.check.findings import Finding
    from normavial.check.report import Report
    from normavial.comparing import Comparison
    from normavial.solving.result import Inverse

__all__ = [
    "Answer",
    "Answers",
    "Citation",
    "Comparison",
    "Finding",
    "InvalidInput",
    "Inverse",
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

# Imported on first use, which keeps them out of a plain query's start-up.
_LAZY = {"Comparison": "comparing", "Finding": "check.findings", "Inverse": "solving.result", "Report": "check.report"}


def __getattr__(name: str) -> Any:
    if name not in _LAZY:
        raise AttributeError(f"module 'normavial' has no attribute {name!r}")
    return getattr(import_module(f"normavial.{_LAZY[name]}"), name)
