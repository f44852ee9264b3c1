"""`shaftwise select` and `shaftwise verify`."""

import os
from argparse import ArgumentParser, Namespace
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from shaftwise._cli import options, sheet_flags
from shaftwise._cli.console import NO_MATCH, PASSED, as_json, complain, line_width, say
from shaftwise._cli.duty_flags import add_duty_flags, read_source, with_flags, with_negatives_attached
from shaftwise._cli.outputs import check_outputs
from shaftwise._errors import ShaftwiseError
from shaftwise._files import write_file
from shaftwise._formats.requests import Reading
from shaftwise._formats.trains import DRIVE
from shaftwise._listing import inputs_from
from shaftwise._models.inputs import Duties, Input
from shaftwise._models.request import family_of
from shaftwise._models.train import TRAIN
from shaftwise._reports.answers import Answer, first_part
from shaftwise._reports.terminal import answer_lines
from shaftwise.v1.answer_pb2 import STATUS_NO_MATCH

_NO_FAMILY = ("coupling", "couplings", "drive", "train", "any", "auto")
_TAKE_NAMES = ("--reference", "--knowledge", "--family", "--sheet")  # whose value may be a family's name


def _configure(parser: ArgumentParser, verifying: bool, duties: Duties) -> None:
    parser.usage = f"%(prog)s {'PART FILE|FAMILY' if verifying else '[FILE|FAMILY]'} [inputs] [options]"
    if verifying:
        parser.add_argument("part", metavar="PART", help="the part's name, such as HGD6-420")
    about = "a request in JSON or YAML (- for standard input), a data sheet, "
    about += f"or one of {', '.join(duties)} with its inputs as flags"
    about += ". FAMILY --help lists them" + ". With neither, the family is chosen for the drive" * (not verifying)
    parser.add_argument("source", metavar="FILE|FAMILY", nargs=None if verifying else "?", help=about)
    parser.add_argument("--reference", metavar="TEXT", help="your own reference, by which the trace log finds this")
    if not verifying:
        parser.add_argument("--limit", metavar="N", help="the most parts to return (default 5)")
        parser.add_argument("--rank-by", metavar="guide|price", help="the order of the parts that pass")
    output = parser.add_argument_group("output")
    output.add_argument("--explain", action="store_true", help="show every formula, source and note")
    output.add_argument("--json", action="store_true", help="print the answer's proto JSON")
    output.add_argument("--trace", dest="include_trace", action="store_const", const=True, help="add the whole trace")
    output.add_argument("--report", type=Path, metavar="FILE.html", help="write a calculation sheet")
    output.add_argument("--dxf", type=Path, metavar="FILE.dxf", help="write the dimensioned outline")
    output.add_argument("--step", type=Path, metavar="FILE.step", help="write the envelope as a solid")
    sheet_flags.add_sheet_flags(parser)
    options.add_backend(parser)


def _inputs_for_flags(backend: options.Backend, family: str, words: list[str]) -> Mapping[str, Input]:
    if {"-h", "--help"}.isdisjoint(words):
        return backend.duties[family]
    described = backend.service.list_families(family).families[0]  # the choices and defaults are in the rules
    for each in described.inputs:
        each.description += f" Default: {each.default_value}." * (each.default_value not in ("", "false"))
    return inputs_from(described.inputs)


def _backend(parser: ArgumentParser, words: list[str]) -> options.Backend:
    """It comes first, because it knows the families, whose inputs are flags."""
    early = ArgumentParser(parser.prog, add_help=False, allow_abbrev=False)
    options.add_backend(early)
    return options.backend(early.parse_known_args(words)[0])


def _read(arguments: Namespace, duties: Duties) -> Reading:
    if sheet_flags.is_sheet(arguments.source):
        from shaftwise._cli.data_sheet import read_data_sheet

        return read_data_sheet(arguments, duties)
    if arguments.family or arguments.column or arguments.sheet or arguments.encoding or arguments.decimal:
        raise ShaftwiseError("--family, --column, --sheet, --encoding and --decimal apply to sheets alone")
    return read_source(arguments.source, duties)


def _source_first(parser: ArgumentParser, words: list[str], duties: Duties) -> list[str]:
    """With an empty source where there is none, since argparse would take the value of an input for it."""
    for index, (before, word) in enumerate(zip(["", *words], words, strict=False)):
        option = parser._option_string_actions.get(before)
        if (word.startswith("-") and word != "-") or (option and option.nargs != 0):
            continue
        rest, is_file = words[:index] + words[index + 1 :], word == "-" or os.path.exists(word)  # noqa: PTH110
        if is_file or word.replace("-", "_") in duties:
            return [word, *rest]
        earlier = parser._option_string_actions.get(words[index - 2]) if index >= 2 else None
        if option or index == 0 or (earlier and earlier.nargs != 0):  # so `before` is no input that waits for a value
            return ["" if word.lower() in _NO_FAMILY else word, *rest]
    return ["", *words]


def run(parser: ArgumentParser, words: list[str], verifying: bool) -> int:
    words = with_negatives_attached(words)
    backend = _backend(parser, words)
    service, duties = backend
    _configure(parser, verifying, duties)
    words = sheet_flags.with_family_as_flag(words, duties)
    words = words if verifying else _source_first(parser, words, duties)
    named = (
        word.replace("-", "_") for before, word in zip(["", *words], words, strict=False) if before not in _TAKE_NAMES
    )
    family, base = next((word for word in named if word in duties), ""), Reading()
    if not family and (verifying or words[0]):
        base = _read(parser.parse_known_args(words)[0], duties)
        family = family_of(base.fields, duties)
    if not (family or verifying) and (not words[0] or TRAIN in base.fields or DRIVE in base.fields):
        from shaftwise._cli.select_train import select_train

        return select_train(parser, words, backend, base)
    if family:
        add_duty_flags(parser, family, _inputs_for_flags(backend, family, words))
    arguments, unknown = parser.parse_known_args(words)
    check_outputs(arguments, None if arguments.source.replace("-", "_") in duties else arguments.source)
    reading = with_flags(base, family, duties, arguments, unknown)
    answer: Answer = service.verify(arguments.part, reading) if verifying else service.recommend(reading)
    if arguments.json:
        print(as_json(answer))
    else:
        say(answer_lines(answer, arguments.explain, line_width()))
    _write_files(arguments, answer, reading, service)
    return NO_MATCH if answer.status == STATUS_NO_MATCH else PASSED


def _write_files(arguments: Namespace, answer: Answer, reading: Reading, backend: Any) -> None:
    part = first_part(answer)
    if arguments.report:
        from shaftwise._reports.export import sheet_of

        write_file(arguments.report, sheet_of(backend, answer, reading.fields[answer.family]).encode())
    if not (arguments.dxf or arguments.step):
        return
    from shaftwise._reports import cad

    if part is None or answer.status == STATUS_NO_MATCH:
        complain("no drawing is written, because no part passes")
        return
    if arguments.dxf:
        write_file(arguments.dxf, cad.dxf(part))
    if arguments.step:
        write_file(arguments.step, cad.step(part))
