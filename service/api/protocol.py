"""Uvicorn's HTTP protocol, with limits on clients that stall outside a request's body."""

import asyncio
from functools import cache

from uvicorn.protocols.http.httptools_impl import HttpToolsProtocol

from service.api.settings import settings_of_worker

MAX_HEAD_BYTES = 2**16


@cache
def _timeout_seconds() -> float:
    return settings_of_worker().request_timeout


class GuardedProtocol(HttpToolsProtocol):
    """Drops a client that never ends its headers, goes on sending after its answer, or does not read it."""

    _watch: asyncio.TimerHandle | None = None
    _head_bytes = 0

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        self._start_watch()

    def connection_lost(self, exc: Exception | None) -> None:
        super().connection_lost(exc)
        self._stop_watch()

    def data_received(self, data: bytes) -> None:
        super().data_received(data)
        in_head = self.cycle is None or self.cycle.scope is not self.scope
        self._head_bytes = self._head_bytes + len(data) if in_head else 0
        if self._head_bytes > MAX_HEAD_BYTES and not self.transport.is_closing():
            self.send_400_response("The request's headers are too large.")
        elif self.cycle is None or self.cycle.response_complete:
            self._start_watch()
        elif self._watch and not self.flow.write_paused:
            self._stop_watch()

    def pause_writing(self) -> None:
        super().pause_writing()
        self._start_watch()

    def resume_writing(self) -> None:
        super().resume_writing()
        self._stop_watch()

    def _start_watch(self) -> None:
        if self._watch is None:
            self._watch = self.loop.call_later(_timeout_seconds(), self._expire, self.transport.get_write_buffer_size())

    def _stop_watch(self) -> None:
        if self._watch:
            self._watch.cancel()
            self._watch = None

    def _expire(self, unsent_before: int) -> None:
        self._watch = None
        if 0 < self.transport.get_write_buffer_size() < unsent_before:
            # A slow reader that is still reading.
            self._start_watch()
        else:
            self.transport.abort()
