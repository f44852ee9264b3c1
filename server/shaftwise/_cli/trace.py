"""`shaftwise trace`."""

import json
import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from pathlib import Path

from shaftwise._audit.replay import replay, with_part_detail
from shaftwise._audit.trains import as_decision, replay_train, why_not_in_train
from shaftwise._audit.why_not import why_not
from shaftwise._cli import options
from shaftwise._cli.console import NO_MATCH, PASSED, complain, say
from shaftwise._decider import Decider
from shaftwise._errors import ShaftwiseError
from shaftwise._knowledge.base import Knowledge
from shaftwise._knowledge.rule import FINDINGS
from shaftwise._models.train import TRAIN
from shaftwise._reports import trace_views
from shaftwise._reports.train_trace import train_view
from shaftwise._trace import reader
from shaftwise._trace.entry import Entry
from shaftwise._trace.log import default_path

_STATUSES = ("ok", "review", "no_match", "refused", "error")
_SPANS = {"m": "minutes", "h": "hours", "d": "days", "w": "weeks"}


def _moment(text: str, end_of_day: bool = False) -> str:
    """In the log's own notation, which sorts as text."""
    try:
        if span := re.fullmatch(r"(\d{1,4})([mhdw])", text):
            moment = datetime.now(UTC) - timedelta(**{_SPANS[span[2]]: int(span[1])})
        else:
            moment = datetime.fromisoformat(text) + timedelta(days=end_of_day and len(text) <= 10)
        return moment.replace(tzinfo=moment.tzinfo or UTC).astimezone(UTC).isoformat(timespec="milliseconds")
    except (ValueError, OverflowError):
        raise ArgumentTypeError(
            f"{text!r} is not a time; write 2026-03-01, 2026-03-01T14:30, or 7d for a week ago"
        ) from None


def run(parser: ArgumentParser, words: list[str]) -> int:
    actions = parser.add_subparsers(required=True, metavar="list|show|why-not|replay")
    listing = actions.add_parser("list", help="find decisions")
    show = actions.add_parser("show", help="one decision, in firing order")
    why = actions.add_parser("why-not", help="why a part was passed over, or a rule did not fire")
    again = actions.add_parser("replay", help="run logged requests on today's rules; exit 1 if any would change")
    again.add_argument("log", nargs="?", type=Path, metavar="LOG", help="the same as --trace-log")
    for action in (listing, again):
        action.add_argument("--reference", metavar="TEXT", help="the reference holds this text, in any letter case")
        action.add_argument("--family", help="only this family")
        action.add_argument("--status", choices=_STATUSES, type=lambda text: text.lower().removeprefix("status_"))
        action.add_argument("--rule", metavar="ID", help="this rule fired; a note or a warning, if it was raised")
        action.add_argument("--since", type=_moment, metavar="TIME", help="a date or time (UTC), or such as 7d")
        action.add_argument("--until", type=lambda text: _moment(text, end_of_day=True), metavar="TIME")
    for action in (show, why):
        action.add_argument("id", metavar="ID", help="a trace id, its start, or a reference")
    why.add_argument("subject", metavar="PART|RULE")
    view = show.add_mutually_exclusive_group()
    view.add_argument("--tree", metavar="FACT", help="as a tree, back from this fact to the inputs")
    view.add_argument("--failures", action="store_true", help="only what failed, warned or went unchecked")
    for group in (listing, view):
        group.add_argument("--json", action="store_true", help="print the log's own lines")
    for action in (show, why, again):
        options.add_knowledge(action)
    for action, act in ((listing, _list), (show, _show), (why, _why_not), (again, _replay)):
        options.add_trace_log(action, writing=False)
        action.set_defaults(act=act)
    return options.parse_actions(parser, words or ["list"])


def _log(arguments: Namespace) -> Path:
    return getattr(arguments, "log", None) or arguments.trace_log or default_path()


def _wanted(entry: Entry, arguments: Namespace) -> bool:
    outcome, decisions = entry["outcome"], [entry, *(c for c in entry.get("connections", ()) if "outcome" in c)]
    fired = [firing["rule"] for each in decisions for firing in each["firings"] if firing["kind"] not in FINDINGS]
    fired += [rule for each in decisions for key in ("notes", "warnings") for rule in each["outcome"].get(key, ())]
    return (
        (arguments.reference or "").casefold() in entry["reference"].casefold()
        and arguments.family in (None, *(each["family"] for each in decisions))
        and arguments.status in (None, outcome["status"])
        and arguments.rule in (None, *fired)
        and (arguments.since or "") <= entry["time"] < (arguments.until or "~")
    )


def _list(arguments: Namespace) -> int:
    count = 0
    for entry in reader.entries(_log(arguments), complain):
        if _wanted(entry, arguments):
            count += 1
            say([json.dumps(entry) if arguments.json else trace_views.summary(entry)])
    if not count:
        complain("no decision in the log fits")
    return PASSED


def _show(arguments: Namespace) -> int:
    entry = reader.find(_log(arguments), arguments.id, complain)
    if arguments.json:
        print(json.dumps(entry, indent=2))
        return PASSED
    knowledge = None if arguments.failures else _then(entry, arguments)
    if entry["family"] == TRAIN:
        in_full = not (arguments.failures or arguments.tree)
        say(train_view(entry, lambda each: _view(as_decision(entry, each), arguments, knowledge), in_full))
    else:
        say(_view(entry, arguments, knowledge))
    return PASSED


def _view(entry: Entry, arguments: Namespace, knowledge: Knowledge | None) -> Iterator[str]:
    if arguments.failures:
        return trace_views.failures(entry)
    if knowledge:
        entry = with_part_detail(entry, Decider(knowledge))
    return (
        trace_views.tree(entry, arguments.tree, knowledge) if arguments.tree else trace_views.in_order(entry, knowledge)
    )


def _then(entry: Entry, arguments: Namespace) -> Knowledge | None:
    """The knowledge that made a decision."""
    if stored := reader.knowledge_at(_log(arguments), entry["knowledge_revision"]):
        return stored
    today = Knowledge.load(arguments.knowledge)
    return today if today.revision == entry["knowledge_revision"] else None


def _why_not(arguments: Namespace) -> int:
    entry = reader.find(_log(arguments), arguments.id, complain)
    knowledge = _then(entry, arguments)
    if knowledge is None:
        knowledge = Knowledge.load(arguments.knowledge)
        revision = entry["knowledge_revision"]
        say([f"CAUTION: revision {revision} is not stored beside the log, so this is by today's rules."])
        say(trace_views.failures(entry))
    say((why_not_in_train if entry["family"] == TRAIN else why_not)(entry, arguments.subject, Decider(knowledge)))
    return PASSED


def _replay(arguments: Namespace) -> int:
    decider, count, changed, unreadable = Decider(Knowledge.load(arguments.knowledge)), 0, 0, []

    def passed_over(message: str) -> None:
        unreadable.append(message)
        complain(message)

    for entry in reader.entries(_log(arguments), passed_over):
        if _wanted(entry, arguments):
            count += 1
            if difference := (replay_train if entry["family"] == TRAIN else replay)(entry, decider):
                changed += 1
                say(trace_views.change(entry, *difference))
    if unreadable and not count:
        raise ShaftwiseError(f"{_log(arguments)} holds no decision to replay")
    say([f"{changed} of {count} decisions would change on revision {decider.knowledge.revision}."])
    return NO_MATCH if changed else PASSED
