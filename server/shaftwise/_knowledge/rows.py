"""The rows of a catalog table or a price list, read into the contract's units."""

import logging
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from io import BytesIO
from typing import Any, NamedTuple

from shaftwise._errors import KnowledgeError
from shaftwise._formats.captions import Column, Header, Lookup, columns_of, unit_columns
from shaftwise._formats.entries import RECOMPUTE, cell_under
from shaftwise._formats.grids.cells import Line, Stale
from shaftwise._formats.headers import Meaning, key_of, meaning_of
from shaftwise._formats.marks import comments_as_notes, objections
from shaftwise._formats.notation import Evidence, Notation
from shaftwise._formats.numbers import is_blank, read_flag, read_number, read_text
from shaftwise._formats.remarks import Stranger, names_other_unit, note_matters, text_of, total_in
from shaftwise._formats.tables import Row, Table, open_table
from shaftwise._formats.text import FileError
from shaftwise._formats.units import UnreadableError, apply_scale, scale
from shaftwise._models.inputs import Input

_LARGEST_NUMBER = 1e15
_SETTLE = "leave only the value that counts"
_PLAIN: dict[str | None, re.Pattern[str]] = {mark: re.compile(rf"[0-9]{{1,12}}([{mark}][0-9]+)?") for mark in ".,"}
_logger = logging.getLogger("shaftwise")


class Entry(NamedTuple):
    """A cell as typed."""

    value: Any
    column: Column
    row_unit: Any = None


@dataclass
class Sheet:
    """A table whose headers have been matched to known columns."""

    name: str
    meanings: dict[str, Column]
    notation: Notation
    rows: list[tuple[int, dict[str, Entry]]]
    """The line and the cells of each row of values."""

    def read(self, column: str, cell: Any) -> Any:
        return self._read(Entry(cell, self.meanings[column]))

    def _read(self, entry: Entry) -> Any:
        value, column, row_unit = entry
        _, target, unit = column.meaning
        if type(value) is str and row_unit is None and not column.refusal:
            if target.kind == "text":
                return read_text(value).strip()
            # Nearly all cells are bare digits, which need none of the care that typed values get.
            if self.notation.firm and target.kind != "flag" and _PLAIN[self.notation.decimal_mark].fullmatch(value):
                number = float(value.replace(",", "."))
                if unit == target.unit:
                    return number
                if unit and target.unit and self.notation.declared:
                    return _in_range(apply_scale(number, *scale(unit, target.unit)), value, target)
        if isinstance(value, Stale):
            raise UnreadableError(f"the workbook marks the result of this formula as out of date; {RECOMPUTE}")
        cell = cell_under(column, value, row_unit)
        if target.kind == "text":
            return read_text(cell.value).strip()
        if target.kind == "flag":
            return read_flag(cell.value)
        return _in_range(read_number(cell.value, target, self.notation, cell.unit).value, value, target)

    def records(self, problems: list[str]) -> Iterator[tuple[int, dict[str, Any]]]:
        for line, cells in self.rows:
            values = {}
            for column, entry in cells.items():
                try:
                    values[column] = self._read(entry)
                except UnreadableError as error:
                    problems.append(f"{self.name}:{line}: {column}: {error}")
            if len(values) == len(cells):
                yield line, values


def _in_range(number: float, typed: Any, target: Input) -> float:
    lowest = -_LARGEST_NUMBER if target.unit == "°C" else 0
    if not lowest <= number <= _LARGEST_NUMBER:
        raise UnreadableError(f"{typed} is {'negative' if number < 0 else 'too large'}")
    return number


