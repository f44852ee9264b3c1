"""A family's catalogs: tables as printed, errata applied, rows assembled into parts."""

import sys
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from shaftwise._errors import KnowledgeError, did_you_mean
from shaftwise._formats.units import UnreadableError
from shaftwise._formula.formula import Template
from shaftwise._formula.translation import Facts
from shaftwise._formula.working import shown
from shaftwise._knowledge.family_file import Column, FamilyFile
from shaftwise._knowledge.folder import Folder
from shaftwise._knowledge.lookup import as_fact
from shaftwise._knowledge.rows import Sheet, read_sheet
from shaftwise._knowledge.schema import Manifest, TableSpec
from shaftwise._models.inputs import Input
from shaftwise._models.quantities import compact

_ERRATA_COLUMNS = {name: Input(name, "text") for name in ("part", "column", "printed", "used", "could_be", "reason")}


class Erratum(NamedTuple):
    row: str
    column: str
    printed: str
    used: str
    reason: str
    could_be: str = ""


class Doubt(NamedTuple):
    """A cell that may be wrong, as the facts that it could be. With no such value known, as the facts that it is."""

    erratum: Erratum
    cells: Facts


class Catalog(NamedTuple):
    folder: Folder
    path: str
    manifest: Manifest

    @property
    def tables(self) -> list[TableSpec]:
        return [TableSpec(file=table) if isinstance(table, str) else table for table in self.manifest.tables]

    def beside(self, name: str) -> str:
        return str(PurePosixPath(self.path).parent / name)


@dataclass(eq=False)
class Row:
    name: str
    vendor: str
    place: str
    printed: dict[str, Any]
    sheets: dict[str, Sheet]
    """The table that each column came from."""
    corrected: dict[str, Any] = field(default_factory=dict)
    errata: list[Erratum] = field(default_factory=list)
    doubts: dict[Erratum, Any] = field(default_factory=dict)

    @property
    def values(self) -> dict[str, Any]:
        return self.printed | self.corrected


