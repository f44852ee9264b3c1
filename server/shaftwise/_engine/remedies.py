"""What would have to change for a part to pass. Each answer is confirmed on the whole part before it is given."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from typing import Any, NamedTuple

from shaftwise._engine.assessment import Assessment, assess
from shaftwise._engine.chain import Chain, what_if
from shaftwise._engine.evaluation import Outcome, measure
from shaftwise._engine.refusals import check_duty
from shaftwise._errors import RuleError, Violation
from shaftwise._formula.translation import Facts
from shaftwise._knowledge.family import Family
from shaftwise._models.quantities import precise, unit_of

_MOST_CHANGES = 8
_SECANT_STEPS = 12
_DIGITS = 4


class Change(NamedTuple):
    field: str
    value: float
    text: str


def remedies(chain: Chain, assessment: Assessment) -> list[Change]:
    family, given = chain.family, chain.given
    first = assessment
    for _ in range(_MOST_CHANGES):
        if not assessment.failures:
            changed = {name: value for name, value in given.items() if value != chain.given.get(name)}
            return [_describe(name, value, first) for name, value in changed.items()]
        try:
            given = next(_cures(family, given, assessment), {})
            if not given:
                break
            assessment = assess(what_if(family, given, family.rules.chained), assessment.part)
        except RuleError:
            break  # a trial value lies outside a formula's domain
    return []


def _describe(name: str, value: Any, before: Assessment) -> Change:
    if isinstance(value, bool):
        return Change(name, float(value), f"{name} = {precise(value)}")
    equations = [f.term for f in before.failures if f.term.comparison and f.term.comparison.sign == "=="]
    sign = "=" if any(name in term.reads for term in equations) else "≤" if value < before.facts[name] else "≥"
    return Change(name, value, f"{name} {sign} {precise(value)}")


def _cures(family: Family, given: Facts, assessment: Assessment) -> Iterator[Facts]:
    """Valid duties that each differ in one input, and under which the first failed term holds."""
    failure = assessment.failures[0]
    rules = family.rules.leading_to(failure.rule)

    def trial(name: str, value: Any) -> Outcome | None:
        result = assess(what_if(family, given | {name: value}, rules), assessment.part)
        with suppress(KeyError):
            if result.outcomes:
                passed, demand, capacity = measure(failure.term, result.facts)
                return Outcome(failure.rule, passed, failure.term, demand, capacity)
        return None if result.unchecked else Outcome(failure.rule, True, failure.term)

    names = [name for name in failure.rule.spec.relax if isinstance(assessment.facts.get(name), float | bool)]
    for name in sorted(names, key=lambda name: name not in given):
        start = assessment.facts[name]
        values = [not start] if isinstance(start, bool) else _values(name, failure, assessment.facts, trial)
        for value in values:
            if (outcome := trial(name, value)) and outcome.passed:
                # Two inputs may bound each other, as a maximum speed does the rated one.
                alike = [n for n in names if n in given and unit_of(n) == unit_of(name) and given[n] > value]
                duties = (given | {name: value}, given | dict.fromkeys([name, *alike], value))
                yield from (duty for duty in duties if _is_valid(family, duty))


def _values(
    name: str, failure: Outcome, facts: Facts, trial: Callable[[str, float], Outcome | None]
) -> Iterator[float]:
    """The value at which a term just holds, to few digits: first the nearest, then a step to the safe side."""
    if failure.term.comparison is None:
        return
    demand, _, capacity = failure.term.comparison
    opposite = capacity if demand.text == name else demand if capacity.text == name else None
    start = facts[name]
    root = opposite.evaluate(facts) if opposite else _root(start, failure, lambda value: trial(name, value))
    if isinstance(root, float):
        context = Context(prec=_DIGITS, rounding=ROUND_FLOOR if root < start else ROUND_CEILING)
        edge = context.create_decimal(f"{root:.7g}")
        yield float(edge)
        yield float(context.next_minus(edge) if root < start else context.next_plus(edge))


def _root(start: float, failure: Outcome, trial: Callable[[float], Outcome | None]) -> float | None:
    """By secants. Most checks are power laws, so where it can it works in logarithms, and is exact in one step."""
    logarithmic = start > 0 and bool(failure.utilisation)

    def excess(outcome: Outcome | None) -> float:
        if outcome is None or outcome.demand is None or outcome.capacity is None:
            raise ValueError("the check has no measure here")
        return math.log(outcome.demand / outcome.capacity) if logarithmic else outcome.demand - outcome.capacity

    back = math.exp if logarithmic else float
    with suppress(ArithmeticError, ValueError, RuleError):
        x0, y0 = math.log(start) if logarithmic else start, excess(failure)
        x1 = x0 - y0 if logarithmic else x0 + y0
        for _ in range(_SECANT_STEPS):
            y1 = excess(trial(back(x1)))
            if abs(y1) < 1e-8:
                return back(x1)
            x0, y0, x1 = x1, y1, x1 - y1 * (x1 - x0) / (y1 - y0)
    return None


def _is_valid(family: Family, given: Facts) -> bool:
    violations: list[Violation] = []
    check_duty(family, given, violations)
    return not violations
