"""Close a connection without resetting a client that is still sending its request."""

import asyncio

MAX_DRAINED_BYTES = 64 * 2**20
_QUIET_SECONDS = 2


class LingeringTransport:
    """Stands in for the transport while a request's body is unfinished.

    Closing a socket with unread data resets it, and the client then loses the refusal that was just sent. So `close`
    first discards what comes, until the body ends, the client falls quiet, or a bound of size or time is reached.
    """

    def __init__(self, transport: asyncio.Transport, most_seconds: float) -> None:
        self._transport, self._most_seconds = transport, most_seconds
        self._loop = asyncio.get_running_loop()
        self._timer: asyncio.TimerHandle | None = None
        self._deadline, self._drained = 0.0, 0
        self.write = transport.write

    @property
    def draining(self) -> bool:
        return self._timer is not None

    def is_closing(self) -> bool:
        return self.draining or self._transport.is_closing()

    def close(self) -> None:
        self._deadline = self._loop.time() + self._most_seconds
        self.drain(0)

    def drain(self, size: int) -> None:
        self._drained += size
        if self._timer:
            self._timer.cancel()
        wait = min(_QUIET_SECONDS, self._deadline - self._loop.time()) if self._drained < MAX_DRAINED_BYTES else 0
        self._timer = self._loop.call_later(max(wait, 0), self._transport.close)
