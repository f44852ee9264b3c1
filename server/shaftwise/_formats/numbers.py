"""Values as people type them: decimal commas, thousands marks, inch fractions, ranges, with or without a unit."""

import re
from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal
from numbers import Integral, Real
from typing import Any, NamedTuple

from shaftwise._errors import quoted
from shaftwise._formats import figures, units
from shaftwise._formats.figures import Figure
from shaftwise._formats.notation import Notation as Notation
from shaftwise._formats.notation import is_yaml_decimal, mark_of_speed, mark_shown_by_speed
from shaftwise._formats.units import UnreadableError
from shaftwise._models.inputs import Input

# Below the ambient that ordinary machines are rated for, the cold end of a range may decide as well.
_ORDINARY_COLD_C = -20
_MARK_NAMES = {".": "point", ",": "comma"}
_BLANK = {"", "-", "'-", "–", "—", "n/a", "n.a."}
_TRUE = {"true", "yes", "y", "x", "1", "1.0", "on", "ja", "j", "wahr", "oui", "vrai", "si", "sì", "sí", "✓", "✔"}
_FALSE = {"false", "no", "n", "0", "0.0", "off", "nein", "falsch", "non", "faux"}


class Number(NamedTuple):
    """A value in the contract's unit, and how it came about."""

    value: float
    converted_from: str = ""
    note: str = ""
    """How a value was read that could have been read otherwise."""
    fit: str = ""
    both_ways: bool = False
    """It stands for a range that runs through zero."""


def is_signed(target: Input) -> bool:
    return target.unit == "mm" and (target.minimum or 0) < 0


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and value.strip().lower() in _BLANK)


def read_flag(value: object) -> bool:
    word = str(value).strip().lower()
    if word not in _TRUE | _FALSE:
        raise UnreadableError(f"{quoted(value)} is neither yes nor no")
    return word in _TRUE


def read_text(value: object) -> str:
    if isinstance(value, dict | list):
        raise UnreadableError(f"must be text, not {quoted(value)}")
    text = str(int(value) if isinstance(value, float) and value.is_integer() else value)
    return text.encode(errors="replace").decode()  # a lone surrogate could not be sent or logged


def beside_speed(notation: Notation, speeds: Iterable[tuple[object, str | None]]) -> Notation:
    """A speed of `11,000` settles the `1,500 kW` of the same duty, or casts doubt on what the file seemed to show."""
    marks = {mark_shown_by_speed(speed, unit or "r/min") for speed, unit in speeds} - {None}
    if notation.firm or not marks:
        return notation
    marks |= {notation.decimal_mark or ("," if notation.semicolons else None)} - {None}
    return replace(notation, decimal_mark=marks.pop() if len(marks) == 1 else None, thin=False)


def read_number(value: Any, target: Input, notation: Notation, header_unit: str | None) -> Number:
    """`header_unit` is the unit that the value's name gives, or None when the name gives none."""
    if not isinstance(value, str):
        return _in_contract_unit(value, Figure({".": _as_float(value)}, "", ""), target, notation, header_unit)
    tidy = figures.tidied(value)
    text, fit = figures.without_about(tidy), ""
    notes = ["taken as exact"] if text != tidy else []
    if target.unit == "mm":
        text, fit = figures.split_fit(text)
    if fit:
        if header_unit and units.scale(header_unit, "mm") != (0, 1):
            raise UnreadableError(f"{quoted(value)} has an ISO fit, which goes with mm and not with {header_unit}")
        header_unit = "mm"
        notes.append(f"the nominal size; {fit} is its fit")
    if figure := figures.figure_of(text):
        number = _in_contract_unit(value, figure, target, notation, header_unit)
    elif target.harder and (span := figures.span_of(text)):
        low, high = (end and _in_contract_unit(value, end, target, notation, header_unit) for end in span)
        number = _harder_end(value, low, high, target)
    else:
        raise UnreadableError(figures.why_not_a_number(value))
    return number._replace(note="; ".join(filter(None, [number.note, *notes])), fit=fit)


def _as_float(value: Any) -> float:
    """Python's own numbers, NumPy's, Decimal and Fraction."""
    if isinstance(value, bool) or not isinstance(value, Real | Decimal):
        raise UnreadableError(f"{quoted(str(value))} is not a number")
    if isinstance(value, Integral):
        return float(max(min(int(value), 1e300), -1e300))
    try:
        # By way of its text, a single-precision 0.1 stays 0.1.
        return float(str(value)) if hasattr(value, "dtype") else float(value)
    except (ValueError, OverflowError):
        raise UnreadableError(f"{quoted(str(value))} is not a finite number") from None


