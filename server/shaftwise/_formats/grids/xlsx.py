"""XLSX workbooks. openpyxl's streaming mode drops merged ranges and hidden rows, so the XML is read here."""

import posixpath
import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from functools import cache, lru_cache, partial
from typing import IO, Any
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import fromstring, iterparse

from shaftwise._formats.grids.cells import (
    Grid,
    Line,
    Mark,
    Opener,
    Span,
    Stale,
    UncomputedFormula,
    holds,
    line_of,
    reading_workbook,
)
from shaftwise._formats.grids.number_formats import as_shown

MERGE = re.compile(rb"""<(?:\w+:)?mergeCell\s[^>]*?ref=["']([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)["'][^>]*>""")

_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_TRUE = ("1", "true")
# The formats that a file names by number alone, where they are more than digits.
_DATE_FORMATS = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"} | {str(number): "d-m-y" for number in _DATE_FORMATS}


@lru_cache(maxsize=4096)
def column_of(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def span_of(merge: re.Match[bytes]) -> Span:
    return Span(int(merge[2]), column_of(merge[1].decode()), int(merge[4]), column_of(merge[3].decode()))


def related(archive: ZipFile, member: str = "") -> dict[str, str]:
    """The members that `member` refers to, by the id of each reference and by its kind, such as `styles`."""
    folder, name = posixpath.split(member)
    found = {}
    for link in fromstring(archive.read(posixpath.join(folder, "_rels", f"{name}.rels"))):
        target = posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
        found[link.attrib["Id"]] = found[link.attrib["Type"].rpartition("/")[2]] = target
    return found


def _elements(source: IO[bytes], parent: str, tag: str) -> Iterator[Element]:
    """Each element is dropped once it is used."""
    holder = None
    for event, element in iterparse(source, ("start", "end")):
        if event == "start":
            if holder is None and element.tag.endswith("}" + parent):
                holder, tag = element, element.tag.removesuffix(parent) + tag
        elif holder is not None and element.tag == tag:
            yield element
            holder.clear()


def _windows(archive: ZipFile, member: str) -> Iterator[bytes]:
    """Pieces that overlap by more than a tag."""
    with archive.open(member) as source:
        window = b""
        while chunk := source.read(1 << 20):
            yield (window := window[-200:] + chunk)


def _rows(archive: ZipFile, member: str) -> Iterator[tuple[int, Element, list[tuple[int, Element]]]]:
    """Each row with its number, and its cells that are not empty with their columns."""
    with archive.open(member) as source:
        number = 0
        for row in _elements(source, "sheetData", "row"):
            previous, number = number, int(float(row.get("r", number + 1)))
            if number <= previous:
                raise ValueError(f"row {number} is out of order")
            cells, column = [], -1
            for cell in row:
                address = cell.get("r")
                column = column_of(address.rstrip("0123456789")[:4]) if address else column + 1
                if len(cell):
                    cells.append((column, cell))
            yield number, row, cells


def _text(element: Element) -> str:
    runs = [child for child in element if not child.tag.endswith("}rPh")]  # which spells out a pronunciation
    text = "".join(node.text or "" for run in runs for node in run.iter() if node.tag.endswith("}t"))
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)


def _is_struck(element: Element) -> bool:
    """Of a font, or of a text with fonts of its own."""
    return any(strike.get("val", "1") in _TRUE for strike in element.iterfind(".//{*}strike"))


def _comments(archive: ZipFile, member: str) -> Iterator[Mark]:
    folder, name = posixpath.split(member)
    has_links = posixpath.join(folder, "_rels", f"{name}.rels") in archive.namelist()
    if has_links and (part := related(archive, member).get("comments")):
        for comment in _elements(archive.open(part), "commentList", "comment"):
            letters = (address := comment.attrib["ref"].partition(":")[0]).rstrip("0123456789")
            # A threaded comment is repeated here, behind a notice for older programs that ends in this link.
            said = re.sub(r"(?s)\A\[.*?linkid=870924", "", _text(comment))
            yield Mark(int(address.removeprefix(letters)), column_of(letters[:4]), comment=said)


