"""Tells a file's format by its content, and opens it."""

import csv
import io
from collections.abc import Iterator
from functools import partial

from shaftwise import _limits
from shaftwise._formats.grids.cells import Grid, Line, Opener, reading_workbook
from shaftwise._formats.text import FileError, detect_encoding

_DELIMITERS = ",;\t|"
_ZIP, _OLE = b"PK\x03", b"\xd0\xcf\x11\xe0"


def grids_in(name: str, open_file: Opener, encoding: str | None = None) -> list[Grid]:
    """A workbook's worksheets; or the ways to split a CSV file, the likeliest first."""
    with open_file() as file:
        head = file.read(4096)
    if head.startswith(_OLE):
        from shaftwise._formats.grids.xls import xls_grids

        with reading_workbook(name, "XLS"), open_file() as file:
            return xls_grids(name, file.read())
    if head.startswith(_ZIP):
        return _zipped(name, open_file, "ODS" if b"opendocument" in head[:100] else "XLSX")
    if head.lstrip(b"\xef\xbb\xbf \r\n").lower().startswith((b"<?xml", b"<html", b"<!doctype", b"<table", b"%pdf")):
        raise FileError(name, "is a web page, XML or PDF; save it as XLSX or CSV")
    found = detect_encoding(open_file, name, encoding)
    marks = sorted(_DELIMITERS, key=lambda mark: -head.partition(b"\n")[0].count(mark.encode()))
    return [
        Grid(name, partial(_csv_rows, name, open_file, found, mark, padded), delimiter=mark)
        for mark in marks
        for padded in ((True, False) if f'{mark} "'.encode() in head.replace(b"\0", b"") else (False,))
    ]


def _zipped(name: str, open_file: Opener, kind: str) -> list[Grid]:
    from zipfile import ZipFile

    from shaftwise._formats.grids.ods import ods_grids
    from shaftwise._formats.grids.xlsx import xlsx_grids

    with reading_workbook(name, kind), open_file() as file, ZipFile(file) as archive:
        if sum(member.file_size for member in archive.infolist()) > _limits.WORKBOOK_UNPACKED_BYTES:
            raise FileError(name, f"unpacks to more than the limit of {_limits.WORKBOOK_UNPACKED_BYTES} bytes")
        if "xl/workbook.bin" in archive.namelist():
            raise FileError(name, "is a binary XLSB workbook; save it as XLSX")
        return ods_grids(name, archive) if "content.xml" in archive.namelist() else xlsx_grids(name, open_file, archive)


def _csv_rows(name: str, open_file: Opener, encoding: str, delimiter: str, padded: bool) -> Iterator[Line]:
    with io.TextIOWrapper(open_file(), encoding, newline="") as text:
        lines = (line.lstrip("\ufeff").rstrip("\x1a") for line in text)
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=padded, strict=True)
        start = 1
        try:
            for number, row in enumerate(reader, 1):
                if len(row) > _limits.SHEET_COLUMNS:
                    raise FileError(name, f"has more than the limit of {_limits.SHEET_COLUMNS} columns", start)
                if "".join(row).strip():
                    yield Line(number, row)
                start = reader.line_num + 1
        except csv.Error as error:
            raise FileError(name, f"is not valid CSV ({error}); check the quotes in this row", start) from None
