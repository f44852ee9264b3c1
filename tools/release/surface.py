"""The public names of this tree, one promise a line. A later tree keeps them if it yields every line again."""

import csv
import inspect
import json
import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

import shaftwise as package
from shaftwise.v1.catalog_pb2 import Input
from tools.release.running import shaftwise

_FLAG = re.compile(r"^  (-[\w-]+)(?: [^\s,]+)?(?:, (--[\w-]+))?", re.MULTILINE)
_KEYED_BY_DATA = {"values", "dimensions", "read", "made", "request", "numbers", "texts"}
_OUTCOME_KEYED_BY_DATA = {"outcome.checks", "outcome.warnings", "outcome.rejected"}
_JSON_COMMANDS = {
    "select": "select requests/turbo_disc.yaml --json --trace --knowledge house --no-trace-log",
    "verify": "verify HGD6-170 requests/turbo_disc.yaml --json --trace --no-trace-log",
    "batch": "batch enquiries.jsonl --json --trace-log new/trace.jsonl",
    "trace list": "trace list --json --trace-log new/trace.jsonl",
    "parts list": "parts list turbo_disc --json",
    "parts show": "parts show GD6-580 --json",
}


def _families() -> list[Any]:
    return list(package.Configurator().list_families().families)


def command_line() -> Iterator[str]:
    commands = re.findall(r"^  ([a-z-]+) ", shaftwise("--help").stdout, re.MULTILINE)
    commands += [f"select {family.name}" for family in _families()]
    for command in commands:
        done = shaftwise(f"{command} --help")
        if done.status:
            continue
        yield command
        flags = [flag for pair in _FLAG.findall(done.stdout) for flag in pair if flag]
        yield from (f"{command} {name}" for name in (*flags, *re.findall(r"SHAFTWISE_[A-Z_]+", done.stdout)))
        if " " not in command:
            actions = re.findall(r"^    ([a-z][a-z-]*)(?:  |$)", done.stdout, re.MULTILINE)
            commands += [f"{command} {action}" for action in actions]


def _keys(value: Any, path: str = "") -> Iterator[str]:
    if isinstance(value, list):
        for item in value:
            yield from _keys(item, path)
    elif isinstance(value, dict):
        for key, item in value.items():
            yield path + key
            if key not in _KEYED_BY_DATA and path + key not in _OUTCOME_KEYED_BY_DATA:
                yield from _keys(item, f"{path}{key}.")


def json_keys() -> Iterator[str]:
    for name, command in _JSON_COMMANDS.items():
        text = shaftwise(command).stdout
        documents = [text] if text.startswith("{\n") else text.splitlines()
        yield from (f"{name}: {key}" for key in _keys([json.loads(document) for document in documents]))


def rule_ids() -> Iterator[str]:
    return (" ".join(line.split()[:2]) for line in shaftwise("rules list").stdout.splitlines())


def _inputs(inputs: Iterable[Input], path: str) -> Iterator[str]:
    for described in inputs:
        name = f"{path}.{described.name}"
        yield name
        yield from [f"{name} is optional"] * (not described.required)
        yield from (f"{name} = {choice}" for choice in described.choices)
        yield from _inputs(described.fields, name)


def inputs() -> Iterator[str]:
    for family in _families():
        yield from _inputs(family.inputs, family.name)


def sheet_columns() -> Iterator[str]:
    for family in _families():
        template = shaftwise(f"batch --template {family.name}").stdout
        yield from (f"template {family.name}: {name}" for name in next(csv.reader(template.splitlines()), []))
    shaftwise("batch enquiries.csv --output results.csv --no-trace-log")
    with Path("results.csv").open(encoding="utf-8-sig", newline="") as results:
        yield from (f"results: {name}" for name in next(csv.reader(results)))


def calls(name: str, function: Callable[..., Any]) -> Iterator[str]:
    """Each way to call a function. A further optional parameter adds ways; any other change takes one away."""
    parameters = [p for p in inspect.signature(function).parameters.values() if p.name != "self"]
    placed = [p for p in parameters if p.kind in (p.POSITIONAL_ONLY, p.POSITIONAL_OR_KEYWORD)]
    named = [p for p in parameters if p.kind is p.KEYWORD_ONLY]
    words = [p.name + "/" * (p.kind is p.POSITIONAL_ONLY) for p in placed]
    needed = [f"{p.name}=" for p in named if p.default is p.empty]
    for count in range(sum(p.default is p.empty for p in placed), len(placed) + 1):
        yield f"{name}({', '.join(words[:count] + needed)})"
    yield from (f"{name} takes {p.name}=" for p in parameters if p in named or p.kind is p.POSITIONAL_OR_KEYWORD)


def python_names() -> Iterator[str]:
    for name in package.__all__:
        yield name
        value = getattr(package, name)
        if inspect.isfunction(value):
            yield from calls(name, value)
        elif inspect.isclass(value):
            bases = [base.__name__ for base in value.__mro__[1:]]
            yield from (f"{name} is a {base}" for base in bases if base in (*package.__all__, "Exception"))
            for member, attribute in inspect.getmembers(value):
                if inspect.isfunction(attribute) and (member == "__init__" or not member.startswith("_")):
                    yield from calls(f"{name}.{member}", attribute)
                elif not (member.startswith("_") or hasattr(Exception, member)):
                    yield f"{name}.{member}"


SURFACES: dict[str, Callable[[], Iterator[str]]] = {
    surface.__name__: surface for surface in (command_line, json_keys, rule_ids, inputs, sheet_columns, python_names)
}
"""Each is to be run in a copy of a release's `stored` folder."""


def lost(surface: str, promised: set[str]) -> list[str]:
    found = set(SURFACES[surface]())
    missing = promised - found
    if surface == "json_keys":  # a corrected result may leave a list empty, and then its items' keys cannot show
        filled = {key.rpartition(".")[0] for key in found}
        missing = {key for key in missing if "." not in key or key.rpartition(".")[0] in filled}
    return sorted(missing)
