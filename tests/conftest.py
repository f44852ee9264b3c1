import os
import subprocess
import textwrap
from contextlib import closing

import pytest
from hypothesis import settings

from benchmarks.processes import SHAFTWISE, Server
from shaftwise import Configurator
from tests.warm import Warm

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def clean_environment(tmp_path_factory):
    """No test reads the developer's settings, or writes to their trace log."""
    for name in [name for name in os.environ if name.startswith("SHAFTWISE_")]:
        del os.environ[name]
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or every process would compile the package again
    os.environ["XDG_STATE_HOME"] = str(tmp_path_factory.mktemp("state"))


@pytest.fixture(scope="session")
def configurator():
    return Configurator()


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("server")) as running:
        yield running


@pytest.fixture(scope="session")
def warm(tmp_path_factory):
    with closing(Warm(tmp_path_factory.mktemp("warm"))) as process:
        yield process


@pytest.fixture
def cli(tmp_path, warm):
    """Runs `shaftwise` in a folder of the test's own, with its own default trace log."""

    def run(*words, stdin=None, **variables):
        environment = os.environ | {"XDG_STATE_HOME": str(tmp_path / "state"), "PYTHONUTF8": "1"} | variables
        words = list(map(str, words))
        if variables or not hasattr(os, "fork"):  # a variable may bear on how Python starts
            done = subprocess.run(
                [*SHAFTWISE, *words],
                input=stdin,
                cwd=tmp_path,
                env=environment,
                capture_output=True,
                encoding="utf-8",
                timeout=120,
            )
        else:
            done = warm.run(words, stdin, tmp_path, environment)
        assert "Traceback" not in done.stderr
        assert "unexpected error" not in done.stderr
        return done

    return run


@pytest.fixture
def house(tmp_path):
    """Writes a knowledge folder: the rules of one family as YAML list items, and any other files by path."""

    def write(rules=None, family="turbo_disc", files=None):
        contents = dict(files or {})
        if rules is not None:
            contents[f"rules/{family}/house.yaml"] = "format: 1\nrules:\n" + textwrap.dedent(rules).strip("\n") + "\n"
        for name, content in contents.items():
            path = tmp_path / "house" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / "house"

    return write
