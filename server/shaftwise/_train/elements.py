"""A train's elements, checked one by one and as a sequence. Every fault names its element."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from shaftwise import _limits
from shaftwise._errors import Violation, did_you_mean, quoted
from shaftwise._models.inputs import Given
from shaftwise._models.machines import Machine, MachineWords
from shaftwise._models.model import Model
from shaftwise._models.train import DRIVER_ONLY, ELEMENTS, TRAIN

_MODELS = {kind: Model(inputs) for kind, inputs in ELEMENTS.items()}
_AIR = "ambient_temperature_c"


@dataclass(eq=False)
class Element:
    index: int
    kind: str
    given: Given
    inputs: Mapping[str, Any] = field(default_factory=dict)
    """What a connection states for its family."""
    machine: Machine | None = None
    name: str = ""
    speed_ratio: float = 1.0
    """Its speed over the driver's; for a gearbox, at the output."""
    efficiency: float = 1.0
    """The share of the driver's power that gets this far."""

    def path(self, name: str = "") -> str:
        return f"{TRAIN}[{self.index}].{self.kind}" + f".{name}" * bool(name)

    def has(self, trait: str) -> bool:
        return self.machine is not None and trait in self.machine.traits

    @property
    def group(self) -> str:
        return self.machine.group if self.machine else ""

    @property
    def hollow(self) -> bool:
        return bool(self.given.get("hollow_output_shaft", "hub_diameter_mm" in self.given))


def read_layout(written: Any, found: list[Violation]) -> list[Element]:
    """Each element by itself; none, if one is no element at all."""
    if not isinstance(written, list | tuple) or not written:
        found.append(Violation(TRAIN, "must list the machines, connections and gearboxes, from the driver to the load"))
        return []
    if len(written) > _limits.TRAIN_ELEMENTS:
        found.append(Violation(TRAIN, f"has {len(written)} elements, and the limit is {_limits.TRAIN_ELEMENTS}"))
        return []
    elements = [element for index, item in enumerate(written) if (element := _element(index, item, found))]
    return elements if len(elements) == len(written) else []


def parse_train(written: Any, machines: Mapping[str, MachineWords], found: list[Violation]) -> list[Element]:
    if elements := read_layout(written, found):
        found += _sequence_faults(elements)
        for element in elements:
            if element.kind == "machine":
                found += (_driven_faults if element.index else _driver_faults)(element, machines)
        _name(elements, found)
    return elements


def _element(index: int, item: Any, found: list[Violation]) -> Element | None:
    place = f"{TRAIN}[{index}]"
    if not isinstance(item, Mapping) or len(item) != 1:
        found.append(Violation(place, "must hold exactly one of machine, connection and gearbox"))
        return None
    [(kind, body)] = item.items()
    if kind not in _MODELS:
        hint = did_you_mean(str(kind), _MODELS)
        found.append(Violation(place, f"{quoted(kind)} is not a machine, a connection or a gearbox{hint}"))
        return None
    element, problems = Element(index, kind, {}), list[Violation]()
    if kind == "connection" and isinstance(body, Mapping) and "inputs" in body:
        body = dict(body)
        if isinstance(inputs := body.pop("inputs"), Mapping):
            element.inputs = inputs
        else:
            problems.append(Violation("inputs", f"must be a group of named fields, not {quoted(inputs)}"))
    element.given = _MODELS[kind].parse(body, problems)
    found += [Violation(element.path(name), text) for name, text in problems]
    return element


def _sequence_faults(elements: list[Element]) -> Iterator[Violation]:
    if elements[0].kind != "machine":
        yield Violation(elements[0].path(), "the train has no driver; it starts with the driving machine")
    if elements[-1].kind != "machine" or len(elements) == 1:
        yield Violation(elements[-1].path(), "the train must end with a driven machine")
    if len(elements) > 1 and not any(element.kind == "connection" for element in elements):
        yield Violation(TRAIN, "has no connection, so there is nothing to select")
    for first, other in pairwise(element for element in elements if _AIR in element.given):
        if abs(first.given[_AIR] - other.given[_AIR]) > 0.5:
            text = f"differs from that of {first.path()}; state it once, and a connection's own in its inputs"
            yield Violation(other.path(_AIR), text)
    for before, element in pairwise(elements):
        if before.kind == element.kind == "connection":
            yield Violation(element.path(), "two connections in a row; put a machine or a gearbox between them")
        if before.given.get("hollow_output_shaft") is False and "hub_diameter_mm" in before.given:
            yield Violation(before.path("hub_diameter_mm"), "is that of a hollow shaft, but hollow_output_shaft is off")
        count = element.given.get("count", 1)
        if element.given.get("torque_share", 1) * count < 0.99:
            yield Violation(element.path("torque_share"), f"must be at least {1 / count:.3g} with a count of {count:g}")


