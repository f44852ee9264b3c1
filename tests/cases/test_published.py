"""Worked examples that other publishers printed, and two checks by independent methods."""

import math
import random

import numpy as np
import opentorsion
import pytest

from benchmarks.duties import DATA_SHEET
from shaftwise._reports.plots import speed_ratio
from shaftwise.v1.configurator_pb2 import RecommendRequest, VerifyRequest

DRIVE = {"torque_nm": 500, "speed_rpm": 100, "driver": "electric_motor", "load": "continuous"}


def values(server, part, **request):
    answer = server.stub.Verify(VerifyRequest(part=part, request=RecommendRequest(**request)))
    capacities = {check.rule: check.capacity for check in answer.result.checks}
    return {**capacities, **answer.values, **answer.result.values}


def test_tas_schaefer_data_sheet(server):
    duty = {"shaft_diameter_mm": 155, "torque_nm": 1000, "tightening_torque_nm": 250, "speed_rpm": 10}
    found = values(server, "3071-200", shrink_disc=duty)
    names = ("transmissible_torque_nm", "contact_pressure_mpa", "hub_pressure_mpa", "max_speed")
    assert [round(found[name]) for name in names] == [81700, 224, 252, 1600]


def test_skf_resultant_moment(server):
    duty = {"shaft_diameter_mm": 50, "torque_nm": 500, "axial_force_n": 20000}
    assert round(values(server, "3071-62", shrink_disc=duty)["resultant_moment_nm"]) == 707


def test_spicer_compound_angle(server):
    duty = DRIVE | {"horizontal_angle_deg": 2.15, "vertical_angle_deg": 2.5}
    assert round(values(server, "GTDL130S", cardan=duty)["angle_deg"], 1) == 3.3


def test_aisco_bearing_life(server):
    duty = DRIVE | {"torque_nm": 2767, "angle_deg": 3}
    assert values(server, "GTDL130S", cardan=duty)["bearing_life_h"] == pytest.approx(5000)


def test_nbk_rated_torque(server):
    duty = {"power_kw": 15, "speed_rpm": 1750, "driver_shaft_mm": 30, "driven_shaft_mm": 30}
    assert round(values(server, "D-36-II-B-B", servo_disc=duty)["rated_torque_nm"], 1) == 81.9


def unit(vectors):
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def rotated_fluctuation(driver, line, driven, phase_deg):
    """Turns the driving fork in small steps. Each arm of a cross is square to the other arm and to its own shaft."""
    turn = np.linspace(0, 2 * np.pi, 20001)[:, None]
    across = unit(np.cross(driver, [0.3, 0.5, 0.8]))
    driving_arm = np.cos(turn) * across + np.sin(turn) * np.cross(driver, across)
    first_inner_arm = unit(np.cross(line, driving_arm))
    phase = math.radians(phase_deg)
    second_inner_arm = math.cos(phase) * first_inner_arm + math.sin(phase) * np.cross(line, first_inner_arm)
    driven_arm = unit(np.cross(driven, second_inner_arm))
    ratios = np.linalg.norm(np.diff(driven_arm, axis=0), axis=1) / (turn[1, 0] - turn[0, 0])
    return 100 * (ratios.max() - ratios.min())


@pytest.mark.parametrize("seed", range(12))
def test_fluctuation_against_a_numerical_rotation(server, seed):
    dice = random.Random(seed)
    line = unit(np.array([dice.gauss(0, 1) for _ in range(3)]))
    driver, driven = (unit(line + [dice.uniform(-0.25, 0.25) for _ in range(3)]) for _ in range(2))
    phase = dice.choice([0, dice.uniform(-90, 90)])
    geometry = {
        "driver_joint": {"x_mm": 0},
        "driven_joint": dict(zip(("x_mm", "y_mm", "z_mm"), 1500 * line, strict=True)),
        "driver_axis": dict(zip("xyz", driver, strict=True)),
        "driven_axis": dict(zip("xyz", dice.choice([1, -3]) * driven, strict=True)),
    }
    found = values(server, "GTDL130S", cardan=DRIVE | {"geometry": geometry, "fork_phase_deg": phase})
    expected = rotated_fluctuation(driver, line, driven, phase)
    assert found["speed_fluctuation_percent"] == pytest.approx(expected, rel=1e-4)
    angles = found["angle_deg"], found["second_angle_deg"], found["phase_error_deg"]
    plotted = [speed_ratio(*angles, turn / 10) for turn in range(1800)]
    assert 100 * (max(plotted) - min(plotted)) == pytest.approx(expected, rel=1e-3)
    cured = rotated_fluctuation(driver, line, driven, found["plane_angle_deg"])
    assert all(cured <= rotated_fluctuation(driver, line, driven, other) + 1e-6 for other in range(-90, 90, 15))


def two_mass_hz(first, second, stiffness):
    disks = [opentorsion.Disk(0, I=first), opentorsion.Disk(1, I=second)]
    assembly = opentorsion.Assembly([opentorsion.Shaft(0, 1, k=stiffness, I=0)], disk_elements=disks)
    return math.sqrt(max(assembly.undamped_modal_analysis()[0].real)) / (2 * math.pi)


@pytest.mark.parametrize(("driver", "load"), [(240, 110), (5, 900)])
def test_elastic_frequency_against_opentorsion(server, driver, load):
    duty = {"torque_nm": 9000, "speed_rpm": 700, "mounting": "gearbox_or_electric", "rating": DATA_SHEET}
    found = values(server, "G 333T", elastic=duty | {"driver_inertia_kgm2": driver, "load_inertia_kgm2": load})
    assert found["natural_frequency_hz"] == pytest.approx(two_mass_hz(driver, load, 190000))


def test_servo_frequency_against_opentorsion(server):
    duty = {"torque_nm": 40, "speed_rpm": 3000, "driver_shaft_mm": 30, "driven_shaft_mm": 30}
    found = values(server, "D-36-II-B-B", servo_disc=duty | {"driver_inertia_kgm2": 0.01, "load_inertia_kgm2": 0.006})
    half = 0.001203 / 2
    assert found["natural_frequency_hz"] == pytest.approx(two_mass_hz(0.01 + half, 0.006 + half, 140000))
