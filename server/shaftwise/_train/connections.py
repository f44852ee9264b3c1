"""What a train's answer says about one connection."""

from collections.abc import Iterator

from shaftwise._decider import Decider
from shaftwise._engine.records import Answer, Finding, Recommendation, briefly, shown_parts, warnings_in
from shaftwise._engine.words import listed
from shaftwise._train.choosing import Attempt, Choice
from shaftwise._train.wording import Fields, apply_rules, in_sentence, warning
from shaftwise.v1 import answer_pb2 as pb
from shaftwise.v1.configurator_pb2 import RecommendRequest, RecommendResponse

_UNEVEN_SHARE = 4 / 3
"""Of two spindles, one may well carry two thirds."""
_SHARED = ("power_kw", "torque_nm", "peak_torque_nm", "momentary_torque_nm")


def part_of(attempt: Attempt | None) -> Recommendation | None:
    return shown_parts(attempt.decision.answer)[0] if attempt and attempt.passes else None


def findings_of(decider: Decider, choice: Choice) -> list[Finding]:
    element, shown, part = choice.place.element, choice.shown, part_of(choice.shown)
    facts = choice.facts | {
        "name": element.name,
        "count": element.given.get("count", 1.0),
        "driver_kind": choice.facts["driver.kind"],
        "load_class": choice.facts.get("load", choice.facts["driven_machine.load"]),
        "has_part": part is not None,
        "in_scope": bool(shown and not shown.candidate.cons),
    }
    own: list[Finding] = []
    if shown and part:
        read, best = shown.candidate.read, choice.order[0].name
        unused = (name for name, value in choice.place.facts.items() if value is not False and name not in read)
        facts |= {"family": shown.candidate.name, "part": part["part"], "unused": tuple(unused), "best_family": best}
        facts |= {"best_lacks": choice.obstacles[best]} if best in choice.obstacles else {}
        own = [*shown.candidate.warnings(element.name), *_uneven_share(decider, choice, shown, part["part"])]
    elif choice.order:
        facts |= {"best_family": choice.order[0].name, "best_lacks": choice.obstacles[choice.order[0].name]}
    for name, title in (("family", "family_title"), ("best_family", "best_title")):
        if name in facts:
            facts[title] = in_sentence(decider.knowledge.family(str(facts[name])).spec.title)
    return apply_rules(decider.knowledge.train.rules, "connection", facts).findings + own


def _uneven_share(decider: Decider, choice: Choice, shown: Attempt, part: str) -> Iterator[Finding]:
    element, family = choice.place.element, shown.candidate.name
    if element.given.get("count", 1) == 1 or "torque_share" in element.given:
        return
    duty = {name: value * _UNEVEN_SHARE if name in _SHARED else value for name, value in shown.candidate.duty.items()}
    verdict = decider.selector(family).verify(decider.validate({family: duty}), part).answer
    if failed := [in_sentence(check["title"]) for check in verdict["result"]["checks"] if not check["passed"]]:
        share = 100 * _UNEVEN_SHARE / element.given["count"]
        text = f"At {element.name} the torque is taken as shared equally, but one may well carry {share:.0f} %."
        yield warning("equal_shares", f"{text} {part} then fails: {listed(failed)}. State the torque share.")


def share_assumption(choice: Choice) -> Iterator[Fields]:
    element = choice.place.element
    if (count := element.given.get("count", 1)) > 1 and "torque_share" not in element.given:
        text = f"The {count:g} at {element.name} share the torque equally"
        value = {"field": element.path("torque_share"), "value": f"{1 / count:.3g}", "text": text}
        yield value | {"rule": "equal_shares", "source": "Shaftwise", "basis": pb.BASIS_PRACTICE}


def _as_response(answer: Answer, shared: Fields) -> Fields:
    """A named part's verdict in the shape of a recommendation: the one part that passes, or the one near miss."""
    if "result" not in answer:
        return {**answer, **shared}
    result = answer["result"]
    response = {name: value for name, value in answer.items() if name in RecommendResponse.DESCRIPTOR.fields_by_name}
    if answer["passed"]:
        return response | shared | {"recommendations": [result]}
    miss = {
        "part": result["part"],
        "reason": "The connection names it",
        "text": result.get("reason", "It fails.").replace("It", result["part"], 1).removesuffix("."),
        "checks": [check for check in result.get("checks", ()) if not check["passed"]],
        "changes": answer.get("changes", []),
        "findings": result["findings"],
    }
    return response | shared | {"rejected": [miss]}


def _as_request(attempt: Attempt) -> Fields:
    fields, family = dict(attempt.fields), attempt.candidate.name
    duty = fields.pop(family)
    message = RecommendRequest.DESCRIPTOR.fields_by_name.get(family)
    if message is None or message.message_type is None or not all(map(message.message_type.fields_by_name.get, duty)):
        return fields | {"custom": {"family": family, "inputs": duty}}
    inputs = attempt.candidate.link.family.inputs
    return fields | {family: {name: int(v) if inputs[name].kind == "integer" else v for name, v in duty.items()}}


def connection_answer(choice: Choice, findings: list[Finding], shared: Fields, brief: bool) -> Fields:
    """`shared` holds the trace id and the like, which every answer in a train repeats."""
    place, shown = choice.place, choice.shown
    status = shown.decision.answer["status"] if shown else pb.STATUS_NO_MATCH
    answer = {
        "name": place.element.name,
        "index": place.element.index,
        "count": int(place.element.given.get("count", 1)),
        "speed_rpm": place.facts["speed_rpm"],
        "torque_nm": place.facts["torque_nm"],
        "status": max(status, pb.STATUS_REVIEW) if warnings_in(findings) else status,
        "verdicts": list(choice.verdicts()),
        "steps": place.steps,
    }
    if shown:
        own = shown.decision.answer
        answer |= {"family": shown.candidate.name, "steps": [*place.steps, *shown.candidate.steps()]}
        answer |= {"request": _as_request(shown), "answer": _as_response(briefly(own) if brief else own, shared)}
        if choice.attempts[0] is not shown:
            answer["passed_over"] = _as_response(choice.attempts[0].decision.answer, shared)
    return answer
