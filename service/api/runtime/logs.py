"""Log lines: JSON for machines, or aligned text on a terminal."""

import logging
import sys
from typing import Any

import orjson
import structlog
from structlog.typing import FilteringBoundLogger, Processor


def _json_text(event: Any, **options: Any) -> str:
    return orjson.dumps(event, **options).decode()


def configure_logs(log_format: str) -> FilteringBoundLogger:
    """The request logger. Uvicorn's own lines are given the same form."""
    console = log_format == "console" or (log_format == "auto" and sys.stdout.isatty())
    shared: list[Processor] = [structlog.processors.add_log_level, structlog.processors.TimeStamper("iso")]
    renderer: Processor = structlog.processors.JSONRenderer(_json_text)
    if console:
        # The plain formatter prints no local variables, which would hold request bodies.
        renderer = structlog.dev.ConsoleRenderer(
            colors=sys.stdout.isatty(), exception_formatter=structlog.dev.plain_traceback
        )
    handler = logging.StreamHandler(sys.stdout)
    handler.setFormatter(
        structlog.stdlib.ProcessorFormatter(renderer, foreign_pre_chain=[*shared, structlog.processors.format_exc_info])
    )
    logging.basicConfig(handlers=[handler], level=logging.INFO, force=True)
    logger: FilteringBoundLogger = structlog.wrap_logger(
        structlog.WriteLogger(sys.stdout), [*shared, renderer], structlog.make_filtering_bound_logger(logging.INFO)
    ).bind()
    return logger
