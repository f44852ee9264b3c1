"""A folder of rules and catalogs, read into memory in one go so that a later edit cannot tear it."""

from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from shaftwise._errors import KnowledgeError, did_you_mean
from shaftwise._formats.text import FileError, read_bytes
from shaftwise._models.inputs import DUTIES

_CATALOG_BYTES = 64 * 1024 * 1024
_YAML = (".yaml", ".yml")
_TABLES = (".csv", ".tsv", ".xlsx")
_LAYOUT = "rules/<family>/*.yaml, catalogs/<vendor>/ with a manifest.yaml, and prices.csv"


@dataclass(frozen=True)
class Folder:
    root: str = ""
    """How messages name the folder; empty for the built-in one."""
    files: dict[str, bytes] = field(default_factory=dict)

    def name_of(self, path: str) -> str:
        return str(PurePosixPath(self.root, path))

    def rule_files(self, family: str) -> list[str]:
        return [path for path in self.files if path.startswith(f"rules/{family}/")]

    def manifests(self) -> list[str]:
        return [path for path in self.files if _role(path) == "manifest"]

    def price_lists(self) -> list[str]:
        return [path for path in self.files if _role(path) == "prices"]

    def catalog_tables(self) -> list[str]:
        return [path for path in self.files if _role(path) == "table"]


def _role(path: str) -> str | None:
    *folders, name = path.split("/")
    stem, suffix = PurePosixPath(name.lower()).stem, PurePosixPath(name.lower()).suffix
    match folders:
        case ["rules", family, *_] if family in DUTIES and suffix in _YAML:
            return "rules"
        case ["catalogs", _] if stem == "manifest" and suffix in _YAML:
            return "manifest"
        case ["catalogs", _, *_] if suffix in _TABLES:
            return "table"
        case [] if stem == "prices" and suffix in _TABLES:
            return "prices"
    return None


def built_in_folder() -> Folder:
    package = Path(__file__).resolve().parents[1]
    root = package / "_data" if (package / "_data").is_dir() else package.parents[1]  # a wheel, or else a checkout
    paths = (path for top in ("rules", "catalogs") for path in sorted((root / top).rglob("*.*")))
    names = (path.relative_to(root).as_posix() for path in paths)
    return Folder("", {name: (root / name).read_bytes() for name in names if _role(name)})


def read_folder(root: Path) -> Folder:
    """A user's folder. A data file that would go unused is an error, since its rules would silently not apply."""
    if not root.is_dir():
        raise KnowledgeError([f"{root}: is not a folder"])
    files, problems = {}, []
    try:
        paths = list(_walk(root, depth=0))
    except OSError as error:
        raise KnowledgeError([f"{error.filename}: {error.strerror}"]) from None
    for path in paths:
        name = path.relative_to(root).as_posix()
        if _role(name):
            try:
                files[name] = read_bytes(path) if path.suffix.lower() in _YAML else read_bytes(path, _CATALOG_BYTES)
            except FileError as error:
                problems.append(str(error))
        elif {*_YAML, *_TABLES} & {suffix.lower() for suffix in path.suffixes[-2:]} and path.suffix != ".bak":
            hint = did_you_mean(path.parent.name, set(DUTIES) - {path.parent.name}) if "rules" in path.parts else ""
            problems.append(f"{path}: has no place in a knowledge folder, which holds {_LAYOUT}{hint}")
    if problems:
        raise KnowledgeError(problems)
    return Folder(root.as_posix(), files)


def _walk(folder: Path, depth: int) -> list[Path]:
    """Follows links, as a mounted configuration has them; skips hidden files and editors' lock files."""
    paths = [path for path in sorted(folder.iterdir()) if not path.name.startswith((".", "~$", "__"))]
    return [found for path in paths for found in (_walk(path, depth + 1) if path.is_dir() and depth < 6 else [path])]
