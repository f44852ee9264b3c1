"""Messages and failures as JSON."""

import base64
from collections.abc import Callable
from functools import cache
from operator import attrgetter
from typing import Any

from google.protobuf.descriptor import Descriptor, FieldDescriptor
from google.protobuf.json_format import MessageToDict
from google.protobuf.message import Message
from grpc import StatusCode
from pydantic_core import to_json
from starlette.responses import Response

from shaftwise._errors import ShaftwiseError
from shaftwise._service.failures import Failure, TurnedAwayError

Converter = Callable[[Any], Any]

HTTP_STATUS = {
    StatusCode.INVALID_ARGUMENT: 400,
    StatusCode.UNAUTHENTICATED: 401,
    StatusCode.PERMISSION_DENIED: 403,
    StatusCode.NOT_FOUND: 404,
    StatusCode.DEADLINE_EXCEEDED: 408,
    StatusCode.RESOURCE_EXHAUSTED: 429,
    StatusCode.INTERNAL: 500,
    StatusCode.UNIMPLEMENTED: 501,
    StatusCode.UNAVAILABLE: 503,
}
_EXTRA_HEADERS = {401: {"www-authenticate": "Bearer"}, 408: {"connection": "close"}, 429: {"retry-after": "1"}}
_LONG_INTEGERS = (FieldDescriptor.CPPTYPE_INT64, FieldDescriptor.CPPTYPE_UINT64)


def json_response(content: Any, status: int = 200) -> Response:
    """Takes a message, or plain data that may hold messages."""
    body = to_json(plain(content) if isinstance(content, Message) else content, inf_nan_mode="strings", fallback=plain)
    return Response(body, status, _EXTRA_HEADERS.get(status), "application/json")


def error_response(error: ShaftwiseError) -> Response:
    """The Connect protocol's error body. The rest stands beside it, as some callers cannot read headers."""
    failure = Failure.of(error)
    body = {
        "code": failure.code.name.lower(),
        "message": _encodable(failure.message),
        "violations": [{"field": _encodable(f), "description": _encodable(text)} for f, text in failure.violations],
        "trace_id": failure.trace_id,
    }
    special = error.http_status if isinstance(error, TurnedAwayError) else None
    return json_response(body, special or HTTP_STATUS[failure.code])


def _encodable(text: str) -> str:
    return text.encode(errors="replace").decode()


def plain(message: Message) -> Any:
    """Proto JSON with the proto's own names and every field that has no presence, as `--json` prints it.

    MessageToDict gives the same, but takes about as long as the decision.
    """
    return _message_converter(message.DESCRIPTOR)(message)


@cache
def _message_converter(descriptor: Descriptor) -> Converter:
    if descriptor.file.package == "google.protobuf":
        return MessageToDict
    always = [field for field in descriptor.fields if not field.has_presence]
    names = [field.name for field in always]
    read = attrgetter(*names) if len(names) > 1 else lambda message: [getattr(message, name) for name in names]
    converted = [(field.name, convert) for field in always if (convert := _field_converter(field))]
    optional = [(field.name, _field_converter(field)) for field in descriptor.fields if field.has_presence]

    def convert_message(message: Message) -> dict[str, Any]:
        fields = dict(zip(names, read(message)))  # noqa: B905
        for name, convert in converted:
            fields[name] = convert(fields[name])
        for name, convert_if_set in optional:
            if message.HasField(name):
                value = getattr(message, name)
                fields[name] = convert_if_set(value) if convert_if_set else value
        return fields

    return convert_message


def _field_converter(field: FieldDescriptor) -> Converter | None:
    """None where the value is fit for JSON as it is."""
    if field.message_type and field.message_type.GetOptions().map_entry:
        entry = _value_converter(field.message_type.fields_by_name["value"])
        if entry:
            return lambda mapping: {key: entry(mapping[key]) for key in sorted(mapping)}
        return lambda mapping: {key: mapping[key] for key in sorted(mapping)}
    item = _value_converter(field)
    if not field.is_repeated:
        return item
    # A slice is a list at once, whereas iterating a repeated field ends in an exception.
    return (lambda items: list(map(item, items[:]))) if item else (lambda items: items[:])


def _value_converter(field: FieldDescriptor) -> Converter | None:
    if field.message_type:
        return plain  # looked up by the value, since a message may hold its own kind
    if field.enum_type:
        return {value.number: value.name for value in field.enum_type.values}.__getitem__
    if field.type == FieldDescriptor.TYPE_BYTES:
        return lambda data: base64.b64encode(data).decode()
    return str if field.cpp_type in _LONG_INTEGERS else None
