"""A duty from a request file, from flags, or from both."""

import re
import sys
from argparse import SUPPRESS, ArgumentParser, BooleanOptionalAction, Namespace
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from shaftwise import _limits
from shaftwise._errors import ShaftwiseError, Violation, did_you_mean
from shaftwise._formats.documents import parse_request
from shaftwise._formats.headers import meaning_of
from shaftwise._formats.requests import Cell, Reading, read_request
from shaftwise._formats.text import FileError, decode, read_bytes
from shaftwise._formats.trains import DRIVE, WithDrive, with_drive_grouped
from shaftwise._models.inputs import Duties, Input, names_of
from shaftwise._models.quantities import split_unit
from shaftwise._models.spelling import slip_hint

_PREFIX = "duty:"
_OPTIONS = ("limit", "reference", "rank_by", "include_trace")


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def with_negatives_attached(words: list[str]) -> list[str]:
    """argparse would take a value such as -40°F for a flag."""
    attached: list[str] = []
    for word in words:
        if attached and re.fullmatch(r"--[\w-]+", attached[-1]) and re.match(r"-([\d.]|inf)", word):
            attached[-1] += f"={word}"
        else:
            attached.append(word)
    return attached


def read_source(source: str, duties: Duties) -> Reading:
    """A request file; `-` is standard input."""
    if source != "-" and not Path(source).exists() and re.fullmatch(r"[\w -]*", source):
        hint = did_you_mean(source, duties) or f"; give one of {', '.join(duties)}, or none to have it chosen"
        raise ShaftwiseError(f"{source} is neither a file nor a family{hint}")
    data = sys.stdin.buffer.read(_limits.DOCUMENT_BYTES + 1) if source == "-" else read_bytes(Path(source))
    if len(data) > _limits.DOCUMENT_BYTES:
        raise FileError("standard input", f"is larger than the limit of {_limits.DOCUMENT_BYTES} bytes")
    document = parse_request(decode(data, source), source)
    if not isinstance(document, dict):
        raise FileError(
            source, "is empty" if document is None else "is not a request, which is a group of named fields"
        )
    return read_request(with_drive_grouped(document, duties), WithDrive(duties))


def add_duty_flags(parser: ArgumentParser, family: str, inputs: Mapping[str, Input]) -> None:
    group = parser.add_argument_group(f"inputs of {family}", 'A value may carry its unit: --power-kw "6700 hp".')
    taken = set(parser._option_string_actions)  # a house family's input may be named like one of the options
    for name, described in inputs.items():
        about = described.description + " Required." * described.required
        about += f" One of: {', '.join(described.choices)}." if described.choices else ""
        about += f" As YAML or JSON, with {', '.join(described.fields)}." if described.fields else ""
        about = SUPPRESS if described.description == SUPPRESS else about
        details: dict[str, Any] = {"dest": _PREFIX + name, "default": SUPPRESS, "help": about.replace("%", "%%")}
        flag = _flag(f"input_{name}" if {_flag(name), _flag(f"no_{name}")} & taken else name)
        if described.kind == "flag":
            group.add_argument(flag, action=BooleanOptionalAction, **details)
            continue
        group.add_argument(flag, metavar="N" if described.kind == "number" else described.kind.upper(), **details)
        if (bare := split_unit(name)[0]) not in inputs and _flag(bare) not in taken:  # --power "5 MW"
            taken.add(_flag(bare))
            group.add_argument(_flag(bare), dest=_PREFIX + bare, default=SUPPRESS, help=SUPPRESS)


def _take_other_names(words: list[str], inputs: Mapping[str, Input], given: dict[str, Any]) -> list[str]:
    """Moves flags such as --rated-torque and --power-hp into `given`, and returns the words that are left."""
    left, waiting = [], list(words)
    while waiting:
        word = waiting.pop(0)
        name, attached, value = word.removeprefix("--").partition("=")
        meaning = meaning_of(name, inputs) if word.startswith("--") else None
        if meaning and attached:
            given[name] = value
        elif meaning and meaning.target.kind == "flag":
            given[name] = True
        elif meaning and waiting and not waiting[0].startswith("--"):
            given[name] = waiting.pop(0)
        else:
            left.append(word)
    return left


def with_flags(base: Reading, family: str, duties: Duties, arguments: Namespace, unknown: list[str]) -> Reading:
    """Flags override what the file has."""
    given = {key.removeprefix(_PREFIX): value for key, value in vars(arguments).items() if key.startswith(_PREFIX)}
    unknown = _take_other_names(unknown, duties[family] if family else {}, given)
    options = {name: Cell(value, "") for name in _OPTIONS if (value := getattr(arguments, name, None)) is not None}
    flags = read_request(options | ({family: given} if family else {}), duties)
    fields, replaced = base.fields | flags.fields, flags.fields.get(family, {})
    if isinstance(base.fields.get(family), dict):
        fields[family] = base.fields[family] | replaced
    if isinstance(kept := base.fields.get("conversions"), list):
        kept = [item for item in kept if not (isinstance(item, dict) and item.get("field") in replaced)]
        fields["conversions"] = kept + flags.fields.get("conversions", [])
    elif kept:
        fields["conversions"] = kept
    violations = [found for found in base.violations if found.field.partition(".")[2] not in replaced]
    meant = {name: name for name in _OPTIONS} | names_of(duties[family] if family else {})
    names = {name: _flag(input_name) for name, input_name in meant.items()}
    for previous, word in zip(["", *unknown], unknown, strict=False):
        if word.startswith("--"):
            flag = word.partition("=")[0]
            command = "select" if family == DRIVE else f"select {family}"
            hint = slip_hint(flag, names) or (f"; `{command} --help` lists them" if family else "")
            violations.append(Violation(flag, f"is not a known flag{hint}"))
        elif not previous.startswith("--"):
            violations.append(Violation(word, "belongs to no flag; put quotes around a value with its unit"))
    return Reading(fields, violations + flags.violations)