def _resolve(element: Element, own: MachineWords, other: MachineWords, misplaced: str) -> Iterator[Violation]:
    if isinstance(kind := element.given.get("kind"), str):
        element.machine = own.vocabulary.find(kind)
        if element.machine is None:
            known_elsewhere = other.vocabulary.find(kind) is not None
            why = f"{quoted(kind)} {misplaced}" if known_elsewhere else own.vocabulary.why_unknown(kind, own.accepted)
            yield Violation(element.path("kind"), why)


def _driver_faults(element: Element, machines: Mapping[str, MachineWords]) -> Iterator[Violation]:
    given, path = element.given, element.path
    misplaced = "is a driven machine, so the train has no driver; it starts with the driving machine"
    yield from _resolve(element, machines["driver"], machines["driven_machine"], misplaced)
    if "kind" not in given:
        yield Violation(
            path("kind"), "is required: what drives, such as electric_motor, steam_turbine or diesel_engine"
        )
    if "power_kw" not in given and "torque_nm" not in given:
        yield Violation(path("power_kw"), "is required, or else torque_nm")
    speed = given.get("speed_rpm")
    if speed is None:
        yield Violation(path("speed_rpm"), "is required")
    elif given.get("min_speed_rpm", speed) > speed:
        yield Violation(path("min_speed_rpm"), f"is above the rated speed of {speed:g} r/min")
    elif given.get("max_speed_rpm", speed) < speed:
        yield Violation(path("max_speed_rpm"), f"is below the rated speed of {speed:g} r/min")
    if "load" in given:
        yield Violation(path("load"), "belongs to a driven machine")
    if given.get("strokes") == 3:
        yield Violation(path("strokes"), "must be 2 or 4")
    if given.get("poles", 0) % 2 == 1:
        yield Violation(path("poles"), "must be even")
    for names, fits, what in (
        (("cylinders", "strokes"), element.group == "engine", "an engine"),
        (("vfd", "poles", "direct_on_line_start", "frame"), element.has("electric"), "an electric motor"),
    ):
        for name in names if element.machine and not fits else ():
            if given.get(name):
                yield Violation(path(name), f"belongs to {what}, but the driver is {given['kind']}")


def _driven_faults(element: Element, machines: Mapping[str, MachineWords]) -> Iterator[Violation]:
    misplaced = "is a driver, and a train has one, at its start"
    yield from _resolve(element, machines["driven_machine"], machines["driver"], misplaced)
    if {"kind", "load", "service_factor"}.isdisjoint(element.given):
        text = "is required: what is driven, such as centrifugal_pump or belt_conveyor; or else load or service_factor"
        yield Violation(element.path("kind"), text)
    for name in DRIVER_ONLY:
        if name in element.given:
            yield Violation(element.path(name), "belongs to the driver, the first machine")


def _name(elements: list[Element], found: list[Violation]) -> None:
    """Names tell the connections apart in findings, bills and drawings, so no two are alike."""
    taken: dict[str, Element] = {}
    for element in elements:
        if isinstance(name := element.given.get("name"), str):
            element.name = name
            if (other := taken.setdefault(name, element)) is not element and element.kind == other.kind == "connection":
                found.append(Violation(element.path("name"), f"{quoted(name)} is the name of {other.path()} too"))
    connections = [element for element in elements if element.kind == "connection"]
    for element in (element for element in elements if not element.name):
        stem = {"machine": "driven machine", "gearbox": "gearbox"}.get(element.kind)
        stem = element.machine.name.replace("_", " ") if element.machine else stem
        stem = stem or (f"connection {connections.index(element) + 1}" if connections[1:] else "the connection")
        names = (stem, *(f"{stem} {number}" for number in range(2, len(elements) + 2)))
        element.name = next(name for name in names if name not in taken)
        taken[element.name] = element
