"""A train as a person wrote it, and a drive of two machines that is written flat, like a family's duty."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from shaftwise import _limits
from shaftwise._errors import InvalidRequestError, Violation
from shaftwise._formats.headers import key_of, meaning_of
from shaftwise._models.inputs import Duties, Input
from shaftwise._models.request import OPTIONS
from shaftwise._models.train import ELEMENTS, MACHINE, TRAIN

DRIVE = "duty"
"""Stands where a family's name would, while a flat drive is read."""

_DRIVER = {"driver": "kind", "driver_frame": "frame", "driver_shaft_mm": "shaft_mm"}
_DRIVER |= {"driver_inertia_kgm2": "inertia_kgm2"}
_DRIVEN = {"driven_machine": "kind", "driven_shaft_mm": "shaft_mm", "load_inertia_kgm2": "inertia_kgm2"}
_DRIVEN |= {name: name for name in ("load", "service_factor", "blades")}
_DRIVER |= {n: n for n in MACHINE if n not in (*_DRIVER.values(), *_DRIVEN.values(), "name", "shaft_stiffness_nm_rad")}
_PATHS = {flat: f"{TRAIN}[0].machine.{name}" for flat, name in _DRIVER.items()}
_PATHS |= {flat: f"{TRAIN}[2].machine.{name}" for flat, name in _DRIVEN.items()}
_OWN = ("custom", TRAIN, DRIVE)
_RATED = {name: MACHINE[name] for name in ("power_kw", "torque_nm", "speed_rpm")}
_INPUTS_PATH = f"{TRAIN}[1].connection.inputs."

MACHINE_INPUTS = frozenset(_PATHS)
"""The inputs of a flat drive that describe its machines. The others go to the connection."""

ReadGroup = Callable[[Mapping[Any, Any], Mapping[str, Input], str], dict[str, Any]]
"""Takes a group of written values, their inputs and their path; gives the values in the contract's terms."""


def any_input(duties: Duties, first: object = None) -> dict[str, Input]:
    """The inputs of all families. Of several with one name, that of the family `first` counts."""
    preferred = [name for name in duties if isinstance(first, str) and key_of(name) == key_of(first)]
    inputs: dict[str, Input] = {}
    for family in (*preferred, *duties):
        for name, described in duties[family].items():
            if (
                known := inputs.setdefault(name, described)
            ) is not described and known.kind == described.kind == "record":
                inputs[name] = replace(known, fields={**described.fields, **known.fields})
    return inputs


def _with_usual_names(inputs: Mapping[str, Input], usual: Mapping[str, Input]) -> dict[str, Input]:
    return {
        name: replace(own, names=own.names + usual[name].names, harder=usual[name].harder) if name in usual else own
        for name, own in inputs.items()
    }


def read_elements(elements: Any, duties: Duties, read: ReadGroup) -> Any:
    """What is not laid out like a train is passed on as it is, for validation to name."""
    if not isinstance(elements, list | tuple) or len(elements) > _limits.TRAIN_ELEMENTS:
        return elements
    usual = any_input(duties)
    inputs = ELEMENTS | {"machine": _with_usual_names(MACHINE, usual)}

    def element(index: int, written: Any) -> Any:
        written = {written: None} if isinstance(written, str) else written  # `- connection`
        if not isinstance(written, Mapping) or len(written) != 1:
            return written
        [(key, body)] = written.items()
        kind = key_of(str(key))
        if kind not in inputs or not isinstance(body, Mapping | None):
            return written
        body, path = dict(body or {}), f"{TRAIN}[{index}].{kind}."
        own = body.pop("inputs", None) if kind == "connection" else None
        if kind == "gearbox" and isinstance(body.get("ratio"), str):
            # 1:12 is refused, as people write it for a reducing gear too.
            body["ratio"] = re.sub(r" ?: ?1$", "", body["ratio"])
        fields = read(body, inputs[kind], path)
        if isinstance(own, Mapping):
            known = any_input(duties, fields["family"]) if "family" in fields else usual
            own = read(own, known, f"{path}inputs.")
        return {kind: fields if own is None else fields | {"inputs": own}}

    return [element(index, written) for index, written in enumerate(elements)]


def drive_inputs(duties: Duties) -> dict[str, Input]:
    """What a drive with no family may state: its two machines, and any family's input for the connection."""
    usual = any_input(duties)
    own = {flat: replace(MACHINE[name], name=flat, names=()) for flat, name in (_DRIVER | _DRIVEN).items()}
    for flat, name in (_DRIVER | _DRIVEN).items():
        if flat != name and flat in usual:
            own[flat] = replace(own[flat], description=usual[flat].description)
    own["driver"] = replace(own["driver"], description="The driving machine, such as motor, turbine or diesel.")
    own["driven_machine"] = replace(own["driven_machine"], description="The driven machine, such as centrifugal pump.")
    rest = {name: replace(described, required=False) for name, described in usual.items() if name not in own}
    return _with_usual_names(own, usual) | rest


def drive_as_train(fields: Mapping[str, Any]) -> dict[str, Any]:
    """A request that holds a flat drive, as one that holds its train of two machines."""
    request = dict(fields)
    flat = request.pop(DRIVE) if isinstance(request.get(DRIVE), Mapping) else {}
    driver, driven = ({n: flat[key] for key, n in names.items() if key in flat} for names in (_DRIVER, _DRIVEN))
    inputs = {name: value for name, value in flat.items() if name not in _PATHS}
    request[TRAIN] = [{"machine": driver}, {"connection": {"inputs": inputs} if inputs else {}}, {"machine": driven}]
    return request


def flat_name(path: str) -> str:
    """The name in a flat drive for a path in its train; the path itself, if there is none."""
    names = {path: flat for flat, path in _PATHS.items()}
    return names.get(path, path.removeprefix(_INPUTS_PATH).removeprefix(f"{DRIVE}."))


def flat_error(error: InvalidRequestError) -> InvalidRequestError:
    """The refusal of such a train, in the names that were typed."""
    violations = (Violation(flat_name(field), text) for field, text in error.violations)
    first_of_each: dict[str, Violation] = {}
    for violation in violations:
        first_of_each.setdefault(violation.field, violation)
    return InvalidRequestError(first_of_each.values(), error.trace_id)


class WithDrive(Mapping[str, Mapping[str, Input]]):
    """The families, and a flat drive as if it were one more. It loads them all only when it is looked up."""

    def __init__(self, duties: Duties) -> None:
        self._duties = duties

    @cached_property
    def _drive(self) -> dict[str, Input]:
        return drive_inputs(self._duties)

    def __getitem__(self, name: str) -> Mapping[str, Input]:
        return self._drive if name == DRIVE else self._duties[name]

    def __iter__(self) -> Iterator[str]:
        return iter((*self._duties, DRIVE))

    def __contains__(self, name: object) -> bool:
        return name == DRIVE or name in self._duties

    def __len__(self) -> int:
        return len(self._duties) + 1


def with_drive_grouped(document: Any, duties: Duties) -> Any:
    """A request that states a power, a torque or a speed at its top, and no family, holds a flat drive."""
    if not isinstance(document, Mapping) or {key_of(str(key)) for key in document} & set(map(key_of, (*duties, *_OWN))):
        return document
    if not any(meaning_of(str(key), _RATED) for key in document):
        return document
    options = {key: value for key, value in document.items() if meaning_of(str(key), OPTIONS)}
    return options | {DRIVE: {key: value for key, value in document.items() if key not in options}}
