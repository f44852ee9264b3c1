"""Facts and failures as an engineer says them: by their titles, and with their units."""

from collections.abc import Iterable, Sequence
from typing import Any

from shaftwise._engine.evaluation import Outcome
from shaftwise._engine.records import Change
from shaftwise._knowledge.family import Family
from shaftwise._models.quantities import precise, rounded, unit_of, with_unit

_MOST_TOLD = 3


def listed(items: Iterable[str], last: str = "and") -> str:
    *first, final = list(items) or [""]
    return f"{', '.join(first)} {last} {final}" if first else final


def amount(name: str, value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value.replace("_", " ") if isinstance(value, str) else with_unit(precise(value), unit_of(name))


def bound(name: str, value: float, upper: bool | None) -> str:
    return f"{'of' if upper is None else 'up to' if upper else 'from'} {amount(name, value)}"


def change(family: Family, name: str, value: Any, upper: bool | None = None) -> Change:
    title = family.title_of(name)
    if isinstance(value, str):
        return {"field": name, "choice": value, "text": f"{title} “{amount(name, value)}”"}
    if isinstance(value, bool):
        return {"field": name, "value": float(value), "text": f"{title} {'on' if value else 'off'}"}
    return {"field": name, "value": value, "text": f"{title} {bound(name, value, upper)}"}


def _shortfall(failure: Outcome) -> str:
    rule, demand, capacity = failure.rule, failure.demand, failure.capacity
    if demand is None or capacity is None:
        return f"fails the check “{rule.title}”"
    show = precise if rounded(demand) == rounded(capacity) else rounded
    figures = f"({show(demand)} against {with_unit(show(capacity), failure.term.unit)})"
    if rule.fit or failure.is_equation:
        return f"does not fit on {rule.subject} {figures}"
    if (used := failure.utilisation) is None or used >= 2:
        return f"fails on {rule.subject} {figures}"
    return f"is {max(100 * used - 100, 0.1):.{int(used < 1.01)}f} % short on {rule.subject} {figures}"


def shortfalls(failures: Sequence[Outcome]) -> str:
    """What follows a part's name: where it does not fit, if anywhere, and then its largest misses."""
    ordered = sorted(failures, key=lambda failure: (not failure.rule.fit, -failure.miss))
    told, verb = [], ""
    for text in map(_shortfall, ordered[:_MOST_TOLD]):
        told.append(text.removeprefix(f"{verb} ") if text.startswith(f"{verb} on ") else text)
        verb = text.partition(" on ")[0]
    rest = len(ordered) - _MOST_TOLD
    return listed(told + [f"fails {rest} more check{'s' * (rest > 1)}"] * (rest > 0))
