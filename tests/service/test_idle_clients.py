"""No caller can hold a real server: idle streams, slow sockets, pings and long refusals."""

import asyncio
import signal
import socket
import struct
import time
import urllib.parse
from contextlib import ExitStack

import grpc
import pytest
from google.rpc import error_details_pb2
from grpc import StatusCode
from grpc_health.v1 import health_pb2, health_pb2_grpc
from grpc_status import rpc_status

from benchmarks.processes import Server
from shaftwise import _limits
from shaftwise.v1 import configurator_pb2 as pb
from tests.samples import MILL, turbine
from tests.service.calls import PREFIX, call, connect, fetch, head, rest_of

REQUEST = pb.RecommendRequest(**turbine())
CHECK, WATCH = "/grpc.health.v1.Health/Check", "/grpc.health.v1.Health/Watch"
REFLECTION = "/grpc.reflection.v1alpha.ServerReflection/ServerReflectionInfo"
KINDS = [PREFIX + "Recommend", PREFIX + "RecommendBatch", PREFIX + "Unknown", CHECK, WATCH, REFLECTION]
SERVING, NOT_SERVING = (health_pb2.HealthCheckResponse(status=s).SerializeToString() for s in (1, 2))


@pytest.fixture(scope="module")
def impatient(tmp_path_factory):
    flags = "--http-listen", "127.0.0.1:0", "--idle-seconds", 0.5, "--max-calls", 1
    with Server(tmp_path_factory.mktemp("impatient"), *flags) as running:
        yield running
    assert "Traceback" not in running.messages


def on_channel(server, scenario):
    """Asynchronous calls, so that hundreds of them need no threads here either."""

    async def run():
        async with grpc.aio.insecure_channel(server.address) as channel, asyncio.timeout(60):
            await channel.channel_ready()
            return await scenario(channel)

    return asyncio.run(run())


async def watching(channel):
    watch = channel.unary_stream(WATCH)(b"")
    assert await watch.read() == SERVING
    return watch


def test_with_hundreds_of_idle_calls_of_every_kind_others_are_answered_and_sigterm_does_not_wait(tmp_path):
    async def scenario(channel):
        idle = {kind: [channel.stream_stream(kind)() for _ in range(200)] for kind in KINDS}
        watches = await asyncio.gather(*(watching(channel) for _ in range(200)))
        assert await idle[PREFIX + "RecommendBatch"][-1].code() == StatusCode.RESOURCE_EXHAUSTED
        assert await channel.unary_unary(CHECK)(b"", timeout=20) == SERVING
        assert server.stub.Recommend(REQUEST, timeout=20).recommendations
        assert call(server, "Recommend", turbine()).status == 200
        for waiting in idle[PREFIX + "RecommendBatch"] + idle[PREFIX + "Recommend"]:
            waiting.cancel()
        server.process.terminate()
        for watch in watches:
            assert (await watch.read(), await watch.code()) == (NOT_SERVING, StatusCode.OK)
        assert {await waiting.code() for waiting in idle[REFLECTION]} == {StatusCode.UNAVAILABLE}
        assert await asyncio.to_thread(server.process.wait, 30) == 0

    with Server(tmp_path, "--http-listen", "127.0.0.1:0", "--grace-seconds", 3600) as server:
        silent = connect(server)
        on_channel(server, scenario)
    assert rest_of(silent) == b""
    assert "Traceback" not in server.messages


@pytest.mark.skipif(not hasattr(signal, "SIGSTOP"), reason="needs to pause a process")
def test_calls_that_arrive_while_a_worker_is_busy_are_all_answered(web):
    async def scenario(channel):
        web.process.send_signal(signal.SIGSTOP)
        try:
            burst = [channel.unary_unary(CHECK)(b"") for _ in range(2500)]
            await asyncio.sleep(0.5)
        finally:
            web.process.send_signal(signal.SIGCONT)
        return {await check.code() for check in burst}

    assert on_channel(web, scenario) == {StatusCode.OK}


def test_past_the_limit_of_waiting_calls_the_oldest_gives_way(web):
    async def scenario(channel):
        oldest = await watching(channel)
        others = await asyncio.gather(*(watching(channel) for _ in range(_limits.WAITING_CALLS)))
        return await oldest.code(), await oldest.details(), any(watch.done() for watch in others)

    code, details, others_ended = on_channel(web, scenario)
    assert (code, "limit of 256 waiting calls" in details, others_ended) == (StatusCode.RESOURCE_EXHAUSTED, True, False)


def test_every_kind_of_idle_call_is_ended_and_frees_its_slot(impatient):
    async def scenario(channel):
        calls = [channel.stream_stream(kind)() for kind in KINDS if "Unknown" not in kind]
        return {(await idle.code(), await idle.details()) for idle in calls}

    ended = on_channel(impatient, scenario)
    assert ended == {(StatusCode.DEADLINE_EXCEEDED, "the client was idle for the limit of 0.5 s")}
    assert impatient.stub.Recommend(REQUEST).recommendations


