"""One part held against a duty's criteria."""

import math
from dataclasses import dataclass, field

from shaftwise._engine.chain import Chain
from shaftwise._engine.evaluation import FAILURES, Outcome, check, holds, produce, rule_error
from shaftwise._formula.translation import Facts
from shaftwise._knowledge.catalog import Part
from shaftwise._knowledge.rule import Rule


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
    def excluded_by(self) -> list[Rule]:
        return [*self.not_offered, *(failure.rule for failure in self.failures)]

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


def describe(chain: Chain, assessment: Assessment, decided_by: str = "") -> None:
    """Add what is derived only to be shown, and the outcome that findings may read."""
    if not assessment.described:
        assessment.described = _apply(chain.descriptions, assessment, stop_early=False)
        assessment.derived.sort(key=lambda firing: firing[0].position)
    assessment.facts["failed_checks"] = tuple(failure.rule.id for failure in assessment.failures)
    if decided_by:
        assessment.facts["decided_by"] = decided_by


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
            elif rule.kind == "check":
                result.outcomes.append(outcome := check(rule, facts))
                if not outcome.passed:
                    result.failures.append(outcome)
            elif not check(rule, facts).passed:
                result.not_offered.append(rule)
        except KeyError:
            if rule.kind == "check":
                result.unchecked.append(rule)
            elif rule.kind == "offer":
                result.not_offered.append(rule)
        except FAILURES as error:
            raise rule_error(rule, error, result.part) from None
        if stop_early and (result.failures or result.not_offered):
            return False
    return True
