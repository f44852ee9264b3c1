"""Steps and findings of a train."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from shaftwise._engine.chain import what_if
from shaftwise._engine.records import NOTE, WARNING, Finding, Step, own_finding
from shaftwise._engine.rendering import finding
from shaftwise._formula.formula import Template
from shaftwise._knowledge.family import Family
from shaftwise._knowledge.rule import Rule
from shaftwise.v1.answer_pb2 import BASIS_PRACTICE

Fields = dict[str, Any]
"""Facts by name; or the fields of a message, on their way into it."""


def step(rule: str, title: str, formula: str, working: str, result: str) -> Step:
    return Step(
        rule=rule,
        title=title,
        formula=formula,
        working=working,
        result=result,
        source="Shaftwise",
        basis=BASIS_PRACTICE,
    )


def warning(rule: str, text: str) -> Finding:
    return own_finding(rule, WARNING, text)


def note(rule: str, text: str) -> Finding:
    return own_finding(rule, NOTE, text)


def in_sentence(title: str) -> str:
    """An abbreviation keeps its capitals."""
    return title if title[1:2].isupper() else title[:1].lower() + title[1:]


class Outcome(NamedTuple):
    facts: Fields
    made: dict[Rule, Fields]
    findings: list[Finding]


def apply_rules(rules: Family, subject: str, facts: Mapping[str, Any]) -> Outcome:
    """The train's own rules, on one of the subjects that they can be about."""
    chain = what_if(rules, {subject: facts}, rules.rules.chained)
    findings = [
        finding(rule, WARNING if rule.kind == "warn" else NOTE, rule.body.sentence(chain.facts).strip())
        for rule in chain.firings
        if not rule.makes and isinstance(rule.body, Template)
    ]
    return Outcome(chain.facts, {rule: made for rule, made in chain.firings.items() if made}, findings)
