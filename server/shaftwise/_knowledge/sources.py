"""A family's rule files, with what they include from rules/common/, and a house's laid over the built-in ones."""

from collections.abc import Iterator, Mapping
from string import Template
from typing import Any, NamedTuple

from shaftwise._errors import KnowledgeError, did_you_mean
from shaftwise._formula.translation import FormulaError
from shaftwise._knowledge.folder import COMMON, Folder
from shaftwise._knowledge.rule import KINDS, Rule
from shaftwise._knowledge.schema import IncludeSpec, RuleFile, RuleSpec
from shaftwise._knowledge.spec_files import as_spec, line_of, read_document, read_spec


class Written(NamedTuple):
    """A rule as a file has it."""

    spec: RuleSpec
    place: str
    source: str
    house: bool


class Source(NamedTuple):
    """A rule file."""

    name: str
    content: RuleFile
    document: Any
    house: bool
    rules: list[Written]
    """Its own and those that it includes."""

    def place(self, *path: str | int) -> str:
        return f"{self.name}:{line_of(self.document, *path)}"


class Override(NamedTuple):
    original: Rule
    replacement: Rule | None
    """None when the rule is disabled."""


def read_sources(family: str, built_in: Folder, house: Folder, problems: list[str]) -> list[Source]:
    sources = []
    declaring = built_in if built_in.declaration(family) else house
    for folder in (built_in, house):
        for path in folder.rule_files(family):
            if folder is declaring and path == folder.declaration(family):
                continue
            try:
                content, document = read_spec(RuleFile, folder.files[path], folder.name_of(path))
                source = Source(folder.name_of(path), content, document, folder is house, [])
                for index, entry in enumerate(content.rules):
                    place = source.place("rules", index)
                    if isinstance(entry, RuleSpec):
                        source.rules.append(Written(entry, place, content.source, source.house))
                    else:
                        source.rules.extend(_included(entry, place, source, built_in, house))
                sources.append(source)
            except KnowledgeError as error:
                problems += error.problems
    return sources


def _included(entry: IncludeSpec, place: str, into: Source, built_in: Folder, house: Folder) -> Iterator[Written]:
    """A house's file of the same name follows the built-in one, so it changes every family that includes that."""
    files = [(folder, folder.common_files().get(entry.include)) for folder in (built_in, house)]
    if not any(path for _, path in files):
        hint = did_you_mean(entry.include, [*built_in.common_files(), *house.common_files()])
        raise KnowledgeError([f"{place}: rules/{COMMON}/ has no {entry.include}.yaml{hint}"])
    for folder, path in files:
        if path is None:
            continue
        name = folder.name_of(path)
        document = read_document(folder.files[path], name)
        try:
            _fill(document, entry.parameters)
        except KeyError as error:
            raise KnowledgeError([f"{place}: {name} needs `with: {{{error.args[0]}: ...}}`"]) from None
        except ValueError:
            raise KnowledgeError([f"{name}:1: a $ must start a name; write $$ for the sign itself"]) from None
        content = as_spec(RuleFile, document, name)
        for index, spec in enumerate(content.rules):
            own_place = f"{name}:{line_of(document, 'rules', index)}"
            if not isinstance(spec, RuleSpec):
                raise KnowledgeError([f"{own_place}: a common file cannot include another"])
            spec.basis = spec.basis or entry.basis
            source = entry.source or content.source or into.content.source
            yield Written(spec, f"{own_place}, included at {place}", source, folder is house or into.house)


def _fill(node: Any, parameters: Mapping[str, object]) -> None:
    """In place, so that the document keeps its lines."""
    for key, value in list(node.items() if isinstance(node, dict) else enumerate(node)):
        if isinstance(value, dict | list):
            _fill(value, parameters)
        elif isinstance(value, str) and "$" in value:
            node[key] = Template(value).substitute(parameters)


def layered_rules(sources: list[Source], problems: list[str]) -> tuple[list[Rule], list[Override]]:
    """A replacement keeps the place of its original. Added preferences come first, so that they outrank."""
    rules: dict[str, Rule] = {}
    overrides: list[Override] = []
    seen: dict[tuple[bool, str], str] = {}
    for spec, place, source, house in sorted((w for each in sources for w in each.rules), key=lambda w: w.house):
        original = rules.get(spec.id)
        try:
            if (house, spec.id) in seen:
                raise FormulaError(f"the id is already used at {seen[house, spec.id]}")
            seen[house, spec.id] = place
            if not spec.disable:
                rules[spec.id] = Rule(spec, place, source, house)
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
