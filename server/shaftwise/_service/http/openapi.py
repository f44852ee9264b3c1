"""The OpenAPI 3.0 description, from the service's descriptor and the comments of its protos."""

import re
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from google.protobuf.descriptor import Descriptor, FieldDescriptor

from shaftwise._service.http.replies import HTTP_STATUS
from shaftwise._service.methods import DOCUMENTS, METHODS, SERVICE, Method

Schema = dict[str, Any]

_ABOUT = (
    "Selects drivetrain parts by their vendors' guides, and shows the working. No match is an answer, not an error. "
    "A duty may be written as in a request file: a number as text with its unit, such as `6700 hp`; names in "
    "camelCase; a house family under its own name."
)
_SCALARS: dict[int, Schema] = {
    FieldDescriptor.TYPE_DOUBLE: {"type": "number", "format": "double"},
    FieldDescriptor.TYPE_INT32: {"type": "integer", "format": "int32"},
    FieldDescriptor.TYPE_INT64: {"type": "string", "format": "int64"},
    FieldDescriptor.TYPE_BOOL: {"type": "boolean"},
    FieldDescriptor.TYPE_STRING: {"type": "string"},
    FieldDescriptor.TYPE_BYTES: {"type": "string", "format": "byte"},
}
_WELL_KNOWN: dict[str, Schema] = {
    "google.protobuf.Struct": {"type": "object", "additionalProperties": True},
    "google.protobuf.Value": {},
}
_FAILURES = {
    "400": "The request is refused; `violations` names each offending field.",
    "default": "The call is turned away, or a rule failed.",
}
_DECLARATION = re.compile(r"\s*(?:(?:message|enum|service) (\w+)|rpc (\w+)|[\w.<>, ]*?(\w+) = \d+)")


def description(with_tokens: bool) -> Schema:
    schemas: dict[str, Schema] = {}
    paths = {method.path: {"post": _operation(method, schemas)} for method in METHODS.values()}
    schemas["Error"] = _error_schema(schemas)
    document: Schema = {
        "openapi": "3.0.3",
        "info": {"title": "Shaftwise", "version": version("shaftwise"), "description": _ABOUT},
        "servers": [{"url": "/"}],
        "paths": paths,
        "components": {"schemas": dict(sorted(schemas.items()))},
    }
    if with_tokens:
        document["components"]["securitySchemes"] = {"token": {"type": "http", "scheme": "bearer"}}
        document["security"] = [{"token": []}]
    return document


def _reference(name: str) -> Schema:
    return {"$ref": f"#/components/schemas/{name}"}


def _content(schema: Schema) -> Schema:
    return {"content": {"application/json": {"schema": schema}}}


def _operation(method: Method, schemas: dict[str, Schema]) -> Schema:
    request, reply = method.descriptor.input_type, method.descriptor.output_type
    failures = {status: {"description": text, **_content(_reference("Error"))} for status, text in _FAILURES.items()}
    return {
        "operationId": method.name,
        "summary": _comments(SERVICE.file.name).get(f"{SERVICE.name}.{method.name}", method.name),
        "requestBody": {"required": True, **_content(_message(request, schemas))},
        "responses": {"200": {"description": _comment(reply), **_content(_message(reply, schemas))}, **failures},
    }


def _error_schema(schemas: dict[str, Schema]) -> Schema:
    violation = _message(SERVICE.file.message_types_by_name["FieldViolation"], schemas)
    properties = {
        "code": {"type": "string", "enum": [code.name.lower() for code in HTTP_STATUS]},
        "message": {"type": "string", "description": "The error in words."},
        "violations": {"type": "array", "items": violation, "description": "Each offending field."},
        "trace_id": {"type": "string", "description": "The id in the trace log; empty if no decision was begun."},
    }
    about = "Why a call has no answer."
    return {"type": "object", "description": about, "required": list(properties), "properties": properties}


def _message(descriptor: Descriptor, schemas: dict[str, Schema]) -> Schema:
    if descriptor.full_name in _WELL_KNOWN:
        return _WELL_KNOWN[descriptor.full_name]
    if descriptor.name not in schemas:
        schema: Schema = {"type": "object", "description": _comment(descriptor)}
        schemas[descriptor.name] = schema  # first, since a message may hold its own kind
        schema["properties"] = {field.name: _field(field, descriptor, schemas) for field in descriptor.fields}
        if descriptor.name in DOCUMENTS:
            schema["description"] += " Give exactly one family."
    return _reference(descriptor.name)


def _field(field: FieldDescriptor, owner: Descriptor, schemas: dict[str, Schema]) -> Schema:
    if field.message_type and field.message_type.GetOptions().map_entry:
        schema = {"type": "object", "additionalProperties": _value(field.message_type.fields_by_name["value"], schemas)}
    else:
        schema = {"type": "array", "items": _value(field, schemas)} if field.is_repeated else _value(field, schemas)
    # In OpenAPI 3.0 nothing may stand beside a reference.
    return schema if "$ref" in schema else {**schema, "description": _comment(owner, f".{field.name}")}


def _value(field: FieldDescriptor, schemas: dict[str, Schema]) -> Schema:
    if field.message_type:
        return _message(field.message_type, schemas)
    if field.enum_type:
        return {"type": "string", "enum": [value.name for value in field.enum_type.values]}
    return _SCALARS[field.type]


def _comment(message: Descriptor, member: str = "") -> str:
    return _comments(message.file.name).get(message.name + member, "")


@cache
def _comments(proto: str) -> dict[str, str]:
    """By `Message`, `Message.field` and `Service.Method`. Compiled descriptors have lost them."""
    package = Path(__file__).resolve().parents[2]
    root = package / "_data" if (package / "_data").is_dir() else package.parents[1]  # a wheel, or else a checkout
    comments, owner = {}, ""
    lines: list[str] = []
    for line in (root / "protos" / proto).read_text(encoding="utf-8").splitlines():
        if line.lstrip().startswith("//"):
            lines.append(line.lstrip().removeprefix("//").strip())
            continue
        if found := _DECLARATION.match(line):
            owner = found[1] or owner
            comments[found[1] or f"{owner}.{found[2] or found[3]}"] = " ".join(lines)
        lines = []
    return comments
