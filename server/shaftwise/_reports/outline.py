"""The dimensioned outline of an envelope, in millimetres. The calculation sheet and the DXF file both draw it."""

from itertools import groupby
from typing import NamedTuple

from shaftwise._errors import ShaftwiseError
from shaftwise.v1.answer_pb2 import Cylinder, Recommendation


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float


class Diameter(NamedTuple):
    value: float
    at: float
    """Where on the axis it is measured."""
    lane: int
    """Its dimension line stands this many steps left (negative) or right of the part; 0 is on the part itself."""


class Outline(NamedTuple):
    sections: list[Box]
    start: float
    end: float
    radius: float
    lengths: list[tuple[float, float]]
    diameters: list[Diameter]


def cylinders_of(part: Recommendation) -> list[Cylinder]:
    if not part.envelope.cylinders:
        raise ShaftwiseError(f"{part.part} has no envelope, because its data gives no outer diameter or length")
    return sorted(part.envelope.cylinders, key=lambda cylinder: cylinder.position_mm)


def outline(part: Recommendation) -> Outline:
    cylinders, sections = cylinders_of(part), []
    spans = [(cylinder.position_mm, cylinder.position_mm + cylinder.length_mm) for cylinder in cylinders]
    for cylinder, (left, right) in zip(cylinders, spans, strict=True):
        inner, outer = cylinder.inner_diameter_mm / 2, cylinder.outer_diameter_mm / 2
        bands = [(inner, outer), (-outer, -inner)] if inner else [(-outer, outer)]
        sections += [Box(left, bottom, right, top) for bottom, top in bands]
    start, end = spans[0][0], max(right for _, right in spans)
    first, last = cylinders[0], cylinders[-1]
    diameters: list[Diameter] = []
    for side, at, values in (
        (-1, start, [first.inner_diameter_mm, first.outer_diameter_mm]),
        (1, end, [last.inner_diameter_mm, last.outer_diameter_mm]),
    ):
        fresh = [value for value in values if value and value not in [known.value for known in diameters]]
        diameters += [Diameter(value, at, side * lane) for lane, value in enumerate(fresh, 1)]
    middle = zip(cylinders[1:-1], spans[1:-1], strict=True)
    for value, group in groupby(middle, key=lambda entry: entry[0].outer_diameter_mm):
        if value not in [known.value for known in diameters]:
            diameters.append(Diameter(value, sum(next(group)[1]) / 2, 0))
    radius = max(cylinder.outer_diameter_mm for cylinder in cylinders) / 2
    return Outline(sections, start, end, radius, spans if len(spans) > 1 else [], diameters)
