"""OpenDocument spreadsheets. A cell stores the text that it shows, so no number format has to be interpreted."""

import re
from collections.abc import Collection, Iterator
from datetime import datetime
from typing import Any
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import iterparse

from shaftwise import _limits
from shaftwise._formats.grids.cells import Grid, Line, Mark, Shown, Span, UncomputedFormula, holds, line_of
from shaftwise._formats.grids.number_formats import as_shown
from shaftwise._formats.text import FileError

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{part}:1.0}}" for part in ("office", "style", "table", "text")
)
_SHOWN = re.compile(r"(\D*?)(\d(?:[\d.,'\s]*\d)?)([eE][-+]\d+|/\d+)?(.*)", re.DOTALL)


def ods_grids(name: str, archive: ZipFile) -> list[Grid]:
    grids, hidden_styles = [], set()
    lines: list[Line] = []
    merges: list[Span] = []
    marks = _Marks()
    number, cells = 1, 0
    for _, element in iterparse(archive.open("content.xml")):
        if element.tag == _TABLE + "table-row":
            values = dict(_values(element, number, merges))
            repeats = int(element.get(_TABLE + "number-rows-repeated", 1))
            if values:
                cells += repeats * (max(values) + 1)
                if cells > _limits.WORKBOOK_CELLS:
                    raise FileError(name, f"has more than the limit of {_limits.WORKBOOK_CELLS} cells")
                hidden = element.get(_TABLE + "visibility", "visible") != "visible"
                lines += [line_of(name, number + copy, values, hidden) for copy in range(repeats)]
            marks.add_row(element, range(number, number + (repeats if values else 1)), values)
            number += repeats
            element.clear()
        elif element.tag == _TABLE + "table":
            visible = element.get(_TABLE + "style-name") not in hidden_styles
            title, marked = element.get(_TABLE + "name", ""), marks.of_table()
            grids.append(Grid(name, lines.__iter__, merges.copy, title, visible, stored_marks=marked.copy))
            lines, merges, number = [], [], 1
            element.clear()
        elif element.tag == _STYLE + "style" and any(e.get(_TABLE + "display") == "false" for e in element):
            hidden_styles.add(element.get(_STYLE + "name"))
        elif element.tag == _STYLE + "style":
            marks.add_style(element)
        elif element.tag == _TABLE + "table-column":
            marks.add_column(element)
    return grids


class _Marks:
    """A cell is struck through by its own style, by that of its column, or by that of a part of its text."""

    def __init__(self) -> None:
        self._struck: set[str | None] = set()
        self._column_styles: list[str | None] = []
        self._found: list[Mark] = []

    def add_style(self, style: Element) -> None:
        lines = (part.get(f"{_STYLE}text-line-through-{key}", "none") for part in style for key in ("style", "type"))
        if set(lines) - {"none"}:
            self._struck.add(style.get(_STYLE + "name", ""))

    def add_column(self, column: Element) -> None:
        repeats = min(_repeats(column), _limits.SHEET_COLUMNS - len(self._column_styles))
        self._column_styles += [column.get(_TABLE + "default-cell-style-name")] * repeats

    def add_row(self, row: Element, numbers: range, filled: Collection[int]) -> None:
        end = 0
        for cell in row:
            start, end = end, end + _repeats(cell)
            if said := " ".join(map(_text, cell.iterfind(f"{_OFFICE}annotation/{_TEXT}p"))):
                self._found.append(Mark(numbers.start, start, comment=said))
            if self._struck and start in filled:
                spans = {span.get(_TEXT + "style-name") for span in cell.iterfind(f"{_TEXT}p//{_TEXT}span")}
                for column in range(start, end):
                    style = cell.get(_TABLE + "style-name") or next(iter(self._column_styles[column:]), None)
                    if self._struck & {style, *spans}:
                        self._found += [Mark(number, column, True) for number in numbers]

    def of_table(self) -> list[Mark]:
        found, self._found, self._column_styles = self._found, [], []
        return found


def _repeats(element: Element) -> int:
    return int(element.get(_TABLE + "number-columns-repeated", 1))


def _values(row: Element, number: int, merges: list[Span]) -> Iterator[tuple[int, Any]]:
    column = 0
    for cell in row:
        repeats = _repeats(cell)
        if cell.tag == _TABLE + "table-cell" and holds(value := _value(cell)):
            yield from ((column + copy, value) for copy in range(min(repeats, _limits.SHEET_COLUMNS + 1)))
            height, width = (int(cell.get(f"{_TABLE}number-{way}-spanned", 1)) for way in ("rows", "columns"))
            if height * width > 1:
                merges.append(Span(number, column, number + height - 1, column + width - 1))
        column += repeats


def _text(element: Element) -> str:
    if element.tag in (_TEXT + "s", _TEXT + "tab", _TEXT + "line-break"):
        return " "
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)


def _value(cell: Element) -> Any:
    kind, text = cell.get(_OFFICE + "value-type"), "\n".join(map(_text, cell.iterfind(_TEXT + "p")))
    if _TABLE + "formula" in cell.attrib and kind is None and cell.find(_TEXT + "p") is None:
        return UncomputedFormula(cell.attrib[_TABLE + "formula"].removeprefix("of:"))
    if kind == "boolean":
        return cell.get(_OFFICE + "boolean-value") == "true"
    if kind == "date":
        return datetime.fromisoformat(cell.attrib[_OFFICE + "date-value"]).replace(tzinfo=None)
    if kind not in ("float", "percentage", "currency") or re.match(r"#[A-Z]|Err:", text):
        return text or cell.get(_OFFICE + "string-value")
    number = float(cell.attrib[_OFFICE + "value"])
    number = int(number) if number.is_integer() else number
    if kind == "percentage":
        return as_shown(number, "0%")
    shown = _SHOWN.fullmatch(text)
    if shown is None:
        return number
    before, after = ("".join(f"\\{letter}" for letter in part) for part in (shown[1].rstrip(".,"), shown[4]))
    value: float | Shown = as_shown(
        number, f"{before}0{',' * (0 if shown[3] else _thousands(number, shown[2]))}{after}"
    )
    return value


def _thousands(number: float, digits: str) -> int:
    """How often the format divides by a thousand: not at all, if the digits can be those of the number."""
    groups = re.findall(r"\d+", digits)
    readings = ["".join(groups), f"{''.join(groups[:-1])}.{groups[-1]}"][: len(groups)]
    for times in range(3):
        scaled = abs(number) / 1000**times
        if any(abs(float(reading) - scaled) <= 0.5 + 1e-9 * scaled for reading in readings):
            return times
    return 0
