"""Answers that a caller may keep, and ask about again."""

import hashlib
from typing import Any

from litestar import Request
from litestar.response.base import ASGIResponse

from service.api.http.bodies import listed_header
from service.messages.languages import LANGUAGE


def cacheable(
    request: Request[Any, Any, Any], body: bytes, media_type: str, headers: dict[str, str] | None = None
) -> ASGIResponse:
    # An answer with no sentence has the same bytes in each language, but not the same headers.
    language = LANGUAGE.get() if request.scope["path"].startswith("/v1/") else ""
    tag = f'"{hashlib.blake2b(body, digest_size=12, person=language.encode()).hexdigest()}"'
    headers = {"ETag": tag, "Cache-Control": "no-cache", **(headers or {})}
    held = {
        each.strip().removeprefix("W/")
        for each in listed_header(request, b"if-none-match").decode("latin-1").split(",")
    }
    if tag in held or "*" in held:
        return ASGIResponse(status_code=304, headers=headers)
    return ASGIResponse(body=body, media_type=media_type, headers=headers)
