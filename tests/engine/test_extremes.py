"""Duties at the edges of every range get an answer or a refusal, and never a NaN or an infinity."""

import math
import random
import re

import pytest

from benchmarks.duties import requests
from shaftwise import InvalidRequestError
from tests.samples import FAMILIES

NOT_FINITE = re.compile(r"(?<![\w.])-?(nan|inf|infinity)(?!\w)", re.IGNORECASE)


def extreme(described, dice):
    if described.kind == "record":
        return {f.name: extreme(f, dice) for f in described.fields if f.required or dice.random() < 0.7}
    if described.kind == "list":
        count = dice.choice([1, 2])
        items = [{f.name: extreme(f, dice) for f in described.fields} for _ in range(count)]
        return [item | ({"share_percent": 100 / count} if "share_percent" in item else {}) for item in items]
    if described.kind in ("flag", "choice", "text"):
        return dice.choice(
            {"flag": [True, False], "text": ["G 333T", "RATO S", "{x} %s"]}.get(described.kind, described.choices)
        )
    low, high = described.minimum, described.maximum
    inside = [min(max(value, low), high) for value in (0, 5e-324, 1e-160, 1, 10 ** dice.uniform(-3, 6))]
    value = dice.choice([low, high, math.nextafter(low, high), math.nextafter(high, low), *inside])
    return round(value) if described.kind == "integer" else value


@pytest.mark.parametrize("name", FAMILIES)
def test_extreme_duties(configurator, name):
    family = next(family for family in configurator.list_families().families if family.name == name)
    parts = [part.name for part in configurator.list_parts(name, page_size=1000).parts]
    dice, answered = random.Random(1), 0
    for request in requests(300, 21, (name,)):
        chosen = dice.sample(list(family.inputs), dice.choice([1, 2, 4, 8]))
        duty = request[name] | {described.name: extreme(described, dice) for described in chosen}
        if "geometry" in duty or "vertical_angle_deg" in duty:
            duty = {
                key: value for key, value in duty.items() if key not in ("angle_deg", "second_angle_deg", "coplanar")
            }
        try:
            answers = [configurator.recommend({name: duty})]
        except InvalidRequestError as error:
            assert all(violation.field and violation.description for violation in error.violations)
            continue
        part = duty["rating"]["name"] if "rating" in duty else dice.choice(parts)
        answers.append(configurator.verify(part, {name: duty}))
        answered += 1
        for answer in answers:
            assert not NOT_FINITE.search(str(answer)), duty
    assert answered > 85
