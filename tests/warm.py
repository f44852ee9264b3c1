"""Runs `shaftwise` commands in forks of one process that has loaded the built-in rules, to spare each start.

Each command still has a process, a folder, an environment and standard streams of its own.
"""

import gc
import json
import os
import signal
import subprocess
import sys
import traceback
from importlib import import_module
from pathlib import Path

STREAMS = ("stdin", "stdout", "stderr")


class Warm:
    def __init__(self, folder):
        self._files = [folder / name for name in STREAMS]
        environment = os.environ | {"PYTHONUTF8": "1"}
        command = [sys.executable, "-P", __file__]
        self._process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, env=environment
        )

    def run(self, words, stdin, cwd, environment):
        self._files[0].write_text(stdin or "", encoding="utf-8")
        print(
            json.dumps([words, str(cwd), environment, list(map(str, self._files))]),
            file=self._process.stdin,
            flush=True,
        )
        status = int(self._process.stdout.readline())
        return subprocess.CompletedProcess(
            words, status, *(path.read_text(encoding="utf-8") for path in self._files[1:])
        )

    def close(self):
        self._process.communicate()


def _command(words, cwd, environment, files):
    from shaftwise._cli.main import main

    signal.alarm(120)
    os.chdir(cwd)
    os.environ.clear()
    os.environ.update(environment)
    for number, (name, path) in enumerate(zip(STREAMS, files, strict=True)):
        with Path(path).open("wb" if number else "rb") as file:
            os.dup2(file.fileno(), number)
        setattr(sys, name, os.fdopen(number, "w" if number else "r", encoding="utf-8", closefd=False))
    try:
        return main(words)
    except SystemExit as stop:
        return stop.code
    except BaseException:
        traceback.print_exc()
        return 1
    finally:
        sys.stdout.flush()
        sys.stderr.flush()


def _serve():
    from shaftwise import Configurator

    Configurator(preload=True)
    for name in ("openpyxl", "jinja2", *(f"shaftwise._cli.{name}" for name in ("select", "batch", "trace", "rules"))):
        import_module(name)
    gc.freeze()
    for line in sys.stdin:
        if not (child := os.fork()):
            os._exit(_command(*json.loads(line)))
        print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), flush=True)


if __name__ == "__main__":
    _serve()
