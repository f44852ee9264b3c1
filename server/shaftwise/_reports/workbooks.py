"""Writes an enquiry list back with its results, and empty lists to fill in. Text never becomes a formula."""

import csv
import os
import re
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from itertools import islice
from pathlib import Path
from typing import Any

from shaftwise._errors import ShaftwiseError
from shaftwise._formats.enquiries import Enquiry, EnquirySheet, JsonLines
from shaftwise._formats.tables import Table, reading_workbook
from shaftwise._formats.text import FileError
from shaftwise._models.inputs import Input
from shaftwise._reports.results import COLUMNS

RowWriter = Callable[[list[Any]], None]
ResultWriter = Callable[[Enquiry, dict[str, Any]], None]

_KEEP_LAYOUT_UP_TO_ROWS = 5000
"""A workbook up to this long is edited in memory, which keeps its formats, formulas and other sheets."""

_NUMBER = re.compile(r"[-+]?[\d.,]+([eE][-+]?\d+)?")
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_TEMPLATE_ITEMS = 3


@contextmanager
def _replacing(path: Path) -> Iterator[Path]:
    """An earlier file stays as it is until the new one is whole."""
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise ShaftwiseError(f"{path}: the name must end in .csv or .xlsx")
    draft = path.with_name(f".{path.stem}.{os.getpid()}{path.suffix}")
    try:
        draft.touch()
    except OSError as error:
        raise FileError(path, f"cannot be written: {error.strerror}") from None
    try:
        yield draft
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def _csv_rows(path: Path, delimiter: str, decimal_mark: str) -> Iterator[RowWriter]:
    def text(cell: Any) -> Any:
        if isinstance(cell, float):
            return repr(cell).replace(".", decimal_mark)
        risky = isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) and not _NUMBER.fullmatch(cell)
        return f"'{cell}" if risky else cell

    with path.open("w", encoding="utf-8-sig", newline="") as file:  # Excel needs the mark to see UTF-8
        writer = csv.writer(file, delimiter=delimiter)
        yield lambda row: writer.writerow(map(text, row))


def _put(cell: Any, value: Any) -> Any:
    cell.value = _NOT_IN_XML.sub("\ufffd", value) or None if isinstance(value, str) else value
    if isinstance(cell.value, str):
        cell.data_type = "s"
        if cell.value.startswith(("=", "+", "-", "@")):
            cell.quotePrefix = True
    return cell


@contextmanager
def _xlsx_rows(path: Path, title: str) -> Iterator[RowWriter]:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet(title)
    try:
        yield lambda row: sheet.append([_put(WriteOnlyCell(sheet), value) for value in row])
    finally:
        workbook.save(path)


@contextmanager
def _in_place(table: Table, width: int, path: Path) -> Iterator[ResultWriter]:
    from openpyxl import load_workbook
    from openpyxl.styles import Font

    with reading_workbook(table.name), table.open_file() as file:
        workbook = load_workbook(file, rich_text=True)
    sheet = workbook[table.sheet or ""]
    width = max([width, *(merged.max_col for merged in sheet.merged_cells.ranges)])
    for column, name in enumerate(COLUMNS, width + 1):
        header = _put(sheet.cell(table.header_line, column), name)
        header.font = Font(bold=True)
        sheet.column_dimensions[header.column_letter].width = 12 if name in ("status", "utilisation") else 26

    def write(enquiry: Enquiry, cells: dict[str, Any]) -> None:
        for column, (name, value) in enumerate(cells.items(), width + 1):
            _put(sheet.cell(enquiry.line, column), value).number_format = "0%" if name == "utilisation" else "General"

    yield write
    workbook.save(path)


@contextmanager
def result_file(path: Path, enquiries: EnquirySheet | JsonLines) -> Iterator[ResultWriter]:
    table, is_workbook = enquiries.table, path.suffix.lower() == ".xlsx"
    above = list(islice(table.all_rows(), table.header_line)) if table else [["line", "reference"]]
    width = max([enquiries.width, *map(len, above)])
    with _replacing(path) as draft:
        if is_workbook and table and table.sheet is not None and enquiries.count <= _KEEP_LAYOUT_UP_TO_ROWS:
            with _in_place(table, width, draft) as write:
                yield write
            return
        rows: AbstractContextManager[RowWriter]
        if is_workbook:
            rows = _xlsx_rows(draft, (table.sheet if table else None) or "Enquiries")
        else:
            delimiter = table.delimiter if table else ","
            rows = _csv_rows(draft, delimiter, "," if enquiries.notation.decimal_mark == "," else ".")
        with rows as append:
            for row in above[:-1]:
                append(row)
            append([*above[-1], *[None] * (width - len(above[-1])), *COLUMNS])
            yield lambda row, cells: append([*row.cells, *[None] * (width - len(row.cells)), *cells.values()])


def _template_columns(inputs: Mapping[str, Input], prefix: str = "") -> Iterator[tuple[str, Input]]:
    for name, described in inputs.items():
        if described.kind == "list":
            for number in range(1, _TEMPLATE_ITEMS + 1):
                yield from _template_columns(described.fields, f"{prefix}{name}.{number}.")
        elif described.kind == "record":
            yield from _template_columns(described.fields, f"{prefix}{name}.")
        else:
            yield prefix + name, described


def write_template(family: str, inputs: Mapping[str, Input], path: Path | None) -> None:
    general = {
        "reference": Input("reference", "text", "Your own."),
        "family": Input("family", "choice", choices=(family,)),
    }
    columns = dict(_template_columns(general | dict(inputs)))
    if path is None:
        csv.writer(sys.stdout, lineterminator="\n").writerow(columns)
        return
    with _replacing(path) as draft:
        if path.suffix.lower() == ".xlsx":
            _template_workbook(family, columns).save(draft)
        else:
            with _csv_rows(draft, ",", ".") as append:
                append(list(columns))


def _template_workbook(family: str, columns: dict[str, Input]) -> Any:
    from openpyxl import Workbook
    from openpyxl.comments import Comment
    from openpyxl.styles import Font
    from openpyxl.worksheet.datavalidation import DataValidation

    workbook = Workbook()
    sheet: Any = workbook.active
    sheet.title, sheet.freeze_panes = family, "C2"
    for column, (name, described) in enumerate(columns.items(), 1):
        choices = ("yes", "no") if described.kind == "flag" else described.choices
        cell = sheet.cell(1, column, name)
        cell.font = Font(bold=True)
        about = [described.description, "Required." * (described.required and "." not in name), ", ".join(choices)]
        cell.comment = Comment(" ".join(filter(None, about)), "Shaftwise", height=140, width=320)
        sheet.column_dimensions[cell.column_letter].width = max(len(name) + 3, 14)
        if choices and len(",".join(choices)) < 255:  # Excel's limit for a list in a formula
            letter = cell.column_letter
            sheet.add_data_validation(DataValidation("list", f'"{",".join(choices)}"', sqref=f"{letter}2:{letter}2000"))
    return workbook
