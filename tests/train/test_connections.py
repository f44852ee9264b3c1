import math

import pytest

from shaftwise import Configurator, InvalidRequestError
from shaftwise._models.train import ELEMENTS
from shaftwise.v1 import train_pb2
from shaftwise.v1.answer_pb2 import STATUS_NO_MATCH, STATUS_OK, STATUS_REVIEW
from shaftwise.v1.configurator_pb2 import RecommendTrainRequest
from tests.samples import EXAMPLES, without_id
from tests.train.builders import MOTOR, PUMP, connection, example, gearbox, machine, pair, texts, train, warnings

MILL = train(
    machine(kind="electric_motor", power_kw=400, speed_rpm=1490, shaft_mm=80, inertia_kgm2=7),
    connection(name="motor coupling"),
    gearbox(12.4, input_shaft_mm=70, output_shaft_mm=180),
    connection(name="spindle", inputs={"angle_deg": 6, "length_mm": 2400}),
    machine(kind="bar_mill", inertia_kgm2=900),
)
HOT = {"ambient_temperature_c": 85}
HOLLOW = gearbox(40, hollow_output_shaft=True)
EXAMPLE_FAMILIES = {
    "pump_set": ["jaw"],
    "geared_compressor": ["turbo_disc", "turbo_disc"],
    "mill_stand": ["jaw", "cardan"],
    "conveyor": ["jaw", "shrink_disc"],
    "generating_set": ["elastic"],
}


def test_a_motor_and_a_pump_get_a_jaw_coupling(configurator):
    answer = configurator.recommend_train(pair({"shaft_mm": 38}, {"shaft_mm": 32}))
    assert (answer.status, answer.bill_of_materials[0].order_code) == (STATUS_OK, "J28-92-38/32")
    verdicts = {each.family: each for each in answer.connections[0].verdicts}
    assert verdicts.keys() == {family.name for family in configurator.list_families().families}
    assert verdicts["jaw"].verdict == "chosen"
    assert all(each.reason for each in verdicts.values())


@pytest.mark.parametrize(("name", "families"), EXAMPLE_FAMILIES.items())
def test_each_connection_equals_a_plain_recommend(configurator, name, families):
    answer = configurator.recommend_train({"train": example(name)["train"]})
    assert [each.family for each in answer.connections] == families
    assert answer.status == (STATUS_REVIEW if warnings(answer) else max(each.status for each in answer.connections))
    assert all(line.part for line in answer.bill_of_materials)
    for each in answer.connections:
        assert without_id(each.answer) == without_id(configurator.recommend(each.request))


def test_speeds_and_torques_pass_through_the_gears(configurator):
    driver = machine(MOTOR, power_kw=100, speed_rpm=1500, max_speed_rpm=1800, overload_factor=2)
    spindles = connection(count=2, torque_share=0.6, inputs={"angle_deg": 4})
    elements = (
        driver,
        connection(),
        gearbox("5:1", efficiency=0.9),
        spindles,
        machine(kind="bar_mill", peak_torque_nm=9000),
    )
    answer = configurator.recommend_train(train(*elements))
    fast, slow = answer.connections
    assert (slow.speed_rpm, slow.torque_nm) == pytest.approx((300, 636.6 * 5 * 0.9 * 0.6))
    assert (slow.request.cardan.max_speed_rpm, slow.request.cardan.peak_torque_nm) == pytest.approx((360, 5400))
    assert fast.request.jaw.peak_torque_nm == pytest.approx(9000 / 5 / 0.9)  # the mill's jam outweighs the motor's peak
    assert "9549 * 100 / 1500 * 5 * 0.9 * 0.6" in [step.working for step in slow.steps]
    assert [line.quantity for line in answer.bill_of_materials] == [1, 2]


@pytest.mark.parametrize(
    ("request_", "family"),
    [
        (pair(inputs={"angle_deg": 6}), "cardan"),
        (pair(inputs={"radial_offset_mm": 60, "dbse_mm": 900}), "cardan"),
        (pair(inputs={"radial_offset_mm": 0.1}), "jaw"),
        (pair({"kind": "servo", "shaft_mm": 32}, {"kind": "ball screw", "shaft_mm": 30}), "servo_disc"),
        (pair({"kind": "steam turbine", "power_kw": 3000, "speed_rpm": 9000}), "turbo_disc"),
        (pair({"power_kw": 900, "speed_rpm": 2980, "api671": True}), "turbo_disc"),
        (train(machine(MOTOR, power_kw=900), gearbox(0.25), connection(), machine(PUMP)), "turbo_disc"),
        (train(machine(MOTOR), gearbox(0.5), connection(), machine(PUMP)), "turbo_disc"),
        (pair({"api671": True}), "turbo_disc"),
        (train(machine(MOTOR), connection(), gearbox(20), machine(PUMP)), "jaw"),
        (train(machine(MOTOR), HOLLOW, connection(), machine(PUMP, shaft_mm=70)), "shrink_disc"),
        (pair(family="Turbo Disc"), "turbo_disc"),
    ],
)  # fmt: skip
def test_the_scope_rules_choose_the_family(configurator, request_, family):
    answer = configurator.recommend_train(request_)
    assert answer.connections[0].family == family
    assert answer.bill_of_materials[0].part
    assert "next_family" not in warnings(answer)


