"""The record of a decision as the fields of the contract's messages."""

from collections.abc import Iterable, Iterator, Mapping
from typing import cast

from shaftwise._engine import words
from shaftwise._engine.assessment import Assessment, raises
from shaftwise._engine.evaluation import FAILURES, Outcome, adverse_values, finite, rule_error
from shaftwise._engine.records import NOTE, WARNING, Assumption, Check, Cited, Envelope, Finding, Severity, Step
from shaftwise._formula.formula import Template
from shaftwise._formula.translation import Facts
from shaftwise._formula.working import FactTexts
from shaftwise._knowledge.catalog import Part
from shaftwise._knowledge.family import Family
from shaftwise._knowledge.rule import WARNINGS, Cylinder, Rule
from shaftwise._models.quantities import after_number, quantity
from shaftwise.v1 import answer_pb2

_BASES = {
    "printed": answer_pb2.BASIS_PRINTED,
    "reconstructed": answer_pb2.BASIS_RECONSTRUCTED,
    "practice": answer_pb2.BASIS_PRACTICE,
}
_SPACE_CLAIM = "A space claim, not the part's shape."


def values(firings: Mapping[Rule, Facts], stated: Facts) -> dict[str, float]:
    numbers = {}
    for facts in (stated, *firings.values()):
        for name in facts:
            if type(value := facts[name]) is float:
                numbers[name] = value
            elif type(value) is tuple:
                numbers.update({f"{name}[{n}]": item for n, item in enumerate(value) if type(item) is float})
    return numbers


def steps(firings: Mapping[Rule, Facts], texts: FactTexts) -> list[Step]:
    listed: list[Step] = []
    for rule, made in firings.items():
        if rule.kind == "derive" and made:
            if type(value := made[name := rule.assigns]) is float and value >= 0.0:
                working, result = rule.write(texts), texts[name] + after_number(name)
            elif type(rule.body) is Template:
                working = result = value
            else:
                working, result = rule.write(texts), quantity(name, value)
        elif rule.kind == "lookup" and made:
            working, result = rule.write(texts), ", ".join(map(quantity, made, made.values()))
        elif rule.kind == "prefer":
            working, result = rule.when.write(texts) if rule.when else "", ", ".join(rule.spec.prefer or ())
        else:
            continue
        listed.append(
            {
                "rule": rule.id,
                "title": rule.title,
                "formula": rule.formula,
                "working": working,
                "result": result,
                "source": rule.source,
                "basis": _BASES[rule.basis],
            }
        )
    return listed


def assumptions(family: Family, firings: Mapping[Rule, Facts], facts: Facts) -> list[Assumption]:
    return [
        {
            **cited(rule),
            "field": name,
            "title": family.title_of(name),
            "value": quantity(name, value),
            "text": rule.title,
            "adverse": " or ".join([words.amount(name, worse) for worse in adverse_values(rule, facts)]),
        }
        for rule in filter(firings.get, family.rules.defaults)
        for name, value in firings[rule].items()
    ]


def checks(outcomes: Iterable[Outcome], texts: FactTexts) -> list[Check]:
    return [
        {
            "rule": (rule := outcome.rule).id,
            "source": rule.source,
            "basis": _BASES[rule.basis],
            "title": rule.title,
            "subject": rule.subject,
            "passed": outcome.passed,
            "demand": outcome.demand,
            "capacity": outcome.capacity,
            "unit": outcome.term.unit,
            "utilisation": None if outcome.is_equation else outcome.utilisation,
            "formula": rule.formula,
            "working": rule.write(texts),
        }
        for outcome in outcomes
    ]


def cited(rule: Rule) -> Cited:
    return {"rule": rule.id, "source": rule.source, "basis": _BASES[rule.basis]}


def finding(rule: Rule, severity: Severity, text: str) -> Finding:
    return {"severity": severity, "text": text, "rule": rule.id, "source": rule.source, "basis": _BASES[rule.basis]}


def sentence(rule: Rule, facts: Facts) -> str:
    assert isinstance(rule.body, Template)
    try:
        better = rule.instead.sentence(facts) if rule.instead else ""
        return rule.body.sentence(facts) + f" The family “{better}” suits it better." * bool(better)
    except FAILURES as error:
        raise rule_error(rule, error) from None


def findings(rules: Iterable[Rule], facts: Facts) -> list[Finding]:
    """The notes and warnings of those fired rules whose remaining conditions hold."""
    found = []
    for rule in rules:
        if raises(rule, facts):
            found.append(finding(rule, WARNING if rule.kind in WARNINGS else NOTE, sentence(rule, facts)))
            if rule.spec.hazard:
                found[-1]["hazard"] = True
            if rule.instead:
                found[-1]["better_family"] = rule.instead.sentence(facts)
    return found


def erratum_finding(part: Part, severity: Severity, text: str) -> Finding:
    return {
        "rule": "erratum",
        "severity": severity,
        "text": text,
        "source": part.catalog,
        "basis": _BASES["reconstructed"],
    }


def erratum_notes(family: Family, part: Part) -> Iterator[Finding]:
    for erratum in part.errata:
        verdict = "is doubtful" if erratum.used == erratum.printed else f"is taken as {erratum.used}"
        cell = f"the {family.column_title(erratum.column)} of {erratum.row}, printed as {erratum.printed}"
        yield erratum_finding(part, NOTE, f"Erratum: {cell}, {verdict}. {erratum.reason}")


def envelope(rules: Iterable[Rule], assessment: Assessment) -> Envelope | None:
    """By the first envelope rule that applies and has its dimensions."""
    facts = assessment.facts
    for rule in rules:
        assert rule.envelope is not None
        try:
            if rule.applies(facts):
                solid = list(_cylinders(rule.envelope.cylinders, facts))
                if solid and not assessment.failures:
                    note = f"{_SPACE_CLAIM} {rule.title}."
                    return cast(Envelope, {"cylinders": solid, "note": note, **dict(_totals(rule, facts))})
        except KeyError:
            continue
        except FAILURES as error:
            raise rule_error(rule, error) from None
    return None


def _cylinders(cylinders: list[Cylinder], facts: Facts) -> Iterator[dict[str, str | float]]:
    """Those that apply, and have a volume."""
    for cylinder in cylinders:
        if cylinder.when is None or cylinder.when.evaluate(facts):
            position, length, outer, inner = cylinder.values(facts)
            finite(position + length + outer + inner)
            if length > 0.0 <= inner < outer:
                yield {
                    "role": cylinder.role,
                    "position_mm": position,
                    "length_mm": length,
                    "outer_diameter_mm": outer,
                    "inner_diameter_mm": inner,
                }


def _totals(rule: Rule, facts: Facts) -> Iterator[tuple[str, float]]:
    for name, formula in rule.envelope.totals.items() if rule.envelope else ():
        try:
            yield name, finite(formula.evaluate(facts))
        except KeyError:
            continue
