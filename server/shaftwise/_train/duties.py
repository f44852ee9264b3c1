"""A connection's facts as the duty of one family, and what the family's scope rules say about it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from shaftwise._engine.chain import what_if
from shaftwise._engine.records import Finding, Step
from shaftwise._errors import RuleError, Violation
from shaftwise._formula.formula import Template
from shaftwise._formula.translation import STATED
from shaftwise._knowledge.train import Carry, Link
from shaftwise._models.machines import MachineWords
from shaftwise._models.quantities import quantity
from shaftwise._models.train import CARRIED, LAYOUT
from shaftwise._train.carrying import AGREEMENT, Place
from shaftwise._train.wording import Fields, step, warning

_MAY_BE_HIGHER = ("max_speed_rpm", "peak_torque_nm", "momentary_torque_nm", "service_factor", "starts_per_hour")
_MAY_DIFFER = ("driver_inertia_kgm2", "load_inertia_kgm2")
_ROOM_C = 20


@dataclass(eq=False)
class Candidate:
    link: Link
    duty: Fields
    carried: dict[str, Carry]
    """The inputs that the family's own formulas gave."""
    facts: Fields
    """What those formulas read."""
    foreign: list[str]
    """What the connection states and the family does not take."""
    faults: list[Violation] = field(default_factory=list)
    """What is wrong with the stated inputs that it does take."""
    pros: list[str] = field(default_factory=list)
    cons: list[str] = field(default_factory=list)
    priority: float | None = None
    """None unless some rule says that the family suits."""

    @property
    def name(self) -> str:
        return self.link.family.name

    @property
    def read(self) -> set[str]:
        """The connection's facts that reach the family."""
        return {*self.duty, *(name for carry in self.carried.values() for name in carry.formula.reads)}

    def faults_of(self, name: str) -> list[Violation]:
        return [fault for fault in self.faults if fault.field.partition(".")[0].partition("[")[0] == name]

    def steps(self) -> Iterator[Step]:
        for name, carry in self.carried.items():
            formula, result = f"{name} = {carry.formula.text}", quantity(name, self.duty[name])
            yield step(f"carried_{name}", carry.spec.title, formula, carry.formula.working(self.facts), result)

    def warnings(self, connection: str) -> Iterator[Finding]:
        for name, carry in self.carried.items():
            if carry.warn:
                yield warning(f"carried_{name}", f"At {connection}: {carry.warn.sentence(self.facts)}")


def connection_facts(place: Place, machines: Mapping[str, MachineWords]) -> Fields:
    """What the train brings, what the connection adds to it, and the general facts about the two machines."""
    facts = dict(place.facts)
    for name, value in place.element.inputs.items():
        described = CARRIED.get(name) or LAYOUT.get(name)
        counts = name not in facts or name in (*_MAY_BE_HIGHER, *_MAY_DIFFER, "ambient_temperature_c")
        if counts and described and described.kind == "number" and type(value) in (int, float):
            facts[name] = float(value)
    for name, words in machines.items():
        facts |= words.facts(facts.get(name))
    return facts | {STATED: tuple(place.element.inputs)}


def candidate(link: Link, place: Place, facts: Fields) -> Candidate:
    family, stated = link.family, place.element.inputs
    duty = {name: facts[name] for name in link.same_names if name in facts}
    duty = {name: value for name, value in duty.items() if value is not False or name not in family.flags}
    carried = {}
    for name, carry in link.carries.items():
        if name not in stated and (value := _value(name, carry, facts)) is not None:
            duty[name], carried[name] = value, carry
    result = Candidate(link, duty, carried, facts, [])
    given = duty
    if stated:
        own = {name: value for name, value in stated.items() if name in family.inputs}
        result.foreign = [name for name in stated if name not in own and name not in result.read]
        parsed = link.partial_model.parse(own, result.faults)
        given = duty | {name: value for name, value in parsed.items() if not result.faults_of(name)}
        # Of two statements that agree, the train's speed is the exact one, and the larger torque the safe one.
        kept = {name: duty[name] for name in ("speed_rpm", "torque_nm") if name in duty}
        if given.get("torque_nm", 0) > kept.get("torque_nm", 0):
            kept.pop("torque_nm", None)
        duty |= own | kept
    if (link.spec.joins == "hollow_shaft") == facts["hollow_shaft"]:
        _judge(result, given)
    return result


def _value(name: str, carry: Carry, facts: Fields) -> Any:
    try:
        return carry.formula.evaluate(facts) if carry.when is None or carry.when.evaluate(facts) else None
    except KeyError:
        return None
    except (ArithmeticError, ValueError) as error:
        raise RuleError(f"{carry.place}: {name} cannot be evaluated for this connection: {error}") from None


def _judge(candidate: Candidate, given: Fields) -> None:
    link = candidate.link
    chain = what_if(link.family, given, link.scope_rules)
    for rule in chain.firings:
        if rule.kind in ("suits", "unsuited") and isinstance(rule.body, Template):
            (candidate.pros if rule.kind == "suits" else candidate.cons).append(rule.body.sentence(chain.facts))
        if rule.kind == "suits" and (candidate.priority is None or rule.spec.priority > candidate.priority):
            candidate.priority = rule.spec.priority


def contradictions(chosen: Candidate, place: Place, machines: Mapping[str, MachineWords]) -> Iterator[Violation]:
    if place.facts["hollow_shaft"] and chosen.link.spec.joins != "hollow_shaft":
        text = f"{chosen.name} joins two shaft ends, which contradicts the hollow shaft before it"
        yield Violation(place.element.path("family" if "family" in place.element.given else "part"), text)
    for name, stated in place.element.inputs.items():
        carry, known = chosen.link.carries.get(name), place.facts.get(name)
        if carry:
            known = None if carry.spec.default else _value(name, carry, chosen.facts | place.facts) or known
        if name in machines and isinstance(stated, str) and known:
            named = machines[name].vocabulary.find(stated)
            stated = named.name if named else stated
        # A torque that a family reads in its own way is some kind of peak.
        may_be_higher = name in _MAY_BE_HIGHER or (carry is not None and name.endswith("_nm"))
        if known is not None and not _agrees(name, stated, known, may_be_higher):
            text = f"{quantity(name, stated)} contradicts the train, which gives {quantity(name, known)} here"
            yield Violation(place.element.path(f"inputs.{name}"), f"{text}; leave it out, or change the machines")


def _agrees(name: str, stated: Any, known: Any, may_be_higher: bool) -> bool:
    if name in _MAY_DIFFER or isinstance(stated, list | tuple | Mapping):  # the family refuses a wrong type
        return True
    if isinstance(known, bool):
        return bool(stated) or not known
    if isinstance(known, str) or isinstance(stated, str):
        return bool(stated == known)
    if name == "ambient_temperature_c":  # it may be harsher at the connection, on the same side
        return bool(stated <= known if known < 0 else stated >= known or known <= _ROOM_C)
    slack = 0.05 if name.endswith("_mm") else AGREEMENT * abs(known)
    if may_be_higher:
        return bool(stated >= known * 0.999)
    return bool(stated <= known * 1.001 if name == "min_speed_rpm" else abs(stated - known) <= slack)
