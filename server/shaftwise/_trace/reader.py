"""Reading the trace log, rotated files included."""

import codecs
import json
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path

from shaftwise._errors import ShaftwiseError
from shaftwise._formats.text import FileError, detect_encoding
from shaftwise._knowledge.base import Knowledge
from shaftwise._knowledge.folder import Folder
from shaftwise._trace.entry import FORMAT, Entry
from shaftwise._trace.log import rotated, snapshot_path

_TEXTS = ("trace_id", "time", "reference", "family", "knowledge_revision")


def _files(log: Path) -> list[Path]:
    ages = [
        int(path.suffix[1:]) for path in log.parent.glob("*") if path.stem == log.name and path.suffix[1:].isdecimal()
    ]
    files = [path for age in sorted({0, *ages}, reverse=True) if (path := rotated(log, age)).exists()]
    if not files:
        raise FileError(log, "there is no trace log here; name one with --trace-log")
    return files


def _lines(path: Path) -> Iterator[str]:
    with path.open("rb") as file:
        marked = file.read(2) in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)  # a copy made by PowerShell is UTF-16
    encoding = detect_encoding(lambda: path.open("rb"), str(path)) if marked else "utf-8-sig"
    with path.open(encoding=encoding, errors="replace") as text:
        yield from text


def _is_whole(entry: Entry) -> bool:
    firings, outcome = entry.get("firings"), entry.get("outcome")
    return (
        all(isinstance(entry.get(key), str) for key in _TEXTS)
        and isinstance(entry.get("request"), dict)
        and isinstance(outcome, dict)
        and "status" in outcome
        and isinstance(firings, list)
        and all(isinstance(firing, dict) and {"rule", "kind", "hash"} <= firing.keys() for firing in firings)
    )


def entries(log: Path, complain: Callable[[str], None]) -> Iterator[Entry]:
    """Oldest first. A line that cannot be read is reported and passed over."""
    for path in _files(log):
        for number, line in enumerate(_lines(path), 1):
            if not (line := line.strip("\0\x1a\ufeff \t\n")):
                continue
            try:
                entry = json.loads(line)
            except (ValueError, RecursionError):
                entry = None
            if isinstance(entry, dict) and entry.get("format", FORMAT) != FORMAT:
                raise FileError(path, f"has trace format {entry['format']!r}; this release reads {FORMAT}", number)
            if isinstance(entry, dict) and _is_whole(entry):
                yield entry
            else:
                complain(f"{path}:{number}: is not a whole entry, and was passed over")


def find(log: Path, key: str, complain: Callable[[str], None]) -> Entry:
    """By trace id, the start of one, or a reference that only one decision has."""
    found = [
        entry
        for entry in entries(log, complain)
        if entry["reference"] == key or (len(key) >= 4 and entry["trace_id"].startswith(key.lower()))
    ]
    if not found:
        raise ShaftwiseError(f"{log} has no decision {key!r}; `shaftwise trace list` shows what it has")
    if len(found) > 1:
        latest = ", ".join(entry["trace_id"] for entry in found[-5:])
        raise ShaftwiseError(f"{key!r} fits {len(found)} decisions; give a trace id. The latest are {latest}")
    return found[0]


def knowledge_at(log: Path, revision: str) -> Knowledge | None:
    """The rules and catalogs that were stored beside the log, if they are there and whole."""
    layers: dict[str, dict[str, bytes]] = {"built_in": {}, "house": {}}
    try:
        with zipfile.ZipFile(snapshot_path(log, Path(revision).name)) as archive:
            for name in archive.namelist():
                layer, _, path = name.partition("/")
                layers[layer][path] = archive.read(name)
    except (OSError, KeyError, zipfile.BadZipFile):
        return None
    knowledge = Knowledge(Folder("", layers["built_in"]), Folder("house", layers["house"]))
    return knowledge if knowledge.revision == revision else None
