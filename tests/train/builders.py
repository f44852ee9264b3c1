"""Trains that several test files use."""

import yaml

from shaftwise.v1.answer_pb2 import SEVERITY_WARNING
from tests.samples import EXAMPLES

MOTOR = {"kind": "electric_motor", "power_kw": 7.5, "speed_rpm": 1480}
PUMP = {"kind": "centrifugal_pump"}


def example(name):
    return yaml.safe_load((EXAMPLES / "trains" / f"{name}.yaml").read_text(encoding="utf-8"))


def machine(base=None, **fields):
    return {"machine": {name: value for name, value in ((base or {}) | fields).items() if value is not None}}


def connection(**fields):
    return {"connection": fields}


def gearbox(ratio, **fields):
    return {"gearbox": {"ratio": ratio, **fields}}


def train(*elements):
    return {"train": list(elements)}


def pair(driver=None, driven=None, **link):
    return train(machine(MOTOR, **driver or {}), connection(**link), machine(PUMP, **driven or {}))


def warnings(answer):
    return {finding.rule: finding.text for finding in answer.findings if finding.severity == SEVERITY_WARNING}


def texts(answer):
    return " ".join(finding.text for finding in answer.findings)
