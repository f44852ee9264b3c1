"""Several views of one entry of the trace log."""

from collections.abc import Iterator
from typing import Any

from shaftwise._errors import ShaftwiseError, did_you_mean
from shaftwise._knowledge.base import Knowledge
from shaftwise._knowledge.rule import FINDINGS, Rule
from shaftwise._models.quantities import precise, quantity
from shaftwise._trace.entry import Entry


def _fact(name: str, value: Any) -> str:
    return f"{name} = {quantity(name, value) if isinstance(value, float | int) else precise(value)}"


def _facts(facts: Entry) -> str:
    return ", ".join(_fact(name, value) for name, value in facts.items())


def _result(outcome: Entry) -> str:
    return f"{outcome['status']}: {', '.join(outcome.get('parts') or outcome.get('errors', ())[:1])}".rstrip(": ")


def _duty(entry: Entry) -> Entry:
    duty = entry["request"].get(entry["family"])
    return duty if isinstance(duty, dict) else {}


def _rules(entry: Entry, knowledge: Knowledge | None) -> dict[str, Rule]:
    return knowledge.family(entry["family"]).rules.by_id if knowledge and entry["firings"] else {}


def summary(entry: Entry) -> str:
    outcome = entry["outcome"]
    result = "verify " * ("verify" in entry) + "".join(outcome.get("parts", outcome.get("errors", []))[:1])
    if "connections" in entry:
        result = ", ".join(outcome["parts"])
    time = entry["time"][:19].replace("T", " ")
    subject = f"{entry['reference']:<12}  {entry['family']:<11}"
    return f"{entry['trace_id']}  {time}  {subject}  {outcome['status']:<8}  {result}"


def _heading(entry: Entry) -> Iterator[str]:
    caller = f", by {entry['caller']}" if entry.get("caller") else ""
    yield f"Decision {entry['trace_id']}  {entry['reference']}"
    yield f"  {entry['time']}{caller}, revision {entry['knowledge_revision']}, {entry.get('duration_ms')} ms"
    yield f"Duty ({entry['family']}): {_facts(_duty(entry))}"
    yield f"Outcome: {_result(entry['outcome'])}"
    if reason := entry["outcome"].get("reason"):
        yield f"  {reason}"


def _problems(outcome: Entry) -> Iterator[str]:
    yield from (f"Error: {error}" for error in outcome.get("errors", ()))
    for part, failed in outcome.get("rejected", {}).items():
        yield from (f"Failed: {part}, {rule}: {working} is false" for rule, working in failed.items())
    yield from (f"Warning {rule}: {text}" for rule, text in outcome.get("warnings", {}).items())
    if outcome.get("unchecked"):
        yield f"Not checked: {', '.join(outcome['unchecked'])}"
    yield from (f"  {limit}" for limit in outcome.get("limits", ()))
    yield from (f"Also held against: {tried}" for tried in outcome.get("tried", ()))


def failures(entry: Entry) -> Iterator[str]:
    yield from _heading(entry)
    yield from _problems(entry["outcome"])


def _effect(firing: Entry, outcome: Entry) -> str:
    name, kind = firing["rule"], firing["kind"]
    if "made" in firing:
        return _facts(firing["made"])
    if kind in FINDINGS:
        return "raised" if name in (*outcome.get("notes", ()), *outcome.get("warnings", ())) else "silent"
    if name in outcome.get("checks", ()):
        return f"{outcome['checks'][name]} for {outcome['parts'][0]}"
    return "unchecked" if name in outcome.get("unchecked", ()) else "a criterion for each part"


def in_order(entry: Entry, knowledge: Knowledge | None) -> Iterator[str]:
    yield from _heading(entry)
    rules = _rules(entry, knowledge)
    if entry["firings"]:
        yield "Firings (values that depend on a part are those of the first):"
    for number, firing in enumerate(entry["firings"], 1):
        rule = rules.get(firing["rule"])
        criterion = f": {rule.formula}" if rule and firing["kind"] in ("check", "offer") else ""
        read = f"  (read {_facts(firing['read'])})" if "read" in firing else ""
        effect = _effect(firing, entry["outcome"])
        yield f"{number:>4}  {firing['kind']:<8}  {firing['rule']}{criterion} → {effect}{read}"
    yield from _problems(entry["outcome"])


def tree(entry: Entry, fact: str, knowledge: Knowledge | None) -> Iterator[str]:
    makers = {name: firing for firing in reversed(entry["firings"]) for name in firing.get("made", {})}
    by_rule = {firing["rule"]: firing for firing in entry["firings"]}
    rules, duty = _rules(entry, knowledge), _duty(entry)
    opened: set[str] = set()

    def branches(firing: Entry, indent: str) -> Iterator[str]:
        read = list(firing.get("read", {}).items())
        for index, (name, value) in enumerate(read, 1):
            yield from node(name, value, indent + ("└─ " if index == len(read) else "├─ "))

    def origin(firing: Entry) -> str:
        rule = rules.get(firing["rule"])
        return f"{firing['kind']} {firing['rule']}" + (f": {rule.formula}" if rule else "")

    def node(name: str, value: Any, lead: str) -> Iterator[str]:
        maker, owner = makers.get(name), name.partition(".")[0]
        leaf = "catalog" if owner == "part" else "input" if owner in duty else "default"
        yield f"{lead}{_fact(name, value)}  ({'as above' if name in opened else origin(maker) if maker else leaf})"
        if maker and name not in opened:
            opened.add(name)
            yield from branches(maker, lead.replace("├─ ", "│  ").replace("└─ ", "   "))

    if fact in makers or fact in duty:
        yield from node(fact, makers[fact]["made"][fact] if fact in makers else duty[fact], "")
    elif firing := by_rule.get(fact):
        yield f"{origin(firing)} → {_effect(firing, entry['outcome'])}"
        yield from branches(firing, "")
    else:
        hint = did_you_mean(fact, [*makers, *duty, *by_rule]) or f"; it has {', '.join(makers)}"
        raise ShaftwiseError(f"the decision has no fact or rule {fact}{hint}")


def change(entry: Entry, before: Entry, after: Entry, rule: str, cause: str) -> Iterator[str]:
    yield f"{entry['trace_id']}  {entry['reference']}"
    for label, outcome, other in (("was", before, after), ("now", after, before)):
        warnings = outcome.get("warnings", {}).keys() - other.get("warnings", {}).keys()
        code, warns = outcome.get("order_code"), f"; warns {', '.join(sorted(warnings))}" * bool(warnings)
        only_code = outcome.get("parts") == other.get("parts") and code != other.get("order_code")
        yield f"  {label} {_result(outcome)}" + f"; order code {code}" * only_code + warns
    yield f"  parts at {rule}: {cause}" if rule else f"  because {cause}"
