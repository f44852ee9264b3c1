import os
import shutil
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor

import grpc
import pytest

from benchmarks.duties import requests
from benchmarks.processes import Server, wait_until
from shaftwise.v1.configurator_pb2 import RecommendBatchRequest, RecommendRequest
from shaftwise.v1.configurator_pb2_grpc import ConfiguratorServiceStub
from tests.samples import ROOT, without_id

pytestmark = pytest.mark.system


@pytest.fixture
def balanced(tmp_path):
    """The shipped configuration, with only its three ports changed."""
    with Server(tmp_path / "a") as first, Server(tmp_path / "b") as second:
        with socket.create_server(("127.0.0.1", 0)) as probe:
            front = f"127.0.0.1:{probe.getsockname()[1]}"
        shipped = (ROOT / "deploy/nginx.conf").read_text()
        for port, address in ((50050, front), (50051, first.address), (50052, second.address)):
            shipped = shipped.replace(f"127.0.0.1:{port} ", f"{address} ")
        folders = " ".join(f"{kind}_temp_path {kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
        (tmp_path / "nginx.conf").write_text(
            f"daemon off; pid nginx.pid; events {{}} http {{ access_log off; {folders}\n{shipped} }}"
        )
        program = shutil.which("nginx", path=os.environ["PATH"] + ":/usr/sbin")
        policy = (ROOT / "server/shaftwise/_service/retry_policy.json").read_text()
        with subprocess.Popen([program, "-p", tmp_path, "-c", "nginx.conf", "-e", "error.log"]) as nginx:
            try:
                with grpc.insecure_channel(front, [("grpc.service_config", policy)]) as channel:
                    grpc.channel_ready_future(channel).result(30)
                    yield first, second, ConfiguratorServiceStub(channel)
            finally:
                nginx.terminate()


def test_a_server_killed_under_load_costs_no_request_and_no_wrong_answer(balanced, configurator):
    first, second, stub = balanced
    duties = [RecommendRequest(**request, reference=str(number)) for number, request in enumerate(requests(1500, 51))]
    with ThreadPoolExecutor(8) as pool:
        answers = pool.map(lambda duty: stub.Recommend(duty, timeout=60), duties)
        wait_until(lambda: first.trace_log.exists() and first.trace_log.read_bytes().count(b"\n") > 150)
        first.process.kill()
        assert all(
            without_id(a) == without_id(configurator.recommend(duty)) for a, duty in zip(answers, duties, strict=True)
        )
    assert 150 < first.trace_log.read_bytes().count(b"\n") < second.trace_log.read_bytes().count(b"\n")


def test_a_batch_passes_through_and_no_server_is_unavailable(balanced):
    first, second, stub = balanced
    items = (RecommendBatchRequest(request=request) for request in requests(300, 52))
    assert [reply.index for reply in stub.RecommendBatch(items, timeout=60)] == list(range(300))
    for server in (first, second):
        server.process.kill()
        server.process.wait()
    assert stub.Recommend.future(RecommendRequest(), timeout=30).code() == grpc.StatusCode.UNAVAILABLE
