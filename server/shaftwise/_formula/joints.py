"""The geometry and kinematics of two Hooke joints. Angles are in degrees."""

import math
from collections.abc import Mapping

Vector = tuple[float, ...]
Coordinates = Mapping[str, float]


def _vector(record: Coordinates) -> Vector:
    return tuple(record.get(axis, record.get(f"{axis}_mm", 0.0)) for axis in "xyz")


def _dot(a: Vector, b: Vector) -> float:
    return sum(x * y for x, y in zip(a, b, strict=True))


def _cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def _unit_line(start: Coordinates, end: Coordinates) -> Vector:
    length = distance(start, end)
    return tuple((to - origin) / length for origin, to in zip(_vector(start), _vector(end), strict=True))


def _along(axis: Coordinates, line: Vector) -> Vector:
    """A CAD axis has no sense; turn it to point along the power flow."""
    vector = _vector(axis)
    return vector if _dot(vector, line) >= 0 else tuple(-component for component in vector)


def _degrees(sine: float, cosine: float) -> float:
    # Rounding drops binary noise, so that an exact layout gives an exact angle.
    return round(math.degrees(math.atan2(sine, cosine)), 9)


def distance(start: Coordinates, end: Coordinates) -> float:
    return math.dist(_vector(start), _vector(end))


def joint_angle(axis: Coordinates, start: Coordinates, end: Coordinates) -> float:
    line = _unit_line(start, end)
    shaft = _along(axis, line)
    return _degrees(math.hypot(*_cross(shaft, line)), _dot(shaft, line))


def deflection_twist(first: Coordinates, second: Coordinates, start: Coordinates, end: Coordinates) -> float:
    line = _unit_line(start, end)
    first_normal, second_normal = (_cross(line, _along(axis, line)) for axis in (first, second))
    return _degrees(_dot(_cross(first_normal, second_normal), line), _dot(first_normal, second_normal))


def fluctuation(first_angle: float, second_angle: float, phase_error: float) -> float:
    """(highest − lowest output speed) / input speed.

    Each joint maps the direction (cos φ, sin φ) linearly, and so does the pair. The speed ratio of such a map swings
    between s and 1/s, where s + 1/s is its squared norm over its determinant; `excess` is that quotient less 2.
    """
    a, b = math.cos(math.radians(first_angle)), math.cos(math.radians(second_angle))
    error = math.radians(phase_error)
    excess = ((math.cos(error) * (a - b)) ** 2 + (math.sin(error) * (1 - a * b)) ** 2) / (a * b)
    return math.sqrt(excess * (excess + 4))
