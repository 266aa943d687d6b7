"""Give sympy, or other slow work, a bounded time. It runs in a child process that ends itself when the time is up.

A thread cannot be stopped, and an alarm signal exists neither on Windows nor outside the main thread. A child that
finishes is kept for the next call, since starting one costs as much as importing sympy.
"""

import atexit
import contextlib
import faulthandler
import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from typing import Any, TypeVar

SECONDS = 5.0

Result = TypeVar("Result")

_START = "import sys; sys.path[:] = sys.argv[1:]; from normavial.compiler.bounded import _serve; _serve()"
_idle: "dict[int, list[subprocess.Popen[bytes]]]" = {}  # by process, so that a fork shares no pipe with its parent


def within(seconds: float, function: Callable[..., Result], *arguments: Any) -> Result:
    """`function(*arguments)`, or `TimeoutError`. The function is a module's own, and its data can be pickled.

    Starting the child is not counted. Where none can be started, no time is given at all.
    """
    request = pickle.dumps((seconds, function, arguments))
    idle = _idle.setdefault(os.getpid(), [])
    try:
        while (child := idle.pop()).poll() is not None:  # ended from outside while it waited
            _stop(child)
    except IndexError:
        child = _start()
    assert child.stdin and child.stdout
    try:
        child.stdin.write(request)
        child.stdin.flush()
        failed, outcome = pickle.load(child.stdout)
    except BaseException as error:
        _stop(child)
        if isinstance(error, EOFError | OSError | pickle.UnpicklingError):
            raise TimeoutError(f"no result within {seconds} s") from None
        raise
    idle.append(child)
    if failed:
        raise outcome
    result: Result = outcome
    return result


def _start() -> "subprocess.Popen[bytes]":
    # Inside a program that embeds Python, such as a GIS, `sys.executable` is that program.
    if not os.path.basename(sys.executable or "").lower().startswith(("python", "pypy")):
        raise TimeoutError("no Python interpreter to start")
    try:
        return subprocess.Popen(
            [sys.executable, "-P", "-c", _START, *map(str, sys.path)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
    except OSError as error:
        raise TimeoutError(str(error)) from None


def _stop(child: "subprocess.Popen[bytes]") -> None:
    with contextlib.suppress(OSError), child:
        child.kill()


@atexit.register
def _stop_idle() -> None:
    for child in _idle.pop(os.getpid(), ()):
        _stop(child)


def _serve() -> None:
    import sympy  # noqa: F401  # before any clock starts

    requests, replies = sys.stdin.buffer, sys.stdout.buffer
    sys.stdout = sys.stderr
    while requests.peek(1):  # type: ignore[union-attr]
        seconds, function, arguments = pickle.load(requests)
        # This watchdog is a C thread, so it also ends a single huge multiplication, and needs no living parent.
        faulthandler.dump_traceback_later(seconds, exit=True)
        try:
            reply = pickle.dumps((False, function(*arguments)))
        except Exception as error:
            reply = pickle.dumps((True, error))
        faulthandler.cancel_dump_traceback_later()
        replies.write(reply)
        replies.flush()
