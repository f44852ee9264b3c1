"""Real processes: reloads, workers, stops, overload and metrics."""

import os
import queue
import re
import signal
import socket
import sys
import time
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from itertools import repeat
from pathlib import Path

import grpc
import pytest
from grpc_health.v1 import health_pb2, health_pb2_grpc

from benchmarks.processes import Server, resident_mb, wait_until
from shaftwise.v1 import configurator_pb2 as pb
from shaftwise.v1.configurator_pb2_grpc import ConfiguratorServiceStub
from tests.samples import RESERVE_RULE, example, parts_of, turbine
from tests.service.calls import call, fetch

REQUEST = pb.RecommendRequest(**turbine())
ITEM = pb.RecommendBatchRequest(request=REQUEST)
HTTP = "--http-listen", "127.0.0.1:0"

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /proc, and ports shared as Linux shares them")
one_or_two_workers = pytest.mark.parametrize("workers", [1, 2])


def ask_afresh(server):
    """On a connection of its own, which may reach any worker."""
    with grpc.insecure_channel(server.address, [("grpc.use_local_subchannel_pool", 1)]) as channel:
        return ConfiguratorServiceStub(channel).Recommend(REQUEST, timeout=30)


def health(server):
    return health_pb2_grpc.HealthStub(server.channel).Check(health_pb2.HealthCheckRequest(), timeout=10).status


def worker_pids(server):
    return list(dict.fromkeys(map(int, re.findall(r"worker (\d+) serves", server.messages))))


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().split()[2] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


def metrics(server):
    url = re.search(r"http://127\.0\.0\.1:\d+/metrics", server.messages)[0]
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(url) as page:
        return page.read().decode()


def open_batch(server):
    """A batch that has had one answer, and is waiting for more items."""
    items = queue.Queue()
    items.put(ITEM)
    replies = server.stub.RecommendBatch(iter(items.get, None), timeout=60)
    assert next(replies).HasField("answer")
    return items, replies


def settled(measure):
    """The value at which something stops growing."""
    while True:
        before = measure()
        time.sleep(0.7)
        if measure() == before:
            return before


@one_or_two_workers
def test_sighup_reloads_atomically_and_a_broken_folder_changes_nothing(tmp_path, house, workers):
    folder = house("- {id: hello, title: Hello, note: Hello.}")
    with Server(tmp_path, "--knowledge", folder, "--workers", workers, *HTTP) as server:
        old = ask_afresh(server)
        house(RESERVE_RULE)
        server.process.send_signal(signal.SIGHUP)
        during = []
        wait_until(lambda: during.append(ask_afresh(server)) or "reloaded:" in server.messages)
        new = ask_afresh(server)
        assert parts_of(new)[0] != parts_of(old)[0]
        assert {(a.knowledge_revision, *parts_of(a)) for a in during} <= {
            (a.knowledge_revision, *parts_of(a)) for a in (old, new)
        }
        house("- {id: bad, title: Bad, check: sped_rpm < 1}")
        server.process.send_signal(signal.SIGHUP)
        wait_until(lambda: "house.yaml:3: rule bad: sped_rpm is not a known name" in server.messages)
        assert {ask_afresh(server).knowledge_revision for _ in range(12)} == {new.knowledge_revision}
        over_http = {call(server, "ListFamilies", {}).body["knowledge_revision"] for _ in range(8)}
        assert over_http == {new.knowledge_revision}


def test_a_dead_worker_is_replaced_on_the_revision_in_service(tmp_path, house):
    with Server(
        tmp_path, "--workers", 2, "--knowledge", house(RESERVE_RULE), "--metrics-listen", "127.0.0.1:0"
    ) as server:
        revision = ask_afresh(server).knowledge_revision
        house("broken: [")
        for count, pid in enumerate(worker_pids(server), 3):
            os.kill(pid, signal.SIGKILL)
            wait_until(lambda count=count: len(worker_pids(server)) == count)
            assert {ask_afresh(server).knowledge_revision for _ in range(8)} == {revision}
        wait_until(lambda: "shaftwise_worker_restarts_total 2.0" in metrics(server))
        assert 'shaftwise_calls_total{family="turbo_disc",method="Recommend",status="ok"} 17.0' in metrics(server)


def test_workers_do_not_outlive_a_killed_supervisor(tmp_path):
    with Server(tmp_path, "--workers", 2) as server:
        assert len(worker_pids(server)) == 2
        server.process.kill()
        wait_until(lambda: not any(map(is_running, worker_pids(server))))


@one_or_two_workers
def test_sigterm_turns_health_finishes_calls_and_exits(tmp_path, workers):
    with Server(tmp_path, "--workers", workers, "--drain-seconds", 2, *HTTP) as server:
        items, replies = open_batch(server)
        server.process.terminate()
        wait_until(lambda: health(server) == health_pb2.HealthCheckResponse.NOT_SERVING)
        wait_until(lambda: fetch(server.url, "/healthz").status == 503)
        time.sleep(2.5)  # past the drain: new calls are turned away now, and the one in flight is not
        with pytest.raises(grpc.RpcError):
            ask_afresh(server)
        items.put(ITEM)
        items.put(None)
        assert [reply.HasField("answer") for reply in replies] == [True]
        assert server.process.wait(30) == 0
        assert "Traceback" not in server.messages


