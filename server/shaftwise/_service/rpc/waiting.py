"""Waiting for a client: never for long, and never for too many at once."""

import asyncio
from collections.abc import Awaitable
from typing import TypeVar

from grpc import StatusCode

from shaftwise import _limits
from shaftwise._service.failures import TurnedAwayError

Result = TypeVar("Result")


class WaitingRoom:
    """When it is full the longest wait is ended, so that idle calls cannot lock new ones out."""

    def __init__(self, seconds: float | None, size: int = _limits.WAITING_CALLS) -> None:
        self._seconds, self._size = seconds, size
        self._waits: dict[asyncio.Timeout, None] = {}
        self._reasons: dict[asyncio.Timeout, TurnedAwayError] = {}

    async def wait(self, step: Awaitable[Result]) -> Result:
        if len(self._waits) >= self._size:
            reason = f"the limit of {self._size} waiting calls is reached, and this one has waited longest"
            self._end(next(iter(self._waits)), TurnedAwayError(StatusCode.RESOURCE_EXHAUSTED, reason))
        timeout = asyncio.timeout(self._seconds)
        try:
            async with timeout:
                self._waits[timeout] = None
                return await step
        except TimeoutError:
            reason = f"the client was idle for the limit of {self._seconds or 0:g} s"
            raise self._reasons.get(timeout) or TurnedAwayError(StatusCode.DEADLINE_EXCEEDED, reason) from None
        finally:
            self._waits.pop(timeout, None)
            self._reasons.pop(timeout, None)

    def clear(self) -> None:
        for timeout in list(self._waits):
            self._end(timeout, TurnedAwayError(StatusCode.UNAVAILABLE, "the server is stopping"))

    def _end(self, timeout: asyncio.Timeout, reason: TurnedAwayError) -> None:
        del self._waits[timeout]
        if not timeout.expired():
            self._reasons[timeout] = reason
            timeout.reschedule(0)
