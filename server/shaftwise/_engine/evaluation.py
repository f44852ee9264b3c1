"""What one rule does with the facts at hand, and why it does nothing."""

from math import isfinite
from typing import Any, NamedTuple

from shaftwise._errors import RuleError
from shaftwise._formula.formula import Formula, union
from shaftwise._formula.translation import STATED, Facts
from shaftwise._knowledge.catalog import Part
from shaftwise._knowledge.family import Family
from shaftwise._knowledge.rule import WORDED, Rule

FAILURES = (ArithmeticError, ValueError, TypeError)
"""What a formula raises when it has no value. A KeyError is different: it means that a fact is unknown."""

ROUNDING = 1e-12
"""Binary rounding must not fail a demand that equals its capacity, such as 0.1 * 3 against 0.3."""

UNMEASURED_MISS = 10.0
"""How far a failed check that has no ratio counts as missing."""


class Outcome:
    """A check that was made. `term` is the one that failed, or else the last."""

    __slots__ = ("capacity", "demand", "passed", "rule", "term", "utilisation")

    def __init__(
        self, rule: Rule, passed: bool, term: Formula, demand: float | None = None, capacity: float | None = None
    ) -> None:
        self.rule, self.passed, self.term = rule, passed, term
        self.demand, self.capacity = demand, capacity
        self.utilisation: float | None = None
        # A ratio of Celsius temperatures means nothing.
        if demand is not None and capacity is not None and demand >= 0.0 and capacity > 0.0 and term.unit != "°C":
            ratio, most = demand / capacity, 1.0 if passed else 1e300
            self.utilisation = ratio if ratio < most else most

    @property
    def is_equation(self) -> bool:
        return self.term.sign == "=="

    @property
    def miss(self) -> float:
        """For a failed check, the factor by which it fails."""
        if not (ratio := self.utilisation):
            return UNMEASURED_MISS
        return ratio if ratio >= 1.0 else 1.0 / ratio


class Obstacle(NamedTuple):
    """Why a rule does not apply: a condition that is false, or else facts that are unknown."""

    false_term: Formula | None = None
    unknown: tuple[str, ...] = ()


def rule_error(rule: Rule, error: Exception, part: Part | None = None) -> RuleError:
    subject = f"{part.name} in this duty" if part else "this duty"
    return RuleError(f"{rule.place}: rule {rule.id} cannot be evaluated for {subject}: {error}")


def starting_facts(family: Family, given: Facts) -> Facts:
    facts = family.flags | given | family.machine_facts(given)
    for name, value in given.items():
        if isinstance(value, dict):
            facts.update({f"{name}.{key}": field for key, field in value.items()})
    facts[STATED] = tuple(given)
    return facts


def finite(value: Any) -> Any:
    if type(value) is float:
        if not isfinite(value):
            raise ArithmeticError("its result is not a finite number")
    elif type(value) is tuple:
        for item in value:
            finite(item)
    return value


def produce(rule: Rule, facts: Facts) -> Facts:
    """Assign the rule's facts. A stated input stands, and a default gives way to whatever is known."""
    if not (name := rule.assigns):
        made = {key: value for key, value in rule.evaluate(facts).items() if key not in facts[STATED]}
    elif name not in facts:
        value = rule.evaluate(facts)
        facts[name] = value if type(value) is float and isfinite(value) else finite(value)
        return {name: value}
    elif rule.kind == "assume" or name in facts[STATED]:
        return {}
    else:
        made = {name: rule.evaluate(facts)}
    for name, value in made.items():
        if name in facts:
            raise ValueError(f"another rule has already assigned {name}")
        facts[name] = value
    return made


def adverse_values(rule: Rule, facts: Facts) -> list[Any]:
    """What a default could well be instead."""
    values = []
    for formula in rule.adverse:
        try:
            if (value := finite(formula.evaluate(facts))) != facts[rule.makes[0]]:
                values.append(value)
        except KeyError:
            continue
        except FAILURES as error:
            raise rule_error(rule, error) from None
    return values


