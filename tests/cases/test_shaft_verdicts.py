"""Cardan shafts and shrink discs: what an engineer would sign, and what not. The duties are model-labelled."""

import pytest

from shaftwise.v1.answer_pb2 import STATUS_OK, STATUS_REVIEW
from tests.samples import parts_of, warnings_of

MOTOR = {"driver": "electric_motor", "load": "continuous", "required_life_h": 5000}
HUB = {"shaft_diameter_mm": 155, "hub_diameter_mm": 200}
MILD = HUB | {"shaft_yield_mpa": 290, "hub_yield_mpa": 350}


def shaft(torque, speed, angle, length=None, **more):
    duty = MOTOR | {"torque_nm": torque, "speed_rpm": speed, "angle_deg": angle, "length_mm": length} | more
    return {"cardan": {name: value for name, value in duty.items() if value is not None}}


def disc(**duty):
    return {"shrink_disc": duty}


def machine(name, power, speed, angle, length, **more):
    return shaft(None, speed, angle, length, power_kw=power, load=None, driven_machine=name, **more)


DOUBTFUL = [
    (shaft(None, 1490, 10, 3000, power_kw=9000), "high_speed_angle", "14900"),
    (shaft(2000, 12000, 1, 900), "too_fast", "12000 r/min"),
    (shaft(2000, 5900, 1, 900), "rim_speed", "45 m/s"),
    (machine("reversing_blooming_mill", 1500, 100, 5, 5000, reversing=False), "one_way_contradicted", "reverse"),
    (shaft(900, 30, 3, 9000), "sagging", "49.97 mm"),
    (shaft(500, 500, 30, second_angle_deg=29, coplanar=True), "layout_equal_angles", "1.97"),
    (machine("paper_machine", 300, 600, 4, 1800, required_life_h=None), "default_life", "20000 h"),
    (shaft(1000, 1000, 3, 2144, max_speed_rpm=2200), "half_critical_speed", "half"),
    (shaft(1300, 20, 5, max_swing_diameter_mm=120), None, "125"),
    (shaft(200, 2950, 4), "critical_speed", "length"),
    (shaft(100, 3000, 2, version="single_joint"), "single_joint_speed", "3000 r/min"),
    (shaft(1900, 2100, 3, 2144, driver="turbine", required_life_h=500), "default_max_speed", "115.5 %"),
    (
        shaft(1900, 2150, 3, 2144, driver="vfd_motor", required_life_h=500, max_speed_rpm=2150),
        "default_min_speed",
        "30 %",
    ),
    (shaft(1900, 2250, 3, 2144, required_life_h=500), "default_tube_bore", "wall"),
    (machine("generator", 200, 750, 3, 1500), "peak_torque", "peak torque"),
    (disc(**MILD, torque_nm=50000, safety_factor=1.6, shaft_bore_mm=46), "hollow_shaft_torque", "97.92 %"),
    (disc(**MILD, torque_nm=64000, bending_moment_nm=19000, safety_factor=1.2), "peak_pressure", "314.8 MPa"),
    (disc(**HUB, torque_nm=64000, bending_moment_nm=19000, safety_factor=1.2), "peak_pressure", "unstated"),
    (disc(**HUB, torque_nm=20000, shaft_bore_mm=30), "hollow_shaft_stress", "unstated"),
    (disc(**HUB, torque_nm=20000, radial_force_n=9e6), "lift_off", "lifts off"),
]


@pytest.mark.parametrize(("request_", "rule", "words"), DOUBTFUL)
def test_a_doubtful_duty_is_sent_to_review_with_its_reason(configurator, request_, rule, words):
    answer = configurator.recommend(request_)
    warnings = warnings_of(answer)
    assert answer.status == STATUS_REVIEW
    assert words in (warnings[rule] if rule else " ".join(warnings.values()))


def form(name, power, speed, angle, length, stroke, peak, life, **more):
    """A duty as GTD's enquiry form has it."""
    stated = {"second_angle_deg": angle, "coplanar": True, "max_angle_deg": angle + 2, "max_speed_rpm": speed}
    stated |= {"stroke_mm": stroke, "peak_torque_nm": peak, "required_life_h": life, "ambient_temperature_c": 35}
    return machine(name, power, speed, angle, length, **stated | more)


def joint(shaft_mm, torque, speed, factor, **more):
    stated = {"shaft_yield_mpa": 490, "hub_yield_mpa": 450, "safety_factor": factor, "speed_rpm": speed}
    return disc(shaft_diameter_mm=shaft_mm, torque_nm=torque, **stated | more)


