"""What every view needs from an answer, whether it came from Recommend or from Verify."""

import re
from collections.abc import Sequence

from shaftwise._models.quantities import precise, rounded, with_unit
from shaftwise.v1 import answer_pb2 as pb
from shaftwise.v1.configurator_pb2 import RecommendResponse, VerifyResponse

Answer = RecommendResponse | VerifyResponse

CAVEAT = "The catalogues are the vendors' and may be outdated. An order needs the vendor's confirmation."
MARKS = {pb.BASIS_RECONSTRUCTED: " [R]", pb.BASIS_PRACTICE: " [P]"}
LEGEND = "[R] reconstructed from damaged catalogue text. [P] engineering practice, not in the catalogue."


def first_part(answer: Answer) -> pb.Recommendation | None:
    return answer.result if isinstance(answer, VerifyResponse) else next(iter(answer.recommendations), None)


def status_word(answer: Answer) -> str:
    word = pb.Status.Name(answer.status).removeprefix("STATUS_")
    return "FAILS" if word == "NO_MATCH" and isinstance(answer, VerifyResponse) else word


def findings(answer: Answer, severity: int) -> list[pb.Finding]:
    part = first_part(answer)
    return [finding for finding in (*answer.findings, *(part.findings if part else ())) if finding.severity == severity]


def warnings_of(part: pb.Recommendation) -> list[str]:
    return [finding.rule for finding in part.findings if finding.severity == pb.SEVERITY_WARNING]


def percent(check: pb.Check | pb.Recommendation) -> str:
    """Rounding never shows a failed check at 100 %."""
    if not check.HasField("utilisation"):
        return ""
    used = 100 * check.utilisation
    return f"{max(used, 100.1):.1f} %" if 100 < used < 102 else f"{used:.0f} %" if used < 1e5 else f"{used:.1e} %"


def measures(check: pb.Check) -> str:
    if not check.HasField("demand"):
        lone_equation = check.working.count(" ") == 2 and " == " in check.working
        return check.working.replace("==", "=" if check.passed else "≠") if lone_equation else check.working
    show = precise if rounded(check.demand) == rounded(check.capacity) else rounded
    return with_unit(f"{show(check.demand)} {'≤' if check.passed else '>'} {show(check.capacity)}", check.unit)


def remedy(changes: Sequence[pb.Change]) -> str:
    return f"passes with {' and '.join(change.text for change in changes)}" if changes else ""


def failures_in_words(miss: pb.Rejected) -> str:
    return "fails " + ", ".join(f"{check.rule} ({measures(check)})" for check in miss.checks)


def miss_in_words(miss: pb.Rejected) -> str:
    return "; ".join(filter(None, (failures_in_words(miss), remedy(miss.changes))))


def steps_behind(formula: str, steps: list[pb.Step]) -> list[pb.Step]:
    """The steps that a formula rests on, in firing order."""
    wanted, found = set(_names(formula)), []
    for step in reversed(steps):
        made, _, body = step.formula.partition(" = ")
        if wanted.intersection(made.split(", ")):
            found.append(step)
            wanted.update(_names(body))
    return found[::-1]


def _names(formula: str) -> list[str]:
    return re.findall(r"(?<![\w.])[a-z]\w*", formula)
