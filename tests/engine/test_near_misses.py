"""The near misses against their definition, worked out by assessing every part of the catalog."""

import random

import pytest

from benchmarks.duties import requests
from shaftwise import InvalidRequestError
from shaftwise._decider import Decider
from shaftwise._engine.assessment import assess
from shaftwise._knowledge.base import Knowledge
from tests.samples import turbine


@pytest.fixture(scope="module")
def decider():
    return Decider(Knowledge.load())


def stretched(duty, dice):
    """Any one number may be far off, so that every check gets to be the one that fails."""
    name = dice.choice([name for name, value in duty.items() if type(value) in (int, float) and name != "stages"])
    return duty | {name: duty[name] * dice.choice([1, 1, 0.3, 3, 20])}


def miss(failure):
    measured = failure.demand is not None and failure.demand > 0 < failure.capacity and failure.term.unit != "°C"
    return max(failure.demand / failure.capacity, failure.capacity / failure.demand) if measured else 10


def closest(parts):
    def distance(part):
        return [
            sorted((miss(f) for f in part.failures if f.rule.spec.fit == fit), reverse=True) for fit in (True, False)
        ]

    failing = [part for part in parts if part.failures and not part.not_offered]
    return min(failing, key=distance, default=None)


@pytest.mark.parametrize("family", ["turbo_disc", "servo_disc", "cardan", "shrink_disc"])
def test_the_near_miss_is_the_closest_part_of_the_whole_catalog(decider, configurator, family):
    dice, seen = random.Random(3), {True: 0, False: 0}
    for request in requests(70, 21, (family,)):
        request = {family: stretched(request[family], dice)}
        try:
            answer = configurator.recommend(request)
        except InvalidRequestError:
            continue
        screen = decider.selector(family).screen(decider.validate(request).given)
        parts = [assess(screen.chain, part) for part in screen.index.parts]
        if answer.recommendations:
            first = answer.recommendations[0]
            ranked = list(screen.in_rank_order(screen.index.series[first.series]))
            before = ranked[: [parts[position].part.name for position in ranked].index(first.part)]
            if expected := closest(parts[position] for position in sorted(before)):
                assert answer.rejected[0].part == expected.part.name
                assert first.reason.endswith(f"{answer.rejected[0].text}.")
                rated = {check.rule for check in first.checks if check.HasField("utilisation")}
                sizing = [f for f in expected.failures if f.rule.id in rated and not f.rule.spec.fit]
                assert not sizing or first.governing_check == max(sizing, key=miss).rule.id
        elif expected := closest(parts):
            assert answer.rejected[0].part == expected.part.name
            failed = set(expected.excluded_by)
            other = closest(part for part in parts if failed.isdisjoint(part.excluded_by))
            assert [m.part for m in answer.rejected if m.reason == "Another way out"] == (
                [other.part.name] if other else []
            )
        seen[bool(answer.recommendations)] += bool(expected)
    assert min(seen.values()) >= 3


def test_a_near_miss_by_three_percent_is_not_hidden_by_a_nearer_size(configurator):
    answer = configurator.recommend(turbine(power_kw=35490, speed_rpm=9900, max_speed_rpm=9900))
    assert answer.rejected[0].text.startswith("HGD10-5300 is 3 % short on continuous torque (")
    assert answer.rejected[0].text in answer.recommendations[0].reason


def test_a_hub_one_millimetre_off_is_the_closest(configurator):
    duty = {"shaft_diameter_mm": 155, "hub_diameter_mm": 201, "torque_nm": 50000}
    nearest = configurator.recommend({"shrink_disc": duty}).rejected[0]
    assert nearest.part == "3071-200"
    assert [(change.field, change.value) for change in nearest.changes] == [("hub_diameter_mm", 200)]


def test_no_match_also_shows_the_right_size(configurator):
    answer = configurator.recommend(turbine(dbse_mm=3000))
    (sized,) = [miss for miss in answer.rejected if miss.reason == "The right size for the load"]
    assert sized.part == "HGD8-840"
    assert [change.field for change in sized.changes] == ["dbse_mm"]
    assert configurator.verify(sized.part, turbine(dbse_mm=sized.changes[0].value)).passed
