"""Why a call has no answer, in the terms that both transports report."""

from typing import NamedTuple

from grpc import StatusCode

from shaftwise._errors import InvalidRequestError, ShaftwiseError, Violation


class TurnedAwayError(ShaftwiseError):
    """A call is not served, for a reason other than its duty. `http_status` overrides the usual one of the code."""

    def __init__(self, code: StatusCode, message: str, http_status: int | None = None) -> None:
        super().__init__(message)
        self.code, self.http_status = code, http_status


class Failure(NamedTuple):
    code: StatusCode
    message: str
    violations: list[Violation]
    trace_id: str

    @classmethod
    def of(cls, error: ShaftwiseError) -> "Failure":
        if isinstance(error, InvalidRequestError):
            message = "; ".join(map(str, error.violations))
            return cls(StatusCode.INVALID_ARGUMENT, message, error.violations, error.trace_id)
        if isinstance(error, TurnedAwayError):
            return cls(error.code, str(error), [], "")
        return cls(StatusCode.INTERNAL, f"trace id {error.trace_id}: {error}", [], error.trace_id)
