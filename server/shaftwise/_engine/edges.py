"""The value of one number at which a part just passes, to few digits and on the safe side."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from decimal import ROUND_CEILING, ROUND_FLOOR, Context

from shaftwise._engine.assessment import Assessment
from shaftwise._engine.evaluation import Outcome, measure
from shaftwise._errors import RuleError
from shaftwise._formula.formula import Formula
from shaftwise._formula.translation import Facts

Attempt = Callable[[float], Assessment]

_SECANT_STEPS = 12
_DOWN, _UP = (Context(prec=4, rounding=rounding) for rounding in (ROUND_FLOOR, ROUND_CEILING))


def safely_rounded(value: float, down: bool) -> float:
    return float((_DOWN if down else _UP).create_decimal(f"{value:.7g}"))


def _step(value: float, down: bool) -> float:
    number = _DOWN.create_decimal(f"{safely_rounded(value, down):.4g}")
    return float(_DOWN.next_minus(number) if down else _UP.next_plus(number))


def opposite(term: Formula, name: str, facts: Facts) -> tuple[float, bool] | None:
    """Where a comparison has the bare name on one side: the other side, and whether that is an upper bound."""
    if term.comparison:
        demand, capacity = term.comparison
        for own, other, upper in ((demand, capacity, True), (capacity, demand, False)):
            if own.text == name and name not in other.reads:
                with suppress(KeyError):
                    if type(bound := other.evaluate(facts)) is float:
                        exact = term.sign == "==" or float(f"{bound:.6g}") == bound
                        return bound if exact else safely_rounded(bound, upper), upper
    return None


def crossings(name: str, start: float, failure: Outcome, failing: Assessment, attempt: Attempt) -> Iterator[float]:
    """Where a failed term comes to hold: first the nearest value, then one a step further to the safe side."""
    if found := opposite(failure.term, name, failing.facts):
        edge = found[0]
    elif (root := _root(start, failure, attempt)) is not None:
        edge = safely_rounded(root, root < start)
    else:
        return
    yield edge
    yield _step(edge, edge < start or (edge == start and (found is None or found[1])))


def _root(start: float, failure: Outcome, attempt: Attempt) -> float | None:
    """By secants. Most checks are power laws, so where it can it works in logarithms, and is exact in one step."""
    logarithmic = start > 0 and bool(failure.utilisation)

    def excess(demand: float | None, capacity: float | None) -> float:
        if demand is None or capacity is None:
            raise ValueError("the check has no measure here")
        return math.log(demand / capacity) if logarithmic else demand - capacity

    back = math.exp if logarithmic else float
    with suppress(ArithmeticError, ValueError, KeyError, RuleError):
        x0, y0 = math.log(start) if logarithmic else start, excess(failure.demand, failure.capacity)
        x1 = x0 - y0 if logarithmic else x0 + y0
        for _ in range(_SECANT_STEPS):
            try:
                y1 = excess(*measure(failure.term, attempt(back(x1)).facts)[1:])
            except (KeyError, ValueError):  # past the range in which the check applies
                x1 = (x0 + x1) / 2
                continue
            if abs(y1) < 1e-8:
                return back(x1)
            x0, y0, x1 = x1, y1, x1 - y1 * (x1 - x0) / (y1 - y0)
    return None


def bisected(good: float, bad: float, holds: Callable[[float], bool]) -> float:
    """The last value that holds on the way from one that does to one that does not. It suits steps and bands."""
    down = good < bad
    for _ in range(40):
        middle = math.sqrt(good * bad) if good > 0 < bad else (good + bad) / 2
        if (middle := float(f"{middle:.4g}")) <= min(good, bad) or middle >= max(good, bad):
            break
        good, bad = (middle, bad) if holds(middle) else (good, middle)
    return safely_rounded(good, down)


def last_good(
    name: str,
    good: float | None,
    bad: float,
    failing: Assessment,
    attempt: Attempt,
    holds: Callable[[Assessment], bool],
) -> float | None:
    """From a value at which the part fails, the nearest at which it holds. `good` is one that is known to."""
    value, seen = bad, set()
    while failing.failures and (failure := max(failing.failures, key=lambda each: each.miss)).rule not in seen:
        seen.add(failure.rule)
        for edge in crossings(name, value, failure, failing, attempt):
            if good is not None and not min(good, bad) <= edge <= max(good, bad):
                break
            value, failing = edge, attempt(edge)
            if holds(failing):
                return edge
            if all(other.rule is not failure.rule for other in failing.failures):
                break
    return None if good is None else bisected(good, value, lambda middle: holds(attempt(middle)))
