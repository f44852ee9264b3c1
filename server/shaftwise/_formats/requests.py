"""A request as a person wrote it, turned into the contract's names and units."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from shaftwise import _limits
from shaftwise._errors import Violation, did_you_mean, quoted
from shaftwise._formats.documents import parse_request
from shaftwise._formats.figures import split_speed
from shaftwise._formats.headers import Meaning, key_of, meaning_of
from shaftwise._formats.numbers import (
    Notation,
    Number,
    beside_speed,
    is_blank,
    is_signed,
    read_flag,
    read_number,
    read_text,
)
from shaftwise._formats.text import FileError
from shaftwise._formats.trains import read_elements
from shaftwise._formats.units import UnreadableError
from shaftwise._models.inputs import Duties, Input
from shaftwise._models.request import OPTIONS
from shaftwise._models.train import TRAIN

_SPEED = "speed_rpm"
_RATED_AT_SPEED = ("power_kw", "torque_nm")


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
    if key := next((key for key in fields if key_of(key) == TRAIN), None):
        fields[TRAIN] = read_elements(fields.pop(key), duties, reader.record)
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


class _Entry(NamedTuple):
    key: Any
    target: Input
    cell: Cell


def _entries(source: Mapping[Any, Any], inputs: Mapping[str, Input], unknown: dict[str, Any]) -> Iterator[_Entry]:
    """The values by input. Keys such as `TKN` and `rating.name` join their record."""
    meanings = {key: meaning_of(str(key), inputs) for key in source}
    nested: dict[str, dict[Any, Any]] = {}
    for key, meaning in meanings.items():
        if meaning and len(meaning.path) == 2 and inputs[str(meaning.path[0])].kind == "record":
            # Under its own key a field that is given twice still shows as that.
            group, name = nested.setdefault(str(meaning.path[0]), {}), meaning.target.name
            group[f"{name} " if name in group else name] = _cell(source[key], meaning)
        elif meaning is None or len(meaning.path) > 1:
            unknown[read_text(str(key))] = source[key]  # validation names it
    for key, meaning in meanings.items():
        if meaning and len(meaning.path) == 1 and not is_blank((cell := _cell(source[key], meaning)).value):
            if isinstance(cell.value, Mapping) and nested.get(meaning.target.name, {}).keys().isdisjoint(cell.value):
                cell = Cell({**cell.value, **nested.pop(meaning.target.name, {})}, None)
            yield _Entry(key, meaning.target, cell)
    for name, group in nested.items():
        if not all(is_blank(cell.value) for cell in group.values()):
            yield _Entry(next(iter(group)), inputs[name], Cell(group, None))


def _cell(value: Any, meaning: Meaning) -> Cell:
    return value if isinstance(value, Cell) else Cell(value, meaning.unit)


def _with_speeds_apart(entries: Iterable[_Entry], inputs: Mapping[str, Input]) -> Iterator[_Entry]:
    """`110kW@1800rpm` gives the speed too."""
    for key, target, cell in entries:
        if target.name in _RATED_AT_SPEED and _SPEED in inputs and isinstance(cell.value, str):
            rating, speed = split_speed(cell.value)
            if speed:
                yield _Entry(key, target, Cell(rating, cell.unit))
                yield _Entry(None, inputs[_SPEED], Cell(speed, None))
                continue
        yield _Entry(key, target, cell)


class _Reader:
    def __init__(self, notation: Notation) -> None:
        self._of_file = self._notation = notation
        self._fits: set[str] = set()
        self._both_ways: set[str] = set()
        self.violations: list[Violation] = []
        self.conversions: list[dict[str, Any]] = []

    def record(self, source: Mapping[Any, Any], inputs: Mapping[str, Input], path: str) -> dict[str, Any]:
        fields: dict[str, Any] = {}
        entries = list(_with_speeds_apart(_entries(source, inputs, fields), inputs))
        if path.count(".") == 1 or path.endswith("].machine."):
            speeds = [(cell.value, cell.unit) for _, target, cell in entries if target.unit == "r/min"]
            self._notation = beside_speed(self._of_file, speeds)
        for key, target, cell in sorted(entries, key=lambda entry: entry.key is None):
            name = target.name
            if name in fields and key is not None:
                self.violations.append(Violation(path + name, f"is given twice, the second time as {quoted(key)}"))
            try:
                value = self._value(cell, target, path + name)
                if key is None and fields.get(name, value) != value:
                    raise UnreadableError(f"differs from the {quoted(cell.value)} at which the rating is given")
                if key is None:
                    self._record(cell, target, path + name, Number(value, note="given with the rating"))
                fields[name] = value
            except (UnreadableError, FileError) as error:
                self.violations.append(Violation(path + name, str(error)))
                # As a list, the text stays in the trace log, and validation cannot take it for a value.
                fields[name] = [str(cell.value)[: _limits.TEXT_CHARACTERS]]
        self._refuse_other_fits(fields, inputs, path)
        self._refuse_shifted_ranges(fields, inputs, path)
        return fields

    def _refuse_shifted_ranges(self, fields: Mapping[str, Any], inputs: Mapping[str, Input], path: str) -> None:
        """Beside a pre-stretch, the smaller end of a growth of `-3 to 2 mm` may be the one that decides."""
        if not self._both_ways:
            return
        signed = [name for name, target in inputs.items() if fields.get(name) and is_signed(target)]
        for name in signed:
            if path + name in self._both_ways and (others := [inputs[each].title for each in signed if each != name]):
                reason = f"is a range of which, with the {others[0]}, either end may decide; ask for each in turn"
                self.violations.append(Violation(path + name, reason))

    def _refuse_other_fits(self, fields: Mapping[str, Any], inputs: Mapping[str, Input], path: str) -> None:
        """A shaft of `24h6` contradicts a tolerance that is stated as k6."""
        for name, target in inputs.items() if self._fits else ():
            if name in fields and (others := self._fits.intersection(target.choices) - {str(fields[name])}):
                self.violations.append(
                    Violation(path + name, f"differs from a shaft's fit {min(others)}; leave it out")
                )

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
        number = read_number(value, target, self._of_file if target.unit == "r/min" else self._notation, cell.unit)
        if number.both_ways:
            self._both_ways.add(path)
        if number.fit:
            self._fits.add(number.fit.lower())
        if (number.converted_from or number.note) and abs(number.value) < float("inf"):
            self._record(cell, target, path, number)
        return int(number.value) if target.kind == "integer" and number.value.is_integer() else number.value

    def _record(self, cell: Cell, target: Input, path: str, number: Number) -> None:
        name = path if path.startswith(f"{TRAIN}[") else path.partition(".")[2]
        text = " ".join(read_text(cell.value).split())
        if not name or any((known["field"], known["text"]) == (name, text) for known in self.conversions[-1:]):
            return
        if number.converted_from and number.converted_from == cell.unit and not text.endswith(cell.unit):
            text = f"{text} {cell.unit}"
        conversion = {
            "field": name,
            "text": text[: _limits.TEXT_CHARACTERS],
            "value": number.value,
            "unit": target.unit,
        }
        self.conversions.append(conversion | ({"note": number.note} if number.note else {}))

    def _group(self, value: Any, target: Input, path: str) -> Any:
        value = value.tolist() if hasattr(value, "tolist") else value  # a NumPy array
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
