from google.protobuf.internal import containers as _containers
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from collections.abc import Iterable as _Iterable, Mapping as _Mapping
from typing import ClassVar as _ClassVar, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class CardanDuty(_message.Message):
    __slots__ = ("power_kw", "torque_nm", "speed_rpm", "driver", "load", "driven_machine", "service_factor", "angle_deg", "second_angle_deg", "coplanar", "horizontal_angle_deg", "vertical_angle_deg", "second_horizontal_angle_deg", "second_vertical_angle_deg", "geometry", "reversing", "required_life_h", "max_speed_rpm", "fork_phase_deg", "peak_torque_nm", "max_angle_deg", "length_mm", "stroke_mm", "tube_wall_mm", "max_swing_diameter_mm", "version", "duty_cycle", "spline_pitch_diameter_mm", "spline_coating", "continuous_axial_movement", "min_speed_rpm", "motor_speed_rpm", "gear_ratio", "overload_factor", "ambient_temperature_c", "vertical", "flange_diameter_mm", "flange_pitch_circle_mm", "flange_centring_mm", "flange_holes", "flange_hole_diameter_mm", "enlarged_flange", "mill", "rating")
    POWER_KW_FIELD_NUMBER: _ClassVar[int]
    TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    DRIVER_FIELD_NUMBER: _ClassVar[int]
    LOAD_FIELD_NUMBER: _ClassVar[int]
    DRIVEN_MACHINE_FIELD_NUMBER: _ClassVar[int]
    SERVICE_FACTOR_FIELD_NUMBER: _ClassVar[int]
    ANGLE_DEG_FIELD_NUMBER: _ClassVar[int]
    SECOND_ANGLE_DEG_FIELD_NUMBER: _ClassVar[int]
    COPLANAR_FIELD_NUMBER: _ClassVar[int]
    HORIZONTAL_ANGLE_DEG_FIELD_NUMBER: _ClassVar[int]
    VERTICAL_ANGLE_DEG_FIELD_NUMBER: _ClassVar[int]
    SECOND_HORIZONTAL_ANGLE_DEG_FIELD_NUMBER: _ClassVar[int]
    SECOND_VERTICAL_ANGLE_DEG_FIELD_NUMBER: _ClassVar[int]
    GEOMETRY_FIELD_NUMBER: _ClassVar[int]
    REVERSING_FIELD_NUMBER: _ClassVar[int]
    REQUIRED_LIFE_H_FIELD_NUMBER: _ClassVar[int]
    MAX_SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    FORK_PHASE_DEG_FIELD_NUMBER: _ClassVar[int]
    PEAK_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    MAX_ANGLE_DEG_FIELD_NUMBER: _ClassVar[int]
    LENGTH_MM_FIELD_NUMBER: _ClassVar[int]
    STROKE_MM_FIELD_NUMBER: _ClassVar[int]
    TUBE_WALL_MM_FIELD_NUMBER: _ClassVar[int]
    MAX_SWING_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    VERSION_FIELD_NUMBER: _ClassVar[int]
    DUTY_CYCLE_FIELD_NUMBER: _ClassVar[int]
    SPLINE_PITCH_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    SPLINE_COATING_FIELD_NUMBER: _ClassVar[int]
    CONTINUOUS_AXIAL_MOVEMENT_FIELD_NUMBER: _ClassVar[int]
    MIN_SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    MOTOR_SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    GEAR_RATIO_FIELD_NUMBER: _ClassVar[int]
    OVERLOAD_FACTOR_FIELD_NUMBER: _ClassVar[int]
    AMBIENT_TEMPERATURE_C_FIELD_NUMBER: _ClassVar[int]
    VERTICAL_FIELD_NUMBER: _ClassVar[int]
    FLANGE_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    FLANGE_PITCH_CIRCLE_MM_FIELD_NUMBER: _ClassVar[int]
    FLANGE_CENTRING_MM_FIELD_NUMBER: _ClassVar[int]
    FLANGE_HOLES_FIELD_NUMBER: _ClassVar[int]
    FLANGE_HOLE_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    ENLARGED_FLANGE_FIELD_NUMBER: _ClassVar[int]
    MILL_FIELD_NUMBER: _ClassVar[int]
    RATING_FIELD_NUMBER: _ClassVar[int]
    power_kw: float
    torque_nm: float
    speed_rpm: float
    driver: str
    load: str
    driven_machine: str
    service_factor: float
    angle_deg: float
    second_angle_deg: float
    coplanar: bool
    horizontal_angle_deg: float
    vertical_angle_deg: float
    second_horizontal_angle_deg: float
    second_vertical_angle_deg: float
    geometry: Geometry
    reversing: bool
    required_life_h: float
    max_speed_rpm: float
    fork_phase_deg: float
    peak_torque_nm: float
    max_angle_deg: float
    length_mm: float
    stroke_mm: float
    tube_wall_mm: float
    max_swing_diameter_mm: float
    version: str
    duty_cycle: _containers.RepeatedCompositeFieldContainer[DutyStep]
    spline_pitch_diameter_mm: float
    spline_coating: str
    continuous_axial_movement: bool
    min_speed_rpm: float
    motor_speed_rpm: float
    gear_ratio: float
    overload_factor: float
    ambient_temperature_c: float
    vertical: bool
    flange_diameter_mm: float
    flange_pitch_circle_mm: float
    flange_centring_mm: float
    flange_holes: int
    flange_hole_diameter_mm: float
    enlarged_flange: bool
    mill: MillStand
    rating: CardanRating
    def __init__(self, power_kw: _Optional[float] = ..., torque_nm: _Optional[float] = ..., speed_rpm: _Optional[float] = ..., driver: _Optional[str] = ..., load: _Optional[str] = ..., driven_machine: _Optional[str] = ..., service_factor: _Optional[float] = ..., angle_deg: _Optional[float] = ..., second_angle_deg: _Optional[float] = ..., coplanar: _Optional[bool] = ..., horizontal_angle_deg: _Optional[float] = ..., vertical_angle_deg: _Optional[float] = ..., second_horizontal_angle_deg: _Optional[float] = ..., second_vertical_angle_deg: _Optional[float] = ..., geometry: _Optional[_Union[Geometry, _Mapping]] = ..., reversing: _Optional[bool] = ..., required_life_h: _Optional[float] = ..., max_speed_rpm: _Optional[float] = ..., fork_phase_deg: _Optional[float] = ..., peak_torque_nm: _Optional[float] = ..., max_angle_deg: _Optional[float] = ..., length_mm: _Optional[float] = ..., stroke_mm: _Optional[float] = ..., tube_wall_mm: _Optional[float] = ..., max_swing_diameter_mm: _Optional[float] = ..., version: _Optional[str] = ..., duty_cycle: _Optional[_Iterable[_Union[DutyStep, _Mapping]]] = ..., spline_pitch_diameter_mm: _Optional[float] = ..., spline_coating: _Optional[str] = ..., continuous_axial_movement: _Optional[bool] = ..., min_speed_rpm: _Optional[float] = ..., motor_speed_rpm: _Optional[float] = ..., gear_ratio: _Optional[float] = ..., overload_factor: _Optional[float] = ..., ambient_temperature_c: _Optional[float] = ..., vertical: _Optional[bool] = ..., flange_diameter_mm: _Optional[float] = ..., flange_pitch_circle_mm: _Optional[float] = ..., flange_centring_mm: _Optional[float] = ..., flange_holes: _Optional[int] = ..., flange_hole_diameter_mm: _Optional[float] = ..., enlarged_flange: _Optional[bool] = ..., mill: _Optional[_Union[MillStand, _Mapping]] = ..., rating: _Optional[_Union[CardanRating, _Mapping]] = ...) -> None: ...

