"""The knowledge base: all families at one revision."""

import hashlib
import threading
from functools import cached_property
from pathlib import Path

from shaftwise._errors import KnowledgeError, did_you_mean
from shaftwise._knowledge.catalog import Catalog, Part
from shaftwise._knowledge.family import Family, load_family
from shaftwise._knowledge.folder import Folder, built_in_folder, read_folder
from shaftwise._knowledge.prices import Price, read_prices
from shaftwise._knowledge.schema import Manifest, line_of, read_spec
from shaftwise._models.inputs import DUTIES
from shaftwise._models.quantities import compact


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
        self._catalogs = _catalogs(built_in, house)
        self.prices: dict[str, Price] = {}
        if house.files:
            self.prices = read_prices(house, {key: part.name for key, (_, part) in self.parts.items()})

    @classmethod
    def load(cls, house: Path | None = None) -> "Knowledge":
        return cls(built_in_folder(), read_folder(house) if house else Folder())

    def family(self, name: str) -> Family:
        with self._lock:
            if name not in self._families:
                catalogs = [catalog for catalog in self._catalogs if catalog.manifest.family == name]
                self._families[name] = load_family(name, self.built_in, self.house, catalogs)
            return self._families[name]

    def families(self) -> list[Family]:
        families, problems = [], []
        for name in DUTIES:
            try:
                families.append(self.family(name))
            except KnowledgeError as error:
                problems += error.problems
        if problems:
            raise KnowledgeError(problems)
        return families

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


def _catalogs(*folders: Folder) -> list[Catalog]:
    catalogs, problems = [], []
    for folder in folders:
        for path in folder.manifests():
            try:
                manifest, document = read_spec(Manifest, folder.files[path], folder.name_of(path))
            except KnowledgeError as error:
                problems += error.problems
                continue
            if manifest.family not in DUTIES:
                place, hint = line_of(document, "family"), did_you_mean(manifest.family, DUTIES)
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
