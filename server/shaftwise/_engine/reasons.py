"""Why a part ranks where it does, in sentences."""

from shaftwise._engine import words
from shaftwise._engine.assessment import Assessment
from shaftwise._engine.near_misses import Miss
from shaftwise._engine.screen import Hit, Screen
from shaftwise._knowledge.prices import Price

PASSES = "It passes every check that could be made."


def fails(assessment: Assessment) -> str:
    return f"{assessment.part.name} {words.shortfalls(assessment.failures)}."


def for_first(screen: Screen, hit: Hit, misses: list[Miss], moved: list[Hit]) -> list[str]:
    sentences = []
    preferred = screen.tiers[0]
    if preferred.rule and preferred is hit.tier:
        sentences.append(f"{preferred.rule.title}.")
    elif preferred.rule and (nearest := [m.assessment for m in misses if m.assessment.part.series == preferred.series]):
        sentences.append(f"No {preferred.series} passes, though it is preferred: {fails(nearest[0])}")
    elif hit.tier.rule:
        sentences.append(f"{hit.tier.rule.title}.")
    if moved and moved[0] is not hit:
        names = words.listed(other.assessment.part.name for other in moved[:3])
        hazards = words.listed(dict.fromkeys(rule.subject for other in moved for rule in screen.hazards_of(other)))
        sentences.append(f"{names} would rank before it, but {'have' if moved[1:] else 'has'} a hazard: {hazards}.")
    elif len(screen.index.parts) > 1:
        sentences.append(f"{screen.index.rank_rule.title}.")
    return sentences


def for_alternative(screen: Screen, hit: Hit, passing_before: Assessment | None) -> list[str]:
    if hazards := screen.hazards_of(hit):
        return [f"It passes, but ranks behind others for a hazard: {words.listed(rule.subject for rule in hazards)}."]
    if passing_before:
        return [f"It passes too, and ranks behind {passing_before.part.name}."]
    return [f"The first of the {hit.assessment.part.series} series that passes."]


def for_price(price: Price | None) -> list[str]:
    if price is None:
        return ["It has no price, so it follows the priced parts, in the guide's order."]
    return [f"Ranked by its price of {price.amount:.2f} {price.currency}."]


def reason(sentences: list[str], before: Assessment | None) -> str:
    return " ".join(sentences + ([fails(before)] if before else [])) or PASSES
