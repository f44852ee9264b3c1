"""Machines by the names that people use, and what rules may know about them."""

import re
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from shaftwise import _limits
from shaftwise._errors import quoted
from shaftwise._models.spelling import slip_hint, words_of

UNKNOWN = "unknown"
"""What a text fact reads when the machine is not named."""

_LISTED_KIN = 16
_PLURAL = re.compile(r"(?<=ss)es$|(?<=x)es$|(?<=...[^s])s$|(?<=fan|saw)s$")
_PUNCTUATION = re.compile(r"[\W_]")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


class Role(NamedTuple):
    """One end of a drive: the name of its classification, the classes, and the traits that a machine may have."""

    sorted_by: str
    classes: tuple[str, ...]
    traits: tuple[str, ...]


ROLES = {
    "drivers": Role(
        "kind",
        ("motor", "servo", "stepper", "turbine", "engine"),
        ("electric", "vfd", "synchronous", "turbomachinery", "reverses"),
    ),
    "driven_machines": Role(
        "load",
        ("uniform", "light_shock", "medium_shock", "heavy_shock", "extreme_shock"),
        (
            *("generator", "turbomachinery", "reciprocating", "reverses", "round_the_clock"),
            *("propulsion", "marine", "positioning", "lifts"),
        ),
    ),
}


@dataclass(frozen=True)
class Machine:
    name: str
    group: str
    """A driver's kind, or a driven machine's general load class."""
    traits: frozenset[str] = frozenset()
    names: tuple[str, ...] = ()
    counts_as: tuple[str, ...] = ()
    """For a family that has no word for it: the machines that stand in, the nearest first."""
    covers: tuple[str, ...] = ()
    """For a broad word: the finer choices."""


def name_key(text: str) -> str:
    """A name without what people vary: case, spaces, punctuation, umlauts and the plural."""
    plain = unicodedata.normalize("NFKC", text[: _limits.TEXT_CHARACTERS]).casefold().translate(_UMLAUTS)
    return _PLURAL.sub("", _PUNCTUATION.sub("", plain))


@dataclass(frozen=True, eq=False)
class Vocabulary:
    """The machines of one role."""

    role: Role
    machines: Mapping[str, Machine] = field(default_factory=dict)

    @cached_property
    def _by_key(self) -> dict[str, Machine]:
        return {name_key(name): each for each in self.machines.values() for name in (each.name, *each.names)}

    def find(self, written: str) -> Machine | None:
        """The entry that a name means. `Pump, centrifugal` and `pump (centrifugal)` are a centrifugal pump."""
        head, tail = re.split(r"[,(]|$", written, maxsplit=1)
        return self.machines.get(written) or self._by_key.get(name_key(written)) or self._turned(head, tail)

    def _turned(self, head: str, tail: str) -> Machine | None:
        return self._by_key.get(name_key(tail + head)) if name_key(tail) else None

    def stand_ins(self, machine: Machine) -> Iterator[str]:
        """Its own name, then those that it counts as, the nearest first."""
        names = [machine.name]
        for name in names:
            yield name
            names += [other for other in self.machines[name].counts_as if other not in names]

    def why_unknown(self, written: str, accepted: Iterable[str]) -> str:
        """Never the nearest spelling: that turns a diesel engine into a steam engine, at half the factor."""
        meanings = {word: word for word in accepted}
        meanings |= {name: each.name for each in self.machines.values() if each.name in meanings for name in each.names}
        choices = sorted(set(meanings.values()))
        if hint := slip_hint(written, meanings):
            return f"{quoted(written)} is not known{hint}"
        for word in reversed(words_of(written)):
            kin = sorted({meant for name, meant in meanings.items() if name_key(word) == name_key(words_of(name)[-1])})
            if len(kin) > 1 and len(choices) > 2 * _LISTED_KIN:
                return f"{quoted(written)} is not known. The choices for {word!r} are {', '.join(kin[:_LISTED_KIN])}"
        return f"{quoted(written)} is not known. The choices are {', '.join(choices)}"


@dataclass(frozen=True, eq=False)
class MachineWords:
    """The vocabulary as one input of one family takes it."""

    input_name: str
    vocabulary: Vocabulary
    own: tuple[str, ...] = ()
    """The family's own words. They keep their meaning, whatever the vocabulary says."""
    closed: bool = False
    """The family's rules know only its own words, so every machine must count as one of them."""

    @cached_property
    def accepted(self) -> tuple[str, ...]:
        words = [name for name in self.vocabulary.machines if self.word_for(name)]
        return tuple(dict.fromkeys([*self.own, *words]) if self.closed else sorted({*self.own, *words}))

    @cached_property
    def _own_by_key(self) -> dict[str, str]:
        return {name_key(word): word for word in self.own}

    def word_for(self, written: str) -> str | None:
        """What the input reads in the family's rules; None if the name means nothing here."""
        if written in self.own:
            return written
        if own := self._own_by_key.get(name_key(written)):
            return own
        machine = self.vocabulary.find(written)
        if machine and self.closed:
            return next((name for name in self.vocabulary.stand_ins(machine) if name in self.own), None)
        return machine.name if machine else None

    def fact_values(self) -> dict[str, tuple[str, ...] | None]:
        """For the checking of rules: the texts that each fact can be, if they are few; None for a flag."""
        role, name = self.vocabulary.role, self.input_name
        general: dict[str, tuple[str, ...] | None] = {"written": (), "finer_choices": (), **dict.fromkeys(role.traits)}
        general |= {"name": (*self.vocabulary.machines, *self.own, UNKNOWN), role.sorted_by: (*role.classes, UNKNOWN)}
        return {f"{name}.{key}": values for key, values in general.items()} | {
            name: self.own if self.closed else self.accepted
        }

    @cached_property
    def facts(self) -> Callable[[str | None], Mapping[str, str | bool]]:
        """The input and its general facts. A trait is true only of a machine that is known to have it."""
        return lru_cache(maxsize=256)(self._facts)

    def _facts(self, written: str | None) -> dict[str, str | bool]:
        word = self.word_for(written) if written else None
        machine = self.vocabulary.find(written) if written else None
        machine = machine or Machine(word or UNKNOWN, UNKNOWN)
        as_written = word if word and name_key(written or "") == name_key(word) else (written or "").replace("_", " ")
        role = self.vocabulary.role
        general: dict[str, str | bool] = {
            "name": machine.name,
            "written": as_written or UNKNOWN,
            "finer_choices": ", ".join(machine.covers),
            role.sorted_by: machine.group,
            **{trait: trait in machine.traits for trait in role.traits},
        }
        named = {sys.intern(f"{self.input_name}.{key}"): value for key, value in general.items()}
        return named | {self.input_name: word} if word else named
