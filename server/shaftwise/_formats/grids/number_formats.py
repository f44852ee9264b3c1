"""What a spreadsheet's number format adds to a number: a unit, a percent sign, a scale, or that it is a date."""

import operator
import re
from datetime import datetime, timedelta
from functools import lru_cache
from typing import Any, NamedTuple

from shaftwise._formats.grids.cells import Shown

_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|(?i:general)|[eE][-+]|.', re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+\.?\d*)\]")
_COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_NO_UNIT = re.compile(r"[\s()+\-–±~≈*Øø⌀∅]*|\s*(ca|approx)\.?\s*")


class _Section(NamedTuple):
    condition: tuple[str, float] | None
    before: str
    after: str
    scale: float
    is_date: bool


def _is_digit(token: str) -> bool:
    return token in ("0", "#", "?", "@") or token.lower() == "general"


def _literal(token: str) -> str:
    if token.startswith("[$"):  # a currency and its locale
        return token[2:-1].partition("-")[0]
    if token[0] in '"\\':
        return token[1:-1] if token[0] == '"' else token[1:]
    return "" if token[0] in "[_*,." else token


def _section(tokens: list[str]) -> _Section:
    digits = [index for index, token in enumerate(tokens) if _is_digit(token)]
    first, last = (digits[0], digits[-1]) if digits else (0, len(tokens))
    before, after = ("".join(map(_literal, part)) for part in (tokens[:first], tokens[last + 1 :]))
    trailing = "".join(tokens[last + 1 :]).lstrip(".")
    thousands = len(trailing) - len(trailing.lstrip(","))
    condition = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    dated = any(re.fullmatch(r"[dmyhs]|\[[hms]+\]", token, re.IGNORECASE) for token in tokens)
    return _Section(
        (condition[1], float(condition[2])) if condition else None,
        "" if _NO_UNIT.fullmatch(before) else before,
        "" if _NO_UNIT.fullmatch(after) else after,
        100.0 ** min(tokens.count("%"), 5) / 1000.0 ** min(thousands, 5),
        dated and not digits,
    )


@lru_cache(maxsize=1024)
def _sections(code: str) -> list[_Section]:
    groups: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            groups.append([])
        else:
            groups[-1].append(token)
    return [_section(tokens) for tokens in groups[:3]]


def as_shown(number: float, code: str, from_1904: bool = False) -> Any:
    """The number itself, unless its format changes what a reader takes it for."""
    sections = _sections(code)
    if any(section.condition for section in sections):
        fitting = (s for s in sections if not s.condition or _COMPARE[s.condition[0]](number, s.condition[1]))
        section = next(fitting, sections[-1])
    else:
        section = sections[1] if number < 0 and len(sections) > 1 else sections[0]
    if section.is_date:
        try:
            epoch = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
            return epoch + timedelta(seconds=round(number * 86400))
        except (OverflowError, ValueError):
            return "#VALUE!"
    if section.before or section.after or section.scale != 1:
        return Shown(number, float(f"{number * section.scale:.15g}"), section.before, section.after)
    return number
