"""What the five duty models share."""

import math
from collections.abc import Iterator
from typing import Annotated, Any, ClassVar

from pydantic import BaseModel, ConfigDict, Field

from shaftwise import _limits
from shaftwise._errors import Violation

Given = dict[str, Any]
"""The inputs that a caller stated. One that is invalid by itself is NaN here: present, but in conflict with nothing."""

# The lower bounds keep every quotient finite; the upper ones lie well above any machine that is built.
Power = Annotated[float, Field(ge=1e-6, le=2e6)]
Torque = Annotated[float, Field(ge=1e-6, le=1e9)]
Load = Annotated[float, Field(ge=0, le=1e9)]
Speed = Annotated[float, Field(ge=1e-3, le=5e5)]
Diameter = Annotated[float, Field(ge=0.1, le=1e4)]
Length = Annotated[float, Field(ge=0.1, le=1e5)]
Displacement = Annotated[float, Field(ge=0, le=1000)]
Misalignment = Annotated[float, Field(ge=0, le=45)]
Inertia = Annotated[float, Field(ge=1e-10, le=1e9)]
Temperature = Annotated[float, Field(ge=-273.15, le=1000)]
Factor = Annotated[float, Field(ge=1, le=100)]
Reduction = Annotated[float, Field(ge=0.01, le=1)]
Text = Annotated[str, Field(min_length=1, max_length=_limits.TEXT_CHARACTERS)]

_NM_PER_KW_AT_ONE_RPM = math.floor(30_000 / math.pi)


def required(description: str) -> Any:
    return Field(description=description)


def optional(description: str) -> Any:
    return Field(default=None, description=description)


def flag(description: str) -> Any:
    return Field(default=False, description=description)


def items(description: str) -> Any:
    return Field(default=None, description=description, max_length=_limits.LIST_ITEMS)


class Inputs(BaseModel):
    """A group of inputs. The schema is built on first use, so a run pays only for its own family."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, defer_build=True, str_strip_whitespace=True)


class Duty(Inputs):
    """The inputs of one family."""

    chosen_from_rules: ClassVar[tuple[str, ...]] = ()
    """Text inputs whose choices are the keys of a lookup rule, so that a house rule can add one."""

    @classmethod
    def conflicts(cls, given: Given) -> Iterator[Violation]:
        """What is wrong between inputs that are each valid."""
        raise NotImplementedError


def one_of(given: Given, *names: str) -> Iterator[Violation]:
    if not any(name in given for name in names):
        yield Violation(names[0], f"is required, or else {' or '.join(names[1:])}")


def needs(given: Given, name: str, other: str) -> Iterator[Violation]:
    if name in given and other not in given:
        yield Violation(other, f"is required with {name}")


def not_below(given: Given, name: str, other: str) -> Iterator[Violation]:
    if given.get(name, math.nan) < given.get(other, math.nan):
        yield Violation(name, f"{given[name]:g} is below {other} ({given[other]:g})")


def not_below_rated_torque(given: Given, *names: str) -> Iterator[Violation]:
    from_power = _NM_PER_KW_AT_ONE_RPM * given.get("power_kw", math.nan) / given.get("speed_rpm", math.nan)
    rated = max(0.0, from_power, given.get("torque_nm", 0.0))
    for name in names:
        if given.get(name, math.nan) < rated:
            yield Violation(name, f"{given[name]:g} N·m is below the rated torque ({rated:.6g} N·m)")
