from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from shaftwise._errors import Violation
from shaftwise._models import duty as d


class ServoDiscDuty(d.Duty):
    """The duty of a backlash-free servo coupling."""

    torque_nm: d.Torque | None = d.optional("Rated torque of the motor. Give this or power_kw.")
    power_kw: d.Power | None = d.optional("Rated power. With torque_nm as well, the larger counts.")
    speed_rpm: d.Speed = d.required("Highest speed.")
    driver_shaft_mm: d.Diameter = d.required("Diameter of the driving shaft.")
    driven_shaft_mm: d.Diameter = d.required("Diameter of the driven shaft.")
    peak_torque_nm: d.Torque | None = d.optional("Peak torque of the motor.")
    motion: Literal["uniform", "unequal", "shock", "servo"] | None = d.optional("The kind of motion.")
    starts_per_hour: Annotated[float, Field(ge=0, le=1e6)] | None = d.optional("Starts in an hour.")
    ambient_temperature_c: d.Temperature | None = d.optional("Temperature at the coupling.")
    stages: Annotated[int, Field(ge=1, le=2)] | None = d.optional("Disc packs. One takes no radial offset.")
    load_peak_torque_nm: d.Torque | None = d.optional("Peak torque from the load side, such as a brake or a jam.")
    operating_factor: d.Factor | None = d.optional("An operating factor to use in place of the guide's.")
    driver_inertia_kgm2: d.Inertia | None = d.optional("Inertia of the driving side, at the coupling's speed.")
    load_inertia_kgm2: d.Inertia | None = d.optional("Inertia of the load side, at the coupling's speed.")
    keyway: bool = d.flag("Both hubs get a keyway.")
    shaft_tolerance: Literal["h6", "k6"] | None = d.optional("Tolerance of the shafts. Without it, the worse counts.")
    radial_offset_mm: d.Displacement | None = d.optional("Parallel offset between the shafts.")
    axial_displacement_mm: d.Displacement | None = d.optional("Axial movement of the shafts.")
    angular_misalignment_deg: d.Misalignment | None = d.optional("Angle between the shafts.")
    max_outer_diameter_mm: d.Diameter | None = d.optional("Largest outer diameter that fits.")
    max_length_mm: d.Length | None = d.optional("Largest overall length that fits.")

    @classmethod
    def conflicts(cls, given: d.Given) -> Iterator[Violation]:
        yield from d.one_of(given, "torque_nm", "power_kw")
        yield from d.not_below_rated_torque(given, "peak_torque_nm")
