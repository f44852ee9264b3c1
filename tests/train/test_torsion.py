import math
import random

import pytest

from shaftwise import Configurator, KnowledgeError
from shaftwise.v1.answer_pb2 import STATUS_OK, STATUS_REVIEW
from tests.train.builders import MOTOR, PUMP, connection, gearbox, machine, pair, texts, train, warnings

LIGHT = MOTOR | {"power_kw": 0.01}


def spring(stiffness, inertia=0, **more):
    return connection(stiffness_nm_rad=stiffness, inertia_kgm2=inertia, **more)


def chain(inertias, stiffnesses):
    elements = [machine(LIGHT, inertia_kgm2=inertias[0])]
    for inertia, stiffness in zip(inertias[1:], stiffnesses, strict=True):
        elements += [spring(stiffness), machine(PUMP, inertia_kgm2=inertia)]
    return train(*elements)


def tuned(frequency_hz, driver=None, driven=None):
    """Two masses of 2 kg·m² that swing at this frequency."""
    link = {"stiffness_nm_rad": (2 * math.pi * frequency_hz) ** 2, "inertia_kgm2": 0}
    return pair({"inertia_kgm2": 2, **(driver or {})}, {"inertia_kgm2": 2, **(driven or {})}, **link)


# Friswell et al., Dynamics of Rotating Machines, 9.7.1 and 9.6.3, and openTorsion's own two masses.
BRANCHED = train(
    machine(LIGHT, inertia_kgm2=3200),
    spring(4.27257e6),
    gearbox(1.6, inertia_kgm2=400, output_inertia_kgm2=2 * 800),
    spring(7.45076e6, count=2),
    machine(PUMP, inertia_kgm2=2 * 450),
)


@pytest.mark.parametrize(
    ("model", "published"),
    [
        (chain([211.4, 8.3], [9.775e6]), [176.1]),
        (chain([0.0035, 0.0035, 0.0035, 0.15, 0.05], [12e3, 12e3, 14e3, 10e3]), [81.21, 141.21, 378.95, 536.36]),
        (BRANCHED, [10.304, 20.479, 24.423]),
    ],
)
def test_published_models(configurator, model, published):
    assert list(configurator.recommend_train(model).natural_frequencies_hz) == pytest.approx(published, rel=1e-3)


def test_seeded_geared_trains_agree_with_opentorsion(configurator):
    import opentorsion as ot

    dice = random.Random(12)

    def inertia():
        return 10 ** dice.uniform(-2, 2)

    for _ in range(200):
        elements, node = [machine(LIGHT, inertia_kgm2=inertia())], 0
        disks, shafts, gears = [ot.Disk(0, elements[0]["machine"]["inertia_kgm2"])], [], []
        for stage in range(stages := dice.randint(2, 4)):
            stiffness, own = 10 ** dice.uniform(4, 7), inertia() / 50
            elements.append(spring(stiffness, own))
            shafts.append(ot.Shaft(node, node + 1, k=stiffness, I=0))
            disks += [ot.Disk(node, own / 2), ot.Disk(node + 1, own / 2)]
            node += 1
            if stage < stages - 1:
                ratio, pinion, wheel = 10 ** dice.uniform(-0.4, 0.7), inertia(), inertia()
                elements.append(gearbox(ratio, inertia_kgm2=pinion, output_inertia_kgm2=wheel))
                gears += [first := ot.Gear(node, pinion, 1), ot.Gear(node + 1, wheel, ratio, parent=first)]
                node += 1
        elements.append(machine(PUMP, inertia_kgm2=(load := inertia())))
        squares, _ = ot.Assembly(shafts, [*disks, ot.Disk(node, load)], gears).undamped_modal_analysis()
        theirs = sorted(math.sqrt(abs(square)) / (2 * math.pi) for square in squares)[1:]
        answer = configurator.recommend_train(train(*elements) | {"limit": 1})
        assert list(answer.natural_frequencies_hz) == pytest.approx(theirs, rel=1e-6)


