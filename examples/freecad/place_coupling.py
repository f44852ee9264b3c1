"""FreeCAD macro: select the driving shaft's end face, then the driven one's, and run this.

It measures the ends, asks a Shaftwise server for a high-speed disc coupling or a cardan shaft, and places the part's
envelope between them. The family and the rest of the duty come from a request file.

SHAFTWISE_URL names the server, SHAFTWISE_TOKEN your token, and SHAFTWISE_TLS_CA a private authority's certificate.
"""

from __future__ import annotations

import http.client
import json
import math
import os
import re
import ssl
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlsplit

import FreeCAD
import Part

CHAMFER_SHARE = 0.1  # of the diameter; what is longer or deeper is a taper or a step
EXACT_MM = 1e-4


def call(name: str, body: Any) -> Any:
    """http.client follows no redirect and asks no proxy, so the token goes to the server alone."""
    url, token = os.environ.get("SHAFTWISE_URL", "http://127.0.0.1:8080"), os.environ.get("SHAFTWISE_TOKEN", "").strip()
    place = urlsplit(url)
    connection = http.client.HTTPConnection(place.netloc, timeout=30)
    if place.scheme == "https":
        context = ssl.create_default_context(cafile=os.environ.get("SHAFTWISE_TLS_CA") or None)
        connection = http.client.HTTPSConnection(place.netloc, timeout=30, context=context)
    elif place.scheme != "http" or (token and place.hostname not in ("127.0.0.1", "localhost", "::1")):
        raise ValueError(f"SHAFTWISE_URL is {url}. It must start with https://, or with http:// if no token travels.")
    headers = {"Content-Type": "application/json", **({"Authorization": f"Bearer {token}"} if token else {})}
    try:
        path = f"{place.path.rstrip('/')}/shaftwise.v1.ConfiguratorService/{name}"
        connection.request("POST", path, json.dumps(body), headers)
        response = connection.getresponse()
        reply = json.load(response)
    except (OSError, http.client.HTTPException, json.JSONDecodeError) as error:
        raise ValueError(f"No answer from {url}; is that the --http-listen of a Shaftwise server? ({error})") from None
    finally:
        connection.close()
    if response.status != 200:
        raise ValueError(reply["message"])
    return reply


def read_request(path: str) -> Any:
    """JSON or YAML. Values stay text unless they are plain numbers, for the server to read."""
    import yaml  # comes with FreeCAD

    def plain(node: Any) -> Any:
        if isinstance(node, yaml.SequenceNode):
            return [plain(item) for item in node.value]
        if isinstance(node, yaml.MappingNode):
            fields = {str(key.value): plain(value) for key, value in node.value}
            if len(fields) < len(node.value):
                raise ValueError(f"{path}: a key is given twice in the group at line {node.start_mark.line + 1}.")
            return fields
        if not node.style and re.fullmatch(r"-?\d+\.\d*[1-9]", node.value):
            return float(node.value)
        return None if node.tag.endswith(":null") else node.value

    data = Path(path).read_bytes()
    try:
        request = plain(yaml.compose((data.replace(b"\t", b" ") if path.lower().endswith(".json") else data) or "{}"))
    except (yaml.YAMLError, AttributeError, RecursionError) as error:
        raise ValueError(f"{path} is not a request: {error}") from None
    if not isinstance(request, dict):
        raise ValueError(f"{path} is not a request.")
    return request


def key_of(name: str) -> str:
    return re.sub(r"[\W_]", "", name.lower())


def with_measured(request: Any, family: str, measured: dict[str, Any]) -> Any:
    """What is measured replaces what the file says."""
    duty = {name: value for name, value in request[family].items() if key_of(name) not in map(key_of, measured)}
    return {**request, family: {**duty, **measured}}


class End(NamedTuple):
    """In global coordinates."""

    name: str
    shape: Any
    centre: Any
    outward: Any
    radius: float


def circles_of(shape: Any) -> list[Any]:
    return [edge for edge in shape.Edges if isinstance(edge.Curve, Part.Circle)]


