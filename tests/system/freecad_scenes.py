"""Run by FreeCAD without its GUI: builds pairs of shafts, runs the macro on each, and prints what came of them."""

import json
import math
import os
import sys
from pathlib import Path

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
sys.path.insert(0, str(EXAMPLES / "freecad"))

from place_coupling import place_coupling  # noqa: E402

document = FreeCAD.newDocument("Scenes")
TURBINE = EXAMPLES / "requests/turbo_disc.yaml"
SLANT = Placement(Vector(100, 200, 300), Rotation(Vector(1, 2, 0), 40))


def turned(*profile):
    """A shaft from (depth, diameter) pairs. Its end face is at z = 0, and looks up."""
    points = [Vector(diameter / 2, 0, -depth) for depth, diameter in [(0, 0), *profile, (profile[-1][0], 0), (0, 0)]]
    return Part.Face(Part.makePolygon(points)).revolve(Vector(), Vector(0, 0, 1), 360)


def plain(diameter):
    return turned((0, diameter - 4), (2, diameter), (400, diameter))


def end(shape, placement=None, depth=0, element="Face"):
    feature = document.addObject("Part::Feature", "Shaft")
    feature.Shape, feature.Placement = shape, placement or Placement()
    boxes = [item.BoundBox for item in getattr(shape, f"{element}s")]
    flat = [index for index, box in enumerate(boxes) if abs(box.ZMin + depth) + abs(box.ZMax + depth) < 1e-3]
    return feature, f"{element}{max(flat, key=lambda index: boxes[index].XLength) + 1}"


def facing(z, x=0, tilt=0):
    return Placement(Vector(x, 0, z), Rotation(Vector(0, 1, 0), 180 + tilt))


def inside(picked, kind, placement):
    parent = document.addObject(kind, "Parent")
    if kind == "App::Link":
        parent.LinkedObject = picked[0]
    else:
        parent.addObject(picked[0])
    parent.Placement = placement
    document.recompute()
    return parent, picked[1] if kind == "App::Link" else f"{picked[0].Name}.{picked[1]}"


def body(placement):
    holder = document.addObject("PartDesign::Body", "Body")
    feature = holder.newObject("PartDesign::AdditiveCylinder", "Cylinder")
    feature.Radius, feature.Height, holder.Placement = 42.5, 400, placement
    document.recompute()
    number = next(n for n, face in enumerate(feature.Shape.Faces, 1) if face.BoundBox.ZMax < 1e-3)
    return holder, f"{feature.Name}.Face{number}"


def scene(driver, driven=None, request=TURBINE, frame=None):
    try:
        coupling = place_coupling(document, [driver, driven or end(plain(85), facing(460))], str(request))
    except ValueError as error:
        return {"refusal": str(error)}
    shape = coupling.Shape.transformed((frame or Placement()).inverse().Matrix)
    box = shape.optimalBoundingBox()
    return {
        "code": coupling.OrderCode,
        "status": coupling.Status,
        "warnings": coupling.Warnings,
        "trace_id": coupling.TraceId,
        "z": [round(box.ZMin), round(box.ZMax)],
        "x": [round(box.XMin), round(box.XMax)],
    }


def up(z):
    return Placement(Vector(0, 0, z), Rotation())


def written(name, text):
    path = Path(os.environ["SCENES_FOLDER"], name)
    path.write_text(text, encoding="utf-8")
    return path


leaf = end(plain(85), facing(460))
inside(leaf, "App::Part", up(300))
keyed = (
    plain(90).cut(Part.makeBox(20, 25, 100, Vector(36, -12.5, -100))).cut(Part.makeCylinder(6, 30, Vector(0, 0, -30)))
)
mill = {"powerKw": 400, "speedRpm": 120, "driver": "electric_motor", "load": "heavy_shock", "stroke_mm": "10 cm"}
cardan, flange = written("mill.json", json.dumps({"cardan": mill}, indent="\t")), turned((0, 315), (40, 315))
seen = {
    "body_in_part": scene(end(plain(90)), inside(body(up(460)), "App::Part", up(300))),
    "leaf_of_part": scene(end(plain(90)), leaf),
    "link": scene(end(plain(90)), inside(end(plain(85)), "App::Link", facing(760))),
    "slanted_parts": scene(
        inside(end(plain(90)), "App::Part", SLANT), inside(end(plain(85), facing(760)), "App::Part", SLANT), frame=SLANT
    ),
    "rim": scene(end(plain(90), element="Edge")),
    "keyed": scene(end(keyed)),
    "stepped": scene(end(turned((0, 90), (130, 90), (130, 120), (400, 120)))),
    "short_seat": scene(end(turned((0, 90), (60, 90), (60, 120), (400, 120)))),
    "taper": scene(end(turned((0, 90), (150, 120), (400, 120)))),
    "slight_taper": scene(end(turned((0, 90), (110, 95), (400, 95)))),
    "steep_cone": scene(end(turned((0, 90), (8, 120), (400, 120)))),
    "shoulder": scene(end(turned((0, 90), (130, 90), (130, 120), (400, 120)), depth=130)),
    "far_end": scene(end(plain(90), depth=400)),
    "too_thick": scene(end(plain(900))),
    "misspelt": scene(end(plain(90)), request=written("a.yaml", TURBINE.read_text() + "  peek_torque_nm: 9\n")),
    "twice": scene(end(plain(90)), request=written("b.yaml", TURBINE.read_text() + "  power_kw: 9\n")),
    "cardan_z": scene(end(flange), end(flange, facing(2400, x=250)), cardan),
    "cardan_w": scene(end(flange), end(flange, facing(2400, x=2400 * math.tan(math.radians(6)), tilt=12)), cardan),
    "cardan_uneven": scene(end(flange), end(flange, facing(2400, tilt=8)), cardan),
    "cardan_steep": scene(end(flange), end(flange, facing(2400, x=2000)), cardan),
}
print("SEEN", json.dumps(seen), flush=True)
