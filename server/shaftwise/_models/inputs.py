"""A plain description of the duty models, for forms, flags, sheets and the checking of rules."""

from dataclasses import dataclass, field
from functools import cache, cached_property
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from shaftwise._models.cardan import CardanDuty
from shaftwise._models.duty import Duty
from shaftwise._models.elastic import ElasticDuty
from shaftwise._models.quantities import unit_of
from shaftwise._models.servo_disc import ServoDiscDuty
from shaftwise._models.shrink_disc import ShrinkDiscDuty
from shaftwise._models.turbo_disc import TurboDiscDuty

DUTIES: dict[str, type[Duty]] = {
    "turbo_disc": TurboDiscDuty,
    "servo_disc": ServoDiscDuty,
    "cardan": CardanDuty,
    "shrink_disc": ShrinkDiscDuty,
    "elastic": ElasticDuty,
}

_KIND_OF_TYPE: dict[Any, str] = {float: "number", int: "integer", bool: "flag", str: "text"}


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
    fields: dict[str, "Input"] = field(default_factory=dict)

    @cached_property
    def unit(self) -> str:
        return unit_of(self.name)


@cache
def inputs_of(model: type[BaseModel]) -> dict[str, Input]:
    return {name: _describe(model, name, info) for name, info in model.model_fields.items()}


def _describe(model: type[BaseModel], name: str, info: FieldInfo) -> Input:
    annotation: Any = info.annotation
    constraints = list(info.metadata)
    if get_origin(annotation) in (Union, UnionType):
        annotation = next(member for member in get_args(annotation) if member is not NoneType)
    if get_origin(annotation) is Annotated:
        annotation, inner = get_args(annotation)
        constraints += inner.metadata
    details: dict[str, Any] = {
        "minimum": next((float(item.ge) for item in constraints if hasattr(item, "ge")), None),
        "maximum": next((float(item.le) for item in constraints if hasattr(item, "le")), None),
    }
    if get_origin(annotation) is Literal or name in getattr(model, "chosen_from_rules", ()):
        kind, details["choices"] = "choice", get_args(annotation)
    elif get_origin(annotation) is list:
        kind, details["fields"] = "list", inputs_of(get_args(annotation)[0])
    elif annotation in _KIND_OF_TYPE:
        kind = _KIND_OF_TYPE[annotation]
    else:
        kind, details["fields"] = "record", inputs_of(annotation)
    return Input(name, kind, info.description or "", info.is_required(), info.default is False, **details)
