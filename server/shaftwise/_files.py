"""The one way to write a file: what was there stays until the new one is whole, and no draft is left behind.

check_outputs([path], inputs=[the_list])    # before the work
with replacing(path) as draft: ...          # or write_file(path, data)
"""

import errno
import os
import shutil
import signal
import stat
import sys
import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from shaftwise._errors import ShaftwiseError

STANDARD_INPUT = Path("-")

_KNOWLEDGE_SUFFIXES = (".yaml", ".yml", ".csv", ".xlsx")
_PAUSES_S = (0.02, 0.1, 0.3)


class OutputError(ShaftwiseError):
    """A file cannot be written, or must not be."""


def check_outputs(outputs: Iterable[Path | None], inputs: Iterable[Path | None] = ()) -> None:
    """Refuse an output that cannot be written, is named twice, or is one of `inputs`: files, folders or stdin."""
    sources, earlier = [path for path in inputs if path], list[Path]()
    for path in filter(None, outputs):
        with _explained(path):
            if is_stream(path):
                continue
            if any(_holds(source, path) for source in sources):
                raise OutputError(f"{path} is an input of this command; give the output another name")
            if any(_holds(other, path) for other in earlier):
                raise OutputError(f"{path} is named for two outputs; give each its own name")
            with _draft_of(_real(path)):
                earlier.append(path)


@contextmanager
def replacing(path: Path, new_mode: int = 0o666) -> Iterator[Path]:
    """An empty draft with the suffix of `path`. It takes that file's place if the block ends without an error.

    A symbolic link is written through, and an existing file keeps its mode and, where that is allowed, its owner.
    """
    with _explained(path), _unwinding_on_signals():
        if is_stream(path):
            from tempfile import TemporaryDirectory

            with TemporaryDirectory() as folder:
                (draft := Path(folder, f"draft{path.suffix}")).touch()
                yield draft
                sys.stdout.flush()
                with draft.open("rb") as whole, path.open("ab") as stream:
                    shutil.copyfileobj(whole, stream)
            return
        target = _real(path)
        with _draft_of(target, path.suffix, new_mode) as draft:
            yield draft
            with draft.open("r+b") as file:
                os.fsync(file.fileno())  # a network share may only now report that it is full
            rename(draft, target)


def write_file(path: Path, data: bytes) -> None:
    with replacing(path) as draft:
        draft.write_bytes(data)


def rename(source: Path, target: Path) -> None:
    """On Windows a virus scanner or an indexer holds a file open for a moment, which makes a rename fail."""
    for pause in _PAUSES_S:
        with suppress(PermissionError):
            source.replace(target)
            return
        time.sleep(pause)
    source.replace(target)


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))


def _is_open_as(descriptor: int, path: Path) -> bool:
    try:
        return os.path.samestat(os.fstat(descriptor), path.stat())
    except OSError:
        return False


def is_stream(path: Path) -> bool:
    """A device or a pipe cannot be replaced, and neither can the file that /dev/stdout stands for."""
    return path.is_char_device() or path.is_fifo() or (path.is_symlink() and _is_open_as(1, path))


def _holds(source: Path, path: Path) -> bool:
    if source == STANDARD_INPUT:
        return _is_open_as(0, path)
    if source.is_dir():
        return path.suffix.lower() in _KNOWLEDGE_SUFFIXES and path.exists() and _real(source) in _real(path).parents
    return source.samefile(path) if source.exists() and path.exists() else _real(source) == _real(path)


@contextmanager
def _draft_of(target: Path, suffix: str = "", new_mode: int = 0o666) -> Iterator[Path]:
    try:
        old = target.stat()
    except FileNotFoundError:
        old = None
    if old:
        if stat.S_ISDIR(old.st_mode):
            raise OSError(errno.EISDIR, "it is a folder")
        if not old.st_mode & 0o222:
            raise OSError(errno.EROFS, "it is read-only")
        target.open("r+b").close()  # on Windows this fails while Excel or a CAD program has the file
    draft = target.with_name(f".shaftwise-{os.urandom(6).hex()}{suffix}")
    try:
        draft.touch(0o600 if old else new_mode, exist_ok=False)
        if old:
            _inherit(draft, target, old)
        yield draft
    finally:
        with suppress(OSError):
            draft.unlink()


def _inherit(draft: Path, target: Path, old: os.stat_result) -> None:
    """As far as the file system and our rights allow."""
    if hasattr(os, "chown"):
        for owner, group in ((-1, old.st_gid), (old.st_uid, -1)):
            with suppress(OSError):
                os.chown(draft, owner, group)
    with suppress(OSError):
        shutil.copystat(target, draft)  # on Linux this takes the access control list along
        os.utime(draft)


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    """An error about another file, such as the one being read, passes unchanged."""
    try:
        yield
    except OSError as error:
        about = Path(os.fsdecode(error.filename)) if isinstance(error.filename, str | bytes | Path) else path
        if isinstance(error, BrokenPipeError) or not (about in (path, _real(path)) or ".shaftwise-" in about.name):
            raise
        reason = error.strerror or str(error)
        if isinstance(error, FileNotFoundError):
            reason = "its folder does not exist"
        elif isinstance(error, PermissionError):
            reason = "it is open in another program, or you may not write there"
        raise OutputError(f"{path}: cannot be written: {reason}") from None


@contextmanager
def _unwinding_on_signals() -> Iterator[None]:
    """By default these signals end Python on the spot, which would leave the draft."""
    names = ("SIGTERM", "SIGHUP", "SIGBREAK") if threading.current_thread() is threading.main_thread() else ()
    known = [getattr(signal, name) for name in names if hasattr(signal, name)]
    unhandled = [number for number in known if signal.getsignal(number) == signal.SIG_DFL]
    for number in unhandled:
        signal.signal(number, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        for number in unhandled:
            signal.signal(number, signal.SIG_DFL)
