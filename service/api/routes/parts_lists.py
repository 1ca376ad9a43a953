"""Auditing a parts list."""

import asyncio
from typing import Any

import msgspec
from litestar import Request, route
from litestar.handlers import HTTPRouteHandler
from litestar.response.base import ASGIResponse

from schemas.bom import AuditFormat, AuditQuery
from service.api.http.bodies import listed_header, receive_file
from service.api.http.decoding import decode_query
from service.api.http.negotiation import preferred_media
from service.api.runtime.settings import Settings
from service.bom.audit import audit_file
from service.bom.export import write_csv, write_xlsx
from service.services import Services

AUDIT_PATH = "/v1/bom-audits"
XLSX_MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
# An audit runs in a thread, so that other requests are answered meanwhile. More at once would only cost memory.
_AUDITS_AT_ONCE = 2

_FORMATS: dict[str, AuditFormat] = {"application/json": "json", "text/csv": "csv", XLSX_MEDIA_TYPE: "xlsx"}


def audit_handler(services: Services, settings: Settings) -> HTTPRouteHandler:
    turns = asyncio.Semaphore(_AUDITS_AT_ONCE)

    def answer(content: bytes, query: AuditQuery, charset: str | None) -> ASGIResponse:
        audit, sheets = audit_file(services.catalog, services.reader, content, query, charset)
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