def shaft_end(top: Any, path: str) -> End:
    """From an end face or its rim. The path leads there from the top object, through any Parts, Bodies and links."""
    shape, picked = Part.getShape(top, path, needSubElement=False), top.getSubObject(path)
    parent, name = top.getParentGeoFeatureGroup(), f"{top.Label}.{path}"
    if not isinstance(picked, Part.Shape) or picked.ShapeType not in ("Face", "Edge"):
        raise ValueError(f"{name} is not a face or an edge.")
    if parent:
        shape, picked = (item.transformed(parent.getGlobalPlacement().Matrix) for item in (shape, picked))
    rims = circles_of(picked)
    if rims and (picked.ShapeType == "Edge" or isinstance(picked.Surface, Part.Plane)):
        rim = max(rims, key=lambda edge: edge.Curve.Radius)
        point = rim.valueAt((rim.FirstParameter + rim.LastParameter) / 2)
        for face in shape.Faces:
            if isinstance(face.Surface, Part.Plane) and circles_of(face) and face.isInside(point, EXACT_MM, True):
                outermost = max(circles_of(face), key=lambda edge: edge.Curve.Radius).Curve
                return End(name, shape, outermost.Center, face.normalAt(0, 0), outermost.Radius)
    raise ValueError(f"{name} is not a round shaft end. Select the flat end face.")


class Seat(NamedTuple):
    start: float
    end: float
    diameter: float


def seat_of(end: End) -> Seat:
    """The cylinder that takes the hub, by its depth behind the end face. At most a chamfer may lie between them."""
    seats = []
    for face in end.shape.Faces:
        if not isinstance(face.Surface, Part.Cylinder):
            continue
        axis, (u, _, v, _) = face.Surface.Axis, face.ParameterRange
        is_outside = face.normalAt(u, v).dot(face.valueAt(u, v) - face.Surface.Center) > 0
        if is_outside and end.centre.distanceToLine(face.Surface.Center, axis) < EXACT_MM:
            depths = [(end.centre - vertex.Point).dot(end.outward) for vertex in face.Vertexes]
            seats.append(Seat(min(depths), max(depths), 2 * face.Surface.Radius))
    if any(seat.start < -EXACT_MM and seat.diameter < 2 * end.radius for seat in seats):
        raise ValueError(f"{end.name} is a shoulder. Select the end of the shaft.")
    behind = sorted(seat for seat in seats if seat.end > EXACT_MM and seat.diameter > 2 * end.radius - EXACT_MM)
    if not behind or max(behind[0].start, behind[0].diameter / 2 - end.radius) > CHAMFER_SHARE * behind[0].diameter:
        raise ValueError(f"No cylindrical seat adjoins {end.name}. A tapered end needs a hub from the vendor.")
    seat = behind[0]
    for other in behind[1:]:  # one seat may be made of several faces
        if abs(other.diameter - seat.diameter) < EXACT_MM and other.start < seat.end + EXACT_MM:
            seat = seat._replace(end=max(seat.end, other.end))
    return seat


def first_passing(request: Any) -> Any:
    answer = call("Recommend", request)
    if not answer["recommendations"]:
        changes = [change["text"] for miss in answer["rejected"][:1] for change in miss["changes"]]
        raise ValueError(f"No part passes. The closest needs {' and '.join(changes) or 'another duty'}.")
    return answer


def cylinders_of(part: Any) -> Any:
    if "envelope" not in part:
        raise ValueError(f"{part['order_code']} passes, but its catalog has no dimensions to draw.")
    return part["envelope"]["cylinders"]


def rod(diameter: float, start: Any, direction: Any, length: float) -> Any:
    return Part.makeCylinder(diameter / 2, length, start, direction)


def disc_coupling(request: Any, family: str, driver: End, driven: End) -> tuple[Any, Any, list[Any], list[str]]:
    between, seats = driven.centre - driver.centre, (seat_of(driver), seat_of(driven))
    measured = {
        "driver_shaft_mm": seats[0].diameter,
        "driven_shaft_mm": seats[1].diameter,
        "dbse_mm": between.dot(driver.outward),
        "radial_offset_mm": between.cross(driver.outward).Length,
        "angular_misalignment_deg": math.degrees(driver.outward.getAngle(-driven.outward)),
    }
    answer = first_passing(with_measured(request, family, {name: round(v, 4) for name, v in measured.items()}))
    part, axis, pieces = answer["recommendations"][0], between / between.Length, []
    cylinders = cylinders_of(part)
    for cylinder in cylinders:
        place = driver.centre + axis * cylinder["position_mm"], axis, cylinder["length_mm"]
        piece = rod(cylinder["outer_diameter_mm"], *place)
        pieces.append(piece.cut(rod(cylinder["inner_diameter_mm"], *place)) if cylinder["inner_diameter_mm"] else piece)
    hubs = -cylinders[0]["position_mm"], cylinders[-1]["position_mm"] + cylinders[-1]["length_mm"] - between.Length
    doubts = [
        f"The seat at {end.name} is {seat.end:.0f} mm long, and the hub {hub:.0f} mm."
        for end, seat, hub in ((driver, seats[0], hubs[0]), (driven, seats[1], hubs[1]))
        if seat.end < hub - 0.01
    ]
    return answer, part, pieces, doubts


