"""What a file's numbers show about its decimal mark."""

from collections.abc import Iterable
from dataclasses import dataclass

from shaftwise import _limits
from shaftwise._formats import units
from shaftwise._formats.documents import Unquoted
from shaftwise._formats.figures import Figure, figure_of, split_speed, tidied

_ENOUGH = 3
"""So many different numbers must agree on a decimal mark."""


@dataclass(frozen=True)
class Notation:
    """What a file settles about its numbers."""

    decimal_mark: str | None = None
    firm: bool = False
    """The mark was declared, or semicolons bear it out; then not even a US unit overrules it."""
    semicolons: bool = False
    """They hint at decimal commas, so neither a point elsewhere nor a US header settles 1.480."""
    thin: bool = False
    """So few numbers show the mark that it cannot turn 5,000 into 5."""

    @property
    def declared(self) -> bool:
        return self.firm and not self.semicolons

    @staticmethod
    def of(cells: Iterable[object]) -> "Notation":
        evidence = Evidence()
        for cell in cells:
            evidence.add(cell)
        return evidence.of_document()


class Evidence:
    """Collects the numbers that can be read in one way only, such as 0,5."""

    def __init__(self) -> None:
        self._proofs: dict[str, set[str]] = {}
        self._proven_columns: set[object] = set()
        self._doubtful_columns: set[object] = set()
        self._three_decimals = False

    def add(self, cell: object, column: object = None) -> None:
        figure = _figure(cell) if isinstance(cell, str) and ("," in cell or "." in cell) else None
        if figure is None or not figure.digits or (figure.unit and not units.is_unit(figure.unit)):
            return
        if len(figure.readings) > 1:
            self._doubtful_columns.add(column)
            return
        self._proven_columns.add(column)
        mark = next(iter(figure.readings))
        self._three_decimals |= figure.digits[-4:-3] == mark  # 1200.000 shows that 45.000 beside it is 45
        proofs = self._proofs.setdefault(mark, set())
        if len(proofs) < _ENOUGH:
            proofs.add(figure.digits)

    def of_document(self, delimiter: str = "") -> Notation:
        """Of a request or a catalog, which one hand wrote. A CSV file's delimiter bears a mark out."""
        mark = next(iter(self._proofs)) if len(self._proofs) == 1 else None
        if delimiter == ";":
            return Notation("," if mark == "," else None, firm=mark == ",", semicolons=True)
        if mark is None or (mark, delimiter) == (".", ","):
            return Notation(mark)
        # Where nothing else speaks for decimal commas, those of one column say little about another.
        apart = mark == "," and not self._doubtful_columns <= self._proven_columns
        return Notation(mark, thin=apart or not (self._three_decimals or len(self._proofs[mark]) >= _ENOUGH))

    def of_list(self, semicolons: bool) -> Notation:
        """An enquiry list is filled by many hands, so thin evidence settles nothing in it."""
        notation = self.of_document(";" if semicolons else "")
        both_marks = any("." in proof and "," in proof for proof in self._proofs.get(notation.decimal_mark or "", ()))
        return Notation() if notation.thin and not both_marks else notation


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
