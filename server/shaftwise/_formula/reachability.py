"""Finds conditions that no duty can meet."""

import math
from collections.abc import Mapping

from shaftwise._formula.formula import Formula
from shaftwise._models.inputs import Input


def never_holds(condition: Formula, inputs: Mapping[str, Input]) -> str | None:
    """Why a condition is always false, where that can be seen from its terms and the ranges of the inputs."""
    texts = {term.text for term in condition.terms}
    ranges: dict[str, tuple[float, float]] = {}
    equals: dict[str, object] = {}
    for term in condition.terms:
        if _is_constant(term) and not term.evaluate({}):
            return f"`{term.text}` is always false"
        if f"not {term.text}" in texts:
            return f"it needs both `{term.text}` and `not {term.text}`"
        if term.comparison is None:
            continue
        (lower, upper), sign = term.comparison, term.sign
        for subject, bound, direction in ((lower, upper, -math.inf), (upper, lower, math.inf)):
            if _is_constant(subject) or not _is_constant(bound):
                continue
            value = bound.evaluate({})
            if sign == "==" and equals.setdefault(subject.text, value) != value:
                return f"{subject.text} cannot have two values"
            if isinstance(value, float):
                lowest, highest = ranges.get(subject.text) or _accepted(inputs.get(subject.text))
                edge = math.nextafter(value, direction) if sign == "<" else value
                if sign == "==" or direction > 0:
                    lowest = max(lowest, edge)
                if sign == "==" or direction < 0:
                    highest = min(highest, edge)
                if lowest > highest:
                    return f"no accepted value of {subject.text} meets it"
                ranges[subject.text] = lowest, highest
    return None


def _is_constant(formula: Formula) -> bool:
    return not (formula.reads or formula.asks)


def _accepted(described: Input | None) -> tuple[float, float]:
    if described is None or described.minimum is None or described.maximum is None:
        return -math.inf, math.inf
    return described.minimum, described.maximum
