"""Prometheus metrics. Workers count into files of one folder, and the main process serves the sum."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from tempfile import TemporaryDirectory
from typing import Any

from shaftwise._errors import ShaftwiseError
from shaftwise._service.settings import Address

_BUCKETS_S = (0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.5, 2.0)


class Metrics:
    """What a worker counts. Switched off, it costs nothing."""

    def __init__(self, enabled: bool) -> None:
        self._enabled = enabled
        if enabled:
            from prometheus_client import Counter, Histogram

            labels = ["method", "family", "status"]
            self._calls = Counter("shaftwise_calls", "Calls, and items of batches", labels)
            self._latency = Histogram("shaftwise_call_seconds", "Time to answer", labels[:2], buckets=_BUCKETS_S)
            self._lost = Counter("shaftwise_trace_log_failures", "Writes to the trace log that failed")

    def call(self, method: str, family: str, status: str, seconds: float | None = None) -> None:
        if self._enabled:
            self._calls.labels(method, family, status).inc()
            if seconds is not None:
                self._latency.labels(method, family).observe(seconds)

    def trace_log_failed(self) -> None:
        if self._enabled:
            self._lost.inc()


class ServerState:
    """What the main process knows."""

    revision = ""
    failed_reloads = 0
    replaced_workers = 0

    def collect(self) -> Iterator[Any]:
        from prometheus_client.core import CounterMetricFamily, InfoMetricFamily

        yield InfoMetricFamily("shaftwise_knowledge", "The rules and catalogs in use", {"revision": self.revision})
        yield CounterMetricFamily("shaftwise_reload_failures", "Reloads that were refused", self.failed_reloads)
        yield CounterMetricFamily("shaftwise_worker_restarts", "Workers that were replaced", self.replaced_workers)


@contextmanager
def exposed(address: Address, state: ServerState) -> Iterator[Address]:
    with TemporaryDirectory(prefix="shaftwise-metrics-") as folder:
        os.environ["PROMETHEUS_MULTIPROC_DIR"] = folder  # read once, as prometheus_client is imported
        from prometheus_client import CollectorRegistry, multiprocess, start_http_server

        registry = CollectorRegistry()
        multiprocess.MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
        registry.register(state)
        try:
            server, _ = start_http_server(address.port, address.host, registry)
        except OSError as error:
            raise ShaftwiseError(f"cannot serve metrics on {address}: {error.strerror}") from None
        yield address._replace(port=server.server_port)
        server.shutdown()
