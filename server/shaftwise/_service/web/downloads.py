"""The file of what stands in a form. Its decision is logged."""

from shaftwise._configurator import Configurator
from shaftwise._reports import export
from shaftwise._service.web.desk import Desk
from shaftwise._service.web.entered import PART, Entered
from shaftwise.v1.configurator_pb2 import ExportResponse, RecommendTrainResponse


def download(desk: Desk, configurator: Configurator, entered: Entered, file_format: str, caller: str) -> ExportResponse:
    kind = export.kind_of(file_format)
    answer, reading = desk.decide(entered, configurator, caller)
    if not isinstance(answer, RecommendTrainResponse):
        if kind != "sheet":
            return export.file_of(answer, kind, export.drawing_of(answer, kind, entered.get(PART)))
        sheet = export.sheet_of(configurator, answer, reading.fields[answer.family])
        return export.file_of(answer, kind, sheet.encode())
    file = export.file_of_train(configurator, answer, kind)
    if not entered.is_train and (only := answer.connections[0].answer).recommendations:
        file.file_name = export.file_of(only, kind, b"").file_name  # one drive's file is named after its part
    return file