class Geometry(_message.Message):
    __slots__ = ("driver_joint", "driven_joint", "driver_axis", "driven_axis")
    DRIVER_JOINT_FIELD_NUMBER: _ClassVar[int]
    DRIVEN_JOINT_FIELD_NUMBER: _ClassVar[int]
    DRIVER_AXIS_FIELD_NUMBER: _ClassVar[int]
    DRIVEN_AXIS_FIELD_NUMBER: _ClassVar[int]
    driver_joint: Point
    driven_joint: Point
    driver_axis: Direction
    driven_axis: Direction
    def __init__(self, driver_joint: _Optional[_Union[Point, _Mapping]] = ..., driven_joint: _Optional[_Union[Point, _Mapping]] = ..., driver_axis: _Optional[_Union[Direction, _Mapping]] = ..., driven_axis: _Optional[_Union[Direction, _Mapping]] = ...) -> None: ...

class Point(_message.Message):
    __slots__ = ("x_mm", "y_mm", "z_mm")
    X_MM_FIELD_NUMBER: _ClassVar[int]
    Y_MM_FIELD_NUMBER: _ClassVar[int]
    Z_MM_FIELD_NUMBER: _ClassVar[int]
    x_mm: float
    y_mm: float
    z_mm: float
    def __init__(self, x_mm: _Optional[float] = ..., y_mm: _Optional[float] = ..., z_mm: _Optional[float] = ...) -> None: ...

