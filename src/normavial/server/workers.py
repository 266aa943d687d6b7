"""Run the slow operations in child processes, where they neither hold the server's interpreter nor outlast a limit."""

import asyncio
import pickle
import uuid
from concurrent.futures import ThreadPoolExecutor

from normavial.compiler.bounded import within
from normavial.server.operations import Call, Operation, Service
from normavial.server.protocol import Limits, Rejected, Reply
from normavial.store.library import Library

_services: dict[str, Service] = {}  # in a child


class Workers:
    def __init__(self, library: Library, limits: Limits) -> None:
        self.limits, self.pending = limits, 0
        self._key, self._library = uuid.uuid4().hex, pickle.dumps(library)
        self._threads = ThreadPoolExecutor(limits.workers)

    async def perform(self, operation: Operation, call: Call) -> Reply:
        if self.pending >= self.limits.workers + self.limits.waiting:
            raise Rejected(
                429,
                es=f"Ya hay {self.pending} peticiones lentas en curso, que es el límite. Reinténtelo en un momento.",
                en=f"{self.pending} slow requests are under way, which is the limit. Try again in a moment.",
            )
        self.pending += 1
        try:
            return await asyncio.get_running_loop().run_in_executor(self._threads, self._wait_for, operation, call)
        finally:
            self.pending -= 1

    def _wait_for(self, operation: Operation, call: Call) -> Reply:
        seconds = self.limits.seconds
        try:
            # The library is sent only to a child that turns out not to have it.
            reply = within(seconds, _perform, self._key, None, operation, call)
            reply = reply or within(seconds, _perform, self._key, self._library, operation, call)
        except TimeoutError:
            raise Rejected(
                413,
                es=f"El trabajo no terminó dentro del límite de {seconds:g} s. Divídalo, o use la línea de órdenes.",
                en=f"The work did not end within the limit of {seconds:g} s. Split it, or use the command line.",
            ) from None
        assert reply
        return reply


def _perform(key: str, library: bytes | None, operation: Operation, call: Call) -> Reply | None:
    if library and key not in _services:
        _services[key] = Service(pickle.loads(library))
    return _services[key].perform(operation, call) if key in _services else None
