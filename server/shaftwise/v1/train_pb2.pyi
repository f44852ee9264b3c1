from google.protobuf import struct_pb2 as _struct_pb2
from shaftwise.v1 import answer_pb2 as _answer_pb2
from google.protobuf.internal import containers as _containers
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class TrainElement(_message.Message):
    __slots__ = ("machine", "connection", "gearbox")
    MACHINE_FIELD_NUMBER: _ClassVar[int]
    CONNECTION_FIELD_NUMBER: _ClassVar[int]
    GEARBOX_FIELD_NUMBER: _ClassVar[int]
    machine: Machine
    connection: Connection
    gearbox: Gearbox
    def __init__(self, machine: _Optional[_Union[Machine, _Mapping]] = ..., connection: _Optional[_Union[Connection, _Mapping]] = ..., gearbox: _Optional[_Union[Gearbox, _Mapping]] = ...) -> None: ...

class Machine(_message.Message):
    __slots__ = ("kind", "name", "power_kw", "torque_nm", "speed_rpm", "min_speed_rpm", "max_speed_rpm", "peak_torque_nm", "overload_factor", "momentary_torque_nm", "shaft_mm", "frame", "inertia_kgm2", "shaft_stiffness_nm_rad", "load", "service_factor", "vfd", "line_frequency_hz", "poles", "cylinders", "strokes", "blades", "starts_per_hour", "direct_on_line_start", "reversing", "ambient_temperature_c", "api671")
    KIND_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    POWER_KW_FIELD_NUMBER: _ClassVar[int]
    TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    MIN_SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    MAX_SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    PEAK_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    OVERLOAD_FACTOR_FIELD_NUMBER: _ClassVar[int]
    MOMENTARY_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    SHAFT_MM_FIELD_NUMBER: _ClassVar[int]
    FRAME_FIELD_NUMBER: _ClassVar[int]
    INERTIA_KGM2_FIELD_NUMBER: _ClassVar[int]
    SHAFT_STIFFNESS_NM_RAD_FIELD_NUMBER: _ClassVar[int]
    LOAD_FIELD_NUMBER: _ClassVar[int]
    SERVICE_FACTOR_FIELD_NUMBER: _ClassVar[int]
    VFD_FIELD_NUMBER: _ClassVar[int]
    LINE_FREQUENCY_HZ_FIELD_NUMBER: _ClassVar[int]
    POLES_FIELD_NUMBER: _ClassVar[int]
    CYLINDERS_FIELD_NUMBER: _ClassVar[int]
    STROKES_FIELD_NUMBER: _ClassVar[int]
    BLADES_FIELD_NUMBER: _ClassVar[int]
    STARTS_PER_HOUR_FIELD_NUMBER: _ClassVar[int]
    DIRECT_ON_LINE_START_FIELD_NUMBER: _ClassVar[int]
    REVERSING_FIELD_NUMBER: _ClassVar[int]
    AMBIENT_TEMPERATURE_C_FIELD_NUMBER: _ClassVar[int]
    API671_FIELD_NUMBER: _ClassVar[int]
    kind: str
    name: str
    power_kw: float
    torque_nm: float
    speed_rpm: float
    min_speed_rpm: float
    max_speed_rpm: float
    peak_torque_nm: float
    overload_factor: float
    momentary_torque_nm: float
    shaft_mm: float
    frame: str
    inertia_kgm2: float
    shaft_stiffness_nm_rad: float
    load: str
    service_factor: float
    vfd: bool
    line_frequency_hz: float
    poles: int
    cylinders: int
    strokes: int
    blades: int
    starts_per_hour: float
    direct_on_line_start: bool
    reversing: bool
    ambient_temperature_c: float
    api671: bool
    def __init__(self, kind: _Optional[str] = ..., name: _Optional[str] = ..., power_kw: _Optional[float] = ..., torque_nm: _Optional[float] = ..., speed_rpm: _Optional[float] = ..., min_speed_rpm: _Optional[float] = ..., max_speed_rpm: _Optional[float] = ..., peak_torque_nm: _Optional[float] = ..., overload_factor: _Optional[float] = ..., momentary_torque_nm: _Optional[float] = ..., shaft_mm: _Optional[float] = ..., frame: _Optional[str] = ..., inertia_kgm2: _Optional[float] = ..., shaft_stiffness_nm_rad: _Optional[float] = ..., load: _Optional[str] = ..., service_factor: _Optional[float] = ..., vfd: _Optional[bool] = ..., line_frequency_hz: _Optional[float] = ..., poles: _Optional[int] = ..., cylinders: _Optional[int] = ..., strokes: _Optional[int] = ..., blades: _Optional[int] = ..., starts_per_hour: _Optional[float] = ..., direct_on_line_start: _Optional[bool] = ..., reversing: _Optional[bool] = ..., ambient_temperature_c: _Optional[float] = ..., api671: _Optional[bool] = ...) -> None: ...

