"""Writing the trace log. Several processes may share one, and a failure to write never stops an answer."""

import logging
import os
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from pydantic_core import to_json

from shaftwise._files import OutputError, replacing
from shaftwise._knowledge.base import Knowledge
from shaftwise._trace.entry import Entry

if sys.platform == "win32":
    from filelock import FileLock
else:
    import fcntl

DEFAULT_BYTES = 100 * 1024 * 1024
DEFAULT_KEEP = 10

_COMPLAIN_EVERY_S = 10.0
_LOCK_TIMEOUT_S = 10.0
_logger = logging.getLogger("shaftwise")


def default_path() -> Path:
    if state := os.environ.get("XDG_STATE_HOME"):
        return Path(state, "shaftwise", "trace.jsonl")
    in_home = Path.home() / ".local" / "state" / "shaftwise" / "trace.jsonl"
    if sys.platform == "win32" and (local := os.environ.get("LOCALAPPDATA")) and not in_home.parent.exists():
        return Path(local, "shaftwise", "trace.jsonl")
    return in_home


def rotated(path: Path, age: int) -> Path:
    return path.with_name(f"{path.name}.{age}") if age else path


def snapshot_path(log: Path, revision: str) -> Path:
    return log.parent / "revisions" / f"{revision}.zip"


def _write_line(descriptor: int, size: int, line: bytes) -> None:
    if size:
        os.lseek(descriptor, -1, os.SEEK_END)
        if os.read(descriptor, 1) != b"\n":  # a torn line must not swallow this one
            line = b"\n" + line
    while line:
        line = line[os.write(descriptor, line) :]


class TraceLog:
    def __init__(self, path: Path, max_bytes: int = DEFAULT_BYTES, keep: int = DEFAULT_KEEP) -> None:
        self.path, self._max_bytes, self._keep = path, max_bytes, keep
        self.on_failure: Callable[[], None] = lambda: None
        self._lock = threading.Lock()
        self._kept_revision = ""
        self._lost, self._complained = 0, -_COMPLAIN_EVERY_S

    def write(self, entry: Entry, knowledge: Knowledge) -> None:
        """Hand the line to the operating system before the answer leaves, so a killed server loses none."""
        line = to_json(entry, ensure_ascii=True) + b"\n"
        with self._lock:
            try:
                self._append(line)
            except OSError as error:
                self._lost += 1
                self._complain(f"{error.strerror or error}; {self._lost} decisions are not in it")
                return
            if knowledge.revision != self._kept_revision:
                self.keep_snapshot(knowledge)

    def _is_time_to_complain(self) -> bool:
        if due := time.monotonic() - self._complained >= _COMPLAIN_EVERY_S:
            self._complained = time.monotonic()
        return due

    def _complain(self, reason: str) -> None:
        self.on_failure()
        if self._is_time_to_complain():
            _logger.error("CANNOT WRITE THE TRACE LOG %s: %s", self.path, reason)

    if sys.platform == "win32":

        def _append(self, line: bytes) -> None:
            """An open file cannot be renamed here, so the lock is on a file beside the log."""
            lock = self.path.with_name(f".{self.path.name}.lock")
            with FileLock(lock).acquire(_LOCK_TIMEOUT_S, poll_interval=0.002):
                with suppress(FileNotFoundError):
                    if self._is_full(self.path.stat().st_size, line):
                        self._rotate()
                descriptor = self._open()
                try:
                    _write_line(descriptor, os.fstat(descriptor).st_size, line)
                finally:
                    os.close(descriptor)

    else:

        def _append(self, line: bytes) -> None:
            """The log is its own lock, which costs least and needs no second file."""
            while True:
                descriptor = self._open()
                try:
                    fcntl.flock(descriptor, fcntl.LOCK_EX)
                    status = os.fstat(descriptor)
                    if self._is_current(status) and not (self._is_full(status.st_size, line) and self._rotate()):
                        _write_line(descriptor, status.st_size, line)
                        return
                finally:
                    os.close(descriptor)

    def _open(self) -> int:
        flags = os.O_RDWR | os.O_APPEND | os.O_CREAT | getattr(os, "O_BINARY", 0)
        try:
            return os.open(self.path, flags, 0o640)
        except FileNotFoundError:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            return os.open(self.path, flags, 0o640)

    def _is_current(self, status: os.stat_result) -> bool:
        """False when another process rotated the file away while this one waited for the lock."""
        try:
            return os.path.samestat(status, self.path.stat())
        except FileNotFoundError:
            return False

    def _is_full(self, size: int, line: bytes) -> bool:
        return size > 0 and size + len(line) > self._max_bytes

    def _rotate(self) -> bool:
        """If a reader holds a file, the log grows for now. Files move only up to a gap, so a retry pushes none out."""
        gap = next((age for age in range(1, self._keep) if not rotated(self.path, age).exists()), self._keep)
        try:
            for age in range(gap, 0, -1):
                rotated(self.path, age - 1).replace(rotated(self.path, age))
        except OSError as error:
            if self._is_time_to_complain():
                _logger.warning("the trace log %s cannot be rotated, and grows: %s", self.path, error)
            return False
        return True

    def keep_snapshot(self, knowledge: Knowledge) -> None:
        """Store the rules and catalogs beside the log, so that an old decision can be questioned on its own rules."""
        self._kept_revision = knowledge.revision
        target = snapshot_path(self.path, knowledge.revision)
        try:
            if not (target.exists() or self.path.is_char_device() or self.path.is_fifo()):
                import zipfile

                target.parent.mkdir(parents=True, exist_ok=True)
                with replacing(target, 0o640) as draft, zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as archive:
                    for layer, folder in (("built_in", knowledge.built_in), ("house", knowledge.house)):
                        for name, data in folder.files.items():
                            archive.writestr(f"{layer}/{name}", data)
        except (OSError, OutputError) as error:
            if not os.path.isfile(target):  # noqa: PTH113 (never raises); another process may have stored it meanwhile
                self._complain(f"{error}; the rules of revision {knowledge.revision} are not beside it")
