"""Writes an enquiry list back with its results. Text never becomes a formula."""

import csv
import io
import re
from collections import defaultdict, deque
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, closing, contextmanager
from itertools import count
from typing import IO, Any
from zipfile import ZipFile

from shaftwise._formats.captions import RESULT_COLUMNS, Header
from shaftwise._formats.enquiries import Enquiry, EnquirySheet, JsonLines
from shaftwise._formats.grids.cells import Line, Shown, Stale, reading_workbook
from shaftwise._reports.cell_values import Heading, Share, printable
from shaftwise._reports.xlsx_patch import PatchedWorkbook

SUFFIXES = (".csv", ".xlsx")

RowWriter = Callable[[list[Any]], None]
CellWriter = Callable[[int, Mapping[int, Any]], None]
"""Takes a row's number and its new cells by column. The rows come in rising order."""
ResultWriter = Callable[[Enquiry, Mapping[str, Any]], None]

_NUMBER = re.compile(r"[-+]?[\d.,]+([eE][-+]?\d+)?")


@contextmanager
def csv_rows(target: IO[bytes], delimiter: str = ",", decimal_mark: str = ".") -> Iterator[RowWriter]:
    def text(cell: Any) -> Any:
        if isinstance(cell, Shown):
            return f"{text(cell.number)} {cell.unit}" if cell.unit else str(cell)
        if isinstance(cell, float):
            # With a fourth decimal, nobody can take 1.125 for a thousand.
            return re.sub(r"^-?[1-9]\d{0,2}\.\d{3}$", r"\g<0>0", repr(cell)).replace(".", decimal_mark)
        risky = isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) and not _NUMBER.fullmatch(cell)
        return f"'{cell}" if risky else cell

    file = io.TextIOWrapper(target, "utf-8-sig", newline="")  # Excel needs the mark to see UTF-8
    writer = csv.writer(file, delimiter=delimiter)
    try:
        yield lambda row: writer.writerow(map(text, row))
    finally:
        file.detach()


@contextmanager
def _xlsx_rows(target: IO[bytes], title: str) -> Iterator[RowWriter]:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font

    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet(re.sub(r"[\\*?:/\[\]]", "_", printable(title))[:31])

    def styled(value: Any) -> Any:
        if value is None or value == "":
            return None
        cell: Any = WriteOnlyCell(sheet)
        if isinstance(value, Shown):
            after = "%" if value.unit == "%" else f'"{value.after}"'
            cell.value = value.stored if after == "%" else value.number
            cell.number_format = "0.0%" if after == "%" else f'"{value.before}"General{after}'
        elif isinstance(value, str):
            cell.value, cell.data_type = printable(value), "s"
            if value.startswith(("=", "+", "-", "@")):
                cell.quotePrefix = True
            if isinstance(value, Heading):
                cell.font = Font(bold=True)
        else:
            cell.value = value
            if isinstance(value, Share):
                cell.number_format = "0%"
        return cell

    try:
        yield lambda row: sheet.append(list(map(styled, row)))
    finally:
        workbook.save(target)


@contextmanager
def _copied(lines: Iterator[Line], rows: AbstractContextManager[RowWriter]) -> Iterator[CellWriter]:
    """The values of a sheet in a new file. A merged value is repeated, so that the copy means the same."""
    with rows as append:
        waiting, written = next(lines, None), 0

        def write(number: int, cells: list[Any]) -> None:
            nonlocal written
            for _ in range(written + 1, number):
                append([None] * len(cells))
            append(cells)
            written = number

        def put(number: float, values: Mapping[int, Any]) -> None:
            nonlocal waiting
            cells: list[Any] = []
            while waiting and waiting.number <= number:
                if waiting.number == number:
                    cells = _values(waiting)
                else:
                    write(waiting.number, _values(waiting))
                waiting = next(lines, None)
            if values:
                cells += [None] * (max(values) + 1 - len(cells)) if any(values.values()) else []
                write(int(number), [values.get(column, cell) for column, cell in enumerate(cells)])

        yield put
        put(float("inf"), {})


