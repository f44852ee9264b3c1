import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shaftwise import InvalidRequestError
from shaftwise._formats.requests import read_request
from shaftwise._knowledge.base import Knowledge
from tests.samples import turbine

UNITS = pint.UnitRegistry()
FAMILY_OF = {"ambient_temperature_c": "servo_disc", "driver_inertia_kgm2": "servo_disc"}
FAMILY_OF |= dict.fromkeys(("axial_force_n", "hub_yield_mpa"), "shrink_disc")

DUTIES = Knowledge.load().duties


def read(field, text):
    family = FAMILY_OF.get(field, "turbo_disc")
    reading = read_request({family: {field: text}}, DUTIES)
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
        ("speed_rpm", "11,000 rpm", 11000, "rpm", "rpm"),
        ("speed_rpm", "1,750", 1750, "rpm", "rpm"),
        ("speed_rpm", "1.480 U/min", 1480, "rpm", "rpm"),
        ("torque_nm", "30 kgf·cm", 30, "kgf * cm", "N * m"),
        ("torque_nm", "30 kg-m", 30, "kgf * m", "N * m"),
        ("torque_nm", "30 ft/lbs", 30, "ft * lbf", "N * m"),
        ("torque_nm", "30 in/lbs", 30, "inch * lbf", "N * m"),
        ("torque_nm", "1.2 × 10³ Nm", 1200, "N * m", "N * m"),
        ("dbse_mm", "24h6", 24, "mm", "mm"),
        ("dbse_mm", "Ø32 k6", 32, "mm", "mm"),
        ("dbse_mm", "65 m6", 65, "mm", "mm"),
        ("driver_inertia_kgm2", "2.47 x 10-4 kg-m2", 2.47e-4, "kg * m ** 2", "kg * m ** 2"),
        ("driver_inertia_kgm2", "2,47·10⁻⁴ kgm²", 2.47e-4, "kg * m ** 2", "kg * m ** 2"),
        ("driver_inertia_kgm2", "0.02 oz-in-sec2", 0.02, "ozf * inch * s ** 2", "kg * m ** 2"),
        ("driver_inertia_kgm2", "0.02 lb-in-sec^2", 0.02, "lbf * inch * s ** 2", "kg * m ** 2"),
        ("driver_inertia_kgm2", "0.02 kgf·cm·s²", 0.02, "kgf * cm * s ** 2", "kg * m ** 2"),
        ("driver_inertia_kgm2", "GD² = 12 kg·m²", 3, "kg * m ** 2", "kg * m ** 2"),
        ("driver_inertia_kgm2", "12 kgm2 (GD2)", 3, "kg * m ** 2", "kg * m ** 2"),
        ("driver_inertia_kgm2", "12 kgf·m²", 3, "kg * m ** 2", "kg * m ** 2"),
        ("driver_inertia_kgm2", "WR² 12 lb-ft²", 12, "lb * ft ** 2", "kg * m ** 2"),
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
        ("power_kw", "1.480", "is ambiguous"),
        ("speed_rpm", "1,480 rad/s", "is ambiguous"),
        ("power_kw", "2 x 104 kW", "is not a number"),
        ("driver_inertia_kgm2", "12 GD²", "needs its unit"),
        ("speed_rpm", "25 Hz", "revolutions or radians"),
        ("service_factor", "1.5 mm", "takes no unit"),
        ("api671", "maybe", "neither yes nor no"),
    ],
)
def test_what_cannot_be_read_names_its_cause(field, text, words):
    assert words in read(field, text)


@pytest.mark.parametrize("value", [np.int64(5), np.float32(5), Decimal("5.000"), Fraction(10, 2)], ids=repr)
def test_any_real_number_of_python_is_a_number(value):
    assert read("power_kw", value) == 5


def test_zero_needs_no_unit_except_as_a_temperature():
    assert read_request({"turbo_disc": {"radial_offset": "0"}}, DUTIES).fields == {
        "turbo_disc": {"radial_offset_mm": 0}
    }
    assert "has no unit" in read_request({"servo_disc": {"ambient_temperature": 0}}, DUTIES).violations[0].description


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
