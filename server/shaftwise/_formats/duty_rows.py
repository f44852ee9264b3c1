"""Turns a row of an enquiry list into a request. What it cannot read becomes a refusal, or a doubt in the request."""

import re
from collections.abc import Callable, Collection, Mapping
from functools import partial
from typing import Any

from shaftwise import _limits
from shaftwise._errors import Violation, did_you_mean, quoted
from shaftwise._formats.captions import Column, Header, columns_of, unit_columns
from shaftwise._formats.entries import RECOMPUTE, cell_under
from shaftwise._formats.grids.cells import Line, Mark, Shown, Stale
from shaftwise._formats.headers import Meaning, key_of, meaning_of
from shaftwise._formats.marks import objections
from shaftwise._formats.notation import Evidence, Notation
from shaftwise._formats.numbers import is_blank
from shaftwise._formats.remarks import Stranger
from shaftwise._formats.requests import Cell, Reading, read_request
from shaftwise._formats.units import UnreadableError, is_customary
from shaftwise._models.inputs import Duties, Input
from shaftwise._models.request import OPTIONS

GENERAL = {"family": Input("family", "choice")} | {name: OPTIONS[name] for name in ("reference", "limit", "rank_by")}

_TOO_LONG_FOR_INCHES = 50

Doubt = dict[str, str]


def doubt(kind: str, text: str) -> Doubt:
    return {"kind": kind, "text": text[: _limits.TEXT_CHARACTERS]}


def family_named(text: object, duties: Duties) -> str | None:
    if isinstance(text, str) and text in duties:
        return text
    return next((family for family in duties if key_of(family) == key_of(str(text))), None)


class DutyRows:
    """The rows under one header. `survey` sees each of them before the first is read."""

    def __init__(self, header: Header, duties: Duties, family: str | None, renamed: Callable[[Header], Header]) -> None:
        self.header, self._named = header, renamed(header)
        self._duties, self._family = duties, family
        self._general = columns_of(self._named, partial(meaning_of, inputs=GENERAL))
        self.family_column = next((n for n, c in self._general.items() if c.meaning.path == ("family",)), None)
        self._columns: dict[str, dict[int, Column]] = {}
        self._units: dict[str, dict[int, int]] = {}
        self._ignored = {n for n, texts in enumerate(header.captions) if texts and not self._named.captions[n]}
        self._ignored |= set() if header.places else header.earlier.keys()
        self._filled: set[int] = set()
        self._strangers: dict[int, Stranger] = {}
        self._metric = False

    def family_of(self, line: Line) -> str | None:
        cell = None if self.family_column is None else line.at(self.family_column)
        return self._family if is_blank(cell) else family_named(cell, self._duties)

    def columns(self, family: str | None) -> dict[int, Column]:
        if family and family not in self._columns:
            lookup = partial(meaning_of, inputs=self._duties[family])
            found = {n: column for n, column in columns_of(self._named, lookup).items() if n not in self._general}
            self._columns[family], self._units[family] = found, unit_columns(self._named, found, lookup)
        return self._columns[family] if family else {}

    def survey(self, line: Line, evidence: Evidence) -> None:
        columns = self.columns(self.family_of(line))
        for index, cell in enumerate(line.cells):
            if cell != "" and not is_blank(cell):
                self._filled.add(index)
                if index in columns and columns[index].meaning.target.kind == "number":
                    evidence.add(cell, index)

    @property
    def families(self) -> Collection[str]:
        return self._columns.keys()

    def header_units(self) -> set[tuple[str, str]]:
        meanings = (column.meaning for columns in self._columns.values() for column in columns.values())
        return {(meaning.unit, meaning.target.unit) for meaning in meanings if meaning.unit}

    def end_survey(self) -> list[str]:
        """Notices about the columns that are no inputs."""
        written = {unit for unit, target in self.header_units() if target in ("kW", "N·m", "mm")}
        self._metric = bool(written) and not any(map(is_customary, written)) and written.isdisjoint(("m", "cm"))
        used = self._general.keys() | self._ignored | self.header.repeats
        for family, columns in self._columns.items():
            used |= {*columns, *self._units[family].values()}
        names = {name: each for family in self._columns for name, each in self._duties[family].items()}
        for column in sorted(self._filled - used):
            self._strangers[column] = Stranger(sum(self.header.captions[column : column + 1], ()), names)
        return [
            f"{self._called(column)} is not an input, and was not used{stranger.hint}"
            for column, stranger in self._strangers.items()
        ]

    def _called(self, column: int) -> str:
        if self.header.places:
            return f"row {self.header.label(column) if self.header.captions[column] else self.header.places[column]}"
        return f"column {self.header.label(column)}"

    def marked(self, line: Line, marks: Mapping[str, Mark]) -> dict[str, list[Doubt]]:
        """By address, the doubts that each mark in this duty raises."""
        if not marks:
            return {}
        columns = self.columns(family := self.family_of(line))
        inputs = {*columns, *self._units.get(family or "", {}).values(), self.family_column}
        found = {}
        for index in range(max(len(line.cells), len(self.header.captions))):
            if mark := marks.get(address := self.header.address(line, index)):
                reasons = () if index in self._ignored else objections(mark, line.at(index), index in inputs)
                found[address] = [
                    doubt("doubtful_value", f"The cell {address} {reason}, but was read as it stands.")
                    for reason in reasons
                ]
        return found

    def read(self, line: Line, notation: Notation, shared: Mapping[str, Any], noted: list[Doubt]) -> Reading:
        """`shared` gives inputs for the rows that leave them empty; `noted` are the doubts about the whole sheet."""
        row = _Row(self.header, line, family := self.family_of(line))
        columns, units = self.columns(family), self._units.get(family or "", {})
        row.metric = self._metric
        for index, cell in enumerate(line.cells):
            if cell == "" or is_blank(cell) or index == self.family_column or index in self._ignored:
                continue
            if index in line.from_left and (index in self.header.repeats or index not in columns):
                continue
            if index in self._general:
                value = str(cell) if isinstance(cell, Shown | Stale) else cell
                row.options.setdefault(self._general[index].meaning.target.name, value)
            elif index in columns:
                row.take(index, columns[index], cell, line.at(units[index]) if index in units else None)
            elif index in self._strangers:
                if self._strangers[index].matters(cell):
                    text = f"The {self._called(index)} was not understood, so {row.named(index, cell)} was not checked."
                    row.doubts.append(doubt("unread_column", text))
            elif family and not any(index in each.values() for each in self._units.values()):
                reason = f"is not an input of {family}; leave {self.header.address(line, index)} empty"
                row.problems.append(Violation(self.header.label(index).strip("'"), reason))
        if family is None:
            named = None if self.family_column is None else line.at(self.family_column)
            hint = did_you_mean(str(named), self._duties) or "; leave it empty to have it chosen"
            row.problems.append(Violation("duty", f"the family {quoted(named)} is not a family{hint}"))
        return row.reading(self._duties, notation, shared, noted)


