"""Excel 97-2003 workbooks, through xlrd, which keeps number formats, merged ranges and hidden rows."""

import io
from collections.abc import Iterator
from functools import partial
from typing import Any

import xlrd

from shaftwise._formats.grids.cells import Grid, Line, Mark, Span, holds, line_of, reading_workbook
from shaftwise._formats.grids.number_formats import as_shown
from shaftwise._formats.text import FileError


def xls_grids(name: str, data: bytes) -> list[Grid]:
    if "EncryptedPackage".encode("utf-16-le") in data:
        raise FileError(name, "is protected by a password; save it without one")
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    return [
        Grid(
            name,
            partial(_rows, name, sheet),
            partial(_merges, sheet),
            sheet.name,
            not sheet.visibility,
            stored_marks=partial(_marks, name, sheet),
        )
        for sheet in book.sheets()
    ]


def _merges(sheet: Any) -> list[Span]:
    return [Span(top + 1, left, bottom, right - 1) for top, bottom, left, right in sheet.merged_cells]


def _marks(name: str, sheet: Any) -> Iterator[Mark]:
    with reading_workbook(name, "XLS"):
        yield from (Mark(row + 1, column, comment=note.text) for (row, column), note in sheet.cell_note_map.items())
        struck = {font.font_index for font in sheet.book.font_list if font.struck_out}
        for row in range(sheet.nrows) if struck else ():
            for column, cell in enumerate(sheet.row(row)):
                fonts = {font for _, font in sheet.rich_text_runlist_map.get((row, column), ())}
                if holds(cell.value) and struck & {sheet.book.xf_list[cell.xf_index].font_index, *fonts}:
                    yield Mark(row + 1, column, True)


def _rows(name: str, sheet: Any) -> Iterator[Line]:
    with reading_workbook(name, "XLS"):
        for index in range(sheet.nrows):
            cells = (_value(sheet.book, cell) for cell in sheet.row(index))
            if values := {column: value for column, value in enumerate(cells) if holds(value)}:
                hidden = index in sheet.rowinfo_map and bool(sheet.rowinfo_map[index].hidden)
                yield line_of(name, index + 1, values, hidden)


def _value(book: Any, cell: Any) -> Any:
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        code = book.format_map[book.xf_list[cell.xf_index].format_key].format_str
        number = int(cell.value) if cell.value.is_integer() else cell.value
        return as_shown(number, code or ("d-m-y" if cell.ctype == xlrd.XL_CELL_DATE else ""), bool(book.datemode))
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#VALUE!")
    return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
