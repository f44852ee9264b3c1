"""Every command that writes a file, as a real process."""

import os
import shutil
import signal
import stat
import subprocess

import openpyxl
import pytest

from benchmarks.processes import SHAFTWISE, shaftwise_after, wait_until
from tests.samples import EXAMPLES, example

pytestmark = pytest.mark.system  # a process for each case is too slow for `make test`

WRITERS = [
    (["select", "duty.yaml", "--report"], "a.html"),
    (["select", "duty.yaml", "--dxf"], "a.dxf"),
    (["select", "duty.yaml", "--step"], "a.step"),
    (["batch", "list.csv", "-o"], "a.xlsx"),
    (["batch", "--template", "cardan", "-o"], "a.csv"),
]


@pytest.fixture(autouse=True)
def inputs(tmp_path):
    shutil.copy(example("turbo_disc"), tmp_path / "duty.yaml")
    shutil.copy(EXAMPLES / "enquiries.csv", tmp_path / "list.csv")


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


@pytest.mark.parametrize(("words", "name"), WRITERS)
def test_a_write_that_fails_halfway_costs_nothing(tmp_path, words, name):
    (tmp_path / name).write_text("earlier")
    before = contents(tmp_path)
    limited = shaftwise_after("import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (200, 200))")
    done = subprocess.run(
        [*limited, *words, name, "--no-trace-log"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1", "XDG_CACHE_HOME": str(tmp_path / "cache")},
        capture_output=True,
        text=True,
    )
    assert (done.returncode, contents(tmp_path)) == (2, before)
    assert f"{name}: cannot be written: File too large" in done.stderr
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize(("words", "name"), [WRITERS[0], WRITERS[3]])
def test_a_link_and_the_mode_stay(cli, tmp_path, words, name):
    (target := tmp_path / f"real_{name}").touch(0o600)
    (tmp_path / name).symlink_to(target.name)
    cli(*words, name)
    assert (tmp_path / name).is_symlink()
    assert (target.stat().st_size > 1000, stat.S_IMODE(target.stat().st_mode)) == (True, 0o600)


@pytest.mark.parametrize(
    ("command", "reason"),
    [
        ("select duty.yaml --report ./duty.yaml", "is an input"),
        ("select duty.yaml --dxf list.csv", "holds something else"),
        ("select duty.yaml --step log --trace-log log", "is an input"),
        ("select duty.yaml --report a --dxf a", "two outputs"),
        ("verify HGD6-170 duty.yaml --report a.html --dxf missing/a.dxf", "its folder does not exist"),
        ("batch list.csv -o missing/a.csv", "its folder does not exist"),
        ("batch --template cardan -o list.csv", "is filled in"),
    ],
)
def test_a_slip_is_refused_before_the_work(cli, tmp_path, command, reason):
    before = contents(tmp_path)
    done = cli(*command.split())
    assert (done.returncode, done.stdout, contents(tmp_path)) == (2, "", before)
    assert reason in done.stderr
    assert not (tmp_path / "state").exists()


def test_a_report_can_go_to_standard_output(cli):
    assert "</html>" in cli("select", "duty.yaml", "--report", "/dev/stdout").stdout


def test_a_terminated_batch_leaves_no_draft(tmp_path):
    header, row, *_ = (tmp_path / "list.csv").read_text().splitlines(keepends=True)
    (tmp_path / "list.csv").write_text(header + row * 3000)
    before = contents(tmp_path)
    with subprocess.Popen([*SHAFTWISE, "batch", "list.csv", "-o", "a.csv", "--no-trace-log"], cwd=tmp_path) as batch:
        wait_until(lambda: any(path.stat().st_size for path in tmp_path.glob(".*.csv")))
        batch.send_signal(signal.SIGTERM)
    assert (batch.returncode, contents(tmp_path)) == (143, before)


def test_a_template_replaces_an_empty_workbook_but_not_a_filled_one(cli, tmp_path):
    words = "batch", "--template", "cardan", "-o", "a.xlsx"
    assert [cli(*words).returncode, cli(*words).returncode] == [0, 0]
    workbook = openpyxl.load_workbook(tmp_path / "a.xlsx")
    workbook.active["C3"] = 400
    workbook.save(tmp_path / "a.xlsx")
    assert "is filled in" in cli(*words).stderr
    assert openpyxl.load_workbook(tmp_path / "a.xlsx").active["C3"].value == 400
