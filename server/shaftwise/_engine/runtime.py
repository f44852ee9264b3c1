"""experta, with the matcher and strategy that Shaftwise runs it with. No other module imports experta."""

import collections
import collections.abc
import logging
from bisect import insort
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from operator import attrgetter
from typing import Any

from shaftwise._formula.translation import Facts


@contextmanager
def _guarded_import() -> Iterator[None]:
    """experta pins a frozendict that needs collections.Mapping, and it configures logging as it is imported."""
    handlers, aliased = logging.root.handlers[:], "Mapping" not in vars(collections)
    vars(collections).setdefault("Mapping", collections.abc.Mapping)
    try:
        yield
    finally:
        logging.root.handlers[:] = handlers
        if aliased:
            del vars(collections)["Mapping"]


with _guarded_import():
    import experta
    from experta import abstract, activation, factlist

# Left at the root's level, experta would format every fact into the log of an application that logs at INFO.
logging.getLogger("experta").setLevel(logging.WARNING)

_SALIENCE = attrgetter("key")
_START = experta.InitialFact()


class _Known(experta.Fact):  # type: ignore[misc]
    """That a name has its value, which stays in the decision's own record. The loader has vetted the name."""

    def __init__(self, name: str) -> None:
        dict.update(self, name=name)


class _Rule(experta.Rule):  # type: ignore[misc]
    """No pattern binds a variable, so a firing needs none of experta's argument matching."""

    __name__ = "rule"

    def __call__(self, engine: "Engine") -> None:
        if made := engine.fire(engine.subjects[-self.salience]):
            engine.declare_known(made)


class _Memory(factlist.FactList):  # type: ignore[misc]
    def declare(self, fact: Any) -> None:
        """A fact is assigned once and never retracted, so there are no duplicates to look for."""
        self[len(self)] = fact
        self.added.append(fact)


class _NameMatcher(abstract.Matcher):  # type: ignore[misc]
    """Every pattern asks for a fact by name and no fact is retracted, so a countdown per rule does Rete's work."""

    def __init__(self, engine: "Engine") -> None:
        super().__init__(engine)
        self._rules = engine.get_rules()
        self._waiting_for: dict[str | None, list[int]] = {}
        for index, rule in enumerate(self._rules):
            for pattern in rule:
                self._waiting_for.setdefault(pattern.get("name"), []).append(index)
        self._patterns = [len(rule) for rule in self._rules]
        self._activations = [activation.Activation(rule, ()) for rule in self._rules]
        for ready in self._activations:
            ready.key = ready.rule.salience
        self.reset()

    def reset(self) -> None:
        self._unmatched = self._patterns.copy()

    def changes(self, adding: Sequence[Any] = (), deleting: Sequence[Any] = ()) -> tuple[list[Any], list[Any]]:
        ready = []
        for fact in adding:
            for index in self._waiting_for.get(fact.get("name"), ()):
                self._unmatched[index] -= 1
                if not self._unmatched[index]:
                    ready.append(self._activations[index])
        return ready, []


class _SalienceStrategy(abstract.Strategy):  # type: ignore[misc]
    """No two rules share a salience, so the firing order is the same in every process."""

    def _update_agenda(self, agenda: Any, added: list[Any], removed: list[Any]) -> None:
        for ready in added:
            insort(agenda.activations, ready, key=_SALIENCE)

    update_agenda = _update_agenda


class Engine(experta.KnowledgeEngine):  # type: ignore[misc]
    """Chains rules forward. It is not thread-safe: a run must have it to itself."""

    __matcher__ = _NameMatcher
    __strategy__ = _SalienceStrategy

    def __init__(self, triggers: Sequence[Collection[str]]) -> None:
        """One rule for each list of fact names, in falling priority."""
        patterns = ([_Known(name) for name in names] or [experta.InitialFact()] for names in triggers)
        self._rules = [_Rule(*own, salience=-index) for index, own in enumerate(patterns)]
        self._awaited = {name: _Known(name) for names in triggers for name in names}
        self.subjects: Sequence[Any] = ()
        self.fire: Callable[[Any], Facts | None]
        super().__init__()
        self.facts = _Memory()

    def get_rules(self) -> list[Any]:
        return self._rules

    def get_activations(self) -> tuple[Sequence[Any], Sequence[Any]]:
        """The run asks after every firing, and many declare nothing."""
        return self.matcher.changes(*self.facts.changes) if self.facts.added else ((), ())

    def reset(self) -> None:
        # The stock reset searches the class for @DefFacts on every call; there are none.
        self.agenda.activations.clear()
        self.facts.clear()
        self.facts.added.clear()
        self.matcher.reset()
        self.facts.declare(_START)

    def declare_known(self, facts: Facts) -> None:
        """Only those that a rule waits for."""
        for name in facts:
            if name in self._awaited:
                self.facts.declare(self._awaited[name])

    def chain(self, facts: Facts, subjects: Sequence[Any], fire: Callable[[Any], Facts | None]) -> None:
        """Declare the facts and run. `fire` acts on the subject of a rule, and returns the facts that it makes."""
        self.subjects, self.fire = subjects, fire
        try:
            self.reset()
            self.declare_known(facts)
            self.run()
        finally:
            self.running = False
            del self.fire
