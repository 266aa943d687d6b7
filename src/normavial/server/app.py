"""The FastAPI application: routes, body limits, ETags, CORS and static files."""

import hashlib
import os
import time
from collections.abc import Awaitable, Callable, Sequence
from functools import lru_cache

from fastapi import FastAPI, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.middleware.cors import CORSMiddleware
from fastapi.responses import FileResponse, RedirectResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from normavial.knowledge import KnowledgeBase
from normavial.language import excerpt
from normavial.server import operations, protocol
from normavial.server.openapi import document
from normavial.server.operations import Asked, Call, Operation, Service
from normavial.server.protocol import MAX_QUESTION, OPTIONS, Limits, Options, Rejected, Reply
from normavial.server.workers import Workers
from normavial.version import VERSION

Endpoint = Callable[[Request], Awaitable[Response]]

RULE = "/v1/rules/{standard}/{name}"

_QUICK = (operations.evaluate, operations.compare)
_SLOW = (operations.solve, operations.batch, operations.check)
_LARGE = (operations.batch, operations.check)
_EXPLORER = os.path.join(os.path.dirname(__file__), "explorer")


def create_app(
    kb: KnowledgeBase,
    *,
    follow_today: bool = False,
    cors: Sequence[str] = (),
    manual: str | None = None,
    limits: Limits | None = None,
) -> FastAPI:
    """`kb` gives the rules and each request's default options; with `follow_today` the default date moves on."""
    routes = _Routes(kb, follow_today, limits or Limits())
    app = FastAPI(openapi_url=None, exception_handlers={HTTPException: routes.no_route})

    @lru_cache(maxsize=4)
    def described(variant: KnowledgeBase) -> Reply:
        return protocol.reply(document(variant, routes.limits, manual is not None))

    def openapi(asked: Asked) -> Reply:
        protocol.only(asked.given, OPTIONS)
        return described(asked.kb)

    # Plain routes: the document is written from the rules, and the engine checks the inputs.
    for path, methods, operation in (
        (f"{RULE}/evaluate", ["POST", "GET"], operations.evaluate),
        (f"{RULE}/solve", ["POST"], operations.solve),
        (f"{RULE}/batch", ["POST"], operations.batch),
        (RULE, ["GET"], operations.rule),
        ("/v1/rules", ["GET"], operations.rules),
        ("/v1/standards", ["GET"], operations.standards),
        ("/v1/compare/{name}", ["POST"], operations.compare),
        ("/v1/check", ["POST"], operations.check),
        ("/openapi.json", ["GET"], openapi),
    ):
        app.add_route(path, routes.endpoint(operation), methods)
    app.add_route("/health", routes.health, ["GET"])
    app.add_route("/docs", _explorer, ["GET"])
    app.add_route("/", lambda request: RedirectResponse("docs"), ["GET"])
    app.mount("/explorer", StaticFiles(directory=_EXPLORER))
    if manual is not None:
        app.mount("/manual", StaticFiles(directory=manual, html=True))
    if cors:
        app.add_middleware(
            CORSMiddleware,
            allow_origins=[origin.rstrip("/") for origin in cors],
            allow_methods=["GET", "POST"],
            allow_headers=["If-None-Match"],
            expose_headers=["ETag"],
        )
    return app


async def _explorer(request: Request) -> Response:
    headers = {"Content-Security-Policy": "default-src 'self'; img-src data:"}
    return FileResponse(os.path.join(_EXPLORER, "index.html"), headers=headers)


