"""What the benchmarks share."""

import time
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from benchmarks import duties
from shaftwise.v1.configurator_pb2 import RecommendRequest


class Result(NamedTuple):
    what: str
    ratio: float
    target: str
    """Such as `<= 6`; empty for a figure that only gives context."""
    detail: str

    @property
    def holds(self) -> bool:
        sign, _, limit = self.target.partition(" ")
        return not sign or (self.ratio <= float(limit) if sign == "<=" else self.ratio >= float(limit))


def messages(count: int, seed: int, families: tuple[str, ...] = tuple(duties.FAMILIES)) -> list[RecommendRequest]:
    return [RecommendRequest(**request) for request in duties.requests(count, seed, families)]  # type: ignore[arg-type]


def side_by_side(items: Iterable[Any], *contenders: Callable[[Any], object]) -> list[list[float]]:
    """Milliseconds for each contender and item. They take turns, so that a busy machine slows all alike."""
    times: list[list[float]] = [[] for _ in contenders]
    for item in items:
        for contender, own in zip(contenders, times, strict=True):
            started = time.perf_counter()
            contender(item)
            own.append((time.perf_counter() - started) * 1000)
    return times
