"""Answers an enquiry list: for the command line, and for any other caller.

enquiries = open_enquiries(name, lambda: BytesIO(data), duties, Hints(family))
for row in answer_list(enquiries, configurator, Output(file, ".xlsx")):
    ...  # one of enquiries.count; the file is whole when the loop has ended
"""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import ExitStack, closing
from itertools import islice
from typing import IO, Any, NamedTuple, Protocol

from shaftwise._errors import InvalidRequestError, RuleError, ShaftwiseError, UnavailableError, item_error
from shaftwise._formats.enquiries import Enquiry, EnquirySheet, JsonLines
from shaftwise._formats.requests import Reading
from shaftwise._reports.results import result_cells
from shaftwise._reports.trains import TrainService, answer_train, is_train
from shaftwise._reports.workbooks import answered_file
from shaftwise.v1.configurator_pb2 import RecommendResponse, RecommendTrainResponse

_CHUNK_ROWS = 100
_CHUNKS_A_WORKER = 3
_ROWS_THAT_PAY_FOR_A_WORKER = 1000


class Service(TrainService, Protocol):
    def recommend(self, request: Reading, /) -> RecommendResponse: ...


Render = Callable[[RecommendResponse | RecommendTrainResponse], str]


class Output(NamedTuple):
    file: IO[bytes]
    suffix: str
    """.csv or .xlsx"""


class Workers(NamedTuple):
    start: Callable[[], Service]
    """Makes the service in a new process. It must be picklable, like a `Render` that goes with it."""
    most: int | None = None
    """None stands for the machine's cores."""


class Outcome(NamedTuple):
    cells: dict[str, Any]
    """By result column."""
    error: dict[str, Any] | None = None
    """The fields of the contract's ItemError."""
    rendered: str = ""
    governing: str = ""
    """The governing check in words."""


def answer_list(
    enquiries: EnquirySheet | JsonLines,
    service: Service,
    output: Output | None = None,
    render: Render | None = None,
    workers: Workers | None = None,
) -> Generator[tuple[Enquiry, Outcome], None, None]:
    """The rows in order. Without `render`, which is given each whole answer, only the first part is worked out."""
    count = min(workers.most or _cores(), enquiries.count // _ROWS_THAT_PAY_FOR_A_WORKER) if workers else 0
    with ExitStack() as stack:
        write = stack.enter_context(answered_file(*output, enquiries)) if output else None
        rows: Iterable[tuple[Enquiry, Outcome]]
        if workers and count > 1:
            rows = stack.enter_context(closing(_in_parallel(iter(enquiries), workers, count, render)))
        else:
            rows = ((enquiry, _answer(service, enquiry.reading, render)) for enquiry in enquiries)
        for enquiry, outcome in rows:
            if write:
                write(enquiry, outcome.cells)
            yield enquiry, outcome


def _answer(service: Service, reading: Reading, render: Render | None) -> Outcome:
    if render is None:
        reading.fields.setdefault("limit", 1)
    try:
        answer = answer_train(service, reading) if is_train(reading) else service.recommend(reading)
    except (InvalidRequestError, RuleError) as error:
        return Outcome(result_cells(error), item_error(error))
    cells = result_cells(answer)
    return Outcome(cells, None, render(answer) if render else "", _subject(answer, cells["governing_check"]))


def _subject(answer: RecommendResponse | RecommendTrainResponse, rule: str) -> str:
    each = [answer] if isinstance(answer, RecommendResponse) else [own.answer for own in answer.connections]
    checks = (check for own in each for part in own.recommendations[:1] for check in part.checks)
    return next((check.subject for check in checks if check.rule == rule), "")


def _cores() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(usable, 61)  # Windows can wait for no more


def _in_parallel(
    enquiries: Iterator[Enquiry], workers: Workers, count: int, render: Render | None
) -> Generator[tuple[Enquiry, Outcome], None, None]:
    """Only a few chunks are under way at a time, so memory does not grow with the list."""
    pool = ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), _follow_parent)
    pending: deque[tuple[list[Enquiry], Future[list[Outcome] | str]]] = deque()
    try:
        while True:
            while len(pending) < count * _CHUNKS_A_WORKER and (chunk := list(islice(enquiries, _CHUNK_ROWS))):
                readings = [enquiry.reading for enquiry in chunk]
                pending.append((chunk, pool.submit(_answer_chunk, workers.start, readings, render)))
            if not pending:
                return
            chunk, future = pending.popleft()
            if isinstance(outcomes := future.result(), str):
                raise ShaftwiseError(outcomes)
            yield from zip(chunk, outcomes, strict=True)
    except BrokenProcessPool:
        raise UnavailableError("a worker process ended unexpectedly; try again with --jobs 1") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _follow_parent() -> None:
    """The parent handles Ctrl-C; and if it is killed, no worker stays behind."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if parent := multiprocessing.parent_process():

        def wait() -> None:
            parent.join()
            os._exit(1)

        threading.Thread(target=wait, daemon=True).start()


_service: Service | None = None


def _answer_chunk(start: Callable[[], Service], readings: list[Reading], render: Render | None) -> list[Outcome] | str:
    """An error that ends the run comes back as its message, since not every one survives pickling."""
    global _service
    try:
        _service = _service or start()
        return [_answer(_service, reading, render) for reading in readings]
    except ShaftwiseError as error:
        return str(error)