def read_sheet(
    name: str,
    data: bytes,
    columns: Mapping[str, Input],
    required: list[str],
    decimal_mark: str | None = None,
    tidy: Callable[[dict[str, Entry]], None] | None = None,
    title: str | None = None,
) -> Sheet:
    """`tidy` may change a row's cells before they count as evidence for the decimal mark. `title` names a worksheet."""

    @cache
    def lookup(header: str) -> Meaning | None:
        return meaning_of("part" if key_of(header) in ("name", "partname") else header, columns)

    try:
        table = open_table(name, lambda: BytesIO(data), lookup, sheet=title)
        rows, marks = list(table.rows()), table.grid.marks
    except FileError as error:
        raise KnowledgeError([str(error)]) from None
    problems: list[str] = []
    if title is not None and table.grid.title is None:
        problems.append(f"{name}: is no workbook, so it has no sheet {title!r}")
    name += f"[{title}]" * (title is not None)
    if table.other_sheets:
        titles = " and ".join(map(repr, [table.grid.title, *table.other_sheets]))
        remedy = "hide or remove all but the one that counts, or give a catalog's `sheet` in its manifest"
        problems.append(f"{name}: the sheets {titles} each hold a table; {remedy}")
    under: dict[Header, list[Row]] = {row.header: [] for row in rows if row.header}
    for row in rows:
        if row.header and row.kind == "values":
            under[row.header].append(row)
    sheet = Sheet(name, {}, Notation(decimal_mark, firm=True), [])
    in_rows: set[str] = set()
    for header, own in under.items():
        found = _columns(f"{name}:{header.line}", header, own, lookup, columns, problems)
        names = {column.meaning.target.name: column for column in found.values()}
        sheet.meanings = names | sheet.meanings
        problems += [f"{name}:{header.line}: the column {key} is missing" for key in required if key not in names]
        units = unit_columns(header, found, lookup)
        for row in own:
            cells = _entries(row.line, found, units)
            problems += [
                f"{name}:{row.line.number}: {reason}" for reason in _faults(table, row, cells, names, required)
            ]
            for index in range(len(header.captions)) if marks else ():
                if mark := marks.get(address := header.address(row.line, index)):
                    in_rows.add(address)
                    reasons = objections(mark, row.line.at(index), index in (*found, *units.values()))
                    problems += [f"{name}:{mark.row}: the cell {address} {why}; {_SETTLE}" for why in reasons]
            sheet.rows.append((row.line.number, cells))
    if not under:
        problems.append(f"{name}: has names down a column, but no numbers beside them")
    written = {(c.meaning.unit, c.meaning.target.unit) for c in sheet.meanings.values() if c.meaning.unit}
    comments = (Row(None, line, "note") for line in comments_as_notes(marks, in_rows))
    problems += _notes(name, [*(row for row in rows if row.kind == "note"), *comments], written)
    if problems:
        raise KnowledgeError(problems)
    for _, cells in sheet.rows if tidy else ():
        tidy(cells)  # type: ignore[misc]
    if not decimal_mark:
        sheet.notation = _notation(sheet, table)
    return sheet


def _columns(
    place: str, header: Header, rows: list[Row], lookup: Lookup, inputs: Mapping[str, Input], problems: list[str]
) -> dict[int, Column]:
    found = {index: column for index, column in columns_of(header, lookup).items() if index not in header.repeats}
    names = [column.meaning.target.name for column in found.values()]
    problems += [f"{place}: the column {name} stands twice" for name in names if names.count(name) > 1]
    problems += [f"{place}: {c.unread!r} over {c.meaning.target.name} is not known" for c in found.values() if c.unread]
    used = {*found, *header.repeats, *unit_columns(header, found, lookup).values()}
    for index in range(max([len(header.captions), *(len(row.line.cells) for row in rows)])):
        if index not in used:
            texts = sum(header.captions[index : index + 1], ())
            cells = [cell for row in rows if not is_blank(cell := row.line.own().get(index))]
            stranger, label = Stranger(texts, inputs), f"{place}: column {index + 1}, {' / '.join(texts)!r},"
            if stranger.resembles_input:  # a rating that went unread would leave its check unmade
                problems.append(f"{label} is not known{stranger.hint or '; declare or remove it'}")
            elif texts or cells:
                _logger.warning("%s is not used", label)
    return found


def _entries(line: Line, columns: dict[int, Column], units: dict[int, int]) -> dict[str, Entry]:
    return {
        column.meaning.target.name: Entry(cell, column, line.at(units[index]) if index in units else None)
        for index, column in columns.items()
        if not is_blank(cell := line.at(index))
    }


def _faults(
    table: Table, row: Row, cells: dict[str, Entry], names: Mapping[str, Column], required: list[str]
) -> Iterator[str]:
    labels = [cells["part"].value] if "part" in cells else row.line.cells
    total = next(filter(None, map(total_in, labels)), None)
    if total and ("part" not in cells or not re.search(r"\d", total[0])):
        yield f"{total[0]!r} is a total, not a part; remove the row"
        return
    if reason := table.overflow(row):
        yield reason
    yield from (f"{key} is empty" for key in required if key in names and key not in cells)


def _notes(name: str, notes: list[Row], units: set[tuple[str, str]]) -> Iterator[str]:
    """Ratings in a title only describe the table, but a unit there may govern it."""
    for header, line, _ in notes:
        address, text = text_of(line)
        if names_other_unit(text, units) or (header and note_matters(line, lambda _: None, units)):
            yield f"{name}:{line.number}: the note {text[:80]!r} in {address} cannot be applied; put it into the table"
        elif header:
            _logger.warning("%s:%d: passed over as a note", name, line.number)


def _notation(sheet: Sheet, table: Table) -> Notation:
    evidence = Evidence()
    for _, cells in sheet.rows:
        for name, entry in cells.items():
            if entry.column.meaning.target.kind not in ("text", "flag"):
                evidence.add(entry.value, name)
    return evidence.of_document(table.grid.delimiter if table.grid.title is None else "")