def _values(line: Line) -> list[Any]:
    is_title = line.from_left and len(line.own()) == 1 and not line.from_above
    cells = line.cells[: min(line.from_left)] if is_title else line.cells
    return [cell.value if isinstance(cell, Stale) else cell for cell in cells]


@contextmanager
def _patched(sheet: EnquirySheet, target: IO[bytes], widths: Mapping[int, int]) -> Iterator[CellWriter]:
    grid = sheet.table.grid
    with sheet.open_file() as file, ZipFile(file) as source:
        with reading_workbook(grid.name, "XLSX"):
            workbook = PatchedWorkbook(source, grid.member, widths)
        with closing(workbook):
            yield workbook.put
            with reading_workbook(grid.name, "XLSX"):
                workbook.finish(target)


def _slots(header: Header, first_free: int) -> dict[int, str | None]:
    """Where each result goes: where it stood before, or else behind the values. None clears a second, older set."""
    slots: dict[int, str | None] = {}
    for slot, name in header.earlier.items():
        slots[slot] = None if name in slots.values() else name
    return slots | dict(zip(count(first_free), [name for name in RESULT_COLUMNS if name not in slots.values()]))


def _headings(slots: Mapping[int, str | None]) -> dict[int, Any]:
    return {slot: name and Heading(name) for slot, name in slots.items()}


@contextmanager
def _beside(sheet: EnquirySheet, slots: Mapping[Header, dict[int, Any]], put: CellWriter) -> Iterator[ResultWriter]:
    others = {header.line: _headings(slots[header]) for header in sheet.headers}
    others |= {number: dict.fromkeys(header.earlier) for header, number in sheet.leftovers}
    waiting = deque(sorted(others.items()))

    def write(enquiry: Enquiry, results: Mapping[str, Any]) -> None:
        assert enquiry.header
        while waiting and waiting[0][0] < enquiry.line:
            put(*waiting.popleft())
        put(enquiry.line, {slot: results.get(name) for slot, name in slots[enquiry.header].items()})

    yield write
    for other in waiting:
        put(*other)


@contextmanager
def _below(header: Header, slots: Mapping[int, Any], width: int, put: CellWriter) -> Iterator[ResultWriter]:
    rows = defaultdict(dict, {slot: {header.line: name} for slot, name in _headings(slots).items()})

    def write(enquiry: Enquiry, results: Mapping[str, Any]) -> None:
        for slot, name in slots.items():
            rows[slot][enquiry.line - 1] = results.get(name)

    yield write
    for slot, cells in sorted(rows.items()):
        # A column that is no duty any more must not keep its result.
        put(slot + 1, dict.fromkeys(range(header.line, max(max(cells) + 1, width))) | cells)


@contextmanager
def answered_file(target: IO[bytes], suffix: str, enquiries: EnquirySheet | JsonLines) -> Iterator[ResultWriter]:
    """`suffix` is one of SUFFIXES. The file is whole once the block has ended."""
    if isinstance(enquiries, JsonLines):
        with csv_rows(target) if suffix == ".csv" else _xlsx_rows(target, "Enquiries") as append:
            append(list(map(Heading, ("line", "reference", *RESULT_COLUMNS))))
            yield lambda row, results: append([row.line, row.reference, *map(results.get, RESULT_COLUMNS)])
        return
    grid, turned = enquiries.table.grid, enquiries.table.turned
    slots = {header: _slots(header, turned.height + 1 if turned else enquiries.width) for header in enquiries.headers}
    if suffix == ".csv":
        mark = "," if enquiries.notation.decimal_mark == "," else "."
        cells = _copied(grid.lines(), csv_rows(target, grid.delimiter, mark))
    elif grid.member:
        new = {} if turned else {n: name for each in slots.values() for n, name in each.items() if n >= enquiries.width}
        cells = _patched(
            enquiries, target, {n: 12 if name in ("status", "utilisation") else 26 for n, name in new.items()}
        )
    else:
        cells = _copied(grid.lines(), _xlsx_rows(target, grid.title or "Enquiries"))
    first = enquiries.headers[0]
    with (
        cells as put,
        _below(first, slots[first], turned.width, put) if turned else _beside(enquiries, slots, put) as write,
    ):
        yield write
