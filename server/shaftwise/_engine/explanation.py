"""The explanation of one duty and of the parts that are shown for it."""

from shaftwise._engine import rendering, words
from shaftwise._engine.assessment import Assessment, describe, raises
from shaftwise._engine.chain import Chain
from shaftwise._engine.doubts import adverse_warnings, erratum_warnings
from shaftwise._engine.evaluation import Outcome
from shaftwise._engine.near_misses import Miss
from shaftwise._engine.open_checks import open_checks
from shaftwise._engine.records import NOTE, WARNING, Answer, Finding, Recommendation, Rejected, own_finding
from shaftwise._engine.remedies import described, remedies
from shaftwise._formula.translation import Facts
from shaftwise._formula.working import FactTexts
from shaftwise._knowledge.prices import Price
from shaftwise._knowledge.rule import Rule


def _most_used(outcomes: list[Outcome]) -> Outcome | None:
    """A failed check counts above any that passes, and a fit only when it fails."""
    rated = [o for o in outcomes if not o.passed or (o.utilisation is not None and not o.rule.fit)]
    return max(rated, key=lambda o: o.miss if not o.passed else o.utilisation or 0, default=None)


def _governing(assessment: Assessment, before: Assessment | None) -> tuple[Rule | None, Outcome | None]:
    """The check that decided the size, and the outcome that governs."""
    misses = sorted(before.failures, key=lambda failure: (failure.rule.fit, -failure.miss)) if before else []
    for failure in misses:
        if own := _most_used([outcome for outcome in assessment.outcomes if outcome.rule is failure.rule]):
            return failure.rule, own
    return misses[0].rule if misses else None, _most_used(assessment.outcomes)


