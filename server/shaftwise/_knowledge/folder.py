"""A folder of rules and catalogs, read into memory in one go so that a later edit cannot tear it."""

import posixpath
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from shaftwise import _limits
from shaftwise._errors import KnowledgeError
from shaftwise._formats.text import FileError, read_bytes
from shaftwise._models.train import TRAIN

COMMON = "common"
MACHINES = "machines"
INPUT_NAMES = "input_names"
LAYOUT = "rules/<family>/*.yaml, catalogs/<vendor>/ with a manifest.yaml, and prices.csv"

_YAML = (".yaml", ".yml")
_TABLES = (".csv", ".tsv", ".xlsx")
_OTHER_TABLES = (".ods", ".xls", ".xlsm")
"""These may be the originals of the tables beside them, so it is no error if one goes unused."""


@dataclass(frozen=True)
class Folder:
    root: str = ""
    """How messages name the folder; empty for the built-in one."""
    files: dict[str, bytes] = field(default_factory=dict)

    def name_of(self, path: str) -> str:
        return str(PurePosixPath(self.root, path))

    def rule_files(self, family: str) -> list[str]:
        return [path for path in self.files if path.startswith(f"rules/{family}/")]

    def rule_folders(self) -> list[str]:
        names = (path.split("/")[1] for path in self.files if path.startswith("rules/"))
        return [name for name in dict.fromkeys(names) if name != COMMON and (name != TRAIN or self.declaration(name))]

    def declaration(self, family: str) -> str | None:
        return next((path for suffix in _YAML if (path := f"rules/{family}/family{suffix}") in self.files), None)

    def common_files(self) -> dict[str, str]:
        """By the name under which each is included."""
        files = {_stem(path): path for path in self.rule_files(COMMON)}
        return {name: path for name, path in files.items() if name not in (MACHINES, INPUT_NAMES)}

    def common_file(self, stem: str) -> str | None:
        return next((path for path in self.rule_files(COMMON) if _stem(path) == stem), None)

    def manifests(self) -> list[str]:
        return [path for path in self.files if _role(path) == "manifest"]

    def price_lists(self) -> list[str]:
        paths = [path for path in self.files if _role(path) == "prices"]
        return [path for path in paths if path.lower().endswith(_TABLES)] or paths

    def catalog_tables(self) -> list[str]:
        return [path for path in self.files if _role(path) == "table" and path.lower().endswith(_TABLES)]


def _stem(path: str) -> str:
    return posixpath.splitext(posixpath.basename(path))[0]


def _role(path: str) -> str | None:
    *folders, name = path.split("/")
    stem, suffix = posixpath.splitext(name.lower())
    match folders:
        case ["rules", _, *_] if suffix in _YAML:
            return "rules"
        case ["catalogs", _] if stem == "manifest" and suffix in _YAML:
            return "manifest"
        case ["catalogs", _, *_] if suffix in _TABLES + _OTHER_TABLES:
            return "table"
        case [] if stem == "prices" and suffix in _TABLES + _OTHER_TABLES:
            return "prices"
    return None


def built_in_folder() -> Folder:
    package = Path(__file__).resolve().parents[1]
    root = package / "_data" if (package / "_data").is_dir() else package.parents[1]  # a wheel, or else a checkout
    names = (name for top in ("rules/", "catalogs/") for name in _walk(root / top, top))
    return Folder("", {name: _portable((root / name).read_bytes()) for name in names if _role(name)})


def read_folder(root: Path) -> Folder:
    """A user's folder. A data file that would go unused is an error, since its rules would silently not apply."""
    if not root.is_dir():
        raise KnowledgeError([f"{root}: is not a folder"])
    files, problems = {}, []
    try:
        names = list(_walk(root))
    except OSError as error:
        raise KnowledgeError([f"{error.filename}: {error.strerror}"]) from None
    for name in names:
        path = root / name
        if _role(name):
            try:
                data = read_bytes(path) if path.suffix.lower() in _YAML else read_bytes(path, _limits.TABLE_BYTES)
                files[name] = _portable(data)
            except FileError as error:
                problems.append(str(error))
        elif {*_YAML, *_TABLES} & {suffix.lower() for suffix in path.suffixes[-2:]} and path.suffix != ".bak":
            problems.append(f"{path}: has no place in a knowledge folder, which holds {LAYOUT}")
    if problems:
        raise KnowledgeError(problems)
    return Folder(root.as_posix(), files)


def _portable(data: bytes) -> bytes:
    """The line ends of a checkout must not change the revision. Workbooks and UTF-16 text hold zero bytes."""
    return data if b"\0" in data else data.replace(b"\r\n", b"\n")


def _walk(folder: Path, prefix: str = "") -> Iterator[str]:
    """Follows links, as a mounted configuration has them; skips hidden files and editors' lock files."""
    for path in sorted(folder.iterdir(), key=lambda path: path.name):  # Windows would compare paths without their case
        if path.name.startswith((".", "~$", "__")):
            continue
        if path.is_dir() and prefix.count("/") < 6:
            yield from _walk(path, f"{prefix}{path.name}/")
        else:
            yield prefix + path.name
