"""What every view needs from a train's answer."""

from typing import Protocol

from shaftwise._errors import InvalidRequestError
from shaftwise._formats.requests import Reading
from shaftwise._formats.trains import DRIVE, drive_as_train, flat_error
from shaftwise._models.quantities import rounded
from shaftwise._models.train import TRAIN
from shaftwise._reports.answers import MARKS, first_part, status_name
from shaftwise.v1 import answer_pb2 as pb
from shaftwise.v1.configurator_pb2 import RecommendResponse, RecommendTrainResponse
from shaftwise.v1.train_pb2 import BillLine, BillTotal


class TrainService(Protocol):
    def recommend_train(self, request: Reading, /) -> RecommendTrainResponse: ...


def is_train(reading: Reading) -> bool:
    return TRAIN in reading.fields or DRIVE in reading.fields


def answer_train(service: TrainService, reading: Reading) -> RecommendTrainResponse:
    """A flat drive goes as its train of two machines, and is refused in the names that were typed."""
    if TRAIN in reading.fields:
        return service.recommend_train(reading)
    try:
        return service.recommend_train(Reading(drive_as_train(reading.fields), reading.violations))
    except InvalidRequestError as error:
        raise flat_error(error) from None


def title(train: RecommendTrainResponse) -> str:
    return " → ".join(station.name for station in train.stations)


def status_word(status: pb.Status) -> str:
    return status_name(status).replace("_", " ")


def findings(train: RecommendTrainResponse, severity: int) -> list[str]:
    return [finding.text + MARKS.get(finding.basis, "") for finding in train.findings if finding.severity == severity]


def with_status(answer: RecommendResponse, status: pb.Status) -> RecommendResponse:
    """A part that the train warns of must not be headed OK."""
    shown = RecommendResponse()
    shown.CopyFrom(answer)
    shown.status = max(answer.status, status)
    return shown


def assumed(entry: pb.Assumption) -> str:
    return f"{entry.text}: {entry.value.replace('[', '').replace(']', '')}."


def price(line: BillLine) -> str:
    return f"{line.quantity * line.price.amount:.2f} {line.price.currency}" if line.HasField("price") else ""


def amount(total: BillTotal) -> str:
    return f"{total.amount:.2f} {total.currency}"


def total_label(total: BillTotal) -> str:
    return "Total" if total.complete else "Sum of the priced lines"


def span(low_hz: float, high_hz: float) -> str:
    return (
        f"{rounded(low_hz)} Hz"
        if rounded(low_hz) == rounded(high_hz)
        else f"{rounded(low_hz)} to {rounded(high_hz)} Hz"
    )


def mode_in_words(train: RecommendTrainResponse, number: int) -> str:
    mode = train.torsion.modes[number - 1]
    band = f" ({span(mode.lowest_hz, mode.highest_hz)})" * (rounded(mode.lowest_hz) != rounded(mode.highest_hz))
    resonant = any(each.mode == number for each in train.torsion.resonances)
    verdict = "within the margin of an excitation" if resonant else "clear of every excitation"
    return f"{rounded(mode.frequency_hz)} Hz{band}, {verdict}"


def drawable(train: RecommendTrainResponse) -> tuple[dict[str, pb.Recommendation], list[str]]:
    """By caption, the parts that have an envelope; and the names of the connections that have none."""
    parts, left_out = {}, []
    for connection in train.connections:
        part = first_part(connection.answer)
        if part and part.envelope.cylinders:
            parts[f"{connection.name}:" + f" {connection.count} x" * (connection.count > 1)] = part
        else:
            left_out.append(connection.name)
    return parts, left_out
