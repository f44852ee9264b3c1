"""GTD: space-separated tables, one for each series and version."""

import re

_FLANGE = ["flange_diameter_mm", "pitch_circle_mm", "centring_mm", "flange_thickness_mm", "joint_offset_mm"]
_BODY = ["swing_diameter_mm", "tube_diameter_mm", "hole_diameter_mm", "holes", "min_length_mm"]


def tables(lines: list[str]) -> dict[str, list[dict[str, str]]]:
    found: dict[str, list[dict[str, str]]] = {}
    joints_table = False
    for line in lines:
        if line.startswith("GRANDEZZA"):
            joints_table = " ld " in line.lower()
        elif match := re.match(r"(GTD[LH]) ?(\d{3})([SLCFG]) (.*)", line):
            series, size, version, cells = match.groups()
            # The heavy series' table of single and double joints repeats the letter S; an erratum corrects it.
            letter = "G" if joints_table else version
            unit = "kN·m" if series == "GTDH" else "N·m"
            columns = [
                *(*_FLANGE, "centring_depth_mm"),
                *(["key_width_mm", "key_height_mm"] if series == "GTDH" else []),
                *(*_BODY, "double_joint_length_mm" if joints_table else "stroke_mm", "max_angle_deg"),
                *(f"peak_torque ({unit})", f"fatigue_torque ({unit})", "bearing_torque (kN·m)"),
            ]
            row = {"part": series + size + letter, "series": series, "size": size, "version": version}
            row |= zip(columns, (cell.rstrip("*°") for cell in cells.split()), strict=True)
            if joints_table:
                row["one_piece_fork"] = "yes" if "*" in cells else "no"
            found.setdefault(f"{series}_{letter}".lower(), []).append(row)
    return found
