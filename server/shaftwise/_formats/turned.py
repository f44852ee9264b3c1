"""Sheets with their names down a column: one duty a column, and data sheets of label, value and unit."""

import re
from collections import defaultdict
from functools import cached_property
from itertools import islice, pairwise
from typing import Any

from shaftwise import _limits
from shaftwise._formats.captions import (
    UNIT_WORD,
    Header,
    Lookup,
    earlier_results,
    is_numeric,
    joined_meaning,
    split_caption,
    unit_in,
)
from shaftwise._formats.grids.cells import Grid, Line, letters
from shaftwise._formats.numbers import is_blank
from shaftwise._formats.text import FileError

_VALUE = re.compile(r"values?|data|wert|valeur", re.IGNORECASE)
_REMARK = re.compile(r"(remarks?|notes?|comments?|bemerkung(en)?|source|rev(ision)?|symbol)\W*", re.IGNORECASE)
_CASE = re.compile(r"\W*(min|max|minimum|maximum|normal|rated|design)\W*", re.IGNORECASE)


def label_columns(lines: list[Line], lookup: Lookup) -> dict[int, int]:
    """For each column that holds names of inputs with something to their right, how many."""
    names: defaultdict[int, set[object]] = defaultdict(set)
    for line in lines:
        own = line.own()
        for column, cell in own.items():
            # `rpm` names an input, but behind a number or a name it is a unit.
            is_unit = unit_in(cell) and any(is_numeric(c) or lookup(str(c)) for n, c in own.items() if n < column)
            if isinstance(cell, str) and column < max(own) and not is_unit and (meaning := lookup(cell.strip())):
                names[column].add(meaning.path)
    return {column: len(paths) for column, paths in names.items()}


def _text(cell: Any) -> str:
    return "" if is_blank(cell) else str(cell).strip()


