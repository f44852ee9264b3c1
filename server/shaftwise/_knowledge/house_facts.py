"""A house's fact whose name a later release has taken. Each side keeps its own, so the stored rule still works."""

import re
from collections.abc import Mapping
from typing import Any

from shaftwise._knowledge.family_file import FamilyFile
from shaftwise._knowledge.rule import WORDED, Rule
from shaftwise._knowledge.sources import Override, Source, layered_rules
from shaftwise._knowledge.specs import Spec
from shaftwise._models.inputs import Input

_SHOWN = ("order_code", "main_dimensions")
"""These go straight into the answer, so there the house's own must win."""
_TOLD = "A house rule assigns {}, which is a built-in name too. Its value is {}, and no built-in rule reads that."
_TEMPLATES = (*WORDED, "text", "because", "instead")
_NO_FORMULAS = ("id", "title", "source", "basis", "subject", "role", "rows", "prefer", "relax", "field", "for_each")
_TEXT_OR_NAME = re.compile(r"""'[^']*'|"[^"]*"|[\w.]+""")
_IN_BRACES = re.compile(r"\{[^{}]*\}")


def layered_apart(
    sources: list[Source], family: FamilyFile, inputs: Mapping[str, Input], problems: list[str]
) -> tuple[list[Rule], list[Override], list[str]]:
    """The rules, what the house overrides, and a sentence for each of its facts that had to give way."""
    rules, overrides = layered_rules(sources, problems)
    clashes = {} if problems else _clashes(rules, overrides, family, inputs)
    taken = {*inputs, *(name for rule in rules for name in rule.makes)}
    renamed = {name: _free(name, taken) for name in clashes if name not in _SHOWN}
    if renamed:
        for source in sources:
            _rename_in(source, renamed)
        rules, overrides = layered_rules(sources, problems)
    for name in filter(clashes.__contains__, _SHOWN):
        own = next(rule for rule in rules if rule.house and name in rule.makes)
        beaten = [rule for rule in rules if not rule.house and name in rule.makes]
        overrides += [Override(rule, own) for rule in beaten]
        rules = [rule for rule in rules if rule not in beaten]
    return rules, overrides, [_TOLD.format(*names) for names in renamed.items()]


def _clashes(
    rules: list[Rule], overrides: list[Override], family: FamilyFile, inputs: Mapping[str, Input]
) -> dict[str, None]:
    """A rule that replaces another means that one's fact, and a plain optional input is there to be given."""
    if family.shared_facts is None:
        return {}
    built_in = {name for rule in rules if not rule.house for name in rule.makes} - inputs.keys()
    built_in |= {name for name, each in inputs.items() if each.required or each.off_by_default or each.fields}
    meant = {name for original, replacement in overrides if replacement for name in original.makes}
    reserved = built_in.difference(family.shared_facts, meant)
    return {name: None for rule in rules if rule.house for name in rule.makes if name in reserved}


def _free(name: str, taken: set[str]) -> str:
    return _free(f"house_{name}", taken) if name in taken else name


def _rename_in(source: Source, renamed: Mapping[str, str]) -> None:
    source.rules[:] = [own._replace(spec=_renamed(own.spec, renamed)) if own.house else own for own in source.rules]
    for example in source.content.examples if source.house else ():
        example.values = {renamed.get(name, name): value for name, value in example.values.items()}


def _renamed(value: Any, renamed: Mapping[str, str], template: bool = False) -> Any:
    if isinstance(value, Spec):
        keys = value.stated.difference(_NO_FORMULAS)
        return value.changed(**{key: _renamed(getattr(value, key), renamed, key in _TEMPLATES) for key in keys})
    if isinstance(value, list):
        return [_renamed(item, renamed) for item in value]
    if isinstance(value, dict):
        return {key: _renamed(item, renamed) for key, item in value.items()}
    if not isinstance(value, str):
        return value
    if template:
        return _IN_BRACES.sub(lambda found: _renamed(found[0], renamed), value)
    return _TEXT_OR_NAME.sub(lambda found: renamed.get(found[0], found[0]), value)
