"""The docs' commands run and print what the docs show; `...` stands for any text."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from shaftwise import Configurator
from tests.samples import EXAMPLES, ROOT

PAGES = [ROOT / "README.md", *ROOT.glob("docs/**/*.md")]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)


@pytest.mark.parametrize("page", ["README.md", "docs/walkthrough.md"])
def test_console_sessions(tmp_path, page):
    shutil.copytree(EXAMPLES, tmp_path / "examples", ignore=shutil.ignore_patterns("node_modules"))
    steps = re.findall(r"^\$ (.*\n(?:> .*\n)*)((?:(?!\$ ).*\n)*)", "".join(blocks(page, "console")), re.MULTILINE)
    script = "".join(command.replace("\n> ", "\n") + "echo '<end>'\n" for command, _ in steps)
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}", "PYTHONUTF8": "1"}
    environment.pop("COLUMNS", None)  # pytest's workers set it, and the docs show the default width
    done = subprocess.run(["bash", "-c", script], cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")
    assert steps
    for (command, shown), printed in zip(steps, done.stdout.split("<end>\n")[:-1], strict=True):
        pattern = ".*".join(map(re.escape, re.split(r"(?m)^\.\.\.\n|\.\.\.", shown)))
        assert re.match(pattern, printed, re.DOTALL), command + printed + done.stderr


def test_the_python_example_runs():
    names = {}
    exec(blocks("docs/api.md", "python")[0], names)
    assert names["answer"].recommendations


def test_the_example_rules_load_and_pass_their_example(cli, house):
    rules, examples, _ = blocks("docs/knowledge.md", "yaml")
    folder = house(files={"rules/turbo_disc/a.yaml": rules + examples})
    assert cli("rules", "test", "--family", "turbo_disc", "--knowledge", folder).returncode == 0
    assert Configurator(folder).knowledge_revision != Configurator().knowledge_revision


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([\w./]+)(?:#([\w-]+))?\)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", (page.parent / target).read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]