class Turned:
    """Such a sheet, turned into rows. Each duty has a header of its own, since it may have its own units."""

    def __init__(self, grid: Grid, lookup: Lookup) -> None:
        self._grid, self._lookup = grid, lookup
        self._notes: dict[int, Line] = {}

    @cached_property
    def _lines(self) -> list[Line]:
        lines = list(islice(self._grid.lines(), _limits.SHEET_COLUMNS + 1))
        if len(lines) > _limits.SHEET_COLUMNS:
            raise FileError(self._grid.name, f"has more than the limit of {_limits.SHEET_COLUMNS} named rows")
        return lines

    @property
    def height(self) -> int:
        return self._lines[-1].number

    @property
    def width(self) -> int:
        return max(len(line.cells) for line in self._lines)

    @property
    def notes(self) -> list[Line]:
        return list(self._notes.values()) if self.duties else self._lines

    @cached_property
    def duties(self) -> list[tuple[Header, Line]]:
        counts = label_columns(self._lines, self._lookup)
        first = min(column for column, count in counts.items() if count > 1)
        results = earlier_results([line.at(first) for line in self._lines])
        earlier = {self._lines[index].number - 1: name for index, name in results.items()}
        lines = [line for line in self._lines if line.number - 1 not in earlier]
        starts = [first, *sorted(n for n in counts if n > first + 1 and self._holds_labels(lines, n))]
        width = max(len(line.cells) for line in lines)
        blocks = [self._block(lines, label, end) for label, end in pairwise([*starts, width])]
        for line in lines:
            if any(is_numeric(cell) and n < first - 1 and n > 0 for n, cell in line.own().items()):
                self._notes[line.number] = line._replace(cells=line.cells[:first])
        if len(blocks) > 1:
            if any(len(block) != 1 for block in blocks):
                places = " and ".join(map(letters, starts))
                raise FileError(self._grid.name, f"has names in columns {places}; put them under one another")
            (header, line), others = blocks[0][0], [block[0] for block in blocks[1:]]
            for more, values in others:
                header.captions += more.captions
                header.places = [*header.places, *more.places]
                line.cells.extend(values.cells)
        for header, _ in blocks[0]:
            header.earlier = earlier
        return blocks[0]

    def _holds_labels(self, lines: list[Line], column: int) -> bool:
        cells = [(cell, line.at(column + 1)) for line in lines if _text(cell := line.own().get(column))]
        named = sum(not unit_in(cell) and bool(self._lookup(_text(cell)) and _text(value)) for cell, value in cells)
        return named > sum(is_numeric(cell) for cell, _ in cells)

    def _block(self, lines: list[Line], label: int, end: int) -> list[tuple[Header, Line]]:
        """The duties beside one column of names."""
        rows: list[tuple[Line, tuple[str, ...]]] = []
        titles: dict[int, str] = {}
        heading = ""
        for line in lines:
            name = _text(line.at(label))
            beside = {n: _text(cell) for n, cell in line.own().items() if label < n < end and _text(cell)}
            if not beside and not any(label < n < end for n in line.from_above):
                meaning = self._lookup(name) if name else None
                if not (meaning and meaning.target.unit) and not split_caption(name)[1]:
                    heading = name
                if name and not meaning and label in line.own():
                    self._notes[line.number] = line._replace(cells=[None] * label + [name])
            elif any(map(_is_title, beside.values())) and not any(map(is_numeric, beside.values())):
                titles |= beside
            else:
                left = _text(line.at(label - 1)) if label and label not in line.from_left else ""
                group = left if left and not is_numeric(left) and not unit_in(left) else heading
                # Only a name that the heading completes takes it, so that a title is no part of every name.
                grouped = group and (group == left or joined_meaning([group, name], self._lookup))
                rows.append((line, tuple(filter(None, (group if grouped else "", name)))))
        return self._duties(rows, titles, range(label + 1, end))

    def _duties(
        self, rows: list[tuple[Line, tuple[str, ...]]], titles: dict[int, str], columns: range
    ) -> list[tuple[Header, Line]]:
        inputs = [line for line, names in rows if names and (m := self._lookup(names[-1])) and m.target.kind != "text"]
        values, units = [], []
        for column in columns:
            cells = [line.at(column) for line in inputs if _text(line.at(column)) and column not in line.from_left]
            title = titles.get(column, "")
            if _REMARK.fullmatch(title):
                continue
            if any(is_numeric(cell) or (not isinstance(cell, str) or cell.startswith("=")) for cell in cells):
                values.append(column)
            elif UNIT_WORD.fullmatch(title) or any(unit_in(line.at(column)) for line, _ in rows):
                units.append(column)
        if not values and any(_text(line.at(columns.start)) for line in inputs):
            values, units = [columns.start], [n for n in units if n != columns.start]
        if cases := [titles[n] for n in values if len(values) > 1 and _CASE.fullmatch(titles.get(n, ""))]:
            raise FileError(
                self._grid.name,
                f"gives one duty in columns such as {' and '.join(cases)}; put each value on a row with its own name",
            )
        duties = []
        for column in values:
            after, before = [n for n in units if n > column], [n for n in units if n < column]
            unit = next(iter(before[::-1] if units and units[0] < values[0] else after or before[::-1]), None)
            captions = [
                (*names, stated) if unit is not None and (stated := _unit(line, unit)) else names
                for line, names in rows
            ]
            cells = [self._value(line, column, values, units) for line, _ in rows]
            places = [f"{letters(column)}{line.number}" for line, _ in rows]
            duties.append((Header(columns.start - 1, captions, places=places), Line(column + 1, cells)))
        self._keep_strays(rows, titles, [n for n in columns if n not in values + units])
        return duties

    @staticmethod
    def _value(line: Line, column: int, values: list[int], units: list[int]) -> Any:
        """On a data sheet, a choice or a yes may stand in any column beside its name."""
        cell = line.at(column)
        if is_blank(cell) and len(values) == 1:
            return next((line.at(n) for n in units if _text(line.at(n)) and not _unit(line, n, strict=True)), None)
        return cell

    def _keep_strays(
        self, rows: list[tuple[Line, tuple[str, ...]]], titles: dict[int, str], columns: list[int]
    ) -> None:
        """A value in a column that holds neither duties nor units becomes a note, with its name."""
        for line, names in rows:
            strays = {n: c for n, c in line.own().items() if n in columns and not _REMARK.fullmatch(titles.get(n, ""))}
            if strays and (len(line.own()) == len(strays) + 1 or any(map(is_numeric, strays.values()))):
                self._notes[line.number] = Line(
                    line.number, [None] * (min(strays) - 1) + [*names[-1:], *strays.values()]
                )


def _unit(line: Line, column: int, strict: bool = False) -> str:
    text = "" if column in line.from_left else _text(line.at(column)).strip("()[]")
    return "" if is_blank(text) or (strict and not unit_in(text)) else text


def _is_title(text: str) -> bool:
    word = UNIT_WORD.fullmatch(text)
    return bool(_VALUE.fullmatch(text) or re.fullmatch(r"(?i)m(in|ax)(imum)?\.?", text) or (word and not word[1]))
