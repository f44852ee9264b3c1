import pytest

from shaftwise import Configurator, InvalidRequestError, KnowledgeError
from shaftwise._knowledge.base import Knowledge
from shaftwise.v1.answer_pb2 import STATUS_OK, STATUS_REVIEW
from shaftwise.v1.configurator_pb2 import RecommendRequest

DUTIES = {
    "turbo_disc": {"power_kw": 500, "speed_rpm": 3000, "driver": "steam_turbine", "driven_machine": "centrifugal_pump"},
    "cardan": {"power_kw": 40, "speed_rpm": 500, "driver": "turbine", "driven_machine": "generator", "angle_deg": 5},
    "servo_disc": {
        "torque_nm": 5,
        "peak_torque_nm": 9,
        "speed_rpm": 1500,
        "driver_shaft_mm": 19,
        "driven_shaft_mm": 19,
    },
}
CLASSES = {
    "turbo_disc": ["constant", "slight", "substantial", "exceptional"],
    "cardan": ["continuous", "light_shock", "medium_shock", "heavy_shock", "extreme_shock"],
}


def ask(configurator, family="turbo_disc", **inputs):
    return configurator.recommend({family: DUTIES[family] | inputs, "limit": 1})


def assumed(answer):
    return {entry.field: entry.value for entry in answer.assumptions}


def said(answer):
    return {finding.rule: finding.text for finding in [*answer.findings, *answer.recommendations[0].findings]}


def factor(answer):
    return answer.values["service_factor"]


@pytest.fixture(scope="module")
def knowledge():
    return Knowledge.load()


@pytest.fixture(scope="module")
def classes(knowledge):
    """Each driven machine's load class in each family, as its place from the mildest."""
    from shaftwise._engine.chain import what_if

    def place(family, machine):
        rules = family.rules.leading_to(family.rules.by_id["load_class"])
        return CLASSES[family.name].index(what_if(family, {"driven_machine": machine}, rules).facts["machine_load"])

    machines = knowledge.vocabularies["driven_machines"].machines
    return {name: {each: place(knowledge.family(name), each) for each in machines} for name in CLASSES}


@pytest.mark.parametrize(
    ("family", "field", "name", "expected"),
    [
        ("turbo_disc", "driver", "diesel engine", 3),
        ("turbo_disc", "driver", "gas engine", 3),
        ("turbo_disc", "driver", "Diesel motor", 3),
        ("turbo_disc", "driver", "PTO", 3),
        ("turbo_disc", "driver", "turbine", 1.5),
        ("turbo_disc", "driver", "wind turbine", 1.5),
        ("turbo_disc", "driven_machine", "recip compressor", 3),
        ("turbo_disc", "driven_machine", "agitator", 3),
        ("turbo_disc", "driven_machine", "chain conveyor", 2),
        ("turbo_disc", "driven_machine", "ID fan", 2),
        ("turbo_disc", "driven_machine", "Pump, centrifugal", 1),
        ("turbo_disc", "driven_machine", "propellers", 3),
        ("cardan", "driver", "steam turbine", 1),
        ("cardan", "driver", "VFD", 1),
        ("cardan", "driver", "steam engine", 1.5),
        ("cardan", "driven_machine", "belt conveyor", 1.5),
        ("cardan", "driven_machine", "cold rolling mill", 1.5),
        ("cardan", "driven_machine", "compressor", 1.5),
    ],
)
def test_a_usual_name_gets_its_own_factor_on_the_wire(configurator, family, field, name, expected):
    request = RecommendRequest(limit=1, **{family: DUTIES[family] | {field: name}})
    assert factor(configurator.recommend(request)) == expected


def test_a_broad_word_is_as_harsh_as_anything_that_it_covers(knowledge, classes):
    vocabulary = knowledge.vocabularies["driven_machines"]
    general = {name: vocabulary.role.classes.index(each.group) for name, each in vocabulary.machines.items()}
    assert len(general) >= 100
    for places in (general, *classes.values()):
        for word in (each for each in vocabulary.machines.values() if each.covers):
            assert places[word.name] == max(places[name] for name in word.covers), word.name


