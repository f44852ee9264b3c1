"""Duties and rules that several test files use."""

from pathlib import Path

import yaml

from shaftwise.v1.answer_pb2 import SEVERITY_WARNING

ROOT = Path(__file__).parents[1]
EXAMPLES = ROOT / "examples"
FAMILIES = ("turbo_disc", "servo_disc", "cardan", "shrink_disc", "elastic", "jaw")

TURBINE = {"power_kw": 5000, "speed_rpm": 11000, "driver": "steam_turbine", "load": "constant", "api671": True}
MILL = {"power_kw": 400, "speed_rpm": 120, "driver": "electric_motor", "load": "heavy_shock", "angle_deg": 6}
RESERVE_RULE = "- {id: reserve, title: A reserve, check: design_torque_nm <= 0.8 * part.continuous_torque_nm}"
BROKEN_AT_9000_RULE = "- {id: broken, title: Divides by zero, derive: oops = 1 / (speed_rpm - 9000)}"


def turbine(**changes):
    return {"turbo_disc": {name: value for name, value in (TURBINE | changes).items() if value is not None}}


def example(family):
    return EXAMPLES / "requests" / f"{family}.yaml"


def example_request(family):
    return yaml.safe_load(example(family).read_text(encoding="utf-8"))


def parts_of(answer):
    return [part.part for part in answer.recommendations]


def warnings_of(answer):
    findings = [*answer.findings, *(answer.recommendations[0].findings if answer.recommendations else ())]
    return {finding.rule: finding.text for finding in findings if finding.severity == SEVERITY_WARNING}


def without_id(answer):
    answer.ClearField("trace_id")
    return answer
