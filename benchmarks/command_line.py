"""The CLI as a process: a cold start, and a long batch."""

import compileall
import csv
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import shaftwise
from benchmarks.duties import FAMILIES, requests
from benchmarks.measuring import Result, side_by_side
from benchmarks.processes import SHAFTWISE

_EXAMPLES = Path(__file__).parents[1] / "examples" / "requests"
# A child's peak memory starts at that of its parent, so a small process starts the one that is measured.
PEAK_KB = """import resource, subprocess, sys
subprocess.run(sys.argv[1:])
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"""


def _run(*command: object) -> str:
    return subprocess.run(list(map(str, command)), check=True, capture_output=True, text=True).stdout


def cold_start(scale: float) -> Iterator[Result]:
    compileall.compile_dir(Path(shaftwise.__file__).parent, quiet=1)  # as pip does on installing, and did for the floor
    with TemporaryDirectory() as folder:
        ours, floor = side_by_side(
            [*FAMILIES] * round(30 * scale + 1),
            lambda family: _run(
                *SHAFTWISE, "select", _EXAMPLES / f"{family}.yaml", "--trace-log", f"{folder}/trace.jsonl"
            ),
            lambda _: _run(sys.executable, "-c", "import grpc, pydantic"),
        )
    slowest, family = max((median(ours[index :: len(FAMILIES)]), name) for index, name in enumerate(FAMILIES))
    detail = f"{slowest:.0f} ms for {family}, the slowest / {median(floor):.0f} ms"
    yield Result("cold select / import grpc, pydantic", slowest / median(floor), "<= 3", detail)


def _batch(folder: Path, count: int) -> tuple[float, float]:
    """Seconds and peak megabytes for a mixed CSV file."""
    families = tuple(name for name in FAMILIES if name != "elastic")

    def rows(number: int) -> Iterator[dict[str, object]]:
        for request in requests(number, 5, families):
            yield from ({"family": family, **duty} for family, duty in request.items())

    with (folder / "enquiries.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows(2000) for name in row)))
        writer.writeheader()
        writer.writerows(rows(count))
    command = [
        *SHAFTWISE,
        "batch",
        file.name,
        "--output",
        folder / "results.csv",
        "--trace-log",
        folder / "trace.jsonl",
    ]
    started = time.perf_counter()
    peak_kb = int(_run(sys.executable, "-c", PEAK_KB, *command))
    seconds = time.perf_counter() - started
    with (folder / "results.csv").open(encoding="utf-8-sig") as results:
        if sum(row["status"] != "ERROR" for row in csv.DictReader(results)) != count:
            raise AssertionError("a row got no answer")
    return seconds, peak_kb / 1024


def long_batch(scale: float) -> Iterator[Result]:
    count = round(10_000 * scale)
    with TemporaryDirectory() as folder:
        (short_s, short_mb), (long_s, long_mb) = (_batch(Path(folder), rows) for rows in (count, 10 * count))
    what = f"batch of {10 * count} / of {count}"
    yield Result(f"{what}, time", long_s / short_s, "<= 12", f"{long_s:.0f} s / {short_s:.1f} s")
    yield Result(f"{what}, memory", long_mb / short_mb, "<= 1.2", f"{long_mb:.0f} MB / {short_mb:.0f} MB")