@pytest.mark.parametrize(
    ("family", "printed", "kin"),
    [
        ("turbo_disc", "reciprocating_pump", "mud_pump hydraulic_pump"),
        ("turbo_disc", "crane", "hoist crane_travel elevator"),
        ("turbo_disc", "rotary_press", "press punch_press"),
        ("turbo_disc", "marine_propeller", "thruster waterjet"),
        ("turbo_disc", "high_viscosity_mixer", "concrete_mixer extruder agitator"),
        ("cardan", "compressor", "centrifugal_compressor axial_compressor screw_compressor liquid_ring_compressor"),
        ("cardan", "mixer", "low_viscosity_mixer high_viscosity_mixer agitator"),
        ("cardan", "medium_fan", "light_fan heavy_fan induced_draft_fan"),
        ("cardan", "reversing_blooming_mill", "reversing_mill"),
        ("cardan", "vibrating_conveyor", "vibrating_screen"),
    ],
)
def test_no_machine_is_milder_than_its_printed_kin(classes, family, printed, kin):
    assert min(classes[family][name] for name in kin.split()) >= classes[family][printed]


def test_the_answer_says_how_a_word_was_taken(configurator):
    answer = ask(configurator, driver="Diesel", driven_machine="pump")
    assert assumed(answer)["machine_load"] == "substantial"
    assert "harshest" in said(answer)["broad_machine"]
    assert "centrifugal pump" in said(answer)["broad_machine"]
    assert said(answer)["driver_read_as"] == "The driver 'diesel' counts as combustion engine."


def test_general_facts_reach_the_rules(configurator):
    answer = ask(configurator, driver="sync motor", driven_machine="genset")
    assert {"synchronous_start_unknown", "short_circuit_torque_unknown"} <= said(answer).keys()


@pytest.mark.parametrize(
    ("field", "name", "hint"),
    [
        ("driver", "steam turbin", "steam_turbine"),
        ("driver", "deisel engine", "diesel_engine"),
        ("driver", "stirling engine", None),
        ("driven_machine", "scroll compressor", None),
        ("driven_machine", "flight conveyor", None),
        ("load", "light", None),
        ("load", "constnat", "constant"),
    ],
)
def test_only_a_slip_of_the_fingers_gets_a_hint(configurator, field, name, hint):
    with pytest.raises(InvalidRequestError, match=f"{field}: .* is not known") as refused:
        ask(configurator, **{field: name})
    assert f"did you mean {hint}?" in str(refused.value) if hint else "did you mean" not in str(refused.value)


def test_a_house_adds_machines_and_names_and_keeps_its_own_rules(house):
    rules = """
    - id: our_machines
      title: Our machines
      lookup: {by: [driven_machine], gives: [machine_load], rows: [[[ball_mill, belt_conveyor], slight]]}
    - {id: engines, title: Engines, when: driver == 'combustion_engine', warn: Ask the chief engineer.}
    """
    machines = """format: 1
drivers:
  stirling_engine: {kind: engine, counts_as: [gas_engine]}
driven_machines:
  tumbler: {load: medium_shock, names: [tumbling barrel]}
  centrifugal_pump: {names: [CW pump]}
"""
    names = "format: 1\ninputs: {dbse_mm: {names: [our gap]}}"
    files = {"rules/common/machines.yaml": machines, "rules/common/input_names.yaml": names}
    configurator = Configurator(house(rules, files=files))
    machines = ("ball mill", "belt conveyor", "Tumbling barrel", "CW pump")
    assert [factor(ask(configurator, driven_machine=name)) for name in machines] == [1.5, 1.5, 2, 1]
    assert factor(ask(configurator, "cardan", driven_machine="tumbler", driver="stirling engine")) == 2.25
    assert "engines" in said(ask(configurator, driver="diesel"))
    assert ask(configurator, **{"Our gap (in)": 10}).conversions[0].field == "dbse_mm"


