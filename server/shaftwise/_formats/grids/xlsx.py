"""XLSX workbooks. openpyxl's streaming mode drops merged ranges and hidden rows, so the XML is read here."""

import posixpath
import re
from collections.abc import Iterator
from datetime import datetime
from functools import cache, lru_cache, partial
from typing import IO, Any
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import fromstring, iterparse

from shaftwise._formats.grids.cells import (
    Grid,
    Line,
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


def _text(element: Element) -> str:
    runs = [child for child in element if not child.tag.endswith("}rPh")]  # which spells out a pronunciation
    text = "".join(node.text or "" for run in runs for node in run.iter() if node.tag.endswith("}t"))
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)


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
        if self.members.get("sharedStrings") in archive.namelist():
            self._strings = list(map(_text, _elements(archive.open(self.members["sharedStrings"]), "sst", "si")))
        if "styles" in self.members:
            styles = fromstring(archive.read(self.members["styles"]))
            own = {e.attrib["numFmtId"]: e.attrib["formatCode"] for e in styles.iterfind("{*}numFmts/*")}
            codes = _BUILT_IN_FORMATS | own
            for index, style in enumerate(styles.iterfind("{*}cellXfs/*")):
                self._formats[str(index)] = codes.get(style.get("numFmtId", ""), "")

    def merges(self, member: str) -> list[Span]:
        """They stand behind the rows, so a search that parses nothing fetches them first."""
        spans: set[Span] = set()
        with reading_workbook(self._name, "XLSX"), self._open_file() as file, ZipFile(file).open(member) as source:
            window = b""
            while chunk := source.read(1 << 20):
                window = window[-200:] + chunk
                spans.update(map(span_of, MERGE.finditer(window)) if b"mergeCell" in window else ())
        return list(spans)

    def rows(self, member: str) -> Iterator[Line]:
        with reading_workbook(self._name, "XLSX"), self._open_file() as file, ZipFile(file).open(member) as source:
            number = 0
            for row in _elements(source, "sheetData", "row"):
                previous, number = number, int(float(row.get("r", number + 1)))
                if number <= previous:
                    raise ValueError(f"row {number} is out of order")
                values, column, namespace = {}, -1, row.tag.removesuffix("row")
                for cell in row:
                    address = cell.get("r")
                    column = column_of(address.rstrip("0123456789")[:4]) if address else column + 1
                    if len(cell) and holds(value := self._value(cell, namespace)):
                        values[column] = value
                if values:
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
            grids.append(Grid(name, rows, merges, sheet.attrib["name"], visible, member=member))
    return grids
