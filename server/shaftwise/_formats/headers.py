"""Which input a column header or a key means: `Power (hp)`, `power_kw`, `powerKw`, `Duty cycle 1 torque [kNm]`."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from shaftwise import _limits
from shaftwise._errors import nearest
from shaftwise._formats.text import narrowed
from shaftwise._formats.units import is_unit
from shaftwise._models.inputs import Input
from shaftwise._models.quantities import split_unit

_SHORTER_WORDS = (("maximum", "max"), ("minimum", "min"), ("driving", "driver"), ("rated", ""))
_OTHER_NAMES = {
    "reference": ("ref", "rfq", "enquiry", "inquiry"),
    "speed_rpm": ("rpm",),
    "ambient_temperature_c": ("temperature", "ambient", "ambienttemp"),
    "driver_shaft_mm": ("drivershaftdiameter", "drivershaftdia"),
    "driven_shaft_mm": ("drivenshaftdiameter", "drivenshaftdia"),
    "shaft_diameter_mm": ("shaft", "shaftdia"),
    "dbse_mm": ("distancebetweenshaftends",),
    "angle_deg": ("workingangle",),
}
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
    names: dict[str, tuple[Input, str | None]] = {}
    for name, target in inputs.items():
        names |= dict.fromkeys((key_of(split_unit(name)[0]), *_OTHER_NAMES.get(name, ())), (target, None))
    names |= {key_of(name): (target, target.unit) for name, target in inputs.items()}
    header = narrowed(header).strip().rstrip("*: ")
    cuts = [found.end() for found in re.finditer(r"[^\W_](?=[\W_]|$)|[a-z](?=[A-Z])", header)]
    for cut in reversed(cuts):
        if found := names.get(key_of(header[:cut])):
            meaning = _with_rest(*found, header[cut:], bracket_open=bool(re.search(r"[(\[]", header[:cut])))
            if meaning:
                return meaning
    return None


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
    return None


def doubt_about(header: str, names: Iterable[str]) -> tuple[bool, str]:
    """For a header that means nothing known: whether it looks like data all the same, and a hint for the message."""
    by_stem = {stem: name for name in names for stem in (split_unit(name)[0], name)}
    stem = re.sub(r"\s*[(\[].*", "", header, flags=re.DOTALL).replace(" ", "_")
    unit = re.search(r"[(\[](.*)[)\]]|_([a-z]+)$", header)
    suspect = bool(unit and is_unit(unit[1] or unit[2] or "")) or nearest(stem, by_stem, 0.8) is not None
    match = nearest(stem, by_stem, 0.7)
    return suspect, f"; did you mean {by_stem[match]}?" if match else ""
