import math
from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from shaftwise._errors import Violation
from shaftwise._models import duty as d

Angle = Annotated[float, Field(ge=0, le=80)]
SignedAngle = Annotated[float, Field(ge=-80, le=80)]
Coordinate = Annotated[float, Field(ge=-1e7, le=1e7)]

_WAYS_TO_GIVE_THE_ANGLE = (
    ("angle_deg", "second_angle_deg"),
    ("horizontal_angle_deg", "vertical_angle_deg", "second_horizontal_angle_deg", "second_vertical_angle_deg"),
    ("geometry",),
)
_SHORTEST_VECTOR = 1e-6
_SHARE_ROUNDING_PERCENT = 0.11  # three shares of 33.3 are accepted


class Point(d.Inputs):
    """A point in any right-handed coordinate system. A coordinate that is left out is 0."""

    x_mm: Coordinate | None = d.optional("First coordinate.")
    y_mm: Coordinate | None = d.optional("Second coordinate.")
    z_mm: Coordinate | None = d.optional("Third coordinate.")


class Direction(d.Inputs):
    """The direction of an axis. Its length and sense do not matter. A component that is left out is 0."""

    x: Coordinate | None = d.optional("First component.")
    y: Coordinate | None = d.optional("Second component.")
    z: Coordinate | None = d.optional("Third component.")


class Geometry(d.Inputs):
    """A cardan shaft's layout in space, at its shortest length in service."""

    driver_joint: Point = d.required("Centre of the joint on the driving side.")
    driven_joint: Point = d.required("Centre of the joint on the driven side.")
    driver_axis: Direction = d.required("Axis of the driving shaft.")
    driven_axis: Direction = d.required("Axis of the driven shaft.")


class DutyStep(d.Inputs):
    """One step of a duty cycle."""

    share_percent: Annotated[float, Field(ge=0, le=100)] = d.required("Share of the running time.")
    torque_nm: d.Load = d.required("Torque in this step; 0 when idling.")
    speed_rpm: Annotated[float, Field(ge=0, le=5e5)] | None = d.optional("Speed in this step, if not the rated one.")
    angle_deg: Angle | None = d.optional("Larger joint angle in this step, if not the working angle.")


class CardanDuty(d.Duty):
    """The duty of a cardan shaft."""

    chosen_from_rules = ("driven_machine",)

    power_kw: d.Power | None = d.optional("Rated power of the driver. Give this or torque_nm.")
    torque_nm: d.Torque | None = d.optional("Rated torque. With power_kw as well, the larger counts.")
    speed_rpm: d.Speed = d.required("Rated speed.")
    driver: Literal["electric_motor", "turbine", "combustion_engine"] = d.required("The driving machine.")
    load: Literal["continuous", "light_shock", "medium_shock", "heavy_shock", "extreme_shock"] | None = d.optional(
        "The kind of load. Give this, driven_machine or service_factor."
    )
    driven_machine: d.Text | None = d.optional("The driven machine, which sets the load class.")
    service_factor: d.Factor | None = d.optional("A service factor to use in place of the guide's.")
    angle_deg: Angle | None = d.optional("Working angle of the first joint. Give this, its components or geometry.")
    second_angle_deg: Angle | None = d.optional("Working angle of the second joint.")
    coplanar: bool | None = d.optional("All three shafts lie in one plane.")
    horizontal_angle_deg: SignedAngle | None = d.optional(
        "Driving shaft against the cardan shaft, from above; positive to the right, looking along the power flow."
    )
    vertical_angle_deg: SignedAngle | None = d.optional(
        "Driving shaft against the cardan shaft, from the side; positive upwards, looking along the power flow."
    )
    second_horizontal_angle_deg: SignedAngle | None = d.optional(
        "Driven shaft against the cardan shaft, from above. Parallel machine shafts have equal components."
    )
    second_vertical_angle_deg: SignedAngle | None = d.optional("Driven shaft against the cardan shaft, from the side.")
    geometry: Geometry | None = d.optional("Joint centres and shaft axes in 3D.")
    reversing: bool | None = d.optional("The torque changes direction.")
    required_life_h: Annotated[float, Field(ge=1, le=1e9)] | None = d.optional("Required B10 life of the bearings.")
    max_speed_rpm: d.Speed | None = d.optional("Highest speed.")
    fork_phase_deg: Annotated[float, Field(ge=-180, le=180)] | None = d.optional(
        "Twist of the second inner fork against the first; positive clockwise, looking along the power flow."
    )
    peak_torque_nm: d.Torque | None = d.optional("Highest torque for short periods.")
    max_angle_deg: Angle | None = d.optional("Largest joint angle that ever occurs, also at no load.")
    length_mm: d.Length | None = d.optional("Shortest length in service, flange to flange.")
    stroke_mm: Annotated[float, Field(ge=0, le=1e4)] | None = d.optional("How much the length grows in service.")
    tube_wall_mm: Annotated[float, Field(ge=0.1, le=500)] | None = d.optional("Wall thickness of the tube.")
    max_swing_diameter_mm: d.Diameter | None = d.optional("Largest swing diameter that fits.")
    version: Literal["standard", "long_stroke", "short", "fixed", "single_joint", "double_joint"] | None = d.optional(
        "The version wanted. Without it: standard, then long stroke, then short."
    )
    duty_cycle: list[DutyStep] | None = d.items("Steps of a varying duty. Their shares add to 100.")
    spline_pitch_diameter_mm: d.Diameter | None = d.optional("Pitch diameter of the spline, for the axial force.")
    spline_coating: Literal["steel", "rilsan"] | None = d.optional("Surface of the spline.")
    continuous_axial_movement: bool = d.flag("The spline slides all the time under load.")

    @classmethod
    def conflicts(cls, given: d.Given) -> Iterator[Violation]:
        yield from d.one_of(given, "power_kw", "torque_nm")
        yield from d.one_of(given, "load", "driven_machine", "service_factor")
        yield from d.not_below(given, "max_speed_rpm", "speed_rpm")
        yield from d.not_below_rated_torque(given, "peak_torque_nm")
        yield from _angle_conflicts(given)
        if isinstance(given.get("geometry"), dict):
            yield from _geometry_conflicts(given["geometry"])
        if isinstance(given.get("duty_cycle"), tuple):
            yield from _cycle_conflicts(given)


