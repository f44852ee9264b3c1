"""`python simulation.py WORDS` runs Shaftwise on Linux as if on Windows, as far as files, pipes and signals go.

A file that is open anywhere cannot be renamed or replaced, and one that is held as Excel holds it cannot be opened.
File locks stand in for Windows' share modes: every open file has a shared one, and Excel an exclusive one.
"""

import errno
import fcntl
import io
import os
import runpy
import signal
import stat
import sys
from importlib import import_module

# These would look for the real Windows, so they are imported first.
_ASK_FOR_THE_PLATFORM = (
    *("filelock", "shutil", "subprocess", "tempfile", "tqdm", "uuid", "zoneinfo", "pydantic.fields"),
    *("concurrent.futures.process", "multiprocessing.synchronize"),
)
_os_open, _io_open, _replace = os.open, io.open, os.replace


def _lock(descriptor, path, kind):
    if stat.S_ISREG(os.fstat(descriptor).st_mode) and not str(path).endswith(".lock"):
        try:
            fcntl.flock(descriptor, kind | fcntl.LOCK_NB)
        except BlockingIOError:
            raise PermissionError(errno.EACCES, "The file is being used by another process", str(path)) from None


def _shared(open_file, descriptor_of):
    def opened(path, *more, **named):
        file = open_file(path, *more, **named)
        _lock(descriptor_of(file), path, fcntl.LOCK_SH)
        return file

    return opened


def _replace_if_closed(source, target):
    for path in filter(os.path.exists, (source, target)):
        with _io_open(path, "rb") as file:
            _lock(file.fileno(), path, fcntl.LOCK_EX)
    _replace(source, target)


class _Pipe(io.FileIO):
    def write(self, data):
        try:
            return super().write(data)
        except BrokenPipeError:
            raise OSError(errno.EINVAL, "Invalid argument") from None


if __name__ == "__main__":
    for name in _ASK_FOR_THE_PLATFORM:
        import_module(name)
    import_module("sysconfig").get_config_vars()
    sys.platform, sys.modules["fcntl"] = "win32", None
    del os.chown, os.fork, os.geteuid, signal.SIGHUP, signal.SIGKILL
    os.open, io.open, os.replace = _shared(_os_open, int), _shared(_io_open, lambda f: f.fileno()), _replace_if_closed
    sys.stdout = io.TextIOWrapper(io.BufferedWriter(_Pipe(1, "w")), "cp1252", newline="\r\n")
    sys.stderr.reconfigure(encoding="cp1252")
    if sys.argv[1] == "-c":
        exec(sys.argv[2])
    else:
        runpy.run_module("shaftwise", run_name="__main__")
