"""python -m benchmarks [NAME ...] [--scale 0.1]"""

import argparse
import os
import platform

from benchmarks import command_line, engine, json_calls, lists, screening, service, trains

BENCHMARKS = {
    "experta": engine.against_stock_experta,
    "latency": service.latency,
    "json": json_calls.against_grpc,
    "screening": screening.against_other_engines,
    "catalog": engine.larger_catalog,
    "train": trains.against_one_answer,
    "cold": command_line.cold_start,
    "batch": command_line.long_batch,
    "workbook": lists.long_workbook,
    "cores": lists.two_cores,
    "memory": service.memory,
}


def main() -> int:
    parser = argparse.ArgumentParser(description="Measure the speed and memory targets. Exit 1 if one is missed.")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"some of {', '.join(BENCHMARKS)}; all by default")
    parser.add_argument("--scale", type=float, default=1, help="a share of the full number of duties")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - BENCHMARKS.keys():
        parser.error(f"{', '.join(unknown)} is not a benchmark")
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    missed = False
    for name in arguments.names or BENCHMARKS:
        for result in BENCHMARKS[name](arguments.scale):
            verdict = ("holds" if result.holds else "MISSED") if result.target else ""
            print(f"{result.what:<62}{result.ratio:>7.2f}  {result.target:<7}{verdict:<8}{result.detail}", flush=True)
            missed |= not result.holds
    return int(missed)


raise SystemExit(main())
