"""Which input a column header or a key means: `Power (hp)`, `power_kw`, `powerKw`, `Duty cycle 1 torque [kNm]`."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from shaftwise import _limits
from shaftwise._errors import nearest
from shaftwise._formats.text import narrowed
from shaftwise._formats.units import UnreadableError, is_unit, scale
from shaftwise._models.inputs import Input, names_of
from shaftwise._models.quantities import split_unit
from shaftwise._models.spelling import slip_hint

_RATED = "rated"
_SHORTER_WORDS = (("maximum", "max"), ("minimum", "min"), ("driving", "driver"), (_RATED, ""))
_SYMBOL_LETTERS = 2
"""A name as short as `n` or `PN` could be anything, so it counts only with a unit that fits."""
_TELLING_LETTERS = 12
"""A header this long that is part of two inputs' names, such as `Shaft diameter`, means one of them."""
_INERTIA_SYMBOL = re.compile(r"(?<![^\W_])(GD|WR|WK) ?\^?[2²](?![^\W_])", re.IGNORECASE)
_BRACKETED = re.compile(r"\W*?[(\[](.*)[)\]][\s*:]*", re.DOTALL)


class Meaning(NamedTuple):
    path: tuple[str | int, ...]
    target: Input
    unit: str | None
    """The unit that the header gives, or None."""


@lru_cache(maxsize=4096)
def key_of(text: str) -> str:
    """A name without what people vary: case, spaces and punctuation."""
    key = re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).lower())
    for long, short in _SHORTER_WORDS:
        key = key.replace(long, short)
    return key


def meaning_of(header: str, inputs: Mapping[str, Input]) -> Meaning | None:
    if header in inputs:
        return Meaning((header,), inputs[header], inputs[header].unit)
    if len(header) > _limits.TEXT_CHARACTERS:
        return None
    header = narrowed(header).strip().rstrip("*: ")
    if symbol := _INERTIA_SYMBOL.search(header):
        return _inertia(header, symbol, inputs)
    if meaning := _by_name(header, inputs, _own_names(inputs)) or _by_name(header, inputs, _other_names(inputs)):
        return meaning
    # A data sheet's symbol, such as TKN, needs no word about the record that it belongs to.
    records = (record for record in inputs.values() if record.kind == "record" and record.fields)
    found = [(r.name, inner) for r in records if (inner := _by_name(header, r.fields, _other_names(r.fields)))]
    return found[0][1]._replace(path=(found[0][0], *found[0][1].path)) if len(found) == 1 else None


class _Name(NamedTuple):
    input_name: str
    unit: str | None = None
    symbol: bool = False


def _own_names(inputs: Mapping[str, Input]) -> dict[str, _Name]:
    # "Rated" is usually filler, but it tells a rated speed from the speed where a family has both.
    marks = {name: _RATED * (name.startswith("rated_") and name.removeprefix("rated_") in inputs) for name in inputs}
    stems = {marks[name] + key_of(split_unit(name)[0]): _Name(name) for name in inputs}
    return stems | {marks[name] + key_of(name): _Name(name, target.unit) for name, target in inputs.items()}


def _other_names(inputs: Mapping[str, Input]) -> dict[str, _Name]:
    return _table(tuple((name, target.names) for name, target in inputs.items() if target.names))


@lru_cache(maxsize=64)
def _table(names: tuple[tuple[str, tuple[str, ...]], ...]) -> dict[str, _Name]:
    """A name that two inputs claim means neither."""
    claims: dict[str, set[_Name]] = {}
    for name, others in names:
        for other in others:
            key, last = key_of(other), other.rpartition(" ")[2]
            unit = last if _fits(last, split_unit(name)[1]) else None
            claims.setdefault(key, set()).add(_Name(name, unit, len(key) <= _SYMBOL_LETTERS and key.isascii()))
    return {key: found.pop() for key, found in claims.items() if key and len(found) == 1}