def test_the_selected_part_and_the_shafts_are_the_springs(configurator):
    turbine = {"kind": "steam_turbine", "power_kw": 5000, "speed_rpm": 11000, "inertia_kgm2": 8}
    answer = configurator.recommend_train(pair(turbine, {"inertia_kgm2": 3}))
    values = answer.connections[0].answer.recommendations[0].values
    half = values["inertia_kgm2"] / 2
    expected = math.sqrt(values["torsional_stiffness_nm_rad"] * (1 / (8 + half) + 1 / (3 + half))) / (2 * math.pi)
    assert list(answer.natural_frequencies_hz) == pytest.approx([expected])
    assert "count as rigid" in texts(answer)
    assert "does not replace" in texts(answer)
    shafts = {"shaft_stiffness_nm_rad": 2 * (2 * math.pi * 40) ** 2}
    softer = configurator.recommend_train(tuned(40, shafts, shafts))
    assert list(softer.natural_frequencies_hz) == pytest.approx([40 / math.sqrt(2)])
    assert "count as rigid" not in texts(softer)


def test_what_is_unknown_leaves_the_screen_unchecked(configurator):
    answer = configurator.recommend_train(pair({"inertia_kgm2": 1}, inputs={"angle_deg": 5}))
    assert not answer.natural_frequencies_hz
    assert {"train[1].connection.stiffness_nm_rad", "train[2].machine.inertia_kgm2"} <= set(answer.unchecked[0].missing)
    assert "screen_needed" in warnings(configurator.recommend_train(pair(driven={"kind": "piston pump"})))


ENGINE = {"kind": "diesel", "cylinders": 6, "speed_rpm": 1500, "min_speed_rpm": 1500}
VFD = {"vfd": True, "min_speed_rpm": 1400, "line_frequency_hz": 50}


@pytest.mark.parametrize(
    ("frequency", "driver", "driven", "rule"),
    [
        (27.1, {}, {}, "shaft_orders"),  # 1480 r/min is 24.67 Hz
        (27.2, {}, {}, None),
        (22.3, {}, {}, "shaft_orders"),
        (22.1, {}, {}, None),
        (15, {"min_speed_rpm": 900}, {}, "shaft_orders"),
        (105, {}, {}, "twice_line_frequency"),
        (120, {}, {}, None),
        (120, {"speed_rpm": 1780}, {}, "twice_line_frequency"),
        (172, {}, {"blades": 7}, "blade_order"),
        (296, VFD, {}, "vfd_orders"),
        (296, {}, {}, None),
        (75, ENGINE, {}, "firing_order"),
        (150, ENGINE | {"strokes": 2}, {}, "firing_order"),
        (12.5, ENGINE, {}, "engine_orders"),
    ],
)
def test_margins(configurator, frequency, driver, driven, rule):
    answer = configurator.recommend_train(tuned(frequency, driver, driven))
    rules = {each.name: each.rule for each in answer.torsion.excitations}
    assert [rules[each.excitation] for each in answer.torsion.resonances] == [rule] * bool(rule)
    assert ("resonance" in warnings(answer)) == bool(rule)


def test_a_part_that_clears_a_resonance_is_named(configurator):
    machines = {"shaft_mm": 38, "inertia_kgm2": 0.03}, {"inertia_kgm2": 0.02}
    answer = configurator.recommend_train(pair(*machines))
    [mode] = answer.torsion.modes
    assert mode.lowest_hz < 100 < mode.highest_hz
    assert answer.status == answer.connections[0].status == STATUS_REVIEW
    assert "J28-98" in warnings(answer)["resonance"]
    assert configurator.recommend_train(pair(*machines, part="J28-98")).status == STATUS_OK


def test_a_house_changes_the_margin_and_the_excitations(house):
    rules = """
    - {id: separation_margin, title: A wider margin, derive: margin_percent = 20}
    - {id: twice_line_frequency, disable: true}
    - {id: oil_whirl, title: Oil whirl, when: shaft.speed_rpm > 0, derive: "whirl_orders = [0.45]"}
    """
    configurator = Configurator(house(rules, "train"))
    met = {hz: warnings(configurator.recommend_train(tuned(hz))).get("resonance", "") for hz in (29, 100, 11)}
    assert "within 20 %" in met[29]
    assert not met[100]
    assert "oil whirl" in met[11]
    with pytest.raises(KnowledgeError, match=r"house\.yaml:3.*machine\.blade"):
        Configurator(house('- {id: x, title: X, derive: "x_orders = [machine.blade]"}', "train"))
