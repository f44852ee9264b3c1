"""Runs a logged request on other rules, and finds where the two decisions part."""

import json
from typing import Any, NamedTuple

from shaftwise._decider import Decider, failure_outcome
from shaftwise._engine.assessment import assess
from shaftwise._engine.selector import Decision
from shaftwise._errors import ShaftwiseError
from shaftwise._formats.requests import Reading
from shaftwise._knowledge.rule import FINDINGS, Rule
from shaftwise._models.quantities import precise
from shaftwise._models.request import in_full
from shaftwise._trace.entry import Entry, firings_of, outcome_of


class Difference(NamedTuple):
    before: Entry
    after: Entry
    rule: str
    """The first rule at which they part; empty when no rule is the cause."""
    cause: str


def summary(outcome: Entry) -> tuple[Any, ...]:
    return outcome["status"], outcome.get("parts"), outcome.get("order_code"), sorted(outcome.get("warnings", ()))


def replay(entry: Entry, decider: Decider) -> Difference | None:
    before = entry["outcome"]
    if entry.get("unreadable"):
        return None
    try:
        decision = decider.decide(Reading(in_full(entry["request"])), entry.get("verify"))
    except ShaftwiseError as error:
        after = failure_outcome(error)
        return None if after["status"] == before["status"] else Difference(before, after, "", after["errors"][0])
    after = outcome_of(decision)
    if summary(before) == summary(after):
        return None
    if "errors" in before:
        return Difference(before, after, "", "the request now gets an answer")
    return Difference(before, after, *_parting(entry, decision, after, decider))


def _parting(entry: Entry, decision: Decision, after: Entry, decider: Decider) -> tuple[str, str]:
    """The earliest changed firing among those that lead to the change, so that an unrelated edit is not blamed."""
    old = {firing["rule"]: firing for firing in entry["firings"]}
    new = {firing["rule"]: firing for firing in json.loads(json.dumps(firings_of(decision)))}
    rules = decision.chain.family.rules
    order = [*(rule.id for rule in rules.ordered), *(name for name in old if name not in rules.by_id)]
    changes = {name: cause for name in order if (cause := _change(old.get(name), new.get(name)))}
    direct, consequence = _direct_causes(entry["outcome"], after, decision, decider)
    upstream = {feeder.id for rule in direct for feeder in rules.leading_to(rule)}
    if culprit := next((name for name in changes if name in upstream), None):
        return culprit, changes[culprit] + consequence
    if consequence:
        return direct[0].id, f"the rule is the same, so the catalog differs{consequence}"
    selecting = [
        name for name in changes if (old.get(name) or new[name])["kind"] not in (*FINDINGS, "suits", "envelope")
    ]
    if culprit := next(iter(selecting or changes), None):
        return culprit, changes[culprit]
    return "", "no rule differs, so a catalog or a price does"


def _change(old: Entry | None, new: Entry | None) -> str:
    if old is None or new is None:
        return "it fires now, and did not" if new else "it fired, and does not now" if old else ""
    if old.get("made") != new.get("made"):
        was, now = old.get("made", {}), new.get("made", {})
        return ", ".join(f"{n} was {precise(was.get(n))} and is {precise(now.get(n))}" for n in was | now)
    return "the rule was changed" if old["hash"] != new["hash"] else ""


def _direct_causes(before: Entry, after: Entry, decision: Decision, decider: Decider) -> tuple[list[Rule], str]:
    """The rules that act on the first thing that differs, and what they do to a part that used to pass."""
    chain, rules = decision.chain, decision.chain.family.rules
    parts = {part.name: part for part in decider.selector(chain.family.name).family.parts}
    was, now = next(
        ((a, b) for a, b in zip([*before["parts"], ""], [*after["parts"], ""], strict=False) if a != b), ("", "")
    )
    if was in parts and not (assessment := assess(chain, parts[was])).eligible:
        failed = assessment.excluded_by
        return failed, f"; {was} now fails {failed[0].id}: {failed[0].working(assessment.facts)}"
    if now in before.get("rejected", {}):
        names = list(before["rejected"][now])
    elif was or now:
        names = [rule.id for rule in rules.of_kind("prefer", "rank", "offer", "check")]
    else:
        names = [
            *before["warnings"].keys() ^ after["warnings"].keys(),
            *after["rejected"].get(next(iter(after["parts"]), ""), ()),
        ]
        if before["order_code"] != after["order_code"]:
            names += [rule.id for rule in rules.producers.get("order_code", ())]
    return [rules.by_id[name] for name in names if name in rules.by_id], ""


def with_part_detail(entry: Entry, decider: Decider) -> Entry:
    """An entry whose firings also hold what they read and made for the first part, which the log leaves out."""
    if not entry["outcome"].get("parts"):
        return entry
    decision = decider.decide(Reading(in_full(entry["request"])), entry.get("verify"))
    if summary(outcome_of(decision)) != summary(entry["outcome"]):
        return entry  # another release of the engine decided differently; the log is what counts
    limits = [f"{each['text']} [{each['rule']}]" for each in decision.answer["unchecked"]]
    tried = [
        f"{each['title']} {each['adverse']} [{each['rule']}]"
        for each in decision.answer["assumptions"]
        if each["adverse"]
    ]
    outcome = entry["outcome"] | {"limits": limits, "tried": tried}
    return entry | {"firings": firings_of(decision, for_first_part=True), "outcome": outcome}
