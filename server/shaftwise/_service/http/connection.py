"""One HTTP connection. uvicorn alone would wait for ever for a client that sends or reads slowly."""

import asyncio
from typing import Any

from uvicorn.protocols.http.httptools_impl import HttpToolsProtocol

from shaftwise import _limits
from shaftwise._service.settings import Settings


class Connection(HttpToolsProtocol):
    """A clock runs whenever it is the client's turn, except while a body is read: `read_body` times that."""

    def __init__(self, settings: Settings, **uvicorns: Any) -> None:
        super().__init__(**uvicorns)
        self._settings = settings
        self._clock: asyncio.TimerHandle | None = None
        self._last_progress = self.loop.time()
        self._head_bytes: int | None = 0
        """None from the end of a request's head to the end of its body."""

    def _allow(self, seconds: float | None) -> None:
        if self._clock:
            self._clock.cancel()
        self._clock = None if seconds is None else self.loop.call_later(seconds, self.transport.abort)
        self._last_progress = self.loop.time()

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        self._allow(self._settings.request_seconds)
        if certificate := transport.get_extra_info("peercert"):
            self.app_state = {**self.app_state, "certificate_holder": _holder(certificate)}
        if len(self.connections) > _limits.HTTP_CONNECTIONS:
            # The one that has waited longest for its client goes, so that idle ones cannot lock new ones out.
            idle = (other for other in self.connections if isinstance(other, Connection) and other._waits_for_client())
            victim = min(idle, key=lambda other: other._last_progress, default=self)
            self.connections.discard(victim)
            victim.transport.abort()

    def _waits_for_client(self) -> bool:
        return self._clock is not None or self.cycle.more_body

    def connection_lost(self, exc: Exception | None) -> None:
        self._allow(None)
        super().connection_lost(exc)

    def data_received(self, data: bytes) -> None:
        if self._head_bytes is not None:
            self._head_bytes += len(data)
        super().data_received(data)
        if (self._head_bytes or 0) > _limits.HTTP_HEAD_BYTES and not self.transport.is_closing():
            self.send_400_response(f"the headers are larger than the limit of {_limits.HTTP_HEAD_BYTES} bytes")

    def on_message_begin(self) -> None:
        super().on_message_begin()
        if self.cycle is not None and self.cycle.response_complete:
            self._allow(self._settings.request_seconds)

    def on_headers_complete(self) -> None:
        self._head_bytes = None
        if not self.flow.write_paused:
            self._allow(None)
        super().on_headers_complete()

    def on_message_complete(self) -> None:
        self._head_bytes = 0
        super().on_message_complete()

    def on_response_complete(self) -> None:
        self._allow(None if self.pipeline and not self.flow.write_paused else self._settings.idle_seconds)
        super().on_response_complete()

    def pause_writing(self) -> None:
        self._allow(self._settings.idle_seconds)
        super().pause_writing()

    def resume_writing(self) -> None:
        if not self.cycle.response_complete:
            self._allow(None)
        super().resume_writing()


def _holder(certificate: dict[str, Any]) -> str:
    common_names = [value for part in certificate.get("subject", ()) for key, value in part if key == "commonName"]
    return str(next(iter([*common_names, *(value for _, value in certificate.get("subjectAltName", ()))]), ""))
