"""The named, typed functions that a formula may call. Thresholds and factors stay in the rule files."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from shaftwise._formula import frames, joints
from shaftwise._models.quantities import compact

Lazy = Callable[[], Any]


class Function(NamedTuple):
    call: Callable[..., Any]
    takes: str
    """The kind of each argument. `several` is any mix of numbers and lists of them; `same` is any one kind."""
    gives: str
    about: str
    lazy: bool = False
    """Its arguments may be unknown, so each is passed as a function."""


def _of_several(function: Callable[[Sequence[Any]], float]) -> Callable[..., float]:
    def call(*values: Any) -> float:
        for value in values:
            if type(value) is tuple:
                return function([item for each in values for item in (each if type(each) is tuple else (each,))])
        return function(values)

    return call


def _known(arguments: Sequence[Lazy]) -> Sequence[Any]:
    """The values of those arguments that are known, with lists taken apart. With none, the result is unknown."""
    values: list[Any] = []
    unknown: tuple[str, ...] = ()
    for argument in arguments:
        try:
            value = argument()
        except KeyError as error:
            unknown += error.args
        else:
            values += value if type(value) is tuple else (value,)
    if not values:
        raise KeyError(*unknown[:1] or ["an item in the list"])
    return values


def _first(*arguments: Lazy) -> Any:
    for argument in arguments[:-1]:
        try:
            return argument()
        except KeyError:
            continue
    return arguments[-1]()


def _largest(*arguments: Lazy) -> Any:
    return max(_known(arguments))


def _harshest(order: Lazy, *arguments: Lazy) -> Any:
    return max(_known(arguments), key=order().index)


@lru_cache(maxsize=1024)
def _in_order(xs: Sequence[float], ys: Sequence[float]) -> list[tuple[float, float]]:
    return sorted(zip(xs, ys, strict=True))


def neighbours(xs: Sequence[float], ys: Sequence[float], x: float) -> list[tuple[float, float]]:
    points = _in_order(xs, ys)
    if not points or not points[0][0] <= x <= points[-1][0]:
        raise KeyError("a table entry at this value")
    upper = bisect_left(points, (x, -math.inf))
    return [points[upper]] if points[upper][0] == x else points[upper - 1 : upper + 1]


def _interpolate(xs: Sequence[float], ys: Sequence[float], x: float) -> float:
    around = neighbours(xs, ys, x)
    (x0, y0), (x1, y1) = around[0], around[-1]
    return y0 if x0 == x1 else y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def _of_degrees(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda angle: function(math.radians(angle))


FUNCTIONS = {
    "first": Function(_first, "same", "same", "The first argument that is known.", lazy=True),
    "largest": Function(_largest, "several", "number", "The largest of the arguments that are known.", lazy=True),
    "harshest": Function(
        _harshest, "texts text text", "text", "Of the known classes, the one that stands last in the list.", lazy=True
    ),
    "max": Function(_of_several(max), "several", "number", "The largest."),
    "min": Function(_of_several(min), "several", "number", "The smallest."),
    "sum": Function(_of_several(math.fsum), "several", "number", "The sum."),
    "hypot": Function(
        _of_several(lambda values: math.hypot(*values)), "several", "number", "The root of summed squares."
    ),
    "count": Function(lambda values: float(len(values)), "numbers", "number", "How many items a list has."),
    "distinct": Function(
        lambda values: float(len(set(values))), "numbers", "number", "How many different numbers a list has."
    ),
    "abs": Function(abs, "number", "number", "The absolute value."),
    "sqrt": Function(math.sqrt, "number", "number", "The square root."),
    "ceil": Function(lambda x: float(math.ceil(round(x, 9))), "number", "number", "Rounded up to a whole number."),
    "floor": Function(lambda x: float(math.floor(round(x, 9))), "number", "number", "Rounded down to a whole number."),
    "sin": Function(_of_degrees(math.sin), "number", "number", "The sine of an angle in degrees."),
    "cos": Function(_of_degrees(math.cos), "number", "number", "The cosine of an angle in degrees."),
    "tan": Function(_of_degrees(math.tan), "number", "number", "The tangent of an angle in degrees."),
    "atan": Function(lambda x: math.degrees(math.atan(x)), "number", "number", "The arc tangent, in degrees."),
    "atan2": Function(
        lambda y, x: math.degrees(math.atan2(y, x)), "number number", "number", "The direction of (x, y), in degrees."
    ),
    "wrap": Function(
        lambda angle, period: round(math.remainder(angle, period), 9),
        "number number",
        "number",
        "An angle brought within half a period of 0.",
    ),
    "interpolate": Function(
        _interpolate, "numbers numbers number", "number", "A table of x and y, read linearly. Unknown outside it."
    ),
    "lower_neighbour": Function(
        lambda xs, ys, x: min(y for _, y in neighbours(xs, ys, x)),
        "numbers numbers number",
        "number",
        "A table of x and y; between two entries, the lower y. Unknown outside it.",
    ),
    "contains": Function(
        lambda text, fragment: compact(fragment) in compact(text),
        "text text",
        "flag",
        "Whether a text holds another. Case, spaces and hyphens do not count.",
    ),
    "spoken": Function(
        lambda text: text.replace("_", " "), "text", "text", "A choice with spaces for its underscores."
    ),
    "code": Function(
        lambda text, prefix, length: compact(text).removeprefix(compact(prefix))[: int(length)],
        "text text number",
        "text",
        "The first characters of a name, in capitals, without spaces, hyphens and a prefix.",
    ),
    "frame_size": Function(
        frames.frame_size, "text", "text", "A motor's frame as `IEC 132` or `NEMA 284TS`; empty if it is neither."
    ),
    "distance": Function(joints.distance, "record record", "number", "The distance between two points."),
    "magnitude": Function(lambda vector: joints.distance(vector, {}), "record", "number", "The length of a vector."),
    "joint_angle": Function(
        joints.joint_angle, "record record record", "number", "The angle of an axis to the line through two points."
    ),
    "deflection_twist": Function(
        joints.deflection_twist,
        "record record record record",
        "number",
        "How far the second axis is turned from the first about the line through two points: 0° is a Z, 180° a W.",
    ),
    "fluctuation": Function(
        joints.fluctuation,
        "number number number",
        "number",
        "The speed swing after two Hooke joints, from their angles and the error in fork phase.",
    ),
}

PRESENCE_TESTS = {"given": "Whether a fact is known.", "stated": "Whether the request itself gave an input."}
CONSTANTS = {"pi": math.pi, "true": True, "false": False}