class _Row:
    def __init__(self, header: Header, line: Line, family: str | None) -> None:
        self._header, self._line, self._family = header, line, family
        self.options: dict[Any, Any] = {}
        self.problems: list[Violation] = []
        self.doubts: list[Doubt] = []
        self.metric = False
        """The headers give metric units alone, so a length without a unit is in millimetres."""
        self._assumed: list[dict[str, Any]] = []
        self._duty: dict[Any, Any] = {}
        self._sources: list[tuple[Meaning, int]] = []

    def named(self, index: int, cell: Any) -> str:
        return f"{quoted(str(cell))} in {self._header.address(self._line, index)}"

    def take(self, index: int, column: Column, cell: Any, row_unit: Any) -> None:
        if isinstance(cell, Stale):
            text = f"The workbook marks the formula's result {self.named(index, cell)} as out of date; {RECOMPUTE}."
            self.doubts.append(doubt("doubtful_value", text))
            cell = cell.value
        if column.unread:
            name = column.meaning.target.name
            text = f"{self.named(index, cell)} was read as {name}, but {quoted(column.unread)} in its header was not."
            self.doubts.append(doubt("unread_column", text))
        try:
            value = cell_under(column, cell, row_unit)
            if value.unit is None and self.metric and column.meaning.target.unit == "mm":
                value = self._in_millimetres(index, column.meaning, value)
            self._place(column.meaning, value)
            self._sources.append((column.meaning, index))
        except UnreadableError as error:
            where = f"{self._header.address(self._line, index)}, under {self._header.label(index)},"
            self.problems.append(Violation(f"{self._family}.{column.meaning.path[0]}", f"{where} {error}"))

    def _in_millimetres(self, index: int, meaning: Meaning, cell: Cell) -> Cell:
        if not re.fullmatch(r"[1-9]\d*([.,]\d\d?)?", text := str(cell.value).strip()):
            return cell
        number, why = float(text.replace(",", ".")), "has no unit, and was read in mm since the sheet is metric"
        self._assumed.append({"field": _field(meaning)[1:], "text": text, "value": number, "unit": "mm", "note": why})
        if number < _TOO_LONG_FOR_INCHES:
            said = f"{self.named(index, text)} {why}. It could be inches; put the unit into the header."
            self.doubts.append(doubt("doubtful_value", said))
        return Cell(cell.value, "mm")

    def _place(self, meaning: Meaning, cell: Any) -> None:
        *parents, name = meaning.path
        group: Any = self._duty
        for step in parents:
            group = group.setdefault(step, {}) if isinstance(group, dict) else None
        if not isinstance(group, dict) or group.setdefault(name, cell) != cell:
            raise UnreadableError("gives an input that another column gives too")

    def reading(self, duties: Duties, notation: Notation, shared: Mapping[str, Any], noted: list[Doubt]) -> Reading:
        document = self.options
        if self._family:
            inputs = duties[self._family]
            given = {name: value for name, value in shared.items() if name in inputs}
            document[self._family] = given | _with_lists(self._duty)
        reading = read_request(document, duties, notation)
        reading.violations = self.problems + [self._with_address(found) for found in reading.violations]
        if self._assumed:
            reading.fields["conversions"] = [*reading.fields.get("conversions", ()), *self._assumed]
        if doubts := [*self.doubts, *noted, *reading.fields.get("doubts", ())]:
            reading.fields["doubts"] = doubts[: _limits.LIST_ITEMS]
        return reading

    def _with_address(self, violation: Violation) -> Violation:
        for meaning, index in self._sources:
            if violation.field == f"{self._family}{_field(meaning)}":
                address = self._header.address(self._line, index)
                return Violation(violation.field, f"{violation.description} (cell {address})")
        return violation


def _field(meaning: Meaning) -> str:
    return "".join(f"[{step - 1}]" if isinstance(step, int) else f".{step}" for step in meaning.path)


def _with_lists(value: Any) -> Any:
    """Numbered columns, such as `duty_cycle 1 torque`, become the items of a list."""
    if not isinstance(value, dict):
        return value
    if value and all(isinstance(key, int) for key in value):
        return [_with_lists(value[key]) for key in sorted(value)]
    return {key: _with_lists(item) for key, item in value.items()}
