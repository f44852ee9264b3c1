"""What excites a train, by its rules: each list that ends in `_orders` or `_frequencies_hz`."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from shaftwise._engine.records import Finding
from shaftwise._engine.rendering import cited
from shaftwise._errors import RuleError
from shaftwise._knowledge.family import Family
from shaftwise._models.quantities import quantity, rounded
from shaftwise._train.carrying import Flow
from shaftwise._train.elements import Element
from shaftwise._train.model import Band
from shaftwise._train.wording import Fields, apply_rules, in_sentence

_NUMBERS = ("min_speed_rpm", "line_frequency_hz", "poles", "cylinders", "strokes", "blades")


class Excitation(NamedTuple):
    name: str
    rule: str
    order: float | None
    lowest_hz: float
    highest_hz: float
    margin_percent: float

    def separation_percent(self, mode: Band) -> float:
        if mode.low > self.highest_hz:
            return 100 * (mode.low / self.highest_hz - 1)
        return 100 * (1 - mode.high / self.lowest_hz) if mode.high < self.lowest_hz else 0.0

    @property
    def zone(self) -> tuple[float, float]:
        """The frequencies that a mode must keep out of."""
        return self.lowest_hz * (1 - self.margin_percent / 100), self.highest_hz * (1 + self.margin_percent / 100)

    def meets(self, mode: Band) -> bool:
        bottom, top = self.zone
        return mode.low <= top and mode.high >= bottom


@dataclass
class Excitations:
    slowest_rpm: float
    fastest_rpm: float
    found: list[Excitation] = field(default_factory=list)
    steps: list[Fields] = field(default_factory=list)
    assumptions: list[Fields] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)


def _subjects(flow: Flow) -> Iterator[tuple[Element, str, Fields]]:
    mains = next(iter(flow.stated("line_frequency_hz")), None)
    train = {"api671": any(flow.stated("api671")), "drives_generator": any(m.has("generator") for m in flow.machines)}
    for element in flow.elements:
        given, speed = element.given, flow.speed_rpm * element.speed_ratio
        if element.index == 0 or given.get("ratio", 1) != 1:
            yield element, "shaft", {"speed_rpm": speed}
        if element.kind == "machine":
            facts = train | {"name": element.name, "drives": element.index == 0, "speed_rpm": speed}
            facts |= {"kind": element.machine.name if element.machine else "unknown"}
            facts |= {
                "motor": element.group == "motor" and element.has("electric"),
                "engine": element.group == "engine",
            }
            facts |= {trait: element.has(trait) for trait in ("generator", "reciprocating")}
            facts |= {"vfd": given.get("vfd", element.has("vfd"))} | ({"line_frequency_hz": mains} if mains else {})
            yield element, "machine", facts | {name: given[name] for name in _NUMBERS if name in given}


def excitations_of(flow: Flow, rules: Family) -> Excitations:
    driver = flow.driver.given
    result = Excitations(driver.get("min_speed_rpm", flow.speed_rpm), driver.get("max_speed_rpm", flow.speed_rpm))
    for element, subject, facts in _subjects(flow):
        outcome = apply_rules(rules, subject, facts)
        result.findings += outcome.findings
        owner = f"the {element.name}" if subject == "machine" else f"the {rounded(facts['speed_rpm'])} r/min shaft"
        for rule, made in outcome.made.items():
            for name, value in made.items():
                if rule.kind == "assume":
                    text = f"{rule.title} ({element.name})"
                    result.assumptions.append(
                        {"field": name, "value": quantity(name, value), "text": text} | dict(cited(rule))
                    )
                elif not rule.reads and any(each["rule"] == rule.id for each in result.steps):
                    pass  # a constant is shown once
                else:
                    title = f"{rule.title}: {owner}" if rule.reads else rule.title
                    shown = {"formula": rule.formula, "working": rule.working(outcome.facts), "title": title}
                    result.steps.append(shown | {"result": quantity(name, value)} | dict(cited(rule)))
                if not name.endswith(("_orders", "_frequencies_hz")):
                    continue
                if not isinstance(margin := outcome.facts.get("margin_percent"), float):
                    raise RuleError(f"{rule.place}: rule {rule.id}: no rule gives a margin_percent for it")
                what = in_sentence(rule.title)
                for number in value if isinstance(value, tuple) else [value]:
                    if not isinstance(number, float) or number <= 0:
                        raise RuleError(f"{rule.place}: rule {rule.id}: an excitation must be a number above 0")
                    if name.endswith("_orders"):
                        order, label = number * element.speed_ratio, f"{rounded(number)}× {owner} ({what})"
                        span = order * result.slowest_rpm / 60, order * result.fastest_rpm / 60
                        result.found.append(Excitation(label, rule.id, order, *span, margin))
                    else:
                        label = f"{rounded(number)} Hz ({what})"
                        result.found.append(Excitation(label, rule.id, None, number, number, margin))
    result.found = list(dict.fromkeys(result.found))  # a motor and a generator share the mains
    return result
