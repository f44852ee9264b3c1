"""The record of a decision as the fields of the contract's messages."""

from collections.abc import Iterable, Iterator
from typing import Any

from shaftwise._engine.assessment import Assessment
from shaftwise._engine.chain import Chain
from shaftwise._engine.evaluation import FAILURES, Outcome, finite, holds, obstacle, root_causes, rule_error
from shaftwise._formula.formula import Template
from shaftwise._formula.translation import Facts
from shaftwise._knowledge.catalog import Erratum
from shaftwise._knowledge.rule import Rule
from shaftwise._models.quantities import quantity
from shaftwise.v1 import answer_pb2

Fields = dict[str, Any]

NOTE, WARNING = answer_pb2.SEVERITY_NOTE, answer_pb2.SEVERITY_WARNING
_BASES = {name: answer_pb2.Basis.Value(f"BASIS_{name.upper()}") for name in ("printed", "reconstructed", "practice")}
_SPACE_CLAIM = "A space claim, not the part's shape."


def values(made: Iterable[Facts]) -> dict[str, float]:
    numbers = {}
    for facts in made:
        for name, value in facts.items():
            if type(value) is float:
                numbers[name] = value
            elif type(value) is tuple:
                numbers.update({f"{name}[{n}]": item for n, item in enumerate(value) if type(item) is float})
    return numbers


def steps(firings: Iterable[tuple[Rule, Facts]], facts: Facts) -> list[Fields]:
    listed = []
    for rule, made in firings:
        if rule.kind == "prefer":
            working, result = rule.when.working(facts) if rule.when else "", ", ".join(rule.spec.prefer or ())
        elif made and rule.kind != "assume":
            working, result = rule.working(facts), ", ".join([quantity(*fact) for fact in made.items()])
        else:
            continue
        listed.append(
            {"title": rule.title, "formula": rule.formula, "working": working, "result": result, **_cited(rule)}
        )
    return listed


def assumptions(firings: Iterable[tuple[Rule, Facts]]) -> list[Fields]:
    return [
        {"field": name, "value": quantity(name, value), "text": rule.title, **_cited(rule)}
        for rule, made in firings
        if rule.kind == "assume"
        for name, value in made.items()
    ]


def checks(outcomes: Iterable[Outcome], facts: Facts) -> list[Fields]:
    return [
        {
            **_cited(rule := outcome.rule),
            "title": rule.title,
            "passed": outcome.passed,
            "demand": outcome.demand,
            "capacity": outcome.capacity,
            "unit": outcome.term.unit,
            "utilisation": outcome.utilisation,
            "formula": rule.formula,
            "working": rule.working(facts),
        }
        for outcome in outcomes
    ]


def _cited(rule: Rule) -> Fields:
    return {"rule": rule.id, "source": rule.source, "basis": _BASES[rule.basis]}


def finding(rule: Rule, severity: int, text: str) -> Fields:
    return {"severity": severity, "text": text, **_cited(rule)}


def findings(rules: Iterable[Rule], facts: Facts) -> list[Fields]:
    """The notes and warnings of those fired rules whose remaining conditions hold."""
    found = []
    for rule in rules:
        assert isinstance(rule.body, Template)
        try:
            if holds(rule.part_conditions, facts) and (rule.when or all(name in facts for name in rule.body.needs)):
                found.append(finding(rule, WARNING if rule.kind == "warn" else NOTE, rule.body.sentence(facts)))
        except KeyError:
            continue
        except FAILURES as error:
            raise rule_error(rule, error) from None
    return found


def erratum_note(erratum: Erratum, catalog: str) -> Fields:
    verdict = "is doubtful" if erratum.used == erratum.printed else f"is taken as {erratum.used}"
    text = f"Erratum: {erratum.column} of {erratum.row}, printed as {erratum.printed}, {verdict}. {erratum.reason}"
    return {"rule": "erratum", "severity": NOTE, "text": text, "source": catalog, "basis": _BASES["reconstructed"]}


def open_points(
    chain: Chain, rules: Iterable[Rule], facts: Facts, duty_only: bool
) -> tuple[list[Fields], list[Fields]]:
    """Those of the rules that could not be decided; and a warning for each that lacks nothing the caller left out."""
    family, unchecked, warnings = chain.family, [], []
    brought = family.spec.part_from if family.spec.part_from in chain.given else None
    withdrawn = [name for original, _ in family.overrides for name in original.makes]  # a default may be gone
    for rule in rules:
        if unknown := obstacle(rule, facts, duty_only).unknown:
            missing = root_causes(family, unknown, facts, duty_only)
            lacks_input = any(family.is_input(name) and name not in withdrawn for name in missing)
            names = [name.replace("part.", f"{brought}.") for name in missing] if brought else missing
            unchecked.append({"rule": rule.id, "title": rule.title, "missing": names})
            if rule.kind == "check" and not lacks_input and not rule.spec.rating_optional:
                text = f"Not checked, for want of {' and '.join(names)}: {rule.title}."
                warnings.append(finding(rule, WARNING, text))
    return unchecked, warnings


def envelope(rules: Iterable[Rule], assessment: Assessment) -> Fields | None:
    """By the first envelope rule that applies and has its dimensions."""
    facts = assessment.facts
    for rule in rules:
        assert rule.envelope is not None
        try:
            if holds(rule.part_conditions, facts):
                cylinders = [
                    {"role": role, **{name: finite(formula.evaluate(facts)) for name, formula in measures.items()}}
                    for role, when, measures in rule.envelope.cylinders
                    if when is None or when.evaluate(facts)
                ]
                solid = [c for c in cylinders if c["length_mm"] > 0 <= c["inner_diameter_mm"] < c["outer_diameter_mm"]]
                if solid and not assessment.failures:
                    return {"cylinders": solid, "note": f"{_SPACE_CLAIM} {rule.title}.", **dict(_totals(rule, facts))}
        except KeyError:
            continue
        except FAILURES as error:
            raise rule_error(rule, error) from None
    return None


def _totals(rule: Rule, facts: Facts) -> Iterator[tuple[str, float]]:
    for name, formula in rule.envelope.totals.items() if rule.envelope else ():
        try:
            yield name, finite(formula.evaluate(facts))
        except KeyError:
            continue