class _Workbook:
    def __init__(self, name: str, open_file: Opener, archive: ZipFile) -> None:
        self._name, self._open_file = name, open_file
        main = related(archive)["officeDocument"]
        self.members, self.root = related(archive, main), fromstring(archive.read(main))
        settings = {key: value for element in self.root for key, value in element.attrib.items()}
        self._from_1904 = settings.get("date1904") in _TRUE
        self._stale = settings.get("fullCalcOnLoad") in _TRUE or (
            settings.get("calcMode") == "manual" and settings.get("calcOnSave", "1") not in _TRUE
        )
        self._strings: list[str] = []
        self._formats: dict[str, str] = {}
        self._struck_strings: set[str] = set()
        self._struck_styles: set[str] = set()
        if self.members.get("sharedStrings") in archive.namelist():
            for index, string in enumerate(_elements(archive.open(self.members["sharedStrings"]), "sst", "si")):
                self._strings.append(_text(string))
                if string.find("{*}r") is not None and _is_struck(string):
                    self._struck_strings.add(str(index))
        if "styles" in self.members:
            styles = fromstring(archive.read(self.members["styles"]))
            own = {e.attrib["numFmtId"]: e.attrib["formatCode"] for e in styles.iterfind("{*}numFmts/*")}
            codes = _BUILT_IN_FORMATS | own
            struck = {str(index) for index, font in enumerate(styles.iterfind("{*}fonts/*")) if _is_struck(font)}
            for index, style in enumerate(styles.iterfind("{*}cellXfs/*")):
                self._formats[str(index)] = codes.get(style.get("numFmtId", ""), "")
                if style.get("fontId") in struck:
                    self._struck_styles.add(str(index))

    @contextmanager
    def _archive(self) -> Iterator[ZipFile]:
        with reading_workbook(self._name, "XLSX"), self._open_file() as file:
            yield ZipFile(file)

    def merges(self, member: str) -> list[Span]:
        """They stand behind the rows, so a search that parses nothing fetches them first."""
        with self._archive() as archive:
            windows = (window for window in _windows(archive, member) if b"mergeCell" in window)
            return list({span_of(merge) for window in windows for merge in MERGE.finditer(window)})

    def marks(self, member: str) -> Iterator[Mark]:
        with self._archive() as archive:
            yield from _comments(archive, member)
            if self._struck_styles or self._struck_strings or any(b"strike" in w for w in _windows(archive, member)):
                for number, _, cells in _rows(archive, member):
                    yield from (Mark(number, column, True) for column, cell in cells if self._is_struck(cell))

    def _is_struck(self, cell: Element) -> bool:
        in_string = cell.get("t") == "s" and cell.findtext("{*}v") in self._struck_strings
        return in_string or cell.get("s", "0") in self._struck_styles or _is_struck(cell)

    def rows(self, member: str) -> Iterator[Line]:
        with self._archive() as archive:
            for number, row, cells in _rows(archive, member):
                namespace = row.tag.removesuffix("row")
                if values := {column: value for column, cell in cells if holds(value := self._value(cell, namespace))}:
                    yield line_of(self._name, number, values, row.get("hidden") in _TRUE)

    def _value(self, cell: Element, namespace: str) -> Any:
        kind, stored, formula = cell.get("t", "n"), cell.findtext(namespace + "v"), cell.find(namespace + "f")
        # A library that cannot compute stores nothing or 0, and asks for the workbook to be computed on loading.
        if formula is not None and ((not stored and kind != "str") or (self._stale and stored in (None, "", "0"))):
            return UncomputedFormula(f"={formula.text or ''}")
        value: Any = stored
        if kind == "inlineStr":
            value = _text(cell[-1])
        elif not stored:
            return None
        elif kind == "s":
            value = self._strings[int(stored)]
        elif kind == "b":
            value = stored in _TRUE
        elif kind == "d":
            value = datetime.fromisoformat(stored).replace(tzinfo=None)
        elif kind == "n":
            value = int(stored) if stored.isdecimal() and len(stored) < 20 else float(stored)
            if code := self._formats.get(cell.get("s", "0")):
                value = as_shown(value, code, self._from_1904)
        return Stale(value) if formula is not None and self._stale else value


def xlsx_grids(name: str, open_file: Opener, archive: ZipFile) -> list[Grid]:
    book, grids = _Workbook(name, open_file, archive), []
    for sheet in book.root.iterfind("{*}sheets/*"):
        member = book.members.get(next((value for key, value in sheet.attrib.items() if key.endswith("}id")), ""), "")
        if member and "chartsheets/" not in member:
            rows, merges = partial(book.rows, member), cache(partial(book.merges, member))
            visible = sheet.get("state", "visible") == "visible"
            marks = partial(book.marks, member)
            grids.append(Grid(name, rows, merges, sheet.attrib["name"], visible, member=member, stored_marks=marks))
    return grids
