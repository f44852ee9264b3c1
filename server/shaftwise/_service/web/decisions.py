"""Past decisions: finding them in the trace log, and asking why not."""

import logging
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from shaftwise._audit.trains import why_not_in_train
from shaftwise._audit.why_not import why_not
from shaftwise._decider import Decider
from shaftwise._errors import ShaftwiseError, quoted, refusal
from shaftwise._models.train import TRAIN
from shaftwise._reports.sheet import duty_rows
from shaftwise._service.web.desk import Desk
from shaftwise._service.web.entered import Entered
from shaftwise._service.web.views import View, render
from shaftwise._trace import reader
from shaftwise._trace.entry import Entry
from shaftwise._trace.log import rotated

_MOST_LISTED = 50
_logger = logging.getLogger("shaftwise")


@dataclass(frozen=True)
class Decisions:
    desk: Desk
    log: Path | None
    caller: str
    """A caller with a name sees only their own decisions. Without tokens or certificates nobody has one."""

    def view(self, entered: Entered) -> View:
        titles = {name: family.title for name, family in self.desk.families.items()} | {TRAIN: "Drive train"}
        if entered.get("id"):
            return self._one(self._find(entered.get("id")), entered.get("why_not"), titles)
        words = entered.get("find").casefold().split()
        found = deque((entry for entry in self._entries() if _fits(entry, words)), _MOST_LISTED + 1)
        names = {"entries": list(reversed(found))[:_MOST_LISTED], "more": len(found) > _MOST_LISTED}
        html = render("decisions.html", **names, find=entered.get("find"), titles=titles, whose=self)
        return View(html)

    def _entries(self) -> Iterator[Entry]:
        if self.log and any(rotated(self.log, age).is_file() for age in (0, 1)):
            entries = reader.entries(self.log, _logger.debug)
            yield from (entry for entry in entries if not self.caller or entry.get("caller") == self.caller)

    def _find(self, trace_id: str) -> Entry:
        if entry := next((entry for entry in self._entries() if entry["trace_id"] == trace_id), None):
            return entry
        raise refusal("decision", f"{quoted(trace_id)} is not among the decisions that you can see")

    def _one(self, entry: Entry, subject: str, titles: dict[str, str]) -> View:
        family, request, answered = entry["family"], entry["request"], "errors" not in entry["outcome"]
        lines, fault, by_todays_rules = [], "", False
        if subject and self.log:
            today = self.desk.knowledge
            revision = entry["knowledge_revision"]
            then = today if revision == today.revision else reader.knowledge_at(self.log, revision)
            explain, by_todays_rules = why_not_in_train if family == TRAIN else why_not, then is None
            try:
                lines = list(explain(entry, subject, Decider(then or today)))
            except ShaftwiseError as error:
                fault = str(error)
        names = {
            "duty": list(_rows(request, family)) if answered else [],
            "link": Entered.of_request(request, family, entry.get("verify", "")).link() if answered else "",
            "subjects": self._subjects(entry),
            "why": {"subject": subject, "lines": lines, "fault": fault, "by_todays_rules": by_todays_rules},
        }
        return View(render("decision.html", entry=entry, titles=titles, **names))

    def _subjects(self, entry: Entry) -> list[str]:
        names = {each["family"] for each in (entry, *entry.get("connections", ()))} & self.desk.families.keys()
        families = [self.desk.knowledge.family(name) for name in sorted(names)]
        parts = [part.name for family in families for part in family.parts]
        return parts + sorted({rule for family in families for rule in family.rules.by_id})


def _fits(entry: Entry, words: list[str]) -> bool:
    outcome = entry["outcome"]
    texts = [entry[name] for name in ("reference", "trace_id", "family")] + [entry["time"][:10], outcome["status"]]
    text = " ".join((*texts, *outcome.get("parts", ())[: None if entry["family"] == TRAIN else 1])).casefold()
    return all(word in text for word in words)


def _rows(request: Entry, family: str) -> Iterator[tuple[str, str]]:
    if family != TRAIN:
        yield from duty_rows(request[family], {each["field"]: each["text"] for each in request.get("conversions", ())})
        return
    for number, element in enumerate(request[TRAIN], 1):
        for kind, given in element.items():
            stated = ", ".join(f"{name.lower()} {value}" for name, value in duty_rows(given, {}))
            yield f"{number}. {kind.capitalize()}", stated
