import csv
import json
import os
import pty
import signal
import subprocess
import termios

import pytest
from openpyxl import Workbook, load_workbook
from openpyxl.styles import Font

from benchmarks.duties import requests
from benchmarks.processes import shaftwise_after
from tests.samples import EXAMPLES, FAMILIES, turbine

RESULTS = [
    "status",
    "part",
    "order_code",
    "governing_check",
    "utilisation",
    "warnings",
    "unchecked",
    "trace_id",
    "error",
    "highest_utilisation",
]
US_UNITS = {"kw": ("hp", 0.745699872), "nm": ("ft-lb", 1.355817948), "mm": ("in", 25.4), "n": ("lbf", 4.448221615)}
HEADER = "note,family,power_kw,speed_rpm,driver,load"


def in_us_units(duty, prefix=""):
    for name, value in duty.items():
        stem, _, suffix = name.rpartition("_")
        if isinstance(value, dict):
            yield from in_us_units(value, f"{name} ")
        elif isinstance(value, list):
            for number, item in enumerate(value, 1):
                yield from in_us_units(item, f"{name} {number} ")
        elif suffix in US_UNITS and not stem.endswith("_n"):
            unit, factor = US_UNITS[suffix]
            yield f"{prefix}{stem} ({unit})".replace("_", " ").capitalize(), value / factor
        else:
            yield prefix + name, value.replace("_", " ").title() if isinstance(value, str) and not prefix else value


def read_csv(path, delimiter=","):
    return list(csv.reader(path.read_text(encoding="utf-8-sig").splitlines(), delimiter=delimiter))


def test_a_mixed_workbook_of_200_rows_in_us_units_comes_back_complete(cli, tmp_path, configurator):
    duties = list(requests(200, 31))
    rows = [
        {"Enquiry": f"Q-{n}", "Customer": "=ACME", "Family": family, **dict(in_us_units(duty))}
        for n, request in enumerate(duties)
        for family, duty in request.items()
    ]
    bad = {
        10: ("speed_rpm", "1400-1500", "is a range"),
        77: ("Torque (ft-lb)", "40 hp", "a unit of power"),
        150: ("driver", "Steam Turbin", "did you mean steam_turbine?"),
    }
    for number, (column, cell, _) in bad.items():
        rows[number][column] = cell
    header = list(dict.fromkeys(name for row in rows for name in row))
    book = Workbook()
    book.create_sheet("Prices").append(["kept"])
    for cells in [["Enquiries, week 12"], [], header, *([row.get(name) for name in header] for row in rows)]:
        book.active.append(cells)
    for (cell,) in book.active["B4:B203"]:
        cell.data_type = "s"
    book.active["A1"].font = Font(bold=True)
    book.save(tmp_path / "in.xlsx")

    done = cli("batch", "in.xlsx", "--output", "out.xlsx")

    assert done.returncode == 2
    assert "column 'Customer' is not an input" in done.stderr
    out = load_workbook(tmp_path / "out.xlsx")
    before, after = list(load_workbook(tmp_path / "in.xlsx").active.values), list(out.active.values)
    assert [row[: len(header)] for row in after] == before
    assert list(after[2][len(header) :]) == RESULTS
    assert (out.active["A1"].font.bold, out.active["B4"].data_type, out["Prices"]["A1"].value) == (True, "s", "kept")
    for number, (request, cells) in enumerate(zip(duties, after[3:], strict=True)):
        result = dict(zip(RESULTS, cells[len(header) :], strict=True))
        assert result["trace_id"]
        if number in bad:
            assert result["status"] == "ERROR"
            assert bad[number][2] in result["error"]
        else:
            expected = configurator.recommend(request).recommendations
            assert (result["part"], result["error"]) == (expected[0].part if expected else None, None)
            highest = expected[0].highest_utilisation if expected else None
            assert result["highest_utilisation"] == pytest.approx(highest, abs=0.001)  # the cell has three decimals