def test_a_batch_that_is_not_read_loses_its_slot(impatient):
    async def scenario(channel):
        item = pb.RecommendBatchRequest(request=turbine() | {"limit": 100, "include_trace": True}).SerializeToString()
        options = [("grpc.http2.bdp_probe", 0)]
        async with grpc.aio.insecure_channel(impatient.address, options) as small_window:
            batch = small_window.stream_stream(PREFIX + "RecommendBatch")(iter([item] * 1000))
            await batch.read()
            assert call(impatient, "Recommend", turbine()).status == 429
            while call(impatient, "Recommend", turbine()).status != 200:
                await asyncio.sleep(0.1)

    on_channel(impatient, scenario)


def test_slow_http_clients_are_dropped(impatient):
    health = b"GET /healthz HTTP/1.1\r\nHost: localhost\r\n\r\n"
    openings = b"", b"POST / HTTP/1.1\r\nHost: loc", head("Recommend", 100) + b"{", health, health + b"GET"
    slow = [connect(impatient, opening) for opening in openings]
    assert call(impatient, "Recommend", turbine()).status == 200
    replies = list(map(rest_of, slow))
    assert [reply[9:12] for reply in replies] == [b"", b"", b"408", b"200", b"200"]
    assert b"the body did not arrive within the limit of 0.5 s" in replies[2]


@pytest.mark.parametrize("opening", [b"GET /healthz HTTP/1.1\r\nX: ", head("Recommend", 10**6), head("None", 10**6)])
def test_a_trickle_of_bytes_does_not_keep_a_connection(impatient, opening):
    with connect(impatient, opening) as connection, pytest.raises(ConnectionError):
        for _ in range(300):
            connection.sendall(b" ")
            time.sleep(0.1)


def test_endless_headers_are_refused(web):
    assert b"limit of 65536 bytes" in rest_of(connect(web, b"GET / HTTP/1.1\r\nX: " + b"x" * 66_000))


def test_past_the_limit_of_http_connections_the_longest_idle_gives_way(web):
    openings = b"", b"GET", head("Recommend", 100)
    oldest, *others = (connect(web, openings[n % 3]) for n in range(_limits.HTTP_CONNECTIONS + 10))
    try:
        assert call(web, "Recommend", turbine()).status == fetch(web.url, "/healthz").status == 200
        oldest.settimeout(2)  # well before it would time out
        assert rest_of(oldest) == b""
    finally:
        for connection in others:
            connection.close()


@pytest.mark.system
def test_idle_connections_do_not_use_up_a_low_limit_of_open_files(tmp_path):
    resource = pytest.importorskip("resource")
    usual = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (128, usual[1]))
    try:
        server = Server(tmp_path, "--http-listen", "127.0.0.1:0")
    finally:
        resource.setrlimit(resource.RLIMIT_NOFILE, usual)
    with server, ExitStack() as idle:
        for _ in range(200):
            idle.enter_context(connect(server))
        assert call(server, "Recommend", turbine()).body["trace_id"] in server.trace_log.read_text()
    assert "Too many open files" not in server.messages


def test_a_client_may_ping_as_often_as_it_likes(web):
    def frame(kind, payload=b"", flags=0):
        return struct.pack(">I", len(payload))[1:] + struct.pack(">BBI", kind, flags, 0) + payload

    settings, ping, goaway = 4, 6, 7
    host, _, port = web.address.partition(":")
    with socket.create_connection((host, int(port)), timeout=30) as connection, connection.makefile("rb") as frames:
        connection.sendall(b"PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n" + frame(settings) + frame(settings, flags=1))
        for _ in range(12):
            connection.sendall(frame(ping, b"12345678"))
            kind = None
            while kind != ping:
                header = frames.read(9)
                kind, _ = header[3], frames.read(int.from_bytes(header[:3]))
                assert kind != goaway


@pytest.mark.parametrize("steps", [1, 12, 40, 200])
@pytest.mark.parametrize("driver", ["electric_motor", "電" * 400])
def test_a_refusal_fits_a_proxys_4_kb_and_says_when_it_was_cut(web, steps, driver):
    duty = MILL | {"driver": driver, "duty_cycle": [{"share_percent": 100 / steps, "torque_nm": -1}] * steps}
    every = call(web, "Recommend", {"cardan": duty}).body["violations"]
    error = web.stub.Recommend.future(pb.RecommendRequest(cardan=duty)).exception()
    status, details = rpc_status.from_call(error), error_details_pb2.BadRequest()
    assert len(urllib.parse.quote(error.details(), safe=" ")) + status.ByteSize() * 4 / 3 < 3800
    status.details[0].Unpack(details)
    *shown, last = details.field_violations
    if steps < 40:
        assert [violation.field for violation in (*shown, last)] == [violation["field"] for violation in every]
    else:
        assert last.description == f"this list was cut: {len(every) - len(shown)} more faults are not shown"
        assert error.details().endswith("(cut)")


def test_bytes_that_are_no_message_are_refused_and_an_unknown_service_has_no_health(web):
    error = web.channel.unary_unary(PREFIX + "Recommend").future(b"\xff\xff").exception()
    assert (error.code(), "is not a shaftwise.v1.RecommendRequest" in error.details()) == (
        StatusCode.INVALID_ARGUMENT,
        True,
    )
    check = health_pb2_grpc.HealthStub(web.channel).Check.future(health_pb2.HealthCheckRequest(service="other"))
    assert check.code() == StatusCode.NOT_FOUND