STAND = {"pinion_centres_mm": 560, "min_roll_centres_mm": 420, "max_roll_centres_mm": 480, "min_roll_diameter_mm": 420}
SOUND = [
    form("centrifugal_pump", 75, 1480, 4, 1200, 40, 1300, 25000, reversing=False, max_swing_diameter_mm=200),
    form("centrifugal_pump", 250, 985, 3, 1800, 30, 6000, 40000, reversing=False, vertical=True),
    form("paper_machine", 160, 400, 5, 1600, 60, 9000, 50000, driver="vfd_motor", min_speed_rpm=40, torque_nm=3820),
    form("medium_fan", 45, 980, 6, 900, 20, 1100, 20000, reversing=False),
    form("reversing_roller_table", 22, 150, 8, 1100, 50, 5000, 15000, reversing=True),
    form("leveller", 110, 45, 7, 1700, 80, 70000, 10000, motor_speed_rpm=1480, gear_ratio=33),
    form("generator", 400, 1500, 2, 1000, 20, 15000, 20000, driver="diesel_engine", max_speed_rpm=1650),
    form("test_stand", 90, 3000, 3, 700, 25, 800, 5000, max_speed_rpm=3600, min_speed_rpm=500, torque_nm=290),
    form("crane", 55, 740, 4, 2000, 30, 2200, 6300, flange_diameter_mm=120, flange_holes=8, flange_centring_mm=75),
    machine("bar_mill", 900, 180, None, None, mill=STAND | {"spindle_length_mm": 2400}, overload_factor=2.25),
    joint(155, 42000, 45, 1.3, hub_diameter_mm=200, bending_moment_nm=6000, radial_force_n=60000),
    joint(30, 250, 1400, 1.5, shaft_bore_mm=0),
    joint(50, 1100, 90, 1.5, axial_force_n=8000, max_outer_diameter_mm=120),
    joint(100, 9000, 30, 1.5, bending_moment_nm=1200, radial_force_n=30000, fit_clearance_mm=0.057),
    joint(120, 16000, 25, 1.4, stiebel=True, max_width_mm=140),
    joint(155, 40000, 60, 1.5, design="split", y_mm=60, socket_screws=True),
    joint(200, 60000, 20, 1.25, shaft_bore_mm=40, shaft_yield_mpa=650),
    joint(240, 90000, 12, 1.5, tightening_ratio=0.85, max_outer_diameter_mm=500),
    joint(80, None, 70, 2, power_kw=22, driven_machine="belt_conveyor"),
    joint(400, None, 15, 1.3, load_cases=[{"torque_nm": 6e5, "bending_moment_nm": 9e4}, {"torque_nm": 7e5}]),
]


@pytest.mark.parametrize("request_", SOUND)
def test_a_sound_duty_is_ok(configurator, request_):
    answer = configurator.recommend(request_)
    assert (answer.status, warnings_of(answer)) == (STATUS_OK, {})


def notes_of(answer):
    return {finding.rule: finding.text for finding in [*answer.findings, *answer.recommendations[0].findings]}


def test_a_slight_breach_of_the_layout_is_a_note(configurator):
    answer = configurator.recommend(shaft(500, 500, 0.1, second_angle_deg=0.1, coplanar=False))
    assert answer.status == STATUS_OK
    assert "0.0006" in notes_of(answer)["layout_nearly_even"]


def test_a_shaft_in_its_vibration_band_ranks_behind_a_clean_one(configurator):
    answer = configurator.recommend(machine("centrifugal_pump", 75, 1480, 5, 3000))
    assert parts_of(answer)[0] == "GTDH180S"
    assert "half_critical_speed" not in warnings_of(answer)
    assert "GTDL225S" in answer.recommendations[0].reason


def test_the_highest_utilisation_is_shown_beside_the_governing_one(configurator):
    first = configurator.recommend(shaft(1994, 100, 3, required_life_h=10000)).recommendations[0]
    assert (first.part, first.highest_utilisation) == ("GTDL130S", pytest.approx(0.997))


def test_a_disc_that_would_fret_ranks_behind_one_that_would_not(configurator):
    answer = configurator.recommend(disc(shaft_diameter_mm=320, torque_nm=15000))
    assert "3073-350" not in parts_of(answer)
    assert "3073-350" in answer.recommendations[0].reason


def test_the_advised_tightening_keeps_the_lowest_pressure(configurator):
    duty = {"shaft_diameter_mm": 100, "torque_nm": 6000, "bending_moment_nm": 1800, "radial_force_n": 1e5}
    duty["safety_factor"] = 1.5
    answer = configurator.recommend(disc(**duty))
    lowest = float(notes_of(answer)["tightening_range"].split()[4])
    eased = configurator.verify(parts_of(answer)[0], disc(**duty, tightening_torque_nm=lowest))
    assert eased.passed
    assert 50 <= eased.result.values["min_pressure_mpa"] < 51


