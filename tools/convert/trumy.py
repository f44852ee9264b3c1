"""TRUMY: tab-separated tables, one for each series."""

import re

_RATINGS = ["continuous_torque (kN·m)", "peak_torque (kN·m)", "momentary_torque (kN·m)", "max_speed_rpm"]
_HUB = ["hub_diameter_mm", "max_bore_mm", "hub_length_mm", "standard_dbse_mm"]
_TUBE = ["tube_bore_mm", "tube_diameter_mm", "tightening_torque_nm"]
_PROPERTIES = [
    *("weight_kg", "centre_of_gravity_mm", "torsional_stiffness (MNm/rad)", "inertia_kgm2"),
    *("spacer_weight_kg_m", "spacer_stiffness (MNm/rad)", "spacer_inertia_kgm2_m"),
    *("max_angle_deg", "restoring_moment_nm_deg", "axial_displacement_mm", "axial_force_n"),
]
_FLANGED = ["min_length_mm", *_HUB, "min_dbse_mm", *_TUBE]
_DIMENSIONS = {
    **dict.fromkeys(("HGD", "HBD", "TDH"), _FLANGED),
    **dict.fromkeys(("GD", "TGD"), (*_FLANGED, "second_tightening_torque_nm")),
    **dict.fromkeys(("TDS", "TDR"), ("min_length_mm", *_HUB, *_TUBE)),
    "TDX": (*_HUB, "min_dbse_mm", "tightening_torque_nm"),
}


def tables(lines: list[str]) -> dict[str, list[dict[str, str]]]:
    found: dict[str, list[dict[str, str]]] = {}
    angles: dict[tuple[str, str], str] = {}
    for line in lines:
        if match := re.match(r"([A-Z]+)(\d+)-\d+\t", line):
            series, holes = match.groups()
            columns = ["part", *_RATINGS, "outer_diameter_mm", *_DIMENSIONS[series], *_PROPERTIES]
            row = {"part": "", "series": series, "holes": holes}
            row |= zip(columns, (cell.strip() for cell in line.split("\t")), strict=True)
            # One merged cell gives the angle for all rows with the same number of holes.
            row["max_angle_deg"] = angles.setdefault((series, holes), row["max_angle_deg"])
            found.setdefault(series.lower(), []).append(row)
    return found
