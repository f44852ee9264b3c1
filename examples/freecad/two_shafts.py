"""Run by FreeCAD without its GUI: builds two shafts on a slanted axis, runs the macro, and prints what it placed."""

import json
import sys
from pathlib import Path
from typing import Any

import FreeCAD
import Part

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE))

from place_coupling import place_coupling  # noqa: E402

document = FreeCAD.newDocument("Train")
slant = FreeCAD.Placement(FreeCAD.Vector(100, 200, 300), FreeCAD.Rotation(FreeCAD.Vector(1, 2, 0), 40))


def shaft(name: str, diameter: float, start: float, end_at: float) -> tuple[Any, str]:
    body = Part.makeCylinder(diameter / 2, 400, FreeCAD.Vector(0, 0, start))
    body = body.makeChamfer(2, [edge for edge in body.Edges if isinstance(edge.Curve, Part.Circle)])
    face = min(range(len(body.Faces)), key=lambda index: abs(body.Faces[index].CenterOfMass.z - end_at))
    feature = document.addObject("Part::Feature", name)
    feature.Shape, feature.Placement = body, slant
    return feature, f"Face{face + 1}"


ends = [shaft("Turbine", 95, -400, 0), shaft("Compressor", 80, 520, 520)]
coupling = place_coupling(document, ends, str(HERE.parent / "requests" / "turbo_disc.yaml"))
upright = coupling.Shape.copy()
upright.Placement = slant.inverse().multiply(upright.Placement)
box = upright.optimalBoundingBox()
placed = {
    "order_code": coupling.OrderCode,
    "from_mm": round(box.ZMin),
    "to_mm": round(box.ZMax),
    "diameter_mm": round(box.XLength),
    "overlap_mm3": round(sum(coupling.Shape.common(feature.Shape).Volume for feature, _ in ends)),
}
print("PLACED", json.dumps(placed), flush=True)
