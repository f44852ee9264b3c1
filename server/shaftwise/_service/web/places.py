"""Where in the form an input of an answer is stated: the way from an open point or a remedy to its field."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from shaftwise._formats.trains import flat_name
from shaftwise._models.inputs import Input
from shaftwise._models.train import DRIVER_ONLY, MACHINE, TRAIN
from shaftwise._reports.sheet import label
from shaftwise._service.web.entered import PART, Entered, as_typed
from shaftwise.v1.answer_pb2 import Change

_SHAFTS = {"driver_shaft_mm": (-1, "output_shaft_mm"), "driven_shaft_mm": (1, "input_shaft_mm")}
_GEARED_UNITS = ("_rpm", "_nm", "_kw")


class Place(NamedTuple):
    path: str
    label: str


@dataclass(frozen=True)
class Places:
    entered: Entered
    inputs: Mapping[str, Input]
    """Of the family that answered."""
    index: int | None = None
    """Of the connection, in the form of a train."""

    def of(self, names: Iterable[str]) -> list[Place]:
        """Catalog columns and derived facts have no field, and are passed over."""
        found = ((name, self._input(name)) for name in names)
        return [Place(self._path(name), label(each.title or each.name, capital=False)) for name, each in found if each]

    def remedy(self, changes: Iterable[Change]) -> str:
        """The link to the changed duty; empty where a value at the connection is not one that the form holds."""
        values = {}
        for change in changes:
            described, path = self._input(change.field), self._path(change.field)
            if described is None or self._is_geared(path):
                return ""
            values[path] = change.choice or as_typed(bool(change.value) if described.kind == "flag" else change.value)
        if not self.entered.family and self._path("torque_nm") in values:
            values.setdefault(self._path("power_kw"), "")  # a train makes the torque from it, and the larger counts
        return self.entered.link(values) if values else ""

    def with_part(self, part: str) -> str:
        return self.entered.link({self._part_path: part})

    def with_family(self, family: str) -> str:
        path = "family" if self.index is None else f"{TRAIN}[{self.index}].connection.family"
        return self.entered.link({path: family, self._part_path: ""})

    def asking_for(self, family: str, name: str) -> str:
        """The link to a family's form, with one of its folded inputs in view."""
        return f"{self.with_family(family)}&{self._path(name)}="

    @property
    def named_part(self) -> str:
        return self.entered.get(self._part_path)

    @property
    def _part_path(self) -> str:
        return PART if self.index is None else f"{TRAIN}[{self.index}].connection.part"

    def _input(self, name: str) -> Input | None:
        inputs, found = self.inputs, None
        for step in re.sub(r"\[\d+\]", "", name).split("."):
            if (found := inputs.get(step)) is None:
                return None
            inputs = found.fields
        return found

    def _path(self, name: str) -> str:
        if self.index is None:
            return name
        own, of_driver = f"{TRAIN}[{self.index}].connection.inputs.{name}", f"{TRAIN}[0].machine.{name}"
        if self.entered.get(own):
            return own
        if name in _SHAFTS:
            step, of_gear = _SHAFTS[name]
            kind = self.entered.layout[self.index + step]
            return f"{TRAIN}[{self.index + step}].{kind}.{of_gear if kind == 'gearbox' else 'shaft_mm'}"
        return of_driver if name in MACHINE and name not in ("load", "service_factor") else own

    def _is_geared(self, path: str) -> bool:
        """Whether a value of the driver's arrives at the connection as another."""
        if self.index is None or not (path.startswith(f"{TRAIN}[0].") and path.endswith(_GEARED_UNITS)):
            return False
        return self.index > 1 or bool(self.entered.get(f"{TRAIN}[1].connection.count"))


def train_places(entered: Entered, paths: Iterable[str], names: Mapping[int, str]) -> list[Place]:
    """For what the train itself lacks or assumes, which it names by its paths. `names` are those of its elements."""
    places = []
    for path in paths:
        if found := re.fullmatch(rf"{TRAIN}\[(\d+)\]\.\w+\.(?:inputs\.)?(\w+)", path):
            words = f"{label(found[2], capital=False)} of {names.get(int(found[1]), 'the train')}"
            if entered.is_train or flat_name(path) != path:
                places.append(Place(path if entered.is_train else flat_name(path), words))
    return places


def driver_places(entered: Entered, text: str) -> list[Place]:
    """The driver's inputs that a warning of the train's names."""
    names = [name for name in DRIVER_ONLY if "_" in name and name in text]
    return train_places(entered, (f"{TRAIN}[0].machine.{name}" for name in names), {0: "the driver"})
