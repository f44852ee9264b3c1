"""`shaftwise batch`."""

import json
import logging
import sys
from argparse import ArgumentParser, Namespace
from collections import Counter
from contextlib import ExitStack, closing
from functools import partial
from io import BytesIO
from pathlib import Path

from tqdm import tqdm

from shaftwise._cli import options, sheet_flags
from shaftwise._cli.console import BAD_INPUT, FAILED, NO_MATCH, PASSED, as_json, complain, say
from shaftwise._cli.duty_flags import with_negatives_attached
from shaftwise._cli.outputs import check_outputs
from shaftwise._errors import ShaftwiseError
from shaftwise._files import replacing
from shaftwise._formats.enquiries import Enquiry, EnquirySheet, JsonLines, open_enquiries
from shaftwise._formats.grids.cells import Opener
from shaftwise._listing import inputs_from
from shaftwise._models.inputs import Duties
from shaftwise._reports.empty_list import write_template
from shaftwise._reports.lists import Outcome, Output, Service, Workers, answer_list
from shaftwise._reports.workbooks import SUFFIXES

_PROGRESS_AFTER_S = 1


def _configure(parser: ArgumentParser) -> None:
    parser.usage = "%(prog)s FILE [options] [inputs]"
    parser.epilog = (
        'Any input may be a flag, such as --driver "electric motor": it holds for the rows that leave it empty. '
        "Exit status: 0 every duty has a part, 1 some have none, 2 some are bad input, 3 some got no answer."
    )
    parser.add_argument("file", nargs="?", metavar="FILE", help="CSV, XLSX, XLS, ODS or JSON Lines; - is stdin")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FILE", help="write your columns and the results: CSV or XLSX"
    )
    parser.add_argument("--json", action="store_true", help="print one JSON line for each duty, in order")
    parser.add_argument("--template", metavar="FAMILY", help="write an empty sheet, to --output or as CSV to stdout")
    about = "the most processes to use on a long list, if not one for each core"
    options.setting(parser, "--jobs", about, type=options.within(int, 1, 61), metavar="N")
    sheet_flags.add_sheet_flags(parser)
    options.add_backend(parser)


def _open(arguments: Namespace, duties: Duties) -> JsonLines | EnquirySheet:
    name, path = arguments.file, Path(arguments.file)
    open_file: Opener = lambda: path.open("rb")  # noqa: E731
    if name == "-" or path.is_fifo() or path.is_char_device():  # these cannot be read twice
        data = sys.stdin.buffer.read() if name == "-" else path.read_bytes()
        open_file = lambda: BytesIO(data)  # noqa: E731
    hints = sheet_flags.hints_of(arguments, duties)._replace(values=sheet_flags.values_of(arguments, duties))
    return open_enquiries(name, open_file, duties, hints)


def _service_of(arguments: Namespace) -> Service:
    """In a worker. The first process has already given the warnings that come with loading."""
    logging.basicConfig(format="shaftwise: %(message)s", level=logging.ERROR)
    return options.backend(arguments).service


def run(parser: ArgumentParser, words: list[str]) -> int:
    _configure(parser)
    words = with_negatives_attached(words)
    arguments, inputs = parser.parse_known_args(words)
    if not (arguments.file or arguments.template):
        parser.error("give a FILE, or --template FAMILY")
    service, duties = options.backend(arguments)
    if inputs:
        arguments = sheet_flags.parse_with_inputs(parser, words, duties)
    if (path := arguments.output) and path.suffix.lower() not in SUFFIXES:
        raise ShaftwiseError(f"{path}: the name must end in .csv or .xlsx")
    check_outputs(arguments, arguments.file)
    if arguments.template:
        family = service.list_families(options.family_named(arguments.template, duties)).families[0]
        write_template(family.name, inputs_from(family.inputs), path)
        return PASSED
    enquiries, counts = _open(arguments, duties), Counter[str]()
    for notice in enquiries.notices:
        complain(f"{arguments.file}: {notice}")
    workers = None if arguments.server else Workers(partial(_service_of, arguments), arguments.jobs)
    render = partial(as_json, indent=None) if arguments.json else None
    with ExitStack() as stack:
        file = stack.enter_context(stack.enter_context(replacing(path)).open("wb")) if path else None
        output = Output(file, path.suffix.lower()) if file else None
        rows = stack.enter_context(closing(answer_list(enquiries, service, output, render, workers)))
        quiet = (not path and sys.stdout.isatty()) or None
        bar = tqdm(rows, total=enquiries.count, unit=" duties", delay=_PROGRESS_AFTER_S, leave=False, disable=quiet)
        for enquiry, outcome in stack.enter_context(bar):
            counts[outcome.cells["status"]] += 1
            counts["failed"] += bool(outcome.error and not outcome.error["violations"])
            if arguments.json:
                print(outcome.rendered or _json_error(enquiry, outcome))
            elif outcome.error or not path:
                say([_text_line(enquiry, outcome)])
    tally = [f"{counts[status]} {status}" for status in ("OK", "REVIEW", "NO_MATCH", "ERROR") if counts[status]]
    complain(f"{enquiries.count} duties" + ": " * bool(tally) + ", ".join(tally))
    return FAILED if counts["failed"] else BAD_INPUT if counts["ERROR"] else NO_MATCH if counts["NO_MATCH"] else PASSED


def _json_error(enquiry: Enquiry, outcome: Outcome) -> str:
    return json.dumps({"line": enquiry.line, "reference": enquiry.reference, "error": outcome.error})


def _text_line(enquiry: Enquiry, outcome: Outcome) -> str:
    cells = outcome.cells
    used = f"{cells['utilisation']:.0%}" if cells["utilisation"] is not None else ""
    found = f"{cells['order_code']}  {outcome.governing} {used}  " if cells["part"] else ""
    told = cells["error"] or found + cells["warnings"]
    return f"{enquiry.place:>5}  {enquiry.reference:<12}  {cells['status']:<8}  {told}"
