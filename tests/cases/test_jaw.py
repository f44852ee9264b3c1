import pytest

from shaftwise.v1.answer_pb2 import STATUS_OK
from tests.samples import warnings_of

SOUND = [
    ("J19-92", 0.37, 2800, "centrifugal pump", {"driver_frame": "IEC 71"}),
    ("J24-92", 3, 1440, "light fan", {"driver_shaft_mm": 28, "driven_shaft_mm": 24}),
    ("J28-92", 7.5, 1480, "centrifugal pump", {"driver_shaft_mm": 38, "driven_shaft_mm": 32}),
    ("J24-98", 7.5, 1480, "centrifugal pump", {}),
    ("J38-92", 15, 2940, "screw compressor", {"driver_frame": "160M", "driven_shaft_mm": 35}),
    ("J42-92", "25 hp", 1770, "gear pump", {"driver_frame": "NEMA 284T", "driven_shaft_mm": "1.25 in"}),
    ("J42-98", 30, 1475, "belt conveyor", {"driver_shaft_mm": 55, "peak_torque_nm": 560, "starts_per_hour": 4}),
    ("J55-92", 55, 1480, "centrifugal pump", {"driver_shaft_mm": 65, "radial_offset_mm": 0.1, "dbse_mm": 30}),
    ("J75-92", 110, 1485, "centrifugal pump", {"driver_shaft_mm": 80, "ambient_temperature_c": 45}),
    ("J38-92", 45, 3000, "centrifugal pump", {"driver": "steam turbine", "driver_shaft_mm": 45}),
]


@pytest.mark.parametrize(("part", "power", "speed", "machine", "more"), SOUND)
def test_a_sound_duty_is_ok(configurator, part, power, speed, machine, more):
    duty = {"power_kw": power, "speed_rpm": speed, "driver": "motor", "driven_machine": machine} | more
    answer = configurator.recommend({"jaw": duty})
    assert (answer.recommendations[0].part, warnings_of(answer), answer.status) == (part, {}, STATUS_OK)
