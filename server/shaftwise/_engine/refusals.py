"""What is wrong with a duty: each input by itself, and then the inputs together, by the family's `refuse` rules."""

from collections.abc import Iterator, Mapping
from typing import Any

from shaftwise._engine.evaluation import FAILURES, produce, rule_error, starting_facts
from shaftwise._errors import Violation
from shaftwise._formula.formula import Template
from shaftwise._formula.translation import STATED, Facts
from shaftwise._knowledge.family import Family
from shaftwise._knowledge.rule import Rule
from shaftwise._models.inputs import Given


def check_duty(family: Family, fields: Any, found: list[Violation]) -> Given:
    given = family.model.parse(fields, found)
    if isinstance(fields, Mapping):
        found += [violation for _, violation in refusals(family, given, bool(found))]
    return given


def refusals(family: Family, given: Given, flawed: bool = False) -> Iterator[tuple[Rule, Violation]]:
    """In a duty that is `flawed` already, a formula with no value is that flaw's doing, and is passed over."""
    facts = starting_facts(family, given)
    for rule in family.rules.refusing:
        try:
            if rule.kind != "refuse":
                if rule.applies(facts):
                    produce(rule, facts)
            elif rule.spec.for_each or rule.applies(facts):
                for violation in _violations(rule, facts):
                    flawed = True
                    yield rule, violation
        except KeyError:
            continue
        except FAILURES as error:
            if not flawed and rule.kind == "refuse":  # chaining reports any other
                raise rule_error(rule, error) from None


def _violations(rule: Rule, facts: Facts) -> Iterator[Violation]:
    assert isinstance(rule.body, Template)
    if not rule.spec.for_each:
        field = next((name for name in rule.refused_fields if name in facts[STATED]), rule.refused_fields[0])
        yield Violation(field, rule.body.sentence(facts))
        return
    for index, item in enumerate(facts[rule.spec.for_each]):
        own = facts | {f"item.{name}": value for name, value in item.items()}
        try:
            if rule.applies(own):
                field = f"{rule.spec.for_each}[{index}]"
                yield Violation(field, rule.body.sentence(own))
        except KeyError:
            continue
