"""Forward chaining of a duty. A rule about parts fires once, and leaves a criterion for the screen."""

from dataclasses import dataclass, field

from shaftwise._engine.evaluation import FAILURES, produce, rule_error, starting_facts
from shaftwise._engine.runtime import Engine
from shaftwise._formula.translation import Facts
from shaftwise._knowledge.family import Family
from shaftwise._knowledge.rule import Rule


@dataclass(slots=True)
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

    def derive(self, rule: Rule) -> Facts | None:
        """Fire a rule that assigns facts of the duty."""
        try:
            if (not rule.gate or rule.applies_to_duty(self.facts)) and (made := produce(rule, self.facts)):
                self.firings[rule] = made
                return made
        except KeyError:
            pass
        except FAILURES as error:
            raise rule_error(rule, error) from None
        return None

    def conclude(self, rules: list[Rule]) -> None:
        """Once the duty's facts are final, fire the rules that add none, and put all firings in the rules' order."""
        facts, known, derived = self.facts, set(self.facts), self.firings
        firings: dict[Rule, Facts] = {}
        for rule in rules:
            if rule.chains:
                if rule in derived:
                    firings[rule] = derived[rule]
            elif rule.awaits <= known:
                try:
                    if rule.gate and not rule.applies_to_duty(facts):
                        continue
                except KeyError:
                    continue
                except FAILURES as error:
                    raise rule_error(rule, error) from None
                if not rule.makes or len(rule.makes) > 1 or rule.makes[0] not in self.given:
                    firings[rule] = {}
        self.firings = firings
        self.criteria = self.fired(self.family.rules.criteria)
        self.descriptions = self.fired(self.family.rules.descriptions)

    @property
    def brief_descriptions(self) -> list[Rule]:
        return self.fired(self.family.rules.brief_descriptions)

    def fired(self, rules: list[Rule]) -> list[Rule]:
        firings = self.firings
        return [rule for rule in rules if rule in firings]

    def read_by(self, rule: Rule) -> Facts:
        return {name: self.facts[name] for name in rule.reads if name in self.facts}


class Chainer:
    """Lends each run an experta engine of its own; building one takes far longer than a run."""

    def __init__(self, family: Family) -> None:
        self._family = family
        self._idle: list[Engine] = []

    def run(self, given: Facts) -> Chain:
        rules, chain = self._family.rules.deriving, Chain.start(self._family, given)
        try:
            engine = self._idle.pop()
        except IndexError:
            engine = Engine([rule.awaits for rule in rules])
        try:
            engine.chain(chain.facts, rules, chain.derive)
        finally:
            self._idle.append(engine)
        chain.conclude(self._family.rules.chained)
        return chain


def what_if(family: Family, given: Facts, rules: list[Rule]) -> Chain:
    """Some rules worked through again for a changed duty. Their order is known by now, so no matching is needed."""
    chain = Chain.start(family, given)
    for rule in rules:
        if rule.chains and rule.awaits <= chain.facts.keys():
            chain.derive(rule)
    chain.conclude(rules)
    return chain
