"""The gRPC calls: the configurator's, health and reflection.

Each is registered as a stream of requests and reads its own messages, since gRPC would wait for a unary
call's message without end. On the wire the two are the same.
"""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from functools import partial
from typing import Any

import grpc
from google.protobuf.message import DecodeError, Message
from grpc import StatusCode
from grpc_health.v1 import health, health_pb2
from grpc_reflection.v1alpha import reflection, reflection_pb2

from shaftwise._errors import ShaftwiseError, item_error, refusal
from shaftwise._service.failures import Failure, TurnedAwayError
from shaftwise._service.methods import METHODS, SERVICE, Method
from shaftwise._service.rpc.status import status_of
from shaftwise._service.rpc.waiting import WaitingRoom
from shaftwise._service.service import Service
from shaftwise.v1 import configurator_pb2 as pb

Context = grpc.aio.ServicerContext[bytes, bytes]
Call = Callable[[Context], Awaitable[bytes | None]]

_Health = health_pb2.HealthCheckResponse
_CHECKED_SERVICES = ("", SERVICE.full_name)


class Handlers:
    def __init__(self, service: Service) -> None:
        settings = service.settings
        self._service = service
        self._stopping = asyncio.Event()
        # Each kind waits in a room of its own. Health needs no token, so it must not displace those who have one.
        self._unary_room = WaitingRoom(settings.request_seconds)
        self._health_room = WaitingRoom(settings.request_seconds)
        self._watch_room = WaitingRoom(None)
        self._reflection_room = WaitingRoom(settings.idle_seconds)
        self._batch_room = WaitingRoom(settings.idle_seconds, settings.max_calls)
        self._reflection: Any = reflection.aio.ReflectionServicer(
            [SERVICE.full_name, health.SERVICE_NAME, reflection.SERVICE_NAME]
        )

    def by_service(self) -> dict[str, dict[str, Any]]:
        single, stream = grpc.stream_unary_rpc_method_handler, grpc.stream_stream_rpc_method_handler
        unary: dict[str, Any] = {
            name: single(_handler(partial(self._unary, method))) for name, method in METHODS.items()
        }
        return {
            SERVICE.full_name: {**unary, "RecommendBatch": stream(_handler(self._batch))},
            health.SERVICE_NAME: {"Check": single(_handler(self._check)), "Watch": stream(_handler(self._watch))},
            reflection.SERVICE_NAME: {"ServerReflectionInfo": stream(_handler(self._reflect))},
        }

    def end_watches(self) -> None:
        self._stopping.set()

    def end_idle_calls(self) -> None:
        """Only calls with a request under way deserve the period of grace."""
        for room in (self._health_room, self._reflection_room):
            room.clear()

    def _caller(self, context: Context) -> str:
        settings, authorization, holder = self._service.settings, "", ""
        if settings.token_file:
            metadata: Any = context.invocation_metadata() or ()
            authorization = next((value for key, value in metadata if key == "authorization"), "")
        elif settings.tls_client_ca:
            names = [*context.auth_context().get("x509_common_name", ()), *(context.peer_identities() or ())]
            holder = names[0].decode(errors="replace") if names else ""
        return self._service.caller(authorization, holder)

    async def _unary(self, method: Method, context: Context) -> bytes:
        service, caller = self._service, self._caller(context)
        data = await _first_message(self._unary_room, context)

        def work() -> bytes:
            reply: Message = service.answer(method, _parsed(method.request_class, data), caller)
            return reply.SerializeToString()

        with service.slot(method.name):
            return await service.run(work, method.is_quick(len(data)))

    async def _batch(self, context: Context) -> None:
        # One item at a time: a client that stops reading stops this loop, and nothing piles up.
        service, caller, index = self._service, self._caller(context), 0
        with service.slot("RecommendBatch", batch=True):
            async for data in _messages(self._batch_room, context):
                work = partial(self._batch_item, index, data, caller)
                reply = await service.run(work, METHODS["Recommend"].is_quick(len(data)))
                await self._batch_room.wait(context.write(reply))
                index += 1

    def _batch_item(self, index: int, data: bytes, caller: str) -> bytes:
        reply = pb.RecommendBatchResponse(index=index)
        try:
            request = _parsed(pb.RecommendBatchRequest, data).request
            reply.reference = request.reference
            reply.answer.CopyFrom(self._service.answer(METHODS["Recommend"], request, caller, "RecommendBatch"))
        except ShaftwiseError as error:
            reply.error.CopyFrom(pb.ItemError(**item_error(error)))
        return reply.SerializeToString()

    async def _checked_service(self, context: Context) -> str:
        data = await _first_message(self._health_room, context)
        return str(_parsed(health_pb2.HealthCheckRequest, data).service)

    def _health(self, name: str) -> bytes:
        status = _Health.SERVING if self._service.serving else _Health.NOT_SERVING
        return _Health(status=status if name in _CHECKED_SERVICES else _Health.SERVICE_UNKNOWN).SerializeToString()

    async def _check(self, context: Context) -> bytes:
        if (name := await self._checked_service(context)) not in _CHECKED_SERVICES:
            raise TurnedAwayError(StatusCode.NOT_FOUND, f"the service here is {SERVICE.full_name}")
        return self._health(name)

    async def _watch(self, context: Context) -> None:
        """Health changes once, as the server begins to stop; the watch ends with that news."""
        name, serving = await self._checked_service(context), self._service.serving
        await self._watch_room.wait(context.write(self._health(name)))
        if serving:
            await self._watch_room.wait(self._stopping.wait())
            await self._watch_room.wait(context.write(self._health(name)))

    async def _reflect(self, context: Context) -> None:
        self._caller(context)
        messages = _messages(self._reflection_room, context)
        requests = (_parsed(reflection_pb2.ServerReflectionRequest, data) async for data in messages)
        async for reply in self._reflection.ServerReflectionInfo(requests, context):
            await self._reflection_room.wait(context.write(reply.SerializeToString()))


def _handler(call: Call) -> Any:
    async def handle(_: object, context: Context) -> bytes | None:
        try:
            return await call(context)
        except ShaftwiseError as error:
            status = status_of(Failure.of(error))
        return await context.abort(status.code, status.details, status.trailing_metadata)

    return handle


async def _first_message(room: WaitingRoom, context: Context) -> bytes:
    data = await room.wait(context.read())
    if not isinstance(data, bytes):
        raise refusal("request", "the call ended without a message")
    return data


async def _messages(room: WaitingRoom, context: Context) -> AsyncIterator[bytes]:
    while isinstance(data := await room.wait(context.read()), bytes):
        yield data


def _parsed(kind: type[Message], data: bytes) -> Any:
    try:
        return kind.FromString(data)
    except DecodeError:
        raise refusal("request", f"is not a {kind.DESCRIPTOR.full_name} message") from None
