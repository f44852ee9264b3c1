"""The forms, built from the families' own inputs: few fields first, the rest folded."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from shaftwise._errors import quoted, refusal
from shaftwise._formats.trains import DRIVE, MACHINE_INPUTS
from shaftwise._listing import inputs_from
from shaftwise._models.inputs import Input
from shaftwise._models.train import CARRIED, DRIVER_ONLY, ELEMENTS, LAYOUT, TRAIN
from shaftwise._service.web.desk import Desk
from shaftwise._service.web.entered import PART, Entered
from shaftwise._service.web.fields import Field, field_of

_MACHINES = {
    "driver": ("drivers", "Driver", "motor, turbine, diesel…"),
    "driven_machine": ("driven_machines", "Driven machine", "pump, fan, conveyor…"),
}
_USUAL = ("power_kw", "torque_nm", "speed_rpm", "peak_torque_nm", "driver_shaft_mm", "driven_shaft_mm")
_FIRST = {
    "driver": ("kind", "power_kw", "speed_rpm", "shaft_mm", "inertia_kgm2"),
    "driven_machine": ("kind", "shaft_mm", "inertia_kgm2"),
    "gearbox": ("ratio", "input_shaft_mm", "output_shaft_mm", "inertia_kgm2"),
    "connection": ("family",),
}


@dataclass
class Section:
    title: str
    first: list[Field]
    folded: list[Field]
    kind: str = ""
    """Of an element of a train."""


@dataclass
class Form:
    head: list[Field]
    sections: list[Section]
    options: list[Field]

    def fields(self) -> Iterator[Field]:
        yield from (*self.head, *self.options)
        for section in self.sections:
            yield from (*section.first, *section.folded)

    def left_out(self, entered: Entered) -> list[str]:
        """What was stated and has no field here, as after a change of family."""
        paths = {path for each in self.fields() for path in each.paths()}
        return [f"{path} {text}" for path, text in entered.stated.items() if path not in paths]


def form_for(desk: Desk, entered: Entered) -> Form:
    options = [Field("reference", "Your reference", value=entered.get("reference"), hint="such as RFQ-1042")]
    if not entered.is_train:
        options.append(Field(PART, "Check a named part", value=entered.get(PART), hint="in place of selecting"))
    if desk.knowledge.prices or entered.get("rank_by"):
        by_price = {"price": "price"}
        options.append(Field("rank_by", "Rank by", "menu", entered.get("rank_by"), hint="the guide", choices=by_price))
    if entered.is_train:
        return Form([], [_element(desk, entered, *each) for each in enumerate(entered.layout)], options)
    return _duty_form(desk, entered, options)


def _duty_form(desk: Desk, entered: Entered, options: list[Field]) -> Form:
    if entered.family in desk.families:
        fields, first = _family_fields(desk, entered, entered.family), {*_USUAL, *desk.asked_first(entered.family)}
    else:
        inputs = desk.duties[DRIVE]
        fields = {name: field_of(described, name, entered) for name, described in inputs.items()}
        fields = {name: f for name, f in fields.items() if name in MACHINE_INPUTS or name in LAYOUT or f.wanted}
        first = set(_USUAL)
    fields = {name: fields[name] for name in _USUAL if name in fields} | fields
    head = [_machine(desk, fields.pop(name), name) for name in _MACHINES if name in fields]
    if any(each.path == "driven_machine" for each in head) and "load" in fields and not fields["load"].required:
        first.discard("load")  # naming the machine settles it
    head.append(_family_menu(desk, entered, "family"))
    return Form(head, [_section("Duty", fields, first)], options)


def _family_fields(desk: Desk, entered: Entered, family: str, prefix: str = "") -> dict[str, Field]:
    messages = desk.families[family].inputs
    defaults = {each.name: each.default_value for each in messages}
    return {
        name: field_of(each, prefix + name, entered, defaults[name]) for name, each in inputs_from(messages).items()
    }


def _machine(desk: Desk, plain: Field, role: str) -> Field:
    vocabulary, title, hint = _MACHINES[role]
    if plain.control != "text":
        return plain
    suggestions = plain.suggestions or desk.suggestions(vocabulary)
    return replace(plain, label=title, hint=hint, suggestions=suggestions, value=plain.value.replace("_", " "))


def _family_menu(desk: Desk, entered: Entered, path: str) -> Field:
    titles = {name: family.title for name, family in desk.families.items()}
    return Field(path, "Kind of part", "menu", entered.get(path), hint="Choose for me", choices=titles)


def _section(title: str, fields: Mapping[str, Field], first: Collection[str], kind: str = "") -> Section:
    shown = [name for name, each in fields.items() if name in first or each.required or each.wanted]
    rest = [each for name, each in fields.items() if name not in shown]
    return Section(title, _by_control(fields[name] for name in shown), _by_control(rest), kind)


def _by_control(fields: Iterable[Field]) -> list[Field]:
    return sorted(fields, key=lambda each: {"tick": 1, "record": 2, "list": 2}.get(each.control, 0))


def _element(desk: Desk, entered: Entered, index: int, kind: str) -> Section:
    prefix, inputs = f"{TRAIN}[{index}].{kind}.", ELEMENTS[kind]
    role = kind if kind != "machine" else "driven_machine" if index else "driver"
    fields = {name: field_of(described, prefix + name, entered) for name, described in inputs.items()}
    if kind == "machine":
        others = DRIVER_ONLY if index else ("load",)
        fields = {name: each for name, each in fields.items() if name not in others or each.value}
        fields["kind"] = replace(_machine(desk, fields["kind"], role), label="Machine")
    if kind == "connection":
        fields["family"] = _family_menu(desk, entered, f"{prefix}family")
        fields |= _connection_inputs(desk, entered, f"{prefix}inputs.", fields["family"].value)
    return _section(role.replace("_", " ").capitalize(), fields, _FIRST[role], kind)


def _connection_inputs(desk: Desk, entered: Entered, prefix: str, family: str) -> dict[str, Field]:
    """The layout; or, once the family is named, whatever of its inputs the train does not bring."""
    known: Mapping[str, Input] = desk.duties[DRIVE]
    fields = {name: field_of(described, prefix + name, entered) for name, described in known.items()}
    offered: Collection[str] = LAYOUT
    if family in desk.families:
        own = _family_fields(desk, entered, family, prefix)
        fields, offered = fields | own, own.keys() - CARRIED.keys()
    return {f.path: replace(f, required=False) for name, f in fields.items() if name in offered or f.wanted}


def edited(entered: Entered, edit: str) -> Entered:
    """`show PATH`, `add INDEX KIND` or `remove INDEX`. Two connections never end up in a row."""
    match edit.split():
        case []:
            return entered
        case ["show", path]:
            return entered.with_values({name: entered.get(name) for name in Entered.of_link(f"?{path}").values})
        case ["add", at, kind] if at.isdecimal() and kind in ELEMENTS:
            return entered.with_elements(int(at[:3]), 0, [kind] if kind == "connection" else [kind, "connection"])
        case ["remove", at] if at.isdecimal() and 0 < (index := int(at[:3])) < len(entered.layout) - 1:
            between = entered.layout[index - 1] == entered.layout[index + 1] == "connection"
            return entered.with_elements(index, 1 + between, [])
    raise refusal("edit", f"{quoted(edit)} cannot be done to this form")
