"""Writing the trace log. Several processes may share one, and a failure to write never stops an answer."""

import logging
import os
import sys
import threading
import time
from collections.abc import Callable
from pathlib import Path

from pydantic_core import to_json

from shaftwise._knowledge.base import Knowledge
from shaftwise._trace.entry import Entry

if sys.platform != "win32":
    import fcntl

DEFAULT_BYTES = 100 * 1024 * 1024
DEFAULT_KEEP = 10

_COMPLAIN_EVERY_S = 10.0
_logger = logging.getLogger("shaftwise")


def default_path() -> Path:
    return Path(os.environ.get("XDG_STATE_HOME") or Path.home() / ".local" / "state") / "shaftwise" / "trace.jsonl"


def rotated(path: Path, age: int) -> Path:
    return path.with_name(f"{path.name}.{age}") if age else path


def snapshot_path(log: Path, revision: str) -> Path:
    return log.parent / "revisions" / f"{revision}.zip"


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
                while not self._append(line):
                    pass
            except OSError as error:
                self._lost += 1
                self._complain(f"{error.strerror or error}; {self._lost} decisions are not in it")
                return
            if knowledge.revision != self._kept_revision:
                self.keep_snapshot(knowledge)

    def _complain(self, reason: str) -> None:
        self.on_failure()
        if time.monotonic() - self._complained >= _COMPLAIN_EVERY_S:
            self._complained = time.monotonic()
            _logger.error("CANNOT WRITE THE TRACE LOG %s: %s", self.path, reason)

    def _append(self, line: bytes) -> bool:
        """False when the file was rotated away, so that the line belongs in a new one."""
        flags = os.O_RDWR | os.O_APPEND | os.O_CREAT | getattr(os, "O_BINARY", 0)
        try:
            descriptor = os.open(self.path, flags, 0o640)
        except FileNotFoundError:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            descriptor = os.open(self.path, flags, 0o640)
        try:
            if sys.platform != "win32":
                fcntl.flock(descriptor, fcntl.LOCK_EX)
            status = os.fstat(descriptor)
            try:
                if not os.path.samestat(status, self.path.stat()):
                    return False
            except FileNotFoundError:
                return False
            if status.st_size:
                if status.st_size + len(line) > self._max_bytes:
                    self._rotate()
                    return False
                os.lseek(descriptor, -1, os.SEEK_END)
                if os.read(descriptor, 1) != b"\n":  # a torn line must not swallow this one
                    line = b"\n" + line
            while line:
                line = line[os.write(descriptor, line) :]
            return True
        finally:
            os.close(descriptor)

    def _rotate(self) -> None:
        for age in range(self._keep - 1, -1, -1):
            if rotated(self.path, age).exists():
                rotated(self.path, age).replace(rotated(self.path, age + 1))

    def keep_snapshot(self, knowledge: Knowledge) -> None:
        """Store the rules and catalogs beside the log, so that an old decision can be questioned on its own rules."""
        self._kept_revision = knowledge.revision
        target = snapshot_path(self.path, knowledge.revision)
        try:
            if not (target.exists() or self.path.is_char_device() or self.path.is_fifo()):
                import zipfile

                target.parent.mkdir(parents=True, exist_ok=True)
                draft = target.with_suffix(f".{os.getpid()}.tmp")
                with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as archive:
                    for layer, folder in (("built_in", knowledge.built_in), ("house", knowledge.house)):
                        for name, data in folder.files.items():
                            archive.writestr(f"{layer}/{name}", data)
                draft.chmod(0o640)
                draft.replace(target)
        except OSError as error:
            self._complain(f"{error.strerror or error}; the rules of revision {knowledge.revision} are not beside it")
