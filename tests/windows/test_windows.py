import fcntl
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import pytest

from tests.samples import EXAMPLES, example

pytestmark = pytest.mark.system  # a process for each case is too slow for `make test`

SIMULATION = [sys.executable, Path(__file__).with_name("simulation.py")]
WRITER = """
import types, pathlib
from shaftwise._trace.log import TraceLog
log = TraceLog(pathlib.Path("trace.jsonl"), {bytes}, {keep})
for number in {numbers}:
    log.write(dict(number=number), types.SimpleNamespace(revision=""))
"""


@pytest.fixture
def windows(tmp_path):
    def run(*words, stdout=subprocess.PIPE):
        environment = {name: value for name, value in os.environ.items() if name != "XDG_STATE_HOME"}
        environment |= {"HOME": str(tmp_path), "LOCALAPPDATA": str(tmp_path / "Local")}
        streams = {"stdout": stdout, "stderr": subprocess.PIPE, "encoding": "utf-8"}
        return subprocess.run([*SIMULATION, *words], cwd=tmp_path, env=environment, timeout=120, **streams)

    return run


@contextmanager
def held(path, kind):
    with path.open("rb") as file:
        fcntl.flock(file, kind)
        yield


def logged(folder):
    paths = sorted(folder.glob("trace.jsonl*"), key=lambda path: (len(path.name), path.name), reverse=True)
    return [[json.loads(line)["number"] for line in path.read_text().splitlines()] for path in paths]


def test_piped_output_is_utf_8_and_the_log_is_in_the_local_app_data(windows, tmp_path):
    done = windows("select", example("turbo_disc"))
    assert ("█" in done.stdout, "≤" in done.stdout, done.stderr) == (True, True, "")
    assert (tmp_path / "Local/shaftwise/trace.jsonl").exists()
    assert len(list(tmp_path.glob("Local/shaftwise/revisions/*"))) == 1


def test_a_refusal_is_utf_8_and_a_log_in_the_home_folder_goes_on(windows, tmp_path):
    (tmp_path / ".local/state/shaftwise").mkdir(parents=True)
    assert "'Größe ≤'" in windows("select", example("turbo_disc"), "--power-kw", "Größe ≤").stderr
    assert (tmp_path / ".local/state/shaftwise/trace.jsonl").exists()


def test_a_reader_that_goes_away_is_no_error(windows):
    reading, writing = os.pipe()
    os.close(reading)
    with os.fdopen(writing) as pipe:
        done = windows("--help", stdout=pipe)
    assert (done.returncode, done.stderr) == (141, "")


def test_processes_share_and_rotate_one_log(windows, tmp_path):
    scripts = [WRITER.format(bytes=400, keep=100, numbers=range(start, 300, 3)) for start in range(3)]
    with ThreadPoolExecutor(3) as pool:
        assert [done.stderr for done in pool.map(lambda script: windows("-c", script), scripts)] == [""] * 3
    assert sorted(number for numbers in logged(tmp_path) for number in numbers) == list(range(300))
    assert max(path.stat().st_size for path in tmp_path.glob("trace.jsonl*")) <= 400


@pytest.mark.parametrize("name", ["trace.jsonl", "trace.jsonl.1"])
def test_a_log_that_is_being_read_loses_nothing_and_is_rotated_later(windows, tmp_path, name):
    for number, suffix in enumerate((".2", ".1", "")):
        (tmp_path / f"trace.jsonl{suffix}").write_text(f'{{"number": {number}}}\n')
    with held(tmp_path / name, fcntl.LOCK_SH):
        assert "cannot be rotated" in windows("-c", WRITER.format(bytes=1, keep=3, numbers=range(3, 8))).stderr
    assert logged(tmp_path) == [[0], [1], [2, 3, 4, 5, 6, 7]]
    windows("-c", WRITER.format(bytes=1, keep=3, numbers=[8]))
    assert logged(tmp_path) == [[0], [1], [2, 3, 4, 5, 6, 7], [8]]


@pytest.mark.parametrize(
    "words",
    [("select", example("turbo_disc"), "--report", "a.html"), ("batch", EXAMPLES / "enquiries.csv", "-o", "a.csv")],
)
def test_an_output_that_another_program_holds_is_found_before_the_work(windows, tmp_path, words):
    (output := tmp_path / words[-1]).write_text("earlier")
    with held(output, fcntl.LOCK_EX):
        done = windows(*words)
    assert (done.returncode, done.stdout, list(tmp_path.iterdir())) == (2, "", [output])
    assert "open in another program" in done.stderr
    assert "HGD" not in output.read_text()
    windows(*words)
    assert "HGD" in output.read_text(encoding="utf-8")
