"""The torsional model of a train: its inertias and springs, with those of the selected parts."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from shaftwise._engine.records import Step
from shaftwise._knowledge.train import Link
from shaftwise._models.quantities import precise, quantity
from shaftwise._train.carrying import referred_inertia
from shaftwise._train.elements import Element
from shaftwise._train.modes import Shaftline, frequencies_hz
from shaftwise._train.wording import step


class Band(NamedTuple):
    nominal: float
    low: float
    high: float


class Spring(NamedTuple):
    """One part of a connection. None is unknown, and the stiffness of a rigid part is infinite."""

    stiffness: Band | None
    inertia: Band | None


Springs = Mapping[int, Spring]
"""By the connection's place in the train."""


def spring_of(element: Element, link: Link | None, facts: Mapping[str, Any]) -> Spring:
    """What the connection states goes before what is known of its part."""

    def value(name: str) -> float | None:
        try:
            found = link.properties[name].evaluate(facts) if link else None  # type: ignore[arg-type]
        except (KeyError, ArithmeticError, ValueError):
            return None
        return found if found is not None and 0 < found < math.inf else None

    def band(name: str) -> Band | None:
        if (stated := element.given.get(name)) is not None:
            return Band(stated, stated, stated)
        if (nominal := value(name)) is None:
            return None
        low, high = value(f"lowest_{name}") or nominal, value(f"highest_{name}") or nominal
        return Band(nominal, min(low, nominal), max(high, nominal))

    rigid = Band(math.inf, math.inf, math.inf) if link and link.spec.rigid else None
    return Spring(band("stiffness_nm_rad") or rigid, band("inertia_kgm2"))


def lacking(elements: list[Element], springs: Springs) -> dict[str, str]:
    """By the field that would supply it, what the model lacks in words."""
    missing = {}
    for element in elements:
        spring = springs.get(element.index)
        if spring and spring.stiffness is None:
            missing[element.path("stiffness_nm_rad")] = f"the stiffness at {element.name}"
        if (spring.inertia if spring else referred_inertia(element)) is None:
            missing[element.path("inertia_kgm2")] = f"the inertia {'at' if spring else 'of the'} {element.name}"
    return missing


class Rotor(NamedTuple):
    """A machine or a gearbox at the driver's speed: its inertia, between the stiffnesses of its shafts."""

    before: float | None
    inertia: float
    after: float | None


class TorsionalModel:
    """The train without its parts, which vary."""

    def __init__(self, elements: list[Element]) -> None:
        self._elements = elements
        self._factors = [each.given.get("count", 1) * each.speed_ratio**2 for each in elements]
        self._rotors = {each.index: self._rotor(each) for each in elements if each.kind != "connection"}

    def _rotor(self, element: Element) -> Rotor:
        given, square = element.given, element.speed_ratio**2
        own = given.get("shaft_stiffness_nm_rad")
        before = given.get("input_shaft_stiffness_nm_rad", own if element.index else None)
        after = given.get("output_shaft_stiffness_nm_rad", None if element is self._elements[-1] else own)
        at_input = square * given.get("ratio", 1) ** 2
        return Rotor(before and before * at_input, referred_inertia(element) or 0, after and after * square)

    @property
    def has_rigid_shafts(self) -> bool:
        return None in [side for rotor in self._rotors.values() for side in (rotor.before, rotor.after)][1:-1]

    def _line(self, line: Shaftline, start: int, springs: Springs, stiff: int, heavy: int) -> Shaftline:
        """`stiff` and `heavy` choose from each band."""
        for index in range(start, len(self._elements)):
            if spring := springs.get(index):
                assert spring.stiffness and spring.inertia
                half = spring.inertia[heavy] * self._factors[index] / 2
                line.extend(half, spring.stiffness[stiff] * self._factors[index], half)
            else:
                before, inertia, after = self._rotors[index]
                line.extend(0, before or math.inf, inertia)
                line.extend(0, after or math.inf, 0)
        return line

    def frequencies(self, cases: list[tuple[Springs, int, int]]) -> list[list[float]]:
        solved = frequencies_hz([self._line(Shaftline(), 0, *case) for case in cases])
        last = self._elements[-2]
        if last.given.get("count", 1) == 1:
            return solved
        # Equal branches also swing against each other, while all that lies before them stands still.
        branches = frequencies_hz([self._line(Shaftline.held(), last.index, *case) for case in cases])
        return [sorted(together + against) for together, against in zip(solved, branches, strict=True)]

    def modes(self, springs: Springs) -> list[Band]:
        """Stiffer springs and lighter parts raise every mode, so two more solutions bound each one."""
        return list(map(Band, *self.frequencies([(springs, 0, 0), (springs, 1, 2), (springs, 2, 1)])))

    def steps(self, springs: Springs) -> Iterator[Step]:
        for element, factor in zip(self._elements, self._factors, strict=True):
            name = element.name
            if spring := springs.get(element.index):
                assert spring.stiffness and spring.inertia
                if spring.stiffness.nominal < math.inf:
                    yield _referred("stiffness_nm_rad", f"Stiffness at {name}", spring.stiffness, factor)
                yield _referred("inertia_kgm2", f"Inertia at {name}, half on either side", spring.inertia, factor)
                continue
            rotor, at_input = self._rotors[element.index], factor * element.given.get("ratio", 1) ** 2
            for fact, title, value, own in (
                ("stiffness_nm_rad", f"Shaft into the {name}", rotor.before, at_input),
                ("inertia_kgm2", f"Inertia of the {name}", rotor.inertia, at_input),
                ("stiffness_nm_rad", f"Shaft out of the {name}", rotor.after, factor),
            ):
                if value:
                    yield _referred(fact, title, Band(*[value / own] * 3), own)


def _referred(name: str, title: str, band: Band, factor: float) -> Step:
    spread = f" ({precise(band.low * factor)} to {precise(band.high * factor)})" if band.low < band.high else ""
    working, result = f"{precise(band.nominal)} * {precise(factor)}", quantity(name, band.nominal * factor) + spread
    return step("torsional_model", title, f"{name} = value * count * speed ratio ** 2", working, result)
