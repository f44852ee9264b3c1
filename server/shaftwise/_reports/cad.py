"""The envelope as CAD files. The axis is x."""

import io
import threading
from collections.abc import Sequence
from itertools import repeat
from typing import TYPE_CHECKING

from shaftwise._errors import ShaftwiseError
from shaftwise._reports.outline import Outline, cylinders_of, outline
from shaftwise.v1.answer_pb2 import Recommendation

if TYPE_CHECKING:
    from ezdxf.document import Drawing

_LABEL_CHARACTERS = 200  # both formats allow 255
_OPEN_CASCADE = threading.Lock()  # its settings belong to the process


class NotInstalledError(ShaftwiseError):
    """An optional library is missing."""


def _label(part: Recommendation, caption: str) -> str:
    """On one line and without control characters, at which CAD programs cut the name or refuse the file."""
    name = f"{caption} {part.order_code or part.part}"
    return " ".join("".join(letter if letter.isprintable() else " " for letter in name).split())[:_LABEL_CHARACTERS]


def dxf(*parts: Recommendation, captions: Sequence[str] = ()) -> bytes:
    """Several parts stand one below the other, each name after its caption."""
    from ezdxf.filemanagement import new

    drawing = new(setup=["linetypes", "styles"], units=4)  # millimetres
    for layer, colour, linetype in (
        ("ENVELOPE", 7, "Continuous"),
        ("AXIS", 1, "CENTER"),
        ("DIMENSIONS", 3, "Continuous"),
    ):
        drawing.layers.add(layer, color=colour, linetype=linetype)
    bottom = 0.0
    for index, (part, caption) in enumerate(zip(parts, captions or repeat(""), strict=False)):
        shape = outline(part)
        text = max(shape.end - shape.start, 2 * shape.radius) / 45
        axis = bottom - shape.radius - 7 * text if index else 0.0
        _draw(drawing, shape, _label(part, caption), axis, text, "SHAFTWISE" + f"_{index + 1}" * bool(index))
        bottom = axis - shape.radius - 10 * text
    stream = io.StringIO()
    drawing.write(stream)
    return drawing.encode(stream.getvalue())


def _draw(drawing: "Drawing", shape: Outline, name: str, axis: float, text: float, style_name: str) -> None:
    """About the height `axis`, with letters of the height `text`."""
    pitch, style = 3 * text, drawing.dimstyles.new(style_name)
    settings = {"dimtxt": text, "dimasz": text * 0.7, "dimgap": text / 3, "dimexe": text / 3, "dimexo": text / 3}
    for key, value in (settings | {"dimtad": 1, "dimdec": 2, "dimzin": 8, "dimdsep": ord("."), "dimlfac": 1}).items():
        style.set_dxf_attrib(key, value)
    space, notes = drawing.modelspace(), {"layer": "DIMENSIONS"}
    low, high = axis - shape.radius, axis + shape.radius
    for left, bottom, right, top in shape.sections:
        corners = [(left, axis + bottom), (right, axis + bottom), (right, axis + top), (left, axis + top)]
        space.add_lwpolyline(corners, close=True, dxfattribs={"layer": "ENVELOPE"})
    space.add_line((shape.start - text, axis), (shape.end + text, axis), dxfattribs={"layer": "AXIS", "ltscale": text})

    def dimension(base: tuple[float, float], ends: list[tuple[float, float]], angle: int, label: str) -> None:
        space.add_linear_dim(
            base, ends[0], ends[1], angle=angle, text=label, dimstyle=style_name, dxfattribs=notes
        ).render()

    for left, right in shape.lengths:
        dimension((left, low - pitch), [(left, low), (right, low)], 0, "<>")
    dimension((shape.start, high + pitch), [(shape.start, high), (shape.end, high)], 0, "<>")
    for value, at, lane in shape.diameters:
        dimension((at + lane * pitch, axis), [(at, axis - value / 2), (at, axis + value / 2)], 90, "%%c<>")
    name = name.replace("^", "^ ")  # in DXF a caret and a letter stand for a control character
    for line, words in enumerate((name, "Space claim in mm, not the part's shape")):
        space.add_text(words, height=text, dxfattribs=notes).set_placement(
            (shape.start, low - (2 + 0.6 * line) * pitch)
        )


def step(*parts: Recommendation, captions: Sequence[str] = ()) -> bytes:
    """Several parts are separate products, which follow each other along the axis with a gap."""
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
    solids: list[tuple[str, object]] = []
    end = 0.0
    for part, caption in zip(parts, captions or repeat(""), strict=False):
        solid, shape = None, outline(part)
        shift = end + shape.radius - shape.start if solids else 0.0
        end = shift + shape.end + shape.radius
        for cylinder in cylinders_of(part):
            axis = gp_Ax2(gp_Pnt(shift + cylinder.position_mm, 0, 0), gp_Dir(1, 0, 0))
            piece = BRepPrimAPI_MakeCylinder(axis, cylinder.outer_diameter_mm / 2, cylinder.length_mm).Shape()
            if cylinder.inner_diameter_mm:
                bore = BRepPrimAPI_MakeCylinder(axis, cylinder.inner_diameter_mm / 2, cylinder.length_mm).Shape()
                piece = BRepAlgoAPI_Cut(piece, bore).Shape()
            solid = piece if solid is None else BRepAlgoAPI_Fuse(solid, piece).Shape()
        solids.append((_label(part, caption), solid))
    stream = io.BytesIO()
    with _OPEN_CASCADE:
        # It would print statistics on standard output, where the answer goes.
        Message.DefaultMessenger_s().RemovePrinters(Message_PrinterOStream.get_type_descriptor_s())
        writer = STEPControl_Writer()
        for name, solid in solids:
            Interface_Static.SetCVal_s("write.step.product.name", f"{name} space claim")
            writer.Transfer(solid, STEPControl_AsIs)
        if writer.WriteStream(stream) != IFSelect_RetDone:
            raise ShaftwiseError(f"OpenCascade cannot write the envelope of {parts[0].part}")
    return stream.getvalue()
