from google.protobuf.internal import containers as _containers
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class ShrinkDiscDuty(_message.Message):
    __slots__ = ("shaft_diameter_mm", "torque_nm", "power_kw", "speed_rpm", "load_cases", "hub_diameter_mm", "bending_moment_nm", "axial_force_n", "radial_force_n", "safety_factor", "shaft_yield_mpa", "hub_yield_mpa", "shaft_bore_mm", "tightening_ratio", "tightening_torque_nm", "screw_locks", "design", "y_mm", "socket_screws", "stiebel", "max_outer_diameter_mm", "max_width_mm", "driver", "driven_machine", "fit_clearance_mm")
    SHAFT_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    POWER_KW_FIELD_NUMBER: _ClassVar[int]
    SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    LOAD_CASES_FIELD_NUMBER: _ClassVar[int]
    HUB_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    BENDING_MOMENT_NM_FIELD_NUMBER: _ClassVar[int]
    AXIAL_FORCE_N_FIELD_NUMBER: _ClassVar[int]
    RADIAL_FORCE_N_FIELD_NUMBER: _ClassVar[int]
    SAFETY_FACTOR_FIELD_NUMBER: _ClassVar[int]
    SHAFT_YIELD_MPA_FIELD_NUMBER: _ClassVar[int]
    HUB_YIELD_MPA_FIELD_NUMBER: _ClassVar[int]
    SHAFT_BORE_MM_FIELD_NUMBER: _ClassVar[int]
    TIGHTENING_RATIO_FIELD_NUMBER: _ClassVar[int]
    TIGHTENING_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    SCREW_LOCKS_FIELD_NUMBER: _ClassVar[int]
    DESIGN_FIELD_NUMBER: _ClassVar[int]
    Y_MM_FIELD_NUMBER: _ClassVar[int]
    SOCKET_SCREWS_FIELD_NUMBER: _ClassVar[int]
    STIEBEL_FIELD_NUMBER: _ClassVar[int]
    MAX_OUTER_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    MAX_WIDTH_MM_FIELD_NUMBER: _ClassVar[int]
    DRIVER_FIELD_NUMBER: _ClassVar[int]
    DRIVEN_MACHINE_FIELD_NUMBER: _ClassVar[int]
    FIT_CLEARANCE_MM_FIELD_NUMBER: _ClassVar[int]
    shaft_diameter_mm: float
    torque_nm: float
    power_kw: float
    speed_rpm: float
    load_cases: _containers.RepeatedCompositeFieldContainer[LoadCase]
    hub_diameter_mm: float
    bending_moment_nm: float
    axial_force_n: float
    radial_force_n: float
    safety_factor: float
    shaft_yield_mpa: float
    hub_yield_mpa: float
    shaft_bore_mm: float
    tightening_ratio: float
    tightening_torque_nm: float
    screw_locks: bool
    design: str
    y_mm: float
    socket_screws: bool
    stiebel: bool
    max_outer_diameter_mm: float
    max_width_mm: float
    driver: str
    driven_machine: str
    fit_clearance_mm: float
    def __init__(self, shaft_diameter_mm: _Optional[float] = ..., torque_nm: _Optional[float] = ..., power_kw: _Optional[float] = ..., speed_rpm: _Optional[float] = ..., load_cases: _Optional[_Iterable[_Union[LoadCase, _Mapping]]] = ..., hub_diameter_mm: _Optional[float] = ..., bending_moment_nm: _Optional[float] = ..., axial_force_n: _Optional[float] = ..., radial_force_n: _Optional[float] = ..., safety_factor: _Optional[float] = ..., shaft_yield_mpa: _Optional[float] = ..., hub_yield_mpa: _Optional[float] = ..., shaft_bore_mm: _Optional[float] = ..., tightening_ratio: _Optional[float] = ..., tightening_torque_nm: _Optional[float] = ..., screw_locks: _Optional[bool] = ..., design: _Optional[str] = ..., y_mm: _Optional[float] = ..., socket_screws: _Optional[bool] = ..., stiebel: _Optional[bool] = ..., max_outer_diameter_mm: _Optional[float] = ..., max_width_mm: _Optional[float] = ..., driver: _Optional[str] = ..., driven_machine: _Optional[str] = ..., fit_clearance_mm: _Optional[float] = ...) -> None: ...

class LoadCase(_message.Message):
    __slots__ = ("torque_nm", "bending_moment_nm", "axial_force_n", "radial_force_n")
    TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    BENDING_MOMENT_NM_FIELD_NUMBER: _ClassVar[int]
    AXIAL_FORCE_N_FIELD_NUMBER: _ClassVar[int]
    RADIAL_FORCE_N_FIELD_NUMBER: _ClassVar[int]
    torque_nm: float
    bending_moment_nm: float
    axial_force_n: float
    radial_force_n: float
    def __init__(self, torque_nm: _Optional[float] = ..., bending_moment_nm: _Optional[float] = ..., axial_force_n: _Optional[float] = ..., radial_force_n: _Optional[float] = ...) -> None: ...
