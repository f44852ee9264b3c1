"""Selection and verification in one family."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from shaftwise._engine import near_misses, reasons, words
from shaftwise._engine.assessment import Assessment, assess, describe
from shaftwise._engine.chain import Chain, Chainer
from shaftwise._engine.explanation import Explanation
from shaftwise._engine.index import Index
from shaftwise._engine.order_codes import ordered
from shaftwise._engine.records import (
    NOTE,
    WARNING,
    Answer,
    Finding,
    Firing,
    Recommendation,
    Trace,
    own_finding,
    warnings_in,
)
from shaftwise._engine.remedies import remedies
from shaftwise._engine.screen import Hit, Screen
from shaftwise._errors import did_you_mean, quoted, refusal
from shaftwise._formula.translation import Facts
from shaftwise._knowledge.catalog import Part
from shaftwise._knowledge.family import Family
from shaftwise._knowledge.prices import Price
from shaftwise._models.inputs import Given
from shaftwise._models.quantities import compact, precise
from shaftwise._models.request import Request
from shaftwise.v1 import answer_pb2


class Decision(NamedTuple):
    chain: Chain
    answer: Answer
    first: Assessment | None
    """The first recommendation, or the verified part."""


class Selector:
    def __init__(self, family: Family, prices: Mapping[str, Price]) -> None:
        self.family = family
        self._chainer = Chainer(family)
        self._index = Index(family.rules, family.parts)
        self._prices = {part: prices[name] for part in family.parts if (name := compact(part.name)) in prices}

    def screen(self, given: Given) -> Screen:
        return self._screen_of(self._chainer.run(given))

    def _screen_of(self, chain: Chain) -> Screen:
        brought = self.family.brought_part(chain.given)
        return Screen(chain, Index(self.family.rules, [brought]) if brought else self._index)

    def recommend(self, request: Request) -> Decision:
        screen, options = self.screen(request.given), request.options
        explanation = Explanation(screen.chain, brief=options.view == "brief")
        by_price = options.rank_by == "price"
        moved: list[Hit] = []
        ranked = screen.hazards_last(self._by_price(screen) if by_price else screen.passing(), moved)
        if (first := next(ranked, None)) is None:
            answer = explanation.duty(None, None)
            answer["recommendations"], misses = [], near_misses.on_no_match(screen)
        else:
            before, price = near_misses.closest_before(screen, first), self._prices.get(first.assessment.part)
            misses = near_misses.beside(screen, first, before)
            sentences = reasons.for_price(price) if by_price else reasons.for_first(screen, first, misses, moved)
            shown = explanation.part(first.assessment, reasons.reason(sentences, before), before, price, first=True)
            others = [
                self._alternative(screen, explanation, hit, by_price) for hit in islice(ranked, options.limit - 1)
            ]
            answer = explanation.duty(first.assessment, shown)
            answer["recommendations"] = [shown, *others]
            for rule in screen.chain.fired(self.family.rules.comparisons):
                listed = [first.assessment, *(hit.assessment for hit in screen.passing())]
                answer["findings"] += explanation.comparison(rule, listed)
        answer["rejected"] = [explanation.near_miss(miss, with_changes=first is None) for miss in misses]
        _conclude(answer, request, answer["recommendations"][:1])
        if options.include_trace:
            answer["trace"] = _trace(screen.chain, screen.index.parts)
        return Decision(screen.chain, answer, first.assessment if first else None)

    def _alternative(self, screen: Screen, explanation: Explanation, hit: Hit, by_price: bool) -> Recommendation:
        passing, price = near_misses.passing_before(screen, hit), self._prices.get(hit.assessment.part)
        before = None if passing else near_misses.closest_before(screen, hit, fitting_only=True)
        if explanation.brief:
            return explanation.part(hit.assessment, "", before, price, first=False)
        sentences = reasons.for_price(price) if by_price else reasons.for_alternative(screen, hit, passing)
        return explanation.part(hit.assessment, reasons.reason(sentences, before), before, price, first=False)

    def passing_facts(self, decision: Decision) -> Iterator[tuple[str, Facts]]:
        """The name and the facts of every part that passes, in rank order."""
        screen = self._screen_of(decision.chain)
        for hit in screen.passing(one_per_group=False):
            describe(screen.chain, hit.assessment)
            yield hit.assessment.part.name, hit.assessment.facts

    def verify(self, request: Request, name: str) -> Decision:
        screen, position, warnings = self._named(request.given, name)
        explanation, assessment = Explanation(screen.chain, request.options.view == "brief"), screen.study(position)
        hit, passed = Hit(position, screen.tiers[-1], assessment), not assessment.failures
        smallest = passed and not near_misses.passing_before(screen, hit)
        before = near_misses.closest_before(screen, hit) if smallest else None
        reason = reasons.PASSES if passed else f"It {words.shortfalls(assessment.failures)}."
        result = explanation.part(assessment, reason, before, self._prices.get(assessment.part), first=True)
        answer = explanation.duty(assessment, result)
        answer.update({"result": result, "passed": passed, "changes": remedies(screen.chain, assessment)})
        answer["findings"] += warnings
        _conclude(answer, request, [result] if passed else [])
        if request.options.include_trace:
            answer["trace"] = _trace(screen.chain, [assessment.part])
        return Decision(screen.chain, answer, assessment)

    def _named(self, given: Given, name: str) -> tuple[Screen, int, list[Finding]]:
        """By its name or its order code, which may add inputs such as the bores."""
        screen = self.screen(given)
        if (position := screen.index.positions.get(compact(name))) is not None:
            return screen, position, []
        if (order := ordered(self.family, screen.index.parts, given, name)) is None:
            known = [candidate.name for candidate in screen.index.parts]
            raise refusal("part", f"{quoted(name)} is not a part of {self.family.name}{did_you_mean(name, known)}")
        findings: list[Finding] = []
        if order.inputs:
            taken = words.listed(words.change(self.family, *item)["text"] for item in order.inputs.items())
            findings.append(own_finding("order_code", NOTE, f"From the order code: {taken}."))
        if compact(order.code) != compact(name):
            text = f"{order.part.name} was verified for the duty, which {name} contradicts"
            text += f": its order code is {order.code}." if order.code else "."
            findings.append(own_finding("order_code", WARNING, text))
        return self.screen(given | order.inputs), screen.index.positions[compact(order.part.name)], findings

    def _by_price(self, screen: Screen) -> Iterable[Hit]:
        if not self._prices:
            raise refusal("rank_by", f"the knowledge folder has no prices for {self.family.name}")
        priced = [hit for hit in screen.passing(one_per_group=False) if hit.assessment.part in self._prices]
        currencies = sorted({self._prices[hit.assessment.part].currency for hit in priced})
        if len(currencies) > 1:
            raise refusal("rank_by", f"prices in {' and '.join(currencies)} cannot be compared")
        priced.sort(key=lambda hit: self._prices[hit.assessment.part].amount)
        return priced + [hit for hit in screen.passing() if hit.assessment.part not in self._prices]


def _conclude(answer: Answer, request: Request, passing: list[Recommendation]) -> None:
    answer["findings"][:0] = [own_finding(kind, WARNING, text) for kind, text in request.doubts]
    if not passing:
        answer["status"] = answer_pb2.STATUS_NO_MATCH
    elif warnings_in(answer["findings"] + passing[0]["findings"]):
        answer["status"] = answer_pb2.STATUS_REVIEW
    else:
        answer["status"] = answer_pb2.STATUS_OK


def _trace(chain: Chain, parts: list[Part]) -> Trace:
    firings: list[Firing] = [
        {
            "rule": rule.id,
            "kind": rule.kind,
            "read": {name: precise(value) for name, value in chain.read_by(rule).items()},
            "made": {name: precise(value) for name, value in made.items()},
        }
        for rule, made in chain.firings.items()
    ]
    return {
        "firings": firings,
        "verdicts": [{"part": p.name, "failed": [rule.id for rule in assess(chain, p).excluded_by]} for p in parts],
    }
