"""The grammar of a typed number: its digits under each decimal mark, its unit, and what stands around them."""

import re
import unicodedata
from typing import NamedTuple

from shaftwise import _limits
from shaftwise._errors import quoted
from shaftwise._formats import units
from shaftwise._formats.text import narrowed
from shaftwise._formats.units import UnreadableError

_QUANTITY = re.compile(
    r"""(?P<sign>[-+±]?)\s*(?:
        (?:(?P<whole>\d+)[ -]+)?(?P<numerator>\d{1,2})/(?P<denominator>2|3|4|5|8|16|32|64)(?![\d.,])
        | (?P<digits>\d{1,3}(?:[ ']\d{3})+(?![\d/])(?:[.,]\d*)? | \d[\d.,]* | [.,]\d+) (?P<exponent>[eE][-+]?\d+)?
    )\s*(?P<unit>.*)""",
    re.VERBOSE | re.ASCII | re.DOTALL,
)
# Without a sign or a caret, the 104 of "2 x 104" may be a plain factor.
_POWER_OF_TEN = re.compile(r"(?<=\d) ?[xX×*·⋅] ?10 ?(?:(?:\^|\*\*) ?\(?([-+–]?\d{1,2})\)?|([-+–]\d{1,2}))(?![\d.,])")
_RAISED = re.compile("(?<=10)[⁺⁻]?[⁰¹²³⁴-⁹]+")
_RANGE = re.compile(r"\d\D{0,8}?(?:-|–|—|\.\.+|…|~|÷|±|/|\bto\b|\bbis\b)\s*[-+]?[.,]?\d|^[<>≤≥]")
_RANGE_SIGN = re.compile(r"-|–|—|\.\.+|…|~|÷|\bto\b|\bbis\b")
_ABOUT = re.compile(r"(?:[~≈]|(?:approx|ca|circa|about|abt|etwa)\b\.?) ?", re.IGNORECASE)
_AT_MOST = re.compile(r"(?:<=?|≤|(?:max|maximum|up to|bis)\b\.?) ?", re.IGNORECASE)
_AT_LEAST = re.compile(r"(?:>=|≥|(?:min|minimum|at least)\b\.?) ?", re.IGNORECASE)
_FIT = re.compile(r"(.*\d) ?(?:mm)? ?\(?((?:js|[a-hjkmnpr-u])(?:[4-9]|1[0-3]))\)?(?: ?mm)?", re.IGNORECASE)
_FLYWHEEL_EFFECT = re.compile(r"(GD|PD|WR|WK) ?\^?[2²] ?[=:]? ?(.+)", re.IGNORECASE)
_AT_SPEED = re.compile(r"(.*\S) *(?:@|\bat\b|\bbei\b) *(\S.*)", re.IGNORECASE)
_VULGAR_FRACTION = re.compile("[¼-¾⅐-⅞]")
_TIDY = str.maketrans({"−": "-", "’": "'", "⁄": "/", "\u200b": "", "\ufeff": ""})


class Figure(NamedTuple):
    readings: dict[str, float]
    """The number under each decimal mark with which it is well formed."""
    unit: str
    digits: str


class Span(NamedTuple):
    """A range. An end is None where the text gives only a limit, as in `up to 600`."""

    low: Figure | None
    high: Figure | None


def tidied(text: str) -> str:
    if len(text) > _limits.TEXT_CHARACTERS:
        raise UnreadableError(f"is longer than the limit of {_limits.TEXT_CHARACTERS} characters")
    if not text.isascii():
        text = _VULGAR_FRACTION.sub(lambda found: " " + unicodedata.normalize("NFKC", found[0]), text)
        text = _RAISED.sub(lambda found: "^" + unicodedata.normalize("NFKC", found[0]), text)
        text = narrowed(text).translate(_TIDY)
    # A leading apostrophe marks text in a spreadsheet; Ø marks a diameter.
    text = " ".join(text.split()).lstrip("'Øø⌀ ")
    if named := _FLYWHEEL_EFFECT.fullmatch(text):
        text = f"{named[2]} {named[1]}2"
    return _POWER_OF_TEN.sub(lambda found: "e" + (found[1] or found[2]).replace("–", "-"), text)


def figure_of(text: str) -> Figure | None:
    """One number with its unit, from tidied text."""
    match = _QUANTITY.fullmatch(text)
    if match is None:
        return None
    unit, readings = match["unit"], {}
    if unit and not units.is_unit(unit) and re.search(r"\d\d|^\W*\d|[-–~…] ?\d|\b(to|bis) ", unit):
        return None
    if match["digits"]:
        forms = _plain_forms(match["digits"])
        readings = {mark: float(digits + (match["exponent"] or "")) for mark, digits in forms.items()}
    elif int(match["numerator"]) < int(match["denominator"]):
        readings["."] = float(match["whole"] or 0) + int(match["numerator"]) / int(match["denominator"])
    signed = {mark: -reading if match["sign"] == "-" else reading for mark, reading in readings.items()}
    return Figure(signed, unit, match["digits"] or "") if signed else None


def span_of(text: str) -> Span | None:
    """A rising range such as `575-600 in-lbs`, whose one unit holds for both ends; or a limit."""
    if (word := _AT_MOST.match(text)) and (high := figure_of(text[word.end() :])):
        return Span(None, high)
    if (word := _AT_LEAST.match(text)) and (low := figure_of(text[word.end() :])):
        return Span(low, None)
    for sign in _RANGE_SIGN.finditer(text, 1):
        low, high = figure_of(text[: sign.start()].strip()), figure_of(text[sign.end() :].strip())
        if low and high and (not low.unit or units.is_unit(low.unit)):
            return Span(low._replace(unit=low.unit or high.unit), high._replace(unit=high.unit or low.unit))
    return None


def without_about(text: str) -> str:
    """`approx. 75 kW` is 75 kW."""
    return text[word.end() :] if (word := _ABOUT.match(text)) else text


def split_fit(text: str) -> tuple[str, str]:
    """`24h6` is the size 24 with the ISO fit h6. `1e4` stays a number."""
    found = _FIT.fullmatch(text)
    if found is None or re.search(r"\d[eE]4$", text) or not (size := figure_of(found[1])) or size.unit:
        return text, ""
    return found[1], found[2]


def split_speed(text: str) -> tuple[str, str]:
    """`110kW@1800rpm` is a rating and the speed at which it holds."""
    found = _AT_SPEED.fullmatch(text.strip()) if len(text) <= _limits.TEXT_CHARACTERS else None
    return (found[1], found[2]) if found else (text, "")


def why_not_a_number(text: str) -> str:
    if _RANGE.search(text.strip()):
        return f"{quoted(text)} is a range; give the one value that counts"
    finite = "finite " if text.strip().lower().lstrip("+-.") in ("nan", "inf", "infinity") else ""
    return f"{quoted(text)} is not a {finite}number"


def _plain_forms(digits: str) -> dict[str, str]:
    forms = {}
    for mark, group in ((".", ","), (",", ".")):
        if re.fullmatch(rf"(\d*|[1-9]\d{{0,2}}(([ ']\d{{3}})+|(\{group}\d{{3}})+))(\{mark}\d*)?", digits):
            forms[mark] = re.sub(rf"[ '\{group}]", "", digits).replace(mark, ".")
    return forms