def measure(term: Formula, facts: Facts) -> tuple[bool, float | None, float | None]:
    """Whether a term of a check holds, with its two sides if it is an inequality, or a false equation of numbers."""
    if not (sign := term.sign):
        return term.evaluate(facts), None, None
    demand, capacity = term.sides(facts)
    if sign == "==":
        unmeasured = demand == capacity or type(demand) is not float
        return (demand == capacity, None, None) if unmeasured else (False, demand, capacity)
    if not isfinite(demand - capacity):
        raise ArithmeticError("a side of it is not a finite number")
    return demand < capacity or (sign == "<=" and demand <= capacity + abs(capacity) * ROUNDING), demand, capacity


def check(rule: Rule, facts: Facts) -> Outcome:
    """One false term fails a check, even when another is unknown. Otherwise an unknown raises KeyError."""
    terms = rule.terms
    if len(terms) == 1:
        passed, demand, capacity = measure(term := terms[0], facts)
        return Outcome(rule, passed, term, demand, capacity)
    unknown = None
    failures: list[Outcome] = []
    for term in terms:
        try:
            passed, demand, capacity = measure(term, facts)
        except KeyError as error:
            unknown = error.args
        except FAILURES:
            if not failures:  # otherwise the term that failed guards this one
                raise
        else:
            if not passed:
                failures.append(Outcome(rule, False, term, demand, capacity))
    if failures:
        return max(failures, key=lambda failure: failure.miss)
    if unknown:
        raise KeyError(*unknown)
    return Outcome(rule, True, terms[-1])


def obstacle(rule: Rule, facts: Facts, duty_only: bool = False) -> Obstacle:
    """With `duty_only`, what depends on a part is left aside."""
    unknown: list[str] = []
    for term in rule.gate if duty_only else rule.gate + rule.part_conditions:
        try:
            if not term.evaluate(facts):
                return Obstacle(term)
        except KeyError as error:
            unknown += [name for name in term.needs if name not in facts] or error.args
        except FAILURES as error:
            if not unknown:  # otherwise the term that guards this one is the unknown
                raise rule_error(rule, error) from None
    if duty_only and rule.about_parts:
        unknown += [name for name in rule.triggers if name not in facts]
    elif rule.body and not (rule.when and rule.kind in WORDED):
        unknown += [name for name in rule.body.needs if name not in facts]
        try:
            if not unknown:
                rule.body.evaluate(facts)
        except KeyError as error:
            unknown += error.args
        except FAILURES as error:
            raise rule_error(rule, error) from None
    return Obstacle(None, tuple(dict.fromkeys(unknown)))


def root_causes(family: Family, names: tuple[str, ...], facts: Facts, duty_only: bool = False) -> tuple[str, ...]:
    """The inputs and catalog columns whose absence leaves these facts unknown; or a fact that no rule could assign."""
    if family.rules.producers.keys().isdisjoint(names):
        return names
    return union(map(_Causes(family, facts, duty_only).of, names))


class _Causes:
    """A class, since a closure that calls itself would keep the facts alive until the next garbage collection."""

    def __init__(self, family: Family, facts: Facts, duty_only: bool) -> None:
        self._family, self._facts, self._duty_only = family, facts, duty_only
        self._found: dict[str, tuple[str, ...]] = {}

    def of(self, name: str) -> tuple[str, ...]:
        family, facts = self._family, self._facts
        if name not in family.rules.producers:
            return (name,)
        if name not in self._found:
            deeper: list[str] = []
            obstacles = [obstacle(rule, facts, self._duty_only) for rule in family.rules.producers[name]]
            # A rule that lacks only a cell of the part must not hide behind another that lacks an optional input.
            lacking_cells = [o for o in obstacles if o.unknown and all(n.startswith("part.") for n in o.unknown)]
            for false_term, unknown in lacking_cells or obstacles:
                # A false `given(x)` is a matter of x being absent.
                deeper += [read for read in false_term.reads if read not in facts] if false_term else unknown
            causes = union(map(self.of, deeper))
            simplest = not causes or (name in family.inputs and any(map(family.is_input, causes)))
            self._found[name] = (name,) if simplest else causes
        return self._found[name]
