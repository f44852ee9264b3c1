"""What every view needs from an answer, whether it came from Recommend or from Verify."""

import re
from collections.abc import Sequence

from shaftwise._models.quantities import capitalised, precise, rounded, with_unit
from shaftwise.v1 import answer_pb2 as pb
from shaftwise.v1.configurator_pb2 import RecommendResponse, VerifyResponse

Answer = RecommendResponse | VerifyResponse

CAVEAT = "The catalogues are the vendors' and may be outdated. An order needs the vendor's confirmation."
MARKS = {pb.BASIS_RECONSTRUCTED: " [R]", pb.BASIS_PRACTICE: " [P]"}
LEGEND = "[R] reconstructed from damaged catalogue text. [P] engineering practice, not in the catalogue."


def first_part(answer: Answer) -> pb.Recommendation | None:
    return answer.result if isinstance(answer, VerifyResponse) else next(iter(answer.recommendations), None)


def status_name(status: pb.Status) -> str:
    return pb.Status.Name(status).removeprefix("STATUS_")


def status_word(answer: Answer) -> str:
    word = status_name(answer.status)
    return "FAILS" if word == "NO_MATCH" and isinstance(answer, VerifyResponse) else word


def findings(answer: Answer, severity: int) -> list[pb.Finding]:
    part = first_part(answer)
    return [finding for finding in (*answer.findings, *(part.findings if part else ())) if finding.severity == severity]


def sentence(text: str) -> str:
    return f"{capitalised(text)}." if text else ""


def main_dimensions(part: pb.Recommendation) -> str:
    """As the family words them, or else from the envelope."""
    if part.main_dimensions or not (cylinders := part.envelope.cylinders):
        return part.main_dimensions
    length = max(c.position_mm + c.length_mm for c in cylinders) - min(c.position_mm for c in cylinders)
    mass = f", {rounded(part.envelope.mass_kg)} kg" * part.envelope.HasField("mass_kg")
    return f"Ø{rounded(max(c.outer_diameter_mm for c in cylinders))} × {rounded(length)} mm{mass}"


def governed_by(part: pb.Recommendation) -> str:
    """The governing check, and the most used one where that is another."""
    rated = [check for check in part.checks if check.HasField("utilisation")]
    shown = [check for check in rated if check.rule == part.governing_check]
    shown += [check for check in rated if check.utilisation == part.highest_utilisation > part.utilisation][:1]
    return ", ".join(f"{check.subject} {percent(check)}" for check in shown)


def assumed(entry: pb.Assumption) -> str:
    value = {"true": "yes", "false": "no"}.get(entry.value, entry.value.replace("_", " "))
    return f"{entry.title} {value}" + f" (also tried: {entry.adverse})" * bool(entry.adverse)


def warnings_of(part: pb.Recommendation) -> list[pb.Finding]:
    return [finding for finding in part.findings if finding.severity == pb.SEVERITY_WARNING]


def percent(check: pb.Check | pb.Recommendation) -> str:
    """Rounding never shows a failed check at 100 %."""
    if not check.HasField("utilisation"):
        return ""
    used = 100 * check.utilisation
    return f"{max(used, 100.1):.1f} %" if 100 < used < 102 else f"{used:.0f} %" if used < 1e5 else f"{used:.1e} %"


def measures(check: pb.Check) -> str:
    if not check.HasField("demand"):
        numbers = re.fullmatch(r"[\d.]+( (<=?|==) [\d.]+)+", check.working)  # a band or an equation; else a condition
        return with_unit(check.working.replace("<=", "≤").replace("==", "="), check.unit) if numbers else ""
    show = precise if rounded(check.demand) == rounded(check.capacity) else rounded
    sign = "≤" if check.passed else "≠" if " == " in check.formula else ">"
    return with_unit(f"{show(check.demand)} {sign} {show(check.capacity)}", check.unit)


def remedy(changes: Sequence[pb.Change]) -> str:
    return f"passes with {' and '.join(change.text for change in changes)}" if changes else ""


def miss_in_words(miss: pb.Rejected) -> str:
    return "; it ".join(filter(None, (miss.text.removeprefix(f"{miss.part} "), remedy(miss.changes))))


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
