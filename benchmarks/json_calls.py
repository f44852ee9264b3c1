"""One server with its trace log on, asked the same duties as JSON and over gRPC."""

import json
from collections.abc import Iterator
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

from benchmarks.duties import requests
from benchmarks.measuring import Result, side_by_side
from benchmarks.processes import Server
from shaftwise.v1.configurator_pb2 import RecommendRequest

_PATH = "/shaftwise.v1.ConfiguratorService/Recommend"


def against_grpc(scale: float) -> Iterator[Result]:
    """Each client keeps its connection, and its time runs from a mapping to a parsed answer."""
    with (
        TemporaryDirectory() as folder,
        Server(Path(folder), "--http-listen", "127.0.0.1:0") as server,
        closing(HTTPConnection(server.url.removeprefix("http://"))) as connection,
    ):

        def as_json(request: Any) -> None:
            connection.request("POST", _PATH, json.dumps(request).encode(), {"content-type": "application/json"})
            if "status" not in json.load(connection.getresponse()):
                raise AssertionError("a request got no answer")

        def over_grpc(request: Any) -> None:
            server.stub.Recommend(RecommendRequest(**request))

        side_by_side(requests(300, 0), as_json, over_grpc)
        # Each goes first for half of the duties, as the second finds the processor's caches warm.
        count = round(1500 * scale)
        json_first, grpc_second = side_by_side(requests(count, 5), as_json, over_grpc)
        grpc_first, json_second = side_by_side(requests(count, 6), over_grpc, as_json)
    ours, theirs = median(json_first + json_second), median(grpc_first + grpc_second)
    yield Result("JSON median / gRPC median", ours / theirs, "<= 2", f"{ours:.2f} ms / {theirs:.2f} ms")
