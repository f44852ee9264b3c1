"""A request as a person wrote it, turned into the contract's names and units."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from shaftwise import _limits
from shaftwise._errors import Violation, did_you_mean, quoted
from shaftwise._formats.documents import parse_request
from shaftwise._formats.headers import key_of, meaning_of
from shaftwise._formats.numbers import Notation, is_blank, read_flag, read_quantity, read_text
from shaftwise._formats.text import FileError
from shaftwise._formats.units import UnreadableError, is_unit
from shaftwise._models.inputs import Duties, Input
from shaftwise._models.request import OPTIONS


@dataclass
class Reading:
    """A request in the contract's terms, and whatever could not be read on the way there."""

    fields: dict[str, Any] = field(default_factory=dict)
    violations: list[Violation] = field(default_factory=list)


@dataclass(frozen=True)
class Cell:
    """A value from a sheet or a flag, with the unit of its header."""

    value: Any
    unit: str | None


def read_request(document: Any, duties: Duties, notation: Notation | None = None) -> Reading:
    if not isinstance(document, Mapping):
        found = "is empty" if document is None else f"must be a group of named fields, not {quoted(document)}"
        return Reading({}, [Violation("request", found)])
    reader = _Reader(notation or Notation.of(_quantity_texts(document, 0)))
    document = _without_custom(document, duties, reader.violations)
    keys = {key_of(str(key)) for key in document}
    named = {name: Input(name, "record", fields=duties[name]) for name in duties if key_of(name) in keys}
    fields = reader.record(document, OPTIONS | named, "")
    if reader.conversions and isinstance(fields.get("conversions", []), list):
        fields["conversions"] = [*fields.get("conversions", []), *reader.conversions]
    return Reading(fields, reader.violations)


def _without_custom(document: Mapping[Any, Any], duties: Duties, found: list[Violation]) -> Mapping[Any, Any]:
    """The wire's `custom: {family, inputs}`, written like any other family."""
    if "custom" not in document:
        return document
    custom, rest = document["custom"], {key: value for key, value in document.items() if key != "custom"}
    if not isinstance(custom, Mapping) or not custom.keys() <= {"family", "inputs"}:
        found.append(Violation("custom", "must hold `family` and `inputs`, and nothing else"))
    elif (family := str(custom.get("family", ""))) not in duties:
        hint = did_you_mean(family, duties) or f"; give one of {', '.join(duties)}"
        found.append(Violation("custom.family", f"{quoted(family)} is not a family{hint}"))
    elif family in rest:
        found.append(Violation("custom", f"a request holds one duty, and {family} is given too"))
    else:
        rest[family] = custom.get("inputs", {})
    return rest


def _quantity_texts(value: Any, depth: int) -> Iterator[object]:
    if isinstance(value, Mapping):
        value = [item for name, item in value.items() if key_of(str(name)) not in ("reference", "name", "conversions")]
    if isinstance(value, list | tuple) and depth < _limits.DOCUMENT_DEPTH:
        for item in value:
            yield from _quantity_texts(item, depth + 1)
    else:
        yield value.value if isinstance(value, Cell) else value


class _Reader:
    def __init__(self, notation: Notation) -> None:
        self._notation = notation
        self.violations: list[Violation] = []
        self.conversions: list[dict[str, Any]] = []

    def record(self, source: Mapping[Any, Any], inputs: Mapping[str, Input], path: str) -> dict[str, Any]:
        fields: dict[str, Any] = {}
        for key, value in source.items():
            meaning = meaning_of(str(key), inputs)
            if meaning is None or len(meaning.path) > 1:
                fields[read_text(str(key))] = value  # validation names it, with the nearest valid name
                continue
            cell = value if isinstance(value, Cell) else Cell(value, meaning.unit)
            name = meaning.target.name
            if is_blank(cell.value):
                continue
            if name in fields:
                self.violations.append(Violation(path + name, f"is given twice, the second time as {quoted(key)}"))
            try:
                fields[name] = self._value(cell, meaning.target, path + name)
            except (UnreadableError, FileError) as error:
                self.violations.append(Violation(path + name, str(error)))
                # As a list, the text stays in the trace log, and validation cannot take it for a value.
                fields[name] = [str(cell.value)[: _limits.TEXT_CHARACTERS]]
        return fields

    def _value(self, cell: Cell, target: Input, path: str) -> Any:
        value = cell.value
        if target.kind in ("record", "list"):
            return self._group(parse_request(value, "the value") if isinstance(value, str) else value, target, path)
        if target.kind == "flag":
            return read_flag(value)
        if target.kind == "choice":
            return re.sub(r"[\s-]+", "_", read_text(value).strip().lower())
        if target.kind == "text":
            return read_text(value)
        number, converted_from = read_quantity(value, target, self._notation, cell.unit)
        if converted_from and abs(number) < float("inf"):
            text = " ".join(read_text(value).split())
            text = text if text.endswith(converted_from) and is_unit(converted_from) else f"{text} {converted_from}"
            conversion = {"field": path.partition(".")[2], "text": text, "value": number, "unit": target.unit}
            self.conversions.append(conversion)
        return int(number) if target.kind == "integer" and number.is_integer() else number

    def _group(self, value: Any, target: Input, path: str) -> Any:
        if target.kind == "record" and isinstance(value, list | tuple) and len(value) == len(target.fields) == 3:
            value = dict(zip(target.fields, value, strict=True))  # a point or a direction as [x, y, z]
        if target.kind == "record" and isinstance(value, Mapping):
            return self.record(value, target.fields, f"{path}.")
        if target.kind == "list" and isinstance(value, list | tuple):
            return [
                self.record(item, target.fields, f"{path}[{index}].") if isinstance(item, Mapping) else item
                for index, item in enumerate(value)
            ]
        return value
