"""An answer for an engineer at a terminal: the part first, then why, then what else and what is open."""

import re
import textwrap
from collections.abc import Iterable, Iterator
from functools import partial

from shaftwise._models.quantities import precise, split_unit, with_unit
from shaftwise._reports import answers
from shaftwise._reports.answers import MARKS, Answer, measures, percent
from shaftwise.v1 import answer_pb2 as pb
from shaftwise.v1.configurator_pb2 import RecommendResponse

_BAR = 10
_LABEL = 13
_SHORT_STEPS = 6
_SHORT_NOTES = 2
_ON_PAPER = {" ** ": "^", " * ": " × ", "sqrt(": "√(", "pi ": "π ", "( ": "(", "_": " "}


def section(label: str, items: Iterable[str], width: int) -> Iterator[str]:
    for index, item in enumerate(filter(None, items)):
        lead = (f"{label} " if index == 0 else "").ljust(_LABEL)
        yield from textwrap.wrap(
            item, max(width, 60), initial_indent=lead, subsequent_indent=" " * (_LABEL + 2), break_on_hyphens=False
        )


def answer_lines(answer: Answer, explain: bool, width: int) -> Iterator[str]:
    yield from part_lines(answer, explain, width)
    yield from footer(answer.trace_id, answer.knowledge_revision, explain)


def part_lines(answer: Answer, explain: bool, width: int, context: Iterable[str] = ()) -> Iterator[str]:
    """`context` follows the warnings."""
    part, lines = answers.first_part(answer), partial(section, width=width)
    yield _headline(answer, part)
    warnings = answers.findings(answer, pb.SEVERITY_WARNING)
    yield from lines("Warning", (_finding(warning) + f" [{warning.rule}]" * explain for warning in warnings))
    yield from lines("Size", [answers.main_dimensions(part)] if part else [])
    yield from context
    yield from lines("Why", [part.reason] if part else [])
    yield from lines("Working", _working(answer, part, explain))
    if part:
        yield from ["", *_checks(part, explain), ""]
    if isinstance(answer, RecommendResponse):
        yield from lines("Alternatives", _alternatives(answer, explain))
        yield from lines("Near misses" if part else "Closest", _misses(answer, explain))
    else:
        yield from lines("Remedy", [f"It {answers.remedy(answer.changes)}."] if answer.changes else [])
    yield from lines("Notes", [] if part else _notes(answer, everything=True))
    yield from lines("Not checked", _unchecked(answer, explain))
    yield from lines("Assumed", _assumed(answer, explain))
    yield from lines("Converted", [converted(answer.conversions)])
    yield from lines("Notes", _notes(answer, explain) if part else [])
    if answer.HasField("trace"):
        yield from lines("Firings", map(_firing, answer.trace.firings))
        yield from lines("Verdicts", (f"{v.part}: {', '.join(v.failed) or 'passes'}" for v in answer.trace.verdicts))


def converted(conversions: Iterable[pb.Conversion]) -> str:
    return "; ".join(
        f"{c.text} = {with_unit(precise(c.value), c.unit)}" + f" ({c.note})" * bool(c.note) for c in conversions
    )


def footer(trace_id: str, revision: str, explain: bool) -> Iterator[str]:
    yield ""
    yield answers.CAVEAT
    legend = answers.LEGEND if explain else "[R] reconstructed, [P] practice. --explain shows all."
    yield f"Trace {trace_id}, revision {revision}. {legend}"


def _headline(answer: Answer, part: pb.Recommendation | None) -> str:
    if part is None:
        return "NO MATCH: " + (
            "no part passes every check." if getattr(answer, "rejected", ()) else "no ratings are loaded for this duty."
        )
    code = f"order code {part.order_code}" if part.order_code != part.part else ""
    return "   ".join(filter(None, (part.part, code, part.vendor, _price(part), answers.status_word(answer))))


def _price(part: pb.Recommendation) -> str:
    price = part.price
    return f"{price.amount:.2f} {price.currency} {price.lead_time}".strip() if part.HasField("price") else ""


def _finding(finding: pb.Finding) -> str:
    return finding.text + MARKS.get(finding.basis, "")


def _working(answer: Answer, part: pb.Recommendation | None, explain: bool) -> Iterator[str]:
    steps = [*answer.steps, *(part.steps if part else ())]
    if explain:
        for step in steps:
            yield f"{step.title}{MARKS.get(step.basis, '')} ({step.source})"
            yield f"· {step.formula}"
            yield f"· {step.working} → {step.result}" if step.working not in ("", step.result) else f"· {step.result}"
        return
    shown = part.checks if part else [check for miss in getattr(answer, "rejected", ())[:1] for check in miss.checks]
    formulas = [c.formula for c in shown if not part or c.rule == part.governing_check or c.unit == "N·m"]
    # A step that only passes a value on says nothing new.
    telling = [
        s for s in answers.steps_behind(" ".join(formulas), steps) if " " in s.working and s.result[:1].isdigit()
    ]
    for step in telling[-_SHORT_STEPS:]:
        name = split_unit(step.formula.partition(" = ")[0])[0].replace("_", " ").capitalize()
        yield f"{name} = {on_paper(step.working)} = {step.result}{MARKS.get(step.basis, '')}"