def test_a_csv_keeps_its_rows_its_dialect_and_its_text(cli, tmp_path):
    duty = ";turbo_disc;5000,5;11000;steam_turbine;constant"
    lines = ["Anfragen", HEADER.replace(",", ";"), f"=1+1{duty}", "", f"@x{duty}", f"-12,5{duty}", "+kurz;turbo_disc"]
    (tmp_path / "in.csv").write_text("\n".join(lines))
    assert cli("batch", "in.csv", "-o", "out.csv").returncode == 2
    rows = read_csv(tmp_path / "out.csv", ";")
    assert [row[0] for row in rows] == ["Anfragen", "note", "'=1+1", "", "'@x", "-12,5", "'+kurz"]
    assert rows[1][6:] == RESULTS
    assert rows[2][2:8] == ["5000,5", "11000", "steam_turbine", "constant", "OK", "HGD8-840"]
    assert (rows[2][10], rows[6][6]) == ("0,543", "ERROR")
    cli("batch", "in.csv", "-o", "out.xlsx")
    cell = load_workbook(tmp_path / "out.xlsx").active["A3"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_a_column_that_looks_like_an_input_turns_its_rows_to_review(cli, tmp_path):
    duty = "x,turbo_disc,5000,11000,steam_turbine,constant"
    (tmp_path / "in.csv").write_text(f"{HEADER},Peek torque (Nm)\n{duty},90000\n{duty},\n")
    done = cli("batch", "in.csv", "-o", "out.csv")
    assert "did you mean peak_torque_nm?" in done.stderr
    rows = read_csv(tmp_path / "out.csv")
    assert [row[7] for row in rows[1:]] == ["REVIEW", "OK"]
    assert "Peek torque" in rows[1][12]


@pytest.mark.parametrize("remote", [False, True])
def test_json_lines_get_one_line_each_in_order(cli, server, remote):
    lines = [
        json.dumps(turbine() | {"reference": "a"}),
        "{broken",
        "",
        json.dumps(turbine(speed_rpm=0)),
        json.dumps(turbine(speed_rpm=40000)),
    ]
    done = cli("batch", "-", "--json", *(["--server", server.address] * remote), stdin="\n".join(lines))
    first, broken, refused, unmatched = map(json.loads, done.stdout.splitlines())
    assert (first["reference"], first["status"], unmatched["status"]) == ("a", "STATUS_OK", "STATUS_NO_MATCH")
    assert (broken["line"], broken["error"]["code"]) == (2, "INVALID_ARGUMENT")
    assert refused["error"]["violations"][0]["field"] == "turbo_disc.speed_rpm"
    assert done.returncode == 2


@pytest.mark.parametrize("family", FAMILIES)
def test_a_template_is_understood_in_every_column(cli, tmp_path, family):
    cli("batch", "--template", family, "-o", "empty.xlsx")
    book = load_workbook(tmp_path / "empty.xlsx")
    assert [cell.value for cell in book.active[1]] == cli("batch", "--template", family).stdout.strip().split(",")
    book.active.append(["a", family, *[1] * (book.active.max_column - 2)])
    book.save(tmp_path / "filled.xlsx")
    done = cli("batch", "filled.xlsx")
    assert "not an input" not in done.stdout + done.stderr
    assert "1 duties" in done.stderr


def test_the_sample_list_is_answered(cli):
    done = cli("batch", EXAMPLES / "enquiries.csv")
    assert (done.returncode, len(done.stdout.splitlines())) == (0, 4)


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["in.csv", "--family", "kardan"], "did you mean cardan?"),
        (["in.csv", "--family", "cardan", "-o", "in.csv"], "is an input of this command"),
        (["in.csv", "--family", "cardan", "-o", "out.pdf"], "must end in .csv or .xlsx"),
        (["in.csv", "--family", "cardan", "-o", "absent/out.csv"], "cannot be written"),
        (["absent.csv"], "absent.csv: No such file"),
    ],
)
def test_mistakes_lose_nothing(cli, tmp_path, words, expected):
    (tmp_path / "in.csv").write_text("power_kw,speed_rpm\n1,2\n")
    done = cli("batch", *words)
    assert (done.returncode, (tmp_path / "in.csv").read_text()) == (2, "power_kw,speed_rpm\n1,2\n")
    assert expected in done.stderr


def test_a_terminal_shows_progress_on_a_long_file(tmp_path):
    (tmp_path / "in.csv").write_text(f"{HEADER}\n" + "x,turbo_disc,5000,11000,steam_turbine,constant\n" * 20_000)
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 100))
    # A background job inherits SIG_IGN.
    interruptible = shaftwise_after("import signal; signal.signal(signal.SIGINT, signal.default_int_handler)")
    command = [*interruptible, "batch", "in.csv", "-o", "out.csv", "--no-trace-log"]
    with subprocess.Popen(command, cwd=tmp_path, stderr=terminal) as batch:
        os.close(terminal)
        shown = b""
        while b"/20000" not in shown:
            shown += os.read(screen, 1000)
        batch.send_signal(signal.SIGINT)
    os.close(screen)
    assert batch.returncode == 130
    assert [path.name for path in tmp_path.iterdir()] == ["in.csv"]


def test_json_lines_may_be_bare_duties_of_one_family(cli):
    line = json.dumps(turbine()["turbo_disc"] | {"reference": "bare"})
    assert cli("batch", "-", "--family", "turbo_disc", stdin=line).stdout.split()[1:4] == ["bare", "OK", "HGD8-840"]
