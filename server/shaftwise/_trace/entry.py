"""What a line of the trace log holds. docs/tracing.md describes the format."""

from collections.abc import Mapping
from typing import Any

from shaftwise import _limits
from shaftwise._engine.records import WARNING, Recommendation, shown_parts
from shaftwise._engine.selector import Decision
from shaftwise._models.quantities import precise
from shaftwise.v1 import answer_pb2

FORMAT = 1

Entry = dict[str, Any]

_LONGEST_LIST_LOGGED = 8


def status_name(status: int) -> str:
    return answer_pb2.Status.Name(status).removeprefix("STATUS_").lower()


def _logged(value: tuple[Any, ...]) -> Any:
    """A long list is told by its length; the request holds the inputs in full."""
    if len(value) > _LONGEST_LIST_LOGGED or (value and isinstance(value[0], dict)):
        return f"{len(value)} items"
    return value


def firings_of(decision: Decision, for_first_part: bool = False) -> list[Entry]:
    facts, made_by, firings = decision.chain.facts, decision.chain.firings, []
    if for_first_part and decision.first:
        facts, made_by = decision.first.facts, made_by | decision.first.derived
    lists = {name: _logged(value) for name, value in facts.items() if type(value) is tuple}
    facts = facts | lists
    for rule, made in made_by.items():
        firing: Entry = {"rule": rule.id, "kind": rule.kind, "hash": rule.fingerprint}
        read = {}
        for name in rule.reads if for_first_part else rule.duty_reads:
            if name in facts:
                read[name] = facts[name]
        if read:
            firing["read"] = read
        if made:
            firing["made"] = made if lists.keys().isdisjoint(made) else {name: facts[name] for name in made}
        elif rule.kind == "prefer":
            firing["made"] = {"preferred_series": rule.spec.prefer}
        firings.append(firing)
    return firings


def outcome_of(decision: Decision) -> Entry:
    answer = decision.answer
    shown = shown_parts(answer)
    first: Recommendation = shown[0] if shown else {}
    findings = answer["findings"] + first.get("findings", [])
    warnings: dict[str, str] = {}
    for finding in (finding for finding in findings if finding["severity"] == WARNING):
        warnings[finding["rule"]] = f"{warnings.get(finding['rule'], '')} {finding['text']}".lstrip()
    failures = {
        part["part"]: {check["rule"]: check["working"] for check in part["checks"] if not check["passed"]}
        for part in answer.get("rejected", shown)
    }
    return {
        "status": status_name(answer["status"]),
        "parts": [part["part"] for part in shown],
        "order_code": first.get("order_code", ""),
        "reason": first.get("reason", ""),
        "governing_check": first.get("governing_check", ""),
        "decided_by": decision.first.facts.get("decided_by", "") if decision.first else "",
        "checks": {check["rule"]: check["working"] for check in first.get("checks", ())},
        "notes": [finding["rule"] for finding in findings if finding["severity"] != WARNING],
        "warnings": warnings,
        "unchecked": [entry["rule"] for entry in answer["unchecked"]],
        "rejected": {part: failed for part, failed in failures.items() if failed},
    }


def bounded(value: Any, depth: int = 0) -> Any:
    """A refused request as it can be logged: it may be of any size, and hold what JSON cannot."""
    if isinstance(value, Mapping) and depth < _limits.DOCUMENT_DEPTH:
        items = list(value.items())[: _limits.LIST_ITEMS + 1]
        return {bounded(str(key)): bounded(item, depth + 1) for key, item in items}
    if isinstance(value, list | tuple) and depth < _limits.DOCUMENT_DEPTH:
        return [bounded(item, depth + 1) for item in value[: _limits.LIST_ITEMS + 1]]
    if value is None or (isinstance(value, int | float) and abs(value) < 1e300):
        return value
    text = precise(value) if isinstance(value, float) else str(value)
    # One character past the limit stays, so that a replay refuses the request for the same reason.
    return text[: _limits.TEXT_CHARACTERS + 1].encode(errors="replace").decode()
