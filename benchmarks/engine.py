"""In process: against stock experta, and on a catalog ten times the size."""

import random
from collections.abc import Iterator
from dataclasses import replace
from statistics import mean

from benchmarks.duties import FAMILIES
from benchmarks.measuring import Result, messages, side_by_side
from benchmarks.reference import Reference
from shaftwise._configurator import Configurator
from shaftwise._decider import Decider
from shaftwise._knowledge.base import Knowledge
from shaftwise._knowledge.catalog import Part
from shaftwise._knowledge.family import Family
from shaftwise._models.request import Request, as_mapping
from shaftwise.v1.configurator_pb2 import RecommendRequest


def validated(knowledge: Knowledge, message: RecommendRequest) -> Request:
    return Decider(knowledge).validate(as_mapping(message))


def _warmed(knowledge: Knowledge) -> Configurator:
    configurator = Configurator(knowledge)
    for message in messages(500, seed=0):
        configurator.recommend(message)
    return configurator


def against_stock_experta(scale: float) -> Iterator[Result]:
    knowledge = Knowledge.load()
    configurator = _warmed(knowledge)
    references = {name: Reference(knowledge.family(name)) for name in FAMILIES}

    def stock(message: RecommendRequest) -> None:
        request = validated(knowledge, message)
        references[request.family].run(request.given)

    ours, theirs = side_by_side(messages(len(FAMILIES) * round(20 * scale + 1), 1), configurator.recommend, stock)
    for index, name in [(None, "the mix"), *enumerate(FAMILIES)]:
        a, b = (mean(times if index is None else times[index :: len(FAMILIES)]) for times in (ours, theirs))
        yield Result(
            f"stock experta / explained answer, {name}", b / a, ">= 50" * (index is None), f"{b:.0f} ms / {a:.2f} ms"
        )


def _tenfold(family: Family) -> Family:
    """Each part with nine siblings of its series and size, whose ratings are up to 10 % lower."""
    dice, ratings = random.Random(1), tuple(name for name, column in family.columns.items() if column.rating)

    def sibling(part: Part, number: int) -> Part:
        facts = {
            name: cell * dice.uniform(0.9, 1) if name.endswith(ratings) and isinstance(cell, float) else cell
            for name, cell in part.facts.items()
        }
        return replace(part, name=f"{part.name}/{number}", facts=facts | {"part.name": f"{part.name}/{number}"})

    siblings = [sibling(part, number) for number in range(9) for part in family.parts]
    return replace(family, parts=dice.sample(family.parts + siblings, 10 * len(family.parts)))


def larger_catalog(scale: float) -> Iterator[Result]:
    knowledge = Knowledge.load()
    larger = Knowledge.load()
    larger._families = {family.name: _tenfold(family) for family in knowledge.families()}
    mix = messages(round(2000 * scale), 2, tuple(family.name for family in knowledge.families() if family.parts))
    small, large = map(mean, side_by_side(mix, _warmed(knowledge).recommend, _warmed(larger).recommend))
    yield Result("tenfold catalog / built-in catalog", large / small, "<= 3", f"{large:.2f} ms / {small:.2f} ms")
