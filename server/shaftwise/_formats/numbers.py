"""Numbers as people type them: decimal commas, thousands marks, inch fractions, with or without a unit."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from shaftwise import _limits
from shaftwise._errors import quoted
from shaftwise._formats import units
from shaftwise._formats.documents import Unquoted
from shaftwise._formats.text import narrowed
from shaftwise._formats.units import UnreadableError
from shaftwise._models.inputs import Input

_QUANTITY = re.compile(
    r"""(?P<sign>[-+±]?)\s*(?:
        (?:(?P<whole>\d+)[ -]+)?(?P<numerator>\d{1,2})/(?P<denominator>2|3|4|5|8|16|32|64)(?![\d.,])
        | (?P<digits>\d{1,3}(?:[ ']\d{3})+(?![\d/])(?:[.,]\d*)? | \d[\d.,]* | [.,]\d+) (?P<exponent>[eE][-+]?\d+)?
    )\s*(?P<unit>.*)""",
    re.VERBOSE | re.ASCII | re.DOTALL,
)
_RANGE = re.compile(r"\d\D{0,8}?(?:-|–|—|\.\.+|…|~|÷|±|/|\bto\b|\bbis\b)\s*[.,]?\d|^[<>≤≥]")
_VULGAR_FRACTION = re.compile("[¼-¾⅐-⅞]")
_TIDY = str.maketrans({"−": "-", "’": "'", "⁄": "/", "\u200b": "", "\ufeff": ""})
_TRUE = {"true", "yes", "y", "x", "1", "1.0", "on", "ja", "j", "wahr", "oui", "vrai", "si", "sì", "sí", "✓", "✔"}
_FALSE = {"false", "no", "n", "0", "0.0", "off", "nein", "falsch", "non", "faux"}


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


def is_blank(value: object) -> bool:
    return value is None or (
        isinstance(value, str) and value.strip().lower() in ("", "-", "'-", "–", "—", "n/a", "n.a.")
    )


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


def read_quantity(value: Any, target: Input, notation: Notation, header_unit: str | None) -> tuple[float, str]:
    """The value in the contract's unit, and the unit that it was converted from, if any.

    `header_unit` is the unit that the value's name gives, or None when the name gives none.
    """
    if isinstance(value, str):
        readings, own_unit = _readings(value)
        if notation.firm and notation.decimal_mark not in readings and re.search(r"[.,]\d", value):
            raise UnreadableError(f"{quoted(value)} does not fit the file's decimal mark {notation.decimal_mark!r}")
    elif isinstance(value, int | float) and not isinstance(value, bool):
        readings, own_unit = {".": float(max(min(value, 1e300), -1e300) if isinstance(value, int) else value)}, ""
    else:
        raise UnreadableError(f"{quoted(str(value))} is not a number")
    unit = own_unit or header_unit
    if unit is None and target.unit not in units.UNITS_WITHOUT_RIVAL:
        raise UnreadableError(f"{quoted(value)} has no unit; add one, such as {target.unit}, to it or to its header")
    if unit == "%" and not target.unit and target.maximum == 1:
        zero, factor = 0.0, 0.01
    else:
        zero, factor = units.scale(unit, target.unit) if unit else (0.0, 1.0)
    readings = {mark: units.apply_scale(reading, zero, factor) for mark, reading in readings.items()}
    converted_from = unit if unit and (zero, factor) != (0, 1) else ""
    if len(set(readings.values())) == 1:
        return readings.popitem()[1], converted_from
    return readings[_settle(value, readings, target, notation, own_unit, unit or "")], converted_from


def _settle(text: str, readings: dict[str, float], target: Input, notation: Notation, own: str, unit: str) -> str:
    """The decimal mark of a number such as 1.480, when something settles it."""
    if units.is_customary(own) and notation.decimal_mark == "," and notation.firm:
        mark = None  # the unit says one thing and the file the other
    elif units.is_customary(own):
        mark = "."
    elif notation.decimal_mark:
        mark = notation.decimal_mark
    elif units.is_customary(unit) and not notation.semicolons:
        mark = "."
    elif isinstance(text, Unquoted) and re.fullmatch(r"[-+]?\d+\.\d\d[1-9]", text):
        mark = "."  # in YAML, as in JSON, a bare 1.139 is a decimal; only a typed trailing zero casts doubt on that
    else:
        mark = None
    if mark is None and target.maximum is not None:
        possible = [candidate for candidate, reading in readings.items() if abs(reading) <= target.maximum]
        mark = possible[0] if len(possible) == 1 else None
    if mark is None:
        digits = re.search(r"\d+[.,]\d+", text)
        small = digits[0].replace(",", ".") if digits else text
        raise UnreadableError(
            f"{quoted(text.strip())} is ambiguous: its mark could be a decimal mark or a thousands separator, "
            f"and nothing else settles that; write {small.replace('.', '')} or {small}0"
        )
    return mark


def _match(text: str) -> re.Match[str] | None:
    spaced = _VULGAR_FRACTION.sub(lambda found: " " + unicodedata.normalize("NFKC", found[0]), text)
    # A leading apostrophe marks text in a spreadsheet; Ø marks a diameter.
    return _QUANTITY.fullmatch(" ".join(narrowed(spaced).translate(_TIDY).split()).lstrip("'Øø⌀ "))


def _readings(text: str) -> tuple[dict[str, float], str]:
    """The number under each decimal mark with which it is well formed, and its unit."""
    if len(text) > _limits.TEXT_CHARACTERS:
        raise UnreadableError(f"is longer than the limit of {_limits.TEXT_CHARACTERS} characters")
    match = _match(text)
    unit = match["unit"] if match else ""
    readings: dict[str, float] = {}
    if match and match["digits"]:
        for mark, digits in _plain_forms(match["digits"]).items():
            readings[mark] = float(digits + (match["exponent"] or ""))
    elif match and int(match["numerator"]) < int(match["denominator"]):
        readings["."] = float(match["whole"] or 0) + int(match["numerator"]) / int(match["denominator"])
    if match is None or not readings or (unit and not units.is_unit(unit) and re.search(r"\d\d|^\W*\d", unit)):
        if _RANGE.search(text.strip()):
            raise UnreadableError(f"{quoted(text)} is a range; give the one value that counts")
        finite = "finite " if text.strip().lower().lstrip("+-.") in ("nan", "inf", "infinity") else ""
        raise UnreadableError(f"{quoted(text)} is not a {finite}number")
    return {mark: -reading if match["sign"] == "-" else reading for mark, reading in readings.items()}, unit


def _plain_forms(digits: str) -> dict[str, str]:
    forms = {}
    for mark, group in ((".", ","), (",", ".")):
        if re.fullmatch(rf"(\d*|[1-9]\d{{0,2}}(([ ']\d{{3}})+|(\{group}\d{{3}})+))(\{mark}\d*)?", digits):
            forms[mark] = re.sub(rf"[ '\{group}]", "", digits).replace(mark, ".")
    return forms


def _proven_mark(text: str) -> str | None:
    match = _match(text) if len(text) <= _limits.TEXT_CHARACTERS else None
    if match is None or not match["digits"] or (match["unit"] and not units.is_unit(match["unit"])):
        return None
    forms = _plain_forms(match["digits"])
    return next(iter(forms)) if len(forms) == 1 else None
