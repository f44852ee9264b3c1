"""Writes cells into an XLSX file, and leaves every other byte as it is.

Saved again by openpyxl, a workbook would lose its charts, its pictures and the results of its formulas.
"""

import re
import shutil
from collections.abc import Iterator, Mapping
from tempfile import TemporaryFile
from typing import IO, Any
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile

from shaftwise._formats.grids.cells import Span, letters
from shaftwise._formats.grids.xlsx import MERGE, column_of, related, span_of
from shaftwise._reports.cell_values import Heading, Share, printable

_DATA = re.compile(rb"<(\w+:|)sheetData\b[^>]*>")
_DATA_END = re.compile(rb"</(?:\w+:)?sheetData>")
_ROW, _CELL, _COL = (
    re.compile(rb"<(?:\w+:)?%b\b([^>]*?)(?:/>|>(.*?)</(?:\w+:)?%b>)" % (tag, tag), re.DOTALL)
    for tag in (b"row", b"c", b"col")
)
_CHUNK = 1 << 20
# A spreadsheet program makes the chain of calculation anew; macros have no place in an XLSX file.
_DROPPED = re.compile(r"calcChain|vbaProject")
_DROPPED_ENTRY = re.compile(rb"<[^<>]*(?:calcChain|vbaProject)[^<>]*/>")
_OTHER_KIND = re.compile(rb"application/vnd\.[\w.-]*(?:template|macroEnabled)\.main\+xml")
_PLAIN_KIND = b"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"


def _attribute(attributes: bytes, name: bytes) -> str:
    found = re.search(rb"""\s%b=["']([^"']*)""" % name, attributes)
    return found[1].decode() if found else ""


def _without(attributes: bytes, *names: bytes) -> bytes:
    return re.sub(rb"""\s(?:%b)=["'][^"']*["']""" % b"|".join(names), b"", attributes)


def _prefixed(xml: str, prefix: bytes) -> bytes:
    return re.sub(rb"(</?)(?=\w)", rb"\1" + prefix, xml.encode()) if prefix else xml.encode()


def _appended(styles: bytes, group: bytes, item: bytes, xml: str) -> tuple[bytes, int]:
    """The styles with one more item in a group, and the item's index."""
    found = re.search(rb"<(\w+:|)%b\b([^>]*)>(.*?)</\1%b>" % (group, group), styles, re.DOTALL)
    if found is None:
        return styles, 0
    prefix, attributes, body = found.groups()
    new = _prefixed(xml, prefix)
    body += b"" if new in body else new  # it is there when a list is answered again
    start = re.compile(rb"<%b%b\b" % (prefix, item))
    opening = b'<%b%b%b count="%d">' % (prefix, group, _without(attributes, b"count"), len(start.findall(body)))
    changed = styles[: found.start()] + opening + body + styles[found.end(3) :]
    return changed, len(start.findall(body[: body.index(new)]))


