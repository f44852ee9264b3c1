"""Runs the worked examples in the rule files, and measures which rules they exercise."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from shaftwise._engine.records import Recommendation, shown_parts
from shaftwise._engine.refusals import check_duty, refusals
from shaftwise._engine.selector import Decision, Selector
from shaftwise._errors import ShaftwiseError, did_you_mean
from shaftwise._formats.numbers import Notation
from shaftwise._formats.requests import Reading, read_request
from shaftwise._knowledge.catalog import Part
from shaftwise._knowledge.family import Family
from shaftwise._knowledge.lookup import as_fact
from shaftwise._knowledge.schema import Example
from shaftwise._models.quantities import compact, precise
from shaftwise._models.request import validate
from shaftwise._trace.entry import status_name

_TOLERANCE = 1e-4


@dataclass
class Coverage:
    examples: int = 0
    failures: list[str] = field(default_factory=list)
    applied: set[str] = field(default_factory=set)
    passed: set[str] = field(default_factory=set)
    failed: set[str] = field(default_factory=set)

    def gaps(self, family: Family) -> dict[str, str]:
        """For each rule that is not fully exercised, what no example shows."""
        gaps = {}
        for rule in family.rules.ordered:
            if rule.id not in self.applied:
                gaps[rule.id] = "no example applies it"
            elif rule.kind == "check" and not (rule.id in self.passed and rule.id in self.failed):
                gaps[rule.id] = f"no example {'fails' if rule.id in self.passed else 'passes'} it"
        return gaps


class _Seen:
    """What a decision shows about its duty and its first part."""

    def __init__(self, decision: Decision) -> None:
        answer, first = decision.answer, decision.first
        self.shown = shown_parts(answer)
        part: Recommendation = self.shown[0] if self.shown else {}
        self.facts = first.facts if first else decision.chain.facts
        self.texts = {found["rule"]: found["text"] for found in answer["findings"] + part.get("findings", [])}
        self.passed = {check["rule"] for check in part.get("checks", []) if check["passed"]}
        self.failed = {check["rule"] for check in part.get("checks", []) if not check["passed"]}
        self.unchecked = {entry["rule"] for entry in answer["unchecked"]}
        applied = {*self.texts.keys() - self.unchecked, *self.passed, *self.failed}
        applied |= {rule.id for rule in first.derived} if first else set()
        for rule, made in decision.chain.firings.items():
            if (
                made
                or rule.kind in ("prefer", "offer", "rank", "suits")
                or (rule.kind == "envelope" and part.get("envelope"))
            ):
                applied.add(rule.id)
        self.applied = applied
        self.status = status_name(answer["status"])


def run_examples(family: Family, house: bool) -> Coverage:
    coverage, selector = Coverage(), Selector(family, {})
    for source in family.sources:
        for index, example in enumerate(source.content.examples if source.house == house else ()):
            coverage.examples += 1
            try:
                mismatches = _run(selector, example, source.content.example_duty, coverage)
            except ShaftwiseError as error:
                mismatches = [str(error).replace("\n", "; ")]
            coverage.failures += [f"{source.place('examples', index)}: {example.name}: {text}" for text in mismatches]
    return coverage


def _run(selector: Selector, example: Example, shared: dict[str, Any], coverage: Coverage) -> list[str]:
    if example.refused_by:
        coverage.applied.update(example.refused_by)
        return list(_refusal_mismatches(selector.family, example, shared))
    seen = _Seen(_decide(selector, example, shared))
    coverage.applied |= seen.applied
    coverage.passed |= seen.passed
    coverage.failed |= seen.failed
    return list(_mismatches(example, seen, selector.family))


def _as_facts(cells: dict[str, Any]) -> dict[str, Any]:
    return {f"part.{column}": as_fact(cell) for column, cell in cells.items()}


def _read(family: Family, duty: dict[str, Any]) -> Reading:
    return read_request({family.name: duty}, {family.name: family.inputs}, Notation("."))


def _refusal_mismatches(family: Family, example: Example, shared: dict[str, Any]) -> Iterator[str]:
    reading = _read(family, shared | example.duty)
    given = family.model.parse(reading.fields[family.name], reading.violations)
    yield from map(str, reading.violations)
    refusing = {rule.id for rule, _ in refusals(family, given, flawed=bool(reading.violations))}
    if refusing != set(example.refused_by):
        yield f"expected a refusal by {', '.join(example.refused_by)}, got {', '.join(sorted(refusing)) or 'none'}"


def _decide(selector: Selector, example: Example, shared: dict[str, Any]) -> Decision:
    family = selector.family
    if example.with_parts or example.with_columns:
        parts = [Part(str(row.get("name")), _as_facts(row)) for row in example.with_parts] or family.parts
        parts = [replace(part, facts=part.facts | _as_facts(example.with_columns)) for part in parts]
        selector = Selector(replace(family, parts=parts), {})
    reading = _read(family, shared | example.duty)
    request = validate(reading.fields, [family.name], lambda _, *rest: check_duty(family, *rest), reading.violations)
    return selector.verify(request, example.part) if example.part else selector.recommend(request)


def _mismatches(example: Example, seen: _Seen, family: Family) -> Iterator[str]:
    names = [part["part"] for part in seen.shown]
    if example.parts is not None:
        leading = names[: len(example.parts) or None]
        if list(map(compact, leading)) != list(map(compact, example.parts)):
            yield f"expected {', '.join(example.parts) or 'no match'}, got {', '.join(leading) or 'no match'}"
    if example.status not in (None, seen.status):
        yield f"expected the status {example.status}, got {seen.status}"
    for name, expected in example.values.items():
        actual = seen.facts.get(name)
        numbers = type(actual) is float and type(expected) in (int, float)
        if not (math.isclose(actual, float(expected), rel_tol=_TOLERANCE) if numbers else actual == expected):  # type: ignore[arg-type]
            yield f"expected {name} = {precise(expected)}, got {precise(actual)}"
    for words, rules, actual_rules in (
        ("pass", example.passes, seen.passed),
        ("fail", example.fails, seen.failed),
        ("be unchecked", example.unchecked, seen.unchecked),
        ("apply", example.fires, seen.applied),
        ("stay silent", example.silent, family.rules.by_id.keys() - seen.applied),
    ):
        for rule in (rule for rule in rules if rule not in actual_rules):
            unknown = f"{rule} is not a rule{did_you_mean(rule, family.rules.by_id)}"
            yield f"expected {rule} to {words}" if rule in family.rules.by_id else unknown
    for rule, words in example.says.items():
        if words not in seen.texts.get(rule, ""):
            yield f"expected {rule} to say {words!r}, got {seen.texts.get(rule)!r}"