@one_or_two_workers
def test_a_busy_port_is_a_clear_error(tmp_path, cli, workers):
    with Server(tmp_path, "--workers", 2) as server:
        done = cli("serve", "--listen", server.address, "--workers", workers)
        http = cli("serve", "--listen", "127.0.0.1:0", "--http-listen", server.address, "--workers", workers)
    assert (done.returncode, done.stderr) == (http.returncode, http.stderr) == (2, done.stderr)
    assert f"cannot listen on {server.address}: Address already in use" in done.stderr


def test_a_server_that_is_not_there_exits_3(cli):
    with socket.socket() as unlistened:
        unlistened.bind(("127.0.0.1", 0))
        done = cli("select", example("turbo_disc"), "--server", f"127.0.0.1:{unlistened.getsockname()[1]}")
    assert (done.returncode, "UNAVAILABLE" in done.stderr) == (3, True)


def test_settings_come_from_variables_and_flags_win(tmp_path, house, configurator):
    variables = {"SHAFTWISE_KNOWLEDGE": str(house(RESERVE_RULE)), "SHAFTWISE_LISTEN": "not an address"}
    with Server(tmp_path, env=os.environ | variables) as server:
        assert ask_afresh(server).knowledge_revision != configurator.knowledge_revision


def test_past_the_limit_of_concurrent_calls_comes_a_refusal_that_names_it(tmp_path):
    with Server(tmp_path, "--max-calls", 2, *HTTP) as server:
        batches = [open_batch(server) for _ in range(2)]
        with ThreadPoolExecutor(30) as pool:
            errors = list(pool.map(lambda _: server.stub.Recommend.future(REQUEST, timeout=30).exception(), range(30)))
        assert {(error.code(), error.details()) for error in errors} == {
            (grpc.StatusCode.RESOURCE_EXHAUSTED, "the limit of 2 concurrent calls is reached; try again")
        }
        assert health(server) == health_pb2.HealthCheckResponse.SERVING
        assert (call(server, "Recommend", turbine()).status, fetch(server.url, "/healthz").status) == (429, 200)
        for items, replies in batches:
            items.put(None)
            assert list(replies) == []
        assert parts_of(server.stub.Recommend(REQUEST))


@pytest.mark.parametrize("ending", ["cancel", "deadline"])
def test_an_endless_batch_stops_with_its_call(tmp_path, ending):
    with Server(tmp_path, "--max-calls", 1) as server:
        replies = server.stub.RecommendBatch(repeat(ITEM), timeout=2 if ending == "deadline" else 60)
        with pytest.raises(grpc.RpcError):
            for reply in replies:
                if ending == "cancel" and reply.index == 20:
                    replies.cancel()
        assert settled(lambda: server.trace_log.stat().st_size) > 0
        assert parts_of(server.stub.Recommend(REQUEST))
        assert "Traceback" not in server.messages


def test_a_client_that_stops_reading_does_not_grow_the_server(tmp_path):
    with Server(tmp_path) as server:
        server.stub.Recommend(REQUEST)
        before = resident_mb(server.process.pid)
        replies = server.stub.RecommendBatch(repeat(ITEM), timeout=100)
        next(replies)
        assert settled(lambda: server.trace_log.read_bytes().count(b"\n")) < 2000
        assert resident_mb(server.process.pid) < before + 20
        replies.cancel()


def test_metrics_and_an_unwritable_trace_log(tmp_path):
    (tmp_path / "file").touch()
    flags = "--metrics-listen", "127.0.0.1:0", "--trace-log", tmp_path / "file/trace.jsonl"
    with Server(tmp_path, *flags, *HTTP) as server:
        call(server, "Verify", {"part": "HGD8-840", "request": turbine(speed_rpm=0)})
        answer = server.stub.Recommend(REQUEST)
        server.stub.Recommend.future(pb.RecommendRequest(**turbine(speed_rpm=0))).exception()
        page = metrics(server)
    assert "CANNOT WRITE THE TRACE LOG" in server.messages
    assert 'shaftwise_calls_total{family="turbo_disc",method="Verify",status="refused"} 1.0' in page
    assert 'shaftwise_calls_total{family="turbo_disc",method="Recommend",status="ok"} 1.0' in page
    assert 'shaftwise_calls_total{family="turbo_disc",method="Recommend",status="refused"} 1.0' in page
    assert 'shaftwise_call_seconds_count{family="turbo_disc",method="Recommend"} 2.0' in page
    assert f'shaftwise_knowledge_info{{revision="{answer.knowledge_revision}"}} 1.0' in page
    assert float(re.search(r"^shaftwise_trace_log_failures_total (.*)", page, re.MULTILINE)[1]) >= 2
