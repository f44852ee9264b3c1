"""An input as a control of a form."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from shaftwise._formats.numbers import read_flag
from shaftwise._formats.units import UnreadableError
from shaftwise._models.inputs import Input
from shaftwise._reports.sheet import label
from shaftwise._service.web.entered import Entered

_LONGEST_MENU = 12


@dataclass
class Field:
    path: str
    label: str
    control: str = "text"
    """text, menu, tick, record or list"""
    value: str = ""
    about: str = ""
    unit: str = ""
    hint: str = ""
    required: bool = False
    choices: Mapping[str, str] = field(default_factory=dict)
    """The words for each value of a menu."""
    suggestions: Sequence[str] = ()
    fields: Sequence["Field"] = ()
    """Of a record; or the rows of a list, each a record."""
    wanted: bool = False
    """It has a value or was asked for, so no fold hides it."""

    def paths(self) -> Iterator[str]:
        yield self.path
        for inner in self.fields:
            yield from inner.paths()


def field_of(described: Input, path: str, entered: Entered, default: str = "") -> Field:
    inside = [key for key in entered.values if key.startswith((f"{path}.", f"{path}["))]
    made = Field(path, label(described.title or described.name), value=entered.get(path), about=described.description)
    made.unit, made.required, made.wanted = described.unit, described.required, path in entered.values or bool(inside)
    made.hint = default.replace("_", " ") if re.fullmatch(r"-?[\d.]+", default) or default in described.choices else ""
    if described.kind == "record":
        made.control, made.fields = "record", _fields_of(described, path, entered)
    elif described.kind == "list":
        last = max((int(n) for key in inside for n in re.findall(r"^\[(\d+)", key[len(path) :])), default=0)
        rows = [f"{path}[{index}]" for index in range(last + 1)]
        made.control = "list"
        made.fields = [
            Field(row, f"Row {number}", "record", fields=_fields_of(described, row, entered))
            for number, row in enumerate(rows, 1)
        ]
    elif described.kind == "flag":
        made.value = _flag(made.value)
        as_tick = described.off_by_default and made.value in ("", "yes", "no")
        made.control, made.choices = "tick" if as_tick else "menu", {"yes": "yes", "no": "no"}
        made.hint = {"true": "yes", "false": "no"}.get(default, "")
    elif len(described.choices) > _LONGEST_MENU:
        made.suggestions, made.value = sorted(map(_spaced, described.choices)), _spaced(made.value)
    elif described.choices:
        made.control, made.choices = "menu", {choice: _spaced(choice) for choice in described.choices}
    return made


def _fields_of(group: Input, path: str, entered: Entered) -> list[Field]:
    return [field_of(inner, f"{path}.{name}", entered) for name, inner in group.fields.items()]


def _spaced(text: str) -> str:
    return text.replace("_", " ")


def _flag(text: str) -> str:
    try:
        return text and ("yes" if read_flag(text) else "no")
    except UnreadableError:
        return text
