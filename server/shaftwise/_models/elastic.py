from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from shaftwise._errors import Violation
from shaftwise._models import duty as d

Stiffness = Annotated[float, Field(ge=1e-3, le=1e12)]
Mounting = Literal["gearbox_or_electric", "free_standing_engine", "flange_mounted_engine", "bell_housing"]
Application = Literal["ship_propulsion", "ship_auxiliary", "ship_generator", "stationary_engine", "other"]


class VibratoryOrder(d.Inputs):
    """One order of the vibratory torque."""

    order: Annotated[float, Field(ge=0.01, le=1000)] = d.required("Vibrations per revolution.")
    torque_nm: d.Load = d.required("Amplitude at the coupling.")


class ElasticRating(d.Inputs):
    """A coupling's data sheet. A rating that is left out leaves its check unchecked."""

    name: d.Text = d.required("The coupling's name, such as G 333T.")
    series: d.Text | None = d.optional("Its series, such as RATO S or VULKARDAN E.")
    material: Literal["rubber", "silicone"] | None = d.optional("Material of the element; rubber if left out.")
    nominal_torque_nm: d.Torque = d.required("Nominal torque TKN.")
    peak_torque_nm: d.Torque | None = d.optional("Maximum torque in normal transients, TKmax1.")
    momentary_torque_nm: d.Torque | None = d.optional("Maximum torque in abnormal transients, TKmax2.")
    torque_range_nm: d.Torque | None = d.optional("Maximum torque range ΔTKmax.")
    vibratory_torque_nm: d.Torque | None = d.optional("Permissible vibratory torque TKW.")
    power_loss_kw: d.Power | None = d.optional("Permissible power loss at 30 °C, PKV30.")
    max_speed_rpm: d.Speed = d.required("Maximum speed nKmax.")
    axial_displacement_mm: d.Displacement | None = d.optional("Permissible axial displacement ΔKa.")
    radial_displacement_mm: d.Displacement | None = d.optional("Reference radial displacement ΔKr′.")
    angular_displacement_deg: d.Misalignment | None = d.optional("Permissible angular displacement ΔKw.")
    torsional_stiffness_nm_rad: Stiffness | None = d.optional("Nominal dynamic torsional stiffness CTdyn.")
    relative_damping: Annotated[float, Field(ge=0.001, le=10)] | None = d.optional("Nominal relative damping ψ.")
    radial_stiffness_n_mm: Stiffness | None = d.optional("Radial stiffness Crdyn.")
    angular_stiffness_nm_deg: Stiffness | None = d.optional("Angular stiffness Cwdyn.")
    element_rows: Annotated[int, Field(ge=1, le=10)] | None = d.optional("Rows of flexible elements.")
    axial_stiffness_n_mm: Stiffness | None = d.optional("Axial stiffness, for a size that has no axial force table.")
    outer_diameter_mm: d.Diameter | None = d.optional("Outer diameter, for the envelope.")
    length_mm: d.Length | None = d.optional("Overall length, for the envelope.")
    weight_kg: Annotated[float, Field(ge=1e-3, le=1e6)] | None = d.optional("Weight, for the envelope.")
    inertia_kgm2: d.Inertia | None = d.optional("Inertia, for the envelope.")


class ElasticDuty(d.Duty):
    """The duty of a highly flexible coupling."""

    power_kw: d.Power | None = d.optional("Continuous power. Give this or torque_nm.")
    torque_nm: d.Torque | None = d.optional("Highest steady mean torque. With power_kw as well, the larger counts.")
    speed_rpm: d.Speed = d.required("Nominal speed.")
    mounting: Mounting = d.required("Where the coupling sits, which sets the default ambient temperature.")
    ambient_temperature_c: d.Temperature | None = d.optional("Air around the element. Required in a bell housing.")
    min_speed_rpm: d.Speed | None = d.optional("Lowest steady speed.")
    overspeed_rpm: d.Speed | None = d.optional("Highest speed, reached only briefly.")
    overspeed_torque_nm: d.Load | None = d.optional("Torque at that speed.")
    peak_torque_nm: d.Torque | None = d.optional("Highest torque in normal transients such as starts, Tmax1.")
    momentary_torque_nm: d.Torque | None = d.optional("Highest torque in a fault such as a short circuit, Tmax2.")
    torque_range_nm: d.Load | None = d.optional("Largest torque range in normal transients, ΔTmax.")
    vibratory_orders: list[VibratoryOrder] | None = d.items("The vibratory torque at nominal speed, by order.")
    radial_offset_mm: d.Displacement | None = d.optional("Radial shaft displacement.")
    displacement_kind: Literal["static", "dynamic", "transient"] | None = d.optional("The kind of that displacement.")
    axial_displacement_mm: d.Displacement | None = d.optional("Static axial shaft displacement.")
    dynamic_axial_displacement_mm: d.Displacement | None = d.optional("Periodic axial shaft displacement.")
    angular_misalignment_deg: d.Misalignment | None = d.optional("Angle between the shafts.")
    driver_inertia_kgm2: d.Inertia | None = d.optional("Inertia of the driving side, with its half of the coupling.")
    load_inertia_kgm2: d.Inertia | None = d.optional("Inertia of the load side, with its half of the coupling.")
    application_factor: d.Factor | None = d.optional("Multiplies the nominal torque.")
    application: Application | None = d.optional("What the drive is for.")
    speed_factor: d.Reduction | None = d.optional("The vendor's speed factor Sn, in place of the reconstructed one.")
    temperature_factor: d.Reduction | None = d.optional("The vendor's factor St, in place of the reconstructed one.")
    rating: ElasticRating | None = d.optional("The data sheet to check. Without it, your own catalog is searched.")

    @classmethod
    def conflicts(cls, given: d.Given) -> Iterator[Violation]:
        yield from d.one_of(given, "power_kw", "torque_nm")
        if given.get("mounting") == "bell_housing" and "ambient_temperature_c" not in given:
            yield Violation("ambient_temperature_c", "is required in a bell housing, which has no default")
        yield from d.not_below(given, "overspeed_rpm", "speed_rpm")
        yield from d.needs(given, "overspeed_torque_nm", "overspeed_rpm")
        if given.get("min_speed_rpm", 0) > given.get("speed_rpm", float("inf")):
            yield Violation("min_speed_rpm", f"is above speed_rpm ({given['speed_rpm']:g})")
        yield from d.not_below_rated_torque(given, "peak_torque_nm", "momentary_torque_nm")
        if isinstance(given.get("vibratory_orders"), tuple):
            # Power loss goes with the square of an amplitude, so an order in two entries would be understated.
            orders = [entry["order"] for entry in given["vibratory_orders"]]
            if len(set(orders)) < len(orders):
                yield Violation("vibratory_orders", "lists an order twice; give each order's whole amplitude once")
