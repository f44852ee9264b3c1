"""The six RPCs."""

import logging
import os
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, NoReturn, TypeVar

import grpc
from google.protobuf.any_pb2 import Any as AnyMessage
from google.rpc import error_details_pb2, status_pb2
from grpc_status import rpc_status

from shaftwise._configurator import Configurator
from shaftwise._errors import InvalidRequestError, ShaftwiseError, item_error
from shaftwise._service.metrics import Metrics
from shaftwise._service.security import Tokens, certificate_holder, token_holder
from shaftwise._trace.entry import status_name
from shaftwise.v1 import configurator_pb2 as pb
from shaftwise.v1 import configurator_pb2_grpc

Reply = TypeVar("Reply")
Context = grpc.ServicerContext

# A status travels in the trailers, which clients cap at 8 kB; text is percent-encoded there, and details in base64.
_MESSAGE_CHARACTERS = 400
_DETAIL_BYTES = 3500

_logger = logging.getLogger("shaftwise")


class Servicer(configurator_pb2_grpc.ConfiguratorServiceServicer):
    def __init__(self, metrics: Metrics, max_calls: int, mutual_tls: bool) -> None:
        self.configurator: Configurator
        """Replaced whole on a reload. A call reads it once, so it sees one revision."""
        self.tokens: Tokens | None = None
        self._metrics, self._max_calls, self._mutual_tls = metrics, max_calls, mutual_tls
        self._slots = threading.Semaphore(max_calls)

    def Recommend(self, request: pb.RecommendRequest, context: Context) -> pb.RecommendResponse:
        caller = self._caller(context)
        return self._unary("Recommend", request, context, lambda: self.configurator.recommend(request, caller=caller))

    def Verify(self, request: pb.VerifyRequest, context: Context) -> pb.VerifyResponse:
        duty, caller = request.request, self._caller(context)
        return self._unary("Verify", duty, context, lambda: self.configurator.verify(request.part, duty, caller=caller))

    def RecommendBatch(
        self, items: Iterator[pb.RecommendBatchRequest], context: Context
    ) -> Iterator[pb.RecommendBatchResponse]:
        # One item at a time: a client that stops reading stops this loop, and nothing piles up.
        caller = self._caller(context)
        with self._slot("RecommendBatch", context):
            for index, item in enumerate(items):
                if not context.is_active():
                    return
                yield self._batch_item(index, item.request, caller)

    def _batch_item(self, index: int, request: pb.RecommendRequest, caller: str) -> pb.RecommendBatchResponse:
        try:
            answer = self._counted(
                "RecommendBatch", request, lambda: self.configurator.recommend(request, caller=caller)
            )
        except ShaftwiseError as error:
            return pb.RecommendBatchResponse(index=index, reference=request.reference, error=item_error(error))
        return pb.RecommendBatchResponse(index=index, reference=request.reference, answer=answer)

    def ListParts(self, request: pb.ListPartsRequest, context: Context) -> pb.ListPartsResponse:
        page = request.family, request.series, request.page_size or None, request.page_token
        return self._unary("ListParts", None, context, lambda: self.configurator.list_parts(*page))

    def GetPart(self, request: pb.GetPartRequest, context: Context) -> pb.GetPartResponse:
        part = self._unary("GetPart", None, context, lambda: self.configurator.get_part(request.part))
        return pb.GetPartResponse(part=part)

    def ListFamilies(self, request: pb.ListFamiliesRequest, context: Context) -> pb.ListFamiliesResponse:
        return self._unary("ListFamilies", None, context, lambda: self.configurator.list_families(request.family))

    def _caller(self, context: Context) -> str:
        name = token_holder(self.tokens, context.invocation_metadata()) if self.tokens else None
        return name or (certificate_holder(context) if self._mutual_tls else "")

    @contextmanager
    def _slot(self, method: str, context: Context) -> Iterator[None]:
        if not self._slots.acquire(blocking=False):
            self._metrics.call(method, "", "overloaded")
            reason = f"the limit of {self._max_calls} concurrent calls is reached; try again"
            context.abort(grpc.StatusCode.RESOURCE_EXHAUSTED, reason)
        try:
            yield
        finally:
            self._slots.release()

    def _unary(
        self, method: str, duty: pb.RecommendRequest | None, context: Context, act: Callable[[], Reply]
    ) -> Reply:
        with self._slot(method, context):
            try:
                return self._counted(method, duty, act)
            except ShaftwiseError as error:
                _abort(context, error)

    def _counted(self, method: str, duty: pb.RecommendRequest | None, act: Callable[[], Reply]) -> Reply:
        started, status = time.perf_counter(), "error"
        try:
            reply: Any = act()
            status = status_name(reply.status) if duty is not None else "ok"
            return reply  # type: ignore[no-any-return]
        except InvalidRequestError:
            status = "refused"
            raise
        except Exception as error:
            failure = error if isinstance(error, ShaftwiseError) else ShaftwiseError("an unexpected error occurred")
            failure.trace_id = failure.trace_id or os.urandom(8).hex()
            _logger.error("%s failed, trace id %s: %s: %s", method, failure.trace_id, type(error).__name__, error)
            raise failure from None
        finally:
            family = duty.WhichOneof("duty") if duty is not None else None
            self._metrics.call(method, family or "", status, time.perf_counter() - started)


def _abort(context: Context, error: ShaftwiseError) -> NoReturn:
    details: list[Any] = [error_details_pb2.RequestInfo(request_id=error.trace_id)] if error.trace_id else []
    code, message = grpc.StatusCode.INTERNAL, f"trace id {error.trace_id}: {error}"
    if isinstance(error, InvalidRequestError):
        code, message, bad_request = grpc.StatusCode.INVALID_ARGUMENT, "; ".join(map(str, error.violations)), None
        for length in (1000, 120, 60, 30, 0):
            violations = [{"field": field, "description": text[:length]} for field, text in error.violations]
            if (bad_request := error_details_pb2.BadRequest(field_violations=violations)).ByteSize() <= _DETAIL_BYTES:
                break
        while bad_request and bad_request.ByteSize() > _DETAIL_BYTES:
            del bad_request.field_violations[-1]
        details.insert(0, bad_request)
    if len(message.encode()) > _MESSAGE_CHARACTERS:
        message = message.encode()[:_MESSAGE_CHARACTERS].decode(errors="ignore") + "..."
    status = status_pb2.Status(code=code.value[0], message=message)
    for detail in details:
        packed = AnyMessage()
        packed.Pack(detail)
        status.details.append(packed)
    context.abort_with_status(rpc_status.to_status(status))
