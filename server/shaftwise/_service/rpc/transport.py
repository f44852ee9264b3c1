"""The gRPC server of a worker. It is asynchronous, so a call that waits for its client holds no thread."""

import logging

import grpc

from shaftwise import _limits
from shaftwise._errors import ShaftwiseError
from shaftwise._service.rpc.handlers import Handlers
from shaftwise._service.security import Tls
from shaftwise._service.service import Service

_PING_AFTER_S = 60
_PING_ANSWER_S = 20


def _is_news(record: logging.LogRecord) -> bool:
    """grpcio logs a traceback when a client leaves while something is being sent to it."""
    return not (record.exc_info and type(record.exc_info[1]).__name__ == "ExecuteBatchError")


class GrpcTransport:
    def __init__(self, service: Service, tls: Tls | None) -> None:
        self._settings, self._tls, self._handlers = service.settings, tls, Handlers(service)

    async def start(self) -> None:
        settings, address = self._settings, str(self._settings.listen)
        logging.getLogger("grpc._cython.cygrpc").addFilter(_is_news)
        self._server = grpc.aio.server(
            options=[
                ("grpc.so_reuseport", int(settings.workers > 1)),
                ("grpc.max_receive_message_length", _limits.MESSAGE_BYTES),
                # Between these two, 1000 and 3000 by default, gRPC cancels calls at random.
                ("grpc.server.max_pending_requests", _limits.QUEUED_CALLS),
                ("grpc.server.max_pending_requests_hard_limit", _limits.QUEUED_CALLS),
                ("grpc.http2.bdp_probe", 0),  # keeps a batch's unread requests in the client, not in this process
                ("grpc.server_handshake_timeout_ms", round(1000 * settings.request_seconds)),
                ("grpc.max_connection_idle_ms", round(1000 * settings.idle_seconds)),
                ("grpc.keepalive_time_ms", 1000 * _PING_AFTER_S),
                ("grpc.keepalive_timeout_ms", 1000 * _PING_ANSWER_S),
                ("grpc.keepalive_permit_without_calls", 1),
                ("grpc.http2.max_pings_without_data", 0),
                ("grpc.http2.max_ping_strikes", 0),  # clients may ping as often as they like
            ]
        )
        services = self._handlers.by_service().items()
        self._server.add_generic_rpc_handlers([grpc.method_handlers_generic_handler(*entry) for entry in services])
        try:
            if self._tls:
                self._server.add_secure_port(address, self._tls.credentials())
            else:
                self._server.add_insecure_port(address)
        except RuntimeError:
            raise ShaftwiseError(f"cannot listen on {address}: the address is in use") from None
        await self._server.start()

    def announce_stop(self) -> None:
        self._handlers.end_watches()

    async def stop(self) -> None:
        self._handlers.end_idle_calls()
        await self._server.stop(self._settings.grace_seconds)
