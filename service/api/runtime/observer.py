"""One ASGI wrapper round the whole app, so that 404s and 405s get their id, log line and metrics too."""

import os
import re
import time
import traceback
from collections.abc import Awaitable, Callable
from typing import Any

from structlog.typing import FilteringBoundLogger

from catalog.text.quoting import printable
from service.api.http.problems import ABANDONED_STATUS
from service.api.runtime.metrics import Metrics

Channel = Callable[..., Awaitable[Any]]

_SAFE_ID = re.compile(rb"[A-Za-z0-9][A-Za-z0-9._:-]{0,127}")
_NO_SNIFFING = (b"x-content-type-options", b"nosniff")


class Observer:
    def __init__(self, app: Channel, log: FilteringBoundLogger, metrics: Metrics) -> None:
        self._app, self._log, self._metrics = app, log, metrics

    async def __call__(self, scope: dict[str, Any], receive: Channel, send: Channel) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        started = time.perf_counter()
        for name, value in scope["headers"]:
            if name == b"x-request-id" and _SAFE_ID.fullmatch(value):
                request_id = value.decode()
                break
        else:
            request_id = os.urandom(16).hex()
        state = scope.setdefault("state", {})
        state["request_id"] = request_id
        status = 500

        def send_with_id(message: dict[str, Any]) -> Awaitable[Any]:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                message["headers"] = [*message["headers"], (b"x-request-id", request_id.encode()), _NO_SNIFFING]
            return send(message)

        try:
            await self._app(scope, receive, send_with_id)
        finally:
            seconds = time.perf_counter() - started
            template = scope.get("path_template", "unmatched")
            self._metrics.observe(scope["method"], template, status, seconds)
            line = {
                "request_id": request_id,
                "method": scope["method"],
                # Still percent-encoded, so that it cannot break a line or color a terminal.
                "path": scope["raw_path"][:200].decode("ascii", "replace"),
                "route": template,
                "status": status,
                "duration_ms": int(seconds * 1e6) / 1000,
            }
            if error := state.get("error"):
                self._log.error("request", **line, exception=printable("".join(traceback.format_exception(error))))
            elif status == ABANDONED_STATUS:
                self._log.info("request", **line, abandoned=True)
            else:
                self._log.info("request", **line)
