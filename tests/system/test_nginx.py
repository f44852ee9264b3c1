import os
import re
import shutil
import signal
import socket
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import grpc
import pytest

from benchmarks.duties import requests
from benchmarks.processes import Server, wait_until
from shaftwise.v1.configurator_pb2 import RecommendBatchRequest, RecommendRequest
from shaftwise.v1.configurator_pb2_grpc import ConfiguratorServiceStub
from tests.samples import MILL, ROOT, turbine, without_id
from tests.service.calls import call

pytestmark = pytest.mark.system


HTTP = "--http-listen", "127.0.0.1:0"


def free_address():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return f"127.0.0.1:{probe.getsockname()[1]}"


@pytest.fixture
def balanced(tmp_path):
    """The shipped configuration with only its ports changed. Around it, nginx's default of a minute is a second."""
    with Server(tmp_path / "a", *HTTP) as first, Server(tmp_path / "b", *HTTP) as second:
        front, url = free_address(), f"http://{free_address()}"
        places = {"50050": front, "50051": first.address, "50052": second.address}
        places |= {"8080": url, "8081": first.url, "8082": second.url}
        shipped = (ROOT / "deploy/nginx.conf").read_text()
        shipped = re.sub(r"127\.0\.0\.1:(\d+)", lambda found: places[found[1]].removeprefix("http://"), shipped)
        folders = " ".join(f"{kind}_temp_path {kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
        user = "user root;" * (os.geteuid() == 0)  # or its workers could not write to this test's folder
        (tmp_path / "nginx.conf").write_text(
            f"{user} daemon off; pid nginx.pid; events {{}}"
            f"http {{ access_log off; client_body_timeout 1s; {folders}\n{shipped} }}"
        )
        program = shutil.which("nginx", path=os.environ["PATH"] + ":/usr/sbin")
        policy = (ROOT / "server/shaftwise/_service/retry_policy.json").read_text()
        with subprocess.Popen([program, "-p", tmp_path, "-c", "nginx.conf", "-e", "error.log"]) as nginx:
            try:
                with grpc.insecure_channel(front, [("grpc.service_config", policy)]) as channel:
                    grpc.channel_ready_future(channel).result(30)
                    yield first, second, SimpleNamespace(stub=ConfiguratorServiceStub(channel), url=url)
            finally:
                nginx.terminate()


def test_a_server_killed_under_load_costs_no_request_and_no_wrong_answer(balanced, configurator):
    first, second, front = balanced
    duties = [RecommendRequest(**request, reference=str(number)) for number, request in enumerate(requests(1500, 51))]
    with ThreadPoolExecutor(8) as pool:
        answers = pool.map(lambda duty: front.stub.Recommend(duty, timeout=60), duties)
        wait_until(lambda: first.trace_log.exists() and first.trace_log.read_bytes().count(b"\n") > 150)
        first.process.kill()
        assert all(
            without_id(a) == without_id(configurator.recommend(duty)) for a, duty in zip(answers, duties, strict=True)
        )
    assert 150 < first.trace_log.read_bytes().count(b"\n") < second.trace_log.read_bytes().count(b"\n")


def test_a_batch_passes_through_and_no_server_is_unavailable(balanced):
    first, second, front = balanced
    items = (RecommendBatchRequest(request=request) for request in requests(300, 52))
    assert [reply.index for reply in front.stub.RecommendBatch(items, timeout=60)] == list(range(300))
    for server in (first, second):
        server.process.kill()
        server.process.wait()
    assert front.stub.Recommend.future(RecommendRequest(), timeout=30).code() == grpc.StatusCode.UNAVAILABLE
    reply = call(front, "Recommend", turbine())
    assert (reply.status, reply.body["code"]) == (503, "unavailable")


def test_a_long_refusal_reaches_its_caller_and_costs_the_others_nothing(balanced, tmp_path):
    _, _, front = balanced
    for steps in (40, 200) * 4:
        duty = {"cardan": MILL | {"duty_cycle": [{"share_percent": 100 / steps, "torque_nm": -1}] * steps}}
        error = front.stub.Recommend.future(RecommendRequest(**duty), timeout=30).exception()
        assert (error.code(), "duty_cycle[0]" in error.details()) == (grpc.StatusCode.INVALID_ARGUMENT, True)
        assert len(call(front, "Recommend", duty).body["violations"]) >= steps
        assert front.stub.Recommend(RecommendRequest(**turbine()), timeout=30).recommendations
    assert (tmp_path / "error.log").read_text() == ""


def test_what_one_caller_gets_wrong_takes_no_server_out(balanced):
    _, _, front = balanced
    for _ in range(8):
        assert front.stub.Recommend.future(RecommendRequest(reference="x" * 2**21), timeout=30).exception()
        assert call(front, "Recommend", b" " * 2**21).status == 413
        assert call(front, "Recommend", turbine(), origin="https://other.test").status == 403
        assert call(front, "Recommend", turbine(), origin=front.url).status == 200
        assert front.stub.Recommend(RecommendRequest(**turbine()), timeout=30).recommendations


def test_a_batch_may_idle(balanced):
    def items():
        for _ in range(2):
            yield RecommendBatchRequest(request=turbine())
            time.sleep(2.5)

    assert [reply.index for reply in balanced[2].stub.RecommendBatch(items(), timeout=60)] == [0, 1]


def test_calls_to_a_frozen_server_go_to_the_other_and_it_is_left_out(balanced):
    first, _, front = balanced
    asks = [
        lambda: bool(front.stub.Recommend(RecommendRequest(**turbine()), timeout=40).recommendations),
        lambda: call(front, "Recommend", turbine()).status == 200,
    ]
    first.process.send_signal(signal.SIGSTOP)
    try:
        with ThreadPoolExecutor(16) as pool:
            assert all(pool.map(lambda ask: ask(), asks * 8))
            assert all(pool.map(lambda ask: ask(), asks * 4, timeout=14))  # sooner than a try of the frozen one ends
    finally:
        first.process.send_signal(signal.SIGCONT)
