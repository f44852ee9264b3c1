"""What the page works with, at one revision of the knowledge."""

import re
from functools import cached_property
from typing import NamedTuple

from shaftwise._configurator import Configurator
from shaftwise._errors import InvalidRequestError, did_you_mean, quoted, refusal
from shaftwise._formats.requests import Reading, read_request
from shaftwise._formats.trains import DRIVE, WithDrive, drive_as_train, flat_error
from shaftwise._knowledge.base import Knowledge
from shaftwise._models.quantities import in_words
from shaftwise._models.train import ELEMENTS, TRAIN
from shaftwise._reports.answers import Answer
from shaftwise._reports.sheet import label
from shaftwise._service.web.entered import PART, Entered
from shaftwise.v1.catalog_pb2 import Family
from shaftwise.v1.configurator_pb2 import RecommendTrainResponse


class Decided(NamedTuple):
    answer: Answer | RecommendTrainResponse
    reading: Reading


class Desk:
    def __init__(self, knowledge: Knowledge) -> None:
        self.knowledge, self.duties = knowledge, WithDrive(knowledge.duties)
        self.unlogged = Configurator(knowledge)
        """Answers while someone types."""
        self.families = {family.name: family for family in self.unlogged.list_families().families}

    def family(self, name: str) -> Family:
        if name not in self.families:
            raise refusal("family", f"{quoted(name)} is not a family{did_you_mean(name, self.families)}")
        return self.families[name]

    def decide(self, entered: Entered, configurator: Configurator, caller: str = "") -> Decided:
        """A refusal names the form's fields."""
        part = entered.get(PART)
        name = self.family(entered.family).name if entered.family else ""
        reading = read_request(entered.request(), self.duties)
        if entered.is_train:
            return Decided(configurator.recommend_train(reading, caller=caller), reading)
        try:
            if name and part:
                return Decided(configurator.verify(part, reading, caller=caller), reading)
            if name:
                return Decided(configurator.recommend(reading, caller=caller), reading)
            train = drive_as_train(reading.fields)
            train[TRAIN][1]["connection"] |= {"part": part} if part else {}
            return Decided(configurator.recommend_train(Reading(train, reading.violations), caller=caller), reading)
        except InvalidRequestError as error:
            paths = {"part": PART, f"{TRAIN}[1].connection.part": PART}
            found = (error if name else flat_error(error)).violations
            renamed = (v._replace(field=paths.get(v.field, v.field.removeprefix(f"{name}."))) for v in found)
            raise InvalidRequestError(renamed, error.trace_id) from None

    def asked_first(self, family: str) -> set[str]:
        """The inputs that an empty duty is refused for."""
        try:
            self.unlogged.recommend({family: {}})
        except InvalidRequestError as error:
            return {violation.field.removeprefix(f"{family}.") for violation in error.violations}
        return set()

    def suggestions(self, vocabulary: str) -> list[str]:
        return sorted(map(in_words, self.knowledge.vocabularies[vocabulary].machines))

    @cached_property
    def _names(self) -> set[str]:
        groups = (*ELEMENTS.values(), self.duties[DRIVE], *(v.machines for v in self.knowledge.vocabularies.values()))
        choices = (each.choices for inputs in self.duties.values() for each in inputs.values())
        return {name for group in (*groups, *choices, self.families) for name in group}

    def in_words(self, text: str) -> str:
        """A sentence with the inputs, choices and families that it names as the form writes them."""

        def worded(found: re.Match[str]) -> str:
            return label(found[0], capital=False) if found[0] in self._names else found[0]

        return re.sub(r"(?<![\w.'\]])[a-z][a-z0-9]*(?:_[a-z0-9]+)+\b", worded, text)
