"""The explanation of one duty and of the parts that are shown for it."""

from shaftwise._engine import rendering
from shaftwise._engine.assessment import Assessment, describe
from shaftwise._engine.chain import Chain
from shaftwise._engine.evaluation import Outcome
from shaftwise._engine.remedies import remedies
from shaftwise._engine.rendering import NOTE, WARNING, Fields
from shaftwise._formula.translation import Facts
from shaftwise._knowledge.prices import Price
from shaftwise._knowledge.rule import FINDINGS, Rule


def failure_in_words(outcome: Outcome) -> str:
    used = outcome.utilisation
    if used is None or outcome.rule.spec.fit:
        return outcome.rule.id
    return f"{outcome.rule.id} ({max(used * 100, 100.1):.{1 if used < 1.02 else 0}f} %)"


def worst(outcomes: list[Outcome]) -> Outcome | None:
    """The most used check. A failed condition counts above any ratio, and a fit only when it fails."""
    rated = [o for o in outcomes if not o.passed or (o.utilisation is not None and not o.rule.spec.fit)]
    return max(rated, key=lambda o: float("inf") if o.utilisation is None else o.utilisation, default=None)


class Explanation:
    def __init__(self, chain: Chain) -> None:
        self._chain = chain
        findings = [rule for rule in chain.firings if rule.kind in FINDINGS]
        self._duty_findings = [rule for rule in findings if not rule.about_parts or "no_match" in rule.reads]
        self._duty_findings.sort(key=lambda rule: not rule.late)  # on no match, what to do about it comes first
        self._part_findings = [rule for rule in findings if rule.about_parts and "no_match" not in rule.reads]
        self._envelopes = [rule for rule in chain.firings if rule.kind == "envelope"]

    def duty(self, shown: Fields | None, no_match: bool) -> Fields:
        """The fields that Recommend and Verify share. `shown` is the first or the verified part."""
        chain, family = self._chain, self._chain.family
        undecided = [rule for rule in family.rules.reported if rule not in chain.firings]
        unchecked, warnings = rendering.open_points(chain, undecided, chain.facts, duty_only=True)
        findings = rendering.findings(self._duty_findings, chain.facts | {"no_match": no_match}) + warnings
        findings += self._preference_conflicts()
        for original, replacement in family.overrides:
            done = f"{replacement.title} ({replacement.source}) replaces" if replacement else "A house rule disables"
            text = f"{'House rule: ' * bool(replacement)}{done} the rule {original.id} of {original.source}."
            findings.append(rendering.finding(replacement or original, NOTE, text))
            if original.kind == "check" and not replacement:
                unchecked.append({"rule": original.id, "title": original.title, "missing": ["the disabled rule"]})
        stated = {name: value for name, value in chain.given.items() if name in family.rules.producers}
        return {
            "family": family.name,
            "values": rendering.values([stated, *chain.firings.values()]),
            "steps": rendering.steps(chain.firings.items(), chain.facts),
            "assumptions": rendering.assumptions(chain.firings.items()) + (shown["assumptions"] if shown else []),
            "findings": findings,
            "unchecked": unchecked + (shown["unchecked"] if shown else []),
        }

    def _preference_conflicts(self) -> list[Fields]:
        preferences = [(rule, rule.spec.prefer) for rule in self._chain.firings if rule.spec.prefer and rule.when]
        notes = []
        for rule, series in preferences[1:]:
            winner, winning = preferences[0]
            if series[0] != winning[0]:
                why = "it is a house rule" if winner.house and not rule.house else "the guide ranks it higher"
                text = (
                    f"Two preferences conflict. {winning[0]} ({winner.title}) goes before {series[0]} ({rule.title}), "
                    f"because {why}."
                )
                notes.append(rendering.finding(winner, NOTE, text))
        return notes

    def part(self, assessment: Assessment, reason: str, decider: Rule | None, price: Price | None) -> Fields:
        chain, part, facts = self._chain, assessment.part, assessment.facts
        describe(chain, assessment, decider.id if decider else "")
        doubtful = [rule for rule in self._part_findings if rule.spec.report_unknown]
        unchecked, warnings = rendering.open_points(chain, assessment.unchecked + doubtful, facts, duty_only=False)
        findings = rendering.findings(self._part_findings, facts) + warnings
        findings += [self._not_offered(rule, facts) for rule in assessment.not_offered]
        findings += [rendering.erratum_note(erratum, part.catalog) for erratum in part.errata]
        deciding = [outcome for outcome in assessment.outcomes if outcome.rule is decider]
        governing = worst(deciding) or worst(assessment.outcomes)
        return {
            "part": part.name,
            "order_code": str(facts.get("order_code", part.name)),
            "vendor": part.vendor,
            "series": part.series,
            "reason": reason,
            "checks": rendering.checks(assessment.outcomes, facts),
            "values": rendering.values([made for _, made in assessment.derived]),
            "dimensions": part.dimensions,
            "steps": rendering.steps(assessment.derived, facts),
            "assumptions": rendering.assumptions(assessment.derived),
            "findings": findings,
            "unchecked": unchecked,
            "governing_check": governing.rule.id if governing else "",
            "utilisation": governing.utilisation if governing else None,
            "envelope": rendering.envelope(self._envelopes, assessment),
            "price": price._asdict() if price else None,
        }

    def near_miss(self, assessment: Assessment, reason: str, with_changes: bool) -> Fields:
        describe(self._chain, assessment)
        advice = [rule for rule in self._part_findings if "failed_checks" in rule.reads]
        return {
            "part": assessment.part.name,
            "reason": reason,
            "checks": rendering.checks(assessment.failures, assessment.facts),
            "changes": self.changes(assessment) if with_changes else [],
            "findings": rendering.findings(advice, assessment.facts),
        }

    def changes(self, assessment: Assessment) -> list[Fields]:
        return [change._asdict() for change in remedies(self._chain, assessment)]

    def _not_offered(self, rule: Rule, facts: Facts) -> Fields:
        """Only Verify shows such a part. That is a warning when it goes against what the request asked for."""
        against_request = any(self._chain.given.get(name) for name in rule.reads)
        text = f"A selection would not offer this part: {rule.title} ({rule.working(facts)} is false)."
        return rendering.finding(rule, WARNING if against_request else NOTE, text)
