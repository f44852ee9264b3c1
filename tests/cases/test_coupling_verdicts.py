"""Duties of the disc and elastic couplings that an engineer would not sign, and sound ones that must stay OK."""

from pathlib import Path

import pytest
import yaml

from shaftwise.v1.answer_pb2 import STATUS_NO_MATCH, STATUS_OK, STATUS_REVIEW
from tests.samples import example_request, parts_of, turbine, warnings_of

FAMILIES = ("turbo_disc", "servo_disc", "elastic")
SOUND = {
    name: yaml.safe_load((Path(__file__).parent / "sound" / f"{name}.yaml").read_text("utf-8")) for name in FAMILIES
}
SHEET = SOUND["elastic"]["power station"]["rating"]


def axis(torque, peak, shafts, **more):
    duty = {"torque_nm": torque, "peak_torque_nm": peak, "speed_rpm": 3000}
    duty |= dict(zip(("driver_shaft_mm", "driven_shaft_mm"), shafts, strict=True)) | more
    return {"servo_disc": {name: value for name, value in duty.items() if value is not None}}


def engine(application, inertias=(), **more):
    duty = {"power_kw": 3000, "speed_rpm": 750, "mounting": "free_standing_engine", "rating": SHEET}
    if inertias:
        duty |= {"driver_inertia_kgm2": inertias[0], "load_inertia_kgm2": inertias[1]}
        duty |= {"vibratory_orders": [{"order": 3, "torque_nm": 2500}]}
    return {"elastic": duty | {"application": application} | more}


GENERATOR = {"driver": "gas_turbine", "driven_machine": "generator", "power_kw": 25000, "speed_rpm": 3000}
SLOW = {"driver": "electric_motor", "gearbox": True, "api671": None, "power_kw": 2000, "speed_rpm": 330}
SPINDLE = {"power_kw": 15, "speed_rpm": 10000, "driver_inertia_kgm2": 0.05, "load_inertia_kgm2": 0.01}
LIGHT_LOAD = {"driver_inertia_kgm2": 0.005, "load_inertia_kgm2": 0.001, "starts_per_hour": 10}

UNSIGNED = {
    "overspeed": (
        turbine(power_kw=20000, speed_rpm=12400, driver_shaft_mm=190, driven_shaft_mm=190),
        {"default_max_speed": "14322"},
    ),
    "long spacer": (turbine(max_speed_rpm=11000, dbse_mm=950), {"low_spacer_margin": "1.52"}),
    "short circuit at yield": (turbine(**GENERATOR, momentary_torque_nm=346000), {"momentary_margin": "115 %"}),
    "short DBSE": (
        turbine(dbse_mm=130, radial_offset_mm=0.44),
        {"api671_dbse": "460 mm", "pack_spacing_unknown": "lie closer"},
    ),
    "slow side of a gear": (
        turbine(**SLOW, driven_machine="reciprocating_compressor"),
        {"low_speed_range": "this slow", "torsional_analysis": "pistons"},
    ),
    "a hundredth of the rating": (turbine(power_kw=5, speed_rpm=3000, api671=None), {"oversized": "only 0.99"}),
    "thin shafts": (
        turbine(driver_shaft_mm=20, driven_shaft_mm=20),
        {"driver_shaft_stress": "2763", "driven_shaft_stress": "2763"},
    ),
    "both displacements in full": (
        turbine(axial_displacement_mm=1.2, angular_misalignment_deg=0.25),
        {"all_misalignments": "200 %"},
    ),
    "spindle without a base speed": (axis(None, 130, (28, 28), **SPINDLE), {"rated_speed_unknown": "highest speed"}),
    "axis that never starts": (axis(5, 17, (19, 16)), {"default_starts": "300"}),
    "stalled axis": (axis(15, 90, (20, 20), **LIGHT_LOAD), {"peak_above_maximum": "53 N·m"}),
    "order 1 at the running speed": (
        engine("ship_generator", (60, 60), mounting="bell_housing", ambient_temperature_c=60),
        {"low_order_resonance": "order 1,"},
    ),
    "propulsion at one speed": (engine("ship_propulsion", (40, 20)), {"default_min_speed": "225 r/min"}),
    "generating set with torque and speed alone": (
        engine("ship_generator", power_kw=4000),
        {"vibratory_torque": "vibratory", "resonance": "natural frequency", "momentary_torque": "momentary"},
    ),
    "axial limit above the vendor's table": (
        engine("ship_auxiliary", axial_displacement_mm=9, rating=SHEET | {"axial_displacement_mm": 10}),
        {"axial_limit_above_table": "only 7 mm"},
    ),
}


