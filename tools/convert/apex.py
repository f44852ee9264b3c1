"""APEX Dynamics: scanned tables. Characters that the scan damaged are repaired here, each where it can be seen.

A lost decimal mark in a value that a check reads is left as it stands; errata.csv corrects it, so answers say so.
"""

import re
from collections.abc import Iterator

_LOOKALIKES = str.maketrans({"I": "1", "l": "1", "O": "0", "é": "6"})
_REPAIRS = {
    "M25| 0.8": "M2.5 0.8",
    "[I5 | [19": "115 119",
    "36 1.5 164": "36 11.5 164",
    "| 105 | 23.6": "10.5 23.6",
    "114711198": "1147 1198",
    "16 195 |": "16 19.5",
    "| 595 75 | 28 |35 22": "59.5 75 28 3.5 22",
    "8181008": "81.8 100.8",
    "1096 | 43 | 48| 35| 236": "109.6 43 4.8 35 23.6",
    "55110": "55 10",
    "Mlé6": "M16",
    "104 | IO 136": "104 110 136",
    "5| H7/hé": "51 H7/h6",
}
_CLAMP = ["disc_bore_mm", "max_bore_mm", "outer_diameter_mm", "swing_diameter_mm"]
_LENGTHS = ["one_stage_length_mm", "two_stage_length_mm"]
_HUB = ["hub_length_mm", "gap_mm", "screw_position_mm", "spacer_length_mm", "screw"]
_END = ["screw_torque_nm", "one_stage_inertia (10^-3 kgm2)", "two_stage_inertia (10^-3 kgm2)"]
_DIMENSIONS = {
    **dict.fromkeys("BC", (*_CLAMP, *_LENGTHS, *_HUB, *_END)),
    "H": (*_CLAMP[:3], *_LENGTHS, "one_stage_body_mm", "two_stage_body_mm", *_HUB, "screws", *_END),
}
_RATINGS = ["rated_torque_nm", "max_torque_nm", "max_speed_rpm"]
_STIFFNESS = ["one_stage_stiffness_nm_rad", "two_stage_stiffness_nm_rad"]
# The scan turned the ± sign into digits, so these are read across the three hub tables, by size.
_AXIAL_MM = {5: 0.2, 10: 0.4, 16: 0.5, 21: 0.6, 26: 0.8, 36: 1.0, 37: 1.0, 43: 1.1, 51: 1.25, 61: 1.3, 62: 1.3}
_BORES = (3, 5, 8, 10, 12, 14, 15, 16, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 58, 60)
_BORES_OF = {
    "B": _BORES,
    "C": (*_BORES, 65, 70, 75, 80),
    "H": (*(bore for bore in _BORES if bore not in (22, 58)), 65, 70, 75, 80, 85),
}


def _cells(line: str) -> list[str]:
    for damaged, repaired in _REPAIRS.items():
        line = line.replace(damaged, f" {repaired} ")
    return re.sub(r"[|\[\](]", " ", line).translate(_LOOKALIKES).replace(",", "").split()


def _data_lines(lines: list[str]) -> Iterator[tuple[str, str, list[str]]]:
    """The hub type, the kind of table and the cells of each row."""
    hub = kind = ""
    for line in lines:
        if heading := re.match(r"([BCH])( / .K)? Type Hub", line):
            hub, kind = heading[1], "ratings"
        elif line.startswith(("Dimensions Clamping", "Bore and")):
            kind = line.split()[0].lower()
        elif line.startswith("COUPLING SELECTION"):
            return
        elif hub and len(cells := _cells(line)) > 5 and re.fullmatch(r"\d\d?|H7/[hk]6+", cells[0]):
            yield hub, kind, cells


def tables(lines: list[str]) -> dict[str, list[dict[str, str]]]:
    hubs: dict[str, dict[str, str]] = {}
    bores: list[dict[str, str]] = []
    for hub, kind, cells in _data_lines(lines):
        if kind == "bore" and cells[0].startswith("H7/k"):
            for entry, torque in zip(bores[1 - len(cells) :], cells[1:], strict=True):
                entry["k6_friction_torques_nm"] = torque
            continue
        size = {"2": "26"}.get(cells[0], cells[0])
        row = hubs.setdefault(hub + size, {"part": hub + size, "hub": hub, "size": size, "size_code": size})
        if kind == "dimensions":
            row |= zip(_DIMENSIONS[hub], cells[1:], strict=True)
        elif kind == "ratings":
            row |= zip(_RATINGS + _STIFFNESS, cells[1:6], strict=True)
            axial = _AXIAL_MM[int(size)]
            row |= {"one_stage_axial_mm": f"{axial:g}", "two_stage_axial_mm": f"{2 * axial:g}"}
            row |= {"two_stage_radial_mm": cells[-3], "one_stage_angle_deg": "1", "two_stage_angle_deg": cells[-1]}
        else:
            if hub != "H":
                row["pilot_bore_mm"] = cells[1]
            # The scan dropped the empty cells. A row ends at the hub's largest bore, so count back from there.
            reach = [bore for bore in _BORES_OF[hub] if bore <= float(row["max_bore_mm"])][2 - len(cells) :]
            for bore, torque in zip(reach, cells[2:], strict=True):
                bores.append({"part": row["part"], "bores_mm": str(bore), "friction_torques_nm": torque})
    return {"hubs": list(hubs.values()), "bores": bores}