def test_a_house_cannot_give_a_name_a_second_meaning(house):
    machines = """format: 1
driven_machines:
  tumbler: {load: rough, names: [ID fan]}
  crusher: {load: uniform}
"""
    with pytest.raises(KnowledgeError) as refused:
        Configurator(house(files={"rules/common/machines.yaml": machines}))
    for words in ("machines.yaml:3: tumbler: needs `load`", "already means induced_draft_fan", ":4: crusher: exists"):
        assert words in str(refused.value)


@pytest.mark.parametrize(
    ("frame", "speed", "shaft"),
    [
        ("IEC 132M", 1480, "38 mm"),
        ("90 S-4", 1420, "24 mm"),
        ("315L", 1485, "80 mm"),
        ("315L", 2980, "65 mm"),
        ("NEMA 284T", 1750, "47.625 mm"),
        ("286TSC", 3550, "41.275 mm"),
        ("56C", 1750, "15.875 mm"),
        ("355M", 1485, None),
        ("56", 1400, None),
        ("213JM", 1750, None),
    ],
)
def test_a_frame_gives_the_shaft_as_an_assumption_or_a_warning(configurator, frame, speed, shaft):
    answer = ask(configurator, driver="motor", power_kw=5, speed_rpm=speed, **{"Motor frame": frame})
    assert assumed(answer).get("driver_shaft_mm") == shaft
    assert ("frame_not_used" in said(answer)) == (shaft is None)


def test_a_stated_shaft_outranks_the_frame(configurator):
    answer = ask(configurator, "servo_disc", driver_frame="IEC 90")
    assert "driver_shaft_mm" not in assumed(answer)


@pytest.mark.parametrize(("shaft", "status"), [('.982"', STATUS_REVIEW), ('7/8"', STATUS_OK), ("25 mm", STATUS_OK)])
def test_a_metric_shaft_measured_in_inches_is_pointed_out(configurator, shaft, status):
    answer = ask(configurator, "servo_disc", torque_nm=30, peak_torque_nm=40, starts_per_hour=10, driven_shaft_mm=shaft)
    assert answer.status == status
    assert ("very nearly 25 mm" in " ".join(said(answer).values())) == (status == STATUS_REVIEW)


def test_an_unusable_frame_leaves_the_shaft_itself_wanting(configurator):
    answer = ask(configurator, driver="motor", driver_frame="355M")
    assert [list(entry.missing) for entry in answer.unchecked if entry.rule == "driver_bore"] == [["driver_shaft_mm"]]


def test_a_house_family_uses_the_vocabulary_and_the_usual_names_of_inputs(house):
    family = """format: 1
title: Sleeves
inputs:
  torque_nm: {required: true}
  driver: {kind: text, vocabulary: drivers}
  driven_machine: {kind: text, vocabulary: driven_machines}
columns:
  rated_torque_nm: {rating: true, required: true, names: [TKN]}
"""
    rules = """
    - include: machine_load
      with: {uniform: easy, light_shock: easy, medium_shock: hard, heavy_shock: hard, extreme_shock: hard}
    - id: torque
      title: Torque
      check: torque_nm * (2 if machine_load == 'hard' or driver.kind == 'engine' else 1) <= part.rated_torque_nm
    """
    files = {
        "rules/sleeve/family.yaml": family,
        "catalogs/own/manifest.yaml": "format: 1\nvendor: Own\ntitle: Sleeves\nfamily: sleeve\ntables: [a.csv]",
        "catalogs/own/a.csv": "part,TKN (kNm)\nS1,1\nS2,2\n",
    }
    configurator = Configurator(house(rules, "sleeve", files))
    duties = [{"driven": "genset"}, {"driven": "jaw crusher"}, {"driven": "genset", "Prime mover": "diesel"}]
    answers = [configurator.recommend({"sleeve": duty | {"Nominal torque [Nm]": 900}}) for duty in duties]
    assert [answer.recommendations[0].part for answer in answers] == ["S1", "S2", "S2"]
