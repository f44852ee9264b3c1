"""A part held against its duty again with some facts changed. Only the rules that follow from those are run."""

from collections.abc import Iterable

from shaftwise._engine.assessment import Assessment, apply, raises
from shaftwise._formula.translation import STATED, Facts
from shaftwise._knowledge.family import Family


class Trial:
    """With `stated`, the changes count as the request's own. Without, they stand in for a default, or for a cell,
    and the trial also looks for warnings."""

    def __init__(self, family: Family, before: Assessment, names: Iterable[str], stated: bool) -> None:
        self._family, self.before = family, before
        changed = frozenset(names)
        self._renames = not changed.isdisjoint(family.machine_inputs)
        self._rules = family.rules.following(
            changed | family.machine_facts({}).keys() if self._renames else changed, not stated
        )
        self._facts = before.facts.copy()
        own = before.facts[STATED]
        for name in self._rules.facts.difference(own):
            self._facts.pop(name, None)
        if stated:
            self._facts[STATED] = (*own, *changed)

    def __call__(self, changes: Facts) -> Assessment:
        before, facts = self.before, self._facts | changes
        if self._renames:
            facts |= self._family.machine_facts({name: facts[name] for name in facts[STATED]} | changes)
        after = Assessment(before.part, facts)
        after.complete = after.described = True
        if not before.eligible:
            after.failures = [failure for failure in before.failures if failure.rule not in self._rules.judging]
        apply(self._rules.judging, after, stop_early=False)
        for rule in self._rules.warnings:
            if raises(rule, facts) and not raises(rule, before.facts):
                after.raised.append(rule)
        return after

    def holds(self, after: Assessment) -> bool:
        """A check that was made, and now cannot be, is no pass."""
        made = after.unchecked and any(outcome.rule in after.unchecked for outcome in self.before.outcomes)
        return not (after.failures or after.raised or made)
