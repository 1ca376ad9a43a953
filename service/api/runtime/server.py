"""Run the app on uvicorn."""

import gc
import os
import signal
import sys
import tempfile
from collections.abc import Sequence
from contextlib import ExitStack

import uvicorn

from catalog.loading.loader import load_catalog
from service.api.app import create_app
from service.api.http.operation import Operation
from service.api.routes.operations import OPERATIONS
from service.api.runtime.logs import configure_logs
from service.api.runtime.metrics import SHARED_DIRECTORY_VARIABLE
from service.api.runtime.observer import Observer
from service.api.runtime.protocol import GuardedProtocol
from service.api.runtime.settings import Settings, as_environment, settings_of_worker

# Longer than a proxy's usual 60 s, so that the proxy closes an idle connection first.
_KEEP_ALIVE_SECONDS = 75
_SHUTDOWN_SECONDS = 25


def worker_app(operations: Sequence[Operation] = OPERATIONS) -> Observer:
    settings = settings_of_worker()
    app = create_app(load_catalog(settings.catalog), settings, configure_logs(settings.log_format), operations)
    # The catalog lives as long as the process, so the collector need never walk it again.
    gc.collect()
    gc.freeze()
    # A request's objects die with it, by their counts. At the default of 700, every few requests would be walked.
    gc.set_threshold(20_000)
    # While an audit's thread computes, other requests wait this long for each turn.
    sys.setswitchinterval(0.0005)
    return app


def serve(settings: Settings, factory: str = f"{__name__}:worker_app") -> None:
    os.environ.update(as_environment(settings))
    configure_logs(settings.log_format)
    # Uvicorn raises the signal again once it has shut down; a clean stop should exit with 0.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    with ExitStack() as stack:
        if settings.workers > 1:
            os.environ[SHARED_DIRECTORY_VARIABLE] = stack.enter_context(tempfile.TemporaryDirectory(prefix="shaftfit-"))
        uvicorn.run(
            factory,
            factory=True,
            host=settings.host,
            port=settings.port,
            workers=settings.workers,
            http=GuardedProtocol,
            ws="none",
            log_config=None,
            access_log=False,
            proxy_headers=False,
            server_header=False,
            timeout_keep_alive=_KEEP_ALIVE_SECONDS,
            timeout_graceful_shutdown=_SHUTDOWN_SECONDS,
            timeout_lame_duck=settings.drain_seconds,
        )
