"""The envelope as CAD files. The axis is x."""

import io
import threading

from shaftwise._errors import ShaftwiseError
from shaftwise._reports.outline import cylinders_of, outline
from shaftwise.v1.answer_pb2 import Recommendation

_LABEL_CHARACTERS = 200  # both formats allow 255
_OPEN_CASCADE = threading.Lock()  # its settings belong to the process


class NotInstalledError(ShaftwiseError):
    """An optional library is missing."""


def _label(part: Recommendation) -> str:
    """On one line and without control characters, at which CAD programs cut the name or refuse the file."""
    printable = "".join(letter if letter.isprintable() else " " for letter in part.order_code or part.part)
    return " ".join(printable.split())[:_LABEL_CHARACTERS]


def dxf(part: Recommendation) -> bytes:
    from ezdxf.filemanagement import new

    shape = outline(part)
    text = max(shape.end - shape.start, 2 * shape.radius) / 45
    pitch = 3 * text
    drawing = new(setup=["linetypes", "styles"], units=4)  # millimetres
    for layer, colour, linetype in (
        ("ENVELOPE", 7, "Continuous"),
        ("AXIS", 1, "CENTER"),
        ("DIMENSIONS", 3, "Continuous"),
    ):
        drawing.layers.add(layer, color=colour, linetype=linetype)
    style = drawing.dimstyles.new("SHAFTWISE")
    settings = {"dimtxt": text, "dimasz": text * 0.7, "dimgap": text / 3, "dimexe": text / 3, "dimexo": text / 3}
    for name, value in (settings | {"dimtad": 1, "dimdec": 2, "dimzin": 8, "dimdsep": ord("."), "dimlfac": 1}).items():
        style.set_dxf_attrib(name, value)
    space, notes = drawing.modelspace(), {"layer": "DIMENSIONS"}
    for left, bottom, right, top in shape.sections:
        corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
        space.add_lwpolyline(corners, close=True, dxfattribs={"layer": "ENVELOPE"})
    space.add_line((shape.start - text, 0), (shape.end + text, 0), dxfattribs={"layer": "AXIS", "ltscale": text})

    def dimension(base: tuple[float, float], ends: list[tuple[float, float]], angle: int, label: str) -> None:
        space.add_linear_dim(
            base, ends[0], ends[1], angle=angle, text=label, dimstyle="SHAFTWISE", dxfattribs=notes
        ).render()

    for left, right in shape.lengths:
        dimension((left, -shape.radius - pitch), [(left, -shape.radius), (right, -shape.radius)], 0, "<>")
    dimension((shape.start, shape.radius + pitch), [(shape.start, shape.radius), (shape.end, shape.radius)], 0, "<>")
    for value, at, lane in shape.diameters:
        dimension((at + lane * pitch, 0), [(at, -value / 2), (at, value / 2)], 90, "%%c<>")
    name = _label(part).replace("^", "^ ")  # in DXF a caret and a letter stand for a control character
    for line, words in enumerate((name, "Space claim in mm, not the part's shape")):
        place = (shape.start, -shape.radius - (2 + 0.6 * line) * pitch)
        space.add_text(words, height=text, dxfattribs=notes).set_placement(place)
    stream = io.StringIO()
    drawing.write(stream)
    return drawing.encode(stream.getvalue())


def step(part: Recommendation) -> bytes:
    try:
        from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
        from OCP.BRepPrimAPI import BRepPrimAPI_MakeCylinder
        from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
        from OCP.IFSelect import IFSelect_RetDone
        from OCP.Interface import Interface_Static
        from OCP.Message import Message, Message_PrinterOStream
        from OCP.STEPControl import STEPControl_AsIs, STEPControl_Writer
    except ImportError as error:
        raise NotInstalledError(f"a STEP file needs OpenCascade: pip install 'shaftwise[step]' ({error})") from None
    solid = None
    for cylinder in cylinders_of(part):
        axis = gp_Ax2(gp_Pnt(cylinder.position_mm, 0, 0), gp_Dir(1, 0, 0))
        piece = BRepPrimAPI_MakeCylinder(axis, cylinder.outer_diameter_mm / 2, cylinder.length_mm).Shape()
        if cylinder.inner_diameter_mm:
            bore = BRepPrimAPI_MakeCylinder(axis, cylinder.inner_diameter_mm / 2, cylinder.length_mm).Shape()
            piece = BRepAlgoAPI_Cut(piece, bore).Shape()
        solid = piece if solid is None else BRepAlgoAPI_Fuse(solid, piece).Shape()
    stream = io.BytesIO()
    with _OPEN_CASCADE:
        # It would print statistics on standard output, where the answer goes.
        Message.DefaultMessenger_s().RemovePrinters(Message_PrinterOStream.get_type_descriptor_s())
        writer = STEPControl_Writer()
        Interface_Static.SetCVal_s("write.step.product.name", f"{_label(part)} space claim")
        writer.Transfer(solid, STEPControl_AsIs)
        if writer.WriteStream(stream) != IFSelect_RetDone:
            raise ShaftwiseError(f"OpenCascade cannot write the envelope of {part.part}")
    return stream.getvalue()
