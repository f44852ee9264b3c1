import base64
import io

import ezdxf

from shaftwise.v1.configurator_pb2 import ExportRequest, RecommendTrainRequest
from tests.service.calls import call
from tests.train.builders import example, pair


def test_both_transports_answer_and_export(web):
    request = pair({"power_kw": "10 hp"}) | {"reference": "T/1"}
    answer = call(web, "RecommendTrain", request).body
    assert (answer["status"], answer["conversions"][0]["text"]) == ("STATUS_OK", "10 hp")
    brief = web.stub.RecommendTrain(RecommendTrainRequest(**pair(), view="brief"))
    assert brief.bill_of_materials[0].part == answer["bill_of_materials"][0]["part"]
    assert not brief.connections[0].answer.steps
    too_small = web.stub.RecommendTrain(RecommendTrainRequest(**pair(family="jaw", part="J19-92"), view="brief"))
    assert [miss.part for miss in too_small.connections[0].answer.rejected] == ["J19-92"]
    refused = call(web, "RecommendTrain", pair(family="gear"))
    assert (refused.status, refused.body["violations"][0]["field"]) == (400, "train[1].connection.family")
    stand = example("mill_stand")
    stand["train"][1]["connection"]["name"] = "<b>motor</b>"
    sheet = base64.b64decode(call(web, "Export", {"train": stand, "format": "sheet"}).body["content"]).decode()
    marks = "Diagram of the train", "Bill of materials", "Campbell diagram", "Connection 1", "Connection 2"
    assert [sheet.index(mark) for mark in marks] == sorted(sheet.index(mark) for mark in marks)
    assert sheet.count("Dimensioned outline") == 2
    assert "<b>motor</b>" not in sheet
    drawing = web.stub.Export(ExportRequest(train=example("conveyor"), format="dxf"))
    labels = [text.dxf.text for text in ezdxf.read(io.StringIO(drawing.content.decode())).modelspace().query("TEXT")]
    assert drawing.file_name == "train_RFQ-3004.dxf"
    assert [label.partition(":")[0] for label in labels[::2]] == ["motor coupling", "shrink disc"]
