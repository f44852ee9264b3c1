"""What is known about trains: the rules in rules/train/, and how each family takes part."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from shaftwise._errors import KnowledgeError, did_you_mean
from shaftwise._formula.formula import Formula, Template
from shaftwise._formula.kinds import Kind, expect, infer, kind_of_input
from shaftwise._formula.translation import FormulaError
from shaftwise._knowledge.family import Family
from shaftwise._knowledge.family_file import FamilyFile
from shaftwise._knowledge.folder import Folder
from shaftwise._knowledge.rule import Rule
from shaftwise._knowledge.ruleset import RuleSet
from shaftwise._knowledge.sources import layered_rules, read_sources
from shaftwise._knowledge.train_link import CarrySpec, TrainLinkSpec
from shaftwise._models.inputs import Input
from shaftwise._models.machines import MachineWords, Vocabulary
from shaftwise._models.model import Model
from shaftwise._models.train import CARRIED, LAYOUT, TRAIN, record

SUBJECTS = {
    "shaft": record("shaft", number="speed_rpm"),
    "machine": record(
        "machine",
        text="name kind",
        flag="drives motor engine vfd generator reciprocating drives_generator api671",
        number="speed_rpm min_speed_rpm line_frequency_hz poles cylinders strokes blades",
    ),
    "connection": Input(
        "connection",
        "record",
        fields=CARRIED
        | LAYOUT
        | dict(
            record(
                "",
                text="name family part family_title best_family best_title best_lacks driver_kind load_class",
                flag="has_part in_scope",
                texts="unused",
                number="count",
            ).fields
        ),
    ),
    "screen": record("screen", flag="made has_inertias rigid_shafts pulsating", text="lacking"),
    "resonance": record("resonance", text="band excitations way_out", number="mode margin_percent"),
}
"""The rules of a train run once for each of these that it has."""

_KINDS = ("derive", "lookup", "assume", "note", "warn")
_USUAL = {"stiffness_nm_rad": "torsional_stiffness_nm_rad", "inertia_kgm2": "inertia_kgm2"}
PROPERTIES = tuple(f"{end}{name}" for name in _USUAL for end in ("", "lowest_", "highest_"))


class Carry(NamedTuple):
    spec: CarrySpec
    formula: Formula
    when: Formula | None
    warn: Template | None
    place: str


@dataclass(eq=False)
class Link:
    """One family in a train."""

    family: Family
    spec: TrainLinkSpec
    carries: dict[str, Carry]
    same_names: tuple[str, ...]
    """The inputs that take the connection's fact of their name."""
    properties: dict[str, Formula]
    note: Template | None
    scope_rules: list[Rule]
    """`suits` and `unsuited`, with all that feed them."""
    partial_model: Model
    """Takes any of the family's inputs, and requires none."""


@dataclass(eq=False)
class TrainKnowledge:
    rules: Family
    links: dict[str, Link]
    machines: dict[str, MachineWords]
    """For the facts `driver` and `driven_machine`."""


def load_train(
    families: list[Family], built_in: Folder, house: Folder, vocabularies: Mapping[str, Vocabulary]
) -> TrainKnowledge:
    problems: list[str] = []
    roles = {"driver": "drivers", "driven_machine": "driven_machines"}
    machines = {name: MachineWords(name, vocabularies[role]) for name, role in roles.items()}
    scope = {name: kind_of_input(described) for name, described in (CARRIED | LAYOUT).items()}
    for words in machines.values():
        scope |= {name: Kind("text", v) if v is not None else Kind("flag") for name, v in words.fact_values().items()}
    links = {family.name: _link(family, scope, problems) for family in families}
    sources = read_sources(TRAIN, built_in, house, problems)
    rules, overrides = layered_rules(sources, problems)
    problems += [f"{r.place}: rule {r.id}: a train has only {', '.join(_KINDS)}" for r in rules if r.kind not in _KINDS]
    for source in sources:
        for key in sorted(source.content.stated - {"format", "source", "rules"}):
            problems.append(f"{source.place(key)}: {key} belongs in a family's folder")
    if problems:
        raise KnowledgeError(problems)
    spec = FamilyFile(format=1, title="Drive trains")
    own = Family(TRAIN, spec, SUBJECTS, {}, sources, RuleSet(rules, SUBJECTS, {}), overrides, [], [], [])
    return TrainKnowledge(own, links, machines)


def _link(family: Family, connection_scope: Mapping[str, Kind], problems: list[str]) -> Link:
    """A later section changes only the keys and the inputs that it names."""
    spec, carries, scope = TrainLinkSpec(), {}, family.rules.scope
    properties = {
        name: Formula(f"first({', '.join(known)})")
        for name, usual in _USUAL.items()
        if (known := [fact for fact in (usual, f"part.{usual}") if fact in scope and not family.is_input(fact)])
    }
    note = None
    for source in family.sources:
        if (section := source.content.train) is None:
            continue
        spec = spec.changed(**{key: getattr(section, key) for key in section.stated})
        # A house may have withdrawn a fact that a built-in formula reads. The screen then lacks that value.
        checked = source.house or not family.overrides
        for name, carry in section.inputs.items():
            place = source.place("train", "inputs", name)
            try:
                carries[name] = _carry(name, carry, place, family, connection_scope)
            except FormulaError as error:
                problems.append(f"{place}: {name}: {error}")
        for key in (key for key in (*PROPERTIES, "note") if getattr(section, key)):
            try:
                if key == "note":
                    note = Template(section.note or "")
                    for formula in note.formulas if checked else ():
                        infer(formula.tree, scope)
                else:
                    properties[key] = Formula(getattr(section, key))
                    if checked:
                        expect(properties[key].tree, scope, "number")
            except FormulaError as error:
                problems.append(f"{source.place('train', key)}: {key}: {error}")
    same = [name for name, fact in CARRIED.items() if name not in carries and _takes(family.inputs.get(name), fact)]
    if "torque_nm" in same and "power_kw" in same and not family.inputs["power_kw"].required:
        same.remove("power_kw")  # it would say the same again
    deciding = {rule for each in family.rules.of_kind("suits", "unsuited") for rule in family.rules.leading_to(each)}
    optional = {name: replace(described, required=False) for name, described in family.inputs.items()}
    scope_rules = [rule for rule in family.rules.ordered if rule in deciding]
    return Link(family, spec, carries, tuple(same), properties, note, scope_rules, Model(optional))


def _takes(described: Input | None, fact: Input) -> bool:
    return described is not None and kind_of_input(described).name == kind_of_input(fact).name


def _carry(name: str, spec: CarrySpec, place: str, family: Family, scope: Mapping[str, Kind]) -> Carry:
    if name not in family.inputs:
        raise FormulaError(f"is not an input of {family.name}{did_you_mean(name, family.inputs)}")
    when, warn = Formula(spec.when) if spec.when else None, Template(spec.warn) if spec.warn else None
    carry = Carry(spec, Formula(str(spec.formula)), when, warn, place)
    expect(carry.formula.tree, scope, kind_of_input(family.inputs[name]).name)
    if when:
        expect(when.tree, scope, "flag")
    for formula in warn.formulas if warn else ():
        infer(formula.tree, scope)
    return carry