class Direction(_message.Message):
    __slots__ = ("x", "y", "z")
    X_FIELD_NUMBER: _ClassVar[int]
    Y_FIELD_NUMBER: _ClassVar[int]
    Z_FIELD_NUMBER: _ClassVar[int]
    x: float
    y: float
    z: float
    def __init__(self, x: _Optional[float] = ..., y: _Optional[float] = ..., z: _Optional[float] = ...) -> None: ...

class DutyStep(_message.Message):
    __slots__ = ("share_percent", "torque_nm", "speed_rpm", "angle_deg")
    SHARE_PERCENT_FIELD_NUMBER: _ClassVar[int]
    TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    ANGLE_DEG_FIELD_NUMBER: _ClassVar[int]
    share_percent: float
    torque_nm: float
    speed_rpm: float
    angle_deg: float
    def __init__(self, share_percent: _Optional[float] = ..., torque_nm: _Optional[float] = ..., speed_rpm: _Optional[float] = ..., angle_deg: _Optional[float] = ...) -> None: ...

class MillStand(_message.Message):
    __slots__ = ("pinion_centres_mm", "min_roll_centres_mm", "max_roll_centres_mm", "min_roll_diameter_mm", "spindle_length_mm")
    PINION_CENTRES_MM_FIELD_NUMBER: _ClassVar[int]
    MIN_ROLL_CENTRES_MM_FIELD_NUMBER: _ClassVar[int]
    MAX_ROLL_CENTRES_MM_FIELD_NUMBER: _ClassVar[int]
    MIN_ROLL_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    SPINDLE_LENGTH_MM_FIELD_NUMBER: _ClassVar[int]
    pinion_centres_mm: float
    min_roll_centres_mm: float
    max_roll_centres_mm: float
    min_roll_diameter_mm: float
    spindle_length_mm: float
    def __init__(self, pinion_centres_mm: _Optional[float] = ..., min_roll_centres_mm: _Optional[float] = ..., max_roll_centres_mm: _Optional[float] = ..., min_roll_diameter_mm: _Optional[float] = ..., spindle_length_mm: _Optional[float] = ...) -> None: ...

