"""What a request may say about the elements of a train. train.proto has the same fields."""

from typing import Any

from shaftwise._models.inputs import Input

TRAIN = "train"
LOADS = ("uniform", "light_shock", "medium_shock", "heavy_shock", "extreme_shock")
SPEEDS_RPM = (1e-3, 5e5)


def _number(name: str, about: str, low: float, high: float, **more: Any) -> Input:
    return Input(name, more.pop("kind", "number"), about, minimum=low, maximum=high, **more)


def _by_name(*inputs: Input) -> dict[str, Input]:
    return {described.name: described for described in inputs}


def _shaft(name: str, about: str, *names: str) -> Input:
    return _number(name, about, 0.1, 1e4, names=names)


def _stiffness(name: str, *names: str) -> Input:
    return _number(name, "Torsional stiffness.", 1e-3, 1e13, names=names)


_NAME = Input("name", "text", "Your name for it.")

MACHINE = _by_name(
    Input("kind", "text", "What the machine is.", names=("type",)),
    _NAME,
    _number("power_kw", "Rated power of the driver. Give this or torque_nm.", 1e-6, 2e6),
    _number("torque_nm", "Rated torque of the driver.", 1e-6, 1e9),
    _number("speed_rpm", "Rated speed.", *SPEEDS_RPM),
    _number("min_speed_rpm", "Lowest steady speed.", 0, SPEEDS_RPM[1]),
    _number("max_speed_rpm", "Highest speed.", *SPEEDS_RPM),
    _number("peak_torque_nm", "Highest torque when starting, braking or jamming.", 1e-6, 1e9),
    _number("overload_factor", "The peak torque as a multiple of the rated one.", 1, 100, names=("overload",)),
    _number("momentary_torque_nm", "Highest torque in a fault, such as a short circuit.", 1e-6, 1e9),
    _shaft("shaft_mm", "Diameter of the machine's shaft.", "shaft diameter", "shaft dia"),
    Input("frame", "text", "The motor's frame, such as IEC 132M or NEMA 284T.", names=("motor frame", "frame size")),
    _number("inertia_kgm2", "Inertia of the machine's rotor.", 1e-10, 1e9),
    _stiffness("shaft_stiffness_nm_rad"),
    Input("load", "choice", "The kind of load. Give this, driven_machine or service_factor.", choices=LOADS),
    _number("service_factor", "A service factor to use in place of the guide's.", 1, 100),
    Input("vfd", "flag", "The motor runs on a variable frequency drive."),
    _number("line_frequency_hz", "Frequency of the mains.", 10, 1000, names=("mains frequency",)),
    _number("poles", "Poles of the motor.", 2, 200, kind="integer"),
    _number("cylinders", "An engine's cylinders.", 1, 48, kind="integer"),
    _number("strokes", "An engine's strokes: 2 or 4.", 2, 4, kind="integer"),
    _number("blades", "Blades or vanes of the driven rotor.", 1, 500, kind="integer", names=("vanes",)),
    _number("starts_per_hour", "Starts in an hour.", 0, 1e6),
    Input("direct_on_line_start", "flag", "The motor starts direct on line.", names=("DOL",)),
    Input("reversing", "flag", "The torque changes direction."),
    _number("ambient_temperature_c", "Temperature of the air.", -273.15, 1000),
    Input("api671", "flag", "The train is built to API 671."),
)

DRIVER_ONLY = ("min_speed_rpm", "max_speed_rpm", "frame", "vfd", "strokes", "direct_on_line_start")

GEARBOX = _by_name(
    _number("ratio", "Input speed over output speed.", 1e-3, 1e5, required=True),
    _NAME,
    _number("efficiency", "Output power over input power.", 0.1, 1),
    _shaft("input_shaft_mm", "Diameter of the input shaft."),
    _shaft("output_shaft_mm", "Diameter of the output shaft; of a hollow one, its bore."),
    Input("hollow_output_shaft", "flag", "The output shaft is hollow.", names=("hollow shaft", "hollow output")),
    _shaft("hub_diameter_mm", "Outer diameter of the hollow shaft."),
    _number("inertia_kgm2", "Inertia at the input speed.", 0, 1e9),
    _number("output_inertia_kgm2", "Inertia of the output wheel.", 0, 1e9),
    _stiffness("input_shaft_stiffness_nm_rad"),
    _stiffness("output_shaft_stiffness_nm_rad"),
)

CONNECTION = _by_name(
    _NAME,
    Input("family", "text", "The family to use."),
    Input("part", "text", "The part to verify."),
    _number("count", "How many run side by side.", 1, 16, kind="integer"),
    _number("torque_share", "The share of the torque that one carries.", 0.01, 1, names=("share",)),
    _stiffness("stiffness_nm_rad", "torsional stiffness"),
    _number("inertia_kgm2", "Inertia of one.", 0, 1e9),
)
"""Beside these, a connection has `inputs`, which are its family's."""

ELEMENTS = {"machine": MACHINE, "connection": CONNECTION, "gearbox": GEARBOX}


def _facts(kind: str, names: str) -> dict[str, Input]:
    return {name: Input(name, kind) for name in names.split()}


CARRIED = (
    _facts("number", "speed_rpm min_speed_rpm max_speed_rpm power_kw torque_nm peak_torque_nm momentary_torque_nm")
    | _facts("number", "driver_shaft_mm driven_shaft_mm hub_diameter_mm driver_inertia_kgm2 load_inertia_kgm2")
    | _facts("number", "service_factor cylinders starts_per_hour ambient_temperature_c")
    | _facts("text", "driver driven_machine driver_frame")
    | _facts("flag", "api671 direct_on_line_start reversing gearbox speed_reducer step_up_gear hollow_shaft")
    | {"load": MACHINE["load"]}
)
"""The facts that a train brings to a connection."""

LAYOUT = _facts("number", "angle_deg angular_misalignment_deg radial_offset_mm axial_displacement_mm dbse_mm length_mm")
"""The inputs of a connection that every family's formulas may read."""


def record(name: str, **names_by_kind: str) -> Input:
    fields = {key: field for kind, names in names_by_kind.items() for key, field in _facts(kind, names).items()}
    return Input(name, "record", fields=fields)
