import pytest

from benchmarks.duties import DATA_SHEET
from shaftwise import InvalidRequestError
from shaftwise.v1 import answer_pb2 as pb
from tests.samples import MILL, parts_of, turbine, warnings_of


def by_rule(entries):
    return {entry.rule: entry for entry in entries}


def test_a_check_shows_its_formula_numbers_source_and_basis(configurator):
    part = configurator.recommend(turbine()).recommendations[0]
    check = by_rule(part.checks)["continuous_torque"]
    assert check.formula == "design_torque_nm <= part.continuous_torque_nm"
    assert (check.working, check.unit, check.capacity) == ("6510.68 <= 8000", "N·m", 8000)
    assert check.utilisation == pytest.approx(6510.68 / 8000, rel=1e-5)
    assert (check.source, check.basis) == ("TRUMY, Selection procedure", pb.BASIS_PRINTED)
    assert (part.governing_check, part.dimensions["outer_diameter_mm"]) == ("continuous_torque", 188)


def test_steps_come_in_firing_order_with_their_numbers(configurator):
    steps = by_rule(configurator.recommend(turbine(speed_rpm=13001)).steps)
    order = list(steps)
    assert order.index("power_torque") < order.index("service_factor") < order.index("design_torque")
    assert (steps["power_torque"].working, steps["power_torque"].result) == ("9549 * 5000 / 13001", "3672.41 N·m")
    assert (steps["prefer_tds"].working, steps["prefer_tds"].result) == ("13001 > 13000", "TDS")


def test_defaults_are_assumptions_and_missing_inputs_are_unchecked(configurator):
    answer = configurator.recommend(turbine())
    assert {a.field: a.value for a in answer.assumptions} == {"max_speed_rpm": "11000 r/min", "dbse_mm": "460 mm"}
    missing = {entry.rule: list(entry.missing) for entry in answer.unchecked}
    assert missing["driver_bore"] == ["driver_shaft_mm"]
    assert missing["pack_angle"] == ["angular_misalignment_deg", "radial_offset_mm"]
    assert missing.keys().isdisjoint(by_rule(answer.recommendations[0].checks))
    assert answer.status == pb.STATUS_OK


def test_a_stated_load_with_no_rating_is_a_warning(configurator):
    duty = {"torque_nm": 9000, "speed_rpm": 700, "mounting": "gearbox_or_electric", "torque_range_nm": 5000}
    answer = configurator.recommend({"elastic": duty | {"rating": DATA_SHEET}})
    assert list(by_rule(answer.unchecked)["torque_range"].missing) == ["rating.torque_range_nm"]
    assert "for want of the part's torque range" in warnings_of(answer)["torque_range"]
    assert answer.status == pb.STATUS_REVIEW


def test_near_misses_show_smaller_parts_and_a_preferred_series_passed_over(configurator):
    misses = {miss.part: miss for miss in configurator.recommend(turbine()).rejected}
    assert misses["HGD6-420"].reason == "The closest of the parts that rank before it"
    assert [check.rule for check in misses["HGD6-420"].checks] == ["continuous_torque"]
    answer = configurator.recommend(turbine(dbse_mm=110))
    passed_over = [miss for miss in answer.rejected if "HGD, a preferred series" in miss.reason]
    assert parts_of(answer) == ["TDX8-840"]
    assert "dbse" in by_rule(passed_over[0].checks)


def test_conflicting_preferences_say_which_won(configurator):
    answer = configurator.recommend(turbine(speed_rpm=15000, weight_sensitive=True))
    assert (
        "TDR (TDR suits machines that are sensitive to weight) goes before TDS"
        in by_rule(answer.findings)["prefer_tdr"].text
    )
    assert "sensitive to weight" in answer.recommendations[0].reason


def test_no_match_says_what_would_have_to_change(configurator):
    answer = configurator.recommend(turbine(speed_rpm=18500, driver_shaft_mm=135))
    assert answer.status == pb.STATUS_NO_MATCH
    assert [(change.field, change.value) for change in answer.rejected[0].changes] == [("driver_shaft_mm", 130)]
    assert answer.rejected[0].changes[0].text.endswith("shaft up to 130 mm")


