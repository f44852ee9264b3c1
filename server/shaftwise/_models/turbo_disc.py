from collections.abc import Iterator
from typing import Literal

from shaftwise._errors import Violation
from shaftwise._models import duty as d

Driver = Literal[
    "electric_motor", "steam_turbine", "gas_turbine", "expander", "steam_engine", "water_turbine", "combustion_engine"
]


class TurboDiscDuty(d.Duty):
    """The duty of a high-speed disc coupling."""

    chosen_from_rules = ("driven_machine",)

    power_kw: d.Power | None = d.optional("Rated power of the driver. Give this or torque_nm.")
    torque_nm: d.Torque | None = d.optional("Rated torque. With power_kw as well, the larger counts.")
    speed_rpm: d.Speed = d.required("Rated speed.")
    driver: Driver = d.required("The driving machine.")
    load: Literal["constant", "slight", "substantial", "exceptional"] | None = d.optional(
        "How much the torque fluctuates. Give this, driven_machine or service_factor."
    )
    driven_machine: d.Text | None = d.optional("The driven machine, which sets the load class.")
    service_factor: d.Factor | None = d.optional("A service factor to use in place of the guide's.")
    max_speed_rpm: d.Speed | None = d.optional("Highest speed, such as the trip speed.")
    peak_torque_nm: d.Torque | None = d.optional("Highest torque when starting or braking.")
    momentary_torque_nm: d.Torque | None = d.optional("Highest torque in a fault, such as a short circuit.")
    driver_shaft_mm: d.Diameter | None = d.optional("Diameter of the driving shaft.")
    driven_shaft_mm: d.Diameter | None = d.optional("Diameter of the driven shaft.")
    dbse_mm: d.Length | None = d.optional("Distance between the shaft ends.")
    axial_displacement_mm: d.Displacement | None = d.optional("Axial growth of the shafts from cold to running.")
    pre_stretch_mm: d.Displacement | None = d.optional("Cold pre-stretch that works against the growth.")
    angular_misalignment_deg: d.Misalignment | None = d.optional("Angle between the shafts.")
    radial_offset_mm: d.Displacement | None = d.optional("Parallel offset between the shafts.")
    max_outer_diameter_mm: d.Diameter | None = d.optional("Largest outer diameter that fits.")
    gearbox: bool = d.flag("The train has a gearbox.")
    speed_reducer: bool = d.flag("The coupling sits after a reducing gear. Implies gearbox.")
    direct_on_line_start: bool = d.flag("The motor starts direct on line.")
    api671: bool = d.flag("The train is built to API 671.")
    backup_gears: bool = d.flag("The coupling must keep driving if a disc pack breaks.")
    limited_space: bool = d.flag("Space around the coupling is tight.")
    weight_sensitive: bool = d.flag("The machines are sensitive to overhung weight.")
    economy: bool = d.flag("Prefer the lower-cost series.")
    synchronous_motor: bool = d.flag("The driver is a synchronous motor.")
    frequent_starts_or_brake: bool = d.flag("The train starts often or has a brake.")

    @classmethod
    def conflicts(cls, given: d.Given) -> Iterator[Violation]:
        yield from d.one_of(given, "power_kw", "torque_nm")
        yield from d.one_of(given, "load", "driven_machine", "service_factor")
        yield from d.not_below(given, "max_speed_rpm", "speed_rpm")
        yield from d.not_below_rated_torque(given, "peak_torque_nm", "momentary_torque_nm")
