"""Prometheus metrics by route template."""

import os
from typing import Any

from litestar import Request, route
from litestar.handlers import HTTPRouteHandler
from litestar.response.base import ASGIResponse
from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest, multiprocess

from service.api.http.decoding import decode_query

SHARED_DIRECTORY_VARIABLE = "PROMETHEUS_MULTIPROC_DIR"
_BUCKETS_SECONDS = (0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.5, 2.5, 10)


class Metrics:
    def __init__(self) -> None:
        self._registry = CollectorRegistry()
        labels = ("method", "route")
        self._requests = Counter(
            "shaftfit_requests", "Requests answered.", (*labels, "status"), registry=self._registry
        )
        self._durations = Histogram(
            "shaftfit_request_duration_seconds",
            "Time to answer.",
            labels,
            registry=self._registry,
            buckets=_BUCKETS_SECONDS,
        )
        self._children: dict[tuple[str, str, int], tuple[Counter, Histogram]] = {}

    def observe(self, method: str, template: str, status: int, seconds: float) -> None:
        key = (method, template, status)
        if (children := self._children.get(key)) is None:
            children = self._children[key] = (self._requests.labels(*key), self._durations.labels(method, template))
        children[0].inc()
        children[1].observe(seconds)

    def render(self) -> bytes:
        if SHARED_DIRECTORY_VARIABLE not in os.environ:
            return generate_latest(self._registry)
        # With several workers each writes its own file, and any of them can add them up.
        registry = CollectorRegistry()
        multiprocess.MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
        return generate_latest(registry)

    def handler(self) -> HTTPRouteHandler:
        async def metrics(request: Request[Any, Any, Any]) -> ASGIResponse:
            decode_query(request.scope["query_string"], None, {})
            return ASGIResponse(body=self.render(), media_type="text/plain; version=0.0.4")

        return route("/metrics", http_method=["GET", "HEAD"])(metrics)
