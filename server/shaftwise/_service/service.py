"""The one way of a call, whatever its transport: who calls, whether there is room, the answer, the metrics."""

import asyncio
import logging
import os
import time
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any, TypeVar

from grpc import StatusCode

from shaftwise._configurator import Configurator
from shaftwise._errors import InvalidRequestError, ShaftwiseError
from shaftwise._knowledge.base import Knowledge
from shaftwise._models.train import TRAIN
from shaftwise._reports.cad import NotInstalledError
from shaftwise._service.failures import TurnedAwayError
from shaftwise._service.methods import Method
from shaftwise._service.metrics import Metrics
from shaftwise._service.security import Tokens, token_holder
from shaftwise._service.settings import Settings
from shaftwise._trace.entry import status_name
from shaftwise.v1.configurator_pb2 import RecommendRequest, RecommendTrainRequest

Result = TypeVar("Result")

# Python computes in one thread at a time. More threads would only keep the event loop waiting.
_THREADS = 2
_FAMILIES = [field.name for field in RecommendRequest.DESCRIPTOR.oneofs_by_name["duty"].fields]

_logger = logging.getLogger("shaftwise")


class Service:
    """One for each worker. Only `answer` may be called from a thread other than the event loop's."""

    configurator: Configurator
    """Replaced whole on a reload. A call reads it once, so it sees one revision."""
    knowledge: Knowledge
    """The configurator's, for the web page."""

    def __init__(self, settings: Settings, metrics: Metrics) -> None:
        self.settings, self.metrics = settings, metrics
        self.tokens: Tokens | None = None
        self.serving = True
        """False from the moment that the server begins to stop."""
        self._calls = self._batches = 0
        self._quick, self._slow = ThreadPoolExecutor(_THREADS, "quick"), ThreadPoolExecutor(_THREADS, "slow")

    def caller(self, authorization: str, certificate_holder: str) -> str:
        """The name for the trace log. Where the server has tokens, a call without a valid one is turned away."""
        if not (tokens := self.tokens):
            return certificate_holder
        if name := token_holder(tokens, authorization):
            return name
        self.metrics.call("", "", "unauthenticated")
        raise TurnedAwayError(StatusCode.UNAUTHENTICATED, "send a valid token as `authorization: Bearer TOKEN`")

    @contextmanager
    def slot(self, name: str, batch: bool = False) -> Iterator[None]:
        """Room for one call. Batches may idle, so they can take at most three quarters of it from single calls."""
        limit = self.settings.max_calls
        if self._calls + (self._batches if batch else min(self._batches, limit - limit // 4)) >= limit:
            self.metrics.call(name, "", "overloaded")
            reason = f"the limit of {limit} concurrent calls is reached; try again"
            raise TurnedAwayError(StatusCode.RESOURCE_EXHAUSTED, reason)
        self._calls, self._batches = self._calls + (not batch), self._batches + batch
        try:
            yield
        finally:
            self._calls, self._batches = self._calls - (not batch), self._batches - batch

    async def run(self, work: Callable[[], Result], quick: bool = False) -> Result:
        """Does the work of a call that holds a slot. Quick work never queues behind slow work.

        A lone quick call is answered on the spot, as the way to a thread and back would add a tenth to its time.
        """
        if quick and self._calls + self._batches == 1:
            await asyncio.sleep(0)  # calls that have arrived meanwhile take their slots
            if self._calls + self._batches == 1:
                return work()
        return await asyncio.get_running_loop().run_in_executor(self._quick if quick else self._slow, work)

    def answer(self, method: Method, request: Any, caller: str, counted_as: str = "") -> Any:
        """The method's reply. Whatever goes wrong is raised as a ShaftwiseError."""
        name, started, status, family = counted_as or method.name, time.perf_counter(), "error", ""
        try:
            reply: Any = method.action(self.configurator, request, caller)
            status = status_name(reply.status) if hasattr(reply, "status") else "ok"
            family = getattr(reply, "family", "")
            return reply
        except InvalidRequestError:
            status = "refused"
            raise
        except NotInstalledError as error:
            raise TurnedAwayError(StatusCode.UNIMPLEMENTED, f"on this server, {error}") from None
        except Exception as error:
            raise logged(name, error) from None
        finally:
            self.metrics.call(name, family or _family_named(request), status, time.perf_counter() - started)

    def close(self) -> None:
        for pool in (self._quick, self._slow):
            pool.shutdown(wait=False, cancel_futures=True)


def logged(name: str, error: Exception) -> ShaftwiseError:
    """Logs a fault of the server's own, and gives what the caller may know of it."""
    failure = error if isinstance(error, ShaftwiseError) else ShaftwiseError("an unexpected error occurred")
    failure.trace_id = failure.trace_id or os.urandom(8).hex()
    _logger.error("%s failed, trace id %s: %s: %s", name, failure.trace_id, type(error).__name__, error)
    return failure


def _family_named(request: Any) -> str:
    """Only names of the contract, since each label that a caller could make up would cost memory for ever."""
    if isinstance(request, RecommendTrainRequest) or (isinstance(request, Mapping) and TRAIN in request):
        return TRAIN
    duty = getattr(request, "request", request)
    if isinstance(duty, RecommendRequest):
        return duty.WhichOneof("duty") or ""
    return next((name for name in _FAMILIES if name in duty), "") if isinstance(duty, Mapping) else ""
