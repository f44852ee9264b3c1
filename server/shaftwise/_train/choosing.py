"""The family and the part of one connection."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from shaftwise._decider import Decider
from shaftwise._engine.selector import Decision
from shaftwise._engine.words import listed
from shaftwise._errors import InvalidRequestError, Violation, did_you_mean, quoted, refusal
from shaftwise._formats.headers import key_of
from shaftwise._models.inputs import names_of
from shaftwise._models.quantities import compact
from shaftwise._models.request import Request
from shaftwise._models.spelling import slip_hint
from shaftwise._train.carrying import Place
from shaftwise._train.duties import Candidate, candidate, connection_facts, contradictions
from shaftwise._train.wording import Fields, in_sentence
from shaftwise.v1.answer_pb2 import STATUS_NO_MATCH


class Attempt(NamedTuple):
    candidate: Candidate
    fields: Fields
    """The duty as an ordinary request."""
    request: Request
    decision: Decision

    @property
    def passes(self) -> bool:
        return bool(self.decision.answer["status"] != STATUS_NO_MATCH)


@dataclass
class Choice:
    place: Place
    facts: Fields
    candidates: list[Candidate]
    order: list[Candidate]
    """Those that are tried, the best first."""
    attempts: list[Attempt] = field(default_factory=list)
    obstacles: dict[str, str] = field(default_factory=dict)
    """By family: why it was tried and gave no part."""

    @property
    def shown(self) -> Attempt | None:
        """The first with a part, or else the best."""
        return next((each for each in self.attempts if each.passes), next(iter(self.attempts), None))

    def verdicts(self) -> Iterator[Fields]:
        shown, given = self.shown, self.place.element.given
        chosen = shown.candidate if shown else None
        for each in (*self.order, *(other for other in self.candidates if other not in self.order)):
            cons = [f"But {in_sentence(each.cons[0])}", *each.cons[1:]] if each.pros and each.cons else each.cons
            reasons, verdict = [*each.pros, *cons], "unsuited"
            if each is chosen and ("family" in given or "part" in given):
                reasons.insert(0, "The connection names it.")
            if each.name in self.obstacles:
                reasons, verdict = (
                    [*reasons, f"{'Also,' if each.cons else 'But'} {self.obstacles[each.name]}."],
                    "no_part",
                )
            elif each is chosen:
                verdict = "chosen"
            elif each.priority is None:
                reasons.insert(0, _not_made_for(each))
            elif each.foreign and not each.cons:
                reasons.append(f"But it takes no {listed(each.foreign)}.")
            elif not each.cons and chosen:
                why = "is named by the connection" if "family" in given or "part" in given else "comes first"
                reasons, verdict = [*reasons, f"But {chosen.name} {why}."], "suits"
            yield {"family": each.name, "verdict": verdict, "reason": " ".join(reasons)}


def _not_made_for(each: Candidate) -> str:
    if each.facts["hollow_shaft"] and each.link.spec.joins != "hollow_shaft":
        return "It joins two shaft ends, and here a hollow shaft sits on a shaft."
    cases = [in_sentence(rule.title) for rule in each.link.family.rules.of_kind("suits")]
    return f"It is for {'; '.join(cases)}. That does not apply here." if cases else "No rule says what it suits."


def choose(decider: Decider, place: Place, options: Fields) -> Choice:
    train, element = decider.knowledge.train, place.element
    facts = connection_facts(place, train.machines)
    candidates = [candidate(link, place, facts) for link in train.links.values()]
    if named := _named_family(decider, place):
        order = [each for each in candidates if each.name == named]
    else:
        suited = [each for each in candidates if each.priority is not None]
        order = sorted(suited, key=lambda each: (bool(each.cons), -(each.priority or 0)))
    if order and order[0].link.family.spec.part_from in element.inputs:
        del order[1:]  # a data sheet is one family's, and its ratings would mean something else in the next
    _refuse_faulty_inputs(place, [*order, *candidates])
    _refuse_foreign_inputs(place, order, candidates)
    choice = Choice(place, facts, candidates, order)
    for each in order:
        if each.foreign:
            choice.obstacles[each.name] = f"it takes no {listed(each.foreign)}"
        elif attempt := _attempt(decider, choice, each, options):
            choice.attempts.append(attempt)
            if attempt.passes:
                break
            choice.obstacles[each.name] = _why_none(attempt, element.given.get("part"))
    return choice


def _named_family(decider: Decider, place: Place) -> str:
    element, knowledge = place.element, decider.knowledge
    if written := element.given.get("family"):
        if family := next((name for name in knowledge.duties if key_of(name) == key_of(written)), None):
            return family
        hint = did_you_mean(written, knowledge.duties) or f"; give one of {', '.join(knowledge.duties)}"
        raise refusal(element.path("family"), f"{quoted(written)} is not a family{hint}")
    if (part := element.given.get("part")) and compact(part) in knowledge.parts:
        return knowledge.parts[compact(part)][0].name
    # An order code starts with its part's name.
    if part and (stems := [name for name in knowledge.parts if compact(part).startswith(name)]):
        return knowledge.parts[max(stems, key=len)][0].name
    if part and not any(link.family.spec.part_from in element.inputs for link in knowledge.train.links.values()):
        names = [known.name for _, known in knowledge.parts.values()]
        raise refusal(element.path("part"), f"{quoted(part)} is not a part{did_you_mean(part, names)}")
    return ""


def _refuse_faulty_inputs(place: Place, candidates: list[Candidate]) -> None:
    """A value that no family accepts would otherwise sway the choice by its absence."""
    found: list[Violation] = []
    for name in place.element.inputs:
        faults = [each.faults_of(name) for each in candidates if name in each.link.family.inputs]
        found += faults[0] if faults and all(faults) else []
    if found:
        raise InvalidRequestError(Violation(place.element.path(f"inputs.{name}"), text) for name, text in found)


def _refuse_foreign_inputs(place: Place, order: list[Candidate], candidates: list[Candidate]) -> None:
    """An input that no family in question takes may be a load, so it is never dropped."""
    if not place.element.inputs or any(not each.foreign for each in order):
        return
    best, violations = min(order or candidates, key=lambda each: len(each.foreign)), []
    for name in best.foreign:
        if owners := [each.name for each in candidates if name in each.link.family.inputs]:
            text = f"is an input of {listed(owners)}, but this connection takes {best.name}"
        else:
            inputs = {key: value for each in candidates for key, value in each.link.family.inputs.items()}
            text = f"is not a known field{slip_hint(str(name), names_of(inputs))}"
        violations.append(Violation(place.element.path(f"inputs.{str(name)[:100]}"), text))
    if violations:
        raise InvalidRequestError(violations)


def _attempt(decider: Decider, choice: Choice, each: Candidate, options: Fields) -> Attempt | None:
    place, element = choice.place, choice.place.element
    first = not choice.attempts
    if first and (faults := list(contradictions(each, place, decider.knowledge.train.machines))):
        raise InvalidRequestError(faults)
    fields, selector = {each.name: each.duty, **options}, decider.selector(each.name)
    if options.get("rank_by") == "price" and not _has_prices(decider, each):
        del fields["rank_by"]
    try:
        request = decider.validate(fields)
        part = element.given.get("part")
        return Attempt(each, fields, request, selector.verify(request, part) if part else selector.recommend(request))
    except InvalidRequestError as error:
        faults = [Violation(name.removeprefix(f"{each.name}."), text) for name, text in error.violations]
    # A value of the train's that is beyond this family is no fault of the request.
    beyond = all(name in each.duty and name not in element.inputs for name, _ in faults)
    if first and (len(choice.order) == 1 or not beyond):
        raise InvalidRequestError(_located(fault, each, place) for fault in faults)
    choice.obstacles[each.name] = "it does not take this duty: " + "; ".join(map(str, faults))
    return None


def _has_prices(decider: Decider, each: Candidate) -> bool:
    parts = decider.knowledge.parts
    return any(parts[name][0] is each.link.family for name in decider.knowledge.prices if name in parts)


def _located(fault: Violation, each: Candidate, place: Place) -> Violation:
    """At the element that states the value, or should."""
    name, text = fault
    if name in ("part", "rank_by"):
        return Violation(place.element.path(name) if name == "part" else name, text)
    carry = each.link.carries.get(name)
    origins = [place.origins[fact] for fact in (carry.formula.reads if carry else [name]) if fact in place.origins]
    own = name in place.element.inputs or not origins
    if text.startswith("is required"):
        text += f" (for {each.name}, at {place.element.name})"
    return Violation(place.element.path(f"inputs.{name}") if own else origins[0], text)


def _why_none(attempt: Attempt, named: str | None) -> str:
    answer = attempt.decision.answer
    closest = next(iter(answer.get("rejected", [])), answer.get("result"))
    if closest is None:
        return "its catalog has no part" if not attempt.candidate.link.family.parts else "no part is on offer"
    rules = attempt.candidate.link.family.rules.by_id
    failed = listed(dict.fromkeys(rules[check["rule"]].subject for check in closest["checks"] if not check["passed"]))
    if named or not attempt.candidate.link.family.parts:
        return f"{closest['part']} fails on {failed}"
    return f"no part passes: the closest, {closest['part']}, fails on {failed}"
