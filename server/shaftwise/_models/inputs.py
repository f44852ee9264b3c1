"""A plain description of an input, for validation, forms, flags, sheets and the checking of rules."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from shaftwise._models.machines import MachineWords
from shaftwise._models.quantities import split_unit, unit_of

Given = dict[str, Any]
"""The inputs that a caller stated. One that is invalid by itself is NaN here: present, but in conflict with nothing."""

Harder = Literal["larger", "smaller"]


@dataclass(frozen=True)
class Input:
    name: str
    kind: str
    """number, integer, flag, choice, text, record or list"""
    description: str = ""
    required: bool = False
    off_by_default: bool = False
    minimum: float | None = None
    maximum: float | None = None
    choices: tuple[str, ...] = ()
    fields: Mapping[str, "Input"] = field(default_factory=dict)
    title: str = ""
    """How a sentence names it."""
    names: tuple[str, ...] = ()
    """What else people call it."""
    harder: Harder | None = None
    """The end of a range that counts."""
    machines: MachineWords | None = None
    """For an input that names a machine, once its family is loaded: the names that it takes."""

    @cached_property
    def unit(self) -> str:
        return unit_of(self.name)


def names_of(inputs: Mapping[str, Input]) -> dict[str, str]:
    """Every name of these inputs, with the input that it means."""
    others = {other: name for name, described in inputs.items() for other in described.names}
    return others | {split_unit(name)[0]: name for name in inputs} | {name: name for name in inputs}


Duties = Mapping[str, Mapping[str, Input]]
"""The inputs of each family. Looking one up may load it."""
