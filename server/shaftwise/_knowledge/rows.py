"""The rows of a catalog table, read into the contract's units."""

import logging
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from io import BytesIO
from typing import Any

from shaftwise._errors import KnowledgeError
from shaftwise._formats.headers import Meaning, doubt_about, key_of, meaning_of
from shaftwise._formats.numbers import Notation, is_blank, read_flag, read_quantity, read_text
from shaftwise._formats.tables import is_empty, open_table
from shaftwise._formats.text import FileError
from shaftwise._formats.units import UnreadableError
from shaftwise._models.inputs import Input

_LARGEST_NUMBER = 1e15
_PLAIN: dict[str | None, re.Pattern[str]] = {mark: re.compile(rf"[0-9]{{1,12}}([{mark}][0-9]+)?") for mark in ".,"}


@dataclass
class Sheet:
    """A table whose headers have been matched to known columns."""

    name: str
    meanings: dict[str, Meaning]
    notation: Notation
    rows: list[tuple[int, dict[str, Any]]]
    """The line and the cells, as typed, of each row that is not empty."""

    def read(self, column: str, cell: Any) -> Any:
        _, target, unit = self.meanings[column]
        if target.kind == "text":
            return read_text(cell).strip()
        if target.kind == "flag":
            return read_flag(cell)
        if unit == target.unit and self.notation.firm and _PLAIN[self.notation.decimal_mark].fullmatch(str(cell)):
            return float(str(cell).replace(",", "."))
        number = read_quantity(cell, target, self.notation, unit)[0]
        lowest = -_LARGEST_NUMBER if target.unit == "°C" else 0
        if not lowest <= number <= _LARGEST_NUMBER:
            raise UnreadableError(f"{cell} is {'negative' if number < 0 else 'too large'}")
        return number

    def records(self, problems: list[str]) -> Iterator[tuple[int, dict[str, Any]]]:
        for line, cells in self.rows:
            values = {}
            for column, cell in cells.items():
                try:
                    values[column] = self.read(column, cell)
                except UnreadableError as error:
                    problems.append(f"{self.name}:{line}: {column}: {error}")
            if len(values) == len(cells):
                yield line, values


def read_sheet(
    name: str, data: bytes, columns: Mapping[str, Input], required: list[str], decimal_mark: str | None = None
) -> Sheet:
    @cache
    def meaning(header: str) -> Meaning | None:
        named_part = key_of(header) in ("name", "partname")
        return meaning_of("part" if named_part else header, columns)

    try:
        table = open_table(name, lambda: BytesIO(data), lambda header: meaning(header) is not None)
        rows = [(line, row) for line, row in table.rows() if not is_empty(row)]
    except FileError as error:
        raise KnowledgeError([str(error)]) from None
    place, problems = f"{name}:{table.header_line}", []
    found: dict[int, Meaning] = {}
    for index, header in enumerate(table.header):
        if known := meaning(header):
            if any(other.target is known.target for other in found.values()):
                problems.append(f"{place}: the column {known.target.name} stands twice")
            found[index] = known
        elif header or any(not is_empty(row[index : index + 1]) for _, row in rows):
            suspect, hint = doubt_about(header, columns)
            if suspect:  # a rating that went unread would leave its check unmade
                problems.append(
                    f"{place}: column {index + 1}, {header!r}, is not known{hint or '; declare or remove it'}"
                )
            else:
                logging.getLogger("shaftwise").warning("%s: column %d, %r, is not used", place, index + 1, header)
    meanings = {known.target.name: known for known in found.values()}
    problems += [f"{place}: the column {column} is missing" for column in required if column not in meanings]
    problems += [f"{name}:{line}: {reason}" for line, row in rows if (reason := table.overflow(row))]
    records = [
        (line, {m.target.name: row[i] for i, m in found.items() if i < len(row) and not is_blank(row[i])})
        for line, row in rows
    ]
    for line, cells in records:
        problems += [f"{name}:{line}: {key} is empty" for key in required if key in meanings and key not in cells]
    if problems:
        raise KnowledgeError(problems)
    for _, cells in records:
        if isinstance(cells.get("price"), str):
            cells["price"] = cells["price"].strip("$€£¥ \xa0")  # a spreadsheet's currency format
    numeric = [column for column, known in meanings.items() if known.target.kind not in ("text", "flag")]
    numbers = (cells.get(column) for _, cells in records for column in numeric)
    notation = Notation(decimal_mark, firm=True) if decimal_mark else Notation.of(numbers, table.delimiter == ";")
    return Sheet(name, meanings, notation, records)