@pytest.mark.parametrize(
    ("part", "request_", "changes"),
    [
        ("HGD6-420", turbine(), {"power_kw": "up to 3071 kW"}),
        ("HGD8-840", turbine(dbse_mm=100), {"dbse_mm": "from 130 mm"}),
        ("HGD8-840", turbine(backup_gears=True), {"backup_gears": "off"}),
        (
            "HGD8-840",
            turbine(speed_rpm=25000, max_speed_rpm=26000),
            dict.fromkeys(["speed_rpm", "max_speed_rpm"], "up to 24300 r/min"),
        ),
        ("GTDH315S", {"cardan": MILL | {"angle_deg": 16}}, {"angle_deg": "up to 15°"}),
        (
            "3071-200",
            {"shrink_disc": {"shaft_diameter_mm": 155, "torque_nm": 9, "hub_diameter_mm": 195}},
            {"hub_diameter_mm": "of 200 mm"},
        ),
    ],
)
def test_verify_gives_the_edge_at_which_a_part_passes(configurator, part, request_, changes):
    answer = configurator.verify(part, request_)
    assert (answer.passed, answer.status) == (False, pb.STATUS_NO_MATCH)
    assert [change.field for change in answer.changes] == list(changes)
    assert all(change.text.endswith(changes[change.field]) for change in answer.changes)


def test_a_capacity_of_zero_gives_no_utilisation(configurator):
    check = by_rule(configurator.verify("GTDH315F", {"cardan": MILL | {"stroke_mm": 10}}).result.checks)["stroke"]
    assert (check.passed, check.capacity, check.HasField("utilisation")) == (False, 0, False)


def test_verify_warns_of_a_part_that_is_not_what_was_asked_for(configurator):
    answer = configurator.verify("GTDH315S", {"cardan": MILL | {"version": "fixed"}})
    assert answer.status == pb.STATUS_REVIEW
    assert by_rule(answer.result.findings)["stated_version"].severity == pb.SEVERITY_WARNING


def test_an_erratum_is_applied_and_told(configurator):
    part = configurator.verify("gtdh 200-f", {"cardan": MILL | {"peak_torque_nm": 40000}}).result
    assert by_rule(part.checks)["peak_torque"].capacity == 36000
    assert any("printed as 55, is taken as 36" in finding.text for finding in part.findings)


def test_an_unknown_part_gets_the_nearest_name(configurator):
    with pytest.raises(InvalidRequestError, match="did you mean HGD8-840"):
        configurator.verify("HGD8-84O", turbine())


def test_the_envelope_is_built_for_the_bores_and_length(configurator):
    part = configurator.recommend(turbine(driver_shaft_mm=90, driven_shaft_mm=85, dbse_mm=500)).recommendations[0]
    cylinders = part.envelope.cylinders
    assert [c.inner_diameter_mm for c in (cylinders[0], cylinders[-1])] == [90, 85]
    assert [c.position_mm for c in cylinders[1:]] == [c.position_mm + c.length_mm for c in cylinders[:-1]]
    assert sum(c.length_mm for c in cylinders) == 500 + 2 * 105
    assert (part.envelope.mass_kg, part.envelope.inertia_kgm2) == (
        part.values["bored_weight_kg"],
        part.values["bored_inertia_kgm2"],
    )
    assert "space claim" in part.envelope.note


def test_no_match_shows_different_ways_out(configurator):
    misses = configurator.recommend(turbine(axial_displacement_mm=5.5)).rejected
    assert {"max_speed", "axial_displacement"} <= {check.rule for miss in misses for check in miss.checks}
    assert any("It passes with a pre-stretch from" in note.text for miss in misses for note in miss.findings)


def test_practice_is_not_credited_to_the_vendor(configurator):
    check = by_rule(configurator.recommend(turbine(dbse_mm=900)).recommendations[0].checks)["spacer_speed"]
    assert (check.source, check.basis) == ("Engineering practice", pb.BASIS_PRACTICE)
