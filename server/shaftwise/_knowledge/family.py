"""Everything that is known about one family: built-in rules and catalogs, with a user's laid over them."""

from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from shaftwise._errors import KnowledgeError, did_you_mean
from shaftwise._formula.kinds import Kind
from shaftwise._formula.translation import FormulaError
from shaftwise._knowledge.catalog import Catalog, CatalogReader, Part, Row
from shaftwise._knowledge.folder import Folder
from shaftwise._knowledge.lookup import Lookup
from shaftwise._knowledge.rule import KINDS, Rule
from shaftwise._knowledge.ruleset import RuleSet
from shaftwise._knowledge.schema import Column, FamilyFile, RuleFile, line_of, read_spec
from shaftwise._models.inputs import DUTIES, Input, inputs_of


class Source(NamedTuple):
    """A rule file."""

    name: str
    content: RuleFile
    document: Any
    house: bool

    def place(self, *path: str | int) -> str:
        return f"{self.name}:{line_of(self.document, *path)}"


class Override(NamedTuple):
    original: Rule
    replacement: Rule | None
    """None when the rule is disabled."""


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

    def is_input(self, name: str) -> bool:
        return name.partition(".")[0] in self.inputs

    @cached_property
    def flags(self) -> dict[str, Any]:
        """The inputs that are off unless a request turns them on."""
        return {name: False for name, described in self.inputs.items() if described.off_by_default}


def load_family(name: str, built_in: Folder, house: Folder, catalogs: list[Catalog]) -> Family:
    problems: list[str] = []
    head = f"rules/{name}/family.yaml"
    spec = read_spec(FamilyFile, built_in.files[head], head)[0]
    sources = []
    for folder in (built_in, house):
        for path in folder.rule_files(name):
            if folder is house or PurePosixPath(path).name != "family.yaml":
                try:
                    content, document = read_spec(RuleFile, folder.files[path], folder.name_of(path))
                    sources.append(Source(folder.name_of(path), content, document, folder is house))
                except KnowledgeError as error:
                    problems += error.problems
    rules, overrides = _layered_rules(sources, problems)
    inputs = _with_choices(name, rules)
    brought = inputs[spec.part_from].fields if spec.part_from else {}
    columns = _columns(spec, brought, catalogs, problems)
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
    try:
        ruleset = RuleSet(rules, inputs, _part_scope(spec, columns, choices))
    except KnowledgeError as error:
        problems += error.problems
    if problems:
        raise KnowledgeError(problems)
    return Family(name, spec, inputs, columns, sources, ruleset, overrides, rows, parts)


def _layered_rules(sources: list[Source], problems: list[str]) -> tuple[list[Rule], list[Override]]:
    """A replacement keeps the place of its original. Added preferences come first, so that they outrank."""
    rules: dict[str, Rule] = {}
    overrides: list[Override] = []
    seen: dict[tuple[bool, str], str] = {}
    for source in sources:
        for index, spec in enumerate(source.content.rules):
            place, original = source.place("rules", index), rules.get(spec.id)
            try:
                if (source.house, spec.id) in seen:
                    raise FormulaError(f"the id is already used at {seen[source.house, spec.id]}")
                seen[source.house, spec.id] = place
                if not spec.disable:
                    rules[spec.id] = Rule(spec, place, source.content.source, source.house)
                elif original is None:
                    raise FormulaError(f"there is no such rule to disable{did_you_mean(spec.id, rules)}")
                elif original.kind == "rank":
                    raise FormulaError("the rank rule can be replaced, but not disabled")
                elif any(getattr(spec, key) is not None for key in ("when", *KINDS)):
                    raise FormulaError("`disable` stands alone; to change a rule, write it anew under its id")
                else:
                    del rules[spec.id]
                if original:
                    overrides.append(Override(original, rules.get(spec.id)))
            except FormulaError as error:
                problems.append(f"{place}: rule {spec.id}: {error}")
    replacements = {override.replacement for override in overrides}
    added_first = sorted(rules.values(), key=lambda r: not (r.house and r.kind == "prefer" and r not in replacements))
    return added_first, overrides


def _with_choices(family: str, rules: list[Rule]) -> dict[str, Input]:
    inputs = dict(inputs_of(DUTIES[family]))
    for name in DUTIES[family].chosen_from_rules:
        keys = [key for rule in rules if isinstance(rule.body, Lookup) for key in rule.body.keys_of(name)]
        inputs[name] = replace(inputs[name], choices=tuple(sorted(set(keys))))
    return inputs


def _columns(
    spec: FamilyFile, brought: dict[str, Input], catalogs: list[Catalog], problems: list[str]
) -> dict[str, Column]:
    columns = dict(spec.columns)
    for name, field in brought.items():
        if name != "name":
            number = field.kind in ("number", "integer")
            columns[name] = Column(
                about=field.description, kind="number" if number else "text", rating=number, required=field.required
            )
    for catalog in catalogs:
        for name, column in catalog.manifest.columns.items():
            known = columns.setdefault(name, column.model_copy(update={"required": False}))
            if known.kind != column.kind or name in ("part", "name", "vendor"):
                problems.append(
                    f"{catalog.folder.name_of(catalog.path)}: the column {name} has another meaning already"
                )
    return columns


def _part_scope(spec: FamilyFile, columns: dict[str, Column], choices: dict[str, tuple[str, ...]]) -> dict[str, Kind]:
    prefixes = ["part.", *(f"part.{side}_" for side in spec.sides or ())]
    scope = {p + name: Kind(column.kind, choices.get(name, ())) for p in prefixes for name, column in columns.items()}
    return scope | {"part.name": Kind("text"), "part.vendor": Kind("text")}
