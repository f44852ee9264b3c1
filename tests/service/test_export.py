"""Export on both transports."""

import base64
import io
import os
import re

import ezdxf
import grpc
import pytest

from benchmarks.processes import Server
from shaftwise.v1 import configurator_pb2 as pb
from shaftwise.v1.answer_pb2 import STATUS_NO_MATCH
from tests.samples import example, turbine
from tests.service.calls import call

DUTY = turbine(driver_shaft_mm=90, driven_shaft_mm=85, dbse_mm=460)


def without_ids(sheet):
    return re.sub(r"\b[0-9a-f]{16}\b", "", sheet)


def test_the_sheet_is_the_one_that_the_command_line_writes(web, cli, tmp_path):
    cli("select", example("turbo_disc"), "--report", "a.html")
    duty = {
        "powerKw": "5 MW",
        "speed_rpm": 11000,
        "driver": "steam_turbine",
        "driven_machine": "centrifugal_compressor",
    }
    duty |= {"api671": True, "driver_shaft_mm": 90, "driven_shaft_mm": 85, "dbse_mm": 460}
    file = call(web, "Export", {"format": "sheet", "request": {"reference": "RFQ-1042", "turboDisc": duty}}).body
    sheet = base64.b64decode(file["content"]).decode()
    assert without_ids(sheet) == without_ids((tmp_path / "a.html").read_text(encoding="utf-8"))
    assert (file["file_name"], file["media_type"]) == ("HGD8-840-90x105_85x105-460.html", "text/html; charset=utf-8")
    assert file["trace_id"] in sheet
    assert file["trace_id"] in web.trace_log.read_text()


def test_a_custom_duty_gets_the_same_sheet(web):
    custom = {"custom": {"family": "turbo_disc", "inputs": DUTY["turbo_disc"]}}
    files = [web.stub.Export(pb.ExportRequest(request=request, format="sheet")) for request in (DUTY, custom)]
    rows = [sorted(without_ids(file.content.decode()).split("<")) for file in files]  # a Struct has no order
    assert rows[0] == rows[1]


def test_a_drawing_is_of_the_named_part_or_else_of_the_first(web, configurator):
    first, second, *_ = configurator.recommend(DUTY).recommendations
    for part, expected in (("", first), (second.part, second)):
        file = web.stub.Export(pb.ExportRequest(request=DUTY, format="DXF", part=part))
        texts = ezdxf.read(io.StringIO(file.content.decode())).modelspace().query("TEXT")
        assert expected.order_code in [text.dxf.text for text in texts]
        assert re.fullmatch(rf"{expected.part}[\w.-]*\.dxf", file.file_name)


@pytest.mark.parametrize("ask", [{"request": turbine(driver_shaft_mm=900)}, {"request": DUTY, "part": "HGD6-420"}])
def test_what_fails_gets_a_sheet_and_no_drawing(web, ask):
    assert web.stub.Export(pb.ExportRequest(**ask, format="sheet")).status == STATUS_NO_MATCH
    reply = call(web, "Export", ask | {"format": "dxf"})
    assert (reply.status, "there is no drawing" in reply.body["message"]) == (400, True)
    assert reply.body["trace_id"] in web.trace_log.read_text()


@pytest.mark.parametrize(
    ("ask", "words"),
    [
        ({"request": DUTY}, "format: is required; the choices are sheet, dxf, step"),
        ({"request": DUTY, "format": "pdf"}, "format: 'pdf' is not known"),
        ({"request": turbine(speed_rpm=0), "format": "sheet"}, "turbo_disc.speed_rpm"),
        ({"request": DUTY, "format": "sheet", "part": "HGD8-84"}, "did you mean HGD8-840"),
        ({"format": "sheet"}, "names no family"),
    ],
)
def test_a_bad_export_is_refused_alike_on_both_transports(web, ask, words):
    error = web.stub.Export.future(pb.ExportRequest(**ask)).exception()
    assert (error.code(), words in error.details()) == (grpc.StatusCode.INVALID_ARGUMENT, True)
    assert words in call(web, "Export", ask).body["message"]


@pytest.mark.system
def test_step_files_made_at_once_each_bear_their_own_name(web, configurator):
    parts = configurator.recommend(DUTY).recommendations
    calls = [web.stub.Export.future(pb.ExportRequest(request=DUTY, format="step", part=part.part)) for part in parts]
    for part, file in zip(parts, (made.result() for made in calls), strict=True):
        assert file.content.startswith(b"ISO-10303-21;")
        assert part.order_code.encode() in file.content


@pytest.mark.system
def test_a_server_without_opencascade_says_so(tmp_path):
    (tmp_path / "OCP.py").write_text("raise ImportError('not installed')")
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(tmp_path), os.environ.get("PYTHONPATH", "")])}
    with Server(tmp_path, "--http-listen", "127.0.0.1:0", env=environment) as server:
        reply = call(server, "Export", {"request": DUTY, "format": "step"})
    assert (reply.status, "shaftwise[step]" in reply.body["message"]) == (501, True)
