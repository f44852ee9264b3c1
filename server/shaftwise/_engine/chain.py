"""Forward chaining of a duty. A rule about parts fires once, and leaves a criterion for the screen."""

from dataclasses import dataclass, field

from shaftwise._engine.evaluation import FAILURES, produce, rule_error, starting_facts
from shaftwise._engine.runtime import Engine
from shaftwise._formula.translation import Facts
from shaftwise._knowledge.family import Family
from shaftwise._knowledge.rule import Rule


@dataclass
class Chain:
    """The one record of what a duty led to. Answers and trace logs are both rendered from it."""

    family: Family
    given: Facts
    facts: Facts
    firings: dict[Rule, Facts] = field(default_factory=dict)
    """Each rule that fired, in order, with the facts that it made."""
    criteria: list[Rule] = field(default_factory=list)
    """The fired rules that judge a part, or derive what it is judged by."""
    descriptions: list[Rule] = field(default_factory=list)
    """Those that derive the rest. Only a part that is shown needs them."""

    @classmethod
    def start(cls, family: Family, given: Facts) -> "Chain":
        return cls(family, given, starting_facts(family, given))

    def fire(self, rule: Rule) -> Facts | None:
        made: Facts = {}
        try:
            if rule.gate and not rule.applies_to_duty(self.facts):
                return None
            if rule.about_parts:
                if rule.makes and rule.makes[0] in self.given and len(rule.makes) == 1:
                    return None
                if rule.makes or rule.terms:
                    (self.criteria if rule in self.family.rules.deciding else self.descriptions).append(rule)
            elif rule.makes and not (made := produce(rule, self.facts)):
                return None
        except KeyError:
            return None
        except FAILURES as error:
            raise rule_error(rule, error) from None
        self.firings[rule] = made
        return made

    def fired(self, rules: list[Rule]) -> list[Rule]:
        return [rule for rule in rules if rule in self.firings]

    def read_by(self, rule: Rule) -> Facts:
        return {name: self.facts[name] for name in rule.reads if name in self.facts}


class Chainer:
    """Lends each run an experta engine of its own; building one takes far longer than a run."""

    def __init__(self, family: Family) -> None:
        self._family = family
        self._idle: list[Engine] = []

    def run(self, given: Facts) -> Chain:
        rules, chain = self._family.rules.chained, Chain.start(self._family, given)
        try:
            engine = self._idle.pop()
        except IndexError:
            engine = Engine([rule.awaits for rule in rules])
        try:
            engine.chain(chain.facts, rules, chain.fire)
        finally:
            self._idle.append(engine)
        return chain


def what_if(family: Family, given: Facts, rules: list[Rule]) -> Chain:
    """Some rules worked through again for a changed duty. Their order is known by now, so no matching is needed."""
    chain = Chain.start(family, given)
    for rule in rules:
        if all(name in chain.facts for name in rule.awaits):
            chain.fire(rule)
    return chain
