"""A name carries its unit as a suffix; this module reads that suffix and prints values."""

from functools import lru_cache
from typing import Any

# Longer suffixes stand first, because `_nm_deg` also ends in `_deg`.
UNIT_OF_SUFFIX = {
    "_nm_rad": "N·m/rad",
    "_nm_deg": "N·m/°",
    "_kgm2_m": "kg·m²/m",
    "_rpm_deg": "r/min·°",
    "_n_mm": "N/mm",
    "_kg_m": "kg/m",
    "_percent": "%",
    "_kgm2": "kg·m²",
    "_rpm": "r/min",
    "_deg": "°",
    "_mpa": "MPa",
    "_kw": "kW",
    "_nm": "N·m",
    "_mm": "mm",
    "_um": "µm",
    "_kg": "kg",
    "_hz": "Hz",
    "_c": "°C",
    "_h": "h",
    "_n": "N",
}
_HYPHENS = str.maketrans("", "", "-‐‑–—−")


class Record(dict[str, Any]):
    """A structured input, such as one step of a duty cycle. Hashable, as a fact's value must be."""

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(tuple(self.items()))


@lru_cache(maxsize=4096)
def split_unit(name: str) -> tuple[str, str]:
    """`power_kw` gives `power` and `kW`; a name without a unit gives itself and an empty unit."""
    for suffix, unit in UNIT_OF_SUFFIX.items():
        if name.endswith(suffix):
            return name.removesuffix(suffix), unit
    return name, ""


def unit_of(name: str) -> str:
    return split_unit(name)[1]


def in_words(name: str) -> str:
    """A name as a sentence has it, without its unit."""
    return split_unit(name)[0].replace("_", " ")


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def compact(name: str) -> str:
    """The form in which part names are compared: case, spaces and hyphens do not count."""
    return "".join(name.upper().translate(_HYPHENS).split())


def _show(value: Any, pattern: str, whole_from: float) -> str:
    if type(value) is float:
        return f"{value:.0f}" if whole_from <= abs(value) < 1e15 else pattern % (value + 0.0)
    if value is None:
        return "?"
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float | int):
        return _show(float(value), pattern, whole_from) if abs(value) < 1e300 else str(value)
    if isinstance(value, dict):
        return "(" + ", ".join(f"{key} {_show(item, pattern, whole_from)}" for key, item in value.items()) + ")"
    if isinstance(value, tuple | list):
        return "[" + ", ".join(_show(item, pattern, whole_from) for item in value) + "]"
    return str(value)


def precise(value: Any) -> str:
    """A value to six significant digits, as the working of a formula shows it."""
    if type(value) is float and 0.0 < value < 1e5:
        return f"{value:.6g}"
    return value if type(value) is str else _show(value, "%.6g", 1e5)


def rounded(value: Any) -> str:
    """A value to four significant digits, as a sentence shows it."""
    if type(value) is float and 0.0 < value < 1e3:
        return f"{value:.4g}"
    return value if type(value) is str else _show(value, "%.4g", 1e3)


def with_unit(text: str, unit: str) -> str:
    return f"{text}{unit}" if unit in ("", "°") else f"{text} {unit}"


@lru_cache(maxsize=4096)
def after_number(name: str) -> str:
    return with_unit("", unit_of(name))


def quantity(name: str, value: Any) -> str:
    """A value with the unit that its name carries."""
    return precise(value) + after_number(name)