def on_paper(working: str) -> str:
    """A formula with its numbers, as one would write it by hand."""
    working = re.sub(r"hypot\(([^()]*)\)", _root_of_squares, working)
    for typed, written in _ON_PAPER.items():
        working = working.replace(typed, written)
    return working


def _root_of_squares(call: re.Match[str]) -> str:
    return "√(" + " + ".join(f"({term})²" if " " in term else f"{term}²" for term in call[1].split(", ")) + ")"


def _checks(part: pb.Recommendation, explain: bool) -> Iterator[str]:
    titles = [check.title + MARKS.get(check.basis, "") for check in part.checks]
    for check, title in zip(part.checks, titles, strict=True):
        filled = round(min(check.utilisation, 1) * _BAR)
        bar = "█" * filled + "░" * (_BAR - filled) if check.HasField("utilisation") else " " * _BAR
        verdict = "pass" if check.passed else "FAIL"
        governs = "  ◀ governs" * (check.rule == part.governing_check)
        yield f"  {verdict} {bar} {percent(check):>7}  {title:{max(map(len, titles))}}  {measures(check)}{governs}"
        if explain:
            yield from (f"{'':26}{line}" for line in (check.formula, check.working, f"{check.source} [{check.rule}]"))


def _alternatives(answer: RecommendResponse, explain: bool) -> Iterator[str]:
    for part in answer.recommendations[1:]:
        warnings = answers.warnings_of(part)
        count = f"{len(warnings)} warning{'s' * (len(warnings) > 1)}" if warnings else ""
        remarks = [answers.governed_by(part), _price(part), "a hazard" if any(w.hazard for w in warnings) else count]
        yield f"{part.order_code if explain else part.part}: {', '.join(filter(None, remarks))}"
        yield from (f"· {text}" for text in [part.reason, *map(_finding, warnings)] if explain)


def _misses(answer: RecommendResponse, explain: bool) -> Iterator[str]:
    for miss in answer.rejected:
        told = answer.recommendations and miss.text in answer.recommendations[0].reason
        if explain or miss.changes or miss.findings or not told:
            remedy = f"; it {answers.remedy(miss.changes)}" * bool(miss.changes)
            ids = f" [{', '.join(check.rule for check in miss.checks)}]" * explain
            yield f"{miss.reason}: {miss.text}{remedy}.{ids}"
            yield from (f"→ {note.text}" for note in miss.findings)


def _unchecked(answer: Answer, explain: bool) -> list[str]:
    if explain:
        return [f"{entry.title}: {entry.text} [{entry.rule}: {', '.join(entry.missing)}]" for entry in answer.unchecked]
    limits = dict.fromkeys(bound.text for entry in answer.unchecked for bound in entry.holds_until)
    others = dict.fromkeys(entry.text for entry in answer.unchecked if not entry.holds_until)
    unstated = [text.removesuffix(" not stated") for text in others if text.endswith(" not stated")]
    return [
        f"Not stated, but it holds for: {'; '.join(limits)}." * bool(limits),
        f"Not stated: {'; '.join(unstated)}." * bool(unstated),
        answers.sentence("; ".join(text for text in others if not text.endswith(" not stated"))),
    ]


def _assumed(answer: Answer, explain: bool) -> list[str]:
    if explain:
        return [f"{answers.assumed(entry)}: {entry.text} [{entry.rule}: {entry.field}]" for entry in answer.assumptions]
    return [answers.sentence("; ".join(map(answers.assumed, answer.assumptions)))]


def _notes(answer: Answer, everything: bool) -> list[str]:
    notes = answers.findings(answer, pb.SEVERITY_NOTE)
    # Errata and what a house rule changed must not drop out of sight.
    pressing = [note for note in notes if note.rule == "erratum" or "house rule" in note.text.lower()]
    others = [note for note in notes if note not in pressing]
    shown = pressing + (others if everything else others[:_SHORT_NOTES])
    hidden = len(notes) - len(shown)
    return [*map(_finding, shown), *([f"{hidden} more under --explain."] if hidden else [])]


def _firing(firing: pb.Firing) -> str:
    read, made = (
        ", ".join(f"{name} = {facts[name]}" for name in sorted(facts)) for facts in (firing.read, firing.made)
    )
    return f"{firing.rule} ({firing.kind}): {read}" + f" → {made}" * bool(made)