class _Routes:
    def __init__(self, kb: KnowledgeBase, follow_today: bool, limits: Limits) -> None:
        self.kb, self.follow_today, self.limits = kb, follow_today, limits
        self.service, self.workers = Service(kb._library), Workers(kb._library, limits)
        self.hashes = {standard: bundle["hash"] for standard, bundle in kb._library.items()}
        self.digest = hashlib.sha256(repr((VERSION, self.hashes, limits)).encode()).hexdigest()[:16]

    def defaults(self) -> Options:
        kb = self.kb
        return Options(time.strftime("%Y-%m-%d") if self.follow_today else kb.as_of, kb.as_printed, kb.lang)

    def endpoint(self, operation: Operation) -> Endpoint:
        limit = self.limits.body if operation in _LARGE else MAX_QUESTION

        async def respond(request: Request) -> Response:
            defaults, posted = self.defaults(), request.method == "POST"
            query = request.query_params.multi_items() if request.scope["query_string"] else []
            try:
                body = await _body(request, limit) if posted else None
                call = Call("/".join(request.path_params.values()), query, body, defaults, self.limits)
                reply = await self._perform(operation, call)
            except Rejected as error:
                reply = protocol.refusal(error, protocol.language_in(dict(query), defaults.lang))
            if posted or reply.code != 200:
                return Response(reply.body, reply.code, _headers(reply), reply.media_type)
            # Whatever else shapes the reply is in the address, to which a tag belongs.
            tag = f'"{self.digest}-{defaults.as_of}-{defaults.as_printed:d}-{defaults.lang}"'
            headers = {"ETag": tag, "Cache-Control": "no-cache"}
            known = [each.strip().removeprefix("W/") for each in request.headers.get("if-none-match", "").split(",")]
            if tag in known or "*" in known:
                return Response(None, 304, headers)
            return Response(reply.body, 200, headers, reply.media_type)

        return respond

    async def _perform(self, operation: Operation, call: Call) -> Reply:
        if operation in _SLOW:
            return await self.workers.perform(operation, call)
        # Finding the nearest name to an unknown one takes far longer than an answer.
        if operation in _QUICK and any(self.kb._catalog.find(call.subject, each) for each in self.hashes):
            return self.service.perform(operation, call)
        return await run_in_threadpool(self.service.perform, operation, call)

    async def health(self, request: Request) -> Response:
        reply = protocol.reply({"status": "ok", "version": {"normavial": VERSION, "rules": self.hashes}})
        return Response(reply.body, 200, {"Cache-Control": "no-store"}, reply.media_type)

    async def no_route(self, request: Request, error: HTTPException) -> Response:
        asked = f"{excerpt(request.method)} {excerpt(request.scope['path'], 200)}"
        rejected = Rejected(
            error.status_code,
            es=f"No hay una ruta {asked}. /openapi.json y /docs las describen.",
            en=f"There is no route {asked}. /openapi.json and /docs describe them.",
        )
        reply = protocol.refusal(rejected, protocol.language_in(request.query_params, self.kb.lang))
        return Response(reply.body, reply.code, error.headers, reply.media_type)


def _headers(reply: Reply) -> dict[str, str] | None:
    if reply.code == 429:
        return {"Retry-After": "1"}
    if reply.media_type == protocol.JSON:
        return None
    suffix = next(form for form, media_type in operations.REPORTS.items() if media_type == reply.media_type)
    return {"Content-Disposition": f'attachment; filename="report.{suffix}"'}


async def _body(request: Request, limit: int) -> bytes:
    if request.headers.get("content-type", "").startswith("multipart/"):
        raise Rejected(
            415,
            es="Envíe el archivo como cuerpo de la petición, no en un formulario: curl --data-binary @ARCHIVO.",
            en="Send the file as the body of the request, not in a form: curl --data-binary @FILE.",
        )
    declared = request.headers.get("content-length", "")
    size, parts = int(declared[:19]) if declared.isdecimal() else 0, []
    if size <= limit:
        size = 0
        try:
            async for part in request.stream():
                parts.append(part)
                if (size := size + len(part)) > limit:
                    break
        except ClientDisconnect:
            raise Rejected(400, es="El cuerpo llegó incompleto.", en="The body arrived incomplete.") from None
    if size > limit:
        raise Rejected(
            413, es=f"El cuerpo supera el límite de {limit} bytes.", en=f"The body is over the limit of {limit} bytes."
        )
    return b"".join(parts)