@dataclass(eq=False)
class Part:
    name: str
    facts: Facts
    """Its columns, each as part.column."""
    vendor: str = ""
    catalog: str = ""
    errata: tuple[Erratum, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    brought: bool = False
    """It came with the request, as a data sheet."""

    @property
    def series(self) -> str:
        return str(self.facts.get("part.series", ""))

    @cached_property
    def texts(self) -> dict[str, str]:
        """Its cells as a working shows them."""
        return {name: shown(value, name) for name, value in self.facts.items()}

    @cached_property
    def dimensions(self) -> dict[str, float]:
        return {key[5:]: value for key, value in self.facts.items() if key.endswith("_mm") and type(value) is float}


class CatalogReader:
    def __init__(self, family: FamilyFile, columns: dict[str, Column], choices: dict[str, tuple[str, ...]]) -> None:
        self._family, self._columns, self._choices = family, columns, choices
        self._inputs = {"part": Input("part", "text")} | {
            name: Input(name, c.kind, names=tuple(c.names)) for name, c in columns.items()
        }
        self._problems: list[str] = []
        self._by_name: dict[str, Row] = {}

    def read(self, catalogs: list[Catalog]) -> tuple[list[Row], list[Part]]:
        tables = [(catalog, table) for catalog in catalogs for table in catalog.tables]
        tables.sort(key=lambda entry: entry[1].holds != "parts")
        loaded = [(catalog, table, self._table(catalog, table)) for catalog, table in tables]
        for catalog in catalogs if not self._problems else ():
            self._errata(catalog)
        parts: dict[str, Part] = {}
        for catalog, table, rows in loaded if not self._problems else ():
            for place, part in self._assemble(catalog, table, rows):
                if parts.setdefault(compact(part.name), part) is not part:
                    self._problems.append(f"{place}: the name {part.name} is given to two parts")
        if self._problems:
            raise KnowledgeError(self._problems)
        return list(self._by_name.values()), list(parts.values())

    def _table(self, catalog: Catalog, table: TableSpec) -> list[Row]:
        path, folder = catalog.beside(table.file), catalog.folder
        required = [name for name, column in self._columns.items() if column.required and table.holds == "parts"]
        try:
            if path not in folder.files:
                raise KnowledgeError([f"{folder.name_of(catalog.path)}: its table {table.file} is not beside it"])
            data, mark = folder.files[path], catalog.manifest.decimal_mark
            sheet = read_sheet(folder.name_of(path), data, self._inputs, ["part", *required], mark, title=table.sheet)
        except KnowledgeError as error:
            self._problems += error.problems
            return []
        rows, sheets = [], dict.fromkeys(sheet.meanings, sheet)
        for line, values in sheet.records(self._problems):
            name, place = values.pop("part"), f"{sheet.name}:{line}"
            self._normalise_choices(values, place)
            known = self._by_name.get(compact(name))
            if any((self._columns[column].kind == "numbers") != (table.holds == "lists") for column in values):
                self._problems.append(f"{place}: list columns, and only they, go into a table that `holds: lists`")
            elif table.holds != "parts":
                self._extend(known, name, place, values, sheets)
            elif known:
                self._problems.append(f"{place}: the name {name} is already used at {known.place}")
            else:
                rows.append(Row(name, catalog.manifest.vendor, place, values, sheets))
                self._by_name[compact(name)] = rows[-1]
        return rows

    def _normalise_choices(self, values: dict[str, Any], place: str) -> None:
        for column, choices in self._choices.items():
            if column in values:
                values[column] = values[column].lower()
                if values[column] not in choices:
                    self._problems.append(f"{place}: {column} must be one of {', '.join(choices)}")

    def _extend(self, row: Row | None, name: str, place: str, values: dict[str, Any], sheets: dict[str, Sheet]) -> None:
        if row is None:
            names = [known.name for known in self._by_name.values()]
            self._problems.append(f"{place}: {name} is not a row of any catalog{did_you_mean(name, names)}")
            return
        row.sheets = sheets | row.sheets
        for column, value in values.items():
            if self._columns[column].kind == "numbers":
                row.printed[column] = (*row.printed.get(column, ()), value)
            elif column in row.printed:
                self._problems.append(f"{place}: {name} already has {column}; correct a value through errata.csv")
            else:
                row.printed[column] = value

    def _errata(self, catalog: Catalog) -> None:
        path = catalog.beside("errata.csv")
        if path not in catalog.folder.files:
            return
        name, data = catalog.folder.name_of(path), catalog.folder.files[path]
        sheet = read_sheet(name, data, _ERRATA_COLUMNS, ["part", "column", "printed", "reason"])
        for line, cells in sheet.records(self._problems):
            printed = cells["printed"]
            erratum = Erratum(
                cells["part"],
                cells["column"],
                printed,
                cells.get("used", printed),
                cells["reason"],
                cells.get("could_be", ""),
            )
            try:
                self._apply(erratum)
            except UnreadableError as error:
                self._problems.append(f"{name}:{line}: {error}")

    def _apply(self, erratum: Erratum) -> None:
        row, column = self._by_name.get(compact(erratum.row)), erratum.column
        if row is None or column not in row.printed:
            raise UnreadableError(f"no catalog has a cell {column} for {erratum.row}")
        printed, used = (row.sheets[column].read(column, cell) for cell in (erratum.printed, erratum.used))
        cell = row.values[column]
        if printed not in (row.printed[column] if isinstance(cell, tuple) else [row.printed[column]]):
            raise UnreadableError(f"the table does not have {erratum.printed} for {column} of {erratum.row}")
        if self._columns[column].rating and used > (printed if isinstance(cell, tuple) else cell) and used != printed:
            raise UnreadableError(f"a correction may lower the rating {column}, never raise it")
        if used != printed:
            listed = isinstance(cell, tuple)
            row.corrected[column] = tuple(used if item == printed else item for item in cell) if listed else used
        row.errata.append(erratum)
        if erratum.could_be or used == printed:
            other = row.sheets[column].read(column, erratum.could_be or erratum.used)
            now = row.values[column]
            row.doubts[erratum] = (
                tuple(other if item == used else item for item in now) if isinstance(now, tuple) else other
            )

    def _assemble(self, catalog: Catalog, table: TableSpec, rows: list[Row]) -> list[tuple[str, Part]]:
        manifest, sides, pair_by = catalog.manifest, self._family.sides, self._family.pair_by
        title = ", ".join(filter(None, (manifest.title, manifest.edition)))
        groups: list[tuple[Row, ...]] = [(row,) for row in rows]
        if sides and pair_by:
            groups = [(a, b) for a, b in product(rows, rows) if a.values[pair_by] == b.values[pair_by]]
        parts = []
        try:
            variants = [self._variant(variant) for variant in table.variants] or [(None, {})]
            for group, (naming, settings) in product(groups, variants):
                prefixes = [f"part.{side}_" for side in sides] if sides else ["part."]
                sided = zip(prefixes, group, strict=True)
                facts = {sys.intern(p + k): v for p, row in sided for k, v in row.values.items()}
                if pair_by:
                    facts[f"part.{pair_by}"] = group[0].values[pair_by]
                facts |= settings | {"part.name": "-".join(row.name for row in group), "part.vendor": manifest.vendor}
                if naming:
                    facts["part.name"] = naming.evaluate(facts)
                errata = tuple(dict.fromkeys(erratum for row in group for erratum in row.errata))
                part = Part(facts["part.name"], facts, manifest.vendor, title, errata, _doubts(prefixes, group))
                parts.append((group[0].place, part))
        except (KeyError, ValueError, TypeError, ArithmeticError) as error:
            reason = f"{error.args[0]} is not a column" if isinstance(error, KeyError) else error
            self._problems.append(f"{catalog.folder.name_of(catalog.path)}: variants of {table.file}: {reason}")
        return parts

    def _variant(self, variant: dict[str, Any]) -> tuple[Template | None, Facts]:
        settings = {key: as_fact(value) for key, value in variant.items() if key != "name"}
        for key, value in settings.items():
            if self._columns[key].kind != {float: "number", str: "text", bool: "flag"}[type(value)]:
                raise ValueError(f"{key} must be a {self._columns[key].kind}")
        naming = Template(str(variant["name"])) if "name" in variant else None
        return naming, {f"part.{key}": value for key, value in settings.items()}


def _doubts(prefixes: list[str], rows: tuple[Row, ...]) -> tuple[Doubt, ...]:
    cells: dict[Erratum, Facts] = {}
    for prefix, row in zip(prefixes, rows, strict=True):
        for erratum, value in row.doubts.items():
            cells.setdefault(erratum, {})[prefix + erratum.column] = value
    return tuple(Doubt(*entry) for entry in cells.items())
