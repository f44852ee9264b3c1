"""The diagram of a train and its Campbell diagram, laid out in the units of the calculation sheet's SVG."""

import textwrap
from collections.abc import Sequence
from typing import NamedTuple

from shaftwise._models.quantities import rounded
from shaftwise._reports import trains
from shaftwise._reports.plots import Axis
from shaftwise.v1.configurator_pb2 import RecommendTrainResponse
from shaftwise.v1.train_pb2 import Excitation, TorsionalScreen

WIDTH, ROW = 680, 124
LEFT, RIGHT, TOP, BOTTOM = 52, 420, 8, 288
_PER_ROW = 5
_LINE = 12
_MOST_LINES = (BOTTOM - TOP) // _LINE


class Symbol(NamedTuple):
    kind: str
    """driver, gearbox or driven; or a connection's status."""
    x: float
    y: float
    shaft: tuple[float, float]
    name: list[str]
    captions: list[str]


def diagram(train: RecommendTrainResponse) -> list[Symbol]:
    entries: dict[int, tuple[str, str, list[str]]] = {}
    for station in train.stations:
        loads = [f"{rounded(station.speed_rpm)} r/min", f"{rounded(station.torque_nm)} N·m"]
        captions = [f"ratio {rounded(station.ratio)}"] if station.HasField("ratio") else loads
        entries[station.index] = station.role, station.name, captions
    for connection, line in zip(train.connections, train.bill_of_materials, strict=True):
        part = f"{line.quantity} × " * (line.quantity > 1) + line.part if line.part else "no part"
        loads = [f"{rounded(connection.speed_rpm)} r/min", f"{rounded(connection.torque_nm)} N·m"]
        entries[connection.index] = trains.status_word(connection.status), connection.name, [part[:22], *loads]
    pitch, symbols = WIDTH / min(len(entries), _PER_ROW), []
    for index, (kind, name, captions) in sorted(entries.items()):
        x, y = (index % _PER_ROW + 0.5) * pitch, index // _PER_ROW * ROW + 52
        shaft = x - pitch / 2 * (index > 0), x + pitch / 2 * (index < len(entries) - 1)
        symbols.append(Symbol(kind, x, y, shaft, textwrap.wrap(name, 21, max_lines=2, placeholder="…"), captions))
    return symbols


class Line(NamedTuple):
    style: str
    points: Sequence[tuple[float, float]]
    label: str
    label_y: float = 0
    band: tuple[float, float] | None = None
    """For a mode: the top and the bottom of its band."""


class Campbell(NamedTuple):
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    running: tuple[float, float]
    lines: list[Line]
    crossings: list[tuple[float, float]]
    caption: str


def campbell(screen: TorsionalScreen) -> Campbell | None:
    if not screen.modes:
        return None
    hit = {each.excitation for each in screen.resonances}
    fastest = max((each.highest_hz for each in screen.excitations), default=0)
    modes = [mode for n, mode in enumerate(screen.modes) if n == 0 or mode.lowest_hz < 3 * fastest][: _MOST_LINES // 2]
    exciting = sorted(screen.excitations, key=lambda each: each.name not in hit)[: _MOST_LINES - len(modes)]
    highest = 1.2 * max([modes[-1].highest_hz, *(each.highest_hz for each in exciting)])
    lowest = min([modes[0].lowest_hz, *(each.highest_hz for each in exciting)])
    spread = highest > 15 * lowest
    across = Axis("", 0, 1.15 * screen.max_speed_rpm)
    up = Axis("", lowest / 2 if spread else 0, highest, spread)

    def x(speed: float) -> float:
        return round(LEFT + (RIGHT - LEFT) * across.share(speed), 1)

    def y(frequency: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * up.share(min(max(frequency, up.low), up.high)), 1)

    def course(each: Excitation) -> list[tuple[float, float]]:
        if not each.HasField("order"):
            return [(LEFT, y(each.lowest_hz)), (RIGHT, y(each.lowest_hz))]
        start = 60 * up.low / each.order
        speeds = (start + (across.high - start) * (step / 40) ** 2 for step in range(41))
        return [(x(speed), y(each.order * speed / 60)) for speed in speeds]

    lines = [Line("hit" if each.name in hit else "dashed", course(each), each.name) for each in exciting]
    for number, mode in enumerate(modes, 1):
        points, band = [(LEFT, y(mode.frequency_hz)), (RIGHT, y(mode.frequency_hz))], (mode.highest_hz, mode.lowest_hz)
        label = f"Mode {number}: {trains.span(mode.lowest_hz, mode.highest_hz)}"
        lines.append(Line("strong", points, label, band=(y(band[0]), y(band[1]))))
    orders, crossings = {each.name: each.order for each in exciting}, []
    for each in screen.resonances:
        if order := orders.get(each.excitation):
            speed = min(max(each.speed_rpm, screen.min_speed_rpm), screen.max_speed_rpm)
            crossings.append((x(speed), y(order * speed / 60)))
    left_out = len(screen.modes) + len(screen.excitations) - len(lines)
    caption = "Campbell diagram. The green strip is the running speed; an excitation in red comes within its margin of"
    caption += " a mode there." + f" The answer lists {left_out} more, which are not drawn." * bool(left_out)
    ticks = [(x(value), label) for value, label in across.ticks()], [(y(value), label) for value, label in up.ticks()]
    return Campbell(*ticks, (x(screen.min_speed_rpm), x(screen.max_speed_rpm)), _spaced(lines), crossings, caption)


def _spaced(lines: list[Line]) -> list[Line]:
    """Each label as near to its line's end as the others allow."""
    lines = sorted(lines, key=lambda line: line.points[-1][1])
    heights: list[float] = []
    for line in lines:
        heights.append(max(line.points[-1][1], heights[-1] + _LINE if heights else TOP))
    limits = (BOTTOM - _LINE * (len(lines) - 1 - index) for index in range(len(lines)))
    return [line._replace(label_y=min(at, limit)) for line, at, limit in zip(lines, heights, limits, strict=True)]
