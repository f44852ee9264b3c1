"""`shaftwise batch`."""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from io import BytesIO
from pathlib import Path
from typing import Any

from shaftwise._cli import options
from shaftwise._cli.console import BAD_INPUT, FAILED, NO_MATCH, PASSED, as_json, complain, say
from shaftwise._cli.outputs import check_outputs
from shaftwise._errors import InvalidRequestError, RuleError, ShaftwiseError, item_error
from shaftwise._formats.enquiries import Enquiry, EnquirySheet, JsonLines, holds_json_lines
from shaftwise._formats.tables import Opener
from shaftwise._listing import inputs_from
from shaftwise._models.inputs import Duties
from shaftwise._reports.results import result_cells
from shaftwise._reports.workbooks import result_file, write_template
from shaftwise.v1 import answer_pb2
from shaftwise.v1.configurator_pb2 import RecommendResponse

_PROGRESS_AFTER_S = 1


def _configure(parser: ArgumentParser) -> None:
    parser.epilog = (
        "Exit status: 0 every duty has a part, 1 some have none, 2 some are bad input, 3 some got no answer."
    )
    parser.add_argument("file", nargs="?", metavar="FILE", help="one duty a row, or one request a line; - is stdin")
    parser.add_argument("--family", help="the family of rows that name none")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FILE", help="write your columns and the results: CSV or XLSX"
    )
    parser.add_argument("--json", action="store_true", help="print one JSON line for each duty, in order")
    parser.add_argument("--template", metavar="FAMILY", help="write an empty sheet, to --output or as CSV to stdout")
    parser.add_argument("--sheet", metavar="NAME", help="the worksheet to read, if not the likeliest")
    parser.add_argument("--encoding", metavar="NAME", help="of a CSV file that is not Unicode, such as cp1250")
    parser.add_argument("--decimal", choices=[".", ","], metavar="MARK", help="the decimal mark, to settle 1.480")
    options.add_backend(parser)


def _open(arguments: Namespace, duties: Duties) -> JsonLines | EnquirySheet:
    name, path = arguments.file, Path(arguments.file)
    open_file: Opener = lambda: path.open("rb")  # noqa: E731
    if name == "-" or path.is_fifo():  # these cannot be read twice
        data = sys.stdin.buffer.read() if name == "-" else path.read_bytes()
        open_file = lambda: BytesIO(data)  # noqa: E731
    family = options.family_named(arguments.family, duties) if arguments.family else None
    if holds_json_lines(name, open_file):
        return JsonLines(name, open_file, duties, family, arguments.encoding)
    return EnquirySheet(name, open_file, duties, family, arguments.encoding, arguments.decimal, arguments.sheet)


def run(parser: ArgumentParser, words: list[str]) -> int:
    _configure(parser)
    arguments = parser.parse_args(words)
    check_outputs(arguments, arguments.file)
    if arguments.template:
        service, duties = options.backend(arguments)
        family = service.list_families(options.family_named(arguments.template, duties)).families[0]
        write_template(family.name, inputs_from(family.inputs), arguments.output)
        return PASSED
    if not arguments.file:
        parser.error("give a FILE, or --template FAMILY")
    backend, duties = options.backend(arguments)
    enquiries, counts = _open(arguments, duties), Counter[str]()
    for notice in enquiries.notices:
        complain(f"{arguments.file}: {notice}")
    with ExitStack() as stack:
        write = stack.enter_context(result_file(arguments.output, enquiries)) if arguments.output else None
        for enquiry in _with_progress(enquiries, enquiries.count, quiet=not write and sys.stdout.isatty()):
            result = _answer(backend, enquiry, whole=arguments.json)
            cells = result_cells(result) if result else {}
            counts.update([cells["status"], *["failed"] * isinstance(result, RuleError)] if result else [])
            if write:
                write(enquiry, cells)
            if result and arguments.json:
                print(_json_line(enquiry, result))
            elif result and (not write or cells["error"]):
                say([_text_line(enquiry, cells)])
    tally = [f"{counts[status]} {status}" for status in ("OK", "REVIEW", "NO_MATCH", "ERROR") if counts[status]]
    complain(f"{enquiries.count} duties" + ": " * bool(tally) + ", ".join(tally))
    return FAILED if counts["failed"] else BAD_INPUT if counts["ERROR"] else NO_MATCH if counts["NO_MATCH"] else PASSED


def _with_progress(enquiries: Iterable[Enquiry], count: int, quiet: bool) -> Iterator[Enquiry]:
    from tqdm import tqdm

    with tqdm(total=count, unit=" duties", delay=_PROGRESS_AFTER_S, leave=False, disable=quiet or None) as bar:
        for enquiry in enquiries:
            yield enquiry
            bar.update(enquiry.reading is not None)


def _answer(backend: Any, enquiry: Enquiry, whole: bool) -> RecommendResponse | ShaftwiseError | None:
    if enquiry.reading is None:
        return None
    if not whole:
        enquiry.reading.fields.setdefault("limit", 1)  # only the first part is shown
    try:
        answer: RecommendResponse = backend.recommend(enquiry.reading)
    except (InvalidRequestError, RuleError) as error:
        return error
    if enquiry.unread:
        text = f"The column {' and '.join(enquiry.unread)} was not understood, so its value was not checked."
        answer.findings.add(rule="unread_column", severity=answer_pb2.SEVERITY_WARNING, text=text, source="Shaftwise")
        if answer.status == answer_pb2.STATUS_OK:
            answer.status = answer_pb2.STATUS_REVIEW
    return answer


def _reference(enquiry: Enquiry) -> str:
    return str(enquiry.reading.fields.get("reference", "")) if enquiry.reading else ""


def _json_line(enquiry: Enquiry, result: RecommendResponse | ShaftwiseError) -> str:
    if isinstance(result, ShaftwiseError):
        return json.dumps({"line": enquiry.line, "reference": _reference(enquiry), "error": item_error(result)})
    return as_json(result, indent=None)


def _text_line(enquiry: Enquiry, cells: dict[str, Any]) -> str:
    used = f"{cells['utilisation']:.0%}" if cells["utilisation"] is not None else ""
    found = f"{cells['order_code']}  {cells['governing_check']} {used}" if cells["part"] else cells["warnings"]
    return f"{enquiry.line:>5}  {_reference(enquiry):<12}  {cells['status']:<8}  {cells['error'] or found}"
