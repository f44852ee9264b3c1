"""The records that the engine hands on. Each has the fields of the contract's message of the same name."""

from collections.abc import Mapping
from typing import Any, TypedDict, cast

from shaftwise.v1 import answer_pb2

Basis = answer_pb2.Basis
Severity = answer_pb2.Severity
NOTE, WARNING = answer_pb2.SEVERITY_NOTE, answer_pb2.SEVERITY_WARNING
_ONLY_IN_FULL = {"values", "steps", "assumptions", "unchecked", "rejected", "changes"}


class Cited(TypedDict):
    rule: str
    source: str
    basis: Basis


class Step(Cited):
    title: str
    formula: str
    working: str
    result: str


class Assumption(Cited):
    field: str
    title: str
    value: str
    text: str
    adverse: str


class Check(Cited):
    title: str
    subject: str
    passed: bool
    demand: float | None
    capacity: float | None
    unit: str
    utilisation: float | None
    formula: str
    working: str


class Finding(Cited, total=False):
    severity: Severity
    text: str
    hazard: bool
    better_family: str


class Change(TypedDict, total=False):
    field: str
    value: float
    choice: str
    text: str


class Unchecked(TypedDict):
    rule: str
    title: str
    missing: list[str]
    holds_until: list[Change]
    text: str


class Envelope(TypedDict, total=False):
    cylinders: list[dict[str, str | float]]
    note: str
    mass_kg: float
    inertia_kgm2: float


class Recommendation(TypedDict, total=False):
    part: str
    order_code: str
    vendor: str
    series: str
    reason: str
    main_dimensions: str
    checks: list[Check]
    values: dict[str, float]
    dimensions: dict[str, float]
    steps: list[Step]
    assumptions: list[Assumption]
    findings: list[Finding]
    unchecked: list[Unchecked]
    governing_check: str
    utilisation: float | None
    highest_utilisation: float | None
    envelope: Envelope | None
    price: dict[str, str | float] | None


class Rejected(TypedDict):
    part: str
    reason: str
    text: str
    checks: list[Check]
    changes: list[Change]
    findings: list[Finding]


class Firing(TypedDict):
    rule: str
    kind: str
    read: dict[str, str]
    made: dict[str, str]


class Verdict(TypedDict):
    part: str
    failed: list[str]


class Trace(TypedDict):
    firings: list[Firing]
    verdicts: list[Verdict]


class Answer(TypedDict, total=False):
    """A RecommendResponse; or, with `result`, `passed` and `changes`, a VerifyResponse."""

    status: answer_pb2.Status
    family: str
    values: dict[str, float]
    steps: list[Step]
    assumptions: list[Assumption]
    findings: list[Finding]
    unchecked: list[Unchecked]
    recommendations: list[Recommendation]
    rejected: list[Rejected]
    result: Recommendation
    passed: bool
    changes: list[Change]
    trace: Trace
    trace_id: str
    knowledge_revision: str
    reference: str
    conversions: list[Mapping[str, Any]]


def shown_parts(answer: Answer) -> list[Recommendation]:
    return [answer["result"]] if "result" in answer else answer["recommendations"]


def own_finding(name: str, severity: Severity, text: str) -> Finding:
    """One that no rule raises."""
    return {"rule": name, "severity": severity, "text": text, "source": "Shaftwise", "basis": answer_pb2.BASIS_PRACTICE}


def warnings_in(findings: list[Finding]) -> list[Finding]:
    return [finding for finding in findings if finding["severity"] == WARNING]


def briefly(answer: Answer) -> Answer:
    """The brief view."""

    def part(whole: Recommendation) -> Recommendation:
        return {
            "part": whole["part"],
            "order_code": whole["order_code"],
            "utilisation": whole["utilisation"],
            "highest_utilisation": whole["highest_utilisation"],
            "envelope": whole["envelope"],
            "price": whole["price"],
            "findings": warnings_in(whole["findings"]),
        }

    brief = cast(Answer, {name: value for name, value in answer.items() if name not in _ONLY_IN_FULL})
    brief["findings"] = warnings_in(answer["findings"])
    if "result" in answer:
        brief["result"] = part(answer["result"])
    else:
        brief["recommendations"] = list(map(part, answer["recommendations"]))
    return brief
