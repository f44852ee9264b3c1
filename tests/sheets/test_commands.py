"""Sheets on the command line."""

import csv
import json

import pytest

from benchmarks.duties import requests
from shaftwise import Configurator
from shaftwise._reports import lists
from tests.workbooks import HEADER, ROW, opened, results, text, xlsx

MOTORS = [
    ["Tag No.", "Rated Power [kW]", "RPM", "Motor shaft dia", "DBSE", "Driven equipment"],
    ["P-101A", 250, 2980, 75, 460, "Centrifugal pump"],
]


def test_a_flag_gives_an_input_for_the_rows_that_leave_it_empty(cli, tmp_path):
    rows = [[*MOTORS[0], "Kone", "Huippu"], MOTORS[1], [*MOTORS[1], "steam turbine", 2000]]
    (tmp_path / "in.xlsx").write_bytes(xlsx(rows))
    flags = ["--driver", "electric motor", "--api671", "--max-speed", "3,600 rpm", "--trace-log", "log.jsonl"]
    columns = ["--column", "Kone=driver", "--column", "Huippu=peak_torque_nm"]
    cli("batch", *flags, "in.xlsx", "--family", "turbo_disc", *columns)
    first, second = (json.loads(line)["request"] for line in (tmp_path / "log.jsonl").read_text().splitlines())
    given = {"driver": "electric_motor", "api671": True, "max_speed_rpm": 3600, "driver_shaft_mm": 75, "dbse_mm": 460}
    assert first["turbo_disc"].items() >= given.items()
    assert second["turbo_disc"].items() >= (given | {"driver": "steam_turbine", "peak_torque_nm": 2000}).items()
    assert (first["reference"], "doubts" in first) == ("P-101A", False)
    assert [c["field"] for c in first["conversions"] if "read in mm" in c["note"]] == ["driver_shaft_mm", "dbse_mm"]


def test_a_length_without_a_unit_needs_a_metric_sheet_and_a_size_beyond_inches():
    (small,) = results(text([[*HEADER, "Driver shaft"], [*ROW, 3.5]]))
    assert (small["status"], "'3.5' in F2 has no unit" in small["warnings"]) == ("REVIEW", True)
    (american,) = results(text([["Power (hp)", *HEADER[2:], "DBSE"], [*ROW[1:], 60]]))
    assert "has no unit" in american["error"]


def test_select_takes_a_data_sheet_of_one_duty(cli, tmp_path):
    rows = [["Item", "Value", "Unit"], ["Power", 5, "MW"], ["Speed", 11000, "rpm"], ["Driver", "steam turbine"]]
    (tmp_path / "one.xlsx").write_bytes(xlsx([*rows, ["Akseli", 130, "mm"]]))
    answer = json.loads(cli("select", "turbo_disc", "one.xlsx", "--load", "constant", "--json").stdout)
    assert (answer["status"], answer["conversions"][0]["text"]) == ("STATUS_REVIEW", "5 MW")
    assert "'130' in B5" in answer["findings"][0]["text"]
    (tmp_path / "two.csv").write_bytes(text([HEADER, ROW, ROW]))
    assert "two.csv: holds 2 duties" in cli("select", "two.csv", "--family", "turbo_disc").stderr


def test_workers_give_the_same_rows_in_the_same_order(monkeypatch):
    monkeypatch.setattr(lists, "_ROWS_THAT_PAY_FOR_A_WORKER", 10)
    monkeypatch.setattr(lists, "_CHUNK_ROWS", 3)
    data = text([HEADER, *([number, 400 * number, *ROW[2:]] for number in range(30))])
    rows = lists.answer_list(opened(data), None, workers=lists.Workers(Configurator, 2))
    shared = [(int(enquiry.reference), outcome.cells | {"trace_id": ""}) for enquiry, outcome in rows]
    assert shared == list(enumerate(cells | {"trace_id": ""} for cells in results(data)))


@pytest.mark.system
def test_several_processes_keep_the_order_and_log_each_duty(cli, tmp_path, configurator):
    duties = [request["shrink_disc"] for request in requests(7, 3, ("shrink_disc",))]
    duties = [{"shaft_diameter_mm": duty["shaft_diameter_mm"], "torque_nm": 900} for duty in duties]
    rows = [[number, *duties[number % 7].values()] if number % 10 == 0 else [number, 0, 0] for number in range(2000)]
    (tmp_path / "in.csv").write_bytes(text([["reference", *duties[0]], *rows]))
    cli("batch", "in.csv", "--family", "shrink_disc", "-o", "out.csv", "--jobs", "2", "--trace-log", "log.jsonl")
    found = list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    logged = {e["trace_id"]: e["reference"] for e in map(json.loads, (tmp_path / "log.jsonl").read_text().splitlines())}
    assert [logged[row["trace_id"]] for row in found] == [row["reference"] for row in found] == [*map(str, range(2000))]
    parts = [[p.part for p in configurator.recommend({"shrink_disc": duty}).recommendations] or [""] for duty in duties]
    assert [row["part"] for row in found[::10]] == [parts[number % 7][0] for number in range(0, 2000, 10)]