@pytest.mark.parametrize(("duty", "expected"), UNSIGNED.values(), ids=UNSIGNED)
def test_an_unsound_duty_is_held_for_its_reason(configurator, duty, expected):
    answer = configurator.recommend(duty)
    warnings = warnings_of(answer)
    assert answer.status == STATUS_REVIEW
    assert {rule: words for rule, words in expected.items() if words not in warnings.get(rule, "")} == {}, warnings
    assert [text for text in warnings.values() if "_" in text] == []


@pytest.mark.parametrize(("family", "name"), [(family, name) for family in FAMILIES for name in SOUND[family]])
def test_a_sound_duty_is_ok(configurator, family, name):
    answer = configurator.recommend({family: SOUND[family][name]})
    assert (answer.status, warnings_of(answer)) == (STATUS_OK, {})


@pytest.mark.parametrize("family", FAMILIES)
def test_the_example_is_ok(configurator, family):
    assert configurator.recommend(example_request(family)).status == STATUS_OK


@pytest.mark.parametrize(
    ("duty", "better"),
    [
        (turbine(**SLOW | {"power_kw": 75, "speed_rpm": 1480}), "jaw"),
        (turbine(**SLOW), ""),
        (turbine(**SLOW | {"driver": "diesel_engine"}), "elastic"),
        (turbine(angular_misalignment_deg=4), "cardan"),
        (axis(10, 30, (19, 19), driver="diesel_engine"), "elastic"),
        (axis(10, 30, (19, 19), driver="electric_motor", driven_machine="centrifugal_pump"), "jaw"),
        (axis(10, 30, (19, 19), angular_misalignment_deg=6), "cardan"),
        (engine("other", power_kw=75, mounting="gearbox_or_electric"), "jaw"),
    ],
)
def test_a_duty_out_of_scope_names_the_better_family(configurator, duty, better):
    answer = configurator.recommend(duty)
    assert answer.status != STATUS_OK
    assert {finding.better_family for finding in answer.findings} - {""} == {better} - {""}


def rejected(answer):
    return {miss.part: {change.field: change.value for change in miss.changes} for miss in answer.rejected}


def test_the_near_miss_is_the_part_that_misses_by_least(configurator):
    answer = configurator.recommend(turbine(power_kw=35490, speed_rpm=9900))
    assert "HGD10-5300" in rejected(answer)
    assert "HGD10-5300" in answer.recommendations[0].reason


def test_a_spacer_that_is_too_long_shows_the_right_size_and_its_dbse(configurator):
    answer = configurator.recommend(turbine(dbse_mm=3000))
    assert answer.status == STATUS_NO_MATCH
    assert 460 < rejected(answer)["HGD8-840"]["dbse_mm"] < 1000


def test_pre_stretch_is_offered_for_the_smallest_part_that_it_allows(configurator):
    answer = configurator.recommend(turbine(power_kw=4500, axial_displacement_mm=4))
    assert rejected(answer)["HGD6-660"] == {"pre_stretch_mm": 2}


def test_a_near_miss_names_the_lower_operating_factor(configurator):
    answer = configurator.recommend(axis(1.27, 3.8, (14, 8)))
    assert next(iter(rejected(answer).values())) == {"operating_factor": 1.5}


