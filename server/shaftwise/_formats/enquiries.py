"""An enquiry list as a sales engineer keeps it: CSV or XLSX with one duty a row, or JSON Lines."""

import io
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from shaftwise import _limits
from shaftwise._errors import Violation, did_you_mean, quoted
from shaftwise._formats.documents import parse_json
from shaftwise._formats.headers import Meaning, doubt_about, key_of, meaning_of
from shaftwise._formats.numbers import Notation, is_blank
from shaftwise._formats.requests import Cell, Reading, read_request
from shaftwise._formats.tables import Opener, Table, UncomputedFormula, is_empty, open_table
from shaftwise._formats.text import FileError, detect_encoding
from shaftwise._models.inputs import Duties, Input
from shaftwise._models.request import OPTIONS

_GENERAL = {"family": Input("family", "choice")} | {n: OPTIONS[n] for n in ("reference", "limit", "rank_by")}


class Enquiry(NamedTuple):
    line: int
    cells: list[Any]
    reading: Reading | None
    """None for an empty row."""
    unread: tuple[str, ...] = ()
    """Columns that look like inputs, hold a value in this row, and were not understood."""


def family_named(text: object, duties: Duties) -> str | None:
    return next((family for family in duties if key_of(family) == key_of(str(text))), None)


def holds_json_lines(name: str, open_file: Opener) -> bool:
    with open_file() as file:
        head = file.read(200).translate(None, b"\0\xef\xbb\xbf\xff\xfe").lstrip()
    return name.lower().endswith((".jsonl", ".ndjson", ".json")) or head.startswith(b"{")


class JsonLines:
    """One request a line; or, given a family, one duty of it."""

    table = None
    width = 2
    notation = Notation()

    def __init__(self, name: str, open_file: Opener, duties: Duties, family: str | None, encoding: str | None) -> None:
        self._duties, self._family = duties, family
        self._name, self._open_file, self._encoding = name, open_file, detect_encoding(open_file, name, encoding)
        self.notices: list[str] = []
        self.count = sum(1 for _ in self._lines())

    def _lines(self) -> Iterator[tuple[int, str]]:
        with io.TextIOWrapper(self._open_file(), self._encoding) as text:
            for number, line in enumerate(text, 1):
                line = line.strip("\ufeff\x1a \t\n")
                if number == 1 and line.startswith("["):
                    raise FileError(
                        self._name, "is a JSON list; a batch has one request a line, with no brackets around"
                    )
                if line:
                    yield number, line

    def __iter__(self) -> Iterator[Enquiry]:
        for number, line in self._lines():
            try:
                if len(line) > _limits.MESSAGE_BYTES:
                    raise FileError(f"line {number}", f"is longer than the limit of {_limits.MESSAGE_BYTES} bytes")
                reading = read_request(self._as_request(parse_json(line, f"line {number}")), self._duties)
            except FileError as error:
                reading = Reading({}, [Violation("request", str(error))])
            yield Enquiry(number, [number, str(reading.fields.get("reference", ""))], reading)

    def _as_request(self, document: Any) -> Any:
        if not (self._family and isinstance(document, dict)):
            return document
        if any(key == "custom" or family_named(key, self._duties) for key in document):
            return document
        options = {key: value for key, value in document.items() if meaning_of(key, OPTIONS)}
        return options | {self._family: {key: value for key, value in document.items() if key not in options}}


