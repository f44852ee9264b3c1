import math

import pytest

from shaftwise import InvalidRequestError
from tests.samples import MILL, TURBINE, turbine

SHRINK = {"shaft_diameter_mm": 155, "torque_nm": 50000}
ELASTIC = {"power_kw": 100, "speed_rpm": 1000, "mounting": "gearbox_or_electric"}
SERVO = {"torque_nm": 10, "speed_rpm": 3000, "driver_shaft_mm": 19, "driven_shaft_mm": 19}
PLACED = {"driver_joint": [0, 0, 0], "driven_joint": [900, 0, 50], "driver_axis": [1, 0, 0], "driven_axis": [1, 0, 0]}


def placed(**changes):
    return {"cardan": MILL | {"angle_deg": None, "geometry": PLACED | changes}}


def refusal(configurator, request):
    with pytest.raises(InvalidRequestError) as caught:
        configurator.recommend(request)
    return dict(caught.value.violations)


@pytest.mark.parametrize(
    ("request_", "field", "words"),
    [
        ({}, "duty", "names no family"),
        ({"turbo_dsic": TURBINE}, "turbo_dsic", "did you mean turbo_disc?"),
        ({"turbo_disc": TURBINE, "cardan": MILL}, "cardan", "one family"),
        (turbine(speed_rpm=None), "turbo_disc.speed_rpm", "is required"),
        (turbine(power_kw=None), "turbo_disc.power_kw", "or else torque_nm"),
        (turbine(speed_rpm=0), "turbo_disc.speed_rpm", "outside the range"),
        (turbine(power_kw=-1), "turbo_disc.power_kw", "outside the range"),
        (turbine(power_kw=1e30), "turbo_disc.power_kw", "outside the range"),
        (turbine(power_kw=math.nan), "turbo_disc.power_kw", "finite"),
        (turbine(power_kw=math.inf), "turbo_disc.power_kw", "finite"),
        (turbine(power_kw=True), "turbo_disc.power_kw", "not a number"),
        (turbine(dsbe_mm=400), "turbo_disc.dsbe_mm", "did you mean dbse_mm?"),
        (turbine(driver="steam_turbin"), "turbo_disc.driver", "did you mean steam_turbine?"),
        (turbine(driven_machine="centrifugal_pmup"), "turbo_disc.driven_machine", "did you mean centrifugal_pump?"),
        (turbine(driven_machine="toaster"), "turbo_disc.driven_machine", "winch"),
        (turbine(max_speed_rpm=10000), "turbo_disc.max_speed_rpm", "below speed_rpm"),
        (turbine(peak_torque_nm=4000), "turbo_disc.peak_torque_nm", "below the rated torque"),
        (turbine(service_factor=0.9), "turbo_disc.service_factor", "outside the range 1"),
        (turbine() | {"limit": 0}, "limit", "outside the range 1 to 100"),
        ({"cardan": MILL | {"vertical_angle_deg": 3}}, "cardan.angle_deg", "in one way only"),
        ({"cardan": MILL | {"duty_cycle": [{"share_percent": 90, "torque_nm": 1}]}}, "cardan.duty_cycle", "add to 90"),
        ({"cardan": MILL | {"duty_cycle": [{"share_percent": 100}]}}, "cardan.duty_cycle[0].torque_nm", "required"),
        (placed(driven_joint=[0, 0, 0]), "cardan.geometry.driven_joint", "coincides"),
        (placed(driver_axis=[0, 0, 0]), "cardan.geometry.driver_axis", "zero vector"),
        ({"shrink_disc": SHRINK | {"shaft_bore_mm": 160}}, "shrink_disc.shaft_bore_mm", "smaller than shaft"),
        ({"shrink_disc": SHRINK | {"tightening_ratio": 1.01}}, "shrink_disc.tightening_ratio", "outside the range"),
        ({"shrink_disc": SHRINK | {"safety_factor": 0.5}}, "shrink_disc.safety_factor", "outside the range 1"),
        ({"servo_disc": SERVO | {"stages": 3}}, "servo_disc.stages", "outside the range 1 to 2"),
        ({"elastic": ELASTIC | {"mounting": "bell_housing"}}, "elastic.ambient_temperature_c", "required"),
        ({"elastic": ELASTIC | {"speed_factor": 1.2}}, "elastic.speed_factor", "outside the range"),
        ({"elastic": ELASTIC | {"rating": {"name": "X"}}}, "elastic.rating.nominal_torque_nm", "required"),
    ],
)
def test_bad_input_is_named(configurator, request_, field, words):
    assert words in refusal(configurator, request_)[field]


def test_every_offending_field_is_named_at_once(configurator):
    request = turbine(power_kw="5 mm", driver="steam", max_speed_rpm=1, dbse=3, driven_machine="pmp") | {"limt": 3}
    names = {field.removeprefix("turbo_disc.") for field in refusal(configurator, request)}
    assert names == {"power_kw", "driver", "max_speed_rpm", "dbse_mm", "driven_machine", "limt"}


@pytest.mark.parametrize(
    "request_",
    [
        {"cardan": MILL | {"angle_deg": 0}},
        {"cardan": MILL | {"duty_cycle": [{"share_percent": 100, "torque_nm": 0}]}},
        {"servo_disc": SERVO | {"ambient_temperature_c": 0}},
    ],
)
def test_zero_is_a_value(configurator, request_):
    answer = configurator.recommend(request_)
    assert answer.recommendations
    assert "ambient_temperature_c" not in [assumption.field for assumption in answer.assumptions]