def test_the_next_family_stands_in_for_review(configurator):
    answer = configurator.recommend_train(MILL)
    motor, spindle = answer.connections
    assert (motor.family, motor.status, motor.passed_over.family) == ("turbo_disc", STATUS_REVIEW, "jaw")
    assert "curved jaw couplings suits best" in warnings(answer)["next_family"]
    assert (spindle.family, spindle.speed_rpm) == ("cardan", pytest.approx(120.16, abs=0.01))
    engine = configurator.recommend_train(pair({"kind": "diesel"}))
    assert (engine.status, engine.connections[0].passed_over.family) == (STATUS_REVIEW, "elastic")


def test_a_connection_with_no_part_names_another_kind_and_hides_nothing(configurator):
    elements = machine(MOTOR, power_kw=90), connection(), gearbox(30), connection(), machine(PUMP, shaft_mm=140)
    answer = configurator.recommend_train(train(*elements))
    assert [each.status for each in answer.connections] == [STATUS_OK, STATUS_NO_MATCH]
    assert answer.status == STATUS_NO_MATCH
    assert all(words in texts(answer) for words in ("grid or gear coupling", "21776 N·m", "140 mm"))


def test_a_named_part_is_verified(configurator):
    passing, failing = (configurator.recommend_train(pair(part=name)) for name in ("j38 98-38/32", "J19-92"))
    assert (passing.status, passing.bill_of_materials[0].part) == (STATUS_OK, "J38-98")
    assert (failing.status, failing.connections[0].answer.rejected[0].part) == (STATUS_NO_MATCH, "J19-92")


@pytest.mark.parametrize(
    ("request_", "rule"),
    [
        (pair(driven={"power_kw": 9}), "driver_too_weak"),
        (pair({"torque_nm": 60}), "power_and_torque_differ"),
        (pair({"api671": True}, inputs={"angle_deg": 5}), "unused_load"),
        (pair({"ambient_temperature_c": 120}, family="turbo_disc"), "unused_temperature"),
        (pair({"power_kw": 15}, count=2), "equal_shares"),
        (pair(inputs={"radial_offset_mm": 60, "dbse_mm": 900}), "carried_angle_deg"),
        (pair() | {"doubts": [{"text": "A cell was not read."}]}, "doubtful_value"),
    ],
)
def test_a_doubt_is_never_ok(configurator, request_, rule):
    answer = configurator.recommend_train(request_)
    assert answer.status == STATUS_REVIEW
    assert rule in warnings(answer)


def test_a_shrink_disc_needs_the_largest_torque(configurator):
    request = example("conveyor")
    assert configurator.recommend_train(request).connections[1].request.shrink_disc.torque_nm == pytest.approx(
        27821, 1e-4
    )
    del request["train"][0]["machine"]["overload_factor"], request["train"][3]["connection"]["inputs"]["safety_factor"]
    assert configurator.recommend_train(request).connections[1].status == STATUS_REVIEW
    request["train"][3]["connection"]["inputs"]["torque_nm"] = 25000
    assert configurator.recommend_train(request).connections[1].request.shrink_disc.torque_nm == 25000


def test_units_are_read_and_recorded(configurator):
    answer = configurator.recommend_train(
        pair({"power_kw": "10 hp"}, {"shaft_mm": "1.25 in"}, inputs={"dbse": "0.5 in"})
    )
    assert {each.field: round(each.value, 2) for each in answer.conversions} == {
        "train[0].machine.power_kw": 7.46,
        "train[1].connection.inputs.dbse_mm": 12.7,
        "train[2].machine.shaft_mm": 31.75,
    }


