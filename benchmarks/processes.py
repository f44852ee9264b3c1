"""Real Shaftwise processes on loopback, for the benchmarks and the tests."""

import re
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, Self

import grpc

from shaftwise.v1.configurator_pb2_grpc import ConfiguratorServiceStub

SHAFTWISE = [sys.executable, "-m", "shaftwise"]


def shaftwise_after(setup: str) -> list[str]:
    """The command, in a process that first runs some Python. `preexec_fn` would fork, which gRPC's threads abort."""
    return [sys.executable, "-c", f"{setup}; import runpy; runpy.run_module('shaftwise', run_name='__main__')"]


def wait_until(condition: Callable[[], Any], seconds: float = 60) -> Any:
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError("the condition did not come true in time")
        time.sleep(0.02)
    return result


def resident_mb(pid: int) -> float:
    return int(re.findall(r"VmRSS:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[0]) / 1024


class Server:
    """`shaftwise serve` on a free port, with its trace log and its messages in a folder."""

    def __init__(self, folder: Path, *flags: object, env: dict[str, str] | None = None) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self.trace_log, self._messages = folder / "trace.jsonl", folder / "server.log"
        defaults = ["--listen", "127.0.0.1:0", "--drain-seconds", "0", "--trace-log", self.trace_log]
        command = [*SHAFTWISE, "serve", *map(str, (*defaults, *flags))]
        with self._messages.open("w") as messages:
            self.process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=messages, text=True, env=env)
        assert self.process.stdout is not None
        with self.process.stdout as output:
            self.address = output.readline().removeprefix("listening on ").strip()
            self.url = output.readline().removeprefix("listening on ").strip() if "--http-listen" in flags else ""
        if not self.address:
            self.process.wait()
            raise RuntimeError(self.messages)
        self.channel = grpc.insecure_channel(self.address)
        self.stub: Any = ConfiguratorServiceStub(self.channel)  # type: ignore[no-untyped-call]

    @property
    def messages(self) -> str:
        return self._messages.read_text()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.channel.close()
        self.process.terminate()
        try:
            self.process.wait(40)
        finally:
            self.process.kill()
