"""Enquiry lists: a workbook of ten times the rows, and a list on two cores."""

import csv
import os
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from openpyxl import Workbook
from openpyxl.styles import PatternFill

from benchmarks.command_line import PEAK_KB
from benchmarks.duties import requests
from benchmarks.measuring import Result
from benchmarks.processes import SHAFTWISE

_FAMILIES = ("turbo_disc", "servo_disc", "cardan", "shrink_disc")


def _rows(count: int) -> list[list[object]]:
    duties = [{"family": f, **duty} for request in requests(count, 5, _FAMILIES) for f, duty in request.items()]
    flat = [{name: value for name, value in duty.items() if not isinstance(value, list | dict)} for duty in duties]
    header = list(dict.fromkeys(name for duty in flat for name in duty))
    return [[*header], *(list(map(duty.get, header)) for duty in flat)]


def _answer(source: Path, jobs: int) -> tuple[float, float]:
    """Seconds, and the peak megabytes of the largest process."""
    output, log = source.with_stem("answered"), source.with_name("trace.jsonl")
    command = [*SHAFTWISE, "batch", source, "--output", output, "--trace-log", log, "--jobs", jobs]
    started = time.perf_counter()
    done = subprocess.run([sys.executable, "-c", PEAK_KB, *map(str, command)], capture_output=True, text=True)
    seconds = time.perf_counter() - started
    if " duties: " not in done.stderr or "ERROR" in done.stderr:
        raise AssertionError(f"a row got no answer: {done.stderr}")
    return seconds, int(done.stdout) / 1024


def _workbook(path: Path, count: int, painted: bool = False) -> Path:
    book = Workbook()
    sheet = book.worksheets[0]
    for row in _rows(count):
        sheet.append(row)
    if painted:
        sheet["A1048576"].fill = sheet["XFD1"].fill = PatternFill("solid", "FFFF00")
    book.save(path)
    return path


def long_workbook(scale: float) -> Iterator[Result]:
    count = round(2000 * scale)
    with TemporaryDirectory() as folder:
        path = Path(folder, "list.xlsx")
        (short_s, short_mb), (long_s, long_mb) = (_answer(_workbook(path, rows), 1) for rows in (count, 10 * count))
        painted_s, _ = _answer(_workbook(path, count, painted=True), 1)
    what = f"workbook of {10 * count} rows / of {count}"
    yield Result(f"{what}, time", long_s / short_s, "<= 12", f"{long_s:.1f} s / {short_s:.1f} s")
    yield Result(f"{what}, memory", long_mb / short_mb, "<= 1.5", f"{long_mb:.0f} MB / {short_mb:.0f} MB")
    detail = f"{painted_s:.1f} s / {short_s:.1f} s"
    yield Result("with colour in the last row and column / without", painted_s / short_s, "<= 1.5", detail)


def two_cores(scale: float) -> Iterator[Result]:
    count = max(round(30_000 * scale), 2000)
    with TemporaryDirectory() as folder:
        path = Path(folder, "list.csv")
        with path.open("w", newline="") as file:
            csv.writer(file).writerows(_rows(count))
        (one_s, _), (two_s, _) = (_answer(path, jobs) for jobs in (1, 2))
    target = ">= 1.7" if (os.cpu_count() or 1) > 1 else ""
    yield Result(f"batch of {count} on one core / on two", one_s / two_s, target, f"{one_s:.1f} s / {two_s:.1f} s")
