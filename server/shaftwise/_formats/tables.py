"""CSV and XLSX tables as people save them. Rows are streamed, so a long file costs no memory."""

import csv
import io
import warnings
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice
from typing import Any, BinaryIO

from shaftwise import _limits
from shaftwise._formats.text import FileError, detect_encoding

Opener = Callable[[], BinaryIO]

_DELIMITERS = ",;\t|"
_HEADER_WITHIN_ROWS = 50


class UncomputedFormula(str):
    """A formula that was saved without its result. It is no number, so it cannot pass for an empty cell."""


@dataclass
class Table:
    name: str
    open_file: Opener
    encoding: str = ""
    delimiter: str = ","
    padded: bool = False
    sheet: str | None = None
    """The worksheet's title; None for a CSV file."""
    other_sheets: list[str] = field(default_factory=list)
    """Further worksheets that look like tables of the same kind."""
    header_line: int = 0
    header: list[str] = field(default_factory=list)

    def all_rows(self) -> Iterator[list[Any]]:
        return _sheet_rows(self, self.sheet) if self.sheet is not None else _csv_rows(self)

    def rows(self) -> Iterator[tuple[int, list[Any]]]:
        """The rows below the header with their numbers, empty ones too."""
        return islice(enumerate(self.all_rows(), 1), self.header_line, None)

    def overflow(self, row: list[Any]) -> str:
        """Why a CSV row does not line up with the header; empty when it does."""
        if self.sheet is None and not is_empty(row[len(self.header) :]):
            return f"has more cells than the header; put quotes around a value that holds {self.delimiter!r}"
        return ""


def is_empty(row: list[Any]) -> bool:
    return all(cell is None or not str(cell).strip() for cell in row)


def open_table(
    name: str, open_file: Opener, knows: Callable[[str], bool], encoding: str | None = None, sheet: str | None = None
) -> Table:
    """Find the table in a file. Its header is the row in which `knows` recognises the most cells."""
    knows = lru_cache(maxsize=None)(knows)
    with open_file() as file:
        head = file.read(4096)
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        raise FileError(name, "is an old or password-protected Excel file; save it as XLSX or CSV")
    if head.startswith(b"PK\x03"):
        candidates = [Table(name, open_file, sheet=title) for title in _sheet_titles(name, open_file, sheet)]
    else:
        found = detect_encoding(open_file, name, encoding)
        marks = sorted(
            _DELIMITERS, key=lambda mark: -head.partition(b"\n")[0].count(mark.encode())
        )  # the likeliest is tried first
        candidates = [Table(name, open_file, found, mark, padded) for mark in marks for padded in (False, True)]
    scores = [0] * len(candidates)
    for index, table in enumerate(candidates):
        scores[index] = _find_header(table, knows)
        if table.sheet is None and scores[index] == len(table.header) > 1:
            break  # every cell is known, so no other delimiter can do better
    if not any(scores):
        for _ in islice(candidates[0].all_rows(), _HEADER_WITHIN_ROWS) if candidates else ():
            pass  # a broken file says where it is broken
        raise FileError(name, f"has no header with a known column in its first {_HEADER_WITHIN_ROWS} rows")
    best = candidates[scores.index(max(scores))]
    best.padded = best.sheet is None and all(cell.startswith(" ") for cell in best.header[1:])
    best.header = [cell.strip() for cell in best.header]
    best.other_sheets = [
        t.sheet for t, n in zip(candidates, scores, strict=True) if t.sheet and n > 1 and t is not best
    ]
    return best


def _find_header(table: Table, knows: Callable[[str], bool]) -> int:
    best = 0
    try:
        for line, row in enumerate(islice(table.all_rows(), _HEADER_WITHIN_ROWS), 1):
            cells = ["" if cell is None else str(cell) for cell in row]
            score = sum(knows(cell.strip()) for cell in cells if cell.strip())
            if score > best:
                best, table.header_line, table.header = score, line, cells
            if score == len(cells) > 4 or (best > 2 and not score):
                break  # this is the header for certain, or the data has begun
    except FileError:
        if table.sheet is not None:
            raise
    return best


def _csv_rows(table: Table) -> Iterator[list[Any]]:
    with io.TextIOWrapper(table.open_file(), table.encoding, newline="") as text:
        lines = (line.lstrip("\ufeff").rstrip("\x1a") for line in text)
        reader = csv.reader(lines, delimiter=table.delimiter, skipinitialspace=table.padded, strict=True)
        start = 1
        try:
            for row in reader:
                if len(row) > _limits.SHEET_COLUMNS:
                    raise FileError(table.name, f"has more than the limit of {_limits.SHEET_COLUMNS} columns", start)
                yield row
                start = reader.line_num + 1
        except csv.Error as error:
            raise FileError(table.name, f"is not valid CSV ({error}); check the quotes in this row", start) from None


@contextmanager
def reading_workbook(name: str) -> Iterator[None]:
    """Turn whatever openpyxl makes of a damaged workbook into an error that names the file."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except FileError:
        raise
    except Exception as error:
        raise FileError(name, f"is not a readable XLSX workbook ({type(error).__name__}: {error})") from None


def _sheet_titles(name: str, open_file: Opener, wanted: str | None) -> list[str]:
    import zipfile

    from openpyxl import load_workbook

    with reading_workbook(name), open_file() as file:
        if sum(member.file_size for member in zipfile.ZipFile(file).infolist()) > _limits.WORKBOOK_UNPACKED_BYTES:
            raise FileError(name, f"unpacks to more than the limit of {_limits.WORKBOOK_UNPACKED_BYTES} bytes")
        sheets = load_workbook(file, read_only=True).worksheets
    if wanted is None:
        return [sheet.title for sheet in sheets if sheet.sheet_state == "visible"]
    if wanted not in (titles := [sheet.title for sheet in sheets]):
        raise FileError(name, f"has no sheet {wanted!r}; its sheets are {', '.join(titles)}")
    return [wanted]


def _sheet_rows(table: Table, title: str) -> Iterator[list[Any]]:
    with closing(_cells(table, title, data_only=True)) as results, closing(_cells(table, title, False)) as formulas:
        behind = 0
        for row in results:
            values = [cell.value for cell in row]
            behind += 1
            # Only a stored cell without a value can be a formula that was never computed.
            if any(cell.value is None and cell.data_type == "n" and hasattr(cell, "row") for cell in row):
                written, behind = next(islice(formulas, behind - 1, None)), 0
                for index, cell in enumerate(written):
                    if cell.data_type == "f" and values[index] is None and row[index].data_type == "n":
                        values[index] = UncomputedFormula(cell.value)
            yield values


def _cells(table: Table, title: str, data_only: bool) -> Any:
    from openpyxl import load_workbook

    with table.open_file() as file:
        with reading_workbook(table.name):
            sheet: Any = load_workbook(file, read_only=True, data_only=data_only)[title]
            sheet.reset_dimensions()  # some writers record a wrong extent, which would cut rows off
            rows = sheet.iter_rows()
        for _ in range(_limits.SHEET_ROWS + 1):
            with reading_workbook(table.name):
                row = next(rows, None)
            if row is None:
                return
            if any(cell.value is not None for cell in row[_limits.SHEET_COLUMNS :]):
                raise FileError(table.name, f"has more than the limit of {_limits.SHEET_COLUMNS} columns")
            yield row[: _limits.SHEET_COLUMNS]
        raise FileError(table.name, f"has more than the limit of {_limits.SHEET_ROWS} rows")
