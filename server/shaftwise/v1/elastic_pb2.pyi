from google.protobuf.internal import containers as _containers
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class ElasticDuty(_message.Message):
    __slots__ = ("power_kw", "torque_nm", "speed_rpm", "mounting", "ambient_temperature_c", "min_speed_rpm", "overspeed_rpm", "overspeed_torque_nm", "peak_torque_nm", "momentary_torque_nm", "torque_range_nm", "vibratory_orders", "radial_offset_mm", "displacement_kind", "axial_displacement_mm", "dynamic_axial_displacement_mm", "angular_misalignment_deg", "driver_inertia_kgm2", "load_inertia_kgm2", "application_factor", "application", "speed_factor", "temperature_factor", "rating", "driver", "driven_machine", "dynamic_radial_offset_mm", "transient_radial_offset_mm")
    POWER_KW_FIELD_NUMBER: _ClassVar[int]
    TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    MOUNTING_FIELD_NUMBER: _ClassVar[int]
    AMBIENT_TEMPERATURE_C_FIELD_NUMBER: _ClassVar[int]
    MIN_SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    OVERSPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    OVERSPEED_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    PEAK_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    MOMENTARY_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    TORQUE_RANGE_NM_FIELD_NUMBER: _ClassVar[int]
    VIBRATORY_ORDERS_FIELD_NUMBER: _ClassVar[int]
    RADIAL_OFFSET_MM_FIELD_NUMBER: _ClassVar[int]
    DISPLACEMENT_KIND_FIELD_NUMBER: _ClassVar[int]
    AXIAL_DISPLACEMENT_MM_FIELD_NUMBER: _ClassVar[int]
    DYNAMIC_AXIAL_DISPLACEMENT_MM_FIELD_NUMBER: _ClassVar[int]
    ANGULAR_MISALIGNMENT_DEG_FIELD_NUMBER: _ClassVar[int]
    DRIVER_INERTIA_KGM2_FIELD_NUMBER: _ClassVar[int]
    LOAD_INERTIA_KGM2_FIELD_NUMBER: _ClassVar[int]
    APPLICATION_FACTOR_FIELD_NUMBER: _ClassVar[int]
    APPLICATION_FIELD_NUMBER: _ClassVar[int]
    SPEED_FACTOR_FIELD_NUMBER: _ClassVar[int]
    TEMPERATURE_FACTOR_FIELD_NUMBER: _ClassVar[int]
    RATING_FIELD_NUMBER: _ClassVar[int]
    DRIVER_FIELD_NUMBER: _ClassVar[int]
    DRIVEN_MACHINE_FIELD_NUMBER: _ClassVar[int]
    DYNAMIC_RADIAL_OFFSET_MM_FIELD_NUMBER: _ClassVar[int]
    TRANSIENT_RADIAL_OFFSET_MM_FIELD_NUMBER: _ClassVar[int]
    power_kw: float
    torque_nm: float
    speed_rpm: float
    mounting: str
    ambient_temperature_c: float
    min_speed_rpm: float
    overspeed_rpm: float
    overspeed_torque_nm: float
    peak_torque_nm: float
    momentary_torque_nm: float
    torque_range_nm: float
    vibratory_orders: _containers.RepeatedCompositeFieldContainer[VibratoryOrder]
    radial_offset_mm: float
    displacement_kind: str
    axial_displacement_mm: float
    dynamic_axial_displacement_mm: float
    angular_misalignment_deg: float
    driver_inertia_kgm2: float
    load_inertia_kgm2: float
    application_factor: float
    application: str
    speed_factor: float
    temperature_factor: float
    rating: ElasticRating
    driver: str
    driven_machine: str
    dynamic_radial_offset_mm: float
    transient_radial_offset_mm: float
    def __init__(self, power_kw: _Optional[float] = ..., torque_nm: _Optional[float] = ..., speed_rpm: _Optional[float] = ..., mounting: _Optional[str] = ..., ambient_temperature_c: _Optional[float] = ..., min_speed_rpm: _Optional[float] = ..., overspeed_rpm: _Optional[float] = ..., overspeed_torque_nm: _Optional[float] = ..., peak_torque_nm: _Optional[float] = ..., momentary_torque_nm: _Optional[float] = ..., torque_range_nm: _Optional[float] = ..., vibratory_orders: _Optional[_Iterable[_Union[VibratoryOrder, _Mapping]]] = ..., radial_offset_mm: _Optional[float] = ..., displacement_kind: _Optional[str] = ..., axial_displacement_mm: _Optional[float] = ..., dynamic_axial_displacement_mm: _Optional[float] = ..., angular_misalignment_deg: _Optional[float] = ..., driver_inertia_kgm2: _Optional[float] = ..., load_inertia_kgm2: _Optional[float] = ..., application_factor: _Optional[float] = ..., application: _Optional[str] = ..., speed_factor: _Optional[float] = ..., temperature_factor: _Optional[float] = ..., rating: _Optional[_Union[ElasticRating, _Mapping]] = ..., driver: _Optional[str] = ..., driven_machine: _Optional[str] = ..., dynamic_radial_offset_mm: _Optional[float] = ..., transient_radial_offset_mm: _Optional[float] = ...) -> None: ...

