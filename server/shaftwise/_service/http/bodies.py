"""Reading a request's body, and what a method needs from its JSON."""

import asyncio
from contextlib import suppress
from types import SimpleNamespace
from typing import Any

from google.protobuf.descriptor import Descriptor, FieldDescriptor
from google.protobuf.json_format import ParseDict, ParseError
from google.protobuf.message_factory import GetMessageClass
from grpc import StatusCode
from starlette.requests import ClientDisconnect, Request

from shaftwise import _limits
from shaftwise._errors import InvalidRequestError, Violation, did_you_mean, quoted, refusal
from shaftwise._formats.documents import parse_json
from shaftwise._formats.text import FileError, decode
from shaftwise._service.failures import TurnedAwayError
from shaftwise._service.methods import DOCUMENTS

_SLOWEST_BYTES_PER_S = 32 * 1024
_EXPECTED = {FieldDescriptor.CPPTYPE_STRING: "text", FieldDescriptor.CPPTYPE_INT32: "a whole number"}


async def read_body(request: Request, limit: int = _limits.MESSAGE_BYTES) -> bytes:
    """The way for every route to read a body: bounded in size and in time."""
    if request.headers.get("content-encoding", "identity").lower() != "identity":
        raise TurnedAwayError(StatusCode.INVALID_ARGUMENT, "send the body without a Content-Encoding", 415)
    seconds = request.app.state.service.settings.request_seconds
    body, size = bytearray(), int(request.headers.get("content-length", 0))
    try:
        if size <= limit:
            async with asyncio.timeout(seconds) as timeout:
                async for chunk in request.stream():
                    body += chunk
                    if len(body) > limit or timeout.expired():
                        break
                    if len(body) != size:
                        timeout.reschedule((timeout.when() or 0) + len(chunk) / _SLOWEST_BYTES_PER_S)
    except (TimeoutError, ClientDisconnect):
        reason = f"the body did not arrive within the limit of {seconds:g} s"
        raise TurnedAwayError(StatusCode.DEADLINE_EXCEEDED, reason) from None
    if max(size, len(body)) > limit:
        raise TurnedAwayError(StatusCode.RESOURCE_EXHAUSTED, f"the body is larger than the limit of {limit} bytes", 413)
    return bytes(body)


async def read_json_body(request: Request) -> bytes:
    """The media type is demanded because a foreign page cannot send it without asking first."""
    media_type = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    body = await read_body(request)
    if media_type != "application/json" and (body or media_type):
        reason = f"send the header `Content-Type: application/json`, not {quoted(media_type) if media_type else 'none'}"
        raise TurnedAwayError(StatusCode.INVALID_ARGUMENT, reason, 415)
    return body


def parsed(body: bytes) -> Any:
    """Read as a request file is: in any usual encoding, and with no key given twice."""
    try:
        text = body.decode() if body.isascii() and b"\0" not in body else decode(body, "body")
        return parse_json(text, "body") if text.strip() else {}
    except FileError as error:
        place, _, reason = str(error).partition(": ")
        line = place.partition(":")[2]
        raise refusal("body", f"{reason}, on line {line}" if line else reason) from None


def arguments(descriptor: Descriptor, document: Any) -> Any:
    """Stands in for the message. Request files in it stay mappings, for the configurator to read."""
    if not isinstance(document, dict):
        raise refusal("body", f"must be a group of named fields, not {quoted(document)}")
    if descriptor.name in DOCUMENTS:
        return document
    message, violations = GetMessageClass(descriptor)(), []
    documents: dict[str, Any] = {}
    seen = set()
    for key, value in list(document.items())[: _limits.LIST_ITEMS]:
        field = next((field for field in descriptor.fields if key in (field.name, field.json_name)), None)
        if field is None:
            known = list(descriptor.fields_by_name)
            hint = did_you_mean(key, known) or (f"; the fields are {', '.join(known)}" if known else "")
            violations.append(Violation(key[:100], f"is not a known field{hint}"))
        elif field.name in seen:
            violations.append(Violation(field.name, f"is given twice, the second time as {quoted(key)}"))
        elif field.message_type and field.message_type.name in DOCUMENTS:
            if isinstance(value, dict):
                documents[field.name] = value
            elif value is not None:
                violations.append(Violation(field.name, f"must be a group of named fields, not {quoted(value)}"))
        elif not _set(message, field, value):
            expected = _EXPECTED.get(field.cpp_type, "of the contract's type")
            violations.append(Violation(field.name, f"must be {expected}, not {quoted(value)}"))
        seen.add(field.name if field else key)
    if violations:
        raise InvalidRequestError(violations)
    return SimpleNamespace(**{name: getattr(message, name) for name in descriptor.fields_by_name} | documents)


def _set(message: Any, field: FieldDescriptor, value: Any) -> bool:
    with suppress(ParseError, OverflowError):
        ParseDict({field.name: value}, message)
        return True
    return False