@pytest.mark.parametrize(
    ("request_", "field", "words"),
    [
        (train(connection(), machine(PUMP)), "train[0].connection", "no driver"),
        (pair({"kind": "centrifugal_pump"}), "train[0].machine.kind", "no driver"),
        (train(machine(MOTOR), connection(), connection(), machine(PUMP)), "train[2].connection", "two connections"),
        (train(machine(MOTOR), connection()), "train[1].connection", "must end"),
        (train(machine(MOTOR), machine(PUMP)), "train", "no connection"),
        (train(machine(MOTOR), connection(), gearbox(0), machine(PUMP)), "train[2].gearbox.ratio", "outside"),
        (train(machine(MOTOR), *[connection(), machine(PUMP)] * 25), "train", "limit is 50"),
        (train(machine(MOTOR), {"coupling": {}}, machine(PUMP)), "train[1]", "coupling"),
        ({"train": "motor"}, "train", "must list"),
        (train(machine(MOTOR), connection(), gearbox("1:12"), machine(PUMP)), "train[2].gearbox.ratio", "1:12"),
        (pair(family="gear"), "train[1].connection.family", "not a family"),
        (pair(part="J29-92"), "train[1].connection.part", "not a part"),
        (pair(family="jaw", part="HGD6-420"), "train[1].connection.part", "not a part of jaw"),
        (pair(inputs={"speed_rpm": 2960}), "train[1].connection.inputs.speed_rpm", "contradicts"),
        (pair(inputs={"power_kw": 4}), "train[1].connection.inputs.power_kw", "contradicts"),
        (pair(inputs={"driver": "diesel"}), "train[1].connection.inputs.driver", "contradicts"),
        (pair({"shaft_mm": 38}, inputs={"driver_shaft_mm": 28}), "train[1].connection.inputs.driver_shaft_mm", "38 mm"),
        (pair({"peak_torque_nm": 90}, inputs={"peak_torque_nm": 60}), "train[1].connection.inputs.peak_torque_nm", ""),
        (pair(inputs={"angle_deg": 6, "speed_rpm": 120}), "train[1].connection.inputs.speed_rpm", "contradicts"),
        (pair(inputs={"radial_ofset_mm": 1}), "train[1].connection.inputs.radial_ofset_mm", "radial_offset_mm"),
        (pair(inputs={"bending_moment_nm": 90}), "train[1].connection.inputs.bending_moment_nm", "shrink_disc"),
        (pair(inputs={"angle_deg": 95}), "train[1].connection.inputs.angle_deg", "outside"),
        (pair(driven={"load": "heavy_shock"}, inputs={"load": "uniform"}), "train[1].connection.inputs.load", "heavy"),
        (pair(HOT, inputs={"ambient_temperature_c": 20}), "train[1].connection.inputs.ambient_temperature_c", "85"),
        (pair({"ambient_temperature_c": -50}, HOT), "train[2].machine.ambient_temperature_c", "differs"),
        (train(machine(MOTOR), HOLLOW, connection(family="jaw"), machine(PUMP)), "train[2].connection.family", ""),
        (pair(count=2, torque_share=0.4), "train[1].connection.torque_share", "at least 0.5"),
        (pair(driven={"speed_rpm": 740}), "train[2].machine.speed_rpm", "contradicts"),
        (pair(driven={"kind": "motor"}), "train[2].machine.kind", "is a driver"),
        (pair({"peak_torque_nm": 40}), "train[0].machine.peak_torque_nm", "below"),
        (pair({"power_kw": math.nan}), "train[0].machine.power_kw", ""),
        (pair({"kind": "servo"}, {"shaft_mm": 30}), "train[0].machine.shaft_mm", "servo_disc"),
        (pair() | {"api671": True}, "api671", "belongs to a machine"),
    ],
)  # fmt: skip
def test_bad_input_names_the_element(configurator, request_, field, words):
    with pytest.raises(InvalidRequestError) as refused:
        configurator.recommend_train(request_)
    assert words in dict(refused.value.violations)[field]


def test_the_message_has_the_fields_of_the_file(configurator):
    for kind, inputs in ELEMENTS.items():
        fields = train_pb2.TrainElement.DESCRIPTOR.fields_by_name[kind].message_type.fields_by_name
        assert set(fields) - {"inputs"} == set(inputs)
    by_message, by_file = (configurator.recommend_train(each) for each in (RecommendTrainRequest(**MILL), MILL))
    assert by_message.bill_of_materials == by_file.bill_of_materials


def test_a_house_family_takes_part_with_its_prices(house):
    own = EXAMPLES / "own_family"
    files = {path.relative_to(own).as_posix(): path.read_bytes() for path in own.rglob("*") if path.is_file()}
    files["prices.csv"] = "part,price,currency\nJ24-98,20,EUR\n"
    configurator = Configurator(house(files=files))
    slow = machine(MOTOR, power_kw=0.75), connection(), gearbox(20, output_shaft_mm=25), connection(), machine(PUMP)
    answer = configurator.recommend_train(train(*slow))
    assert [each.family for each in answer.connections] == ["jaw", "sleeve"]
    assert without_id(answer.connections[1].answer) == without_id(configurator.recommend(answer.connections[1].request))
    total = configurator.recommend_train(pair({"power_kw": 15}, count=2, torque_share=0.5)).totals[0]
    assert (total.amount, total.currency, total.complete) == (40, "EUR", True)
