import math
from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from shaftwise._errors import Violation
from shaftwise._models import duty as d

Strength = Annotated[float, Field(ge=1, le=5000)]


class LoadCase(d.Inputs):
    """Loads that act together. A bending moment or force that is left out is the duty's own, or else 0."""

    torque_nm: d.Load | None = d.optional("Torque.")
    bending_moment_nm: d.Load | None = d.optional("Bending moment.")
    axial_force_n: d.Load | None = d.optional("Axial force.")
    radial_force_n: d.Load | None = d.optional("Radial force.")


class ShrinkDiscDuty(d.Duty):
    """The duty of a shrink disc."""

    shaft_diameter_mm: d.Diameter = d.required("Diameter of the shaft.")
    torque_nm: d.Load | None = d.optional(
        "Largest torque, starts and shocks included. Give this, power_kw with speed_rpm, or load_cases."
    )
    power_kw: d.Power | None = d.optional("Power. With torque_nm as well, the larger counts.")
    speed_rpm: d.Speed | None = d.optional("Speed.")
    load_cases: list[LoadCase] | None = d.items("Load cases, each checked on its own.")
    hub_diameter_mm: d.Diameter | None = d.optional("Outer diameter of the hub, on which the disc sits.")
    bending_moment_nm: d.Load | None = d.optional("Bending moment at the joint.")
    axial_force_n: d.Load | None = d.optional("Axial force at the joint.")
    radial_force_n: d.Load | None = d.optional("Radial force at the joint.")
    safety_factor: d.Factor | None = d.optional("Multiplies every load.")
    shaft_yield_mpa: Strength | None = d.optional("Yield strength of the shaft.")
    hub_yield_mpa: Strength | None = d.optional("Yield strength of the hub.")
    shaft_bore_mm: Annotated[float, Field(ge=0, le=1e4)] | None = d.optional("Bore of a hollow shaft; 0 if solid.")
    tightening_ratio: d.Reduction | None = d.optional("Tightening torque as a share of the catalogue's.")
    tightening_torque_nm: Annotated[float, Field(ge=0.01, le=1e5)] | None = d.optional(
        "Tightening torque of the screws, in place of tightening_ratio."
    )
    screw_locks: bool = d.flag("The screws get additional locks.")
    design: Literal["standard", "half_d", "half_g", "split"] | None = d.optional(
        "A whole disc, a half with through holes (d) or threads (g), or both halves."
    )
    y_mm: Annotated[float, Field(ge=0, le=5000)] | None = d.optional("Thickness y that the screws also pass through.")
    socket_screws: bool = d.flag("Hexagon socket screws in place of hexagon heads.")
    stiebel: bool = d.flag("The disc is for a Stiebel helical-bevel gear.")
    max_outer_diameter_mm: d.Diameter | None = d.optional("Largest outer diameter that fits.")
    max_width_mm: d.Length | None = d.optional("Largest width that fits.")

    @classmethod
    def conflicts(cls, given: d.Given) -> Iterator[Violation]:
        yield from d.one_of(given, "torque_nm", "power_kw", "load_cases")
        yield from d.needs(given, "power_kw", "speed_rpm")
        shaft = given.get("shaft_diameter_mm", math.nan)
        if given.get("shaft_bore_mm", math.nan) >= shaft:
            yield Violation("shaft_bore_mm", f"must be smaller than shaft_diameter_mm ({shaft:g})")
        if given.get("hub_diameter_mm", math.nan) <= shaft:
            yield Violation("hub_diameter_mm", f"must be larger than shaft_diameter_mm ({shaft:g})")
        if "tightening_ratio" in given and "tightening_torque_nm" in given:
            yield Violation("tightening_torque_nm", "tightening_ratio is given too; give one of the two")
        if given.get("stiebel") is True and given.get("design") in ("half_d", "half_g", "split"):
            yield Violation("design", "a disc for a Stiebel gear comes whole only")
        cases = given.get("load_cases", ())
        if isinstance(cases, tuple):
            yield from (Violation(f"load_cases[{n}]", "states no load") for n, case in enumerate(cases) if not case)
            loads = [case.get(name, 0) for case in (given, *cases) for name in ("power_kw", *LoadCase.model_fields)]
            if (cases or "torque_nm" in given) and not any(loads):
                yield Violation("load_cases" if cases else "torque_nm", "every load is zero")
