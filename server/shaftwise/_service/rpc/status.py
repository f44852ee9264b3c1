"""A failure as a gRPC status, small enough for any proxy."""

import grpc
from google.rpc import error_details_pb2, status_pb2
from grpc_status import rpc_status

from shaftwise._errors import Violation
from shaftwise._service.failures import Failure

# The status travels in the trailers, for which nginx has 4 kB unless told otherwise. The message stands there
# percent-encoded, at up to three times its size, and again with the details in base64.
_MESSAGE_BYTES = 300
_DETAIL_BYTES = 1600
_CUT = "... (cut)"


def status_of(failure: Failure) -> grpc.Status:
    status = status_pb2.Status(code=failure.code.value[0], message=_cut(failure.message, _MESSAGE_BYTES))
    if failure.violations:
        status.details.add().Pack(_fitted(failure.violations))
    if failure.trace_id:
        status.details.add().Pack(error_details_pb2.RequestInfo(request_id=failure.trace_id))
    return rpc_status.to_status(status)


def _cut(text: str, size: int) -> str:
    data = text.encode(errors="replace")
    return data.decode() if len(data) <= size else data[:size].decode(errors="ignore") + _CUT


def _bad_request(violations: list[Violation]) -> error_details_pb2.BadRequest:
    return error_details_pb2.BadRequest(field_violations=[violation._asdict() for violation in violations])


def _fitted(violations: list[Violation]) -> error_details_pb2.BadRequest:
    """Long descriptions are shortened first. Then the last violations give way to one that counts them."""
    for size in (_DETAIL_BYTES, 800, 400, 200, 100):
        shown = [Violation(_cut(field, 200), _cut(text, size)) for field, text in violations[:100]]
        if len(shown) == len(violations) and (whole := _bad_request(shown)).ByteSize() <= _DETAIL_BYTES:
            return whole
    while True:
        shown.pop()
        rest = Violation("request", f"this list was cut: {len(violations) - len(shown)} more faults are not shown")
        if (first := _bad_request([*shown, rest])).ByteSize() <= _DETAIL_BYTES:
            return first
