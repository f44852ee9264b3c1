"""The same rules on stock experta, with every catalog row as a fact.

It shares the compiled formulas with Shaftwise, and nothing of the engine: no matcher, index, screen or ranking.
It runs only the rules that decide which parts pass, and explains nothing.
"""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from shaftwise._engine.runtime import experta  # type: ignore[attr-defined]
from shaftwise._formula.translation import STATED, Facts
from shaftwise._knowledge.catalog import Part
from shaftwise._knowledge.family import Family
from shaftwise._knowledge.rule import Rule


class Value(experta.Fact):  # type: ignore[misc]
    pass


class Row(experta.Fact):  # type: ignore[misc]
    pass


class Reference:
    def __init__(self, family: Family) -> None:
        self._family = family
        rules = family.rules
        deciding = rules.deciding.union(*map(rules.leading_to, rules.of_kind("prefer")))
        # All rules about the duty go first, so that each row starts from the finished duty.
        ordered = sorted((r for r in rules.ordered if r in deciding and r.kind != "rank"), key=lambda r: r.about_parts)
        members = {rule.id: self._as_experta_rule(rule, -position) for position, rule in enumerate(ordered)}
        self._engine = type("Stock", (experta.KnowledgeEngine,), members)()

    def _as_experta_rule(self, rule: Rule, salience: int) -> Any:
        patterns = [Value(name=name) for name in rule.triggers]
        action: Callable[..., None]
        if rule.about_parts:
            patterns.append(Row(name=experta.MATCH.name))
            action = lambda _, name: self._for_row(rule, name)  # noqa: E731
        else:
            action = lambda _: self._for_duty(rule)  # noqa: E731
        return experta.Rule(*patterns, salience=salience)(action)

    def _for_duty(self, rule: Rule) -> None:
        with suppress(KeyError):
            if rule.when is None or rule.when.evaluate(self._facts):
                self._preferred += rule.spec.prefer or []
                for name, value in _assign(rule, self._facts).items():
                    self._engine.declare(Value(name=name, value=str(value)))

    def _for_row(self, rule: Rule, name: str) -> None:
        if name not in self._rows:
            self._rows[name] = self._facts | self._parts[name].facts
        facts = self._rows[name]
        with suppress(KeyError):
            if rule.when is None or rule.when.evaluate(facts):
                _assign(rule, facts)
                if rule.spec.hazard:
                    self._hazards.add(name)
                if not all(_holds(term, facts, unknown=rule.kind == "check") for term in rule.terms):
                    self._failed.add(name)

    def run(self, given: Facts) -> tuple[list[str], set[str]]:
        """The recommendations in rank order, and every part that passes."""
        family, parts = self._family, self._family.parts
        if brought := family.brought_part(given):
            parts = [brought]
        nested = {
            f"{n}.{key}": cell for n, value in given.items() if isinstance(value, dict) for key, cell in value.items()
        }
        self._facts = family.flags | given | family.machine_facts(given) | nested | {STATED: tuple(given)}
        self._parts = {part.name: part for part in parts}
        self._rows: dict[str, Facts] = {}
        self._failed: set[str] = set()
        self._hazards: set[str] = set()
        self._preferred: list[str] = []
        self._engine.reset()
        self._engine.declare(*(Value(name=name, value=str(value)) for name, value in self._facts.items()))
        self._engine.declare(*(Row(**{key[5:]: cell for key, cell in part.facts.items()}) for part in parts))
        self._engine.run()
        passing = [part for part in parts if part.name not in self._failed]
        return self._ranked(passing), {part.name for part in passing}

    def _ranked(self, passing: list[Part]) -> list[str]:
        ranking = self._family.rules.of_kind("rank")[0].ranking
        assert ranking is not None

        def key(part: Part) -> list[Any]:
            choice = [*self._preferred, part.series].index(part.series)
            keys = (*ranking.before_size, ranking.size, *ranking.after_size)
            return [choice, *(formula.evaluate(self._rows[part.name]) for formula in keys)]

        best: dict[Any, str] = {}
        for part in sorted(passing, key=key):
            best.setdefault(ranking.one_per.evaluate(self._rows[part.name]), part.name)
        return sorted(best.values(), key=self._hazards.__contains__)


def _assign(rule: Rule, facts: Facts) -> Facts:
    if not rule.makes or rule.body is None or all(name in facts for name in rule.makes):
        return {}
    result = rule.body.evaluate(facts)
    made: Facts = result if isinstance(result, dict) else {rule.makes[0]: result}
    facts.update(made)
    return made


def _holds(term: Any, facts: Facts, unknown: bool) -> bool:
    try:
        return bool(term.evaluate(facts))
    except KeyError:
        return unknown
