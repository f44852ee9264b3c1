import csv
import json

import pytest

from shaftwise import Configurator
from shaftwise._cli.main import main
from tests.samples import EXAMPLES
from tests.train.builders import example

PUMP_FLAGS = "--power", "7.5 kW", "--speed", "1480", "--driver", "motor", "--driven-machine", "centrifugal pump"
STAND = EXAMPLES / "trains" / "mill_stand.yaml"


def test_select_with_no_family_here_and_on_a_server(cli, server):
    done = cli("select", "coupling", *PUMP_FLAGS, "--driver-shaft", "38 mm", "--radial-offset-mm", "0.1")
    assert done.stdout.startswith("J28-92")
    assert done.stdout.splitlines()[0].endswith("OK")
    remote = json.loads(cli("select", *PUMP_FLAGS, "--angle-deg", "6", "--json", "--server", server.address).stdout)
    assert remote["connections"][0]["family"] == "cardan"
    short = cli("select", "--power-kw", "75", "--speed-rpm", "1480", "--server", server.address)
    assert short.returncode == 2
    assert "  driver: is required" in short.stderr
    assert "  driven_machine: is required" in short.stderr


@pytest.mark.system
def test_the_step_file_holds_each_connection(cli, tmp_path):
    assert cli("select", STAND, "--step", "stand.step").returncode == 0
    solid = (tmp_path / "stand.step").read_text()
    assert "motor coupling: J" in solid
    assert "spindles: 2 x GTD" in solid


def test_rows_and_lines_with_no_family(cli, server, tmp_path):
    rows = "reference,family,power (kW),speed,driver,driven machine,angle (deg),Vibration (mm/s)\n"
    rows += "A,,7.5,1480,motor,centrifugal pump,,\nB,,7.5,1480,motor,centrifugal pump,6,4\nC,,7.5,1480,,fan,,\n"
    (tmp_path / "in.csv").write_text(rows)
    cli("batch", "in.csv", "-o", "out.csv", "--server", server.address)
    jaw, cardan, short = csv.DictReader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines())
    assert (jaw["status"], jaw["part"], cardan["status"], cardan["part"][:3]) == ("OK", "J24-98", "REVIEW", "GTD")
    assert "Vibration" in cardan["warnings"]
    assert short["error"].startswith("driver: is required")
    flat = {"power": "7.5 kW", "speed_rpm": 1480, "driver": "motor", "load": "uniform"}
    lines = "\n".join(map(json.dumps, [example("conveyor"), flat]))
    answers = cli("batch", "-", "--json", "--server", server.address, stdin=lines).stdout.splitlines()
    assert [len(json.loads(line)["connections"]) for line in answers] == [2, 1]


def test_the_log_holds_a_train_as_one_decision(tmp_path, house, capsys):
    log = tmp_path / "log" / "trace.jsonl"
    request = example("mill_stand") | {"doubts": [{"text": "Cell C4 was not read."}]}
    request["train"][0]["machine"]["power_kw"] = "160000 W"
    answer = Configurator(trace_log=log).recommend_train(request)
    [entry] = map(json.loads, log.read_text().splitlines())
    assert (entry["trace_id"], entry["outcome"]["parts"]) == (
        answer.trace_id,
        [n.part for n in answer.bill_of_materials],
    )
    assert entry["request"]["conversions"][0]["text"] == "160000 W"

    def trace(*words):
        main(["trace", *map(str, words), "--trace-log", str(log)])
        return capsys.readouterr().out

    assert answer.trace_id in trace("list", "--family", "cardan")
    shown = trace("show", "RFQ-3003")
    assert all(words in shown for words in ("Cell C4", "Connection spindles", "design_torque", "Natural frequencies"))
    why = trace("why-not", "RFQ-3003", "J19-92")
    assert "nominal_torque" in why
    assert "takes no angle_deg" in why
    stricter = house("- {id: small, title: Small, check: part.size < 50}", "jaw")
    assert "motor coupling had jaw, and has turbo_disc" in trace("replay", "--knowledge", stricter)
