"""Struck-through text and comments: what a reader of the sheet sees, and a cell's value does not tell."""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import Any

from shaftwise._errors import quoted
from shaftwise._formats.grids.cells import Line, Mark
from shaftwise._formats.numbers import is_blank
from shaftwise._formats.remarks import has_quantity, names_other_unit

_BOOKKEEPING = re.compile(
    r"https?://\S+|\b(\d\d?[-./]\d\d?[-./]\d{2,4}|\d{4}-\d\d-\d\d)\b"
    r"|\b(page|p|seite|table|rev|revision|edition|rfq|no|nr)\b[-.: ]{0,3}\d+(?![\d.,]*\d)",
    re.IGNORECASE,
)
_NUMBER = re.compile(r"(?<!\w)[x×]?\d")


def objections(mark: Mark, cell: Any, is_input: bool) -> Iterator[str]:
    """Why the cell may not mean what it holds. A comment on a name or a remark counts only if it gives a quantity."""
    if mark.struck and is_input and not is_blank(cell):
        yield "is struck through, wholly or in part"
    said = mark.comment
    if has_quantity(said) or (is_input and (_NUMBER.search(_BOOKKEEPING.sub("", said)) or names_other_unit(said, ()))):
        yield f"has the comment {quoted(said)}"


def comments_as_notes(marks: Mapping[str, Mark], in_rows: Collection[str]) -> Iterator[Line]:
    """A comment outside the rows of values, as on a header, is a note on the whole sheet."""
    for address, mark in marks.items():
        if mark.comment and address not in in_rows:
            yield Line(mark.row, [*[None] * mark.column, mark.comment])
