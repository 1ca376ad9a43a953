"""What a browser or a tool loads: the configurator, the API docs and the contract."""

from collections.abc import Callable
from functools import cache, partial
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from litestar import Request, route
from litestar.handlers import HTTPRouteHandler
from litestar.response.base import ASGIResponse

from service.api.contract import CONTRACT_FILES
from service.api.handlers import cacheable

_WEB = Path(__file__).parent.parent / "web"
_MEDIA_TYPES = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".css": "text/css",
    ".svg": "image/svg+xml",
    ".json": "application/json",
}
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'{}; img-src 'self'{}; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_STRICT = _POLICY.format("", "") + "; require-trusted-types-for 'script'"
# Swagger UI sets inline styles and draws its icons from data: addresses.
_FOR_SWAGGER = _POLICY.format(" 'unsafe-inline'", " data:")


def _swagger_asset(name: str) -> bytes:
    # Found without importing the package, whose code we do not use.
    spec = find_spec("swagger_ui")
    return (Path(spec.origin or "" if spec else "").parent / "static" / name).read_bytes()


def _page(path: str, name: str, load: Callable[[], bytes], policy: str = _STRICT) -> HTTPRouteHandler:
    content, media_type = cache(load), _MEDIA_TYPES[Path(name).suffix]

    async def page(request: Request[Any, Any, Any]) -> ASGIResponse:
        return cacheable(
            request, content(), media_type, {"Content-Security-Policy": policy, "Referrer-Policy": "no-referrer"}
        )

    return route(path, http_method=["GET", "HEAD"], name=path)(page)


def page_handlers() -> list[HTTPRouteHandler]:
    """One route a file, so that no path from a request ever reaches the file system."""
    assets = sorted(file for file in _WEB.rglob("*") if file.suffix in (".js", ".css", ".svg"))
    return [
        _page("/", "index.html", (_WEB / "index.html").read_bytes),
        _page("/docs", "docs.html", (_WEB / "docs.html").read_bytes, _FOR_SWAGGER),
        *(_page(f"/static/{file.relative_to(_WEB).as_posix()}", file.name, file.read_bytes) for file in assets),
        *(
            _page(f"/static/{name}", name, partial(_swagger_asset, name))
            for name in ("swagger-ui.css", "swagger-ui-bundle.js")
        ),
        *(_page(f"/{name}", name, render) for name, render in CONTRACT_FILES.items()),
    ]