class Gearbox(_message.Message):
    __slots__ = ("ratio", "name", "efficiency", "input_shaft_mm", "output_shaft_mm", "hollow_output_shaft", "hub_diameter_mm", "inertia_kgm2", "output_inertia_kgm2", "input_shaft_stiffness_nm_rad", "output_shaft_stiffness_nm_rad")
    RATIO_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    EFFICIENCY_FIELD_NUMBER: _ClassVar[int]
    INPUT_SHAFT_MM_FIELD_NUMBER: _ClassVar[int]
    OUTPUT_SHAFT_MM_FIELD_NUMBER: _ClassVar[int]
    HOLLOW_OUTPUT_SHAFT_FIELD_NUMBER: _ClassVar[int]
    HUB_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    INERTIA_KGM2_FIELD_NUMBER: _ClassVar[int]
    OUTPUT_INERTIA_KGM2_FIELD_NUMBER: _ClassVar[int]
    INPUT_SHAFT_STIFFNESS_NM_RAD_FIELD_NUMBER: _ClassVar[int]
    OUTPUT_SHAFT_STIFFNESS_NM_RAD_FIELD_NUMBER: _ClassVar[int]
    ratio: float
    name: str
    efficiency: float
    input_shaft_mm: float
    output_shaft_mm: float
    hollow_output_shaft: bool
    hub_diameter_mm: float
    inertia_kgm2: float
    output_inertia_kgm2: float
    input_shaft_stiffness_nm_rad: float
    output_shaft_stiffness_nm_rad: float
    def __init__(self, ratio: _Optional[float] = ..., name: _Optional[str] = ..., efficiency: _Optional[float] = ..., input_shaft_mm: _Optional[float] = ..., output_shaft_mm: _Optional[float] = ..., hollow_output_shaft: _Optional[bool] = ..., hub_diameter_mm: _Optional[float] = ..., inertia_kgm2: _Optional[float] = ..., output_inertia_kgm2: _Optional[float] = ..., input_shaft_stiffness_nm_rad: _Optional[float] = ..., output_shaft_stiffness_nm_rad: _Optional[float] = ...) -> None: ...

class Connection(_message.Message):
    __slots__ = ("name", "family", "part", "inputs", "count", "torque_share", "stiffness_nm_rad", "inertia_kgm2")
    NAME_FIELD_NUMBER: _ClassVar[int]
    FAMILY_FIELD_NUMBER: _ClassVar[int]
    PART_FIELD_NUMBER: _ClassVar[int]
    INPUTS_FIELD_NUMBER: _ClassVar[int]
    COUNT_FIELD_NUMBER: _ClassVar[int]
    TORQUE_SHARE_FIELD_NUMBER: _ClassVar[int]
    STIFFNESS_NM_RAD_FIELD_NUMBER: _ClassVar[int]
    INERTIA_KGM2_FIELD_NUMBER: _ClassVar[int]
    name: str
    family: str
    part: str
    inputs: _struct_pb2.Struct
    count: int
    torque_share: float
    stiffness_nm_rad: float
    inertia_kgm2: float
    def __init__(self, name: _Optional[str] = ..., family: _Optional[str] = ..., part: _Optional[str] = ..., inputs: _Optional[_Union[_struct_pb2.Struct, _Mapping]] = ..., count: _Optional[int] = ..., torque_share: _Optional[float] = ..., stiffness_nm_rad: _Optional[float] = ..., inertia_kgm2: _Optional[float] = ...) -> None: ...

class Station(_message.Message):
    __slots__ = ("index", "name", "role", "speed_rpm", "torque_nm", "ratio")
    INDEX_FIELD_NUMBER: _ClassVar[int]
    NAME_FIELD_NUMBER: _ClassVar[int]
    ROLE_FIELD_NUMBER: _ClassVar[int]
    SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    RATIO_FIELD_NUMBER: _ClassVar[int]
    index: int
    name: str
    role: str
    speed_rpm: float
    torque_nm: float
    ratio: float
    def __init__(self, index: _Optional[int] = ..., name: _Optional[str] = ..., role: _Optional[str] = ..., speed_rpm: _Optional[float] = ..., torque_nm: _Optional[float] = ..., ratio: _Optional[float] = ...) -> None: ...

class FamilyVerdict(_message.Message):
    __slots__ = ("family", "verdict", "reason")
    FAMILY_FIELD_NUMBER: _ClassVar[int]
    VERDICT_FIELD_NUMBER: _ClassVar[int]
    REASON_FIELD_NUMBER: _ClassVar[int]
    family: str
    verdict: str
    reason: str
    def __init__(self, family: _Optional[str] = ..., verdict: _Optional[str] = ..., reason: _Optional[str] = ...) -> None: ...

