"""Validation of a request: every offending field is named at once."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from google.protobuf.message import Message
from google.protobuf.unknown_fields import UnknownFieldSet
from pydantic import BaseModel, Field, ValidationError
from pydantic_core import ErrorDetails

from shaftwise import _limits
from shaftwise._errors import InvalidRequestError, Violation, did_you_mean, quoted
from shaftwise._models import duty as d
from shaftwise._models.inputs import DUTIES, Input, inputs_of
from shaftwise._models.quantities import Record, precise, with_unit

_AnyText = Annotated[str, Field(max_length=_limits.TEXT_CHARACTERS)]


class Conversion(d.Inputs):
    field: _AnyText = ""
    text: _AnyText = ""
    value: float = 0.0
    unit: _AnyText = ""


class Options(d.Inputs):
    """The part of a request that is the same in every family."""

    limit: Annotated[int, Field(ge=1, le=_limits.RECOMMENDATIONS)] = 5
    include_trace: bool = False
    reference: _AnyText = ""
    rank_by: Literal["guide", "price"] = "guide"
    conversions: list[Conversion] = Field(default=[], max_length=_limits.LIST_ITEMS * 5)


@dataclass(frozen=True)
class Request:
    family: str
    given: d.Given
    options: Options


def as_mapping(message: Message) -> dict[str, Any]:
    """The fields that are set in a request message. Unlike proto JSON, this keeps NaN a number."""
    # A field of a newer contract may be a load. It is passed on, so that validation refuses it.
    fields: dict[str, Any] = {f"field {field.field_number}": "?" for field in UnknownFieldSet(message)}  # type: ignore[attr-defined]
    for descriptor, value in message.ListFields():
        if descriptor.message_type is None:
            fields[descriptor.name] = value
        else:
            fields[descriptor.name] = as_mapping(value) if isinstance(value, Message) else list(map(as_mapping, value))
    return fields


def family_of(fields: Mapping[str, Any]) -> str:
    return next((name for name in DUTIES if name in fields), "")


def validate(
    fields: Mapping[str, Any], describe: Callable[[str], Mapping[str, Input]], known: Iterable[Violation] = ()
) -> Request:
    """Check a request in the contract's units. `known` holds what reading its text has already found."""
    found: list[Violation] = []
    families = [name for name in DUTIES if name in fields]
    if not families:
        found.append(Violation("duty", f"the request names no family; give one of {', '.join(DUTIES)}"))
    found += [Violation(name, f"a request holds one family, and {families[0]} is given too") for name in families[1:]]
    settings = {name: value for name, value in fields.items() if name not in DUTIES}
    options = _parse(Options, settings, {**inputs_of(Options), **{n: Input(n, "record") for n in DUTIES}}, found)
    given: d.Given = {}
    if families:
        problems: list[Violation] = []
        given = check_duty(families[0], fields[families[0]], describe(families[0]), problems)
        found += [Violation(f"{families[0]}.{field}".rstrip("."), text) for field, text in problems]
    violations = list(known)
    explained = {violation.field for violation in violations}
    violations += [violation for violation in found if violation.field not in explained]
    if violations or options is None:
        raise InvalidRequestError(violations)
    return Request(families[0], given, options)


def check_duty(family: str, fields: Any, inputs: Mapping[str, Input], found: list[Violation]) -> d.Given:
    """The stated inputs of a duty, as facts. What is wrong with them goes into `found`."""
    model = DUTIES[family]
    duty = _parse(model, fields, inputs, found)
    if duty is not None:
        given = _frozen(duty)
    elif isinstance(fields, Mapping):
        invalid = {violation.field.split(".")[0].split("[")[0] for violation in found}
        given = {name: math.nan if name in invalid else _freeze(fields[name]) for name in inputs if name in fields}
    else:
        return {}
    given = {name: value for name, value in given.items() if value not in (None, ())}
    for name in model.chosen_from_rules:
        if isinstance(given.get(name), str) and inputs[name].choices and given[name] not in inputs[name].choices:
            found.append(Violation(name, _not_a_choice(given[name], inputs[name])))
    found += model.conflicts(given)
    return given


def _frozen(model: BaseModel) -> d.Given:
    stated = model.model_fields_set
    return {name: _freeze(value) for name, value in vars(model).items() if name in stated and value is not None}


def _freeze(value: Any) -> Any:
    if isinstance(value, float | str | bool):
        return value
    if isinstance(value, int):
        return float(value)
    if isinstance(value, BaseModel):
        return Record(_frozen(value))
    if isinstance(value, Mapping):
        return Record({name: _freeze(item) for name, item in value.items() if item is not None})
    return tuple(map(_freeze, value)) if isinstance(value, list | tuple) else value


def _parse(model: type[BaseModel], fields: Any, inputs: Mapping[str, Input], found: list[Violation]) -> Any:
    try:
        return model.model_validate(fields)
    except ValidationError as error:
        found += _violations(error.errors()[: _limits.LIST_ITEMS], inputs)
        return None


def _violations(errors: list[ErrorDetails], inputs: Mapping[str, Input]) -> Iterator[Violation]:
    for error in errors:
        siblings, described, path = inputs, Input("", "record", fields=dict(inputs)), ""
        for step in error["loc"]:
            if isinstance(step, int):
                path += f"[{step}]"
            else:
                siblings = described.fields
                described = siblings.get(step, Input(step[:100], "unknown"))
                path += f".{described.name}"
        yield Violation(path.lstrip("."), _message(error, described, siblings))


def _message(error: ErrorDetails, described: Input, siblings: Mapping[str, Input]) -> str:
    value, bounds = error["input"], error.get("ctx", {})
    match error["type"]:
        case "missing":
            return "is required" + (f": one of {', '.join(described.choices)}" if described.choices else "")
        case "extra_forbidden":
            return "is not a known field" + did_you_mean(described.name, siblings)
        case "literal_error":
            return _not_a_choice(value, described)
        case "finite_number":
            return f"must be a finite number, not {value}"
        case "greater_than_equal" | "less_than_equal":
            allowed = with_unit(f"{precise(described.minimum)} to {precise(described.maximum)}", described.unit)
            return f"{precise(value) if isinstance(value, float) else quoted(value)} is outside the range {allowed}"
        case "string_too_long":
            return f"is longer than the limit of {bounds['max_length']} characters"
        case "too_long":
            return f"is longer than the limit of {bounds['max_length']} items"
        case "model_type":
            return f"must be a group of named fields, not {quoted(value)}"
    return f"{error['msg'].removeprefix('Input ')}, not {quoted(value)}"


def _not_a_choice(value: Any, described: Input) -> str:
    hint = did_you_mean(str(value), described.choices) or "."
    return f"{quoted(value)} is not known{hint} The choices are {', '.join(described.choices)}"
