"""Replay and why-not for a train, whose entry holds a plain decision for each connection."""

from collections.abc import Iterator

from shaftwise._audit.replay import Difference, replay, summary
from shaftwise._audit.why_not import why_not
from shaftwise._decider import Decider, failure_outcome
from shaftwise._errors import ShaftwiseError, did_you_mean
from shaftwise._formats.requests import Reading
from shaftwise._models.quantities import compact
from shaftwise._models.request import in_full
from shaftwise._trace.entry import Entry
from shaftwise._train.deciding import TrainDecision, decide_train


def as_decision(entry: Entry, connection: Entry) -> Entry:
    """A connection, or a family that it passed over, as the entry that a plain request would have left."""
    return {name: value for name, value in entry.items() if name != "connections"} | connection


def _again(entry: Entry, decider: Decider) -> TrainDecision:
    return decide_train(decider, Reading(in_full(entry["request"])))


def replay_train(entry: Entry, decider: Decider) -> Difference | None:
    before = entry["outcome"]
    if entry.get("unreadable"):
        return None
    try:
        now = _again(entry, decider).entry()
    except ShaftwiseError as error:
        after = failure_outcome(error)
        return None if after["status"] == before["status"] else Difference(before, after, "", after["errors"][0])
    after = now["outcome"]
    if "errors" in before:
        return Difference(before, after, "", "the request now gets an answer")
    for old, new in zip(entry["connections"], now["connections"], strict=True):
        name, was, is_now = old["name"], old["family"] or "no family", new["family"] or "no family"
        if was != is_now:
            return Difference(before, after, "", f"{name} had {was}, and has {is_now}. {new['verdicts'].get(was, '')}")
        if "outcome" in old and summary(old["outcome"]) != summary(new["outcome"]):
            own = replay(as_decision(entry, old), decider)
            cause = own.cause if own else "the train brings it another duty"
            return Difference(before, after, own.rule if own else "", f"at {name}, {cause}")
    if summary(before) == summary(after):
        return None
    rule = min(before["warnings"].keys() ^ after["warnings"].keys(), default="")
    return Difference(before, after, rule, after["warnings"].get(rule, "it warned, and does not now"))


def why_not_in_train(entry: Entry, subject: str, decider: Decider) -> Iterator[str]:
    knowledge, outcome = decider.knowledge, entry["outcome"]
    if "errors" in outcome:
        yield from why_not(entry, subject, decider)
        return
    own = knowledge.train.rules
    if subject in (*own.rules.by_id, *outcome["warnings"], *(original.id for original, _ in own.overrides)):
        yield from _own_rule(entry, subject, decider)
        return
    families = [family.name for family in knowledge.families() if subject in (family.name, *family.rules.by_id)]
    families += [knowledge.parts[compact(subject)][0].name] if compact(subject) in knowledge.parts else []
    families += [each["family"] for each in entry["connections"] if subject in each.get("outcome", {}).get("parts", ())]
    if not families:
        known = [*knowledge.duties, *own.rules.by_id, *(part.name for _, part in knowledge.parts.values())]
        raise ShaftwiseError(f"{subject} is no family, part or rule{did_you_mean(subject, known)}")
    for connection in entry["connections"]:
        yield f"At {connection['name']}:"
        tried = [each for each in (connection, *connection["passed_over"]) if each["family"] in families]
        if tried and subject not in knowledge.duties:
            yield from (f"  {line}" for line in why_not(as_decision(entry, tried[0]), subject, decider))
        else:
            verdicts = connection["verdicts"]
            yield from (f"  {name}, {verdicts[name]}" for name in dict.fromkeys(families) if name in verdicts)


def _own_rule(entry: Entry, subject: str, decider: Decider) -> Iterator[str]:
    outcome, rule = entry["outcome"], decider.knowledge.train.rules.rules.by_id.get(subject)
    yield from [f"{rule.id}: {rule.title} ({rule.source})"] if rule else []
    if subject in outcome["warnings"]:
        yield f"It did fire: {outcome['warnings'][subject]}"
        return
    if rule is None:
        yield f"{subject} did not fire: a house rule disables it."
        return
    train = _again(entry, decider).answer
    fired = [finding.text for finding in train.findings if finding.rule == subject]
    fired += [f"{each.text}: {each.value}" for each in train.assumptions if each.rule == subject]
    fired += [f"{step.title}: {step.result}" for step in train.torsion.steps if step.rule == subject]
    if fired:
        yield from (f"It did fire: {text}" for text in fired)
    elif train.unchecked and not any(name.startswith(("connection.", "screen.")) for name in rule.reads):
        yield f"The torsional screen was not made. It needs {', '.join(train.unchecked[0].missing)}."
    else:
        yield "The answer shows nothing of it. It needs:"
        yield f"  {rule.when.text if rule.when else ', '.join(rule.reads)}"
        if frequencies := ", ".join(f"{value:.4g}" for value in outcome["natural_frequencies_hz"]):
            yield f"The natural frequencies are {frequencies} Hz."
