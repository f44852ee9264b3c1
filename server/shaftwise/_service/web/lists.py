"""An uploaded enquiry list, answered as a stream of JSON lines: progress, and at last the file."""

import base64
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from io import BytesIO
from pathlib import PurePath
from typing import TypedDict

from shaftwise._configurator import Configurator
from shaftwise._errors import refusal
from shaftwise._formats.enquiries import Hints, open_enquiries
from shaftwise._formats.requests import Reading
from shaftwise._reports.lists import Output, answer_list
from shaftwise._service.web.desk import Desk
from shaftwise._service.web.views import render
from shaftwise.v1.configurator_pb2 import RecommendResponse, RecommendTrainResponse

_ROWS_SHOWN = 200
_PROGRESS_EVERY_S = 0.2


class Progress(TypedDict, total=False):
    done: int
    count: int
    html: str
    file_name: str
    content: str
    """In base64."""


@dataclass(frozen=True)
class OnBehalf:
    """Logs each row under the caller's name."""

    configurator: Configurator
    caller: str

    def recommend(self, request: Reading, /) -> RecommendResponse:
        return self.configurator.recommend(request, caller=self.caller)

    def recommend_train(self, request: Reading, /) -> RecommendTrainResponse:
        return self.configurator.recommend_train(request, caller=self.caller)


def answered(desk: Desk, service: OnBehalf, name: str, data: bytes, family: str, logs: bool) -> Iterator[Progress]:
    hints = Hints(desk.family(family).name if family else None)
    enquiries = open_enquiries(name, lambda: BytesIO(data), desk.knowledge.duties, hints)
    if not enquiries.count:
        raise refusal(name, "holds no duty")
    output = Output(BytesIO(), ".csv" if name.lower().endswith((".csv", ".tsv", ".txt")) else ".xlsx")
    rows: list[dict[str, object]] = []
    counts, reported = Counter[str](), 0.0
    for enquiry, outcome in answer_list(enquiries, service, output):
        counts[outcome.cells["status"]] += 1
        if len(rows) < _ROWS_SHOWN:
            rows.append({"place": enquiry.place, "reference": enquiry.reference, **outcome.cells})
        if time.monotonic() - reported > _PROGRESS_EVERY_S:
            yield {"done": counts.total(), "count": enquiries.count}
            reported = time.monotonic()
    file_name = f"{PurePath(name).stem}_answered{output.suffix}"
    names = {"rows": rows, "counts": counts, "notices": enquiries.notices, "logs": logs, "file_name": file_name}
    output.file.seek(0)
    yield {
        "done": counts.total(),
        "count": enquiries.count,
        "html": render("list_answer.html", **names, name=name),
        "file_name": file_name,
        "content": base64.b64encode(output.file.read()).decode(),
    }
