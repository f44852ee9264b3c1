"""The knowledge base: all families at one revision."""

import hashlib
import re
import threading
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Literal

from shaftwise._errors import KnowledgeError, did_you_mean
from shaftwise._knowledge.catalog import Catalog, Part
from shaftwise._knowledge.family import Declaration, Family, declare, load_family
from shaftwise._knowledge.family_file import is_own_name
from shaftwise._knowledge.folder import COMMON, LAYOUT, Folder, built_in_folder, read_folder
from shaftwise._knowledge.prices import Price, read_prices
from shaftwise._knowledge.schema import IncludeSpec, Manifest
from shaftwise._knowledge.spec_files import line_of, read_spec
from shaftwise._knowledge.train import TrainKnowledge, load_train
from shaftwise._knowledge.vocabulary import (
    UsualInput,
    check_usual_inputs,
    read_usual_inputs,
    read_vocabularies,
    with_usual,
)
from shaftwise._models.inputs import Input
from shaftwise._models.machines import Machine, Vocabulary
from shaftwise._models.quantities import compact
from shaftwise.v1.configurator_pb2 import RecommendRequest


class Declarations(Mapping[str, Mapping[str, Input]]):
    """The families by name, with their inputs. A family.yaml is read when it is first asked for."""

    def __init__(self, built_in: Folder, house: Folder) -> None:
        numbers = {field.name: field.number for field in RecommendRequest.DESCRIPTOR.fields}
        ordered = sorted(built_in.rule_folders(), key=lambda name: numbers.get(name, 0))
        self._folders = dict.fromkeys(ordered, built_in)
        self._built_in, self._house = built_in, house
        self._read: dict[str, Declaration] = {}
        problems = []
        for name in (name for name in house.rule_folders() if name not in self._folders):
            if not (head := house.declaration(name)):
                hint = did_you_mean(name, ordered) or "; a family of your own starts with a family.yaml"
                stray = house.name_of(house.rule_files(name)[0])
                problems.append(f"{stray}: has no place in a knowledge folder, which holds {LAYOUT}{hint}")
            elif not re.fullmatch("[a-z][a-z0-9_]{0,79}", name):
                problems.append(f"{house.name_of(head)}:1: name the folder in lower case with underscores")
            elif is_own_name(name):
                problems.append(
                    f"{house.name_of(head)}:1: the name {name} is reserved, as a request has its own {name}"
                )
            self._folders[name] = house
        if problems:
            raise KnowledgeError(problems)

    def declaration(self, name: str) -> Declaration:
        if name not in self._read:
            folder = self._folders[name]
            path = folder.declaration(name) or ""
            # A revision stored by the first release declares no inputs; today's include all that it had.
            undeclared = folder is self._built_in and b"\ninputs:" not in folder.files[path]
            head = declare(folder, path, declare(built_in_folder(), path) if undeclared else None)
            inputs = {key: with_usual(described, self._usual) for key, described in head.inputs.items()}
            self._read[name] = head._replace(inputs=inputs)
        return self._read[name]

    @cached_property
    def _usual(self) -> dict[str, UsualInput]:
        return read_usual_inputs(self._built_in, self._house)

    def __getitem__(self, name: str) -> Mapping[str, Input]:
        return self.declaration(name).inputs

    def __contains__(self, name: object) -> bool:
        return name in self._folders

    def __iter__(self) -> Iterator[str]:
        return iter(self._folders)

    def __len__(self) -> int:
        return len(self._folders)


