"""The processor time that compiling one standard may take.

Each limit on size leaves its own part cheap, but cells, notes and revisions multiply, and only a clock bounds them all.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from normavial.model.problems import Mistake

MAX_SECONDS = 30

_deadline: ContextVar[float | None] = ContextVar("deadline", default=None)


class Exhausted(Exception):
    """Not a `Mistake`, since those are noted and the work goes on."""

    def mistake(self) -> Mistake:
        return Mistake(
            f"La compilación superó aquí su límite de {MAX_SECONDS} s. Divida las tablas grandes que lleven muchas "
            "notas, erratas o revisiones.",
            f"Compiling went past its limit of {MAX_SECONDS} s here. Split large tables that have many notes, errata "
            "or revisions.",
        )


@contextmanager
def allowance() -> Iterator[None]:
    token = _deadline.set(time.thread_time() + MAX_SECONDS)
    try:
        yield
    finally:
        _deadline.reset(token)


def spend() -> None:
    deadline = _deadline.get()
    if deadline is not None and time.thread_time() > deadline:
        raise Exhausted
