"""The checks that could not be made: what each lacks, up to which value the part holds, and whether it matters."""

from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from shaftwise._engine import rendering, words
from shaftwise._engine.assessment import Assessment
from shaftwise._engine.chain import Chain
from shaftwise._engine.edges import last_good, opposite
from shaftwise._engine.evaluation import FAILURES, obstacle, root_causes, rule_error
from shaftwise._engine.records import WARNING, Finding, Unchecked
from shaftwise._engine.trial import Trial
from shaftwise._errors import RuleError
from shaftwise._formula.translation import Facts
from shaftwise._knowledge.family import Family
from shaftwise._knowledge.rule import Rule


class Limit(NamedTuple):
    name: str
    value: float
    upper: bool | None
    """None for the one value that fits."""


class OpenChecks(NamedTuple):
    entries: list[Unchecked]
    warnings: list[Finding]


def open_checks(
    chain: Chain, rules: Iterable[Rule], facts: Facts, duty_only: bool, first: Assessment | None, limits: bool
) -> OpenChecks:
    """An open check is a warning when it is essential, or lacks nothing that the caller left out.

    Limits are those of the `first` part, if it passes. Without `limits`, only a warning gets them.
    """
    family, found = chain.family, OpenChecks([], [])
    brought = family.spec.part_from if family.spec.part_from in chain.given else None
    passing = first if first and not first.failures else None
    for rule in rules:
        if not (unknown := obstacle(rule, facts, duty_only).unknown):
            continue
        missing = root_causes(family, unknown, facts, duty_only)
        inputs = [name for name in missing if family.is_input(name) and name not in family.withdrawn]
        essential = _is_essential(rule, first.facts if first else facts)
        edges = _holds_until(family, rule, inputs, passing) if passing and inputs and (limits or essential) else []
        bounds = [words.change(family, *limit) for limit in edges]
        names = [name.replace("part.", f"{brought}.") for name in missing] if brought else list(missing)
        lacking = words.listed(map(family.title_of, inputs or missing))
        holds = f"holds for {words.listed([each['text'] for each in bounds], 'or')}" if bounds else ""
        if len(bounds) == len(inputs) == 1 and (limit := edges[0]).name == inputs[0]:
            text = f"{lacking} not stated; {_in_words(limit)}"
        else:
            text = f"{rule.subject} {holds}" if bounds else f"{lacking} not {'stated' if inputs else 'known'}"
        found.entries.append(
            {"rule": rule.id, "title": rule.title, "missing": names, "holds_until": bounds, "text": text}
        )
        if essential:
            text = f"This duty needs the check “{rule.title}”, which cannot be made without the {lacking}."
            found.warnings.append(rendering.finding(rule, WARNING, text + f" The part {holds}." * bool(holds)))
        elif rule.kind == "check" and not inputs and not rule.spec.rating_optional:
            text = f"The check “{rule.title}” cannot be made, for want of the {lacking}."
            found.warnings.append(rendering.finding(rule, WARNING, text))
    return found


def _in_words(limit: Limit) -> str:
    return f"must be {words.amount(limit.name, limit.value)}" if limit.upper is None else f"holds {words.bound(*limit)}"


def _is_essential(rule: Rule, facts: Facts) -> bool:
    try:
        return bool(rule.essential and rule.essential.evaluate(facts))
    except KeyError:
        return False
    except FAILURES as error:
        raise rule_error(rule, error) from None


def _holds_until(family: Family, rule: Rule, inputs: list[str], passing: Assessment) -> list[Limit]:
    if rule.kind != "check":
        return []
    numbers = [name for name in inputs if name in family.inputs and family.inputs[name].kind == "number"]
    bounds = []
    for name in [name for name in numbers if name in rule.spec.relax] or numbers:
        with suppress(RuleError, *FAILURES):  # a trial value may lie outside a formula's domain
            bounds += _limit(family, rule, name, passing)
    if bounds or len(rule.terms) > 1 or rule.terms[0].comparison is None:
        return bounds
    for side in rule.terms[0].comparison:  # such as a sum over a list that was not given
        if side.reads == (side.text,) and (found := opposite(rule.terms[0], side.text, passing.facts)):
            bounds.append(Limit(side.text, *found))
    return bounds


def _limit(family: Family, rule: Rule, name: str, passing: Assessment) -> list[Limit]:
    described, trial = family.inputs[name], Trial(family, passing, [name], stated=True)
    lowest, highest = described.minimum or 0.0, described.maximum or 0.0
    direct = [(found, term) for term in rule.terms if (found := opposite(term, name, passing.facts))]
    bounds = []
    for (start, upper), term in direct:
        equal = term.sign == "=="
        if trial.holds(after := trial({name: start})):
            bounds.append(Limit(name, start, None if equal else upper))
        elif not equal and (edge := _inwards(name, start, upper, after, trial)) is not None:
            bounds.append(Limit(name, edge, upper))
    for start, upper in () if direct else ((highest, True), (lowest, False)):
        after = trial({name: start})
        if any(failure.rule is rule for failure in after.failures):
            edge = _inwards(name, start, upper, after, trial)
            return [Limit(name, edge, upper)] if edge is not None and lowest <= edge <= highest else []
    return bounds


def _inwards(name: str, start: float, upper: bool, failing: Assessment, trial: Trial) -> float | None:
    def attempt(value: float) -> Assessment:
        return trial({name: value})

    edge = last_good(name, None, start, failing, attempt, trial.holds)
    if edge is None and upper and start > 0 and trial.holds(attempt(small := start * 1e-9)):
        edge = last_good(name, small, start, failing, attempt, trial.holds)  # a kink or a step defeats the secants
    return edge if edge is not None and (edge <= start if upper else edge >= start) else None
