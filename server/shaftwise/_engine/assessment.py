"""One part held against a duty's criteria."""

import math
from dataclasses import dataclass, field

from shaftwise._engine.chain import Chain
from shaftwise._engine.evaluation import FAILURES, Outcome, check, holds, produce, rule_error
from shaftwise._knowledge.catalog import Part
from shaftwise._knowledge.rule import Rule
from shaftwise._knowledge.translation import Facts


@dataclass(eq=False, slots=True)
class Assessment:
    part: Part
    facts: Facts
    derived: list[tuple[Rule, Facts]] = field(default_factory=list)
    outcomes: list[Outcome] = field(default_factory=list)
    failures: list[Outcome] = field(default_factory=list)
    unchecked: list[Rule] = field(default_factory=list)
    not_offered: list[Rule] = field(default_factory=list)
    complete: bool = False
    described: bool = False

    @property
    def eligible(self) -> bool:
        return not (self.failures or self.not_offered)

    @property
    def fits(self) -> bool:
        return not self.not_offered and not any(failure.rule.spec.fit for failure in self.failures)

    @property
    def distance(self) -> tuple[bool, float]:
        """How far it is from passing. Each failure counts for itself too, as one change is easier than two."""
        return not self.fits, sum(0.25 + math.log(failure.utilisation or 10) for failure in self.failures)


def assess(chain: Chain, part: Part, stop_early: bool = False) -> Assessment:
    result = Assessment(part, chain.facts | part.facts)
    result.complete = _apply(chain.criteria, result, stop_early)
    return result


def describe(chain: Chain, assessment: Assessment) -> None:
    """Add what is derived only to be shown."""
    if not assessment.described:
        assessment.described = _apply(chain.descriptions, assessment, stop_early=False)
        assessment.derived.sort(key=lambda firing: firing[0].position)


def _apply(rules: list[Rule], result: Assessment, stop_early: bool) -> bool:
    """Whether it got to the end."""
    facts = result.facts
    for rule in rules:
        try:
            if rule.part_conditions and not holds(rule.part_conditions, facts):
                continue
            if rule.makes:
                if made := produce(rule, facts):
                    result.derived.append((rule, made))
                continue
            outcome = check(rule, facts)
            if rule.kind == "check":
                result.outcomes.append(outcome)
            if outcome.passed:
                continue
            if rule.kind == "check":
                result.failures.append(outcome)
            else:
                result.not_offered.append(rule)
        except KeyError:
            if rule.kind != "offer":
                if rule.kind == "check":
                    result.unchecked.append(rule)
                continue
            result.not_offered.append(rule)
        except FAILURES as error:
            raise rule_error(rule, error, result.part) from None
        if stop_early:
            return False
    return True
