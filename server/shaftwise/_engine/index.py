"""A catalog as sets of bits, smallest part first, so that a criterion sifts all parts in one step.

A sieve only ever removes parts that would fail. What it lets through is still assessed in full.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cache
from itertools import accumulate
from operator import or_
from typing import Any

from shaftwise._engine.evaluation import (
    FAILURES,
    ROUNDING,
    UNMEASURED_MISS,
    Outcome,
    measure,
    produce,
    rule_error,
)
from shaftwise._formula.formula import Formula
from shaftwise._formula.translation import STATED, Facts
from shaftwise._knowledge.catalog import Part
from shaftwise._knowledge.rule import Rule
from shaftwise._knowledge.ruleset import RuleSet
from shaftwise._models.quantities import compact

_MOST_CLASSES = 300

Sifted = Callable[[float], int]
"""The parts that may miss a term by no more than a factor. At 1, those that may meet it."""
Sieve = Callable[[Facts], Sifted]


def members(mask: int) -> Iterator[int]:
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


def sort_key(rule: Rule, formula: Formula, facts: Facts) -> tuple[bool, Any]:
    """A part for which a key is unknown comes last."""
    try:
        return False, formula.evaluate(facts)
    except KeyError:
        return True, 0.0
    except FAILURES as error:
        raise rule_error(rule, error) from None


def _masks(keys: Iterable[Any]) -> dict[Any, int]:
    masks: dict[Any, int] = {}
    for position, key in enumerate(keys):
        masks[key] = masks.get(key, 0) | 1 << position
    return masks


class Index:
    def __init__(self, rules: RuleSet, parts: list[Part]) -> None:
        self._rules = rules
        self.rank_rule = rank = rules.of_kind("rank")[0]
        assert rank.ranking is not None
        self.ranking = rank.ranking
        known = {part: part.facts | {STATED: ()} for part in parts}
        derived: dict[Part, dict[Rule, Facts]] = {part: {} for part in parts}
        for rule in rules.static:
            for part, made in _derive_for_all(rule, known):
                derived[part][rule] = made
        keys = [self.ranking.size, *self.ranking.after_size]
        self.parts = sorted(parts, key=lambda part: [sort_key(rank, key, known[part]) for key in keys])
        self.facts = [known[part] for part in self.parts]
        """Each part's cells, and what follows from them alone."""
        self.derived = [derived[part] for part in self.parts]
        self.applied = frozenset(rules.static)
        self.positions = {compact(part.name): position for position, part in enumerate(self.parts)}
        self.everything = (1 << len(parts)) - 1
        self.series = _masks(part.series for part in self.parts)
        self.group_of = self._peers(self.ranking.one_per)
        self.size_of = self._peers(self.ranking.size)
        self.sieves = {rule: self._sieves(rule) for rule in rules.criteria if len(parts) > 1}

    def _peers(self, formula: Formula) -> list[int]:
        """For each part, those that share its value of a formula."""
        keys = [sort_key(self.rank_rule, formula, facts) for facts in self.facts]
        masks = _masks(keys)
        return [masks[key] for key in keys]

    def _sieves(self, rule: Rule) -> list[tuple[frozenset[str], Sieve]]:
        """Each with the facts that the duty must have settled for it to hold for every part."""
        sieves = []
        for term in rule.terms if not rule.part_conditions else ():
            with suppress(*FAILURES):  # the assessment will report it
                if sieve := self._threshold(term) or self._classes(rule, term):
                    open_facts = self._rules.part_facts.intersection(term.reads) - self._rules.static_facts
                    sieves.append((frozenset(open_facts), sieve))
        return sieves

    def _threshold(self, term: Formula) -> Sieve | None:
        """For an inequality with the part alone on one side and the duty on the other."""
        if term.comparison is None or term.sign == "==":
            return None
        demand, capacity = term.comparison
        static = self._rules.static_facts
        for own, other, sense in ((capacity, demand, 1.0), (demand, capacity, -1.0)):
            if own.reads and static.issuperset(own.reads) and not own.asks and static.isdisjoint(other.reads):
                return self._sorted_sieve(own, other, sense)
        return None

    def _sorted_sieve(self, own: Formula, other: Formula, sense: float) -> Sieve:
        def signed(facts: Facts) -> float:
            try:
                return float(sense * own.evaluate(facts))
            except KeyError:
                return float("inf")  # unchecked, which is not failed

        masks = _masks(map(signed, self.facts))
        levels = sorted(masks)
        at_least = [*accumulate((masks[level] for level in reversed(levels)), or_, initial=0)][::-1]

        def sieve(facts: Facts) -> Sifted:
            limit = sense * other.evaluate(facts)
            limit -= abs(limit) * 2 * ROUNDING

            def sifted(factor: float) -> int:
                stretched = limit / factor if limit > 0 else limit * factor
                return at_least[bisect_left(levels, stretched) if factor < UNMEASURED_MISS else 0]

            return sifted

        return sieve

    def _classes(self, rule: Rule, term: Formula) -> Sieve | None:
        """For any other term, when the columns that it reads take few values: it is tried once for each."""
        columns = [name for name in term.reads if name in self._rules.static_facts]
        masks = _masks(tuple(map(facts.get, columns)) for facts in self.facts)
        if len(masks) > _MOST_CLASSES:
            return None
        classes = [({n: c for n, c in zip(columns, row, strict=True) if c is not None}, masks[row]) for row in masks]

        def sieve(facts: Facts) -> Sifted:
            duty = {name: facts[name] for name in (*term.reads, STATED) if name in facts}
            kept, failed = 0, []
            for cells, mask in classes:
                try:
                    if not (measured := measure(term, duty | cells))[0]:
                        failed.append((measured[1:], mask))
                        continue
                except KeyError:
                    pass
                kept |= mask
            misses = cache(lambda: [(Outcome(rule, False, term, *sides).miss, mask) for sides, mask in failed])
            return lambda factor: kept if factor == 1 else kept + sum(m for miss, m in misses() if miss <= factor)

        return sieve


def _derive_for_all(rule: Rule, known: dict[Part, Facts]) -> Iterator[tuple[Part, Facts]]:
    results: dict[tuple[Any, ...], Facts] = {}
    for part, facts in known.items():
        inputs = tuple(map(facts.get, rule.reads + rule.makes))
        try:
            if inputs not in results:
                results[inputs] = produce(rule, facts) if rule.applies(facts) else {}
            if made := results[inputs]:
                facts.update(made)
                yield part, made
        except KeyError:
            continue
        except FAILURES as error:
            raise rule_error(rule, error, part) from None
