"""Finds the tables on a sheet: their headers, their rows of values, and the notes between them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain, islice, pairwise, takewhile
from typing import NamedTuple

from shaftwise._formats.captions import (
    Header,
    Lookup,
    columns_of,
    earlier_results,
    is_numeric,
    split_caption,
    unit_in,
)
from shaftwise._formats.grids.cells import Grid, Line, Opener
from shaftwise._formats.grids.files import grids_in
from shaftwise._formats.header_rows import (
    HEADER_ROWS,
    captions_of,
    changes_units,
    continues,
    is_group,
    is_header,
    known_names,
    with_units,
)
from shaftwise._formats.remarks import is_note
from shaftwise._formats.text import FileError
from shaftwise._formats.turned import Turned, label_columns

_HEADER_WITHIN_ROWS = 50


class Row(NamedTuple):
    header: Header | None
    """None above the first header."""
    line: Line
    kind: str
    """header, values, note, or spent: it holds nothing but earlier results"""


@dataclass
class Table:
    """One sheet, which may hold several tables, each under its own header."""

    grid: Grid
    lookup: Lookup
    first_line: int = 0
    score: int = 0
    """How many different columns of its best header are known."""
    whole: bool = False
    """That header has no other cell."""
    turned: Turned | None = None
    other_sheets: list[str] = field(default_factory=list)
    """Further worksheets that look like tables of the same kind."""
    _headers: dict[int, Header] = field(default_factory=dict)

    def overflow(self, row: Row) -> str:
        """Why a CSV row does not line up with the header; empty when it does."""
        if self.grid.title is None and row.header and "".join(row.line.cells[len(row.header.captions) :]).strip():
            return f"has more cells than the header; put quotes around a value that holds {self.grid.delimiter!r}"
        return ""

    def rows(self) -> Iterator[Row]:
        """Every row that holds something. A header is the same object on each pass."""
        if self.turned:
            yield from (Row(None, line, "note") for line in self.turned.notes)
            yield from (Row(header, line, "values") for header, line in self.turned.duties)
            return
        header: Header | None = None
        block: list[Line] = []
        names: list[Line] = []
        numbers: list[int] = []
        for line, following in pairwise(chain(self.grid.lines(), [None])):
            assert line
            if block:
                if continues(self.lookup, block, line, line.number == self.first_line):
                    block.append(line)
                    continue
                names, block = block, []
                header, numbers = self._header(names)
                yield Row(header, names[-1], "header")
            if header and _has_two_numbers(line, numbers):
                yield Row(header, line, "values")
            elif self._starts(line, header, numbers) or (
                following and self._starts(following, header, numbers) and is_group(line, following)
            ):
                block = [line]
            elif header and changes_units(line, numbers):
                if following and any(map(is_numeric, following.cells)):
                    block = with_units(names, line, numbers)
                else:
                    yield Row(header, line, "note")
            else:
                yield self._plain(line, header, numbers)
        if block:
            yield Row(self._header(block)[0], block[-1], "header")

    def _plain(self, line: Line, header: Header | None, numbers: list[int]) -> Row:
        if header is None:
            return Row(None, line, "note")
        own = {column: cell for column, cell in line.own().items() if column not in header.earlier}
        if not own:
            return Row(header, line, "spent")
        if line.from_above.isdisjoint(numbers) and is_note(own, numbers, self.lookup):
            return Row(header, line._replace(cells=list(map(own.get, range(max(own) + 1)))), "note")
        return Row(header, line, "values")

    def _starts(self, line: Line, header: Header | None, numbers: list[int]) -> bool:
        if header is None:
            return line.number == self.first_line
        if is_header(line, self.lookup):
            return True
        # A header in words that are not known must end the table too, or its units would go unread.
        texts = [cell.strip() for column in numbers if isinstance(cell := line.at(column), str)]
        named = any(split_caption(text)[1] or (not unit_in(text) and self.lookup(text)) for text in texts)
        return named and len(line.own()) > 2 and not any(map(is_numeric, line.cells))

    def _header(self, block: list[Line]) -> tuple[Header, list[int]]:
        if block[-1].number not in self._headers:
            named = max(reversed(block), key=lambda line: known_names(line, self.lookup))
            earlier, captions = earlier_results(named.cells), captions_of(self.lookup, block)
            repeats = frozenset(n for n in named.from_left if captions[n] == captions[n - 1])
            captions = [() if column in earlier else texts for column, texts in enumerate(captions)]
            self._headers[block[-1].number] = Header(named.number, captions, repeats, earlier)
        header = self._headers[block[-1].number]
        columns = columns_of(header, self.lookup)
        return header, [index for index, column in columns.items() if column.meaning.target.kind == "number"]


def _has_two_numbers(line: Line, columns: list[int]) -> bool:
    """Then it is a row of values for certain, which spares most rows all further questions."""
    found = filter(is_numeric, filter(None, map(line.at, columns)))
    return len(list(islice(found, 2))) == 2


def _examine(grid: Grid, lookup: Lookup) -> Table:
    table, lines = Table(grid, lookup), []
    scores: list[int] = []
    try:
        for line in islice(grid.lines(), _HEADER_WITHIN_ROWS):
            lines.append(line)
            scores.append(known_names(line, lookup))
            if scores[-1] == len(line.cells) > 4 or (max(scores) > 3 and not scores[-1]):
                break  # this is the header for certain, or the data has begun
    except FileError:
        if grid.title is not None:
            raise
    if not any(scores):
        return table
    table.score = max(scores)
    best = lines[scores.index(table.score)]
    table.whole = table.score == len(best.cells) > 1
    labels = label_columns(lines, lookup)
    if labels and max(labels.values()) > (table.score if is_header(best, lookup) else 1) and not table.whole:
        table.score, table.turned = max(labels.values()), Turned(grid, lookup)
        return table
    for index, line in enumerate(lines):
        below = takewhile(lambda row: not is_header(row, lookup), lines[index + 1 : index + HEADER_ROWS])
        has_values = any(sum(map(is_numeric, row.cells)) > 1 for row in below)
        heads_values = has_values and scores[index] and len(line.own()) > 2 and not any(map(is_numeric, line.cells))
        is_strong = is_header(line, lookup) and (has_values or 2 * scores[index] > table.score)
        if line is best or heads_values or is_strong:
            table.first_line = line.number
            break
    return table


def open_table(
    name: str, open_file: Opener, lookup: Lookup, encoding: str | None = None, sheet: str | None = None
) -> Table:
    """The sheet, or the way to split a CSV file, in which `lookup` knows the most headers."""
    lookup, grids = lru_cache(maxsize=4096)(lookup), grids_in(name, open_file, encoding)
    titles = [grid.title for grid in grids if grid.title is not None]
    if titles and sheet is not None and sheet not in titles:
        raise FileError(name, f"has no sheet {sheet!r}; its sheets are {', '.join(titles)}")
    tables = []
    for grid in grids:
        if grid.title == sheet if titles and sheet is not None else grid.visible:
            tables.append(_examine(grid, lookup))
            if not titles and tables[-1].whole:
                break  # no other delimiter can do better
    if not any(table.score for table in tables):
        for _ in islice(grids[0].lines(), _HEADER_WITHIN_ROWS) if grids else ():
            pass  # a broken file says where it is broken
        raise FileError(name, f"has no header with a known column in its first {_HEADER_WITHIN_ROWS} rows")
    best = max(tables, key=lambda table: table.score)
    best.other_sheets = [t.grid.title for t in tables if t.grid.title and t.score > 1 and t is not best]
    return best
