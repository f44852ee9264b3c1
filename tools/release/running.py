"""Runs `python -m shaftwise` and buf."""

import gc
import io
import os
import runpy
import shlex
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

ROOT = Path(__file__).parents[2]
RELEASES = ROOT / "tests" / "released"


class Done(NamedTuple):
    status: int
    stdout: str
    stderr: str


def shaftwise(command: str) -> Done:
    """In this process, because starting Python would take longer than most commands."""
    stdout, stderr, status = io.StringIO(), io.StringIO(), 0
    environment = {name: value for name, value in os.environ.items() if not name.startswith("SHAFTWISE_")}
    with (
        patch.object(sys, "argv", ["shaftwise", *shlex.split(command)]),
        patch.dict(os.environ, environment | {"COLUMNS": "1000", "NO_COLOR": "1"}, clear=True),
        redirect_stdout(stdout),
        redirect_stderr(stderr),
    ):
        try:
            runpy.run_module("shaftwise", run_name="__main__")
        except SystemExit as end:
            status = int(end.code or 0)
        finally:
            gc.enable()  # a command that gives one answer turns it off
    return Done(status, stdout.getvalue(), stderr.getvalue())


def buf(*words: str | Path) -> Done:
    done = subprocess.run([Path(sys.executable).with_name("buf"), *words], cwd=ROOT, capture_output=True, text=True)
    return Done(done.returncode, done.stdout, done.stderr)
