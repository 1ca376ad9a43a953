"""The Litestar handler of a JSON operation."""

from typing import Any

import msgspec
from litestar import Request, route
from litestar.handlers import HTTPRouteHandler
from litestar.response.base import ASGIResponse
from litestar.types import Receive, Scope, Send

from service.api.http.bodies import MAX_JSON_BYTES, header, json_charset, receive_body
from service.api.http.caching import cacheable
from service.api.http.decoding import BodyDecoder, decode_query
from service.api.http.operation import Operation
from service.api.runtime.settings import Settings
from service.services import ServicesByLanguage

_encode = msgspec.json.Encoder().encode
_JSON = (b"content-type", b"application/json")


class _JsonAnswer(ASGIResponse):
    """A 200 with no options. The general class takes longer to build than a validation does."""

    def __init__(self, body: bytes) -> None:
        self.body = body

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        headers = [_JSON, (b"content-length", b"%d" % len(self.body))]
        await send({"type": "http.response.start", "status": 200, "headers": headers})
        await send({"type": "http.response.body", "body": self.body, "more_body": False})


def operation_handler(operation: Operation, services: ServicesByLanguage, settings: Settings) -> HTTPRouteHandler:
    run, target = operation.run, operation.input
    if operation.method == "POST" and target:
        decoder = BodyDecoder(target, lambda request: run(services.spoken(), request))

        async def post(request: Request[Any, Any, Any]) -> ASGIResponse:
            if query := request.scope["query_string"]:
                decode_query(query, None, {})
            charset = json_charset(header(request, b"content-type"))
            body = await receive_body(request, MAX_JSON_BYTES, settings.request_timeout)
            return _JsonAnswer(_encode(run(services.spoken(), decoder.decode(body, charset))))

        return route(operation.path, http_method="POST", status_code=200, name=operation.id)(post)

    async def get(request: Request[Any, Any, Any]) -> ASGIResponse:
        body = _encode(run(services.spoken(), decode_query(request.scope["query_string"], target, request.path_params)))
        if target is None:
            return ASGIResponse(body=body, media_type="application/json", headers={"Cache-Control": "no-store"})
        return cacheable(request, body, "application/json")

    return route(operation.path.replace("}", ":str}"), http_method=["GET", "HEAD"], name=operation.id)(get)
