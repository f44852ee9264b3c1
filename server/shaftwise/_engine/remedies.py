"""What would have to change for a part to pass. Each answer is confirmed on the whole part before it is given."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import chain as chained
from typing import Any

from shaftwise._engine import words
from shaftwise._engine.assessment import Assessment
from shaftwise._engine.chain import Chain
from shaftwise._engine.edges import crossings, safely_rounded
from shaftwise._engine.evaluation import FAILURES, Outcome
from shaftwise._engine.records import Change
from shaftwise._engine.refusals import check_duty
from shaftwise._engine.trial import Trial
from shaftwise._errors import RuleError, Violation
from shaftwise._formula.translation import Facts
from shaftwise._knowledge.family import Family
from shaftwise._models.quantities import Record, unit_of

_MOST_CHANGES = 8
_LOADS = ("kW", "N·m", "N")


def remedies(chain: Chain, failing: Assessment) -> list[Change]:
    family, given, now = chain.family, chain.given, failing
    for _ in range(_MOST_CHANGES):
        if not now.failures:
            return described(chain, {n: value for n, value in given.items() if value != chain.given.get(n)}, failing)
        try:
            given, now = next(_cures(family, given, now))
        except (StopIteration, RuleError):  # a trial value may lie outside a formula's domain
            break
    return []


def options_of(failing: Assessment) -> Iterator[Facts]:
    """The choices that the failed checks name, each as a change of one input."""
    for failure in failing.failures:
        for name, formula in failure.rule.options.items():
            with suppress(KeyError, *FAILURES):
                if (value := formula.evaluate(failing.facts)) != failing.facts.get(name):
                    yield {name: value}


def described(chain: Chain, changes: Facts, failing: Assessment) -> list[Change]:
    family, listed = chain.family, []
    exact = {name for each in failing.failures for name in each.rule.options}
    exact |= {name for each in failing.failures if each.is_equation for name in each.term.reads}
    for name, value in changes.items():
        before = failing.facts.get(name)
        if isinstance(value, tuple):
            for index, (old, new) in enumerate(zip(chain.given[name], value, strict=True)):
                moved = [key for key in new if new[key] != old[key]]
                listed += [
                    words.change(family, f"{name}[{index}].{key}", new[key], new[key] < old[key]) for key in moved
                ]
        else:
            plain = name in exact or type(before) is not float
            listed.append(words.change(family, name, value, None if plain else value < before))
    return listed


def is_valid(family: Family, given: Facts) -> bool:
    violations: list[Violation] = []
    check_duty(family, given, violations)
    return not violations


def _cures(family: Family, given: Facts, now: Assessment) -> Iterator[tuple[Facts, Assessment]]:
    """Valid duties under which the first failed term holds, each with the part's assessment."""
    failure = now.failures[0]
    for changes in chained(options_of(now), _relaxed(family, given, now, failure)):
        trial = Trial(family, now, changes, stated=True)
        after = trial(changes)
        made = failure.rule not in after.unchecked and not after.not_offered
        cured = not any(other.term is failure.term for other in after.failures)
        if made and cured and is_valid(family, given | changes):
            yield given | changes, after


def _relaxed(family: Family, given: Facts, now: Assessment, failure: Outcome) -> Iterator[Facts]:
    relax = sorted(failure.rule.spec.relax, key=lambda name: name.partition(".")[0] not in given)

    def solved(name: str, start: float, changes_at: Callable[[float], Facts]) -> Iterator[float]:
        trial = Trial(family, now, changes_at(start), stated=True)
        return crossings(name, start, failure, now, lambda value: trial(changes_at(value)))

    for name in relax:
        start = now.facts.get(name)
        if isinstance(start, bool):
            yield {name: not start}
        elif isinstance(start, float):
            for value in solved(name, start, lambda value: {name: value}):  # noqa: B023
                yield {name: value}
                # Two inputs may bound each other, as a maximum speed does the rated one.
                alike = [n for n in relax if n in given and unit_of(n) == unit_of(name) and given[n] > value]
                yield from [dict.fromkeys([name, *alike], value)] if set(alike) - {name} else []
    lists = [name for name in relax if isinstance(given.get(name.partition(".")[0]), tuple)]
    read = {name for rule in family.rules.leading_to(failure.rule) for name in rule.reads}
    lists = lists or [name for name, value in given.items() if isinstance(value, tuple) and name in read]
    loads = [*lists, *(name for name in relax if name in given and unit_of(name) in _LOADS)]
    for names in dict.fromkeys([*((name,) for name in lists), *[tuple(loads)] * (len(loads) > 1)]):
        for factor in solved("", 1.0, lambda factor: _scaled(given, names, factor, float)):  # noqa: B023
            yield _scaled(given, names, factor, lambda value: safely_rounded(value, down=factor < 1))  # noqa: B023


def _scaled(given: Facts, names: tuple[str, ...], factor: float, tidy: Callable[[float], float]) -> Facts:
    """Of a list, the named field in each item; with no field named, each load."""
    changes: Facts = {}
    for name, _, field in (name.partition(".") for name in names):
        value: Any = changes.get(name, given[name])
        if isinstance(value, tuple):
            keys = {key for item in value for key in item if key == field or (not field and unit_of(key) in _LOADS)}
            changes[name] = tuple(
                Record(item | {k: tidy(item[k] * factor) for k in keys & item.keys()}) for item in value
            )
        else:
            changes[name] = tidy(value * factor)
    return changes