class VibratoryOrder(_message.Message):
    __slots__ = ("order", "torque_nm")
    ORDER_FIELD_NUMBER: _ClassVar[int]
    TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    order: float
    torque_nm: float
    def __init__(self, order: _Optional[float] = ..., torque_nm: _Optional[float] = ...) -> None: ...

class ElasticRating(_message.Message):
    __slots__ = ("name", "series", "material", "nominal_torque_nm", "peak_torque_nm", "momentary_torque_nm", "torque_range_nm", "vibratory_torque_nm", "power_loss_kw", "max_speed_rpm", "axial_displacement_mm", "radial_displacement_mm", "angular_displacement_deg", "torsional_stiffness_nm_rad", "relative_damping", "radial_stiffness_n_mm", "angular_stiffness_nm_deg", "element_rows", "axial_stiffness_n_mm", "outer_diameter_mm", "length_mm", "weight_kg", "inertia_kgm2")
    NAME_FIELD_NUMBER: _ClassVar[int]
    SERIES_FIELD_NUMBER: _ClassVar[int]
    MATERIAL_FIELD_NUMBER: _ClassVar[int]
    NOMINAL_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    PEAK_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    MOMENTARY_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    TORQUE_RANGE_NM_FIELD_NUMBER: _ClassVar[int]
    VIBRATORY_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    POWER_LOSS_KW_FIELD_NUMBER: _ClassVar[int]
    MAX_SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    AXIAL_DISPLACEMENT_MM_FIELD_NUMBER: _ClassVar[int]
    RADIAL_DISPLACEMENT_MM_FIELD_NUMBER: _ClassVar[int]
    ANGULAR_DISPLACEMENT_DEG_FIELD_NUMBER: _ClassVar[int]
    TORSIONAL_STIFFNESS_NM_RAD_FIELD_NUMBER: _ClassVar[int]
    RELATIVE_DAMPING_FIELD_NUMBER: _ClassVar[int]
    RADIAL_STIFFNESS_N_MM_FIELD_NUMBER: _ClassVar[int]
    ANGULAR_STIFFNESS_NM_DEG_FIELD_NUMBER: _ClassVar[int]
    ELEMENT_ROWS_FIELD_NUMBER: _ClassVar[int]
    AXIAL_STIFFNESS_N_MM_FIELD_NUMBER: _ClassVar[int]
    OUTER_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    LENGTH_MM_FIELD_NUMBER: _ClassVar[int]
    WEIGHT_KG_FIELD_NUMBER: _ClassVar[int]
    INERTIA_KGM2_FIELD_NUMBER: _ClassVar[int]
    name: str
    series: str
    material: str
    nominal_torque_nm: float
    peak_torque_nm: float
    momentary_torque_nm: float
    torque_range_nm: float
    vibratory_torque_nm: float
    power_loss_kw: float
    max_speed_rpm: float
    axial_displacement_mm: float
    radial_displacement_mm: float
    angular_displacement_deg: float
    torsional_stiffness_nm_rad: float
    relative_damping: float
    radial_stiffness_n_mm: float
    angular_stiffness_nm_deg: float
    element_rows: int
    axial_stiffness_n_mm: float
    outer_diameter_mm: float
    length_mm: float
    weight_kg: float
    inertia_kgm2: float
    def __init__(self, name: _Optional[str] = ..., series: _Optional[str] = ..., material: _Optional[str] = ..., nominal_torque_nm: _Optional[float] = ..., peak_torque_nm: _Optional[float] = ..., momentary_torque_nm: _Optional[float] = ..., torque_range_nm: _Optional[float] = ..., vibratory_torque_nm: _Optional[float] = ..., power_loss_kw: _Optional[float] = ..., max_speed_rpm: _Optional[float] = ..., axial_displacement_mm: _Optional[float] = ..., radial_displacement_mm: _Optional[float] = ..., angular_displacement_deg: _Optional[float] = ..., torsional_stiffness_nm_rad: _Optional[float] = ..., relative_damping: _Optional[float] = ..., radial_stiffness_n_mm: _Optional[float] = ..., angular_stiffness_nm_deg: _Optional[float] = ..., element_rows: _Optional[int] = ..., axial_stiffness_n_mm: _Optional[float] = ..., outer_diameter_mm: _Optional[float] = ..., length_mm: _Optional[float] = ..., weight_kg: _Optional[float] = ..., inertia_kgm2: _Optional[float] = ...) -> None: ...
