"""One part held against a duty's criteria."""

from operator import attrgetter

from shaftwise._engine.chain import Chain
from shaftwise._engine.evaluation import FAILURES, Outcome, check, produce, rule_error
from shaftwise._formula.translation import Facts
from shaftwise._knowledge.catalog import Part
from shaftwise._knowledge.rule import Rule

Distance = tuple[list[float], list[float]]

_POSITION = attrgetter("position")


class Assessment:
    def __init__(self, part: Part, facts: Facts) -> None:
        self.part, self.facts = part, facts
        self.derived: dict[Rule, Facts] = {}
        """Like the firings of a chain."""
        self.outcomes: list[Outcome] = []
        self.failures: list[Outcome] = []
        self.unchecked: list[Rule] = []
        self.not_offered: list[Rule] = []
        self.raised: list[Rule] = []
        """In a trial, the warnings that it brings on."""
        self.complete = self.described = False

    @property
    def eligible(self) -> bool:
        return not (self.failures or self.not_offered)

    @property
    def excluded_by(self) -> list[Rule]:
        return [*self.not_offered, *(failure.rule for failure in self.failures)]

    @property
    def fits(self) -> bool:
        return not self.not_offered and not any(failure.rule.fit for failure in self.failures)

    @property
    def distance(self) -> Distance:
        """How far it is from passing: its misses of a fit, then its other misses, each from the largest."""
        misses = sorted([(failure.miss, failure.rule.fit) for failure in self.failures], reverse=True)
        return [miss for miss, fit in misses if fit], [miss for miss, fit in misses if not fit]


def assess(chain: Chain, part: Part) -> Assessment:
    result = Assessment(part, chain.facts | part.facts)
    result.complete = apply(chain.criteria, result, stop_early=False)
    return result


def describe(chain: Chain, assessment: Assessment, decided_by: Rule | None = None, briefly: bool = False) -> None:
    """Add what is derived only to be shown, and the outcome that findings may read."""
    if not assessment.described:
        apply(chain.brief_descriptions if briefly else chain.descriptions, assessment, stop_early=False)
        derived = assessment.derived
        assessment.derived = {rule: derived[rule] for rule in sorted(derived, key=_POSITION)}
        assessment.described = True
    assessment.facts["failed_checks"] = tuple([failure.rule.id for failure in assessment.failures])
    if decided_by:
        assessment.facts.update(decided_by=decided_by.id, decided_by_subject=decided_by.subject)


def raises(rule: Rule, facts: Facts) -> bool:
    """Whether a finding applies."""
    try:
        if rule.when is None:
            return all(name in facts for name in rule.body.needs) if rule.body else False
        return rule.applies(facts)
    except KeyError:
        return False
    except FAILURES as error:
        raise rule_error(rule, error) from None


def apply(rules: list[Rule], result: Assessment, stop_early: bool) -> bool:
    """Whether it got to the end."""
    facts = result.facts
    for rule in rules:
        try:
            if rule.conditions and not rule.applies(facts):
                continue
            if rule.makes:
                if made := produce(rule, facts):
                    result.derived[rule] = made
            elif rule.kind == "check":
                result.outcomes.append(outcome := check(rule, facts))
                if not outcome.passed:
                    result.failures.append(outcome)
            elif not check(rule, facts).passed:
                result.not_offered.append(rule)
        except KeyError:
            if rule.kind == "check":
                result.unchecked.append(rule)
            elif rule.kind == "offer" and not result.part.brought:  # a data sheet need not have our columns
                result.not_offered.append(rule)
        except FAILURES as error:
            raise rule_error(rule, error, result.part) from None
        if stop_early and (result.failures or result.not_offered):
            return False
    return True