def test_the_closest_disc_is_one_millimetre_off_the_hub(configurator):
    answer = configurator.recommend(disc(shaft_diameter_mm=155, hub_diameter_mm=201, torque_nm=50000))
    assert answer.rejected[0].part == "3071-200"


def test_a_given_hub_decides_a_lightly_loaded_disc(configurator):
    assert configurator.recommend(disc(**HUB, torque_nm=3000)).status == STATUS_OK


@pytest.mark.parametrize(
    ("code", "duty"),
    [
        *[(f"TAS {series}-200", {}) for series in (3051, 3071, 3081, 3091, 3093)],
        ("TAS 3051-200-Inbus", {"socket_screws": True}),
        ("TAS 3051GET-200-Y60", {"design": "split", "y_mm": 60}),
        ("TAS 3071GET-200-Y60-Inbus", {"design": "split", "y_mm": 60, "socket_screws": True}),
        ("TAS 3091HALB-G-200-Y30", {"design": "half_g", "y_mm": 30}),
        ("TAS 3071HALB-D-200", {"design": "half_d"}),
        ("TAS 5226", {"stiebel": True}),
    ],
)
def test_the_vendors_ordering_examples_are_produced(configurator, code, duty):
    shaft_mm = 180 if "3051" in code else 150
    request = disc(shaft_diameter_mm=shaft_mm, hub_diameter_mm=200, torque_nm=20000, **duty)
    assert code in [part.order_code for part in configurator.recommend(request).recommendations]
    assert configurator.verify(code, request).result.order_code == code


@pytest.mark.parametrize("version", ["standard", "long_stroke", "fixed", "double_joint"])
def test_an_order_line_is_verified_as_printed(configurator, version):
    request = shaft(9000, 400, 4, 1500, version=version)
    first = configurator.recommend(request).recommendations[0]
    assert "balanced" in first.order_code
    assert configurator.verify(first.order_code, request).result.order_code == first.order_code


FOREIGN_SHAFT = {"name": "687.45", "fatigue_torque_nm": 5100, "peak_torque_nm": 17000, "bearing_torque_nm": 6000}
FOREIGN_SHAFT |= {"max_angle_deg": 25, "swing_diameter_mm": 172, "tube_diameter_mm": 110, "joint_offset_mm": 95}
FOREIGN_SHAFT |= {"min_length_mm": 600, "stroke_mm": 110, "max_speed_rpm": 4500}
FOREIGN_DISC = {"name": "SD 200", "hub_diameter_mm": 200, "shaft_diameter_mm": 155, "max_torque_nm": 80000}


@pytest.mark.parametrize(
    ("request_", "failed"),
    [
        (shaft(3000, 500, 4, 1500, stroke_mm=50, rating=FOREIGN_SHAFT), []),
        (shaft(5200, 50, 4, 1500, stroke_mm=120, rating=FOREIGN_SHAFT), ["reversing_torque", "stroke"]),
        (shaft(600, 4600, 2, 900, rating=FOREIGN_SHAFT), ["max_speed"]),
        (disc(**HUB, torque_nm=50000, rating=FOREIGN_DISC), []),
        (disc(shaft_diameter_mm=150, torque_nm=80000, rating=FOREIGN_DISC), ["shaft_band", "torque"]),
    ],
)
def test_another_makers_data_sheet_is_checked(configurator, request_, failed):
    [duty] = request_.values()
    answer = configurator.verify(duty["rating"]["name"], request_)
    assert sorted(check.rule for check in answer.result.checks if not check.passed) == failed
    assert (answer.status == STATUS_OK) == (not failed)


def test_a_data_sheet_without_the_ring_cannot_pass_a_bending_load(configurator):
    answer = configurator.recommend(disc(**HUB, torque_nm=50000, bending_moment_nm=5000, rating=FOREIGN_DISC))
    assert "fretting" in warnings_of(answer)


@pytest.mark.parametrize(
    ("lacking", "rule"), [("bearing_torque_nm", "no_bearing_rating"), ("tube_diameter_mm", "no_tube_data")]
)
def test_a_data_sheet_that_lacks_a_rating_is_no_pass(configurator, lacking, rule):
    sheet = {name: value for name, value in FOREIGN_SHAFT.items() if name != lacking}
    assert rule in warnings_of(configurator.recommend(shaft(3000, 500, 4, 1500, rating=sheet)))
