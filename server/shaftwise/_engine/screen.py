"""The search of a catalog for one duty: which parts pass, in which order, and which come closest."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property, reduce
from itertools import islice
from operator import and_, or_
from typing import NamedTuple

from shaftwise._engine.assessment import Assessment, assess
from shaftwise._engine.chain import Chain
from shaftwise._engine.evaluation import FAILURES
from shaftwise._engine.index import Index, Relaxed, members, sort_key
from shaftwise._knowledge.rule import Rule
from shaftwise._knowledge.translation import STATED

_STRETCHES = (1.0, 1.05, 1.12, 1.25, 1.5, 2.0, 3.0, 5.0, 10.0, 100.0)
_GLANCES = 24
_SECOND_LOOKS = 3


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
    def __init__(self, chain: Chain, index: Index) -> None:
        self.chain, self.index = chain, index
        self._seen: dict[int, Assessment] = {}
        self._offered = self._fitting = self._conditions = index.everything
        self._loads: list[Relaxed] = []
        self._fits: list[Relaxed] = []
        for rule in chain.criteria:
            for open_facts, sieve in index.sieves.get(rule, ()):
                if not open_facts or open_facts <= chain.facts.keys():
                    with suppress(KeyError, *FAILURES):  # left to the assessment
                        self._add(rule, sieve(chain.facts))
        self.candidates = self._stretched(1.0, self._fitting & self._conditions, self._loads)

    def _add(self, rule: Rule, sifted: Relaxed | int) -> None:
        mask = sifted if isinstance(sifted, int) else sifted(1.0)
        if rule.kind == "offer":
            self._offered &= mask
        if rule.kind == "offer" or rule.spec.fit:
            self._fitting &= mask
        if isinstance(sifted, int):
            self._conditions &= mask
        elif rule.kind == "check":
            (self._fits if rule.spec.fit else self._loads).append(sifted)

    @staticmethod
    def _stretched(factor: float, mask: int, terms: list[Relaxed]) -> int:
        return reduce(and_, [term(factor) for term in terms], mask)

    @cached_property
    def tiers(self) -> list[Tier]:
        tiers: dict[str, Tier] = {}
        rest = self.index.everything
        for rule in self.chain.firings:
            for series in rule.spec.prefer or ():
                tiers.setdefault(series, Tier(series, rule, self.index.series.get(series, 0)))
                rest &= ~tiers[series].parts
        return [*tiers.values(), Tier("", None, rest)]

    def glance(self, position: int) -> Assessment:
        """An assessment that may have stopped at the first failure."""
        if position not in self._seen:
            self._seen[position] = assess(self.chain, self.index.parts[position], stop_early=True)
        return self._seen[position]

    def study(self, position: int) -> Assessment:
        if position not in self._seen or not self._seen[position].complete:
            self._seen[position] = assess(self.chain, self.index.parts[position])
        return self._seen[position]

    def passing(self, one_per_group: bool = True) -> Iterator[Hit]:
        """In rank order. A part is assessed only when its turn comes."""
        remaining = self.candidates
        for tier in self.tiers:
            for position in self._in_rank_order(tier.parts & remaining):
                if remaining >> position & 1 and (assessment := self.glance(position)).eligible:
                    yield Hit(position, tier, assessment)
                    if one_per_group:
                        remaining &= ~self.index.group_of[position]
                        if not tier.parts & remaining:
                            break

    def _in_rank_order(self, mask: int) -> Iterator[int]:
        index = self.index
        if not index.ranking.before_size:
            return members(mask)
        facts = {name: self.chain.facts[name] for name in (*index.rank_rule.reads, STATED) if name in self.chain.facts}

        def keys(position: int) -> list[tuple[bool, object]]:
            known = index.facts[position] | facts
            return [sort_key(index.rank_rule, key, known) for key in index.ranking.before_size]

        return iter(sorted(members(mask), key=keys))

    def next_smaller(self, hit: Hit) -> Assessment | None:
        """The best failing part of the nearest smaller size in the series; one that fits, if there is any."""
        same_size = self.index.size_of[hit.position]
        smaller = self.index.series[hit.assessment.part.series] & self._offered & ((same_size & -same_size) - 1)
        fitting = smaller & self._fitting
        for among in filter(None, (fitting, smaller & ((fitting & -fitting) - 1))):
            closest = self._closest(among & self.index.size_of[among.bit_length() - 1])
            if closest and closest[1].failures:
                return closest[1]
        return None

    def same_size_ranked_before(self, hit: Hit) -> Assessment | None:
        peers = self.index.size_of[hit.position] & self.index.group_of[hit.position] & self._fitting
        closest = self._closest(peers & ((1 << hit.position) - 1))
        return closest[1] if closest and closest[1].failures and closest[1].fits else None

    def closest(self, among: int, count: int) -> list[Assessment]:
        """The failing parts that are nearest to passing, at most one of a group."""
        found: list[Assessment] = []
        for reach in self._widening():
            while len(found) < count and (best := self._closest(reach & among)):
                found.append(best[1])
                among &= ~self.index.group_of[best[0]]
            if len(found) == count or not among & self._offered:
                break
        return sorted(found, key=lambda assessment: assessment.distance)

    def _widening(self) -> Iterator[int]:
        """Ever larger sets of parts: loads are stretched, singly and together; then conditions go, then fits."""
        loads = self._loads
        for mask in filter(None, dict.fromkeys((self._fitting & self._conditions, self._fitting))):
            exact = [load(1.0) for load in loads]
            others = [reduce(and_, exact[:n] + exact[n + 1 :], mask) for n in range(len(loads))]
            for factor in _STRETCHES:
                yield reduce(or_, [rest & load(factor**2) for rest, load in zip(others, loads, strict=True) if rest], 0)
                yield self._stretched(factor, mask, loads)
            yield mask
        yield from (self._stretched(factor, self._offered, self._loads + self._fits) for factor in _STRETCHES)
        yield self._offered

    def _closest(self, mask: int) -> tuple[int, Assessment] | None:
        if not mask:
            return None
        positions = list(islice(members(mask), 0, None, mask.bit_count() // _GLANCES + 1))
        if len(positions) > _SECOND_LOOKS:
            positions.sort(key=lambda position: self.glance(position).distance)
        studied = [(position, self.study(position)) for position in positions[:_SECOND_LOOKS]]
        offered = [entry for entry in studied if not entry[1].not_offered]
        return min(offered, key=lambda entry: entry[1].distance, default=None)
