"""One worker: the service and its transports, in the main process or in a process of its own."""

import asyncio
import gc
import logging
import signal
import threading
from collections.abc import Coroutine
from multiprocessing.connection import Connection
from typing import Any, Protocol

from shaftwise._errors import ShaftwiseError
from shaftwise._service.bundle import Bundle
from shaftwise._service.metrics import Metrics
from shaftwise._service.rpc.transport import GrpcTransport
from shaftwise._service.security import Tls
from shaftwise._service.service import Service
from shaftwise._service.settings import Settings
from shaftwise._trace.log import TraceLog


class Transport(Protocol):
    async def start(self) -> None: ...

    def announce_stop(self) -> None: ...

    async def stop(self) -> None: ...


def configure_logging() -> None:
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(levelname)s %(message)s", force=True)


class Worker:
    """The transports share one event loop. It has a thread of its own, so calls go on during a reload."""

    def __init__(self, settings: Settings, tls: Tls | None) -> None:
        self._settings, self._tls = settings, tls
        self._service = Service(settings, Metrics(enabled=settings.metrics_listen is not None))
        self._transports: list[Transport] = []
        self._log = None
        if settings.trace_log:
            self._log = TraceLog(settings.trace_log, settings.trace_log_bytes, settings.trace_log_keep)
            self._log.on_failure = self._service.metrics.trace_log_failed

    def load(self, bundle: Bundle) -> str:
        self._service.knowledge, self._service.configurator = bundle.prepared(self._log)
        self._service.tokens = bundle.tokens
        # Free the old knowledge, and spare every later collection the walk through the new.
        gc.unfreeze()
        gc.collect()
        gc.freeze()
        gc.set_threshold(20_000)  # an answer makes thousands of short-lived dicts, and hardly any cycles
        return self._service.configurator.knowledge_revision

    def start(self) -> None:
        self._loop = asyncio.new_event_loop()
        threading.Thread(target=self._loop.run_forever, name="transports", daemon=True).start()
        self._on_loop(self._start())

    def stop(self) -> None:
        self._on_loop(self._stop(self._settings.drain_seconds))

    def _on_loop(self, task: Coroutine[Any, Any, None]) -> None:
        asyncio.run_coroutine_threadsafe(task, self._loop).result()

    async def _start(self) -> None:
        wanted: list[Transport] = [GrpcTransport(self._service, self._tls)] if self._settings.listen else []
        if self._settings.http_listen:
            from shaftwise._service.http.transport import HttpTransport

            wanted.append(HttpTransport(self._service, self._settings.http_listen))
        try:
            for transport in wanted:
                await transport.start()
                self._transports.append(transport)
        except ShaftwiseError:
            await self._stop(0)
            raise

    async def _stop(self, drain_seconds: float) -> None:
        self._service.serving = False
        for transport in self._transports:
            transport.announce_stop()
        await asyncio.sleep(drain_seconds)  # calls are still taken while load balancers notice
        await asyncio.gather(*(transport.stop() for transport in self._transports))
        self._service.close()


def run_worker_process(settings: Settings, tls: Tls | None, supervisor: Connection) -> None:
    """Serves each bundle that the supervisor sends, until that closes the pipe, dies or passes on SIGTERM."""
    stopping: list[int] = []
    signal.signal(signal.SIGTERM, lambda number, _: stopping.append(number))
    for ignored in signals_named("SIGINT", "SIGHUP"):
        signal.signal(ignored, signal.SIG_IGN)
    configure_logging()
    worker, started = Worker(settings, tls), False
    try:
        while not stopping:
            if supervisor.poll(0.1):
                revision = worker.load(supervisor.recv())
                if not started:
                    worker.start()
                    started = True
                supervisor.send(revision)
    except (EOFError, OSError):
        pass
    except ShaftwiseError as error:
        logging.getLogger("shaftwise").error("%s", error)
    if started:
        worker.stop()


def signals_named(*names: str) -> set[int]:
    """Those that this system has: Windows lacks SIGHUP, and only Windows has SIGBREAK."""
    return {getattr(signal, name) for name in names if hasattr(signal, name)}