class BillLine(_message.Message):
    __slots__ = ("connection", "quantity", "family", "part", "order_code", "vendor", "price")
    CONNECTION_FIELD_NUMBER: _ClassVar[int]
    QUANTITY_FIELD_NUMBER: _ClassVar[int]
    FAMILY_FIELD_NUMBER: _ClassVar[int]
    PART_FIELD_NUMBER: _ClassVar[int]
    ORDER_CODE_FIELD_NUMBER: _ClassVar[int]
    VENDOR_FIELD_NUMBER: _ClassVar[int]
    PRICE_FIELD_NUMBER: _ClassVar[int]
    connection: str
    quantity: int
    family: str
    part: str
    order_code: str
    vendor: str
    price: _answer_pb2.Price
    def __init__(self, connection: _Optional[str] = ..., quantity: _Optional[int] = ..., family: _Optional[str] = ..., part: _Optional[str] = ..., order_code: _Optional[str] = ..., vendor: _Optional[str] = ..., price: _Optional[_Union[_answer_pb2.Price, _Mapping]] = ...) -> None: ...

class BillTotal(_message.Message):
    __slots__ = ("amount", "currency", "complete")
    AMOUNT_FIELD_NUMBER: _ClassVar[int]
    CURRENCY_FIELD_NUMBER: _ClassVar[int]
    COMPLETE_FIELD_NUMBER: _ClassVar[int]
    amount: float
    currency: str
    complete: bool
    def __init__(self, amount: _Optional[float] = ..., currency: _Optional[str] = ..., complete: _Optional[bool] = ...) -> None: ...

class TorsionalScreen(_message.Message):
    __slots__ = ("modes", "excitations", "resonances", "min_speed_rpm", "max_speed_rpm", "steps")
    MODES_FIELD_NUMBER: _ClassVar[int]
    EXCITATIONS_FIELD_NUMBER: _ClassVar[int]
    RESONANCES_FIELD_NUMBER: _ClassVar[int]
    MIN_SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    MAX_SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    STEPS_FIELD_NUMBER: _ClassVar[int]
    modes: _containers.RepeatedCompositeFieldContainer[Mode]
    excitations: _containers.RepeatedCompositeFieldContainer[Excitation]
    resonances: _containers.RepeatedCompositeFieldContainer[Resonance]
    min_speed_rpm: float
    max_speed_rpm: float
    steps: _containers.RepeatedCompositeFieldContainer[_answer_pb2.Step]
    def __init__(self, modes: _Optional[_Iterable[_Union[Mode, _Mapping]]] = ..., excitations: _Optional[_Iterable[_Union[Excitation, _Mapping]]] = ..., resonances: _Optional[_Iterable[_Union[Resonance, _Mapping]]] = ..., min_speed_rpm: _Optional[float] = ..., max_speed_rpm: _Optional[float] = ..., steps: _Optional[_Iterable[_Union[_answer_pb2.Step, _Mapping]]] = ...) -> None: ...

class Mode(_message.Message):
    __slots__ = ("frequency_hz", "lowest_hz", "highest_hz")
    FREQUENCY_HZ_FIELD_NUMBER: _ClassVar[int]
    LOWEST_HZ_FIELD_NUMBER: _ClassVar[int]
    HIGHEST_HZ_FIELD_NUMBER: _ClassVar[int]
    frequency_hz: float
    lowest_hz: float
    highest_hz: float
    def __init__(self, frequency_hz: _Optional[float] = ..., lowest_hz: _Optional[float] = ..., highest_hz: _Optional[float] = ...) -> None: ...

class Excitation(_message.Message):
    __slots__ = ("name", "rule", "order", "lowest_hz", "highest_hz", "margin_percent")
    NAME_FIELD_NUMBER: _ClassVar[int]
    RULE_FIELD_NUMBER: _ClassVar[int]
    ORDER_FIELD_NUMBER: _ClassVar[int]
    LOWEST_HZ_FIELD_NUMBER: _ClassVar[int]
    HIGHEST_HZ_FIELD_NUMBER: _ClassVar[int]
    MARGIN_PERCENT_FIELD_NUMBER: _ClassVar[int]
    name: str
    rule: str
    order: float
    lowest_hz: float
    highest_hz: float
    margin_percent: float
    def __init__(self, name: _Optional[str] = ..., rule: _Optional[str] = ..., order: _Optional[float] = ..., lowest_hz: _Optional[float] = ..., highest_hz: _Optional[float] = ..., margin_percent: _Optional[float] = ...) -> None: ...

class Resonance(_message.Message):
    __slots__ = ("mode", "excitation", "separation_percent", "speed_rpm")
    MODE_FIELD_NUMBER: _ClassVar[int]
    EXCITATION_FIELD_NUMBER: _ClassVar[int]
    SEPARATION_PERCENT_FIELD_NUMBER: _ClassVar[int]
    SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    mode: int
    excitation: str
    separation_percent: float
    speed_rpm: float
    def __init__(self, mode: _Optional[int] = ..., excitation: _Optional[str] = ..., separation_percent: _Optional[float] = ..., speed_rpm: _Optional[float] = ...) -> None: ...
