"""The failing parts that are worth showing. The search assesses few parts, however large the catalog."""

from collections.abc import Iterator
from functools import reduce
from itertools import islice
from operator import and_, or_

from shaftwise._engine.assessment import Assessment
from shaftwise._engine.index import Relaxed, members
from shaftwise._engine.screen import Hit, Screen, stretched

_SHOWN_ON_NO_MATCH = 3
_STRETCHES = (1.0, 1.05, 1.12, 1.25, 1.5, 2.0, 3.0, 5.0, 10.0, 100.0)
_GLANCES = 24
_SECOND_LOOKS = 3


def near_misses(screen: Screen, first: Hit | None) -> dict[Assessment, str]:
    """Each with the reason for showing it."""
    if first is None:
        return dict.fromkeys(_on_no_match(screen), "Among the closest parts")
    index = screen.index
    peers = index.size_of[first.position] & index.group_of[first.position] & screen.fitting
    ranked_before = _best(screen, peers & ((1 << first.position) - 1))
    misses = {
        next_smaller(screen, first): "The next smaller size",
        screen.study(ranked_before) if ranked_before is not None else None: "The same size, ranked before it",
    }
    for tier in screen.tiers[: screen.tiers.index(first.tier)]:
        misses |= dict.fromkeys(_closest(screen, tier.parts, 1), f"The closest of {tier.series}, a preferred series")
    return {assessment: reason for assessment, reason in misses.items() if assessment and assessment.failures}


def next_smaller(screen: Screen, hit: Hit) -> Assessment | None:
    """The best failing part of the nearest smaller size in the series; one that fits, if there is any."""
    index, same_size = screen.index, screen.index.size_of[hit.position]
    smaller = index.series[hit.assessment.part.series] & screen.offered & ((same_size & -same_size) - 1)
    fitting = smaller & screen.fitting
    for among in filter(None, (fitting, smaller & ((fitting & -fitting) - 1))):
        position = _best(screen, among & index.size_of[among.bit_length() - 1])
        if position is not None and screen.study(position).failures:
            return screen.study(position)
    return None


def _on_no_match(screen: Screen) -> list[Assessment]:
    """Parts that fail for different reasons come first, as each shows another way out."""
    found = _closest(screen, screen.index.everything, _SHOWN_ON_NO_MATCH)
    for load, rest in _failing_one_load(screen.fitting & screen.conditions, screen.loads):
        reach = next(filter(None, (rest & load(factor) for factor in _STRETCHES[1:-1])), 0)
        if (position := _best(screen, reach)) is not None:
            found.append(screen.study(position))
    found = sorted(dict.fromkeys(found), key=lambda assessment: assessment.distance)
    by_cause = {tuple(failure.rule for failure in miss.failures): miss for miss in reversed(found)}
    varied = sorted(found, key=lambda miss: len(miss.failures) > 1 or miss not in by_cause.values())
    return sorted(varied[:_SHOWN_ON_NO_MATCH], key=found.index)


def _failing_one_load(mask: int, loads: list[Relaxed]) -> list[tuple[Relaxed, int]]:
    """For each load, the parts that carry all the others."""
    exact = [load(1.0) for load in loads]
    rests = [reduce(and_, exact[:n] + exact[n + 1 :], mask) for n in range(len(loads))]
    return [(load, rest) for load, rest in zip(loads, rests, strict=True) if rest]


def _closest(screen: Screen, among: int, count: int) -> list[Assessment]:
    """At most one of a group."""
    found: list[Assessment] = []
    for reach in _widening(screen):
        while len(found) < count and (position := _best(screen, reach & among)) is not None:
            found.append(screen.study(position))
            among &= ~screen.index.group_of[position]
        if len(found) == count or not among & screen.offered:
            break
    return found


def _widening(screen: Screen) -> Iterator[int]:
    """Ever larger sets of parts: loads are stretched, singly and together; then conditions go, then fits."""
    for mask in filter(None, dict.fromkeys((screen.fitting & screen.conditions, screen.fitting))):
        singly = _failing_one_load(mask, screen.loads)
        for factor in _STRETCHES:
            yield reduce(or_, [rest & load(factor**2) for load, rest in singly], 0)
            yield stretched(factor, mask, screen.loads)
        yield mask
    yield from (stretched(factor, screen.offered, screen.loads + screen.fits) for factor in _STRETCHES)
    yield screen.offered


def _best(screen: Screen, mask: int) -> int | None:
    """The position of the offered part that is nearest to passing."""
    if not mask:
        return None
    positions = list(islice(members(mask), 0, None, mask.bit_count() // _GLANCES + 1))
    if len(positions) > _SECOND_LOOKS:
        positions.sort(key=lambda position: screen.glance(position).distance)
    offered = [position for position in positions[:_SECOND_LOOKS] if not screen.study(position).not_offered]
    return min(offered, key=lambda position: screen.study(position).distance, default=None)