def cardan_shaft(request: Any, family: str, driver: End, driven: End) -> tuple[Any, Any, list[Any], list[str]]:
    """The joints stand off the flanges by a length that depends on the size, so each size is verified with its own."""

    def joints(offset: float) -> list[Any]:
        return [end.centre + end.outward * offset for end in (driver, driven)]

    def geometry(offset: float) -> dict[str, Any]:
        names = "driver_joint", "driven_joint", "driver_axis", "driven_axis"
        vectors = *joints(offset), driver.outward, driven.outward
        return {"geometry": {name: [round(x, 6) for x in vectors[index]] for index, name in enumerate(names)}}

    rough = {**geometry(0), "length_mm": round((driven.centre - driver.centre).Length, 4)}
    for candidate in first_passing({**with_measured(request, family, rough), "limit": 100})["recommendations"]:
        offset = candidate["dimensions"]["joint_offset_mm"]
        answer = call(
            "Verify", {"part": candidate["part"], "request": with_measured(request, family, geometry(offset))}
        )
        if answer["passed"]:
            break
    else:
        failed = "; ".join(check["title"] for check in answer["result"]["checks"] if not check["passed"])
        raise ValueError(f"No part passes with its joints in place. {candidate['part']} fails: {failed}.")
    flange, tube, _ = cylinders_of(answer["result"])
    swing, (first, second) = tube["outer_diameter_mm"], joints(offset)
    pieces = [rod(swing, first, second - first, (second - first).Length)] if (second - first).Length > EXACT_MM else []
    for end, joint in ((driver, first), (driven, second)):
        pieces += [
            rod(flange["outer_diameter_mm"], end.centre, end.outward, flange["length_mm"]),
            rod(swing, end.centre, end.outward, offset),
            Part.makeSphere(swing / 2, joint).common(rod(2 * swing, end.centre, end.outward, offset + swing)),
        ]
    answer["result"]["envelope"]["note"] = "A space claim at the swing diameter, bent at the joints and not extended."
    return answer, answer["result"], pieces, []


def place_coupling(document: Any, ends: list[tuple[Any, str]], request_file: str) -> Any:
    if len(ends) != 2:
        raise ValueError("Select two shaft ends: first the driving one, then the driven one.")
    driver, driven = (shaft_end(*end) for end in ends)
    between = driven.centre - driver.centre
    if min(between.dot(driver.outward), -between.dot(driven.outward)) < EXACT_MM:
        raise ValueError(f"{driver.name} and {driven.name} do not face each other.")
    request, builders = read_request(request_file), {"turbodisc": disc_coupling, "cardan": cardan_shaft}
    family = next((name for name in request if key_of(name) in builders and isinstance(request[name], dict)), None)
    if family is None:
        raise ValueError(f"{request_file} must hold a turbo_disc or a cardan duty.")
    answer, part, pieces, doubts = builders[key_of(family)](request, family, driver, driven)
    coupling = document.addObject("Part::Feature", "Coupling")
    coupling.Label, coupling.Shape = part["part"], Part.makeCompound(pieces)
    warnings = [f["text"] for f in answer["findings"] + part["findings"] if f["severity"] == "SEVERITY_WARNING"]
    for name, text in {
        "OrderCode": part["order_code"],
        "Status": "REVIEW" if doubts else answer["status"].replace("STATUS_", ""),
        "Warnings": " ".join(doubts + warnings),
        "Unchecked": ", ".join(entry["rule"] for entry in answer["unchecked"] + part["unchecked"]),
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

    picks = FreeCADGui.Selection.getSelectionEx("", 0)  # unresolved, so that the path keeps every placement
    ends = [(pick.Object, path) for pick in picks for path in pick.SubElementNames]
    request_file, _ = QtGui.QFileDialog.getOpenFileName(None, "The duty", "", "Requests (*.yaml *.yml *.json)")
    try:
        if request_file:
            coupling = place_coupling(FreeCAD.ActiveDocument, ends, request_file)
            FreeCAD.Console.PrintMessage(f"{coupling.OrderCode}: {coupling.Status}. {coupling.Warnings}\n")
    except (ValueError, OSError) as error:
        FreeCAD.Console.PrintError(f"{error}\n")


if __name__ == "__main__":
    run_on_selection()