def test_the_reason_says_why_the_preferred_series_does_not_fit(configurator):
    pump = turbine(driver="electric_motor", power_kw=7.5, speed_rpm=1480, api671=None, dbse_mm=100)
    answer = configurator.recommend(pump)
    assert parts_of(answer)[0].startswith("TDX")
    assert "HGD6-210" in answer.recommendations[0].reason
    assert "distance between the shaft ends" in answer.recommendations[0].reason


def test_the_lightest_part_is_named_when_weight_counts(configurator):
    answer = configurator.recommend(turbine(weight_sensitive=True, driver_shaft_mm=165, speed_rpm=6000) | {"limit": 8})
    lightest = min(answer.recommendations, key=lambda part: part.envelope.mass_kg)
    assert lightest.part != parts_of(answer)[0]
    findings = [*answer.findings, *answer.recommendations[0].findings]
    assert [lightest.part in finding.text for finding in findings if finding.rule == "lightest"] == [True]


def test_inverted_hubs_take_a_dbse_below_their_flanges_with_a_warning(configurator):
    answer = configurator.recommend(turbine(api671=None, service_factor=1.5, limited_space=True, dbse_mm=250))
    assert parts_of(answer)[0] == "TGD8-840"
    assert list(warnings_of(answer)) == ["below_flange_distance"]


def test_with_no_ratings_that_is_said_first(configurator):
    answer = configurator.recommend(
        {"elastic": {"power_kw": 3000, "speed_rpm": 750, "mounting": "gearbox_or_electric"}}
    )
    assert answer.status == STATUS_NO_MATCH
    assert "No ratings are loaded" in answer.findings[0].text


def test_a_rated_speed_is_told_from_the_highest_by_its_name(configurator):
    duty = axis(None, 130, (28, 28), power_kw=15, speed_rpm=None, **{"Speed (rpm)": 10000, "Rated speed": 1500})
    assert configurator.recommend(duty).values["rated_torque_nm"] == pytest.approx(95.5)


FOREIGN = {
    "turbo_disc": (
        turbine(driver="electric_motor", speed_rpm=1480, power_kw=500, peak_torque_nm=8000, driver_shaft_mm=90),
        {"continuous_torque_nm": 9000, "peak_torque_nm": 16000, "max_speed_rpm": 18000, "max_bore_mm": 95},
        "peak_torque_nm",
    ),
    "servo_disc": (
        axis(8, 24, (19, 16), starts_per_hour=10, radial_offset_mm=0.1),
        {"rated_torque_nm": 60, "max_speed_rpm": 9000, "min_bore_mm": 12, "max_bore_mm": 30}
        | {"friction_torque_nm": 70, "radial_offset_mm": 0.2},
        "friction_torque_nm",
    ),
}


@pytest.mark.parametrize("family", FOREIGN)
def test_another_makers_data_sheet_is_judged_by_its_own_ratings(configurator, family):
    request, sheet, rating = FOREIGN[family]

    def judged(ratings):
        return configurator.recommend({family: request[family] | {"rating": {"name": "X 60"} | ratings}})

    assert (judged(sheet).status, parts_of(judged(sheet))) == (STATUS_OK, ["X 60"])
    assert judged(sheet | {rating: sheet[rating] / 3}).status == STATUS_NO_MATCH
    assert judged({name: value for name, value in sheet.items() if name != rating}).status == STATUS_REVIEW


@pytest.mark.parametrize(
    ("code", "duty"),
    [
        ("HGD6-420-100x120/85x100-460", turbine(power_kw=2500)),
        ("D-36-I-BK-42-B-45", axis(43, 140, (42, 45), starts_per_hour=10, radial_offset_mm=0)),
        ("D-61-I-C-58-H-60", axis(300, 900, (58, 60), starts_per_hour=10, radial_offset_mm=0)),
    ],
)
def test_the_vendors_ordering_examples_can_be_verified(configurator, code, duty):
    answer = configurator.verify(code, duty)
    assert (answer.status, answer.result.order_code) == (STATUS_OK, code)