class EnquirySheet:
    def __init__(
        self,
        name: str,
        open_file: Opener,
        duties: Duties,
        family: str | None = None,
        encoding: str | None = None,
        decimal_mark: str | None = None,
        sheet: str | None = None,
    ) -> None:
        groups = [_GENERAL, *duties.values()]
        self.table: Table = open_table(
            name, open_file, lambda header: any(meaning_of(header, group) for group in groups), encoding, sheet
        )
        self._duties, self._family = duties, family
        self._general = self._meanings(_GENERAL)
        self._family_column = next((n for n, found in self._general.items() if found.path == ("family",)), None)
        if self._family_column is None and family is None:
            raise FileError(name, "has no family column; add one, or give --family", self.table.header_line)
        self._by_family = {each: self._meanings(duties[each]) for each in duties}
        self.count = self.width = 0
        self._present: set[str | None] = set()
        self._filled: set[int] = set()
        self.notation = Notation.of(self._survey(), semicolons=self.table.delimiter == ";")
        if decimal_mark:
            self.notation = Notation(decimal_mark, firm=True)
        self._known = {column for each in self._present if each for column in self._by_family[each]}
        unknown = sorted(self._filled - self._known - self._general.keys())
        names = [name for each in self._present if each for name in duties[each]]
        doubts = {column: doubt_about(self._header(column), names) for column in unknown}
        self._suspect = [column for column, (suspect, _) in doubts.items() if suspect]
        self.notices = [f"column {self._label(n)} is not an input, and was not used{doubts[n][1]}" for n in unknown]
        self.notices += [
            f"the sheet {title!r} was not read; give --sheet to read it" for title in self.table.other_sheets
        ]

    def _meanings(self, inputs: Mapping[str, Input]) -> dict[int, Meaning]:
        return {n: found for n, header in enumerate(self.table.header) if (found := meaning_of(header, inputs))}

    def _family_of(self, row: list[Any]) -> tuple[Any, str | None]:
        column = self._family_column
        cell = row[column] if column is not None and column < len(row) else None
        return cell, self._family if is_blank(cell) else family_named(cell, self._duties)

    def _survey(self) -> Iterator[Any]:
        """One pass ahead of the real one: counts the rows, and yields the cells that can settle the decimal mark."""
        for _, row in self.table.rows():
            self.width = max(self.width, len(row))
            if not is_empty(row):
                self.count += 1
                self._present.add(family := self._family_of(row)[1])
                self._filled.update(column for column, cell in enumerate(row) if not is_blank(cell))
                meanings = self._by_family[family].items() if family else ()
                yield from (row[n] for n, found in meanings if n < len(row) and found.target.kind == "number")

    def _header(self, column: int) -> str:
        return self.table.header[column] if column < len(self.table.header) else ""

    def _label(self, column: int) -> str:
        return quoted(self._header(column)) if self._header(column) else str(column + 1)

    def __iter__(self) -> Iterator[Enquiry]:
        for line, row in self.table.rows():
            unread = tuple(self._label(n) for n in self._suspect if n < len(row) and not is_blank(row[n]))
            yield Enquiry(line, row, None if is_empty(row) else self._read(row), unread)

    def _read(self, row: list[Any]) -> Reading:
        named, family = self._family_of(row)
        options: dict[Any, Any] = {}
        duty: dict[Any, Any] = {}
        problems = [Violation("row", reason)] if (reason := self.table.overflow(row)) else []
        for column, cell in enumerate(row):
            if is_blank(cell) or column == self._family_column:
                continue
            if column in self._general:
                options.setdefault(self._general[column].target.name, cell)
            elif family and (meaning := self._by_family[family].get(column)):
                if problem := _place(duty, meaning, cell):
                    problems.append(Violation(f"{family}.{meaning.path[0]}", f"{self._label(column)} {problem}"))
            elif family and column in self._known:
                problems.append(Violation(self._header(column), f"is not an input of {family}; leave it empty here"))
        if family is None:
            found = (
                "is empty"
                if is_blank(named)
                else f"{quoted(named)} is not a family{did_you_mean(str(named), self._duties)}"
            )
            problems.append(Violation("duty", f"the family {found}"))
        reading = read_request(options | ({family: _with_lists(duty)} if family else {}), self._duties, self.notation)
        reading.violations[:0] = problems
        return reading


def _place(duty: dict[Any, Any], meaning: Meaning, cell: Any) -> str:
    """Put a cell at its place in the duty; or say why not."""
    if isinstance(cell, UncomputedFormula):
        return "holds a formula that was saved without its result; open the workbook and save it again"
    *parents, name = meaning.path
    group: Any = duty
    for step in parents:
        group = group.setdefault(step, {}) if isinstance(group, dict) else None
    if not isinstance(group, dict) or name in group:
        return "gives an input that another column gives too"
    group[name] = Cell(cell, meaning.unit)
    return ""


def _with_lists(value: Any) -> Any:
    """Numbered columns, such as `duty_cycle 1 torque`, become the items of a list."""
    if not isinstance(value, dict):
        return value
    if value and all(isinstance(key, int) for key in value):
        return [_with_lists(value[key]) for key in sorted(value)]
    return {key: _with_lists(item) for key, item in value.items()}
