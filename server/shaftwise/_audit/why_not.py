"""Why a logged decision did not take a part, or a rule did not apply to it."""

from collections.abc import Iterator

from shaftwise._decider import Decider
from shaftwise._engine import rendering, words
from shaftwise._engine.assessment import Assessment, describe
from shaftwise._engine.doubts import adverse_warnings, erratum_warnings
from shaftwise._engine.evaluation import obstacle, root_causes
from shaftwise._engine.open_checks import open_checks
from shaftwise._engine.remedies import remedies
from shaftwise._engine.screen import Screen
from shaftwise._errors import ShaftwiseError, did_you_mean
from shaftwise._knowledge.rule import FINDINGS, Rule
from shaftwise._models.quantities import compact, precise
from shaftwise._trace.entry import Entry


def why_not(entry: Entry, subject: str, decider: Decider) -> Iterator[str]:
    if "errors" in entry["outcome"]:
        yield "The request got no answer, so no rule fired and no part was judged:"
        yield from (f"  {error}" for error in entry["outcome"]["errors"])
        return
    request = decider.validate(entry["request"])
    screen = decider.selector(request.family).screen(request.given)
    family = screen.chain.family
    positions = screen.index.positions
    disabled = {original.id for original, replacement in family.overrides if replacement is None}
    if subject in family.rules.by_id:
        shown = [*entry["outcome"]["parts"], *entry["outcome"]["rejected"]]
        first = screen.study(positions[compact(shown[0])]) if shown and compact(shown[0]) in positions else None
        yield from _rule(screen, family.rules.by_id[subject], first, entry["outcome"])
        yield from _certainty(screen, family.rules.by_id[subject], first if entry["outcome"]["parts"] else None)
    elif subject in disabled:
        yield f"{subject} did not fire: a house rule disables it."
    elif compact(subject) in positions:
        yield from _part(screen, positions[compact(subject)], entry)
    else:
        known = [*family.rules.by_id, *(part.name for part in screen.index.parts)]
        raise ShaftwiseError(f"{subject} is neither a part nor a rule of {family.name}{did_you_mean(subject, known)}")


def _quoted_rule(rule: Rule, assessment: Assessment) -> Iterator[str]:
    yield f"  {rule.id}: {rule.title} ({rule.source})"
    yield f"    {rule.formula}"
    yield f"    {rule.working(assessment.facts)} is false"


def _part(screen: Screen, position: int, entry: Entry) -> Iterator[str]:
    assessment, listed = screen.study(position), entry["outcome"]["parts"]
    name = assessment.part.name
    if assessment.not_offered:
        yield f"{name} was not on offer for this duty."
        for rule in assessment.not_offered:
            yield from _quoted_rule(rule, assessment)
    if assessment.failures:
        yield f"{name} {words.shortfalls(assessment.failures)}."
        for failure in assessment.failures:
            yield from _quoted_rule(failure.rule, assessment)
        if changes := remedies(screen.chain, assessment):
            yield f"It passes with {' and '.join(change['text'] for change in changes)}."
    if not assessment.eligible:
        return
    yield f"{name} passes" + (f", and is number {listed.index(name) + 1} in the answer." if name in listed else ".")
    describe(screen.chain, assessment)
    for doubt in (*adverse_warnings(screen.chain, assessment), *erratum_warnings(screen.chain, assessment)):
        yield f"It is not certain, by {doubt['rule']}: {doubt['text']}"
    if entry["request"].get("rank_by") == "price":
        yield "The request ranked the parts by price."
        return
    hazards = rendering.findings(
        [r for r in screen.chain.family.rules.hazards if r in screen.chain.firings], assessment.facts
    )
    yield from (f"It ranks behind the parts without a hazard, by {each['rule']}: {each['text']}" for each in hazards)
    ranked = list(screen.hazards_last(screen.passing(), []))
    peer = next(hit for hit in ranked if screen.index.group_of[position] >> hit.position & 1)
    rank_rule = screen.index.rank_rule
    if peer.position != position:
        yield f"{peer.assessment.part.name} stands for it in the answer, by {rank_rule.id}: {rank_rule.title}."
    elif name not in listed and "verify" not in entry:
        yield f"It ranks at number {ranked.index(peer) + 1}, past the request's limit of {len(listed)}."
    if peer is not ranked[0] and not hazards:
        rule = ranked[0].tier.rule if ranked[0].tier is not peer.tier and ranked[0].tier.rule else rank_rule
        yield f"{ranked[0].assessment.part.name} ranks first, by {rule.id}: {rule.title} ({rule.source})."


def _rule(screen: Screen, rule: Rule, first: Assessment | None, outcome: Entry) -> Iterator[str]:
    chain = screen.chain
    yield f"{rule.id}: {rule.title} ({rule.source})"
    subject = first if rule.about_parts else None
    if subject:
        describe(chain, subject, chain.family.rules.by_id.get(outcome.get("decided_by", "")))
    facts = (subject.facts if subject else chain.facts) | {"no_match": outcome["status"] == "no_match"}
    about = f" for {subject.part.name}" if subject else ""
    made = (subject.derived if subject else chain.firings).get(rule)
    false_term, unknown = obstacle(rule, facts, duty_only=subject is None and "no_match" not in rule.reads)
    if made:
        yield f"It did fire{about}: " + ", ".join(f"{name} = {precise(value)}" for name, value in made.items())
    elif false_term:
        yield f"It did not fire{about}, because this condition is false:"
        yield from (f"  {false_term.text}", f"  {false_term.working(facts)}")
    elif settled := [name for name in rule.makes if name in facts]:
        by = "the request states it" if settled[0] in chain.given else "another rule assigned it"
        yield f"It did not fire{about}, because {settled[0]} is {precise(facts[settled[0]])} already: {by}."
    elif unknown:
        yield f"It did not fire{about}, because {' and '.join(unknown)} is missing."
        if (causes := root_causes(chain.family, unknown, facts)) != unknown:
            yield f"That needs {' or '.join(causes)}."
    elif rule.kind == "lookup":
        yield f"It did not fire{about}, because its table has no row for these facts:"
        yield "  " + ", ".join(f"{name} = {precise(facts.get(name))}" for name in rule.reads)
    elif rule.kind == "suits":
        yield f"It did fire: {rendering.sentence(rule, facts)}"
    elif rule.kind in FINDINGS:
        yield f"It did fire{about}: " + " ".join(found["text"] for found in rendering.findings([rule], facts))
    else:
        yield f"It did fire{about}" + (f": {rule.working(facts)}" if rule.body and subject else ".")


def _certainty(screen: Screen, rule: Rule, first: Assessment | None) -> Iterator[str]:
    """What the adverse value of a default, or the limit of an open check, showed for the first part."""
    if first is None or first.failures:
        return
    chain = screen.chain
    describe(chain, first)
    warned = [found["text"] for found in adverse_warnings(chain, first) if found["rule"] == rule.id]
    for assumed in rendering.assumptions(chain.family, chain.firings | first.derived, first.facts):
        if assumed["rule"] == rule.id and assumed["adverse"]:
            yield from warned or [f"It could be {assumed['adverse']}, and {first.part.name} holds there too."]
    if rule in chain.family.rules.reported and all(outcome.rule is not rule for outcome in first.outcomes):
        entries, warnings = open_checks(chain, [rule], first.facts, False, first, limits=True)
        yield from (f"For {first.part.name}: {entry['text']}." for entry in entries)
        yield from (f"That is a warning: {warning['text']}" for warning in warnings)
