"""`shaftwise select` for a train, and for a drive with no family, which is a train of two machines."""

from argparse import SUPPRESS, ArgumentParser, Namespace
from dataclasses import replace

from shaftwise._cli import options
from shaftwise._cli.console import NO_MATCH, PASSED, as_json, complain, line_width, say
from shaftwise._cli.duty_flags import add_duty_flags, with_flags
from shaftwise._cli.outputs import check_outputs
from shaftwise._files import write_file
from shaftwise._formats.requests import Reading
from shaftwise._formats.trains import DRIVE, MACHINE_INPUTS, drive_inputs
from shaftwise._models.train import LAYOUT, TRAIN
from shaftwise._reports import trains
from shaftwise._reports.train_terminal import train_lines
from shaftwise.v1.answer_pb2 import STATUS_NO_MATCH
from shaftwise.v1.configurator_pb2 import RecommendTrainResponse


def select_train(parser: ArgumentParser, words: list[str], backend: options.Backend, base: Reading) -> int:
    """`base` holds a train, a flat drive, or nothing."""
    flat = TRAIN not in base.fields
    inputs = drive_inputs(backend.duties) if flat else {}
    listed = {*MACHINE_INPUTS, *LAYOUT}  # every family's inputs work, and the help lists the usual ones
    shown = {name: each if name in listed else replace(each, description=SUPPRESS) for name, each in inputs.items()}
    add_duty_flags(parser, "a drive with no family", shown)
    arguments, unknown = parser.parse_known_args(words)
    check_outputs(arguments, arguments.source)
    reading = with_flags(base, DRIVE if flat else "", {DRIVE: inputs}, arguments, unknown)
    train = trains.answer_train(backend.service, reading)
    if arguments.json:
        print(as_json(train))
    else:
        say(train_lines(train, arguments.explain, line_width()))
    _write_files(arguments, train, backend)
    return NO_MATCH if train.status == STATUS_NO_MATCH else PASSED


def _write_files(arguments: Namespace, train: RecommendTrainResponse, backend: options.Backend) -> None:
    if not (arguments.report or arguments.dxf or arguments.step):
        return
    from shaftwise._reports import export

    if arguments.report:
        write_file(arguments.report, export.sheet_of_train(backend.service, train))
    parts, left_out = trains.drawable(train)
    if left_out and (arguments.dxf or arguments.step):
        complain(f"not drawn, for want of a part or its dimensions: {', '.join(left_out)}")
    for path, kind in ((arguments.dxf, "dxf"), (arguments.step, "step")):
        if path and parts:
            write_file(path, export.drawing_of_train(train, kind))
