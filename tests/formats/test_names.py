import pytest

from shaftwise import InvalidRequestError
from shaftwise._formats.headers import doubt_about, meaning_of
from shaftwise._formats.requests import read_request
from shaftwise._knowledge.base import Knowledge
from shaftwise._listing import inputs_from

DUTIES = Knowledge.load().duties


def read(family, duty):
    reading = read_request({family: duty}, DUTIES)
    return list(map(str, reading.violations)) or reading.fields[family]


def notes(family, duty):
    return {each["field"]: each.get("note") for each in read_request({family: duty}, DUTIES).fields["conversions"]}


@pytest.mark.parametrize(
    ("family", "key", "value", "expected"),
    [
        ("turbo_disc", "Nominal Torque [Nm]", 50, {"torque_nm": 50}),
        ("turbo_disc", "rated_kw", 50, {"power_kw": 50}),
        ("turbo_disc", "Motor (hp)", 100, {"power_kw": pytest.approx(74.57)}),
        ("turbo_disc", "Motor speed (rpm)", 1480, {"speed_rpm": 1480}),
        ("turbo_disc", "RPM (1/min)", 1480, {"speed_rpm": 1480}),
        ("turbo_disc", "n [1/min]", 1480, {"speed_rpm": 1480}),
        ("turbo_disc", "Trip speed", "26000 rpm", {"max_speed_rpm": 26000}),
        ("turbo_disc", "Starting torque Nm", 600, {"peak_torque_nm": 600}),
        ("turbo_disc", "Spitzenmoment Nm", 600, {"peak_torque_nm": 600}),
        ("turbo_disc", "Motor shaft dia", "130 mm", {"driver_shaft_mm": 130}),
        ("turbo_disc", "Driven equipment", "Fan", {"driven_machine": "fan"}),
        ("shrink_disc", "Wellendurchmesser", "130 mm", {"shaft_diameter_mm": 130}),
        ("servo_disc", "Load GD² (kg·m²)", 2, {"load_inertia_kgm2": 0.5}),
        ("servo_disc", "motor_gd2", "2 kgm2", {"driver_inertia_kgm2": 0.5}),
        ("servo_disc", "Load inertia (WR², lb-ft²)", 100, {"load_inertia_kgm2": pytest.approx(4.214011)}),
        ("elastic", "TKN", "63 kNm", {"rating": {"nominal_torque_nm": 63000}}),
        ("elastic", "rating", {"TKmax1 [kNm]": 94.5}, {"rating": {"peak_torque_nm": 94500}}),
        ("elastic", "TKW (kNm)", 15, {"rating": {"vibratory_torque_nm": 15000}}),
        ("elastic", "CTdyn", "190 kNm/rad", {"rating": {"torsional_stiffness_nm_rad": 190000}}),
        ("elastic", "PKV30 [kW]", 4.65, {"rating": {"power_loss_kw": 4.65}}),
        ("elastic", "ΔKr′ [mm]", 13, {"rating": {"radial_displacement_mm": 13}}),
    ],
)
def test_an_input_is_known_by_its_usual_names(family, key, value, expected):
    assert read(family, {key: value}) == expected


def test_a_tag_is_a_reference():
    assert read_request({"Tag No.": "P-101A"}, DUTIES).fields == {"reference": "P-101A"}


def test_every_declared_name_means_its_own_input():
    for family, inputs in DUTIES.items():
        for name, described in inputs.items():
            for other in described.names:
                meaning = meaning_of(other, inputs) or meaning_of(f"{other} ({described.unit})", inputs)
                assert meaning, (family, other)
                assert meaning.path == (name,) or meaning_of(other, {meaning.path[0]: meaning.target}), (family, other)


@pytest.mark.parametrize("header", ["N", "T (°C)", "PN (bar)", "Customer", "Motor"])
def test_a_symbol_without_its_unit_is_no_input(header):
    assert meaning_of(header, DUTIES["turbo_disc"]) is None


def test_a_client_of_a_server_learns_the_names_and_ranges(configurator):
    family = next(each for each in configurator.list_families().families if each.name == "turbo_disc")
    reading = read_request({"turbo_disc": {"Nominal torque": "5-6 kNm"}}, {"turbo_disc": inputs_from(family.inputs)})
    assert reading.fields["turbo_disc"] == {"torque_nm": 6000}


def test_symbols_join_the_record_that_is_given_and_never_replace_a_field():
    assert read("elastic", {"rating": {"name": "G"}, "TKN": "1 Nm"})["rating"] == {"name": "G", "nominal_torque_nm": 1}
    assert "twice" in read("elastic", {"rating": {"nominal_torque_nm": 2}, "TKN": "1 Nm"})[0]
    assert "twice" in read("elastic", {"TKN (Nm)": 2, "TKN": "1 Nm"})[0]


@pytest.mark.parametrize(
    ("key", "hint"), [("max_length_mm", None), ("driven_shaft_mm", None), ("strok_mm", "stroke_mm")]
)
def test_no_hint_leads_to_another_quantity(configurator, key, hint):
    with pytest.raises(InvalidRequestError) as refused:
        configurator.recommend({"cardan": {key: 5}})
    expected = f"; did you mean {hint}?" if hint else ""
    assert (f"cardan.{key}", f"is not a known field{expected}") in refused.value.violations
    assert doubt_about(key, DUTIES["cardan"]) == (True, expected)


