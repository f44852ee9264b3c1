"""`python -m tools.release VERSION SAMPLES` writes tests/released/VERSION from this tree."""

import shutil
from argparse import ArgumentParser
from contextlib import chdir
from pathlib import Path
from tempfile import TemporaryDirectory

from tools.release import stored
from tools.release.running import RELEASES, buf
from tools.release.surface import SURFACES

_WRITTEN_HERE = shutil.ignore_patterns("log", "log_without_revisions", "house_of_all_facts", "answered.xlsx")


def write_baseline(samples: Path, target: Path) -> None:
    shutil.copytree(samples, target / "stored", ignore=_WRITTEN_HERE)
    if failure := buf("build", "--exclude-source-info", "--output", target / "protos.binpb").stderr:
        raise SystemExit(failure)
    with chdir(target / "stored"):
        stored.write_trace_log()
        stored.write_answered_sheet()
        stored.write_house_of_all_facts()
    with TemporaryDirectory() as scratch, chdir(shutil.copytree(target / "stored", scratch, dirs_exist_ok=True)):
        for name, surface in SURFACES.items():
            lines = "".join(f"{line}\n" for line in sorted(set(surface())))
            (target / f"{name}.txt").write_text(lines, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    parser = ArgumentParser("python -m tools.release", description="Record what this tree promises as a release.")
    parser.add_argument("version")
    parser.add_argument("samples", type=Path, help="hand-written files: the last release's `stored`, or a fuller copy")
    arguments = parser.parse_args()
    if (RELEASES / arguments.version).exists():
        parser.error(f"{arguments.version} is released, and its baseline is never written again")
    write_baseline(arguments.samples, RELEASES / arguments.version)
