"""Validation of a request: every offending field is named at once."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from google.protobuf.message import Message
from google.protobuf.struct_pb2 import ListValue, Struct, Value
from google.protobuf.unknown_fields import UnknownFieldSet

from shaftwise import _limits
from shaftwise._errors import InvalidRequestError, Violation, did_you_mean
from shaftwise._models.inputs import Given, Input
from shaftwise._models.model import Model


def _described(*inputs: Input) -> dict[str, Input]:
    return {described.name: described for described in inputs}


_CONVERSION = _described(*(Input(name, "text") for name in ("field", "text", "unit", "note")), Input("value", "number"))
_REFERENCE_NAMES = ("ref", "ref no", "rfq", "rfq no", "enquiry", "enquiry no", "inquiry", "inquiry no", "Anfrage")
_TAG_NAMES = ("reference no", "tag", "tag no", "tag number", "equipment tag", "equipment no", "Referenz")

OPTIONS = _described(
    Input("limit", "integer", minimum=1, maximum=_limits.RECOMMENDATIONS),
    Input("include_trace", "flag", off_by_default=True),
    Input("reference", "text", names=_REFERENCE_NAMES + _TAG_NAMES),
    Input("rank_by", "choice", choices=("guide", "price")),
    Input("view", "choice", choices=("full", "brief")),
    Input("conversions", "list", fields=_CONVERSION),
)
"""The part of a request that is the same in every family."""

OWN_NAMES = frozenset({*OPTIONS, "custom", "doubts", "duty", "family", "request", "train"})
"""What a request or a sheet calls its own, so that no family and no input can."""

_OPTIONS_MODEL = Model(OPTIONS, sparse=True)


class Options(NamedTuple):
    limit: int = 5
    include_trace: bool = False
    reference: str = ""
    rank_by: str = "guide"
    view: str = "full"
    conversions: tuple[Mapping[str, Any], ...] = ()


@dataclass(frozen=True)
class Request:
    family: str
    given: Given
    options: Options
    doubts: tuple[tuple[str, str], ...] = ()
    """The kind and the text of what a client could not read."""


DutyCheck = Callable[[str, Any, list[Violation]], Given]
"""Takes a family's name and its duty, adds what is wrong to the list, and gives the stated inputs."""


def as_mapping(message: Message) -> dict[str, Any]:
    """The fields that are set in a request message. Unlike proto JSON, this keeps NaN a number."""
    if isinstance(message, Struct):
        return {name: _plain(value) for name, value in sorted(message.fields.items())}
    # A field of a newer contract may be a load. It is passed on, so that validation refuses it.
    fields: dict[str, Any] = {f"field {field.field_number}": "?" for field in UnknownFieldSet(message)}  # type: ignore[attr-defined]
    for descriptor, value in message.ListFields():
        if descriptor.message_type is None:
            fields[descriptor.name] = value
        else:
            fields[descriptor.name] = as_mapping(value) if isinstance(value, Message) else list(map(as_mapping, value))
    return fields


def _plain(value: Value) -> Any:
    kind = value.WhichOneof("kind")
    content = None if kind in (None, "null_value") else getattr(value, kind)
    if isinstance(content, ListValue):
        return list(map(_plain, content.values))
    return as_mapping(content) if isinstance(content, Struct) else content


def family_of(fields: Mapping[str, Any], families: Collection[str]) -> str:
    return next((name for name in families if name in fields), "")


def is_brief(fields: Mapping[str, Any]) -> bool:
    """As validation reads `view`, which takes no notice of blanks around a choice."""
    return str(fields.get("view", "")).strip() == "brief"


def in_full(fields: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if name != "view" or not is_brief(fields)}


def parse_options(settings: Mapping[str, Any], families: Collection[str], found: list[Violation]) -> Options:
    for name in settings:
        if name not in OPTIONS:
            hint = did_you_mean(str(name), [*OPTIONS, *families])
            found.append(Violation(str(name)[:100], f"is not a known field{hint}"))
    before = len(found)
    stated = _OPTIONS_MODEL.parse({name: value for name, value in settings.items() if name in OPTIONS}, found)
    if len(found) > before:
        return Options()
    if "limit" in stated:
        stated["limit"] = int(stated["limit"])
    return Options(**stated)


def validate(
    fields: Mapping[str, Any], families: Collection[str], check: DutyCheck, known: Iterable[Violation] = ()
) -> Request:
    """Check a request in the contract's units. `known` holds what reading its text has already found."""
    found: list[Violation] = []
    violations = list(known)
    named = [name for name in families if name in fields]
    if "train" in fields:
        raise InvalidRequestError([Violation("train", "goes to RecommendTrain or `select`; this call takes one duty")])
    if not named and not any(violation.field.startswith("custom") for violation in violations):
        found.append(Violation("duty", f"the request names no family; give one of {', '.join(families)}"))
    found += [Violation(name, f"a request holds one family, and {named[0]} is given too") for name in named[1:]]
    options = parse_options({name: value for name, value in fields.items() if name not in named}, families, found)
    given: Given = {}
    if named:
        problems: list[Violation] = []
        given = check(named[0], fields[named[0]], problems)
        found += [Violation(f"{named[0]}.{field}".rstrip("."), text) for field, text in problems]
    explained = {violation.field for violation in violations}
    violations += [violation for violation in found if violation.field not in explained]
    if violations:
        raise InvalidRequestError(violations)
    return Request(named[0], given, options)
