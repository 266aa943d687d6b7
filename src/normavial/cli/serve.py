"""`normavial serve`."""

import argparse
import math
import os
import socket
import sys

from normavial.cli.options import Parser, open_rules
from normavial.errors import InvalidInput, missing_extra
from normavial.language import excerpt, say
from normavial.server.protocol import Limits

_SERVING = say(
    "Sirviendo en {url} (explorador: {url}/docs). Ctrl+C lo detiene.",
    "Serving on {url} (explorer: {url}/docs). Ctrl+C stops it.",
)
_DEFAULTS = Limits()


def positive(text: str) -> float:
    if not 0 < float(text) <= 1e6:
        raise ValueError(text)
    return float(text)


def configure(parser: Parser) -> None:
    parser.add("--host", default="127.0.0.1", es="dirección (solo esta máquina)", en="address (this machine only)")
    parser.add(
        "--port", type=int, default=8000, metavar="N", es="puerto (8000; 0 elige)", en="port (8000; 0 picks one)"
    )
    parser.add(
        "--manual", metavar="DIR", es="sirve un manual ya generado en /manual/", en="serve a built manual at /manual/"
    )
    parser.add(
        "--cors",
        action="append",
        default=[],
        metavar="ORIGIN",
        es="admite páginas de ese origen, o de todos con *",
        en="allow pages of that origin, or of all with *",
    )
    for flag, default, metavar, es, en in (
        ("--max-body", _DEFAULTS.body / 1e6, "MB", "tamaño de un lote o diseño", "size of a batch or design"),
        ("--max-rows", _DEFAULTS.rows, "N", "filas de un lote", "rows of a batch"),
        ("--max-seconds", _DEFAULTS.seconds, "S", "duración de solve, batch o check", "time for solve, batch or check"),
        (
            "--jobs",
            _DEFAULTS.workers,
            "N",
            "procesos para solve, batch y check",
            "processes for solve, batch and check",
        ),
    ):
        parser.add(
            flag, type=positive, default=default, metavar=metavar, es=f"{es} ({default:g})", en=f"{en} ({default:g})"
        )
    parser.add("--access-log", action="store_true", es="anota cada petición", en="log each request")
    parser.common("rules", "as-of", "as-printed")


def run(args: argparse.Namespace) -> int:
    try:
        import uvicorn

        from normavial.server.app import create_app
    except ModuleNotFoundError as error:
        raise missing_extra("server", error.name) from None
    if args.manual is not None and not os.path.isfile(os.path.join(args.manual, "index.html")):
        shown = excerpt(args.manual, 300)
        raise InvalidInput(
            es=f"No hay un manual en {shown}. Genérelo con «normavial manual build --out {shown}».",
            en=f"There is no manual in {shown}. Build one with 'normavial manual build --out {shown}'.",
        )
    limits = Limits(round(args.max_body * 1e6), math.ceil(args.max_rows), args.max_seconds, math.ceil(args.jobs))
    app = create_app(open_rules(args), follow_today=not args.as_of, cors=args.cors, manual=args.manual, limits=limits)
    with _listen(args.host, args.port) as listener:
        host = f"[{args.host}]" if ":" in args.host else args.host
        print(_SERVING[args.lang].format(url=f"http://{host}:{listener.getsockname()[1]}"), file=sys.stderr, flush=True)
        level = "info" if args.access_log else "warning"
        config = uvicorn.Config(
            app, log_level=level, access_log=args.access_log, ws="none", timeout_graceful_shutdown=5
        )
        uvicorn.Server(config).run([listener])
    return 0


def _listen(host: str, port: int) -> socket.socket:
    """Bound here, so that a port in use is a plain refusal and a picked one can be announced."""
    try:
        if not 0 <= port <= 65535:  # `create_server` would say so too, but leave its socket open
            raise OverflowError("port must be 0-65535")
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, OverflowError, TypeError, UnicodeError) as error:
        place, cause = f"{excerpt(host)}:{port}", getattr(error, "strerror", None) or error
        raise InvalidInput(
            es=f"No se puede escuchar en {place}: {cause}. Pruebe otro --port.",
            en=f"Cannot listen on {place}: {cause}. Try another --port.",
        ) from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # connections inherit it; asyncio would not set it
    return listener
