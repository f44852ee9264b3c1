"""The shared words in rules/common/: machines, and the other names of inputs. A house's files add to both."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any, Literal, TypeVar

from shaftwise._errors import KnowledgeError, did_you_mean
from shaftwise._knowledge.family_file import name_faults
from shaftwise._knowledge.folder import INPUT_NAMES, MACHINES, Folder
from shaftwise._knowledge.spec_files import line_of, read_spec
from shaftwise._knowledge.specs import Name, Spec, option, required
from shaftwise._models.inputs import Harder, Input
from shaftwise._models.machines import ROLES, Machine, Role, Vocabulary, name_key

File = TypeVar("File", bound=Spec)


class MachineSpec(Spec):
    kind: str = option(f"For a driver: one of {', '.join(ROLES['drivers'].classes)}.", "")
    load: str = option(f"For a driven machine: one of {', '.join(ROLES['driven_machines'].classes)}.", "")
    traits: list[str] = option("The general facts that are true of it.", [], alias="is")
    names: list[str] = option("What else people call it. For a machine that exists, give only these.", [])
    counts_as: list[Name] = option("The machines that stand in for it where a family has no word for it.", [])
    covers: list[Name] = option("For a broad word: the finer choices.", [])


class MachinesFile(Spec):
    """Drivers and driven machines for Shaftwise."""

    format: Literal[1] = required("The version of this file format.")
    drivers: dict[Name, MachineSpec] = option("The machines that drive.", {})
    driven_machines: dict[Name, MachineSpec] = option("The machines that are driven.", {})


class UsualInput(Spec):
    names: list[str] = option("What else people call it.", [])
    harder: Harder | None = option("The end of a range that counts. Without it, a range is refused.")


class InputNamesFile(Spec):
    """Other names for the inputs of every Shaftwise family."""

    format: Literal[1] = required("The version of this file format.")
    inputs: dict[Name, UsualInput] = option("By the name of the input.", {})


def _files(model: type[File], stem: str, *folders: Folder) -> Iterator[tuple[File, Any, str]]:
    for folder in folders:
        if path := folder.common_file(stem):
            yield *read_spec(model, folder.files[path], folder.name_of(path)), folder.name_of(path)


def read_usual_inputs(*folders: Folder) -> dict[str, UsualInput]:
    usual: dict[str, UsualInput] = {}
    for content, _, _ in _files(InputNamesFile, INPUT_NAMES, *folders):
        for name, spec in content.inputs.items():
            known = usual.get(name, UsualInput())
            usual[name] = UsualInput(names=known.names + spec.names, harder=spec.harder or known.harder)
    return usual


def check_usual_inputs(house: Folder, groups: Collection[Mapping[str, Input]]) -> None:
    """`groups` are the inputs of each family, with their usual names."""
    problems = []
    for content, document, file in _files(InputNamesFile, INPUT_NAMES, house):
        for name, spec in content.inputs.items():
            owners = [inputs for inputs in groups if name in inputs]
            faults = [fault for inputs in owners for fault in name_faults(name, spec.names, inputs)]
            if not owners:
                faults.append(f"no family has this input{did_you_mean(name, [n for group in groups for n in group])}")
            elif spec.harder and not any(inputs[name].kind in ("number", "integer") for inputs in owners):
                faults.append("only a number has a `harder` end")
            problems += [f"{file}:{line_of(document, 'inputs', name)}: {name}: {fault}" for fault in faults]
    if problems:
        raise KnowledgeError(problems)


def with_usual(described: Input, usual: Mapping[str, UsualInput]) -> Input:
    if (known := usual.get(described.name)) is None:
        return described
    return replace(described, names=(*described.names, *known.names), harder=described.harder or known.harder)


def read_vocabularies(*folders: Folder) -> dict[str, Vocabulary]:
    """By role. A revision that has no such file has no machines but its families' own words."""
    machines: dict[str, dict[str, Machine]] = {role: {} for role in ROLES}
    problems = []
    for content, document, file in _files(MachinesFile, MACHINES, *folders):
        for role, known in machines.items():
            specs: dict[str, MachineSpec] = getattr(content, role)
            owners = {name_key(word): each.name for each in known.values() for word in (each.name, *each.names)}
            for name, spec in specs.items():
                faults = list(_faults(name, spec, ROLES[role], known, [*known, *specs]))
                for word in (name, *spec.names):
                    if (owner := owners.setdefault(name_key(word), name)) != name:
                        faults.append(f"{word!r} already means {owner}")
                problems += [f"{file}:{line_of(document, role, name)}: {name}: {fault}" for fault in faults]
                group = spec.kind or spec.load
                new = Machine(name, group, frozenset(spec.traits), (), tuple(spec.counts_as), tuple(spec.covers))
                machine = known.get(name, new)
                known[name] = replace(machine, names=(*machine.names, *spec.names))
    if problems:
        raise KnowledgeError(problems)
    return {role: Vocabulary(ROLES[role], known) for role, known in machines.items()}


def _faults(name: str, spec: MachineSpec, role: Role, known: Mapping[str, Machine], names: list[str]) -> Iterator[str]:
    if not all(map(name_key, spec.names)):
        yield "a name needs a letter or a digit"
    if name in known:
        if spec.stated - {"names"}:
            yield "exists already, so it takes only `names`; to change its class, add a lookup rule to the family"
        return
    if getattr(spec, role.sorted_by) not in role.classes or (spec.kind and spec.load):
        yield f"needs `{role.sorted_by}` alone, as one of {', '.join(role.classes)}"
    for trait in (trait for trait in spec.traits if trait not in role.traits):
        yield f"{trait} is not one of {', '.join(role.traits)}"
    for other in (other for other in (*spec.counts_as, *spec.covers) if other not in names):
        yield f"{other} is not a machine{did_you_mean(other, names)}"
