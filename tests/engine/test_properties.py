import json
import os
import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from benchmarks.duties import requests
from benchmarks.engine import validated
from benchmarks.reference import Reference
from shaftwise._knowledge.base import Knowledge
from shaftwise.v1.answer_pb2 import STATUS_NO_MATCH
from shaftwise.v1.configurator_pb2 import RecommendRequest
from tests.samples import EXAMPLES, FAMILIES, parts_of, without_id

LOADS = ("power_kw", "torque_nm", "peak_torque_nm", "bending_moment_nm", "axial_force_n")
OTHER_DEMANDS = ("radial_offset_mm", "axial_displacement_mm", "stroke_mm", "required_life_h", "starts_per_hour")

every_family = pytest.mark.parametrize("family", FAMILIES)


def passing(configurator, request):
    verdicts = configurator.recommend(request | {"include_trace": True}).trace.verdicts
    return {verdict.part for verdict in verdicts if not verdict.failed}


def harder(duty, dice, most=1.5):
    factor = dice.uniform(1, most)
    scaled = {name: value * factor for name, value in duty.items() if name in LOADS}
    return duty | scaled | {name: duty[name] * dice.uniform(1, 1.5) for name in OTHER_DEMANDS if name in duty}


@every_family
def test_a_recommended_part_passes_verify_and_a_near_miss_fails(configurator, family):
    recommended = 0
    for request in requests(40, 11, (family,)):
        answer = configurator.recommend(request)
        for part in answer.recommendations:
            verified = configurator.verify(part.part, request)
            assert verified.passed
            assert all(check.passed and check.utilisation <= 1 for check in part.checks)
            assert verified.result.checks == part.checks
            recommended += 1
        assert not any(configurator.verify(miss.part, request).passed for miss in answer.rejected)
    assert recommended > 15


@every_family
def test_a_harder_duty_never_makes_a_failing_part_pass(configurator, family):
    dice, narrowed = random.Random(1), 0
    for request in requests(25, 12, (family,)):
        before, after = passing(configurator, request), passing(configurator, {family: harder(request[family], dice)})
        assert after <= before
        narrowed += after < before
    assert narrowed


@every_family
def test_the_changes_on_no_match_make_the_part_pass(configurator, family):
    dice, cured = random.Random(2), 0
    for request in requests(60, 13, (family,)):
        duty = harder(request[family], dice, most=40)
        answer = configurator.recommend({family: duty})
        if answer.status == STATUS_NO_MATCH:
            assert answer.rejected
            for miss in (miss for miss in answer.rejected if miss.changes):
                changed = duty | {change.field: change.value for change in miss.changes}
                assert configurator.verify(miss.part, {family: changed}).passed
                cured += 1
    assert cured >= 5


@every_family
def test_the_screen_agrees_with_stock_experta_on_every_row(configurator, family):
    knowledge = Knowledge.load()
    reference = Reference(knowledge.family(family))
    for request in requests(8, 14, (family,)):
        ranked, passes = reference.run(validated(knowledge, RecommendRequest(**request)).given)
        assert parts_of(configurator.recommend(request | {"limit": 100})) == ranked
        assert passing(configurator, request) == passes


def test_an_answer_leaves_no_cycles_whose_collection_would_pause_a_later_one():
    script = """
import gc
from benchmarks.measuring import messages
from shaftwise import Configurator

configurator, mix = Configurator(), messages(25, 17)
for _ in range(2):
    gc.collect()
    gc.disable()
    answers = list(map(configurator.recommend, mix))
print(gc.collect())
"""
    done = subprocess.run([sys.executable, "-c", script], cwd=EXAMPLES.parent, capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("0\n", "")


def test_eight_threads_get_the_same_answers(configurator):
    traced = [request | {"include_trace": number % 9 == 0} for number, request in enumerate(requests(100, 15))]
    alone = [without_id(configurator.recommend(request)) for request in traced]
    fresh, interval = type(configurator)(), sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as pool:
            assert list(map(without_id, pool.map(fresh.recommend, traced * 4))) == alone * 4
    finally:
        sys.setswitchinterval(interval)


def test_other_processes_get_the_same_answers_and_firing_order():
    lines = "".join(json.dumps(request | {"include_trace": True}) + "\n" for request in requests(15, 16))
    command = [sys.executable, "-m", "shaftwise", "batch", "-", "--json", "--no-trace-log"]
    runs = []
    for seed in ("1", "2", "3"):
        done = subprocess.run(
            command, input=lines, env=os.environ | {"PYTHONHASHSEED": seed}, capture_output=True, text=True
        )
        runs.append([json.loads(line) | {"trace_id": ""} for line in done.stdout.splitlines()])
    assert len(runs[0]) == 15
    assert all(answer["trace"]["firings"] for answer in runs[0])
    assert runs[0] == runs[1] == runs[2]
