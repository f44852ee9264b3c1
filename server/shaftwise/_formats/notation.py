"""What a file's numbers show about its decimal mark."""

from collections.abc import Iterable
from dataclasses import dataclass

from shaftwise import _limits
from shaftwise._formats import units
from shaftwise._formats.documents import Unquoted
from shaftwise._formats.figures import Figure, figure_of, split_speed, tidied


@dataclass(frozen=True)
class Notation:
    """What a file settles about its numbers."""

    decimal_mark: str | None = None
    firm: bool = False
    """The mark was declared, or semicolons bear it out; then not even a US unit overrules it."""
    semicolons: bool = False
    """They hint at decimal commas, so neither a point elsewhere nor a US header settles 1.480."""

    @staticmethod
    def of(cells: Iterable[object], semicolons: bool = False) -> "Notation":
        marks = {_proven_mark(cell) for cell in cells if isinstance(cell, str) and ("," in cell or "." in cell)}
        marks.discard(None)
        mark = marks.pop() if len(marks) == 1 else None
        if semicolons:
            return Notation("," if mark == "," else None, firm=mark == ",", semicolons=True)
        return Notation(mark)


def mark_of_speed(figure: Figure) -> str:
    """The decimal mark under which a speed such as 1,750 is in thousands: nobody gives one to three decimals."""
    return max(figure.readings, key=lambda mark: abs(figure.readings[mark]))


def is_yaml_decimal(value: object) -> bool:
    """In YAML, as in JSON, a bare 1.139 is a decimal; only a typed trailing zero casts doubt on that."""
    return isinstance(value, Unquoted) and value.lstrip("+-").replace(".", "", 1).isdigit() and value[-1] != "0"


def mark_shown_by_speed(value: object, header_unit: str | None = None) -> str | None:
    """The decimal mark that a speed such as `11,000` implies, for the numbers beside it."""
    figure = _figure(split_speed(value)[1] or value) if isinstance(value, str) and not is_yaml_decimal(value) else None
    if figure and len(set(figure.readings.values())) > 1 and units.is_per_minute(figure.unit or header_unit or ""):
        return mark_of_speed(figure)
    return None


def _figure(text: str) -> Figure | None:
    return figure_of(tidied(text)) if len(text) <= _limits.TEXT_CHARACTERS else None


def _proven_mark(text: str) -> str | None:
    figure = _figure(text)
    if figure is None or not figure.digits or (figure.unit and not units.is_unit(figure.unit)):
        return None
    return next(iter(figure.readings)) if len(figure.readings) == 1 else None
