"""Road and intersection design standards as executable, cited data."""

from normavial.engine.answer import Answer, Citation, Notice
from normavial.engine.arrays.answers import Answers
from normavial.errors import InvalidInput, NormavialError, NotInForce, NotStated, NotTabulated, OutOfRange
from normavial.knowledge import KnowledgeBase, load
from normavial.version import VERSION as __version__

__all__ = [
    "Answer",
    "Answers",
    "Citation",
    "InvalidInput",
    "KnowledgeBase",
    "NormavialError",
    "NotInForce",
    "NotStated",
    "NotTabulated",
    "Notice",
    "OutOfRange",
    "__version__",
    "load",
]
