from google.protobuf.internal import containers as _containers
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class ShrinkDiscDuty(_message.Message):
    __slots__ = ("shaft_diameter_mm", "torque_nm", "power_kw", "speed_rpm", "load_cases", "hub_diameter_mm", "bending_moment_nm", "axial_force_n", "radial_force_n", "safety_factor", "shaft_yield_mpa", "hub_yield_mpa", "shaft_bore_mm", "tightening_ratio", "tightening_torque_nm", "screw_locks", "design", "y_mm", "socket_screws", "stiebel", "max_outer_diameter_mm", "max_width_mm", "driver", "driven_machine", "fit_clearance_mm", "rating")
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
    RATING_FIELD_NUMBER: _ClassVar[int]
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
    rating: ShrinkDiscRating
    def __init__(self, shaft_diameter_mm: _Optional[float] = ..., torque_nm: _Optional[float] = ..., power_kw: _Optional[float] = ..., speed_rpm: _Optional[float] = ..., load_cases: _Optional[_Iterable[_Union[LoadCase, _Mapping]]] = ..., hub_diameter_mm: _Optional[float] = ..., bending_moment_nm: _Optional[float] = ..., axial_force_n: _Optional[float] = ..., radial_force_n: _Optional[float] = ..., safety_factor: _Optional[float] = ..., shaft_yield_mpa: _Optional[float] = ..., hub_yield_mpa: _Optional[float] = ..., shaft_bore_mm: _Optional[float] = ..., tightening_ratio: _Optional[float] = ..., tightening_torque_nm: _Optional[float] = ..., screw_locks: _Optional[bool] = ..., design: _Optional[str] = ..., y_mm: _Optional[float] = ..., socket_screws: _Optional[bool] = ..., stiebel: _Optional[bool] = ..., max_outer_diameter_mm: _Optional[float] = ..., max_width_mm: _Optional[float] = ..., driver: _Optional[str] = ..., driven_machine: _Optional[str] = ..., fit_clearance_mm: _Optional[float] = ..., rating: _Optional[_Union[ShrinkDiscRating, _Mapping]] = ...) -> None: ...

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

class ShrinkDiscRating(_message.Message):
    __slots__ = ("name", "series", "design", "hub_diameter_mm", "shaft_diameter_mm", "max_torque_nm", "outer_diameter_mm", "ring_length_mm", "excess_length_mm", "chamfer_mm", "width_mm", "guard_width_mm", "pitch_circle_mm", "attachment_mm", "tightening_torque_nm", "screws", "hole_diameter_mm", "screw", "screw_standard", "bolt_class", "whole_screw_length_mm", "max_speed_rpm", "hub_pressure_mpa", "inertia_kgm2", "weight_kg", "min_shaft_yield_mpa", "min_hub_yield_mpa")
    NAME_FIELD_NUMBER: _ClassVar[int]
    SERIES_FIELD_NUMBER: _ClassVar[int]
    DESIGN_FIELD_NUMBER: _ClassVar[int]
    HUB_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    SHAFT_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    MAX_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    OUTER_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    RING_LENGTH_MM_FIELD_NUMBER: _ClassVar[int]
    EXCESS_LENGTH_MM_FIELD_NUMBER: _ClassVar[int]
    CHAMFER_MM_FIELD_NUMBER: _ClassVar[int]
    WIDTH_MM_FIELD_NUMBER: _ClassVar[int]
    GUARD_WIDTH_MM_FIELD_NUMBER: _ClassVar[int]
    PITCH_CIRCLE_MM_FIELD_NUMBER: _ClassVar[int]
    ATTACHMENT_MM_FIELD_NUMBER: _ClassVar[int]
    TIGHTENING_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    SCREWS_FIELD_NUMBER: _ClassVar[int]
    HOLE_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    SCREW_FIELD_NUMBER: _ClassVar[int]
    SCREW_STANDARD_FIELD_NUMBER: _ClassVar[int]
    BOLT_CLASS_FIELD_NUMBER: _ClassVar[int]
    WHOLE_SCREW_LENGTH_MM_FIELD_NUMBER: _ClassVar[int]
    MAX_SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    HUB_PRESSURE_MPA_FIELD_NUMBER: _ClassVar[int]
    INERTIA_KGM2_FIELD_NUMBER: _ClassVar[int]
    WEIGHT_KG_FIELD_NUMBER: _ClassVar[int]
    MIN_SHAFT_YIELD_MPA_FIELD_NUMBER: _ClassVar[int]
    MIN_HUB_YIELD_MPA_FIELD_NUMBER: _ClassVar[int]
    name: str
    series: str
    design: str
    hub_diameter_mm: float
    shaft_diameter_mm: float
    max_torque_nm: float
    outer_diameter_mm: float
    ring_length_mm: float
    excess_length_mm: float
    chamfer_mm: float
    width_mm: float
    guard_width_mm: float
    pitch_circle_mm: float
    attachment_mm: float
    tightening_torque_nm: float
    screws: float
    hole_diameter_mm: float
    screw: str
    screw_standard: str
    bolt_class: str
    whole_screw_length_mm: float
    max_speed_rpm: float
    hub_pressure_mpa: float
    inertia_kgm2: float
    weight_kg: float
    min_shaft_yield_mpa: float
    min_hub_yield_mpa: float
    def __init__(self, name: _Optional[str] = ..., series: _Optional[str] = ..., design: _Optional[str] = ..., hub_diameter_mm: _Optional[float] = ..., shaft_diameter_mm: _Optional[float] = ..., max_torque_nm: _Optional[float] = ..., outer_diameter_mm: _Optional[float] = ..., ring_length_mm: _Optional[float] = ..., excess_length_mm: _Optional[float] = ..., chamfer_mm: _Optional[float] = ..., width_mm: _Optional[float] = ..., guard_width_mm: _Optional[float] = ..., pitch_circle_mm: _Optional[float] = ..., attachment_mm: _Optional[float] = ..., tightening_torque_nm: _Optional[float] = ..., screws: _Optional[float] = ..., hole_diameter_mm: _Optional[float] = ..., screw: _Optional[str] = ..., screw_standard: _Optional[str] = ..., bolt_class: _Optional[str] = ..., whole_screw_length_mm: _Optional[float] = ..., max_speed_rpm: _Optional[float] = ..., hub_pressure_mpa: _Optional[float] = ..., inertia_kgm2: _Optional[float] = ..., weight_kg: _Optional[float] = ..., min_shaft_yield_mpa: _Optional[float] = ..., min_hub_yield_mpa: _Optional[float] = ...) -> None: ...
