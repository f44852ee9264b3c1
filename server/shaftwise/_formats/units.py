"""Units as engineers spell them.

A closed table, because a general unit library reads PS as petasiemens, in-lbs as a difference and 1/min as radians.
"""

import math
import re
import unicodedata
from functools import cache, lru_cache

_INCH_M = 0.0254
_FOOT_M = 12 * _INCH_M
_POUND_KG = 0.45359237
_GRAVITY = 9.80665
_POUND_N = _POUND_KG * _GRAVITY
_PER_DEGREE = math.pi / 180

# For each contract unit: its dimension, then how many of it each metric and each US spelling is.
_TABLE: dict[str, tuple[str, dict[str, float], dict[str, float]]] = {
    "kW": (
        "power",
        {"kw kilowatt kilowatts": 1, "w watt watts": 1e-3, "mw megawatt megawatts": 1e3, "ps cv pk": 0.075 * _GRAVITY},
        {"hp bhp shp horsepower": 0.55 * _FOOT_M * _POUND_N},
    ),
    "N·m": (
        "torque",
        {
            "nm newtonmeter newtonmeters newtonmetre newtonmetres": 1.0,
            "knm": 1e3,
            "danm": 10,
            "ncm": 0.01,
            "nmm": 1e-3,
            "kgfm kpm kgm mkg mkgf mkp": _GRAVITY,
            "kgfcm kpcm kgcm cmkg": _GRAVITY / 100,
            "kgfmm": _GRAVITY / 1e3,
            "gfcm gcm": _GRAVITY / 1e5,
            "tfm": _GRAVITY * 1e3,
        },
        {
            "ftlb ftlbs ftlbf lbft lbsft lbfft ft/lb ft/lbs ft/lbf lb/ft lbs/ft": _FOOT_M * _POUND_N,
            "footpound footpounds footlbs poundfoot poundfeet": _FOOT_M * _POUND_N,
            "inlb inlbs inlbf lbin lbsin lbfin in/lb in/lbs in/lbf lb/in lbs/in": _INCH_M * _POUND_N,
            "inchpound inchpounds inchlb inchlbs poundinch poundinches": _INCH_M * _POUND_N,
            "ozin inoz ozfin inozf oz/in in/oz ozinch ounceinch ounceinches": _INCH_M * _POUND_N / 16,
            "kipft ftkip ftkips": 1e3 * _FOOT_M * _POUND_N,
            "kipin inkip inkips": 1e3 * _INCH_M * _POUND_N,
        },
    ),
    "r/min": (
        "speed",
        {
            "rpm r/min rev/min u/min upm 1/min /min min1 tr/min giri/min rpms revs/min umin1": 1,
            "rps r/s rev/s u/s": 60,
            "rad/s": 30 / math.pi,
            "rad/min": 0.5 / math.pi,
        },
        {},
    ),
    "mm": (
        "length",
        {"mm millimeter millimeters millimetre millimetres": 1, "cm": 10, "m": 1e3, "μm um": 1e-3},
        {"in inch inches \" '' ′′ ” “": 25.4, "ft feet foot": 304.8, "mil mils thou": 0.0254},
    ),
    "°": (
        "angle",
        {"° deg degree degrees": 1, "arcmin": 1 / 60, "rad": 1 / _PER_DEGREE, "mrad": 1e-3 / _PER_DEGREE},
        {},
    ),
    "°C": ("temperature", {"°c c degc celsius": 1, "k kelvin": 1}, {"°f f degf fahrenheit": 5 / 9}),
    "h": ("time", {"h hr hrs hour hours std stunden": 1}, {}),
    "N": ("force", {"n": 1, "kn": 1e3, "dan": 10, "kgf kp": _GRAVITY}, {"lbf lb lbs": _POUND_N, "kip": 1e3 * _POUND_N}),
    "MPa": (
        "stress",
        {"mpa n/mm2": 1, "gpa": 1e3},
        {"psi": _POUND_N / 25.4**2, "ksi kpsi": 1e3 * _POUND_N / 25.4**2},
    ),
    "kg·m²": (
        "inertia",
        {
            "kgm2": 1.0,
            "103kgm2": 1e-3,
            "kgcm2": 1e-4,
            "kgmm2": 1e-6,
            "gcm2": 1e-7,
            "gm2": 1e-3,
            "nms2": 1,
            "kgfms2 kgms2 kpms2": _GRAVITY,
            "kgfcms2 kgcms2": _GRAVITY / 100,
            "gfcms2 gcms2": _GRAVITY / 1e5,
            "kgfm2 kpm2": 1.0,
            "kgfcm2": 1e-4,
        },
        {
            "lbft2 lbsft2 lbmft2 lbfft2": _POUND_KG * _FOOT_M**2,
            "lbin2 lbsin2 lbmin2 lbfin2": _POUND_KG * _INCH_M**2,
            "ozin2": _POUND_KG * _INCH_M**2 / 16,
            "lbins2 inlbs2 lbfins2 inlbfs2 inlbss2 lbsins2": _POUND_N * _INCH_M,
            "lbfts2 lbffts2 ftlbfs2 ftlbss2 slugft2": _POUND_N * _FOOT_M,
            "ozins2 inozs2 ozfins2": _POUND_N * _INCH_M / 16,
        },
    ),
    "N·m/rad": (
        "torsional stiffness",
        {"nm/rad": 1, "knm/rad": 1e3, "mnm/rad": 1e6, "nm/° nm/deg": 1 / _PER_DEGREE},
        {"inlb/rad lbin/rad": _INCH_M * _POUND_N, "ftlb/rad lbft/rad": _FOOT_M * _POUND_N},
    ),
    "N·m/°": ("angular stiffness", {"nm/° nm/deg": 1, "knm/° knm/deg": 1e3, "nm/rad": _PER_DEGREE}, {}),
    "N/mm": ("stiffness", {"n/mm": 1, "kn/mm": 1e3}, {"lb/in lbf/in": _POUND_N / 25.4}),
    "kg": ("mass", {"kg": 1, "g": 1e-3}, {"lb lbs": _POUND_KG}),
    "kg/m": ("mass per length", {"kg/m": 1}, {}),
    "kg·m²/m": ("inertia per length", {"kgm2/m": 1}, {}),
    "r/min·°": ("speed times angle", {"r/min° rpmdeg": 1}, {}),
    "µm": ("roughness", {"μm um": 1}, {}),
    "Hz": ("frequency", {"hz": 1}, {}),
    "%": ("share", {"% percent": 1}, {}),
}
# Milli and mega differ by letter case alone.
_BY_EXACT_CASE = {
    ("kW", "mW"): 1e-6,
    ("N·m", "mNm"): 1e-3,
    ("N·m", "MNm"): 1e6,
    ("N·m/rad", "mNm/rad"): 1e-3,
    ("N", "MN"): 1e6,
}
# GD² is weight times diameter squared, and by custom the only inertia in kgf·m². WR² and WK² are the inertia itself.
_INERTIA_NAME = re.compile(r"\(?(?:gd|pd|wr|wk)2\)?", re.IGNORECASE)
_FLYWHEEL_EFFECT = re.compile(r"[gp]d2|^k(gf|p)c?m2$", re.IGNORECASE)
_ZERO_CELSIUS = {"k": 273.15, "kelvin": 273.15} | dict.fromkeys(("°f", "f", "degf", "fahrenheit"), 32.0)

