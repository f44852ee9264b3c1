"""Steps and findings of a train, as the fields of the contract's messages."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from shaftwise._engine.chain import what_if
from shaftwise._formula.formula import Template
from shaftwise._knowledge.family import Family
from shaftwise._knowledge.rule import Rule
from shaftwise.v1 import answer_pb2 as pb

Fields = dict[str, Any]

_OURS = {"source": "Shaftwise", "basis": pb.BASIS_PRACTICE}


def step(rule: str, title: str, formula: str, working: str, result: str) -> Fields:
    return {"rule": rule, "title": title, "formula": formula, "working": working, "result": result, **_OURS}


def warning(rule: str, text: str) -> Fields:
    return {"rule": rule, "severity": pb.SEVERITY_WARNING, "text": text, **_OURS}


def note(rule: str, text: str) -> Fields:
    return {"rule": rule, "severity": pb.SEVERITY_NOTE, "text": text, **_OURS}


def cited(rule: Rule) -> Fields:
    return {"rule": rule.id, "source": rule.source, "basis": pb.Basis.Value(f"BASIS_{rule.basis.upper()}")}


def warns(findings: Iterable[Fields]) -> bool:
    return any(finding["severity"] == pb.SEVERITY_WARNING for finding in findings)


def in_sentence(title: str) -> str:
    """An abbreviation keeps its capitals."""
    return title if title[1:2].isupper() else title[:1].lower() + title[1:]


def listed(words: Iterable[str]) -> str:
    *others, last = [*words] or [""]
    return f"{', '.join(others)} and {last}" if others else last


class Outcome(NamedTuple):
    facts: Fields
    made: dict[Rule, Fields]
    findings: list[Fields]


def apply_rules(rules: Family, subject: str, facts: Mapping[str, Any]) -> Outcome:
    """The train's own rules, on one of the subjects that they can be about."""
    chain = what_if(rules, {subject: facts}, rules.rules.chained)
    findings = [
        {"severity": pb.SEVERITY_WARNING if rule.kind == "warn" else pb.SEVERITY_NOTE}
        | {"text": rule.body.sentence(chain.facts), **cited(rule)}
        for rule in chain.firings
        if not rule.makes and isinstance(rule.body, Template)
    ]
    return Outcome(chain.facts, {rule: made for rule, made in chain.firings.items() if made}, findings)