def test_flags_take_the_usual_names_and_get_no_hint_to_another_quantity(cli):
    words = ["--rated-torque", "20 kNm", "--service-factor=1.5", "--rpm", "750", "--mounting", "gearbox_or_electric"]
    assert '"design_torque_nm": 30000' in cli("select", "elastic", *words, "--json").stdout
    refused = cli("select", "shrink_disc", "--shaft", "100 mm", "--torque-nm", "5", "--max-length", "5", "--sped", "5")
    assert "--shaft" not in refused.stderr
    assert "--max-length: is not a known flag; `select" in refused.stderr
    assert "did you mean --speed-rpm?" in refused.stderr


def test_a_speed_in_thousands_settles_the_power_beside_it():
    duty = {"power_kw": "1,500 kW", "speed_rpm": "11,000 rpm"}
    assert read("turbo_disc", duty) == {"power_kw": 1500, "speed_rpm": 11000}
    assert all("the comma marks thousands" in note for note in notes("turbo_disc", duty).values())
    assert "power_kw: '1,500 kW' is ambiguous" in read("turbo_disc", duty | {"radial_offset_mm": "0,5"})[0]


def test_a_slow_speed_among_decimal_points_is_not_taken_for_thousands():
    assert "ambiguous" in read("cardan", {"power_kw": "7.5 kW", "speed_rpm": "1.125 rpm"})[0]


def test_a_rating_at_a_speed_gives_both():
    assert read("turbo_disc", {"power": "110kW@1800rpm"}) == {"power_kw": 110, "speed_rpm": 1800}
    assert read("turbo_disc", {"power": "1,500 kW at 1,800", "rpm": 1800}) == {"power_kw": 1500, "speed_rpm": 1800}
    assert notes("turbo_disc", {"power": "110kW@1800rpm"}) == {"speed_rpm": "given with the rating"}
    assert "differs" in read("turbo_disc", {"power": "110kW@1800rpm", "speed_rpm": 1500})[0]


@pytest.mark.parametrize(
    ("key", "text", "value"),
    [
        ("torque_nm", "575-600 in-lbs", 67.7909),
        ("torque_nm", "5 Nm to 7 Nm", 7),
        ("power_kw", "up to 7,5 kW", 7.5),
        ("max_outer_diameter_mm", "80–90 mm", 80),
        ("ambient_temperature_c", "-20 ... +40 °C", 40),
    ],
)
def test_a_range_gives_its_harder_end(key, text, value):
    assert read("servo_disc", {key: text}) == {key: pytest.approx(value)}
    assert notes("servo_disc", {key: text}) == {key: "the harder end of the range"}


@pytest.mark.parametrize(
    ("key", "text"),
    [
        ("speed_rpm", "1400-1500"),
        ("driver_shaft_mm", "19-24 mm"),
        ("torque_nm", "600-575 Nm"),
        ("torque_nm", "min. 600 Nm"),
        ("power_kw", "11/15 kW"),
        ("ambient_temperature_c", "-50 to 40 °C"),
    ],
)
def test_a_range_with_no_harder_end_is_refused(key, text):
    assert read("servo_disc", {key: text})[0].startswith(f"servo_disc.{key}: {text!r}")


@pytest.mark.parametrize(
    ("family", "text", "value"),
    [
        ("turbo_disc", "-3 to +1 mm", -3),
        ("turbo_disc", "-1..2.5", 2.5),
        ("turbo_disc", "-3 to -1", -3),
        ("jaw", "-1 to 0.5", 1),
    ],
)
def test_of_a_displacement_either_way_the_larger_magnitude_counts(family, text, value):
    assert read(family, {"axial_displacement_mm": text}) == {"axial_displacement_mm": value}


def test_a_pre_stretch_leaves_open_which_end_of_a_growth_decides():
    [fault] = read("turbo_disc", {"axial_displacement_mm": "-3 to 2.9", "pre_stretch_mm": -1.5})
    assert "with the pre-stretch, either end may decide" in fault


def test_a_fit_is_recorded_and_must_agree_with_the_stated_tolerance():
    assert notes("servo_disc", {"driver_shaft": "24h6"}) == {"driver_shaft_mm": "the nominal size; h6 is its fit"}
    assert "fit h6" in read("servo_disc", {"driver_shaft": "24h6", "shaft_tolerance": "k6"})[0]


@pytest.mark.parametrize("header", ["Wellendurchmesser", "Shaft diameter (mm)"])
def test_a_coupling_is_asked_which_of_its_shafts_is_meant(header):
    assert meaning_of(header, DUTIES["turbo_disc"]) is None
    assert doubt_about(header, DUTIES["turbo_disc"]) == (True, "; say whether it is driven_shaft_mm or driver_shaft_mm")


def test_flags_with_other_names_work_against_a_server(cli, server):
    words = ["--motor-power", "5-7.5 kW", "--rpm", "1,480", "--prime-mover", "diesel", "--driven", "ID fan"]
    answer = cli("select", "cardan", *words, "--working-angle", "5", "--server", server.address, "--json").stdout
    assert '"service_factor": 2.25' in answer
    assert "the harder end of the range" in answer
