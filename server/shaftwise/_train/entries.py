"""What the trace log holds of a train: the outcome of the whole, and a plain decision for each connection."""

from shaftwise._trace.entry import Entry, firings_of, outcome_of, status_name
from shaftwise._train.choosing import Attempt, Choice
from shaftwise.v1.answer_pb2 import SEVERITY_WARNING
from shaftwise.v1.configurator_pb2 import ConnectionAnswer, RecommendTrainResponse


def _decision(attempt: Attempt) -> Entry:
    return {"family": attempt.candidate.name, "request": attempt.fields, "outcome": outcome_of(attempt.decision)}


def _connection(choice: Choice, answer: ConnectionAnswer) -> Entry:
    shown = choice.shown
    entry: Entry = {
        "name": answer.name,
        "family": answer.family,
        "status": status_name(answer.status),
        "verdicts": {each.family: f"{each.verdict}: {each.reason}" for each in answer.verdicts},
        "carried": [f"{step.formula} → {step.result}" for step in answer.steps],
        "passed_over": [_decision(each) for each in choice.attempts if each is not shown],
    }
    if part := choice.place.element.given.get("part"):
        entry["verify"] = part
    return entry | _decision(shown) | {"firings": firings_of(shown.decision)} if shown else entry


def entry_of(train: RecommendTrainResponse, choices: list[Choice]) -> Entry:
    warnings: dict[str, str] = {}
    for finding in train.findings:
        if finding.severity == SEVERITY_WARNING:
            warnings[finding.rule] = f"{warnings.get(finding.rule, '')} {finding.text}".strip()
    outcome = {
        "status": status_name(train.status),
        "parts": [line.part or "none" for line in train.bill_of_materials],
        "order_code": "; ".join(line.order_code or "none" for line in train.bill_of_materials),
        "natural_frequencies_hz": list(train.natural_frequencies_hz),
        "notes": [finding.rule for finding in train.findings if finding.severity != SEVERITY_WARNING],
        "warnings": warnings,
        "unchecked": [each.rule for each in train.unchecked],
    }
    return {"firings": [], "outcome": outcome, "connections": list(map(_connection, choices, train.connections))}
