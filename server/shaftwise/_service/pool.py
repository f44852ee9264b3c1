"""Several worker processes that share one port."""

import logging
import multiprocessing
import time
from contextlib import suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess

from shaftwise._errors import ShaftwiseError
from shaftwise._service.bundle import Bundle
from shaftwise._service.security import Tls
from shaftwise._service.settings import Settings
from shaftwise._service.worker import run_worker_process

_LOAD_WITHIN_S = 120
_logger = logging.getLogger("shaftwise")


class Pool:
    """Stands in for a Worker. Processes are spawned, never forked, because gRPC does not survive a fork."""

    def __init__(self, settings: Settings, tls: Tls | None) -> None:
        self._settings, self._tls = settings, tls
        self._workers: dict[BaseProcess, Connection] = {}

    def load(self, bundle: Bundle) -> str:
        revision = bundle.prepared()[0].revision  # a bad bundle is refused here, before any worker sees it
        self._bundle = bundle
        self._hand_out(list(self._workers))
        return revision

    def start(self) -> None:
        if not self._hand_out([self._spawn() for _ in range(self._settings.workers)]):
            self.stop()
            raise ShaftwiseError("a worker process did not start")

    def replace_dead(self) -> int:
        dead = [process for process in self._workers if not process.is_alive()]
        for process in dead:
            _logger.error("worker %s ended with status %s; starting another", process.pid, process.exitcode)
            self._workers.pop(process).close()
        if dead and not self._hand_out([self._spawn() for _ in dead]):
            time.sleep(1)
        return len(dead)

    def stop(self) -> None:
        for pipe in self._workers.values():
            pipe.close()
        deadline = time.monotonic() + self._settings.drain_seconds + self._settings.grace_seconds + 5
        for process in self._workers:
            process.join(max(0, deadline - time.monotonic()))
            process.kill()

    def _spawn(self) -> BaseProcess:
        context = multiprocessing.get_context("spawn")
        ours, theirs = context.Pipe()
        process = context.Process(target=run_worker_process, args=(self._settings, self._tls, theirs))
        process.start()
        theirs.close()
        self._workers[process] = ours
        return process

    def _hand_out(self, processes: list[BaseProcess]) -> bool:
        """Whether all confirmed. One that does not is killed, so that no worker stays on an old revision."""
        for process in processes:
            with suppress(OSError):
                self._workers[process].send(self._bundle)
        confirmed = 0
        for process in processes:
            with suppress(OSError, EOFError):
                if self._workers[process].poll(_LOAD_WITHIN_S):
                    _logger.info("worker %s serves revision %s", process.pid, self._workers[process].recv())
                    confirmed += 1
                    continue
            process.kill()
        return confirmed == len(processes)
