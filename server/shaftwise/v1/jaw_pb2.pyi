from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class JawDuty(_message.Message):
    __slots__ = ("power_kw", "torque_nm", "speed_rpm", "driver", "load", "driven_machine", "service_factor", "max_speed_rpm", "peak_torque_nm", "driver_shaft_mm", "driven_shaft_mm", "driver_frame", "dbse_mm", "axial_displacement_mm", "radial_offset_mm", "angular_misalignment_deg", "max_outer_diameter_mm", "ambient_temperature_c", "starts_per_hour", "cylinders", "vibratory_torque_nm", "api671", "rating")
    POWER_KW_FIELD_NUMBER: _ClassVar[int]
    TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    DRIVER_FIELD_NUMBER: _ClassVar[int]
    LOAD_FIELD_NUMBER: _ClassVar[int]
    DRIVEN_MACHINE_FIELD_NUMBER: _ClassVar[int]
    SERVICE_FACTOR_FIELD_NUMBER: _ClassVar[int]
    MAX_SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    PEAK_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    DRIVER_SHAFT_MM_FIELD_NUMBER: _ClassVar[int]
    DRIVEN_SHAFT_MM_FIELD_NUMBER: _ClassVar[int]
    DRIVER_FRAME_FIELD_NUMBER: _ClassVar[int]
    DBSE_MM_FIELD_NUMBER: _ClassVar[int]
    AXIAL_DISPLACEMENT_MM_FIELD_NUMBER: _ClassVar[int]
    RADIAL_OFFSET_MM_FIELD_NUMBER: _ClassVar[int]
    ANGULAR_MISALIGNMENT_DEG_FIELD_NUMBER: _ClassVar[int]
    MAX_OUTER_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    AMBIENT_TEMPERATURE_C_FIELD_NUMBER: _ClassVar[int]
    STARTS_PER_HOUR_FIELD_NUMBER: _ClassVar[int]
    CYLINDERS_FIELD_NUMBER: _ClassVar[int]
    VIBRATORY_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    API671_FIELD_NUMBER: _ClassVar[int]
    RATING_FIELD_NUMBER: _ClassVar[int]
    power_kw: float
    torque_nm: float
    speed_rpm: float
    driver: str
    load: str
    driven_machine: str
    service_factor: float
    max_speed_rpm: float
    peak_torque_nm: float
    driver_shaft_mm: float
    driven_shaft_mm: float
    driver_frame: str
    dbse_mm: float
    axial_displacement_mm: float
    radial_offset_mm: float
    angular_misalignment_deg: float
    max_outer_diameter_mm: float
    ambient_temperature_c: float
    starts_per_hour: float
    cylinders: int
    vibratory_torque_nm: float
    api671: bool
    rating: JawRating
    def __init__(self, power_kw: _Optional[float] = ..., torque_nm: _Optional[float] = ..., speed_rpm: _Optional[float] = ..., driver: _Optional[str] = ..., load: _Optional[str] = ..., driven_machine: _Optional[str] = ..., service_factor: _Optional[float] = ..., max_speed_rpm: _Optional[float] = ..., peak_torque_nm: _Optional[float] = ..., driver_shaft_mm: _Optional[float] = ..., driven_shaft_mm: _Optional[float] = ..., driver_frame: _Optional[str] = ..., dbse_mm: _Optional[float] = ..., axial_displacement_mm: _Optional[float] = ..., radial_offset_mm: _Optional[float] = ..., angular_misalignment_deg: _Optional[float] = ..., max_outer_diameter_mm: _Optional[float] = ..., ambient_temperature_c: _Optional[float] = ..., starts_per_hour: _Optional[float] = ..., cylinders: _Optional[int] = ..., vibratory_torque_nm: _Optional[float] = ..., api671: _Optional[bool] = ..., rating: _Optional[_Union[JawRating, _Mapping]] = ...) -> None: ...

class JawRating(_message.Message):
    __slots__ = ("name", "size", "shore", "nominal_torque_nm", "max_torque_nm", "vibratory_torque_nm", "max_speed_rpm", "min_bore_mm", "max_bore_mm", "outer_diameter_mm", "hub_length_mm", "gap_mm", "axial_displacement_mm", "radial_offset_mm", "max_angle_deg", "torsional_stiffness_nm_rad", "inertia_kgm2", "min_temperature_c", "max_temperature_c")
    NAME_FIELD_NUMBER: _ClassVar[int]
    SIZE_FIELD_NUMBER: _ClassVar[int]
    SHORE_FIELD_NUMBER: _ClassVar[int]
    NOMINAL_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    MAX_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    VIBRATORY_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    MAX_SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    MIN_BORE_MM_FIELD_NUMBER: _ClassVar[int]
    MAX_BORE_MM_FIELD_NUMBER: _ClassVar[int]
    OUTER_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    HUB_LENGTH_MM_FIELD_NUMBER: _ClassVar[int]
    GAP_MM_FIELD_NUMBER: _ClassVar[int]
    AXIAL_DISPLACEMENT_MM_FIELD_NUMBER: _ClassVar[int]
    RADIAL_OFFSET_MM_FIELD_NUMBER: _ClassVar[int]
    MAX_ANGLE_DEG_FIELD_NUMBER: _ClassVar[int]
    TORSIONAL_STIFFNESS_NM_RAD_FIELD_NUMBER: _ClassVar[int]
    INERTIA_KGM2_FIELD_NUMBER: _ClassVar[int]
    MIN_TEMPERATURE_C_FIELD_NUMBER: _ClassVar[int]
    MAX_TEMPERATURE_C_FIELD_NUMBER: _ClassVar[int]
    name: str
    size: float
    shore: float
    nominal_torque_nm: float
    max_torque_nm: float
    vibratory_torque_nm: float
    max_speed_rpm: float
    min_bore_mm: float
    max_bore_mm: float
    outer_diameter_mm: float
    hub_length_mm: float
    gap_mm: float
    axial_displacement_mm: float
    radial_offset_mm: float
    max_angle_deg: float
    torsional_stiffness_nm_rad: float
    inertia_kgm2: float
    min_temperature_c: float
    max_temperature_c: float
    def __init__(self, name: _Optional[str] = ..., size: _Optional[float] = ..., shore: _Optional[float] = ..., nominal_torque_nm: _Optional[float] = ..., max_torque_nm: _Optional[float] = ..., vibratory_torque_nm: _Optional[float] = ..., max_speed_rpm: _Optional[float] = ..., min_bore_mm: _Optional[float] = ..., max_bore_mm: _Optional[float] = ..., outer_diameter_mm: _Optional[float] = ..., hub_length_mm: _Optional[float] = ..., gap_mm: _Optional[float] = ..., axial_displacement_mm: _Optional[float] = ..., radial_offset_mm: _Optional[float] = ..., max_angle_deg: _Optional[float] = ..., torsional_stiffness_nm_rad: _Optional[float] = ..., inertia_kgm2: _Optional[float] = ..., min_temperature_c: _Optional[float] = ..., max_temperature_c: _Optional[float] = ...) -> None: ...
