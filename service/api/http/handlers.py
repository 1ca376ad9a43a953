"""The Litestar handlers of the API."""

import asyncio
import hashlib
from typing import Any

import msgspec
from litestar import Request, route
from litestar.handlers import HTTPRouteHandler
from litestar.response.base import ASGIResponse

from schemas.bom import AuditFormat, AuditQuery
from service.api.http.bodies import MAX_JSON_BYTES, header, json_charset, listed_header, receive_body, receive_file
from service.api.http.decoding import BodyDecoder, decode_query
from service.api.http.negotiation import preferred_media
from service.api.operations import Operation
from service.api.runtime.settings import Settings
from service.bom.audit import audit_file
from service.bom.export import write_csv, write_xlsx
from service.codes.reader import CodeReader

AUDIT_PATH = "/v1/bom-audits"
XLSX_MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
# An audit runs in a thread, so that other requests are answered meanwhile. More at once would only cost memory.
_AUDITS_AT_ONCE = 2

_FORMATS: dict[str, AuditFormat] = {"application/json": "json", "text/csv": "csv", XLSX_MEDIA_TYPE: "xlsx"}
_encode = msgspec.json.Encoder().encode


def cacheable(
    request: Request[Any, Any, Any], body: bytes, media_type: str, headers: dict[str, str] | None = None
) -> ASGIResponse:
    tag = f'"{hashlib.blake2b(body, digest_size=12).hexdigest()}"'
    headers = {"ETag": tag, "Cache-Control": "no-cache", **(headers or {})}
    held = {
        each.strip().removeprefix("W/")
        for each in listed_header(request, b"if-none-match").decode("latin-1").split(",")
    }
    if tag in held or "*" in held:
        return ASGIResponse(status_code=304, headers=headers)
    return ASGIResponse(body=body, media_type=media_type, headers=headers)


def operation_handler(operation: Operation, reader: CodeReader, settings: Settings) -> HTTPRouteHandler:
    run, target = operation.run, operation.input
    if operation.method == "POST" and target:
        decoder = BodyDecoder(target)

        async def post(request: Request[Any, Any, Any]) -> ASGIResponse:
            if query := request.scope["query_string"]:
                decode_query(query, None, {})
            charset = json_charset(header(request, b"content-type"))
            body = await receive_body(request, MAX_JSON_BYTES, settings.request_timeout)
            return ASGIResponse(body=_encode(run(reader, decoder.decode(body, charset))), media_type="application/json")

        return route(operation.path, http_method="POST", status_code=200, name=operation.id)(post)

    async def get(request: Request[Any, Any, Any]) -> ASGIResponse:
        body = _encode(run(reader, decode_query(request.scope["query_string"], target, request.path_params)))
        if target is None:
            return ASGIResponse(body=body, media_type="application/json", headers={"Cache-Control": "no-store"})
        return cacheable(request, body, "application/json")

    return route(operation.path.replace("}", ":str}"), http_method=["GET", "HEAD"], name=operation.id)(get)


def audit_handler(reader: CodeReader, settings: Settings) -> HTTPRouteHandler:
    turns = asyncio.Semaphore(_AUDITS_AT_ONCE)

    def answer(content: bytes, query: AuditQuery, charset: str | None) -> ASGIResponse:
        audit, sheets = audit_file(reader, content, query, charset)
        if query.format in (None, "json"):
            return ASGIResponse(
                body=msgspec.json.encode(audit), media_type="application/json", headers={"Vary": "Accept"}
            )
        body, media_type = (
            (write_csv(sheets), "text/csv") if query.format == "csv" else (write_xlsx(sheets), XLSX_MEDIA_TYPE)
        )
        headers = {
            "Content-Disposition": f'attachment; filename="parts-list-audit.{query.format}"',
            "X-Catalog-Version": audit.catalog_version,
            "Vary": "Accept",
        }
        return ASGIResponse(body=body, media_type=media_type, headers=headers)

    async def audit(request: Request[Any, Any, Any]) -> ASGIResponse:
        query = decode_query(request.scope["query_string"], AuditQuery, {}) or AuditQuery()
        if query.format is None:
            query = msgspec.structs.replace(query, format=preferred_media(listed_header(request, b"accept"), _FORMATS))
        content, charset = await receive_file(request, settings.request_timeout)
        async with turns:
            return await asyncio.to_thread(answer, content, query, charset)

    return route(AUDIT_PATH, http_method="POST", status_code=200, name="auditPartsList")(audit)