class PatchedWorkbook:
    """`put` takes the rows in rising order, and `finish` ends the file."""

    def __init__(self, source: ZipFile, member: str, widths: Mapping[int, int]) -> None:
        self._source, self._member, self._widths = source, member, widths
        self._styles_member = related(source, related(source)["officeDocument"]).get("styles")
        styles = source.read(self._styles_member) if self._styles_member else b""
        styles, font = _appended(styles, b"fonts", b"font", '<font><b/><sz val="11"/><name val="Calibri"/></font>')
        self._style_of: dict[type, int] = {}
        for kind, settings in (
            (Heading, f'numFmtId="0" fontId="{font}" applyFont="1"'),
            (Share, 'numFmtId="9" fontId="0" applyNumberFormat="1"'),
            (str, 'numFmtId="0" fontId="0" quotePrefix="1"'),
        ):
            xml = f'<xf {settings} fillId="0" borderId="0"/>'
            styles, self._style_of[kind] = _appended(styles, b"cellXfs", b"xf", xml)
        self._styles = styles
        self._head = self._tail = self._prefix = b""
        self._body = TemporaryFile()  # noqa: SIM115
        self._rows = self._stored_rows()
        self._next = next(self._rows, None)
        self._written: dict[int, range] = {}

    def _stored_rows(self) -> Iterator[tuple[int, re.Match[bytes]]]:
        with self._source.open(self._member) as stream:
            data, number = b"", 0
            while chunk := stream.read(max(_CHUNK, len(data))):
                data += chunk
                if not self._head:
                    if not (start := _DATA.search(data)):
                        continue
                    self._head, self._prefix, data = data[: start.end()], start[1], data[start.end() :]
                end = _DATA_END.search(data)
                done = 0
                for row in _ROW.finditer(data, 0, end.start() if end else len(data)):
                    number, done = int(float(_attribute(row[1], b"r") or number + 1)), row.end()
                    yield number, row
                if end:
                    self._tail = data[end.start() :] + stream.read()
                    return
                data = data[done:]
        raise ValueError("the worksheet is not in UTF-8")

    def put(self, number: int, values: Mapping[int, Any]) -> None:
        while self._next and self._next[0] < number:
            self._body.write(self._next[1][0])
            self._next = next(self._rows, None)
        attributes, cells = b"", {}
        if self._next and self._next[0] == number:
            attributes, column = _without(self._next[1][1], b"spans", b"r"), -1
            for cell in _CELL.finditer(self._next[1][2] or b""):
                address = _attribute(cell[1], b"r")
                column = column_of(address.rstrip("0123456789")) if address else column + 1
                cells[column] = cell[0]
            self._next = next(self._rows, None)
        cells |= {column: self._cell(f"{letters(column)}{number}", value) for column, value in values.items()}
        content = b"".join(cells[column] for column in sorted(cells))
        self._body.write(b'<%brow r="%d"%b>%b</%brow>' % (self._prefix, number, attributes, content, self._prefix))
        self._written[number] = range(min(values), max(values) + 1)

    def _cell(self, address: str, value: Any) -> bytes:
        if value is None or value == "":
            return b""
        plain = type(value) is str and not value.startswith(("=", "+", "-", "@"))
        start = f'<c r="{address}" s="{0 if plain else self._style_of.get(type(value), 0)}"'
        if isinstance(value, str):
            xml = f'{start} t="inlineStr"><is><t xml:space="preserve">{escape(printable(value))}</t></is></c>'
        else:
            xml = f"{start}><v>{float(value)!r}</v></c>"
        return _prefixed(xml, self._prefix)

    def close(self) -> None:
        self._body.close()

    def finish(self, target: IO[bytes]) -> None:
        while self._next:
            self._body.write(self._next[1][0])
            self._next = next(self._rows, None)
        with ZipFile(target, "w", ZIP_DEFLATED) as archive:
            for name in dict.fromkeys(self._source.namelist()):
                if _DROPPED.search(name) or name.endswith("/"):
                    continue
                with archive.open(name, "w") as copy:
                    self._copy(name, copy)

    def _copy(self, name: str, copy: IO[bytes]) -> None:
        if name == self._member:
            copy.write(self._with_widths(self._with_dimension(self._head)))
            self._body.seek(0)
            shutil.copyfileobj(self._body, copy)
            copy.write(self._with_merges_cut(self._tail))
        elif name == self._styles_member:
            copy.write(self._styles)
        elif name == "[Content_Types].xml" or name.endswith("workbook.xml.rels"):
            copy.write(_OTHER_KIND.sub(_PLAIN_KIND, _DROPPED_ENTRY.sub(b"", self._source.read(name))))
        else:
            with self._source.open(name) as original:
                shutil.copyfileobj(original, copy)

    def _with_dimension(self, head: bytes) -> bytes:
        def grown(found: re.Match[bytes]) -> bytes:
            right = max([column_of(found[2].decode()), *(columns[-1] for columns in self._written.values())])
            return b"%bA1:%b%d" % (found[1], letters(right).encode(), max([int(found[3]), *self._written]))

        return re.sub(rb"""(dimension\s+ref=["'])(?:\w+:)?([A-Z]{1,3})(\d+)""", grown, head, count=1)

    def _with_widths(self, head: bytes) -> bytes:
        """Ranges of columns must not overlap, so one that spans the results is cut around them."""
        if not self._widths:
            return head
        ranges = [(n + 1, n + 1, b' width="%d" customWidth="1"' % width) for n, width in self._widths.items()]
        for found in _COL.finditer(head):
            low, high = (int(_attribute(found[1], name)) for name in (b"min", b"max"))
            for cut in [*sorted(n + 1 for n in self._widths if low <= n + 1 <= high), high + 1]:
                ranges += [(low, cut - 1, _without(found[1], b"min", b"max"))] if low < cut else []
                low = cut + 1
        columns = "".join(f'<col min="{low}" max="{high}"{rest.decode()}/>' for low, high, rest in sorted(ranges))
        head = re.sub(rb"<(\w+:|)cols\b(?:[^>]*/>|.*?</\1cols>)", b"", head, flags=re.DOTALL)
        return _DATA.sub(lambda data: _prefixed(f"<cols>{columns}</cols>", self._prefix) + data[0], head)

    def _with_merges_cut(self, tail: bytes) -> bytes:
        """A merge would hide the results under it."""

        def cut(found: re.Match[bytes]) -> bytes:
            span = span_of(found)
            rows = range(span.top, span.bottom + 1)
            for row in rows if len(rows) < len(self._written) else filter(rows.__contains__, self._written):
                columns = self._written.get(row)
                if columns and span.left <= columns[-1] and columns[0] <= span.right:
                    span = span._replace(right=columns[0] - 1)
            return found[0] if span == span_of(found) else _prefixed(_merge(span), self._prefix)

        tail = re.sub(rb"""(mergeCells)\s+count=["']\d+["']""", rb"\1", MERGE.sub(cut, tail))
        return re.sub(rb"<(\w+:|)mergeCells\s*>\s*</\1mergeCells>", b"", tail)


def _merge(span: Span) -> str:
    if span.right < span.left or (span.top, span.left) == (span.bottom, span.right):
        return ""
    return f'<mergeCell ref="{letters(span.left)}{span.top}:{letters(span.right)}{span.bottom}"/>'