class Knowledge:
    """Built-in families load on first use. With a user's folder all load at once, so a broken one is refused whole."""

    def __init__(self, built_in: Folder, house: Folder) -> None:
        self.built_in, self.house = built_in, house
        digest = hashlib.sha256()
        for layer, folder in enumerate((built_in, house)):
            for path, data in folder.files.items():
                digest.update(f"{layer} {path!r} {len(data)}\n".encode() + data)
        self.revision = digest.hexdigest()[:12]
        self._families: dict[str, Family] = {}
        self._lock = threading.Lock()
        self.duties = Declarations(built_in, house)
        self._catalogs = _catalogs(self.duties, built_in, house)
        self.prices: dict[str, Price] = {}
        if house.files:
            check_usual_inputs(house, self.duties.values())
            self.prices = read_prices(house, {key: part.name for key, (_, part) in self.parts.items()})
            self._refuse_unused_common_files([*self.families(), self.train.rules])

    def _refuse_unused_common_files(self, owners: list[Family]) -> None:
        entries = (entry for owner in owners for source in owner.sources for entry in source.content.rules)
        used = {entry.include for entry in entries if isinstance(entry, IncludeSpec)}
        if unused := {name: path for name, path in self.house.common_files().items() if name not in used}:
            raise KnowledgeError(
                f"{self.house.name_of(path)}:1: no family has `include: {name}`{did_you_mean(name, used)}"
                for name, path in unused.items()
            )

    @classmethod
    def load(cls, house: Path | None = None) -> "Knowledge":
        return cls(built_in_folder(), read_folder(house) if house else Folder())

    @cached_property
    def vocabularies(self) -> dict[str, Vocabulary]:
        """The `drivers` and the `driven_machines`."""
        return read_vocabularies(self.built_in, self.house)

    def machine(self, role: Literal["drivers", "driven_machines"], name: str) -> Machine | None:
        """The entry for any of a machine's names."""
        return self.vocabularies[role].find(name)

    def family(self, name: str) -> Family:
        with self._lock:
            if name not in self._families:
                self._families[name] = self._loaded(name)
            return self._families[name]

    def _loaded(self, name: str) -> Family:
        catalogs = [catalog for catalog in self._catalogs if catalog.manifest.family == name]
        own = (
            self.house.rule_files(name)
            or self.house.rule_files(COMMON)
            or any(c.folder is self.house for c in catalogs)
        )
        shared = {} if own else _untouched_families(tuple(self.built_in.files.items()))
        if name not in shared:
            head = self.duties.declaration(name)
            shared[name] = load_family(name, head, self.built_in, self.house, catalogs, self.vocabularies)
        return shared[name]

    def families(self) -> list[Family]:
        families, problems = [], []
        for name in self.duties:
            try:
                families.append(self.family(name))
            except KnowledgeError as error:
                problems += error.problems
        if problems:
            raise KnowledgeError(problems)
        return families

    @cached_property
    def train(self) -> TrainKnowledge:
        return load_train(self.families(), self.built_in, self.house, self.vocabularies)

    @cached_property
    def parts(self) -> dict[str, tuple[Family, Part]]:
        """Every part of every family, by compact name."""
        parts: dict[str, tuple[Family, Part]] = {}
        for family in self.families():
            for part in family.parts:
                other = parts.setdefault(compact(part.name), (family, part))[0]
                if other is not family:
                    raise KnowledgeError([f"the part name {part.name} is used in {other.name} and in {family.name}"])
        return parts


@lru_cache(maxsize=2)
def _untouched_families(built_in: tuple[tuple[str, bytes], ...]) -> dict[str, Family]:
    """Those that a house leaves alone are the same in every revision, so a reload need not load them again."""
    return {}


def _catalogs(families: Declarations, *folders: Folder) -> list[Catalog]:
    catalogs, problems = [], []
    for folder in folders:
        for path in folder.manifests():
            try:
                manifest, document = read_spec(Manifest, folder.files[path], folder.name_of(path))
            except KnowledgeError as error:
                problems += error.problems
                continue
            if manifest.family not in families:
                place, hint = line_of(document, "family"), did_you_mean(manifest.family, families)
                problems.append(f"{folder.name_of(path)}:{place}: {manifest.family} is not a family{hint}")
            catalogs.append(Catalog(folder, path, manifest))
    for folder in folders if not problems else ():
        own = [catalog for catalog in catalogs if catalog.folder is folder]
        used = {c.beside(name) for c in own for name in ("errata.csv", *(table.file for table in c.tables))}
        unused = (path for path in folder.catalog_tables() if path not in used)
        problems += [f"{folder.name_of(path)}: no manifest.yaml beside it lists this table" for path in unused]
    if problems:
        raise KnowledgeError(problems)
    return catalogs
