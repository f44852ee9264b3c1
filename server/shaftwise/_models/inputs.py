"""A plain description of an input, for validation, forms, flags, sheets and the checking of rules."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from shaftwise._models.quantities import unit_of

Given = dict[str, Any]
"""The inputs that a caller stated. One that is invalid by itself is NaN here: present, but in conflict with nothing."""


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

    @cached_property
    def unit(self) -> str:
        return unit_of(self.name)


Duties = Mapping[str, Mapping[str, Input]]
"""The inputs of each family. Looking one up may load it."""