class CardanRating(_message.Message):
    __slots__ = ("name", "series", "size", "version", "flange_diameter_mm", "pitch_circle_mm", "centring_mm", "flange_thickness_mm", "joint_offset_mm", "centring_depth_mm", "key_width_mm", "key_height_mm", "swing_diameter_mm", "tube_diameter_mm", "hole_diameter_mm", "holes", "min_length_mm", "double_joint_length_mm", "one_piece_fork", "stroke_mm", "max_angle_deg", "peak_torque_nm", "fatigue_torque_nm", "bearing_torque_nm", "speed_angle_limit_rpm_deg", "max_speed_rpm", "large_flange_diameter_mm", "large_pitch_circle_mm", "large_centring_mm", "large_flange_thickness_mm", "large_hole_diameter_mm")
    NAME_FIELD_NUMBER: _ClassVar[int]
    SERIES_FIELD_NUMBER: _ClassVar[int]
    SIZE_FIELD_NUMBER: _ClassVar[int]
    VERSION_FIELD_NUMBER: _ClassVar[int]
    FLANGE_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    PITCH_CIRCLE_MM_FIELD_NUMBER: _ClassVar[int]
    CENTRING_MM_FIELD_NUMBER: _ClassVar[int]
    FLANGE_THICKNESS_MM_FIELD_NUMBER: _ClassVar[int]
    JOINT_OFFSET_MM_FIELD_NUMBER: _ClassVar[int]
    CENTRING_DEPTH_MM_FIELD_NUMBER: _ClassVar[int]
    KEY_WIDTH_MM_FIELD_NUMBER: _ClassVar[int]
    KEY_HEIGHT_MM_FIELD_NUMBER: _ClassVar[int]
    SWING_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    TUBE_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    HOLE_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    HOLES_FIELD_NUMBER: _ClassVar[int]
    MIN_LENGTH_MM_FIELD_NUMBER: _ClassVar[int]
    DOUBLE_JOINT_LENGTH_MM_FIELD_NUMBER: _ClassVar[int]
    ONE_PIECE_FORK_FIELD_NUMBER: _ClassVar[int]
    STROKE_MM_FIELD_NUMBER: _ClassVar[int]
    MAX_ANGLE_DEG_FIELD_NUMBER: _ClassVar[int]
    PEAK_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    FATIGUE_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    BEARING_TORQUE_NM_FIELD_NUMBER: _ClassVar[int]
    SPEED_ANGLE_LIMIT_RPM_DEG_FIELD_NUMBER: _ClassVar[int]
    MAX_SPEED_RPM_FIELD_NUMBER: _ClassVar[int]
    LARGE_FLANGE_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    LARGE_PITCH_CIRCLE_MM_FIELD_NUMBER: _ClassVar[int]
    LARGE_CENTRING_MM_FIELD_NUMBER: _ClassVar[int]
    LARGE_FLANGE_THICKNESS_MM_FIELD_NUMBER: _ClassVar[int]
    LARGE_HOLE_DIAMETER_MM_FIELD_NUMBER: _ClassVar[int]
    name: str
    series: str
    size: float
    version: str
    flange_diameter_mm: float
    pitch_circle_mm: float
    centring_mm: float
    flange_thickness_mm: float
    joint_offset_mm: float
    centring_depth_mm: float
    key_width_mm: float
    key_height_mm: float
    swing_diameter_mm: float
    tube_diameter_mm: float
    hole_diameter_mm: float
    holes: float
    min_length_mm: float
    double_joint_length_mm: float
    one_piece_fork: bool
    stroke_mm: float
    max_angle_deg: float
    peak_torque_nm: float
    fatigue_torque_nm: float
    bearing_torque_nm: float
    speed_angle_limit_rpm_deg: float
    max_speed_rpm: float
    large_flange_diameter_mm: float
    large_pitch_circle_mm: float
    large_centring_mm: float
    large_flange_thickness_mm: float
    large_hole_diameter_mm: float
    def __init__(self, name: _Optional[str] = ..., series: _Optional[str] = ..., size: _Optional[float] = ..., version: _Optional[str] = ..., flange_diameter_mm: _Optional[float] = ..., pitch_circle_mm: _Optional[float] = ..., centring_mm: _Optional[float] = ..., flange_thickness_mm: _Optional[float] = ..., joint_offset_mm: _Optional[float] = ..., centring_depth_mm: _Optional[float] = ..., key_width_mm: _Optional[float] = ..., key_height_mm: _Optional[float] = ..., swing_diameter_mm: _Optional[float] = ..., tube_diameter_mm: _Optional[float] = ..., hole_diameter_mm: _Optional[float] = ..., holes: _Optional[float] = ..., min_length_mm: _Optional[float] = ..., double_joint_length_mm: _Optional[float] = ..., one_piece_fork: _Optional[bool] = ..., stroke_mm: _Optional[float] = ..., max_angle_deg: _Optional[float] = ..., peak_torque_nm: _Optional[float] = ..., fatigue_torque_nm: _Optional[float] = ..., bearing_torque_nm: _Optional[float] = ..., speed_angle_limit_rpm_deg: _Optional[float] = ..., max_speed_rpm: _Optional[float] = ..., large_flange_diameter_mm: _Optional[float] = ..., large_pitch_circle_mm: _Optional[float] = ..., large_centring_mm: _Optional[float] = ..., large_flange_thickness_mm: _Optional[float] = ..., large_hole_diameter_mm: _Optional[float] = ...) -> None: ...
