"""The kinds of plot that a family can declare, as plain data. The calculation sheet's template draws it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from shaftwise._models.quantities import precise, rounded
from shaftwise.v1.answer_pb2 import Recommendation
from shaftwise.v1.catalog_pb2 import Family, Part

Point = tuple[float, float]
Facts = Mapping[str, Any]

_MOST_ORDERS = 12


class Axis(NamedTuple):
    title: str
    low: float
    high: float
    logarithmic: bool = False

    def share(self, value: float) -> float:
        scale = math.log if self.logarithmic else float
        return (scale(value) - scale(self.low)) / (scale(self.high) - scale(self.low))

    def ticks(self) -> list[tuple[float, str]]:
        if self.logarithmic:
            decades = range(math.floor(math.log10(self.low)), math.ceil(math.log10(self.high)) + 1)
            values = [m * 10.0**decade for decade in decades for m in ((1, 2, 5) if len(decades) < 6 else (1,))]
        else:
            rough = (self.high - self.low) / 6
            power = 10.0 ** math.floor(math.log10(rough))
            step = 90 if self.high == 360 else next(m * power for m in (1, 2, 5, 10) if m * power >= rough)
            values = [n * step for n in range(math.floor(self.low / step), math.ceil(self.high / step) + 1)]
        return [(value, precise(value)) for value in values if self.low <= value <= self.high]


class Trace(NamedTuple):
    style: str
    """A point: dot or marker. A line: dashed or strong. An area: band or range."""
    points: Sequence[Point]
    label: str = ""
    label_at: Point | None = None


@dataclass
class Plot:
    caption: str
    x: Axis
    y: Axis
    traces: list[Trace] = field(default_factory=list)


def plot_for(family: Family, facts: Facts, part: Recommendation | None, series: Sequence[Part]) -> Plot | None:
    """The first of the family's plots whose facts are known."""
    for declared in family.plots:
        choices = {role: names.split(" or ") for role, names in declared.facts.items()}
        known = {role: facts[name] for role, names in choices.items() for name in reversed(names) if name in facts}
        if declared.kind == "limits":
            speed, torque = (choices[role][0].removeprefix("part.") for role in ("speed_limit", "torque_limit"))
            plot = _limits(known, {(p.numbers.get(speed, 0), p.numbers.get(torque, 0)) for p in series}, part)
        else:
            plot = _speed_ratio(known) if declared.kind == "joints" else _resonance(known)
        if plot:
            return plot
    return None


def _limits(facts: Facts, corners: set[Point], part: Recommendation | None) -> Plot | None:
    duty = facts.get("speed", 0), facts.get("torque", 0)
    capacities = {(check.unit, check.demand): check.capacity for check in reversed(part.checks)} if part else {}
    own = capacities.get(("r/min", duty[0]), 0), capacities.get(("N·m", duty[1]), 0)
    chosen = own if min(own) > 0 else None
    limits = {corner for corner in corners if min(corner) > 0}
    if min(duty) <= 0 or not (limits or chosen):
        return None
    speeds, torques = zip(duty, *limits, *([chosen] if chosen else []), strict=True)
    x = Axis("Speed, r/min", min(speeds) / 1.5, max(speeds) * 1.5, True)
    y = Axis("Torque, N·m", min(torques) / 2, max(torques) * 2, True)
    whose = f"the {part.series} series" if part and part.series and limits else "the catalog" if limits else "the part"
    plot = Plot(
        f"The duty on the torque and speed limits of {whose}. A part covers what lies below and left of its point.",
        x,
        y,
    )
    plot.traces += [Trace("dot", [corner]) for corner in sorted(limits)]
    if part and chosen:
        plot.traces.append(Trace("strong", [(x.low, chosen[1]), chosen, (chosen[0], y.low)], part.part, chosen))
    plot.traces.append(Trace("marker", [duty], "Duty", duty))
    return plot


def speed_ratio(first_deg: float, second_deg: float, phase_error_deg: float, turn_deg: float) -> float:
    """Output over input speed at one angle of the input shaft."""
    a, b = math.cos(math.radians(first_deg)), math.cos(math.radians(second_deg))
    turn, error = math.radians(turn_deg), math.radians(phase_error_deg)
    x, y = a * math.cos(turn), math.sin(turn)
    x, y = x * math.cos(error) - y * math.sin(error), x * math.sin(error) + y * math.cos(error)
    return a * b / (x**2 + (b * y) ** 2)


def _speed_ratio(facts: Facts) -> Plot | None:
    if "first_angle" not in facts:
        return None
    first, single = facts["first_angle"], facts.get("joints") == 1
    second = 0 if single else facts.get("second_angle", first)
    turn = range(0, 361, 3)
    middle = [(float(angle), speed_ratio(first, 0, 0, angle)) for angle in turn]
    output = [(float(angle), speed_ratio(first, second, facts.get("phase_error", 0), angle)) for angle in turn]
    ratios = [ratio for _, ratio in middle + output]
    margin = max((max(ratios) - min(ratios)) / 4, 0.001)
    fluctuation = rounded(round(facts.get("fluctuation", 0), 3))
    caption = f"The speed ratio over one turn. The output fluctuates by {fluctuation} %"
    caption += "." if single or "second_angle" in facts else ", with the second angle assumed equal to the first."
    plot = Plot(
        caption,
        Axis("Angle of the driving shaft, °", 0, 360),
        Axis("Speed ratio", min(ratios) - margin, max(ratios) + margin),
    )
    if not single:
        plot.traces.append(Trace("dashed", middle, "Cardan shaft", middle[60]))
    plot.traces.append(Trace("strong", output, "Driven shaft", output[75]))
    return plot


def _resonance(facts: Facts) -> Plot | None:
    if not (facts.get("orders") and {"lowest_frequency", "highest_frequency", "highest_speed"} <= facts.keys()):
        return None
    low, high, fastest = facts["lowest_frequency"], facts["highest_frequency"], facts["highest_speed"]
    slowest = facts.get("lowest_speed", fastest)
    x, y = Axis("Speed, r/min", 0, fastest * 1.25), Axis("Frequency, Hz", 0, high * 2.5)
    caption = "The orders against the band of the natural frequency. An order resonates where it crosses the band."
    plot = Plot(caption, x, y)
    plot.traces.append(
        Trace("band", [(0, low), (x.high, low), (x.high, high), (0, high)], "Natural frequency", (x.high * 0.8, high))
    )
    speeds = [(slowest, 0), (fastest, 0), (fastest, y.high), (slowest, y.high)]
    plot.traces.append(Trace("range", speeds, "Running speed", (slowest, y.high * 0.02)))
    for entry in facts["orders"][:_MOST_ORDERS]:
        speed = min(x.high * 0.92, y.high * 0.92 * 60 / entry["order"])
        end = speed, entry["order"] * speed / 60
        plot.traces.append(Trace("strong", [(0, 0), end], precise(entry["order"]), end))
    return plot
