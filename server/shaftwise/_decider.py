"""The way of a request at one revision of the knowledge: validate, decide, log."""

import logging
import os
import threading
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from datetime import UTC, datetime
from typing import Any

from google.protobuf.message import Message

from shaftwise import _limits
from shaftwise._engine.records import briefly
from shaftwise._engine.refusals import check_duty
from shaftwise._engine.selector import Decision, Selector
from shaftwise._errors import InvalidRequestError, RuleError, ShaftwiseError, Violation
from shaftwise._formats.requests import Reading, read_request
from shaftwise._knowledge.base import Knowledge
from shaftwise._models.doubts import doubts_by_kind, without_doubts
from shaftwise._models.request import Request, as_mapping, family_of, is_brief, validate
from shaftwise._trace.entry import FORMAT, Entry, bounded, firings_of, outcome_of
from shaftwise._trace.log import TraceLog

AnyRequest = Message | Mapping[str, Any] | Reading

_logger = logging.getLogger("shaftwise")


class Decider:
    def __init__(self, knowledge: Knowledge, log: TraceLog | None = None) -> None:
        self.knowledge, self.log = knowledge, log
        self._selectors: dict[str, Selector] = {}
        self._lock = threading.Lock()

    def selector(self, family: str) -> Selector:
        if family not in self._selectors:
            with self._lock:
                if family not in self._selectors:
                    self._selectors[family] = Selector(self.knowledge.family(family), self.knowledge.prices)
        return self._selectors[family]

    def read(self, request: AnyRequest) -> Reading:
        if isinstance(request, Reading):
            return request
        if not isinstance(request, Message):
            return read_request(request, self.knowledge.duties)
        fields = as_mapping(request)
        # A Struct is as loosely typed as a file, so it is read like one.
        return read_request(fields, self.knowledge.duties) if "custom" in fields else Reading(fields)

    def validate(self, fields: Mapping[str, Any], known: Iterable[Violation] = ()) -> Request:
        return validate(
            without_doubts(fields),
            self.knowledge.duties,
            lambda name, *rest: check_duty(self.knowledge.family(name), *rest),
            known,
        )

    def decide(self, request: AnyRequest, part: str | None = None, caller: str = "") -> Decision:
        """Recommend; or, given a part, verify it. Whatever happens is logged."""
        reading = self.read(request)
        part = None if part is None else str(part).encode(errors="replace").decode()  # no lone surrogate can be logged
        with self.recording(reading, family_of(reading.fields, self.knowledge.duties), caller) as entry:
            if part is not None:
                entry["verify"] = bounded(part)
            decision = self._decide(reading, part)
            decision.answer.update({"trace_id": entry["trace_id"], "knowledge_revision": self.knowledge.revision})
            if self.log:
                entry.update(request=reading.fields, firings=firings_of(decision), outcome=outcome_of(decision))
            return decision._replace(answer=briefly(decision.answer)) if is_brief(reading.fields) else decision

    @contextmanager
    def recording(self, reading: Reading, family: str, caller: str) -> Iterator[Entry]:
        """The start of a log entry, for the caller to complete. A failure is logged in its place, and gets its id."""
        started, fields, trace_id = time.perf_counter(), reading.fields, os.urandom(8).hex()
        entry: Entry = {
            "format": FORMAT,
            "trace_id": trace_id,
            "time": datetime.now(UTC).isoformat(timespec="milliseconds"),
            "reference": bounded(str(fields.get("reference", ""))),
            "caller": caller,
            "family": family,
            "knowledge_revision": self.knowledge.revision,
        }
        if reading.violations:
            entry["unreadable"] = True  # the fault lay in the typed text, which the logged request does not hold
        try:
            yield entry
        except Exception as error:
            failure = _as_failure(error, trace_id)
            entry.update(request=bounded(fields), firings=[], outcome=failure_outcome(failure))
            raise failure from (None if failure is error else error)
        finally:
            if self.log and "outcome" in entry:
                entry["duration_ms"] = round((time.perf_counter() - started) * 1000, 3)
                self.log.write(entry, self.knowledge)

    def _decide(self, reading: Reading, part: str | None) -> Decision:
        known = reading.violations + ([Violation("part", "is required")] if part == "" else [])
        if len(part or "") > _limits.TEXT_CHARACTERS:
            known.append(Violation("part", f"is longer than the limit of {_limits.TEXT_CHARACTERS} characters"))
        doubts = doubts_by_kind(reading.fields, known)
        request = self.validate(reading.fields, known)
        if doubts:
            request = replace(request, doubts=tuple(doubts.items()))
        selector = self.selector(request.family)
        decision = selector.recommend(request) if part is None else selector.verify(request, part)
        options = request.options
        decision.answer.update({"reference": options.reference, "conversions": list(options.conversions)})
        return decision


def _as_failure(error: Exception, trace_id: str) -> ShaftwiseError:
    if not isinstance(error, ShaftwiseError):
        _logger.error("unexpected error in decision %s: %s: %s", trace_id, type(error).__name__, error)
        _logger.debug("its traceback", exc_info=error)
        error = RuleError(f"an unexpected error ({type(error).__name__}) left this request without an answer")
    error.trace_id = trace_id
    return error


def failure_outcome(error: ShaftwiseError) -> Entry:
    if isinstance(error, InvalidRequestError):
        return {"status": "refused", "errors": bounded(list(map(str, error.violations)))}
    return {"status": "error", "errors": [bounded(str(error))]}