def _harder_end(text: str, low: Number | None, high: Number | None, target: Input) -> Number:
    end = high if target.harder == "larger" else low
    if end is None:
        raise UnreadableError(f"{quoted(text)} leaves the harder end open; give the one value that counts")
    if low and high and low.value >= high.value:
        raise UnreadableError(f"{quoted(text)} is neither a number nor a rising range")
    if low and high and low.value < 0 and target.unit == "mm" and target.harder == "larger":
        end = max(high, low, key=lambda each: abs(each.value))
        end = end._replace(value=end.value if is_signed(target) else abs(end.value), both_ways=high.value > 0)
    elif low and low.value < (_ORDINARY_COLD_C if target.unit == "°C" else 0):
        raise UnreadableError(f"{quoted(text)} is a range of which either end may decide; ask for each in turn")
    return end._replace(note="; ".join(filter(None, ["the harder end of the range", end.note])))


def _in_contract_unit(value: Any, figure: Figure, target: Input, notation: Notation, header_unit: str | None) -> Number:
    if notation.firm and notation.decimal_mark not in figure.readings and re.search(r"[.,]\d", figure.digits):
        raise UnreadableError(f"{quoted(value)} does not fit the file's decimal mark {notation.decimal_mark!r}")
    unit = units.under_header(figure.unit, header_unit)
    zero_in_any_unit = not any(figure.readings.values()) and target.unit != "°C"
    if unit is None and target.unit not in units.UNITS_WITHOUT_RIVAL and not zero_in_any_unit:
        raise UnreadableError(f"{quoted(value)} has no unit; add one, such as {target.unit}, to it or to its header")
    if unit == "%" and not target.unit and target.maximum == 1:
        zero, factor = 0.0, 0.01
    else:
        zero, factor = units.scale(unit, target.unit) if unit else (0.0, 1.0)
    readings = {mark: units.apply_scale(reading, zero, factor) for mark, reading in figure.readings.items()}
    converted_from = unit if unit and (zero, factor) != (0, 1) else ""
    note = "GD² is four times the inertia" if unit and units.is_flywheel_effect(unit) else ""
    if len(readings) == 1 or len(set(readings.values())) == 1:
        return Number(readings.popitem()[1], converted_from, note)
    mark, reason = _settle(value, figure._replace(readings=readings), target, notation, unit or target.unit)
    typed = "," if "," in figure.digits else "."
    how = f"the {_MARK_NAMES[typed]} {'is the decimal mark' if typed == mark else 'marks thousands'}, {reason}"
    return Number(readings[mark], converted_from, "; ".join(filter(None, [how, note])))


def _settle(text: str, figure: Figure, target: Input, notation: Notation, unit: str) -> tuple[str, str]:
    """The decimal mark of a number such as 1.480, and what settles it."""
    mark = notation.decimal_mark
    is_speed = units.is_per_minute(unit) and not notation.declared and not is_yaml_decimal(text)
    if notation.thin and not is_speed and mark and mark in figure.digits and (mark == "," or figure.digits[-1] == "0"):
        mark = None
    if is_speed:
        # Where the file says otherwise, 1.125 may be a kiln's speed, and 45.000 an export to three decimals.
        if mark in (None, mark_of_speed(figure)) or (notation.thin and figure.digits.endswith("0")):
            return mark_of_speed(figure), "as a speed has no three decimals"
    elif units.is_customary(figure.unit):
        if not (mark == "," and notation.firm):  # else the unit says one thing and the file the other
            return ".", "as with any US unit"
    elif mark:
        return mark, "as elsewhere in the file" if notation.firm else "as in the other numbers"
    elif units.is_customary(unit) and not notation.semicolons:
        return ".", "as with any US unit"
    elif is_yaml_decimal(text):
        return ".", "as in any YAML number"
    if target.maximum is not None:
        possible = [candidate for candidate, reading in figure.readings.items() if abs(reading) <= target.maximum]
        if len(possible) == 1:
            return possible[0], "as the other reading is out of range"
    small = figure.digits.replace(",", ".")
    raise UnreadableError(
        f"{quoted(text.strip())} is ambiguous: its mark could be a decimal mark or a thousands separator, "
        f"and nothing else settles that; write {small.replace('.', '')} or {small}0"
    )
