"""A train of three connections against one plain answer."""

import random
from collections.abc import Iterator
from statistics import mean
from typing import Any

from benchmarks.measuring import Result, messages, side_by_side
from shaftwise import Configurator
from shaftwise.v1.configurator_pb2 import RecommendTrainRequest


def _train(dice: random.Random) -> RecommendTrainRequest:
    """A mill drive or a compressor string, with all that the torsional screen needs."""

    def inertia(usual: float) -> float:
        return usual * dice.uniform(0.5, 2)

    elements: list[dict[str, Any]]
    if dice.random() < 0.5:
        power = dice.uniform(5, 90)
        spindle = {"inputs": {"angle_deg": dice.uniform(3, 10)}, "stiffness_nm_rad": 5e5, "inertia_kgm2": 0.3}
        elements = [
            {"machine": {"kind": "electric_motor", "power_kw": power, "speed_rpm": 1480, "inertia_kgm2": power / 100}},
            {"connection": {}},
            {"gearbox": {"ratio": dice.uniform(1.2, 2), "inertia_kgm2": inertia(0.1)}},
            {"connection": {}},
            {"gearbox": {"ratio": dice.uniform(3, 8), "inertia_kgm2": inertia(0.3)}},
            {"connection": spindle},
            {"machine": {"kind": "bar_mill", "inertia_kgm2": inertia(40)}},
        ]
    else:
        power = dice.uniform(1000, 8000)
        elements = [
            {"machine": {"kind": "steam_turbine", "power_kw": power, "speed_rpm": 5000, "inertia_kgm2": inertia(30)}},
            {"connection": {}},
            {"gearbox": {"ratio": dice.uniform(0.4, 0.7), "inertia_kgm2": inertia(8)}},
            {"connection": {}},
            {"machine": {"kind": "centrifugal_compressor", "inertia_kgm2": inertia(3)}},
            {"connection": {}},
            {"machine": {"kind": "centrifugal_compressor", "inertia_kgm2": inertia(2)}},
        ]
    return RecommendTrainRequest(train=elements)


def against_one_answer(scale: float) -> Iterator[Result]:
    configurator, dice, count = Configurator(preload=True), random.Random(3), round(1000 * scale) + 1
    contenders = (lambda pair: configurator.recommend(pair[0]), lambda pair: configurator.recommend_train(pair[1]))
    side_by_side([(message, _train(dice)) for message in messages(100, 0)], *contenders)
    one, train = map(mean, side_by_side([(message, _train(dice)) for message in messages(count, 3)], *contenders))
    yield Result("train of three connections / one answer", train / one, "<= 6", f"{train:.2f} ms / {one:.2f} ms")
