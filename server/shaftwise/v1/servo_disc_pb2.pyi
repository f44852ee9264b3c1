from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from typing import ClassVar as _ClassVar, Optional as _Optional

DESCRIPTOR: _descriptor.FileDescriptor

class ServoDiscDuty(_message.Message):
    __slots__ = ("torque_nm", "power_kw", "speed_rpm", "driver_shaft_mm", "driven_shaft_mm", "peak_torque_nm", "motion", "starts_per_hour", "ambient_temperature_c", "stages", "load_peak_torque_nm", "operating_factor", "driver_inertia_kgm2", "load_inertia_kgm2", "keyway", "shaft_tolerance", "radial_offset_mm", "axial_displacement_mm", "angular_misalignment_deg", "max_outer_diameter_mm", "max_length_mm", "driver", "driven_machine", "driver_frame")
    TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    POWER_KW_FIELD_NUMBER: _ClassVar[int]
    SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    DRIVER_SHAFT_MM_FIELD_NUMBER: _ClassVar[int]
    DRIVEN_SHAFT_MM_FIELD_NUMBER: _ClassVar[int]
    PEAK_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    MOTION_FIELD_NUMBER: _ClassVar[int]
    STARTS_PER_HOUR_FIELD_NUMBER: _ClassVar[int]
    AMBIENT_TEMPERATURE_C_FIELD_NUMBER: _ClassVar[int]
    STAGES_FIELD_NUMBER: _ClassVar[int]
    LOAD_PEAK_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    OPERATING_FACTOR_FIELD_NUMBER: _ClassVar[int]
    DRIVER_INERTIA_KGM2_FIELD_NUMBER: _ClassVar[int]
    LOAD_INERTIA_KGM2_FIELD_NUMBER: _ClassVar[int]
    KEYWAY_FIELD_NUMBER: _ClassVar[int]
    SHAFT_TOLERANCE_FIELD_NUMBER: _ClassVar[int]
    RADIAL_OFFSET_MM_FIELD_NUMBER: _ClassVar[int]
    AXIAL_DISPLACEMENT_MM_FIELD_NUMBER: _ClassVar[int]
    ANGULAR_MISALIGNMENT_DEG_FIELD_NUMBER: _ClassVar[int]
    MAX_OUTER_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    MAX_LENGTH_MM_FIELD_NUMBER: _ClassVar[int]
    DRIVER_FIELD_NUMBER: _ClassVar[int]
    DRIVEN_MACHINE_FIELD_NUMBER: _ClassVar[int]
    DRIVER_FRAME_FIELD_NUMBER: _ClassVar[int]
    torque_nm: float
    power_kw: float
    speed_rpm: float
    driver_shaft_mm: float
    driven_shaft_mm: float
    peak_torque_nm: float
    motion: str
    starts_per_hour: float
    ambient_temperature_c: float
    stages: int
    load_peak_torque_nm: float
    operating_factor: float
    driver_inertia_kgm2: float
    load_inertia_kgm2: float
    keyway: bool
    shaft_tolerance: str
    radial_offset_mm: float
    axial_displacement_mm: float
    angular_misalignment_deg: float
    max_outer_diameter_mm: float
    max_length_mm: float
    driver: str
    driven_machine: str
    driver_frame: str
    def __init__(self, torque_nm: _Optional[float] = ..., power_kw: _Optional[float] = ..., speed_rpm: _Optional[float] = ..., driver_shaft_mm: _Optional[float] = ..., driven_shaft_mm: _Optional[float] = ..., peak_torque_nm: _Optional[float] = ..., motion: _Optional[str] = ..., starts_per_hour: _Optional[float] = ..., ambient_temperature_c: _Optional[float] = ..., stages: _Optional[int] = ..., load_peak_torque_nm: _Optional[float] = ..., operating_factor: _Optional[float] = ..., driver_inertia_kgm2: _Optional[float] = ..., load_inertia_kgm2: _Optional[float] = ..., keyway: _Optional[bool] = ..., shaft_tolerance: _Optional[str] = ..., radial_offset_mm: _Optional[float] = ..., axial_displacement_mm: _Optional[float] = ..., angular_misalignment_deg: _Optional[float] = ..., max_outer_diameter_mm: _Optional[float] = ..., max_length_mm: _Optional[float] = ..., driver: _Optional[str] = ..., driven_machine: _Optional[str] = ..., driver_frame: _Optional[str] = ...) -> None: ...
