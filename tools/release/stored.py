"""Writes the files that stand for what users keep, into the working folder."""

import re
from pathlib import Path

import yaml

from shaftwise import Configurator
from tools.release.running import shaftwise

_LOGGED = (
    "batch enquiries.jsonl",
    "verify HGD6-170 requests/turbo_disc.yaml --reference VERIFIED",
    "select requests/turbo_disc.yaml --rank-by price --reference HOUSE",
)


def write_trace_log() -> None:
    for command in _LOGGED:
        shaftwise(f"{command} --knowledge house --trace-log log/trace.jsonl")


def write_answered_sheet() -> None:
    shaftwise("batch enquiries.csv --output answered.xlsx --no-trace-log")


def _facts(family: str) -> set[str]:
    facts = set()
    for _, name, kind, *_ in map(str.split, shaftwise(f"rules list --family {family}").stdout.splitlines()):
        if kind in ("derive", "assume", "lookup"):
            body = yaml.safe_load(shaftwise(f"rules show {name} --family {family}").stdout)[0][kind]
            facts |= set(re.findall(r"\w+", str(body["gives"]) if kind == "lookup" else body.partition("=")[0]))
    for part in Configurator().list_parts(family, page_size=1000).parts:
        facts |= {f"part.{column}" for column in (*part.numbers, *part.texts)}
    return facts


def write_house_of_all_facts() -> None:
    """A house rule may read any derived fact and any column, so their names are released too."""
    for family in Configurator().list_families().families:
        path = Path("house_of_all_facts", "rules", family.name, "facts.yaml")
        path.parent.mkdir(parents=True)
        rules = (
            f"  - {{id: reads_{fact.replace('.', '_')}, title: Reads it, when: given({fact}), note: Known.}}\n"
            for fact in sorted(_facts(family.name))
        )
        path.write_text("format: 1\nrules:\n" + "".join(rules), encoding="utf-8", newline="\n")