def _fits(unit: str | None, target: str) -> bool:
    try:
        return bool(unit and scale(unit, target))
    except UnreadableError:
        return False


def _by_name(header: str, inputs: Mapping[str, Input], names: Mapping[str, _Name]) -> Meaning | None:
    cuts = [found.end() for found in re.finditer(r"[^\W_](?=[\W_]|$)|[a-z](?=[A-Z])", header)] if names else []
    for cut in reversed(cuts):
        key = key_of(header[:cut])
        if name := (_RATED in header[:cut].lower() and names.get(_RATED + key)) or names.get(key):
            target, bracket_open = inputs[name.input_name], bool(re.search(r"[(\[]", header[:cut]))
            meaning = _with_rest(target, name.unit, header[cut:].lstrip("′'."), bracket_open)
            if meaning and (not name.symbol or _fits(meaning.unit, target.unit)):
                return meaning
    return None


def _inertia(header: str, symbol: re.Match[str], inputs: Mapping[str, Input]) -> Meaning | None:
    """`Load GD² (kg·m²)`: the symbol names the inertia, and belongs to the unit."""
    word = "" if "inertia" in header.lower() else "inertia"
    plain = re.sub(r"[(\[]\W*[)\]]|(?<=[(\[])\W+", "", header[: symbol.start()] + word + header[symbol.end() :])
    meaning = meaning_of(plain, inputs)
    if meaning is None or meaning.target.unit != "kg·m²":
        return None
    return meaning._replace(unit=f"{meaning.unit or ''} {symbol[1].upper()}²".strip())


def _with_rest(target: Input, unit: str | None, rest: str, bracket_open: bool) -> Meaning | None:
    path = (target.name,)
    if not rest.strip() or (bracket_open and rest.strip() in ")]"):
        return Meaning(path, target, unit)
    if target.kind in ("record", "list"):
        found = re.fullmatch(r"[\W_]*(?:(\d{1,3})[\W_]*)?(.*)", rest, re.DOTALL)
        if found and (found[1] is None) == (target.kind == "record") and (inner := meaning_of(found[2], target.fields)):
            return inner._replace(path=(*path, *([int(found[1])] if found[1] else []), *inner.path))
        return None
    bracketed = _BRACKETED.fullmatch(rest)
    if not target.unit:
        # A remark such as (yes/no) does not change what a column without a unit means; (%) does.
        return Meaning(path, target, "%" if bracketed[1] == "%" else "") if bracketed else None
    written = bracketed[1].strip() if bracketed else rest.strip(" _,/:\n")
    written = written if is_unit(written) else written.removeprefix("in ")
    if unit is None and written and (bracketed or is_unit(written)):
        return Meaning(path, target, written)
    repeated = _fits(written, target.unit) and unit and scale(written, target.unit) == scale(unit, target.unit)
    return Meaning(path, target, unit) if repeated else None  # RPM (1/min)


def doubt_about(header: str, names: Iterable[str]) -> tuple[bool, str]:
    """For a header that means nothing known: whether it looks like data all the same, and a hint for the message."""
    inputs = names if isinstance(names, Mapping) else {name: Input(name, "number") for name in names}
    by_stem = {stem: name for name in inputs for stem in (split_unit(name)[0], name)}
    stem = re.sub(r"\s*[(\[].*", "", header, flags=re.DOTALL).replace(" ", "_")
    unit = re.search(r"[(\[](.*)[)\]]|_([a-z]+)$", header)
    meanings, key = names_of(inputs), key_of(stem)
    hint = slip_hint(stem, meanings)
    part_of = sorted({meant for name, meant in meanings.items() if key in key_of(name) and inputs[meant].unit})
    if len(key) >= _TELLING_LETTERS and len(part_of) == 2 and not hint:
        hint = f"; say whether it is {' or '.join(part_of)}"
    return bool(hint or (unit and is_unit(unit[1] or unit[2] or "")) or nearest(stem, by_stem, 0.8)), hint
