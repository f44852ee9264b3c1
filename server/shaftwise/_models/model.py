"""The pydantic model of a group of inputs, built from their description."""

import math
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from pydantic_core import CoreSchema, ErrorDetails, PydanticCustomError, SchemaValidator, ValidationError
from pydantic_core import core_schema as schema

from shaftwise import _limits
from shaftwise._errors import Violation, quoted
from shaftwise._models.inputs import Given, Input, names_of
from shaftwise._models.machines import MachineWords
from shaftwise._models.quantities import Record, precise, with_unit
from shaftwise._models.spelling import slip_hint


class Model:
    """With `sparse`, a text may be empty and a list long, as the notes that a request carries are."""

    def __init__(self, inputs: Mapping[str, Input], sparse: bool = False) -> None:
        self._inputs = inputs
        self._validator = SchemaValidator(_record(inputs, sparse))

    def parse(self, fields: Any, found: list[Violation]) -> Given:
        """The stated inputs, as facts. What is wrong with them goes into `found`."""
        try:
            stated = self._validator.validate_python(fields)
        except ValidationError as error:
            found += _violations(error.errors()[: _limits.LIST_ITEMS], self._inputs)
            if not isinstance(fields, Mapping):
                return {}
            invalid = {step for detail in error.errors() for step in detail["loc"][:1]}
            stated = {name: math.nan if name in invalid else fields[name] for name in self._inputs if name in fields}
        return {name: fact for name, value in stated.items() if (fact := _freeze(value)) not in (None, ())}


def _record(inputs: Mapping[str, Input], sparse: bool) -> CoreSchema:
    fields = {}
    for name, described in inputs.items():
        value = _value(described, sparse)
        nullable = not (described.required or described.off_by_default)
        fields[name] = schema.typed_dict_field(
            schema.nullable_schema(value) if nullable else value, required=described.required
        )
    return schema.typed_dict_schema(fields, extra_behavior="forbid")


def _value(described: Input, sparse: bool) -> CoreSchema:
    low, high = described.minimum, described.maximum
    match described.kind:
        case "number":
            return schema.float_schema(allow_inf_nan=False, ge=low, le=high)
        case "integer":
            return schema.int_schema(ge=math.ceil(low or 0), le=math.floor(high or 0))
        case "flag":
            return schema.bool_schema()
        case "record":
            return _record(described.fields, sparse)
        case "list":
            longest = _limits.LIST_ITEMS * (5 if sparse else 1)
            return schema.list_schema(_record(described.fields, sparse), max_length=longest)
    if described.machines:
        text = schema.str_schema(max_length=_limits.TEXT_CHARACTERS, strip_whitespace=True)
        return schema.no_info_after_validator_function(partial(_known_machine, described.machines), text)
    if described.choices:
        choice = schema.literal_schema(list(described.choices))
        return schema.chain_schema([schema.str_schema(strip_whitespace=True), choice])
    return schema.str_schema(min_length=int(not sparse), max_length=_limits.TEXT_CHARACTERS, strip_whitespace=True)


def _known_machine(machines: MachineWords, written: str) -> str:
    if machines.word_for(written) is None:
        raise PydanticCustomError("literal_error", "not a known machine")
    return written


def _freeze(value: Any) -> Any:
    if isinstance(value, float | str | bool):
        return value
    if isinstance(value, int):
        return float(value)
    if isinstance(value, Mapping):
        return Record({name: _freeze(item) for name, item in value.items() if item is not None})
    return tuple(map(_freeze, value)) if isinstance(value, list | tuple) else value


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
            return "is not a known field" + slip_hint(described.name, names_of(siblings))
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
        case "dict_type":
            return f"must be a group of named fields, not {quoted(value)}"
    return f"{error['msg'].removeprefix('Input ')}, not {quoted(value)}"


def _not_a_choice(value: Any, described: Input) -> str:
    if described.machines:
        return described.machines.vocabulary.why_unknown(str(value), described.choices)
    hint = slip_hint(str(value), {choice: choice for choice in described.choices}) or "."
    return f"{quoted(value)} is not known{hint} The choices are {', '.join(described.choices)}"
