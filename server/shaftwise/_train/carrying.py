"""Speeds, torques, shafts and machines, carried through the gears to each connection."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from shaftwise._engine.records import Finding, Step
from shaftwise._errors import Violation
from shaftwise._models.machines import MachineWords
from shaftwise._models.quantities import precise, quantity, rounded
from shaftwise._models.train import LOADS, SPEEDS_RPM
from shaftwise._train.elements import Element
from shaftwise._train.wording import step, warning

AGREEMENT = 0.02
"""Two statements of one speed or torque agree within this."""

_NM_RPM_PER_KW = 9549
_TORQUES = {"torque_nm": "Rated torque", "peak_torque_nm": "Peak torque", "momentary_torque_nm": "Fault torque"}
_SPEEDS = {"speed_rpm": "Speed", "min_speed_rpm": "Lowest speed", "max_speed_rpm": "Highest speed"}
_OF_THE_TRAIN = (
    "service_factor",
    "starts_per_hour",
    "api671",
    "direct_on_line_start",
    "reversing",
    "ambient_temperature_c",
)


class Load(NamedTuple):
    """A torque as one machine states it."""

    machine: Element
    torque_nm: float
    formula: str
    working: str

    def at(self, element: Element) -> float:
        source = self.machine
        return self.torque_nm * source.speed_ratio / element.speed_ratio * element.efficiency / source.efficiency


@dataclass
class Place:
    """A connection with what the train brings to it."""

    element: Element
    facts: dict[str, Any] = field(default_factory=dict)
    steps: list[Step] = field(default_factory=list)
    origins: dict[str, str] = field(default_factory=dict)
    """For a fact that one element states, or would: its path in the request."""

    def add(self, name: str, value: Any, title: str, formula: str, working: str = "") -> None:
        self.facts[name] = value
        self.steps.append(step(f"carried_{name}", title, f"{name} = {formula}", working, quantity(name, value)))


class Flow:
    """The way of the power through a train that is laid out soundly. Contradictions go into `found`."""

    def __init__(self, elements: list[Element], words: Mapping[str, MachineWords], found: list[Violation]) -> None:
        self.elements, self.driver, self._words = elements, elements[0], words
        self.machines = [element for element in elements if element.kind == "machine"]
        self.speed_rpm: float = self.driver.given["speed_rpm"]
        self.findings: list[Finding] = []
        self.loads: dict[str, Load] = {}
        found += self._turn()
        found += self._load()

    def stated(self, name: str) -> list[Any]:
        return [machine.given[name] for machine in self.machines if name in machine.given]

    def _turn(self) -> Iterator[Violation]:
        ratio = efficiency = 1.0
        for element in self.elements:
            if element.kind == "gearbox":
                ratio, efficiency = ratio / element.given["ratio"], efficiency * element.given.get("efficiency", 1)
            element.speed_ratio, element.efficiency, speed = ratio, efficiency, ratio * self.speed_rpm
            if not SPEEDS_RPM[0] <= speed <= SPEEDS_RPM[1]:
                yield Violation(element.path("ratio"), f"gives {precise(speed)} r/min, at which no machine runs")
                return
            if abs(element.given.get("speed_rpm", speed) / speed - 1) > AGREEMENT:
                text = f"contradicts the train, which turns it at {rounded(speed)} r/min"
                yield Violation(element.path("speed_rpm"), f"{text}. A ratio is input speed over output speed")

    def _load(self) -> Iterator[Violation]:
        for machine in self.machines:
            given, speed, rated = machine.given, self.speed_rpm * machine.speed_ratio, []
            if power := given.get("power_kw"):
                working = f"{_NM_RPM_PER_KW} * {precise(power)} / {precise(speed)}"
                rated.append(
                    Load(machine, _NM_RPM_PER_KW * power / speed, f"{_NM_RPM_PER_KW} * power / speed", working)
                )
            if torque := given.get("torque_nm"):
                rated.append(Load(machine, torque, "torque", precise(torque)))
            if len(rated) == 2 and not 1 / 1.05 <= rated[0].torque_nm / rated[1].torque_nm <= 1.05:
                text = f"The power of the {machine.name} gives {rounded(rated[0].torque_nm)} N·m, but its stated torque"
                self._warn("power_and_torque_differ", f"{text} is {rounded(torque)} N·m. The larger is used.")
            for load in rated:
                known = self.loads.get("torque_nm")
                if known and known.machine is not machine and load.torque_nm > known.at(machine) * (1 + AGREEMENT):
                    text = f"The {machine.name} takes {rounded(load.torque_nm)} N·m, but the train brings it only"
                    self._warn("driver_too_weak", f"{text} {rounded(known.at(machine))} N·m. The larger is used.")
                self._keep("torque_nm", load)
        for machine in self.machines:
            rated_nm = self.loads["torque_nm"].at(machine)
            if factor := machine.given.get("overload_factor"):
                working = f"{precise(factor)} * {precise(rated_nm)}"
                self._keep("peak_torque_nm", Load(machine, factor * rated_nm, "overload * rated torque", working))
            for name in ("peak_torque_nm", "momentary_torque_nm"):
                if torque := machine.given.get(name):
                    self._keep(name, Load(machine, torque, _TORQUES[name].lower(), precise(torque)))
                    if torque < rated_nm:
                        yield Violation(machine.path(name), f"is below its rated torque of {rounded(rated_nm)} N·m")

    def _keep(self, name: str, load: Load) -> None:
        if name not in self.loads or load.torque_nm > self.loads[name].at(load.machine):
            self.loads[name] = load

    def _warn(self, rule: str, text: str) -> None:
        self.findings.append(warning(rule, text))

    def place(self, element: Element, found: list[Violation]) -> Place:
        place = Place(element)
        self._carry_speeds_and_torques(place)
        self._carry_shafts(place, found)
        self._carry_machines(place)
        return place

    def _carry_speeds_and_torques(self, place: Place) -> None:
        element, facts = place.element, place.facts
        ratio = 1 / element.speed_ratio
        for name, title in _SPEEDS.items():
            if speed := self.driver.given.get(name):
                formula, working = f"{title.lower()} of the driver", precise(speed)
                if ratio != 1:
                    formula, working = f"{formula} / ratio", f"{working} / {precise(ratio)}"
                place.add(name, speed * element.speed_ratio, title, formula, working)
        share = element.given.get("torque_share", 1 / element.given.get("count", 1))
        for name, load in self.loads.items():
            source, formula, working = load.machine, load.formula, load.working
            factors = {"ratio": source.speed_ratio * ratio, "efficiency": element.efficiency / source.efficiency}
            for word, factor in (factors | {"share": share}).items():
                if abs(factor - 1) > 1e-12:
                    formula, working = f"{formula} * {word}", f"{working} * {precise(factor)}"
            torque = max(load.at(element) * share, facts.get("torque_nm", 0))  # rounding must not sink a peak below it
            place.add(name, torque, f"{_TORQUES[name]}, from the {source.name}", formula, working)
        facts["power_kw"] = facts["torque_nm"] * facts["speed_rpm"] / _NM_RPM_PER_KW
        gears = any(other.kind == "gearbox" for other in self.elements)
        facts.update(gearbox=gears, speed_reducer=ratio > 1, step_up_gear=self._follows_step_up(element))

    def _follows_step_up(self, element: Element) -> bool:
        return any(before.speed_ratio < element.speed_ratio for before in self.elements[: element.index])

    def _carry_shafts(self, place: Place, found: list[Violation]) -> None:
        before, after = (self.elements[place.element.index + side] for side in (-1, 1))
        ends = {
            "driver_shaft_mm": (before, "output_shaft_mm" if before.kind == "gearbox" else "shaft_mm", "Driving shaft"),
            "driven_shaft_mm": (after, "input_shaft_mm" if after.kind == "gearbox" else "shaft_mm", "Driven shaft"),
            "driver_frame": (before, "frame", "Frame of the motor"),
        }
        if before.hollow:
            ends["hub_diameter_mm"] = (before, "hub_diameter_mm", "Outer diameter of the hollow shaft")
        place.facts["hollow_shaft"] = before.hollow
        for name, (owner, key, title) in ends.items():
            place.origins[name] = owner.path(key)
            if key in owner.given:
                place.add(name, owner.given[key], title, f"{key} of the {owner.name}")
        bore, shaft = place.facts.get("driver_shaft_mm"), place.facts.get("driven_shaft_mm")
        if before.hollow and bore and shaft and abs(bore - shaft) > 0.05:
            text = f"is the bore of the hollow shaft, and must equal the {precise(shaft)} mm shaft of the {after.name}"
            found.append(Violation(place.origins["driver_shaft_mm"], f"{text}; its outside is hub_diameter_mm"))
        index, count = place.element.index, place.element.given.get("count", 1)
        for name, side in (
            ("driver_inertia_kgm2", self.elements[:index]),
            ("load_inertia_kgm2", self.elements[index:]),
        ):
            inertias = [referred_inertia(each) for each in side if each.kind != "connection"]
            if None not in inertias:
                total = sum(filter(None, inertias)) / place.element.speed_ratio**2 / count
                total += place.element.given.get("inertia_kgm2", 0) / 2
                place.add(
                    name,
                    total,
                    f"Inertia of the {name.partition('_')[0]} side",
                    "sum of inertia * (its speed / speed) ** 2",
                )

    def _carry_machines(self, place: Place) -> None:
        facts, driver = place.facts, self.driver
        driven = [machine for machine in self.machines if machine.index > place.element.index]
        place.add("driver", self._driver_name(), "Driver", "kind of the first machine")
        place.origins |= {"driver": driver.path("kind"), "driven_machine": driven[-1].path("kind")}
        place.origins |= {"load": driven[-1].path("load"), "service_factor": driven[-1].path("service_factor")}
        if known := [each for each in driven if each.machine]:
            harshest = max(known, key=lambda each: (LOADS.index(each.group), each.has("turbomachinery")))
            assert harshest.machine
            place.add("driven_machine", harshest.machine.name, "Driven machine", "the harshest machine that follows")
        if loads := [each.given["load"] for each in driven if "load" in each.given]:
            facts["load"] = max(loads, key=LOADS.index)
        facts |= {name: max(values) for name in _OF_THE_TRAIN if (values := self.stated(name))}
        if "cylinders" in driver.given:
            facts["cylinders"] = driver.given["cylinders"]

    def _driver_name(self) -> str:
        """A motor with `vfd` is the vocabulary's word for that, where it has one."""
        machine = self.driver.machine
        assert machine
        if self.driver.given.get("vfd") and "vfd" not in machine.traits:
            for other in self._words["driver"].vocabulary.machines.values():
                if other.counts_as == (machine.name,) and other.traits == machine.traits | {"vfd"}:
                    return other.name
        return machine.name


def referred_inertia(element: Element) -> float | None:
    """Of a machine or a gearbox, at the driver's speed."""
    given = element.given
    if "inertia_kgm2" not in given and "output_inertia_kgm2" not in given:
        return None
    at_output = given.get("inertia_kgm2", 0) * given.get("ratio", 1) ** 2 + given.get("output_inertia_kgm2", 0)
    return float(at_output * element.speed_ratio**2)
