from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from typing import ClassVar as _ClassVar, Optional as _Optional

DESCRIPTOR: _descriptor.FileDescriptor

class TurboDiscDuty(_message.Message):
    __slots__ = ("power_kw", "torque_nm", "speed_rpm", "driver", "load", "driven_machine", "service_factor", "max_speed_rpm", "peak_torque_nm", "momentary_torque_nm", "driver_shaft_mm", "driven_shaft_mm", "dbse_mm", "axial_displacement_mm", "pre_stretch_mm", "angular_misalignment_deg", "radial_offset_mm", "max_outer_diameter_mm", "gearbox", "speed_reducer", "direct_on_line_start", "api671", "backup_gears", "limited_space", "weight_sensitive", "economy", "synchronous_motor", "frequent_starts_or_brake", "driver_frame")
    POWER_KW_FIELD_NUMBER: _ClassVar[int]
    TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    DRIVER_FIELD_NUMBER: _ClassVar[int]
    LOAD_FIELD_NUMBER: _ClassVar[int]
    DRIVEN_MACHINE_FIELD_NUMBER: _ClassVar[int]
    SERVICE_FACTOR_FIELD_NUMBER: _ClassVar[int]
    MAX_SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    PEAK_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    MOMENTARY_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    DRIVER_SHAFT_MM_FIELD_NUMBER: _ClassVar[int]
    DRIVEN_SHAFT_MM_FIELD_NUMBER: _ClassVar[int]
    DBSE_MM_FIELD_NUMBER: _ClassVar[int]
    AXIAL_DISPLACEMENT_MM_FIELD_NUMBER: _ClassVar[int]
    PRE_STRETCH_MM_FIELD_NUMBER: _ClassVar[int]
    ANGULAR_MISALIGNMENT_DEG_FIELD_NUMBER: _ClassVar[int]
    RADIAL_OFFSET_MM_FIELD_NUMBER: _ClassVar[int]
    MAX_OUTER_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    GEARBOX_FIELD_NUMBER: _ClassVar[int]
    SPEED_REDUCER_FIELD_NUMBER: _ClassVar[int]
    DIRECT_ON_LINE_START_FIELD_NUMBER: _ClassVar[int]
    API671_FIELD_NUMBER: _ClassVar[int]
    BACKUP_GEARS_FIELD_NUMBER: _ClassVar[int]
    LIMITED_SPACE_FIELD_NUMBER: _ClassVar[int]
    WEIGHT_SENSITIVE_FIELD_NUMBER: _ClassVar[int]
    ECONOMY_FIELD_NUMBER: _ClassVar[int]
    SYNCHRONOUS_MOTOR_FIELD_NUMBER: _ClassVar[int]
    FREQUENT_STARTS_OR_BRAKE_FIELD_NUMBER: _ClassVar[int]
    DRIVER_FRAME_FIELD_NUMBER: _ClassVar[int]
    power_kw: float
    torque_nm: float
    speed_rpm: float
    driver: str
    load: str
    driven_machine: str
    service_factor: float
    max_speed_rpm: float
    peak_torque_nm: float
    momentary_torque_nm: float
    driver_shaft_mm: float
    driven_shaft_mm: float
    dbse_mm: float
    axial_displacement_mm: float
    pre_stretch_mm: float
    angular_misalignment_deg: float
    radial_offset_mm: float
    max_outer_diameter_mm: float
    gearbox: bool
    speed_reducer: bool
    direct_on_line_start: bool
    api671: bool
    backup_gears: bool
    limited_space: bool
    weight_sensitive: bool
    economy: bool
    synchronous_motor: bool
    frequent_starts_or_brake: bool
    driver_frame: str
    def __init__(self, power_kw: _Optional[float] = ..., torque_nm: _Optional[float] = ..., speed_rpm: _Optional[float] = ..., driver: _Optional[str] = ..., load: _Optional[str] = ..., driven_machine: _Optional[str] = ..., service_factor: _Optional[float] = ..., max_speed_rpm: _Optional[float] = ..., peak_torque_nm: _Optional[float] = ..., momentary_torque_nm: _Optional[float] = ..., driver_shaft_mm: _Optional[float] = ..., driven_shaft_mm: _Optional[float] = ..., dbse_mm: _Optional[float] = ..., axial_displacement_mm: _Optional[float] = ..., pre_stretch_mm: _Optional[float] = ..., angular_misalignment_deg: _Optional[float] = ..., radial_offset_mm: _Optional[float] = ..., max_outer_diameter_mm: _Optional[float] = ..., gearbox: _Optional[bool] = ..., speed_reducer: _Optional[bool] = ..., direct_on_line_start: _Optional[bool] = ..., api671: _Optional[bool] = ..., backup_gears: _Optional[bool] = ..., limited_space: _Optional[bool] = ..., weight_sensitive: _Optional[bool] = ..., economy: _Optional[bool] = ..., synchronous_motor: _Optional[bool] = ..., frequent_starts_or_brake: _Optional[bool] = ..., driver_frame: _Optional[str] = ...) -> None: ...
