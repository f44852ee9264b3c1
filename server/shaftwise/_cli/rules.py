"""`shaftwise rules`."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from typing import Any

import yaml

from shaftwise._audit.examples import run_examples
from shaftwise._audit.sanity import compile_tests
from shaftwise._cli import options
from shaftwise._cli.console import NO_MATCH, PASSED, columns, say
from shaftwise._engine.selector import Selector
from shaftwise._errors import ShaftwiseError, did_you_mean
from shaftwise._knowledge.base import Knowledge
from shaftwise._knowledge.family import Family
from shaftwise._knowledge.schema import json_schema
from shaftwise._models.train import TRAIN


def run(parser: ArgumentParser, words: list[str]) -> int:
    actions = parser.add_subparsers(required=True, metavar="list|show|check|test|schema")
    for name, act, about in (
        ("list", _list, "the rules in firing order"),
        ("show", _show, "one rule, with its file and what it feeds"),
        ("check", _check, "load everything, and give file and line for each mistake"),
        ("test", _test, "run the worked examples, and report which rules they cover"),
    ):
        action = actions.add_parser(name, help=about)
        if name == "show":
            action.add_argument("id", metavar="ID")
        action.add_argument("--family", help="only this family")
        options.add_knowledge(action)
        action.set_defaults(act=act)
    schema = actions.add_parser("schema", help="print the JSON Schema of rule files, for an editor")
    schema.add_argument("--manifest", action="store_true", help="that of catalog manifests instead")
    schema.add_argument("--family-file", action="store_true", help="that of family.yaml instead")
    schema.set_defaults(act=_schema)
    return options.parse_actions(parser, words or ["list"])


def _families(arguments: Namespace, with_train: bool = False) -> list[Family]:
    knowledge = Knowledge.load(arguments.knowledge)
    if with_train and arguments.family in (None, TRAIN):
        return [*([] if arguments.family else knowledge.families()), knowledge.train.rules]
    if arguments.family:
        return [knowledge.family(options.family_named(arguments.family, knowledge.duties))]
    return knowledge.families()


def _list(arguments: Namespace) -> int:
    rows = []
    for family in _families(arguments, with_train=True):
        rows += [[family.name, r.id, r.kind, "house" if r.house else r.basis, r.title] for r in family.rules.ordered]
        rows += [[family.name, old.id, old.kind, "disabled", old.title] for old, new in family.overrides if not new]
    say(columns(rows))
    return PASSED


def _show(arguments: Namespace) -> int:
    families = _families(arguments, with_train=True)
    found = [(family, rule) for family in families if (rule := family.rules.by_id.get(arguments.id))]
    disabled = [old for family in families for old, new in family.overrides if old.id == arguments.id and not new]
    if not found and not disabled:
        hint = did_you_mean(arguments.id, [name for family in families for name in family.rules.by_id])
        raise ShaftwiseError(f"{arguments.id} is not a rule{hint}")
    say(f"# {rule.place}: disabled by a house rule" for rule in disabled)
    for family, rule in found:
        say([f"# {family.name}, {rule.place}"])
        say(f"# replaces the rule at {old.place}" for old, new in family.overrides if new is rule)
        if readers := [other.id for other in family.rules.ordered if set(rule.makes) & set(other.reads)]:
            say([f"# feeds {', '.join(readers)}"])
        written = rule.spec.written() | {"source": rule.source, "basis": rule.basis}
        say(_as_yaml(written, "- "))
    return PASSED


def _as_yaml(fields: dict[str, Any], lead: str) -> Iterator[str]:
    """One key a line, and one row of a table a line."""

    def inline(value: Any) -> str:
        tidy = " ".join(value.split()) if isinstance(value, str) else value
        text = yaml.safe_dump(tidy, default_flow_style=True, sort_keys=False, allow_unicode=True, width=10_000)
        return text.removesuffix("...\n").strip()

    for key, value in fields.items():
        indent = " " * len(lead)
        if isinstance(value, dict):
            yield from (f"{lead}{key}:", *_as_yaml(value, indent + "  "))
        elif isinstance(value, list) and isinstance(value[0], list | dict):
            yield from (f"{lead}{key}:", *(f"{indent}  - {inline(row)}" for row in value))
        else:
            yield f"{lead}{key}: {inline(value)}"
        lead = indent


def _check(arguments: Namespace) -> int:
    for family in _families(arguments, with_train=True):
        rules, house = len(family.rules.ordered), sum(rule.house for rule in family.rules.ordered)
        if family.name == TRAIN:
            say([f"{TRAIN}: {rules} rules ({house} of your own): sound"])
            continue
        compile_tests(family)
        Selector(family, {})
        say([f"{family.name}: {rules} rules ({house} of your own), {len(family.parts)} parts: sound"])
        say(f"  {sentence}" for sentence in family.renamings)
    return PASSED


def _test(arguments: Namespace) -> int:
    """The vendors' examples run on the vendors' rules, as house rules are meant to change what they show."""
    failed, built_in = False, Knowledge.load()
    for family in _families(arguments):
        vendors = built_in.family(family.name) if arguments.knowledge and family.name in built_in.duties else family
        coverage = run_examples(vendors, house=False)
        gaps = coverage.gaps(vendors)
        own = run_examples(family, house=True)
        own_gaps = own.gaps(family)
        rules = family.rules.ordered
        open_rules = {
            r.id: gap
            for r in rules
            if (gap := (own_gaps if r.house or family.name not in built_in.duties else gaps).get(r.id))
        }
        failures = coverage.failures + own.failures
        say(f"FAILED {failure}" for failure in failures)
        say(f"not covered: {family.name} {name}: {gap}" for name, gap in open_rules.items())
        examples, covered = coverage.examples + own.examples, len(rules) - len(open_rules)
        say([f"{family.name}: {examples} examples, {len(failures)} failures; coverage {covered} of {len(rules)} rules"])
        failed |= bool(failures)
    return NO_MATCH if failed else PASSED


def _schema(arguments: Namespace) -> int:
    print(
        json.dumps(
            json_schema("manifest" if arguments.manifest else "family" if arguments.family_file else "rules"), indent=2
        )
    )
    return PASSED
