"""A train's answer at a terminal: the parts first, then what concerns the whole, then each connection."""

from collections.abc import Iterator

from shaftwise._models.quantities import rounded
from shaftwise._reports import answers, trains
from shaftwise._reports.terminal import converted, footer, on_paper, part_lines, section
from shaftwise.v1 import answer_pb2 as pb
from shaftwise.v1.configurator_pb2 import ConnectionAnswer, RecommendTrainResponse

_NUMBERS = ("r/min", "N·m", "Price")
_TRIED = ("chosen", "no_part")


def train_lines(train: RecommendTrainResponse, explain: bool, width: int) -> Iterator[str]:
    if len(train.connections) == 1 and train.connections[0].HasField("answer"):
        # It reads like a plain answer.
        [connection] = train.connections
        answer = trains.with_status(connection.answer, train.status)
        answer.findings.extend(each for each in train.findings if each.severity == pb.SEVERITY_WARNING)
        drive = section("Drive", [trains.title(train) + f", {connection.count} parts" * (connection.count > 1)], width)
        yield from part_lines(answer, explain, width, [*drive, *_about(connection, explain, width)])
        yield from _of_the_whole(train, explain, width)
    else:
        yield f"{trains.title(train)}   {trains.status_word(train.status)}"
        yield from ["", *_bill(train), ""]
        yield from section("Warning", trains.findings(train, pb.SEVERITY_WARNING), width)
        yield from _of_the_whole(train, explain, width)
        for connection in train.connections:
            yield from ["", f"── {connection.name} ".ljust(min(width, 100), "─")]
            answer, about = trains.with_status(connection.answer, connection.status), _about(connection, explain, width)
            yield from part_lines(answer, explain, width, about) if connection.HasField("answer") else about
    yield from footer(train.trace_id, train.knowledge_revision, explain)


def _bill(train: RecommendTrainResponse) -> list[str]:
    """The order code stands last, as it may be long."""
    rows = [("Connection", "r/min", "N·m", "Family", "Status", "Price", "Order")]
    for connection, line in zip(train.connections, train.bill_of_materials, strict=True):
        order = f"{line.quantity} × {line.order_code or line.part}" if line.part else "no part"
        loads = rounded(connection.speed_rpm), rounded(connection.torque_nm)
        status = trains.status_word(connection.status)
        rows.append((connection.name, *loads, connection.family, status, trains.price(line), order))
    rows += [(trains.total_label(total), "", "", "", "", trains.amount(total), "") for total in train.totals]
    columns = [
        [cell.rjust(width) if column[0] in _NUMBERS else cell.ljust(width) for cell in column]
        for column in zip(*rows, strict=True)
        if any(column[1:]) and (width := max(map(len, column)))
    ]
    return ["  " + "  ".join(row) for row in zip(*columns, strict=True)]


def _of_the_whole(train: RecommendTrainResponse, explain: bool, width: int) -> Iterator[str]:
    modes = [f"mode {n}: {trains.mode_in_words(train, n)}" for n in range(1, len(train.torsion.modes) + 1)]
    yield from section("Frequencies", modes, width)
    if explain:
        spans = (f"{each.name}: {trains.span(each.lowest_hz, each.highest_hz)}" for each in train.torsion.excitations)
        yield from section("Excitations", spans, width)
        yield from section("Model", map(_step, train.torsion.steps), width)
    yield from section(
        "Train", [*trains.findings(train, pb.SEVERITY_NOTE), *map(trains.assumed, train.assumptions)], width
    )
    yield from section("Converted", [converted(train.conversions)], width)


def _step(step: pb.Step) -> str:
    working = f"{on_paper(step.working)} = " if " " in step.working and step.working != step.result else ""
    return f"{step.title}: {working}{step.result.replace('_', ' ')}"


def _about(connection: ConnectionAnswer, explain: bool, width: int) -> Iterator[str]:
    """Why it has its family, and its duty."""
    told = [each for each in connection.verdicts if explain or each.verdict in _TRIED or not connection.family]
    others = ", ".join(each.family for each in connection.verdicts if each not in told)
    reasons = [f"{each.family}: {each.reason}" for each in told]
    yield from section("Family", reasons + [f"Why not {others}: see --explain."] * bool(others), width)
    if connection.HasField("passed_over") and not connection.passed_over.rejected:  # it says what a part would need
        notes = answers.findings(connection.passed_over, pb.SEVERITY_NOTE)
        yield from section(connection.passed_over.family, (note.text for note in notes), width)
    yield from section("Carried", (_step(step) for step in connection.steps if explain or " " in step.working), width)
