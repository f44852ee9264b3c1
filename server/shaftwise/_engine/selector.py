"""Selection and verification in one family."""

from collections.abc import Mapping
from itertools import islice
from typing import NamedTuple

from shaftwise._engine.assessment import Assessment, assess
from shaftwise._engine.chain import Chain, Chainer
from shaftwise._engine.explanation import Explanation, failure_in_words, worst
from shaftwise._engine.index import Index
from shaftwise._engine.near_misses import near_misses, next_smaller
from shaftwise._engine.rendering import WARNING, Fields
from shaftwise._engine.screen import Hit, Screen
from shaftwise._errors import did_you_mean, quoted, refusal
from shaftwise._knowledge.catalog import Part
from shaftwise._knowledge.family import Family
from shaftwise._knowledge.prices import Price
from shaftwise._knowledge.rule import Rule
from shaftwise._models.quantities import compact, precise
from shaftwise._models.request import Request
from shaftwise.v1 import answer_pb2

_PASSES = "It passes every check that could be made."


class Decision(NamedTuple):
    chain: Chain
    answer: Fields
    first: Assessment | None
    """The first recommendation, or the verified part."""


class Selector:
    def __init__(self, family: Family, prices: Mapping[str, Price]) -> None:
        self.family = family
        self._chainer = Chainer(family)
        self._index = Index(family.rules, family.parts)
        self._by_name = {compact(part.name): part for part in family.parts}
        self._prices = {part: prices[name] for name, part in self._by_name.items() if name in prices}

    def screen(self, request: Request) -> Screen:
        brought = self._brought_part(request)
        index = Index(self.family.rules, [brought]) if brought else self._index
        return Screen(self._chainer.run(request.given), index)

    def recommend(self, request: Request) -> Decision:
        screen, options = self.screen(request), request.options
        explanation = Explanation(screen.chain)
        by_price = options.rank_by == "price"
        hits = self._by_price(screen, options.limit) if by_price else list(islice(screen.passing(), options.limit))
        recommendations = []
        for hit in hits:
            smaller, price = next_smaller(screen, hit), self._prices.get(hit.assessment.part)
            reason = _price_reason(price) if by_price else _reason(screen, hit, smaller)
            recommendations.append(explanation.part(hit.assessment, reason, _decider(smaller), price))
        answer = explanation.duty(recommendations[0] if hits else None, no_match=not hits)
        misses = near_misses(screen, hits[0] if hits else None)
        answer["rejected"] = [explanation.near_miss(part, why, with_changes=not hits) for part, why in misses.items()]
        answer["recommendations"] = recommendations
        answer["status"] = _status(answer, recommendations[0] if hits else None)
        if options.include_trace:
            answer["trace"] = _trace(screen.chain, screen.index.parts)
        return Decision(screen.chain, answer, hits[0].assessment if hits else None)

    def verify(self, request: Request, name: str) -> Decision:
        screen = self.screen(request)
        part = self._brought_part(request) or self._by_name.get(compact(name))
        if part is None or compact(part.name) != compact(name):
            known = [candidate.name for candidate in screen.index.parts]
            raise refusal("part", f"{quoted(name)} is not a part of {self.family.name}{did_you_mean(name, known)}")
        position = next(n for n, candidate in enumerate(screen.index.parts) if candidate.name == part.name)
        explanation, assessment = Explanation(screen.chain), screen.study(position)
        passed = not assessment.failures
        smaller = next_smaller(screen, Hit(position, screen.tiers[-1], assessment)) if passed else None
        failures = ", ".join(map(failure_in_words, assessment.failures))
        reason = _PASSES if passed else f"It fails {failures}."
        result = explanation.part(assessment, reason, _decider(smaller), self._prices.get(part))
        answer = explanation.duty(result, no_match=False)
        answer |= {"result": result, "passed": passed, "changes": explanation.changes(assessment)}
        answer["status"] = _status(answer, result if passed else None)
        if request.options.include_trace:
            answer["trace"] = _trace(screen.chain, [part])
        return Decision(screen.chain, answer, assessment)

    def _brought_part(self, request: Request) -> Part | None:
        sheet = request.given.get(self.family.spec.part_from or "")
        return Part(sheet["name"], {f"part.{name}": value for name, value in sheet.items()}) if sheet else None

    def _by_price(self, screen: Screen, limit: int) -> list[Hit]:
        if not self._prices:
            raise refusal("rank_by", f"the knowledge folder has no prices for {self.family.name}")
        priced = [hit for hit in screen.passing(one_per_group=False) if hit.assessment.part in self._prices]
        currencies = sorted({self._prices[hit.assessment.part].currency for hit in priced})
        if len(currencies) > 1:
            raise refusal("rank_by", f"prices in {' and '.join(currencies)} cannot be compared")
        priced.sort(key=lambda hit: self._prices[hit.assessment.part].amount)
        return (priced + [hit for hit in screen.passing() if hit.assessment.part not in self._prices])[:limit]


def _decider(smaller: Assessment | None) -> Rule | None:
    failure = worst(smaller.failures) if smaller else None
    return failure.rule if failure else None


def _reason(screen: Screen, hit: Hit, smaller: Assessment | None) -> str:
    sentences = []
    if rule := hit.tier.rule:
        sentences.append(f"{rule.title} ({hit.tier.series} is choice {screen.tiers.index(hit.tier) + 1}).")
    if len(screen.index.parts) > 1:
        sentences.append(f"{screen.index.rank_rule.title}.")
    if smaller:
        sentences.append(f"{smaller.part.name} fails {', '.join(map(failure_in_words, smaller.failures))}.")
    return " ".join(sentences) or _PASSES


def _price_reason(price: Price | None) -> str:
    if price is None:
        return "It has no price, so it follows the priced parts, in the guide's order."
    return f"Ranked by its price of {price.amount:.2f} {price.currency}."


def _status(answer: Fields, part: Fields | None) -> int:
    if part is None:
        return answer_pb2.STATUS_NO_MATCH
    warned = any(finding["severity"] == WARNING for finding in answer["findings"] + part["findings"])
    return answer_pb2.STATUS_REVIEW if warned else answer_pb2.STATUS_OK


def _trace(chain: Chain, parts: list[Part]) -> Fields:
    firings = [
        {
            "rule": rule.id,
            "kind": rule.kind,
            "read": {name: precise(value) for name, value in chain.read_by(rule).items()},
            "made": {name: precise(value) for name, value in made.items()},
        }
        for rule, made in chain.firings.items()
    ]
    verdicts = [{"part": part.name, "failed": [rule.id for rule in assess(chain, part).excluded_by]} for part in parts]
    return {"firings": firings, "verdicts": verdicts}
