"""The search of a catalog for one duty: which parts pass, and in which order."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, reduce
from itertools import takewhile
from operator import and_
from typing import NamedTuple

from shaftwise._engine.assessment import Assessment, apply, raises
from shaftwise._engine.chain import Chain
from shaftwise._engine.evaluation import FAILURES
from shaftwise._engine.index import Index, Sifted, members, sort_key
from shaftwise._formula.translation import STATED
from shaftwise._knowledge.rule import Rule


class Tier(NamedTuple):
    """A preferred series; or all other parts, with no series and no rule."""

    series: str
    rule: Rule | None
    parts: int


class Hit(NamedTuple):
    position: int
    tier: Tier
    assessment: Assessment


class Screen:
    """The masks hold the parts that the sieves let through: of the offers, of the fits too, and of every check."""

    def __init__(self, chain: Chain, index: Index) -> None:
        self.chain, self.index = chain, index
        self._seen: dict[int, Assessment] = {}
        self._rank_keys: dict[int, list[tuple[bool, object]]] = {}
        self._ranked_by = chain.read_by(index.rank_rule) | {STATED: chain.facts[STATED]}
        self.offered = self.fitting = self.candidates = index.everything
        self.sifted: list[tuple[Rule, Sifted]] = []
        self._criteria = [rule for rule in chain.criteria if rule not in index.applied]
        self._hazards = chain.fired(chain.family.rules.hazards)
        for rule in self._criteria:
            for open_facts, sieve in index.sieves.get(rule, ()):
                if not open_facts or open_facts <= chain.facts.keys():
                    try:
                        self._add(rule, sieve(chain.facts))
                    except (KeyError, *FAILURES):
                        continue  # left to the assessment

    def _add(self, rule: Rule, sifted: Sifted) -> None:
        mask = sifted(1.0)
        self.candidates &= mask
        if rule.kind == "offer":
            self.offered &= mask
        else:
            self.sifted.append((rule, sifted))
        if rule.kind == "offer" or rule.fit:
            self.fitting &= mask

    def within(self, factor: float, mask: int, of_a_fit: bool) -> int:
        """Without the parts that are certain to miss a fit, or else another check, by more than a factor."""
        for rule, sifted in self.sifted if mask else ():
            if rule.fit == of_a_fit:
                mask &= sifted(factor)
        return mask

    def meeting(self, rules: Callable[[Rule], bool]) -> int:
        """The offered parts, without those that are certain to fail one of some checks."""
        return reduce(and_, (sifted(1.0) for rule, sifted in self.sifted if rules(rule)), self.offered)

    @cached_property
    def tiers(self) -> list[Tier]:
        tiers: dict[str, Tier] = {}
        rest = self.index.everything
        for rule in self.chain.fired(self.chain.family.rules.preferences):
            for series in rule.spec.prefer or ():
                tiers.setdefault(series, Tier(series, rule, self.index.series.get(series, 0)))
                rest &= ~tiers[series].parts
        return [*tiers.values(), Tier("", None, rest)]

    def glance(self, position: int) -> Assessment:
        """An assessment that may have stopped at the first failure."""
        if position not in self._seen:
            self._seen[position] = self._assess(position, stop_early=True)
        return self._seen[position]

    def study(self, position: int) -> Assessment:
        if position not in self._seen or not self._seen[position].complete:
            self._seen[position] = self._assess(position, stop_early=False)
        return self._seen[position]

    def _assess(self, position: int, stop_early: bool) -> Assessment:
        index = self.index
        result = Assessment(index.parts[position], index.facts[position] | self.chain.facts)
        result.derived |= index.derived[position]
        result.complete = apply(self._criteria, result, stop_early)
        return result

    def passing(self, one_per_group: bool = True) -> Iterator[Hit]:
        """In rank order. A part is assessed only when its turn comes."""
        remaining = self.candidates
        for tier in self.tiers:
            for position in self.in_rank_order(tier.parts & remaining):
                if remaining >> position & 1 and (assessment := self.glance(position)).eligible:
                    yield Hit(position, tier, assessment)
                    if one_per_group:
                        remaining &= ~self.index.group_of[position]
                        if not tier.parts & remaining:
                            break

    def hazards_of(self, hit: Hit) -> list[Rule]:
        return [rule for rule in self._hazards if raises(rule, hit.assessment.facts)]

    def hazards_last(self, hits: Iterable[Hit], moved: list[Hit]) -> Iterator[Hit]:
        """`moved` collects those that wait."""
        for hit in hits:
            if self.hazards_of(hit):
                moved.append(hit)
            else:
                yield hit
        yield from moved

    def ranked_before(self, position: int, among: int) -> int:
        """Within one series."""
        if not self.index.ranking.before_size:
            return among & ((1 << position) - 1)
        return sum(1 << other for other in takewhile(position.__ne__, self.in_rank_order(among | 1 << position)))

    def in_rank_order(self, mask: int) -> Iterator[int]:
        if not self.index.ranking.before_size or mask.bit_count() < 2:
            return members(mask)
        return iter(sorted(members(mask), key=self._rank_key))

    def _rank_key(self, position: int) -> list[tuple[bool, object]]:
        if position not in self._rank_keys:
            index = self.index
            known = index.facts[position] | self._ranked_by
            self._rank_keys[position] = [sort_key(index.rank_rule, key, known) for key in index.ranking.before_size]
        return self._rank_keys[position]