def _angle_conflicts(given: d.Given) -> Iterator[Violation]:
    ways = [stated for way in _WAYS_TO_GIVE_THE_ANGLE if (stated := [name for name in way if name in given])]
    if len(ways) > 1:
        for way in ways:
            others = " and ".join(other[0] for other in ways if other is not way)
            yield Violation(way[0], f"the angle is also given by {others}; give it in one way only")
    else:
        yield from d.one_of(given, "angle_deg", "horizontal_angle_deg", "vertical_angle_deg", "geometry")
    second_components = [name for name in _WAYS_TO_GIVE_THE_ANGLE[1][2:] if name in given]
    if "coplanar" in given and ("geometry" in given or second_components):
        yield Violation("coplanar", "follows from the geometry or the components of both joints; leave it out")
    if given.get("version") == "single_joint":
        for name in ("second_angle_deg", "geometry", *second_components):
            if name in given:
                yield Violation(name, "describes two joints, but the version is single_joint")
    yield from d.not_below(given, "max_angle_deg", "angle_deg")
    yield from d.not_below(given, "max_angle_deg", "second_angle_deg")


def _geometry_conflicts(geometry: d.Given) -> Iterator[Violation]:
    start, end = geometry["driver_joint"], geometry["driven_joint"]
    if math.hypot(*(end.get(axis, 0) - start.get(axis, 0) for axis in Point.model_fields)) < _SHORTEST_VECTOR:
        yield Violation("geometry.driven_joint", "coincides with geometry.driver_joint; the joint centres must differ")
    for name in ("driver_axis", "driven_axis"):
        if math.hypot(*geometry[name].values()) < _SHORTEST_VECTOR:
            yield Violation(f"geometry.{name}", "is a zero vector, which has no direction")


def _cycle_conflicts(given: d.Given) -> Iterator[Violation]:
    total = sum(step["share_percent"] for step in given["duty_cycle"])
    if abs(total - 100) > _SHARE_ROUNDING_PERCENT:
        yield Violation("duty_cycle", f"the values of share_percent add to {total:g}, not to 100")
    highest = max(step["torque_nm"] for step in given["duty_cycle"])
    if given.get("peak_torque_nm", math.nan) < highest:
        yield Violation("peak_torque_nm", f"is below the highest torque of the duty cycle ({highest:g} N·m)")
