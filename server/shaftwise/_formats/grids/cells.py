"""What every file format is read into: the rows that hold values, with merged cells filled."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import Any, BinaryIO, NamedTuple

from shaftwise import _limits
from shaftwise._formats.text import FileError

Opener = Callable[[], BinaryIO]

_TALLEST_MARK = 10_000
_WIDEST_GROUP = 50
"""A wider merge is a banner across the sheet, which says nothing about the width of a table."""


class UncomputedFormula(str):
    """A formula that was saved without its result. It is no number, so it cannot pass for an empty cell."""


@dataclass(frozen=True)
class Stale:
    """A formula's stored result, in a workbook that asks to be computed again."""

    value: Any

    def __str__(self) -> str:
        return str(self.value)


@dataclass(frozen=True)
class Shown:
    """A number that its format scales, or shows with a text such as a unit."""

    stored: float
    number: float
    before: str
    after: str

    @property
    def unit(self) -> str:
        return self.after.strip() or self.before.strip()

    def __str__(self) -> str:
        return f"{self.before}{self.number:.12g}{self.after}".strip()


class Span(NamedTuple):
    """A merged range. Rows count from 1 and columns from 0, both ends included."""

    top: int
    left: int
    bottom: int
    right: int


class Mark(NamedTuple):
    """What a cell shows beside its value."""

    row: int
    column: int
    struck: bool = False
    comment: str = ""


class Line(NamedTuple):
    number: int
    cells: list[Any]
    hidden: bool = False
    from_left: frozenset[int] = frozenset()
    """The columns that a merge fills from a cell to their left; `from_above` likewise."""
    from_above: frozenset[int] = frozenset()

    def at(self, column: int) -> Any:
        return self.cells[column] if column < len(self.cells) else None

    def own(self) -> dict[int, Any]:
        """The cells in which something was typed."""
        copies = self.from_left | self.from_above
        return {column: cell for column, cell in enumerate(self.cells) if holds(cell) and column not in copies}


def holds(cell: Any) -> bool:
    return cell is not None and (type(cell) is not str or bool(cell.strip()))


def letters(column: int) -> str:
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


@dataclass
class Grid:
    name: str
    rows: Callable[[], Iterator[Line]]
    """The stored rows that hold a value. Each call reads the file anew, so a long one costs no memory."""
    merges: Callable[[], list[Span]] = list
    title: str | None = None
    """The worksheet's title; None for a CSV file."""
    visible: bool = True
    delimiter: str = ","
    member: str = ""
    """Where an XLSX file keeps the worksheet."""
    stored_marks: Callable[[], Iterable[Mark]] = list

    @cached_property
    def marks(self) -> dict[str, Mark]:
        """By address. Like its value, the mark of a merged cell holds for each row."""
        found: dict[str, Mark] = {}
        stored = list(self.stored_marks())
        bottoms = {(span.top, span.left): span.bottom for span in self.merges()} if stored else {}
        for top, column, struck, comment in stored:
            for row in range(top, min(bottoms.get((top, column), top), top + _TALLEST_MARK) + 1):
                known = found.get(address := f"{letters(column)}{row}", Mark(row, column))
                said = " ".join(f"{known.comment} {comment}".split())[:1000]
                found[address] = Mark(row, column, known.struck or struck, said)
        return found

    def lines(self) -> Iterator[Line]:
        waiting, widest = sorted(self.merges(), reverse=True), 0
        active: list[tuple[Span, Any]] = []
        for line in self.rows():
            widest = max(widest, len(line.cells))
            while waiting and waiting[-1].top <= line.number:
                span = waiting.pop()
                active.append((span, line.at(span.left) if span.top == line.number else None))
            active = [(span, value) for span, value in active if span.bottom >= line.number and holds(value)]
            yield _filled(line, active, widest) if active else line


def _filled(line: Line, active: list[tuple[Span, Any]], widest: int) -> Line:
    cells, from_left, from_above = list(line.cells), set[int](), set[int]()
    for span, value in active:
        right = span.right if span.right - span.left < _WIDEST_GROUP else min(span.right, widest - 1)
        columns = range(span.left, right + 1)
        cells += [None] * (right + 1 - len(cells))
        cells[span.left : right + 1] = [value] * len(columns)
        from_left.update(columns[1:])
        from_above.update(columns if line.number > span.top else ())
    return Line(line.number, cells, line.hidden, frozenset(from_left), frozenset(from_above))


def line_of(name: str, number: int, values: dict[int, Any], hidden: bool) -> Line:
    """A workbook's row, as wide as its values."""
    if number > _limits.SHEET_ROWS:
        raise FileError(name, f"has more than the limit of {_limits.SHEET_ROWS} rows")
    if max(values) >= _limits.SHEET_COLUMNS:
        raise FileError(name, f"has more than the limit of {_limits.SHEET_COLUMNS} columns", number)
    return Line(number, list(map(values.get, range(max(values) + 1))), hidden)


@contextmanager
def reading_workbook(name: str, kind: str) -> Iterator[None]:
    """Turn whatever a parser makes of a damaged workbook into an error that names the file."""
    try:
        yield
    except FileError:
        raise
    except Exception as error:
        raise FileError(name, f"is not a readable {kind} workbook ({type(error).__name__}: {error})") from None
