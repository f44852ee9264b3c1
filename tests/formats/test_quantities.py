import math

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shaftwise import InvalidRequestError
from shaftwise._formats.requests import read_request
from tests.samples import turbine

UNITS = pint.UnitRegistry()
FAMILY_OF = {"ambient_temperature_c": "servo_disc", "driver_inertia_kgm2": "servo_disc"}
FAMILY_OF |= dict.fromkeys(("axial_force_n", "hub_yield_mpa"), "shrink_disc")


def read(field, text):
    family = FAMILY_OF.get(field, "turbo_disc")
    reading = read_request({family: {field: text}})
    return reading.violations[0].description if reading.violations else reading.fields[family].get(field)


@pytest.mark.parametrize(
    ("field", "text", "amount", "unit", "target"),
    [
        ("power_kw", "6700 hp", 6700, "hp", "kW"),
        ("power_kw", "6700 PS", 6700, "metric_horsepower", "kW"),
        ("power_kw", "5 MW", 5, "MW", "kW"),
        ("power_kw", "5 mW", 5, "mW", "kW"),
        ("torque_nm", "825 in-lbs", 825, "inch * lbf", "N * m"),
        ("torque_nm", "180,000 ft-lb", 180000, "ft * lbf", "N * m"),
        ("torque_nm", "12,5 kNm", 12.5, "kN * m", "N * m"),
        ("torque_nm", "1 250 N·m", 1250, "N * m", "N * m"),
        ("torque_nm", "40 oz-in", 40, "ozf * inch", "N * m"),
        ("dbse_mm", '1-1/4"', 1.25, "inch", "mm"),
        ("dbse_mm", "7/8 in", 0.875, "inch", "mm"),
        ("dbse_mm", "3½ in", 3.5, "inch", "mm"),
        ("dbse_mm", "1.480 in", 1.48, "inch", "mm"),
        ("speed_rpm", "1480 U/min", 1480, "rpm", "rpm"),
        ("speed_rpm", "1480 min-1", 1480, "rpm", "rpm"),
        ("speed_rpm", "1480 1/min", 1480, "rpm", "rpm"),
        ("speed_rpm", "155 rad/s", 155, "rad / s", "rpm"),
        ("ambient_temperature_c", "72 °F", 72, "degF", "degC"),
        ("ambient_temperature_c", "−40 °F", -40, "degF", "degC"),
        ("driver_inertia_kgm2", "3 lb-ft²", 3, "lb * ft ** 2", "kg * m ** 2"),
        ("axial_force_n", "500 lbf", 500, "lbf", "N"),
        ("hub_yield_mpa", "50 ksi", 50, "ksi", "MPa"),
    ],
)
def test_units_as_people_type_them_agree_with_pint(field, text, amount, unit, target):
    assert read(field, text) == pytest.approx(UNITS.Quantity(amount, unit).to(target).magnitude, rel=1e-9)


@pytest.mark.parametrize(
    ("field", "text", "words"),
    [
        ("power_kw", "5000 Nm", "is a unit of torque, but this needs a unit of power"),
        ("power_kw", "5 horses", "is not a known unit"),
        ("speed_rpm", "1400-1500", "is a range"),
        ("speed_rpm", "1400 to 1500 rpm", "is a range"),
        ("speed_rpm", "1.480", "is ambiguous"),
        ("speed_rpm", "1,480 rpm", "is ambiguous"),
        ("speed_rpm", "25 Hz", "revolutions or radians"),
        ("service_factor", "1.5 mm", "takes no unit"),
        ("api671", "maybe", "neither yes nor no"),
    ],
)
def test_what_cannot_be_read_names_its_cause(field, text, words):
    assert words in read(field, text)


def test_the_answer_records_each_conversion(configurator):
    answer = configurator.recommend(turbine(power_kw=None, **{"Power (hp)": 6700}, dbse_mm="18 in"))
    assert [(c.field, c.text, round(c.value, 1), c.unit) for c in answer.conversions] == [
        ("power_kw", "6700 hp", 4996.2, "kW"),
        ("dbse_mm", "18 in", 457.2, "mm"),
    ]


def test_a_name_without_a_unit_needs_one_on_the_value(configurator):
    with pytest.raises(InvalidRequestError, match="has no unit"):
        configurator.recommend(turbine(power_kw=None, power=6700))


@given(st.lists(st.text("0123456789.,-+/ e'\"½inhpkWNm°F²^", max_size=14) | st.text(), min_size=30, max_size=30))
def test_any_text_is_a_number_or_a_clear_refusal(texts):
    for text in texts:
        for field in ("power_kw", "dbse_mm", "ambient_temperature_c"):
            result = read(field, text)
            assert result is None or (result if isinstance(result, str) else not math.isnan(result))
