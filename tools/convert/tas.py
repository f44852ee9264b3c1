"""TAS Schäfer: tab-separated tables under a heading that names the series."""

import re

_START = ["hub_diameter_mm", "shaft_diameter_mm", "max_torque_nm", "outer_diameter_mm", "ring_length_mm"]
_CIRCLE = ["pitch_circle_mm", "attachment_mm", "tightening_torque_nm", "screws"]
_END = ["screw", "screw_standard", "bolt_class", "max_speed_rpm", "hub_pressure_mpa", "inertia_kgm2", "weight_kg"]
_WHOLE = [*_START, "excess_length_mm", "width_mm", *_CIRCLE, *_END]
_HALF = [*_START, "chamfer_mm", "width_mm", *_CIRCLE, "hole_diameter_mm", *_END]
_STIEBEL = ["part", *_START, "excess_length_mm", "width_mm", "guard_width_mm", *_CIRCLE, *_END]


def tables(lines: list[str]) -> dict[str, list[dict[str, str]]]:
    found: dict[str, list[dict[str, str]]] = {}
    series, half = "", False
    for line in lines:
        cells = [cell.strip() for cell in line.split("\t")]
        if len(cells) == 1 and (heading := re.match(r"(30\d\d|Type 52)\b", line)):
            series, half = heading[1].removeprefix("Type "), "HALF" in line
        elif len(cells) > 15 and cells[0].isdigit():
            columns = _STIEBEL if series == "52" else _HALF if half else _WHOLE
            row = {"part": f"{series}{'HALB' * half}-{cells[0]}", "series": series}
            row |= zip(columns, cells, strict=True)
            if half:  # the screw lengths of HALF-G and SPLIT start from the whole disc's
                whole = next(disc for disc in found[series] if disc["hub_diameter_mm"] == cells[0])
                row["whole_screw_length_mm"] = whole["screw"].split()[-1]
            found.setdefault(f"{series}_half" if half else series, []).append(row)
    return found
