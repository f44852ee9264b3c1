"""Tests the printed cells of a catalog against physics and against each other."""

from collections.abc import Iterator
from statistics import median
from typing import Any, NamedTuple

from shaftwise._engine.evaluation import FAILURES
from shaftwise._errors import KnowledgeError
from shaftwise._formula.formula import Formula
from shaftwise._formula.kinds import Kind, expect
from shaftwise._formula.translation import STATED, FormulaError
from shaftwise._knowledge.catalog import Row
from shaftwise._knowledge.family import Family
from shaftwise._knowledge.schema import SanitySpec


class Anomaly(NamedTuple):
    row: Row
    test: SanitySpec
    working: str
    explained: bool
    """An erratum covers one of the columns to blame."""


class _Test(NamedTuple):
    spec: SanitySpec
    when: Formula
    require: Formula


def compile_tests(family: Family) -> list[_Test]:
    kinds = {name: Kind(column.kind) for name, column in family.columns.items()} | {"vendor": Kind("text")}
    scope = {f"{owner}.{name}": kind for owner in ("part", "previous", "median") for name, kind in kinds.items()}
    tests, problems = {}, []
    for source in family.sources:
        for index, spec in enumerate(source.content.sanity):
            try:
                test = tests[spec.id] = _Test(spec, Formula(spec.when or "true"), Formula(spec.require))
                for formula in (test.when, test.require):
                    expect(formula.tree, scope, "flag")
                if unknown := {*spec.among, *spec.blames} - kinds.keys():
                    raise FormulaError(f"{', '.join(sorted(unknown))} is not a column")
            except FormulaError as error:
                problems.append(f"{source.place('sanity', index)}: sanity test {spec.id}: {error}")
    if problems:
        raise KnowledgeError(problems)
    return list(tests.values())


def anomalies(family: Family) -> Iterator[Anomaly]:
    for test in compile_tests(family):
        groups: dict[tuple[Any, ...], list[Row]] = {}
        for row in family.rows:
            groups.setdefault((row.vendor, *map(row.printed.get, test.spec.among)), []).append(row)
        for rows in groups.values():
            yield from _in_group(test, rows)


def _in_group(test: _Test, rows: list[Row]) -> Iterator[Anomaly]:
    shared: dict[str, Any] = {STATED: ()}
    for name in (*test.when.reads, *test.require.reads):
        owner, _, column = name.partition(".")
        if owner == "median" and (
            cells := [row.printed[column] for row in rows if type(row.printed.get(column)) is float]
        ):
            shared[name] = round(median(cells), 9)
    blamed = set(test.spec.blames) or {name.partition(".")[2] for name in test.require.reads}
    looks_back = any(name.startswith("previous.") for name in test.require.reads)
    for previous, row in zip([None, *rows], rows, strict=False):
        facts = shared | {f"part.{column}": cell for column, cell in row.printed.items()} | {"part.vendor": row.vendor}
        facts |= {f"previous.{column}": cell for column, cell in previous.printed.items()} if previous else {}
        try:
            if not test.when.evaluate(facts) or test.require.evaluate(facts):
                continue
        except KeyError:
            continue
        except FAILURES:
            pass  # a cell that makes the test incomputable, such as a zero weight, is itself an anomaly
        errata = row.errata + (previous.errata if previous and looks_back else [])
        yield Anomaly(row, test.spec, test.require.working(facts), any(entry.column in blamed for entry in errata))
