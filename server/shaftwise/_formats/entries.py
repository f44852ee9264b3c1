"""One cell under its header, as a value with its unit. Enquiry lists, catalogs and price lists all read it so."""

import re
from datetime import datetime
from typing import Any

from shaftwise._errors import quoted
from shaftwise._formats.captions import NUMERIC_KINDS, Column, unit_in
from shaftwise._formats.grids.cells import Shown, UncomputedFormula
from shaftwise._formats.numbers import is_blank
from shaftwise._formats.requests import Cell
from shaftwise._formats.units import UnreadableError

RECOMPUTE = "open the workbook in a spreadsheet program, recalculate it and save it"

_MONTH = r"(jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*\.?"
_DATE = re.compile(
    rf"\d\d?[-./ ]+{_MONTH}([-./ ]+\d+)?|{_MONTH}[-./ ]+\d+|\d\d?([-./])\d\d?\4(\d\d){{1,2}}|\d{{4}}-\d\d-\d\d.*",
    re.IGNORECASE,
)


def cell_under(column: Column, value: Any, row_unit: Any = None) -> Cell:
    """`row_unit` is what the row has in a column of units."""
    _, target, unit = column.meaning
    if column.refusal:
        raise UnreadableError(column.refusal)
    if isinstance(value, UncomputedFormula):
        raise UnreadableError(f"holds a formula that was saved without its result; {RECOMPUTE}")
    if target.kind not in NUMERIC_KINDS:
        return Cell(str(value) if isinstance(value, Shown) else value, unit)
    if isinstance(value, datetime) or (isinstance(value, str) and len(value) > 4 and _DATE.fullmatch(value.strip())):
        shown = value.date().isoformat() if isinstance(value, datetime) else value
        raise UnreadableError(
            f"holds the date {quoted(shown)}. A spreadsheet turns 7/8 or 1.5 into a date; format the cell as text, "
            "and type the value again"
        )
    names_a_plant = row_unit and unit and not unit_in(row_unit) and re.search(r"\d", str(row_unit))  # Unit 3
    if not is_blank(row_unit) and not names_a_plant:
        unit = unit_in(row_unit) or str(row_unit).strip()
    if not isinstance(value, Shown):
        return Cell(value, unit)
    if value.unit == "%" and not target.unit:
        return Cell(value.stored, "")
    if not value.unit:
        raise UnreadableError(f"holds {value.stored:g}, but its number format shows {value}; format it plainly")
    return Cell(value.number, value.unit.strip("()[]"))