class Explanation:
    """When `brief`, it leaves out what neither the brief view nor the trace log shows."""

    def __init__(self, chain: Chain, brief: bool = False) -> None:
        self._chain, self._family, self.brief = chain, chain.family, brief
        self._duty_findings = chain.fired(chain.family.rules.duty_findings)
        self._part_findings = chain.fired(chain.family.rules.part_findings)
        self._part_warnings = [rule for rule in self._part_findings if rule.kind != "note"]
        self._reported = [rule for rule in self._part_warnings if rule.spec.report_unknown]
        self._envelopes = chain.fired(chain.family.rules.envelopes)
        self._texts = FactTexts(chain.facts)
        self._steps = [] if brief else rendering.steps(chain.firings, self._texts)

    def duty(self, first: Assessment | None, shown: Recommendation | None) -> Answer:
        """The fields that Recommend and Verify share. `shown` is the first or the verified part."""
        chain, family = self._chain, self._family
        undecided = [rule for rule in family.rules.reported if rule not in chain.firings]
        unchecked, warnings = open_checks(chain, undecided, chain.facts, True, first, limits=not self.brief)
        findings = rendering.findings(self._duty_findings, chain.facts | {"no_match": first is None}) + warnings
        findings += self._preference_conflicts()
        for original, replacement in family.overrides:
            done = f"{replacement.title} ({replacement.source}) replaces" if replacement else "A house rule disables"
            text = f"{'House rule: ' * bool(replacement)}{done} the rule {original.id} of {original.source}."
            findings.append(rendering.finding(replacement or original, NOTE, text))
            if original.kind == "check" and not replacement:
                text, missing = f"{original.subject} is disabled by a house rule", ["the disabled rule"]
                unchecked.append(
                    {"rule": original.id, "title": original.title, "missing": missing, "holds_until": [], "text": text}
                )
        findings += [own_finding("house_fact", NOTE, text) for text in family.renamings]
        answer: Answer = {"family": family.name, "findings": findings}
        answer["unchecked"] = unchecked + (shown["unchecked"] if shown else [])
        if not self.brief:
            stated = {name: value for name, value in chain.given.items() if name in family.rules.producers}
            assumed = rendering.assumptions(family, chain.firings, first.facts if first else chain.facts)
            answer["values"] = rendering.values(chain.firings, stated)
            answer["steps"] = self._steps
            answer["assumptions"] = assumed + (shown["assumptions"] if shown else [])
        return answer

    def _preference_conflicts(self) -> list[Finding]:
        preferences = [
            (rule, rule.spec.prefer)
            for rule in self._chain.fired(self._family.rules.preferences)
            if rule.spec.prefer and rule.when
        ]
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

    def comparison(self, rule: Rule, listed: list[Assessment]) -> list[Finding]:
        """A note with `least` speaks of the part for which that is least, unless that is the first anyway."""
        rated = []
        for assessment in listed:
            describe(self._chain, assessment)
            if rule.least and raises(rule, assessment.facts) and all(n in assessment.facts for n in rule.least.needs):
                rated.append((rule.least.evaluate(assessment.facts), assessment))
        best = min(rated, key=lambda entry: entry[0])[1] if rated else None
        return rendering.findings([rule], best.facts) if best and best is not listed[0] else []

    def part(
        self, assessment: Assessment, reason: str, before: Assessment | None, price: Price | None, first: bool
    ) -> Recommendation:
        chain, part, facts = self._chain, assessment.part, assessment.facts
        decider, governing = _governing(assessment, before)
        whole, texts = first or not self.brief, FactTexts(facts)
        if not self.brief:
            texts.update(part.texts)
            texts.update(self._texts)
        describe(chain, assessment, decider, briefly=not whole)
        doubtful = assessment.unchecked + self._reported
        unchecked, warnings = open_checks(chain, doubtful, facts, False, assessment, limits=first and not self.brief)
        findings = rendering.findings(self._part_findings if whole else self._part_warnings, facts) + warnings
        if not assessment.failures:
            findings += [*adverse_warnings(chain, assessment), *erratum_warnings(chain, assessment)]
        findings += [self._not_offered(rule, facts) for rule in assessment.not_offered]
        findings += rendering.erratum_notes(self._family, part)
        used = [used for outcome in assessment.outcomes if (used := outcome.utilisation) is not None]
        shown: Recommendation = {
            "part": part.name,
            "order_code": str(facts.get("order_code", part.name)),
            "main_dimensions": str(facts.get("main_dimensions", "")),
            "vendor": part.vendor,
            "series": part.series,
            "reason": reason,
            "checks": rendering.checks(assessment.outcomes, texts) if whole else [],
            "findings": findings,
            "unchecked": unchecked,
            "governing_check": governing.rule.id if governing else "",
            "utilisation": governing.utilisation if governing else None,
            "highest_utilisation": max(used, default=None),
            "envelope": rendering.envelope(self._envelopes, assessment),
            "price": price._asdict() if price else None,
        }
        if not self.brief:
            shown["values"] = rendering.values(assessment.derived, {})
            shown["dimensions"] = part.dimensions
            shown["steps"] = rendering.steps(assessment.derived, texts)
            shown["assumptions"] = rendering.assumptions(self._family, assessment.derived, facts)
        return shown

    def near_miss(self, miss: Miss, with_changes: bool) -> Rejected:
        chain, assessment = self._chain, miss.assessment
        advice = [rule for rule in self._part_findings if "failed_checks" in rule.reads and not self.brief]
        if advice:
            describe(chain, assessment)
        changes = described(chain, miss.option, assessment) if miss.option and not self.brief else []
        return {
            "part": assessment.part.name,
            "reason": miss.reason,
            "text": "" if self.brief else f"{assessment.part.name} {words.shortfalls(assessment.failures)}",
            "checks": rendering.checks(assessment.failures, FactTexts(assessment.facts)),
            "changes": remedies(chain, assessment) if with_changes and not self.brief else changes,
            "findings": rendering.findings(advice, assessment.facts),
        }

    def _not_offered(self, rule: Rule, facts: Facts) -> Finding:
        """Only Verify shows such a part. That is a warning when it goes against what the request asked for."""
        against_request = any(self._chain.given.get(name) for name in rule.reads)
        text = f"A selection would not offer this part, by the rule “{rule.title}”."
        return rendering.finding(rule, WARNING if against_request else NOTE, text)
