"""Seeded duties that are valid and of a plausible size. Some match no part."""

import math
import random
from collections.abc import Callable, Iterator
from itertools import cycle
from typing import Any

Duty = dict[str, Any]

# RATO S G 333T, from a public VULKAN data sheet of an older edition.
DATA_SHEET = {
    **{"name": "G 333T", "series": "RATO S", "nominal_torque_nm": 63000, "peak_torque_nm": 94500},
    **{"momentary_torque_nm": 284000, "vibratory_torque_nm": 15750, "power_loss_kw": 4.65, "max_speed_rpm": 1350},
    **{"axial_displacement_mm": 7, "radial_displacement_mm": 13.5, "radial_stiffness_n_mm": 3250},
    **{"torsional_stiffness_nm_rad": 190000, "relative_damping": 1.13},
}


class _Dice(random.Random):
    def between(self, low: float, high: float) -> float:
        """Evenly over the decades, to four digits."""
        return float(f"{math.exp(self.uniform(math.log(low), math.log(high))):.4g}")

    def some(self, chance: float, **inputs: Any) -> Duty:
        return {name: value for name, value in inputs.items() if self.random() < chance}


def _turbo_disc(dice: _Dice) -> Duty:
    torque = dice.between(300, 60000)
    speed, shaft = round(dice.between(0.4, 1) * 1.6e5 / torque**0.3), 4 * torque ** (1 / 3)
    return {
        **{"power_kw": round(torque * speed / 9549, 1), "speed_rpm": speed},
        **{"driver": dice.choice(["steam_turbine", "gas_turbine", "electric_motor"])},
        **{"load": dice.choice(["constant", "constant", "slight"])},
        **dice.some(0.6, driver_shaft_mm=round(shaft * dice.between(0.8, 1.6)), driven_shaft_mm=round(shaft)),
        **dice.some(0.35, peak_torque_nm=round(torque * dice.between(1.5, 5)), dbse_mm=dice.between(200, 900)),
        **dice.some(0.3, axial_displacement_mm=dice.between(0.5, 3), radial_offset_mm=dice.between(0.1, 1.5)),
        **dice.some(0.3, max_speed_rpm=round(speed * 1.05), api671=True, gearbox=True),
        **dice.some(0.1, backup_gears=True, limited_space=True, economy=True, weight_sensitive=True),
    }


def _servo_disc(dice: _Dice) -> Duty:
    torque = dice.between(0.5, 150)
    shaft = 8.5 * torque ** (1 / 3)
    inertias = {name: dice.between(1, 4) * 2e-5 * torque**1.4 for name in ("driver_inertia_kgm2", "load_inertia_kgm2")}
    return {
        **{"torque_nm": torque, "speed_rpm": dice.between(1000, 9000)},
        **{name: round(shaft * dice.between(0.9, 1.2)) for name in ("driver_shaft_mm", "driven_shaft_mm")},
        **dice.some(0.8, peak_torque_nm=round(torque * dice.between(1.2, 3), 2)),
        **(inertias if dice.random() < 0.5 else {}),
        **dice.some(0.3, starts_per_hour=dice.between(5, 400), radial_offset_mm=dice.between(0.02, 0.3)),
        **dice.some(0.15, keyway=True, stages=1, shaft_tolerance="k6", angular_misalignment_deg=dice.between(0.1, 1)),
    }


def _cardan(dice: _Dice) -> Duty:
    torque, angle = dice.between(30, 60000), dice.between(1, 14)
    speed = round(dice.between(0.3, 1) * 12000 / torque**0.35)
    steps = [{"share_percent": 30, "torque_nm": torque}, {"share_percent": 70, "torque_nm": round(torque / 2)}]
    return {
        **{"torque_nm": torque, "speed_rpm": speed, "angle_deg": angle, "driver": "electric_motor"},
        **{"load": dice.choice(["continuous", "light_shock", "medium_shock", "heavy_shock"])},
        **dice.some(0.7, length_mm=round(dice.between(1, 3) * 130 * torque**0.22)),
        **dice.some(0.4, stroke_mm=dice.between(5, 200), second_angle_deg=round(angle * dice.between(0.7, 1.1), 1)),
        **dice.some(0.25, reversing=False, required_life_h=dice.between(1000, 50000), coplanar=True),
        **dice.some(0.1, duty_cycle=steps, version=dice.choice(["fixed", "short", "double_joint"])),
    }


def _shrink_disc(dice: _Dice) -> Duty:
    shaft = 5 * round(dice.between(20, 500) / 5)
    torque = round(dice.between(0.002, 0.022) * shaft**3)
    return {
        **{"shaft_diameter_mm": shaft, "torque_nm": torque},
        **dice.some(0.4, speed_rpm=dice.between(10, 1000), safety_factor=1.25, shaft_yield_mpa=490, hub_yield_mpa=490),
        **dice.some(
            0.25, bending_moment_nm=round(torque * dice.between(0.05, 0.4)), axial_force_n=torque * 200 / shaft
        ),
        **dice.some(0.1, tightening_ratio=dice.between(0.6, 1), design=dice.choice(["split", "half_g"]), y_mm=40),
    }


def _elastic(dice: _Dice) -> Duty:
    orders = [{"order": order, "torque_nm": dice.between(200, 3000)} for order in (0.5, 3, 6)]
    inertias = {name: dice.between(60, 300) for name in ("driver_inertia_kgm2", "load_inertia_kgm2")}
    return {
        **{"torque_nm": dice.between(20000, 66000), "speed_rpm": dice.between(350, 1200), "rating": DATA_SHEET},
        **{"mounting": dice.choice(["gearbox_or_electric", "free_standing_engine", "flange_mounted_engine"])},
        **(inertias if dice.random() < 0.5 else {}),
        **dice.some(0.6, vibratory_orders=orders, radial_offset_mm=dice.between(0.5, 8)),
        **dice.some(0.3, axial_displacement_mm=dice.between(0.5, 7), peak_torque_nm=dice.between(66000, 100000)),
    }


def _jaw(dice: _Dice) -> Duty:
    torque = dice.between(2, 2000)
    shaft = 8 * torque ** (1 / 3)
    return {
        **{"torque_nm": torque, "speed_rpm": dice.choice([740, 980, 1480, 2950]), "driver": "electric_motor"},
        **{"load": dice.choice(["uniform", "light_shock", "medium_shock"])},
        **dice.some(0.7, driver_shaft_mm=round(shaft * dice.between(0.9, 1.4)), driven_shaft_mm=round(shaft)),
        **dice.some(0.3, peak_torque_nm=round(torque * dice.between(2, 4)), starts_per_hour=dice.between(1, 600)),
        **dice.some(0.3, radial_offset_mm=dice.between(0.05, 0.4), ambient_temperature_c=dice.between(10, 85)),
    }


FAMILIES: dict[str, Callable[[_Dice], Duty]] = {
    "turbo_disc": _turbo_disc,
    "servo_disc": _servo_disc,
    "cardan": _cardan,
    "shrink_disc": _shrink_disc,
    "elastic": _elastic,
}
"""The mix that is measured."""

_GENERATORS = FAMILIES | {"jaw": _jaw}


def requests(count: int, seed: int = 1, families: tuple[str, ...] = tuple(FAMILIES)) -> Iterator[dict[str, Duty]]:
    """The families take turns."""
    dice = _Dice(seed)
    for _, family in zip(range(count), cycle(families), strict=False):
        yield {family: _GENERATORS[family](dice)}
