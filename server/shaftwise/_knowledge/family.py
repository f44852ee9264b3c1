"""Everything that is known about one family: built-in rules and catalogs, with a user's laid over them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from shaftwise._errors import KnowledgeError, did_you_mean
from shaftwise._formula.kinds import Kind
from shaftwise._knowledge.catalog import Catalog, CatalogReader, Part, Row
from shaftwise._knowledge.family_file import Column, FamilyFile
from shaftwise._knowledge.folder import Folder
from shaftwise._knowledge.house_facts import layered_apart
from shaftwise._knowledge.lookup import Lookup
from shaftwise._knowledge.rule import Rule
from shaftwise._knowledge.ruleset import RuleSet
from shaftwise._knowledge.schema import RankSpec, RuleSpec
from shaftwise._knowledge.sources import Override, Source, layered_rules, read_sources
from shaftwise._knowledge.spec_files import line_of, read_spec
from shaftwise._models.inputs import Input
from shaftwise._models.machines import MachineWords, Vocabulary
from shaftwise._models.model import Model
from shaftwise._models.quantities import in_words

RATING = "rating"


class Declaration(NamedTuple):
    """A family.yaml."""

    spec: FamilyFile
    inputs: dict[str, Input]
    name: str
    document: Any

    def place(self, *path: str | int) -> str:
        return f"{self.name}:{line_of(self.document, *path)}"


def declare(folder: Folder, path: str, inputs_from: Declaration | None = None) -> Declaration:
    spec, document = read_spec(FamilyFile, folder.files[path], folder.name_of(path))
    if inputs_from:
        spec.inputs, spec.part_from = inputs_from.spec.inputs, inputs_from.spec.part_from
    if spec.inputs and not spec.part_from and RATING not in spec.inputs:
        spec.inputs[RATING] = spec.data_sheet(f"{path.split('/')[1].title().replace('_', '')}Rating")
        spec.part_from = RATING
    inputs = {name: described.as_input(name) for name, described in spec.inputs.items()}
    declaration = Declaration(spec, inputs, folder.name_of(path), document)
    if problems := [f"{declaration.place(*place)}: {text}" for place, text in spec.problems()]:
        raise KnowledgeError(problems)
    return declaration


@dataclass(eq=False)
class Family:
    name: str
    spec: FamilyFile
    inputs: dict[str, Input]
    columns: dict[str, Column]
    sources: list[Source]
    rules: RuleSet
    overrides: list[Override]
    rows: list[Row]
    parts: list[Part]
    renamings: list[str]
    """A sentence for each fact of a house that gave way to a built-in name."""

    def is_input(self, name: str) -> bool:
        return name.partition(".")[0] in self.inputs

    def brought_part(self, given: Mapping[str, Any]) -> Part | None:
        """A data sheet describes both sides of a part alike."""
        if not (sheet := given.get(self.spec.part_from or "")):
            return None
        prefixes = ["part.", *(f"part.{side}_" for side in self.spec.sides or ())]
        return Part(sheet["name"], {p + name: value for p in prefixes for name, value in sheet.items()}, brought=True)

    @cached_property
    def withdrawn(self) -> frozenset[str]:
        """The facts of the rules that a house replaced or disabled; a default among them may be gone."""
        return frozenset(name for original, _ in self.overrides for name in original.makes)

    def column_title(self, name: str) -> str:
        for side in self.spec.sides or ():
            if name not in self.columns and name.startswith(f"{side}_"):
                return f"{self.column_title(name.removeprefix(f'{side}_'))} on the {side} side"
        return (name in self.columns and self.columns[name].title) or in_words(name)

    def title_of(self, name: str) -> str:
        """How a sentence names an input, an item's field, a column or a derived fact."""
        if name in self.inputs:
            return self.inputs[name].title
        owner, _, field = name.partition(".")
        if owner == "part":
            return f"part's {self.column_title(field)}"
        owner, _, index = owner.rstrip("]").partition("[")
        if owner in self.inputs and field in self.inputs[owner].fields:
            item = f" {int(index) + 1}" if index else ""
            return f"{self.inputs[owner].fields[field].title} of {self.inputs[owner].title}{item}"
        return in_words(name).removeprefix("a ").removeprefix("an ")

    @cached_property
    def flags(self) -> dict[str, Any]:
        """The inputs that are off unless a request turns them on."""
        return {name: False for name, described in self.inputs.items() if described.off_by_default}

    def machine_facts(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """Each named machine in this family's own word, and what is known about it in general."""
        facts: dict[str, Any] = {}
        for name, words in self.machine_inputs.items():
            facts |= words.facts(written if isinstance(written := given.get(name), str) else None)
        return facts

    @cached_property
    def machine_inputs(self) -> dict[str, MachineWords]:
        return {name: described.machines for name, described in self.inputs.items() if described.machines}

    @cached_property
    def model(self) -> Model:
        return Model(self.inputs)


def load_family(
    name: str,
    head: Declaration,
    built_in: Folder,
    house: Folder,
    catalogs: list[Catalog],
    vocabularies: Mapping[str, Vocabulary],
) -> Family:
    problems: list[str] = []
    spec, sources = head.spec, read_sources(name, built_in, house, problems)
    rules, overrides, renamings = layered_apart(sources, spec, head.inputs, problems)
    inputs = _with_machines(head, _with_choices(head, rules), vocabularies)
    brought = inputs[spec.part_from].fields if spec.part_from else {}
    columns = _columns(spec, brought, catalogs, problems)
    if not problems and not any(rule.kind == "rank" for rule in rules):
        rules.append(_default_ranking(head, columns))
    choices = {key: field.choices for key, field in brought.items() if field.choices}
    try:
        rows, parts = CatalogReader(spec, columns, choices).read(catalogs)
    except KnowledgeError as error:
        raise KnowledgeError(problems + error.problems) from None
    if problems:
        raise KnowledgeError(problems)
    series = {part.series for part in parts}
    for rule in rules:
        for unknown in (wanted for wanted in rule.spec.prefer or () if wanted not in series):
            problems.append(f"{rule.place}: rule {rule.id}: no catalog has {unknown}{did_you_mean(unknown, series)}")
    families = [*built_in.rule_folders(), *house.rule_folders()]
    for rule in rules:
        if rule.instead and not rule.instead.formulas and (better := rule.instead.text) not in families:
            problems.append(f"{rule.place}: rule {rule.id}: {better} is not a family{did_you_mean(better, families)}")
    try:
        part_scope = _part_scope(spec, columns, choices)
        ruleset = RuleSet(rules, inputs, part_scope, _withdrawn(sources, rules, overrides, inputs, part_scope))
        problems += _plot_problems(head, ruleset.scope, overridden=bool(overrides))
    except KnowledgeError as error:
        problems += error.problems
    if problems:
        raise KnowledgeError(problems)
    return Family(name, spec, inputs, columns, sources, ruleset, overrides, rows, parts, renamings)


def _plot_problems(head: Declaration, scope: Mapping[str, Kind], overridden: bool) -> Iterator[str]:
    for index, plot in enumerate(head.spec.plots):
        for role, name in ((role, name) for role, names in plot.of.items() for name in names.split(" or ")):
            if name not in scope:
                if not overridden:  # a house may have withdrawn the fact, and then goes without the plot
                    yield f"{head.place('plots', index)}: {name} is not a known name{did_you_mean(name, scope)}"
            elif role != "orders" and scope[name].name != "number":
                yield f"{head.place('plots', index)}: the {role} of a plot is a number, and {name} is not"


def _withdrawn(
    sources: list[Source],
    rules: list[Rule],
    overrides: list[Override],
    inputs: Mapping[str, Input],
    part_scope: Mapping[str, Kind],
) -> dict[str, Kind]:
    """Facts that a house no longer derives stay known as names, since a later release may add rules that read them."""
    made = {name for rule in rules for name in rule.makes}
    if not (gone := {name for original, _ in overrides for name in original.makes} - made - inputs.keys()):
        return {}
    vendors = [source._replace(rules=[written for written in source.rules if not written.house]) for source in sources]
    scope = RuleSet(layered_rules(vendors, [])[0], inputs, part_scope).scope
    return {name: scope[name] for name in gone}


def _default_ranking(head: Declaration, columns: dict[str, Column]) -> Rule:
    rating = next((name for name, column in columns.items() if column.rating and column.kind == "number"), None)
    if rating is None or head.spec.sides:
        raise KnowledgeError([f"{head.place('columns')}: needs a column with `rating: true`, or else a `rank` rule"])
    title, size = f"The lowest {in_words(rating)} that passes", RankSpec(size=f"part.{rating}")
    return Rule(RuleSpec(id="ranking", title=title, rank=size), head.place("columns", rating), "Shaftwise", house=False)


def _with_choices(head: Declaration, rules: list[Rule]) -> dict[str, Input]:
    inputs = dict(head.inputs)
    for name in (name for name, spec in head.spec.inputs.items() if spec.choices_from_rules):
        keys = [key for rule in rules if isinstance(rule.body, Lookup) for key in rule.body.keys_of(name)]
        inputs[name] = replace(inputs[name], choices=tuple(sorted({*inputs[name].choices, *keys})))
    return inputs


def _with_machines(
    head: Declaration, inputs: dict[str, Input], vocabularies: Mapping[str, Vocabulary]
) -> dict[str, Input]:
    for name, spec in head.spec.inputs.items():
        if spec.vocabulary:
            words = MachineWords(name, vocabularies[spec.vocabulary], inputs[name].choices, closed=bool(spec.choices))
            inputs[name] = replace(inputs[name], choices=words.accepted, machines=words)
    return inputs


def _columns(
    spec: FamilyFile, brought: Mapping[str, Input], catalogs: list[Catalog], problems: list[str]
) -> dict[str, Column]:
    columns = dict(spec.columns)
    for name, field in brought.items():
        if name != "name" and name not in columns:
            number = field.kind in ("number", "integer")
            columns[name] = Column(
                about=field.description,
                title=field.title,
                kind="number" if number else "text",
                rating=number,
                required=field.required,
                names=list(field.names),
            )
    for catalog in catalogs:
        for name, column in catalog.manifest.columns.items():
            known = columns.setdefault(name, column.changed(required=False))
            if known.kind != column.kind or name in ("part", "name", "vendor"):
                problems.append(
                    f"{catalog.folder.name_of(catalog.path)}: the column {name} has another meaning already"
                )
    return columns


def _part_scope(spec: FamilyFile, columns: dict[str, Column], choices: dict[str, tuple[str, ...]]) -> dict[str, Kind]:
    prefixes = ["part.", *(f"part.{side}_" for side in spec.sides or ())]
    scope = {p + name: Kind(column.kind, choices.get(name, ())) for p in prefixes for name, column in columns.items()}
    return scope | {"part.name": Kind("text"), "part.vendor": Kind("text")}
