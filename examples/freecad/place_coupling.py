"""FreeCAD macro: select the driving shaft's end, then the driven shaft's end, and run this.

It measures both diameters, the gap and the misalignment, asks a Shaftwise server for a high-speed disc coupling, and
places its envelope between the shafts. The rest of the duty comes from a request file.

FreeCAD has a Python of its own, so the call goes through the `shaftwise` command, which also brings TLS and tokens.
SHAFTWISE_COMMAND names that command if it is not on the PATH, and SHAFTWISE_SERVER the server.
"""

import json
import math
import os
import subprocess
from typing import Any, NamedTuple

import FreeCAD
import Part


class ShaftEnd(NamedTuple):
    centre: Any
    axis: Any
    diameter: float


def shaft_end(shaft: Any, element: str) -> ShaftEnd:
    """From the shaft's end face or one of its circular edges."""
    picked = shaft.Shape.getElement(element)
    circles = [edge.Curve for edge in picked.Edges if isinstance(edge.Curve, Part.Circle)]
    if not circles or (picked.ShapeType == "Face" and not isinstance(picked.Surface, Part.Plane)):
        raise ValueError(f"{shaft.Label}.{element} is not a round shaft end")
    rim = max(circles, key=lambda circle: circle.Radius)
    # A chamfer makes the end face smaller than the shaft, so the diameter is that of the nearest cylinder.
    seats = [
        face
        for face in shaft.Shape.Faces
        if isinstance(face.Surface, Part.Cylinder)
        and face.Surface.Radius > rim.Radius - 1e-6
        and rim.Center.distanceToLine(face.Surface.Center, face.Surface.Axis) < 1e-4
    ]
    if not seats:
        raise ValueError(f"{shaft.Label} has no cylindrical seat behind {element}")
    seat = min(seats, key=lambda face: face.distToShape(picked)[0])
    return ShaftEnd(rim.Center, rim.Axis, 2 * seat.Surface.Radius)


def measure(driver: ShaftEnd, driven: ShaftEnd) -> dict[str, float]:
    between = driven.centre - driver.centre
    angle = math.degrees(driver.axis.getAngle(driven.axis))
    return {
        "driver-shaft-mm": driver.diameter,
        "driven-shaft-mm": driven.diameter,
        "dbse-mm": abs(between.dot(driver.axis)),
        "radial-offset-mm": between.cross(driver.axis).Length,
        "angular-misalignment-deg": min(angle, 180 - angle),
    }


def recommend(request_file: str, measured: dict[str, float]) -> Any:
    server = os.environ.get("SHAFTWISE_SERVER", "127.0.0.1:50051")
    command = [os.environ.get("SHAFTWISE_COMMAND", "shaftwise"), "select", request_file, "--json", "--server", server]
    command += [f"--{flag}={value:.4f}" for flag, value in measured.items()]
    environment = {name: value for name, value in os.environ.items() if name not in ("PYTHONHOME", "PYTHONPATH")}
    done = subprocess.run(command, capture_output=True, encoding="utf-8", env=environment, check=False)
    if done.returncode > 1:
        raise ValueError(done.stderr.strip())
    answer = json.loads(done.stdout)
    if not answer["recommendations"]:
        changes = [change["text"] for miss in answer["rejected"][:1] for change in miss["changes"]]
        raise ValueError(f"No coupling passes. The closest needs {' and '.join(changes) or 'another duty'}.")
    return answer


def solid(envelope: Any) -> Any:
    pieces = []
    for cylinder in envelope["cylinders"]:
        base, length = FreeCAD.Vector(0, 0, cylinder["position_mm"]), cylinder["length_mm"]
        piece = Part.makeCylinder(cylinder["outer_diameter_mm"] / 2, length, base)
        if cylinder["inner_diameter_mm"]:
            piece = piece.cut(Part.makeCylinder(cylinder["inner_diameter_mm"] / 2, length, base))
        pieces.append(piece)
    return Part.makeCompound(pieces)


def place_coupling(document: Any, ends: list[tuple[Any, str]], request_file: str) -> Any:
    if len(ends) != 2:
        raise ValueError("Select two shaft ends: first the driving one, then the driven one.")
    driver, driven = (shaft_end(*end) for end in ends)
    answer = recommend(request_file, measure(driver, driven))
    part = answer["recommendations"][0]
    coupling = document.addObject("Part::Feature", "Coupling")
    coupling.Label, coupling.Shape = part["part"], solid(part["envelope"])
    turn = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), driven.centre - driver.centre)
    coupling.Placement = FreeCAD.Placement(driver.centre, turn)
    findings = answer["findings"] + part["findings"]
    for name, text in {
        "OrderCode": part["order_code"],
        "Status": answer["status"].replace("STATUS_", ""),
        "Warnings": " ".join(finding["text"] for finding in findings if finding["severity"] == "SEVERITY_WARNING"),
        "Unchecked": ", ".join(entry["rule"] for entry in answer["unchecked"]),
        "SpaceClaim": part["envelope"]["note"],
        "TraceId": answer["trace_id"],
    }.items():
        coupling.addProperty("App::PropertyString", name, "Shaftwise")
        setattr(coupling, name, text)
    document.recompute()
    return coupling


def run_on_selection() -> None:
    import FreeCADGui
    from PySide import QtGui

    ends = [(pick.Object, name) for pick in FreeCADGui.Selection.getSelectionEx() for name in pick.SubElementNames]
    request_file, _ = QtGui.QFileDialog.getOpenFileName(None, "The duty", "", "Requests (*.yaml *.yml *.json)")
    try:
        if request_file:
            coupling = place_coupling(FreeCAD.ActiveDocument, ends, request_file)
            FreeCAD.Console.PrintMessage(f"{coupling.OrderCode}: {coupling.Status}. {coupling.Warnings}\n")
    except (ValueError, OSError) as error:
        FreeCAD.Console.PrintError(f"{error}\n")


if __name__ == "__main__":
    run_on_selection()
