"""Our own guesses put to the test: the adverse value of each default, and what a doubtful catalog cell could be."""

from collections.abc import Iterator
from typing import Any

from shaftwise._engine import rendering, words
from shaftwise._engine.assessment import Assessment
from shaftwise._engine.chain import Chain
from shaftwise._engine.edges import last_good
from shaftwise._engine.evaluation import adverse_values
from shaftwise._engine.records import WARNING, Finding
from shaftwise._engine.trial import Trial
from shaftwise._knowledge.family import Family
from shaftwise._knowledge.rule import Rule
from shaftwise._models.quantities import capitalised


def adverse_warnings(chain: Chain, passing: Assessment) -> list[Finding]:
    family, warnings = chain.family, []
    harmless: dict[Rule, Any] = {}
    for rule in family.rules.guesses:
        assumed = chain.firings.get(rule) or rule in passing.derived
        if not (values := adverse_values(rule, passing.facts) if assumed else []):
            continue
        name, trial = rule.assigns, Trial(family, passing, rule.makes, stated=False)
        for value in values:
            if not trial.holds(after := trial({name: value})):
                warnings.append(rendering.finding(rule, WARNING, _does_not_hold(family, rule, value, trial, after)))
                break
            harmless.setdefault(rule, value)
    if len(harmless) > 1 and not warnings:
        changes = {rule.makes[0]: value for rule, value in harmless.items()}
        trial = Trial(family, passing, changes, stated=False)
        if not trial.holds(after := trial(changes)):
            troubled = [*(failure.rule for failure in after.failures), *after.raised, *after.unchecked]
            blamed = [r for r in harmless if any(r in family.rules.leading_to(t) for t in troubled)] or list(harmless)
            could = words.listed(_could_be(family, rule, harmless[rule]) for rule in blamed)
            text = f"Several defaults could be worse at once: {could}. {_then(after)} State them to settle it."
            warnings.append(rendering.finding(blamed[0], WARNING, text))
    return warnings


def _could_be(family: Family, rule: Rule, value: Any) -> str:
    name = rule.makes[0]
    shown = float(f"{value:.5g}") if type(value) is float else value
    return f"the {family.title_of(name)} could be {words.amount(name, shown)}"


def _does_not_hold(family: Family, rule: Rule, value: Any, trial: Trial, after: Assessment) -> str:
    name = rule.makes[0]
    because = f", as {rule.because.sentence(trial.before.facts).rstrip('.')}" if rule.because else ""
    sentences = [f"{capitalised(_could_be(family, rule, value))}{because}.", _then(after)]
    if type(value) is float:
        assumed = trial.before.facts[name]
        edge = last_good(name, assumed, value, after, lambda number: trial({name: number}), trial.holds)
        if edge is not None:
            sentences.append(f"It holds {'up' if assumed < value else 'down'} to {words.amount(name, edge)}.")
    return " ".join(sentences + [f"State the {family.title_of(name)} to settle it."] * family.is_input(name))


def _then(after: Assessment) -> str:
    if after.failures:
        return f"Then {after.part.name} {words.shortfalls(after.failures)}."
    if after.raised:
        return f"Then a warning applies: {rendering.sentence(after.raised[0], after.facts)}"
    return f"Then {words.listed(rule.subject for rule in after.unchecked)} cannot be checked."


def erratum_warnings(chain: Chain, passing: Assessment) -> Iterator[Finding]:
    family, part = chain.family, passing.part
    for doubt in part.doubts:
        erratum = doubt.erratum
        subject = f"The {family.column_title(erratum.column)} of {erratum.row}, printed as {erratum.printed},"
        if erratum.could_be:
            trial = Trial(family, passing, doubt.cells, stated=False)
            if not trial.holds(after := trial(doubt.cells)):
                text = f"{subject} could be {erratum.could_be}. {erratum.reason} {_then(after)}"
                yield rendering.erratum_finding(part, WARNING, f"{text} Have the vendor confirm it.")
            continue
        made = (outcome.rule for outcome in passing.outcomes)
        reading = [r for r in made if any(doubt.cells.keys() & set(each.reads) for each in family.rules.leading_to(r))]
        if reading:
            checks = words.listed(rule.subject for rule in reading)
            text = f"{subject} is doubtful, and the check of {checks} rests on it. {erratum.reason}"
            yield rendering.erratum_finding(part, WARNING, f"{text} Have the vendor confirm it.")
