"""A train's calculation sheet: its diagram, the bill, the Campbell diagram, and then each connection."""

from collections.abc import Callable
from datetime import UTC, datetime
from typing import Any

from markupsafe import Markup

from shaftwise._models.request import as_mapping
from shaftwise._reports import answers, train_figures, trains
from shaftwise._reports.sheet import templates
from shaftwise._reports.terminal import converted
from shaftwise.v1 import answer_pb2
from shaftwise.v1.configurator_pb2 import ConnectionAnswer, RecommendResponse, RecommendTrainResponse

PlainSheet = Callable[[RecommendResponse, dict[str, Any]], str]
"""Gives the sheet of one answer and its duty."""


def train_sheet(train: RecommendTrainResponse, plain_sheet: PlainSheet) -> str:
    page = templates().get_template("train.html")
    return page.render(
        train=train,
        trains=trains,
        answers=answers,
        figures=train_figures,
        date=datetime.now(UTC).date().isoformat(),
        warnings=trains.findings(train, answer_pb2.SEVERITY_WARNING),
        notes=trains.findings(train, answer_pb2.SEVERITY_NOTE),
        converted=converted(train.conversions),
        symbols=train_figures.diagram(train),
        campbell=train_figures.campbell(train.torsion),
        sheets=[_body(connection, plain_sheet) for connection in train.connections],
    )


def _body(connection: ConnectionAnswer, plain_sheet: PlainSheet) -> Markup:
    """The connection's own sheet, without its head and its footer."""
    if not connection.HasField("answer"):
        return Markup()
    request = as_mapping(connection.request)
    duty = request["custom"]["inputs"] if "custom" in request else request[connection.family]
    page = plain_sheet(trains.with_status(connection.answer, connection.status), duty)
    return Markup(page[page.index("<header>") : page.rindex("<footer>")])
