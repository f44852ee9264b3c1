"""One gRPC server, in the main process or in a worker process."""

import gc
import logging
import signal
import time
from concurrent.futures import ThreadPoolExecutor
from multiprocessing.connection import Connection
from typing import NamedTuple

import grpc
from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection

from shaftwise import _limits
from shaftwise._configurator import Configurator
from shaftwise._errors import ShaftwiseError
from shaftwise._knowledge.base import Knowledge
from shaftwise._knowledge.folder import Folder
from shaftwise._service.metrics import Metrics
from shaftwise._service.security import Tls, TokenGuard, Tokens
from shaftwise._service.servicer import Servicer
from shaftwise._service.settings import Settings
from shaftwise._trace.log import TraceLog
from shaftwise.v1 import configurator_pb2, configurator_pb2_grpc

SERVICE = configurator_pb2.DESCRIPTOR.services_by_name["ConfiguratorService"].full_name

_SPARE_THREADS = 16  # for health checks and refusals while every slot is taken


class Bundle(NamedTuple):
    """What a reload replaces. Every worker gets the same bytes, so none can read a folder in mid-edit."""

    built_in: Folder
    house: Folder
    tokens: Tokens | None

    def prepared(self, log: TraceLog | None = None) -> Configurator:
        knowledge = Knowledge(self.built_in, self.house)
        configurator = Configurator(knowledge, log, preload=True)
        if log:
            log.keep_snapshot(knowledge)
        return configurator


def configure_logging() -> None:
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(levelname)s %(message)s", force=True)


class Worker:
    def __init__(self, settings: Settings, tls: Tls | None) -> None:
        self._settings, self._tls = settings, tls
        self._metrics = Metrics(enabled=settings.metrics_listen is not None)
        self._servicer = Servicer(self._metrics, settings.max_calls, mutual_tls=bool(tls and tls.client_ca))
        self._health = health.HealthServicer()
        self._log = None
        if settings.trace_log:
            self._log = TraceLog(settings.trace_log, settings.trace_log_bytes, settings.trace_log_keep)
            self._log.on_failure = self._metrics.trace_log_failed

    def load(self, bundle: Bundle) -> str:
        self._servicer.configurator, self._servicer.tokens = bundle.prepared(self._log), bundle.tokens
        # Free the old knowledge, and spare every later collection the walk through the new.
        gc.unfreeze()
        gc.collect()
        gc.freeze()
        return self._servicer.configurator.knowledge_revision

    def start(self) -> None:
        settings, address = self._settings, str(self._settings.listen)
        guard = TokenGuard(lambda: self._servicer.tokens, lambda: self._metrics.call("", "", "unauthenticated"))
        self._server = grpc.server(
            ThreadPoolExecutor(settings.max_calls + _SPARE_THREADS),
            interceptors=[guard] if settings.token_file else [],
            options=[
                ("grpc.so_reuseport", int(settings.workers > 1)),
                ("grpc.max_receive_message_length", _limits.MESSAGE_BYTES),
                ("grpc.http2.bdp_probe", 0),  # keeps a batch's unread requests in the client, not in this process
            ],
            maximum_concurrent_rpcs=16 * (settings.max_calls + _SPARE_THREADS),
        )
        configurator_pb2_grpc.add_ConfiguratorServiceServicer_to_server(self._servicer, self._server)  # type: ignore[no-untyped-call]
        health_pb2_grpc.add_HealthServicer_to_server(self._health, self._server)
        reflection.enable_server_reflection([SERVICE, health.SERVICE_NAME, reflection.SERVICE_NAME], self._server)
        try:
            if self._tls:
                self._server.add_secure_port(address, self._tls.credentials())
            else:
                self._server.add_insecure_port(address)
        except RuntimeError:
            raise ShaftwiseError(f"cannot listen on {address}: the address is in use") from None
        self._health.set(SERVICE, health_pb2.HealthCheckResponse.SERVING)
        self._server.start()

    def stop(self) -> None:
        self._health.enter_graceful_shutdown()
        time.sleep(self._settings.drain_seconds)  # calls are still taken while load balancers notice
        self._server.stop(self._settings.grace_seconds).wait()


def run_worker_process(settings: Settings, tls: Tls | None, supervisor: Connection) -> None:
    """Serves each bundle that the supervisor sends, until that closes the pipe, dies or passes on SIGTERM."""
    stopping: list[int] = []
    signal.signal(signal.SIGTERM, lambda number, _: stopping.append(number))
    for ignored in (signal.SIGINT, signal.SIGHUP):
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
