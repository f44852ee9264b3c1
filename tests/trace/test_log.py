import json
import logging
import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import grpc
import pytest

from benchmarks.duties import requests
from benchmarks.processes import Server, wait_until
from shaftwise import Configurator, InvalidRequestError, RuleError
from shaftwise.v1.configurator_pb2 import RecommendRequest
from tests.samples import parts_of, turbine


def entries(log):
    return [json.loads(line) for path in log.parent.glob(f"{log.name}*") for line in path.read_text().splitlines()]


def test_a_line_holds_the_whole_decision(tmp_path):
    log = tmp_path / "trace.jsonl"
    answer = Configurator(trace_log=log).recommend(turbine() | {"reference": "RFQ-1"})
    (entry,) = entries(log)
    assert (entry["format"], entry["trace_id"], entry["reference"]) == (1, answer.trace_id, "RFQ-1")
    assert (entry["knowledge_revision"], entry["request"]["turbo_disc"]) == (
        answer.knowledge_revision,
        turbine()["turbo_disc"],
    )
    assert (entry["outcome"]["status"], entry["outcome"]["parts"]) == ("ok", parts_of(answer))
    firing = next(firing for firing in entry["firings"] if firing["rule"] == "design_torque")
    assert firing["made"]["design_torque_nm"] == firing["read"]["rated_torque_nm"] * firing["read"]["service_factor"]
    assert entry["duration_ms"] > 0


def test_lines_stay_under_10_kb_and_replay_unchanged(tmp_path, cli):
    configurator = Configurator(trace_log=tmp_path / "trace.jsonl")
    for request in requests(200, 41):
        answer = configurator.recommend(request)
        configurator.verify((answer.recommendations or answer.rejected)[-1].part, request)
    assert max(map(len, (tmp_path / "trace.jsonl").read_bytes().splitlines())) < 10_000
    assert cli("trace", "replay", "trace.jsonl").stdout.startswith("0 of 400 decisions")


def test_a_refusal_is_logged_as_strict_json(tmp_path):
    with pytest.raises(InvalidRequestError) as caught:
        Configurator(trace_log=tmp_path / "trace.jsonl").recommend(RecommendRequest(**turbine(power_kw=float("nan"))))
    entry = json.loads((tmp_path / "trace.jsonl").read_text(), parse_constant=pytest.fail)
    assert (entry["trace_id"], entry["outcome"]["status"]) == (caught.value.trace_id, "refused")


def test_a_callers_text_cannot_forge_an_entry(tmp_path, cli):
    reference = 'a\n{"format": 1}\r\u2028\x85\x1b[2Jb'
    Configurator(trace_log=tmp_path / "trace.jsonl").recommend(turbine() | {"reference": reference})
    assert [entry["reference"] for entry in entries(tmp_path / "trace.jsonl")] == [reference]
    listing = cli("trace", "list", "--trace-log", "trace.jsonl").stdout
    assert (len(listing.splitlines()), "\x1b" in listing) == (1, False)


def test_a_torn_line_stops_neither_reader_nor_writer(tmp_path, cli):
    log = tmp_path / "trace.jsonl"
    configurator = Configurator(trace_log=log)
    configurator.recommend(turbine() | {"reference": "before"})
    log.write_bytes(log.read_bytes() + log.read_bytes()[:500])
    configurator.recommend(turbine() | {"reference": "after"})
    done = cli("trace", "list", "--trace-log", log)
    assert [line.split()[3] for line in done.stdout.splitlines()] == ["before", "after"]
    assert "trace.jsonl:2: is not a whole entry" in done.stderr


def test_several_processes_share_and_rotate_one_log(tmp_path, cli):
    script = (
        "import sys, pathlib; from shaftwise import Configurator; from shaftwise._trace.log import TraceLog\n"
        "c = Configurator(None, TraceLog(pathlib.Path(sys.argv[1]), 50_000, 100))\n"
        f"for _ in range(100): print(c.recommend({turbine()}).trace_id)"
    )
    command = [sys.executable, "-c", script, tmp_path / "trace.jsonl"]
    with ThreadPoolExecutor(4) as pool:
        answered = " ".join(pool.map(lambda _: subprocess.check_output(command, text=True), range(4))).split()
    assert sorted(entry["trace_id"] for entry in entries(tmp_path / "trace.jsonl")) == sorted(answered)
    assert max(path.stat().st_size for path in tmp_path.glob("trace.jsonl*")) <= 50_000
    assert len(cli("trace", "list", "--trace-log", "trace.jsonl").stdout.splitlines()) == 400


def test_only_so_many_rotated_files_are_kept(tmp_path):
    with Server(tmp_path, "--trace-log-bytes", 1, "--trace-log-keep", 2) as server:
        ids = [server.stub.Recommend(RecommendRequest(**turbine())).trace_id for _ in range(5)]
    assert {entry["trace_id"] for entry in entries(server.trace_log)} == set(ids[-3:])


def test_a_killed_server_has_logged_every_answer(tmp_path):
    answered = []

    def ask(server):
        with suppress(grpc.RpcError):
            while True:
                answered.append(server.stub.Recommend(RecommendRequest(**turbine()), timeout=30).trace_id)

    with Server(tmp_path) as server, ThreadPoolExecutor(4) as pool:
        for _ in range(4):
            pool.submit(ask, server)
        try:
            wait_until(lambda: len(answered) > 100)
        finally:
            os.kill(server.process.pid, signal.SIGKILL)
    logged = server.trace_log.read_text()
    assert [trace_id for trace_id in answered if trace_id not in logged] == []


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
def test_a_full_disk_is_reported_and_answers_go_on(tmp_path, caplog):
    (tmp_path / "trace.jsonl").symlink_to("/dev/full")
    with caplog.at_level(logging.ERROR):
        assert parts_of(Configurator(trace_log=tmp_path / "trace.jsonl").recommend(turbine()))
    assert "CANNOT WRITE THE TRACE LOG" in caplog.text
    assert "No space left on device" in caplog.text


def test_a_later_format_is_refused_by_name(tmp_path, cli):
    (tmp_path / "trace.jsonl").write_text('{"format": 2}\n')
    assert "has trace format 2; this release reads 1" in cli("trace", "list", "--trace-log", "trace.jsonl").stderr


def test_an_unexpected_error_is_logged_under_the_id_that_the_caller_gets(tmp_path, monkeypatch):
    monkeypatch.setattr("shaftwise._engine.selector.near_misses", None)
    with pytest.raises(RuleError, match="unexpected error") as caught:
        Configurator(trace_log=tmp_path / "trace.jsonl").recommend(turbine())
    (entry,) = entries(tmp_path / "trace.jsonl")
    assert (entry["trace_id"], entry["outcome"]["status"]) == (caught.value.trace_id, "error")