UNITS_WITHOUT_RIVAL = ("", "r/min", "°", "h", "%")
"""A bare number in one of these is safe to read without its unit."""


class UnreadableError(ValueError):
    """A value cannot be read; the message names the cause."""


@cache
def _spellings() -> dict[str, dict[str, tuple[float, bool]]]:
    """For each spelling and each contract unit it can mean: the factor, and whether it is a US unit."""
    spellings: dict[str, dict[str, tuple[float, bool]]] = {}
    for target, (_, metric, customary) in _TABLE.items():
        for words, factor in (metric | customary).items():
            for word in words.split():
                spellings.setdefault(word, {})[target] = factor, words in customary
    return spellings


@lru_cache(maxsize=1024)
def _compact(unit: str) -> str:
    plain = unicodedata.normalize("NFKC", unit.replace("º", "°").replace("˚", "°"))
    return re.sub(r"(?i)sec(?=2|$)", "s", re.sub(r"[\s·⋅•*.^_\-−–]", "", plain))


@lru_cache(maxsize=1024)
def _bare(unit: str) -> str:
    named = _INERTIA_NAME.sub("", _compact(unit))
    return named if named.endswith("2") else _compact(unit)


def is_flywheel_effect(unit: str) -> bool:
    return bool(_FLYWHEEL_EFFECT.search(_compact(unit)))


def is_per_minute(unit: str) -> bool:
    return _spellings().get(_bare(unit).lower(), {}).get("r/min") == (1, False)


def under_header(own: str, header: str | None) -> str | None:
    """A value's own unit overrides its header's, but a column of GD² stays one."""
    if own and header and "gd2" in _compact(header).lower() and not _INERTIA_NAME.search(_compact(own)):
        return f"{own} GD²"
    return own or header


def is_unit(text: str) -> bool:
    return _bare(text).lower() in _spellings() or any(_bare(text) == exact for _, exact in _BY_EXACT_CASE)


def is_customary(unit: str) -> bool:
    return any(customary for _, customary in _spellings().get(_bare(unit).lower(), {}).values())


@lru_cache(maxsize=1024)
def scale(unit: str, target: str) -> tuple[float, float]:
    """The zero and the factor that turn a value in `unit` into one in the contract's unit `target`."""
    bare = _bare(unit)
    if (target, bare) in _BY_EXACT_CASE:
        return 0.0, _BY_EXACT_CASE[target, bare]
    meanings = _spellings().get(bare.lower(), {})
    if target in meanings:
        return _ZERO_CELSIUS.get(bare.lower(), 0.0), meanings[target][0] / (4 if is_flywheel_effect(unit) else 1)
    if not target:
        raise UnreadableError(f"this is a plain number, which takes no unit such as {unit!r}")
    wanted = f"a unit of {_TABLE[target][0]}, such as {target}"
    if target == "r/min" and bare.lower() in ("hz", "1/s", "s1", "/s"):
        raise UnreadableError(f"{unit!r} does not say whether it counts revolutions or radians; use r/min or rad/s")
    if _INERTIA_NAME.fullmatch(bare) and target == "kg·m²":
        raise UnreadableError(f"{unit} needs its unit, such as kg·m² or lb·ft²")
    if meanings:
        raise UnreadableError(f"{unit!r} is a unit of {_TABLE[next(iter(meanings))][0]}, but this needs {wanted}")
    raise UnreadableError(f"{unit!r} is not a known unit; this needs {wanted}")


def apply_scale(value: float, zero: float, factor: float) -> float:
    # Twelve digits drop the binary noise, so that 1-1/4 in is 31.75 mm and 6.3 kN·m is 6300 N·m.
    return value if (zero, factor) == (0, 1) else float(f"{(value - zero) * factor:.12g}")
