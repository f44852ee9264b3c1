"""The size in a motor's frame designation, as nameplates and lists write it."""

import re

from shaftwise._models.quantities import compact

# A JM, JP or Z frame has a shaft of its own, and a bare 56 is a size in both systems.
_NEMA = re.compile(r"(?:NEMA)?(?:\d{3}/)?(\d{3}TS?)[CD]?|NEMA(48|56)H?C?|(48|56)(?:HC?|C)|(48)")
_IEC = re.compile(r"(?:IEC|D)?(\d{2,3})(?:[SML](?:/?[SML])?[A-D]?|[AB])?(?:[2468]P?)?(?:(?:IM)?B(?:3|5|14|34|35))?")


def frame_size(designation: str) -> str:
    text = compact(designation).replace("FRAME", "")
    if found := _NEMA.fullmatch(text):
        return f"NEMA {next(filter(None, found.groups()))}"
    found = _IEC.fullmatch(text)
    return f"IEC {found[1]}" if found else ""
