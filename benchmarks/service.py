"""A real server with its trace log on: latency, and memory over many requests and reloads."""

import signal
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory
from typing import Any

import grpc

from benchmarks.duties import requests
from benchmarks.empty_server import METHOD
from benchmarks.measuring import Result, messages, side_by_side
from benchmarks.processes import Server, resident_mb, wait_until
from shaftwise.v1.configurator_pb2 import RecommendBatchRequest, RecommendRequest


def latency(scale: float) -> Iterator[Result]:
    command = [sys.executable, "-m", "benchmarks.empty_server"]
    with (
        TemporaryDirectory() as folder,
        Server(Path(folder)) as server,
        subprocess.Popen(command, stdout=subprocess.PIPE) as floor,
    ):
        try:
            assert floor.stdout is not None
            empty: grpc.UnaryUnaryMultiCallable[bytes, bytes]
            empty = grpc.insecure_channel(f"127.0.0.1:{int(floor.stdout.readline())}").unary_unary(METHOD)
            latest: list[Any] = []

            def real(message: RecommendRequest) -> None:
                latest[:] = [server.stub.Recommend(message)]

            def bare(_: RecommendRequest) -> None:
                empty(latest[0])

            def size(_: RecommendRequest) -> None:
                latest[0] = b"%d" % latest[0].ByteSize()

            side_by_side(messages(500, 0), real, size, bare)
            mix = messages(round(5000 * scale), 4)
            ours, _, theirs = side_by_side(mix, real, size, bare)
            for message in mix:
                message.view = "brief"
            brief, _, brief_floor = map(median, side_by_side(mix, real, size, bare))
        finally:
            floor.kill()
        logged = [len(line) for line in server.trace_log.read_bytes().splitlines()]
    base, middle, tail = median(theirs), median(ours), quantiles(ours, n=100)[-1]
    yield Result("gRPC median / empty call", middle / base, "<= 5", f"{middle:.2f} ms / {base:.2f} ms")
    yield Result("gRPC p99 / empty call", tail / base, "<= 12", f"{tail:.2f} ms / {base:.2f} ms")
    yield Result(
        "gRPC median, brief / empty call", brief / brief_floor, "<= 3", f"{brief:.2f} ms / {brief_floor:.2f} ms"
    )
    yield Result("longest trace log line / 10 kB", max(logged) / 1e4, "", f"median {median(logged) / 1e3:.1f} kB")


def memory(scale: float) -> Iterator[Result]:
    count, reloads = round(100_000 * scale), round(100 * scale)
    with TemporaryDirectory() as folder, Server(Path(folder), "--trace-log-keep", 1) as server:
        sizes = []
        for number in range(1, reloads + 1):
            server.process.send_signal(signal.SIGHUP)
            wait_until(lambda done=number: server.messages.count("reloaded:") == done)  # type: ignore[misc]
            items = (
                RecommendBatchRequest(request=request) for request in requests(count // reloads, seed=100 + number)
            )
            if not all(item.HasField("answer") for item in server.stub.RecommendBatch(items)):
                raise AssertionError("a request got no answer")
            sizes.append(resident_mb(server.process.pid))
    early = sizes[len(sizes) // 10]
    yield Result("worker's largest size / 150 MB", max(sizes) / 150, "<= 1", f"{max(sizes):.0f} MB")
    what = f"worker after {count} requests and {reloads} reloads / after a tenth"
    yield Result(what, sizes[-1] / early, "<= 1.1", f"{sizes[-1]:.0f} MB / {early:.0f} MB")
