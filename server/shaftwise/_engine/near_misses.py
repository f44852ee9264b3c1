"""The failing parts that are worth showing, as docs/verdicts.md defines them.

The sieves bound how far a part misses, so the search is exact and still assesses few.
"""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

from shaftwise._engine.assessment import Assessment, Distance
from shaftwise._engine.chain import what_if
from shaftwise._engine.index import members
from shaftwise._engine.remedies import is_valid, options_of
from shaftwise._engine.screen import Hit, Screen
from shaftwise._engine.trial import Trial
from shaftwise._errors import RuleError
from shaftwise._formula.translation import Facts

_RINGS = (1.0, 1.1, 1.3, 2.0, 5.0, math.inf)
"""Parts are tried from the inside out. That only finds a tight bound early; any rings give the same result."""


class Miss(NamedTuple):
    assessment: Assessment
    reason: str
    option: Facts | None = None
    """The vendor's option with which it passes."""


def closest(screen: Screen, among: int, wanted: Callable[[Assessment], bool] = bool) -> Assessment | None:
    """The offered, failing part with the least distance; of equals, the first in the catalog's order."""
    best: tuple[Distance, int] | None = None
    for unfit, group in ((False, among & screen.fitting), (True, among & screen.offered & ~screen.fitting)):
        if best and not best[0][0]:
            break  # one that fits is closer than any that does not
        for ring in _RINGS:
            waiting = screen.within(ring, group, unfit)
            group &= ~waiting
            while waiting:
                position = waiting.bit_length() - 1
                waiting ^= 1 << position
                part = screen.study(position)
                if not part.failures or part.not_offered or not wanted(part):
                    continue
                if best is None or (part.distance, position) < best:
                    best = (fits, others), _ = part.distance, position
                    waiting, group = (screen.within((fits or others)[0], m, bool(fits)) for m in (waiting, group))
    return screen.study(best[1]) if best else None


def _series(screen: Screen, hit: Hit) -> int:
    return screen.index.series[hit.assessment.part.series]


def passing_before(screen: Screen, hit: Hit) -> Assessment | None:
    """A part of its series that ranks before it, and passes too."""
    before = screen.ranked_before(hit.position, _series(screen, hit) & screen.candidates)
    return next((part for part in map(screen.glance, members(before)) if part.eligible), None)


def closest_before(screen: Screen, hit: Hit, fitting_only: bool = False) -> Assessment | None:
    series = _series(screen, hit)
    found = closest(screen, screen.ranked_before(hit.position, series & screen.fitting))
    if fitting_only or (found and found.fits):
        return found if found and found.fits else None
    return closest(screen, screen.ranked_before(hit.position, series & screen.offered))


def beside(screen: Screen, first: Hit, before: Assessment | None) -> list[Miss]:
    """`before` is the closest of those that rank before the first."""
    index, misses = screen.index, {}
    if before:
        misses[before] = Miss(before, "The closest of the parts that rank before it")
        for miss in _with_an_option(screen, first, before):
            misses[miss.assessment] = miss._replace(reason=misses.get(miss.assessment, miss).reason)
    peers = index.size_of[first.position] & index.group_of[first.position] & screen.fitting
    if peer := closest(screen, screen.ranked_before(first.position, peers)):
        misses.setdefault(peer, Miss(peer, "The same size, ranked before it"))
    for tier in screen.tiers[: screen.tiers.index(first.tier)]:
        passes = any(screen.glance(position).eligible for position in members(tier.parts & screen.candidates))
        if not passes and (found := closest(screen, tier.parts)):
            misses[found] = Miss(found, f"The closest of {tier.series}, a preferred series")
    return list(misses.values())


def _with_an_option(screen: Screen, first: Hit, before: Assessment) -> Iterator[Miss]:
    family, given = screen.chain.family, screen.chain.given
    for option in options_of(before):
        with suppress(RuleError):
            if Trial(family, before, option, stated=True)(option).eligible and is_valid(family, given | option):
                other = Screen(what_if(family, given | option, family.rules.judging), screen.index)
                among = screen.ranked_before(first.position, _series(screen, first) & other.candidates & screen.offered)
                for position in screen.in_rank_order(among):
                    if other.glance(position).eligible and screen.study(position).failures:
                        yield Miss(screen.study(position), "The smallest that an option allows", option)
                        return


def on_no_match(screen: Screen) -> list[Miss]:
    if (nearest := closest(screen, screen.index.everything)) is None:
        return []
    failed = {failure.rule for failure in nearest.failures}
    misses = {nearest: Miss(nearest, "The closest part")}
    if all(failure.term.unit != "N·m" for failure in nearest.failures):
        rest = screen.meeting(lambda rule: rule not in failed)
        ranked = (screen.study(n) for tier in screen.tiers for n in screen.in_rank_order(tier.parts & rest))
        sized = next(part for part in ranked if failed.issuperset(part.excluded_by))
        misses.setdefault(sized, Miss(sized, "The right size for the load"))
    other = closest(screen, screen.meeting(failed.__contains__), lambda part: failed.isdisjoint(part.excluded_by))
    return [*misses.values(), *([Miss(other, "Another way out")] if other else [])]
